"""Run a page in a kernel of this interpreter, and keep the result until its code or the library changes."""

from __future__ import annotations

import hashlib
import json
import os
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from importlib.metadata import version
from pathlib import Path
from typing import Any

import robolib
from robolib.course.site import kit
from robolib.course.site.source import Code, Open, Page, Piece, Prose
from robolib.errors import RobolibError
from robolib.page import cells_trial

EVAL = re.compile(r"\{eval\}`([^`]+)`")
_FORMAT = 1
_CELL_SECONDS = 600
_LIBRARY = Path(robolib.__file__).parent
_INLINE = Path(__file__).with_name("inline.py")
_START = """\
%config InlineBackend.figure_formats = ["retina"]
_inline = __import__("runpy").run_path({path!r})["evaluate"]"""
_SAY = 'print(__import__("json").dumps({}))'
_IMPORTED = '[name.split(".")[1] for name in list(__import__("sys").modules) if name.startswith("robolib.")]'


@dataclass(frozen=True)
class Result:
    """For each piece of a page: its outputs, the text of its ``{eval}`` roles and its CPU seconds.

    `obstacles` says for each code cell of a chapter what keeps it from running in a reader's browser.
    """

    outputs: list[list[dict[str, Any]]]
    values: list[list[str]]
    seconds: list[float]
    cached: bool = False
    obstacles: list[dict[str, Any] | None] = field(default_factory=list)


def run(page: Page, cache: Path) -> Result:
    """Execute `page`, or fetch its result from the folder `cache`."""
    steps = [(i, role, code) for i, piece in enumerate(page.pieces) for role, code in _steps(piece)]
    tags = [piece.tags for piece in page.pieces if isinstance(piece, Code)]
    versions = [version(name) for name in ("numpy", "scipy", "matplotlib", "sympy", "numba")]
    ingredients = [_FORMAT, sys.version, versions, _INLINE.read_text("utf-8"), [s[1:] for s in steps]]
    key = _digest(json.dumps([ingredients, ["raises-exception" in each for each in tags]]).encode())
    path = cache / f"{page.name}.json"
    stored = _stored(path, key) if steps else {"steps": []}
    cached = stored is not None
    if stored is None:
        before = {entry.stem: _package_digest(entry.stem) for entry in _packages()}
        done, imported = _execute(page, steps)
        library = {name: before.get(name, _digest(b"")) for name in {"__init__", *imported}}
        stored = {"format": _FORMAT, "key": key, "library": library, "steps": done}
        _store(path, stored)
    result = Result([[] for _ in page.pieces], [[] for _ in page.pieces], [0.0 for _ in page.pieces], cached)
    for (index, role, _), step in zip(steps, stored["steps"], strict=True):
        result.seconds[index] += step["seconds"]
        if role == "code":
            result.outputs[index] = step["outputs"]
        else:
            result.values[index] = _said(step["outputs"])
    if kit.runs(page):
        result.obstacles.extend(obstacles(page, cache))
    return result


def obstacles(page: Page, cache: Path) -> list[dict[str, Any] | None]:
    """Try the code cells of `page` with only what a browser has, or fetch the outcome from `cache`."""
    sources = [piece.text for piece in page.pieces if isinstance(piece, Code)]
    request = json.dumps({"sources": sources, "cpu_seconds": cells_trial.CPU_SECONDS})
    key = _digest(json.dumps([_FORMAT, sys.version, version("numpy"), request]).encode())
    path = cache / "in-page" / f"{page.name}.json"
    stored = _stored(path, key)
    if stored is None:
        before = {entry.stem: _package_digest(entry.stem) for entry in _packages()}
        reply = _try_as_in_page(page, request)
        library = {name: before.get(name, _digest(b"")) for name in {"__init__", *reply["imported"]}}
        stored = {"format": _FORMAT, "key": key, "library": library, "obstacles": reply["obstacles"]}
        _store(path, stored)
    return list(stored["obstacles"])


def evaluated_text(piece: Piece) -> str:
    """The part of a piece in which ``{eval}`` works."""
    if isinstance(piece, Code):
        return piece.caption
    return piece.text if isinstance(piece, Prose) else piece.title if isinstance(piece, Open) else ""


def _steps(piece: Piece) -> list[tuple[str, str]]:
    steps = [("code", piece.text)] if isinstance(piece, Code) else []
    text = evaluated_text(piece)
    calls = []
    for role in EVAL.finditer(text):
        dollars = re.findall(r"(?<!\\)\$\$?", re.sub(r"`+[^`]*`+", "", text[: role.start()]))
        in_maths = bool(dollars.count("$") % 2 or dollars.count("$$") % 2)
        calls.append(f"_inline({' '.join(role[1].splitlines())!r}, {in_maths}, globals())")
    return steps + ([("eval", _SAY.format("[\n" + ",\n".join(calls) + "\n]"))] if calls else [])


def _said(outputs: list[dict[str, Any]]) -> list[str]:
    printed = "".join(output["text"] for output in outputs if output.get("name") == "stdout")
    return list(json.loads(printed.splitlines()[-1]))


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _packages() -> list[Path]:
    return [entry for entry in _LIBRARY.iterdir() if entry.name != "__pycache__"]


def _package_digest(name: str) -> str:
    """A digest of the module or package ``robolib.name``, with its data files."""
    files = [_LIBRARY / f"{name}.py", *sorted((_LIBRARY / name).rglob("*"))]
    kept = [path for path in files if path.is_file() and "__pycache__" not in path.parts]
    return _digest(b"".join(path.name.encode() + path.read_bytes() for path in kept))


def _stored(path: Path, key: str) -> dict[str, Any] | None:
    try:
        stored: dict[str, Any] = json.loads(path.read_text("utf-8"))
    except (OSError, ValueError):
        return None
    fresh = stored.get("key") == key and all(_package_digest(n) == d for n, d in stored["library"].items())
    return stored if fresh else None


def _store(path: Path, stored: dict[str, Any]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.getpid()}.part")
    partial.write_text(json.dumps(stored), "utf-8")
    partial.replace(path)


def _try_as_in_page(page: Page, request: str) -> dict[str, Any]:
    with tempfile.TemporaryDirectory(prefix="robolib-") as private, tempfile.TemporaryDirectory() as empty:
        asked, answered = Path(private, "request.json"), Path(private, "reply.json")
        asked.write_text(request, "utf-8")
        command = [sys.executable, "-m", cells_trial.__name__, str(asked), str(answered)]
        ended = subprocess.run(
            command, cwd=empty, env=_environment(private), stdin=subprocess.DEVNULL, capture_output=True
        )
        if not answered.exists():
            report = ended.stderr.decode(errors="replace").strip()[-600:]
            raise RobolibError(
                f"{page.where(1)}: Python ended while trying the cells without Numba:\n{report}"
            )
        return dict(json.loads(answered.read_text("utf-8")))


def _kernel_manager(folder: str) -> Any:
    """A manager for a kernel of the running interpreter, whatever kernels the user has installed."""
    from jupyter_client.kernelspec import KernelSpec, KernelSpecManager
    from jupyter_client.manager import AsyncKernelManager

    class ThisInterpreter(KernelSpecManager):
        def get_kernel_spec(self, kernel_name: str) -> KernelSpec:
            launch = ["-m", "ipykernel_launcher", "-f", "{connection_file}", "--HistoryManager.enabled=False"]
            return KernelSpec(argv=[sys.executable, *launch], language="python")

    # Sockets in a private folder cannot collide with those of a kernel that starts at the same moment.
    # The system limits their paths to about 100 characters.
    private = os.name == "posix" and len(folder) < 80
    transport: dict[str, Any] = {"transport": "ipc", "ip": f"{folder}/k"} if private else {}
    return AsyncKernelManager(kernel_spec_manager=ThisInterpreter(), **transport)


def _environment(folder: str) -> dict[str, str]:
    inherited = {name: value for name, value in os.environ.items() if name != "MPLBACKEND"}
    threads = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")
    return {**inherited, **threads, "ROBOLIB_STATIC": "1", "IPYTHONDIR": folder, "PYTHONHASHSEED": "0"}


def _execute(page: Page, steps: list[tuple[int, str, str]]) -> tuple[list[dict[str, Any]], list[str]]:
    # Matplotlib lists the fonts on first use and says so on stderr: let that happen here, not in a page.
    import matplotlib.font_manager  # noqa: F401
    import psutil
    from nbclient import NotebookClient
    from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
    from nbformat.v4 import new_code_cell, new_notebook

    cells = [new_code_cell(_START.format(path=str(_INLINE)))]
    for index, role, code in steps:
        piece = page.pieces[index]
        tags = piece.tags if isinstance(piece, Code) and role == "code" else []
        cells.append(new_code_cell(code, metadata={"tags": sorted(set(tags))}))
    cells.append(new_code_cell(_SAY.format(_IMPORTED)))
    clock: list[float] = []

    with tempfile.TemporaryDirectory(prefix="robolib-") as private, tempfile.TemporaryDirectory() as empty:
        manager = _kernel_manager(private)
        client = NotebookClient(
            new_notebook(cells=cells),
            km=manager,
            timeout=_CELL_SECONDS,
            startup_timeout=300,
            record_timing=False,
            store_widget_state=False,
            coalesce_streams=True,
            shutdown_kernel="immediate",
        )
        try:
            with client.setup_kernel(
                cwd=empty, env=_environment(private), stderr=subprocess.DEVNULL, cleanup_kc=True
            ):
                kernel = psutil.Process(manager.provisioner.pid)
                for position, cell in enumerate(client.nb.cells):
                    client.execute_cell(cell, position)
                    clock.append(sum(kernel.cpu_times()[:2]))
        except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
            index, role, _ = steps[min(max(len(clock) - 1, 0), len(steps) - 1)]
            what = "this cell" if role == "code" else "an {eval} in the text from here"
            report = re.sub(r"\x1b\[[0-9;]*m", "", str(error)).rpartition("-" * 75)[2].strip()
            raise RobolibError(f"{page.where(page.pieces[index].line)}: {what} failed:\n{report}") from None
    ran = client.nb.cells
    done = [{"outputs": cell.outputs, "seconds": clock[i + 1] - clock[i]} for i, cell in enumerate(ran[1:-1])]
    return done, _said(ran[-1].outputs)
