"""What a cell prints and shows, in order, as data for the page."""

import contextlib
import pprint
from collections.abc import Iterator
from contextvars import ContextVar
from dataclasses import dataclass

from robolib.page import drawings, running
from robolib.viz import Widget
from robolib.viz._panels import Panel
from robolib.viz._sketch import Sketch

MAX_SHOWN = 20


@dataclass(frozen=True)
class Markdown:
    """IPython's class of this name, for a page that has no IPython."""

    data: str

    def _repr_markdown_(self) -> str:
        return self.data


class Math(Markdown):
    """One formula in TeX."""

    def _repr_markdown_(self) -> str:
        return f"$${self.data.strip('$')}$$"


class Outputs:
    """``items`` each have a ``kind``: text, markdown, figure or widget. ``widgets`` are by place in it."""

    def __init__(self, printed: running.Output, description: str) -> None:
        self.items: list[dict[str, str]] = []
        self.widgets: dict[int, Widget] = {}
        self._printed = printed
        self._characters_taken = 0
        self._description = description

    def take_printed(self) -> None:
        text = self._printed.text()
        if len(text) > self._characters_taken:
            self.items.append({"kind": "text", "data": text[self._characters_taken :]})
            self._characters_taken = len(text)

    def show(self, value: object) -> None:
        if isinstance(value, Widget | Sketch | Panel):
            kind = "widget" if isinstance(value, Widget) else "figure"
        else:
            kind = "markdown" if _as_markdown(value) else "text"
        if kind == "text":
            is_container = type(value) in (list, tuple, dict, set)
            print(pprint.pformat(value, compact=True, sort_dicts=False) if is_container else repr(value))
            return
        if len(self.items) >= MAX_SHOWN:
            print(f"(not shown: a cell has at most {MAX_SHOWN} outputs here)")
            return
        self.take_printed()
        if isinstance(value, Widget):
            data = value._data([[control._index for control in value._grid.values()]])
            self.widgets[len(self.items)] = value
        elif kind == "figure":
            data = drawings.packed(value, self._description) or ""
        else:
            data = _as_markdown(value)[: running.MAX_OUTPUT_CHARACTERS]
        self.items.append({"kind": kind, "data": data})


_current: ContextVar[Outputs] = ContextVar("outputs")


@contextlib.contextmanager
def collected(description: str) -> Iterator[Outputs]:
    """Collect what is printed or displayed. ``description`` is a figure's alternative text."""
    with running.captured() as printed:
        outputs = Outputs(printed, description)
        token = _current.set(outputs)
        try:
            yield outputs
        finally:
            _current.reset(token)
            outputs.take_printed()


def display(*values: object) -> None:
    for value in values:
        _current.get().show(value)


def _as_markdown(value: object) -> str:
    for name in ("_repr_markdown_", "_repr_latex_"):
        if hasattr(type(value), name):
            return str(getattr(value, name)() or "")
    return ""


#: What a cell may import from ``IPython.display``.
IPYTHON = {"display": display, "Markdown": Markdown, "Latex": Markdown, "Math": Math}
