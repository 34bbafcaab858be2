"""A five-bar design, judged by its angles at a grid of points on the sheet."""

from dataclasses import dataclass

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, once, part, require
from robolib.kinematics import parallel

from ...linkages import draw_chain, draw_pivots
from ...reading import positive
from ..shared import unit

#: How many degrees an angle may stray from a right angle, with a tenth to spare for rounding.
BEND_LIMIT = 60.1
SPREAD_LIMIT = 45.1
#: Long enough links meet both limits with no thought, so they earn nothing past this share of the budget.
LONGEST_MARKED = 1.25
COLUMNS = 21
ROWS = 11


@dataclass
class Survey:
    """A design at each of its `tips`. `bends` are the angles at the elbows, `spreads` those at the tip."""

    leg_length: float
    motors: Array
    tips: Array
    elbows: Array
    bends: Array
    spreads: Array


def given(draw: Draw) -> dict[str, object]:
    width = draw.uniform(0.2, 0.8, step=0.02)
    ratio = draw.uniform(0.25, 0.4)
    return {
        "width": width,
        "depth": width / 2,
        "ground": round(ratio * width, 3),
        "budget": round((1.04 + 0.75 * ratio) * width, 3),
    }


def corner(a: Array, b: Array, c: Array) -> Array:
    """The angle at b, in degrees."""
    first = a - b
    second = c - b
    lengths = np.linalg.norm(first, axis=-1) * np.linalg.norm(second, axis=-1)
    cosine = (first * second).sum(axis=-1) / lengths
    return np.degrees(np.arccos(np.clip(cosine, -1, 1)))


@once
def survey(given: Given, proximal: object, distal: object, near: object) -> Survey:
    crank = positive(proximal, "proximal")
    rod = positive(distal, "distal")
    xs = given.width * np.linspace(-0.5, 0.5, COLUMNS)
    ys = positive(near, "near") + given.depth * np.linspace(0, 1, ROWS)
    tips = np.array([[x, y] for y in ys for x in xs])
    motors = given.ground * np.array([[-0.5, 0], [0.5, 0]])
    elbows = motors + crank * unit(parallel.FiveBar(given.ground, crank, rod).inverse(tips))
    bends = corner(motors, elbows, tips[:, None])
    spreads = corner(elbows[:, 0], tips, elbows[:, 1])
    return Survey(crank + rod, motors, tips, elbows, bends, spreads)


def require_near_square(given: Given, survey: Survey, angles: Array, limit: float, hint: str) -> None:
    require(
        survey.leg_length < LONGEST_MARKED * given.budget + 1e-4,
        "The links are more than a quarter over budget, so their angles are not marked.",
    )
    require(np.isfinite(angles), "Part of the sheet is out of reach.")
    require(
        abs(angles - 90) < limit, hint, f"The angles run from {angles.min():.1f}° to {angles.max():.1f}°."
    )


@part("No leg is nearly straight or folded")
def legs_are_bent(given: Given, survey: Survey) -> None:
    hint = "A leg comes too near an end-effector singularity."
    require_near_square(given, survey, survey.bends, BEND_LIMIT, hint)


@part("The rods are never nearly in line")
def rods_are_spread(given: Given, survey: Survey) -> None:
    hint = "The rods come too near an actuator singularity."
    require_near_square(given, survey, survey.spreads, SPREAD_LIMIT, hint)


def tips_within_limits(survey: Survey) -> Array:
    legs_are_good = (abs(survey.bends - 90) < BEND_LIMIT).all(axis=1)
    rods_are_good = abs(survey.spreads - 90) < SPREAD_LIMIT
    return survey.tips[legs_are_good & rods_are_good]


@part("It does both within the budget", weight=2)
def within_budget(given: Given, survey: Survey) -> None:
    require(
        survey.leg_length < given.budget + 1e-4,
        "The links are over budget. A sheet that lies closer needs shorter ones.",
    )
    require(
        len(tips_within_limits(survey)) == len(survey.tips),
        "The budget counts only once both angles are within their limits.",
    )


def picture(survey: Survey) -> Drawing:
    scene = viz.Scene2D()
    draw_pivots(scene, survey.motors)
    good = tips_within_limits(survey).tolist()
    bad = [tip for tip in survey.tips.tolist() if tip not in good]
    if good:
        scene.points(good, size=2, color="green", legend="within limits")
    if bad:
        scene.points(bad, size=2, color="red", legend="not")
    near_middle = COLUMNS // 2
    far_corner = -1
    left_motor, right_motor = survey.motors
    for index, color in [(near_middle, "sky"), (far_corner, "blue")]:
        if np.isfinite(survey.elbows[index]).all():
            left_elbow, right_elbow = survey.elbows[index]
            pins = [left_motor, left_elbow, survey.tips[index], right_elbow, right_motor]
            draw_chain(scene, pins, survey.motors, color)
    return scene.figure(size=(5, 4))
