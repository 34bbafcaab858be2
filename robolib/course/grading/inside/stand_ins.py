"""What a student's own Jupyter or Colab offers and grading does not, made harmless."""

import ast
import builtins
import sys
from collections.abc import Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

import matplotlib


class _Colab(ModuleType):
    """Stands for all of ``google.colab``, so that mounting a drive or the like does nothing."""

    __path__: Sequence[str] = ()  # type: ignore[assignment]

    def __getattr__(self, name: str) -> "_Colab":
        if name.startswith("_"):
            raise AttributeError(name)
        return self

    def __call__(self, *arguments: object, **options: object) -> dict[str, bytes]:
        """The result is that of ``files.upload()`` when nothing was uploaded."""
        print("Colab's own functions are not run in grading.")
        return {}


class _ColabImporter(MetaPathFinder, Loader):
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        wanted = name == "google" or f"{name}.".startswith("google.colab.")
        return ModuleSpec(name, self, is_package=True) if wanted else None

    def create_module(self, spec: ModuleSpec) -> ModuleType | None:
        return None if spec.name == "google" else _Colab(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        """There is nothing to run."""


class WithoutPauses(ast.NodeTransformer):
    """Removes ``input("Press Enter")`` wherever its result is not used."""

    def visit_Expr(self, node: ast.Expr) -> ast.stmt:
        match node.value:
            case ast.Call(func=ast.Name("input")):
                return ast.copy_location(ast.Pass(), node)
        return node


def _do_nothing(*arguments: object, **options: object) -> None:
    """Takes the place of a function that needs a screen or a keyboard."""


def _no_keyboard(*arguments: object, **options: object) -> str:
    raise EOFError("nobody can type an input in grading")


def install() -> None:
    import getpass

    sys.meta_path.append(_ColabImporter())
    sys.breakpointhook = _do_nothing
    builtins.input = _no_keyboard
    getpass.getpass = _no_keyboard
    matplotlib.use("Agg")
    matplotlib.use = _do_nothing
