"""A chapter's cells in the page: run one, after those of the cells it needs that are not current.

The variables that each cell bound are kept apart. A cell starts from those of the cells that it needs and
from nothing else, so its result does not depend on what the reader ran before it.
"""

import contextlib
import copy
import hashlib
import types
from dataclasses import dataclass
from typing import Any

import numpy as np

from robolib.page import cells_code, cells_names, cells_output, running
from robolib.viz import Widget

_FIGURE = "The figure that this cell draws."


@dataclass(frozen=True)
class _Run:
    """What a cell left. ``key`` stands for its text and for that of all the cells that it needs."""

    key: str
    bound: dict[str, object]
    variables: dict[str, object]
    print_options: dict[str, Any]
    widgets: dict[int, Widget]
    failed: bool


# A function keeps the dictionary in which it was defined, so all cells must run in the same one.
_variables: dict[str, object] = {}
_runs: dict[int, _Run] = {}


def run_cell(
    sources: list[str], originals: list[str], index: int, description: str = ""
) -> dict[str, object]:
    """Take one step towards running cell ``index``. The page asks again until that is the cell that ``ran``.

    ``sources`` are the chapter's cells with the reader's edits. In the reply, ``left`` counts the steps to
    come, and ``as_printed`` says that no edit bears on the cell that ran.
    """
    chapter = cells_names.links(tuple(sources), tuple(originals))
    keys = _keys(sources, chapter)
    waiting = [each for each in cells_names.all_needed(chapter, index) if not _is_current(each, keys[each])]
    step = waiting[0] if waiting else index
    needed = cells_names.all_needed(chapter, step)
    label = _label(step)

    start: dict[str, object] = {"__name__": "__main__", "display": cells_output.display}
    for each in needed:
        start |= _runs[each].bound
    start |= {name: _copy(start[name]) for name in chapter[step].changed if name in start}
    _restore(start)
    print_options = _runs[needed[-1]].print_options if needed else {}

    error, package = "", ""
    words = description if description and step == index else _FIGURE
    with cells_output.collected(words) as outputs, np.printoptions(**print_options):
        try:
            value = cells_code.run(sources[step], label, _variables)
            if value is not None:
                outputs.show(value)
        except BaseException as failure:  # SystemExit too
            error, package = _described(failure, label), cells_code.missing_package(failure)
        print_options = dict(np.get_printoptions())

    bound = {
        name: value
        for name, value in _variables.items()
        if name in chapter[step].bound or name not in start or start[name] is not value
    }
    _runs[step] = _Run(keys[step], bound, dict(_variables), print_options, outputs.widgets, bool(error))
    return {
        "ran": step,
        "left": len(waiting),
        "key": keys[step],
        "outputs": outputs.items,
        "error": error,
        "package": package,
        "as_printed": all(sources[each] == originals[each] for each in (*needed, step)),
    }


def widget_picture(index: int, key: str, place: int, indices: list[int]) -> dict[str, str]:
    """The ``data`` of one setting of the widget at ``place`` among a cell's outputs, or else an ``error``."""
    run = _runs.get(index)
    if run is None or run.key != key or place not in run.widgets:
        return {"error": "Python no longer has this widget. Run the cell again."}
    _restore(run.variables)
    with cells_output.collected(_FIGURE), np.printoptions(**run.print_options):
        try:
            return {"data": run.widgets[place]._data([indices])}
        except BaseException as failure:
            return {"error": _described(failure, _label(index))}


def forget() -> None:
    """Start again, as if no cell had run."""
    _runs.clear()
    _variables.clear()


def _label(index: int) -> str:
    return f"<cell {index + 1}>"


def _keys(sources: list[str], chapter: list[cells_names.Links]) -> list[str]:
    keys: list[str] = []
    for source, links in zip(sources, chapter, strict=True):
        ingredients = ascii([source, [keys[each] for each in links.needs]])
        keys.append(hashlib.sha256(ingredients.encode()).hexdigest())
    return keys


def _is_current(index: int, key: str) -> bool:
    return index in _runs and _runs[index].key == key and not _runs[index].failed


def _restore(variables: dict[str, object]) -> None:
    _variables.clear()
    _variables.update(variables)


def _copy(value: object) -> object:
    """A cell that changes a value in place gets its own copy, so that running it twice does not add up."""
    if not isinstance(value, types.ModuleType):
        with contextlib.suppress(Exception):
            return copy.deepcopy(value)
    return value


def _described(error: BaseException, label: str) -> str:
    words = running.described(error, label)
    if isinstance(error, AttributeError) and cells_code.missing_package(error):
        words += ". The page draws figures without Matplotlib; to use its methods, use the notebook."
    return words
