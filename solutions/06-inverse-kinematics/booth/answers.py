"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics, model


# %% answer
def reach(robot, p):
    """Joint values within the limits that put the tip at p, or None."""
    ### BEGIN SOLUTION
    rng = np.random.default_rng(0)
    lower, upper = robot.limits.T
    for _ in range(40):
        q = rng.uniform(lower, upper)
        for _ in range(20):
            error = p - kinematics.forward(robot, q)[:3, 3]
            if np.linalg.norm(error) < 1e-4:
                return q
            J = kinematics.jacobian(robot, q, "geometric")[:3]
            damping_squared = 0.1 * error @ error + 1e-6
            step = J.T @ np.linalg.solve(J @ J.T + damping_squared * np.eye(3), error)
            q = np.clip(q + step, lower, upper)
    return None
    ### END SOLUTION


# %% right
def reach(robot, p):
    lower, upper = robot.limits.T
    guesses = np.random.default_rng(1).uniform(lower, upper, (80, robot.dof))
    for _ in range(20):
        errors = p - kinematics.forward(robot, guesses)[:, :3, 3]
        arrived = guesses[np.linalg.norm(errors, axis=1) < 1e-4]
        if len(arrived):
            return arrived[0]
        J = kinematics.jacobian(robot, guesses, "geometric")[:, :3]
        steps = kinematics.pseudoinverse(J, 0.03) @ errors[..., None]
        guesses = np.clip(guesses + steps[..., 0], lower, upper)
    return None


# %% wrong: gave up
def reach(robot, p):
    q = robot.limits.mean(axis=1)
    error = p - kinematics.forward(robot, q)[:3, 3]
    return q if np.linalg.norm(error) < 1e-4 else None


# %% wrong: misses the point
def reach(robot, p):
    return robot.limits.mean(axis=1)


# %% wrong: outside its limits
def reach(robot, p):
    return np.array([np.arctan2(p[1], p[0]), 2.5, 0])
