"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import devices, dynamics, kinematics, model, vision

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
    goal = devices.normalise(camera, spring.goal_pixels)
    law = vision.image_based(goal, spring.depth, segment=(0, 2))
    # Springs of 500 N/m in every direction, converted to the units of the segment's features.
    length = vision.segment(goal[[0, 2]])[2]
    sideways = 500 * spring.depth**2
    vertical = 500 * (spring.depth / length) ** 2
    return vision.pd_gravity(arm, camera, law, [sideways, sideways, vertical, 4], [15, 4, 70, 0.5])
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
    law = vision.image_based(devices.normalise(camera, spring.goal_pixels), spring.depth)
    return vision.pd_gravity(arm, camera, law, 20, 50)
