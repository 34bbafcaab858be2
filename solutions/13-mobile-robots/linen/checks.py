"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import mobile, viz
from robolib.checks import Draw, Drawing, Function, Given, array, close, expect, once, part, require
from robolib.geometry import se2

from ..shared import any_pose, axle, place


def given(draw: Draw) -> dict[str, object]:
    return {"_hitch": draw.uniform(0.3, 0.6, step=0.05), "_bar": draw.uniform(0.8, 1.4, step=0.05)}


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D()
    robot = axle(scene.rotate("z", 0.5).circle(0.26, fill=0.1), 0.21, 0.18).frame("b", 0.42, labels=False)
    hitch = robot.at([-given._hitch, 0])
    robot.line([[0, 0], hitch], color="ink").dimension(
        [-given._hitch, 0], [0, 0], f"{given._hitch:g} m", [0, 0.42]
    )
    trolley = hitch.point([0, 0], "hitch", color="red").rotate("z", -0.6).at([-given._bar, 0])
    axle(trolley.rectangle([0.7, 0.44], color="orange", fill=0.1), 0.27, 0.18).line(
        [[0, 0], hitch], color="ink"
    )
    trolley.dimension([0, 0], [given._bar, 0], f"{given._bar:g} m", [0, -0.48])
    return scene.figure(size=(6, 3.6))


@once
def motions(draw: Draw, towing: Function):
    require(callable(towing), "towing should be a function.")
    cases = [
        (np.r_[any_pose(draw, 2), draw.uniform(-3, 3)], draw.sign(2) * draw.uniform(0.3, 1, 2))
        for _ in range(8)
    ]
    return [(q, u, array(towing(q, u), (4,), "The result")) for q, u in cases]


@part("The robot obeys its inputs")
def robot_obeys_its_inputs(motions) -> None:
    for q, u, rate in motions:
        require(
            close(rate[:3], mobile.unicycle().fields(q[:3]) @ u),
            "The first three rates are a unicycle's, in the order (φ, x, y).",
        )


@part("The trolley's wheels do not slip", weight=4)
def trolley_wheels_do_not_slip(given: Given, motions) -> None:
    def rolls(hitch):
        def centre(q):
            return q[1] + 1j * q[2] - hitch * np.exp(1j * q[0]) - given._bar * np.exp(1j * q[3])

        slips = [
            ((centre(q + 1e-6 * rate) - centre(q)) * np.exp(-1j * q[3])).imag / 1e-6 for q, _, rate in motions
        ]
        return close(slips, np.zeros(len(slips)))

    expect(
        given._hitch,
        rolls,
        {
            "This is a trailer hitched on the axle. When the robot turns, your hitch swings sideways.": lambda hitch: (
                0
            ),
            "You have put the hitch ahead of the axle: check the sign of the term in ω.": np.negative,
        },
        otherwise="Find the hitch's velocity, take its part across the drawbar, and check the two lengths against the drawing.",
    )


@once
def turning(towing: Function):
    q = np.array([0.5, 0, 0, -0.1])
    return q, array(towing(q.copy(), np.array([0.6, 1.0])), (4,), "The result")


def picture(given: Given, turning) -> Drawing:
    def trolley(q):
        return (
            se2.make(q[0], q[1:3]) @ se2.make(q[3] - q[0], [-given._hitch, 0]) @ se2.make(0, [-given._bar, 0])
        )

    q, rate = turning[0], turning[1].clip(-100, 100)
    scene, centre = (
        viz.Scene2D("A left turn, at v = 0.6 and ω = 1", xlim=(-2.5, 0.9), ylim=(-1, 0.9)),
        trolley(q)[:2, 2],
    )
    hitch = (
        axle(place(scene, q).circle(0.26, fill=0.1), 0.21, 0.18)
        .line([[0, 0], [-given._hitch, 0]], color="ink")
        .at([-given._hitch, 0])
    )
    body = axle(place(scene, [q[3], *centre]).rectangle([0.7, 0.44], color="orange", fill=0.1), 0.27, 0.18)
    body.line(
        [[0, 0], hitch.point([0, 0], color="red")], color="ink", width=1, legend="the way the wheels roll"
    )
    velocity = (trolley(q + 1e-6 * rate)[:2, 2] - centre) / 1e-6
    return scene.vector(
        centre, velocity / max(1, np.hypot(*velocity)), color="purple", legend="the way you move their axle"
    ).figure(size=(6, 3.6))
