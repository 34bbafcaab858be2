"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import trajectory, viz
from robolib.checks import (
    Draw,
    Drawing,
    Function,
    array,
    close,
    expect,
    once,
    part,
    require,
    transform,
    unpack,
)
from robolib.geometry import se3, so3


@once
def carried(carry: Function, draw: Draw):
    cases = []
    for fraction in (0.2, 0.35, 0.65, 0.8):
        T0, duration = draw.transform(), draw.uniform(1.5, 4)
        T1 = T0 @ se3.make(so3.exp(draw.uniform(1, 2.5) * draw.direction()), draw.direction())
        T, V = unpack(carry(T0, T1, duration, fraction * duration), 2, "The result of carry")
        cases.append((T0, T1, duration, fraction * duration, transform(T, "T"), array(V, (6,), "V")))
    return cases


@part("The pose")
def checks_pose(carried) -> None:
    for T0, T1, duration, t, T, _ in carried:
        path, s = trajectory.decoupled_path(T0, T1), trajectory.cycloidal(0, 1, duration)(t).position
        right = path(s).position
        require(
            not close(T, path(t / duration).position, 1e-5), "You used s = t/T. Apply the cycloidal scaling."
        )
        require(
            close(T[:3, 3], right[:3, 3], 1e-5),
            "The origin is not where the cycloidal scaling puts it on the straight line.",
        )
        require(
            close(T, right, 1e-5),
            "The orientation is wrong. A turn that is written in the frame of R0 multiplies it on the right.",
        )


@part("The body twist")
def body_twist(carried) -> None:
    for T0, T1, duration, t, _, V in carried:
        T, right, _ = trajectory.along(
            trajectory.decoupled_path(T0, T1), trajectory.cycloidal(0, 1, duration)
        )(t)
        expect(
            V,
            lambda V: close(V, right, 1e-5),
            {
                "The linear part is along the axes of {s}. A body twist has it along the body's own.": lambda V: (
                    np.r_[V[:3], V[3:] @ T[:3, :3]]
                ),
                "Put the angular part first.": lambda V: np.roll(V, 3),
                "The rate of s lacks its factor 1/duration.": lambda V: V / duration,
            },
            otherwise="V is not the body twist. Both its parts are proportional to the rate of s.",
        )


def picture(carried) -> Drawing:
    T0, T1, _, _, T, _ = carried[1]
    scene = viz.Scene().line([T0[:3, 3], T1[:3, 3]], dash=True, color="gray")
    for pose, name in (T0, "0"), (T1, "1"), (T, "yours"):
        scene.at(pose).frame(name, 0.2, labels=False)
    return scene.figure(size=(5, 3.6))
