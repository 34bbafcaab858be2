"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import devices
from robolib.checks import Draw, Function, array, close, expect, part, require, same_angle


def trial(follow, sectors, bits):
    words = devices.to_gray(sectors % 2**bits)[:, None] >> np.arange(bits)[::-1] & 1
    step = 2 * np.pi / 2**bits
    angles = array(follow(words), (len(sectors),), "The result")
    require(
        close(angles, sectors * step, 1e-7)
        or not same_angle(angles, devices.to_gray(sectors % 2**bits) * step, 1e-7),
        "You read the Gray code as plain binary.",
    )
    expect(
        angles,
        lambda a: same_angle(a, sectors * step, 1e-6),
        {
            "These are sector numbers; return radians.": lambda a: a * step,
            "Give the start of each sector, not its middle.": lambda a: a - step / 2,
        },
        otherwise="The sectors are wrong. Decode from the first column on, using the bit that you have just decoded.",
    )
    require(
        close(angles, sectors * step, 1e-7),
        "The sectors are right but the turns are not. Take each step the short way round, from a first angle in [0, 2π).",
    )


def wander(draw: Draw, bits, direction):
    return (
        draw.integer(0, 2**bits - 1)
        + np.r_[0, np.cumsum(direction * draw.integer(-(2**bits // 8), 2**bits // 2 - 1, 40))]
    )


@part("Within one turn")
def within_one_turn(follow: Function) -> None:
    trial(follow, np.arange(16), 4)


@part("Several turns forwards")
def several_turns_forwards(draw: Draw, follow: Function) -> None:
    trial(follow, wander(draw, 6, 1), 6)
