"""What the library computes in NumPy alone, so that it runs in a page, is what SciPy computes."""

import sys

import numpy as np
import pytest
from scipy import interpolate, linalg, ndimage, optimize, spatial

from robolib import control, planning, trajectory, vision
from robolib.control._assignment import cheapest_assignment
from robolib.control._linear import _held_step
from robolib.trajectory._splines import not_a_knot


def assert_same_curve(found, reference):
    t = np.linspace(0, found.duration, 101)
    for order, values in enumerate(found(t)):
        wanted = reference(t, order)
        assert values == pytest.approx(wanted, abs=1e-8 * np.abs(wanted).max())


@pytest.mark.parametrize("count", [2, 3, 4, 30])
@pytest.mark.parametrize("shape", [(), (3,)])
def test_splines(count, shape):
    rng = np.random.default_rng(count)
    t = np.append(0, np.cumsum(10 ** rng.uniform(-2, 1, count - 1)))
    q = rng.normal(size=(count, *shape))
    v0, v1, a0, a1 = rng.normal(size=(4, *shape))
    clamped = interpolate.CubicSpline(t, q, bc_type=((1, v0), (1, v1)))
    assert_same_curve(trajectory.spline(t, q, v0=v0, v1=v1), clamped)
    for share in (0.01, 0.3, 0.49 if count == 2 else 0.99):
        virtual = [share * t[1], t[-1] - share * (t[-1] - t[-2])]
        knots = np.pad(np.union1d(t, virtual), 3, mode="edge")
        ends = [(1, v0), (2, a0)], [(1, v1), (2, a1)]
        found = trajectory.spline(t, q, v0=v0, v1=v1, a0=a0, a1=a1, virtual=virtual)
        assert_same_curve(found, interpolate.make_interp_spline(t, q, t=knots, bc_type=ends))


@pytest.mark.parametrize("count", [4, 5, 101])
def test_the_spline_of_a_joint_path(count):
    t, q = np.linspace(0, 3, count), np.random.default_rng(0).normal(size=(count, 2))
    assert_same_curve(not_a_knot(t, q), interpolate.CubicSpline(t, q))


@pytest.mark.parametrize("damping", [0, 1e-12, 1e-3, 1.99, 2.01, -1.99, -30, 50, 1e5])
def test_a_held_torque(damping):
    reference = linalg.expm(0.1 * np.array([[0, 1, 0], [0, -damping / 2, 1 / 2], [0, 0, 0]]))
    assert _held_step(2, damping, 0.1) == pytest.approx(reference[:2], rel=1e-12, abs=1e-18)


def test_assignments_even_with_ties():
    rng = np.random.default_rng(0)
    for count in rng.integers(1, 8, 200):
        for costs in rng.random((count, count)), rng.integers(0, 3, (count, count)).astype(float):
            assert cheapest_assignment(costs) == optimize.linear_sum_assignment(costs)[1].tolist()


def test_a_reciprocal_basis_has_its_ones_in_the_rows_that_pivoted_qr_leaves():
    rng = np.random.default_rng(0)
    bases = [rng.normal(size=(6, r)) for r in rng.integers(1, 6, 50)]
    bases += [np.eye(6)[:, rng.permutation(6)[:r]] for r in range(1, 6)]
    bases += [np.ones((3, 1)), np.array([[1.0, 0], [-1, 0], [0, 1], [0, 1]])]
    for S in bases:
        free = np.sort(linalg.qr(S.T, pivoting=True)[-1][S.shape[1] :])
        assert (control.reciprocal_basis(S)[free] == np.eye(len(free))).all()


def test_a_c_obstacle_has_the_same_corners_without_qhull(monkeypatch):
    rng = np.random.default_rng(0)
    box = planning.rectangle([-0.1, 0.3], [0, 0.7])
    cases = [(box, box + 3, angle) for angle in np.arange(8) * np.pi / 4]
    for sides in rng.integers(3, 9, 30):
        angles = np.arange(sides) * 2 * np.pi / sides
        polygon = np.column_stack([np.cos(angles), np.sin(angles)])
        cases += [(polygon, 2 * polygon + 1, 0.0), (box, polygon, rng.uniform(-3, 3))]
    for shape, obstacle, angle in cases:
        turned = shape @ np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
        points = (obstacle[:, None] - turned).reshape(-1, 2)
        wanted = points[spatial.ConvexHull(points).vertices]
        with monkeypatch.context() as patch:
            patch.setitem(sys.modules, "scipy.spatial", None)
            corners = planning.c_obstacle(shape, obstacle, angle)
        first = np.linalg.norm(wanted - corners[0], axis=1).argmin()
        assert corners == pytest.approx(np.roll(wanted, -first, axis=0))


def test_a_roadmap_is_the_same_without_a_k_d_tree(monkeypatch):
    space = planning.point_space([planning.rectangle([1, 2], [1, 2])], [[0, 3], [0, 3]])
    box = np.array([1.0, 2.0, 9.0])
    points = np.random.default_rng(0).random((80, 3)) * [1, 2, 3]
    wrapped = spatial.KDTree(points, boxsize=box).query(points, 6)[1]
    with_tree = planning.prm(space, 80).edges
    monkeypatch.setitem(sys.modules, "scipy.spatial", None)
    assert np.array_equal(planning.prm(space, 80).edges, with_tree)
    assert np.array_equal(planning._roadmaps._nearest(points, box, 6), wrapped)


@pytest.mark.parametrize("shape", [(1, 1), (1, 30), (30, 1), (25, 40)])
@pytest.mark.parametrize("threshold", [0, 0.4, 0.6, 0.8])
def test_blobs(shape, threshold):
    image = np.random.default_rng(0).random(shape)
    labels, count = ndimage.label(image > threshold, np.ones((3, 3)))
    regions = [vision.moments(image * (labels == label)) for label in range(1, count + 1)]
    wanted = [(blob.area, *blob.centroid) for blob in sorted(regions, key=lambda blob: -blob.area)]
    assert [(blob.area, *blob.centroid) for blob in vision.blobs(image, threshold)] == wanted
