"""A small course whose one chapter holds every sort of exercise."""

import shutil
from dataclasses import replace

import pytest
from filelock import FileLock

from robolib.course import content, files
from robolib.course.authoring.bank import Bank
from robolib.course.site import selection
from robolib.course.site.build import build

CHAPTER = "03-rigid-motions"
HATCH, SUCTION, PITCH, PENDANT = (f"{CHAPTER}/{name}" for name in ("hatch", "suction", "pitch", "pendant"))
TEXT = """\
(ch03)=
# Turning things

(ch03-twists)=
## Twists

A cabinet has a door.

(ch03-screws)=
### Screws

A screw turns and slides.

(ch03-more)=

### More on twists

```text
## Not a heading
```

## Placed by hand

Before the line.

```{bank} 03-rigid-motions/suction
```

After the line.

```{bank} 03-rigid-motions/pendant
```

$$
x = 1
$$ (ch03-eq-last)

See [the hatch](exercises.md).
"""
CHECKS = """\
from robolib.checks import close, number, part, require


def given(draw):
    return {"x": draw.integer(1000, 999_999)}


@part("Twice as much")
def _(given, twice):
    require(close(number(twice, "twice"), 2 * given.x, 1e-9), "That is not twice x.")
"""
ANSWERS = """\
# %% answer
twice = ...
### BEGIN SOLUTION
twice = 2 * NAME.x
### END SOLUTION

# %% right
twice = NAME.x + NAME.x

# %% wrong: not twice
twice = 1

# %% wrong: not twice
twice = 2
"""
WORKED = (
    "```{calculation}\ntwice = 2 * NAME.x\n```\n\n### Doubling\n\nAdding it to itself gives $<<twice>>$.\n"
)
STATEMENT = (
    "Double `NAME.x`.\n\n### A remark\n\n$$\ny = 2x\n$$ (own-NAME)\n\n\\begin{align}\na &= b\n\\end{align}\n"
)


def write_own(course, exercise_id, title, options=""):
    name = exercise_id.partition("/")[2]
    statement = f"---\ntitle: {title}\npoints: 1\nkind: numeric\nminutes: 3\n{options}---\n{STATEMENT}"
    texts = {"exercise.md": statement, "checks.py": CHECKS, "answers.py": ANSWERS, "worked.md": WORKED}
    for file_name, text in texts.items():
        files.write(course / "bank" / exercise_id / file_name, text.replace("NAME", name))


def make_course(folder):
    """The course's edition, on a book of one short chapter."""
    course, book = folder / "my-course", folder / "source"
    hidden = [each for each in Bank().folders() if each.startswith(CHAPTER)]
    hidden = [each for each in hidden if each not in (HATCH, SUCTION, PITCH)]
    files.write(
        course / "course.toml",
        f'chapters = ["{CHAPTER}"]\n[practice]\nhide = {hidden}\n'
        f'[assignments.hw1]\ntitle = "Homework 1"\nexercises = ["{HATCH}"]\n',
    )
    write_own(course, "lab/double", "Twice <b>x</b> & more", "section: ch03-twists\nuse: practice\n")
    write_own(course, "lab/loose", "With no section", "use: practice\nneeds: [scipy]\nlevel: advanced\n")
    write_own(course, "lab/exam", "The final examination", "section: ch03-twists\n")
    statement = Bank().folder(PITCH) / "exercise.md"
    Bank(course, keep=True).load(PITCH)
    _, _, below = statement.read_text("utf-8").partition("\n---\n")
    front = "---\ntitle: The course's own proof\npoints: 2\nkind: written\nsection: ch03-more\n---\n"
    files.write(course / "bank" / PITCH / "exercise.md", front + below)

    shutil.copytree(content.root() / "book" / "_static", book / "book" / "_static")
    for name in ("_config.yml", "_toc.yml", "book/exercises.md"):
        shutil.copy(content.root() / name, book / name)
    files.write(book / "book" / "index.md", "# {{ title }}\n")
    files.write(book / "book" / f"{CHAPTER}.md", TEXT)
    return replace(selection.of_course(course), root=book)


@pytest.fixture(scope="session")
def practice_site(tmp_path_factory):
    """The folder of the course's site, which lies at ``term/site`` under its grandparent."""
    shared = tmp_path_factory.getbasetemp()
    if shared.name.startswith("popen-"):
        shared = shared.parent
    folder = shared / "practice"
    site = folder / "term" / "site"
    with FileLock(shared / "practice.lock"):
        if not site.exists():
            build(make_course(folder), site, folder / "work")
    return site
