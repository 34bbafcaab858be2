"""The blocks of MyST text, as markdown-it finds them. It is the parser that Jupyter Book uses too."""

from __future__ import annotations

import re
from dataclasses import dataclass

from markdown_it import MarkdownIt
from mdit_py_plugins.colon_fence import colon_fence_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.front_matter import front_matter_plugin
from mdit_py_plugins.myst_blocks import myst_block_plugin

_DIRECTIVE = re.compile(r"\s*\{([\w:-]+)\}(.*)")
_PARSER = (
    MarkdownIt("commonmark")
    .use(front_matter_plugin)
    .use(colon_fence_plugin)
    .use(myst_block_plugin)
    .use(dollarmath_plugin, allow_blank_lines=False)
    .disable("inline")
)


@dataclass(frozen=True)
class Block:
    """The lines from `start` up to `end`, counted from zero. `kind` is markdown-it's type of token.

    A fence that is a directive has its `name` and `argument`. `content` is what lies between the marks.
    """

    kind: str
    start: int
    end: int
    marks: str
    content: str
    name: str
    argument: str

    @property
    def is_fence(self) -> bool:
        return self.kind in ("fence", "colon_fence")

    @property
    def body(self) -> list[str]:
        """The lines of `content`."""
        return self.content.removesuffix("\n").split("\n") if self.content else []

    @property
    def is_closed(self) -> bool:
        """Whether a fence has its closing marks. Markdown lets one without them run to the end."""
        return self.end - self.start == len(self.body) + 2


def blocks(lines: list[str]) -> list[Block]:
    """The blocks in order. The inside of a fence is not looked at."""
    found = []
    for token in _PARSER.parse("".join(f"{line}\n" for line in lines)):
        if token.map is not None:
            directive = _DIRECTIVE.fullmatch(token.info)
            name, argument = directive.groups() if directive else ("", "")
            start, end = token.map
            found.append(Block(token.type, start, end, token.markup, token.content, name, argument.strip()))
    return found
