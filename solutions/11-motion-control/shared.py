"""Helpers for this chapter's checks."""

from robolib import viz
from robolib.checks import number, require

DOWN = (0, -9.81, 0)
UNSTABLE = "The loop is unstable. Check the sign of each term; if those are right, a gain is too high for the other gains or for the sampling period."


def near(value, wanted, tol=0.01):
    return abs(value - wanted) <= tol * abs(wanted)


def positive(value, name):
    value = number(value, name)
    require(value > 0, f"{name} should be above zero.")
    return value


def function(value, name):
    require(callable(value), f"{name} should be a function.")
    return value


def record(run, signal, stable):
    """A response for the parts to judge and the picture to draw, even if it blew up."""
    return {"t": run.t, "y": signal, "stable": bool(run.status == "finished" and stable)}


def stable(response):
    require(response["stable"], UNSTABLE)
    return response["t"], response["y"]


def against(response, label, *allowed, ylim=None, scale=1):
    """A plot of the response over green boxes (t0, t1, low, high) that it must stay inside."""
    plot = viz.Plot("time (s)", label, ylim=ylim)
    for t0, t1, low, high in allowed:
        plot.band([t0, t1], [scale * low] * 2, [scale * high] * 2, color="green")
    return plot.curve(response["t"], scale * response["y"], color="blue")
