"""Helpers for this chapter's checks."""

from robolib.checks import close, number, require


def positive(x, name):
    x = number(x, name)
    require(1e-12 < x < 1e12, f"{name} must be a positive number of a sensible size.")
    return x


def near(a, b):
    """Equal to a relative 0.3%, however small the numbers are."""
    return close(a / b, 1, 3e-3)
