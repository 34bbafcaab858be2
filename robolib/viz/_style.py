"""The palette and the Matplotlib style. ``static/widget.css`` has the same colours, and their dark twins."""

import re
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from robolib.errors import InputError
from robolib.viz import _sketch

COLORS: Mapping[str, str] = MappingProxyType(
    {
        "blue": "#1f6fb8",
        "orange": "#e08a00",
        "green": "#00916a",
        "red": "#d1432b",
        "purple": "#a5559f",
        "sky": "#4aa8de",
        "yellow": "#d9b920",
        "gray": "#77828f",
        "ink": "#222b36",
        "faint": "#d9dee5",
        "paper": "#ffffff",
        "link": "#b9c4d1",
        "joint": "#f0b04d",
        "x": "#d1432b",
        "y": "#00916a",
        "z": "#1f6fb8",
    }
)
CYCLE = ("blue", "orange", "green", "red", "purple", "sky", "yellow", "gray")


def check_color(color: Any) -> str:
    """Return a palette name or ``#rrggbb`` unchanged."""
    if not isinstance(color, str) or not (color in COLORS or re.fullmatch("#[0-9a-fA-F]{6}", color)):
        raise InputError(f"color must be '#rrggbb' or one of {', '.join(COLORS)}; got {color!r}")
    return color


def use_style() -> None:
    """Give every later Matplotlib figure the book's style, and sharp output in a notebook."""
    if _sketch.is_wanted():
        return
    import sys

    import matplotlib as mpl
    from cycler import cycler

    ink, gray = COLORS["ink"], COLORS["gray"]
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if hasattr(shell, "kernel"):
        import matplotlib.pyplot as plt
        from matplotlib_inline.backend_inline import set_matplotlib_formats

        plt.close(plt.figure())  # The inline backend resets the formats when it first starts.
        set_matplotlib_formats("retina")
    groups: dict[str, dict[str, Any]] = {
        "figure": {"figsize": (6.4, 3.4), "dpi": 100, "facecolor": "white", "constrained_layout.use": True},
        "font": {"size": 10},
        "mathtext": {"fontset": "cm"},
        "text": {"color": ink},
        "axes": {
            "prop_cycle": cycler(color=[COLORS[name] for name in CYCLE]),
            "edgecolor": gray,
            "labelcolor": ink,
            "titlesize": 10.5,
            "spines.top": False,
            "spines.right": False,
            "grid": True,
            "axisbelow": True,
        },
        "grid": {"color": COLORS["faint"], "linewidth": 0.6},
        "xtick": {"color": gray, "labelcolor": ink, "labelsize": 9},
        "ytick": {"color": gray, "labelcolor": ink, "labelsize": 9},
        "lines": {"linewidth": 1.8},
        "legend": {"edgecolor": "none", "framealpha": 0.85, "fontsize": 9},
    }
    flat: Any = {f"{group}.{key}": value for group, values in groups.items() for key, value in values.items()}
    mpl.rcParams.update(flat)
