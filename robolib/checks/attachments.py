"""An exercise's files, such as a URDF. They travel inside the notebook, so they reach wherever it runs."""

import base64
import zlib
from pathlib import Path


def pack(content: bytes) -> str:
    """A file's content as text that a cell can hold."""
    return base64.b64encode(zlib.compress(content, 9)).decode()


def unpack(text: str) -> bytes:
    """The content that `pack` was given."""
    return zlib.decompress(base64.b64decode(text))


def place(name: str, content: bytes, *, replace: bool) -> None:
    """Put a file in the working folder. A different one of that name stays, unless ``replace`` is set."""
    path = Path(name)
    if path.is_file() and path.read_bytes() == content:
        return
    if path.exists() and not replace:
        print(
            f"Your file {name} differs from the exercise's, which grading uses. "
            "To get that one, rename yours and run this cell again."
        )
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
