"""Drawings as data for the page's own renderer."""

from robolib.viz import Widget
from robolib.viz._panels import Panel
from robolib.viz._sketch import Sketch


def packed(drawing: object, description: str) -> str | None:
    """What `mount` in the widgets' script takes; None for a drawing that only Matplotlib can show."""
    if isinstance(drawing, Panel):
        drawing = Sketch((drawing,), 1)
    if not isinstance(drawing, Sketch):
        return None
    return Widget(*drawing.stacks(), description=description)._data([[]])
