"""The argument checks and array helpers that every package shares."""

from dataclasses import dataclass

import numpy as np
import pytest
from scipy.linalg import null_space

from robolib import InputError, devices, mobile, planning, programming, trajectory, vision
from robolib._arrays import as_count, as_each, as_limits, as_points, check_fields, row_spaces
from robolib.model import catalogue


@pytest.mark.parametrize("floats", [False, True])
@pytest.mark.parametrize("value", [True, 2.5, "3", None, [3], np.array([3]), np.nan, np.inf, -1, 11])
def test_what_is_no_count_is_refused_by_name(value, floats):
    with pytest.raises(InputError, match="steps must be a whole number from 0 to 10"):
        as_count(value, "steps", 10, floats=floats)


def test_counts_stay_exact_and_take_floats_only_on_request():
    assert as_count(np.uint64(2**64 - 1), "seed") == 2**64 - 1
    assert as_count(5e3, "budget", floats=True) == 5000
    with pytest.raises(InputError, match="budget must be a whole number, at least 0"):
        as_count(5e3, "budget")


def test_one_number_serves_for_each_but_a_short_list_does_not():
    assert as_each(2, "mu", (3,)).tolist() == [2, 2, 2]
    with pytest.raises(InputError, match="mu must be one number or 3"):
        as_each([2], "mu", (3,))


def test_check_fields_checks_the_listed_fields_of_a_frozen_record():
    @dataclass(frozen=True)
    class Spring:
        stiffness: float
        damping: float

        def __post_init__(self):
            check_fields(self, positive="stiffness", nonnegative="damping")

    assert type(Spring(np.int64(1), 0).stiffness) is float
    for name, fields in ("stiffness", (0, 0)), ("damping", (1, -1)):
        with pytest.raises(InputError, match=name):
            Spring(*fields)


@pytest.mark.parametrize("rows", [2, 5, 9])
def test_row_spaces_agree_with_scipy(rows):
    rng = np.random.default_rng(0)
    A = rng.normal(size=(rows, 2)) @ rng.normal(size=(2, 5))
    span, null = row_spaces(A, 1e-9)
    projector = null_space(A, 1e-9) @ null_space(A, 1e-9).T
    assert np.allclose(null.T @ null, projector)
    assert np.allclose(span.T @ span, np.eye(5) - projector)


CAMERA = devices.Camera(500, 500, 320, 240)
BASE = mobile.omni_base(0.2, 0.05)
ARM = catalogue.planar_2r()


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("radius", lambda: mobile.mecanum_base(1, 1, np.nan)),
        ("pose", lambda: mobile.manipulator_jacobian(BASE, ARM, [0, 0], pose=[np.nan, 0, 0])),
        ("start", lambda: planning.dijkstra({(0, 0): {}}, [0, 0], (0, 0))),
        ("adjacency", lambda: planning.wavefront(np.zeros((3, 3)), (0, 0), adjacency=np.array([4, 8]))),
        ("gain", lambda: vision.resolved_velocity(ARM, CAMERA, vision.image_based([[0, 0]], 1), np.nan)),
        ("pick", lambda: programming.pick_and_place([0, 0], [0, 0, 0], 0.2)),
        ("gravity", lambda: trajectory.phase_plane(ARM, trajectory.line([0, 0], [1, 1]), 5, [np.nan, 0, 0])),
        ("T_sc", lambda: devices.project(CAMERA, [0, 0, 1], np.eye(3))),
    ],
)
def test_an_argument_that_is_passed_on_is_refused_under_its_own_name(name, call):
    with pytest.raises(InputError, match=f"^{name} must"):
        call()


@pytest.mark.parametrize(
    ("value", "expected"),
    [(None, [np.inf, np.inf]), (3, [3, 3]), ([3], [3, 3]), ([3, np.inf], [3, np.inf])],
)
def test_limits_come_as_none_one_or_each(value, expected):
    assert as_limits(value, "torque", 2).tolist() == expected


@pytest.mark.parametrize("value", [0, [1, -1], np.nan, -np.inf, [1, 2, 3], "high", [1, [2, 3]]])
def test_what_is_no_limit_is_refused_by_name(value):
    with pytest.raises(InputError, match=r"^torque must"):
        as_limits(value, "torque", 2)


@pytest.mark.parametrize(
    ("shape", "message"), [((1, 2), "at least 2"), ((4, 3), "at most 3"), ((2, 4), r"\(n, 2\) or \(n, 3\)")]
)
def test_points_are_counted_and_measured(shape, message):
    with pytest.raises(InputError, match=f"^corners must .*{message}"):
        as_points(np.zeros(shape), "corners", None, 2, most=3)
