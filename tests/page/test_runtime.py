"""Python's worker and the editor in a bare page, on a host that sends wrong types and forbids caching."""

import collections
import hashlib
import json
import shutil
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from robolib.course import files
from robolib.course.site import extension, runtime

pytestmark = pytest.mark.browser

PAGE = """<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
<meta name="viewport" content="width=device-width"><link rel="stylesheet" href="_static/web/editor.css">
<button>Before</button><div id="editor"></div><button>After</button>
<script type="module">
import { callPython, pythonGeneration, Stopped } from "./_static/web/python.js";
const exercise = {
  assignment: "a", name: "e", seed: "", points: 1, seconds: 1, setup: "", stub: "", helpers: "",
  source: "", modules: null, allow: null, forbid: [], files: {}, renamed: {},
};
window.generation = pythonGeneration;
window.begin = (answer, seconds = 100) => {
  const stop = new AbortController();
  const said = [];
  const options = { seconds, signal: stop.signal, onStatus: (text) => said.push(text) };
  const done = callPython("check", { exercise, student: "s", answer }, options).then(
    (reply) => reply.output.trim() + reply.error,
    (error) => (error instanceof Stopped ? "Stopped: " : "Failed: ") + error.message,
  );
  return { stop: () => stop.abort(), said, done };
};
</script>"""


class CarelessHost(SimpleHTTPRequestHandler):
    """``server.instead`` gives, by a file's name, the status and body to send in its place."""

    def do_GET(self):
        name = self.path.rpartition("/")[2]
        self.server.asked[name] += 1
        if name not in self.server.instead:
            return super().do_GET()
        status, body = self.server.instead[name]
        self.send_response(status)
        self.end_headers()
        self.wfile.write(body)

    def guess_type(self, path):
        return "text/plain" if path.endswith((".mjs", ".wasm", ".json")) else super().guess_type(path)

    def end_headers(self):
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, *arguments):
        pass


@contextmanager
def hosting(root):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(CarelessHost, directory=root)) as server:
        server.asked, server.instead = collections.Counter(), {}
        server.handle_error = lambda *arguments: None  # A download was stopped.
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        yield server
        server.shutdown()


def publish(folder, python):
    shutil.copytree(extension._WEB, folder / "_static/web", dirs_exist_ok=True)
    files.write(folder / "index.html", PAGE)
    for name, data in python.items():
        files.write(folder / runtime.FOLDER / name, data)


def small_runtime(**contents):
    """A runtime of any files, for the tests that only download."""
    digests = {name: hashlib.sha256(data).hexdigest() for name, data in contents.items()}
    entries = {
        name: {"path": f"{digest}/{name}", "size": len(contents[name]), "sha256": digest}
        for name, digest in digests.items()
    }
    found = {entries[name]["path"]: data for name, data in contents.items()}
    return {**found, "manifest.json": json.dumps({"format": 2, "files": entries})}


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    root = tmp_path_factory.mktemp("host")
    publish(root / "my-course", runtime.files())
    with hosting(root) as server:
        url = f"http://127.0.0.1:{server.server_port}"
        yield SimpleNamespace(root=root, url=url, asked=server.asked, instead=server.instead)


@pytest.fixture(scope="module")
def python(browser, host):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{host.url}/my-course/")
        yield page


def run(page, code, seconds=100):
    return page.evaluate("([code, seconds]) => begin(code, seconds).done", [code, seconds])


def downloaded(page, url):
    page.goto(url)
    return page.evaluate(
        """async () => {
          const { pythonFiles } = await import("./_static/web/python-files.js");
          try {
            const found = await pythonFiles(() => {}, new AbortController().signal);
            return (await Promise.all(Object.values(found).map((file) => file.text()))).join();
          } catch (error) { return error.message; }
        }"""
    )


def test_a_failed_or_stopped_download_is_tried_again_and_shows_its_progress(python, host):
    host.instead["manifest.json"] = (503, b"")
    assert run(python, "1") == "Failed: Python could not be downloaded. Check your connection, and try again."
    host.instead.clear()
    alone, first, second, said = python.evaluate(
        """async () => {
          const alone = begin("print(0)");
          alone.stop();
          const [first, second] = [begin("print(1)"), begin("print(2)")];
          while (!first.said.at(-1).includes("MB")) await new Promise((resolve) => setTimeout(resolve));
          first.stop();
          return [await alone.done, await first.done, await second.done, second.said];
        }"""
    )
    assert alone == first == "Stopped: You stopped your code."
    assert second == "2"
    total = said[1].split()[-2]
    assert said[1] == f"Loading Python: 0 of {total} MB"
    assert said[-3:] == [f"Loading Python: {total} of {total} MB", "Starting Python…", "Running…"]
    assert len(said) > 10


def test_stopping_a_queued_or_finished_call_stops_no_other(python):
    found = python.evaluate(
        """async () => {
          const finished = begin("print(0)");
          await finished.done;
          const before = generation();
          const calls = [begin("print(1)"), begin("print(2)"), begin("print(3)")];
          finished.stop();
          calls[1].stop();
          return [await Promise.all(calls.map((call) => call.done)), generation() - before];
        }"""
    )
    assert found == [["1", "Stopped: You stopped your code.", "3"], 0]


def test_input_recursion_and_huge_arrays_are_errors_on_the_students_line(python):
    assert run(python, "x = input('x?')").startswith(
        "Line 1: x = input('x?')\nRuntimeError: input() does not"
    )
    assert "RecursionError" in run(python, "def f(): f()\nf()")
    assert "MemoryError" in run(python, "x = [0] * 2**29")


def test_after_a_crash_the_next_call_starts_afresh_with_no_download(python, host):
    run(python, "import sys; sys.left_over = 1")
    before = python.evaluate("generation()")
    found = python.evaluate(
        """() => Promise.all([
          begin("import os; os._exit(3)").done,
          begin("import sys; print(hasattr(sys, 'left_over'))").done,
        ])"""
    )
    assert found == ["Failed: Your code ended Python. It will start afresh when you try again.", "False"]
    assert python.evaluate("generation()") == before + 1
    assert host.asked["pyodide.asm.wasm"] == host.asked["numpy.zip"] == 1


@pytest.mark.full
@pytest.mark.parametrize(
    ("code", "seconds", "words"),
    [
        ("while True: pass", 2, "stopped after 2 seconds"),
        ("import os; os.abort()", 100, "stopped unexpectedly"),
        (
            "import sys; sys.setrecursionlimit(10**6)\nclass A:\n def __repr__(s): return repr(s)\nrepr(A())",
            100,
            "too deeply",
        ),
        ("x = []\nwhile True: x.append(bytes(10**9))", 100, "MemoryError"),
    ],
)
def test_python_works_again_after_any_end(python, code, seconds, words):
    assert words in run(python, code, seconds)
    assert run(python, "print(6 * 7)") == "42"


def test_a_browser_that_cannot_compile_python_says_so(page, host):
    real = runtime.fetched()
    publish(host.root / "broken", small_runtime(**real | {"pyodide.asm.wasm": b"too new"}))
    page.goto(f"{host.url}/broken/")
    assert run(page, "1").startswith("Failed: Python could not start in this browser.")


def test_files_are_fetched_once_and_each_site_follows_its_own_updates(page, host):
    publish(host.root / "one", small_runtime(core=b"core", library=b"old"))
    publish(host.root / "two", small_runtime(other=b"other"))
    for _ in range(2):
        assert downloaded(page, f"{host.url}/one/") == "core,old"
        assert downloaded(page, f"{host.url}/two/") == "other"
    publish(host.root / "one", small_runtime(core=b"core", library=b"new"))
    assert downloaded(page, f"{host.url}/one/") == "core,new"
    assert downloaded(page, f"{host.url}/two/") == "other"
    assert [host.asked[name] for name in ("core", "library", "other")] == [1, 2, 1]
    kept = page.evaluate("caches.open('robolib-python:/one/_static/python/').then((cache) => cache.keys())")
    assert len(kept) == 2


@pytest.mark.parametrize("answer", [(404, b""), (200, b"<html>Log in"), (200, b"goo"), (200, b"evil")])
def test_a_wrong_file_is_neither_used_nor_kept(page, host, answer):
    publish(host.root / "three", small_runtime(part=b"good"))
    host.instead["part"] = answer
    assert "could not be downloaded" in downloaded(page, f"{host.url}/three/")
    host.instead.clear()
    assert downloaded(page, f"{host.url}/three/") == "good"


def test_a_browser_with_no_cache_api_downloads_once_too(page, serve, tmp_path):
    publish(tmp_path, small_runtime(part=b"good"))
    page.add_init_script("delete window.caches")
    url = serve(tmp_path)
    assert downloaded(page, url) == "good"
    next(tmp_path.rglob("part")).unlink()
    assert downloaded(page, url) == "good"


def open_editor(page, host, text):
    page.goto(f"{host.url}/my-course/")
    page.evaluate(
        """async (text) => {
          const { openEditor } = await import("./_static/web/editor.js");
          const options = { text, label: "Code", onChange() {}, onRun: () => (window.ran = true) };
          window.code = await openEditor(document.getElementById("editor"), options);
        }""",
        text,
    )


def test_the_editor_does_not_trap_the_keyboard(page, host):
    open_editor(page, host, "")
    after = page.get_by_role("button", name="After")
    page.get_by_role("button", name="Before").focus()
    page.keyboard.press("Tab")
    expect(page.get_by_text("press Esc and then Tab")).to_be_visible()
    page.keyboard.press("Tab")
    expect(after).to_be_focused()
    for key in ("Shift+Tab", "x", "Tab", "Shift+Enter", "Escape", "Tab"):
        page.keyboard.press(key)
    expect(after).to_be_focused()
    assert page.evaluate("[code.getText(), window.ran]") == ["    x", True]


def luminance(colour):
    """WCAG 2's relative luminance of "rgb(r, g, b)"."""
    channels = [int(value) / 255 for value in colour[4:-1].split(",")]
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_editor_is_readable_on_a_phone(new_page, host, theme):
    page = new_page(viewport={"width": 390, "height": 700})
    open_editor(
        page, host, f"@cache\ndef f(x=None):  # note\n    return 'a', f'{{x}}', 1.5, True{' + x' * 40}"
    )
    page.evaluate("(theme) => (document.documentElement.dataset.theme = theme)", theme)
    style = "(nodes, name) => nodes.map((node) => getComputedStyle(node)[name])"
    (background,) = page.locator(".cm-editor").evaluate_all(style, "backgroundColor")
    colours = set(page.locator(".cm-line, .cm-line span, .cm-gutterElement").evaluate_all(style, "color"))
    assert len(colours) >= 6
    for colour in colours:
        darker, lighter = sorted([luminance(colour), luminance(background)])
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5, colour
    assert page.locator(".cm-content").evaluate_all(style, "fontSize") == ["16px"]
    assert page.evaluate("document.documentElement.scrollWidth") == 390
