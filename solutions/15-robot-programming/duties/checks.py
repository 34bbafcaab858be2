"""The numbers, drawings and checks that students can read."""

from robolib.checks import Draw, choice, part, unpack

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


def named(levels):
    return [
        choice(x, ["task", "action", "primitive", "servo"], "Each level") for x in unpack(levels, 5, "levels")
    ]


@part("Five levels are named", weight=0)
def five_levels_are_named(levels: object) -> None:
    named(levels)
