"""The three numbers of the shape, which a visible check would give away."""

from robolib.checks import Given, array, close, part, require

#: By a word of its description, how many such factors a part has.
CIRCLES = {"dolly": 1, "oval": 1, "sleeve": 1, "turntable": 1, "universal": 2}
SPHERES = {"spotlight": 1, "arrow": 1}


def total(factors: dict[str, int], parts: list[str]) -> int:
    return sum(count for word, count in factors.items() if word in " ".join(parts))


@part("The shape", weight=2)
def factors_of_the_shape(given: Given, shape: object) -> None:
    a, b, c = array(shape, (3,), "shape")
    require(
        close(c, total(SPHERES, given.parts)),
        "The number of spheres is wrong. "
        "A direction in space is a sphere, and two endless hinges are a torus.",
    )
    require(
        close(b, total(CIRCLES, given.parts)),
        "The number of circles is wrong. "
        "A freedom is a circle only if going on far enough restores the same configuration.",
    )
    require(
        close(a + b + 2 * c, given._dimension), "The spheres and circles are right, but the lines are not."
    )
