"""The clearance of a drawn arm and the bounds on its travel, compared with the library's model of it."""

from functools import partial

import numpy as np

from robolib import model, planning, viz
from robolib.checks import Array, Draw, Drawing, Function, Given, Hint, agrees, array, close, part, require


def given(draw: Draw) -> dict[str, object]:
    return {
        "stroke": draw.uniform(0.2, 0.5, step=0.05),
        "radius": draw.uniform(0.03, 0.06, step=0.01),
        "_boom": draw.uniform(0.5, 0.9, step=0.05),
        "_hand": draw.uniform(0.25, 0.45, step=0.05),
        "_side": draw.sign(),
    }


def figure(given: Given) -> Drawing:
    origin = [0, 0]
    slider = [given._boom / 2, 0]
    wrist = [given._boom, 0]
    tip = [given._boom, given._side * given._hand]
    scene = viz.Scene2D()
    scene.line([origin, wrist, tip], color="link", width=10)
    scene.frame(None, 0.18, labels=["$x$", "$y$"])
    scene.point(origin, size=7)
    scene.label("$q_1$", origin, offset=[-20, 0])
    scene.rectangle([0.16, 0.08], slider, color="orange")
    scene.label("$q_2$", slider, offset=[0, 26 * given._side])
    scene.point(wrist, size=7)
    scene.label("$q_3$", wrist, offset=[-20, 20 * given._side])
    scene.dimension(origin, wrist, f"{given._boom:g} m", [0, -0.25 * given._side])
    scene.dimension(wrist, tip, f"{given._hand:g} m", [0.15, 0])
    return scene.figure((5, 3.2))


def locked_arm(given: Given, extension: float, obstacles: list[planning.Capsule]) -> planning.Space:
    """The space of the two turning joints, with the prismatic one locked."""
    robot = model.from_dh([[given._boom + extension, 0, 0, 0], [given._hand, 0, 0, given._side * np.pi / 2]])
    return planning.arm_space(robot, planning.arm_capsules(robot, given.radius), obstacles)


def true_clearance(given: Given, q: Array, discs: Array) -> float:
    balls = [planning.Capsule.sphere(disc[:2], disc[2]) for disc in discs]
    return float(locked_arm(given, q[1], balls).clearance(q[[0, 2]]))


def random_case(given: Given, draw: Draw, turn: float, disc_count: int) -> tuple[Array, Array]:
    q = np.array([draw.uniform(-turn, turn), draw.uniform(0, given.stroke), draw.uniform(-turn, turn)])
    centres = draw.uniform(-1.3, 1.3, (disc_count, 2))
    radii = draw.uniform(0.05, 0.3, disc_count)
    return q, np.column_stack([centres, radii])


def require_clearances(given: Given, clearance: Function, cases: list[tuple[Array, Array]]) -> None:
    def with_thin_links(q: Array, discs: Array) -> float:
        return true_clearance(given, q, discs) + given.radius

    def with_hand_reversed(q: Array, discs: Array) -> float:
        return true_clearance(given, q + np.array([0, 0, np.pi]), discs)

    mistakes: dict[str, Function] = {
        "You left out the radius of the links.": with_thin_links,
        "Your hand points the opposite way from the one in the drawing.": with_hand_reversed,
    }
    otherwise = "This is not the clearance. Sketch the arm and the discs for one case, and compare each step."
    agrees(clearance, partial(true_clearance, given), cases, mistakes, otherwise=otherwise, tol=1e-4)


@part("One disc, small turns", weight=2)
def one_disc(given: Given, draw: Draw, clearance: Function) -> None:
    cases = [random_case(given, draw, turn=0.5, disc_count=1) for _ in range(8)]
    require_clearances(given, clearance, cases)


@part("Several discs, any configuration", weight=3)
def several_discs(given: Given, draw: Draw, clearance: Function) -> None:
    cases = [random_case(given, draw, turn=np.pi, disc_count=4) for _ in range(7)]
    overlapping = (np.zeros(3), np.array([[0.3, 0.05, 0.1], [-1, 1, 0.2]]))
    require_clearances(given, clearance, [*cases, overlapping])


@part("The bounds on travel", weight=2)
def bounds_on_travel(given: Given, speeds: object) -> None:
    r = array(speeds, (3,), "speeds")
    require(
        close(r[1], 1),
        "The second bound is wrong. How far does a point move when the prismatic joint moves one metre?",
    )
    turning = r[[0, 2]]
    least = locked_arm(given, given.stroke, []).speeds
    if close(turning, least):
        return
    require(
        turning > least - 2e-3,
        "A bound is too low, and would certify a collision. "
        "Which configuration puts the tip farthest from that joint's axis?",
    )
    require(not close(turning - given.radius, least), "Measure to the segments, without the links' radius.")
    raise Hint("Your bounds are safe, but one is larger than it need be.")
