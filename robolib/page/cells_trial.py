"""Try a chapter's cells with only what a page has: NumPy, and no compiler.

The build runs this module in a process of its own: ``python -m robolib.page.cells_trial IN.json OUT.json``.
"""

import _thread
import json
import sys
import threading
import time
from pathlib import Path
from typing import Any

#: Plain Python is about three times slower in a browser, where a cell should end within about 20 seconds.
CPU_SECONDS = 6.0
_POLL_SECONDS = 0.1


class _OnlyNumPy:
    """An import hook that hides every installed package but NumPy and robolib."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        package = name.partition(".")[0]
        is_standard = package in sys.stdlib_module_names or package.startswith("_sysconfigdata")
        if not is_standard and package not in ("numpy", "robolib"):
            raise ModuleNotFoundError(f"No module named {package!r}", name=package)


def hide_other_packages() -> None:
    sys.meta_path.insert(0, _OnlyNumPy())


def obstacles(sources: list[str], cpu_seconds: float) -> list[dict[str, Any] | None]:
    """For each cell, None if it ran. Otherwise the ``cell`` that stood in its way, and its ``cause``.

    The cause is ``slow``, ``error``, or ``package`` with the name of the ``package``.
    """
    from robolib.page import cells_names

    chapter = cells_names.links(tuple(sources), tuple(sources))
    found: list[dict[str, Any] | None] = []
    for index, links in enumerate(chapter):
        inherited = next((found[each] for each in links.needs if found[each]), None)
        found.append(inherited or _try(sources, index, cpu_seconds))
    return found


def _try(sources: list[str], index: int, cpu_seconds: float) -> dict[str, Any] | None:
    from robolib.page import cells
    from robolib.viz import _sketch

    deadline = time.process_time() + cpu_seconds
    ended = threading.Event()

    def interrupt_when_late() -> None:
        while not ended.wait(_POLL_SECONDS):
            if time.process_time() > deadline:
                _thread.interrupt_main()
                return

    watcher = threading.Thread(target=interrupt_when_late, daemon=True)
    try:
        with _sketch.host_draws():
            watcher.start()
            reply = cells.run_cell(sources, sources, index)
        ended.set()
        watcher.join()
    except KeyboardInterrupt:
        if time.process_time() <= deadline:
            raise
    if time.process_time() > deadline:
        return {"cell": index, "cause": "slow"}
    if reply["package"]:
        return {"cell": index, "cause": "package", "package": reply["package"]}
    return {"cell": index, "cause": "error", "error": reply["error"]} if reply["error"] else None


def _main(request: Path, reply: Path) -> None:
    import signal

    signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job inherits "ignore".
    hide_other_packages()
    asked = json.loads(request.read_text("utf-8"))
    found = obstacles(asked["sources"], asked["cpu_seconds"])
    imported = sorted({name.split(".")[1] for name in sys.modules if name.startswith("robolib.")})
    reply.write_text(json.dumps({"obstacles": found, "imported": imported}), "utf-8")


if __name__ == "__main__":
    _main(Path(sys.argv[1]), Path(sys.argv[2]))
