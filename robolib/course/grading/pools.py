"""Running jobs on this machine or on a Dask cluster. Only a few submissions are in memory at a time."""

import asyncio
import concurrent.futures
import contextlib
import itertools
import queue
import sys
import threading
import time
import uuid
from collections.abc import Generator, Iterator

import robolib
from robolib.course.grading.job import Job, PreparedAssignment, Result, ungraded
from robolib.course.grading.worker import Worker
from robolib.errors import InputError, RobolibError

CONNECT_SECONDS = 15
_ABANDONED_SECONDS = 3600


class _Crew:
    """As many workers as there are jobs at once, kept warm between jobs."""

    def __init__(self, prepared: PreparedAssignment) -> None:
        self._prepared = prepared
        self.last_used = time.monotonic()
        self._all: list[Worker] = []
        self._idle: queue.SimpleQueue[Worker] = queue.SimpleQueue()

    def grade(self, job: Job) -> Result:
        self.last_used = time.monotonic()
        try:
            worker = self._idle.get_nowait()
        except queue.Empty:
            worker = Worker(self._prepared)
            self._all.append(worker)
        try:
            return worker.grade(job)
        finally:
            self._idle.put(worker)

    def close(self) -> None:
        for worker in self._all:
            worker.close()


def local(prepared: PreparedAssignment, jobs: Iterator[Job], workers: int) -> Generator[Result, None, None]:
    """Results in the order that they finish."""
    crew = _Crew(prepared)
    threads = concurrent.futures.ThreadPoolExecutor(workers)
    running: set[concurrent.futures.Future[Result]] = set()
    done: set[concurrent.futures.Future[Result]] = set()
    try:
        while True:
            room = workers + 1 - len(running)
            for job in itertools.islice(jobs, room):
                running.add(threads.submit(crew.grade, job))
            yield from (future.result() for future in done)
            if not running:
                return
            done, running = concurrent.futures.wait(running, return_when="FIRST_COMPLETED")
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        crew.close()


def cluster(prepared: PreparedAssignment, jobs: Iterator[Job], address: str) -> Generator[Result, None, None]:
    """The same on Dask, which hands the jobs of a lost worker to another."""
    try:
        import distributed
    except ImportError:
        raise InputError("--scheduler needs Dask: install robolib with its `cluster` extra") from None

    async def knock() -> None:
        """A client that fails to connect takes half a minute to give up, and prints a traceback."""
        security = distributed.Security().get_connection_args("client")
        connection = await distributed.comm.connect(address, CONNECT_SECONDS, **security)
        await connection.close()

    try:
        asyncio.run(knock())
        client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, TypeError, ValueError) as error:
        raise InputError(f"no Dask scheduler answers at {address}: {error}") from None
    run = uuid.uuid4().hex
    with client:
        if not client.nthreads():
            print(f"Waiting for a Dask worker to join {address}…", file=sys.stderr, flush=True)
        students: dict[str, str] = {}
        running = distributed.as_completed(loop=client.loop)
        try:
            while True:
                room = 2 * max(1, sum(client.nthreads().values())) - len(students)
                for job in itertools.islice(jobs, max(0, room)):
                    key = f"grade-{uuid.uuid4().hex}"
                    students[key] = job.student_id
                    running.add(client.submit(_Task(run, robolib.__version__, prepared, job), key=key))
                if not students:
                    return
                future = next(running)
                student = students.pop(future.key)
                try:
                    yield future.result()
                except distributed.KilledWorker:
                    yield ungraded(student, "Not graded: several Dask workers died on it.", retry=True)
                except (concurrent.futures.CancelledError, ImportError) as error:
                    raise RobolibError(f"the Dask cluster failed ({error}); run the command again") from None
        finally:
            with contextlib.suppress(Exception):  # The cluster may be gone.
                client.run(_dismiss, run)


_crews: dict[str, _Crew] = {}
_crews_lock = threading.Lock()


class _Task:
    """A job with all that it needs, in a form that Dask does not look into."""

    def __init__(self, run: str, version: str, prepared: PreparedAssignment, job: Job) -> None:
        self._parts = (run, version, prepared, job)

    def __call__(self) -> Result:
        run, version, prepared, job = self._parts
        if version != robolib.__version__:
            raise RobolibError(f"a Dask worker has robolib {robolib.__version__}, but this is {version}")
        with _crews_lock:
            for other, crew in list(_crews.items()):  # A coordinator that was killed dismissed nobody.
                if other != run and time.monotonic() - crew.last_used > _ABANDONED_SECONDS:
                    _dismiss(other)
            crew = _crews.setdefault(run, _Crew(prepared))
        return crew.grade(job)


def _dismiss(run: str) -> None:
    if crew := _crews.pop(run, None):
        crew.close()
