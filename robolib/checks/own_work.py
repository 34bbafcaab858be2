"""Noticing when a function that the student was to write calls a ready-made one."""

import contextlib
import functools
import inspect
import pkgutil
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from types import CodeType, FrameType, ModuleType

from robolib.checks.toolkit import Function, Hint

_ROBOTICS_LIBRARIES = ("robolib", "modern_robotics", "pinocchio", "roboticstoolbox", "spatialmath")

_Watcher = Callable[[FrameType, str, object], None]


@dataclass(frozen=True)
class _Hook:
    """One of the two places where Python reports each call."""

    get: Callable[[], object]
    set: Function


_hook_in_use: ContextVar[_Hook | None] = ContextVar("hook_in_use", default=None)


@dataclass(frozen=True)
class OwnWork:
    """No function of a robotics library may be called but those in ``allow``, nor any in ``forbid``.

    ``allow`` names functions or modules below ``robolib``; ``forbid`` names any others in full.
    """

    allow: tuple[str, ...] = ()
    forbid: tuple[str, ...] = ()

    def sentence(self) -> str:
        """The rule as the exercise states it, in Markdown."""
        allowed = ", ".join(f"`{name.removeprefix('geometry.')}`" for name in self.allow)
        *first, last = ["robolib", *(f"`{name}`" for name in self.forbid)]
        banned = f"{', '.join(first)} or {last}" if first else last
        exception = f" You may use {allowed}." if allowed else ""
        return f"*Write this one yourself: a function that calls {banned} scores nothing.{exception}*"

    def call(self, function: Function, args: Sequence[object], kwargs: Mapping[str, object]) -> object:
        """Call ``function``, and raise a `Hint` if it broke the rule on the way."""
        allowed, forbidden, modules = _resolve(self)
        here = sys._getframe()
        used: list[str] = []
        banned: dict[CodeType, bool] = {}

        def watch(frame: FrameType, event: str, argument: object) -> None:
            if event != "call":
                return
            code = frame.f_code
            if code not in banned:
                banned[code] = code in forbidden or (code not in allowed and _belongs(frame, modules))
            caller = frame.f_back
            if banned[code] and caller is not None and not used:
                internal = caller is not here and _package(caller) in ("robolib", _package(frame))
                if not internal:
                    used.append(f"{_package(frame)}'s `{code.co_qualname}`")

        with _watching(watch) as hook:
            result = function(*args, **kwargs)
            if hook.get() is not watch:
                used.append("a debugger")
        if used:
            raise Hint(f"This exercise asks you to write the algorithm yourself, but it calls {used[0]}.")
        return result


@contextlib.contextmanager
def unwatched() -> Iterator[None]:
    """Suspend the rule, for the check's own functions, which may use the library."""
    hook = _hook_in_use.get()
    if hook is None:
        yield
        return
    watcher = hook.get()
    hook.set(None)
    try:
        yield
    finally:
        hook.set(watcher)


def _free_hook() -> _Hook:
    """The trace hook is faster, but a debugger needs it, and replaces `sys.settrace` to warn others off."""
    if sys.gettrace() is None and inspect.isbuiltin(sys.settrace):
        return _Hook(sys.gettrace, sys.settrace)
    return _Hook(sys.getprofile, sys.setprofile)


@contextlib.contextmanager
def _watching(watcher: _Watcher) -> Iterator[_Hook]:
    hook = _free_hook()
    previous = hook.get()
    token = _hook_in_use.set(hook)
    hook.set(watcher)
    try:
        yield hook
    finally:
        hook.set(previous if callable(previous) else None)
        _hook_in_use.reset(token)


def _package(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__")).partition(".")[0]


def _belongs(frame: FrameType, modules: tuple[str, ...]) -> bool:
    module, name = f"{frame.f_globals.get('__name__')}.", frame.f_code.co_qualname
    if name == "<module>" or module.startswith("robolib.checks."):
        return False
    if module.startswith("robolib.") and ("." in name or name.startswith("__")):
        return False  # Reading a property of a Robot is no algorithm.
    return module.startswith(modules)


@functools.cache
def _resolve(rule: OwnWork) -> tuple[set[CodeType], set[CodeType], tuple[str, ...]]:
    allowed: set[CodeType] = set()
    for name in rule.allow:
        allowed |= _codes(_named(f"robolib.{name}"))
    forbidden: set[CodeType] = set()
    modules = list(_ROBOTICS_LIBRARIES)
    for name in rule.forbid:
        target = _named(name)
        if isinstance(target, ModuleType):
            modules.append(name)
        else:
            forbidden |= _codes(target)
    return allowed, forbidden, tuple(f"{name}." for name in modules)


def _named(name: str) -> object:
    """None if it needs a package that is not installed, as then nobody can call it."""
    try:
        return pkgutil.resolve_name(name)
    except ModuleNotFoundError:
        return None


def _codes(target: object) -> set[CodeType]:
    """The code of a function, or of all that a module offers."""
    if isinstance(target, ModuleType):
        codes: set[CodeType] = set()
        for name in _offered_by(target):
            with contextlib.suppress(ModuleNotFoundError):
                codes |= _codes(getattr(target, name))
        return codes
    code = getattr(inspect.unwrap(target), "__code__", None) if callable(target) else None
    return {code} if code else set()


def _offered_by(module: ModuleType) -> list[str]:
    if hasattr(module, "__all__"):
        return list(module.__all__)
    members = vars(module).items()
    return [name for name, value in members if getattr(value, "__module__", None) == module.__name__]
