"""An offset slider-crank. The rod must fit, and stroke and speed must match the library's moving linkage."""

import numpy as np
from numpy.typing import ArrayLike

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, close, expect, number, part, require
from robolib.kinematics import constraints, linkages

from ...linkages import draw_links, draw_pins, draw_slider, draw_support
from ..shared import require_value


def given(draw: Draw) -> dict[str, object]:
    return {
        "crank": draw.uniform(2.5, 4, step=0.1),
        "rod": draw.uniform(8, 11, step=0.1),
        "offset": draw.sign() * draw.uniform(2.2, 3.4, step=0.1),
        "degrees": draw.sign() * draw.choice([55, 60, 65, 70, 110, 115, 120, 125]),
    }


def piston(given: Given, theta: ArrayLike) -> Array:
    return linkages.slider_crank(given.crank, given.rod, theta, given.offset)[..., 2]


def crank_pin(given: Given) -> Array:
    theta = np.radians(given.degrees)
    return given.crank * np.array([np.cos(theta), np.sin(theta)])


def draw_pump(scene: viz.Scene2D, given: Given, rod_end: Array, piston_pin: Array) -> None:
    pins = np.array([[0, 0], crank_pin(given), rod_end])
    draw_support(scene, pins[0], 0.4)
    scene.circle(given.crank, fill=0, color="gray", dash=True, width=1)
    draw_slider(scene, piston_pin, 1.4, rail_length=4)
    draw_links(scene, pins)
    draw_pins(scene, pins)


def figure(given: Given) -> Drawing:
    theta = np.radians(given.degrees)
    piston_pin = np.array([piston(given, theta), given.offset])
    scene = viz.Scene2D()
    scene.arrow([0, 0], [13, 0], "$x$", color="gray", width=1)
    draw_pump(scene, given, piston_pin, piston_pin)
    scene.arc(1.2, theta, r"$\theta$", color="red")
    return scene.figure(size=(6, 3.2))


@part("The rod fits")
def rod_fits(given: Given, piston_x: object) -> None:
    x = number(piston_x, "piston_x")
    pin = crank_pin(given)

    def fits(offset: float) -> bool:
        return close(np.linalg.norm([x, offset] - pin), given.rod)

    expect(
        given.offset,
        fits,
        {"The offset has the wrong sign.": np.negative, "You left out the offset.": np.zeros_like},
        otherwise="The distance from the crank's pin to this point is not the rod's length.",
    )
    require(x > pin[0], "This is the other branch. The piston is to the right of the crank.")


@part("The stroke")
def whole_stroke(given: Given, stroke: object) -> None:
    positions = piston(given, np.linspace(0, 2 * np.pi, 2000))
    require_value(
        number(stroke, "stroke"),
        positions.max() - positions.min(),
        {"The stroke is twice the crank only when there is no offset.": 2 * given.crank},
        "This is not how far the piston travels. "
        "It reverses where crank and rod are in line: draw those two triangles.",
    )


@part("The velocity")
def velocity(given: Given, piston_speed: object) -> None:
    slope = constraints.jacobian(lambda theta: piston(given, theta), [np.radians(given.degrees)])[0, 0]
    expect(
        number(piston_speed, "piston_speed"),
        lambda speed: close(speed, slope),
        {"The sign is wrong: velocity is positive to the right.": np.negative},
        otherwise="This is not the piston's velocity. "
        "Differentiate the loop-closure equations with respect to time, with both angles changing.",
    )


def picture(given: Given, piston_x: object) -> Drawing:
    piston_pin = np.array([number(piston_x, "piston_x"), given.offset])
    towards = piston_pin - crank_pin(given)
    rod_end = crank_pin(given) + given.rod * towards / max(float(np.linalg.norm(towards)), 1e-9)
    scene = viz.Scene2D("The rod, at its true length, should end at your piston")
    scene.line([[-4, given.offset], [15, given.offset]], color="gray", width=1)
    draw_pump(scene, given, rod_end, piston_pin)
    scene.point(piston_pin, color="red", size=3)
    return scene.figure(size=(6, 3.2))
