"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import mobile
from robolib.checks import Draw, Drawing, Function, Given, Hint, array, once, part, require

from ..shared import any_pose, floor, pointer


def given(draw: Draw) -> dict[str, object]:
    left = draw.uniform(0.06, 0.09, step=0.005)
    radii = np.array([left, left + draw.sign() * 0.001])
    return {
        "radii": radii,
        "half_track": draw.uniform(0.15, 0.3, step=0.01),
        "per_turn": draw.choice([2000, 2048, 4096]),
    }


def compare(given: Given, draw: Draw, reckon, first, changes, otherwise):
    require(callable(reckon), "reckon should be a function.")
    start, readings = any_pose(draw, 2), np.cumsum(np.vstack([first, changes]), axis=0).astype(int) % 65536
    end = array(reckon(start, readings), (3,), "The result")

    def matches(method="exact", radii=given.radii, ticks=changes):
        base = mobile.WheeledBase([[0, given.half_track], [0, -given.half_track]], radii)
        wanted = mobile.odometry(base, start, 2 * np.pi / given.per_turn * np.array(ticks), method)[-1]
        return np.abs(mobile.tracking_error(end, wanted)).max() < 1e-5

    if not matches():
        require(not matches("euler"), "This is Euler's method: it moves along the old heading.")
        require(not matches("rk2"), "This is Runge-Kutta. The chord is shorter than the arc.")
        require(not matches(radii=given.radii.mean()), "Each wheel has its own radius.")
        require(
            not matches(ticks=np.diff(readings, axis=0)),
            "A counter wrapped round, and you took it for a huge move.",
        )
        raise Hint(otherwise)


@part("Arcs", weight=3)
def arcs(given: Given, draw: Draw, reckon: Function) -> None:
    changes = draw.integer(100, 3000, (8, 2))
    compare(
        given,
        draw,
        reckon,
        [500, 900],
        changes,
        "Find each wheel's travel in metres, then the turn and the advance.",
    )


@part("Counters that wrap", weight=2)
def counters_that_wrap(given: Given, draw: Draw, reckon: Function) -> None:
    changes = draw.integer(1000, 3000, (6, 2)) * [1, -1]
    compare(
        given,
        draw,
        reckon,
        [64000, 1500],
        changes,
        "Reduce each change of a counter to between −32768 and 32767.",
    )


@once
def example(given: Given, reckon: Function):
    """Eight steps of a left bend, in which both counters wrap."""
    changes = np.tile([given.per_turn // 2, given.per_turn * 5 // 8], (8, 1))
    readings = np.cumsum(np.vstack([[61000, 59000], changes]), axis=0) % 65536
    return changes, np.array(
        [array(reckon(np.zeros(3), readings[:k].copy()), (3,), "The result") for k in range(2, 10)]
    )


def picture(given: Given, example) -> Drawing:
    changes, poses = example
    base = mobile.WheeledBase([[0, given.half_track], [0, -given.half_track]], given.radii)
    route = mobile.odometry(base, np.zeros(3), np.repeat(changes, 10, axis=0) * np.pi / (5 * given.per_turn))[
        :, 1:
    ]
    low, high = route.min(axis=0) - 0.4, route.max(axis=0) + 0.4
    inside = ((low < poses[:, 1:]) & (poses[:, 1:] < high)).all(axis=1)
    title = (
        "Your pose at each reading"
        if inside.all()
        else f"{np.sum(~inside)} of your 8 poses are off the picture"
    )
    scene = floor(title=title, xlim=(low[0], high[0]), ylim=(low[1], high[1])).line(
        route, color="gray", legend="the route driven"
    )
    for pose in poses[inside]:
        pointer(scene, pose, 0.09, "purple")
    return scene.points(route[::10], color="gray").figure(size=(5, 4))
