"""Find the names that would stop a notebook's cell from being run a second time.

A cell's *inputs* are the global names that it reads before it has bound them, either in its own
statements or inside the functions that it uses. A second run gives the same result, whichever cells
ran in between, if each input is bound by just one cell and is never changed in place.
"""

import ast
import symtable

COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
CHANGING_METHODS = {"append", "extend", "insert", "pop", "remove", "sort", "update"}


def globals_read(node: ast.AST) -> set[str]:
    """Return the global names that are read in the scopes inside a function, class or comprehension."""
    tables = symtable.symtable(ast.unparse(node), "cell", "exec").get_children()
    found = set()
    while tables:
        table = tables.pop()
        found |= {s.get_name() for s in table.get_symbols() if s.is_global() and s.is_referenced()}
        tables += table.get_children()
    return found


class Notebook(ast.NodeVisitor):
    """Follows cells in the order in which Python evaluates them."""

    def __init__(self) -> None:
        self.inputs: list[set[str]] = []
        self.bound: list[set[str]] = []
        self.changed: list[set[str]] = []
        self.modules: set[str] = set()
        self.generators: set[str] = set()
        self.widget_inputs: set[str] = set()
        # For each name, the globals that using it may read: a function's own, or those of the
        # functions that went into its value.
        self.hidden: dict[str, set[str]] = {}
        self.in_statement: set[str] = set()
        self.local: set[str] = set()

    def add_cell(self, code: str) -> None:
        self.inputs.append(set())
        self.bound.append(set())
        self.changed.append(set())
        self.visit(ast.parse(code))

    def visit(self, node: ast.AST) -> None:
        if isinstance(node, ast.stmt):
            self.in_statement = set()
        super().visit(node)

    def needs(self, name: str) -> set[str]:
        """Return ``name`` and all the globals that using it may read."""
        waiting, seen = [name], set()
        while waiting:
            name = waiting.pop()
            if name not in seen:
                seen.add(name)
                waiting += self.hidden.get(name, ())
        return seen

    def read(self, name: str) -> None:
        self.inputs[-1] |= self.needs(name) - self.bound[-1]

    def change(self, node: ast.expr) -> None:
        while isinstance(node, ast.Subscript | ast.Attribute):
            node = node.value
        if isinstance(node, ast.Name) and node.id not in self.bound[-1] | self.local | self.modules:
            self.changed[-1].add(node.id)

    def bind(self, name: str, hidden: set[str]) -> None:
        self.bound[-1].add(name)
        self.hidden[name] = set(hidden)

    def visit_Name(self, node: ast.Name) -> None:
        if node.id in self.local:
            return
        if isinstance(node.ctx, ast.Load):
            self.read(node.id)
            self.in_statement |= self.hidden.get(node.id, set())
        else:
            self.bind(node.id, self.in_statement)

    def visit_Assign(self, node: ast.Assign) -> None:
        for part in node.value, *node.targets:
            self.visit(part)
        target = node.targets[0]
        pairs = [(target, node.value)]
        if isinstance(target, ast.Tuple) and isinstance(node.value, ast.Tuple):
            pairs = list(zip(target.elts, node.value.elts, strict=False))
        for name, value in pairs:
            if isinstance(value, ast.Call) and ast.unparse(value.func).endswith("default_rng"):
                self.generators.add(ast.unparse(name))

    def visit_Subscript(self, node: ast.Subscript | ast.Attribute) -> None:
        if not isinstance(node.ctx, ast.Load):
            self.change(node)
        self.generic_visit(node)

    visit_Attribute = visit_Subscript

    def visit_Call(self, node: ast.Call) -> None:
        if isinstance(node.func, ast.Attribute) and node.func.attr in CHANGING_METHODS:
            self.change(node.func)
        if ast.unparse(node.func) == "viz.interact":
            # The widget calls its function again whenever a control moves, long after its cell has run.
            self.widget_inputs |= self.needs(ast.unparse(node.args[0]))
        self.generic_visit(node)

    def visit_AugAssign(self, node: ast.AugAssign) -> None:
        if isinstance(node.target, ast.Name):
            self.read(node.target.id)
        self.visit(node.value)
        self.visit(node.target)

    def visit_NamedExpr(self, node: ast.NamedExpr) -> None:
        self.visit(node.value)
        self.visit(node.target)

    def visit_For(self, node: ast.For) -> None:
        for part in node.iter, node.target, *node.body, *node.orelse:
            self.visit(part)

    def visit_alias(self, node: ast.alias) -> None:
        name = node.asname or node.name.partition(".")[0]
        self.modules.add(name)
        self.bind(name, set())

    def visit_FunctionDef(self, node: ast.FunctionDef) -> None:
        for part in node.args, *node.decorator_list:
            self.visit(part)
        self.bind(node.name, globals_read(node))

    def visit_ClassDef(self, node: ast.ClassDef) -> None:
        self.bind(node.name, globals_read(node))

    def visit_Lambda(self, node: ast.Lambda) -> None:
        self.visit(node.args)
        for name in globals_read(node) - self.local:
            self.read(name)
            self.in_statement.add(name)

    def visit_comprehension_scope(self, node: ast.expr) -> None:
        assert isinstance(node, COMPREHENSIONS)
        outer = self.local
        for loop in node.generators:
            self.visit(loop.iter)
            self.local = self.local | {n.id for n in ast.walk(loop.target) if isinstance(n, ast.Name)}
            for condition in loop.ifs:
                self.visit(condition)
        for part in (node.key, node.value) if isinstance(node, ast.DictComp) else (node.elt,):
            self.visit(part)
        self.local = outer

    visit_ListComp = visit_SetComp = visit_DictComp = visit_GeneratorExp = visit_comprehension_scope


def faults(cells: dict[int, str]) -> list[str]:
    """Return a sentence for each unsafe name in ``cells``, which maps line numbers to code."""
    notebook = Notebook()
    for code in cells.values():
        notebook.add_cell(code)

    def lines(name: str, names_by_cell: list[set[str]]) -> list[int]:
        return [line for line, names in zip(cells, names_by_cell, strict=True) if name in names]

    found = []
    for name in sorted(notebook.widget_inputs.union(*notebook.inputs)):
        readers = lines(name, notebook.inputs)
        if len(binders := lines(name, notebook.bound)) > 1:
            found.append(f"{name} is bound at lines {binders}, and read at {readers or 'a widget'}")
        if changers := lines(name, notebook.changed):
            found.append(f"{name} is changed in place at lines {changers}")
        if name in notebook.generators and readers:
            found.append(f"{name} is a random generator from another cell, at lines {readers}")
    return found
