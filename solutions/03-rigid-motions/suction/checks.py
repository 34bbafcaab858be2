"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, array, close, expect, once, part, require, rotation
from robolib.geometry import so3


def carried(face, a, b):
    R = array(face(a, b), (3, 3), "The result")
    require(
        close(R.T @ R, np.eye(3), 1e-6),
        "The result is not a rotation. Rodrigues' formula needs a unit axis, and the matrix product [ω] @ [ω].",
    )
    expect(
        rotation(R, "The result"),
        lambda R: close(R @ a, b, 1e-6),
        {"This turns b to a. Check the order of your cross product.": np.transpose},
        otherwise="The rotation does not carry a to b. Does your angle allow for more than 90° between them?",
    )
    return R


@once
def turns(draw: Draw, face: Function):
    pairs = [(draw.direction(), draw.direction()) for _ in range(8)]
    pairs += [(a, -b) for a, b in pairs[:2]]
    return [(a, b, carried(face, a, b)) for a, b in pairs]


@part("It carries a to b", weight=3)
def it_carries_to_b(turns) -> None:
    pass


@part("It turns no further than it must")
def it_turns_no_further_than_it(turns) -> None:
    for a, b, R in turns:
        require(
            close((np.trace(R) - 1) / 2, a @ b, 1e-6),
            "A smaller turn would do: its angle is the angle between a and b.",
        )


@once
def example(face: Function):
    a, b = np.array([0, -0.8, 0.6]), np.array([0.36, 0.8, 0.48])
    return a, b, array(face(a, b), (3, 3), "The result")


def picture(example) -> Drawing:
    (a, b, R), scene = example, viz.Scene("The cup before and after your matrix", azimuth=15, elevation=25)
    rim = 0.7 * a + so3.exp(np.outer(np.linspace(0, 2 * np.pi, 40), a)) @ [0.25, 0, 0]
    for M, color, legend in [(np.eye(3), "gray", "a"), (R, "blue", "R a")]:
        scene.line(rim @ M.T, color=color).segments(
            [[[0, 0, 0], M @ point] for point in rim[::10]], color=color, width=1
        )
        scene.vector([0, 0, 0], M @ a, color=color, legend=legend)
    if close(R.T @ R, np.eye(3)) and np.linalg.det(R) > 0:
        scene.line(
            so3.exp(np.outer(np.linspace(0, 1, 30), so3.log(so3.nearest(R)))) @ a,
            color="blue",
            dash=True,
            width=1,
        )
    return scene.vector([0, 0, 0], 1.3 * b, color="red", opacity=0.5, legend="along b").figure(size=(5, 3.8))
