"""Markdown with mathematics, as HTML that runs nothing and loads nothing, whoever wrote it."""

import base64
import functools
import html
import re
from collections.abc import Mapping, Sequence
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.renderer import RendererHTML
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markdown_it.utils import EnvType, OptionsDict
from mdit_py_plugins.amsmath import amsmath_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin

from robolib.course.feedback import mathml
from robolib.errors import InputError

_PICTURE_TYPES = {
    rb"\x89PNG": "image/png",
    rb"\xff\xd8\xff": "image/jpeg",
    rb"GIF8": "image/gif",
    rb"RIFF....WEBP": "image/webp",
}
_FIRST_OF_TWO_PRICES = re.compile(r"\$\d[^$\\=^_]*\s\$\d")
_WEB_ADDRESS = re.compile(r"https?://|mailto:", re.IGNORECASE)


def to_html(markdown: str, pictures: Mapping[str, bytes] | None = None, *, keep_lines: bool = False) -> str:
    """Set Markdown, with TeX between dollar signs. Raw HTML stays text, and faulty TeX is shown as typed.

    ``pictures`` holds the content of each image by its address; any other image is only named.
    ``keep_lines`` breaks lines where they were typed, as one expects of a comment.

    >>> to_html("**Good**, but <b>")
    '<p><strong>Good</strong>, but &lt;b&gt;</p>\\n'
    """
    page: str = _parser(keep_lines).render(markdown, {"pictures": pictures or {}})
    return page


@functools.cache
def _parser(keep_lines: bool) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "breaks": keep_lines}, renderer_cls=_Renderer)
    parser.enable(["table", "strikethrough"])
    parser.use(dollarmath_plugin, allow_labels=False, allow_blank_lines=False, double_inline=True)
    parser.use(amsmath_plugin)
    parser.inline.ruler.before("math_inline", "price", _price)
    for kind in ("math_inline", "math_inline_double", "math_block", "amsmath"):
        parser.add_render_rule(kind, _Renderer.formula)
    return parser


def _price(state: StateInline, silent: bool) -> bool:
    """In "$5 or $6" no formula begins."""
    if not _FIRST_OF_TWO_PRICES.match(state.src, state.pos):
        return False
    if not silent:
        state.pending += "$"
    state.pos += 1
    return True


class _Renderer(RendererHTML):
    """Each method writes the tokens of the type that it is named after."""

    def formula(self, tokens: Sequence[Token], index: int, *_: Any) -> str:
        token = tokens[index]
        display = token.type != "math_inline"
        try:
            content = mathml.from_tex(token.content, display=display)
        except InputError:
            typed = token.markup + token.content + token.markup
            content = f'<code class="tex">{html.escape(typed)}</code>'
        return f'<span class="equation">{content}</span>' if display else content

    def image(self, tokens: Sequence[Token], index: int, options: OptionsDict, env: EnvType) -> str:
        token = tokens[index]
        description = html.escape(token.content)
        content = env["pictures"].get(token.attrs["src"], b"")
        for signature, kind in _PICTURE_TYPES.items():
            if re.match(signature, content, re.DOTALL):
                encoded = base64.b64encode(content).decode()
                return f'<img alt="{description}" src="data:{kind};base64,{encoded}">'
        address = html.escape(f"{token.attrs['src']!s:.200}")
        return f'<span class="quiet">(a picture that is not shown here: {description or address})</span>'

    def link_open(self, tokens: Sequence[Token], index: int, *_: Any) -> str:
        """A page is handed out alone, so only an address on the web can lead anywhere."""
        address = str(tokens[index].attrs["href"])
        return f'<a href="{html.escape(address)}">' if _WEB_ADDRESS.match(address) else "<a>"

    def table_open(self, *_: Any) -> str:
        return '<div class="wide"><table>\n'

    def table_close(self, *_: Any) -> str:
        return "</table></div>\n"
