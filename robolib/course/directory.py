"""A course: an ordinary nbgrader course directory, with robolib's settings, secret and masters beside it."""

import contextlib
import functools
import hmac
import os
import re
import secrets
import sys
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import unquote

from robolib.checks.draw import canonical_id
from robolib.course import content, files, gradebook, settings
from robolib.course.authoring import assembly
from robolib.course.authoring.master import Master
from robolib.errors import InputError

if TYPE_CHECKING:
    from nbgrader.api import Gradebook

SETTINGS_FILE = "course.toml"
SECRET_FILE = "course.secret"

_NBGRADER_CONFIG = """\
# Makes stock nbgrader commands grade each student's own variant. Add your own settings below.
from pathlib import Path

from robolib.course.stock import configure

c = get_config()
configure(c, Path(__file__).parent)
"""


def student_key(student_id: str) -> str:
    """An id as nbgrader knows it, in the gradebook and as a folder's name: unsafe bytes become ``~XX``.

    >>> student_key("007"), student_key("a/b [1]"), student_id("a~2Fb")
    ('007', 'a~2Fb~20~5B1~5D', 'a/b')
    """
    return re.sub(
        r"[^\w.@-]|^[.-]|\.$",
        lambda match: "".join(f"~{byte:02X}" for byte in match[0].encode()),
        unicodedata.normalize("NFC", student_id.strip()),
    )


def student_id(key: str) -> str:
    """The id that `student_key` was made from."""
    return re.sub(r"(?:~[0-9A-F]{2})+", lambda match: unquote(match[0].replace("~", "%")), key)


@dataclass(frozen=True)
class Course:
    """An existing course directory."""

    root: Path

    @classmethod
    def open(cls, root: Path) -> "Course":
        if not (root / SETTINGS_FILE).is_file():
            raise InputError(
                f"{root} is not a course (no {SETTINGS_FILE}); make one with `robolib course init`"
            )
        course = cls(root.resolve())
        course.settings  # noqa: B018  A fault in the settings shows before anything is done.
        return course

    @classmethod
    def create(cls, root: Path) -> "Course":
        """Make a course, or add what an existing one lacks. No file is ever replaced."""
        if root.exists() and not root.is_dir():
            raise InputError(f"{root} is a file; a course needs a folder")
        is_new = not (root / SETTINGS_FILE).exists()
        config = root / "nbgrader_config.py"
        if config.exists() and "robolib.course.stock" not in files.read_text(config):
            raise InputError(f"{root} holds another nbgrader course; choose a new folder")
        wanted = {config: _NBGRADER_CONFIG}
        for name, path in content.masters().items():
            wanted[root / "masters" / name / path.name] = files.read_text(path)
        if is_new:
            wanted[root / SECRET_FILE] = secrets.token_hex(32) + "\n"
            wanted[root / SETTINGS_FILE] = settings.template()
        for path, text in wanted.items():
            if not path.exists():
                files.write(path, text)
        if is_new:
            os.chmod(root / SECRET_FILE, 0o600)
        course = cls.open(root)
        with course.gradebook():
            return course

    @functools.cached_property
    def settings(self) -> settings.Settings:
        return settings.load(self.root / SETTINGS_FILE)

    def master(self, assignment: str, *, keep: bool = True) -> Master:
        """An assignment as this course sets it. With ``keep``, the course copies the exercises it uses."""
        return assembly.for_course(self.root, self.settings, assignment, keep=keep)

    def secret(self, assignment: str, student_id: str) -> str:
        """What one student's hidden cases are drawn from. It tells nothing about anyone else's."""
        path = self.root / SECRET_FILE
        if not path.exists():
            raise InputError(f"{path} is missing; restore it, or put any long random text in it and regrade")
        return derive_secret(files.read_text(path).strip(), assignment, student_id)

    def folder(self, step: str, student_id: str, assignment: str) -> Path:
        """A student's folder under ``submitted``, ``autograded`` or ``feedback``."""
        return self.root / step / student_key(student_id) / assignment

    def notebook(self, step: str, assignment: str) -> Path:
        """The notebook under ``source`` or ``release``."""
        return self.root / step / assignment / f"{assignment}.ipynb"

    def gradebook(self) -> "Gradebook":
        """nbgrader's gradebook, to use in a ``with`` statement."""
        return gradebook.open_at(self.root / "gradebook.db")

    @contextlib.contextmanager
    def locked(self) -> Iterator[None]:
        """Hold the course against other robolib commands. The system frees the lock if this process dies."""
        from filelock import FileLock, Timeout

        lock = FileLock(self.root / ".lock")
        try:
            lock.acquire(timeout=0)
        except Timeout:
            print(
                "Waiting for another robolib command on this course to finish…", file=sys.stderr, flush=True
            )
            lock.acquire()
        try:
            yield
        finally:
            lock.release()


def derive_secret(course_secret: str, assignment: str, student_id: str) -> str:
    """See `Course.secret`."""
    message = f"{assignment}\n{canonical_id(student_id)}".encode()
    return hmac.new(course_secret.encode(), message, "sha256").hexdigest()
