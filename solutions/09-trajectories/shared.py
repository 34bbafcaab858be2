"""Helpers for the exercises on trajectories."""

import numpy as np

from robolib import trajectory, viz


def plot_of(move: trajectory.Trajectory, derivative: int, label: str) -> viz.Plot:
    """A motion's position (derivative 0), velocity (1) or acceleration (2) against time."""
    times = np.linspace(0, move.duration, 400)
    plot = viz.Plot("time (s)", label)
    plot.curve(times, move(times)[derivative])
    return plot
