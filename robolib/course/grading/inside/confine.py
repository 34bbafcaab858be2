"""Limits on one student's process, and the Linux namespaces that part it from the one it was forked from."""

import contextlib
import ctypes
import os
import signal
import sys
from collections.abc import Sequence
from pathlib import Path

MAX_TASKS = 64
SCRATCH_BYTES = 100_000_000

_NEW_USER_PID_MOUNT_IPC = 0x10000000 | 0x20000000 | 0x00020000 | 0x08000000
_NO_SUID_NO_DEVICES = 2 | 4
_SET_PARENT_DEATH_SIGNAL, _SET_CHILD_SUBREAPER = 1, 36
_CAPABILITIES_VERSION = 0x20080522


def separate(scratch: Sequence[str]) -> None:
    """Continue as the first process of new namespaces, with empty ``scratch`` folders and no privilege.

    When that process ends, the system ends all that it started and discards all that it wrote.
    """
    user, group = os.getuid(), os.getgid()
    _libc("unshare", _NEW_USER_PID_MOUNT_IPC)
    Path("/proc/self/setgroups").write_text("deny")
    Path("/proc/self/uid_map").write_text(f"{user} {user} 1")
    Path("/proc/self/gid_map").write_text(f"{group} {group} 1")
    if child := os.fork():
        os.closerange(0, 1024)
        os.waitpid(child, 0)
        os._exit(0)
    for folder in (*scratch, "/proc"):
        size = f"size={SCRATCH_BYTES},nr_inodes=10000".encode()
        _libc("mount", b"tmpfs", folder.encode(), b"tmpfs", ctypes.c_ulong(_NO_SUID_NO_DEVICES), size)
    _libc("capset", (ctypes.c_uint32 * 2)(_CAPABILITIES_VERSION, 0), (ctypes.c_uint32 * 6)())


def tie_to_parent() -> None:
    """End with the parent, and adopt orphaned descendants so that they can be found. Linux only."""
    _libc("prctl", _SET_PARENT_DEATH_SIGNAL, ctypes.c_ulong(signal.SIGKILL))
    _libc("prctl", _SET_CHILD_SUBREAPER, ctypes.c_ulong(1))


def limit(address_space: int, *, sandboxed: bool) -> None:
    """Set the limits that the system enforces at once. The worker watches the others."""
    if sys.platform == "win32":
        return
    import resource

    limits = {
        resource.RLIMIT_AS: address_space,
        resource.RLIMIT_FSIZE: SCRATCH_BYTES,
        resource.RLIMIT_CORE: 0,
    }
    if sandboxed:  # Outside a user namespace this would count all of the instructor's processes.
        limits[resource.RLIMIT_NPROC] = MAX_TASKS
    for kind, value in limits.items():
        with contextlib.suppress(ValueError, OSError):  # Lower already, or not offered by this system.
            resource.setrlimit(kind, (value, value))


def _libc(name: str, *arguments: object) -> None:
    if getattr(ctypes.CDLL(None, use_errno=True), name)(*arguments) != 0:
        raise OSError(ctypes.get_errno(), f"{name}: {os.strerror(ctypes.get_errno())}")
