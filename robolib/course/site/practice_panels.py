"""What is inside one exercise's fold in a chapter. Making it runs the exercise, so it is kept on disk."""

import dataclasses
import hashlib
import json
import re
import sys
from dataclasses import dataclass
from importlib.metadata import version
from itertools import pairwise
from pathlib import Path

import robolib
from robolib.checks.report import png_to_html
from robolib.course import files
from robolib.course.authoring import assembly, notebooks, worked
from robolib.course.authoring.entry import Entry
from robolib.course.authoring.master import Exercise, Master, Written
from robolib.course.site import markup, panel, references
from robolib.course.site.practice_choice import Offer
from robolib.errors import RobolibError

#: Practice has a seed of its own, so its numbers are drawn apart from any student's, whatever their id.
SEED = "robolib: practice, never graded"
#: practice.js counts on from here for new numbers.
FIRST_STUDENT = "practice-1"
_FORMAT = 1
_LIBRARY = Path(robolib.__file__).parent
_MAKERS = ("practice_panels.py", "panel.py", "public.py", "fields.py")
_PICTURE = re.compile(r"!\[([^\]]*)\]\(picture:(\d+)\)")
_NUMBERED_MATHS = re.compile(r"(\\(?:begin|end)\{(?:equation|align|alignat|gather|multline|eqnarray))\}")


@dataclass(frozen=True)
class Panel:
    """``files`` are by path from the site's root. ``notebook`` is the path of one among them, or empty."""

    markdown: str
    files: dict[str, str]
    notebook: str


def library_digest() -> str:
    """Changes with any code or data that a panel is made with."""
    digest = hashlib.sha256(sys.version.encode())
    for package in ("numpy", "scipy", "matplotlib", "sympy"):
        digest.update(version(package).encode())
    for path in sorted(_LIBRARY.rglob("*")):
        parts = path.relative_to(_LIBRARY).parts
        is_used = parts[0] != "course" or "authoring" in parts or path.name in _MAKERS
        if is_used and path.is_file() and "__pycache__" not in parts:
            digest.update("/".join(parts).encode() + path.read_bytes())
    return digest.hexdigest()


def cached(offer: Offer, cache: Path, library: str, *, with_notebook: bool, url: str) -> tuple[Panel, bool]:
    """The panel, and whether it had to be made. ``url`` is the site's address, for the notebook."""
    entry = offer.load()
    solution = entry.item.worked if isinstance(entry.item, Exercise) else ""
    ingredients = [_FORMAT, library, entry, solution, with_notebook, url]
    key = hashlib.sha256(repr(ingredients).encode()).hexdigest()
    path = cache / "practice" / f"{offer.id}.json"
    try:
        stored = json.loads(path.read_text("utf-8"))
        if stored["key"] == key:
            return Panel(**stored["panel"]), False
    except (OSError, ValueError, KeyError, TypeError):
        pass  # A missing or damaged file is made again.
    try:
        made = _make(entry, with_notebook, url)
    except Exception as error:
        raise RobolibError(
            f"the exercise {offer.id} cannot be shown: {type(error).__name__}: {error}\n"
            f"`robolib bank verify {offer.id}` tells more"
        ) from error
    files.write(path, json.dumps({"format": _FORMAT, "key": key, "panel": dataclasses.asdict(made)}))
    return made, True


def alone(entry: Entry) -> Master:
    """An assignment of this exercise alone, with the numbers for practice."""
    return assembly.seeded(assembly.alone(entry), SEED)


def _make(entry: Entry, with_notebook: bool, url: str) -> Panel:
    master = alone(entry)
    (item,) = master.exercises
    statement = _unnumbered(master.statement(item))
    served: dict[str, str] = {}
    notebook = ""
    if isinstance(item, Written):
        note = "This is a written exercise. A person marks it, so the page has no check for it."
        pieces = [statement, f'<p class="practice-note">{note}</p>']
    else:
        text = panel.markdown(item, statement, student=FIRST_STUDENT, up="../")
        # The site's script starts a drawing of this class only when its fold is opened.
        pieces = [text.replace('<div class="robolib-widget">', '<div class="robolib-folded-widget">')]
        served = {path: data.decode() for path, data in panel.files(item).items()}
        if with_notebook:
            notebook = f"_static/exercises/{entry.chapter}/practice-{item.name}.ipynb"
            student_copy = notebooks.student(dataclasses.replace(master, url=url))
            served[notebook] = json.dumps(student_copy, indent=1, ensure_ascii=False)
    if entry.conventions:
        pieces.insert(0, _fold("practice-conventions", "Conventions", entry.conventions))
    if entry.about.use == "practice":
        pieces += _solution(item)
    return Panel("\n\n".join(pieces), served, notebook)


def _solution(item: Exercise | Written) -> list[str]:
    solved = worked.solve(item, FIRST_STUDENT)
    if solved is None:
        return []
    text = _PICTURE.sub(lambda image: png_to_html(solved.pictures[int(image[2])], image[1]), solved.markdown)
    title = "Model solution" if isinstance(item, Written) else "Worked solution, for the first numbers"
    return [_fold("solution", title, text)]


def _fold(style: str, title: str, text: str) -> str:
    body = _unnumbered(text)
    return f'<details class="{style}"><summary>{title}</summary><div>\n\n{body}\n\n</div></details>'


def _unnumbered(text: str) -> str:
    """``text`` with nothing that would enter the chapter's contents, or take one of its numbers."""
    lines = references.EQUATION_LABEL.sub("$$", _NUMBERED_MATHS.sub(r"\1*}", text)).split("\n")
    blocks = markup.blocks(lines)
    for block, inside in reversed(list(pairwise(blocks))):
        if block.kind == "heading_open":
            lines[block.start : block.end] = ["", f"**{inside.content}**", ""]
    return "\n".join(lines)
