"""Judging and drawing what a feedback loop does, for the exercises of every chapter."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from robolib import viz
from robolib.checks import Array, require

from .reading import within

UNSTABLE = (
    "The run blows up: the loop is unstable, or the motion goes far out of range. "
    "Check the sign of each term, and that the gains suit each other and the sampling period."
)
#: Sample times are sums of rounded numbers, so one may miss the end of an interval by this much.
TIME_SLACK = 1e-9
CURVE_COLORS = ("blue", "orange")

#: From a gain to the matrix A of the loop's equation, dx/dt = A x.
Loop = Callable[[float], Array]


@dataclass(frozen=True)
class Response:
    """One signal of a simulation. A run that blew up is kept too, so that it can be drawn."""

    t: Array
    y: Array
    stable: bool
    name: str | None = None


class Band(NamedTuple):
    """From the time `start` to the time `end`, a signal must stay between `low` and `high`."""

    start: float
    end: float
    low: float
    high: float


def band_around(wanted: float, share: float, start: float, end: float) -> Band:
    """The band within a share of the wanted value."""
    margin = share * abs(wanted)
    return Band(start, end, wanted - margin, wanted + margin)


def require_stable(responses: Sequence[Response]) -> None:
    require(all(response.stable for response in responses), UNSTABLE)


def during(response: Response, band: Band) -> Array:
    """The samples to which the band applies."""
    has_begun = response.t >= band.start - TIME_SLACK
    has_not_ended = response.t <= band.end + TIME_SLACK
    return response.y[has_begun & has_not_ended]


def require_inside(responses: Sequence[Response], band: Band, hint: str, unit: str) -> None:
    """Require that every run is stable and stays in the band."""
    require_stable(responses)
    for response in responses:
        samples = during(response, band)
        case = f" ({response.name})" if response.name else ""
        require(
            band.low <= samples.min() and samples.max() <= band.high,
            hint,
            f"From {band.start:.3g} s to {band.end:.3g} s{case}, it lies between {samples.min():.4g} and "
            f"{samples.max():.4g} {unit}. The limits are {band.low:.4g} and {band.high:.4g} {unit}.",
        )


def shade(plot: viz.Plot, band: Band, scale: float = 1) -> None:
    plot.band([band.start, band.end], scale * band.low, scale * band.high, color="green")


def plot_against(
    responses: Sequence[Response],
    bands: Sequence[Band],
    label: str,
    ylim: tuple[float, float] | None = None,
    scale: float = 1,
) -> viz.Plot:
    """One or two responses over the green bands that they must stay in. `ylim` is in the scaled unit."""
    plot = viz.Plot("time (s)", label, ylim=ylim)
    for band in bands:
        shade(plot, band, scale)
    for index, response in enumerate(responses):
        plot.curve(response.t, scale * response.y, response.name, color=CURVE_COLORS[index])
    return plot


def rises_through_zero(measure: Callable[[float], float], value: float, share: float) -> bool:
    """Whether `measure` changes from negative to positive within a share of the positive `value`."""
    step = 0.01 * value
    here = measure(value)
    slope = (measure(value + step) - here) / step
    return slope > 0 and within(value, value - here / slope, share)


def growth_rate(loop: Loop, gain: float) -> float:
    """The largest real part of a pole. The loop is stable where this is negative."""
    return float(np.linalg.eigvals(loop(gain)).real.max())


def becomes_unstable_at(loop: Loop, gain: float, share: float) -> bool:
    return rises_through_zero(lambda tried: growth_rate(loop, tried), gain, share)


def gain_for_pole(loop: Loop, s: complex) -> complex:
    """The gain that would make s a pole. The characteristic polynomial must be linear in the gain."""
    identity = np.eye(len(loop(0)))
    without_gain = np.linalg.det(s * identity - loop(0))
    with_unit_gain = np.linalg.det(s * identity - loop(1))
    return complex(without_gain / (without_gain - with_unit_gain))


def oscillates_at(loop: Loop, omega: float, share: float) -> bool:
    """Whether a real gain puts a pole at jω, so that the loop oscillates there on the edge of stability."""
    return rises_through_zero(lambda tried: gain_for_pole(loop, 1j * tried).imag, omega, share)
