"""An exercise as part of a page. Its statement and first numbers are there before any Python loads."""

import hashlib
import json
from html import escape

from robolib.checks.exercise import Variant
from robolib.checks.pictures import to_png
from robolib.checks.report import png_to_html
from robolib.course.authoring import wording
from robolib.course.authoring.master import Exercise
from robolib.course.site import fields, public
from robolib.page.exercises import numbers_of
from robolib.viz import _sketch


def markdown(item: Exercise, statement: str, *, student: str | None, up: str) -> str:
    """MyST for one exercise, with no heading. ``up`` leads from the page to the site's root."""
    pieces = [
        f'<div class="robolib-exercise" data-exercise="{escape(item.id)}">',
        statement,
        *wording.rules(item),
    ]
    shown = _numbers(item, student) if student is not None else ""
    pieces.append(f'<div class="rx-given">{shown}</div>')
    if item.in_page:
        pieces.append(_work(item, student, up))
    else:
        pieces.append(f'<p class="rx-elsewhere">{escape(why_not_here(item))}</p>')
    return "\n\n".join([*pieces, "</div>"])


def files(item: Exercise) -> dict[str, bytes]:
    """What the panel fetches at the first Check, by path from the site's root."""
    return {_path(item): _public_json(item)} if item.in_page else {}


def why_not_here(item: Exercise) -> str:
    if item.needs:
        names = {"scipy": "SciPy", "sympy": "SymPy", "matplotlib": "Matplotlib"}
        packages = " and ".join(names.get(name, name) for name in item.needs)
        return f"This exercise needs {packages}, which the page does not have. Do it in its notebook."
    return "The page cannot check this exercise. Do it in its notebook."


def _path(item: Exercise) -> str:
    """Named by content, so that no cache can serve an older one to a newer page."""
    digest = hashlib.sha256(_public_json(item)).hexdigest()[:10]
    return f"_static/exercises/{item.code.assignment}/{item.name}-{digest}.json"


def _public_json(item: Exercise) -> bytes:
    return json.dumps(public.exercise(item), ensure_ascii=False).encode()


def _work(item: Exercise, student: str | None, up: str) -> str:
    """The script builds the fields or the editor here. The style sheet shows a sentence where it cannot."""
    settings = {
        "address": up + _path(item),
        "title": item.title,
        "student": student,
        "stub": public.exercise(item)["stub"],
        "setup": item.setup,
        "seconds": item.seconds,
        "fields": fields.of(item),
    }
    return (
        f'<div class="rx-work" data-settings="{escape(json.dumps(settings))}">'
        '<p class="rx-from-disk">To check an answer here, open the book from a web server, for example with '
        "<code>robolib book serve</code>. Or use the notebook.</p>"
        '<p class="rx-absent">This site was built without Python for its pages. Use the notebook.</p>'
        "<noscript><p>Checking an answer here needs JavaScript.</p></noscript></div>"
    )


def _numbers(item: Exercise, student: str) -> str:
    variant = Variant(item.code, student)
    with _sketch.host_draws():
        numbers = numbers_of(variant)
    # An empty line would end the HTML, so lines break by their character's number.
    rows = [
        f'<dt><code>{escape(name)}</code></dt><dd><pre tabindex="0">{escape(text)}</pre></dd>'.replace(
            "\n", "&#10;"
        )
        for name, text in numbers["rows"]
    ]
    shown = f"<dl>{''.join(rows)}</dl>" if rows else ""
    if numbers["drawing"]:
        data = f'<script type="application/x-robolib-widget">{numbers["drawing"]}</script>'
        return f'{shown}<div class="rx-drawing"><div class="robolib-widget">{data}</div></div>'
    drawing = variant.figure()
    if drawing is not None:
        shown += png_to_html(to_png(drawing), f"The drawing for {item.title}")
    return shown
