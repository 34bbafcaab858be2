"""Three top speeds of a mecanum chassis. Each is right if it brings the fastest wheel to its limit."""

import numpy as np
from numpy.typing import ArrayLike

from robolib import mobile, trajectory, viz
from robolib.checks import Array, Draw, Drawing, Given, close, number, part, require
from robolib.geometry import se3

from ...reading import positive
from ..shared import own_dimensions

DISTANCE = 2
#: The steps in which the picture drives each motion.
STEPS = 61


def given(draw: Draw) -> dict[str, object]:
    sizes = own_dimensions(draw)
    chassis = {name: sizes[name] for name in ("half_length", "half_width", "radius", "wheel_limit")}
    return {**chassis, "slant": draw.integer(20, 70), "reach": draw.uniform(0.5, 0.75, step=0.01)}


def own_base(given: Given) -> mobile.WheeledBase:
    return mobile.mecanum_base(given.half_length, given.half_width, given.radius)


def load(given: Given, twists: ArrayLike) -> float:
    """The speed of the fastest wheel, as a share of the limit."""
    speeds = mobile.wheel_speeds(own_base(given), twists)
    return float(np.abs(speeds).max() / given.wheel_limit)


def at_limit(given: Given, twists: ArrayLike) -> bool:
    return close(load(given, twists), 1, 4e-3)


def slanting(given: Given) -> Array:
    """The chassis's twist (ω, vx, vy) at 1 m/s along the slant."""
    angle = np.radians(given.slant)
    return np.array([0, np.cos(angle), np.sin(angle)])


def circling(given: Given) -> Array:
    """The chassis's twist at 1 rad/s round the cube."""
    T_bc = se3.make(p=[given.reach, 0, 0])
    return se3.transform_twist(T_bc, [0, 0, 1, 0, 0, 0])[2:5]


@part("Along the slant, the fastest wheel is at its limit")
def top_speed(given: Given, v_slant: object) -> None:
    speed = positive(v_slant, "v_slant")
    if at_limit(given, [0, speed, 0]):
        hint = "That is the top speed straight ahead. Driving and sidestepping share one budget."
    else:
        hint = "At v_slant the fastest wheel is not at its limit."
    require(at_limit(given, speed * slanting(given)), hint)


@part("At the quintic's peak, the fastest wheel is at its limit")
def least_time(given: Given, t_slant: object) -> None:
    seconds = positive(t_slant, "t_slant")
    peak = trajectory.quintic(0, DISTANCE, seconds)(seconds / 2).velocity
    if at_limit(given, DISTANCE / seconds * slanting(given)):
        hint = "You used the mean speed. The limit applies to the peak."
    else:
        hint = "Half-way through the move, the fastest wheel is not at its limit."
    require(at_limit(given, peak * slanting(given)), hint)


@part("Round the cube, the fastest wheel is at its limit")
def top_rate(given: Given, w_orbit: object) -> None:
    rate = number(w_orbit, "w_orbit")
    if at_limit(given, [rate, 0, 0]):
        hint = "That is the rate for turning on the spot. To circle the cube the chassis must also sidestep."
    else:
        hint = "At w_orbit the fastest wheel is not at its limit."
    require(at_limit(given, rate * circling(given)), hint)


def verdict(given: Given, twists: Array) -> str:
    if at_limit(given, twists):
        return "at the limit"
    return "wheels clipped" if load(given, twists) > 1 else "speed to spare"


def driven(given: Given, name: str, twists: Array, seconds: float, *, orbit: bool = False) -> viz.Scene2D:
    """A motion as it was asked for, and as drives that clip every wheel make it."""
    base = own_base(given)
    speeds = mobile.wheel_speeds(base, twists)
    clipped = speeds.clip(-given.wheel_limit, given.wheel_limit)
    asked = mobile.odometry(base, np.zeros(3), speeds * seconds / STEPS)
    made = mobile.odometry(base, np.zeros(3), clipped * seconds / STEPS)
    ylim = (-1.6, 1.2) if orbit else (-0.5, 2.3)
    view = viz.Scene2D(f"{name}: {verdict(given, twists)}", xlabel="$x$ (m)", xlim=(-0.5, 2.3), ylim=ylim)
    view.line(asked[:, 1:], color="gray", dash=True, legend="asked" if orbit else None)
    view.line(made[:, 1:], color="purple", legend="driven" if orbit else None)
    chassis = [2 * given.half_length, 2 * given.half_width]
    for (phi, x, y), color in [(asked[-1], "gray"), (made[-1], "purple")]:
        view.planar(x, y, phi).rectangle(chassis, color=color, fill=0.15)
    if orbit:
        view.rectangle([0.08, 0.08], [given.reach, 0], color="orange", fill=1)
    return view


def drawable(value: object, name: str) -> float:
    return float(np.clip(abs(number(value, name)), 1e-6, 1e6))


def picture(given: Given, v_slant: object, t_slant: object, w_orbit: object) -> Drawing:
    speed = drawable(v_slant, "v_slant")
    seconds = drawable(t_slant, "t_slant")
    rate = drawable(w_orbit, "w_orbit")
    steady = np.ones(STEPS)
    quintic = trajectory.quintic(0, DISTANCE, seconds)(np.linspace(0, seconds, STEPS)).velocity
    return viz.figure(
        driven(given, "v_slant", np.outer(speed * steady, slanting(given)), DISTANCE / speed),
        driven(given, "t_slant", np.outer(quintic, slanting(given)), seconds),
        driven(given, "w_orbit", np.outer(rate * steady, circling(given)), np.pi / rate, orbit=True),
        size=(8.4, 3.2),
    )
