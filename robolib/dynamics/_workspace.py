"""Where things stand in the working arrays of the compiled dynamics and of the simulator.

The robot's own table is laid out in `robolib.model._packed`. As there, the indices are NumPy integers.
"""

import numpy as np

# Columns of work. It starts with the ROTATION and POSITION of the robot's table, but at the present q.
# MOTION is ω, its rate, and the acceleration of the frame's origin less gravity. In the articulated-body
# pass, a joint's acceleration is FREE plus GAINS times its parent's.
MOTION, GAINS, FREE, WORK_COLUMNS = np.array([12, 21, 27, 28])

# Rows of the simulator's joints: constants, the held inputs, and the dry friction of the last step.
ROTORS, VISCOUS, COULOMB, APPLIED, DISTURBANCE, FRICTION, JOINT_ROWS = np.arange(7)

# Columns of its surfaces. MU is the coefficient of friction. The two forces are the present ones on the tool.
POINT, NORMAL, STIFFNESS, DAMPING, MU = np.array([0, 3, 6, 7, 8])
NORMAL_FORCE, FRICTION_FORCE, SURFACE_COLUMNS = np.array([9, 10, 13])

# Rows of its tool, all along the base's axes. TORQUE and FORCE are the environment's held wrench on the tool.
PLACE, ANGULAR, LINEAR, TORQUE, FORCE, GRAVITY, TOOL_ROWS = np.arange(7)

# The integrators: as the compiled code numbers them, and as a user names them.
EULER, SEMI_IMPLICIT, RK4 = range(3)
METHODS = {"euler": EULER, "semi-implicit": SEMI_IMPLICIT, "rk4": RK4}
LONGEST_STEP = 0.002  # s
RADIANS_PER_STEP = 0.25  # of the fastest vibration
MOST_SUBSTEPS = 10_000

# What a kernel returns, unless it is the index of a joint that moves no inertia.
FINE, RUNAWAY, TOO_STIFF, REFUSED = -1, -2, -3, -4
