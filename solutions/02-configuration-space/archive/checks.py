"""The numbers, drawings and checks that students can read."""

from itertools import combinations

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, part, require
from robolib.kinematics import mobility

from ..shared import counted, draw_pins, support, whole


def given(draw: Draw) -> dict[str, object]:
    sites = np.array([[x + 0.5 * (y % 2), y] for y, row in enumerate([5, 4, 5]) for x in range(row)])
    near = [(i, j) for i, j in combinations(range(14), 2) if j > 4 and np.hypot(*(sites[i] - sites[j])) < 1.2]
    cells = [c for c in combinations(range(14), 3) if set(combinations(c, 2)) <= set(near)]
    size = draw.integer(8, 16)  # Chosen first, so that all sizes are equally common.
    while True:
        plates = draw.sample(cells, draw.integer(1, 3))
        if any(len(set(a) & set(b)) > 1 for a, b in combinations(plates, 2)):
            continue
        edges = {edge for plate in plates for edge in combinations(plate, 2)}
        taken, bars = edges | set(combinations(range(5), 2)), []
        for i, j in draw.sample(near, draw.integer(size + 2, len(near))):
            if (i, j) not in taken and not any(
                {tuple(sorted((i, k))), tuple(sorted((j, k)))} <= taken for k in range(14)
            ):
                taken.add((i, j))
                bars.append((i, j))
        for _ in range(6):  # Trim loose ends.
            meeting = np.bincount([k for link in bars + plates for k in link], minlength=14)
            bars = [bar for bar in bars if all(k < 5 or meeting[k] > 1 for k in bar)]
        feet = [k for k in range(5) if meeting[k]]
        if (meeting[5:] == 1).any() or meeting.max() < 3 or len(feet) < 2:
            continue
        sliding = size - 1 - len(bars) - len(plates)
        if not 1 <= sliding < len(feet):
            continue
        blocks = draw.sample(feet, sliding)
        points = sites + draw.uniform(-0.14, 0.14, (14, 2), step=0.01) * (sites[:, 1:] > 0)
        # For the rank, a long bar at right angles to a rail stands in for it.
        anchored = np.vstack([points, points[blocks] - [0, 1]])
        ties = [*bars, *sorted(edges), *((k, 14 + n) for n, k in enumerate(blocks))]
        held = [k for k in range(len(anchored)) if k >= 14 or not meeting[k] or (k < 5 and k not in blocks)]
        found = mobility.first_order(anchored, ties, held)
        if not found.redundant and 1 <= found.freedoms <= 6:
            return {
                "_points": points,
                "_bars": bars,
                "_plates": plates,
                "_blocks": blocks,
                "_pins": np.flatnonzero(meeting),
                "_dof": found.freedoms,
            }


def figure(given: Given) -> Drawing:
    scene, points = viz.Scene2D(), np.array(given._points)
    for k in given._pins:
        if k in given._blocks:
            scene.rectangle([0.36, 0.22], points[k], color="orange", fill=0.5, layer="back")
            scene.line(points[k] + [[-0.36, -0.14], [0.36, -0.14]], color="gray", width=4)
        elif k < 5:
            support(scene, points[k], 0.13)
    for plate in given._plates:
        scene.polygon(points[list(plate)], color="green", fill=0.4)
    for bar in given._bars:
        scene.line(points[list(bar)], color="blue", width=4)
    return draw_pins(scene, points[given._pins]).figure(size=(6.5, 3.6))


def links_drawn(given: Given):
    return 1 + len(given._bars) + len(given._plates) + len(given._blocks)


@part("The links")
def checks_links(given: Given, n_links: object) -> None:
    N = links_drawn(given)
    slips = {
        "One link is missing. Have you counted the ground, and every block?": N - 1,
        "Each sliding block is a link too.": N - len(given._blocks),
        "A plate is one link, not three bars.": N + 2 * len(given._plates),
    }
    counted(
        n_links,
        "n_links",
        N,
        slips,
        "Number the bars, plates and blocks on a sketch. All the supports together are one more link.",
    )


@part("The joints")
def checks_joints(given: Given, n_joints: object) -> None:
    J = whole(n_joints, "n_joints")
    require(
        J not in (len(given._pins), len(given._pins) + len(given._blocks)),
        "You counted each pin once. Some pins are shared by more than two links.",
    )
    require(
        0 < J < 100 and mobility.grubler(links_drawn(given), J * "R", "planar") == given._dof,
        "Go round the pins, counting the links on each, with the ground or a block among them. Then add the joints that slide.",
    )


@part("The freedoms")
def checks_freedoms(given: Given, linkage_dof: object) -> None:
    counted(
        linkage_dof,
        "linkage_dof",
        given._dof,
        {},
        "This is not the mobility that the rank test finds. Check N and J, and use m = 3 in the plane.",
    )
