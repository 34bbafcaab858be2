"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import contact
from robolib.checks import Draw, Function, array, expect, part, require


def escapes(way_out, F, missed):
    V = way_out(F.copy())
    require(V is not None, missed, f"F = {F.round(3).tolist()}")
    V = array(V, (F.shape[1],), "The result")
    require(np.linalg.norm(V) > 1e-12, "You returned the zero twist, which is no motion at all.")
    expect(
        V / np.linalg.norm(V),
        lambda V: (F @ V).min() > -1e-6,
        {"Your twist has F V ≤ 0. Remember that linprog's inequalities are A x ≤ b.": np.negative},
        otherwise="Your twist penetrates a contact.",
    )


def facing(draw: Draw, V, count):
    """Random wrenches, none of which opposes V."""
    F = draw.normal((count, len(V)))
    return F * np.sign(F @ V)[:, None]


@part("Open grasps escape and closed ones do not", weight=2)
def open_grasps_escape_and_closed_ones(draw: Draw, way_out: Function) -> None:
    for d in 3, 3, 6, 6:
        F = facing(draw, -np.abs(draw.normal(d)), 4 * d)
        escapes(
            way_out,
            F,
            "You missed an escape. A twist's entries may be negative: check linprog's default bounds.",
        )
        require(
            way_out(np.r_[F, [-F.mean(axis=0)]]) is None,
            "You returned a twist for a closed grasp. Return None, never the zero twist.",
        )


@part("A disc can spin")
def disc_can_spin(draw: Draw, way_out: Function) -> None:
    angles = np.arange(5) * 2 * np.pi / 5 + draw.uniform(0, 1)
    rim = np.c_[np.cos(angles), np.sin(angles)]
    escapes(
        way_out,
        contact.wrenches(rim + draw.normal(2), -rim),
        "You missed a twist that slides along every contact. Look at the rank of F.",
    )
