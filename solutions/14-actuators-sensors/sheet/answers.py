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
R_motor = float(f"{sheet.volts / sheet.stall_amps:.4g}")
k_motor = float(f"{k:.4g}")
b_motor = float(f"{k * sheet.no_load_amps / w:.4g}")

# %% wrong: neglected the no-load current
R_motor = sheet.volts / sheet.stall_amps
k_motor = sheet.volts / sheet.no_load_rpm * 30 / np.pi
b_motor = 1e-5

# %% right
w = sheet.no_load_rpm * np.pi / 30
k = sheet.volts * (1 - sheet.no_load_amps / sheet.stall_amps) / w
R_motor = round(sheet.volts / sheet.stall_amps, 4)
k_motor = round(k, 4)
b_motor = float(f"{k * sheet.no_load_amps / w:.3e}")

# %% wrong: tiny, but not zero
R_motor = sheet.volts / sheet.stall_amps
k_motor = (sheet.volts - R_motor * sheet.no_load_amps) / sheet.no_load_rpm * 30 / np.pi
b_motor = 0

# %% wrong: volts per rpm
R_motor = sheet.volts / sheet.stall_amps
k_motor = (sheet.volts - R_motor * sheet.no_load_amps) / sheet.no_load_rpm
b_motor = 1e-5

# %% wrong: N m per rpm
R_motor = sheet.volts / sheet.stall_amps
k_motor = (sheet.volts - R_motor * sheet.no_load_amps) / sheet.no_load_rpm * 30 / np.pi
b_motor = k_motor * sheet.no_load_amps / sheet.no_load_rpm
