"""A random planar linkage. The counts must match the drawing, and the mobility that the rank test finds."""

from itertools import combinations

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, part, require
from robolib.kinematics import mobility

from ...linkages import draw_links, draw_pins, draw_slider, draw_support
from ..shared import Slips, require_count, require_links_nearly_right, whole

#: A bar or a plate, as the numbers of its pins in rising order.
Link = tuple[int, ...]

#: The places for pins: a triangular grid of three rows, of which the lowest is on the ground.
SITES = np.array([[x + 0.5 * (y % 2), y] for y, length in enumerate([5, 4, 5]) for x in range(length)])
SITE_COUNT = len(SITES)
GROUND_SITES = 5


def edges_of(plates: list[Link]) -> set[Link]:
    return {edge for plate in plates for edge in combinations(plate, 2)}


def possible_bars() -> list[Link]:
    pairs = combinations(range(SITE_COUNT), 2)
    return [(i, j) for i, j in pairs if j >= GROUND_SITES and np.linalg.norm(SITES[i] - SITES[j]) < 1.2]


def possible_plates() -> list[Link]:
    sides = set(possible_bars())
    return [corners for corners in combinations(range(SITE_COUNT), 3) if edges_of([corners]) <= sides]


def without_triangles(candidates: list[Link], plates: list[Link]) -> list[Link]:
    """The bars that close no triangle, since a triangle of bars would be one rigid body."""
    joined = edges_of([*plates, tuple(range(GROUND_SITES))])

    def are_joined(i: int, j: int) -> bool:
        return (i, j) in joined or (j, i) in joined

    bars: list[Link] = []
    for i, j in candidates:
        closes_triangle = any(are_joined(i, k) and are_joined(j, k) for k in range(SITE_COUNT))
        if not are_joined(i, j) and not closes_triangle:
            joined.add((i, j))
            bars.append((i, j))
    return bars


def links_at_each_site(links: list[Link]) -> list[int]:
    sites = [site for link in links for site in link]
    return [sites.count(site) for site in range(SITE_COUNT)]


def without_loose_ends(bars: list[Link], plates: list[Link]) -> list[Link]:
    for _ in range(5):
        meeting = links_at_each_site(bars + plates)
        bars = [bar for bar in bars if all(site < GROUND_SITES or meeting[site] > 1 for site in bar)]
    return bars


def rank_test(points: Array, bars: list[Link], plates: list[Link], blocks: list[int]) -> mobility.Mobility:
    """To first order, a bar at right angles to a rail holds a block just as the rail does."""
    anchors = points[blocks] - [0, 1]
    anchor_numbers = range(SITE_COUNT, SITE_COUNT + len(blocks))
    rails = list(zip(blocks, anchor_numbers, strict=True))
    meeting = links_at_each_site(bars + plates)
    supports = [site for site in range(GROUND_SITES) if site not in blocks]
    unused = [site for site in range(GROUND_SITES, SITE_COUNT) if meeting[site] == 0]
    all_bars = [*bars, *sorted(edges_of(plates)), *rails]
    return mobility.first_order(np.vstack([points, anchors]), all_bars, [*supports, *unused, *anchor_numbers])


def given(draw: Draw) -> dict[str, object]:
    all_bars = possible_bars()
    all_plates = possible_plates()
    link_count = draw.integer(8, 16)  # Chosen first, so that all sizes are equally common.
    while True:
        plates = draw.sample(all_plates, draw.integer(1, 3))
        if any(len(set(first) & set(second)) > 1 for first, second in combinations(plates, 2)):
            continue
        candidates = draw.sample(all_bars, draw.integer(link_count + 2, len(all_bars)))
        bars = without_loose_ends(without_triangles(candidates, plates), plates)
        meeting = links_at_each_site(bars + plates)
        feet = [site for site in range(GROUND_SITES) if meeting[site] > 0]
        has_loose_end = 1 in meeting[GROUND_SITES:]
        block_count = link_count - 1 - len(bars) - len(plates)
        if has_loose_end or max(meeting) < 3 or not 1 <= block_count < len(feet):
            continue
        blocks = draw.sample(feet, block_count)
        shifts = draw.uniform(-0.14, 0.14, (SITE_COUNT, 2), step=0.01)
        shifts[:GROUND_SITES] = 0
        points = SITES + shifts
        found = rank_test(points, bars, plates, blocks)
        if found.redundant == 0 and 1 <= found.freedoms <= 6:
            return {
                "_points": points,
                "_bars": bars,
                "_plates": plates,
                "_blocks": blocks,
                "_pins": np.flatnonzero(meeting),
                "_dof": found.freedoms,
            }


def linkage_scene(given: Given) -> viz.Scene2D:
    scene = viz.Scene2D()
    points = given._points
    for pin in given._pins:
        if pin in given._blocks:
            draw_slider(scene, points[pin], 0.36, rail_length=0.72)
        elif pin < GROUND_SITES:
            draw_support(scene, points[pin], 0.13)
    for plate in given._plates:
        scene.polygon(points[list(plate)], color="green", fill=0.4)
    for bar in given._bars:
        draw_links(scene, points[list(bar)])
    draw_pins(scene, points[given._pins])
    return scene


def figure(given: Given) -> Drawing:
    return linkage_scene(given).figure(size=(6.5, 3.6))


def links_drawn(given: Given) -> int:
    return 1 + len(given._bars) + len(given._plates) + len(given._blocks)


def links_with_plates_as_bars(given: Given) -> int:
    return links_drawn(given) + 2 * len(given._plates)


@part("The links")
def links(given: Given, n_links: object) -> None:
    N = links_drawn(given)
    slips: Slips = {
        "One link is missing. Have you counted the ground, and every block?": N - 1,
        "This is the count without the sliding blocks. Each is a link too.": N - len(given._blocks),
        "This is the count with three bars for a plate. A plate is one link.": links_with_plates_as_bars(
            given
        ),
    }
    otherwise = (
        "This is not the number of links. Number the bars, plates and blocks on a sketch. "
        "All the supports and rails together are one more link."
    )
    require_count(whole(n_links, "n_links"), N, slips, otherwise)


@part("The joints")
def joints(given: Given, n_joints: object) -> None:
    J = whole(n_joints, "n_joints")
    pin_count = len(given._pins)
    require(
        J not in (pin_count, pin_count + len(given._blocks)),
        "This is what counting each pin once gives. Some pins are shared by more than two links.",
    )
    require(
        0 < J < 100 and mobility.grubler(links_drawn(given), J * "R", "planar") == given._dof,
        "This is not the number of joints. Go round the pins, counting the links on each, "
        "with the ground or a block among them. Then add the joints that slide.",
    )


@part("The freedoms")
def freedoms(given: Given, n_links: object, linkage_dof: object) -> None:
    F = whole(linkage_dof, "linkage_dof")
    N = whole(n_links, "n_links")
    require_links_nearly_right(abs(N - links_drawn(given)) <= 1 or links_with_plates_as_bars(given) == N)
    require(
        given._dof == F,
        "This is not the mobility that the rank test finds. Use Grübler's formula for the plane.",
    )
