"""A damping factor, judged by the gains of the library's damped inverse."""

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Array, Draw, Drawing, Given, close, number, part, require

from ...reading import positive


def given(draw: Draw) -> dict[str, object]:
    speed = draw.uniform(0.1, 0.5, step=0.01)
    max_rate = draw.uniform(1.5, 3.5, step=0.1)
    ratio = draw.uniform(2, 3)
    return {
        "speed": speed,
        "max_rate": max_rate,
        "sigma": round(ratio * speed / max_rate, 3),
        "loss": round(0.32 / ratio**2, 4),
    }


def gains(singular_values: Array, damping: float) -> Array:
    """The joint rate per unit of command, in a direction with each singular value."""
    jacobians = singular_values.reshape(-1, 1, 1)
    return kinematics.pseudoinverse(jacobians, damping).ravel()


def is_at_most(value: float, limit: float, share: float) -> bool:
    """Whether a value is below its limit, or above it by only this share."""
    return value <= limit or close(value / limit, 1, share)


@part("Both requirements hold")
def meets_both(given: Given, damping: object) -> None:
    value = positive(damping, "damping")
    fastest = given.speed * gains(np.geomspace(1e-4, 2, 300), value).max()
    require(
        is_at_most(fastest, given.max_rate, 0.005),
        "The joints can move too fast. At which singular value does the gain peak?",
        f"They reach {fastest:.3f} rad/s.",
    )
    lost = 1 - given.sigma * gains(np.array([given.sigma]), value).item()
    require(
        is_at_most(lost, given.loss, 0.01),
        "Too much of the command is lost. Use less damping.",
        f"The fraction lost reaches {lost:.4f}.",
    )


def picture(given: Given, damping: object) -> Drawing:
    sigma = np.linspace(0.001, 2 * given.sigma, 200)
    gain = gains(sigma, abs(number(damping, "damping")))
    plot = viz.Plot("singular value", "share of the limit", ylim=(0, 2))
    plot.hline(1)
    plot.vline(given.sigma)
    plot.curve(sigma, gain * given.speed / given.max_rate, "joint rate")
    plot.curve(sigma, (1 - sigma * gain) / given.loss, "loss, limited right of the line", color="orange")
    return plot.figure(size=(5.4, 3))
