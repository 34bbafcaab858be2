"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import model
from robolib.geometry import se3


# %% answer
def on_deck(robot, q, qd, qdd, V0, V0_dot, gravity):
    """The joint torques, and the deck's wrench on link 1 in the base frame."""
    ### BEGIN SOLUTION
    # Everything is written in the base frame.
    V = V0
    V_dot = V0_dot - np.r_[0, 0, 0, gravity]
    moved = np.eye(4)
    screws = []
    wrenches = []
    for i, home_screw in enumerate(robot.screws):
        screw = se3.adjoint(moved) @ home_screw
        moved = moved @ se3.exp(home_screw * q[i])
        V = V + screw * qd[i]
        V_dot = V_dot + screw * qdd[i] + se3.ad(V) @ screw * qd[i]
        X = se3.adjoint(se3.inverse(moved @ robot.link_frames[i]))
        G = X.T @ robot.inertias[i] @ X
        screws.append(screw)
        wrenches.append(G @ V_dot - se3.ad(V).T @ G @ V)
    through_joints = np.cumsum(wrenches[::-1], axis=0)[::-1]
    return np.sum(through_joints * screws, axis=1), through_joints[0]
    ### END SOLUTION


# %% right
def on_deck(robot, q, qd, qdd, V0, V0_dot, gravity):
    def beyond(i, parent, twist, rate):
        """The torques from joint i outwards, and the wrench that its parent link supplies."""
        if i == robot.dof:
            return [], np.zeros(6)
        frame = robot.link_frames[i]
        inertia = robot.inertias[i]
        axis = np.linalg.solve(se3.adjoint(frame), robot.screws[i])
        down = se3.adjoint(np.linalg.solve(frame @ se3.exp(axis * q[i]), parent))
        twist = down @ twist + axis * qd[i]
        rate = down @ rate + axis * qdd[i] - se3.ad(axis * qd[i]) @ twist
        torques, load = beyond(i + 1, frame, twist, rate)
        load = load + inertia @ rate - (inertia @ twist) @ se3.ad(twist)
        return [load @ axis, *torques], load @ down

    return beyond(0, np.eye(4), V0, V0_dot - np.r_[0, 0, 0, gravity])


# %% wrong: Start the outward sweep
def on_deck(robot, q, qd, qdd, V0, V0_dot, gravity):
    V = np.zeros(6)
    V_dot = -np.r_[0, 0, 0, gravity]
    parent = np.eye(4)
    links = []
    for i, (N, G) in enumerate(zip(robot.link_frames, robot.inertias, strict=True)):
        A = se3.adjoint(se3.inverse(N)) @ robot.screws[i]
        X = se3.adjoint(se3.exp(-A * q[i]) @ se3.inverse(N) @ parent)
        V = X @ V + A * qd[i]
        V_dot = X @ V_dot + A * qdd[i] + se3.ad(V) @ A * qd[i]
        links.append((A, X, G @ V_dot - se3.ad(V).T @ G @ V))
        parent = N
    F = np.zeros(6)
    tau = []
    for A, X, own in reversed(links):
        tau.insert(0, A @ (F + own))
        F = X.T @ (F + own)
    return tau, F


# %% wrong: one step further
def on_deck(robot, q, qd, qdd, V0, V0_dot, gravity):
    V = V0
    V_dot = V0_dot - np.r_[0, 0, 0, gravity]
    parent = np.eye(4)
    links = []
    for i, (N, G) in enumerate(zip(robot.link_frames, robot.inertias, strict=True)):
        A = se3.adjoint(se3.inverse(N)) @ robot.screws[i]
        X = se3.adjoint(se3.exp(-A * q[i]) @ se3.inverse(N) @ parent)
        V = X @ V + A * qd[i]
        V_dot = X @ V_dot + A * qdd[i] + se3.ad(V) @ A * qd[i]
        links.append((A, X, G @ V_dot - se3.ad(V).T @ G @ V))
        parent = N
    passed_on = np.zeros(6)
    tau = []
    for A, X, own in reversed(links):
        F = passed_on + own
        tau.insert(0, A @ F)
        passed_on = X.T @ F
    return tau, F
