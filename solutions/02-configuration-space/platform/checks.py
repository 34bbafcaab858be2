"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, part
from robolib.kinematics import mobility

from ..shared import counted, draw_leg, slab


def given(draw: Draw) -> dict[str, object]:
    spinning = ["SS", "SPS", "PSS", "RSS", "HSS"]
    plain = [
        "UPS",
        "RUS",
        "CRS",
        "CPS",
        "RRPS",
        "HUS",
        "CRRU",
        "RPS",
        "RRS",
        "UPU",
        "CRU",
        "HRS",
        "RRRU",
        "PRRU",
        "US",
        "CS",
    ]
    while True:
        spin = draw.integer(1, 3)
        legs = [draw.choice(spinning) for _ in range(spin)] + draw.sample(plain, draw.integer(2, 3))
        # What a leg alone would leave to the platform.
        leaves = [mobility.grubler(len(leg) + 1, leg) - (leg in spinning) for leg in legs]
        useful = 6 - sum(6 - count for count in leaves)
        if useful >= 1:
            return {"_legs": draw.sample(legs, len(legs)), "_useful": useful}


def figure(given: Given) -> Drawing:
    scene, count = viz.Scene2D(), len(given._legs)
    slab(scene, -0.6, 1.2 * count - 0.6, -0.18, "ground", "gray")
    slab(scene, -0.6, 1.2 * count - 0.6, 3.18, "platform", "green")
    for k, leg in enumerate(given._legs):
        bend = 0 if leg == "SPS" else 0.3
        draw_leg(
            scene, [[1.2 * k + bend * (j % 2), y] for j, y in enumerate(np.linspace(0, 3, len(leg)))], leg
        )
    return scene.figure(size=(6.8, 3.8))


def links_drawn(given: Given):
    return 2 + sum(len(leg) - 1 for leg in given._legs)


@part("The links")
def checks_links(given: Given, platform_links: object) -> None:
    N = links_drawn(given)
    slips = {"The ground and the platform are both links.": N - 1, "You counted only the legs.": N - 2}
    counted(
        platform_links,
        "platform_links",
        N,
        slips,
        "Count the blue bars between the circles, then the bodies that the legs connect.",
    )


@part("The mobility")
def checks_mobility(given: Given, platform_dof: object) -> None:
    N, joints = links_drawn(given), "".join(given._legs)
    F = mobility.grubler(N, joints)
    slips = {
        "The mobility counts every freedom, even those that do not move the platform.": given._useful,
        "This mechanism is spatial, so m = 6.": F - 3 * (N - 1 - len(joints)),
        "An H joint turns and slides together: it has one freedom.": F + joints.count("H"),
        "A C joint turns and slides independently: it has two freedoms.": F - joints.count("C"),
    }
    counted(
        platform_dof,
        "platform_dof",
        F,
        slips,
        "Count the joints, and add up their freedoms from the chapter's table.",
    )


@part("The platform's own freedoms")
def platform_own_freedoms(given: Given, useful_dof: object) -> None:
    counted(
        useful_dof,
        "useful_dof",
        given._useful,
        {},
        "Look for idle freedoms: which links can spin while the platform stays still?",
    )
