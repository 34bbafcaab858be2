"""Helpers for the exercises on forward kinematics."""

from collections.abc import Callable

import numpy as np

from robolib import kinematics, model
from robolib.checks import Array, Draw, Drawing, Given, Hint, array, close, require
from robolib.geometry import se3

from ..mechanisms import AXES, Sketch, link_ends, spatial_scene

#: What a function's result may be off by.
TOLERANCE = 1e-5
#: Turns joint values into poses, as forward kinematics does.
Poses = Callable[[Array], Array]


def axis_names(draw: Draw, links: str, kinds: str, upright: bool) -> list[str]:
    """The axis that each joint lies along. A slide runs along the link that follows it."""
    names: list[str] = []
    for joint, kind in enumerate(kinds):
        if kind == "P":
            names.append(links[joint + 1])
        elif joint == 0 and upright:
            names.append("z")
        else:
            # A turning joint is parallel neither to the joint before it nor to a slide just after it.
            taken = names[-1:]
            if kinds[joint + 1 :].startswith("P"):
                taken.append(links[joint + 2])
            names.append(draw.choice([name for name in "xyz" if name not in taken]))
    return names


def random_layout(draw: Draw, links: str, kinds: str, upright: bool = True) -> dict[str, object]:
    """What a drawing shows: a joint at the end of each link but the last, and there the tool's frame."""
    ends = link_ends(draw, links)
    arrows = np.array([draw.sign() * AXES[name] for name in axis_names(draw, links, kinds, upright)])
    if upright:
        arrows[0] = AXES["z"]
    x_name, y_name = draw.choice([("y", "z"), ("z", "x")])
    x = draw.sign() * AXES[x_name]
    y = draw.sign() * AXES[y_name]
    tool = se3.make(np.column_stack([x, y, np.cross(x, y)]), ends[-1])
    return {"_kinds": kinds, "_joints": ends[:-1], "_arrows": arrows, "_tool": tool}


def sketch_of(given: Given, pitch: float = 0.0) -> Sketch:
    return Sketch(given._kinds, given._joints, given._arrows, given._tool, pitch)


def table_of_screws(value: object, count: int, name: str) -> Array:
    """Read an answer as a row of six numbers for each of ``count`` joints."""
    if isinstance(value, list | tuple) and len(value) == count:
        return np.array([array(row, (6,), f"Each row of {name}") for row in value])
    table = array(value, (None, None), name)
    has_columns = count != 6 and table.shape == (6, count)
    require(not has_columns, f"{name} has the screw axes as columns. Give each joint a row.")
    return array(table, (count, 6), name)


def product_of_exponentials(screws: Array, home: Array, q: Array) -> Array:
    """A student's model at one or many q. Unlike a `Robot`, it takes rows that are not unit screw axes."""
    T = np.eye(4)
    for joint, axis in enumerate(screws):
        T = T @ se3.exp(np.multiply.outer(q[..., joint], axis))
    return T @ home


def is_same_axis(found: Array, drawn: Array) -> bool:
    # A pitch is small beside the other entries, so it is compared on its own as well.
    return close(found, drawn) and close(found[3:] @ drawn[:3], drawn[3:] @ drawn[:3])


def describe_wrong_axis(found: Array, drawn: Array, joint: int) -> str:
    """Say how a row differs from the joint that is drawn."""
    direction = drawn[:3]
    if is_same_axis(-found, drawn):
        return f"Joint {joint} moves against its arrow."
    if not direction.any():
        return f"Joint {joint} slides: its ω is zero, and its v is the unit vector along the arrow."
    if not close(found[:3], direction):
        return f"Joint {joint}: ω should be the unit vector along the arrow, written along this frame's axes."

    found_pitch = found[3:] @ direction
    drawn_pitch = drawn[3:] @ direction
    found_across = found[3:] - found_pitch * direction
    drawn_across = drawn[3:] - drawn_pitch * direction
    if close(found_across, drawn_across):
        if drawn_pitch != 0 and close(found_pitch, 2 * np.pi * drawn_pitch):
            return f"Joint {joint} has its advance per turn as its pitch. A pitch is in metres per radian."
        return f"Joint {joint} is on the right line, but its pitch, the part of v along ω, is wrong."
    if close(-found_across, drawn_across):
        return f"v = −ω × r has the wrong sign on joint {joint}."
    return (
        f"Joint {joint} points the right way but is in the wrong place. "
        "Measure a point of its axis from this frame's origin."
    )


def require_same_axis(table: Array, drawn: Array, joint: int, other_frame: Array) -> None:
    """Require that a joint, counted from 1, is as drawn.

    ``other_frame`` is the pose of {b} in {s} for a table of space axes, and its inverse for body axes.
    """
    row = joint - 1
    if is_same_axis(table[row], drawn[row]):
        return
    # One row can look like these two mistakes by chance, so they must explain the whole table.
    if close(np.roll(table, 3, axis=1), drawn):
        raise Hint("The rows are in the order (v, ω). Put ω first.")
    if close(table @ se3.adjoint(other_frame).T, drawn):
        raise Hint("The axes are written in the other frame. Space axes are in {s}, and body axes in {b}.")
    raise Hint(describe_wrong_axis(table[row], drawn[row], joint))


def tool_paths(sketch: Sketch, yours: model.Robot) -> Drawing:
    """The paths of the real tool and of the student's, as all the joints move together."""
    final = np.array([0.15 if kind == "P" else 0.5 for kind in sketch.kinds])
    q = np.outer(np.linspace(0, 1, 25), final)
    real_path = kinematics.forward(sketch.robot(), q)[:, :3, 3]
    your_path = kinematics.forward(yours, q)[:, :3, 3]
    scene = sketch.scene(final)
    scene.line(real_path, color="gray", dash=True, legend="the real tool, from home")
    scene.line(your_path, color="orange", legend="your model's")
    scene.point(your_path[-1], color="orange")
    return scene.figure(size=(5.5, 4.2))


def one_joint_at_a_time(title: str, real: Poses, yours: Poses) -> Drawing:
    """The paths of a frame's origin as each of three joints moves alone from zero."""
    scene = spatial_scene(title)
    for joint, color in enumerate(["orange", "purple", "sky"]):
        q = np.outer(np.linspace(0, 0.8, 12), np.eye(3)[joint])
        scene.line(real(q)[:, :3, 3], color=color, legend=f"joint {joint + 1}")
        scene.points(yours(q)[:, :3, 3], color=color)
    scene.at(real(np.zeros(3))).frame(None, 0.18, labels=False, opacity=0.3)
    scene.at(yours(np.zeros(3))).frame(None, 0.12, labels=False)
    return scene.figure(size=(5.5, 4.2))


def example_arm() -> model.Robot:
    """A 3R arm with skew axes, for pictures."""
    return model.from_dh([[0.2, 1.2, 0.4, 0.3], [0.5, -0.7, 0.1, 0.5], [0.4, 0.6, 0.3, -0.9]])
