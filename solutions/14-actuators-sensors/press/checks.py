"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import devices
from robolib.checks import Draw, Given, expect, part, require

from ..shared import positive


def hertz(area, mass, volume, bulk):
    return devices.HydraulicDrive(area, mass, volume / (4 * bulk), 1, 0, 1).natural_frequency / (2 * np.pi)


def given(draw: Draw) -> dict[str, object]:
    area, mass, stroke = (
        draw.uniform(8e-4, 3e-3),
        10 * draw.integer(20, 60),
        draw.uniform(0.4, 0.9, step=0.05),
    )
    hoses, supply = round(area * stroke * draw.uniform(0.4, 0.7), 5), 1e6 * draw.integer(14, 21)
    return {
        "mass": mass,
        "stroke": stroke,
        "hoses": hoses,
        "bulk": 1.2e9,
        "hertz": round(hertz(area, mass, area * stroke + hoses, 1.2e9), 1),
        "supply": supply,
        "force": round(area * supply * draw.uniform(0.45, 0.65), -2),
        "speed": draw.uniform(0.15, 0.4, step=0.01),
    }


def just_above(value, target):
    return 0.999 <= value / target <= 1.051


@part("The resonance is where it should be")
def resonance_is_where_it_should_be(given: Given, area: object) -> None:
    A = positive(area, "area")
    found, bare = (hertz(A, given.mass, A * given.stroke + extra, given.bulk) for extra in (given.hoses, 0))
    require(
        not just_above(bare, given.hertz), "The oil in the hoses is compressed too, and softens the spring."
    )
    expect(
        found,
        lambda f: just_above(f, given.hertz),
        {"The specification is in hertz, and you used it as rad/s.": lambda f: 2 * np.pi * f},
        otherwise="The resonance is outside its band. The area enters twice: in the force, and in the volume of oil.",
    )


@part("The press is fast enough under load")
def press_is_fast_enough_under_load(given: Given, area: object, full_flow: object) -> None:
    A, flow = positive(area, "area"), positive(full_flow, "full_flow")
    require(A * given.supply > given.force, "This piston is too small to push the load at all.")
    speed = devices.valve_flow(1, given.force / A, given.supply, flow) / A
    require(
        just_above(speed, given.speed),
        "The speed is outside its band. The load takes part of the supply pressure, which leaves less to drive oil through the valve.",
        f"It is {speed:.3f} m/s.",
    )
