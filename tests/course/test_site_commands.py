"""Which site the commands build and serve, and what they refuse."""

import subprocess
import sys
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from robolib.course import cli
from robolib.course.site import commands, folders, selection
from robolib.course.site.server import serving


def test_serve_shows_the_site(tmp_path):
    (tmp_path / "index.html").write_text("the landing page")
    command = [sys.executable, "-m", "robolib", "book", "serve", "--out", tmp_path, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(word for word in server.stdout.readline().split() if word.startswith("http:"))
            connection = HTTPConnection(urlsplit(address).netloc, timeout=60)
            connection.request("GET", "/")
            assert connection.getresponse().read() == b"the landing page"
        finally:
            server.terminate()


def test_a_missing_site_a_busy_port_and_a_folder_that_is_no_course_are_named(tmp_path, capsys):
    assert cli.main(["book", "serve", "--out", str(tmp_path)]) == 2
    assert "make it with `robolib book build`" in capsys.readouterr().err
    (tmp_path / "index.html").touch()
    with serving(tmp_path) as url:
        assert cli.main(["book", "serve", "--out", str(tmp_path), "--port", str(urlsplit(url).port)]) == 2
    assert "choose another with --port" in capsys.readouterr().err
    assert cli.main(["book", "build", "--course", str(tmp_path)]) == 2
    assert "is not a course" in capsys.readouterr().err


def test_an_assignment_without_its_chapter_is_pointed_out_and_has_no_dead_link(tmp_path):
    name = "03-rigid-motions"
    cli.main(["course", "init", str(tmp_path)])
    for url, chapters, absent, linked in (
        ("https://example.org", ["04-forward-kinematics"], (name,), False),
        ("https://example.org", [name], (), True),
        ("", [name], (), False),
    ):
        (tmp_path / "course.toml").write_text(f'url = "{url}"\nchapters = {chapters}\n[assignments.{name}]\n')
        (assignment,) = selection.of_course(tmp_path).assignments
        assert assignment.absent == absent
        assert any(f"/book/{name}.html#" in cell.source for cell in assignment.notebook.cells) == linked


@pytest.fixture
def course(tmp_path):
    folder = tmp_path / "my-course"
    (folder / "masters" / "drafts").mkdir(parents=True)
    (folder / "course.toml").write_text('title = "ME 301"\nchapters = []\n')
    return folder


@pytest.fixture
def published(monkeypatch):
    """The title and folder of each site that a command would build."""
    asked = []
    monkeypatch.setattr(commands, "publish", lambda edition, out, *_: asked.append((edition.title, out)))
    return asked


@pytest.mark.parametrize("inside", [".", "masters/drafts"])
def test_inside_a_course_both_commands_mean_that_course(course, inside, published, monkeypatch, capsys):
    monkeypatch.chdir(course / inside)
    assert cli.main(["book", "build"]) == 0
    assert cli.main(["book", "build", "--out", "public"]) == 0
    assert published == [("ME 301", course / "_build" / "html"), ("ME 301", course / inside / "public")]
    assert cli.main(["book", "serve"]) == 2
    assert f"there is no site in {course / '_build' / 'html'};" in capsys.readouterr().err


def test_a_checkout_kept_inside_a_course_still_builds_the_book(course, published, monkeypatch):
    (course / "checkout" / "book").mkdir(parents=True)
    (course / "checkout" / "_toc.yml").touch()
    monkeypatch.chdir(course / "checkout")
    assert cli.main(["book", "build", "--page", "setup"]) == 0
    assert published == [("Robotics, a textbook that runs", course / "checkout" / "_build" / "page" / "html")]


def test_nothing_else_is_built_over_a_courses_site(course, published, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    other = tmp_path / "other"
    other.mkdir()
    (other / "course.toml").touch()
    folders.update(tmp_path / "www", {"index.html": b""}, "course")
    (course / "public").mkdir()
    (course / "public" / ".robolib-files.json").write_text('{"format": 1, "files": ["index.html"]}')
    for arguments in (
        ["--out", "my-course/_build/html"],
        ["--out", "my-course/_build/html", "--course", "other"],
        ["--out", "my-course/public"],
        ["--out", "www"],
    ):
        assert cli.main(["book", "build", *arguments]) == 2
        assert "robolib book build --course" in capsys.readouterr().err
    assert published == []
    assert cli.main(["book", "build", "--out", "www", "--course", "my-course"]) == 0
