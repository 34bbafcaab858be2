"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, array, once, part, require


def given(draw: Draw) -> dict[str, object]:
    L = round(5e-5 * 100 ** draw.uniform(0, 1), 6)
    return {
        "R": round(L / draw.uniform(0.005, 0.008), 4),
        "L": L,
        "kick": round(1800 * L, 3),
        "settling": draw.uniform(0.0017, 0.0021, step=0.0001),
    }


@once
def response(given: Given, gains: object):
    kp, ki, beta = array(gains, (3,), "gains")
    require(0 <= beta <= 1, "beta must lie between 0 and 1.")
    t, currents = np.arange(241) * 5e-5, []
    fade = np.exp(-5e-5 * given.R / given.L)
    i = integral = v = 0.0
    for sample in range(241):
        currents.append(i)
        integral += (2 - i) * 5e-5
        applied, v = v - given.kick * (sample >= 120), min(24, max(-24, kp * (2 * beta - i) + ki * integral))
        i = fade * i + (1 - fade) * applied / given.R
    return t, np.array(currents)


def settled(response, start, end):
    t, i = response
    late = i[(t > start - 1e-9) & (t < end + 1e-9)]
    require(
        (np.diff(np.sign(late - 2)) != 0).sum() < 4 or np.ptp(late) < 0.08,
        "The loop rings. With a delay in it, the gains can be too high, or ki too high for kp.",
    )
    return np.abs(late - 2).max() <= 0.04


@part("The step is quick and clean")
def step_is_quick_and_clean(given: Given, response) -> None:
    quick, peak = settled(response, given.settling, 0.006), response[1][:121].max()
    require(
        peak <= 2.1,
        "The current overshoots. Think of the zero as well as the poles.",
        f"The peak is {peak:.3f} A.",
    )
    require(quick, "The step settles too late. Move the slowest pole to the left.")


@part("The kick is rejected")
def kick_is_rejected(given: Given, response) -> None:
    require(
        settled(response, 0.006 + given.settling, 0.012),
        "The current recovers too slowly from the kick. A pole that a zero hides from the demand still shows here.",
    )


def picture(given: Given, response) -> Drawing:
    t, i = response
    plot = viz.Plot("time (ms)", "current (A)").hspan(1.96, 2.04, "within 2%", color="green")
    for start in 0, 6:
        plot.vline(start + 1000 * given.settling, color="gray", dash=True)
    return plot.curve(1000 * t, i).figure(size=(6, 3))
