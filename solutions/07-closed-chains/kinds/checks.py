"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import model, viz
from robolib.checks import Draw, Drawing, Given, choice, part, require, unpack
from robolib.geometry import se3
from robolib.kinematics import parallel


def given(draw: Draw) -> dict[str, object]:
    shapes = [[[0.8, 0.6], [2.0, 1.5]], [[0.9, -0.4], [0.9, 1.1]], [[0, -0.7], [0, 1.2]]]
    cases = [(shape, motor) for shape in shapes for motor in ("crank", "slider")]
    return {"_cases": [(np.array([[0, 0], *shape]), motor) for shape, motor in draw.sample(cases, 4)]}


def figure(given: Given) -> Drawing:
    scenes = []
    for k, (pins, motor) in enumerate(given._cases):
        scene = viz.Scene2D(f"{k + 1}: the {motor} is driven", xlim=(-1.2, 3), ylim=(-1, 1.9))
        scene.line([pins[2] - [0.9, 0], pins[2] + [0.9, 0]], color="gray").rectangle(
            [0.5, 0.28], pins[2], color="gray"
        )
        scene.line(pins[:2], width=9, color="sky", legend="crank" if k == 0 else None)
        scene.line(pins[1:], width=2.5, color="blue", legend="rod" if k == 0 else None)
        scenes.append(scene.points(pins[1:], size=4, hollow=True).points(pins[:1], size=6, color="orange"))
    return viz.figure(*scenes, columns=2, size=(6, 4.8))


def judge(given: Given, verdicts, kind, hint):
    for k, ((pins, motor), verdict) in enumerate(zip(given._cases, unpack(verdicts, 4, "verdicts"))):
        require(isinstance(verdict, (list, tuple)), "Each verdict is a list of names, which may be empty.")
        names = [choice(name, ["actuator", "configuration", "end-effector"], "Each name") for name in verdict]
        T = se3.make(p=[*pins[2], 0])
        legs = [
            model.from_screws([[0, 0, 0, 1, 0, 0]], T),
            model.from_screws([[0, 0, 1, y, -x, 0] for x, y in pins], T),
        ]
        found = parallel.singularity(
            parallel.Mechanism(legs, [int(motor == "crank")], task=["x"]), np.zeros(4)
        )
        require(
            (kind in names) == getattr(found, kind.replace("-", "_")),
            hint,
            f"Look again at mechanism {k + 1}.",
        )


@part("Actuator singularities")
def actuator_singularities(given: Given, verdicts: object) -> None:
    judge(given, verdicts, "actuator", "Lock the motor. Can any other joint start to move?")


@part("Configuration-space singularities")
def configuration_space_singularities(given: Given, verdicts: object) -> None:
    judge(
        given,
        verdicts,
        "configuration",
        "Forget the motor. Can the mechanism start to move in two independent ways?",
    )


@part("End-effector singularities")
def end_effector_singularities(given: Given, verdicts: object) -> None:
    judge(
        given,
        verdicts,
        "end-effector",
        "Forget the motor. Does any velocity that the loop allows move the slider?",
    )
