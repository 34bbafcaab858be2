"""What the writers of a page for each student share: skipping unchanged pages, and using the cores."""

import hashlib
import multiprocessing
import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import TypeVar

from tqdm import tqdm

from robolib.course import files

Job = TypeVar("Job")
Result = TypeVar("Result")

MAX_PROCESSES = 8


def stamp(kind: str, version: int, inputs: str) -> str:
    """A page's first line, which changes whenever what the page is made from does."""
    digest = hashlib.sha256(inputs.encode(errors="replace")).hexdigest()
    return f"<!-- robolib {kind} {version} {digest} -->"


def stamp_of(path: Path) -> str:
    """Nothing if there is no such page, or robolib did not write it."""
    if not path.exists():
        return ""
    with path.open(encoding="utf-8", errors="replace") as file:
        line = file.readline(200).strip()
    return line if line.startswith("<!-- robolib ") else ""


def save(path: Path, page: str) -> None:
    files.write(path, page.encode(errors="replace"))  # A hint can quote any text that an answer made.


def in_parallel(
    work: Callable[[Job], Result], jobs: Sequence[Job], label: str, processes: int
) -> Iterator[Result]:
    """Each job's result in order, with a progress bar. ``processes`` is how many the work would repay."""
    processes = min(processes, len(jobs), os.cpu_count() or 1, MAX_PROCESSES)
    if processes < 2:
        yield from tqdm(map(work, jobs), label, len(jobs), leave=False, disable=None)
        return
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"))
    try:
        yield from tqdm(pool.map(work, jobs), label, len(jobs), leave=False, disable=None)
    finally:
        pool.shutdown(cancel_futures=True)
