"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control
from robolib.checks import Draw, Function, agrees, part


def compare(draw: Draw, nearest_allowed, sizes, weighted):
    cases = []
    for n, r in sizes:
        root = draw.normal((n, n))
        cases.append(
            (
                draw.normal(n),
                0.3 * draw.uniform(-0.5, 0.5, (n, r)) + np.eye(n, r) + 0.5,
                weighted * root @ root.T + np.eye(n),
            )
        )

    def projected(V, S_f, W):
        return control.selection_matrix(control.reciprocal_basis(S_f), W) @ V

    agrees(
        nearest_allowed,
        projected,
        cases,
        {
            "This is the part that the contact removes; return what is left.": lambda V, S, W: (
                V - projected(V, S, W)
            ),
            "The weight is not used, so the answer would depend on the units.": lambda V, S, W: projected(
                V, S, 1
            ),
            "The weight is inverted: forces are weighted by the inverse of the velocities' W.": lambda V, S, W: (
                projected(V, S, np.linalg.inv(W))
            ),
        },
        otherwise="This is not the nearest allowed velocity. At the minimum, W (V − V') is a combination of the columns of S_f.",
    )


@part("With W = I")
def with_w_i(draw: Draw, nearest_allowed: Function) -> None:
    compare(draw, nearest_allowed, [(2, 1), (6, 2)], False)


@part("With any weight", weight=2)
def with_any_weight(draw: Draw, nearest_allowed: Function) -> None:
    compare(draw, nearest_allowed, [(3, 1), (6, 3), (6, 5)], True)
