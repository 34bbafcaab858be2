"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

paddle = Given(**given(Draw("example")))

# %% answer
F_t = ...
spot = ...
### BEGIN SOLUTION
F_t = se3.transform_wrench(paddle.T_tf, paddle.touched - paddle.free)
spot = np.array([-F_t[1], F_t[0]]) / F_t[5]
### END SOLUTION

# %% right
T_ft = se3.inverse(paddle.T_tf)
F_t = (se3.adjoint(T_ft).T @ (paddle.touched - paddle.free)).round(3)
moment_per_metre = -so3.hat(F_t[3:])[:, :2]
spot = np.linalg.lstsq(moment_per_metre, F_t[:3], rcond=None)[0].round(4)

# %% wrong: still holds the bias
F_t = se3.transform_wrench(paddle.T_tf, paddle.touched)
spot = [0, 0]

# %% wrong: about the sensor's origin
R = paddle.T_tf[:3, :3]
change = paddle.touched - paddle.free
F_t = np.concatenate([R @ change[:3], R @ change[3:]])
spot = [0, 0]
