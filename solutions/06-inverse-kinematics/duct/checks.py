"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Draw, Drawing, Function, Given, array, once, part, require
from robolib.geometry import so3
from robolib.model import catalogue

from ..shared import tip


def given(draw: Draw) -> dict[str, object]:
    scale, side, turn = draw.uniform(0.9, 1.2, step=0.05), draw.sign(), draw.uniform(-1, 1, step=0.05)

    def placed(x, y):
        return (scale * so3.rot_z(turn) @ [x, side * y, 0]).round(3)

    return {
        "lengths": (scale * np.array([0.6, 0.5, 0.4])).round(3),
        "q0": side * np.array([0.6, -0.4, -0.6]) + [turn, 0, 0],
        "end": placed(0.75, 0.15),
        "centre": placed(0.22, 0.66),
        "clearance": round(0.18 * scale, 3),
    }


@once
def stroke(given: Given, rates: Function):
    robot, q = catalogue.planar_3r(given.lengths), [given.q0]
    line = np.linspace(tip(robot, given.q0) + [0, 0.02, 0], given.end, 101)
    for p in line[:-1]:
        q.append(q[-1] + 0.02 * array(rates(q[-1].copy(), p, (line[-1] - line[0]) / 2), (3,), "The result"))
    return robot, np.array(q), line


def on_the_line(robot, q, line):
    error = np.linalg.norm(tip(robot, q) - line, axis=1)[25:].max()
    require(
        error < 1e-3,
        "The tip strays from its target. It needs the target's velocity, enough feedback, and a goal kept in the null space.",
        f"The error reaches {1000 * error:.1f} mm.",
    )


@part("The tip follows the line")
def tip_follows_line(stroke) -> None:
    on_the_line(*stroke)


@part("It does so clear of the duct, within the speed limit", weight=2)
def it_does_so_clear_of_duct(given: Given, stroke) -> None:
    robot, q, _ = stroke
    on_the_line(*stroke)
    room = min(kinematics.obstacle_goal(robot, row, given.centre)[0] for row in q)
    require(
        room > given.clearance,
        "The arm comes too near the duct. Push it away by self-motion.",
        f"It comes within {room:.3f} m.",
    )
    require(np.abs(np.diff(q, axis=0)).max() <= 0.02 * 2.5 + 1e-9, "A joint turns too fast. Lower a gain.")


def picture(given: Given, stroke) -> Drawing:
    robot, q, line = stroke
    scene = (
        viz.Scene2D().circle(given.clearance, given.centre[:2], color="red").line(line[:, :2], color="purple")
    )
    for k in (0, 33, 66, 100):
        scene.robot(robot, q[k], ghost=k < 100, tool=False)
    return scene.figure(size=(5, 3.8))
