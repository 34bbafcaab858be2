"""The body form of a drawn arm. An axis is right if M carries it to the axis that was drawn."""

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    close,
    expect,
    part,
    require,
    transform,
)
from robolib.geometry import se3

from ..shared import LENGTH_RANGES


def length(draw: Draw, name: str) -> float:
    low, high = LENGTH_RANGES[name]
    return draw.uniform(low, high, step=0.01)


def given(draw: Draw) -> dict[str, object]:
    mount = length(draw, "mount")
    shoulder = length(draw, "shoulder")
    top = shoulder + length(draw, "upper")
    reach = mount + length(draw, "fore")
    hand = length(draw, "hand") + 0.12
    points = np.array(
        [[mount, 0, 0.1], [mount, 0, shoulder], [mount, 0, top], [reach, 0, top], [reach, 0, top - 0.13]]
    )
    axes = np.array([[0, 0, 1], [0, 1, 0], [0, 1, 0], [0, 1, 0], [0, 0, -1]])
    return {
        "_points": points,
        "_screws": np.hstack([axes, np.cross(points, axes)]),
        "_home": se3.make(np.diag([-1, 1, -1]), [reach, 0, top - hand]),
    }


def drawn(given: Given, q: Array | None = None, *, dimensions: bool = False) -> viz.Scene:
    scene = viz.Scene(azimuth=-62, elevation=14)
    scene.mechanism(
        model.from_screws(given._screws, given._home),
        q,
        points=given._points,
        frames=("b", "e"),
        radius=0.016,
        labels=[rf"$\theta_{joint}$" for joint in range(1, 6)],
        dimensions=dimensions,
    )
    return scene


def figure(given: Given) -> Drawing:
    return drawn(given, dimensions=True).figure(size=(7, 6))


@part("The hand at zero")
def hand_at_zero(given: Given, M: object) -> None:
    expect(
        transform(M, "M"),
        lambda T: close(T, given._home),
        {"M is the chassis seen from the hand. Turn it round.": np.linalg.inv},
        otherwise="M is not the pose drawn. Its columns are the hand's axes and origin, measured in {b}.",
    )


def with_v_reversed(screw: Array) -> Array:
    return np.concatenate([screw[:3], -screw[3:]])


def require_on_axis(given: Given, joint: int, screw: Array) -> None:
    mistakes: dict[str, Function] = {
        f"Joint {joint}: v has the wrong sign. It is −ω × a, for a point a on the axis.": with_v_reversed,
        f"Joint {joint} turns against its arrow.": np.negative,
    }
    expect(
        screw,
        lambda screw: close(se3.transform_twist(given._home, screw), given._screws[joint - 1]),
        mistakes,
        otherwise=f"Joint {joint} is not on the axis drawn. "
        "Both ω and a point of the axis are to be measured in the hand's frame.",
    )


@part("The screw axes", weight=2)
def screw_axes(given: Given, B: object) -> None:
    screws = array(B, (5, 6), "B")
    require(
        not close(screws, given._screws),
        "These are the axes in the chassis frame. Write them in the hand's.",
    )
    for joint, screw in enumerate(screws, 1):
        require_on_axis(given, joint, screw)


def picture(given: Given, M: object, B: object) -> Drawing:
    path = np.outer(np.linspace(0, 1, 25), [0.5, 0.4, -0.3, -0.5, 0.5])
    real = kinematics.forward(model.from_screws(given._screws, given._home), path)
    modelled = transform(M, "M")
    for screw, angles in zip(array(B, (5, 6), "B"), path.T, strict=True):
        modelled = modelled @ se3.exp(np.outer(angles, screw))
    scene = drawn(given, path[-1])
    scene.line(real[:, :3, 3], color="gray", dash=True, legend="the real hand, from zero")
    scene.line(modelled[:, :3, 3], color="purple", legend="your model's")
    return scene.figure(size=(5.5, 4.2))
