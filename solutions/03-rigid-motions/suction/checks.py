"""The smallest rotation between two directions, tested by what it does to them."""

import numpy as np

from robolib import viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Hint,
    array,
    call_text,
    close,
    expect,
    once,
    part,
    require,
    rotation,
)
from robolib.geometry import so3

TOLERANCE = 1e-5
#: Each case is a, b and the student's rotation.
Cases = list[tuple[Array, Array, Array]]


def carrying(face: Function, a: Array, b: Array) -> Array:
    """The student's result, once it is known to be a rotation that carries a to b."""
    case = f"Try {call_text(face, a, b)}"
    R = array(face(a, b), (3, 3), "The result")
    require(
        close(R.T @ R, np.eye(3), TOLERANCE),
        "The result is not a rotation: its columns are not perpendicular unit vectors. "
        "Rodrigues' formula gives a rotation only with a unit axis and the matrix product [ω] @ [ω].",
        case,
    )
    expect(
        rotation(R, "The result"),
        lambda R: close(R @ a, b, TOLERANCE),
        {"This turns b to a. Check the order of your cross product.": np.transpose},
        otherwise="The result is a rotation, but it does not carry a to b.",
        detail=case,
    )
    return R


@once
def turns(draw: Draw, face: Function) -> Cases:
    pairs = [(draw.direction(), draw.direction()) for _ in range(8)]
    # With these, some pairs are surely more than 90° apart, and some less.
    pairs += [(a, -b) for a, b in pairs[:2]]
    return [(a, b, carrying(face, a, b)) for a, b in pairs]


@part("It carries a to b", weight=3)
def carries(turns: Cases) -> None:
    """Computing `turns` has tested this."""


@part("It turns no further than it must")
def is_smallest(turns: Cases, face: Function) -> None:
    for a, b, R in turns:
        cosine_of_turn = (np.trace(R) - 1) / 2
        require(
            close(cosine_of_turn, a @ b, TOLERANCE),
            "A smaller turn would do: its angle is the angle between a and b.",
            f"Try {call_text(face, a, b)}",
        )


@part("Equal and opposite directions", weight=2)
def on_one_line(draw: Draw, face: Function) -> None:
    for a in [draw.direction(), *np.eye(3)]:
        for b in (-a, a):
            case = f"Try {call_text(face, a, b)}"
            face(a, b)  # If the student's code raises an error, they should see which.
            try:
                R = carrying(face, a, b)
            except Hint:
                raise Hint(
                    "It fails when b is a or −a. There a × b vanishes and gives no axis, "
                    "so treat that case apart, for every a, the coordinate axes too.",
                    case,
                ) from None
            if a @ b > 0:
                require(close(R, np.eye(3), TOLERANCE), "When b equals a, no turn is needed.", case)


@once
def example(face: Function) -> tuple[Array, Array, Array]:
    a = np.array([0, -0.8, 0.6])
    b = np.array([0.36, 0.8, 0.48])
    return a, b, array(face(a, b), (3, 3), "The result")


def picture(example: tuple[Array, Array, Array]) -> Drawing:
    a, b, R = example
    scene = viz.Scene("The cup before and after your matrix", azimuth=15, elevation=25)
    around = so3.exp(np.outer(np.linspace(0, 2 * np.pi, 40), a))
    rim = 0.7 * a + around @ [0.25, 0, 0]
    for turn, color, legend in [(np.eye(3), "gray", "a"), (R, "blue", "R a")]:
        scene.line(rim @ turn.T, color=color)
        scene.segments([[[0, 0, 0], turn @ point] for point in rim[::10]], color=color, width=1)
        scene.vector([0, 0, 0], turn @ a, color=color, legend=legend)
    if close(R.T @ R, np.eye(3)) and np.linalg.det(R) > 0:
        on_the_way = so3.exp(np.outer(np.linspace(0, 1, 30), so3.log(so3.nearest(R))))
        scene.line(on_the_way @ a, color="blue", dash=True, width=1)
    scene.vector([0, 0, 0], 1.3 * b, color="red", opacity=0.5, legend="along b")
    return scene.figure(size=(5, 3.8))
