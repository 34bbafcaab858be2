"""The panels of an assignment's page. Finding a panel's fields runs the solution, so it is kept on disk."""

import contextlib
import functools
import hashlib
import json
from pathlib import Path

from robolib.course import files
from robolib.course.authoring.master import Exercise
from robolib.course.site import panel, practice_panels
from robolib.errors import RobolibError

_FORMAT = 1


class Panels:
    def __init__(self, cache: Path, up: str) -> None:
        self._folder = cache / "assignments"
        self._up = up

    @functools.cached_property
    def _library(self) -> str:
        return practice_panels.library_digest()

    def markdown(self, item: Exercise, statement: str) -> str:
        ingredients = [_FORMAT, self._library, self._up, item, list(panel.files(item)), statement]
        key = hashlib.sha256(repr(ingredients).encode()).hexdigest()
        path = self._folder / item.code.assignment / f"{item.name}.json"
        with contextlib.suppress(OSError, ValueError, KeyError, TypeError):  # It is then made again.
            stored = json.loads(path.read_text("utf-8"))
            if stored["key"] == key:
                return str(stored["markdown"])
        try:
            made = panel.markdown(item, statement, student=None, up=self._up)
        except Exception as error:
            raise RobolibError(
                f"{item.name} of {item.code.assignment} cannot be shown: {type(error).__name__}: {error}\n"
                f"`robolib course verify {item.code.assignment}` tells more"
            ) from error
        files.write(path, json.dumps({"format": _FORMAT, "key": key, "markdown": made}))
        return made
