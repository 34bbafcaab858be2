"""Starting clean processes for students' code, by the fastest way that this machine allows."""

import base64
import contextlib
import os
import pickle
import socket
import struct
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import psutil

from robolib.course.grading import sandbox
from robolib.course.grading.inside.wire import Wire
from robolib.course.grading.job import Policy
from robolib.course.grading.session import Session
from robolib.errors import RobolibError

_WORTH_LOADING = ("robolib.", "numpy.", "scipy.", "sympy.", "matplotlib.", "mpl_toolkits.", "anywidget.")
_ALWAYS_LOADED = ("matplotlib.pyplot", "scipy.linalg", "scipy.spatial.transform")


@dataclass(frozen=True)
class _Started:
    process: "subprocess.Popen[bytes]"
    wire: Wire


class Launcher:
    """Preloads ``setup``, and the libraries and compiled kernels that this process has used so far."""

    def __init__(self, policy: Policy, setup: str) -> None:
        self._policy = policy
        self.obstacle = sandbox.obstacle() if policy.sandbox else "you chose --no-sandbox"
        self._home = tempfile.TemporaryDirectory(prefix="robolib-") if self.obstacle else None
        self._launch = sandbox.unconfined(self._home.name) if self._home else sandbox.confined(policy.hidden)
        self._account: sandbox.Account = {}
        if self._home and policy.user:
            self._account = sandbox.account(policy.user, self._launch)
            self._hand_over(self._home.name)
        self._plan = {
            "setup": setup,
            "memory": policy.memory,
            "sandboxed": not self.obstacle,
            "scratch": self._launch.scratch,
            "proc": self._launch.proc,
            **_loaded(),
        }
        self.forks = policy.fork and sys.platform == "linux" and self._launch.proc
        self._zygote: tuple[_Started, socket.socket] | None = None

    @property
    def unprivileged(self) -> bool:
        """Whether students' code has fewer rights than this process."""
        return not self.obstacle or bool(self._account)

    @contextlib.contextmanager
    def session(self, student_id: str, files: Mapping[str, bytes]) -> Iterator[Session]:
        """A process that has seen no submission, with ``files`` in its working folder."""
        with contextlib.ExitStack() as stack:
            folder = sandbox.HOME
            if self._home:
                scratch = tempfile.TemporaryDirectory(dir=self._home.name, ignore_cleanup_errors=True)
                folder = stack.enter_context(scratch)
                self._hand_over(folder)
            wire, pid = self._forked(stack) or self._spawned(stack)
            session = Session(wire, psutil.Process(pid), self._policy.memory, forked=self.forks)
            stack.callback(session.close)
            session.begin(student_id, folder, files)
            yield session

    def close(self) -> None:
        self._drop_zygote()
        if self._home:
            self._home.cleanup()

    def _hand_over(self, folder: str) -> None:
        if self._account:
            os.chown(folder, self._account["user"], self._account["group"])

    def _forked(self, stack: contextlib.ExitStack) -> tuple[Wire, int] | None:
        while self.forks:
            is_new = self._zygote is None
            if self._zygote is None:
                control, far = socket.socketpair()
                with far:
                    self._zygote = self._start(far.fileno()), control
            line, far = socket.socketpair()
            stack.enter_context(line)
            line.setsockopt(socket.SOL_SOCKET, socket.SO_PASSCRED, 1)
            with far, contextlib.suppress(OSError):
                socket.send_fds(self._zygote[1], [b"!"], [far.fileno()])
            with contextlib.suppress(OSError):
                greeting, sender, _, _ = line.recvmsg(1, socket.CMSG_SPACE(struct.calcsize("3i")))
                if greeting:
                    credentials = sender[0][2]
                    pid, _user, _group = struct.unpack("3i", credentials)
                    return Wire(line.makefile("rb"), line.makefile("wb")), pid
            self._drop_zygote()
            self.forks = not is_new  # Without nested namespaces, each submission gets a new sandbox.
        return None

    def _spawned(self, stack: contextlib.ExitStack) -> tuple[Wire, int]:
        started = self._start(None)
        stack.callback(stop, started.process)
        return started.wire, started.process.pid

    def _start(self, control: int | None) -> _Started:
        with tempfile.TemporaryFile() as errors:
            process = subprocess.Popen(
                [*self._launch.command, "-m", "robolib.course.grading.inside"],
                env=self._launch.environment,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=errors,
                pass_fds=() if control is None else (control,),
                start_new_session=True,
                cwd=self._home.name if self._home else None,
                **self._account,
            )
            assert process.stdin and process.stdout
            wire = Wire(process.stdout, process.stdin)
            try:
                wire.send({**self._plan, "control": control})
                wire.receive()
            except (EOFError, OSError):
                stop(process)
                errors.seek(0)
                cause = errors.read().decode(errors="replace").strip()[-500:]
                raise RobolibError(f"the process for students' code did not start: {cause}") from None
        return _Started(process, wire)

    def _drop_zygote(self) -> None:
        if self._zygote:
            self._zygote[1].close()
            stop(self._zygote[0].process)
            self._zygote = None


def stop(process: "subprocess.Popen[bytes]") -> None:
    """End a process of ours and close its pipes."""
    process.kill()
    with contextlib.suppress(OSError), process:
        pass


def _loaded() -> dict[str, object]:
    modules = [
        name
        for name in list(sys.modules)
        if f"{name}.".startswith(_WORTH_LOADING)
        and not name.startswith(("robolib.course", "robolib.__main__"))
    ]
    kernels = [
        (module, name, base64.b64encode(pickle.dumps(signature)).decode())
        for module in modules
        if module.startswith("robolib.")
        for name, value in vars(sys.modules[module]).items()
        if type(value).__name__ == "CPUDispatcher"
        for signature in value.signatures
    ]
    return {"modules": [*_ALWAYS_LOADED, *modules], "kernels": kernels}
