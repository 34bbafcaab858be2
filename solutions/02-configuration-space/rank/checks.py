"""A Jacobian, compared with the library's, and a rank test, tried on linkages of known mobility."""

from itertools import combinations
from typing import NamedTuple

import numpy as np

from robolib.checks import Array, Draw, Function, agrees, array, call_text, close, expect, part, require
from robolib.kinematics import constraints, mobility

Bars = list[tuple[int, int]]
Rails = list[tuple[int, float]]


class Linkage(NamedTuple):
    """The arguments of the student's two functions."""

    points: Array
    bars: Bars
    rails: Rails


def random_linkage(draw: Draw, rail_count: int) -> Linkage:
    pin_count = draw.integer(4, 6)
    bars = []
    for pair in draw.sample(list(combinations(range(pin_count), 2)), pin_count):
        i, j = draw.sample(pair, 2)
        bars.append((i, j))
    points = draw.uniform(-2, 2, (pin_count, 2))
    rails = [(pin, draw.uniform(0.2, 1.2)) for pin in draw.sample(range(pin_count), rail_count)]
    return Linkage(points, bars, rails)


def fixing(*pins: int) -> Rails:
    """Two crossing rails for each pin."""
    return [(pin, angle) for pin in pins for angle in (0.0, np.pi / 2)]


def bar_rows(points: Array, bars: Bars, rails: Rails) -> Array:
    return mobility.bar_jacobian(points, bars)


@part("The rows of the bars")
def rows_of_bars(draw: Draw, linkage_jacobian: Function) -> None:
    mistakes: dict[str, Function] = {
        "Your rows are twice too large: the constraint has a factor of one half.": lambda *case: (
            2 * bar_rows(*case)
        ),
        "Your rows have the wrong sign.": lambda *case: -bar_rows(*case),
    }
    agrees(
        linkage_jacobian,
        bar_rows,
        [random_linkage(draw, 0) for _ in range(3)],
        mistakes,
        otherwise="A bar's row is not the gradient of its constraint. "
        "It has entries for both of its pins, and pin i owns the columns 2i and 2i + 1.",
        tol=1e-5,
    )


@part("The rows of the rails")
def rows_of_rails(draw: Draw, linkage_jacobian: Function) -> None:
    linkage = random_linkage(draw, 3)
    points, bars, rails = linkage
    A = array(linkage_jacobian(*linkage), (len(bars) + len(rails), points.size), "The Jacobian")

    def rail_constraints(q: Array) -> list[float]:
        x, y = q.reshape(-1, 2).T
        return [-x[pin] * np.sin(angle) + y[pin] * np.cos(angle) for pin, angle in rails]

    def turned_a_right_angle(rows: Array) -> Array:
        return (rows.reshape(-1, 2) @ [[0, 1], [-1, 0]]).reshape(rows.shape)

    gradients = constraints.jacobian(rail_constraints, points.ravel())
    expect(
        A[len(bars) :],
        lambda rows: close(rows, gradients),
        {
            "A rail forbids motion across its line, not along it.": turned_a_right_angle,
            "The rails' rows have the wrong sign. Differentiate the constraint as stated.": np.negative,
        },
        otherwise="The last rows are not the gradients of the rails' constraints, in the order given.",
        detail=f"Try {call_text(linkage_jacobian, *linkage)}",
    )


def require_reports(rank_test: Function, linkage: Linkage, wanted: tuple[int, int], hint: str) -> None:
    found = array(rank_test(*linkage), (2,), "The result of rank_test")
    require(
        close(found, wanted),
        hint,
        f"It should give {wanted}, not ({found[0]:g}, {found[1]:g}), for {call_text(rank_test, *linkage)}",
    )


@part("Ordinary linkages")
def ordinary_linkages(draw: Draw, rank_test: Function) -> None:
    points = np.array([[0, 0], [0, 1], [2, 2], [4, 1], [3, 0]]) + draw.uniform(-0.2, 0.2, (5, 2))

    five_bar = Linkage(points, [(0, 1), (1, 2), (2, 3), (3, 4)], fixing(0, 4))
    require_reports(rank_test, five_bar, (2, 0), "A five-bar has two freedoms and no redundant constraint.")

    slider_crank = Linkage(points[:3], [(0, 1), (1, 2)], [*fixing(0), (2, 0.3)])
    require_reports(
        rank_test, slider_crank, (1, 0), "A slider-crank has one freedom and no redundant constraint."
    )

    braced = Linkage(points[:4], list(combinations(range(4), 2)), [])
    require_reports(
        rank_test,
        braced,
        (3, 1),
        "A loose quadrilateral with both diagonals is a rigid body in the plane: "
        "three freedoms, and one redundant bar.",
    )


@part("Special geometry")
def special_geometry(draw: Draw, rank_test: Function) -> None:
    """A braced plate on equal, parallel cranks. From four cranks on, constraints outnumber coordinates."""
    for count in (3, 4, 5):
        places = np.arange(count)
        feet = np.column_stack([places, places**2 / 4]) + draw.uniform(-0.05, 0.05, (count, 2))
        points = np.vstack([feet, feet + draw.uniform(0.5, 1.5, 2)])
        cranks = [(foot, foot + count) for foot in range(count)]
        bars = cranks + list(combinations(range(count, 2 * count), 2))
        found = mobility.first_order(points, bars, range(count))
        require_reports(
            rank_test,
            Linkage(points, bars, fixing(*range(count))),
            (found.freedoms, found.redundant),
            "The counts are wrong for a plate on equal, parallel cranks, whose constraints repeat.",
        )
