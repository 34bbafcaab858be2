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
    ...
    ### BEGIN SOLUTION
    theta, scale = state[3:], np.repeat([10.0, 1.0], [4, 5])
    V = capstone.tracking_twist(capstone.hand_pose(porter, state), T_sd, V_d, 4)
    J = mobile.manipulator_jacobian(porter.base, porter.arm, theta)
    liked = np.r_[np.zeros(4), porter.rest - theta]
    low, high = np.clip(
        (porter.arm.limits + [0.05, -0.05] - theta[:, None]) / 0.25, [-np.inf, 0], [0, np.inf]
    ).T
    while True:
        A = J * scale
        u = liked + scale * (A.T @ np.linalg.solve(A @ A.T + 0.02**2 * np.eye(6), V - J @ liked))
        allowed = np.r_[u[:4], np.clip(u[4:], low, high)]
        worst = abs(u - allowed).argmax()
        if u[worst] == allowed[worst]:
            return u / max(1, abs(u / porter.speed_limits).max())
        liked[worst], scale[worst] = allowed[worst], 0


plan = capstone.pick_and_place(
    capstone.hand_pose(porter, [0, 0, 0, *porter.rest]), mission.cube, mission.goal
)
route = plan.poses, plan.closed
### END SOLUTION

# %% right
porter = capstone.porter(**mission.dimensions)
plan = capstone.pick_and_place(
    capstone.hand_pose(porter, [0, 0, 0, *porter.rest]), mission.cube, mission.goal, tilt=0.6, speed=0.5
)
route = list(plan.poses), plan.closed.tolist()


def controller(state, T_sd, V_d):
    top = porter.speed_limits
    J = mobile.manipulator_jacobian(porter.base, porter.arm, state[3:]) * top
    inverse, E = np.linalg.pinv(J), np.linalg.solve(capstone.hand_pose(porter, state), T_sd)
    z = inverse @ (se3.adjoint(E) @ V_d + 2.5 * se3.log(E)) + (np.eye(9) - inverse @ J) @ (
        np.r_[0, 0, 0, 0, 2 * (porter.rest - state[3:])] / top
    )
    return top * z / max(1, abs(z).max())


# %% wrong: hit its stop
porter = capstone.porter(**mission.dimensions)
plan = capstone.pick_and_place(
    capstone.hand_pose(porter, [0, 0, 0, *porter.rest]), mission.cube, mission.goal
)
route = plan.poses[:60], plan.closed[:60]


def controller(state, T_sd, V_d):
    V = capstone.tracking_twist(capstone.hand_pose(porter, state), T_sd, V_d)
    return np.linalg.pinv(mobile.manipulator_jacobian(porter.base, porter.arm, state[3:])) @ V


# %% wrong: write the algorithm yourself
from functools import partial

porter = capstone.porter(**mission.dimensions)
plan = capstone.pick_and_place(
    capstone.hand_pose(porter, [0, 0, 0, *porter.rest]), mission.cube, mission.goal
)
route, controller = (plan.poses, plan.closed), partial(capstone.control, porter)
