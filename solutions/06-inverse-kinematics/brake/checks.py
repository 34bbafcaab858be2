"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Draw, Drawing, Given, number, part, require


def given(draw: Draw) -> dict[str, object]:
    speed, rate = draw.uniform(0.1, 0.5, step=0.01), draw.uniform(1.5, 3.5, step=0.1)
    ratio = draw.uniform(2, 3)
    return {
        "speed": speed,
        "max_rate": rate,
        "sigma": round(ratio * speed / rate, 3),
        "loss": round(0.32 / ratio**2, 4),
    }


@part("Both requirements hold")
def both_requirements_hold(given: Given, damping: object) -> None:
    value = number(damping, "damping")
    require(value > 0, "damping must be positive.")
    gains = kinematics.pseudoinverse(np.geomspace(1e-4, 2, 300)[:, None, None], value)
    require(
        gains.max() * given.speed <= 1.005 * given.max_rate,
        "The joints can move too fast. At which singular value does the gain peak?",
    )
    kept = given.sigma * kinematics.pseudoinverse([[given.sigma]], value).item()
    require(1 - kept <= 1.01 * given.loss, "Too much of the command is lost. Use less damping.")


def picture(given: Given, damping: object) -> Drawing:
    sigma = np.linspace(0.001, 2 * given.sigma, 200)
    gain = kinematics.pseudoinverse(sigma[:, None, None], abs(number(damping, "damping"))).ravel()
    plot = viz.Plot("singular value", "share of the limit", ylim=(0, 2)).hline(1).vline(given.sigma)
    plot.curve(sigma, gain * given.speed / given.max_rate, "joint rate")
    return plot.curve(
        sigma, (1 - sigma * gain) / given.loss, "loss, limited right of the line", color="orange"
    ).figure(size=(5.4, 3))
