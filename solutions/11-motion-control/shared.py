"""Helpers for the exercises on motion control."""

#: Gravity, for a robot that moves in a vertical xy plane.
DOWN = (0, -9.81, 0)
