"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def all_rates(H, active, active_rates):
    """Every joint's speed, or None at an actuator singularity."""
    ### BEGIN SOLUTION
    passive = [j for j in range(H.shape[1]) if j not in active]
    if np.linalg.matrix_rank(H[:, passive], 1e-8) < len(passive):
        return None
    speeds = np.zeros(H.shape[1])
    speeds[active] = active_rates
    speeds[passive] = -np.linalg.pinv(H[:, passive]) @ H[:, active] @ active_rates
    return speeds
    ### END SOLUTION


# %% right
def all_rates(H, active, active_rates):
    A = np.vstack([H, np.eye(H.shape[1])[active]])
    speeds, _, _, sigma = np.linalg.lstsq(A, np.r_[np.zeros(len(H)), active_rates], rcond=None)
    return list(speeds) if sigma.min() > 1e-8 else None


# %% wrong: wrong sign
def all_rates(H, active, active_rates):
    return (
        np.linalg.pinv(
            np.vstack([H * np.where(np.isin(range(H.shape[1]), active), -1, 1), np.eye(H.shape[1])[active]])
        )
        @ np.r_[np.zeros(len(H)), active_rates]
    )


# %% wrong: own column's place
def all_rates(H, active, active_rates):
    return np.r_[active_rates, -np.linalg.pinv(np.delete(H, active, axis=1)) @ H[:, active] @ active_rates]
