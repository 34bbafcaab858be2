"""The library and the exercises work where NumPy is the only other package, as in a page of the site."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from robolib import kinematics, model
from robolib.checks.exercise import Variant
from robolib.course.authoring import assembly, catalogue
from robolib.course.authoring.bank import Bank
from robolib.course.site import public

pytestmark = pytest.mark.slow
STUDENT = "s001"
PACKAGES = ["geometry", "model", "kinematics", "dynamics", "trajectory", "devices", "planning", "control"]
PACKAGES += ["mobile", "mobile.capstone", "contact", "vision", "programming", "viz", "checks"]
#: Between them: a URDF, kinematics, dynamics, splines, linear programs, hulls and a rule on SciPy.
SAMPLE = [
    "03-rigid-motions/gyro",
    "04-forward-kinematics/customer",
    "08-dynamics/boom",
    "09-trajectories/boom",
    "10-motion-planning/pillar",
    "11-motion-control/link",
    "12-grasping/ball",
    "12-grasping/way",
]
EVERY = [each if each in SAMPLE else pytest.param(each, marks=pytest.mark.full) for each in Bank().folders()]


@pytest.fixture(scope="module")
def ask(tmp_path_factory):
    command = [sys.executable, "-P", str(Path(__file__).with_name("numpy_only.py"))]
    folder = tmp_path_factory.mktemp("page")
    with subprocess.Popen(
        command, cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as python:

        def ask(name, **arguments):
            print(json.dumps([name, arguments]), file=python.stdin, flush=True)
            reply = json.loads(python.stdout.readline())
            assert "error" not in reply, reply["error"]
            return reply["value"]

        yield ask


@pytest.mark.parametrize(
    "package", ["scipy", "numba", "matplotlib", "IPython", "defusedxml", "robolib.course"]
)
def test_other_packages_are_out_of_reach(ask, package):
    with pytest.raises(AssertionError, match=f"No module named '{package}'"):
        ask("run", source=f"import {package}")


@pytest.mark.parametrize("package", PACKAGES)
def test_a_package_imports_and_its_documented_examples_hold(ask, package):
    ask("run", source=DOCTESTS.format(package=package))


DOCTESTS = """
import doctest, importlib, inspect, pkgutil

package = importlib.import_module("robolib.{package}")
modules = [each.name for each in pkgutil.walk_packages(package.__path__, "robolib.{package}.")]
# Symbolic mathematics is SymPy's job, and the two hosts of drawings that a page replaces are not used there.
elsewhere = ["robolib.dynamics.symbolic", "robolib.mobile._brackets"]
elsewhere += ["robolib.viz._figure", "robolib.viz._jupyter"]
for name in sorted(set(modules) - set(elsewhere)):
    module = importlib.import_module(name)
    if "+NUMBER" not in inspect.getsource(module):  # Only pytest knows that option.
        assert not doctest.testmod(module).failed, name
"""


def test_a_urdf_loads_and_entities_are_refused(ask):
    source = """
from robolib import errors, model

joint = '<joint name="j" type="continuous"><parent link="a"/><child link="b"/></joint>'
assert model.from_urdf(f'<robot name="r"><link name="a"/><link name="b"/>{joint}</robot>').dof == 1
try:
    model.from_urdf('<!DOCTYPE r [<!ENTITY a "b">]><robot/>')
except errors.InputError as error:
    assert "entities" in str(error)
else:
    raise AssertionError("an entity was accepted")
"""
    ask("run", source=source)


def test_inverse_kinematics_restarts_as_the_compiled_code_does_and_without_warnings(ask):
    robot = model.catalogue.ur5()
    target = kinematics.forward(robot, [2.5, 1, -2, 3, -2.5, 1])
    far = target.copy()
    far[0, 3] = 5
    source = f"""
import warnings
import numpy as np
from robolib import kinematics, model

with warnings.catch_warnings():
    warnings.simplefilter("error")
    robot = model.catalogue.ur5()
    reached = kinematics.inverse(robot, {target.tolist()})
    missed = kinematics.inverse(robot, {far.tolist()}, restarts=2)
assert np.allclose(reached.q, {kinematics.inverse(robot, target).q.tolist()})
assert np.isclose(missed.residual, {kinematics.inverse(robot, far, restarts=2).residual}, rtol=1e-3)
"""
    ask("run", source=source)


def test_an_image_stays_a_scene(ask):
    source = """
import numpy as np
from robolib import viz
from robolib.page import drawings

scene = viz.Scene2D().image(np.eye(3), [0, 1, 0, 1]).image(np.eye(3) > 0, [1, 2, 0, 1])
assert drawings.packed(scene.figure(), "Two images")
"""
    ask("run", source=source)


def solution_in_the_page(item):
    """A solution may read what a student reads off the drawing. A page has no `hw` to ask, so one is made."""
    if "hw._drawn(" not in item.answer:
        return item.answer
    given = "_variant(__import__('json').loads({!r}), {!r}).given(private=True)"
    given = given.format(json.dumps(public.exercise(item)), STUDENT)
    answer = re.sub(r'hw\._drawn\("\w+"\)', "_drawn", item.answer)
    return f"from robolib.page.exercises import _variant\n_drawn = {given}\n{answer}"


@pytest.mark.parametrize("exercise_id", EVERY)
def test_the_solution_gets_full_marks_with_its_drawings(ask, exercise_id, record_property):
    items = [item for item in assembly.alone(Bank().load(exercise_id)).graded if item.in_page]
    assert items or exercise_id not in SAMPLE
    for item in items:
        reply = ask(
            "attempt", exercise=public.exercise(item), student=STUDENT, solution=solution_in_the_page(item)
        )
        result = reply["result"]
        record_property("seconds", reply["seconds"])
        assert (result["status"], result["error"]) == ("right", ""), result["parts"]
        variant = Variant(item.code, STUDENT)
        assert bool(reply["numbers"]["drawing"]) == ("figure" in variant.loaded.names)
        assert bool(result["picture"]) == variant.has_picture


def test_nine_exercises_in_ten_run_in_the_page():
    rows = [row for row in catalogue.rows(Bank()) if row["kind"] != "written"]
    assert sum(row["in_page"] for row in rows) >= 0.9 * len(rows)
