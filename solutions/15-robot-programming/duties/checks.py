"""Jobs and the levels that do them. This part tests only the form of the answer; grading tests the levels."""

from robolib.checks import Draw, choice, part, unpack

LEVELS = ["task", "action", "primitive", "servo"]
JOBS = [
    "Choose a free route from the oven to the rack",
    "Compensate for the weight of the forearm",
    "Decide in which order a gearbox is assembled",
    "Give a straight segment a trapezoidal timing",
    "Turn the present tracking error into torque",
    "Split a customer's order among three cartons",
    "Turn points along a given line into joint references",
    "Grip a part again after it failed to come up",
]


def given(draw: Draw) -> dict[str, object]:
    return {"jobs": draw.sample(JOBS, 5)}


def read_levels(levels: object) -> list[str]:
    return [choice(level, LEVELS, "Each level") for level in unpack(levels, 5, "levels")]


@part("Five levels are named", weight=0)
def names_five_levels(levels: object) -> None:
    read_levels(levels)
