"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import viz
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
T_sc, T_sg = capstone.cube_pose(keys.cube), capstone.cube_pose(keys.goal)
T_ce = max(
    (capstone.grasp(keys.tilt, face) for face in range(4)), key=lambda T: (T_sc @ T)[:2, 2] @ keys.cube[1:]
)
T_pick, T_place, T_mended = T_sc @ T_ce, T_sg @ T_ce, T_sg @ se3.inverse(keys.T_ec)
### END SOLUTION

# %% right
quarters = np.pi / 2 * round((np.arctan2(keys.cube[2], keys.cube[1]) - keys.cube[0]) / (np.pi / 2))
T_pick, T_place = (
    se3.make(so3.rot_z(a + quarters) @ so3.rot_y(np.pi - keys.tilt) @ so3.rot_z(np.pi), [x, y, 0.025]).round(
        4
    )
    for a, x, y in (keys.cube, keys.goal)
)
T_mended = (capstone.cube_pose(keys.goal) @ np.linalg.inv(keys.T_ec)).round(4)

# %% wrong: another face
T_pick, T_place = capstone.cube_pose([keys.cube, keys.goal]) @ capstone.grasp(keys.tilt)
T_mended = T_place

# %% wrong: or the reverse
T_pick = T_place = T_mended = capstone.cube_pose(keys.goal) @ keys.T_ec
