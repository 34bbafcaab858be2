"""What the search finds in a small site whose every word is known."""

import pytest
from playwright.sync_api import expect

from robolib.course.site import search

PAGE = r"""<!doctype html><html><head><meta charset="utf-8"><script src="searchindex.js"></script>
</head><body>
<div class="onlyprint"><p>Contents for printing</p></div>
<article class="bd-article"><section id="cranes"><h1>Cranes<a class="headerlink">#</a></h1>
<p>The jib turns at
<span class="math">\(\dot\theta_1 \le \frac{\pi}{2} \lVert v \rVert\)</span> &amp; no more.</p>
<div class="math">\[ \text{displayed} \]</div>
<p id="own">A &lt;b&gt;hook&lt;/b&gt; changes its colour and behaviour.</p>
<details class="solution"><summary>Solution</summary><p>Spoiler</p></details>
<div class="output"><div class="robolib-widget"><script type="text/plain">payload</script>
<p>A swinging load.</p></div></div>
</section></article></body></html>"""
SEARCH_PAGE = """<!doctype html><html><head><meta charset="utf-8"></head><body>
<div class="bd-search-container"><input name="q"><div id="search-results"></div></div></body></html>"""


@pytest.fixture
def small_site(tmp_path):
    (tmp_path / "index.html").write_text(PAGE, "utf-8")
    (tmp_path / "search.html").write_text(SEARCH_PAGE, "utf-8")
    search.install(tmp_path)
    return tmp_path


def test_excerpts_are_what_the_reader_sees(small_site, page):
    excerpts = {
        "theta": "The jib turns at θ̇1 ≤ π/2 ‖ v ‖ & no more.",
        "color behavior": "A <b>hook</b> changes its colour and behaviour.",
        "swings": "A swinging load.",
        **dict.fromkeys(["printing", "displayed", "spoiler", "payload"]),
    }
    for query, excerpt in excerpts.items():
        page.goto(f"{(small_site / 'search.html').as_uri()}?q={query}")
        expect(page.locator("#search-results li p")).to_have_text([excerpt] if excerpt else [])
    assert page.problems == []


def test_indexing_again_changes_nothing(small_site):
    def files():
        return {path: path.read_bytes() for path in small_site.rglob("*.*")}

    before = files()
    search.install(small_site)
    assert files() == before
