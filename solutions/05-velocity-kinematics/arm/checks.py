"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics
from robolib.checks import Draw, Drawing, Given, close, expect, part, require

from ..shared import columns, drawn, layout, schematic


def given(draw: Draw) -> dict[str, object]:
    shape = layout(draw, ["zzyxy RRPR zyxz", "zyzyx RPRR zzxz", "zzyzy RRRP zxxy", "zzyzy RRPR zxzx"])
    q = np.array([draw.sign() * np.pi / 2, 0, 0, 0])
    q[shape["_kinds"].index("R", 1)] = draw.sign() * np.pi / 2
    q[shape["_kinds"].index("P")] = draw.uniform(0.1, 0.3, step=0.05)
    return {"q": q, **shape}


def figure(given: Given) -> Drawing:
    return schematic(given, dimensions=True).figure(size=(8, 5.6))


def compare(given: Given, J, frame, name, joints):
    J, robot = columns(J, 4, name), drawn(given)
    truth, home = (kinematics.jacobian(robot, q, frame) for q in (given.q, np.zeros(4)))
    other = np.roll(
        kinematics.jacobian(robot, given.q, "space" if frame == "geometric" else "geometric"), 3, axis=0
    )
    linear = np.repeat([1, 0] if frame == "geometric" else [0, 1], 3)
    require(
        not close(J, home), f"{name} belongs to the home position. Carry each axis to where it is at arm.q."
    )
    require(
        not close(J, other),
        f"{name} gives the velocity of the wrong point: J_space describes the point at the origin, and J_geometric the tip.",
    )
    for i in joints:
        if given._kinds[i] == "P":
            otherwise = (
                f"Joint {i + 1} slides: it turns nothing, and moves every point along its present direction."
            )
        elif close(J[:, i] * (1 - linear), truth[:, i] * (1 - linear)):
            otherwise = f"In {name}, joint {i + 1} has the right direction and the wrong linear part. Where are its axis and the tip, now that the joints have moved?"
        else:
            otherwise = (
                f"In {name}, joint {i + 1} has the wrong direction. Turn its arrow with the joints before it."
            )
        repairs = {
            f"The two halves of {name} are in the wrong order.": lambda column: np.roll(column, 3),
            f"In {name}, joint {i + 1} moves against its arrow.": np.negative,
            f"In {name}, the cross product of joint {i + 1} is the wrong way round.": lambda column: (
                column * (1 - 2 * linear)
            ),
        }
        expect(J[:, i], lambda column: close(column, truth[:, i]), repairs, otherwise=otherwise)


for joints, title in [((0, 1), "joints 1 and 2"), ((2,), "joint 3"), ((3,), "joint 4")]:

    @part(f"Space Jacobian, {title}")
    def space_jacobian(given: Given, J_space: object, joints=joints) -> None:
        compare(given, J_space, "space", "J_space", joints)


for joints, title in [((0, 1), "joints 1 and 2"), ((2, 3), "joints 3 and 4")]:

    @part(f"Geometric Jacobian, {title}")
    def geometric_jacobian(given: Given, J_geometric: object, joints=joints) -> None:
        compare(given, J_geometric, "geometric", "J_geometric", joints)


def picture(given: Given, J_space: object) -> Drawing:
    scene = schematic(given, given.q, "The tip's velocity by each column of J_space", frames=("s", None))
    tip = kinematics.forward(drawn(given), given.q)[:3, 3]
    for joint, (column, color) in enumerate(
        zip(columns(J_space, 4, "J_space").T, ["orange", "green", "blue", "red"]), 1
    ):
        scene.vector(tip, 0.4 * (column[3:] + np.cross(column[:3], tip)), f"$J_{joint}$", color=color)
    return scene.figure(size=(6, 4.6))
