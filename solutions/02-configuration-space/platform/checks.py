"""A platform on legs of several kinds. The counts must match the drawing and the library's mobility."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, part
from robolib.kinematics import mobility

from ..shared import Slips, draw_leg, draw_slab, require_count, require_links_nearly_right, whole

SPINNING_LEGS = ["SS", "SPS", "PSS", "RSS", "HSS"]
PLAIN_LEGS = [
    *("UPS", "RUS", "CRS", "CPS", "RRPS", "HUS", "CRRU", "RPS"),
    *("RRS", "UPU", "CRU", "HRS", "RRRU", "PRRU", "US", "CS"),
]


def freedoms_taken_by(leg: str) -> int:
    """How many of its six freedoms a platform would lose to this leg alone."""
    left = mobility.grubler(len(leg) + 1, leg)
    if leg in SPINNING_LEGS:
        left -= 1
    return 6 - left


def given(draw: Draw) -> dict[str, object]:
    while True:
        spinning = [draw.choice(SPINNING_LEGS) for _ in range(draw.integer(1, 3))]
        plain = draw.sample(PLAIN_LEGS, draw.integer(2, 3))
        legs = spinning + plain
        useful = 6 - sum(freedoms_taken_by(leg) for leg in legs)
        if useful >= 1:
            return {"_legs": draw.sample(legs, len(legs)), "_useful": useful}


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D()
    draw_slab(scene, len(given._legs), -0.18, "ground", "gray")
    draw_slab(scene, len(given._legs), 3.18, "platform", "green")
    for place, leg in enumerate(given._legs):
        bend = 0 if leg == "SPS" else 0.3
        heights = np.linspace(0, 3, len(leg))
        points = [[1.2 * place + bend * (joint % 2), y] for joint, y in enumerate(heights)]
        draw_leg(scene, points, leg)
    return scene.figure(size=(6.8, 3.8))


def links_drawn(given: Given) -> int:
    return 2 + sum(len(leg) - 1 for leg in given._legs)


def require_counted_links(given: Given, platform_links: object) -> None:
    require_links_nearly_right(abs(whole(platform_links, "platform_links") - links_drawn(given)) <= 1)


@part("The links")
def links(given: Given, platform_links: object) -> None:
    N = links_drawn(given)
    slips: Slips = {
        "One link is missing. The ground and the platform are both links.": N - 1,
        "This is the number of links in the legs alone.": N - 2,
    }
    otherwise = "This is not the number of links. Count the blue bars, then the bodies that the legs connect."
    require_count(whole(platform_links, "platform_links"), N, slips, otherwise)


@part("The mobility")
def whole_mobility(given: Given, platform_links: object, platform_dof: object) -> None:
    found = whole(platform_dof, "platform_dof")
    require_counted_links(given, platform_links)
    N = links_drawn(given)
    joints = "".join(given._legs)
    F = mobility.grubler(N, joints)
    loops = len(joints) - N + 1
    slips: Slips = {
        "This is the platform's share. The mobility counts idle freedoms too.": given._useful,
        "This is what m = 3 gives, but the mechanism is spatial.": F + 3 * loops,
        "This is what two freedoms for an H joint give. It turns and slides together.": F + joints.count("H"),
        "This is what one freedom for a C joint gives. It turns and slides independently.": F
        - joints.count("C"),
    }
    otherwise = (
        "This is not the mobility. Count the joints, and add up their freedoms, for Grübler's formula."
    )
    require_count(found, F, slips, otherwise)


@part("The platform's own freedoms")
def own_freedoms(given: Given, platform_links: object, useful_dof: object) -> None:
    found = whole(useful_dof, "useful_dof")
    require_counted_links(given, platform_links)
    F = mobility.grubler(links_drawn(given), "".join(given._legs))
    slips: Slips = {"This is the whole mobility, idle freedoms and all.": F}
    otherwise = "The platform does not have this many freedoms. Which links can spin while it stays still?"
    require_count(found, given._useful, slips, otherwise)
