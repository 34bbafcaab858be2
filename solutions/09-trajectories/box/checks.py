"""A pose and its body twist on a decoupled path, compared with the library's."""

from dataclasses import dataclass

import numpy as np

from robolib import trajectory, viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    array,
    call_text,
    close,
    expect,
    once,
    part,
    require,
    transform,
    unpack,
)
from robolib.geometry import se3, so3

TOLERANCE = 1e-5


@dataclass
class Case:
    """The arguments of one call, and the student's results."""

    T0: Array
    T1: Array
    duration: float
    t: float
    T: Array
    V: Array
    detail: str


@once
def cases(carry: Function, draw: Draw) -> list[Case]:
    found = []
    for fraction in (0.2, 0.35, 0.65, 0.8, 0.0, 1.0):
        T0 = draw.transform()
        duration = draw.uniform(1.5, 4)
        turn = draw.uniform(1, 2.5) * draw.direction()
        T1 = T0 @ se3.make(so3.exp(turn), draw.direction())
        t = fraction * duration
        T, V = unpack(carry(T0, T1, duration, t), 2, "The result of carry")
        detail = f"Try {call_text(carry, T0, T1, duration, t)}"
        found.append(Case(T0, T1, duration, t, transform(T, "T"), array(V, (6,), "V"), detail))
    return found


def wanted_state(case: Case) -> trajectory.State:
    path = trajectory.decoupled_path(case.T0, case.T1)
    scaling = trajectory.cycloidal(0, 1, case.duration)
    return trajectory.along(path, scaling)(case.t)


def require_pose(case: Case) -> None:
    wanted = wanted_state(case).position
    unscaled = trajectory.decoupled_path(case.T0, case.T1)(case.t / case.duration).position
    if close(case.T, unscaled, TOLERANCE):
        misplaced = "You used s = t/duration. Apply the cycloidal scaling."
    else:
        misplaced = "The origin is not where the cycloidal scaling puts it on the straight line."
    require(close(case.T[:3, 3], wanted[:3, 3], TOLERANCE), misplaced, case.detail)

    R0 = case.T0[:3, :3]
    wrong_side = "A turn that is written in the frame of R0 multiplies it on the right, not on the left."
    expect(
        case.T[:3, :3],
        lambda R: close(R, wanted[:3, :3], TOLERANCE),
        {wrong_side: lambda R: R0 @ R @ R0.T},
        otherwise="The origin is right, but the orientation is not.",
        detail=case.detail,
    )


def require_twist(case: Case) -> None:
    wanted = wanted_state(case)

    def along_body_axes(V: Array) -> Array:
        return np.concatenate([V[:3], wanted.position[:3, :3].T @ V[3:]])

    in_space = "The linear part is along the axes of {s}. A body twist has it along the body's own."
    expect(
        case.V,
        lambda V: close(V, wanted.velocity, TOLERANCE),
        {
            in_space: along_body_axes,
            "Put the angular part first.": lambda V: np.roll(V, 3),
            "The rate of s lacks its factor 1/duration.": lambda V: V / case.duration,
        },
        otherwise="V is not the body twist at this time.",
        detail=case.detail,
    )


@part("The pose")
def pose(cases: list[Case]) -> None:
    for case in cases:
        require_pose(case)


@part("The body twist")
def body_twist(cases: list[Case]) -> None:
    for case in cases:
        require_twist(case)


def picture(cases: list[Case]) -> Drawing:
    case = cases[1]
    scene = viz.Scene()
    scene.line([case.T0[:3, 3], case.T1[:3, 3]], dash=True, color="gray")
    for T, name in [(case.T0, "0"), (case.T1, "1"), (case.T, "yours")]:
        scene.at(T).frame(name, 0.2, labels=False)
    return scene.figure(size=(5, 3.6))
