"""A planar RPR mechanism. A pose of the tip is right if taking the joints back to zero brings it home."""

from dataclasses import dataclass, replace

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Function, Given, array, close, expect, part, require
from robolib.geometry import screw, se3, so3


def given(draw: Draw) -> dict[str, object]:
    L1 = draw.uniform(0.6, 0.9, step=0.05)
    L2 = draw.uniform(0.3, 0.55, step=0.05)
    e = draw.uniform(0.15, 0.3, step=0.05)
    q1 = draw.uniform(0.4, 1.2, step=0.05)
    q2 = draw.uniform(0.1, 0.4, step=0.05)
    q3 = draw.sign() * draw.uniform(0.5, 1.3, step=0.05)
    return {"L1": L1, "L2": L2, "e": e, "q": np.array([q1, q2, q3])}


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D()
    scene.frame("s", 0.25, labels=False)
    scene.arc(0.4, 0.45, "$q_1$", color="purple")

    boom = scene.rotate("z", 0.45)
    boom.line([[0, 0], [0, 0.25], [1.2, 0.25]], color="link", width=6)
    boom.rectangle([0.22, 0.1], [0.6, 0.25], color="joint", fill=1)
    boom.line([[0, 0], [0.55, 0]], dash=True, color="gray", width=1)
    boom.line([[1.2, 0.25], [1.6, 0.25]], dash=True, color="gray", width=1)
    boom.dimension([0, 0], [0, 0.25], "$e$", [-0.15, 0])
    boom.dimension([0, 0.25], [1.2, 0.25], "$L_1 + q_2$", [0, 0.17])

    elbow = boom.at([1.2, 0.25, 0])
    elbow.arc(0.28, 0.6, "$q_3$", color="purple")
    forearm = elbow.rotate("z", 0.6)
    forearm.line([[0, 0], [0.5, 0]], color="link", width=6)
    forearm.label("$L_2$", [0.25, 0.11])
    forearm.point([0.5, 0], "tip")

    for joint in (scene, elbow):
        joint.circle(0.04, color="joint", fill=1)
    return scene.figure(size=(5, 3.8))


@dataclass(frozen=True)
class Boom:
    L1: float
    L2: float
    e: float
    q: Array

    def taken_home(self, tip_pose: Array) -> Array:
        """Where a frame on the forearm goes when the joints return to zero, the first joint first."""
        x, y, phi = tip_pose
        T = se3.make(so3.rot_z(phi), [x, y, 0])
        axes = [
            screw.to_twist([0, 0, 0], [0, 0, 1]),
            screw.to_twist([0, 0, 0], [1, 0, 0], np.inf),
            screw.to_twist([self.L1, self.e, 0], [0, 0, 1]),
        ]
        for axis, value in zip(axes, self.q, strict=True):
            T = se3.exp(-value * axis) @ T
        return T

    def has_tip_at(self, tip_pose: Array) -> bool:
        return close(self.taken_home(tip_pose)[:2, 3], [self.L1 + self.L2, self.e], 3e-3)


def without_offset(boom: Boom) -> Boom:
    return replace(boom, e=0.0)


def offset_mirrored(boom: Boom) -> Boom:
    return replace(boom, e=-boom.e)


def forearm_from_the_x_axis(boom: Boom) -> Boom:
    return replace(boom, q=boom.q - [0, 0, boom.q[0]])


def read_as_degrees(boom: Boom) -> Boom:
    return replace(boom, q=boom.q * [np.pi / 180, 1, np.pi / 180])


MISREADINGS: dict[str, Function] = {
    "You left out the sideways offset e.": without_offset,
    "The offset e is on the wrong side of the boom.": offset_mirrored,
    "q3 is measured from the boom, so the forearm's direction is a sum of angles.": forearm_from_the_x_axis,
    "The angles are in radians, and you used them as degrees.": read_as_degrees,
}


@part("The position", weight=3)
def position(given: Given, tip_pose: object) -> None:
    pose = array(tip_pose, (3,), "tip_pose")
    expect(
        Boom(given.L1, given.L2, given.e, given.q),
        lambda boom: boom.has_tip_at(pose),
        MISREADINGS,
        otherwise="The tip is not there. Walk from the pivot to the tip, adding one vector at a time.",
    )


@part("The heading")
def heading(given: Given, tip_pose: object) -> None:
    boom = Boom(given.L1, given.L2, given.e, given.q)
    at_home = boom.taken_home(array(tip_pose, (3,), "tip_pose"))
    require(
        close(at_home[:3, :3], np.eye(3)),
        "The forearm does not point this way. The heading is its angle from the x axis, in radians.",
    )


def picture(given: Given, tip_pose: object) -> Drawing:
    x, y, phi = array(tip_pose, (3,), "tip_pose")
    scene = viz.Scene2D("The boom at your joint values")
    scene.frame("s", 0.2, labels=False)
    boom = scene.rotate("z", given.q[0])
    elbow = [given.L1 + given.q[1], given.e, 0]
    boom.line([[0, 0, 0], [0, given.e, 0], elbow], color="link", width=6)
    forearm = boom.at(elbow).rotate("z", given.q[2])
    forearm.line([[0, 0], [given.L2, 0]], color="link", width=6)
    boom.points([[0, 0, 0], elbow], color="joint", size=5)
    yours = scene.planar(x, y, phi)
    yours.point(color="red")
    yours.vector([0, 0], [0.25, 0], color="red", legend="your tip and heading")
    return scene.figure(size=(5, 4))
