"""The parts that only grading runs."""

from robolib.checks import Draw, Function, part
from robolib.geometry import so3

from .checks import follows


@part("With pauses")
def with_pauses(draw: Draw, track: Function) -> None:
    follows(track, so3.to_quaternion(draw.rotation()), draw.normal((4, 3)) * [[0], [2], [0], [3]], 0.25)
