"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import programming, viz
from robolib.checks import Draw, Drawing, Given, array, expect, part, require


def given(draw: Draw) -> dict[str, object]:
    first = [draw.uniform(0.25, 0.35, step=0.005), draw.uniform(0.05, 0.15, step=0.005), 0.04]
    pitch = [draw.uniform(0.085, 0.1, step=0.005), draw.uniform(0.11, 0.13, step=0.005), 0.04]
    return {
        "layers": 2,
        "_first": np.array(first),
        "_pitch": np.array(pitch),
        "_angle": np.radians(5 * draw.integer(4, 8)),
    }


def figure(given: Given) -> Drawing:
    (x, y, _), (dx, dy, _) = 1000 * given._first, 1000 * given._pitch
    scene = viz.Scene2D(xlabel="$x$ (mm)", ylabel="$y$ (mm)")
    board = scene.planar(x, y, given._angle).rectangle(
        [2 * dx + 50, dy + 50], [dx, dy / 2], color="gray", fill=0.08
    )
    board.points([[i * dx, j * dy] for i in range(3) for j in range(2)], size=5, color="blue")
    board.line([[0, 0], [2 * dx, 0]], dash=True, color="gray", width=1)
    board.dimension([0, dy], [2 * dx, dy], f"{2 * dx:.0f}", offset=[0, 45]).dimension(
        [2 * dx, 0], [2 * dx, dy], f"{dy:.0f}", offset=[45, 0]
    )
    scene.line([[x, y], [x + 170, y]], dash=True, color="gray", width=1).arc(
        135, given._angle, f"{np.degrees(given._angle):.0f}°", center=[x, y]
    )
    scene.label(f"slot at ({x:.0f}, {y:.0f})", [x + 95, y - 42]).line(
        [[x + 55, y - 32], [x, y]], color="gray", width=1
    )
    return scene.figure(size=(5.5, 4.6))


def wanted(given: Given, stretch=1, turn=1):
    return programming.pallet(given._first, (3, 2, 2), given._pitch * [stretch, 1, 1], turn * given._angle)


@part("Every slot is there", weight=3)
def every_slot_is_there(given: Given, slots: object) -> None:
    def covers(case):
        return np.linalg.norm(case[0][:, None] - case[1], axis=2).min(axis=0).max() < 0.0015

    p = array(slots, (12, 3), "slots")
    expect(
        (p, wanted(given)),
        covers,
        {
            "Give metres, not millimetres.": lambda c: (p / 1000, c[1]),
            "The long dimension spans two spacings.": lambda c: (p, wanted(given, stretch=2)),
            "The pallet is turned the wrong way.": lambda c: (p, wanted(given, turn=-1)),
            "These are the bottoms of the boxes. Give their tops.": lambda c: (p + [0, 0, 0.04], c[1]),
        },
        otherwise="Some slots are misplaced. Step along the pallet's own axes from the marked slot.",
    )


@part("No box is set on thin air", weight=2)
def no_box_is_set_on_thin(slots: object) -> None:
    p = array(slots, (12, 3), "slots")
    require(np.sum(p[:, 2] > p[:, 2].min() + 0.02) == 6, "There should be six boxes in each of two layers.")
    for k, top in enumerate(p):
        below = np.linalg.norm(p[:k] + [0, 0, 0.04] - top, axis=1) < 0.003
        require(abs(top[2] - 0.04) < 0.002 or below.any(), "A box comes before the one that it stands on.")


def picture(given: Given, slots: object) -> Drawing:
    scene = viz.Scene()
    for top in wanted(given):
        scene.at(top).rotate("z", given._angle).box(
            [0.06, 0.06, 0.04], [0, 0, -0.02], color="yellow", opacity=0.3
        )
    p = array(slots, (12, 3), "slots")
    return (
        scene.line(p, color="purple", layer="front")
        .points(p, color="purple", layer="front")
        .figure(size=(5, 3.6))
    )
