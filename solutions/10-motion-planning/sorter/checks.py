"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import planning, viz
from robolib.checks import Draw, Drawing, Function, Given, agrees, array, close, part, require


def given(draw: Draw) -> dict[str, object]:
    return {
        "stroke": draw.uniform(0.2, 0.5, step=0.05),
        "radius": draw.uniform(0.03, 0.06, step=0.01),
        "_boom": draw.uniform(0.5, 0.9, step=0.05),
        "_hand": draw.uniform(0.25, 0.45, step=0.05),
        "_side": draw.sign(),
    }


def figure(given: Given) -> Drawing:
    wrist, tip = [given._boom, 0], [given._boom, given._side * given._hand]
    scene = (
        viz.Scene2D()
        .line([[0, 0], wrist, tip], color="link", width=10)
        .frame(None, 0.18, labels=["$x$", "$y$"])
    )
    scene.rectangle([0.16, 0.08], [given._boom / 2, 0], color="orange").label(
        "$q_2$", [given._boom / 2, 0], offset=[0, 26 * given._side]
    )
    scene.point([0, 0], size=7).label("$q_1$", [0, 0], offset=[-20, 0]).point(wrist, size=7).label(
        "$q_3$", wrist, offset=[-20, 20 * given._side]
    )
    scene.dimension([0, 0], wrist, f"{given._boom:g} m", [0, -0.25 * given._side]).dimension(
        wrist, tip, f"{given._hand:g} m", [0.15, 0]
    )
    return scene.figure((5, 3.2))


def sorter_space(given: Given, q, discs):
    from robolib import model

    wrist = [given._boom + q[1], 0]
    robot = model.from_dh([[wrist[0], 0, 0, 0], [given._hand, 0, 0, given._side * np.pi / 2]])
    return planning.arm_space(
        robot,
        planning.arm_capsules(robot, given.radius),
        [planning.Capsule.sphere(d[:2], d[2]) for d in discs],
    )


def measured(given: Given, draw: Draw, clearance, turn, count):
    def reference(q, discs, padding=0):
        return sorter_space(given, q, discs).clearance([q[0], q[2]]) + padding

    cases = [
        (
            np.array([draw.uniform(-turn, turn), draw.uniform(0, given.stroke), draw.uniform(-turn, turn)]),
            np.column_stack([draw.uniform(-1.3, 1.3, (count, 2)), draw.uniform(0.05, 0.3, count)]),
        )
        for _ in range(8)
    ]
    agrees(
        clearance,
        reference,
        cases,
        {"You left out the radius of the links.": lambda q, discs: reference(q, discs, given.radius)},
        otherwise="Place the wrist and the tip, then measure from each centre to each segment, clipping at its ends.",
        tol=1e-4,
    )


@part("One disc, small turns", weight=2)
def one_disc_small_turns(given: Given, draw: Draw, clearance: Function) -> None:
    measured(given, draw, clearance, 0.5, 1)


@part("The bounds on travel", weight=2)
def bounds_on_travel(given: Given, speeds: object) -> None:
    r, extended = array(speeds, (3,), "speeds"), sorter_space(given, [0, given.stroke], [])
    require(close(r[1], 1), "How far does a point move when the prismatic joint moves one metre?")
    require(
        r[::2] > extended.speeds - 2e-3,
        "A bound is too low, and would certify a collision. Which configuration puts the tip farthest from that axis?",
    )
    require(
        close(r[::2], extended.speeds),
        "A bound is safe, but larger than it need be. Measure to the segments, without the radius.",
    )
