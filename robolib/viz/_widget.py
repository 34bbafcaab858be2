"""A widget: panels and their controls, shown as data in a static page or as an anywidget in Jupyter."""

import functools
import html
import itertools
import math
import os
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from robolib.errors import InputError
from robolib.viz._controls import Control, check_grid
from robolib.viz._pack import Packer
from robolib.viz._panels import Panel, figure
from robolib.viz._text import Text, plain, typeset

STATIC = Path(__file__).with_name("static")
MAX_BYTES = 1_400_000
MAX_SETTINGS = 2000
_MODULES = ("dom", "live", "shapes", "solids", "fit", "axes", "panel", "controls", "screen", "view")


@functools.cache
def script(entry: str) -> str:
    """Return the view's modules and the module ``entry`` as one, for hosts that cannot import files."""
    sources = [(STATIC / f"{name}.js").read_text(encoding="utf-8") for name in (*_MODULES, entry)]
    return re.sub(r"^import .*\n|^export (?!default)", "", "\n".join(sources), flags=re.MULTILINE)


def _columns(panels: Any) -> list[list[Any]]:
    """Return panels as columns: a nested list is a stack, and a string is a Text."""
    columns = []
    for entry in panels if isinstance(panels, list | tuple) else [panels]:
        stack = entry if isinstance(entry, list | tuple) else [entry]
        columns.append([Text(panel) if isinstance(panel, str) else panel for panel in stack])
        for panel in columns[-1]:
            if not isinstance(panel, Panel | Text):
                raise InputError(f"a widget shows Scene, Scene2D, Plot and Text panels; got {panel!r:.60}")
    if not columns or not all(columns):
        raise InputError("a widget, and each column in it, needs at least one panel")
    return columns


class Widget:
    """Panels side by side, with the controls that they use. A list of panels is stacked in one column.

    ``description`` says what the widget shows, as its caption and for readers who cannot see it.

    >>> from robolib.viz import Scene, Slider
    >>> scene = Scene()
    >>> _ = scene.rotate("z", Slider("angle", -3.14, 3.14, unit="rad")).frame("b")
    >>> "robolib-widget" in Widget(scene, description="A frame turning about z.").to_html()
    True
    """

    def __init__(self, *panels: Any, description: str) -> None:
        if not isinstance(description, str) or not description.strip():
            raise InputError("description must say in a sentence what the widget shows")
        self.description = description
        self._first = _columns(panels)
        self._function: Callable[..., Any] | None = None
        self._grid: dict[str, Control] = {}

    def _add_picture(self, packer: Packer, indices: Sequence[int]) -> Any:
        columns = self._first
        if self._function and list(indices) != [control._index for control in self._grid.values()]:
            values = {name: c.values[k] for (name, c), k in zip(self._grid.items(), indices, strict=True)}
            try:
                columns = _columns(self._function(**values))
            except Exception as error:
                error.add_note(f"while computing the widget at {values!r:.200}")
                raise
        return packer.picture(
            [[panel._describe() for panel in stack] for stack in columns], self._grid.values()
        )

    def _data(self, settings: Any) -> str:
        """Return the packed pictures for each of ``settings``, a list of the grid controls' indices."""
        packer = Packer()
        cells = {}
        for indices in settings:
            cells[",".join(map(str, indices))] = self._add_picture(packer, indices)
            if packer.size > 25 * MAX_BYTES:
                raise _too_big(f"over {packer.size / 1e6:.0f} MB before compression")
        keys = [plain(control.label) for control in self._grid.values()]
        start = ",".join(str(control._index) for control in self._grid.values())
        return packer.finish(cells=cells, grid=keys, start=start, description=typeset(self.description))

    def _fragment(self) -> str:
        check_grid(self._grid.values(), MAX_SETTINGS)
        settings = itertools.product(*(range(len(control.values)) for control in self._grid.values()))
        data = self._data(settings)
        if len(data) > MAX_BYTES:
            raise _too_big(f"{math.ceil(len(data) / 1e4) / 100:g} MB")
        return (
            f'<div class="robolib-widget"><script type="application/x-robolib-widget">{data}</script>'
            f'<p class="rl-caption">{html.escape(plain(self.description))}'
            "<noscript> This interactive figure needs JavaScript.</noscript></p></div>"
        )

    def to_html(self) -> str:
        """Return a self-contained web page that shows the widget with no kernel and no network."""
        return (
            '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f"<title>{html.escape(plain(self.description)[:70])}</title>"
            f"<style>{(STATIC / 'widget.css').read_text(encoding='utf-8')}</style>"
            f'<body style="max-width:780px;margin:auto;padding:8px"><main>{self._fragment()}</main>'
            f'<script type="module">{script("page")}</script></body></html>'
        )

    def figure(self, size: tuple[float, float] | None = None) -> Any:
        """Return the scenes and plots, with the controls at their defaults, as a Matplotlib figure."""
        return figure(*(p for stack in self._first for p in stack if isinstance(p, Panel)), size=size)

    @functools.cached_property
    def ipywidget(self) -> Any:
        """The anywidget that Jupyter shows, for use inside ipywidgets layouts."""
        from robolib.viz._jupyter import KernelWidget

        return KernelWidget(self)

    def _repr_mimebundle_(self, **options: Any) -> Any:
        if os.environ.get("ROBOLIB_STATIC") == "1":
            return {"text/html": self._fragment(), "text/plain": repr(self)}
        data, metadata = self.ipywidget._repr_mimebundle_()
        return {**data, "text/plain": repr(self)}, metadata

    def __repr__(self) -> str:
        return f"Widget: {plain(self.description)}"


def _too_big(size: str) -> InputError:
    return InputError(
        f"the widget's data is {size}, and the limit for one widget is {MAX_BYTES / 1e6:g} MB. "
        "Use fewer stops on its controls, fewer frames in Time(frames=…), or fewer points"
    )


def interact(function: Callable[..., Any], /, *, description: str, **controls: Control) -> Widget:
    """Return a widget whose panels are ``function(**values of controls)``.

    In Jupyter the kernel calls ``function`` when a control moves. For a static page it is called once for
    every combination of stops, at most 2000.
    """
    check_grid(controls.values(), 10**100)
    panels = function(**{name: control.value for name, control in controls.items()})
    widget = Widget(*_columns(panels), description=description)
    widget._function, widget._grid = function, controls
    return widget
