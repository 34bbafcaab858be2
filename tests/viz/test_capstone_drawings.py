"""The capstone's drawings stand on the public names of viz and of the capstone."""

import ast
import re
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from robolib import InputError, viz
from robolib.mobile import capstone

FOLDER = Path(viz.__file__).parent


def test_the_drawings_import_nothing_private():
    tree = ast.parse((FOLDER / "_capstone.py").read_text("utf-8"))
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)]
    names = [f"{node.module}.{alias.name}" for node in imports for alias in node.names]
    assert "robolib.viz.Scene" in names
    assert [name for name in names if "._" in name] == []


def test_the_rest_of_viz_does_not_import_the_capstone():
    pattern = re.compile(r"import.*\b(mobile|capstone)\b|from robolib\.mobile")
    users = [path.name for path in FOLDER.rglob("*.py") if pattern.search(path.read_text("utf-8"))]
    assert users == ["_capstone.py"]


@pytest.mark.parametrize("kind", ["numbers", "one slider", "all live"])
def test_the_drawn_hand_is_where_the_capstone_puts_it(kind):
    robot = capstone.porter()
    state = np.array([0.5, 1, 2, *robot.rest])
    heading = viz.Slider("heading", 0, 1, value=0.5)
    given = {"numbers": state, "one slider": [heading, *state[1:]], "all live": 2 * heading * state}[kind]
    pose = viz.draw_porter(viz.Scene(), robot, given).pose
    assert_allclose(getattr(pose, "value", pose), capstone.hand_pose(robot, state), atol=1e-12)


@pytest.mark.parametrize("state", [None, 3.0, np.zeros(7)])
def test_a_wrong_state_is_refused_by_name(state):
    with pytest.raises(InputError, match="state must have shape"):
        viz.draw_porter(viz.Scene(), capstone.porter(), state)
