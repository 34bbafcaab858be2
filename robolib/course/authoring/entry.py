"""Reading one exercise of the bank from its folder. docs/exercises.md describes the files."""

import contextlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from robolib.checks.code import ExerciseCode
from robolib.course import files
from robolib.course.authoring import answers_file, front_matter, modules
from robolib.course.authoring.front_matter import FrontMatter
from robolib.course.authoring.markers import refuse_stray_markers
from robolib.course.authoring.master import Exercise, Written
from robolib.errors import InputError

STATEMENT = "exercise.md"
CONVENTIONS = "conventions.md"
#: An exercise's files are packed into every student's notebook.
MAX_FILE_BYTES = 2_000_000
MAX_FILES = 100
#: Code and text are never handed out as files, nor what an editor leaves beside them, such as answers.py.bak.
_NOT_HANDED_OUT = re.compile(
    r"\.(py|pyc|md|ipynb)\b|^(answers|hidden|worked|rubric)\b|^[.#]|~$|^__pycache__$"
)


@dataclass(frozen=True)
class Entry:
    """An exercise as the bank holds it: under its own name, in its chapter's standard assignment."""

    about: FrontMatter
    statement: str
    conventions: str
    item: Exercise | Written

    @property
    def chapter(self) -> str:
        return self.item.id.partition("/")[0]


def describe(folder: Path) -> tuple[FrontMatter, str]:
    """The front matter and the statement."""
    text = files.read_text(folder / STATEMENT)
    with _naming(folder / STATEMENT):
        about, statement = front_matter.read(text)
        refuse_stray_markers(statement, (), code=False)
        if "**Rubric" in statement:
            raise InputError("students see this file, so the rubric belongs in rubric.md")
        if re.search(r"^##? ", re.sub(r"(?ms)^```.*?^```", "", statement), re.MULTILINE):
            raise InputError("its heading is made from `title`, so begin any other heading with ###")
    return about, statement


def load(folder: Path) -> Entry:
    """Read and check an exercise; an error names the file."""
    about, statement = describe(folder)
    with _naming(folder):
        front_matter.check_name(folder.name)
    conventions = ""
    for path in (folder.parent / CONVENTIONS, folder / CONVENTIONS):
        if path.exists():
            conventions = files.read_text(path).strip()
    item = _written(folder, about) if about.kind == "written" else _autograded(folder, about)
    return Entry(about, statement, conventions, item)


def attached_files(folder: Path) -> dict[str, bytes]:
    """The files that students receive with the exercise, by their paths in its folder."""
    found: dict[str, bytes] = {}
    size = 0
    for path in sorted(folder.rglob("*")):
        inner = path.relative_to(folder)
        if not path.is_file() or any(_NOT_HANDED_OUT.search(name) for name in inner.parts):
            continue
        size += path.stat().st_size
        if size > MAX_FILE_BYTES or len(found) >= MAX_FILES:
            raise InputError(
                f"{folder}: an exercise may have {MAX_FILES} files of {MAX_FILE_BYTES // 1_000_000} MB "
                f"in all, as the notebook carries them; {inner} goes past that"
            )
        found[inner.as_posix()] = path.read_bytes()
    return found


def _id(folder: Path) -> str:
    return f"{folder.parent.name}/{folder.name}"


def _written(folder: Path, about: FrontMatter) -> Written:
    model = files.read_text(folder / "rubric.md").strip()
    with _naming(folder / "rubric.md"):
        refuse_stray_markers(model, (), code=False)
        if "**Rubric" not in model:
            raise InputError("it holds the model solution, and then a paragraph that begins **Rubric.**")
    return Written(
        name=folder.name,
        title=about.title,
        points=float(about.points),
        model=model,
        section=about.section,
        id=_id(folder),
        minutes=about.minutes,
    )


def _autograded(folder: Path, about: FrontMatter) -> Exercise:
    text = files.read_text(folder / "answers.py")
    with _naming(folder / "answers.py"):
        answers = answers_file.read(text)
    worked = folder / "worked.md"
    return Exercise(
        name=folder.name,
        title=about.title,
        points=float(about.points),
        code=_code(folder, about),
        section=about.section,
        seconds=about.seconds,
        variants=about.variants,
        answer=answers.answer,
        samples=answers.samples,
        id=_id(folder),
        setup=answers.setup,
        minutes=about.minutes,
        needs=tuple(about.needs),
        in_page=about.runs_in_page,
        exempt=about.exempt,
        worked=files.read_text(worked) if worked.exists() else "",
    )


def _code(folder: Path, about: FrontMatter) -> ExerciseCode:
    checks_path = folder / "checks.py"
    hidden_path = folder / "hidden.py"
    source = modules.read(checks_path).strip("\n")
    with _naming(checks_path):
        refuse_stray_markers(source, ())
    helpers, paths = modules.helpers([checks_path])
    hidden = ""
    hidden_helpers: dict[str, str] = {}
    if hidden_path.exists():
        hidden = modules.read(hidden_path).strip("\n")
        with _naming(hidden_path):
            refuse_stray_markers(hidden, ())
        all_helpers, paths = modules.helpers([checks_path, hidden_path])
        hidden_helpers = {name: text for name, text in all_helpers.items() if text != helpers.get(name)}
    return ExerciseCode(
        assignment=folder.parent.name,
        name=folder.name,
        source=source,
        hidden=hidden,
        rule=front_matter.rule(about.allow, about.forbid),
        modules=helpers,
        hidden_modules=hidden_helpers,
        files=attached_files(folder),
        paths={**paths, "checks": str(checks_path), "hidden": str(hidden_path)},
    )


@contextlib.contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
