"""Widgets in real JupyterLab, with a kernel and no network."""

import nbformat
import numpy as np
import pytest
from playwright.sync_api import expect

from robolib import kinematics, model
from tests.browser import lab
from tests.browser.widgets import assert_frame_at, mounted, pose, slide
from tests.model.references import ROBOTS

pytestmark = pytest.mark.slow

UR5 = ROBOTS / "ur_description/urdf/ur5_robot.urdf"
COMPUTED = """
calls = []

def picture(reach):
    calls.append(reach)
    if reach == 13:
        raise ValueError("an <unlucky> reach")
    scene = viz.Scene2D()
    scene.at([reach * gain, viz.Slider("height", 0, 1)]).circle(1, name="ball")
    return scene

gain = 2
viz.interact(picture, reach=viz.Slider("reach", 0, 100), description="A ball.")
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("lab")


@pytest.fixture(scope="module")
def server(folder):
    with lab.running(folder) as started:
        yield started


def test_a_third_partys_ur5_is_jogged(page, server, folder):
    source = f"from robolib import model, viz\nviz.jog(model.from_urdf({str(UR5)!r}, tip='tool0'))"
    lab.write_notebook(folder / "jog.ipynb", source)
    notebook = lab.Notebook(page, server, "jog.ipynb")
    notebook.run_all()
    widget, robot, degrees = mounted(page), model.from_urdf(UR5, tip="tool0"), [30, -60, 75, -100, -80, 20]
    for name, angle in zip(robot.joint_names, degrees, strict=True):
        slide(widget, name, angle)
    widget.get_by_label(robot.joint_names[0]).press("ArrowUp")  # The notebook must not take the key.
    degrees[0] += 1
    assert_frame_at(widget, "tool", kinematics.forward(robot, np.radians(degrees)))
    notebook.command("apputils:change-theme", theme="JupyterLab Dark")
    expect(widget).to_have_css("background-color", "rgb(25, 30, 37)", timeout=60_000)
    assert page.problems == []


def test_the_kernel_recomputes_a_view_on_demand(page, server, folder):
    cells = "from robolib import viz", COMPUTED, "pass", "viz.Scene().frame('s').figure()"
    lab.write_notebook(folder / "computed.ipynb", *cells)
    notebook = lab.Notebook(page, server, "computed.ipynb")
    notebook.run_all()
    widget = mounted(page)
    slide(widget, "height", 0.5)
    slide(widget, "reach", 21)
    np.testing.assert_allclose(pose(widget, "ball")[:2, 3], [42, 0.5])

    notebook.fill(2, "gain = 3; print(calls)")
    assert notebook.run(2).strip() == "[0.0, 21.0]"
    slide(widget, "reach", 13)
    expect(widget.get_by_role("alert")).to_have_text("ValueError: an <unlucky> reach")
    slide(widget, "reach", 21)  # A setting seen before is computed afresh.
    assert pose(widget, "ball")[0, 3] == 63
    expect(widget.get_by_role("alert", include_hidden=True)).to_be_empty()

    notebook.save()
    saved = nbformat.read(folder / "computed.ipynb", 4).cells
    assert saved[2].source == notebook.sources()[2] == "gain = 3; print(calls)"
    assert ["image/png" in output.data for output in saved[3].outputs] == [True]
    assert page.problems == []


def test_a_widget_lets_the_notebook_be_saved_and_explains_a_restart(page, server, folder):
    lab.write_notebook(folder / "restart.ipynb", "from robolib import viz", COMPUTED)
    notebook = lab.Notebook(page, server, "restart.ipynb")
    notebook.run_all()
    widget = mounted(page)
    slider = widget.get_by_label("reach", exact=True)
    for key in "ddm":  # Outside a widget these delete a cell and turn one into text.
        slider.press(key)
    slider.press("ControlOrMeta+s")
    page.wait_for_function("!jupyterapp.shell.currentWidget.model.dirty")
    saved = nbformat.read(folder / "restart.ipynb", 4).cells
    assert [cell.get("execution_count") for cell in saved] == [1, 2]

    page.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    slide(widget, "reach", 21)
    expect(widget.get_by_role("alert")).to_contain_text("run the cells above it and then its own cell again")
    notebook.run_all()
    expect(widget.get_by_role("alert", include_hidden=True)).to_be_empty()
    slide(mounted(page), "reach", 21)
    assert pose(widget, "ball")[0, 3] == 42
