"""One of our HTML pages as a notebook, for Canvas, which hands it back under the name of the student's own.

Jupyter strips styles and MathML from a notebook that it does not trust, so the body goes into a Markdown cell
with its formulas as TeX.
"""

import json
import re
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

_TEMPLATES = {
    "mfrac": r"\frac{%s}{%s}",
    "mroot": r"{%s}^{1/%s}",
    "msub": r"{%s}_{%s}",
    "msup": r"{%s}^{%s}",
    "msubsup": r"{%s}_{%s}^{%s}",
    "munder": r"\mathop{%s}\limits_{%s}",
    "mover": r"\mathop{%s}\limits^{%s}",
    "munderover": r"\mathop{%s}\limits_{%s}^{%s}",
}
_ACCENTS = {"˙": "dot", "¨": "ddot", "ˆ": "hat", "^": "hat", "~": "tilde", "¯": "bar", "→": "vec"}
_FENCES = {"fenced square": "[]", "fenced round": "()", "fenced bars": "||"}


def from_page(page: str, kind: str) -> str:
    """The JSON of a notebook that shows the page and holds no code."""
    body = page.partition("<body>")[2].rpartition("</body>")[0] or page
    body = re.sub(r"<math\b.*?</math>", _formula, body, flags=re.S).replace("$<wbr>$", " ")
    # A blank line would end Markdown's block of HTML.
    body = re.sub(r"<pre\b.*?</pre>", lambda match: match[0].replace("\n", "&#10;"), body, flags=re.S)
    body = re.sub(r"\s*\n\s*", " ", body)
    sources = {
        "notice": f"*Your {kind}. Canvas names this file after your own, so take care not to replace that.*",
        "page": f"<div>{body}</div>",
    }
    cells = [
        {"cell_type": "markdown", "id": name, "metadata": {}, "source": source}
        for name, source in sources.items()
    ]
    metadata = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
    return json.dumps({"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}, indent=1)


def _formula(match: re.Match[str]) -> str:
    math = fromstring(match[0])
    tex = _tex(math).strip() or r"\,"
    return f"$${tex}$$" if math.get("display") == "block" else f"${tex}$"


def _tex(element: Element) -> str:
    parts = [_tex(child) for child in element]
    if element.tag == "mover" and element[1].text in _ACCENTS:
        return rf"\{_ACCENTS[element[1].text]}{{{parts[0]}}}"
    if element.tag in _TEMPLATES:
        return _TEMPLATES[element.tag] % tuple(parts)
    if element.tag == "mtable":
        return r"\begin{matrix}" + r" \\ {}".join(parts) + r"\end{matrix}"
    if element.tag == "mtr":
        return " & ".join(parts)
    inside = _token(element) + " ".join(parts)
    if element.tag == "msqrt":
        return rf"\sqrt{{{inside}}}"
    if element.tag == "mphantom":
        return rf"\phantom{{{inside}}}"
    if fence := _FENCES.get(element.get("class", "")):
        return rf"\left{fence[0]} {inside} \right{fence[1]}"
    return inside


def _token(element: Element) -> str:
    """The text of a name, number or sign, with nothing left in it that TeX or HTML would act on."""
    if element.tag == "mspace":
        return r"\;"
    pieces = []
    for piece in re.findall(r"[\\{}$&#%_^~<>`]|[^\\{}$&#%_^~<>`]+", element.text or ""):
        if piece in set("\\{}$&#%_^~<>`"):
            pieces.append(rf"\unicode{{{ord(piece)}}}")
        elif element.tag == "mtext":
            pieces.append(rf"\text{{{piece}}}")
        elif piece.isalpha() and len(piece) > 1:
            pieces.append(rf"\operatorname{{{piece}}}")
        else:
            pieces.append(piece)
    return "".join(pieces)
