"""A cylinder and its valve, judged by the resonance and the speed that the library's models give them."""

import numpy as np

from robolib import devices
from robolib.checks import Draw, Function, Given, Hint, close, part, require

from ...reading import positive
from ..shared import nearest_to

BULK_MODULUS = 1.2e9


def resonance(area: float, mass: float, stroke: float, hoses: float) -> float:
    """The natural frequency at mid-stroke, in hertz."""
    compliance = (area * stroke + hoses) / (4 * BULK_MODULUS)
    drive = devices.HydraulicDrive(area, mass, compliance, flow_gain=1, leakage=0, valve_time=1)
    return drive.natural_frequency / (2 * np.pi)


def given(draw: Draw) -> dict[str, object]:
    area = draw.uniform(8e-4, 3e-3)
    mass = 10 * draw.integer(20, 60)
    stroke = draw.uniform(0.4, 0.9, step=0.05)
    hoses = round(area * stroke * draw.uniform(0.4, 0.7), 5)
    supply = 1e6 * draw.integer(14, 21)
    return {
        "mass": mass,
        "stroke": stroke,
        "hoses": hoses,
        "bulk": BULK_MODULUS,
        "hertz": round(resonance(area, mass, stroke, hoses), 1),
        "supply": supply,
        "force": round(area * supply * draw.uniform(0.45, 0.65), -2),
        "speed": draw.uniform(0.15, 0.4, step=0.01),
    }


def just_above(target: float, effect: Function, *typed: float) -> bool:
    """Whether the typed numbers, rounding allowed for, have an effect between the target and 5% above it."""
    ratio = nearest_to(target, effect, *typed) / target
    return close(ratio, np.clip(ratio, 1, 1.05), 1e-3)


@part("The resonance is where it should be")
def has_the_resonance(given: Given, area: object) -> None:
    A = positive(area, "area")

    def with_hoses(A: float) -> float:
        return resonance(A, given.mass, given.stroke, given.hoses)

    def without_hoses(A: float) -> float:
        return resonance(A, given.mass, given.stroke, 0)

    if just_above(given.hertz, with_hoses, A):
        return
    found = f"It is at {with_hoses(A):.2f} Hz."
    require(
        not just_above(given.hertz, without_hoses, A),
        "This area would do if there were no hoses. Their oil is compressed too, and softens the spring.",
        found,
    )
    require(
        not just_above(given.hertz / (2 * np.pi), with_hoses, A),
        "The specification is in hertz, and you used it as rad/s.",
        found,
    )
    raise Hint(
        "The resonance is outside its band. The area enters twice: in the force, and in the volume of oil.",
        found,
    )


@part("The press is fast enough under load")
def has_the_speed(given: Given, area: object, full_flow: object) -> None:
    A = positive(area, "area")
    flow = positive(full_flow, "full_flow")
    require(A * given.supply > given.force, "This piston is too small to push the load at all.")

    def under_load(A: float, flow: float) -> float:
        return float(devices.valve_flow(1, given.force / A, given.supply, flow)) / A

    def unloaded(A: float, flow: float) -> float:
        return float(devices.valve_flow(1, 0, given.supply, flow)) / A

    if just_above(given.speed, under_load, A, flow):
        return
    found = f"Under load it moves at {under_load(A, flow):.3f} m/s."
    require(
        not just_above(given.speed, unloaded, A, flow),
        "This valve would do if there were no load. "
        "The load takes part of the supply pressure, which leaves less to drive oil through the valve.",
        found,
    )
    raise Hint("The speed is outside its band. The valve must pass the volume that the piston sweeps.", found)
