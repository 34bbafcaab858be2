"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

sheet = Given(**given(Draw("example")))

# %% answer
R_motor = ...
k_motor = ...
b_motor = ...
### BEGIN SOLUTION
free_speed = sheet.no_load_rpm * 2 * np.pi / 60
R_motor = sheet.volts / sheet.stall_amps
k_motor = (sheet.volts - R_motor * sheet.no_load_amps) / free_speed
b_motor = k_motor * sheet.no_load_amps / free_speed
### END SOLUTION

# %% right
w = sheet.no_load_rpm / 9.5493
k = sheet.volts * (1 - sheet.no_load_amps / sheet.stall_amps) / w
R_motor, k_motor, b_motor = (
    float(f"{x:.4g}") for x in (sheet.volts / sheet.stall_amps, k, k * sheet.no_load_amps / w)
)

# %% wrong: neglected the no-load current
R_motor, k_motor, b_motor = sheet.volts / sheet.stall_amps, sheet.volts / sheet.no_load_rpm * 30 / np.pi, 1e-5

# %% wrong: volts per rpm
R_motor, b_motor = sheet.volts / sheet.stall_amps, 1e-5
k_motor = (sheet.volts - R_motor * sheet.no_load_amps) / sheet.no_load_rpm
