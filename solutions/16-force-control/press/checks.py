"""The subspaces of a screw joint. The velocity must follow the thread, and the forces do no work on it."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Function, Given, array, close, expect, part, require
from robolib.geometry import se3

TOLERANCE = 1e-3


def given(draw: Draw) -> dict[str, object]:
    axis, lever = draw.sample([0, 1, 2], 2)
    return {
        "lead": draw.integer(6, 12) / 100,
        "_axis": np.eye(3)[axis],
        "_hub": np.eye(3)[lever] * -draw.integer(20, 45) / 100,
    }


def spindle(given: Given, title: str | None = None) -> viz.Scene:
    axis = given._axis
    hub = given._hub
    radial = hub / np.linalg.norm(hub)
    angles = np.linspace(0, 8 * np.pi, 160)
    around = np.outer(np.cos(angles), radial) + np.outer(np.sin(angles), np.cross(axis, radial))
    thread = hub + 0.024 * around + np.outer(angles / 140 - 0.21, axis)
    scene = viz.Scene(title, azimuth=35, elevation=24)
    scene.cylinder(hub - 0.22 * axis, hub + 0.1 * axis, 0.018, color="link")
    scene.cylinder(hub, [0, 0, 0], 0.008, color="yellow")
    scene.line(thread, color="gray")
    scene.frame(None, 0.12, labels=["$x$", "$y$", "$z$"])
    scene.point([0, 0, 0], "G")
    return scene


def figure(given: Given) -> Drawing:
    scene = spindle(given)
    length = f"{np.linalg.norm(given._hub):.2f} m"
    scene.dimension(given._hub, [0, 0, 0], length, 0.17 * given._axis, color="gray")
    return scene.figure(size=(5.5, 4))


def is_allowed(given: Given, V: Array) -> bool:
    """Whether the lever turns about the spindle's axis, and its hub moves as the thread dictates."""
    spin = V[3:] @ given._axis
    if abs(spin) < 1e-9:
        return False
    v, omega = np.split(V / spin, 2)
    hub_velocity = v + np.cross(omega, given._hub)
    time_for_one_turn = 2 * np.pi
    follows_the_thread = close(hub_velocity, given.lead * given._axis / time_for_one_turn, TOLERANCE)
    return follows_the_thread and close(omega, given._axis, TOLERANCE)


@part("The allowed velocity")
def velocity_is_allowed(given: Given, S_v: object) -> None:
    V = array(S_v, (6,), "S_v")
    v, omega = np.split(V, 2)
    advance = (v @ given._axis) * given._axis
    swing = v - advance

    def with_linear_part(linear: Array) -> Function:
        return lambda _: np.concatenate([linear, omega])

    per_turn = "The lead is per full turn; the pitch is per radian."
    mistakes = {
        "Here the linear part comes first: (v, ω).": lambda V: np.roll(V, 3),
        per_turn: with_linear_part(swing + advance / (2 * np.pi)),
        "G swings the wrong way round the spindle.": with_linear_part(advance - swing),
        "This is a left-handed thread: it advances against ω.": with_linear_part(swing - advance),
    }
    expect(
        V,
        lambda V: is_allowed(given, V),
        mistakes,
        otherwise="The spindle does not allow this velocity. G both circles the axis and advances along it.",
    )


@part("The forces")
def forces_do_no_work(given: Given, S_f: object) -> None:
    columns = array(S_f, (6, 5), "S_f")
    lengths = np.linalg.norm(columns, axis=0)
    dependent = "The five columns of S_f must be independent."
    require(lengths > 0, dependent)
    directions, strengths, _ = np.linalg.svd(columns / lengths)
    require(strengths > 1e-6, dependent)
    # Five independent forces do no work on just one velocity, which must be the allowed one.
    free_velocity = directions[:, 5]
    expect(
        free_velocity,
        lambda V: is_allowed(given, V),
        {"Here the force comes first: (f, m).": lambda V: np.roll(V, 3)},
        otherwise="Some column of S_f does work on the allowed motion. Each must give f · v + m · ω = 0.",
    )


def picture(given: Given, S_v: object) -> Drawing:
    """The lever carried through one turn of S_v, or less if it would leave the picture."""
    v, omega = np.split(array(S_v, (6,), "S_v"), 2)
    size = max(np.linalg.norm(omega), 2 * np.linalg.norm(v), 1e-12)
    twist = np.concatenate([omega, v]) / size
    poses = se3.exp(np.outer(np.linspace(0, 2 * np.pi, 81), twist))
    ends = np.array([se3.apply(T, [[0, 0, 0], given._hub]) for T in poses])
    is_in_view = np.abs(ends).max(axis=(1, 2)) < 1.2
    ends = ends[np.logical_and.accumulate(is_in_view)]
    scene = spindle(given, "The ends of the lever, under your S_v")
    scene.line(ends[:, 0], color="purple")
    scene.line(ends[:, 1], color="orange", width=3)
    scene.segments(ends[10::10], color="gray", width=0.8)
    return scene.figure(size=(5.5, 4))
