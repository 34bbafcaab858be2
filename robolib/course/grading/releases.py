"""Whether the numbers that a student saw are those that they are graded with.

The master may have been corrected since their notebook was released. Their own folded cells tell what
they saw. Those are untrusted code, so they run in a student's process, and only numbers come back.
"""

import math
from collections.abc import Mapping, Sequence

from robolib.checks.exercise import Variant
from robolib.course.grading.inside.given import Leaf, flattened
from robolib.course.grading.running import COURSE_SECONDS, OpenSession

_GRADED_WITH = "It was graded with the master's."


def changed_numbers(
    open_session: OpenSession, sources: Mapping[str, Sequence[str]], variants: Mapping[str, Variant]
) -> list[str]:
    """A note on each exercise whose cells, in ``sources``, give other numbers than its variant has."""
    if not sources:
        return []
    notes = []
    with open_session() as session:
        seconds_left: float = COURSE_SECONDS
        for name, cells in sources.items():
            for source in cells:
                session.run(source, max(seconds_left, 0), past_any_error=True)
                seconds_left -= session.watch.spent()
            seen = session.given_numbers(name)
            if seen is None:
                notes.append(
                    f"{name}: the notebook's cell of numbers does not run, so it is an earlier release or "
                    f"was edited, and the student may have seen other numbers. {_GRADED_WITH}"
                )
            elif differing := _differing(seen, flattened(variants[name].given(private=True))):
                names = ", ".join(differing[:5])
                notes.append(
                    f"{name}: the notebook has other numbers than the master now gives ({names}), "
                    f"so it is an earlier release or was edited. {_GRADED_WITH}"
                )
    return notes


def _differing(seen: Mapping[str, object], current: Mapping[str, list[Leaf]]) -> list[str]:
    differing = []
    for name in sorted(seen.keys() | current.keys()):
        if name in seen and name in current:
            if not _same_leaves(seen[name], current[name]):
                differing.append(name)
        elif not name.startswith("_"):  # A private value may come or go with a change to a check.
            differing.append(name)
    return differing


def _same_leaves(seen: object, current: list[Leaf]) -> bool:
    if not isinstance(seen, list) or len(seen) != len(current):
        return False
    return all(_same_leaf(first, second) for first, second in zip(seen, current, strict=True))


def _same_leaf(seen: object, current: Leaf) -> bool:
    if isinstance(seen, float) and isinstance(current, float):
        both_nan = math.isnan(seen) and math.isnan(current)
        return both_nan or math.isclose(seen, current, rel_tol=1e-9, abs_tol=1e-12)
    return seen == current
