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
F_t = ((paddle.touched - paddle.free) @ se3.adjoint(se3.inverse(paddle.T_tf))).round(3)
spot = np.linalg.lstsq(-so3.hat(F_t[3:])[:, :2], F_t[:3], rcond=None)[0].round(4)

# %% wrong: still holds the bias
F_t, spot = se3.transform_wrench(paddle.T_tf, paddle.touched), [0, 0]

# %% wrong: about the sensor's origin
F_t, spot = ((paddle.touched - paddle.free).reshape(2, 3) @ paddle.T_tf[:3, :3].T).ravel(), [0, 0]
