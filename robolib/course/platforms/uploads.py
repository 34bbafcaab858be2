"""The files of a download, be it a zip, a folder or one notebook. Each is read only when asked for."""

import contextlib
import dataclasses
import functools
import os
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from robolib.course import archives
from robolib.errors import InputError


@dataclass(frozen=True)
class Upload:
    """A file of the download. Reading it may raise `InputError`, which concerns its sender alone."""

    name: str
    size: int
    read: Callable[[], bytes]

    def called(self, name: str) -> "Upload":
        return dataclasses.replace(self, name=name)


@contextlib.contextmanager
def opened(source: Path) -> Iterator[list[Upload]]:
    """The files of a zip or a folder, or a single file."""
    if source.is_dir():
        yield _folder(source)
    elif source.suffix.lower() == ".ipynb" and source.exists():
        yield [_file(source.resolve(), source.name)]
    else:
        with archives.opened(source) as file:
            archive = archives.Archive(file, source.name, archives.DOWNLOAD)
            yield [
                Upload(tidy(name), entry.file_size, functools.partial(archive.read, name, entry))
                for name, entry in archive.entries
            ]


def _folder(root: Path) -> list[Upload]:
    uploads: list[Upload] = []
    for folder, inner, names in os.walk(root):
        inner[:] = [name for name in inner if not name.startswith(".") and not archives.is_clutter(name)]
        links = [name for name in inner if Path(folder, name).is_symlink()]
        paths = [Path(folder, name) for name in names + links if not archives.is_clutter(name)]
        uploads += [_file(path, path.relative_to(root).as_posix()) for path in paths]
        archives.refuse_excess(str(root), len(uploads), 0, archives.DOWNLOAD)
    return uploads


def _file(path: Path, name: str) -> Upload:
    def read() -> bytes:
        if path.is_symlink() or not path.is_file():
            raise InputError(f"{name!r} is a link or a device, not a file")
        with archives.opened(path) as file:
            return file.read()

    return Upload(tidy(name), path.lstat().st_size, read)


def tidy(name: str) -> str:
    """One spelling of accents, and nothing that a terminal or a file system would act on."""
    return re.sub(r'[\0-\x1f\x7f-\x9f\ud800-\udfff<>:"\\|?*]', "_", unicodedata.normalize("NFC", name))
