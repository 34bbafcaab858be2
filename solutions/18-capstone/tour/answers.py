"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import trajectory, viz
from robolib.geometry import se3, so3
from robolib.mobile import capstone

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

tour = Given(**given(Draw("example")))


# %% answer
def make_route(T_start, T_pick, T_place):
    ...
    ### BEGIN SOLUTION
    up = se3.make(p=[0, 0, tour.height])
    stops = [up @ T_pick, T_pick, T_pick, up @ T_pick, up @ T_place, T_place, T_place, up @ T_place]
    poses, closed = [T_start], [False]
    for there, shut in zip(stops, [False, False, True, True, True, True, False, False]):
        here = poses[-1]
        distance, angle = (
            np.linalg.norm(there[:3, 3] - here[:3, 3]),
            so3.distance(here[:3, :3], there[:3, :3]),
        )
        ticks = int(np.ceil(10 * max(1, 15 / 8 * distance / tour.speed, 15 / 8 * angle / tour.turn_rate)))
        s = trajectory.quintic(0, 1, ticks)(np.arange(1, ticks + 1)).position
        poses.extend(trajectory.decoupled_path(here, there)(s).position)
        closed += [shut] * ticks
    return np.array(poses), closed
    ### END SOLUTION


# %% right
def make_route(T_start, T_pick, T_place):
    above = lambda T: se3.make(T[:3, :3], T[:3, 3] + [0, 0, 0.12])
    stops = [T_start, above(T_pick), T_pick, T_pick, above(T_pick), above(T_place), T_place, T_place]
    poses, closed = [], []
    for k, (A, Z) in enumerate(zip(stops, stops[1:])):
        w, d = so3.log(A[:3, :3].T @ Z[:3, :3]), Z[:3, 3] - A[:3, 3]
        n = 12 + int(16 * max(np.linalg.norm(d) / tour.speed, np.linalg.norm(w) / tour.turn_rate))
        s = (1 - np.cos(np.linspace(0, np.pi, n)))[:, None] / 2
        poses += list(se3.make(A[:3, :3] @ so3.exp(s * w), A[:3, 3] + s * d))
        closed += [int(2 <= k <= 5)] * n
    return poses, closed


# %% wrong: too low
def make_route(T_start, T_pick, T_place):
    s = trajectory.quintic(0, 1, 110)(np.arange(120)).position
    legs = [trajectory.decoupled_path(A, Z)(s).position for A, Z in [(T_start, T_pick), (T_pick, T_place)]]
    return np.concatenate(legs), [110 <= k < 235 for k in range(240)]


# %% wrong: write the algorithm yourself
def make_route(T_start, T_pick, T_place):
    route = capstone.pick_and_place(T_start, tour.cube, tour.goal)
    return route.poses, route.closed
