"""The helper modules that an exercise's checks import, cut down to what they use.

So a notebook carries no other exercise's helpers, and a course's copy of an exercise is whole in itself.
"""

import ast
import functools
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from robolib.course import files
from robolib.course.authoring.renaming import bound_names
from robolib.errors import InputError

_OWN_MODULES = ("checks", "hidden", "answers")


@dataclass
class _Module:
    path: Path
    source: str
    kept: set[int] = field(default_factory=set)


@dataclass(frozen=True)
class _Statement:
    """A top-level statement. ``first`` counts the comments and decorators above it."""

    first: int
    last: int
    binds: frozenset[str]
    uses: frozenset[str]
    relative_import: ast.ImportFrom | None


def read(path: Path) -> str:
    """A module's source, with each relative import pointing beside it, where its helpers will be."""
    source = files.read_text(path)
    try:
        _statements(source)
    except SyntaxError as error:
        raise InputError(f"{path}, line {error.lineno}: {error.msg}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return _beside(source)


def helpers(roots: Sequence[Path]) -> tuple[dict[str, str], dict[str, str]]:
    """By module name, the source and the path of what ``roots`` import. Lines keep their numbers."""
    found: dict[str, _Module] = {}

    def follow(importer: Path, statement: ast.ImportFrom, names: set[str]) -> None:
        name = statement.module or ""
        if name == "checks" and importer.name == "hidden.py":
            return
        path = importer.parents[statement.level - 1] / f"{name}.py"
        if name in _OWN_MODULES:
            raise InputError(
                f"{importer}: only hidden.py may import from checks.py, and nothing from the others"
            )
        if name not in found:
            read(path)
            found[name] = _Module(path, files.read_text(path))
        module = found[name]
        if module.path != path:
            raise InputError(f"{importer}: two helper modules are called {name}.py; rename one")
        defined = {bound for each in _statements(module.source) for bound in each.binds}
        for missing in sorted(names - defined):
            raise InputError(f"{importer} imports `{missing}`, which {path} does not define")
        keep(module, names)

    def keep(module: _Module, names: set[str] | frozenset[str]) -> None:
        for index, statement in enumerate(_statements(module.source)):
            if index not in module.kept and statement.binds & names:
                module.kept.add(index)
                if statement.relative_import:
                    follow(module.path, statement.relative_import, _imported(statement.relative_import))
                keep(module, statement.uses)

    for root in roots:
        for statement in _statements(files.read_text(root)):
            if statement.relative_import:
                follow(root, statement.relative_import, _imported(statement.relative_import))
    sources = {name: _cut_down(module) for name, module in sorted(found.items())}
    return sources, {name: str(module.path) for name, module in found.items()}


def without_gaps(source: str) -> str:
    """A cut-down module without the empty lines that kept its line numbers."""
    return re.sub(r"\n{4,}", "\n\n\n", source).strip("\n")


def _cut_down(module: _Module) -> str:
    lines = module.source.split("\n")
    result = [""] * len(lines)
    for index, statement in enumerate(_statements(module.source)):
        # A statement that binds no name, such as the docstring, is there for its effect.
        if index in module.kept or not statement.binds:
            result[statement.first - 1 : statement.last] = lines[statement.first - 1 : statement.last]
    return _beside("\n".join(result)).rstrip("\n")


def _beside(source: str) -> str:
    return re.sub(r"^from \.+(?=\w)", "from .", source, flags=re.MULTILINE)


def _imported(statement: ast.ImportFrom) -> set[str]:
    return {alias.name for alias in statement.names}


@functools.lru_cache(maxsize=256)
def _statements(source: str) -> tuple[_Statement, ...]:
    lines = source.split("\n")
    statements = []
    for node in ast.parse(source).body:
        _refuse_other_relative_imports(node)
        first = min(each.lineno for each in (node, *getattr(node, "decorator_list", ())))
        while first > 1 and lines[first - 2].startswith("#"):
            first -= 1
        statements.append(
            _Statement(
                first=first,
                last=node.end_lineno or first,
                binds=frozenset(bound_names(node)),
                uses=frozenset(each.id for each in ast.walk(node) if isinstance(each, ast.Name)),
                relative_import=node if isinstance(node, ast.ImportFrom) and node.level else None,
            )
        )
    return tuple(statements)


def _refuse_other_relative_imports(statement: ast.stmt) -> None:
    for node in ast.walk(statement):
        if not isinstance(node, ast.ImportFrom) or not node.level:
            continue
        is_by_name = (node.module or "").isidentifier() and node.names[0].name != "*"
        if node is not statement or not is_by_name:
            raise InputError(
                f"line {node.lineno}: import a helper at the top of the file, and by name, "
                "as in `from ..shared import arm`"
            )
