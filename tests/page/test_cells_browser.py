"""Editing and running a small chapter's cells, with real Pyodide and under a sub-path."""

import json
import shutil

import pytest
from playwright.sync_api import expect

from robolib.course.site import execute, source
from robolib.course.site.build import build
from robolib.course.site.edition import Edition
from robolib.course.site.server import serving
from tests.book.built import ROOT
from tests.page.test_cells_book import CHAPTERS
from tools import chromium

pytestmark = pytest.mark.browser
NAME = "05-reach"
CELLS = [
    ":tags: [remove-cell]\nimport sympy\nfrom robolib import viz",
    "length = 2",
    'assert length == 2\nprint("</script><b>reach</b>", 3 * length)',
    """---
caption: One link.
alt: A straight line.
---
scene = viz.Scene2D()
scene.line([[0, 0], [length, 1]])
viz.figure(scene)""",
    """def show(k):
    return viz.Text(f"reach {k * length:g}")
viz.interact(show, description="The reach.", k=viz.Slider("k", 1, 3, step=1, value=1))""",
    "print(sympy.sqrt(8))",
]
SETUP, LENGTH, REACH, FIGURE, WIDGET, SYMBOLIC = range(6)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    root = tmp_path_factory.mktemp("cells")
    shutil.copytree(ROOT / "book" / "_static", root / "book" / "_static")
    for name in ("_config.yml", "_toc.yml"):
        shutil.copy(ROOT / name, root)
    text = "# Reach\n\nA link of length $l$.\n\n"
    text += "".join(f"```{{code-cell}} ipython3\n{code}\n```\n\n" for code in CELLS)
    (root / "book" / f"{NAME}.md").write_text(text)
    build(Edition(root, "A small book"), root / "served" / "my-course", root / "work", only=NAME)
    return root / "served"


@pytest.fixture(scope="module")
def address(folder):
    with serving(folder) as url:
        yield f"{url}/my-course/book/{NAME}.html"


@pytest.fixture(scope="module")
def opened(browser, address):
    """One page for all the tests that need Python, which is slow to start."""
    with browser.new_context() as context:
        page = context.new_page()
        problems = chromium.watch(page)
        page.goto(address)
        yield page
        assert problems == []


def cell(page, index):
    return page.locator(f'[data-cell="{index}"]')


def press(root, name):
    root.locator(".rc-bar").get_by_role("button", name=name, exact=True).click()


def write(root, text):
    expect(root.locator(".rc-status")).to_be_attached()
    if not root.get_by_role("textbox").count():
        press(root, "Edit")
    root.get_by_role("textbox").press("ControlOrMeta+a")
    root.page.keyboard.insert_text(text)


def run(root):
    press(root, "Run")
    expect(root).to_have_attribute("aria-busy", "false", timeout=120_000)
    return root.locator(".rc-output").inner_text()


def test_an_edit_reaches_the_text_figure_and_widget_that_depend_on_it(opened):
    length, reach, figure, widget = (cell(opened, index) for index in (LENGTH, REACH, FIGURE, WIDGET))
    write(length, "length = 5")
    assert run(reach).splitlines() == [
        "Warning: with these values, a claim of the book does not hold: length == 2",
        "</script><b>reach</b> 15",
    ]
    expect(reach.get_by_text("</b> 6")).to_be_hidden()

    expect(figure.get_by_role("button", name="Run")).to_be_hidden()
    figure.locator("summary").click()
    run(figure)
    expect(figure.locator(".rc-output svg[role=img]")).to_be_visible()
    expect(figure.locator("img")).to_be_hidden()
    expect(figure.locator("figcaption")).to_be_visible()

    assert "reach 5" in run(widget)
    widget.get_by_role("slider").press("End")
    expect(widget.locator(".rc-output")).to_contain_text("reach 15", timeout=30_000)

    for root in (length, reach, figure):
        press(root, "Reset")
    expect(length.locator(".highlight")).to_be_visible()
    expect(reach.get_by_text("</b> 6")).to_be_visible()
    expect(figure.locator("img")).to_be_visible()
    assert run(reach).strip() == "</script><b>reach</b> 6"


def test_maths_is_set_and_markup_stays_text(opened):
    reach = cell(opened, REACH)
    write(reach, 'from IPython.display import Markdown\nMarkdown("**So** <i>far</i> $x^2$")')
    assert run(reach).startswith("So <i>far</i>")
    expect(reach.locator(".rc-output mjx-container")).to_be_visible()
    press(reach, "Reset")


def test_an_error_leads_to_its_cell_and_an_endless_loop_can_be_stopped(opened):
    length, reach = cell(opened, LENGTH), cell(opened, REACH)
    write(length, "length = 2\nlength / 0")
    assert "In an earlier cell:\nLine 2: length / 0\nZeroDivisionError" in run(reach)
    reach.get_by_role("button", name="Go to that cell").click()
    expect(length.get_by_role("button", name="Run")).to_be_focused()

    write(length, "while True: pass")
    opened.keyboard.press("Shift+Enter")
    expect(length.locator(".rc-status")).to_contain_text("Running")
    press(length, "Stop")
    expect(length.locator(".rc-status")).to_contain_text("stopped")
    press(length, "Reset")
    assert run(reach).strip().endswith(" 6")


def test_edits_survive_a_reload_two_tabs_and_a_reset(page, address):
    page.goto(address)
    other = page.context.new_page()
    other.goto(address)
    write(cell(page, LENGTH), "length = 7")
    write(cell(other, REACH), "print(length)")
    expect(cell(other, LENGTH).locator(".rc-edited")).to_have_text("length = 7")
    other.close()

    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.reload()
    expect(page.locator(".rc-edited:visible")).to_have_text(["length = 7", "print(length)"])
    assert [url for url in requested if "_static/python/" in url] == []
    press(cell(page, LENGTH), "Reset")
    press(cell(page, LENGTH), "Undo")
    page.reload()
    expect(cell(page, LENGTH).locator(".rc-edited")).to_have_text("length = 7")
    assert page.problems == []


def test_an_edit_of_a_cell_that_has_changed_is_offered_and_not_applied(page, address, folder):
    page.goto(address)
    length = cell(page, LENGTH)
    write(length, "length = 7")
    old = json.loads(page.locator("#robolib-cells").text_content())["cells"][LENGTH]
    html = (folder / "my-course" / "book" / f"{NAME}.html").read_text("utf-8")
    republished = html.replace(old["id"], "other-1").replace('"length = 2"', '"length = 3"')
    page.route(address, lambda route: route.fulfill(body=republished, content_type="text/html"))
    page.reload()
    expect(length.locator(".rc-old pre")).to_have_text("length = 7")
    expect(length).to_have_attribute("data-shows", "original")
    press(length, "Use my version")
    page.reload()
    expect(length.locator(".rc-edited")).to_have_text("length = 7")
    expect(page.locator(".rc-old")).to_have_count(0)


def test_a_browser_that_saves_nothing_says_so_before_any_typing(page, address):
    page.add_init_script("Storage.prototype.setItem = () => { throw new DOMException('', 'SecurityError'); }")
    page.goto(address)
    press(cell(page, LENGTH), "Edit")
    expect(cell(page, LENGTH).locator(".rc-problem")).not_to_be_empty()


def test_where_a_cell_cannot_run_it_offers_the_notebook_and_no_button(page, address, folder):
    page.goto(address)
    expect(page.get_by_role("button", name="Run", exact=True)).to_have_count(3)
    expect(cell(page, SYMBOLIC)).to_contain_text("This cell uses SymPy")
    assert page.request.get(cell(page, SYMBOLIC).get_by_role("link").evaluate("link => link.href")).ok
    page.goto((folder / "my-course" / "book" / f"{NAME}.html").as_uri())
    expect(page.locator(".rc-from-disk")).to_be_visible()
    expect(page.locator(".rc-bar")).to_have_count(0)


RUN_ALL = """async ([sources, claimed]) => {
  const { callPython } = await import("../_static/web/python.js");
  const { SECONDS } = await import("../_static/web/cells-output.js");
  const replies = [];
  for (const index of claimed) {
    const request = { sources, originals: sources, index };
    const reply = await callPython("run_cell", request, { seconds: 3 * SECONDS });
    const warnings = reply.outputs.filter((output) => /Warning: /.test(output.data));
    if (reply.error || reply.ran !== index || warnings.length) replies.push([index, reply.error, warnings]);
  }
  return replies;
}"""


@pytest.mark.full
@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda page: page.name)
def test_every_cell_that_claims_to_run_does_so_in_pyodide_and_its_claims_hold(opened, chapter):
    sources = [piece.text for piece in chapter.pieces if isinstance(piece, source.Code)]
    obstacles = execute.obstacles(chapter, ROOT / "_build" / "executed")
    claimed = [index for index, obstacle in enumerate(obstacles) if obstacle is None]
    assert opened.evaluate(RUN_ALL, [sources, claimed]) == []
