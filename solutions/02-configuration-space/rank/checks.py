"""The numbers, drawings and checks that students can read."""

from itertools import combinations

import numpy as np

from robolib.checks import Draw, Function, agrees, array, close, part, require
from robolib.kinematics import constraints, mobility


def framework(draw: Draw, rails):
    count = draw.integer(4, 6)
    bars = [tuple(draw.sample(pair, 2)) for pair in draw.sample(list(combinations(range(count), 2)), count)]
    return (
        draw.uniform(-2, 2, (count, 2)),
        bars,
        [(k, draw.uniform(0.2, 1.2)) for k in draw.sample(range(count), rails)],
    )


def pinned(*pins):
    return [(k, angle) for k in pins for angle in (0.0, np.pi / 2)]


def reports(rank_test, linkage, expected, hint):
    found = array(rank_test(*linkage), (2,), "The result of rank_test")
    require(
        close(found, expected), hint, f"Expected {expected}, and you returned ({found[0]:g}, {found[1]:g})."
    )


@part("The rows of the bars")
def rows_of_bars(draw: Draw, linkage_jacobian: Function) -> None:
    agrees(
        linkage_jacobian,
        lambda points, bars, rails: mobility.bar_jacobian(points, bars),
        [framework(draw, 0) for _ in range(3)],
        {
            "Your rows are twice too large: the constraint has a factor of one half.": lambda p, b, r: (
                2 * mobility.bar_jacobian(p, b)
            ),
            "Your rows have the wrong sign.": lambda p, b, r: -mobility.bar_jacobian(p, b),
        },
        otherwise="A bar's row has entries for both of its pins, and pin i owns the columns 2i and 2i + 1.",
    )


@part("The rows of the rails")
def rows_of_rails(draw: Draw, linkage_jacobian: Function) -> None:
    points, bars, rails = framework(draw, 3)
    A = array(linkage_jacobian(points, bars, rails), (len(bars) + 3, points.size), "The Jacobian")

    def offsets(q):
        return [(complex(*q.reshape(-1, 2)[k]) * np.exp(-1j * angle)).imag for k, angle in rails]

    require(
        close(A[-3:], constraints.jacobian(offsets, points.ravel())),
        "A rail forbids motion across its line, not along it. Differentiate the constraint as stated.",
    )


@part("Ordinary linkages")
def ordinary_linkages(draw: Draw, rank_test: Function) -> None:
    points = np.array([[0, 0], [0, 1], [2, 2], [4, 1], [3, 0]]) + draw.uniform(-0.2, 0.2, (5, 2))
    chain = [(0, 1), (1, 2), (2, 3), (3, 4)]
    reports(
        rank_test,
        (points, chain, pinned(0, 4)),
        (2, 0),
        "A five-bar has two freedoms and no redundant constraint.",
    )
    reports(
        rank_test,
        (points[:3], chain[:2], [*pinned(0), (2, 0.3)]),
        (1, 0),
        "A slider-crank has one freedom and no redundant constraint.",
    )
    reports(
        rank_test,
        (points[:4], list(combinations(range(4), 2)), []),
        (3, 1),
        "A loose quadrilateral with both diagonals is a rigid body in the plane: three freedoms, and one redundant bar.",
    )
