"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, close, expect, number, part, require
from robolib.kinematics import constraints, linkages

from ..shared import draw_pins, support


def given(draw: Draw) -> dict[str, object]:
    return {
        "crank": draw.uniform(2.5, 4, step=0.1),
        "rod": draw.uniform(8, 11, step=0.1),
        "offset": draw.sign() * draw.uniform(2.2, 3.4, step=0.1),
        "degrees": draw.sign() * draw.choice([55, 60, 65, 70, 110, 115, 120, 125]),
    }


def piston(given: Given, theta):
    return linkages.slider_crank(given.crank, given.rod, theta, given.offset)[..., 2]


def pump_pins(given: Given):
    theta = np.radians(given.degrees)
    return np.array(
        [[0, 0], given.crank * np.array([np.cos(theta), np.sin(theta)]), [piston(given, theta), given.offset]]
    )


def figure(given: Given) -> Drawing:
    scene, pins = viz.Scene2D(), pump_pins(given)
    support(scene, pins[0], 0.4)
    scene.circle(given.crank, fill=0, color="gray", dash=True, width=1).arrow(
        [0, 0], [13, 0], "$x$", color="gray", width=1
    )
    scene.rectangle([1.4, 0.9], pins[2], color="orange", fill=0.5).line(
        pins[2] + [[-2, -0.55], [2, -0.55]], color="gray", width=4
    )
    scene.line(pins, color="blue", width=4).arc(1.2, np.radians(given.degrees), r"$\theta$", color="red")
    return draw_pins(scene, pins).figure(size=(6, 3.2))


@part("The rod fits")
def rod_fits(given: Given, piston_x: object) -> None:
    x, pin = number(piston_x, "piston_x"), pump_pins(given)[1]
    require(x > pin[0], "This is the other branch. The piston is to the right of the crank.")
    expect(
        given.offset,
        lambda h: close(np.hypot(x - pin[0], h - pin[1]), given.rod),
        {"The offset has the wrong sign.": np.negative, "You left out the offset.": lambda h: 0},
        otherwise="The rod does not reach from the crank's pin to this point. Did you convert the angle to radians?",
    )


@part("The stroke")
def checks_stroke(given: Given, stroke: object) -> None:
    travel, stroke = np.ptp(piston(given, np.linspace(0, 2 * np.pi, 2000))), number(stroke, "stroke")
    require(not close(stroke, 2 * given.crank), "The stroke is twice the crank only when there is no offset.")
    require(
        close(stroke, travel),
        "The piston reverses where crank and rod are in line, which is not at 0° and 180°. Draw those two triangles.",
    )


@part("The velocity")
def checks_velocity(given: Given, piston_speed: object) -> None:
    slope = constraints.jacobian(lambda q: piston(given, q), [np.radians(given.degrees)])[0, 0]
    expect(
        number(piston_speed, "piston_speed"),
        lambda speed: close(speed, slope),
        {"The sign is wrong: velocity is positive to the right.": np.negative},
        otherwise="Differentiate the loop-closure equations with respect to time. The rod's angle changes too.",
    )


def picture(given: Given, piston_x: object) -> Drawing:
    pin, slider = pump_pins(given)[1], np.array([number(piston_x, "piston_x"), given.offset])
    end = pin + given.rod * (slider - pin) / max(np.linalg.norm(slider - pin), 1e-9)
    scene = viz.Scene2D("The rod, at its true length, should end at your piston")
    support(scene, [0, 0], 0.4)
    scene.circle(given.crank, fill=0, color="gray", dash=True, width=1).line(
        [[-4, given.offset], [15, given.offset]], color="gray", width=1
    )
    scene.rectangle([1.4, 0.9], slider, color="orange", fill=0.5).line(
        [[0, 0], pin, end], color="blue", width=4
    )
    return (
        draw_pins(scene, [[0, 0], pin, end])
        .point(slider, color="red", size=3, layer="front")
        .figure(size=(6, 3.2))
    )
