"""TeX as MathML, which browsers set with no script and no download.

latex2mathml does the translation. It escapes nothing and writes more of MathML than Chromium knows, so its
tree is written out here from a list of allowed elements, in MathML Core and the classes of ``maths.css``.
"""

import functools
import html
import re
import unicodedata
from xml.etree.ElementTree import Element

import yaml
from latex2mathml.converter import convert_to_element

from robolib.course import content, files
from robolib.errors import InputError

MAX_CHARACTERS = 10_000

#: Each environment, and the one that latex2mathml sets well in its place.
_ENVIRONMENTS = {
    **{name: name for name in ("matrix", "smallmatrix", "array", "cases")},
    **{f"{fence}matrix": f"{fence}matrix" for fence in "pbBvV"},
    **dict.fromkeys(("aligned", "align", "split", "eqnarray"), "align*"),
    **dict.fromkeys(("gathered", "gather", "multline", "equation"), "matrix"),
}
_TOKENS = {"mi", "mn", "mo", "mtext"}
_CONTAINERS = {"mrow", "mstyle", "msqrt", "mpadded", "mphantom", "mspace", "mtable", "mtr", "mtd"}
_ARGUMENT_COUNTS = {
    **dict.fromkeys(("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2),
    **dict.fromkeys(("msubsup", "munderover"), 3),
}
_ATTRIBUTES = {
    *("accent", "columnalign", "displaystyle", "form", "largeop", "linethickness", "lspace", "mathvariant"),
    *("maxsize", "minsize", "movablelimits", "rspace", "scriptlevel", "stretchy", "width", "class"),
}
#: How Unicode's names begin for each of MathML's alphabets.
_ALPHABETS = {"script": "SCRIPT", "double-struck": "DOUBLE-STRUCK", "sans-serif": "SANS-SERIF"} | {
    name: name.upper().replace("-", " ") for name in ("bold", "bold-italic", "fraktur", "monospace")
}
#: Phones have no font whose brackets stretch, so the style sheet draws those round a matrix.
_FENCES = {("[", "]"): "square", ("(", ")"): "round", ("|", "|"): "bars"}
_RELATIONS = set("=≈≤≥<>⇒⟹⟺")


def from_tex(tex: str, *, display: bool) -> str:
    """The HTML of one formula. Raises `InputError` if the TeX is faulty or uses an unknown command."""
    if len(tex) > MAX_CHARACTERS:
        raise InputError(f"a formula may have {MAX_CHARACTERS} characters at most")
    prepared = _prepared(tex)
    try:
        (row,) = convert_to_element(prepared, display="block" if display else "inline")
        _adapt(row)
        if display:
            return "".join(_displayed(line) for line in _lines(row))
        return "<wbr>".join(f"<math>{_written(piece)}</math>" for piece in _pieces(row))
    except Exception as error:  # latex2mathml's errors have no common base, and include StopIteration.
        raise InputError(f"this TeX cannot be set: {error!r}") from None


def _prepared(tex: str) -> str:
    """TeX in the forms that latex2mathml reads rightly. It would pass over the faults refused here."""
    unescaped = re.sub(r"\\[\\{}]", "", tex)
    if unescaped.count("{") != unescaped.count("}"):
        raise InputError("the braces do not match")
    if re.search(r"\\(newcommand|renewcommand|def|newenvironment)(?![a-zA-Z])", tex):
        raise InputError("definitions are not supported, since they can expand without end")

    def environment(match: re.Match[str]) -> str:
        if match[2] not in _ENVIRONMENTS:
            raise InputError(f"unknown environment {match[2]}")
        # The outer braces make a matrix and its brackets one base for a superscript.
        name = _ENVIRONMENTS[match[2]]
        return rf"{{\begin{{{name}}}" if match[1] == "begin" else rf"\end{{{name}}}}}"

    def command(match: re.Match[str]) -> str:
        return _book_macros().get(match[1], match[0])

    tex = re.sub(r"\\\\\[-?[\d.]+\s*[a-z]{2}\]", r"\\\\", tex)  # The space between rows, as in \\[4pt].
    # A first entry such as [ω] would be taken for an option of the environment.
    tex = re.sub(r"(\\begin\{\w+\})(?=\s*\[)", r"\1{}", tex)
    tex = re.sub(r"\\(begin|end)\s*\{(\w+)\*?\}", environment, tex)
    tex = re.sub(r"\\([a-zA-Z]+|.)", command, tex)
    # An operator's name is read as one only if it is all letters, which atan2 is not.
    tex = re.sub(r"\\operatorname\{\\mathrm(\{\w+\})\}", r"\\operatorname\1", tex)
    return re.sub(r"\\operatorname(\{[a-zA-Z]+\d+\})", r"\\mathrm\1", tex)


@functools.cache
def _book_macros() -> dict[str, str]:
    """The book's own commands that take no argument, such as ``\\SE``, each as one group or operator."""
    settings = yaml.safe_load(files.read_text(content.root() / "_config.yml"))
    macros = {}
    for name, tex in settings["sphinx"]["config"]["mathjax3_config"]["tex"]["macros"].items():
        if isinstance(tex, str):
            macros[name] = tex if tex.startswith(r"\operatorname") else f"{{{tex}}}"
    return macros


def _adapt(element: Element) -> None:
    """Rewrite a tree, in place, into what every browser sets alike."""
    for child in element:
        _adapt(child)
    element.attrib.pop("class", None)
    if element.tag in _TOKENS:
        _adapt_token(element)
    elif element.tag == "menclose":
        notation = element.get("notation", "")
        element.tag = "mrow"
        element.set("class", "struck" if "strike" in notation else "boxed")
    elif element.tag == "mtable":
        _adapt_table(element)
    elif element.tag == "mover" and len(element) == 2 and element[1].text in ("˙", "¨", "^", "~", "¯", "→"):
        element.set("accent", "true")
        if element[1].text == "^":
            element[1].text = "ˆ"
    elif element.tag == "mrow":
        _draw_fences(element)
    if element.tag in ("mrow", "mtd", "mstyle"):
        _space_operators(element)


def _adapt_token(token: Element) -> None:
    text = re.sub(r"&#x([0-9A-Fa-f]+);", lambda match: chr(int(match[1], 16)), token.text or "")
    if token.tag != "mtext" and re.match(r"\\[a-zA-Z]", text):
        raise InputError(f"unknown command {text}")
    if token.tag == "mtext":
        text = re.sub(r"\\([%&_#$])", r"\1", text)
    alphabet = _ALPHABETS.get(token.get("mathvariant", ""))
    if alphabet:
        text = "".join(_letter_in(alphabet, letter) for letter in text)
        del token.attrib["mathvariant"]
    if token.tag == "mo" and text in ("‖", "⟨", "⟩") and "stretchy" not in token.attrib:
        token.attrib.update(stretchy="false", lspace="0", rspace="0")
    if token.tag == "mo" and text in ("|", "/"):
        token.attrib.update(lspace="0", rspace="0")
    token.text = text


def _letter_in(alphabet: str, letter: str) -> str:
    """Chromium ignores ``mathvariant``, but Unicode has each alphabet's letters.

    >>> _letter_in("DOUBLE-STRUCK", "R"), _letter_in("BOLD", "v"), _letter_in("BOLD", "+")
    ('ℝ', '𝐯', '+')
    """
    name = re.sub(r"^(LATIN|GREEK) |LETTER ", "", unicodedata.name(letter, ""))
    older = alphabet.replace("FRAKTUR", "BLACK-LETTER")  # A few letters were in Unicode before the rest.
    for candidate in (f"MATHEMATICAL {alphabet} {name}", f"{older} {name}"):
        try:
            return unicodedata.lookup(candidate)
        except KeyError:
            continue
    return letter


def _adapt_table(table: Element) -> None:
    if table.get("columnspacing", "").startswith("0em"):
        table.set("class", "aligned")
    column_lines = table.get("columnlines", "").split()
    row_lines = table.get("rowlines", "").split()
    for row, row_line in zip(table[:-1], row_lines, strict=False):
        if row_line != "none":
            row.set("class", "ruled")
    for row in table:
        for cell, column_line in zip(row[:-1], column_lines, strict=False):
            if column_line != "none":
                cell.set("class", "ruled")


def _draw_fences(row: Element) -> None:
    """Leave the brackets of a row that is one matrix to the style sheet."""
    if len(row) != 3:
        return
    opening, inside, closing = row
    while inside.tag == "mrow" and len(inside) == 1 and "class" not in inside.attrib:
        inside = inside[0]
    fence = _FENCES.get((opening.text or "", closing.text or ""))
    if fence and inside.tag == "mtable":
        row[:] = [inside]
        row.set("class", f"fenced {fence}")


def _space_operators(row: Element) -> None:
    """TeX's spacing: a thin space beside a name such as sin, and none after the sign of a number."""
    children = list(row)
    previous: Element | None = None  # The last child that is more than a space.
    for before, child, after in zip([None, *children], children, [*children[1:], None], strict=False):
        base = child[0] if child.tag in ("msub", "msup") and len(child) else child
        if base.tag in ("mi", "mo") and re.fullmatch(r"[a-zA-Z]{2,}\d?", base.text or ""):
            base.tag = "mi"
            sides = []
            if before is not None and before.tag not in ("mo", "mspace"):
                sides.append("after-factor")
            if after is not None and after.tag != "mo":
                sides.append("before-argument")
            child.set("class", " ".join(sides))
        starts_a_term = previous is None or (previous.tag == "mo" and previous.text not in set(")]}|‖!′⟩"))
        if child.text in ("−", "+", "±") and starts_a_term and after is not None:
            child.set("form", "prefix")
        is_space = child.tag in ("mspace", "mtext") and not (child.text or "").strip()
        if not is_space:
            previous = child


def _lines(row: Element) -> list[Element]:
    """A displayed formula, cut at each ``\\\\``."""
    lines = [Element("mrow")]
    for child in row:
        if child.get("linebreak") == "newline":
            lines.append(Element("mrow"))
        else:
            lines[-1].append(child)
    return lines


def _displayed(line: Element) -> str:
    """A line with a matrix is often wider than a phone, so it may break after a relation."""
    pieces = [line] if line.find(".//mtable") is None else _pieces(line)
    formulas = " ".join(f'<math display="block">{_written(piece)}</math>' for piece in pieces)
    return f'<span class="line">{formulas}</span>'


def _pieces(row: Element) -> list[Element]:
    """A formula cut after each relation, since browsers break no line inside one."""
    pieces = [Element("mrow")]
    for child in row:
        pieces[-1].append(child)
        if child.text in _RELATIONS and child is not row[-1]:
            child.set("form", "infix")
            pieces.append(Element("mrow"))
    return pieces


def _written(element: Element) -> str:
    tag = element.tag
    if tag in _TOKENS and len(element):
        tag = "mrow"
    if tag not in _TOKENS | _CONTAINERS and len(element) != _ARGUMENT_COUNTS.get(tag):
        raise InputError(f"{tag} is unknown, or lacks an argument")
    attributes = "".join(
        f' {name}="{html.escape(value)}"'
        for name, value in element.attrib.items()
        if name in _ATTRIBUTES and value
    )
    inside = html.escape(element.text or "") + "".join(_written(child) for child in element)
    return f"<{tag}{attributes}>{inside}</{tag}>"
