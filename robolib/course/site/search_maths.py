"""A formula as one line of plain text, for the excerpts that a search shows."""

from __future__ import annotations

import re
import unicodedata

from docutils.utils.math import tex2unichar

# These characters enclose subscripts and superscripts; results.js sets them.
SUBSCRIPT, SUPERSCRIPT, END = "\ue000", "\ue001", "\ue003"

_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|\s+|.", re.S)
_SYMBOLS = {
    **tex2unichar.mathalpha,
    **tex2unichar.mathbin,
    **tex2unichar.mathclose,
    **tex2unichar.mathfence,
    **tex2unichar.mathop,
    **tex2unichar.mathopen,
    **tex2unichar.mathord,
    **tex2unichar.mathrel,
    **dict.fromkeys([",", ";", ":", " ", "\\", "quad", "qquad"], " "),
    **{"!": "", "|": "‖", "R": "ℝ", "T": "T", "top": "T", "atantwo": "atan2", "dots": "…", "circ": "°"},
    **{"lVert": "‖", "rVert": "‖", "lvert": "|", "rvert": "|"},
}
_ACCENTS = {"hat": "\u0302", "tilde": "\u0303", "bar": "\u0304", "dot": "\u0307", "ddot": "\u0308"}
_STYLES = re.compile(
    r"math[a-z]+|text[a-z]*|[bB]igg?[lr]?|left|right|operatorname|boldsymbol|displaystyle|(over|under)[a-z]+"
)


def readable(tex: str) -> str:
    r"""The text of an inline formula. A matrix is left out.

    >>> readable(r"\(\tfrac12 m \dot\theta \le \frac{a+b}{\sqrt{c}}\)")
    '1/2 m θ̇ ≤ (a+b)/(√c)'
    """
    tex = tex.strip().removeprefix(r"\(").removesuffix(r"\)")
    tex = re.sub(r"\\begin\{.*\\end\{[\w*]+\}", "[…]", tex, flags=re.S)
    tokens = _TOKEN.findall(tex)[::-1]
    pieces = []
    while tokens:
        pieces.append(_take(tokens))
    text = re.sub(r"(?<=[(\[−/]) (?=[a-zA-Z]{2})", "", "".join(pieces)).strip()
    return unicodedata.normalize("NFC", text)


def _take(tokens: list[str]) -> str:
    """Remove one symbol or group, with its arguments, from the end of `tokens`, and return its text."""
    token = tokens.pop()
    if token == "{":
        pieces = []
        while tokens and tokens[-1] != "}":
            pieces.append(_take(tokens))
        del tokens[-1:]
        return "".join(pieces)
    if token in ("_", "^"):
        script = _argument(tokens)
        if script in ("°", "*"):
            return script
        return (SUBSCRIPT if token == "_" else SUPERSCRIPT) + script + END
    if token.startswith("\\"):
        return _command(token[1:], tokens)
    return {"-": "−", "~": " ", "}": ""}.get(token, token)


def _command(name: str, tokens: list[str]) -> str:
    if name in _ACCENTS:
        return _argument(tokens) + _ACCENTS[name]
    if name in ("frac", "tfrac", "dfrac"):
        numerator = _bracketed(_argument(tokens))
        denominator = _bracketed(_argument(tokens))
        return f"{numerator}/{denominator}"
    if name == "sqrt":
        return "√" + _bracketed(_argument(tokens))
    if _STYLES.fullmatch(name):
        return ""
    if name in _SYMBOLS:
        return _SYMBOLS[name]
    # What is left is written as it is spelt, such as sin or SO. Spaces part it from its neighbours.
    following = tokens[-1] if tokens else ""
    return f" {name} " if following.startswith("\\") or following.isalnum() else f" {name}"


def _argument(tokens: list[str]) -> str:
    text = ""
    while tokens and not text:  # A space, or a change of font, is not the argument.
        is_group = tokens[-1] == "{"
        text = _take(tokens).strip()
        if is_group:
            break
    return text


def _bracketed(text: str) -> str:
    return text if text.isalnum() else f"({text})"
