"""A URDF for a drawn mechanism. It is loaded, and its joint axes and its tool's frame are compared."""

from robolib import InputError, model
from robolib.checks import Draw, Drawing, Given, Hint, close, once, part, require

from ..shared import random_layout, sketch_of, tool_paths

ADD_UP_THE_ORIGINS = "To find the slip, add up the origins: each is measured from the parent's frame."


def given(draw: Draw) -> dict[str, object]:
    links = draw.choice(["zyzy", "zyxy"])
    kinds = draw.choice(["RPR", "RRP", "PRR"])
    return random_layout(draw, links, kinds, upright=False)


def figure(given: Given) -> Drawing:
    return sketch_of(given).figure()


@once
def loaded(urdf_text: object) -> model.Robot:
    if not isinstance(urdf_text, str) or not urdf_text.lstrip().startswith("<"):
        raise Hint("urdf_text should be the XML itself, as a string.")
    try:
        robot = model.from_urdf(urdf_text.strip(), tip="tool")
    except InputError as error:
        raise Hint("The text does not load as a URDF with a link named tool.", str(error)) from None
    require(
        robot.dof == len(robot.screws) == 3,
        "The chain from the root to the tool should have three moving joints.",
    )
    return robot


@part("The joints", weight=2)
def joints(given: Given, loaded: model.Robot) -> None:
    real = sketch_of(given).robot()
    for index, kind in enumerate(given._kinds):
        name = f"Joint {index + 1}"
        found = loaded.screws[index]
        drawn = real.screws[index]
        require(loaded.joint_types[index] == kind, f"{name} has the wrong type.")
        direction = slice(3, 6) if kind == "P" else slice(0, 3)
        require(
            close(found[direction], drawn[direction]),
            f"{name} does not point along its arrow. Work out where its axis points in {{s}}.",
        )
        require(close(found, drawn), f"{name} points the right way but is misplaced. {ADD_UP_THE_ORIGINS}")


@part("The tool")
def tool(given: Given, loaded: model.Robot) -> None:
    require(
        close(loaded.home[:3, 3], given._tool[:3, 3]),
        f"The tool's origin is misplaced. {ADD_UP_THE_ORIGINS}",
        f"It is at {loaded.home[:3, 3].round(4)}.",
    )
    require(
        close(loaded.home, given._tool),
        "The tool's axes are not as drawn. To test an rpy, multiply out Rz(yaw) Ry(pitch) Rx(roll).",
    )


def picture(given: Given, loaded: model.Robot) -> Drawing:
    return tool_paths(sketch_of(given), loaded)
