"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics, mobile, viz
from robolib.geometry import se3, so3
from robolib.mobile import capstone

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

mission = Given(**given(Draw("example")))

# %% answer
porter = capstone.porter(**mission.dimensions)
route = ...


def controller(state, T_sd, V_d):
    """The nine speeds for one tick."""
    ### BEGIN SOLUTION
    theta = state[3:]
    V = capstone.tracking_twist(capstone.hand_pose(porter, state), T_sd, V_d, 4)
    J = mobile.manipulator_jacobian(porter.base, porter.arm, theta)
    scale = np.repeat([10.0, 1.0], [4, 5])
    liked = np.concatenate([np.zeros(4), porter.rest - theta])
    low = np.minimum((porter.arm.limits[:, 0] + 0.05 - theta) / 0.25, 0)
    high = np.maximum((porter.arm.limits[:, 1] - 0.05 - theta) / 0.25, 0)
    while True:
        A = J * scale
        u = liked + scale * (A.T @ np.linalg.solve(A @ A.T + 0.02**2 * np.eye(6), V - J @ liked))
        allowed = np.concatenate([u[:4], np.clip(u[4:], low, high)])
        worst = np.abs(u - allowed).argmax()
        if u[worst] == allowed[worst]:
            return u / max(1, np.abs(u / porter.speed_limits).max())
        liked[worst] = allowed[worst]
        scale[worst] = 0


T_dock = capstone.hand_pose(porter, [0, 0, 0, *porter.rest])
plan = capstone.pick_and_place(T_dock, mission.cube, mission.goal)
route = plan.poses, plan.closed
### END SOLUTION

# %% right
porter = capstone.porter(**mission.dimensions)
T_dock = capstone.hand_pose(porter, [0, 0, 0, *porter.rest])
plan = capstone.pick_and_place(T_dock, mission.cube, mission.goal, tilt=0.6, speed=0.5)
route = list(plan.poses), plan.closed.tolist()


def controller(state, T_sd, V_d):
    top = porter.speed_limits
    J = mobile.manipulator_jacobian(porter.base, porter.arm, state[3:]) * top
    inverse = np.linalg.pinv(J)
    T_ed = np.linalg.solve(capstone.hand_pose(porter, state), T_sd)
    V = se3.adjoint(T_ed) @ V_d + 2.5 * se3.log(T_ed)
    posture = np.concatenate([np.zeros(4), 2 * (porter.rest - state[3:])]) / top
    loads = inverse @ V + (np.eye(9) - inverse @ J) @ posture
    return top * loads / max(1, np.abs(loads).max())


# %% wrong: hit its stop
porter = capstone.porter(**mission.dimensions)
T_dock = capstone.hand_pose(porter, [0, 0, 0, *porter.rest])
plan = capstone.pick_and_place(T_dock, mission.cube, mission.goal)
route = plan.poses[:60], plan.closed[:60]


def controller(state, T_sd, V_d):
    V = capstone.tracking_twist(capstone.hand_pose(porter, state), T_sd, V_d)
    return np.linalg.pinv(mobile.manipulator_jacobian(porter.base, porter.arm, state[3:])) @ V


# %% wrong: write the algorithm yourself
from functools import partial

porter = capstone.porter(**mission.dimensions)
T_dock = capstone.hand_pose(porter, [0, 0, 0, *porter.rest])
plan = capstone.pick_and_place(T_dock, mission.cube, mission.goal)
route = plan.poses, plan.closed
controller = partial(capstone.control, porter)
