"""Turning an exercise's drawings into PNG images."""

import io
import sys
from typing import TYPE_CHECKING, Any, TypeAlias

from robolib.checks.toolkit import Function

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from robolib.viz import Scene

#: What an exercise's ``figure`` and ``picture`` return.
Drawing: TypeAlias = "Figure | Scene"


def to_png(drawing: Any) -> bytes:
    """Render a Matplotlib figure, or a scene that can make one."""
    figure = drawing if hasattr(drawing, "savefig") else drawing.figure()
    content = io.BytesIO()
    figure.savefig(content, format="png", dpi=110, facecolor="white", bbox_inches="tight")
    if "matplotlib.pyplot" in sys.modules:
        sys.modules["matplotlib.pyplot"].close(figure)
    return content.getvalue()


def styled(draw: Function, *arguments: object) -> Any:
    """Draw in the book's style, whatever this process has drawn before."""
    from robolib import viz

    viz.use_style()
    return draw(*arguments)
