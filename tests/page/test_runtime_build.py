"""What the build puts into a site for Python, and what it does when that cannot be had."""

import hashlib
import io
import json
import os
import re
import shutil
import subprocess
import sys
import urllib.request
import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect

from robolib.course import files
from robolib.course.site import kit, runtime
from robolib.course.site.build import build
from robolib.course.site.edition import Edition
from robolib.course.site.server import serving
from tests.book.built import ROOT

pytestmark = pytest.mark.slow
NAME = "05-reach"


@pytest.fixture(scope="module")
def published():
    return runtime.files()


@pytest.fixture
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def fetches(monkeypatch):
    """Stands in for npm and pip, and grows by one with each use."""
    found = dict.fromkeys(runtime.fetched(), b"content")
    made = []
    monkeypatch.setattr(runtime, "_fetch", lambda: made.append(1) or dict(found))
    return made


def test_the_runtime_is_at_most_20_megabytes(published):
    assert sum(map(len, published.values())) <= 20_000_000


def test_a_new_robolib_changes_its_own_address_and_no_other(published, monkeypatch):
    monkeypatch.setattr(kit, "wheel", lambda: b"another library")
    before = json.loads(published["manifest.json"])["files"]
    after = json.loads(runtime.files()["manifest.json"])["files"]
    assert [name for name in before if before[name]["path"] != after[name]["path"]] == ["robolib.zip"]
    for entry in before.values():
        assert hashlib.sha256(published[entry["path"]]).hexdigest() == entry["sha256"]


def test_the_licences_go_with_it(published):
    notices = published["LICENSES.txt"].decode()
    for words in ("Mozilla Public License", "Python Software Foundation", "NumPy Developers", "Haverbeke"):
        assert words in notices


def test_common_modules_come_compiled(published):
    (numpy,) = (data for path, data in published.items() if path.endswith("/numpy.zip"))
    assert "numpy/__pycache__/__init__.cpython-314.pyc" in zipfile.ZipFile(io.BytesIO(numpy)).namelist()


def test_nothing_of_this_machine_is_in_it(published):
    registry = subprocess.check_output([shutil.which("npm"), "config", "get", "registry"], text=True)
    pip_settings = subprocess.check_output([sys.executable, "-m", "pip", "config", "list"], text=True)
    private = re.findall(r"https?://[^/\s']+", registry + pip_settings)
    private += [f"{ROOT}/robolib", f"{sys.prefix}/lib/python3.{sys.version_info.minor}/site-packages/robolib"]
    private += [str(Path.home() / ".cache"), "robolib-fetch-"]
    contents = dict(published)
    for path in [path for path in published if path.endswith(".zip")]:
        with zipfile.ZipFile(io.BytesIO(published[path])) as archive:
            # What is copied from a wheel may name the machine that made the wheel.
            ours = [name for name in archive.namelist() if name.endswith(".pyc") or "robolib" in name]
            contents |= {f"{path}/{name}": archive.read(name) for name in ours}
    assert [
        (path, text) for path, data in contents.items() for text in private if text.encode() in data
    ] == []


def test_it_is_fetched_once_and_again_if_the_cache_is_damaged(fetches, empty_cache):
    first = runtime.fetched()
    assert runtime.fetched() == first
    assert len(fetches) == 1
    (archive,) = empty_cache.rglob("*.zip")
    archive.write_bytes(archive.read_bytes().replace(b"content", b"damaged", 1))
    assert runtime.fetched() == first
    assert len(fetches) == 2


def test_a_cache_that_cannot_be_written_is_done_without(fetches, empty_cache):
    empty_cache.write_text("A file, so that even root can make no folder here.")
    assert runtime.files()["editor.js"] == b"content"


@pytest.mark.skipif(os.name == "nt", reason="the stand-in for npm is a shell script")
def test_without_a_network_the_cause_is_named_and_nothing_is_cached(empty_cache, tmp_path, monkeypatch):
    files.write(tmp_path / "npm", "#!/bin/sh\necho 'npm error code ENOTFOUND' >&2\nexit 1\n")
    (tmp_path / "npm").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(runtime.Unavailable, match=r"needs a network.\s+npm error code ENOTFOUND"):
        runtime.files()
    assert not list(empty_cache.rglob("*.zip"))


@pytest.mark.browser
def test_without_npm_the_site_is_built_and_offers_the_notebook(
    page, serve, empty_cache, tmp_path, monkeypatch
):
    shutil.copytree(ROOT / "book" / "_static", tmp_path / "book" / "_static")
    for name in ("_config.yml", "_toc.yml"):
        shutil.copy(ROOT / name, tmp_path)
    files.write(tmp_path / "book" / f"{NAME}.md", "# Reach\n\n```{code-cell} ipython3\nprint(6 * 7)\n```\n")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent / "nothing"))
    said = []
    build(Edition(tmp_path, "A small book"), tmp_path / "out", tmp_path / "work", only=NAME, say=said.append)
    assert any("will offer notebooks" in line and "npm is not installed" in line for line in said)
    assert not (tmp_path / "out" / runtime.FOLDER).exists()

    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(f"{serve(tmp_path / 'out')}/book/{NAME}.html")
    expect(page.get_by_text("built without Python").first).to_be_visible()
    expect(page.get_by_role("button", name="Run", exact=True)).to_have_count(0)
    notebook = page.locator('article a[href$=".ipynb"]').first.evaluate("link => link.href")
    assert "6 * 7" in page.request.get(notebook).text()
    scripts = [url for url in asked if re.search(r"/_static/web/.*\.js", url)]
    assert len(scripts) > 1
    assert all("?v=" in url for url in scripts), "an old module could be served to a new page"
    assert page.problems == []


@pytest.mark.parametrize(("name", "kind"), [("a.mjs", "text/javascript"), ("a.wasm", "application/wasm")])
def test_the_server_gives_the_right_type_whatever_the_system_says(name, kind, tmp_path, monkeypatch):
    for function in ("guess_type", "guess_file_type"):
        monkeypatch.setattr(f"mimetypes.{function}", lambda path: ("text/plain", None), raising=False)
    (tmp_path / name).touch()
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with serving(tmp_path) as url, direct.open(f"{url}/{name}") as response:
        assert response.headers["Content-Type"] == kind
