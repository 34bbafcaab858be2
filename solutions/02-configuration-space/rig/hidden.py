"""The parts that only grading runs."""

from robolib.checks import Given, array, part, require


@part("The shape", weight=2)
def checks_shape(given: Given, shape: object) -> None:
    text = " ".join(given.parts)
    circles = sum(map(text.count, ["dolly", "oval", "sleeve", "turntable"])) + 2 * text.count("universal")
    spheres = text.count("spotlight") + text.count("arrow")
    _, b, c = found = array(shape, (3,), "shape")
    require(c == spheres, "A direction in space is a sphere, and two endless hinges are a torus.")
    require(
        b == circles and found @ [1, 1, 2] == given._dimension,
        "A freedom is a circle only if going on far enough restores the same configuration.",
    )
