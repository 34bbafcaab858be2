"""The dynamics along a straight path, compared term by term with the library's phase plane."""

from dataclasses import dataclass

import numpy as np

from robolib import dynamics, model, trajectory, viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    call_text,
    close,
    once,
    part,
    require,
    unpack,
)

#: The values of s at which the terms are compared.
PLACES = np.linspace(0, 1, 9)


@dataclass
class Terms:
    """Each has a row for each place, and a column for each joint."""

    m: Array
    c: Array
    g: Array


def given(draw: Draw) -> dict[str, object]:
    left = -draw.uniform(0.3, 0.5, step=0.05)
    right = draw.uniform(0.55, 0.9, step=0.05)
    height = draw.uniform(0.35, 0.6, step=0.05)
    return {
        "mass": draw.uniform(2, 5, step=0.1),
        "inertia": draw.uniform(0.3, 0.9, step=0.05),
        "_line": (left, right, height),
    }


def figure(given: Given) -> Drawing:
    left, right, height = given._line
    start = [left, height]
    end = [right, height]
    load = np.array([0.65 * right, height])
    scene = viz.Scene2D()
    scene.line([start, end], dash=True, color="purple")
    scene.arrow([0, 0], [0.35, 0], "$x$", color="x")
    scene.arrow([0, 0], [0, 0.25], "$y$", color="y")

    scene.line([np.zeros(2), load], color="link", width=4)
    scene.line([np.zeros(2), 0.45 * load], color="link", width=10)
    scene.circle(0.035, [0, 0], color="joint", fill=1)
    scene.circle(0.03, load, color="blue", fill=1)
    scene.arc(0.2, np.arctan2(height, load[0]), r"$\theta$")
    scene.label("$r$", 0.7 * load, offset=[12, -8])

    for point, name in [(start, "$s = 0$"), (end, "$s = 1$")]:
        scene.point(point, color="purple")
        scene.label(name, point, offset=[0, -16])
    scene.dimension(start, [0, height], f"{-left:g} m", [0, 0.1], color="gray")
    scene.dimension([0, height], end, f"{right:g} m", [0, 0.1], color="gray")
    scene.dimension([left, 0], start, f"{height:g} m", [-0.25, 0], color="gray")
    scene.line([[left, 0], [0, 0]], color="faint", width=1)
    scene.line([[0, 0.32], [0, height]], color="faint", width=1)
    return scene.figure(size=(6.4, 3.6))


def joint_path(given: Given) -> trajectory.Trajectory:
    """The joints' values along the line, with derivatives by central differences."""
    left, right, height = given._line
    step = 1e-4

    def joints(s: Array) -> Array:
        x = left + s * (right - left)
        return np.stack([np.arctan2(height, x), np.hypot(x, height)], axis=-1)

    def state(s: Array) -> tuple[Array, Array, Array]:
        behind = joints(s - step)
        here = joints(s)
        ahead = joints(s + step)
        return here, (ahead - behind) / (2 * step), (ahead - 2 * here + behind) / step**2

    return trajectory.Trajectory(1.0, state)


def library_terms(given: Given, hub_inertia: float) -> Terms:
    robot = model.from_screws([[0, 0, 1, 0, 0, 0], [0, 0, 0, 1, 0, 0]], np.eye(4))
    hub = dynamics.Body(1.0, np.zeros(3), hub_inertia * np.eye(3))
    robot = dynamics.with_bodies(robot, [hub, dynamics.point_mass(given.mass)], frame="space")
    plane = trajectory.phase_plane(robot, joint_path(given), 1, (0, -9.81, 0))
    return Terms(*plane.terms(PLACES))


@once
def needed(given: Given) -> Terms:
    return library_terms(given, given.inertia)


@once
def yours(terms: Function) -> Terms:
    rows = []
    for s in PLACES:
        m, c, g = unpack(terms(float(s)), 3, "The result of terms")
        rows.append([array(m, (2,), "m"), array(c, (2,), "c"), array(g, (2,), "g")])
    return Terms(*np.swapaxes(rows, 0, 1))


def worst_call(terms: Function, found: Array, wanted: Array) -> str:
    errors = np.abs(found - wanted).reshape(len(PLACES), -1).max(axis=1)
    return f"It is off by {errors.max():.2g} for {call_text(terms, PLACES[errors.argmax()])}"


@part("The inertial term m", weight=3)
def inertial_term(given: Given, yours: Terms, needed: Terms, terms: Function) -> None:
    require(
        close(yours.m[:, 1], needed.m[:, 1]),
        "Joint 2's entry of m is wrong. It is the force along the boom for s̈ = 1, from rest.",
        worst_call(terms, yours.m[:, 1], needed.m[:, 1]),
    )
    if close(yours.m, library_terms(given, 0).m):
        hint = "Joint 1's entry of m leaves out the hub. That joint turns both the load and the hub."
    elif close(-yours.m[:, 0], needed.m[:, 0]):
        hint = "Joint 1's entry of m has the wrong sign: θ falls as s rises."
    else:
        hint = "Joint 1's entry of m is wrong. It is the torque about the pivot for s̈ = 1, from rest."
    require(close(yours.m, needed.m), hint, worst_call(terms, yours.m, needed.m))


@part("The velocity term c", weight=2)
def velocity_term(yours: Terms, needed: Terms, terms: Function) -> None:
    if yours.c.any():
        hint = "c is wrong. At a steady rate of s, which of the two bodies accelerates?"
    else:
        hint = "c is not zero: the load goes straight, but the hub does not turn at a steady rate."
    require(close(yours.c, needed.c), hint, worst_call(terms, yours.c, needed.c))


@part("The gravity term g", weight=2)
def gravity_term(yours: Terms, needed: Terms, terms: Function) -> None:
    if close(-yours.g, needed.g):
        hint = "g has the wrong sign: it is what the joints supply to hold the load."
    else:
        hint = "g is not the torque and the force that hold the load still."
    require(close(yours.g, needed.g), hint, worst_call(terms, yours.g, needed.g))


def picture(yours: Terms) -> Drawing:
    plots = []
    for joint in range(2):
        plot = viz.Plot("$s$", title=f"joint {joint + 1}")
        plot.curve(PLACES, yours.m[:, joint], "$m$")
        plot.curve(PLACES, yours.c[:, joint], "$c$")
        plot.curve(PLACES, yours.g[:, joint], "$g$")
        plots.append(plot)
    return viz.figure(*plots, size=(7, 3))
