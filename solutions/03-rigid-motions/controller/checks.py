"""Euler angles from a rotation. A triple is right if it gives the rotation back."""

import numpy as np

from robolib import viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    call_text,
    close,
    expect,
    once,
    part,
    require,
    same_angle,
)
from robolib.geometry import euler, so3

from ..shared import orientation

SEQUENCES = ["XYZ", "XZY", "YXZ", "YZX", "ZXY", "XYX", "XZX", "YXY", "YZY", "ZXZ"]
#: Each case is a rotation and the student's two triples for it.
Cases = list[tuple[Array, Array]]


def given(draw: Draw) -> dict[str, object]:
    return {"sequence": draw.choice(SEQUENCES)}


def rebuilds(triple: Array, R: Array, sequence: str) -> bool:
    return close(euler.to_rotation(triple, sequence), R, 1e-5)


@once
def cases(given: Given, draw: Draw, both_branches: Function) -> Cases:
    middle = draw.sign(8) * draw.uniform(0.2, 1.3, 8)
    angles = np.column_stack([draw.uniform(-3, 3, 8), middle, draw.uniform(-3, 3, 8)])
    rotations = euler.to_rotation(angles, given.sequence)
    return [(R, array(both_branches(R), (2, 3), "The result")) for R in rotations]


def reversed_order(triples: Array) -> Array:
    return triples[..., ::-1]


def undone(triples: Array) -> Array:
    return -triples[..., ::-1]


MISTAKES: dict[str, Function] = {
    "These are degrees; return radians.": np.radians,
    "The angles are in reverse order, as they would be about fixed axes.": reversed_order,
    "These angles give the transpose of R. Check whether you swapped rows and columns.": undone,
}


@part("One triple gives the rotation back", weight=2)
def one_triple(given: Given, cases: Cases, both_branches: Function) -> None:
    def failures(results: Array) -> list[Array]:
        """The rotations that neither of their two triples rebuilds."""
        failed = []
        for (R, _), triples in zip(cases, results, strict=True):
            if not any(rebuilds(triple, R, given.sequence) for triple in triples):
                failed.append(R)
        return failed

    results = np.array([triples for _, triples in cases])
    for R in failures(results):
        expect(
            results,
            lambda results: not failures(results),
            MISTAKES,
            otherwise="Neither triple rebuilds R. Multiply your three turns out, and compare entry by entry.",
            detail=f"Try {call_text(both_branches, R)}",
        )


@part("The other triple is different and does too")
def other_triple(given: Given, cases: Cases, both_branches: Function) -> None:
    for R, (first, second) in cases:
        case = f"Try {call_text(both_branches, R)}"
        require(
            not same_angle(first, second),
            "Both rows are the same branch. The entry that gives β has two solutions.",
            case,
        )
        require(
            rebuilds(first, R, given.sequence) and rebuilds(second, R, given.sequence),
            "At least one of the two triples does not rebuild R.",
            case,
        )


@part("At gimbal lock")
def at_gimbal_lock(given: Given, draw: Draw, both_branches: Function) -> None:
    repeats_an_axis = given.sequence[0] == given.sequence[2]
    locks = (0, np.pi) if repeats_an_axis else (np.pi / 2, -np.pi / 2)
    for middle in locks:
        angles = [draw.uniform(0.4, 1.2), middle, draw.uniform(1.5, 1.8)]
        R = euler.to_rotation(angles, given.sequence).round(14)
        triples = array(both_branches(R), (2, 3), "The result")
        require(
            all(rebuilds(triple, R, given.sequence) for triple in triples),
            "At gimbal lock the angles do not rebuild R. There the entries that usually give α and γ are "
            "all zero, so choose one of the two angles and read the other elsewhere.",
            f"Try {call_text(both_branches, R)}",
        )


@once
def example(both_branches: Function) -> tuple[Array, Array]:
    R = so3.exp([0.9, -1.4, 1.7])
    return R, array(both_branches(R), (2, 3), "The result")


def picture(given: Given, example: tuple[Array, Array]) -> Drawing:
    R, triples = example
    scenes = []
    for alpha, beta, gamma in triples:
        title = f"Your ({alpha:.3g}, {beta:.3g}, {gamma:.3g}), and R (faint)"
        scenes.append(orientation(title, euler.to_rotation([alpha, beta, gamma], given.sequence), R))
    return viz.figure(*scenes, size=(8, 3.8))
