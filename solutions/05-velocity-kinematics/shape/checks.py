"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, number, part, require
from robolib.model import catalogue


def given(draw: Draw) -> dict[str, object]:
    q = [draw.uniform(0.2, 0.5), draw.uniform(0.4, 0.6), draw.uniform(1.0, 1.4)]
    J = kinematics.jacobian(catalogue.planar_3r(draw.uniform(0.5, 0.9, 3)), q, "geometric")[:2].round(2)
    return {
        "J": J,
        "limits": np.array([draw.uniform(*span, step=1) for span in [(40, 80), (15, 35), (6, 14)]]),
    }


@part("The semi-axes")
def checks_semi_axes(given: Given, semi_axes: object) -> None:
    expect(
        array(semi_axes, (2,), "semi_axes"),
        lambda radii: close(radii, kinematics.velocity_ellipsoid(given.J).radii),
        {
            "These are the eigenvalues of J Jᵀ. The semi-axes are their square roots.": lambda r: np.sqrt(
                np.abs(r)
            ),
            "Put the longest first.": np.flip,
        },
        otherwise="Start from the 2 × 2 matrix J Jᵀ.",
    )


@part("The strongest direction")
def strongest_direction(given: Given, strongest: object) -> None:
    u, axes = array(strongest, (2,), "strongest"), kinematics.force_ellipsoid(given.J).axes
    require(u.any(), "A direction must not be zero.")
    expect(
        u / np.linalg.norm(u),
        lambda u: abs(u @ axes[:, 0]) < 5e-3,
        {"This is the fastest direction, which is the weakest.": lambda u: np.array([-u[1], u[0]])},
        otherwise="The axes of both ellipses are the eigenvectors of J Jᵀ.",
    )


@part("The largest force")
def largest_force(given: Given, most_force: object) -> None:
    force = number(most_force, "most_force")
    used = np.abs(np.array([0, force]) @ given.J / given.limits)
    require(force > 0, "Give the size of the force, a positive number.")
    require(
        used.max() < 1.005,
        "This force overloads a joint. The first joint to reach its limit decides, in whichever sense it pushes.",
    )
    require(
        used.max() > 0.995,
        "No joint is at its limit yet. The limits are separate, so the ellipse does not give this answer.",
    )


def picture(given: Given, semi_axes: object, strongest: object) -> Drawing:
    scene, u = viz.Scene2D(xlabel="$v_x$ (m/s)", ylabel="$v_y$ (m/s)"), array(strongest, (2,), "strongest")
    truth = kinematics.velocity_ellipsoid(given.J)
    scene.ellipse(truth.axes * truth.radii, color="gray", legend="the velocity ellipse")
    scene.rotate("z", np.arctan2(u[1], u[0])).ellipse(
        array(semi_axes, (2,), "semi_axes")[::-1], color="orange", fill=0, legend="from your answers"
    )
    return scene.figure(size=(5, 3.4))
