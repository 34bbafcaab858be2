"""Splitting inverse kinematics into equations in one joint each, from how the axes lie at home.

One idea does the work. Two neighbouring joints often leave something unchanged: the distance to the point
where their axes meet, the height along their common direction, or the distance to a line. Comparing that
quantity before and after the motion gives an equation in the remaining joint.

The solvers here propose candidates; the caller keeps those that reproduce the target.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from robolib._arrays import Array
from robolib.geometry import so3
from robolib.kinematics._joint import NEGLIGIBLE, Axis, Roots, common_point, cross, length, parallel

Values = list[float | None]
"""One value per joint; None where the equations leave the joint free."""

_Equation = Callable[[Axis, Array, Array], Roots]
_ORIGIN = np.zeros(3)


@dataclass(frozen=True)
class Candidate:
    """Joint values, and the joints among them that were chosen at will."""

    q: list[float]
    free: tuple[int, ...] = ()


Solver = Callable[[Array, Array], Iterator[Candidate]]
"""From the motion T M⁻¹ that the joints must make, and the values to give to free joints, to candidates."""


def _distance_to(centre: Array) -> _Equation:
    return lambda axis, p, target: axis.onto_sphere(p, centre, length(target - centre))


def _height_along(normal: Array) -> _Equation:
    return lambda axis, p, target: axis.onto_plane(p, normal, float(normal @ target))


def _distance_from(line: Axis) -> _Equation:
    """For a slide, or a turn parallel to ``line``: the same problem seen along the line."""

    def equation(axis: Axis, p: Array, target: Array) -> Roots:
        p, radius = line.across(p - line.point), length(line.across(target - line.point))
        if axis.turns:
            return Axis(axis.direction, axis.point - line.point).onto_sphere(p, _ORIGIN, radius)
        slant = line.across(axis.direction)
        rate = length(slant)
        if rate < NEGLIGIBLE:
            return [None]
        roots = Axis(slant / rate, _ORIGIN, turns=False).onto_sphere(p, _ORIGIN, radius)
        return [root / rate for root in roots if root is not None]

    return equation


def _unchanged_by(a: Axis, b: Axis, third: Axis) -> _Equation | None:
    """An equation for ``third`` in a quantity that neither ``a`` nor ``b`` changes."""
    if not a.turns:
        a, b = b, a
    aligned = parallel(a.direction, b.direction)
    if not a.turns:
        normal = cross(a.direction, b.direction)
        return None if aligned else _height_along(normal / length(normal))
    if b.turns and not aligned:
        centre = a.meets(b)
        return None if centre is None else _distance_to(centre)
    if b.turns or abs(a.direction @ b.direction) < NEGLIGIBLE:
        return _height_along(a.direction)
    if aligned and (not third.turns or parallel(third.direction, a.direction)):
        return _distance_from(a)
    return None


def place_by_two(a: Axis, b: Axis, p: Array, target: Array) -> Iterator[Values]:
    """Values for which a's motion after b's takes ``p`` to ``target``."""
    if not a.turns:
        normal = a.across(b.direction)
        if length(normal) >= NEGLIGIBLE and not b.turns:
            roots = _height_along(normal / length(normal))(b, p, target)
        elif length(normal) >= NEGLIGIBLE:
            normal = cross(a.direction, normal)
            roots = _height_along(normal / length(normal))(b, p, target)
        else:
            roots = b.onto_point(p, target) if b.turns else [None]
    elif b.turns and (centre := a.meets(b)) is not None:
        u, v = p - centre, target - centre
        at_centre = min(length(u), length(v)) < NEGLIGIBLE
        roots = [None] if at_centre else b.onto_cone(u / length(u), a.direction, v / length(v))
    else:
        roots = _height_along(a.direction)(b, p, target)
        if roots == [None]:
            level = a.point + a.direction * (a.direction @ (p - a.point))
            roots = _distance_to(level)(b, p, target)
    for second in roots:
        for first in a.onto_point(b.move(second or 0.0, p), target):
            yield [first, second]


def placer(axes: Sequence[Axis], p: Array) -> Callable[[Array], Iterator[Values]] | None:
    """A solver for up to three joints that take the point ``p`` to a target, if they decouple."""
    if len(axes) < 2:
        return lambda target: iter([[root for axis in axes for root in axis.onto_point(p, target)]])
    if len(axes) == 2:
        return lambda target: place_by_two(axes[0], axes[1], p, target)
    if len(axes) > 3:
        return None
    a, b, c = axes
    if c.turns and c.holds(p):
        return lambda target: ([*values, None] for values in place_by_two(a, b, p, target))
    for_first, for_last = _unchanged_by(b, c, a), _unchanged_by(a, b, c)
    elsewhere = p + np.array([0.31, 0.47, 0.73])  # An equation that is empty even here is always empty.

    def first_joint_first(target: Array) -> Iterator[Values]:
        assert for_first is not None
        for back in for_first(a, target, p):
            for rest in place_by_two(b, c, p, a.move(back or 0.0, target)):
                yield [None if back is None else -back, *rest]

    def last_joint_first(target: Array) -> Iterator[Values]:
        assert for_last is not None
        for last in for_last(c, p, target):
            for rest in place_by_two(a, b, c.move(last or 0.0, p), target):
                yield [*rest, last]

    if for_first is not None and for_first(a, elsewhere, p) != [None]:
        return first_joint_first
    if for_last is not None and for_last(c, p, elsewhere) != [None]:
        return last_joint_first
    return None


def _orient(
    axes: Sequence[Axis], values: Values, R: Array, near: Array, free: tuple[int, ...] = ()
) -> Iterator[Candidate]:
    """Fill in the missing values so that the joints' rotations compose to ``R``."""
    missing = [i for i, value in enumerate(values) if value is None]
    if not missing:
        yield Candidate([value or 0.0 for value in values], free)
        return
    # Move the known rotations to the right of the unknown ones, which turns the unknown axes.
    known, turned = np.eye(3), []
    for axis, value in zip(axes, values, strict=True):
        if value is None:
            turned.append(Axis(known @ axis.direction, _ORIGIN))
        elif axis.turns:
            known = known @ so3.exp(value * axis.direction)
    rest = R @ known.T
    joint, first, last = missing[0], turned[0], turned[-1].direction
    roots: Roots = [None]
    if not axes[joint].turns:
        pass
    elif len(missing) == 1:
        spoke = first.across(np.eye(3)[np.argmin(abs(last))])
        roots = first.onto_point(spoke, rest @ spoke)
    elif len(missing) == 2:
        roots = first.onto_point(last, rest @ last)
    elif len(missing) == 3:
        joint, roots = missing[1], turned[1].onto_cone(last, first.direction, rest @ last)
    for root in roots:
        filled = [*values[:joint], float(near[joint]) if root is None else root, *values[joint + 1 :]]
        yield from _orient(axes, filled, R, near, (*free, joint) if root is None else free)


def _apply(motion: Array, point: Array) -> Array:
    return motion[:3, :3] @ point + motion[:3, 3]


def _wrist(axes: Sequence[Axis], tip: Array) -> Iterator[tuple[int, Array]]:
    """Each number of last joints that leave some point in place, with that point; the most joints first."""
    for count in (3, 2):
        if len(axes) >= count and (centre := common_point(axes[-count:])) is not None:
            yield count, centre
    if axes[-1].turns:
        yield 1, tip - axes[-1].across(tip - axes[-1].point)
    yield 0, tip


def _arm_and_wrist(axes: Sequence[Axis], tip: Array) -> Solver | None:
    """Place the wrist's centre with the arm, then orient the hand with every joint that is still free."""
    for count, centre in _wrist(axes, tip):
        if (place := placer(axes[: len(axes) - count], centre)) is not None:
            break
    else:
        return None

    def solve(motion: Array, near: Array) -> Iterator[Candidate]:
        for arm in place(_apply(motion, centre)):
            yield from _orient(axes, arm + [None] * count, motion[:3, :3], near)

    return solve


def _slide_before_turn(axes: Sequence[Axis], tip: Array) -> Solver | None:
    """A last slide along a last turn, as on some SCARAs: the two commute, so solve with them swapped."""
    if len(axes) < 2 or axes[-1].turns or not parallel(axes[-1].direction, axes[-2].direction):
        return None
    order = [*range(len(axes) - 2), len(axes) - 1, len(axes) - 2]
    swapped = _arm_and_wrist([axes[i] for i in order], tip)
    if swapped is None:
        return None
    return lambda motion, near: (
        Candidate([found.q[i] for i in order], tuple(order[i] for i in found.free))
        for found in swapped(motion, near[order])
    )


def _three_parallel(axes: Sequence[Axis], tip: Array) -> Solver | None:
    """Six turns with axes 2, 3 and 4 parallel and axes 5 and 6 meeting, as on the UR arms."""
    if len(axes) != 6 or not all(axis.turns for axis in axes):
        return None
    base, shoulder, elbow, pitch, yaw, roll = axes
    normal, centre = shoulder.direction, yaw.meets(roll)
    flat = [parallel(normal, axis.direction) for axis in axes[:5]]
    if centre is None or flat != [False, True, True, True, False]:
        return None
    upper = length(shoulder.across(elbow.point - shoulder.point))
    lower = length(shoulder.across(pitch.point - elbow.point))
    hub = pitch.point - shoulder.across(pitch.point - shoulder.point)

    def reachable_turn(moved_centre: Array, wanted: float) -> float:
        """The sum of joints 2 to 4 when it is free: ``wanted``, unless the elbow cannot then reach."""
        about_centre, start = Axis(normal, moved_centre), moved_centre + pitch.point - centre
        span = length(about_centre.move(wanted, start) - hub)
        if abs(span - max(upper, lower)) <= min(upper, lower) + NEGLIGIBLE:
            return wanted
        return about_centre.onto_sphere(start, hub, max(upper, lower))[0] or 0.0

    def solve(motion: Array, near: Array) -> Iterator[Candidate]:
        target = _apply(motion, centre)
        signs = [float(normal @ axis.direction) for axis in axes[1:4]]
        for back in base.onto_plane(target, normal, float(normal @ centre)):
            q1 = float(near[0]) if back is None else -back
            moved_centre = base.move(-q1, target)
            total = reachable_turn(moved_centre, float(signs @ near[1:4]))
            wrist, guess = [base, shoulder, yaw, roll], np.array([q1, total, *near[4:]])
            for found in _orient(wrist, [q1, None, None, None], motion[:3, :3], guess):
                _, total, q5, q6 = found.q
                goal = moved_centre + shoulder.turn(total, pitch.point - centre)
                for q2, q3 in place_by_two(shoulder, elbow, pitch.point, goal):
                    is_free = {0: back is None, 1: q2 is None, 3: bool(found.free)}
                    free = tuple(joint for joint in is_free if is_free[joint])
                    q2, q3 = float(near[1]) if q2 is None else q2, q3 or 0.0
                    q4 = signs[2] * (total - q2 - signs[1] * q3)
                    yield Candidate([q1, q2, q3, q4, q5, q6], free)

    return solve


def pose_solver(axes: Sequence[Axis], tip: Array) -> Solver | None:
    """A solver for full poses of the chain with these axes and tip at home, if its structure has one."""
    return _slide_before_turn(axes, tip) or _arm_and_wrist(axes, tip) or _three_parallel(axes, tip)


def position_solver(axes: Sequence[Axis], tip: Array) -> Solver | None:
    """A solver for positions of the tip alone, if the chain's structure has one."""
    place = placer(axes, tip)
    if place is None:
        return None

    def solve(motion: Array, near: Array) -> Iterator[Candidate]:
        for values in place(_apply(motion, tip)):
            free = tuple(i for i, value in enumerate(values) if value is None)
            yield Candidate([float(near[i]) if v is None else v for i, v in enumerate(values)], free)

    return solve
