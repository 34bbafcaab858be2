"""A student's numbers and answers, on their feedback page and in the formgrader."""

import contextlib
import shutil

import pytest

from robolib.course.directory import Course
from tests.browser import conftest, lab
from tests.course.feedback import lever
from tests.course.feedback.lever import NAME, SECRETS, words

browser, new_page, page = conftest.browser, conftest.new_page, conftest.page


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    course = lever.make(tmp_path_factory.mktemp("lever") / "course")
    lever.hand_in_and_grade(course)
    assert lever.command(course, "feedback") == 0
    return course


@pytest.fixture
def course(original, tmp_path):
    return Course.open(shutil.copytree(original.root, tmp_path / "course"))


def feedback(course):
    return (course.folder("feedback", "a/b", NAME) / f"{NAME}.html").read_text(encoding="utf-8")


def test_feedback_shows_the_students_numbers_drawing_and_answers(original):
    page = feedback(original)
    assert f"Your numbers lever.length {lever.length_in_notebook(original, 'a/b')} " in words(page)
    assert 'alt="The drawing for lever"' in page
    assert "guess = 77" in words(page) and "torque = guess + 0.5 # <my own work>" in words(page)
    assert "<strong>the product</strong>" in page and "<mo>×</mo>" in page
    assert lever.sketch() in page


def test_feedback_shows_no_secret_and_no_output(original):
    page = words(feedback(original))
    assert [secret for secret in (*SECRETS, "distributes", "6666") if secret in page] == []


def test_numbers_stay_without_pictures_or_the_autograded_notebook(course):
    (course.folder("autograded", "a/b", NAME) / f"{NAME}.ipynb").unlink()
    assert lever.command(course, "feedback", "--no-pictures") == 0
    assert "lever.length" in feedback(course)
    assert "<img" not in feedback(course)


@pytest.mark.browser
@pytest.mark.slow
def test_the_formgrader(course, page, tmp_path):
    before = feedback(course)
    with course.gradebook() as gradebook:
        submission = gradebook.find_submission_notebook(NAME, NAME, "a~2Fb").id
    with contextlib.chdir(course.root), lab.running(course.root) as server:
        page.request.get(f"{server.address}/lab?token={server.token}")  # Logs in.
        page.goto(f"{server.address}/formgrader/submissions/{submission}/")
        page.wait_for_function("MathJax.loaded")
        assert page.locator(".nbgrader_cell mjx-container svg").count() == 1
        shown = page.inner_text("#notebook")
        page.screenshot(path=tmp_path / "formgrader.png", full_page=True)
        for wanted in (str(lever.length_in_notebook(course, "a/b")), "homogeneity", "Multiply the force"):
            assert wanted in shown
        for unwanted in (
            "MARK SCHEME",
            "hw.check(",
            "hw.exercise(",
            "hw.summary(",
            "@part",
            "Assignment(",
            "pip install",
            "987654321",
        ):
            assert unwanted not in shown
        assert page.locator(".robolib-numbers img").evaluate("image => image.naturalWidth") > 0
        assert page.locator("input.score").count() == 2
        assert not page.problems

        address = f"{server.address}/formgrader/api/assignment/{NAME}/generate_feedback"
        reply = page.request.post(address, headers={"Authorization": f"token {server.token}"})
        assert reply.json()["success"]
        assert page.request.get(f"{server.address}/formgrader/submissions/{submission}/").ok
    assert feedback(course) == before
    stock = (course.folder("nbgrader-feedback", "a/b", NAME) / f"{NAME}.html").read_text(encoding="utf-8")
    assert "Multiply the force" in stock
    assert "homogeneity" not in stock and "987654321" not in stock
