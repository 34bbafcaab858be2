"""The centroid and the long axis of a drawn blob, compared with the library's moments."""

import numpy as np

from robolib import vision, viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    close,
    expect,
    number,
    part,
    same_angle,
)


def given(draw: Draw) -> dict[str, object]:
    image = np.zeros((5, 9))
    left = draw.integer(0, 2)
    for row, extra_width in enumerate([0, 0, 1]):
        first = left + row
        width = draw.integer(2, 3) + extra_width
        image[row, first : first + width] = 1
    image = np.roll(image, draw.integer(0, 2), axis=0)
    if draw.sign() < 0:
        image = np.fliplr(image)
    return {"_image": image}


def pixel_grid(image: Array) -> viz.Scene2D:
    scene = viz.Scene2D(xlabel="$u$", ylabel="$v$", xlim=(0, 9), ylim=(5, 0))
    for (row, column), brightness in np.ndenumerate(image):
        centre = [column + 0.5, row + 0.5]
        color = "blue" if brightness else "gray"
        scene.rectangle([1, 1], centre, color=color, fill=0.6 * brightness, width=0.6)
    return scene


def figure(given: Given) -> Drawing:
    return pixel_grid(given._image).figure(size=(5, 3.1))


@part("The centroid")
def has_centroid(given: Given, centroid: object) -> None:
    wanted = vision.moments(given._image).centroid
    mistakes: dict[str, Function] = {
        "This is (row, column). Give u first.": np.flip,
        "Use the centres of the pixels, at half-integers.": lambda point: point + 0.5,
    }
    expect(
        array(centroid, (2,), "centroid"),
        lambda point: close(point, wanted),
        mistakes,
        otherwise="This is not the mean of the shaded pixels' centres.",
    )


@part("The long axis")
def has_long_axis(given: Given, axis_angle: object) -> None:
    wanted = vision.moments(given._image).angle

    def is_along_axis(angle: float) -> bool:
        # An axis has no front or back, so angles that differ by π are the same.
        return same_angle(2 * angle, 2 * wanted, 4e-3)

    mistakes: dict[str, Function] = {
        "The sign is wrong: v points down the page.": np.negative,
        "You left out the factor of one half.": lambda angle: angle / 2,
        "Give radians.": np.radians,
    }
    expect(
        number(axis_angle, "axis_angle"),
        is_along_axis,
        mistakes,
        otherwise="This is not the direction of the long axis. "
        "It follows from the three second moments about the centroid.",
    )


def picture(given: Given, centroid: object, axis_angle: object) -> Drawing:
    centre = array(centroid, (2,), "centroid")
    angle = number(axis_angle, "axis_angle")
    reach = 3 * np.array([np.cos(angle), np.sin(angle)])
    scene = pixel_grid(given._image)
    scene.line([centre - reach, centre + reach], color="purple")
    scene.point(centre, color="purple")
    return scene.figure(size=(5, 3.1))
