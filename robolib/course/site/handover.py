"""Make plain ``jupyter-book build .`` do what ``robolib book build`` does.

Jupyter Book starts Sphinx on pages that have not run. `take_over` gives that Sphinx a builder which reads
nothing and runs this module instead, in a new process, since two Sphinxes cannot share one.
"""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.builders.dummy import DummyBuilder
from sphinx.errors import ConfigError

from robolib.course.site import commands
from robolib.errors import RobolibError

# Jupyter Book sets these for extensions that this book does not load.
UNUSED_SETTINGS = ("comments_config", "use_jupyterbook_latex", "use_multitoc_numbering")


class _WholeSite(DummyBuilder):
    name = "html"
    epilog = ""

    # Sphinx marks this method as final, but each of its hooks comes after the pages have been read.
    def build(self, *arguments: object, **options: object) -> None:  # type: ignore[misc]
        # With -P, the new process imports this robolib even if the current folder holds another.
        command = [sys.executable, "-P", "-m", __name__, str(self.srcdir), str(self.outdir)]
        self.app.statuscode = subprocess.run(command, check=False).returncode


def take_over(app: Sphinx) -> None:
    """Set up a Sphinx that Jupyter Book started, so that it writes nothing itself."""
    contents = app.config.overrides.get("external_toc_path")
    if contents is None:
        raise ConfigError("to build one page of this book, use `robolib book build --page NAME`")
    if Path(app.srcdir, contents).resolve() != Path(app.srcdir, "_toc.yml").resolve():
        raise ConfigError(
            "this book takes its contents from its own _toc.yml; a course.toml chooses among them"
        )
    for name in UNUSED_SETTINGS:
        if name not in app.config.values:
            app.add_config_value(name, None, "")
    app.config.include_patterns = []
    app.events.listeners.clear()
    app.add_builder(_WholeSite, override=True)
    app.connect("builder-inited", _refuse_other_formats)


def _refuse_other_formats(app: Sphinx) -> None:
    if not isinstance(app.builder, _WholeSite):
        raise ConfigError(f"this book is built as html only, not as {app.builder.name}")


def main(root: Path, out: Path) -> int:
    """Build the book under `root` into `out`. The other files of the build go beside `out`."""
    from robolib.course.site import selection

    try:
        commands.spare_other_courses(out, None)
        commands.publish(selection.whole_book(root), out, out.parent, out.parent / "executed")
    except (RobolibError, OSError) as error:
        print(f"robolib: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))
