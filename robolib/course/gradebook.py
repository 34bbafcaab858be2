"""Opening nbgrader's gradebook."""

import functools
from pathlib import Path
from typing import TYPE_CHECKING

from robolib.course import files

if TYPE_CHECKING:
    from nbgrader.api import Gradebook


def open_at(path: Path) -> "Gradebook":
    """The gradebook in this file, which is made if need be."""
    from nbgrader.api import Gradebook

    if not path.exists():
        files.write(path, _empty_gradebook())
    return Gradebook(f"sqlite:///{path}")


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
