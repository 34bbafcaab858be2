"""The library's reference: ``{{ api NAME }}`` in a page stands for the public names of ``robolib.NAME``.

Sphinx's autodoc would read docstrings as reStructuredText, in which a norm such as |w| is an error, and its
Napoleon takes whatever precedes a colon in a property's docstring for a type. Here they are text.
"""

from __future__ import annotations

import inspect
import pkgutil
import re
import textwrap
from collections.abc import Iterator
from functools import cached_property
from importlib import import_module
from itertools import pairwise
from types import ModuleType
from typing import Any, get_args, get_origin

import numpy as np

from robolib.course.site.fragments import literal

_PLACEHOLDER = re.compile(r"^\{\{ api (\w+) \}\}$", re.M)
_CODE = re.compile(r"``(.+?)``|(?::\w+:)?`(.+?)`")
_STRESS = re.compile(r"(?<![\w*])(\*\*?)[A-Za-z][A-Za-z -]*[A-Za-z]\1(?![\w*])")
_FIELDS = {"Args:": "Arguments", "Attributes:": "Attributes", "Raises:": "Raises"}


class _Default(str):
    """Text that a signature shows without quotes."""

    __repr__ = str.__str__


def expand(text: str) -> str:
    """Replace each placeholder in `text` by MyST for Sphinx's Python domain."""
    return _PLACEHOLDER.sub(lambda match: "\n\n".join(_module(f"robolib.{match[1]}", 2)), text)


def _public(module: ModuleType) -> dict[str, Any]:
    """What ``__all__`` names, and each submodule that has no underscore and an ``__all__`` of its own."""
    found = pkgutil.iter_modules(getattr(module, "__path__", []))
    inner = {
        each.name: import_module(f"{module.__name__}.{each.name}") for each in found if each.name[0] != "_"
    }
    names = {*module.__all__, *(name for name, value in inner.items() if hasattr(value, "__all__"))}
    return {name: getattr(module, name) for name in sorted(names, key=lambda name: (name.lower(), name))}


def _module(name: str, level: int) -> Iterator[str]:
    module = import_module(name)
    public = _public(module)
    own = {key: value for key, value in public.items() if not inspect.ismodule(value)}
    yield f"{'#' * level} {name.removeprefix('robolib.')}"
    yield f"```{{py:module}} {name}\n```"
    parent, _, child = name.rpartition(".")
    if own:
        yield f"`from {parent} import {child}`"
    yield markdown(inspect.getdoc(module) or "")
    if len(own) > 4:
        yield ":::{div} api-names\n" + " ".join(f"{{py:obj}}`{key}`" for key in own) + "\n:::"
    for key, value in own.items():
        yield _entry(key, value, ":::::")
    for key in sorted(public.keys() - own.keys()):
        yield from _module(f"{name}.{key}", level + 1)


def _entry(name: str, value: Any, fence: str) -> str:
    if get_origin(value) is not None:
        head, body = f"{{py:data}} {name}", [f"A type for annotations: `{_alias(value)}`."]
    elif inspect.isclass(value):
        kind = "exception" if issubclass(value, Exception) else "class"
        body = [markdown(_class_doc(value)), *_members(value, fence[1:])]
        head = f"{{py:{kind}}} {name}{_signature(value) if kind == 'class' else ''}"
    elif callable(value):
        head, body = f"{{py:function}} {name}{_signature(value)}", [markdown(inspect.getdoc(value) or "")]
    else:
        shown = dict(value) if hasattr(value, "keys") else value
        head, body = f"{{py:data}} {name}", [f"`{shown!r}`"]
    return _directive(head, body, fence)


def _alias(value: Any) -> str:
    """A type as it would be written, without the names of modules."""
    if get_origin(value) is np.ndarray:
        (scalar,) = get_args(get_args(value)[1])
        return f"NDArray[{getattr(scalar, '__name__', scalar)}]"
    return re.sub(r"\b(\w+\.)+(?=\w)", "", repr(value))


def _directive(head: str, body: list[str], fence: str) -> str:
    return "\n\n".join([fence + head, *body, fence])


def _class_doc(cls: type) -> str:
    doc = inspect.cleandoc(cls.__doc__ or "")
    return "" if doc.startswith(f"{cls.__name__}(") else doc  # a dataclass makes one up from its fields


def _members(cls: type, fence: str) -> Iterator[str]:
    """The public methods and properties, but for those shown under a public base class."""
    package = import_module(cls.__module__.partition("._")[0])
    bases = [base for base in cls.__mro__[1:] if base.__name__ in getattr(package, "__all__", ())]
    if bases:
        yield f"It has all that a {{py:obj}}`{bases[0].__name__}` has."
    shown = {base for public in bases for base in public.__mro__}
    own = [base for base in cls.__mro__ if base not in shown and base.__module__.startswith("robolib")]
    for name in sorted({name for base in own for name in vars(base) if not name.startswith("_")}):
        member = inspect.getattr_static(cls, name)
        if isinstance(member, property | cached_property):
            head = f"{{py:property}} {name}"
        elif inspect.isfunction(member) or isinstance(member, classmethod | staticmethod):
            member = getattr(cls, name)
            head = f"{{py:method}} {name}{_signature(member)}"
        else:
            continue
        yield _directive(head + "\n:no-contents-entry:", [markdown(inspect.getdoc(member) or "")], fence)


def _signature(function: Any) -> str:
    """The parameters and their defaults. Shapes and units, which annotations lack, are in the docstring."""

    def plain(parameter: inspect.Parameter) -> inspect.Parameter:
        default = parameter.default
        if default is not parameter.empty and "<" in repr(default):
            default = _Default(getattr(default, "__name__", "..."))
        return parameter.replace(annotation=parameter.empty, default=default)

    parameters = inspect.signature(function).parameters.values()
    kept = [plain(each) for each in parameters if each.name != "self" and not each.name.startswith("_")]
    return str(inspect.Signature(kept))


def markdown(docstring: str) -> str:
    """A docstring as MyST. Its text stays text: only code, stress, lists and tables are markup."""
    blocks = re.split(r"\n\s*\n", docstring.strip())
    return "\n\n".join(_block(block) for block in blocks if block)


def _block(block: str) -> str:
    first, _, rest = block.partition("\n")
    if first.startswith(">>>"):
        return f"```pycon\n{block}\n```"
    if first.startswith(" "):
        return f"```text\n{textwrap.dedent(block)}\n```"
    if first.startswith("=="):
        return _table(first, rest)
    if first in _FIELDS:
        fields = (item.partition(":") for item in re.split(r"\n(?=\S)", textwrap.dedent(rest)))
        items = [f"- `{names}`: {_inline(about)}" for names, _, about in fields]
        return "\n".join([f"**{_FIELDS[first]}**\n", *items])
    lead, *items = re.split(r"^- ", block, flags=re.M)
    return "\n".join([_inline(re.sub(r"::$", ":", lead)), *(f"- {_inline(item)}" for item in items)])


def _table(rule: str, lines: str) -> str:
    """A table whose columns start where the runs of ``=`` in its `rule` do."""
    edges = [*(run.start() for run in re.finditer("=+", rule)), None]
    head, *body = (
        [_inline(line[start:end]).strip() for start, end in pairwise(edges)]
        for line in lines.splitlines()
        if line != rule
    )
    return "\n".join(f"| {' | '.join(row)} |" for row in [head, ["---"] * len(head), *body])


def _words(text: str) -> str:
    """Text outside backquotes, in which words between one or two stars are stressed."""
    pieces = []
    done = 0
    for stressed in _STRESS.finditer(text):
        pieces += [_literal_words(text[done : stressed.start()]), stressed[0]]
        done = stressed.end()
    return "".join([*pieces, _literal_words(text[done:])])


def _literal_words(text: str) -> str:
    return " ".join(map(literal, text.split(" ")))


def _inline(text: str) -> str:
    def code(verbatim: str | None, name: str | None) -> str:
        if name and re.fullmatch(r"[a-z]\w*\.[\w.]+", name):
            package = "robolib.geometry" if re.match(r"s[eo][23]\.", name) else "robolib"
            return f"{{py:obj}}`{name} <{package}.{name.removeprefix('robolib.')}>`"
        return f"{{py:obj}}`{name}`" if name and re.fullmatch(r"[\w.]+", name) else f"`{verbatim or name}`"

    pieces = _CODE.split(" ".join(text.split()))
    codes = [code(*pair) for pair in zip(pieces[1::3], pieces[2::3], strict=True)]
    words = [_words(piece) for piece in pieces[::3]]
    return "".join(a + b for a, b in zip(words, [*codes, ""], strict=True))
