"""Helpers for this chapter's checks."""

import numpy as np

from robolib import dynamics, model, viz
from robolib.checks import number, require

UNSTABLE = "The loop is unstable: the tip hammers on the surface or flies off. Check each sign; then add damping or lower the force gain."


def near(value, wanted):
    return abs(value - wanted) <= 0.005 * abs(wanted)


def positive(value, name):
    value = number(value, name)
    require(value > 0, f"{name} should be above zero.")
    return value


def into(angle):
    return np.array([np.cos(angle), np.sin(angle)])


def wall(k, point=(0, 0), n=(1, 0), **more):
    return dynamics.Surface([*point, 0], [-n[0], -n[1], 0], k, **more)


def on_a_slide(mass, surface, law, duration, limit):
    """Run law(x, v, f), a motor's force, every 2 ms on a mass that slides along x from zero."""
    slide = dynamics.with_bodies(
        model.from_screws([[0, 0, 0, 1, 0, 0]], np.eye(4)), [dynamics.point_mass(mass)]
    )
    run = dynamics.simulate(
        dynamics.Plant(slide, surfaces=[surface]),
        lambda t, q, qd, wrench: law(q[0], qd[0], wrench[3]),
        [0],
        duration=duration,
        dt=0.002,
        wrench_sensor=True,
        until=lambda t, q, qd, wrench: bool(wrench[3] > limit),
    )
    return {
        "t": run.t,
        "f": run.force[:, 0],
        "stable": run.status == "finished",
        "name": f"{surface.stiffness:.0f} N/m",
    }


def stable(runs):
    require(all(run["stable"] for run in runs), UNSTABLE)
    return runs


def holds(runs, key, wanted, share, after, hint):
    worst = max(np.abs(run[key][run["t"] >= after] - wanted).max() for run in stable(runs))
    require(
        worst <= share * wanted,
        hint,
        f"From {after:.2f} s on, the error reaches {worst:.3g}; the limit is {share * wanted:.3g}.",
    )


def stays_below(runs, limit, hint):
    peak = max(run["f"].max() for run in stable(runs))
    require(peak <= limit, hint, f"The force reaches {peak:.1f} N; the limit is {limit:.1f} N.")


def against(runs, key, label, wanted, share, after, end, limit=None):
    plot = viz.Plot("time (s)", label, xlim=(0, end), ylim=(-0.1 * wanted, 2.2 * wanted))
    plot.band([after, end], [(1 - share) * wanted] * 2, [(1 + share) * wanted] * 2, color="green")
    if limit:
        plot.hline(limit, "limit", color="red", dash=True)
    for run, color in zip(runs, ["blue", "orange"]):
        plot.curve(run["t"], run[key], run["name"], color=color)
    return plot
