"""One exercise in a bare page, with real Pyodide: fields, editor, Check, and code that goes wrong."""

import json
import math
import shutil

import pytest
from markdown_it import MarkdownIt
from playwright.sync_api import expect

from robolib.checks.exercise import Variant
from robolib.course import files
from robolib.course.authoring import assembly
from robolib.course.authoring.bank import Bank
from robolib.course.site import extension, panel, runtime
from robolib.course.site.server import serving
from robolib.viz._widget import STATIC, script
from tools import chromium

pytestmark = pytest.mark.browser
IDS = ("03-rigid-motions/hatch", "03-rigid-motions/suction")
MOUNT = """<script type="module">
import { mountExercise } from "./_static/web/exercise.js";
window.panels = [];
for (const root of document.querySelectorAll(".robolib-exercise")) {
  window.panels.push(await mountExercise(root, { student: "s001" }));
}
</script>"""


def exercise(exercise_id):
    master = assembly.alone(Bank().load(exercise_id))
    return master.graded[0], master.statement(master.graded[0])


@pytest.fixture(scope="module")
def opened(browser, tmp_path_factory):
    root = tmp_path_factory.mktemp("site")
    shutil.copytree(extension._WEB, root / "_static/web")
    shutil.copytree(STATIC, root / "_static/robolib/modules")
    body = ""
    contents = {f"{runtime.FOLDER}/{name}": data for name, data in runtime.files().items()}
    for item, statement in map(exercise, IDS):
        body += MarkdownIt().render(panel.markdown(item, statement, student="s001", up=""))
        contents |= panel.files(item)
    head = '<!doctype html><html data-python="ready"><meta charset="utf-8"><link rel="icon" href="data:,">'
    head += '<link rel="stylesheet" href="_static/robolib/modules/widget.css">'
    head += '<link rel="stylesheet" href="_static/web/exercise.css">'
    contents["index.html"] = f'{head}{body}<script type="module">{script("page")}</script>{MOUNT}'
    for name, data in contents.items():
        files.write(root / name, data)
    with serving(root) as url, browser.new_context() as context:
        page = context.new_page()
        problems = chromium.watch(page)
        page.requested = []
        context.on("request", lambda request: page.requested.append(request.url))
        page.goto(url)
        page.wait_for_function("window.panels?.length === 2")
        page.on_arrival = list(page.requested)
        yield page
        assert problems == []


def check(root):
    root.get_by_role("button", name="Check", exact=True).click()
    expect(root).not_to_have_attribute("aria-busy", "true", timeout=120_000)
    return root.locator(".rx-status").inner_text()


def test_the_numbers_and_drawing_are_there_and_no_python_is(opened):
    hatch = opened.locator(".robolib-exercise").first
    assert f"{Variant(exercise(IDS[0])[0].code, 's001').given().pitch:g}" in hatch.locator("dl").inner_text()
    expect(hatch.locator(".rx-given svg[role=img]")).to_be_visible()
    assert not [url for url in opened.on_arrival if "pyodide" in url or url.endswith((".zip", ".json"))]


def test_what_students_type_is_read_as_they_mean_it_or_refused(opened):
    wanted = {
        "pi/3": math.pi / 3,
        "sqrt(2)/2": 0.5**0.5,
        "-0,25": -0.25,
        "−1,5e-3": -0.0015,
        "2π": math.tau,
        "√3/2": 3**0.5 / 2,
        "-2^2": -4,
        "2**-1": 0.5,
        "2^3^2": 512,
        "cos(60°)": 0.5,
        "np.pi - .5": math.pi - 0.5,
        "3(1+1) - 4/2*3": 0,
    }
    refused = [
        "1/2pi",
        "1 000",
        "1,000.5",
        "0.3 m",
        "sqrt(-1)",
        "1/0",
        "(1",
        "log(2)",
        "constructor(1)",
        "1" * 201,
        "<b>",
    ]
    found = opened.evaluate(
        """async (texts) => {
          const { evaluate, NotANumber } = await import("./_static/web/expression.js");
          return texts.map((text) => {
            try { return evaluate(text); } catch (error) { return error instanceof NotANumber; }
          });
        }""",
        [*wanted, *refused],
    )
    assert found[: len(wanted)] == pytest.approx(list(wanted.values()))
    assert all(value is True for value in found[len(wanted) :])


def test_a_hand_calculation_is_typed_diagnosed_and_passed(opened):
    item, _ = exercise(IDS[0])
    given = Variant(item.code, "s001").given(private=True)
    (x, y, z), tip = given._hinge
    a, b, c = (tip - given._hinge[0]).round(6).clip(-1e-3, 1e-3) * 1000
    h = given.pitch
    S = [a, b, c, y * c - z * b + h * a, z * a - x * c + h * b, x * b - y * a + h * c]
    hatch = opened.locator(".robolib-exercise").first

    def fill(values):
        for entry, value in enumerate(values, 1):
            hatch.get_by_label(f"S_hatch, entry {entry}").fill(f"{2 * value:.4f}/2".replace(".", ","))

    fill(S[:5])
    hatch.get_by_role("button", name="Check", exact=True).click()
    expect(hatch.get_by_label("S_hatch, entry 6")).to_be_focused()
    fill([-value for value in S])
    assert check(hatch) == "0 of 2 checks pass."
    assert "turns against the arrow" in hatch.locator(".rx-result").inner_text()
    expect(hatch.locator(".rx-result svg[role=img]")).to_be_visible()
    fill(S)
    assert check(hatch) == "1 of 2 checks pass."

    cell = opened.evaluate("panels[0].getAnswer()")
    variables = {}
    exec(cell, variables)
    assert variables["S_hatch"] == pytest.approx(S, abs=1e-4)
    opened.evaluate("(cell) => { panels[0].setAnswer(null); panels[0].setAnswer(cell); }", cell)
    assert hatch.get_by_label("S_hatch, entry 1").input_value().endswith("/2")


def test_a_cell_from_jupyter_fills_the_fields_only_if_they_can_hold_all_of_it(opened):
    hatch = opened.locator(".robolib-exercise").first
    opened.evaluate("panels[0].setAnswer('S_hatch = [0, 0, 1, 0.5, 0, 0]\\nB_hatch = ...')")
    assert hatch.get_by_label("S_hatch, entry 4").input_value() == "0.5"
    cell = "S_hatch = [0, 0, 1, 0.5, 0, 0]  # my note\nB_hatch = ..."
    opened.evaluate(f"panels[0].setAnswer({json.dumps(cell)})")
    hatch.get_by_role("button", name="Type the numbers").click()
    expect(hatch.locator(".rx-editor")).to_be_visible()
    assert opened.evaluate("panels[0].getAnswer()") == cell
    opened.evaluate("panels[0].setAnswer(null)")


def test_code_that_fails_prints_or_never_ends_is_dealt_with(opened):
    suction = opened.locator(".robolib-exercise").last
    suction.scroll_into_view_if_needed()
    editor = suction.locator(".cm-content")
    assert check(suction) == "Not answered yet."
    editor.fill("print('<img src=x>')\n\nundefined_name")
    check(suction)
    assert suction.locator(".rx-output").inner_text().strip() == "<img src=x>"
    assert suction.locator(".rx-error").inner_text().startswith("Line 3: undefined_name\nNameError")
    editor.fill("def face(a, b): return a[7]")
    check(suction)
    assert "return a[7]" in suction.locator(".rx-result").inner_text()
    editor.fill("while True: pass")
    suction.get_by_role("button", name="Check", exact=True).click()
    expect(suction.locator(".rx-status")).to_have_text("Running…")
    suction.get_by_role("button", name="Stop").click()
    expect(suction.locator(".rx-status")).to_contain_text("stopped")
    opened.evaluate("(text) => panels[1].setAnswer(text)", exercise(IDS[1])[0].answer)
    assert check(suction) == "All checks pass."
