"""Each job is compared with the level that it belongs to."""

from robolib.checks import Given, part, require

from .checks import read_levels

LEVEL_OF = {
    "Decide in which order a gearbox is assembled": "task",
    "Split a customer's order among three cartons": "task",
    "Choose a free route from the oven to the rack": "action",
    "Grip a part again after it failed to come up": "action",
    "Give a straight segment a trapezoidal timing": "primitive",
    "Turn points along a given line into joint references": "primitive",
    "Compensate for the weight of the forearm": "servo",
    "Turn the present tracking error into torque": "servo",
}


@part("Each job is at its level")
def right_levels(given: Given, levels: object) -> None:
    require(
        read_levels(levels) == [LEVEL_OF[job] for job in given.jobs],
        "At least one job is at the wrong level. "
        "Ask what each job must know: the goal, the layout, the kinematics or the dynamics.",
    )
