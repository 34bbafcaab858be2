"""The Numba set-up that every compiled kernel shares.

Kernels live in private modules of their own, which nothing imports at start-up::

    # robolib/kinematics/_forward_kernels.py
    @kernel
    def tip(table, q, out): ...

    # robolib/kinematics/_forward.py
    _kernels = lazy("robolib.kinematics._forward_kernels")
    _kernels.tip(table, q, out)  # the first call imports Numba and loads the machine code from disk

Numba renews a cached kernel only when the kernel's own file changes, though functions and constants from
other files are compiled into it. So a kernel is cached under a digest of every file that it imports.
"""

import hashlib
import importlib
import re
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

_ROOT = Path(__file__).parents[1]
_IMPORT = re.compile(r"^(?:from|import) (robolib[\w.]*)(?: import (\([^)]*\)|.*))?", re.MULTILINE)
_NEVER_COMPILED = ("robolib._arrays", "robolib.errors")


def kernel(function: Callable[..., Any]) -> Any:
    """Compile ``function`` on its first call and keep the result on disk.

    NaN and infinity behave as in NumPy, so a kernel can test its own input. Indices are not checked.
    """
    if not _has_numba():
        return function
    import numba

    function.__qualname__ = f"{function.__name__}_{_digest(function.__module__)}"  # It names the cache files.
    options: dict[str, Any] = {"error_model": "numpy", "fastmath": {"contract"}}
    try:
        return numba.njit(cache=True, **options)(function)
    except RuntimeError:  # Neither the package nor the user's cache folder can be written to.
        return numba.njit(**options)(function)


def inline(function: Callable[..., Any]) -> Any:
    """Mark a small function that kernels call, to be compiled into each of them."""
    if not _has_numba():
        return function
    import numba

    return numba.njit(inline="always", error_model="numpy")(function)


def inner(function: Callable[..., Any]) -> Any:
    """Mark a function that only compiled code calls, and that allocates nothing.

    LLVM inlines it, which compiles far sooner than Numba's own inlining of many calls. It needs no wrapper
    for Python, and no reference counts (_nrt), which would otherwise cost more than the arithmetic.
    """
    if not _has_numba():
        return function
    import numba

    options: dict[str, Any] = {
        "error_model": "numpy",
        "fastmath": {"contract"},
        "forceinline": True,
        "_nrt": False,
        "no_cpython_wrapper": True,
        "no_cfunc_wrapper": True,
    }
    return numba.njit(**options)(function)


class Argument(NamedTuple):
    """A kernel's float64 argument, which is a number if it has no ``axes``.

    An array that is ``own`` is writable and contiguous. Any other may be read-only or strided.
    """

    axes: int
    own: bool = False


def kernel_for(function: Callable[..., Any], signature: Sequence[Argument]) -> Any:
    """Return a `kernel` that is compiled now, and raises TypeError for any other dtype or number of axes."""
    compiled = kernel(function)
    if not hasattr(compiled, "compile"):  # There is no Numba, or NUMBA_DISABLE_JIT is set.
        return _checking(function, signature)
    from numba import float64, types

    def numba_type(argument: Argument) -> object:
        if argument.axes == 0:
            return float64
        if argument.own:
            return types.Array(float64, argument.axes, "C")
        return types.Array(float64, argument.axes, "A", readonly=True)

    compiled.compile(tuple(numba_type(argument) for argument in signature))
    compiled.disable_compile()
    return compiled


def _checking(function: Callable[..., Any], signature: Sequence[Argument]) -> Callable[..., Any]:
    """Refuse in plain Python what Numba's dispatcher would, since callers rely on the TypeError."""

    def checked(*values: object) -> Any:
        for value, argument in zip(values, signature, strict=True):
            if argument.axes == 0:
                continue
            if not (isinstance(value, np.ndarray) and value.dtype == float and value.ndim == argument.axes):
                raise TypeError(f"{function.__name__} needs a float64 array with {argument.axes} axes")
        return function(*values)

    return checked


@cache
def _has_numba() -> bool:
    """Without Numba, as in a page of the site, the kernels run as the plain Python that they are."""
    try:
        importlib.import_module("numba")
    except ImportError:
        return False
    return True


def lazy(module: str) -> Any:
    """Return a stand-in for ``module`` that imports it when an attribute is first read."""
    return _Lazy(module)


@cache
def _digest(module: str) -> str:
    """Hash the source of ``module`` and of all that it imports from robolib, directly or not."""
    digest, modules = hashlib.sha256(), [module]
    for name in modules:
        path = _source(name)
        text = path.read_text("utf-8") if path else ""
        digest.update(text.encode())
        for parent, members in _IMPORT.findall(text):
            for member in re.findall(r"\w+", members) or ["__init__"]:
                used = f"{parent}.{member}" if _source(f"{parent}.{member}") else parent
                if used not in modules and used not in _NEVER_COMPILED:
                    modules.append(used)
    return digest.hexdigest()[:12]


def _source(module: str) -> Path | None:
    stem = _ROOT.joinpath(*module.split("."))
    return next((path for path in (stem.with_suffix(".py"), stem / "__init__.py") if path.is_file()), None)


class _Lazy:
    def __init__(self, module: str) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):  # Probes by doctest, pickle and IPython must not load Numba.
            raise AttributeError(name)
        value = getattr(importlib.import_module(self._module), name)
        setattr(self, name, value)
        return value
