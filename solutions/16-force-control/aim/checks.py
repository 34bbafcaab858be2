"""A goal behind a tilted wall. The library finds where the tip then rests, and how hard it presses."""

import numpy as np

from robolib import control, viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, once, part, require

from ...reading import within
from ..shared import unit_vector, wall

#: A stiffness, in N/m, at which a wall does not give way at all.
RIGID = 1e12


def given(draw: Draw) -> dict[str, object]:
    return {
        "K": [50 * draw.integer(8, 14), 100 * draw.integer(15, 25)],
        "k": 500 * draw.integer(6, 12),
        "force": draw.integer(15, 30),
        "_tilt": draw.sign() * draw.integer(4, 8) * 5,
        "_s": draw.integer(4, 7) / 100,
    }


def normal(given: Given) -> Array:
    return unit_vector(np.radians(given._tilt))


def tangent(given: Given) -> Array:
    return unit_vector(np.radians(given._tilt + 90))


def tilted_wall(given: Given) -> viz.Scene2D:
    inward = normal(given)
    along = tangent(given)
    point_p = given._s * along
    bottom = -0.03 * along
    top = 0.1 * along
    scene = viz.Scene2D()
    scene.polygon([bottom, top, top + 0.05 * inward, bottom + 0.05 * inward], color="sky")
    scene.frame(None, 0.025, labels=["$x$", "$y$"])
    scene.point(point_p, "P")
    scene.line([[0, 0], [0, 0.1]], dash=True, color="gray", width=1)
    scene.arc(0.085, np.radians(given._tilt), f"{abs(given._tilt)}°", start=[0, 1], head=False)
    aside = -np.sign(given._tilt) * 0.014 * inward
    scene.dimension([0, 0], point_p, f"{100 * given._s:.0f} cm", aside, color="gray")
    return scene


def figure(given: Given) -> Drawing:
    return tilted_wall(given).figure(size=(5, 4))


def at_rest(given: Given, goal: Array, stiffness: float) -> tuple[Array, float]:
    """The tip's position, and the size of its force, against a wall of this stiffness."""
    tip, force = control.contact_equilibrium(given.K, goal, wall(stiffness, inward=normal(given)))
    return tip, float(np.linalg.norm(force))


@once
def typed_goal(x_goal: object) -> Array:
    return array(x_goal, (2,), "x_goal")


@part("The force")
def presses_as_hard(given: Given, typed_goal: Array) -> None:
    _, force = at_rest(given, typed_goal, given.k)
    require(force > 0, "This goal is not inside the wall, so the tip does not press on it.")
    depth = float(typed_goal @ normal(given))

    def gives_the_force(stiffness: float) -> bool:
        # The force is proportional to the depth. We compare depths, since it is lengths that were rounded.
        _, found = at_rest(given, typed_goal, stiffness)
        return within(depth, depth * given.force / found, 0.005)

    expect(
        given.k,
        gives_the_force,
        {"This goal suits a rigid wall, but the wall gives way too.": lambda _: RIGID},
        otherwise="The tip presses with another force. The goal's depth is what the two springs give way by.",
        detail=f"The force is {force:.2f} N.",
    )


@part("The place")
def rests_beneath_p(given: Given, typed_goal: Array) -> None:
    tip, force = at_rest(given, typed_goal, given.k)
    require(force > given.force / 4, "The tip must press on the wall, and with this goal it hardly does.")
    distance = tip @ tangent(given)
    behind_p = (
        "The goal is straight behind P, and the tip slides away. "
        "Unless K is the same in all directions, the spring does not stretch along the force."
    )
    expect(
        distance,
        lambda found: close(found, given._s, 2e-4),
        {behind_p: lambda _: typed_goal @ tangent(given)},
        otherwise="The tip does not rest beneath P. At rest, K times the spring's stretch is the force.",
        detail=f"It misses by {1000 * abs(distance - given._s):.1f} mm.",
    )


def picture(given: Given, typed_goal: Array) -> Drawing:
    tip, _ = at_rest(given, typed_goal, given.k)
    scene = tilted_wall(given)
    scene.line([typed_goal, tip], color="purple")
    scene.point(typed_goal, "goal", color="green")
    scene.point(tip, "tip", color="blue")
    return scene.figure(size=(5, 4))
