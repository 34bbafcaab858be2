"""A working folder like a student's, for answers that run in this process."""

import contextlib
import tempfile
from collections.abc import Iterator

from robolib.checks import attachments
from robolib.course.authoring.master import Exercise


@contextlib.contextmanager
def files_at_hand(item: Exercise) -> Iterator[None]:
    """Work in a temporary folder that holds the exercise's files, if it has any."""
    if not item.code.files:
        yield
        return
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name, content in item.code.files.items():
            attachments.place(name, content, replace=True)
            attachments.place(item.code.renamed.get(name, name), content, replace=True)
        yield
