"""Gray-coded readings of a known motion. A function is right if it gives that motion back."""

import numpy as np
from numpy.typing import NDArray

from robolib import devices
from robolib.checks import Array, Draw, Function, array, call_text, expect, part, require, same_angle

#: Less than half a sector of the finest disc.
TOLERANCE = 2e-5


def require_follows(follow: Function, sectors: NDArray[np.integer], bits: int) -> None:
    """Require the angles of these sectors, whose numbers run on from one turn into the next."""
    codes = devices.to_gray(sectors % 2**bits)
    words = np.array([[int(bit) for bit in np.binary_repr(code, bits)] for code in codes])
    case = f"Try {call_text(follow, words)}"
    angles = array(follow(words), (len(sectors),), "The result")
    step = 2 * np.pi / 2**bits
    wanted = sectors * step

    def in_the_right_sectors(angles: Array) -> bool:
        return same_angle(angles, wanted, TOLERANCE)

    if not in_the_right_sectors(angles):
        require(
            not same_angle(angles, codes * step, TOLERANCE), "You read the Gray code as plain binary.", case
        )
    expect(
        angles,
        in_the_right_sectors,
        {
            "These are sector numbers; return radians.": lambda numbers: numbers * step,
            "These are degrees; return radians.": np.radians,
            "Give the start of each sector, not its middle.": lambda middles: middles - step / 2,
        },
        otherwise="Some angles are not those of their sectors. Decoding starts at the first column, "
        "and each bit needs the one that was decoded just before it.",
        detail=case,
    )
    require(
        np.abs(angles - wanted) < np.pi,
        "The sectors are right but the turns are not. "
        "The first angle lies in [0, 2π), and each step goes the short way round.",
        case,
    )


def wander(draw: Draw, bits: int, direction: int) -> NDArray[np.integer]:
    """Twelve sectors of a shaft that turns mostly in one direction, by less than half a turn at a time."""
    turn = 2**bits
    first = draw.integer(0, turn - 1)
    steps = direction * draw.integer(-(turn // 8), turn // 2 - 1, 11)
    return np.cumsum([first, *steps])


@part("Within one turn")
def within_one_turn(follow: Function) -> None:
    require_follows(follow, np.arange(16), 4)
    require_follows(follow, np.arange(20, 4, -1), 5)


@part("Several turns forwards")
def forwards(draw: Draw, follow: Function) -> None:
    for _ in range(4):
        require_follows(follow, wander(draw, 6, 1), 6)


@part("Backwards, other discs, and a single reading")
def other_cases(draw: Draw, follow: Function) -> None:
    for bits in (3, 10, 16):
        for _ in range(3):
            require_follows(follow, wander(draw, bits, -1), bits)
    require_follows(follow, np.array([27]), 5)
