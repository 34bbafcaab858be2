"""The book's last task: a mecanum base with a five-joint arm picks a cube up and puts it down elsewhere.

A *state* is (φ, x, y, θ₁ … θ₅). A *command* is four wheel speeds and five joint rates, in rad/s. A cube on
the floor is given as (φ, x, y), and its edge is ``CUBE_EDGE`` metres long. The hand's z axis runs along its
fingers, which close along its y axis.

>>> robot, cube, goal = porter(), [0, 1.2, 0], [-1, 1.2, -0.8]
>>> start = [0, 0, 0, *robot.rest]
>>> reference = pick_and_place(hand_pose(robot, start), cube, goal)
>>> simulate(robot, reference, start=start, cube=cube, goal=goal).success
True
"""

from robolib.mobile.capstone._control import control, rate_bounds, resolve, tracking_twist
from robolib.mobile.capstone._cube import CUBE_EDGE, cube_pose, grasp, holds
from robolib.mobile.capstone._porter import Porter, hand_pose, porter, step
from robolib.mobile.capstone._reference import Reference, pick_and_place
from robolib.mobile.capstone._simulate import Mission, simulate

__all__ = [
    "CUBE_EDGE",
    "Mission",
    "Porter",
    "Reference",
    "control",
    "cube_pose",
    "grasp",
    "hand_pose",
    "holds",
    "pick_and_place",
    "porter",
    "rate_bounds",
    "resolve",
    "simulate",
    "step",
    "tracking_twist",
]
