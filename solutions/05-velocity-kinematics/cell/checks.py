"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Draw, Drawing, Given, array, once, part, require
from robolib.model import catalogue


def given(draw: Draw) -> dict[str, object]:
    width, speed, force = (
        draw.uniform(0.25, 0.9, step=0.01),
        draw.uniform(0.2, 0.5, step=0.05),
        draw.uniform(30, 80, step=5),
    )
    depth, drag = (
        round(draw.uniform(0.8, 1.05) * width, 2),
        round(draw.sign() * draw.uniform(0.15, 0.45) * force),
    )
    limits = {"max_rate": round(1.32 * speed / depth, 2), "max_torque": round(0.7 * force * width, 1)}
    return {"width": width, "depth": depth, "speed": speed, "force": np.array([drag, force]), **limits}


@once
def run(given: Given, base: object, lengths: object):
    base, (L1, L2), w = array(base, (2,), "base"), array(lengths, (2,), "lengths"), given.width
    require(
        -given.depth - 1e-4 <= base[1] <= -0.4 * w + 1e-4,
        "The shoulder is outside the cell: its y must be between −cell.depth and −0.4 w.",
    )
    require(
        0.2 * w - 1e-4 <= min(L1, L2) and max(L1, L2) <= 1.5 * w + 1e-4,
        "Each link must be between 0.2 w and 1.5 w long.",
    )
    x = np.linspace(0, w, 201)
    X, Y = x - base[0], -base[1]
    cosine = (X**2 + Y**2 - L1**2 - L2**2) / (2 * L1 * L2)
    require(
        np.abs(cosine).max() < 1,
        "Part of the edge is out of reach: either too far from the shoulder or too near it.",
    )
    q2 = np.arccos(cosine)
    q = np.c_[np.arctan2(Y, X) - np.arctan2(L2 * np.sin(q2), L1 + L2 * cosine), q2]
    rates = np.gradient(q, x / given.speed, axis=0, edge_order=2)
    torques = kinematics.joint_torques(
        catalogue.planar_2r([L1, L2]), q, [*given.force, 0, 0, 0, 0], "geometric"
    )
    return {
        "x": x,
        "q": q,
        "rate": np.abs(rates) / given.max_rate,
        "torque": np.abs(torques) / given.max_torque,
    }


def within(run, quantity, hints):
    worst = run[quantity].max(axis=0)
    require(worst.max() <= 1.001, hints[worst.argmax()], f"It needs {worst.max():.2f} times the limit.")


@part("It fits and reaches")
def it_fits_and_reaches(run) -> None:
    require(np.isfinite(run["q"]).all(), "The arm has no posture for part of the edge.")


@part("The rates", weight=2)
def checks_rates(run) -> None:
    within(
        run,
        "rate",
        [
            f"The {joint} turns too fast. Keep the arm well bent, and remember that a long lever needs a low rate."
            for joint in ("shoulder", "elbow")
        ],
    )


@part("The torques", weight=2)
def checks_torques(run) -> None:
    within(
        run,
        "torque",
        [
            f"The {joint} needs too much torque. Its lever arm is its distance from the line of the force, which is slanted."
            for joint in ("shoulder", "elbow")
        ],
    )


@part("Both at once", weight=3)
def both_at_once(run) -> None:
    require(
        max(run["rate"].max(), run["torque"].max()) <= 1.001,
        "The design must meet both limits together. Which distances lower a rate without raising a torque?",
    )


def picture(given: Given, base: object, lengths: object, run) -> Drawing:
    scene, robot = viz.Scene2D(xlabel="x (m)", ylabel="y (m)"), catalogue.planar_2r(lengths)
    scene.line([[0, 0], [given.width, 0]], color="orange", width=3)
    for k in (0, 200, 100):
        scene.at([*array(base, (2,), "base"), 0]).robot(robot, run["q"][k], ghost=k != 100, tool=False)
    plot = viz.Plot("position along the edge (m)", "share of the limit", ylim=(0, 2)).hline(1)
    for quantity in ("rate", "torque"):
        plot.curve(run["x"], run[quantity], [f"shoulder {quantity}", f"elbow {quantity}"])
    return viz.figure(scene, plot, size=(8, 3.6))
