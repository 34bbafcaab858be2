"""One cell of imports for an assignment, merged from those of its exercises."""

import ast
from collections.abc import Mapping

from robolib.course.authoring.renaming import bound_names
from robolib.errors import InputError


def merged(setups: Mapping[str, str]) -> str:
    """``setups`` is by exercise. The imports come first, sorted, and then any other statement once.

    >>> print(merged({"a": "from robolib.geometry import so3", "b": "from robolib.geometry import se3"}))
    from robolib.geometry import se3, so3
    """
    plain: set[str] = set()
    from_module: dict[str, set[str]] = {}
    others: dict[str, str] = {}
    meanings: dict[str, tuple[str, str]] = {}

    def claim(name: str, meaning: str, owner: str) -> None:
        first_meaning, first_owner = meanings.setdefault(name, (meaning, owner))
        if meaning != first_meaning and owner != first_owner:
            raise InputError(
                f"the setup cells of {first_owner} and {owner} give `{name}` different meanings; "
                "rename it in one of them"
            )

    for owner, setup in setups.items():
        lines = setup.split("\n")
        for statement in ast.parse(setup).body:
            if isinstance(statement, ast.Import):
                for alias in statement.names:
                    plain.add(f"import {ast.unparse(alias)}")
                    package = alias.name.partition(".")[0]
                    claim(alias.asname or package, alias.name if alias.asname else package, owner)
            elif isinstance(statement, ast.ImportFrom):
                for alias in statement.names:
                    from_module.setdefault(statement.module or "", set()).add(ast.unparse(alias))
                    claim(alias.asname or alias.name, f"{statement.module}.{alias.name}", owner)
            else:
                others.setdefault(ast.dump(statement), _with_comments(statement, lines))
                for name in bound_names(statement):
                    claim(name, ast.dump(statement), owner)
    imports = sorted(plain)
    imports += [f"from {name} import {', '.join(sorted(from_module[name]))}" for name in sorted(from_module)]
    own = [line for line in imports if line.split()[1].startswith("robolib")]
    foreign = [line for line in imports if line not in own]
    return "\n\n".join("\n".join(group) for group in (foreign, own, list(others.values())) if group)


def defines_values(setup: str) -> bool:
    """Whether a setup cell holds more than imports."""
    return any(not isinstance(each, ast.Import | ast.ImportFrom) for each in ast.parse(setup).body)


def _with_comments(statement: ast.stmt, lines: list[str]) -> str:
    first = min(each.lineno for each in (statement, *getattr(statement, "decorator_list", ())))
    while first > 1 and lines[first - 2].startswith("#"):
        first -= 1
    return "\n".join(lines[first - 1 : statement.end_lineno])
