"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, part, require, transform
from robolib.geometry import se3

from ..shared import RANGES


def given(draw: Draw) -> dict[str, object]:
    x, z, upper, fore, hand = (
        draw.uniform(*RANGES[name], step=0.01) for name in ("mount", "shoulder", "upper", "fore", "hand")
    )
    hand, top = hand + 0.12, z + upper
    points = np.array([[x, 0, 0.1], [x, 0, z], [x, 0, top], [x + fore, 0, top], [x + fore, 0, top - 0.13]])
    axes = np.array([[0, 0, 1], [0, 1, 0], [0, 1, 0], [0, 1, 0], [0, 0, -1]])
    return {
        "_points": points,
        "_screws": np.hstack([axes, np.cross(points, axes)]),
        "_home": se3.make(np.diag([-1, 1, -1]), [x + fore, 0, top - hand]),
    }


def drawn(given: Given, q=None, **options):
    scene = viz.Scene(azimuth=-62, elevation=14)
    scene.mechanism(
        model.from_screws(given._screws, given._home),
        q,
        points=given._points,
        frames=("b", "e"),
        radius=0.016,
        labels=[rf"$\theta_{i}$" for i in range(1, 6)],
        **options,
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


@part("The screw axes", weight=2)
def screw_axes(given: Given, B: object) -> None:
    B = array(B, (5, 6), "B")
    require(not close(B, given._screws), "These are the axes in the chassis frame. Write them in the hand's.")
    for joint, (row, truth) in enumerate(zip(B, given._screws), 1):
        expect(
            row,
            lambda row: close(se3.adjoint(given._home) @ row, truth),
            {
                f"Joint {joint}: v has the wrong sign. It is −ω × a, for a point a on the axis.": lambda row: (
                    row * [1, 1, 1, -1, -1, -1]
                ),
                f"Joint {joint} turns against its arrow.": np.negative,
            },
            otherwise=f"Joint {joint} is not on the axis drawn. Measure ω and a point of the axis in the hand's frame.",
        )


def picture(given: Given, M: object, B: object) -> Drawing:
    q = np.outer(np.linspace(0, 1, 25), [0.5, 0.4, -0.3, -0.5, 0.5])
    scene, T = drawn(given, q[-1]), transform(M, "M")
    for row, angles in zip(array(B, (5, 6), "B"), q.T):
        T = T @ se3.exp(np.outer(angles, row))
    real = kinematics.forward(model.from_screws(given._screws, given._home), q)
    scene.line(real[:, :3, 3], color="gray", dash=True, legend="the real hand, from zero")
    return scene.line(T[:, :3, 3], color="purple", legend="your model's").figure(size=(5.5, 4.2))
