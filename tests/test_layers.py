"""A student's code loads only what it needs. import-linter holds the order of the layers."""

import ast
import graphlib
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement

ROOT = Path(__file__).parents[1]
REFERENCES = {"pinocchio", "modern_robotics", "roboticstoolbox", "toppra", "ompl", "example_robot_data"}
# These come with the declared dependencies: anywidget, Matplotlib and Numba.
BROUGHT_ALONG = {"IPython", "ipywidgets", "traitlets", "matplotlib_inline", "cycler", "mpl_toolkits", "PIL"}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            parent = path.relative_to(ROOT).parts[: -node.level] if node.level else ()
            yield from (".".join(filter(None, [*parent, node.module, a.name])) for a in node.names)


def topics():
    """Each package or module directly under robolib, with the dotted names that it imports."""
    found = {}
    for path in (ROOT / "robolib").rglob("*.py"):
        topic = path.relative_to(ROOT / "robolib").parts[0].removesuffix(".py")
        found.setdefault(topic, set()).update(imports(path))
    return found


TOPICS = topics()
USES = {
    topic: {name.split(".")[1] for name in names if name.startswith("robolib.")} & TOPICS.keys() - {topic}
    for topic, names in TOPICS.items()
}


def test_packages_of_one_layer_form_no_cycle():
    assert set(graphlib.TopologicalSorter(USES).static_order()) == set(TOPICS)


@pytest.mark.parametrize("topic", sorted(TOPICS))
def test_the_library_needs_only_what_a_student_installs(topic):
    outside = {name.split(".")[0] for name in TOPICS[topic]} - set(sys.stdlib_module_names) - {"robolib"}
    assert not outside & REFERENCES
    if topic != "course":
        declared = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
        assert outside - BROUGHT_ALONG <= {Requirement(each).name for each in declared}


def test_kinematics_loads_no_jupyter_plotting_or_grading_code():
    code = "import sys, robolib.kinematics; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    ).stdout.split()
    unwanted = ("IPython", "ipy", "anywidget", "jupyter", "matplotlib", "nbformat", "nbgrader", "sphinx")
    unwanted += ("robolib.viz", "robolib.checks", "robolib.course")
    assert "robolib.kinematics" in loaded
    assert [name for name in loaded if name.startswith(unwanted)] == []
