"""The library behind a robotics textbook that runs.

SI units and radians throughout. A twist is (ω, v), a wrench (m, f), a quaternion (w, x, y, z), and
``T_ab`` is frame b seen from frame a. Leading axes of an argument are a batch.
"""

from robolib.errors import InputError, RobolibError

__all__ = ["InputError", "RobolibError"]
__version__ = "0.2.0"
