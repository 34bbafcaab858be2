"""Each ``__all__`` is exact, and what it lists is documented."""

import importlib
import inspect
import pkgutil
import subprocess
import sys

import pytest

import robolib


def submodules(module):
    found = pkgutil.iter_modules(getattr(module, "__path__", []))
    return {each.name for each in found if not each.name.startswith("_")}


MODULES = [f"robolib.{name}" for name in sorted(submodules(robolib) - {"course", "page", "checks", "errors"})]
for parent in MODULES:
    MODULES += [f"{parent}.{name}" for name in sorted(submodules(importlib.import_module(parent)))]


@pytest.mark.parametrize("name", MODULES)
def test_all_lists_what_a_module_offers(name):
    module = importlib.import_module(name)
    own = {
        key
        for key, value in vars(module).items()
        if not key.startswith("_") and callable(value) and getattr(value, "__module__", "").startswith(name)
    }
    assert own | submodules(module) <= set(module.__all__) <= set(dir(module))
    assert len(set(module.__all__)) == len(module.__all__)
    offered = [getattr(module, key) for key in module.__all__]
    assert [value for value in offered if callable(value) and not inspect.getdoc(value)] == []


def test_submodules_load_when_they_are_first_used():
    code = (
        "import sys; from robolib import dynamics, kinematics\n"
        "assert not {'sympy', 'numba', 'robolib.kinematics.parallel'} & set(sys.modules)\n"
        "assert kinematics.parallel.Delta and not hasattr(kinematics, 'paralel')"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
