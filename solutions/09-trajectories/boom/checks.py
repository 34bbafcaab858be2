"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics, model, trajectory, viz
from robolib.checks import Draw, Drawing, Function, Given, array, close, expect, once, part, require


def given(draw: Draw) -> dict[str, object]:
    line = (
        -draw.uniform(0.3, 0.5, step=0.05),
        draw.uniform(0.55, 0.9, step=0.05),
        draw.uniform(0.35, 0.6, step=0.05),
    )
    return {"mass": draw.uniform(2, 5, step=0.1), "inertia": draw.uniform(0.3, 0.9, step=0.05), "_line": line}


def figure(given: Given) -> Drawing:
    left, right, height = given._line
    load = np.array([0.65 * right, height])
    scene = viz.Scene2D().line([[left, height], [right, height]], dash=True, color="purple")
    scene.arrow([0, 0], [0.35, 0], "$x$", color="x").arrow([0, 0], [0, 0.25], "$y$", color="y")
    scene.line([[0, 0], load], color="link", width=4).line([[0, 0], 0.45 * load], color="link", width=10)
    scene.circle(0.035, [0, 0], color="joint", fill=1).circle(0.03, load, color="blue", fill=1)
    scene.arc(0.2, np.arctan2(height, load[0]), r"$\theta$").label("$r$", 0.7 * load, offset=[12, -8])
    scene.point([left, height], color="purple").point([right, height], color="purple")
    scene.label("$s = 0$", [left, height], offset=[0, -16]).label("$s = 1$", [right, height], offset=[0, -16])
    scene.dimension([left, height], [0, height], f"{-left:g} m", [0, 0.1], color="gray")
    scene.dimension([0, height], [right, height], f"{right:g} m", [0, 0.1], color="gray")
    scene.dimension([left, 0], [left, height], f"{height:g} m", [-0.25, 0], color="gray")
    scene.line([[left, 0], [0, 0]], color="faint", width=1).line(
        [[0, 0.32], [0, height]], color="faint", width=1
    )
    return scene.figure(size=(6.4, 3.6))


@once
def compared(given: Given, terms: Function):
    """Your three terms, and those of the library's dynamics, at nine points of the path."""
    left, right, height = given._line
    robot = model.from_screws([[0, 0, 1, 0, 0, 0], [0, 0, 0, 1, 0, 0]], np.eye(4))
    hub = dynamics.Body(1.0, np.zeros(3), given.inertia * np.eye(3))
    robot = dynamics.with_bodies(robot, [hub, dynamics.point_mass(given.mass)], frame="space")
    s = np.linspace(-0.1, 1.1, 241)
    z = left + s * (right - left) + 1j * height
    wide = trajectory.spline(s - s[0], np.column_stack([np.angle(z), abs(z)]))
    path = trajectory.Trajectory(1.0, lambda s: wide(s + 0.1))
    s = np.linspace(0, 1, 9)
    yours = np.array([array(terms(float(x)), (3, 2), "The result of terms") for x in s])
    return s, yours.swapaxes(0, 1), trajectory.phase_plane(robot, path, 1, (0, -9.81, 0)).terms(s)


@part("The inertial term m", weight=3)
def inertial_term_m(compared) -> None:
    _, yours, right = compared
    require(
        close(yours[0, :, 1], right[0][:, 1]),
        "Joint 2's entry of m is wrong. It takes the part of the load's force along the boom, and x′ is the line's length.",
    )
    require(
        close(yours[0], right[0]),
        "Joint 1's entry of m is wrong. It turns both the load and the hub, and θ falls as s rises.",
    )


@part("The velocity term c", weight=2)
def velocity_term_c(compared) -> None:
    _, yours, right = compared
    require(
        yours[1].any(), "c is not zero: the load goes straight, but the hub does not turn at a steady rate."
    )
    require(
        close(yours[1], right[1]), "c is wrong. At a steady rate of s, which of the two bodies accelerates?"
    )


@part("The gravity term g", weight=2)
def gravity_term_g(compared) -> None:
    _, yours, right = compared
    expect(
        yours[2],
        lambda g: close(g, right[2]),
        {"g has the wrong sign: it is what the joints supply to hold the load.": np.negative},
        otherwise="g is not the torque and the force that hold the load still.",
    )


def picture(compared) -> Drawing:
    s, yours, _ = compared
    plots = [
        viz.Plot("$s$", title=f"joint {i + 1}").curve(s, yours[:, :, i].T, ["$m$", "$c$", "$g$"])
        for i in range(2)
    ]
    return viz.figure(*plots, size=(7, 3))
