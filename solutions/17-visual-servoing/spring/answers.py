"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import devices, model, vision

arm = model.catalogue.scara(height=0.45)
camera = devices.Camera(500, 500, 320, 240)
ROTORS = np.array([0.4, 0.2, 2, 0.02])

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

spring = Given(**given(Draw("example")))


# %% answer
def make_spring():
    """A new controller(t, q, qd, pixels) that returns joint torques."""
    ### BEGIN SOLUTION
    # Springs of 500 N/m in every direction, converted to the units of the segment's features.
    goal, Z = devices.normalise(camera, spring.goal_pixels), spring.depth
    length = vision.segment(goal[[0, 2]])[2]
    kp = [500 * Z**2, 500 * Z**2, 500 * (Z / length) ** 2, 4]
    return vision.pd_gravity(arm, camera, vision.image_based(goal, Z, segment=(0, 2)), kp, [15, 4, 70, 0.5])
    ### END SOLUTION


# %% right
def make_spring():
    law = vision.hybrid(devices.normalise(camera, spring.goal_pixels), spring.depth)
    servo = vision.pd_gravity(arm, camera, law, [4, 4, 4, 45, 45, 60], [14, 4, 80, 0.5])
    return lambda *state: np.clip(servo(*state), -spring.limits, spring.limits)


# %% wrong: sags
def make_spring():
    law = vision.image_based(devices.normalise(camera, spring.goal_pixels), spring.depth, segment=(0, 2))
    return vision.pd_gravity(arm, camera, law, [25, 25, 40, 3], [14, 5, 18, 0.5])


# %% wrong: unstable
def make_spring():
    return vision.pd_gravity(
        arm, camera, vision.image_based(devices.normalise(camera, spring.goal_pixels), spring.depth), 20, 50
    )
