"""The licence notices of the software that a site hands on to its readers."""

import json
import sys
import sysconfig
import zipfile
from pathlib import Path
from typing import Any

NAME = "LICENSES.txt"
_EDITOR_PACKAGES = ("@codemirror/*", "@lezer/*", "@marijn/*", "crelt", "style-mod", "w3c-keyname")

_PYODIDE = """\
Pyodide is distributed under the Mozilla Public License, version 2.0: https://mozilla.org/MPL/2.0/
Its source, with the notices of Emscripten and of the libraries that are compiled into it, is at
{source}"""
_CPYTHON = """\
Pyodide contains CPython. Copyright (c) 2001 Python Software Foundation; All Rights Reserved.
It is distributed under the Python Software Foundation License: https://docs.python.org/3/license.html
Pyodide's source lists its changes to CPython. Here, some modules in python_stdlib.zip are compiled."""
_NUMPY = "NumPy's tests, headers and type stubs are left out here, and bytecode of some modules is added."


def text(node_modules: Path, numpy_wheel: Path) -> str:
    """One section for each of Pyodide, CPython, NumPy and the packages of the editor."""
    pyodide = _about(node_modules / "pyodide")
    source = pyodide["repository"]["url"].removeprefix("git+")
    sections = {
        f"Pyodide {pyodide['version']}": _PYODIDE.format(source=source),
        "CPython": f"{_CPYTHON}\n\n{_python_licence()}",
        f"NumPy {numpy_wheel.name.split('-')[1]}": f"{_NUMPY}\n\n{_numpy_licences(numpy_wheel)}",
    }
    for pattern in _EDITOR_PACKAGES:
        for package in sorted(node_modules.glob(pattern)):
            about = _about(package)
            title = f"CodeMirror: {about['name']} {about['version']}"
            sections[title] = (package / "LICENSE").read_text("utf-8")
    return "\n\n\n".join(f"{title}\n{'=' * len(title)}\n\n{body.strip()}" for title, body in sections.items())


def _about(package: Path) -> dict[str, Any]:
    return json.loads((package / "package.json").read_text("utf-8"))


def _python_licence() -> str:
    """Pyodide's package lacks the text, which every installation of Python has."""
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        for name in ("LICENSE.txt", "LICENSE_PYTHON.txt"):
            if Path(folder, name).is_file():
                return Path(folder, name).read_text("utf-8", errors="replace")
    return ""


def _numpy_licences(wheel: Path) -> str:
    with zipfile.ZipFile(wheel) as archive:
        names = [name for name in archive.namelist() if ".dist-info/licenses/" in name]
        texts = [archive.read(name).decode(errors="replace") for name in names if not name.endswith("/")]
    return "\n\n".join(texts)
