"""Python for the site's pages: Pyodide, NumPy and the editor, fetched once with npm and pip, and robolib."""

import hashlib
import io
import json
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from contextlib import ExitStack, suppress
from pathlib import Path

from filelock import FileLock

from robolib.course.site import kit, runtime_notices
from robolib.errors import RobolibError

#: Where the files go in the site.
FOLDER = "_static/python"
NUMPY = "numpy==2.6.0rc1"
_NUMPY_PLATFORM = ["--platform", "pyemscripten_2026_0_wasm32", "--python-version", "3.14"]
_PYODIDE_FILES = (
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "python_stdlib.zip",
    "pyodide-lock.json",
)
#: web/python-files.js has the same number.
_MANIFEST_FORMAT = 2
_SOURCES = Path(__file__).with_name("runtime_sources")
_FETCH_SECONDS = 600


class Unavailable(RobolibError):
    """The runtime could not be fetched. The site is built without it."""


def files() -> dict[str, bytes]:
    """The runtime's files, by path from `FOLDER`.

    ``manifest.json`` lists those that Python needs. Their paths change with their content, so a browser
    may keep them for ever, and a new robolib does not make it download Pyodide again.
    """
    found = fetched()
    needed = {name: found.pop(name) for name in (*_PYODIDE_FILES, "numpy.zip")}
    folder = _digest(b"".join(needed.values()))[:12]
    paths = {name: f"{folder}/{name}" for name in needed}
    needed["robolib.zip"] = kit.wheel()
    paths["robolib.zip"] = f"robolib-{_digest(needed['robolib.zip'])[:12]}.zip"
    entries = {}
    for name, data in needed.items():
        found[paths[name]] = data
        entries[name] = {"path": paths[name], "size": len(data), "sha256": _digest(data)}
    found["manifest.json"] = json.dumps({"format": _MANIFEST_FORMAT, "files": entries}).encode()
    return found


def fetched() -> dict[str, bytes]:
    """Everything but robolib, by name. It is kept in the user's cache folder, if that can be written to."""
    with ExitStack() as held:
        try:
            archive = _cache_folder() / f"runtime-{recipe_digest()}.zip"
            if kept := _read(archive):
                return kept
            archive.parent.mkdir(parents=True, exist_ok=True)
            held.enter_context(FileLock(archive.with_suffix(".lock")))
        except (OSError, RuntimeError):  # RuntimeError: the user has no home folder
            return _fetch()
        if kept := _read(archive):  # Another build has fetched it meanwhile.
            return kept
        found = _fetch()
        with suppress(OSError), zipfile.ZipFile(archive, "w") as written:
            for name, data in found.items():
                written.writestr(name, data)
        return found


def recipe_digest() -> str:
    """Changes whenever what is fetched, or what is made of it, does."""
    sources = sorted(path for path in _SOURCES.glob("[!.]*") if path.is_file())
    sources.append(Path(runtime_notices.__file__))
    return _digest(NUMPY.encode() + b"".join(path.read_bytes() for path in sources))[:12]


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _cache_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "robolib"


def _read(archive: Path) -> dict[str, bytes]:
    """Nothing, if the archive is absent, damaged or written only in part."""
    try:
        with zipfile.ZipFile(archive) as opened:
            found = {name: opened.read(name) for name in opened.namelist()}
    except (OSError, EOFError, ValueError, zipfile.BadZipFile):
        return {}
    wanted = {*_PYODIDE_FILES, "numpy.zip", "editor.js", runtime_notices.NAME}
    return found if found.keys() == wanted else {}


def _fetch() -> dict[str, bytes]:
    try:
        with tempfile.TemporaryDirectory(prefix="robolib-fetch-", ignore_cleanup_errors=True) as scratch:
            return {path.name: path.read_bytes() for path in sorted(_assemble(Path(scratch)).iterdir())}
    except (OSError, zipfile.BadZipFile) as error:
        raise Unavailable(f"its files could not be put together: {error}") from None


def _download(scratch: Path) -> tuple[Path, Path]:
    """The folder of npm's packages, and NumPy's wheel."""
    for path in _SOURCES.iterdir():
        if path.is_file():
            shutil.copyfile(path, scratch / path.name)

    # The user's own settings choose the registries. Few retries, so that a build with no network is quick.
    install = ["install", "--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts"]
    retries = ["--fetch-retries=1", "--fetch-retry-mintimeout=1000"]
    _run("npm", scratch, "npm", *install, "--include=optional", *retries)
    download = ["download", "--no-deps", "--retries=2", "--dest=.", *_NUMPY_PLATFORM, NUMPY]
    _run("pip", scratch, sys.executable, "-m", "pip", *download)
    (wheel,) = scratch.glob("numpy-*.whl")
    return scratch / "node_modules", wheel


def _assemble(scratch: Path) -> Path:
    node_modules, wheel = _download(scratch)
    result = scratch / "result"
    result.mkdir()
    for name in _PYODIDE_FILES:
        shutil.copyfile(node_modules / "pyodide" / name, result / name)
    (result / "numpy.zip").write_bytes(_without_tests(wheel))
    with suppress(Unavailable):  # This Node is too old to run Pyodide. Pages work, but start more slowly.
        _run("Node", scratch, "node", "bytecode.js")
    bundle = ["editor.js", "--bundle", "--minify", "--format=esm", "--outfile=result/editor.js"]
    _run("esbuild", scratch, "node", "node_modules/esbuild/bin/esbuild", *bundle)
    notices = runtime_notices.text(node_modules, wheel)
    (result / runtime_notices.NAME).write_bytes(notices.encode())
    return result


def _run(what: str, folder: Path, program: str, *arguments: str) -> None:
    path = shutil.which(program)
    if path is None:
        raise Unavailable(f"{program} is not installed. Install Node.js 20 or later, and build again.")
    try:
        subprocess.run(
            [path, *arguments],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            errors="replace",
            check=True,
            timeout=_FETCH_SECONDS,
        )
    except subprocess.CalledProcessError as error:
        last_words = error.stderr.strip()[-400:]
        raise Unavailable(f"{what} failed. The first build needs a network.\n{last_words}") from None
    except subprocess.TimeoutExpired:
        raise Unavailable(f"{what} took over {_FETCH_SECONDS} seconds") from None


def _without_tests(wheel: Path) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(wheel) as whole, zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as lean:
        for entry in whole.infolist():
            if "/tests/" not in entry.filename and not entry.filename.endswith((".pyi", ".h", ".a")):
                lean.writestr(entry, whole.read(entry))
    return buffer.getvalue()
