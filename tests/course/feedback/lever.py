"""A course whose one assignment gives each student a length and a drawing."""

import base64
import html
import io
import re
import shutil
from pathlib import Path

import nbformat
from PIL import Image

from robolib.course import cli, sample
from robolib.course.directory import Course
from robolib.course.records import roster

NAME = "97-lever"
MASTER = Path(__file__).with_name(f"{NAME}.md")
SETTINGS = f'timezone = "America/Toronto"\nchapters = []\n[assignments.{NAME}]\n'
SECRETS = ("424242", "987654321", "the_reference_programs_own_force", "homogeneity")
ANSWER = r"""Because **the product** is bilinear: $r \times (f + g) = r \times f + r \times g$.

![my sketch](attachment:sketch.png)"""


def make(root):
    (root / "masters" / NAME).mkdir(parents=True)
    shutil.copy(MASTER, root / "masters" / NAME)
    (root / "course.toml").write_text(SETTINGS)
    (root / "course.secret").write_text("a secret for tests")
    course = Course.create(root)
    (root / "list.csv").write_text("id\ns1\ns2\na/b\n")
    roster.update(course, root / "list.csv")
    return course


def sketch():
    content = io.BytesIO()
    Image.new("RGB", (7, 5), "red").save(content, "png")
    return base64.b64encode(content.getvalue()).decode()


def hand_in_and_grade(course, who="a/b"):
    book = sample.filled(course.master(NAME), who, {"lever": "torque = guess + 0.5  # <my own work>"})
    places = {cell.id: index for index, cell in enumerate(book.cells)}
    book.cells[places["why"]].update(source=ANSWER, attachments={"sketch.png": {"image/png": sketch()}})
    book.cells.insert(places["lever-answer"], nbformat.v4.new_code_cell("guess = 77\nprint(6 * 1111)"))
    folder = course.folder("submitted", who, NAME)
    folder.mkdir(parents=True)
    nbformat.write(book, folder / f"{NAME}.ipynb")
    assert command(course, "grade", "--workers", "1") == 0


def command(course, name, *arguments):
    return cli.main(["course", name, NAME, *arguments, "--course", str(course.root)])


def length_in_notebook(course, who):
    """What the student's own notebook gives them."""
    variables = {"STUDENT_ID": who}
    for cell in sample.filled(course.master(NAME), who, {}).cells:
        if cell.id in ("load-variant", "lever-given"):
            exec(cell.source, variables)
    return variables["lever"].length


def words(page):
    return " ".join(html.unescape(re.sub(r"<style.*?</style>|<[^>]+>", " ", page, flags=re.S)).split())
