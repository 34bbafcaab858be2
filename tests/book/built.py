"""The whole site, built once in a test run. ROBOLIB_SITE names a site that is built already."""

import os
from pathlib import Path

import pytest
from filelock import FileLock

ROOT = Path(__file__).parents[2]
PAGES = sorted(path.stem for path in (ROOT / "book").glob("*.md"))


def address(name):
    return "index.html" if name == "index" else f"book/{name}.html"


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The folder of the built site."""
    from robolib.course.site.build import build
    from robolib.course.site.selection import whole_book

    if "ROBOLIB_SITE" in os.environ:
        return Path(os.environ["ROBOLIB_SITE"]).resolve()
    shared = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        shared = shared.parent
    with FileLock(shared / "site.lock"):
        if not (shared / "site").exists():
            build(whole_book(ROOT), shared / "site", ROOT / "_build")
    return shared / "site"
