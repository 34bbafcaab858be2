"""Helpers for this chapter's checks."""

import numpy as np

from robolib import viz
from robolib.checks import number, require


def positive(answer, name):
    value = number(answer, name)
    require(1e-6 < value < 1e6, f"{name} must be above zero, and of a sensible size.")
    return value


def plot_of(move, row, label):
    t = np.linspace(0, move.duration, 400)
    return viz.Plot("time (s)", label).curve(t, move(t)[row])
