"""A small course with one homework, its site under a sub-path, and a student's hands on its page."""

import json
import re
import shutil
from dataclasses import replace

from playwright.sync_api import expect

from robolib.course import content
from robolib.course.directory import Course
from robolib.course.site import selection
from robolib.course.site.build import build

SETTINGS = """format = 1
title = "Robots"
chapters = ["03-rigid-motions"]

[assignments.hw1]
title = "Homework 1"
exercises = {}
"""
EXERCISES = ("pendant", "suction", "gyro", "half_turns")
PAGE = "assignments/hw1.html"


def make_course(root):
    """Its copy of `gyro` is kept out of the page."""
    Course.create(root)
    set_exercises(root, EXERCISES)
    Course.open(root).master("hw1")
    statement = root / "bank/03-rigid-motions/gyro/exercise.md"
    statement.write_text(statement.read_text("utf-8").replace("---\n", "---\nin_page: false\n", 1), "utf-8")
    return Course.open(root)


def set_exercises(root, names):
    ids = [f"03-rigid-motions/{name}" for name in names]
    (root / "course.toml").write_text(SETTINGS.format(json.dumps(ids)))


def publish(course_root, out):
    """The course's site, with a line in place of each chapter."""
    source = course_root.parent / "small-book"
    shutil.copytree(content.root() / "book/_static", source / "book/_static", dirs_exist_ok=True)
    for name in ("_config.yml", "_toc.yml"):
        shutil.copy(content.root() / name, source / name)
    pages = {
        "index": "# Robots\n\nWelcome.\n",
        "setup": "# Set up\n\nNothing to install.\n",
        "assignments": "# Assignments\n\n{{ assignment_table }}\n",
        "03-rigid-motions": "# Rigid motions\n\nThings turn.\n",
    }
    for name, text in pages.items():
        (source / "book" / f"{name}.md").write_text(text)
    build(replace(selection.of_course(course_root), root=source), out, course_root.parent / "work")


class Student:
    """One tab. `questions` lists what the page has asked, and `agrees` is the reply to the next one."""

    def __init__(self, page, url):
        self.page = page
        self.questions = []
        self.agrees = True
        page.on("dialog", self._reply)
        page.goto(url)
        self._wait()

    def _reply(self, dialog):
        self.questions.append(dialog.message)
        dialog.accept() if self.agrees else dialog.dismiss()

    def _wait(self):
        self.page.wait_for_selector(".robolib-assignment[data-mounted]")

    def reload(self):
        self.page.reload()
        self._wait()

    def task(self, name):
        return self.page.locator(f"#exercise-{name}")

    def state(self, name):
        return self.page.locator(f'[data-task="{name}"] .ra-state')

    def writing(self, name="half_turns"):
        return self.task(name).locator("textarea")

    def enter_id(self, student_id):
        self.page.get_by_label("Your id").fill(student_id)
        self.page.get_by_label("Your id").press("Enter")

    def check(self, name):
        panel = self.task(name).locator(".robolib-exercise")
        panel.get_by_role("button", name="Check", exact=True).click()
        expect(panel).not_to_have_attribute("aria-busy", "true", timeout=180_000)

    def add_photo(self, data, name="page.png"):
        with self.page.expect_file_chooser() as chooser:
            self.task("half_turns").get_by_role("button", name="Add a photo").click()
        chooser.value.set_files({"name": name, "mimeType": "image/png", "buffer": data})

    def download(self, name="hw1"):
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name="Download", exact=True).click()
        assert download.value.suggested_filename == f"{name}.ipynb"
        return download.value.path().read_bytes()

    def load(self, data):
        """Returns what the page says of the file."""
        data = data if isinstance(data, bytes) else json.dumps(data).encode()
        message = self.page.locator(".ra-load + .ra-message")
        message.evaluate("(message) => message.replaceChildren()")
        with self.page.expect_file_chooser() as chooser:
            self.page.get_by_role("button", name="Load", exact=True).click()
        chooser.value.set_files({"name": "mine.ipynb", "mimeType": "application/json", "buffer": data})
        expect(message).to_have_text(re.compile("."), timeout=60_000)
        return message.inner_text()
