"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import devices, kinematics, model, vision

arm = model.catalogue.scara(height=0.45)
camera = devices.Camera(500, 500, 320, 240)

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

belt = Given(**given(Draw("example")))


# %% answer
def make_tracker():
    """A new controller(t, q, qd, pixels) that returns joint rates."""
    ### BEGIN SOLUTION
    law = vision.image_based(devices.normalise(camera, belt.goal_pixels), belt.depth)
    integral = np.zeros(8)

    def controller(t, q, qd, pixels):
        error, L = law(devices.normalise(camera, pixels))
        integral[:] += 0.02 * error
        A = L @ kinematics.jacobian(arm, q, "body")
        return -np.linalg.pinv(A) @ (5 * error + 7 * integral)

    return controller
    ### END SOLUTION


# %% right
def make_tracker():
    law = vision.image_based(devices.normalise(camera, belt.goal_pixels), belt.depth, segment=(0, 2))
    servo = vision.resolved_velocity(arm, camera, law, 6)
    history = []

    def controller(*state):
        history.append(servo(*state))
        return history[-1] + 0.035 * np.sum(history, axis=0)

    return controller


# %% wrong: needs an integral
def make_tracker():
    law = vision.image_based(devices.normalise(camera, belt.goal_pixels), belt.depth)
    return vision.resolved_velocity(arm, camera, law, 6)


# %% wrong: unstable
def make_tracker():
    law = vision.image_based(devices.normalise(camera, belt.goal_pixels), belt.depth)
    return vision.resolved_velocity(arm, camera, law, 60)
