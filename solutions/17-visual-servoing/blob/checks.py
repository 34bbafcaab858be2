"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import vision, viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, number, part, same_angle


def given(draw: Draw) -> dict[str, object]:
    image, left = np.zeros((5, 9)), draw.integer(0, 2)
    for row in range(3):
        image[row, left + row : left + row + draw.integer(2, 3) + (row == 2)] = 1
    return {"_image": np.roll(image, draw.integer(0, 2), axis=0)[:, :: int(draw.sign())]}


def pixel_grid(given: Given):
    scene = viz.Scene2D(xlabel="$u$", ylabel="$v$", xlim=(0, 9), ylim=(5, 0))
    for (v, u), lit in np.ndenumerate(given._image):
        scene.rectangle(
            [1, 1], [u + 0.5, v + 0.5], color="blue" if lit else "gray", fill=0.6 * lit, width=0.6
        )
    return scene


def figure(given: Given) -> Drawing:
    return pixel_grid(given).figure(size=(5, 3.1))


@part("The centroid")
def checks_centroid(given: Given, centroid: object) -> None:
    expect(
        array(centroid, (2,), "centroid"),
        lambda c: close(c, vision.moments(given._image).centroid),
        {
            "This is (row, column). Give u first.": np.flip,
            "Use the centres of the pixels, at half-integers.": lambda c: c + 0.5,
        },
        otherwise="Average the centres of the shaded pixels.",
    )


@part("The long axis")
def long_axis(given: Given, axis_angle: object) -> None:
    expect(
        number(axis_angle, "axis_angle"),
        lambda a: same_angle(2 * a, 2 * vision.moments(given._image).angle, 4e-3),
        {
            "The sign is wrong: v points down the page.": np.negative,
            "You left out the factor of one half.": lambda a: a / 2,
            "Give radians.": np.radians,
        },
        otherwise="Take the second moments about the centroid, not about the corner.",
    )


def picture(given: Given, centroid: object, axis_angle: object) -> Drawing:
    at, angle = array(centroid, (2,), "centroid"), number(axis_angle, "axis_angle")
    reach = 3 * np.array([np.cos(angle), np.sin(angle)])
    return (
        pixel_grid(given)
        .line([at - reach, at + reach], color="purple")
        .point(at, color="purple")
        .figure(size=(5, 3.1))
    )
