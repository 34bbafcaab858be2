"""Run inside Pyodide at build time: compile the modules that every check imports.

Compiling them takes most of a start. Bytecode for all modules would make the download too large.
"""

import importlib
import importlib.util
import marshal
import site
import sys
import zipfile

COMMON_MODULES = (
    "numpy numpy.linalg numpy.random ast base64 copy dataclasses decimal difflib fractions hashlib heapq "
    "html inspect json shutil tempfile textwrap traceback typing xml.etree.ElementTree zipfile"
)
# The flags of PEP 552: the bytecode is used without looking at the source's date.
UNCHECKED_HASH = (1).to_bytes(4, "little")


def bytecode(source: bytes, path: str) -> bytes:
    code = compile(source, path, "exec", dont_inherit=True)
    header = importlib.util.MAGIC_NUMBER + UNCHECKED_HASH + importlib.util.source_hash(source)
    return header + marshal.dumps(code)


def compile_archive(archive_name: str, root: str, *, keep_source: bool) -> None:
    """Compile the archive's modules that have been imported from ``root``."""
    imported = {getattr(module, "__file__", None) for module in sys.modules.values()}
    with zipfile.ZipFile(archive_name) as archive:
        contents = {name: archive.read(name) for name in archive.namelist()}
    for name in list(contents):
        path = f"{root}/{name}"
        if not name.endswith(".py") or path not in imported:
            continue
        if keep_source:
            contents[importlib.util.cache_from_source(name)] = bytecode(contents[name], path)
        else:
            contents[name + "c"] = bytecode(contents.pop(name), path)
    with zipfile.ZipFile(archive_name, "w") as archive:
        for name, data in contents.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)


def main() -> None:
    packages = site.getsitepackages()[0]
    with zipfile.ZipFile("numpy.zip") as archive:
        archive.extractall(packages)
    importlib.invalidate_caches()
    for name in COMMON_MODULES.split():
        importlib.import_module(name)
    compile_archive("numpy.zip", packages, keep_source=True)
    standard_library = next(path for path in sys.path if path.endswith(".zip"))
    compile_archive("python_stdlib.zip", standard_library, keep_source=False)


if __name__ == "__main__":
    main()
