"""Figures that are left as scenes, for a host that draws them itself, such as a page of the site."""

import contextlib
from collections.abc import Iterator
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from robolib.viz._panels import Panel

_host_draws: ContextVar[bool] = ContextVar("host_draws", default=False)


@dataclass(frozen=True)
class Sketch:
    """What `figure` returns in place of a Matplotlib figure: its panels, in rows of ``columns``."""

    panels: tuple["Panel", ...]
    columns: int

    def stacks(self) -> list[list["Panel"]]:
        """The panels column by column, as a widget takes them."""
        count = min(self.columns, len(self.panels))
        return [list(self.panels[column::count]) for column in range(count)]


@contextlib.contextmanager
def host_draws() -> Iterator[None]:
    """Within this, nothing in `viz` imports Matplotlib."""
    token = _host_draws.set(True)
    try:
        yield
    finally:
        _host_draws.reset(token)


def is_wanted() -> bool:
    return _host_draws.get()
