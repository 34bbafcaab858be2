"""A Python like the page's: NumPy and robolib alone, with no threads, processes or signal handlers.

Run as a script, it answers each line of JSON on standard input with one on standard output.
"""

import json
import signal
import sys
import time
import traceback

_AVAILABLE = {*sys.stdlib_module_names, "numpy", "robolib"}
_NOT_IN_A_PAGE = ("subprocess.", "os.fork", "os.posix_spawn", "os.system", "_thread.start_", "socket.")


class OnlyNumPy:
    """Hides every other package from one of Python's finders, as if it were not installed."""

    def __init__(self, finder):
        self._finder = finder

    def find_spec(self, name, path=None, target=None):
        package = name.partition(".")[0]
        if package not in _AVAILABLE and not package.startswith("_sysconfigdata"):
            return None
        if name.startswith("robolib.course"):  # The students' wheel leaves it out.
            return None
        return self._finder.find_spec(name, path, target)


def refuse(event, *arguments):
    if str(event).startswith(_NOT_IN_A_PAGE):
        raise RuntimeError(f"a page has no {event}")


def no_signals(*arguments):
    raise RuntimeError("a page has no signals")


def run(source):
    from robolib.viz import _sketch

    with _sketch.host_draws():
        exec(source, {"__name__": "__main__"})


def attempt(exercise, student, solution):
    """Show the numbers and check the solution, as the page does."""
    from robolib.page import entry

    arguments = {"exercise": exercise, "student": student}
    numbers = json.loads(entry.handle("numbers", json.dumps(arguments)))
    start = time.process_time()
    result = json.loads(entry.handle("check", json.dumps(arguments | {"answer": solution})))
    return {"numbers": numbers, "result": result, "seconds": time.process_time() - start}


def main():
    sys.meta_path[:] = [OnlyNumPy(finder) for finder in sys.meta_path]
    sys.addaudithook(refuse)
    signal.signal = signal.alarm = signal.setitimer = no_signals
    replies, sys.stdout = sys.stdout, sys.stderr
    for line in sys.stdin:
        name, arguments = json.loads(line)
        try:
            reply = {"value": {"run": run, "attempt": attempt}[name](**arguments)}
        except Exception:
            reply = {"error": traceback.format_exc()}
        print(json.dumps(reply), file=replies, flush=True)


if __name__ == "__main__":
    main()
