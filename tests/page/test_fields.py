"""What a page is told about an exercise."""

import json

import pytest

from robolib.course.authoring import assembly, leaks, notebooks
from robolib.course.authoring.bank import Bank
from robolib.course.site import fields, panel, public


def alone(name):
    return assembly.alone(Bank().load(f"03-rigid-motions/{name}"))


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("cell", [("T_gp", "matrix", 4, 4), ("v_g", "vector", 3, None)]),
        ("survey", []),
        ("gyro", []),
    ],
)
def test_typed_answers_get_fields_of_their_shape_and_others_get_none(name, wanted):
    found = fields.of(alone(name).graded[0])
    assert [(each["name"], each["kind"], each.get("rows"), each.get("columns")) for each in found] == wanted


def test_the_page_has_the_notebooks_stub_and_no_secret():
    master = alone("controller")
    (item,) = master.graded
    cells = {cell.id: cell.source for cell in notebooks.student(master).cells}
    assert public.exercise(item)["stub"] == cells["controller-answer"]
    (data,) = panel.files(item).values()
    leaks.refuse_leaks(master, "".join(map(str, json.loads(data).values())))
