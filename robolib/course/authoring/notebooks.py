"""The nbgrader notebooks of a master: the instructor's source, and what nbgrader makes of it for students.

A graded exercise ``x`` becomes the cells ``x-given``, ``x-answer`` and ``x``; a written one ``x`` and
``x-rubric``. Each cell's id is its nbgrader id.
"""

import json
import re
from typing import Any

from nbformat import NotebookNode, v4
from traitlets.config import Config

from robolib.course.authoring import leaks
from robolib.course.authoring.markers import HIDDEN
from robolib.course.authoring.master import Exercise, Master, Text, Written
from robolib.course.colab import colab_cell

ID_CELL = "student-id"
CODE_STUB = "# YOUR CODE HERE"
TEXT_STUB = "*Double-click here and write your answer. Put mathematics between dollar signs.*"

_INSTRUCTIONS = """\
**How this notebook works.** Type your id below, exactly as your course knows it, and run all cells. Your \
id selects your own numbers and drawings, and grading uses the same ones. Under each answer, `hw.check` \
tries it and names the mistake if it can; run it as often as you like. Give typed numbers to four \
decimals, in SI units and radians unless the exercise says otherwise. Exercises do not depend on each \
other, and you may add cells. Before you hand in this file, restart the kernel, run all cells and save."""


def configure(config: Config) -> Config:
    """Set the stubs that replace solutions. Unlike nbgrader's, they let a blank notebook run through."""
    config.ClearSolutions.code_stub = {"python": CODE_STUB}
    config.ClearSolutions.text_stub = TEXT_STUB
    config.ClearMarkScheme.enforce_metadata = False  # A rubric has a locked cell of its own.
    return config


def source(master: Master) -> NotebookNode:
    """The notebook for nbgrader's ``source`` folder, with solutions and hidden tests."""
    opening, heading, rest = re.split(r"(^## )|\Z", _texts(master)[0], maxsplit=1, flags=re.MULTILINE)
    helpers = f", helpers={_literal(master.helpers)}" if master.helpers else ""
    start = (
        "# @title Run this cell to load your variant\nfrom robolib.checks import Assignment\n\n"
        f"hw = Assignment({json.dumps(master.name)}, globals(), format=1{helpers})"
    )
    cells = [
        _cell("markdown", "opening-text", f"{opening.strip()}\n\n{_INSTRUCTIONS}"),
        _folded(_cell("code", "colab-install", colab_cell(master.url), locked=True)),
        _cell("code", ID_CELL, 'STUDENT_ID = ""'),
        _folded(_cell("code", "load-variant", start, locked=True)),
        _cell("code", "setup", master.setup, locked=True),
    ]
    texts = iter([(heading or "") + rest, *_texts(master)[1:]])
    for index, item in enumerate(master.items):
        if isinstance(item, Exercise):
            cells += _graded(master, item)
        elif isinstance(item, Written):
            cells += _written(item)
        else:
            cells.append(_cell("markdown", f"text-{index}", next(texts)))
    return v4.new_notebook(
        cells=[cell for cell in cells if cell.source],
        metadata={
            "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
            "language_info": {"name": "python"},
            "robolib": {"format": 1, "assignment": master.name},
        },
    )


def student(master: Master) -> NotebookNode:
    """The source notebook after nbgrader's own steps of release, checked to hold nothing secret."""
    from nbgrader import preprocessors as steps

    notebook, config = source(master), configure(Config())
    for step in (
        steps.LockCells,
        steps.ClearSolutions,
        steps.ClearHiddenTests,
        steps.ClearMarkScheme,
        steps.ComputeChecksums,
        steps.CheckCellMetadata,
    ):
        notebook, _ = step(config=config).preprocess(notebook, {})
    leaks.refuse_leaks(master, "".join(cell.source for cell in notebook.cells))
    return notebook


def _texts(master: Master) -> list[str]:
    """The master's Markdown, each exercise's heading with its number and points and its statement's rule."""
    texts: list[str] = []
    number = 0
    for item in master.items:
        if isinstance(item, Text):
            texts.append(item.source)
            continue
        number += 1
        heading = re.compile(rf"^## +{re.escape(item.title)}$", re.MULTILINE)
        where = max(index for index, text in enumerate(texts) if heading.search(text))
        numbered = f"## {number}. {item.title} ({item.points:g} point{'s' * (item.points != 1)})"
        texts[where] = heading.sub(numbered.replace("\\", r"\\"), texts[where])
        if isinstance(item, Exercise) and item.code.rule:
            texts[-1] += f"\n\n{item.code.rule.sentence()}"
    return texts


def _graded(master: Master, item: Exercise) -> list[NotebookNode]:
    name, definition = item.name, item.code
    rule = definition.rule
    options = f", allow={list(rule.allow)}, forbid={list(rule.forbid)}" if rule else ""
    given = (
        f"# @title Your numbers for `{name}`: run this cell\n"
        f'{name} = hw.exercise("{name}", {_literal(definition.source)}{options})'
    )
    link = master.link(item.section)
    test = f'hw.check("{name}", points={item.points:g}{f", link={json.dumps(link)}" if link else ""})'
    if definition.hidden:
        test = f'{HIDDEN[0]}\nhw.extend("{name}", {_literal(definition.hidden)})\n{HIDDEN[1]}\n{test}'
    return [
        _folded(_cell("code", f"{name}-given", given, locked=True)),
        _cell("code", f"{name}-answer", item.answer, solution=True),
        _cell("code", name, test, grade=True, locked=True, points=item.points),
    ]


def _written(item: Written) -> list[NotebookNode]:
    # nbgrader restores locked cells before marking, which puts the rubric under each student's answer.
    rubric = (
        "*A person marks this answer.*\n=== BEGIN MARK SCHEME ===\n\n"
        f"**Model solution.** {item.model}\n\n=== END MARK SCHEME ==="
    )
    answer = "*The model solution is in the next cell.*"
    return [
        _cell("markdown", item.name, answer, grade=True, solution=True, points=item.points),
        _cell("markdown", f"{item.name}-rubric", rubric, locked=True),
    ]


def _cell(kind: str, name: str, text: str, **flags: Any) -> NotebookNode:
    cell = NotebookNode(cell_type=kind, id=name, metadata=NotebookNode(), source=text)
    if kind == "code":
        cell.update(execution_count=None, outputs=[])
    if flags:
        plain = {"grade": False, "solution": False, "locked": False, "task": False}
        cell.metadata["nbgrader"] = {"schema_version": 3, "grade_id": name, **plain, **flags}
    return cell


def _folded(cell: NotebookNode) -> NotebookNode:
    cell.metadata.update(jupyter={"source_hidden": True}, cellView="form")
    return cell


def _literal(code: str) -> str:
    for quotes in ("'''", '"""'):
        if quotes not in code:
            return f"r{quotes}\n{code}\n{quotes}"
    return repr(code)
