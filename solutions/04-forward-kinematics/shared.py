"""Helpers for this chapter's checks."""

import numpy as np

from robolib import InputError, kinematics, model, viz
from robolib.checks import Draw, Given, Hint, array, close, expect, require
from robolib.geometry import screw, se3

AXES = dict(zip("xyz", np.eye(3)))


def sketch(draw: Draw, legs, kinds, upright=True):
    """What a drawing shows: a joint at the end of each leg but the last, each with its arrow, and the tool's frame."""
    corners = np.cumsum(
        [AXES[leg] * [-1, 1, 1] * draw.uniform(0.4, 0.6, step=0.05) for leg in legs], axis=0
    ).round(2)
    lines = []
    for joint, (leg, kind) in enumerate(zip(legs[1:], kinds)):
        slide_next = legs[joint + 2] if kinds[joint + 1 : joint + 2] == "P" else ""
        free = [name for name in "xyz" if name != slide_next and name not in lines[-1:]]
        lines.append(leg if kind == "P" else "z" if upright and not lines else draw.choice(free))
    arrows = np.array([draw.sign() * AXES[name] for name in lines])
    arrows[0] = AXES["z"] if upright else arrows[0]
    x, y = (draw.sign() * AXES[name] for name in draw.choice(["yz", "zx"]))
    return {
        "_kinds": kinds,
        "_joints": corners[:-1],
        "_arrows": arrows,
        "_tool": se3.make(np.column_stack([x, y, np.cross(x, y)]), corners[-1]),
    }


def built(given: Given):
    pitches = [{"R": 0, "P": np.inf, "H": getattr(given, "pitch", 0)}[kind] for kind in given._kinds]
    return model.from_screws(screw.to_twist(given._joints, given._arrows, pitches), given._tool)


def names(given: Given):
    return [f"$q_{joint}$" for joint in range(1, len(given._kinds) + 1)]


def drawing(given: Given):
    scene = viz.Scene(azimuth=32, elevation=20)
    scene.mechanism(built(given), points=given._joints, labels=names(given), dimensions=True, radius=0.04)
    return scene.figure(size=(8, 5.6))


def compared(given: Given, theirs):
    """The drawn mechanism and the student's tool frame, as the joints move together."""
    truth, scene = built(given), viz.Scene(azimuth=32, elevation=20)
    q = np.outer(np.linspace(0, 1, 25), [0.15 if kind == "P" else 0.5 for kind in given._kinds])
    scene.mechanism(truth, q[-1], points=given._joints, labels=names(given), radius=0.04)
    scene.line(
        kinematics.forward(truth, q)[:, :3, 3], color="gray", dash=True, legend="the real tool, from home"
    )
    path = kinematics.forward(theirs, q)
    scene.line(path[:, :3, 3], color="orange", legend="your model's").point(path[-1, :3, 3], color="orange")
    return scene.figure(size=(5.5, 4.2))


def one_at_a_time(title, real, yours, count):
    """The paths of a frame's origin as each joint moves alone from zero. `real` and `yours` turn joint values into poses."""
    scene = viz.Scene(title, azimuth=32, elevation=20)
    for joint, color in zip(range(count), ["orange", "purple", "sky"]):
        q = np.outer(np.linspace(0, 0.8, 12), np.eye(count)[joint])
        scene.line(real(q)[:, :3, 3], color=color, legend=f"joint {joint + 1}").points(
            yours(q)[:, :3, 3], color=color
        )
    scene.at(real(np.zeros(count))).frame(None, 0.18, labels=False, opacity=0.3)
    scene.at(yours(np.zeros(count))).frame(None, 0.12, labels=False)
    return scene.figure(size=(5.5, 4.2))


def small_arm():
    return model.from_dh([[0.2, 1.2, 0.4, 0.3], [0.5, -0.7, 0.1, 0.5], [0.4, 0.6, 0.3, -0.9]])


def table_of_screws(value, count, name):
    require(
        np.shape(value) != (6, count) or count == 6,
        f"{name} has the screw axes as columns. Give each joint a row.",
    )
    return array(value, (count, 6), name)


def same_axis(row, truth, joint, other_frame):
    """Compare one row with the joint that is drawn."""

    def across(S):
        return S[3:] - (S[:3] @ S[3:]) * S[:3]

    if not truth[:3].any():
        otherwise = f"Joint {joint} slides: its ω is zero, and its v is the unit vector along the arrow."
    elif not close(row[:3], truth[:3]):
        otherwise = (
            f"Joint {joint}: ω should be the unit vector along the arrow, written along this frame's axes."
        )
    elif close(across(row), across(truth)):
        otherwise = (
            f"Joint {joint} is on the right line but has the wrong pitch. The pitch is metres per radian."
        )
    else:
        otherwise = f"Joint {joint} points the right way but is in the wrong place. Measure a point of its axis from this frame's origin."
    expect(
        row,
        lambda S: close(S, truth),
        {
            f"v = −ω × r has the wrong sign on joint {joint}.": lambda S: (
                S - 2 * np.r_[0, 0, 0, across(S)] * S[:3].any()
            ),
            f"Joint {joint} moves against its arrow.": np.negative,
            f"Joint {joint} is in the order (v, ω). Put ω first.": lambda S: np.roll(S, 3),
            f"Joint {joint} is written in the other frame.": lambda S: se3.adjoint(other_frame) @ S,
        },
        otherwise=otherwise,
    )


def some_screws(draw: Draw, kinds):
    pitches = [{"R": 0, "P": np.inf, "H": 0.05}[kind] for kind in kinds]
    return screw.to_twist(
        draw.uniform(-0.5, 0.5, (len(kinds), 3)), [draw.direction() for _ in kinds], pitches
    )


def poses(screws, home, q, name):
    try:
        return kinematics.forward(model.from_screws(screws, home), q)
    except InputError as error:
        raise Hint(f"The rows of {name} are not all unit screw axes.", str(error))
