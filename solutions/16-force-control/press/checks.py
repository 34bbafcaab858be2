"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control, viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, part, require


def given(draw: Draw) -> dict[str, object]:
    axis, lever = draw.sample([0, 1, 2], 2)
    return {
        "lead": draw.integer(6, 12) / 100,
        "_axis": np.eye(3)[axis],
        "_hub": np.eye(3)[lever] * -draw.integer(20, 45) / 100,
    }


def spindle(given: Given, title=None):
    a, hub = given._axis, given._hub
    scene = viz.Scene(title, azimuth=35, elevation=24)
    scene.cylinder(hub - 0.22 * a, hub + 0.1 * a, 0.018, color="link").cylinder(
        hub, [0, 0, 0], 0.008, color="yellow"
    )
    turns, u = np.linspace(0, 8 * np.pi, 160), hub / np.linalg.norm(hub)
    scene.line(
        hub
        + 0.024 * (np.outer(np.cos(turns), u) + np.outer(np.sin(turns), np.cross(a, u)))
        + np.outer(turns / 140 - 0.21, a),
        color="gray",
    )
    scene.frame(None, 0.12, labels=["$x$", "$y$", "$z$"]).point([0, 0, 0], "G")
    return scene


def figure(given: Given) -> Drawing:
    hub = given._hub
    return (
        spindle(given)
        .dimension(hub, [0, 0, 0], f"{np.linalg.norm(hub):.2f} m", 0.17 * given._axis, color="gray")
        .figure(size=(5.5, 4))
    )


def allowed(given: Given, V):
    """Whether the body's point on the spindle's axis moves as the thread dictates."""
    spin = V[3:] @ given._axis
    return abs(spin) > 1e-9 and close(
        np.r_[V[:3] + np.cross(V[3:], given._hub), V[3:]] / spin,
        np.kron([given.lead / (2 * np.pi), 1], given._axis),
        1e-3,
    )


@part("The allowed velocity")
def allowed_velocity(given: Given, S_v: object) -> None:
    V = array(S_v, (6, 1), "S_v")[:, 0]

    def scaled_along_axis(V, factor):
        return np.r_[V[:3] + (factor - 1) * (V[:3] @ given._axis) * given._axis, V[3:]]

    expect(
        V,
        lambda V: allowed(given, V),
        {
            "Here the linear part comes first: (v, ω).": lambda V: np.roll(V, 3),
            "The lead is per full turn; the pitch is per radian.": lambda V: scaled_along_axis(
                V, 1 / (2 * np.pi)
            ),
            "G swings the wrong way round the spindle: v = −ω × r + h ω, with r from G to the axis.": lambda V: (
                scaled_along_axis(V, -1) * np.repeat([-1, 1], 3)
            ),
        },
        otherwise="The spindle does not allow this velocity. G both circles the axis and advances along it.",
    )


@part("The forces")
def checks_forces(given: Given, S_f: object) -> None:
    S = array(S_f, (6, 5), "S_f")
    S = S / np.maximum(np.linalg.norm(S, axis=0), 1e-300)
    require(np.linalg.matrix_rank(S, 1e-6) == 5, "The five columns of S_f must be independent.")
    require(
        allowed(given, control.reciprocal_basis(S)[:, 0]),
        "Some column of S_f does work on the allowed motion. A force at G needs a moment about the axis to balance it.",
    )


def picture(given: Given, S_v: object) -> Drawing:
    """The lever carried through one turn of S_v, or less if it would leave the picture."""
    from robolib.geometry import se3

    V = array(S_v, (6, 1), "S_v")[:, 0]
    V = np.roll(V, 3) / max(np.linalg.norm(V[3:]), np.linalg.norm(V[:3]) * 2, 1e-12)
    poses, scene = (
        se3.exp(np.outer(np.linspace(0, 2 * np.pi, 81), V)),
        spindle(given, "The ends of the lever, under your S_v"),
    )
    ends = np.array([se3.apply(T, [[0, 0, 0], given._hub]) for T in poses])
    ends = ends[np.logical_and.accumulate(np.abs(ends).max(axis=(1, 2)) < 1.2)]
    scene.line(ends[:, 0], color="purple").line(ends[:, 1], color="orange", width=3)
    return scene.segments(ends[10::10], color="gray", width=0.8).figure(size=(5.5, 4))
