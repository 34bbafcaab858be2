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
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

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
