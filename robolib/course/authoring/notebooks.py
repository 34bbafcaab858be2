"""The nbgrader notebooks of a master: the instructor's source, and what nbgrader makes of it for students.

A graded exercise ``x`` becomes the cells ``x-given``, ``x-answer`` and ``x``; a written one ``x`` and
``x-rubric``. Each cell's id is its nbgrader id.
"""

import json
from collections.abc import Mapping
from typing import Any

from nbformat import NotebookNode, v4
from traitlets.config import Config

from robolib.checks import attachments
from robolib.course.authoring import imports, leaks, wording
from robolib.course.authoring.markers import HIDDEN
from robolib.course.authoring.master import Exercise, Master, Written
from robolib.course.authoring.modules import without_gaps
from robolib.course.colab import colab_cell

ID_CELL = "student-id"
SUMMARY_CELL = "summary"
CODE_STUB = "# YOUR CODE HERE"
TEXT_STUB = "*Double-click here and write your answer. Put mathematics between dollar signs.*"


def configure(config: Config) -> Config:
    """Set the stubs that replace solutions. Unlike nbgrader's, they let a blank notebook run through."""
    config.ClearSolutions.code_stub = {"python": CODE_STUB}
    config.ClearSolutions.text_stub = TEXT_STUB
    config.ClearMarkScheme.enforce_metadata = False  # A rubric has a locked cell of its own.
    return config


def source(master: Master) -> NotebookNode:
    """The notebook for nbgrader's ``source`` folder, with solutions and hidden tests."""
    texts = wording.texts(master)
    cells = [
        _cell("markdown", "opening-text", wording.opening(master)),
        _folded(_cell("code", "colab-install", colab_cell(master.url), locked=True)),
        _cell("code", ID_CELL, 'STUDENT_ID = ""'),
        _folded(_cell("code", "load-variant", _load_variant(master), locked=True)),
        _cell("code", "setup", master.setup, locked=True),
    ]
    for index, item in enumerate(master.items):
        if isinstance(item, Exercise):
            cells += _graded(master, item)
        elif isinstance(item, Written):
            cells += _written(item)
        else:
            cells.append(_cell("markdown", f"text-{index}", texts[index]))
    if all(item.name != SUMMARY_CELL for item in master.exercises):
        written = json.dumps([item.name for item in master.written])
        graded = json.dumps([item.name for item in master.graded])
        summary = f"hw.summary(\n    graded={graded},\n    written={written},\n)"
        if _format(master) == 1:
            summary += ' if hasattr(hw, "summary") else None'
        cells.append(_cell("code", SUMMARY_CELL, summary, locked=True))
    return v4.new_notebook(
        cells=[cell for cell in cells if cell.source],
        metadata={
            "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
            "language_info": {"name": "python"},
            "robolib": {"format": _format(master), "assignment": master.name},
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


def _format(master: Master) -> int:
    """The oldest format that can hold it. Format 1 runs with the kit that a running course has installed."""
    return 2 if master.names or master.seed else 1


def _load_variant(master: Master) -> str:
    arguments = [json.dumps(master.name), "globals()", f"format={_format(master)}"]
    if master.seed:
        arguments.append(f"seed={master.seed!r}")
    if master.helpers:
        arguments.append(f"helpers={_literal(master.helpers)}")
    lines = [
        "# @title Run this cell to load your variant",
        "from robolib.checks import Assignment",
        "",
        f"hw = Assignment({', '.join(arguments)})",
    ]
    if _format(master) == 1:
        lines.append(f"hw.time_limits = {json.dumps({item.name: item.seconds for item in master.graded})}")
    return "\n".join(lines)


def _graded(master: Master, item: Exercise) -> list[NotebookNode]:
    return [
        _folded(_cell("code", f"{item.name}-given", _given(item), locked=True)),
        _cell("code", f"{item.name}-answer", item.answer, solution=True),
        _cell("code", item.name, _test(master, item), grade=True, locked=True, points=item.points),
    ]


def _given(item: Exercise) -> str:
    code = item.code
    arguments = [json.dumps(item.name), _literal(code.source)]
    if code.rule:
        arguments += [f"allow={list(code.rule.allow)}", f"forbid={list(code.rule.forbid)}"]
    if code.modules is not None:
        arguments.append(f"helpers={_modules(code.modules)}")
    if code.renamed:
        arguments.append(f"renamed={dict(code.renamed)!r}")
    if code.files:
        packed = {name: attachments.pack(content) for name, content in code.files.items()}
        arguments.append(f"files={packed!r}")
    title = f"# @title Your numbers for `{item.name}`: run this cell"
    cell = f"{title}\n{item.name} = hw.exercise({', '.join(arguments)})"
    if code.modules is not None and imports.defines_values(item.setup):
        # The answer to another chapter's exercise may have used such a name as `arm` for something else.
        cell += f"\n{item.setup}"
    return cell


def _test(master: Master, item: Exercise) -> str:
    arguments = [json.dumps(item.name), f"points={item.points:g}"]
    if _format(master) > 1:
        arguments.append(f"seconds={item.seconds:g}")
    if link := master.link(item.section):
        arguments.append(f"link={json.dumps(link)}")
    check = f"hw.check({', '.join(arguments)})"
    if not item.code.hidden:
        return check
    arguments = [json.dumps(item.name), _literal(item.code.hidden)]
    if item.code.hidden_modules:
        arguments.append(f"helpers={_modules(item.code.hidden_modules)}")
    return "\n".join([HIDDEN[0], f"hw.extend({', '.join(arguments)})", HIDDEN[1], check])


def _modules(sources: Mapping[str, str]) -> str:
    pairs = [f"{json.dumps(name)}: {_literal(without_gaps(text))}" for name, text in sources.items()]
    return "{" + ", ".join(pairs) + "}"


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
