"""Images are coloured and encoded without Matplotlib, as Matplotlib would."""

import io

import numpy as np
import pytest
from matplotlib import colormaps, colors
from PIL import Image

from robolib.viz import _pixels


@pytest.mark.parametrize("cmap", ["viridis", "gray", "coolwarm", "tab10"])
@pytest.mark.parametrize("limits", [(), (-0.5, 1.0), (2.0, 2.0)])
def test_colours_and_file(cmap, limits):
    values = np.random.default_rng(0).normal(size=(20, 31))
    values[3, 4] = np.nan
    wanted = colormaps[cmap](colors.Normalize(*limits)(np.ma.masked_invalid(values)), bytes=True)
    wanted[3, 4] = 0
    opened = Image.open(io.BytesIO(_pixels.png(_pixels.mapped(values, cmap, *limits))))
    assert np.abs(np.array(opened, dtype=int) - wanted).max() <= 1


def test_a_mask_is_its_colour_or_clear():
    assert _pixels.masked(np.array([[1.0, 0.0]]), "#0a10ff").tolist() == [[[10, 16, 255, 255], [0, 0, 0, 0]]]
