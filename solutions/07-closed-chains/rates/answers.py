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
    b = np.concatenate([np.zeros(len(H)), active_rates])
    speeds, _, _, singular_values = np.linalg.lstsq(A, b, rcond=None)
    return list(speeds) if singular_values.min() > 1e-8 else None


# %% wrong: wrong sign
def all_rates(H, active, active_rates):
    passive = [j for j in range(H.shape[1]) if j not in active]
    speeds = np.zeros(H.shape[1])
    speeds[active] = active_rates
    speeds[passive] = np.linalg.pinv(H[:, passive]) @ H[:, active] @ active_rates
    return speeds


# %% wrong: own column's place
def all_rates(H, active, active_rates):
    passive_rates = -np.linalg.pinv(np.delete(H, active, axis=1)) @ H[:, active] @ active_rates
    return np.concatenate([active_rates, passive_rates])
