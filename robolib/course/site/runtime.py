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
from pathlib import Path

from filelock import FileLock

from robolib.course.site import kit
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
_SOURCES = Path(__file__).with_name("runtime_sources")
_FETCH_SECONDS = 600


class Unavailable(RobolibError):
    """The runtime could not be fetched. The site is built without it."""


def files() -> dict[str, bytes]:
    """The runtime's files by name. ``manifest.json`` gives the size of each that the worker loads."""
    found = {path.name: path.read_bytes() for path in sorted(fetched().iterdir())}
    found["robolib.zip"] = kit.wheel()
    sizes = {name: len(found[name]) for name in (*_PYODIDE_FILES, "numpy.zip", "robolib.zip")}
    version = hashlib.sha256(found["robolib.zip"]).hexdigest()[:12]
    found["manifest.json"] = json.dumps({"format": 1, "robolib": version, "sizes": sizes}).encode()
    return found


def fetched() -> Path:
    """The cached folder of everything but robolib."""
    recipe = [NUMPY.encode(), *(path.read_bytes() for path in sorted(_SOURCES.glob("*.js*")))]
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "robolib"
    folder = cache / f"runtime-{hashlib.sha256(b''.join(recipe)).hexdigest()[:12]}"
    cache.mkdir(parents=True, exist_ok=True)
    with FileLock(cache / "lock"):
        if not folder.exists():
            with tempfile.TemporaryDirectory(dir=cache) as scratch:
                _fetch(Path(scratch)).rename(folder)
    return folder


def _fetch(scratch: Path) -> Path:
    result = scratch / "result"
    result.mkdir()
    shutil.copytree(_SOURCES, scratch, dirs_exist_ok=True)
    _run(scratch, "npm", "install", "--no-package-lock", "--no-audit", "--no-fund", "--ignore-scripts")
    for name in _PYODIDE_FILES:
        shutil.copy(scratch / "node_modules" / "pyodide" / name, result)
    bundle = ["editor.js", "--bundle", "--minify", "--format=esm", "--outfile=result/editor.js"]
    _run(scratch, "node", "node_modules/esbuild/bin/esbuild", *bundle)
    _run(scratch, sys.executable, "-m", "pip", "download", "--no-deps", *_NUMPY_PLATFORM, NUMPY)
    (wheel,) = scratch.glob("numpy-*.whl")
    (result / "numpy.zip").write_bytes(_without_tests(wheel))
    return result


def _run(folder: Path, program: str, *arguments: str) -> None:
    path = shutil.which(program)
    if path is None:
        raise Unavailable(f"{program} is not installed")
    try:
        subprocess.run(
            [path, *arguments], cwd=folder, capture_output=True, text=True, check=True, timeout=_FETCH_SECONDS
        )
    except subprocess.CalledProcessError as error:
        raise Unavailable(f"{Path(program).name} failed: {error.stderr.strip()[-400:]}") from None
    except subprocess.TimeoutExpired:
        raise Unavailable(f"{Path(program).name} took over {_FETCH_SECONDS} seconds") from None


def _without_tests(wheel: Path) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(wheel) as whole, zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as lean:
        for entry in whole.infolist():
            if "/tests/" not in entry.filename and not entry.filename.endswith((".pyi", ".h", ".a")):
                lean.writestr(entry, whole.read(entry))
    return buffer.getvalue()
