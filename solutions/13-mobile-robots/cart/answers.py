"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import mobile
from robolib.geometry import se2

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

cart = Given(**given(Draw("example")))

# %% answer
u_asked = ...
u_sent = ...
### BEGIN SOLUTION
vx, vy = se2.rotation(cart.heading).T @ cart.q_dot[1:]
spin = (cart.half_length + cart.half_width) * cart.q_dot[0]
u_asked = np.array([vx - vy - spin, vx + vy + spin, vx - vy + spin, vx + vy - spin]) / cart.radius
u_sent = u_asked * cart.limit / np.abs(u_asked).max()
### END SOLUTION

# %% right
u_asked = (
    mobile.wheel_matrix(mobile.mecanum_base(cart.half_length, cart.half_width, cart.radius), cart.heading)
    @ cart.q_dot
)
u_sent = (u_asked / max(abs(u_asked / cart.limit))).round(3).tolist()

# %% wrong: as a body twist
u_asked = u_sent = mobile.wheel_speeds(
    mobile.mecanum_base(cart.half_length, cart.half_width, cart.radius), cart.q_dot
)

# %% wrong: Clipping
u_asked = (
    mobile.wheel_matrix(mobile.mecanum_base(cart.half_length, cart.half_width, cart.radius), cart.heading)
    @ cart.q_dot
)
u_sent = u_asked.clip(-cart.limit, cart.limit)
