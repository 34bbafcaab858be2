"""The panels of a widget or figure: scenes in space and in the plane, and plots."""

import base64
from collections.abc import Sequence
from typing import Any, Self

import numpy as np

from robolib._arrays import as_array, as_positive
from robolib.errors import InputError
from robolib.viz import _pixels, _sketch
from robolib.viz._controls import spread
from robolib.viz._live import Live, current, lift, shaped
from robolib.viz._node import Node
from robolib.viz._style import COLORS, CYCLE, check_color

CURVE_POINTS = 300
MAX_PIXELS = 1_000_000


class Panel(Node):
    """The root frame of a picture."""

    def __init__(self, **settings: Any) -> None:
        super().__init__()
        for key in ("xlim", "ylim", "zlim"):
            if settings.get(key) is not None:
                settings[key] = as_array(settings[key], key, (2,), batch=False)
                if settings[key][0] == settings[key][1]:
                    raise InputError(f"{key} must be two different numbers; got {settings[key]}")
        as_positive(settings["height"], "height")
        self._settings = {key: value for key, value in settings.items() if value is not None}

    def _describe(self) -> dict[str, Any]:
        return {**self._settings, "groups": self._groups}

    def draw(self, ax: Any) -> Any:
        """Draw on plain 2-D Matplotlib axes, with the controls at their defaults. Returns ``ax``."""
        from robolib.viz._figure import draw

        draw(self._describe(), ax)
        return ax

    def figure(self, size: tuple[float, float] | None = None) -> Any:
        """Return a Matplotlib figure of this panel, ``size`` inches wide and high."""
        return figure(self, size=size)

    def _ipython_display_(self) -> None:
        from IPython.display import display

        display(self.figure())


class Scene(Panel):
    """A scene in space, z up, seen without perspective from ``azimuth`` and ``elevation`` degrees.

    The view fits everything the controls can reach, unless ``center`` and ``radius`` give a ball to show.
    An ``elastic`` view pulls back for as long as something would be cut off.

    >>> tip = Scene().rotate("z", np.pi / 2).translate("x", 2)
    >>> tip.position.round(6)
    array([0., 2., 0.])
    """

    def __init__(
        self,
        title: str | None = None,
        *,
        azimuth: float = 35,
        elevation: float = 22,
        center: Any = None,
        radius: float | None = None,
        zoom: float = 1.0,
        elastic: bool = False,
        height: int = 380,
    ) -> None:
        view = as_array([azimuth, elevation], "azimuth and elevation", (2,), batch=False)
        if center is not None:
            center = as_array(center, "center", (3,), batch=False)
        radius = None if radius is None else as_positive(radius, "radius")
        zoom = as_positive(zoom, "zoom")
        super().__init__(
            kind="space",
            title=title,
            view=view,
            center=center,
            radius=radius,
            zoom=zoom,
            elastic=elastic,
            height=height,
        )


class Flat(Panel):
    """What plane scenes and plots share."""

    def _rule(self, axis: int, ends: list[Any], style: dict[str, Any], **look: Any) -> Self:
        points = lift([shaped(end, "a position", ()) * np.eye(2)[axis] for end in ends])
        return self._add("rule", points, style, axis=axis, color="gray", width=1.2, **look)

    def vline(self, x: Any, label: str | None = None, **style: Any) -> Self:
        """Draw a vertical line across the panel. With a Time for ``x`` it is a cursor."""
        return self._rule(0, [x], style, legend=label, dash=not isinstance(x, Live))

    def hline(self, y: Any, label: str | None = None, **style: Any) -> Self:
        """Draw a horizontal line across the panel."""
        return self._rule(1, [y], style, legend=label, dash=True)

    def vspan(self, low: Any, high: Any, label: str | None = None, **style: Any) -> Self:
        """Shade the strip between two values of x."""
        return self._rule(0, [low, high], style, legend=label, fill=0.16, layer="back")

    def hspan(self, low: Any, high: Any, label: str | None = None, **style: Any) -> Self:
        """Shade the strip between two values of y."""
        return self._rule(1, [low, high], style, legend=label, fill=0.16, layer="back")

    def image(
        self, values: Any, extent: Any, *, cmap: str = "viridis", limits: Any = None, **style: Any
    ) -> Self:
        """Draw ``values[row, column]`` over ``extent`` (x0, x1, y0, y1), row 0 at y0.

        Booleans are a mask in ``color``; numbers go through ``cmap`` between ``limits``, and NaN is clear.
        """
        array = shaped(values, "values", (None, None))
        if isinstance(array, Live) or not 0 < array.size <= MAX_PIXELS:
            raise InputError(f"an image is a constant array of 1 to {MAX_PIXELS} pixels")
        if np.asarray(values).dtype == bool:
            color = check_color(style.get("color", "gray"))
            pixels = _pixels.masked(array, COLORS.get(color, color))
        else:
            pixels = _pixels.mapped(array, cmap, *(() if limits is None else limits))
        corners = as_array(extent, "extent", (4,), batch=False).reshape(2, 2).T
        encoded = base64.b64encode(_pixels.png(pixels)).decode()
        return self._add("image", corners, style, png=encoded, color="gray", layer="back")


class Scene2D(Flat):
    """A scene in the xy plane with equal scales. Naming an axis turns on the ticks."""

    def __init__(
        self,
        title: str | None = None,
        *,
        xlim: Any = None,
        ylim: Any = None,
        xlabel: str | None = None,
        ylabel: str | None = None,
        height: int = 340,
    ) -> None:
        labels = {"title": title, "xlabel": xlabel, "ylabel": ylabel}
        ticks = xlabel is not None or ylabel is not None
        super().__init__(kind="plane", xlim=xlim, ylim=ylim, height=height, ticks=ticks, **labels)

    def frame(self, label: Any = None, size: Any = 1.0, *, axes: str = "xy", **options: Any) -> Self:
        """Draw this frame's x and y axes."""
        return super().frame(label, size, axes=axes, **options)


class Plot(Flat):
    """A graph with ticks and a legend. Every shape of a scene can be drawn on it too."""

    def __init__(
        self,
        xlabel: str | None = None,
        ylabel: str | None = None,
        *,
        title: str | None = None,
        xlim: Any = None,
        ylim: Any = None,
        height: int = 240,
    ) -> None:
        labels = {"title": title, "xlabel": xlabel, "ylabel": ylabel}
        super().__init__(kind="plot", xlim=xlim, ylim=ylim, height=height, ticks=True, **labels)
        self._curves = 0

    def curve(self, x: Any, y: Any, label: Any = None, *, upto: Any = None, **style: Any) -> Self:
        """Plot y against x in the next colour. A ``y`` of shape (n, k) is k curves, with k labels."""
        x = shaped(x, "x", (None,))
        y = shaped(y, "y", (len(x),), (len(x), None))
        if np.ndim(current(y)) == 2:
            columns = y.T
            labels = (
                [label] + [None] * (len(columns) - 1) if label is None or isinstance(label, str) else label
            )
            if len(labels) != len(columns):
                raise InputError(f"y has {len(columns)} columns; got {len(labels)} labels")
            for column, text in zip(columns, labels, strict=True):
                self.curve(x, column, text, upto=upto, **style)
            return self
        if "color" not in style:
            style["color"] = CYCLE[self._curves % len(CYCLE)]
            self._curves += 1
        if isinstance(x, Live) or isinstance(y, Live) or upto is not None:
            return self.line(lift([x, y]).T, upto=upto, **{"legend": label, **style})
        kept = _thin(x, y)
        # The columns stay apart, so that curves over the same times store them once.
        rows = Live("stack", (x[kept], y[kept]), np.array([x[kept], y[kept]]))
        return self.line(rows.T, **{"legend": label, **style})

    def band(self, x: Any, low: Any, high: Any, label: str | None = None, **style: Any) -> Self:
        """Shade between two curves, or a curve and a number."""
        x = as_array(x, "x", (None,), batch=False)
        kept = spread(len(x), 2 * CURVE_POINTS)
        low, high = (np.broadcast_to(shaped(y, "low and high", (), x.shape), x.shape) for y in (low, high))
        outline = np.concatenate([np.c_[x, low][kept], np.c_[x, high][kept[::-1]]])
        return self.polygon(outline, **{"fill": 0.18, "width": 0, "legend": label, "layer": "back", **style})

    def bars(self, names: Sequence[str], heights: Any, label: str | None = None, **style: Any) -> Self:
        """Draw one bar for each name, at x = 0, 1, 2, …"""
        heights = shaped(heights, "heights", (len(names),))
        self._settings["names"] = [str(name) for name in names]
        self._settings.setdefault("xlim", np.array([-0.6, len(names) - 0.4]))
        for k in range(len(names)):
            corners = np.array([[-0.3, 0], [0.3, 0], [0.3, 1], [-0.3, 1]]) * lift([1, heights[k]]) + [k, 0]
            self.polygon(corners, **{"fill": 0.75, "legend": label, **style})
        return self.hline(0, dash=False)


def _thin(x: Any, y: Any) -> Any:
    """Return the indices of a long curve to keep: evenly spread, plus the extremes that those miss."""
    if len(x) <= CURVE_POINTS:
        return np.arange(len(x))
    even, index = spread(len(x), CURVE_POINTS), np.arange(len(x))
    kept = set(even)
    for values in (x, y):
        finite = values[np.isfinite(values)]
        tolerance = 0.004 * np.ptp(finite) if len(finite) else 0.0
        error = values - np.interp(index, even, values[even])
        for k in np.unique(np.searchsorted(even, np.flatnonzero(~(np.abs(error) <= tolerance)))):
            start = even[max(k - 1, 0)]
            piece = error[start : even[k] + 1]
            kept |= {start + piece.argmin(), start + piece.argmax()}
    return np.array(sorted(kept))


def figure(*panels: Panel, size: tuple[float, float] | None = None, columns: int | None = None) -> Any:
    """Return a Matplotlib figure of panels side by side, in rows of ``columns``."""
    if not panels or not all(isinstance(panel, Panel) for panel in panels):
        raise InputError("a figure needs one or more of Scene, Scene2D and Plot")
    if _sketch.is_wanted():
        return _sketch.Sketch(panels, columns or len(panels))
    from robolib.viz._figure import make_figure

    return make_figure([panel._describe() for panel in panels], size, columns or len(panels))
