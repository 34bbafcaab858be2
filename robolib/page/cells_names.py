"""Which of a chapter's cells need which, from the global names that each one reads and binds."""

import ast
import functools
import symtable
from dataclasses import dataclass, field

_CHANGING_METHODS = {"append", "extend", "insert", "pop", "remove", "sort", "update", "clear", "fill", "add"}
#: Every cell reads this. A cell binds it if it has an effect that no name shows, such as ``import *``.
_SETTINGS = "<settings>"


@dataclass(frozen=True)
class Links:
    """The earlier cells that a cell reads from, the names it binds, and those it changes in place."""

    needs: tuple[int, ...]
    bound: frozenset[str]
    changed: frozenset[str]


@functools.lru_cache(maxsize=4)
def links(sources: tuple[str, ...], originals: tuple[str, ...]) -> list[Links]:
    """The links of each cell. An edit that is not Python has the original's, so that its error is met."""
    hidden: dict[str, set[str]] = {}
    binders: dict[str, int] = {}
    found = []
    for index, (source, original) in enumerate(zip(sources, originals, strict=True)):
        names = _Names(hidden)
        for text in (source, original):
            try:
                names.visit(ast.parse(text))
                break
            except (SyntaxError, ValueError, RecursionError):
                continue
        needs = {binders[name] for name in names.inputs | {_SETTINGS} if name in binders}
        changed = names.changed & names.inputs
        found.append(Links(tuple(sorted(needs)), frozenset(names.bound | changed), frozenset(changed)))
        binders |= dict.fromkeys(names.bound | changed, index)
    return found


def all_needed(chapter: list[Links], index: int) -> list[int]:
    """The cells that must run before cell ``index``, in order."""
    needed = set(chapter[index].needs)
    for earlier in reversed(range(index)):
        if earlier in needed:
            needed.update(chapter[earlier].needs)
    return sorted(needed)


def _globals_read(node: ast.AST) -> set[str]:
    """The global names that are read inside a function or a class."""
    tables = symtable.symtable(ast.unparse(node), "cell", "exec").get_children()
    found = set()
    while tables:
        table = tables.pop()
        found |= {
            each.get_name() for each in table.get_symbols() if each.is_global() and each.is_referenced()
        }
        tables += table.get_children()
    return found


@dataclass
class _Names(ast.NodeVisitor):
    """Follows one cell in the order in which Python evaluates it."""

    #: For each name, the globals that using it may read: a function's own, or those of the functions
    #: that went into its value. The cells of a chapter share this.
    hidden: dict[str, set[str]]
    inputs: set[str] = field(default_factory=set)
    bound: set[str] = field(default_factory=set)
    changed: set[str] = field(default_factory=set)
    in_statement: set[str] = field(default_factory=set)
    local: set[str] = field(default_factory=set)

    def visit(self, node: ast.AST) -> None:
        if isinstance(node, ast.stmt):
            self.in_statement = set()
        super().visit(node)

    def visit_each(self, *nodes: ast.AST | None) -> None:
        for node in nodes:
            if node is not None:
                self.visit(node)

    def read(self, name: str) -> None:
        waiting, seen = [name], set()
        while waiting:
            name = waiting.pop()
            if name not in seen:
                seen.add(name)
                waiting += self.hidden.get(name, ())
        self.inputs |= seen - self.bound

    def bind(self, name: str, hidden: set[str]) -> None:
        self.bound.add(name)
        self.hidden[name] = set(hidden)

    def change(self, node: ast.expr) -> None:
        while isinstance(node, ast.Subscript | ast.Attribute):
            node = node.value
        if isinstance(node, ast.Name) and node.id not in self.bound | self.local:
            self.changed.add(node.id)

    def visit_Name(self, node: ast.Name) -> None:
        if node.id in self.local:
            return
        if not isinstance(node.ctx, ast.Store):
            self.read(node.id)
            self.in_statement |= self.hidden.get(node.id, set())
        if not isinstance(node.ctx, ast.Load):
            self.bind(node.id, self.in_statement)

    def visit_Subscript(self, node: ast.Subscript | ast.Attribute) -> None:
        if not isinstance(node.ctx, ast.Load):
            self.change(node)
        self.generic_visit(node)

    visit_Attribute = visit_Subscript

    def visit_Call(self, node: ast.Call) -> None:
        if isinstance(node.func, ast.Attribute):
            is_numpy = ast.unparse(node.func).startswith(("np.", "numpy."))  # np.append changes nothing
            if node.func.attr in _CHANGING_METHODS and not is_numpy:
                self.change(node.func)
            if node.func.attr == "set_printoptions":
                self.bind(_SETTINGS, set())
        self.generic_visit(node)

    def visit_Assign(self, node: ast.Assign) -> None:
        self.visit_each(node.value, *node.targets)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> None:
        self.visit_each(node.annotation, node.value, node.target)

    def visit_AugAssign(self, node: ast.AugAssign) -> None:
        if isinstance(node.target, ast.Name):
            self.read(node.target.id)
            self.change(node.target)
        self.visit_each(node.value, node.target)

    def visit_NamedExpr(self, node: ast.NamedExpr) -> None:
        self.visit_each(node.value, node.target)

    def visit_For(self, node: ast.For) -> None:
        self.visit_each(node.iter, node.target, *node.body, *node.orelse)

    def visit_alias(self, node: ast.alias) -> None:
        name = node.asname or node.name.partition(".")[0]
        self.bind(_SETTINGS if name == "*" else name, set())

    def visit_FunctionDef(self, node: ast.FunctionDef) -> None:
        self.visit_each(node.args, node.returns, *node.decorator_list)
        self.bind(node.name, _globals_read(node))

    def visit_ClassDef(self, node: ast.ClassDef) -> None:
        self.visit_each(*node.bases, *node.keywords, *node.decorator_list)
        for name in _globals_read(node):
            self.read(name)
        self.bind(node.name, _globals_read(node))

    def visit_Lambda(self, node: ast.Lambda) -> None:
        self.visit(node.args)
        for name in _globals_read(node) - self.local:
            self.read(name)
            self.in_statement.add(name)

    def visit_ListComp(self, node: ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp) -> None:
        outer = self.local
        for loop in node.generators:
            self.visit(loop.iter)
            self.local = self.local | {
                name.id for name in ast.walk(loop.target) if isinstance(name, ast.Name)
            }
            self.visit_each(*loop.ifs)
        if isinstance(node, ast.DictComp):
            self.visit_each(node.key, node.value)
        else:
            self.visit(node.elt)
        self.local = outer

    visit_SetComp = visit_DictComp = visit_GeneratorExp = visit_ListComp
