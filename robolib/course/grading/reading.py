"""What a cell's code says, found by parsing it. Nothing here runs it."""

import ast
import builtins
import itertools
import re
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

_MAX_PARSED_CHARACTERS = 2_000_000
_MACHINERY = re.compile(r"(\w+ *= *hw\.exercise|hw *= *Assignment|hw\.check|hw\.summary)\(")
_EXERCISE_CALL = re.compile(r"""^(?:\w+ *= *)?hw\.(?:exercise|check)\(\s*["'](\w+)""", re.MULTILINE)
_BUILTINS = frozenset(vars(builtins)) - {"_"}


class Binding(NamedTuple):
    """A global name that is bound or deleted, and what is imported under it, if anything."""

    name: str
    imported: str = ""


class NameUse(NamedTuple):
    """The global names that a cell sets other than by importing, and those that it takes from other cells."""

    sets: frozenset[str]
    reads: frozenset[str]


def defines(source: str, names: Sequence[str]) -> bool:
    """Whether this is Python that assigns or defines one of ``names``."""
    return not name_use(source).sets.isdisjoint(names)


def name_use(source: str) -> NameUse:
    """
    >>> use = name_use("import os\\ndef f(a): return a + b\\nc = f(d)")
    >>> sorted(use.sets), sorted(use.reads)
    (['c', 'f'], ['b', 'd'])
    """
    statements = _statements(source) or []
    bindings = list(_bindings(statements))
    bound = {binding.name for binding in bindings}
    loaded = set()
    for statement in statements:
        for node in ast.walk(statement):
            match node:
                case ast.Name(ctx=ast.Load()):
                    loaded.add(node.id)
                case ast.Name():
                    bound.add(node.id)
                case ast.arg():
                    bound.add(node.arg)
    assigned = frozenset(binding.name for binding in bindings if not binding.imported)
    return NameUse(assigned, frozenset(loaded - bound))


def cells_that_read_ahead(uses: Mapping[int, NameUse]) -> set[int]:
    """The positions of the cells that read a name which a later cell sets."""
    positions = set()
    set_later: set[str] = set()
    for position in sorted(uses, reverse=True):
        if uses[position].reads & set_later:
            positions.add(position)
        set_later |= uses[position].sets
    return positions


def shadowed_names(setup: str, sources: Iterable[str]) -> list[str]:
    """The names of ``setup``'s and of Python's own to which ``sources`` give another meaning.

    A star stands for whichever names an ``import *`` brings.

    >>> shadowed_names("import numpy as np", ["import numpy as np", "def f(np): max = 1"])
    []
    >>> shadowed_names("import numpy as np", ["np = 6", "for max in (1, 2): pass", "from math import *"])
    ['*', 'max', 'np']
    """
    usual = set(_bindings(_statements(setup) or ()))
    taken = _BUILTINS | {binding.name for binding in usual} | {"*"}
    shadowed = set()
    for source in sources:
        for binding in _bindings(_statements(source) or ()):
            if binding.name in taken and binding not in usual:
                shadowed.add(binding.name)
    return sorted(shadowed)


def code_to_restore_builtins(shadowed: Sequence[str]) -> str:
    """Statements that delete each variable which hides one of Python's own, whether or not it exists."""
    names = _BUILTINS if "*" in shadowed else _BUILTINS.intersection(shadowed)
    plain_names = sorted(name for name in names if name.islower() and not name.startswith("_"))
    return "".join(f"{name} = None; del {name}\n" for name in plain_names)


def unmerged(source: str) -> list[str]:
    """The cells that this one was merged from, if it holds the course's code for several exercises."""
    if len(set(_EXERCISE_CALL.findall(source))) < 2:
        return [source]
    lines = source.split("\n")
    cuts = {0, len(lines)}
    for statement in _statements(source) or ():
        if _MACHINERY.match(lines[statement.lineno - 1]):
            cuts.add(statement.lineno - 1)
            cuts.add(statement.end_lineno or statement.lineno)
    pieces = ["\n".join(lines[start:end]).strip("\n") for start, end in itertools.pairwise(sorted(cuts))]
    return [piece for piece in pieces if _statements(piece) != []]


def added_code(source: str, original: str) -> str:
    """The statements of ``source`` that are not the course's."""
    statements = _statements(source)
    if statements is None:
        return "" if _MACHINERY.search(source) else source
    known = {ast.dump(statement) for statement in _statements(original) or ()}
    lines = source.split("\n")
    kept: set[int] = set()
    for statement in statements:
        if ast.dump(statement) in known or _MACHINERY.match(lines[statement.lineno - 1]):
            continue
        decorators = getattr(statement, "decorator_list", ())
        first = min(node.lineno for node in (statement, *decorators))
        kept.update(range(first - 1, statement.end_lineno or first))
    return "\n".join(lines[number] for number in sorted(kept))


def _statements(source: str) -> list[ast.stmt] | None:
    """None if this is not Python. Magics and shell commands count as doing nothing."""
    if len(source) > _MAX_PARSED_CHARACTERS:
        return None
    without_magics = re.sub(r"^[%!].*", "", source, flags=re.MULTILINE)
    without_indented_magics = re.sub(r"^([ \t]+)[%!][a-z].*", r"\1pass", without_magics, flags=re.MULTILINE)
    for text in (without_magics, without_indented_magics):
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                return ast.parse(text).body
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            continue
    return None


def _bindings(statements: Iterable[ast.AST]) -> Iterator[Binding]:
    pending = list(statements)
    while pending:
        node = pending.pop()
        match node:
            case ast.Import() | ast.ImportFrom():
                module = getattr(node, "module", "")
                for alias in node.names:
                    yield Binding(alias.asname or alias.name, f"{module} {alias.name}")
            case ast.FunctionDef() | ast.ClassDef():
                yield Binding(node.name)
            case ast.Name(ctx=ast.Store() | ast.Del()):
                yield Binding(node.id)
            case ast.comprehension():
                continue  # Its variables are its own.
            case _:
                pending += ast.iter_child_nodes(node)
