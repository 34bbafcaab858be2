"""What a cell's code says, found by parsing it. Nothing here runs it."""

import ast
import builtins
import itertools
import re
import warnings
from collections.abc import Iterable, Iterator, Sequence

_MACHINERY = re.compile(r"(\w+ *= *hw\.exercise|hw *= *Assignment|hw\.check|hw\.summary)\(")


def defines(source: str, names: Sequence[str]) -> bool:
    """Whether this is Python that assigns or defines one of ``names``."""
    return any(
        (isinstance(node, ast.FunctionDef) and node.name in names)
        or (isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store) and node.id in names)
        for statement in _statements(source) or ()
        for node in ([statement] if isinstance(statement, ast.FunctionDef) else ast.walk(statement))
    )


def displaced(setup: str, sources: Iterable[str]) -> list[str]:
    """The names of ``setup``'s and of Python's own to which ``sources`` give another meaning.

    >>> displaced("import numpy as np", ["import numpy as np", "def f(np): max = 1"])
    []
    >>> displaced("import numpy as np", ["np = 6", "for max in (1, 2): pass"])
    ['max', 'np']
    """
    own = set(_bindings(_statements(setup) or ()))
    taken = {name for name, _ in own} | vars(builtins).keys() - {"_"}
    bound = {pair for source in sources for pair in _bindings(_statements(source) or ())}
    return sorted({name for name, _ in bound - own} & taken)


def unmerged(source: str) -> list[str]:
    """The cells that this one was merged from, if it holds the course's code for several exercises."""
    if (
        len(set(re.findall(r"""^(?:\w+ *= *)?hw\.(?:exercise|check)\(\s*["'](\w+)""", source, re.MULTILINE)))
        < 2
    ):
        return [source]
    lines = source.split("\n")
    cuts = {0, len(lines)}
    for statement in _statements(source) or ():
        if _MACHINERY.match(lines[statement.lineno - 1]):
            cuts |= {statement.lineno - 1, statement.end_lineno or statement.lineno}
    pieces = ("\n".join(lines[start:end]).strip("\n") for start, end in itertools.pairwise(sorted(cuts)))
    return [piece for piece in pieces if _statements(piece) != []]


def recipe(source: str) -> str:
    """The ``given`` function in an exercise's folded cell, whatever its layout; empty if there is none."""
    for statement in _statements(source) or ():
        match statement:
            case ast.Assign(value=ast.Call(args=[_, ast.Constant(str(code))])):
                for inner in _statements(code) or ():
                    if isinstance(inner, ast.FunctionDef) and inner.name == "given":
                        return ast.dump(inner)
    return ""


def _statements(source: str) -> list[ast.stmt] | None:
    if len(source) > 200_000:
        return None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return ast.parse(re.sub(r"^[%!].*", "", source, flags=re.MULTILINE)).body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def added_code(source: str, original: str) -> str:
    """The statements of ``source`` that are not the course's."""
    statements = _statements(source)
    if statements is None:
        return "" if _MACHINERY.search(source) else source
    known = {ast.dump(statement) for statement in _statements(original) or ()}
    lines = source.split("\n")
    kept: set[int] = set()
    for statement in statements:
        if ast.dump(statement) not in known and not _MACHINERY.match(lines[statement.lineno - 1]):
            first = min(node.lineno for node in (statement, *getattr(statement, "decorator_list", ())))
            kept.update(range(first - 1, statement.end_lineno or first))
    return "\n".join(lines[number] for number in sorted(kept))


def _bindings(statements: Iterable[ast.AST]) -> Iterator[tuple[str, str]]:
    """Each global name that is bound or deleted, and what is imported under it, if anything."""
    pending = list(statements)
    while pending:
        match node := pending.pop():
            case ast.Import() | ast.ImportFrom():
                for alias in node.names:
                    yield alias.asname or alias.name, f"{getattr(node, 'module', '')} {alias.name}"
            case ast.FunctionDef() | ast.ClassDef():
                yield node.name, ""
            case ast.Name(ctx=ast.Store() | ast.Del()):
                yield node.id, ""
            case _:
                pending += ast.iter_child_nodes(node)
