"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def replan(distance, v0, v_max, a, b):
    """The durations of speeding up, cruising and braking, or None."""
    ### BEGIN SOLUTION
    if v0**2 / (2 * b) > distance:
        return None
    peak = min(v_max, np.sqrt((2 * a * distance + v0**2) * b / (a + b)))
    left = distance - (peak**2 - v0**2) / (2 * a) - peak**2 / (2 * b)
    return (peak - v0) / a, max(left, 0) / peak, peak / b
    ### END SOLUTION


# %% right
def replan(distance, v0, v_max, a, b):
    if 2 * b * distance < v0**2:
        return None
    whole = distance + v0**2 / (2 * a)  # As if it had started from rest, further back.
    slowness = 1 / a + 1 / b
    top = min(v_max, (2 * whole / slowness) ** 0.5)
    return [top / a - v0 / a, whole / top - top * slowness / 2, top / b]


# %% wrong: too short to reach top speed
def replan(distance, v0, v_max, a, b):
    left = distance - (v_max**2 - v0**2) / (2 * a) - v_max**2 / (2 * b)
    return (v_max - v0) / a, left / v_max, v_max / b


# %% wrong: starts at v0
def replan(distance, v0, v_max, a, b):
    top = min(v_max, np.sqrt(2 * distance * a * b / (a + b)))
    return top / a, distance / top - top / (2 * a) - top / (2 * b), top / b


# %% wrong: a `return` is missing
def replan(distance, v0, v_max, a, b):
    print((v_max - v0) / a, distance / v_max, v_max / b)
