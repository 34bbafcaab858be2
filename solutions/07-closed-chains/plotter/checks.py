"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, number, once, part, require
from robolib.kinematics import parallel

from ..shared import linkage, unit


def given(draw: Draw) -> dict[str, object]:
    width, ratio = draw.uniform(0.2, 0.8, step=0.02), draw.uniform(0.25, 0.4)
    return {
        "width": width,
        "depth": width / 2,
        "ground": round(ratio * width, 3),
        "budget": round((1.04 + 0.75 * ratio) * width, 3),
    }


def corner(a, b, c):
    """The angle at b, in degrees."""
    return np.degrees(abs(np.angle(((a - b) @ [1, 1j]) * ((c - b) @ [1, -1j]))))


@once
def survey(given: Given, proximal: object, distal: object, near: object):
    L, l, y = number(proximal, "proximal"), number(distal, "distal"), number(near, "near")
    require(min(L, l, y) > 0, "All three lengths must be positive.")
    tips = np.stack(
        np.meshgrid(given.width * np.linspace(-0.5, 0.5, 21), y + given.depth * np.linspace(0, 1, 11)),
        axis=-1,
    ).reshape(-1, 2)
    feet = np.array([[-0.5, 0], [0.5, 0]]) * given.ground
    elbows = feet + L * unit(parallel.FiveBar(given.ground, L, l).inverse(tips))
    return (
        L + l,
        tips,
        feet,
        elbows,
        corner(feet, elbows, tips[:, None]),
        corner(elbows[:, 0], tips, elbows[:, 1]),
    )


@part("No leg is nearly straight or folded")
def no_leg_is_nearly_straight_or(survey) -> None:
    bends = survey[4]
    require(np.isfinite(bends), "Part of the sheet is out of reach.")
    require(
        abs(bends - 90) < 60.1,
        "A leg comes too near an end-effector singularity.",
        f"The angles run from {bends.min():.0f}° to {bends.max():.0f}°.",
    )


@part("The rods are never nearly in line")
def rods_are_never_nearly_in_line(survey) -> None:
    spread = survey[5]
    require(np.isfinite(spread), "Part of the sheet is out of reach.")
    require(
        abs(spread - 90) < 45.1,
        "The rods come too near an actuator singularity.",
        f"The angles run from {spread.min():.0f}° to {spread.max():.0f}°.",
    )


@part("It does both within the budget", weight=2)
def it_does_both_within_budget(given: Given, survey) -> None:
    require(
        survey[0] < given.budget + 1e-4,
        "The links are over budget. Bring the sheet closer, and shorten them.",
    )
    require(
        (abs(survey[4] - 90) < 60.1).all() and (abs(survey[5] - 90) < 45.1).all(),
        "The budget counts only once both angles are within their limits.",
    )


def picture(survey) -> Drawing:
    _, tips, feet, elbows, bends, spread = survey
    good = (abs(bends - 90) < 60.1).all(axis=1) & (abs(spread - 90) < 45.1)
    scene = viz.Scene2D().points(feet, size=6, color="orange")
    for chosen, color, legend in (good, "green", "within limits"), (~good, "red", "not"):
        if chosen.any():
            scene.points(tips[chosen], size=2, color=color, legend=legend)
    for k, color in (10, "sky"), (-1, "blue"):
        if np.isfinite(elbows[k]).all():
            linkage(scene, [feet[0], elbows[k, 0], tips[k], elbows[k, 1], feet[1]], feet, color)
    return scene.figure(size=(5, 4))
