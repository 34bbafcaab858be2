"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import kinematics, model

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

booth = Given(**given(Draw("example")))


# %% answer
def reach(robot, p):
    """Joint values within the limits that put the tip at p, or None."""
    ### BEGIN SOLUTION
    rng, (lower, upper) = np.random.default_rng(0), robot.limits.T
    for _ in range(40):
        q = rng.uniform(lower, upper)
        for _ in range(20):
            e = p - kinematics.forward(robot, q)[:3, 3]
            if np.linalg.norm(e) < 1e-4:
                return q
            J = kinematics.jacobian(robot, q, "geometric")[:3]
            q = np.clip(
                q + J.T @ np.linalg.solve(J @ J.T + (0.1 * e @ e + 1e-6) * np.eye(3), e), lower, upper
            )
    return None
    ### END SOLUTION


# %% right
def reach(robot, p):
    guesses = np.random.default_rng(1).uniform(*robot.limits.T, (80, robot.dof))
    for _ in range(20):
        e = p - kinematics.forward(robot, guesses)[:, :3, 3]
        J = kinematics.jacobian(robot, guesses, "geometric")[:, :3]
        best = guesses[np.linalg.norm(e, axis=1) < 1e-4]
        if len(best):
            return best[0]
        guesses = np.clip(
            guesses + (kinematics.pseudoinverse(J, 0.03) @ e[..., None])[..., 0], *robot.limits.T
        )


# %% wrong: gave up
def reach(robot, p):
    return None


# %% wrong: misses the point
def reach(robot, p):
    return robot.limits.mean(axis=1)
