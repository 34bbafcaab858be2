"""The command line and environment of a student's process, inside bubblewrap where that works."""

import functools
import os
import shutil
import site
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypedDict

import robolib
from robolib.course import content
from robolib.course.grading.inside.confine import SCRATCH_BYTES

HOME = "/scratch"
ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS"), "1"
)
UNPROTECTED = (
    "Students' code runs WITHOUT a sandbox ({reason}). It is limited in time and memory and runs apart from "
    "the checks, but it can read and change whatever you can, including solutions, other submissions and "
    "the gradebook, and it can use the network."
)

_PACKAGE = Path(robolib.__file__).resolve().parent
_SYSTEM = "/usr /bin /lib /lib64 /nix/store /etc/ld.so.cache /etc/alternatives /etc/fonts /etc/localtime"
_FLAGS = "--unshare-all --unshare-user --uid 1000 --gid 1000 --cap-drop ALL --die-with-parent --new-session"


@dataclass(frozen=True)
class Launch:
    """How to start Python. ``scratch`` are the folders it may write to; ``proc`` is whether it has /proc."""

    command: list[str]
    environment: dict[str, str]
    scratch: list[str]
    proc: bool = True


class Account(TypedDict, total=False):
    """The arguments of `subprocess.Popen` that say whom a process runs as."""

    user: int
    group: int
    extra_groups: list[int]


@functools.cache
def obstacle() -> str:
    """Why there can be no sandbox on this machine; empty if there can."""
    if sys.platform != "linux":
        return "bubblewrap exists only on Linux"
    if shutil.which("bwrap") is None:
        return "bubblewrap is not installed; on Debian or Ubuntu, apt install bubblewrap"
    if not _failure(proc=True):
        return ""
    failure = _failure(proc=False)
    return f"bubblewrap does not work here: {failure}" if failure else ""


def confined(hidden: Sequence[str] = ()) -> Launch:
    """Python with no network and a read-only view of the system and its libraries, less ``hidden``."""
    return _bubblewrap(hidden, proc=not _failure(proc=True))


def unconfined(home: str) -> Launch:
    """Python with a home of its own and none of the instructor's environment variables."""
    needed = {name: os.environ[name] for name in ("SYSTEMROOT", "PATH") if name in os.environ}
    environment = _environment(home) | needed | {"MPLCONFIGDIR": str(_font_cache())}
    return Launch([sys.executable], environment, [])


def account(user: str, launch: Launch) -> Account:
    """Arguments that make `subprocess.Popen` run as ``user``; none if Python would not work as that user."""
    import pwd

    try:
        entry = pwd.getpwnam(user)
        options: Account = {"user": entry.pw_uid, "group": entry.pw_gid, "extra_groups": []}
        command = [*launch.command, "-c", "import numpy, robolib"]
        subprocess.run(command, env=launch.environment, capture_output=True, check=True, **options)
    except (KeyError, OSError, subprocess.CalledProcessError):
        return {}
    return options


@functools.cache
def _failure(*, proc: bool) -> str:
    launch = _bubblewrap((), proc=proc)
    trial = subprocess.run(
        [*launch.command, "-c", "import robolib"], env=launch.environment, capture_output=True, text=True
    )
    if trial.returncode == 0:
        return ""
    last_line = trial.stderr.strip().rpartition("\n")[2]
    return last_line or "it failed to start"


def _bubblewrap(hidden: Sequence[str], *, proc: bool) -> Launch:
    shown = _readable()
    secret = [_PACKAGE / "course", content.root().resolve(), *(Path(path).resolve() for path in hidden)]
    covered = {  # A folder can be reached under each name that its parent is shown by.
        folder / path.relative_to(folder.resolve())
        for path in secret
        for folder in shown
        if folder.resolve() in path.parents and path.exists()
    }
    covered = {path for path in covered if not covered.intersection(path.parents)}
    shown.add(Path(__file__).resolve().with_name("inside"))
    scratch = [HOME, "/dev/shm"]
    if all(Path("/tmp") not in path.parents for path in shown):
        scratch.append("/tmp")
    command = [shutil.which("bwrap") or "bwrap", *_FLAGS.split(), "--dev", "/dev"]
    if proc:
        command += ["--proc", "/proc"]
    for folder in scratch:
        if _has_size_option():
            command += ["--size", str(SCRATCH_BYTES)]
        command += ["--tmpfs", folder]
    for path in sorted(shown | covered):
        command += ["--tmpfs", str(path)] if path in covered else ["--ro-bind", str(path), str(path)]
    for fonts in _font_cache().glob("fontlist-*.json"):
        command += ["--ro-bind", str(fonts), f"{HOME}/.matplotlib/{fonts.name}"]
    for path in (*covered, Path("/dev"), Path("/")):
        command += ["--remount-ro", str(path)]
    environment = _environment(HOME) | {"PATH": "/usr/bin:/bin", "MPLCONFIGDIR": f"{HOME}/.matplotlib"}
    return Launch([*command, "--chdir", HOME, sys.executable], environment, scratch, proc)


def _readable() -> set[Path]:
    paths = {_PACKAGE, *map(Path, (*_SYSTEM.split(), *_libraries()))}
    for prefix in (sys.prefix, sys.base_prefix, Path(sys.executable).resolve().parents[1]):
        paths |= {Path(prefix, name) for name in ("bin", "lib", "lib64", "pyvenv.cfg")}
    paths = {path for path in paths if path.exists()}
    return {path for path in paths if not paths.intersection(path.parents)}


def _libraries() -> list[str]:
    installed = [*site.getsitepackages(), site.getusersitepackages()]
    return [path for path in sys.path if path in installed or path.endswith("-packages")]


def _environment(home: str) -> dict[str, str]:
    return {
        **dict.fromkeys(("HOME", "USERPROFILE", "TMPDIR", "TEMP"), home),
        **dict.fromkeys(("PYTHONUTF8", "PYTHONDONTWRITEBYTECODE", "PYTHONSAFEPATH", "PIP_NO_INDEX"), "1"),
        **ONE_THREAD,
        "PYTHONPATH": os.pathsep.join(dict.fromkeys([str(_PACKAGE.parent), *_libraries()])),
        "PYTHONHASHSEED": "0",
        "MPLBACKEND": "Agg",
    }


def _font_cache() -> Path:
    import matplotlib

    return Path(matplotlib.get_cachedir())


@functools.cache
def _has_size_option() -> bool:
    return "--size" in subprocess.run(["bwrap", "--help"], capture_output=True, text=True).stdout
