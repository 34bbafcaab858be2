"""A warm process that forks a clean one for each submission, or itself serves just one.

When it forks, it reads nothing of any submission: each child gets a socket of its own to the worker.
"""

import base64
import contextlib
import gc
import importlib
import os
import pickle
import socket
import sys

import psutil
from numba.core import caching

from robolib.checks.plain import Json
from robolib.course.grading.inside import confine, shell
from robolib.course.grading.inside.kernel import Kernel
from robolib.course.grading.inside.wire import Wire


def main() -> None:
    wire = Wire(os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb"))
    _silence(0, 1)
    (plan,) = wire.receive()
    ipython = shell.start()
    _warm(plan, ipython)
    address_space = psutil.Process().memory_info().vms if plan["proc"] else 2_000_000_000
    gc.freeze()
    _silence(2)
    wire.send("ready")
    if plan["control"] is not None:
        confine.tie_to_parent()
        wire = _fork_on_request(socket.socket(fileno=plan["control"]), wire, plan)
    try:
        confine.limit(address_space + plan["memory"], sandboxed=plan["sandboxed"])
        Kernel(ipython, wire).serve()
    finally:
        os._exit(0)


def _silence(*descriptors: int) -> None:
    with open(os.devnull, "r+b") as nothing:
        for descriptor in descriptors:
            os.dup2(nothing.fileno(), descriptor)


def _warm(plan: dict[str, Json], ipython: shell.Shell) -> None:
    """Load what the worker needed to run the solutions. A failure here only makes students' runs slower."""
    # Numba ignores a cache that it cannot write to. Have it read the library's, and write nothing.
    with contextlib.suppress(AttributeError):
        caching._CacheLocator.ensure_cache_path = lambda self: None  # type: ignore[method-assign]
        caching.Cache.save_overload = lambda self, sig, data: None  # type: ignore[method-assign]
    for name in plan["modules"]:
        with contextlib.suppress(Exception):
            importlib.import_module(name)
    for module, name, signature in plan["kernels"]:
        with contextlib.suppress(Exception):
            getattr(sys.modules[module], name).compile(pickle.loads(base64.b64decode(signature)))
    ipython.run(plan["setup"])


def _fork_on_request(control: socket.socket, parent: Wire, plan: dict[str, Json]) -> Wire:
    """Returns only in a child, with its line to the worker."""
    while descriptors := socket.recv_fds(control, 1, 1)[1]:
        if child := os.fork():
            os.close(descriptors[0])
            os.waitpid(child, 0)
            continue
        for inherited in (control, parent.reader, parent.writer):
            inherited.close()
        if plan["sandboxed"]:
            confine.separate(plan["scratch"])
        os.setsid()
        confine.tie_to_parent()
        line = descriptors[0]
        os.set_inheritable(line, False)
        os.write(line, b"!")  # The system tells the worker which process this came from.
        return Wire(os.fdopen(line, "rb"), os.fdopen(os.dup(line), "wb"))
    os._exit(0)


if __name__ == "__main__":
    main()
