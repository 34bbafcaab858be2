"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import mobile, viz
from robolib.checks import Draw, Drawing, Given, close, number, part, require
from robolib.geometry import se3

from ..shared import own_dimensions


def given(draw: Draw) -> dict[str, object]:
    sizes = own_dimensions(draw)
    chassis = {name: sizes[name] for name in ("half_length", "half_width", "radius", "wheel_limit")}
    return {**chassis, "slant": draw.integer(20, 70), "reach": draw.uniform(0.5, 0.75, step=0.01)}


def at_limit(given: Given, twist):
    base = mobile.mecanum_base(given.half_length, given.half_width, given.radius)
    return close(abs(mobile.wheel_speeds(base, twist)).max() / given.wheel_limit, 1, 4e-3)


def slanting(given: Given):
    return np.array([0, np.cos(np.radians(given.slant)), np.sin(np.radians(given.slant))])


def circling(given: Given):
    return se3.adjoint(se3.make(p=[given.reach, 0, 0]))[2:5, 2]


@part("Along the slant, the fastest wheel is at its limit")
def along_slant_fastest_wheel_is_at(given: Given, v_slant: object) -> None:
    v = number(v_slant, "v_slant")
    require(
        not at_limit(given, [0, v, 0]),
        "That is the top speed straight ahead. Driving and sidestepping share one budget.",
    )
    require(
        v > 0 and at_limit(given, v * slanting(given)), "At v_slant the fastest wheel is not at its limit."
    )


@part("So it is at the quintic's peak")
def so_it_is_at_quintic_peak(given: Given, t_slant: object) -> None:
    from robolib import trajectory

    t = number(t_slant, "t_slant")
    require(t > 0, "t_slant should be above zero.")
    require(
        not at_limit(given, 2 / t * slanting(given)),
        "You used the mean speed. The limit applies to the peak.",
    )
    peak = trajectory.quintic(0, 2, t)(t / 2).velocity
    require(
        at_limit(given, peak * slanting(given)),
        "Half-way through the move, the fastest wheel is not at its limit.",
    )


@part("And while circling the cube")
def and_while_circling_cube(given: Given, w_orbit: object) -> None:
    w = abs(number(w_orbit, "w_orbit"))
    require(
        not at_limit(given, [w, 0, 0]),
        "That is the rate for turning on the spot. To circle the cube the chassis must also sidestep.",
    )
    require(at_limit(given, w * circling(given)), "At w_orbit the fastest wheel is not at its limit.")


def picture(given: Given, v_slant: object, t_slant: object, w_orbit: object) -> Drawing:
    """Each motion at the answer's pace, on drives that clip every wheel to its limit."""
    from robolib import trajectory

    base = mobile.mecanum_base(given.half_length, given.half_width, given.radius)
    v, t, w = np.abs(
        [number(v_slant, "v_slant"), number(t_slant, "t_slant"), number(w_orbit, "w_orbit")]
    ).clip(1e-6, 1e6)
    quintic = trajectory.quintic(0, 2, 1)(np.linspace(0, 1, 61)).velocity
    motions = [
        ("v_slant", np.outer(np.full(61, v), slanting(given)), 2 / v),
        ("t_slant", np.outer(quintic / t, slanting(given)), t),
        ("w_orbit", np.outer(np.full(61, w), circling(given)), np.pi / w),
    ]
    views = []
    for name, twists, seconds in motions:
        speeds = mobile.wheel_speeds(base, twists)
        load = np.abs(speeds).max() / given.wheel_limit
        verdict = (
            "at the limit" if close(load, 1, 4e-3) else "wheels clipped" if load > 1 else "speed to spare"
        )
        asked, driven = (
            mobile.odometry(base, np.zeros(3), u * seconds / 61)
            for u in (speeds, speeds.clip(-given.wheel_limit, given.wheel_limit))
        )
        orbit = name == "w_orbit"
        view = viz.Scene2D(
            f"{name}: {verdict}",
            xlabel="$x$ (m)",
            xlim=(-0.5, 2.3),
            ylim=(-1.6, 1.2) if orbit else (-0.5, 2.3),
        )
        view.line(asked[:, 1:], color="gray", dash=True, legend="asked" if orbit else None).line(
            driven[:, 1:], color="purple", legend="driven" if orbit else None
        )
        for (phi, x, y), color in (asked[-1], "gray"), (driven[-1], "purple"):
            view.planar(x, y, phi).rectangle(
                [2 * given.half_length, 2 * given.half_width], color=color, fill=0.15
            )
        views.append(
            view.rectangle([0.08, 0.08], [given.reach, 0], color="orange", fill=1) if orbit else view
        )
    return viz.figure(*views, size=(8.4, 3.2))
