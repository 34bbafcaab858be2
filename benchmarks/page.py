"""Time Check in Chromium, beside starting bare Pyodide and importing NumPy. Needs npm and a network."""

import argparse
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from markdown_it import MarkdownIt
from playwright.sync_api import Browser, Page
from timing import hardware, table

from robolib.course import files
from robolib.course.authoring import assembly, catalogue
from robolib.course.authoring.bank import Bank
from robolib.course.authoring.master import Exercise
from robolib.course.site import extension, panel, runtime
from robolib.course.site.server import serving
from robolib.viz._widget import STATIC

sys.path.insert(0, str(Path(__file__).parents[1]))
from tools import chromium

STUDENT = "s001"
HEAD = '<!doctype html><html data-python="ready"><meta charset="utf-8"><link rel="icon" href="data:,">'
HEAD += '<link rel="stylesheet" href="_static/robolib/modules/widget.css">'

BARE_WORKER = """
import { loadPyodide } from "./pyodide/pyodide.mjs";
const archive = fetch("numpy.zip").then((response) => response.arrayBuffer());
const pyodide = await loadPyodide();
const extractDir = pyodide.runPython("__import__('site').getsitepackages()[0]");
pyodide.unpackArchive(await archive, "zip", { extractDir });
pyodide.runPython("import numpy");
postMessage("ready");
"""
TIME_BARE = """async () => {
  const start = performance.now();
  await new Promise((resolve, reject) => {
    Object.assign(new Worker("bare/worker.js", { type: "module" }), { onmessage: resolve, onerror: reject });
  });
  return (performance.now() - start) / 1000;
}"""
# From the click until the verdict and its picture are in the page.
TIME_CHECK = """async ([id, student, answer]) => {
  const { mountExercise } = await import("./_static/web/exercise.js");
  const root = document.querySelector(`[data-exercise="${id}"]`);
  await mountExercise(root, { student, answer });
  const start = performance.now();
  root.querySelector(".rx-main").click();
  await new Promise((resolve) => {
    const observer = new MutationObserver(() => root.hasAttribute("aria-busy") || resolve());
    observer.observe(root, { attributes: true });
    if (!root.hasAttribute("aria-busy")) resolve();
  });
  return [(performance.now() - start) / 1000, root.querySelector(".rx-status").textContent];
}"""


def exercises(every: int) -> list[Exercise]:
    """Those whose solutions a student could type: a few read numbers that the page keeps private."""
    ids = [row["id"] for row in catalogue.rows(Bank()) if row["in_page"]]
    chosen = [assembly.alone(Bank().load(each)).graded[0] for each in ids[::every]]
    return [item for item in chosen if "hw._drawn" not in item.answer]


def write_site(root: Path, items: list[Exercise]) -> None:
    shutil.copytree(extension._WEB, root / "_static/web")
    shutil.copytree(STATIC, root / "_static/robolib/modules")
    contents = {f"{runtime.FOLDER}/{name}": data for name, data in runtime.files().items()}
    body = ""
    for item in items:
        body += MarkdownIt().render(panel.markdown(item, "", student=STUDENT, up=""))
        contents |= panel.files(item)
    for name, data in contents.items():
        files.write(root / name, data)
    files.write(root / "index.html", HEAD + body)


def write_bare(root: Path) -> None:
    """Pyodide as npm has it, and NumPy's wheel without its tests."""
    with tempfile.TemporaryDirectory() as scratch:
        node_modules, wheel = runtime._download(Path(scratch))
        shutil.copytree(node_modules / "pyodide", root / "bare/pyodide")
        files.write(root / "bare/numpy.zip", runtime._without_tests(wheel))
    files.write(root / "bare/worker.js", BARE_WORKER)


def first_visit(browser: Browser, url: str) -> Page:
    """A page with empty caches."""
    page = browser.new_page()
    page.goto(url)
    return page


def time_check(page: Page, item: Exercise) -> float:
    seconds, status = page.evaluate(TIME_CHECK, [item.id, STUDENT, item.answer])
    if status != "All checks pass.":
        raise SystemExit(f"The solution of {item.id} gets: {status}")
    return seconds


def measure(browser: Browser, url: str, items: list[Exercise], rounds: int) -> None:
    bare, first = [], []
    for turn in range(rounds):
        with first_visit(browser, url) as page:
            bare.append(page.evaluate(TIME_BARE))
        with first_visit(browser, url) as page:
            first.append(time_check(page, items[turn * len(items) // rounds]))
    with first_visit(browser, url) as page:
        time_check(page, items[0])
        later = {item.id: time_check(page, item) for item in items[1:]}

    timings = {
        "Start bare Pyodide and import NumPy": bare,
        "First Check": first,
        f"Later Checks, of {len(later)} exercises": list(later.values()),
    }
    rows = [
        [name, *(f"{summary(seconds):.2f}" for summary in (statistics.median, min, max))]
        for name, seconds in timings.items()
    ]
    print(table(["Seconds", "Median", "Least", "Most"], rows))
    ratio = statistics.median(first) / statistics.median(bare)
    print(f"\nThe first Check takes {ratio:.2f} times as long as the bare start.")
    print(f"The slowest later Check is that of {max(later, key=later.__getitem__)}.")
    print(f"{hardware(['playwright'])} Chromium {browser.version}.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5, help="how many first visits of each kind")
    parser.add_argument("--every", type=int, default=4, help="time every n-th exercise of the bank")
    options = parser.parse_args()
    items = exercises(options.every)
    with tempfile.TemporaryDirectory() as folder:
        write_site(Path(folder), items)
        write_bare(Path(folder))
        with serving(Path(folder)) as url, chromium.launch() as browser:
            measure(browser, url, items, options.rounds)


if __name__ == "__main__":
    main()
