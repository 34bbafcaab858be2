"""A trolley hitched behind the axle. While the robot moves as told, the trolley's wheels must not slip."""

import numpy as np

from robolib import mobile, viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    Hint,
    array,
    call_text,
    close,
    once,
    part,
    require,
)
from robolib.geometry import se2

from ...floors import place
from ...reading import function
from ..shared import any_pose, axle

#: Each motion is q, u and the student's rates.
Motions = list[tuple[Array, Array, Array]]
#: From the robot's axle to the hitch, and from there to the trolley's axle.
Lengths = tuple[float, float]


def given(draw: Draw) -> dict[str, object]:
    return {"_hitch": draw.uniform(0.3, 0.6, step=0.05), "_bar": draw.uniform(0.8, 1.4, step=0.05)}


def draw_train(scene: viz.Scene2D, given: Given, q: Array) -> tuple[viz.Node, viz.Node]:
    """Draw the robot and its trolley, and return their frames."""
    robot = place(scene, q[:3])
    robot.circle(0.26, fill=0.1)
    axle(robot, 0.21, 0.18)
    hitch = robot.at([-given._hitch, 0])
    robot.line([[0, 0], hitch], color="ink")
    hitch.point([0, 0], "hitch", color="red")
    trolley = hitch.rotate("z", q[3] - q[0]).at([-given._bar, 0])
    trolley.rectangle([0.7, 0.44], color="orange", fill=0.1)
    axle(trolley, 0.27, 0.18)
    trolley.line([[0, 0], hitch], color="ink")
    return robot, trolley


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D()
    robot, trolley = draw_train(scene, given, np.array([0.5, 0, 0, -0.1]))
    robot.frame("b", 0.42, axes="xy", labels=False)
    robot.dimension([-given._hitch, 0], [0, 0], f"{given._hitch:g} m", [0, 0.42])
    trolley.dimension([0, 0], [given._bar, 0], f"{given._bar:g} m", [0, -0.48])
    return scene.figure(size=(6, 3.6))


def axle_centre(q: Array, lengths: Lengths) -> Array:
    hitch, bar = lengths
    return q[1:3] - hitch * se2.rotation(q[0])[:, 0] - bar * se2.rotation(q[3])[:, 0]


def axle_velocity(q: Array, rates: Array, lengths: Lengths) -> Array:
    """How the middle of the trolley's axle moves, in the space frame."""
    dt = 1e-5
    return (axle_centre(q + dt * rates, lengths) - axle_centre(q - dt * rates, lengths)) / (2 * dt)


def slips(q: Array, rates: Array, lengths: Lengths) -> bool:
    sideways = se2.rotation(q[3])[:, 1]
    return not close(axle_velocity(q, rates, lengths) @ sideways, 0)


def robot_obeys(q: Array, u: Array, rates: Array) -> bool:
    return close(rates[:3], mobile.unicycle().fields(q[:3]) @ u)


@once
def motions(draw: Draw, towing: Function) -> Motions:
    towing = function(towing, "towing")
    found = []
    for _ in range(8):
        q = np.append(any_pose(draw, 2), draw.uniform(-3, 3))
        u = draw.sign(2) * draw.uniform(0.3, 1, 2)
        found.append((q, u, array(towing(q, u), (4,), "The result")))
    return found


@part("The robot obeys its inputs")
def obeys_its_inputs(motions: Motions, towing: Function) -> None:
    for q, u, rates in motions:
        require(
            robot_obeys(q, u, rates),
            "The first three rates should be a unicycle's, in the order (φ, x, y).",
            f"Try {call_text(towing, q, u)}",
        )


@part("The trolley follows without slipping", weight=4)
def follows_without_slipping(given: Given, motions: Motions, towing: Function) -> None:
    # A train that stands still does not slip either.
    require(
        all(robot_obeys(*motion) for motion in motions),
        "The trolley must follow a robot that moves as it is told. Get the first three rates right first.",
    )

    def rolls(lengths: Lengths) -> bool:
        return not any(slips(q, rates, lengths) for q, _, rates in motions)

    drawn = (given._hitch, given._bar)
    hitch, bar = drawn
    misreadings: dict[str, Lengths] = {
        "This is a trailer hitched on the axle. When the robot turns, your hitch swings sideways.": (0, bar),
        "You have put the hitch ahead of the axle: check the sign of the term in ω.": (-hitch, bar),
        "You have exchanged the two lengths of the drawing.": (bar, hitch),
    }
    for q, u, rates in motions:
        if slips(q, rates, drawn):
            case = f"Try {call_text(towing, q, u)}"
            for hint, lengths in misreadings.items():
                require(not rolls(lengths), hint, case)
            raise Hint("The trolley's wheels slip sideways. Start from the velocity of the hitch.", case)


@once
def turning(towing: Function) -> tuple[Array, Array]:
    q = np.array([0.5, 0, 0, -0.1])
    return q, array(towing(q, np.array([0.6, 1.0])), (4,), "The result")


def picture(given: Given, turning: tuple[Array, Array]) -> Drawing:
    q, rates = turning
    lengths = (given._hitch, given._bar)
    scene = viz.Scene2D("A left turn, at v = 0.6 and ω = 1", xlim=(-2.5, 0.9), ylim=(-1, 0.9))
    _, trolley = draw_train(scene, given, q)
    trolley.line([[-0.5, 0], [0, 0]], color="ink", width=1, dash=True, legend="the way the wheels roll")
    velocity = axle_velocity(q, rates.clip(-100, 100), lengths)
    shown = velocity / max(1, np.hypot(*velocity))
    scene.vector(axle_centre(q, lengths), shown, color="purple", legend="the way you move their axle")
    return scene.figure(size=(6, 3.6))
