"""A search for an escape, tried on grasps that are built to be open, closed or borderline."""

import numpy as np

from robolib import contact
from robolib.checks import Array, Draw, Function, Hint, array, call_text, expect, part, require

TOLERANCE = 1e-5


def require_escape(way_out: Function, F: Array, missed: str) -> None:
    """Require a twist that closes no gap. `missed` is the hint for a function that finds none."""
    case = f"Try {call_text(way_out, F)}"
    result = way_out(F)
    require(result is not None, missed, case)
    V = array(result, (F.shape[1],), "The result")
    length = np.linalg.norm(V)
    require(length > 1e-12, "You returned the zero twist, which is no motion at all.", case)
    expect(
        V / length,
        lambda V: (F @ V).min() > -TOLERANCE,
        {"Your twist has F V ≤ 0. Remember that the solver's inequalities are A x ≤ b.": np.negative},
        otherwise="Your twist penetrates a contact.",
        detail=case,
    )


def allowing(draw: Draw, V: Array, count: int) -> Array:
    """Random wrenches, none of which opposes V."""
    F = draw.normal((count, len(V)))
    return F * np.sign(F @ V)[:, None]


@part("Open grasps escape and closed ones do not", weight=2)
def open_and_closed(draw: Draw, way_out: Function) -> None:
    for width in (3, 3, 6, 6):
        positive_twist = np.abs(draw.normal(width))
        F = allowing(draw, positive_twist, 4 * width)
        require_escape(way_out, F, "You missed an escape that opens every gap.")
        if way_out(-F) is None:
            raise Hint(
                "You find an escape when a twist with positive entries is one, but none when F is negated. "
                "If you use a linear program, look at the solver's default bounds.",
                f"Try {call_text(way_out, -F)}",
            )
        require_escape(way_out, -F, "You missed an escape that opens every gap.")
        closed = np.vstack([-F, F.mean(axis=0)])
        require(
            way_out(closed) is None,
            "You returned a twist for a closed grasp. The result should be None.",
            f"Try {call_text(way_out, closed)}",
        )


@part("A disc can spin")
def disc(draw: Draw, way_out: Function) -> None:
    angles = np.arange(5) * 2 * np.pi / 5 + draw.uniform(0, 1)
    outward = np.column_stack([np.cos(angles), np.sin(angles)])
    centre = draw.normal(2)
    require_escape(
        way_out,
        contact.wrenches(centre + outward, -outward),
        "You missed a twist that slides along every contact. Look at the rank of F.",
    )


@part("Borderline grasps and very few contacts")
def borderline(draw: Draw, way_out: Function) -> None:
    for width in (3, 6):
        V = draw.normal(width)
        # V slides along each of these contacts, and along the one that is opposite to it.
        sliding = draw.normal((width - 1, width))
        sliding -= np.outer(sliding @ V, V) / (V @ V)
        require_escape(
            way_out,
            np.vstack([sliding, -sliding, V]),
            "You missed an escape that keeps some contacts. Not every gap need open.",
        )
        require_escape(way_out, sliding[:1], "You found no escape from a single contact.")
        require_escape(
            way_out,
            np.vstack([sliding[0], -sliding[0]]),
            "You found no escape from two opposed contacts. Look at the rank of F.",
        )
