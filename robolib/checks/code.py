"""The code of an exercise, and loading it. It travels as text, so that a notebook needs no other file."""

import atexit
import builtins
import functools
import shutil
import tempfile
from collections.abc import Callable, Mapping
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any, TypeVar

import numpy as np

from robolib.checks import toolkit
from robolib.checks.own_work import OwnWork
from robolib.checks.toolkit import Function

Decorated = TypeVar("Decorated", bound=Function)

#: What the cells of a master may use without importing it, besides `np`, `part` and `once`.
_VOCABULARY = "Hint agrees array choice close expect number require rotation same_angle transform unpack"


@dataclass(frozen=True)
class ExerciseCode:
    """``source`` holds the visible checks, and ``hidden`` those that only grading runs.

    An exercise of the bank has ``modules``, the helper modules that ``source`` imports, by name;
    ``hidden_modules`` takes their place when ``hidden`` is loaded too. An exercise written in the cells
    of a master has none, and its ``helpers``, ``source`` and ``hidden`` run in one namespace.

    ``renamed`` maps the exercise's own name, its answer variables and its files to what they are called
    in this assignment, where another exercise had the name first. ``paths`` serves tracebacks.
    """

    assignment: str
    name: str
    source: str
    helpers: str = ""
    hidden: str = ""
    rule: OwnWork | None = None
    modules: Mapping[str, str] | None = None
    hidden_modules: Mapping[str, str] = field(default_factory=dict)
    files: Mapping[str, bytes] = field(default_factory=dict)
    renamed: Mapping[str, str] = field(default_factory=dict)
    seed: str = ""
    paths: Mapping[str, str] = field(default_factory=dict, repr=False, compare=False)

    @property
    def original_name(self) -> str:
        """The name in the bank, which selects the numbers."""
        originals = {new: old for old, new in self.renamed.items()}
        return originals.get(self.name, self.name)


@dataclass(frozen=True)
class Part:
    title: str
    weight: float
    function: Function


@dataclass
class Loaded:
    """What an exercise's code defines. ``shared`` holds its `once` functions by name."""

    names: dict[str, Any] = field(default_factory=dict)
    parts: list[Part] = field(default_factory=list)
    shared: dict[str, Function] = field(default_factory=dict)


_loading: ContextVar[Loaded | None] = ContextVar("loading", default=None)


def part(title: str, weight: float = 1) -> Callable[[Decorated], Decorated]:
    """Make a function one share of the exercise's points, earned if it raises no `Hint`.

    Its parameters ask for what it needs by name: ``given``, ``draw``, a `once` function's result,
    or a variable of the student's notebook.
    """

    def register(function: Decorated) -> Decorated:
        loaded = _loading.get()
        if loaded is not None:
            loaded.parts.append(Part(title, weight, function))
        return function

    return register


def once(function: Decorated) -> Decorated:
    """Compute something once for all the parts that name this function among their parameters."""
    loaded = _loading.get()
    if loaded is not None:
        loaded.shared[function.__name__] = function
    return function


def load(code: ExerciseCode) -> Loaded:
    """Run an exercise's code in a namespace of its own, which a student's names cannot disturb."""
    loaded = Loaded()
    token = _loading.set(loaded)
    try:
        if code.modules is None:
            loaded.names = _run_cells(code)
        else:
            loaded.names = _run_modules(code, code.modules)
    finally:
        _loading.reset(token)
    return loaded


@functools.lru_cache(maxsize=1024)
def compiled(source: str, label: str) -> CodeType:
    """Compile once what runs for every student."""
    return compile(source, label, "exec")


def _run_cells(code: ExerciseCode) -> dict[str, Any]:
    names = {name: getattr(toolkit, name) for name in _VOCABULARY.split()}
    names.update(__name__="exercise", np=np, part=part, once=once)
    for source in (code.helpers, code.source, code.hidden):
        exec(compiled(source, f"<checks of {code.name}>"), names)
    return names


def _run_modules(code: ExerciseCode, helpers: Mapping[str, str]) -> dict[str, Any]:
    sources = {**helpers, "checks": code.source, "hidden": code.hidden}
    if code.hidden:
        sources.update(code.hidden_modules)
    folder = _folder_with(tuple(code.files.items()))
    modules: dict[str, ModuleType] = {}

    def module(name: str) -> ModuleType:
        if name not in modules:
            modules[name] = ModuleType("exercise")
            names = vars(modules[name])
            names["__file__"] = str(folder / f"{name}.py")
            names["__builtins__"] = {**vars(builtins), "__import__": import_beside}
            label = code.paths.get(name, f"<{name}.py of {code.name}>")
            exec(compiled(sources[name], label), names)
        return modules[name]

    def import_beside(
        name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0
    ) -> ModuleType:
        if level > 0:
            return module(name)
        return builtins.__import__(name, globals, locals, fromlist, level)

    checks = module("checks")
    module("hidden")
    return vars(checks)


@functools.cache
def _folder_with(files: tuple[tuple[str, bytes], ...]) -> Path:
    """A folder in which the checks find the exercise's files beside their own ``__file__``."""
    if not files:
        return Path()
    folder = Path(tempfile.mkdtemp(prefix="robolib-exercise-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for name, content in files:
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return folder
