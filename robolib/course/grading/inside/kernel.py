"""Serving one student's notebook: run a cell, give a variable's value, call a function."""

import base64
import os
import random
import sys
import warnings
from pathlib import Path

import numpy as np
from numba.core import event

from robolib.checks.answers import Namespace
from robolib.checks.assignment import STUDENT_VARIABLE
from robolib.checks.own_work import OwnWork
from robolib.checks.plain import Json
from robolib.checks.toolkit import Blank, Hint
from robolib.course.grading.inside.given import Leaf, flattened
from robolib.course.grading.inside.shell import Output, Shell
from robolib.course.grading.inside.wire import Wire


class Kernel:
    def __init__(self, shell: Shell, wire: Wire) -> None:
        self._shell = shell
        self._wire = wire
        self._namespace = Namespace(shell.user_ns)
        self._output = Output()

    def serve(self) -> None:
        """Answer requests until the worker hangs up."""
        sys.stdout = sys.stderr = self._output
        warnings.filterwarnings("ignore", message=".*non-interactive.*")
        event.register("numba:compiler_lock", _Compiling(self._wire))
        if hasattr(os, "register_at_fork"):  # A child must neither answer nor keep the line open.
            os.register_at_fork(after_in_child=self._leave_wire)
        self._wait()

    def _leave_wire(self) -> None:
        for stream in (self._wire.reader, self._wire.writer):
            os.dup2(os.open(os.devnull, os.O_RDWR), stream.fileno())

    def _wait(self) -> Json:
        """Serve requests until the reply to a callback comes."""
        while True:
            kind, *arguments = self._wire.receive()
            if kind == "value":
                return arguments[0]
            if kind == "hint":
                raise Hint(*arguments)
            try:
                self._wire.send("value", getattr(self, f"_{kind}")(*arguments))
            except Hint as hint:
                self._wire.send("blank" if isinstance(hint, Blank) else "hint", hint.message, hint.detail)

    def _begin(self, student_id: str, folder: str, files: dict[str, str]) -> None:
        os.environ[STUDENT_VARIABLE] = student_id
        os.chdir(folder)
        sys.path.append(folder)
        for name, content in files.items():
            try:
                Path(name).parent.mkdir(parents=True, exist_ok=True)
                Path(name).write_bytes(base64.b64decode(content))
            except (OSError, ValueError):
                continue  # A name that this system cannot hold; a cell that needs it will say so.
        random.seed(0)
        np.random.seed(0)

    def _run(self, source: str, keep: list[str], past_any_error: bool) -> list[str]:
        variables = self._shell.user_ns
        kept = {name: variables[name] for name in keep if name in variables}
        self._output.take()
        result = self._shell.run(source, past_any_error=past_any_error)
        variables.update(kept)
        return [self._output.take(), *result]

    def _given_numbers(self, exercise: str) -> dict[str, list[Leaf]] | None:
        try:
            return flattened(self._shell.user_ns["hw"]._drawn(exercise))
        except Exception:  # The cells that were to load it are the student's, and may hold anything.
            return None

    def _fetch(self, name: str) -> Json:
        return self._namespace.fetch(name)

    def _call(self, handle: int, arguments: Json, rule: list[list[str]] | None) -> Json:
        own_work = None
        if rule:
            allow, forbid = rule
            own_work = OwnWork(tuple(allow), tuple(forbid))
        return self._namespace.call(handle, arguments, self._callback, own_work)

    def _callback(self, handle: int, arguments: Json) -> Json:
        self._wire.send("callback", handle, arguments)
        return self._wait()


class _Compiling(event.Listener):
    """Tells the worker when Numba compiles, which is not the student's time."""

    def __init__(self, wire: Wire) -> None:
        self._wire = wire
        self._depth = 0

    def on_start(self, event: event.Event) -> None:
        self._depth += 1
        if self._depth == 1:
            self._wire.send("compiling", True)

    def on_end(self, event: event.Event) -> None:
        self._depth -= 1
        if self._depth == 0:
            self._wire.send("compiling", False)
