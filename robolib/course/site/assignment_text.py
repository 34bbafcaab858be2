"""An assignment's Markdown as HTML.

It is written for Jupyter. Sphinx would read it as MyST, and stop the build at a link to a file of the
exercise or at a heading of the wrong level.
"""

from collections.abc import Sequence
from html import escape
from urllib.parse import urlsplit

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.token import Token
from mdit_py_plugins.amsmath import amsmath_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin

_BESIDE_THE_NOTEBOOK = "../kit/assignments/"


def to_html(text: str) -> str:
    return str(_parser().render(text))


def to_inline_html(text: str) -> str:
    return str(_parser().renderInline(text))


def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    parser.use(dollarmath_plugin, double_inline=True).use(amsmath_plugin)
    for kind in ("math_inline", "math_inline_double", "math_block", "math_block_label", "amsmath"):
        parser.add_render_rule(kind, _formula)
    parser.add_render_rule("table_open", lambda *_: '<div class="pst-scrollable-table-container"><table>')
    parser.add_render_rule("table_close", lambda *_: "</table></div>")
    parser.core.ruler.push("addresses", _lead_addresses_to_the_kit)
    return parser


def _formula(renderer: object, tokens: Sequence[Token], index: int, *_: object) -> str:
    """As Sphinx writes it, for the site's MathJax and style sheet."""
    token = tokens[index]
    tex = escape(token.content, quote=False)
    if token.type == "math_inline":
        return rf'<span class="math">\({tex}\)</span>'
    tag = "span" if token.type == "math_inline_double" else "div"
    return rf'<{tag} class="math">\[{tex}\]</{tag}>'


def _lead_addresses_to_the_kit(state: StateCore) -> None:
    """A relative address names a file beside the notebook, unless it leads to the book."""
    for block in state.tokens:
        for token in block.children or ():
            for name in ("href", "src"):
                address = str(token.attrs.get(name, ""))
                is_relative = bool(address) and not urlsplit(address).scheme
                if is_relative and not address.startswith(("#", "/", "../book/")):
                    token.attrs[name] = _BESIDE_THE_NOTEBOOK + address
