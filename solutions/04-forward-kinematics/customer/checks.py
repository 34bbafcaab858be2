"""The numbers, drawings and checks that students can read."""

from robolib import InputError, model
from robolib.checks import Draw, Drawing, Given, Hint, close, once, part, require

from ..shared import built, compared, drawing, sketch


def given(draw: Draw) -> dict[str, object]:
    return sketch(draw, draw.choice(["zyzy", "zyxy"]), draw.choice(["RPR", "RRP", "PRR"]), upright=False)


figure = drawing


@once
def loaded(urdf_text: object):
    require(
        isinstance(urdf_text, str) and urdf_text.lstrip().startswith("<"),
        "urdf_text should be the XML itself, as a string.",
    )
    try:
        robot = model.from_urdf(urdf_text.strip(), tip="tool")
    except InputError as error:
        raise Hint("The text does not load as a URDF with a link named tool.", str(error))
    require(
        robot.dof == len(robot.screws) == 3,
        "The chain from the root to the tool should have three moving joints.",
    )
    return robot


@part("The joints", weight=2)
def checks_joints(given: Given, loaded) -> None:
    for joint, (found, truth) in enumerate(zip(loaded.screws, built(given).screws), 1):
        require(found[:3].any() == truth[:3].any(), f"Joint {joint} has the wrong type.")
        direction = slice(0, 3) if truth[:3].any() else slice(3, 6)
        require(
            close(found[direction], truth[direction]),
            f"Joint {joint} does not point along its arrow. An axis is given in the child's frame.",
        )
        require(
            close(found, truth),
            f"Joint {joint} is misplaced. An origin is measured from the parent's frame, not from the base.",
        )


@part("The tool")
def checks_tool(given: Given, loaded) -> None:
    require(
        close(loaded.home[:3, 3], given._tool[:3, 3]),
        "The tool's origin is misplaced. An origin is measured from the parent's frame.",
    )
    require(
        close(loaded.home, given._tool),
        "The tool's axes are not as drawn. The angles rpy are roll, pitch and yaw about fixed axes, in radians.",
    )


def picture(given: Given, loaded) -> Drawing:
    return compared(given, loaded)
