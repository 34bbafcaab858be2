"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import devices, kinematics, model, vision

arm = model.catalogue.scara(height=0.45)
camera = devices.Camera(500, 500, 320, 240)

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

swing = Given(**given(Draw("example")))


# %% answer
def make_swing():
    """A new controller(t, q, qd, pixels) that returns joint rates."""
    ### BEGIN SOLUTION
    goal = devices.normalise(camera, swing.goal_pixels)
    law = vision.image_based(goal, swing.depth, segment=(0, 2))
    servo = vision.resolved_velocity(arm, camera, law, 5)

    def controller(t, q, qd, pixels):
        rates = servo(t, q, qd, pixels)
        return rates / max(1, abs(rates[3]) / swing.max_roll)

    return controller
    ### END SOLUTION


# %% right
def make_swing():
    wanted = vision.segment(devices.normalise(camera, swing.goal_pixels[[1, 3]]))

    def controller(t, q, qd, pixels):
        ends = devices.normalise(camera, pixels[[1, 3]])
        error = vision.segment(ends) - wanted
        error[3] = np.angle(np.exp(1j * error[3]))
        A = vision.segment_interaction(ends, swing.depth) @ kinematics.jacobian(arm, q, "body")
        rates = -4 * np.linalg.solve(A, error)
        return rates * min(1, 0.97 * swing.max_roll / (abs(rates[3]) + 1e-9))

    return controller


# %% wrong: retreats
def make_swing():
    law = vision.image_based(devices.normalise(camera, swing.goal_pixels), swing.depth)
    return vision.resolved_velocity(arm, camera, law, 1)


# %% wrong: too fast
def make_swing():
    law = vision.hybrid(devices.normalise(camera, swing.goal_pixels), swing.depth)
    return vision.resolved_velocity(arm, camera, law, 2.5)
