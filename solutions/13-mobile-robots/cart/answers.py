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
base = mobile.mecanum_base(cart.half_length, cart.half_width, cart.radius)
u_asked = mobile.wheel_matrix(base, cart.heading) @ cart.q_dot
u_sent = (u_asked / max(abs(u_asked / cart.limit))).round(3).tolist()

# %% wrong: as a body twist
base = mobile.mecanum_base(cart.half_length, cart.half_width, cart.radius)
u_asked = mobile.wheel_speeds(base, cart.q_dot)
u_sent = u_asked

# %% wrong: Clipping
base = mobile.mecanum_base(cart.half_length, cart.half_width, cart.radius)
u_asked = mobile.wheel_matrix(base, cart.heading) @ cart.q_dot
u_sent = u_asked.clip(-cart.limit, cart.limit)
