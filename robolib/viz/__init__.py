"""Figures and widgets from one description of a scene. docs/widgets.md is the reference."""

import importlib
from typing import TYPE_CHECKING, Any

from robolib.viz._controls import Checkbox, Select, Slider, Time, live
from robolib.viz._jog import jog, joint_sliders
from robolib.viz._node import Node
from robolib.viz._panels import Plot, Scene, Scene2D, figure
from robolib.viz._replay import plot_run, replay
from robolib.viz._style import COLORS, use_style
from robolib.viz._text import Text
from robolib.viz._widget import Widget, interact

if TYPE_CHECKING:
    from robolib.viz._capstone import draw_porter, mission_panels, plot_mission, replay_mission

__all__ = [
    "COLORS",
    "Checkbox",
    "Node",
    "Plot",
    "Scene",
    "Scene2D",
    "Select",
    "Slider",
    "Text",
    "Time",
    "Widget",
    "draw_porter",
    "figure",
    "interact",
    "jog",
    "joint_sliders",
    "live",
    "mission_panels",
    "plot_mission",
    "plot_run",
    "replay",
    "replay_mission",
    "use_style",
]

# The capstone's drawings are built on the names above, so they are imported only when they are first used.
_CAPSTONE = ("draw_porter", "mission_panels", "plot_mission", "replay_mission")


def __getattr__(name: str) -> Any:
    if name not in _CAPSTONE:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module("robolib.viz._capstone"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_CAPSTONE})
