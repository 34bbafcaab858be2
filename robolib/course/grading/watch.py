"""Watching a student's processes from outside, and ending them at a limit."""

import contextlib
import os
import signal
import threading
import time
from collections.abc import Iterator

import psutil

MAX_PROCESSES = 16
COMPILING_SECONDS = 120

_TICK = 0.1


class Watch:
    """Time is processor time plus time spent asleep, so that a busy machine costs a student nothing.

    The owner sets ``waiting_since`` while it waits for the student, and `pause` while Numba compiles.
    """

    def __init__(self, root: psutil.Process, memory: int, *, forked: bool) -> None:
        self.reason = ""
        self.waiting_since: float | None = None
        self.waited = 0.0
        self._root = root
        self._memory = memory
        self._own = [root] if forked else [root, *root.children(recursive=True)]
        self._strays: list[psutil.Process] = []
        self._lock = threading.RLock()
        self._ended = threading.Event()
        self._paused = False
        self._excused = 0.0
        self._seconds = float("inf")
        self._spent = 0.0
        self._cpu, self._resident, _ = self._measure()
        threading.Thread(target=self._run, daemon=True).start()

    def allow(self, seconds: float) -> None:
        """Start a new allowance. Processes that earlier code left running must not spend it."""
        with self._lock:
            _kill(self._strays)
            self._strays = []
            self._cpu = self._measure()[0]
            self._seconds = seconds
            self._spent = 0.0
            self.waited = 0.0
            self._paused = False

    def spent(self) -> float:
        """The seconds used of the current allowance."""
        with self._lock:
            self._charge(self._measure()[0])
            return self._spent

    def pause(self, paused: bool) -> None:
        with self._lock:
            self.spent()
            self._paused = paused

    def end(self, reason: str) -> None:
        """End the student's process and all that it started. The first reason given stands."""
        with self._lock:
            if self._ended.is_set():
                return
            self.reason = reason
            self._ended.set()
            self._find_strays()
            if hasattr(os, "killpg"):
                with contextlib.suppress(OSError):
                    os.killpg(self._root.pid, signal.SIGKILL)
            _kill([*self._own, *self._strays])

    def _run(self) -> None:
        before = None
        while not self._ended.wait(_TICK):
            with self._lock:
                self._find_strays()
                cpu, resident, asleep = self._measure()
                since = self.waiting_since
                if asleep and since is not None and since == before and cpu == self._cpu:
                    self._spent += _TICK
                before = since
                self._charge(cpu)
                waited = self.waited + (0 if since is None else time.monotonic() - since)
                if len(self._strays) > MAX_PROCESSES:
                    self.end(f"started more than {MAX_PROCESSES} processes")
                elif resident - self._resident > self._memory:
                    self.end(self.out_of_memory)
                elif self._spent > self._seconds or waited > 60 + 30 * (self._seconds + self._excused):
                    self.end(f"ran for more than {self._seconds:g} s")

    @property
    def out_of_memory(self) -> str:
        return f"needed more than {self._memory // 1_000_000} MB of memory"

    def _charge(self, cpu: float) -> None:
        used = max(0.0, cpu - self._cpu)
        self._cpu = cpu
        if self._paused and self._excused < COMPILING_SECONDS:
            self._excused += used
        else:
            self._spent += used

    def _find_strays(self) -> None:
        with contextlib.suppress(psutil.Error):
            self._strays = [
                p for p in self._root.children(recursive=True) if p not in self._own and _lives(p)
            ]

    def _measure(self) -> tuple[float, int, bool]:
        """Processor seconds, bytes in memory, and whether every process is asleep."""
        cpu = 0.0
        resident = 0
        asleep = True
        for process in (*self._own, *self._strays):
            with contextlib.suppress(psutil.Error), process.oneshot():
                cpu += sum(process.cpu_times()[:4])
                if process.status() in (psutil.STATUS_RUNNING, psutil.STATUS_DISK_SLEEP):
                    asleep = False
                # A forked child shares most of its pages with its parent.
                resident += process.memory_info().rss if process in self._own else _private(process)
        return cpu, resident, asleep


def _lives(process: psutil.Process) -> bool:
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.Error:
        return False


def _private(process: psutil.Process) -> int:
    try:
        return int(process.memory_full_info().uss)
    except psutil.AccessDenied:
        return int(process.memory_info().rss)


def _kill(processes: list[psutil.Process]) -> None:
    for process in processes:
        with contextlib.suppress(psutil.Error):
            process.kill()


class Overrun(BaseException):
    """Not an `Exception`, which a check would take for the failure of one part."""


@contextlib.contextmanager
def processor_limit(seconds: float) -> Iterator[None]:
    """Raise `Overrun` in this process's own work, which a student's data can make endless."""
    if not hasattr(signal, "setitimer") or threading.current_thread() is not threading.main_thread():
        yield
        return

    def overrun(*_: object) -> None:
        raise Overrun

    signal.signal(signal.SIGVTALRM, overrun)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
