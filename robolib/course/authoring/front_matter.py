"""The options of an exercise: the front matter of its ``exercise.md``, or those of its cell in a master."""

import keyword
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from robolib.checks.own_work import OwnWork
from robolib.course.authoring import forms
from robolib.course.spelling import known
from robolib.errors import InputError

KINDS = ("numeric", "function", "written")
#: Cells of every notebook have these names.
_RESERVED = ("hw", "setup", "helpers")
_REQUIRED = ("title", "points", "kind")
_BLOCK = re.compile(r"\A\s*---[ \t]*\n(.*?)^---[ \t]*$", re.DOTALL | re.MULTILINE)


@dataclass(frozen=True)
class FrontMatter:
    """docs/exercises.md explains each field."""

    title: str
    points: float
    kind: str
    section: str = ""
    minutes: int = 0
    level: str = "core"
    use: str = "graded"
    needs: list[str] = field(default_factory=list)
    in_page: bool = True
    allow: list[str] | None = None
    forbid: list[str] | None = None
    seconds: int = 10
    variants: int = 50
    exempt: dict[str, str] = field(default_factory=dict)

    @property
    def runs_in_page(self) -> bool:
        """Whether the site can check it with no notebook. A page has NumPy and no other package."""
        return self.in_page and not self.needs and self.kind != "written"


def read(text: str) -> tuple[FrontMatter, str]:
    """The front matter of an ``exercise.md``, and the statement below it."""
    import yaml

    block = _BLOCK.match(text)
    if block is None:
        raise InputError("it must begin with its front matter, between two lines of ---")
    try:
        table = yaml.load(block[1], getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.YAMLError as error:
        problem = " ".join(str(error).split())
        raise InputError(
            f"its front matter is not YAML; put text with a colon in quotes ({problem})"
        ) from None
    if not isinstance(table, dict):
        raise InputError("its front matter must be lines such as `points: 4`")
    check_options(table)
    for name in _REQUIRED:
        if name not in table:
            raise InputError(f"its front matter needs `{name}`")
    return FrontMatter(**table), text[block.end() :].strip()


def check_options(table: Mapping[str, Any]) -> None:
    """Refuse an option that is not known, or whose value does not fit the schema."""
    for name, value in table.items():
        fits, wanted = _SCHEMA[known(name, _SCHEMA, "option")]
        if not fits(value):
            raise InputError(f"{name} must be {wanted}; got {value!r}")
    for form in table.get("exempt", ()):
        known(form, forms.NAMES, "form of answer to exempt called")


def check_name(name: str) -> None:
    """An exercise's name is a variable of the notebook and the id of a cell."""
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name) or keyword.iskeyword(name) or name in _RESERVED:
        raise InputError(
            f"an exercise's name (its grade_id) must be a Python name of at most 40 characters, "
            f"and not one of {', '.join(_RESERVED)}; got {name!r}"
        )


def rule(allow: list[str] | None, forbid: list[str] | None) -> OwnWork | None:
    """The own-work rule, which either option turns on."""
    if allow is None and forbid is None:
        return None
    return OwnWork(tuple(allow or ()), tuple(forbid or ()))


def _is_line(value: object) -> bool:
    return isinstance(value, str) and bool(value.strip()) and "\n" not in value


def _is_points(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and 0 < value < 1e6


def _is_count(value: object) -> bool:
    return isinstance(value, int) and not isinstance(value, bool) and value > 0


def _is_names(value: object) -> bool:
    return isinstance(value, list) and all(_is_line(name) for name in value)


def _is_reasons(value: object) -> bool:
    return isinstance(value, dict) and all(isinstance(why, str) and why.strip() for why in value.values())


def _one_of(*choices: str) -> tuple[Callable[[object], bool], str]:
    return (lambda value: value in choices), f"one of {', '.join(choices)}"


_SCHEMA: dict[str, tuple[Callable[[object], bool], str]] = {
    "title": (_is_line, "one line of text"),
    "section": (lambda value: isinstance(value, str), "the label of a section, such as ch03-transforms"),
    "points": (_is_points, "a number above zero"),
    "minutes": (_is_count, "a whole number above zero"),
    "level": _one_of("core", "advanced"),
    "kind": _one_of(*KINDS),
    "use": _one_of("graded", "practice"),
    "needs": (_is_names, "a list in [brackets]"),
    "in_page": (lambda value: isinstance(value, bool), "true or false"),
    "allow": (_is_names, "a list in [brackets]"),
    "forbid": (_is_names, "a list in [brackets]"),
    "seconds": (_is_count, "a whole number above zero"),
    "variants": (_is_count, "a whole number above zero"),
    "exempt": (_is_reasons, "a table of forms, each with its reason"),
}
