"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, part
from robolib.kinematics import mobility

from ..shared import counted, draw_leg, slab


def given(draw: Draw) -> dict[str, object]:
    feet = ["rock", "ice", "raised"] + [
        draw.choice(["rock", "rock", "ice"]) for _ in range(draw.integer(1, 3))
    ]
    return {
        "_feet": draw.sample(feet, len(feet)),
        "_legs": [draw.choice(["UR", "URR", "SR", "RRR", "UP", "SRR", "RRP", "SU"]) for _ in feet],
    }


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D()
    slab(scene, -0.6, 1.2 * len(given._legs) - 0.6, 3.18, "body", "green")
    for k, (leg, foot) in enumerate(zip(given._legs, given._feet)):
        heights = np.linspace(3, 0.7 if foot == "raised" else 0, len(leg) + 1)
        points = [[1.2 * k + 0.3 * (j % 2), y] for j, y in enumerate(heights)]
        draw_leg(scene, points, leg)
        scene.point(points[-1], color="ink").label(
            foot, [points[-1][0], 0.35 if foot == "raised" else -0.22], offset=[0, 0]
        )
        if foot != "raised":
            scene.rectangle(
                [0.8, 0.4], [points[-1][0], -0.2], color="gray" if foot == "rock" else "sky", layer="back"
            )
    return scene.figure(size=(6.8, 3.8))


def mobility_with(given: Given, **contacts):
    joints = list("".join(given._legs))
    return mobility.grubler(
        len(joints) + 2, joints + [contacts[foot] for foot in given._feet if foot in contacts]
    )


@part("In the air")
def in_air(given: Given, flight_dof: object) -> None:
    F = mobility_with(given)
    counted(
        flight_dof,
        "flight_dof",
        F,
        {"The body itself is free to move too.": F - 6},
        "Add up the joints' freedoms, and remember the body.",
    )


@part("On the ground")
def on_ground(given: Given, stance_dof: object) -> None:
    slips = {
        "You let the feet on ice grip. They can slide.": mobility_with(given, rock=3, ice=3),
        "A foot on ice is still constrained: it can neither sink nor lift.": mobility_with(given, rock=3),
        "A raised foot imposes no constraint.": mobility_with(given, rock=3, ice=5, raised=3),
        "Your count is six short. Start from the whole robot in the air, body and all.": mobility_with(
            given, rock=3, ice=5
        )
        - 6,
    }
    counted(
        stance_dof,
        "stance_dof",
        mobility_with(given, rock=3, ice=5),
        slips,
        "For each foot, ask how many of its point's coordinates are held.",
    )
