"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import trajectory
from robolib.geometry import se3, so3
from robolib.mobile import capstone

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

tour = Given(**given(Draw("example")))


# %% answer
def make_route(T_start, T_pick, T_place):
    """The hand's poses, 0.1 s apart, and for each whether the gripper is told to close."""
    ### BEGIN SOLUTION
    up = se3.make(p=[0, 0, tour.height])
    stops = [up @ T_pick, T_pick, T_pick, up @ T_pick, up @ T_place, T_place, T_place, up @ T_place]
    orders = [False, False, True, True, True, True, False, False]
    poses = [T_start]
    closed = [False]
    for there, order in zip(stops, orders, strict=True):
        here = poses[-1]
        distance = np.linalg.norm(there[:3, 3] - here[:3, 3])
        angle = so3.distance(here[:3, :3], there[:3, :3])
        seconds = max(1, 15 / 8 * distance / tour.speed, 15 / 8 * angle / tour.turn_rate)
        ticks = int(np.ceil(10 * seconds))
        s = trajectory.quintic(0, 1, ticks)(np.arange(1, ticks + 1)).position
        poses.extend(trajectory.decoupled_path(here, there)(s).position)
        closed += [order] * ticks
    return np.array(poses), closed
    ### END SOLUTION


# %% right
def make_route(T_start, T_pick, T_place):
    up = se3.make(p=[0, 0, 0.12])
    stops = [T_start, up @ T_pick, T_pick, T_pick, up @ T_pick, up @ T_place, T_place, T_place]
    poses = []
    closed = []
    for leg, order in enumerate([0, 0, 1, 1, 1, 1, 0]):
        here, there = stops[leg : leg + 2]
        turn = so3.log(here[:3, :3].T @ there[:3, :3])
        shift = there[:3, 3] - here[:3, 3]
        ticks = 12 + int(16 * max(np.linalg.norm(shift) / tour.speed, np.linalg.norm(turn) / tour.turn_rate))
        s = (1 - np.cos(np.linspace(0, np.pi, ticks)))[:, None] / 2
        poses += list(se3.make(here[:3, :3] @ so3.exp(s * turn), here[:3, 3] + s * shift))
        closed += [order] * ticks
    return poses, closed


# %% wrong: too low
def make_route(T_start, T_pick, T_place):
    s = trajectory.quintic(0, 1, 110)(np.arange(120)).position
    approach = trajectory.decoupled_path(T_start, T_pick)(s).position
    carry = trajectory.decoupled_path(T_pick, T_place)(s).position
    return np.concatenate([approach, carry]), [110 <= tick < 235 for tick in range(240)]


# %% wrong: should go to both
def make_route(T_start, T_pick, T_place):
    return [T_start, T_start], [True, True]


# %% wrong: write the algorithm yourself
def make_route(T_start, T_pick, T_place):
    route = capstone.pick_and_place(T_start, tour.cube, tour.goal)
    return route.poses, route.closed
