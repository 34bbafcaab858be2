"""A chapter's claims. Its ``assert`` statements stop the build, but only warn a reader who experiments."""

from __future__ import annotations

import ast
import json
import re
import textwrap

_MAGIC = re.compile(r"^([ \t]*)[%!].*", re.M)
_WARNING = "Warning: with these values, a claim of the book does not hold:"
_LINE_LENGTH = 88


def as_warnings(code: str) -> str:
    """`code` with an ``if`` that prints a warning in the place of each ``assert``."""
    lines = code.split("\n")
    for claim in reversed(_claims(code)):
        indent, comment = _around(claim, lines)
        if not _shares_its_line(claim, lines):
            lines[claim.lineno - 1 : claim.end_lineno] = _warning(claim, code, indent, comment)
    return "\n".join(lines)


def crowded(code: str) -> bool:
    """Whether an ``assert`` shares its line with another statement, so that no ``if`` can replace it."""
    return any(_shares_its_line(claim, code.split("\n")) for claim in _claims(code))


def _claims(code: str) -> list[ast.Assert]:
    for python in (code, _MAGIC.sub(r"\1pass", code)):
        try:
            tree = ast.parse(python)
        except SyntaxError:
            continue
        found = [node for node in ast.walk(tree) if isinstance(node, ast.Assert)]
        return sorted(found, key=lambda node: node.lineno)
    return []


def _around(claim: ast.Assert, lines: list[str]) -> tuple[str, str]:
    """The text before and after a statement on its lines. Python counts columns in bytes."""
    first, last = lines[claim.lineno - 1], lines[(claim.end_lineno or claim.lineno) - 1]
    return first.encode()[: claim.col_offset].decode(), last.encode()[claim.end_col_offset :].decode()


def _shares_its_line(claim: ast.Assert, lines: list[str]) -> bool:
    before, after = _around(claim, lines)
    return bool(before.strip() or after.partition("#")[0].strip(" ;"))


def _warning(claim: ast.Assert, code: str, indent: str, comment: str) -> list[str]:
    test = ast.get_source_segment(code, claim.test) or ""
    words = [json.dumps(_WARNING), repr(ast.unparse(claim.test))]
    if claim.msg is not None:
        words.append(ast.unparse(claim.msg))
    if not isinstance(claim.test, ast.Call | ast.Name | ast.Attribute) or "\n" in test:
        test = f"({test})"
    call = f"print({', '.join(words)})"
    if len(indent + call) + 4 > _LINE_LENGTH:
        call = "print(" + ",\n      ".join(words) + ")"
    return [f"{indent}if not {test}:{comment.lstrip(';')}", textwrap.indent(call, indent + "    ")]
