"""Reading text as editors save it, and writing so that a crash leaves the old file or the new one."""

import codecs
import contextlib
import json
import os
import uuid
from pathlib import Path
from typing import Any

from robolib.errors import InputError

MAX_TEXT_BYTES = 5_000_000


def read_text(path: Path) -> str:
    """Read a file that an instructor edits: UTF-8, or UTF-16 with its mark, with any line ends."""
    try:
        if path.stat().st_size > MAX_TEXT_BYTES:
            raise InputError(f"{path} is larger than {MAX_TEXT_BYTES // 1_000_000} MB")
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise InputError(f"{path}, line {line}: this is not UTF-8; save the file as UTF-8") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_stored(path: Path, version: int) -> dict[str, Any] | None:
    """A JSON file that robolib wrote in format ``version`` or earlier; None if there is none."""
    if not path.exists():
        return None
    try:
        data = json.loads(path.read_bytes())
        is_newer = data["format"] > version
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{path} is damaged; restore it from a backup") from None
    if is_newer:
        raise InputError(f"{path} was written by a newer robolib; upgrade to read it")
    return data


def write(path: Path, content: str | bytes) -> None:
    """Replace a file in one step, making its folder if need be."""
    draft = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(content.encode() if isinstance(content, str) else content)
        os.replace(draft, path)
    except OSError as error:  # A full disk names no file, and the draft's name would tell nothing.
        raise OSError(error.errno, error.strerror or str(error), os.fspath(path)) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
