"""Running one cell's text as a notebook would, in a page that lacks most packages."""

import ast
import io
import tokenize
from typing import NoReturn

from robolib.page import cells_output, running
from robolib.viz._sketch import Sketch

WARNING = "Warning: with these values, a claim of the book does not hold:"
#: A chapter's first cell may import these for the few cells that use them.
_NOTEBOOK_PACKAGES = {"matplotlib": "Matplotlib", "scipy": "SciPy", "sympy": "SymPy", "numba": "Numba"}


class _Absent:
    """Stands for something that could not be imported, and fails only when it is used."""

    def __init__(self, package: str) -> None:
        self._package = package

    def __call__(self, *arguments: object, **options: object) -> NoReturn:
        raise ModuleNotFoundError(f"No module named {self._package!r}", name=self._package)

    def __getattr__(self, name: str) -> NoReturn:
        if name.startswith("_"):
            raise AttributeError(name)
        self()

    __getitem__ = __repr__ = __call__


class _AssertsWarn(ast.NodeTransformer):
    """Puts an ``if`` that prints a warning in the place of each ``assert``, on the same line."""

    def visit_Assert(self, claim: ast.Assert) -> ast.If:
        words: list[ast.expr] = [ast.Constant(WARNING), ast.Constant(ast.unparse(claim.test))]
        if claim.msg is not None:
            words.append(claim.msg)
        warn = ast.Expr(ast.Call(ast.Name("print", ast.Load()), words, []))
        check = ast.If(ast.UnaryOp(ast.Not(), claim.test), [warn], [])
        return ast.fix_missing_locations(ast.copy_location(check, claim))


def run(source: str, label: str, variables: dict[str, object]) -> object:
    """Run ``source`` as the file ``label``, and return the value that a notebook would show for it."""
    running.remember(source, label)
    statements: list[ast.stmt] = _AssertsWarn().visit(ast.parse(source, label)).body
    compile(ast.Module(statements, []), label, "exec")  # Nothing runs if any line is not Python.
    for statement in statements:
        if isinstance(statement, ast.Import | ast.ImportFrom):
            _import(statement, label, variables)
        elif statement is statements[-1] and isinstance(statement, ast.Expr):
            value = eval(compile(ast.Expression(statement.value), label, "eval"), variables)
            return None if _ends_with_semicolon(source) else value
        else:
            exec(compile(ast.Module([statement], []), label, "exec"), variables)
    return None


def missing_package(error: BaseException) -> str:
    """The name of the package for want of which a cell failed, if that is why it did."""
    if isinstance(error, AttributeError) and isinstance(error.obj, Sketch):
        return "Matplotlib"
    if isinstance(error, ModuleNotFoundError) and error.name:
        package = error.name.partition(".")[0]
        return _NOTEBOOK_PACKAGES.get(package, package)
    return ""


def _import(statement: ast.Import | ast.ImportFrom, label: str, variables: dict[str, object]) -> None:
    """Import one name at a time, so that a package that is absent spoils only its own names."""
    for alias in list(statement.names):
        name = alias.asname or alias.name.partition(".")[0]
        is_display = isinstance(statement, ast.ImportFrom) and statement.module == "IPython.display"
        if is_display and alias.name in cells_output.IPYTHON:
            variables[name] = cells_output.IPYTHON[alias.name]
            continue
        statement.names = [alias]
        try:
            exec(compile(ast.Module([statement], []), label, "exec"), variables)
        except ModuleNotFoundError as error:
            package = (error.name or "").partition(".")[0]
            if package not in _NOTEBOOK_PACKAGES or name == "*":
                raise
            variables[name] = _Absent(package)


def _ends_with_semicolon(source: str) -> bool:
    tokens = tokenize.generate_tokens(io.StringIO(source).readline)
    words = [token.string for token in tokens if token.string.strip() and token.type != tokenize.COMMENT]
    return words[-1:] == [";"]
