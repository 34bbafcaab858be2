"""Fixtures for the tests of Python in the page."""

from tests.book.built import site  # noqa: F401
from tests.browser.conftest import browser, new_page, page, serve  # noqa: F401
