"""An assignment as a page of the site. ``web/assignment.js`` brings it to life."""

import dataclasses
import hashlib
import json
import re
from collections.abc import Iterator
from html import escape
from pathlib import Path

from robolib.course import content
from robolib.course.authoring import wording
from robolib.course.authoring.master import Exercise, Master, Text, Written
from robolib.course.site import assignment_text, fragments, kit, panel, render
from robolib.course.site.assignment_panels import Panels
from robolib.course.site.edition import Assignment, Edition

_UP = "../"
_INSTRUCTIONS = (
    "**How this page works.** Enter your id below, exactly as your course knows it. It selects your own "
    "numbers and drawings, and grading uses the same ones. Press Check under an answer as often as you like. "
    "Give typed numbers to at least four decimals, in SI units and radians unless the exercise says "
    "otherwise. You may use robolib wherever an exercise does not forbid it. In grading, your code for one "
    "exercise may run for 10 seconds in all, unless the exercise gives another limit. Exercises do not "
    "depend on each other. In a written answer, put mathematics between dollar signs: `$R^T R = I$` gives "
    # Sphinx loads MathJax only for a page in which it has seen a formula, and this is the one that it sees.
    "$R^T R = I$. When you have finished, download your notebook and hand in that file."
)


def sources(edition: Edition, cache: Path) -> dict[str, bytes]:
    """Each assignment's page, for Sphinx. As an orphan it is in no sidebar."""
    panels = Panels(cache, _UP)
    pages = {}
    for assignment in edition.assignments:
        if assignment.master is not None:
            text = _markdown(assignment, _linked_to_site(assignment.master, edition), panels)
            notebook = render.notebook([render.markdown_cell(text)], orphan=True)
            pages[f"{assignment.docname}.ipynb"] = json.dumps(notebook).encode()
    return pages


def files(edition: Edition) -> dict[str, bytes]:
    """What those pages fetch, by path from the site's root."""
    found = {}
    for assignment in edition.assignments:
        if assignment.master is not None:
            found[_notebook_path(assignment)] = json.dumps(assignment.notebook).encode()
            for item in assignment.master.graded:
                found |= panel.files(item)
    return found


def _notebook_path(assignment: Assignment) -> str:
    """Named by content, so that a page only ever fills in the release whose numbers it showed."""
    digest = hashlib.sha256(json.dumps(assignment.notebook).encode()).hexdigest()[:10]
    return f"_static/assignments/{assignment.name}-{digest}.json"


def _linked_to_site(master: Master, edition: Edition) -> Master:
    chapters = content.chapters() if edition.chapters is None else edition.chapters
    return dataclasses.replace(master, url=_UP.rstrip("/"), linked=master.cites(chapters))


def _markdown(assignment: Assignment, master: Master, panels: Panels) -> str:
    settings = {
        "name": assignment.name,
        "notebook": _UP + _notebook_path(assignment),
        "tasks": [
            {"name": item.name, "title": f"{number}. {item.title}", "kind": _kind(item)}
            for number, item in enumerate(master.exercises, 1)
        ],
    }
    without_instructions = wording.opening(master).rpartition("\n\n")[0]
    opening = without_instructions.partition("\n")[2]  # Its first line is the title.
    top = [
        f'<div class="robolib-assignment" data-settings="{escape(json.dumps(settings))}">',
        _facts(assignment),
        _notices(master),
        assignment_text.to_html(opening),
    ]
    rest = [
        '<div class="ra-desk" id="your-work"></div>',
        *_body(master, panels),
        '<p class="ra-back"><a href="#your-work">Back to the summary, to download your notebook</a></p>',
        "</div>",
    ]
    return "\n\n".join([f"# {fragments.literal(master.title)}", _raw(top), _INSTRUCTIONS, _raw(rest)])


def _raw(pieces: list[str]) -> str:
    html = "\n".join(pieces)
    longest = max(map(len, re.findall("`+", html)), default=0)
    fence = "`" * (longest + 3)
    return f"{fence}{{raw}} html\n{html}\n{fence}"


def _kind(item: Exercise | Written) -> str:
    if isinstance(item, Written):
        return "written"
    return "checked" if item.in_page else "elsewhere"


def _facts(assignment: Assignment) -> str:
    due = f", due {assignment.due}" if assignment.due else ""
    notebook = fragments.link(_UP + "kit/" + kit.assignment_path(assignment.name), "the blank notebook")
    return (
        f"<p>{fragments.points_in_words(assignment.points)}{escape(due)}. "
        f"To work in Jupyter or Colab instead, take {notebook}.</p>"
    )


def _notices(master: Master) -> str:
    """What a student should know before they begin. The style sheet shows the first two where they apply."""
    notices = [
        '<p class="ra-notice rx-from-disk">To work in this page, open the book from a web server, for '
        "example with <code>robolib book serve</code>. Or use the notebook.</p>",
        '<p class="ra-notice rx-absent">This site was built without Python for its pages. '
        "Use the notebook.</p>",
    ]
    links = [
        f'<li><a href="#exercise-{item.name}">{number}. {assignment_text.to_inline_html(item.title)}</a></li>'
        for number, item in enumerate(master.exercises, 1)
        if _kind(item) == "elsewhere"
    ]
    if links and len(links) == len(master.exercises):
        notices.append('<p class="ra-notice">None of these exercises can run here. Use the notebook.</p>')
    elif links:
        which = "This exercise" if len(links) == 1 else "These exercises"
        notices.append(
            f'<div class="ra-notice"><p>{which} cannot run in the page:</p><ul>{"".join(links)}</ul>'
            "<p>Do the others here, download your notebook, and finish it in "
            f'<a href="{_UP}book/setup.html">Jupyter or Colab</a>.</p></div>'
        )
    return "\n".join(notices)


def _body(master: Master, panels: Panels) -> Iterator[str]:
    """Each exercise under its heading, and the master's own text where it stands between them."""
    first, *rest = master.items
    assert isinstance(first, Text)
    above = "".join(re.split(r"^(?=## )", first.source, maxsplit=1, flags=re.MULTILINE)[1:])
    number = 0
    for item in rest:
        if isinstance(item, Text):
            above += f"\n\n{item.source}"
            continue
        number += 1
        *between, statement = re.split(rf"^## +{re.escape(item.title)}$", above, flags=re.MULTILINE)
        yield assignment_text.to_html("\n\n".join(between))
        yield _task(item, number, statement.strip(), panels)
        above = ""
    yield assignment_text.to_html(above)


def _task(item: Exercise | Written, number: int, statement: str, panels: Panels) -> str:
    if isinstance(item, Exercise):
        statement = panels.markdown(item, statement)
    title = assignment_text.to_inline_html(item.title)
    return (
        f'<section class="ra-task" id="exercise-{item.name}">'
        f"<h2>{number}. {title} ({fragments.points_in_words(item.points)})</h2>\n"
        f"{assignment_text.to_html(statement)}</section>"
    )
