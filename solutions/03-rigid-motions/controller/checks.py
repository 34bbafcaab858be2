"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import (
    Draw,
    Drawing,
    Function,
    Given,
    array,
    close,
    expect,
    once,
    part,
    require,
    same_angle,
)
from robolib.geometry import euler, so3

from ..shared import orientation


def given(draw: Draw) -> dict[str, object]:
    return {"sequence": draw.choice(["XYZ", "XZY", "YXZ", "YZX", "ZXY", "XYX", "XZX", "YXY", "YZY", "ZXZ"])}


@once
def triples(given: Given, draw: Draw, both_branches: Function):
    middle = draw.sign(8) * draw.uniform(0.2, 1.3, 8)
    rotations = euler.to_rotation(
        np.c_[draw.uniform(-3, 3, 8), middle, draw.uniform(-3, 3, 8)], given.sequence
    )
    return rotations, np.array([array(both_branches(R), (2, 3), "The result") for R in rotations])


@part("One triple gives the rotation back", weight=2)
def one_triple_gives_rotation_back(given: Given, triples) -> None:
    rotations, angles = triples

    def rebuilds(angles):
        errors = np.abs(euler.to_rotation(angles, given.sequence) - rotations[:, None]).max(axis=(2, 3))
        return (errors.min(axis=1) < 1e-6).all()

    expect(
        angles,
        rebuilds,
        {
            "These are degrees; return radians.": np.radians,
            "The angles are in reverse order, as they would be about fixed axes.": lambda a: a[..., ::-1],
            "These angles give the transpose of R. Check whether you swapped rows and columns.": lambda a: (
                -a[..., ::-1]
            ),
        },
        otherwise="The angles do not rebuild R. Use arctan2 with both the sine and the cosine: arctan loses the quadrant.",
    )


@part("The other triple is different and does too")
def other_triple_is_different_and_does(given: Given, triples) -> None:
    rotations, angles = triples
    require(
        not any(same_angle(*pair) for pair in angles),
        "Both rows are the same branch. The entry that gives β has two solutions.",
    )
    require(
        close(euler.to_rotation(angles, given.sequence), np.stack([rotations] * 2, axis=1), 1e-6),
        "A triple does not rebuild R. When β changes branch, α and γ change too.",
    )


@once
def example(both_branches: Function):
    R = so3.exp([0.9, -1.4, 1.7])
    return R, array(both_branches(R), (2, 3), "The result")


def picture(given: Given, example) -> Drawing:
    R, rebuilt = example[0], euler.to_rotation(example[1], given.sequence)
    titles = ["Your ({:.3g}, {:.3g}, {:.3g}), and R (faint)".format(*triple) for triple in example[1]]
    return viz.figure(*[orientation(title, yours, R) for title, yours in zip(titles, rebuilt)], size=(8, 3.8))
