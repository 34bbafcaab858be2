"""Refusing a name that is not known, with the one that was probably meant."""

import difflib
from collections.abc import Collection

from robolib.errors import InputError

_MOST_CHOICES_LISTED = 30


def known(name: str, choices: Collection[str], what: str) -> str:
    """Return ``name`` if it is among ``choices``; otherwise say what was probably meant."""
    if name in choices:
        return name
    near = difflib.get_close_matches(str(name), list(choices), 1)
    if near:
        raise InputError(f"there is no {what} {name!r}; did you mean {near[0]!r}?")
    if len(choices) > _MOST_CHOICES_LISTED:
        raise InputError(f"there is no {what} {name!r}")
    raise InputError(f"there is no {what} {name!r}; the choices are: {', '.join(choices) or 'none'}")
