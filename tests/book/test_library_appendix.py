"""Appendix E: its table against modern_robotics, and the generated reference against the library."""

import inspect
import pkgutil
import re
import sys
from importlib import import_module

import modern_robotics as mr
import numpy as np
import pytest
from markdown_it import MarkdownIt

import robolib
from robolib.course.site import api, source
from tests.book.built import ROOT

PAGE = ROOT / "book" / "e-library.md"
ROWS = re.findall(r"^\| `(\w+\(.+?)` \| `(.+?)` \|", PAGE.read_text("utf-8"), re.M)
THEIRS = {name: value for name, value in vars(mr.core).items() if inspect.isfunction(value)}
REFERENCE = {path.stem: path.read_text("utf-8") for path in (ROOT / "book").glob("api-*.md")}


def example(seed):
    """A random six-joint arm and the other names in the tables, made with modern_robotics alone."""
    rng = np.random.default_rng(seed)
    *Mlist, T = (mr.MatrixExp6(mr.VecTose3(0.4 * V)) for V in rng.normal(size=(8, 6)))
    Glist = [np.diag([*rng.uniform(0.2, 0.3, 3), *[mass] * 3]) for mass in rng.uniform(1, 3, 6)]
    axes = [mr.ScrewToAxis(point, mr.Normalize(way), 0) for point, way in 0.4 * rng.normal(size=(6, 2, 3))]
    Slist, M = np.transpose(axes), np.linalg.multi_dot(Mlist)
    Blist, lists = mr.Adjoint(mr.TransInv(M)) @ Slist, (Mlist, Glist, Slist)
    N, dt, Tf, t, kp, kd, h, z = 4, 0.01, 2.0, 0.7, 20.0, 9.0, 0.3, 10.0 ** (-7 + 2 * seed)
    q, qd, qdd, tau, F, V = rng.normal(size=(6, 6))
    qs, qds, qdds, taus, Fs = rng.normal(size=(5, N, 6))
    w, p, g = rng.uniform(-1, 1, (3, 3))
    X = T + 10.0 ** (-6 + 4 * seed) * rng.normal(size=(4, 4))
    R, A, s, ts = T[:3, :3], X[:3, :3], mr.Normalize(w), np.linspace(0, Tf, N)
    q0, goal = q + 0.01, mr.FKinSpace(M, Slist, q)

    def reference(t):
        return q0 + np.sin(t) * qdd, np.cos(t) * qdd, -np.sin(t) * qdd

    desired = reference(dt * np.arange(N)[:, None])
    return locals()


@pytest.fixture(scope="module", params=[0, 1])
def names(request):
    """The example, the page's own code, and the definitions that its prose gives."""
    found = {**THEIRS, **example(request.param)}
    for piece in source.read(PAGE).pieces:
        if isinstance(piece, source.Code):
            exec(piece.text, found)
    exec("robot, timing = from_lists(*lists), trajectory.quintic(0, 1, Tf)", found)
    exec(re.search(r"`(law = .+?)`", PAGE.read_text("utf-8"))[1], found)
    return found


def flat(result):
    return np.concatenate([np.ravel(part) for part in result]) if isinstance(result, tuple) else result


@pytest.mark.parametrize(("theirs", "ours"), ROWS, ids=[row[0].partition("(")[0] for row in ROWS])
def test_the_two_calls_of_a_row_agree(names, monkeypatch, theirs, ours):
    monkeypatch.setitem(sys.modules, "matplotlib.pyplot", None)  # SimulateControl would plot
    expected, got = (np.asarray(flat(eval(call, names)), dtype=float) for call in (theirs, ours))
    np.testing.assert_allclose(got, expected, rtol=1e-8, atol=1e-8, strict=True)


def test_every_function_of_modern_robotics_has_a_row():
    assert set(re.findall(r"(\w+)\(", " ".join(theirs for theirs, _ in ROWS))) >= THEIRS.keys()


@pytest.fixture(scope="module")
def listed():
    """The full name of every module and entry of the reference."""
    found = set()
    for section in api.expand("\n".join(REFERENCE.values())).split("{py:module} ")[1:]:
        module = section.split()[0]
        entries = re.findall(r"\{py:(?:function|class|exception|data)\} (\w+)", section)
        found |= {module, *(f"{module}.{name}" for name in entries)}
    return found


def test_the_reference_has_every_public_package_and_none_of_the_instructors(listed):
    packages = {each.name for each in pkgutil.iter_modules(robolib.__path__) if each.name[0] != "_"}
    assert {name.split(".")[1] for name in listed} == packages - {"course", "page"}
    for package in packages - {"course", "page"}:
        assert {f"robolib.{package}.{name}" for name in import_module(f"robolib.{package}").__all__} <= listed


def test_the_reference_has_all_that_the_chapters_import(listed):
    text = "\n".join(path.read_text("utf-8") for path in (ROOT / "book").glob("*.md"))
    imports = re.findall(r"^from (robolib\.[\w.]+) import ([\w, ]+)$", text, re.M)
    used = {f"{module}.{name.split()[0]}" for module, names in imports for name in names.split(",")}
    assert used
    assert used - listed == set()


def test_a_docstring_keeps_its_table():
    text = "=====  ===\nkind   a|b\n=====  ===\n``x``  one or two\n=====  ==="
    shown = MarkdownIt().enable("table").render(api.markdown(text))
    assert re.findall(r"<t[hd]>(.*)</t", shown) == ["kind", "a|b", "<code>x</code>", "one or two"]


def test_a_docstring_is_text_and_not_markup():
    text = "Return [w](x) *a* <b>_c_</b> | $5 for ``a * b``.\n\nArgs:\n    q, qd: one\n        and two."
    shown = MarkdownIt().render(api.markdown(text))
    assert "Return [w](x) *a* &lt;b&gt;_c_&lt;/b&gt; | $5 for <code>a * b</code>." in shown
    assert "<li><code>q, qd</code>: one and two.</li>" in shown
