"""Opening nbgrader's gradebook."""

import functools
import sqlite3
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import quote

from robolib.course import files
from robolib.errors import RobolibError

if TYPE_CHECKING:
    from nbgrader.api import Gradebook
    from sqlalchemy.engine import ExceptionContext

FILE = "gradebook.db"

_SMALLEST_PAGE = 512
_DAMAGED = "is damaged or cut short; restore it from a backup, since it holds the marks given by hand"


def open_at(path: Path) -> "Gradebook":
    """The gradebook in this file, which is made if need be. A fault of the file raises `RobolibError`."""
    from nbgrader.api import Gradebook
    from sqlalchemy import event
    from sqlalchemy.exc import DBAPIError

    if not path.exists():
        files.write(path, _empty_gradebook())
    size = path.stat().st_size
    if size == 0 or size % _SMALLEST_PAGE:  # SQLite would take an empty file for a new database.
        raise RobolibError(f"{path} {_DAMAGED}")
    try:
        gradebook = Gradebook(url(path))
    except DBAPIError as error:
        raise explained(path, error) or error from None

    def explain(context: "ExceptionContext") -> RobolibError | None:
        return explained(path, context.original_exception)

    event.listen(gradebook.engine, "handle_error", explain, retval=True)
    return gradebook


def url(path: Path) -> str:
    """SQLAlchemy's address of the file. In a plain one, a ``?`` or ``%`` of the path has another meaning."""
    from sqlalchemy import URL, make_url

    for address in (f"sqlite:///{path}", URL.create("sqlite", database=str(path)).render_as_string()):
        if make_url(address).database == str(path):
            return address
    return f"sqlite:///file:{quote(path.as_posix())}?uri=true"  # Before 2.1, only SQLite undoes escapes.


def explained(path: Path, error: BaseException) -> RobolibError | None:
    """A database error as one line that names the file; None if the file is not at fault."""
    cause = getattr(error, "orig", error)
    name = getattr(cause, "sqlite_errorname", "")
    if name.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        return RobolibError(f"{path} is locked by another program; close that, and run this again")
    if name.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
        return RobolibError(f"{path} {_DAMAGED}")
    if isinstance(cause, sqlite3.OperationalError):
        return RobolibError(f"cannot use {path}: {cause}")
    return None


@functools.cache
def _empty_gradebook() -> bytes:
    """What nbgrader would make, but whole or not at all, and without needing ``alembic`` on the PATH."""
    from alembic.runtime.migration import MigrationContext
    from alembic.script import ScriptDirectory
    from nbgrader.api import Base
    from nbgrader.dbutil import ALEMBIC_DIR
    from sqlalchemy import create_engine

    engine = create_engine("sqlite://")
    with engine.connect() as connection:
        Base.metadata.create_all(connection)
        MigrationContext.configure(connection).stamp(ScriptDirectory(ALEMBIC_DIR), "head")
        connection.commit()
        database: bytes = connection.connection.serialize()
    engine.dispose()
    return database
