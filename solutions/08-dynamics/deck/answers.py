"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import model
from robolib.geometry import se3


# %% answer
def on_deck(robot, q, qd, qdd, V0, V0_dot, gravity):
    """The joint torques, and the deck's wrench on link 1 in the base frame."""
    ### BEGIN SOLUTION
    V, Vd, P, screws, wrenches = V0, V0_dot - np.r_[0, 0, 0, gravity], np.eye(4), [], []
    for i, S in enumerate(robot.screws):  # Everything is written in the base frame.
        screws.append(se3.adjoint(P) @ S)
        P = P @ se3.exp(S * q[i])
        V = V + screws[i] * qd[i]
        Vd = Vd + screws[i] * qdd[i] + se3.ad(V) @ screws[i] * qd[i]
        X = se3.adjoint(se3.inverse(P @ robot.link_frames[i]))
        G = X.T @ robot.inertias[i] @ X
        wrenches.append(G @ Vd - se3.ad(V).T @ G @ V)
    F = np.cumsum(wrenches[::-1], axis=0)[::-1]
    return np.sum(F * screws, axis=1), F[0]
    ### END SOLUTION


# %% right
def on_deck(robot, q, qd, qdd, V0, V0_dot, gravity):
    def beyond(i, parent, twist, rate):
        """The torques from joint i outwards, and the wrench that its parent link supplies."""
        if i == robot.dof:
            return [], np.zeros(6)
        frame, inertia = robot.link_frames[i], robot.inertias[i]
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
    V, Vd, parent, links = np.zeros(6), -np.r_[0, 0, 0, gravity], np.eye(4), []
    for i, (N, G) in enumerate(zip(robot.link_frames, robot.inertias)):
        A = se3.adjoint(se3.inverse(N)) @ robot.screws[i]
        X, parent = se3.adjoint(se3.exp(-A * q[i]) @ se3.inverse(N) @ parent), N
        V = X @ V + A * qd[i]
        Vd = X @ Vd + A * qdd[i] + se3.ad(V) @ A * qd[i]
        links.append((A, X, G @ Vd - se3.ad(V).T @ G @ V))
    F, tau = np.zeros(6), []
    for A, X, own in links[::-1]:
        tau, F = [A @ (F + own), *tau], X.T @ (F + own)
    return tau, F


# %% wrong: one step further
def on_deck(robot, q, qd, qdd, V0, V0_dot, gravity):
    return np.zeros(3), robot.inertias[0] @ -np.r_[0, 0, 0, gravity]
