"""Giving an exercise other names, so that it can share a notebook with one that uses the same."""

import ast
import re
from collections.abc import Iterable, Iterator, Mapping

_Scope = ast.FunctionDef | ast.Lambda
_CODE_IN_TEXT = re.compile(r"^```.*?^```|`[^`]+`", re.DOTALL | re.MULTILINE)


def in_text(markdown: str, renamed: Mapping[str, str]) -> str:
    """Rename within the code that a text quotes. The same word in a sentence stays.

    >>> in_text("The boom is `boom.length` long.", {"boom": "boom_05"})
    'The boom is `boom_05.length` long.'
    """
    if not renamed:
        return markdown
    names = "|".join(re.escape(name) for name in sorted(renamed, key=len, reverse=True))
    whole_name = re.compile(rf"(?<![\w.])({names})\b")

    def rename(quoted: re.Match[str]) -> str:
        return whole_name.sub(lambda name: renamed[name[1]], quoted[0])

    return _CODE_IN_TEXT.sub(rename, markdown)


def in_code(source: str, renamed: Mapping[str, str]) -> str:
    """Rename global variables and files. Attributes, keywords and a function's own variables stay.

    >>> print(in_code("def f(q): return q + arm.q\\nq = f(q=1)", {"q": "q_04"}))
    def f(q): return q + arm.q
    q_04 = f(q=1)
    """
    if not renamed:
        return source
    lines = [line.encode() for line in source.split("\n")]
    places = sorted(set(_places(ast.parse(source), set(renamed), lines)), reverse=True)
    for row, column, name in places:
        line = lines[row - 1]
        if line[column:].startswith(name.encode()):
            lines[row - 1] = line[:column] + renamed[name].encode() + line[column + len(name) :]
    source = b"\n".join(lines).decode()
    for old, new in renamed.items():
        if old.isidentifier():
            source = _in_docstrings(source, old, new)
        else:
            source = re.sub(rf"""(["']){re.escape(old)}\1""", repr(new).replace("\\", r"\\"), source)
    return source


def bound_names(code: ast.AST) -> list[str]:
    """The global names to which some code gives a value."""
    return list(dict.fromkeys(_bound_in([code])))


def _in_docstrings(source: str, old: str, new: str) -> str:
    """A stub's docstring may quote the given numbers, as in ``boom.length``."""
    quoted = re.compile(rf"(?<![\w.]){old}(?=\.\w)")
    return re.sub(r'""".*?"""', lambda docstring: quoted.sub(new, docstring[0]), source, flags=re.DOTALL)


def _places(node: ast.AST, names: set[str], lines: list[bytes]) -> Iterator[tuple[int, int, str]]:
    """The row, the column in bytes and the name, wherever one of ``names`` means the global variable."""
    if isinstance(node, ast.Name) and node.id in names:
        yield node.lineno, node.col_offset, node.id
    if isinstance(node, ast.FunctionDef) and node.name in names:
        yield node.lineno, lines[node.lineno - 1].index(node.name.encode(), node.col_offset + 4), node.name
    if isinstance(node, _Scope):
        yield from _places(node.args, names, lines)
        body = node.body if isinstance(node.body, list) else [node.body]
        own = {each.arg for each in ast.walk(node.args) if isinstance(each, ast.arg)} | set(_bound_in(body))
        for statement in body:
            yield from _places(statement, names - own, lines)
    else:
        for child in ast.iter_child_nodes(node):
            yield from _places(child, names, lines)


def _bound_in(nodes: Iterable[ast.AST]) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.alias):
            yield node.asname or node.name.partition(".")[0]
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            yield node.id
        elif not isinstance(node, ast.Lambda | ast.comprehension):
            yield from _bound_in(ast.iter_child_nodes(node))
