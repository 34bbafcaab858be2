"""A fast motion past a post. The student's spline is played, and its clearance, torques and time measured.

A spline's acceleration magnifies the rounding of its via points many times. So typed numbers meet the
torque limits if they are a rounding of numbers that do.
"""

import numpy as np

from robolib import contact, dynamics, model, trajectory, viz
from robolib.checks import Array, Draw, Drawing, Given, array, once, part, require, same_angle

LINK = 0.5
POST_RADIUS = 0.2
#: The largest share of its limit that a torque may use. Two samplings of one motion differ a little.
MOST_TORQUE = 1.005


def given(draw: Draw) -> dict[str, object]:
    mass = draw.uniform(2, 5, step=0.1)
    torque = draw.uniform(6, 14, step=0.5)
    heading = draw.uniform(-1.2, 0.2, step=0.05)
    post = 0.9 * np.array([np.cos(heading + 1.25), np.sin(heading + 1.25)])
    return {
        "robot": model.catalogue.planar_2r((LINK, LINK), (mass, mass)),
        "start": np.array([heading, 0.3]),
        "goal": np.array([heading + 2.2, 0.3]),
        "post": post.round(3),
        "torque": np.array([2 * torque, torque]),
        "deadline": round(2 * (mass / torque) ** 0.5, 3),
    }


def skeleton(q: Array) -> Array:
    """The base, the elbow and the tip for each row of q, of shape (rows, 3, 2)."""
    angles = np.cumsum(q, axis=1)
    links = LINK * np.stack([np.cos(angles), np.sin(angles)], axis=-1)
    base = np.zeros((len(q), 1, 2))
    return np.concatenate([base, np.cumsum(links, axis=1)], axis=1)


def work_cell(given: Given) -> viz.Scene2D:
    scene = viz.Scene2D(xlabel="$x$ (m)", ylabel="$y$ (m)")
    scene.circle(POST_RADIUS, given.post, color="red")
    scene.point(given.post, "post", color="red")
    for q, name in [(given.start, "start"), (given.goal, "goal")]:
        tip = scene.robot(given.robot, q, tool=False)
        tip.label(name, [0.13, 0], offset=[0, 0])
    return scene


def figure(given: Given) -> Drawing:
    return work_cell(given).figure(size=(5, 4))


def spline_of(vias: Array) -> trajectory.Trajectory:
    """Each row of `vias` is a time and two joint angles."""
    return trajectory.spline(vias[:, 0], vias[:, 1:])


def sample_times(vias: Array, count: int) -> Array:
    """At least about `count` times, with equally many in each interval, the knots among them."""
    intervals = len(vias) - 1
    per_interval = count // intervals + 1
    places = np.linspace(0, intervals, intervals * per_interval + 1)
    return np.interp(places, np.arange(len(vias)), vias[:, 0])


def torque_shares(given: Given, vias: Array, count: int = 2000) -> Array:
    """Each joint's torque over its limit, at the sample times."""
    q, qd, qdd = spline_of(vias)(sample_times(vias, count))
    shares: Array = dynamics.inverse(given.robot, q, qd, qdd) / given.torque
    return shares


def motors_suffice(given: Given, vias: Array) -> bool:
    return bool(np.abs(torque_shares(given, vias)).max() < MOST_TORQUE)


@once
def typed_vias(via_times: object, via_points: object) -> Array:
    times = array(via_times, (None,), "via_times")
    points = array(via_points, (len(times), 2), "via_points")
    require(2 <= len(times) <= 200, "There must be from 2 to 200 via points.")
    require(abs(times[0]) < 1e-6, "via_times must start at 0.")
    times[0] = 0
    require(np.diff(times) > 0, "Each of via_times must be later than the one before.")
    return np.column_stack([times, points])


def rounding_of(value: float) -> float:
    """How far a number may have been rounded, if it was typed to four decimals or four digits, or more."""
    fewest = 3 if abs(value) >= 1 else 4
    for decimals in range(fewest, 9):
        if abs(value - round(value, decimals)) < 1e-12:
            return 0.5 * 10.0**-decimals
    return 0.0


def gentlest_change(given: Given, vias: Array, lowest: Array, highest: Array) -> tuple[Array, float]:
    """The vias between the bounds with the least peak torque, and that peak, by linearising at `vias`."""
    shares = torque_shares(given, vias, 200).ravel()
    width = (highest - lowest).ravel()
    free = np.flatnonzero(width)
    slopes = np.zeros((len(shares), len(free)))
    for column, index in enumerate(free):
        nudged = vias.copy()
        nudged.flat[index] += 1e-3 * width[index]
        slopes[:, column] = (torque_shares(given, nudged, 200).ravel() - shares) / 1e-3

    # The unknowns are each free number's change, in units of its width, and then the peak.
    peak_column = -np.ones((len(shares), 1))
    down = (lowest - vias).ravel()[free] / width[free]
    program = contact.linear_program(
        c=np.append(np.zeros(len(free)), 1),
        A_ub=np.block([[slopes, peak_column], [-slopes, peak_column]]),
        b_ub=np.concatenate([-shares, shares]),
        bounds=[*zip(down, down + 1, strict=True), (0, None)],
    )
    if program.x is None:
        return vias, np.inf
    changed = vias.copy()
    changed.flat[free] += program.x[:-1] * width[free]
    return changed, program.x[-1]


@once
def meant_vias(given: Given, typed_vias: Array) -> Array:
    """The typed vias, or, if only their rounding breaks the torque limits, the vias without it."""
    rounding = np.vectorize(rounding_of)(typed_vias)
    rounding[0] = 0
    # The times must stay in order.
    rounding[:, 0] = np.minimum(rounding[:, 0], np.diff(typed_vias[:, 0]).min() / 3)
    if not rounding.any() or motors_suffice(given, typed_vias):
        return typed_vias

    # Each round moves less far than the one before, so that its linearisation is more exact.
    vias = typed_vias
    for reach in (1, 0.2, 0.02):
        lowest = np.maximum(typed_vias - rounding, vias - reach * rounding)
        highest = np.minimum(typed_vias + rounding, vias + reach * rounding)
        vias, predicted_peak = gentlest_change(given, vias, lowest, highest)
        if motors_suffice(given, vias):
            return vias
        if predicted_peak > 1.05 * MOST_TORQUE:
            break
    return typed_vias


def clearance(given: Given, vias: Array) -> float:
    """The least distance from the post's centre to a link."""
    joints = skeleton(spline_of(vias)(sample_times(vias, 2000)).position)
    links = np.diff(joints, axis=1)
    to_post = given.post - joints[:, :2]
    fraction = np.sum(links * to_post, axis=-1, keepdims=True) / LINK**2
    nearest = np.clip(fraction, 0, 1) * links
    return float(np.linalg.norm(to_post - nearest, axis=-1).min())


@part("It arrives untouched", weight=2)
def arrives_untouched(given: Given, typed_vias: Array) -> None:
    require(same_angle(typed_vias[0, 1:], given.start), "The motion must begin at the start.")
    require(same_angle(typed_vias[-1, 1:], given.goal), "The motion must end at the goal.")
    gap = clearance(given, typed_vias)
    require(gap > POST_RADIUS - 1e-3, "The arm hits the post.", f"It comes within {gap:.3f} m of its centre.")


@once
def feasible_duration(given: Given, typed_vias: Array, meant_vias: Array) -> float:
    """The duration, once the motion is known to be clear and within the torque limits."""
    arrives_untouched(given, typed_vias)
    used = np.abs(torque_shares(given, meant_vias)).max(axis=0)
    require(
        used < MOST_TORQUE,
        "A torque is over its limit, on the spline through exactly these times and points.",
        f"The shoulder uses {used[0]:.1%} of its limit, and the elbow {used[1]:.1%}.",
    )
    return float(typed_vias[-1, 0])


@part("The motors cope, within 1.5 times the deadline", weight=3)
def motors_cope(given: Given, feasible_duration: float) -> None:
    require(
        feasible_duration <= 1.5 * given.deadline + 1e-3,
        "The motors cope, but the motion is far too slow. The plot shows how much torque it leaves unused.",
        f"It takes {feasible_duration:.3f} s.",
    )


@part("It meets the deadline", weight=4)
def meets_the_deadline(given: Given, feasible_duration: float) -> None:
    require(
        feasible_duration <= given.deadline + 1e-3,
        "The motion misses the deadline. The fastest timing of a path can suggest when to pass each point.",
        f"It takes {feasible_duration:.3f} s.",
    )


def picture(given: Given, meant_vias: Array) -> Drawing:
    move = spline_of(meant_vias)
    times = sample_times(meant_vias, 2000)
    scene = work_cell(given)
    scene.line(skeleton(move(times).position)[:, 2], color="purple")
    for joints in skeleton(move(np.linspace(0, move.duration, 11)).position):
        scene.line(joints, color="gray", width=1)

    plot = viz.Plot("time (s)", "torque / limit")
    plot.curve(times, torque_shares(given, meant_vias), ["shoulder", "elbow"])
    plot.hline(1)
    plot.hline(-1)
    plot.vline(given.deadline)
    return viz.figure(scene, plot, size=(7.5, 3.5))
