"""Nothing that students receive holds a solution or a hidden test."""

import html
import io
import json
import re
import zipfile

import pytest

from robolib.course import content
from robolib.course.authoring import reader
from robolib.course.authoring.leaks import secrets as secrets_of
from robolib.course.site import folders

pytestmark = pytest.mark.slow


def strings_in(value):
    """JSON escapes quotes and line breaks, which would hide a passage from the search."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from strings_in(each)


def is_about_the_book(name):
    """The theme's files and Python's runtime hold nothing of ours."""
    return not name.startswith("_static/") or name.startswith("_static/exercises/") or name.endswith(".json")


def readings(name, data):
    """A file's text as it is stored and as a reader sees it, without white space. Archives are opened."""
    if name.endswith((".zip", ".whl")):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            for member in archive.namelist():
                yield from readings(f"{name}/{member}", archive.read(member))
    elif not name.endswith((".png", ".woff", ".woff2", ".ttf")):
        text = data.decode("utf-8", "replace")
        if name.endswith(".ipynb"):
            text += "".join("".join(cell["source"]) for cell in json.loads(text)["cells"])
        elif name.endswith(".json"):
            text += "".join(strings_in(json.loads(text)))
        elif name.endswith(".html"):
            for value in re.findall(r'data-settings="([^"]*)"', text):
                text += "".join(strings_in(json.loads(html.unescape(value))))
            shown = html.unescape(re.sub(r"<[^>]*>", "", text))
            text += re.sub(r"\\[\[\]]", "$$", re.sub(r"\\[()]", "$", shown))
        yield name, "".join(text.split())


def leaks(secrets, texts):
    return [(name, secret) for name, text in texts for secret in secrets if secret in text]


@pytest.fixture(scope="module")
def received(site):
    files = [(name, data) for name, data in folders.read_tree(site).items() if is_about_the_book(name)]
    distinct = {text: name for each in files for name, text in readings(*each)}
    return [(name, text) for text, name in distinct.items()]


@pytest.mark.parametrize("name", content.masters())
def test_no_solution_or_hidden_test_is_published(received, name):
    secrets = secrets_of(reader.load(content.masters()[name]))
    assert secrets
    assert leaks(secrets, received) == []


def test_no_master_or_instructors_code_is_published(received):
    assert [name for name, _ in received if "robolib/course" in name or "solutions/" in name] == []
    assert leaks(["BEGINSOLUTION", "BEGINHIDDENTESTS", "BEGINMARKSCHEME"], received) == []


def test_the_files_of_the_exercises_are_among_those_searched(site):
    names = [path.relative_to(site).as_posix() for path in site.glob("_static/exercises/*/*.json")]
    assert len(names) > 100
    assert all(map(is_about_the_book, names))


def test_the_search_finds_a_solution_inside_json_and_a_panels_settings():
    master = reader.load(content.masters()["03-rigid-motions"])
    planted = json.dumps({"modules": {"answers": [item.answer for item in master.graded]}})
    plain = leaks(secrets_of(master), readings("a", "".join(item.answer for item in master.graded).encode()))
    assert plain
    for name, text in [("a.json", planted), ("a.html", f'<div data-settings="{html.escape(planted)}">')]:
        assert len(leaks(secrets_of(master), readings(name, text.encode()))) == len(plain)


def test_the_search_finds_a_master_inside_an_archive():
    path = next(iter(content.masters().values()))
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as planted:
        for answers in path.parent.glob("*/answers.py"):
            planted.write(answers, f"{answers.parent.name}.py")
    assert leaks(secrets_of(reader.load(path)), readings("kit.zip", archive.getvalue()))
