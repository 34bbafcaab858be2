"""A legged robot's freedoms, compared with the library's count when each contact is taken as a joint."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, part
from robolib.kinematics import mobility

from ..shared import Slips, draw_leg, draw_slab, require_count, whole

LEGS = ["UR", "URR", "SR", "RRR", "UP", "SRR", "RRP", "SU"]
SURFACE_COLORS = {"rock": "gray", "ice": "sky"}


def given(draw: Draw) -> dict[str, object]:
    feet = ["rock", "ice", "raised"]
    for _ in range(draw.integer(1, 3)):
        feet.append(draw.choice(["rock", "rock", "ice"]))
    return {"_feet": draw.sample(feet, len(feet)), "_legs": [draw.choice(LEGS) for _ in feet]}


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D()
    draw_slab(scene, len(given._legs), 3.18, "body", "green")
    for place, (leg, foot) in enumerate(zip(given._legs, given._feet, strict=True)):
        foot_height = 0.7 if foot == "raised" else 0
        heights = np.linspace(3, foot_height, len(leg) + 1)
        points = [[1.2 * place + 0.3 * (joint % 2), y] for joint, y in enumerate(heights)]
        draw_leg(scene, points, leg)
        scene.point(points[-1], color="ink")
        below_foot = [points[-1][0], foot_height - 0.22]
        scene.label(foot, below_foot, offset=[0, 0])
        if foot in SURFACE_COLORS:
            scene.rectangle([0.8, 0.44], below_foot, color=SURFACE_COLORS[foot], layer="back")
    return scene.figure(size=(6.8, 3.8))


def mobility_with(given: Given, **contact_freedoms: int) -> int:
    """The mobility when each named kind of foot is a joint to the ground, with so many freedoms."""
    joints = list("".join(given._legs))
    contacts = [contact_freedoms[foot] for foot in given._feet if foot in contact_freedoms]
    return mobility.grubler(len(joints) + 2, [*joints, *contacts])


@part("In the air")
def in_the_air(given: Given, flight_dof: object) -> None:
    F = mobility_with(given)
    slips: Slips = {"These are the joints' freedoms alone. The body itself is free to move too.": F - 6}
    otherwise = "This is not the number of freedoms in the air. Count those of the body and of every joint."
    require_count(whole(flight_dof, "flight_dof"), F, slips, otherwise)


@part("On the ground")
def on_the_ground(given: Given, stance_dof: object) -> None:
    F = mobility_with(given, rock=3, ice=5)
    ice_grips = mobility_with(given, rock=3, ice=3)
    ice_is_free = mobility_with(given, rock=3)
    raised_grips = mobility_with(given, rock=3, ice=5, raised=3)
    slips: Slips = {
        "This is the count if the feet on ice grip. They can slide.": ice_grips,
        "This is the count if the feet on ice are free. They can neither sink nor lift.": ice_is_free,
        "This is the count if the raised foot is held. It imposes no constraint.": raised_grips,
        "Your count is six short. Start from the whole robot in the air, body and all.": F - 6,
    }
    otherwise = (
        "This is not the number of freedoms on the ground. "
        "For each foot, ask how many of its point's coordinates are held."
    )
    require_count(whole(stance_dof, "stance_dof"), F, slips, otherwise)
