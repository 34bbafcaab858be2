"""Any exercises can share an assignment. Each mix is run as a notebook, cell by cell, in one namespace."""

import random

import pytest

from robolib.checks import assignment
from robolib.course import sample
from robolib.course.authoring import assembly, notebooks
from robolib.course.authoring.bank import Bank

IDS = list(Bank().folders())
BOOMS = tuple(each for each in IDS if each.endswith("/boom"))


def scores(master, monkeypatch):
    """The points that the reference answers earn under stock nbgrader's way of running a notebook."""
    monkeypatch.setenv(assignment.STUDENT_VARIABLE, "s001")
    monkeypatch.setenv(assignment.SECRET_VARIABLE, "secret")
    tests = {cell.id: cell.source for cell in notebooks.source(master).cells}
    variables, found = {"__name__": "__main__"}, {}
    for cell in sample.filled(master, "s001").cells:
        if cell.id in [item.name for item in master.graded]:
            *hidden, check = tests[cell.id].split("\n")
            exec("\n".join(hidden), variables)
            found[cell.id] = eval(check, variables).report.score
        elif cell.cell_type == "code":
            exec(cell.source, variables)
    return found


def points(master):
    return {item.name: item.points for item in master.graded}


@pytest.mark.slow
def test_all_four_booms_share_an_assignment(monkeypatch):
    master = assembly.from_list("booms", BOOMS, Bank(), {})
    assert len({item.name for item in master.exercises}) == len(BOOMS) == 4
    assert scores(master, monkeypatch) == points(master)
    for item in master.graded[1:]:
        assert "`boom." not in master.statement(item)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [0, 1, 2, *(pytest.param(n, marks=pytest.mark.full) for n in range(3, 40))])
def test_a_random_mix_gives_the_reference_answers_full_marks(seed, monkeypatch):
    master = assembly.from_list("mix", tuple(random.Random(seed).sample(IDS, 7)), Bank(), {})
    assert scores(master, monkeypatch) == points(master)


@pytest.mark.slow
@pytest.mark.full
@pytest.mark.parametrize("order", [1, -1])
def test_the_whole_bank_is_one_assignment_in_either_order(order, monkeypatch):
    master = assembly.from_list("everything", tuple(IDS[::order]), Bank(), {})
    assert scores(master, monkeypatch) == points(master)


@pytest.mark.slow
def test_no_two_names_of_the_whole_bank_collide_in_one_notebook():
    master = assembly.from_list("everything", tuple(IDS), Bank(), {})
    names = [new for chosen in master.names.values() for new in chosen.values()]
    assert len(names) == len(set(names))
    assert len({cell.id for cell in notebooks.source(master).cells}) == len(notebooks.source(master).cells)
