"""The slots of a turned pallet. They must form its grid, in an order that can be built."""

import itertools

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, once, part, require
from robolib.geometry import se3, so3

BOX_HEIGHT = 0.04
#: The column, row and layer of each slot.
INDICES = np.array(list(itertools.product(range(3), range(2), range(2))))


def given(draw: Draw) -> dict[str, object]:
    first = [draw.uniform(0.25, 0.35, step=0.005), draw.uniform(0.05, 0.15, step=0.005), BOX_HEIGHT]
    pitch = [draw.uniform(0.085, 0.1, step=0.005), draw.uniform(0.11, 0.13, step=0.005), BOX_HEIGHT]
    return {
        "layers": 2,
        "_first": np.array(first),
        "_pitch": np.array(pitch),
        "_angle": np.radians(5 * draw.integer(4, 8)),
    }


def figure(given: Given) -> Drawing:
    x, y = 1000 * given._first[:2]
    dx, dy = 1000 * given._pitch[:2]
    scene = viz.Scene2D(xlabel="$x$ (mm)", ylabel="$y$ (mm)")
    board = scene.planar(x, y, given._angle)
    board.rectangle([2 * dx + 50, dy + 50], [dx, dy / 2], color="gray", fill=0.08)
    board.points([[i * dx, j * dy] for i in range(3) for j in range(2)], size=5, color="blue")
    board.line([[0, 0], [2 * dx, 0]], dash=True, color="gray", width=1)
    board.dimension([0, dy], [2 * dx, dy], f"{2 * dx:.0f}", offset=[0, 45])
    board.dimension([2 * dx, 0], [2 * dx, dy], f"{dy:.0f}", offset=[45, 0])
    scene.line([[x, y], [x + 170, y]], dash=True, color="gray", width=1)
    scene.arc(135, given._angle, f"{np.degrees(given._angle):.0f}°", center=[x, y])
    scene.label(f"slot at ({x:.0f}, {y:.0f})", [x + 95, y - 42])
    scene.line([[x + 55, y - 32], [x, y]], color="gray", width=1)
    return scene.figure(size=(5.5, 4.6))


@once
def tops(slots: object) -> Array:
    return array(slots, (12, 3), "slots")


@part("Every slot is there", weight=3)
def fills_the_pallet(given: Given, tops: Array) -> None:
    def fills(tops: Array, pitch: Array = given._pitch, angle: float = given._angle) -> bool:
        on_the_pallet = (tops - given._first) @ so3.rot_z(angle)
        grid = INDICES * pitch
        nearest = [np.argmin(np.linalg.norm(on_the_pallet - point, axis=1)) for point in grid]
        return close(on_the_pallet[nearest], grid, 0.0015)

    require(not fills(tops, pitch=given._pitch * [2, 1, 1]), "The long dimension spans two spacings.")
    require(not fills(tops, angle=-given._angle), "The pallet is turned the wrong way.")
    expect(
        tops,
        fills,
        {
            "Give metres, not millimetres.": lambda millimetres: millimetres / 1000,
            "These are the bottoms of the boxes. Give their tops.": lambda p: np.add(p, [0, 0, BOX_HEIGHT]),
        },
        otherwise="Some slots are misplaced. Step along the pallet's own axes from the marked slot.",
    )


@part("No box is set on thin air", weight=2)
def can_be_built(tops: Array) -> None:
    is_lower = np.abs(tops[:, 2] - BOX_HEIGHT) < 0.002
    is_upper = np.abs(tops[:, 2] - 2 * BOX_HEIGHT) < 0.003
    require(
        np.count_nonzero(is_lower) == 6 and np.count_nonzero(is_upper) == 6,
        "There should be six boxes in each of two layers, with their tops 0.04 m and 0.08 m above the floor.",
    )
    for one, other in itertools.combinations(tops, 2):
        require(np.linalg.norm(one - other) > 0.03, "Two boxes are in the same place.")
    for index in np.flatnonzero(is_upper):
        bottom = tops[index] - [0, 0, BOX_HEIGHT]
        supports = np.linalg.norm(tops - bottom, axis=1) < 0.003
        require(supports.any(), "A box of the upper layer has no box straight below it.")
        require(supports[:index].any(), "A box comes before the one that it stands on.")


def picture(given: Given, tops: Array) -> Drawing:
    scene = viz.Scene()
    pallet = scene.at(se3.make(so3.rot_z(given._angle), given._first))
    for top in INDICES * given._pitch:
        pallet.box([0.06, 0.06, BOX_HEIGHT], top - [0, 0, BOX_HEIGHT / 2], color="yellow", opacity=0.3)
    scene.line(tops, color="purple", layer="front")
    scene.points(tops, color="purple", layer="front")
    return scene.figure(size=(5, 3.6))
