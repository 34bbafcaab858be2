"""Four slider-cranks in special positions. Each verdict is compared with the library's classification."""

import numpy as np

from robolib import model, viz
from robolib.checks import Array, Draw, Drawing, Given, Hint, choice, once, part, require, unpack
from robolib.geometry import se3
from robolib.kinematics import parallel

from ...linkages import draw_pins, draw_pivots, draw_slider

KINDS = ["actuator", "configuration", "end-effector"]
#: The crank's pivot, the crank's pin and the slider's pin.
POSITIONS = [
    [[0, 0], [0.8, 0.6], [2.0, 1.5]],
    [[0, 0], [0.9, -0.4], [0.9, 1.1]],
    [[0, 0], [0, -0.7], [0, 1.2]],
]
Verdicts = list[list[str]]


def given(draw: Draw) -> dict[str, object]:
    cases = [(np.array(pins), motor) for pins in POSITIONS for motor in ("crank", "slider")]
    return {"_cases": draw.sample(cases, 4)}


def figure(given: Given) -> Drawing:
    scenes = []
    for number, (pins, motor) in enumerate(given._cases, 1):
        scene = viz.Scene2D(f"{number}: the {motor} is driven", xlim=(-1.2, 3), ylim=(-1, 1.9))
        draw_slider(scene, pins[2], 0.5, rail_length=1.8)
        scene.line(pins[:2], width=9, color="sky", legend="crank" if number == 1 else None)
        scene.line(pins[1:], width=2.5, color="blue", legend="rod" if number == 1 else None)
        draw_pins(scene, pins[1:], size=4)
        draw_pivots(scene, pins[:1])
        scenes.append(scene)
    return viz.figure(*scenes, columns=2, size=(6, 4.8))


def classified(pins: Array, motor: str) -> parallel.Singularity:
    """The slider is the platform. One leg is its rail, and the other is the crank and the rod."""
    slider = se3.make(p=[*pins[2], 0])
    rail = model.from_screws([[0, 0, 0, 1, 0, 0]], slider)
    crank_and_rod = model.from_screws([[0, 0, 1, y, -x, 0] for x, y in pins], slider)
    driven_joint = {"slider": 0, "crank": 1}[motor]
    mechanism = parallel.Mechanism((rail, crank_and_rod), (driven_joint,), task=("x",))
    return parallel.singularity(mechanism, np.zeros(4))


@once
def named_kinds(verdicts: object) -> Verdicts:
    named = []
    for verdict in unpack(verdicts, 4, "verdicts"):
        if not isinstance(verdict, list | tuple):
            raise Hint("Each verdict is a list of names, which may be empty.")
        named.append([choice(name, KINDS, "Each name") for name in verdict])
    return named


def require_kind(given: Given, named_kinds: Verdicts, kind: str, advice: str) -> None:
    for number, (case, names) in enumerate(zip(given._cases, named_kinds, strict=True), 1):
        is_singular = getattr(classified(*case), kind.replace("-", "_"))
        require(
            (kind in names) == is_singular,
            f'"{kind}" is missing from a verdict, or is in one too many. {advice}',
            f"Look again at mechanism {number}.",
        )


@part("Actuator singularities")
def actuator(given: Given, named_kinds: Verdicts) -> None:
    require_kind(given, named_kinds, "actuator", "Lock the motor. Can any other joint start to move?")


@part("Configuration-space singularities")
def configuration(given: Given, named_kinds: Verdicts) -> None:
    advice = "Forget the motor. Can the mechanism start to move in two independent ways?"
    require_kind(given, named_kinds, "configuration", advice)


@part("End-effector singularities")
def end_effector(given: Given, named_kinds: Verdicts) -> None:
    advice = "Forget the motor. Does any velocity that the loop allows move the slider?"
    require_kind(given, named_kinds, "end-effector", advice)
