"""The ellipses of a 2 × 3 Jacobian, compared with the library's, and a force that is tested on the joints."""

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Array, Draw, Drawing, Given, Hint, array, close, expect, part, require
from robolib.model import catalogue

from ...reading import positive


def given(draw: Draw) -> dict[str, object]:
    q = [draw.uniform(0.2, 0.5), draw.uniform(0.4, 0.6), draw.uniform(1.0, 1.4)]
    robot = catalogue.planar_3r(draw.uniform(0.5, 0.9, 3))
    J = kinematics.jacobian(robot, q, "geometric")[:2]
    limits = [draw.uniform(low, high, step=1) for low, high in [(40, 80), (15, 35), (6, 14)]]
    return {"J": J.round(2), "limits": np.array(limits)}


def square_roots(values: Array) -> Array:
    return np.sqrt(np.abs(values))


@part("The semi-axes")
def lengths_of_the_axes(given: Given, semi_axes: object) -> None:
    expect(
        array(semi_axes, (2,), "semi_axes"),
        lambda radii: close(radii, kinematics.velocity_ellipsoid(given.J).radii),
        {
            "These are the eigenvalues of J Jᵀ. The semi-axes are their square roots.": square_roots,
            "Put the longest first.": np.flip,
        },
        otherwise="These are not the semi-axes of the velocity ellipse. Start from the 2 × 2 matrix J Jᵀ.",
    )


def quarter_turned(u: Array) -> Array:
    return np.array([-u[1], u[0]])


@part("The strongest direction")
def strongest_direction(given: Given, strongest: object) -> None:
    direction = array(strongest, (2,), "strongest")
    require(direction.any(), "A direction must not be zero.")
    fastest = kinematics.velocity_ellipsoid(given.J).axes[:, 0]
    expect(
        direction / np.linalg.norm(direction),
        lambda u: close(u @ fastest, 0, 5e-3),
        {"This is the fastest direction, which is the weakest.": quarter_turned},
        otherwise="This is along neither axis of the force ellipse. Its axes are the eigenvectors of J Jᵀ.",
    )


@part("The largest force")
def largest_force(given: Given, most_force: object) -> None:
    force = np.array([0, positive(most_force, "most_force")])
    shares_of_limits = np.abs(given.J.T @ force) / given.limits
    worst = shares_of_limits.max()
    if close(worst, 1, 5e-3):
        return
    if worst > 1:
        raise Hint("This force overloads a joint. The first to reach its limit, in either sense, decides.")
    raise Hint("No joint is at its limit yet, so the arm can push harder.")


def picture(given: Given, semi_axes: object, strongest: object) -> Drawing:
    longest, shortest = array(semi_axes, (2,), "semi_axes")
    x, y = array(strongest, (2,), "strongest")
    real = kinematics.velocity_ellipsoid(given.J)
    scene = viz.Scene2D(xlabel="$v_x$ (m/s)", ylabel="$v_y$ (m/s)")
    scene.ellipse(real.axes * real.radii, color="gray", legend="the velocity ellipse")
    along_strongest = scene.rotate("z", np.arctan2(y, x))
    along_strongest.ellipse([shortest, longest], color="orange", fill=0, legend="from your answers")
    return scene.figure(size=(5, 3.4))
