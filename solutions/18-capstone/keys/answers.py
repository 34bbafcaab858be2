"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3
from robolib.mobile import capstone

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

keys = Given(**given(Draw("example")))

# %% answer
T_pick = ...
T_place = ...
T_mended = ...
### BEGIN SOLUTION
T_sc = capstone.cube_pose(keys.cube)
T_sg = capstone.cube_pose(keys.goal)
grasps = [capstone.grasp(keys.tilt, face) for face in range(4)]
leans_away = [(T_sc @ grasp)[:2, 2] @ keys.cube[1:] for grasp in grasps]
T_ce = grasps[np.argmax(leans_away)]
T_pick = T_sc @ T_ce
T_place = T_sg @ T_ce
T_mended = T_sg @ se3.inverse(keys.T_ec)
### END SOLUTION

# %% right
bearing = np.arctan2(keys.cube[2], keys.cube[1])
quarter_turns = round((bearing - keys.cube[0]) / (np.pi / 2))
# This hand is rolled by a half-turn, which swaps its two fingers.
R_ce = so3.rot_z(quarter_turns * np.pi / 2) @ so3.rot_y(np.pi - keys.tilt) @ so3.rot_z(np.pi)
T_pick = se3.make(so3.rot_z(keys.cube[0]) @ R_ce, [*keys.cube[1:], 0.025]).round(4)
T_place = se3.make(so3.rot_z(keys.goal[0]) @ R_ce, [*keys.goal[1:], 0.025]).round(4)
T_mended = (capstone.cube_pose(keys.goal) @ np.linalg.inv(keys.T_ec)).round(4)

# %% wrong: another face
T_pick = capstone.cube_pose(keys.cube) @ capstone.grasp(keys.tilt)
T_place = capstone.cube_pose(keys.goal) @ capstone.grasp(keys.tilt)
T_mended = T_place

# %% wrong: or the reverse
T_mended = capstone.cube_pose(keys.goal) @ keys.T_ec
T_pick = T_mended
T_place = T_mended
