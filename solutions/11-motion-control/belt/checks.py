"""PI gains for a gantry with a late camera, judged by simulating its chase of a box."""

import numpy as np

from robolib import control, dynamics
from robolib.checks import Array, Draw, Drawing, Given, array, once, part

from ...responses import Band, Response, during, plot_against, require_inside, require_stable

#: Each speed of the belt lasts for this many frames.
FRAMES = 100
DELAY = 2


def given(draw: Draw) -> dict[str, object]:
    period = draw.choice([0.01, 0.016, 0.025, 0.04, 0.06])
    speed = draw.uniform(0.2, 0.5, step=0.02)
    travel_per_frame = speed * period
    return {
        "period": period,
        "speed": speed,
        "max_error": round(5 * travel_per_frame, 4),
        "catch_time": round(40 * period, 2),
        "tolerance": round(0.2 * travel_per_frame, 5),
    }


def follow(given: Given, belt_gains: object, speeds: list[float], obedience: float = 1) -> Response:
    """The error after the last change of the belt's speed. `obedience` multiplies each command."""
    kp, ki = array(belt_gains, (2,), "belt_gains")
    controller = control.velocity_control([0], kp, ki)
    measurements = [np.zeros(1)] * DELAY

    def relative_speed(t: float, lead: Array) -> Array:
        """The state is the gantry's lead over the box, which is minus the error."""
        frame = len(measurements) - DELAY
        measurements.append(lead)
        command = controller(t, measurements[frame])
        stage = min(frame // FRAMES, len(speeds) - 1)
        return obedience * command - speeds[stage]

    duration = len(speeds) * FRAMES * given.period
    run = dynamics.simulate_system(
        lambda t, lead, rate: rate, relative_speed, [0], duration=duration, dt=given.period, method="euler"
    )
    error = -run.x[-(FRAMES + 1) :, 0]
    changes_sign = error.min() < 0
    grows = np.abs(error[-30:]).max() >= 1.05 * np.abs(error[:40]).max()
    stable = run.status == "finished" and not (changes_sign and grows)
    name = None if obedience == 1 else f"with a gantry at {obedience:.0%} of its commanded speed"
    return Response(run.t[: len(error)], error, stable, name)


def in_view(given: Given) -> Band:
    return Band(0, FRAMES * given.period, -given.max_error, given.max_error)


def caught(given: Given) -> Band:
    return Band(given.catch_time, FRAMES * given.period, -given.tolerance, given.tolerance)


def require_in_view(given: Given, response: Response) -> None:
    hint = "The error grows too large, and the box leaves the view. Its first rise is limited mainly by kp."
    require_inside([response], in_view(given), hint, "m")


def require_caught(given: Given, response: Response) -> None:
    require_stable([response])
    late_error = during(response, caught(given))
    # The error first goes one way. If it is now on the other side, the gantry has overshot.
    first_direction = np.sign(response.y[DELAY])
    if (first_direction * late_error).min() < -given.tolerance / 10:
        hint = (
            "The gantry has overshot, and the error has not died away in time. "
            "The delay takes damping away, so the ideal model promises too much."
        )
    else:
        hint = (
            "The gantry still trails the box's motion. It is the integral that must supply the belt's speed."
        )
    require_inside([response], caught(given), hint, "m")


@once
def chase(given: Given, belt_gains: object) -> Response:
    return follow(given, belt_gains, [given.speed])


@part("The box stays in view")
def stays_in_view(given: Given, chase: Response) -> None:
    require_in_view(given, chase)


@part("The gantry catches up", weight=1.5)
def catches_up(given: Given, chase: Response) -> None:
    require_caught(given, chase)


@part("With a fast or slow gantry, and a belt that slows")
def is_robust(given: Given, draw: Draw, belt_gains: object) -> None:
    for obedience in 0.95, 1.05:
        lower_speed = draw.uniform(0.1, 0.5) * given.speed
        for speeds in [given.speed], [given.speed, lower_speed]:
            response = follow(given, belt_gains, speeds, obedience)
            require_in_view(given, response)
            require_caught(given, response)


def picture(given: Given, chase: Response) -> Drawing:
    bands = [in_view(given)._replace(end=given.catch_time), caught(given)]
    limit_in_mm = 1000 * given.max_error
    ylim = (-1.2 * limit_in_mm, 1.5 * limit_in_mm)
    plot = plot_against([chase], bands, "error (mm)", ylim=ylim, scale=1000)
    return plot.figure((5.5, 3))
