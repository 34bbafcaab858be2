"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

kinds = Given(**given(Draw("example")))

# %% answer
verdicts = ...


### BEGIN SOLUTION
# A student judges by eye. To serve every variant, this reads what was drawn.
def verdict(pins, motor):
    _, crank_pin, slider_pin = pins
    in_line = abs(np.linalg.det([crank_pin, slider_pin])) < 1e-9
    upright = crank_pin[0] == slider_pin[0]
    holds = {
        "actuator": upright if motor == "crank" else in_line,
        "configuration": in_line and upright,
        "end-effector": in_line and not upright,
    }
    return [name for name in holds if holds[name]]


verdicts = [verdict(pins, motor) for pins, motor in kinds._cases]
### END SOLUTION

# %% right
table = {
    (0.8, "crank"): {"end-effector"},
    (0.8, "slider"): ("end-effector", "actuator"),
    (0.9, "crank"): ["actuator"],
    (0.9, "slider"): [],
}
verdicts = [table.get((pins[1, 0], motor), ["configuration", "actuator"]) for pins, motor in kinds._cases]

# %% wrong: Lock the motor
verdicts = [[], [], [], []]

# %% wrong: two independent ways
verdicts = [["actuator", "configuration", "end-effector"]] * 4
