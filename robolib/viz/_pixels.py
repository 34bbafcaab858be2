"""From numbers to coloured pixels, and from pixels to a PNG file."""

import struct
import zlib

import numpy as np
from numpy.typing import NDArray

from robolib._arrays import Array
from robolib.errors import InputError

#: Rows, columns, and then red, green, blue and opacity.
Pixels = NDArray[np.uint8]

# The 256 colours of viridis, which Nathaniel Smith, Stéfan van der Walt and Eric Firing released under CC0.
_VIRIDIS = bytes.fromhex(
    "44015444025544035745055845065a45085b46095c460b5e460c5f460e61470f62471163471265471466471567471669"
    "47186a48196b481a6c481c6e481d6f481e70482071482172482273482374472575472676472777472878472a79472b7a"
    "472c7b462d7c462f7c46307d46317e45327f45347f453580453681443781443982433a83433b83433c84423d84423e85"
    "4240854141864142864043874044873f45873f47883e48883e49893d4a893d4b893d4c893c4d8a3c4e8a3b508a3b518a"
    "3a528b3a538b39548b39558b38568b38578c37588c37598c365a8c365b8c355c8c355d8c345e8d345f8d33608d33618d"
    "32628d32638d31648d31658d31668d30678d30688d2f698d2f6a8d2e6b8e2e6c8e2e6d8e2d6e8e2d6f8e2c708e2c718e"
    "2c728e2b738e2b748e2a758e2a768e2a778e29788e29798e287a8e287a8e287b8e277c8e277d8e277e8e267f8e26808e"
    "26818e25828e25838d24848d24858d24868d23878d23888d23898d22898d228a8d228b8d218c8d218d8c218e8c208f8c"
    "20908c20918c1f928c1f938b1f948b1f958b1f968b1e978a1e988a1e998a1e998a1e9a891e9b891e9c891e9d881e9e88"
    "1e9f881ea0871fa1871fa2861fa38620a48520a58521a68521a78422a78423a88323a98224aa8225ab8126ac8127ad80"
    "28ae7f29af7f2ab07e2bb17d2cb17d2eb27c2fb37b30b47a32b57a33b67935b77836b87738b97639b9763bba753dbb74"
    "3ebc7340bd7242be7144be7045bf6f47c06e49c16d4bc26c4dc26b4fc36951c46853c56755c66657c66559c7645bc862"
    "5ec96160c96062ca5f64cb5d67cc5c69cc5b6bcd596dce5870ce5672cf5574d05477d05279d1517cd24f7ed24e81d34c"
    "83d34b86d44988d5478bd5468dd64490d64392d74195d73f97d83e9ad83c9dd93a9fd938a2da37a5da35a7db33aadb32"
    "addc30afdc2eb2dd2cb5dd2bb7dd29bade27bdde26bfdf24c2df22c5df21c7e01fcae01ecde01dcfe11cd2e11bd4e11a"
    "d7e219dae218dce218dfe318e1e318e4e318e7e419e9e419ece41aeee51bf1e51cf3e51ef6e61ff8e621fae622fde724"
)


def masked(mask: Array, color: str) -> Pixels:
    """``color``, as ``#rrggbb``, where the mask is set; clear elsewhere."""
    pixels = np.zeros((*mask.shape, 4), dtype=np.uint8)
    pixels[mask != 0] = [*bytes.fromhex(color[1:]), 255]
    return pixels


def mapped(values: Array, cmap: str, low: float | None = None, high: float | None = None) -> Pixels:
    """The colour map's colours from ``low`` to ``high``, by default the extremes; clear where not finite."""
    finite = np.isfinite(values)
    pixels = np.zeros((*values.shape, 4), dtype=np.uint8)
    if not finite.any():
        return pixels
    shown = values[finite]
    low = shown.min() if low is None else low
    high = shown.max() if high is None else high
    if low > high:
        raise InputError(f"limits must be (lowest, highest); got {low:g} and {high:g}")
    fractions = (shown - low) / (high - low) if high > low else np.zeros(len(shown))
    colors = _colors(cmap)
    pixels[finite] = colors[np.clip(fractions * len(colors), 0, len(colors) - 1).astype(int)]
    return pixels


def _colors(cmap: str) -> Pixels:
    colors = np.full((256, 4), 255, dtype=np.uint8)
    if cmap == "viridis":
        colors[:, :3] = np.frombuffer(_VIRIDIS, dtype=np.uint8).reshape(256, 3)
    elif cmap == "gray":
        colors[:, :3] = np.arange(256)[:, None]
    else:
        from matplotlib import colormaps

        return np.asarray(colormaps[cmap](np.arange(colormaps[cmap].N), bytes=True))
    return colors


def png(pixels: Pixels) -> bytes:
    """The file, with row 0 at the top."""
    height, width, _ = pixels.shape
    header = struct.pack(">IIBBBBB", width, height, 8, 6, 0, 0, 0)  # 8 bits a channel; colour and opacity
    rows = np.pad(pixels.reshape(height, -1), ((0, 0), (1, 0)))  # Each starts with a 0, for "not filtered".
    chunks = [_chunk(b"IHDR", header), _chunk(b"IDAT", zlib.compress(rows.tobytes())), _chunk(b"IEND", b"")]
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunks)


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
