"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control, viz
from robolib.checks import Draw, Drawing, Given, array, once, part, require

from ..shared import into, near, wall


def given(draw: Draw) -> dict[str, object]:
    return {
        "K": [50 * draw.integer(8, 14), 100 * draw.integer(15, 25)],
        "k": 500 * draw.integer(6, 12),
        "force": draw.integer(15, 30),
        "_tilt": draw.sign() * draw.integer(4, 8) * 5,
        "_s": draw.integer(4, 7) / 100,
    }


def layout(given: Given):
    n = into(np.radians(given._tilt))
    return n, np.array([-n[1], n[0]])


def drawing(given: Given):
    n, u = layout(given)
    scene = viz.Scene2D()
    scene.polygon([-0.03 * u, 0.1 * u, 0.1 * u + 0.05 * n, -0.03 * u + 0.05 * n], color="sky")
    scene.frame(None, 0.025, labels=["$x$", "$y$"]).point(given._s * u, "P")
    scene.line([[0, 0], [0, 0.1]], dash=True, color="gray", width=1)
    scene.arc(0.085, np.radians(given._tilt), f"{abs(given._tilt)}°", start=[0, 1], head=False)
    return scene.dimension(
        [0, 0], given._s * u, f"{100 * given._s:.0f} cm", -np.sign(given._tilt) * 0.014 * n, color="gray"
    )


def figure(given: Given) -> Drawing:
    return drawing(given).figure(size=(5, 4))


@once
def resting(given: Given, x_goal: object):
    return control.contact_equilibrium(
        given.K, array(x_goal, (2,), "x_goal"), wall(given.k, n=layout(given)[0])
    )


@part("The force")
def checks_force(given: Given, resting) -> None:
    force = np.linalg.norm(resting[1])
    require(
        near(force, given.force),
        "The force is wrong. Both the robot's spring and the wall give way.",
        f"It is {force:.2f} N.",
    )


@part("The place")
def checks_place(given: Given, resting) -> None:
    miss = resting[0] @ layout(given)[1] - given._s
    require(
        abs(miss) < 2e-4,
        "The tip slides away from P. Unless K is the same in all directions, the spring does not stretch along the force.",
        f"It misses by {1000 * miss:.1f} mm.",
    )


def picture(given: Given, x_goal: object, resting) -> Drawing:
    goal = array(x_goal, (2,), "x_goal")
    return (
        drawing(given)
        .line([goal, resting[0]], color="purple")
        .point(goal, "goal", color="green")
        .point(resting[0], "tip", color="blue")
        .figure(size=(5, 4))
    )
