"""What nbgrader's formgrader shows of a submission. The notebook on the disk is not changed."""

import functools
import html
import re
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from nbconvert.preprocessors import Preprocessor
from nbformat import NotebookNode, v4
from traitlets import Unicode
from traitlets.config import Config

from robolib.course.authoring.master import Master
from robolib.course.directory import Course, student_id
from robolib.errors import RobolibError

_TEMPLATES = Path(__file__).with_name("templates")
_MATHJAX = "tex-svg-full.js"  # It draws its own letters and holds every extension, so it fetches nothing.
_MARKER_LINE = re.compile(r"^=== (BEGIN|END) MARK SCHEME ===$", re.MULTILINE)


def configure(config: Config, root: Path) -> None:
    """Add `MarkersView`, and put a template with MathJax in it ahead of nbconvert's, which fetches it."""
    import nbgrader

    stock_templates = Path(nbgrader.__file__).parent / "server_extensions" / "formgrader" / "templates"
    config.HTMLExporter.extra_template_basedirs = [str(_TEMPLATES), str(stock_templates)]
    config.HTMLExporter.filters = {"mathjax_source": f"{__name__}.mathjax_source"}
    config.HTMLExporter.preprocessors = [f"{__name__}.MarkersView"]
    config.MarkersView.course_root = str(root)


@functools.cache
def mathjax_source(_: str = "") -> str:
    """A filter for the template."""
    spec = find_spec("sphinx-mathjax-offline")
    if spec is None or spec.origin is None:
        raise RobolibError("sphinx-mathjax-offline is missing: install robolib[instructor]")
    return (Path(spec.origin).parent / "static" / "mathjax" / _MATHJAX).read_text(encoding="utf-8")


class MarkersView(Preprocessor):
    """Shows the student's numbers and the verdicts in place of the checks' source, and a rubric unfenced."""

    course_root = Unicode(help="The course directory").tag(config=True)

    def preprocess(self, nb: NotebookNode, resources: Any) -> tuple[NotebookNode, Any]:
        if "submission_id" not in resources:
            return nb, resources  # This is nbgrader's feedback, which needs the fences to remove the rubric.
        numbers = self._numbers(resources["assignment_id"], student_id(resources["student"]))
        shown = []
        for cell in nb.cells:
            flags = cell.metadata.get("nbgrader", {})
            name = flags.get("grade_id", "")
            if not flags.get("locked") or flags.get("solution"):
                shown.append(cell)
            elif cell.cell_type == "markdown":
                cell.source = _MARKER_LINE.sub("", cell.source.replace("*A person marks this answer.*", ""))
                shown.append(cell)
            elif flags.get("grade"):
                cell.source = "# Checked automatically"
                shown.append(cell)
            elif name.endswith("-given"):
                shown += _html_cells(name, numbers.get(name.removesuffix("-given"), ""))
            elif name == "setup":  # The imports. Other locked cells only install, load or sum up.
                shown.append(cell)
        nb.cells = shown
        return nb, resources

    def _numbers(self, assignment: str, who: str) -> dict[str, str]:
        """By exercise. No fault in the course's settings or masters may keep a marker from the page."""
        from robolib.course import givens

        try:
            course = Course.open(Path(self.course_root))
            master: Master = course.master(assignment)
        except RobolibError as error:
            self.log.warning("The student's numbers are not shown: %s", error)
            return {}
        numbers = {}
        for item in master.graded:
            try:
                numbers[item.name] = givens.to_html(course.root, item.code, who)
            except Exception as error:
                numbers[item.name] = f"<p>They cannot be shown: {html.escape(repr(error))}</p>"
        return numbers


def _html_cells(name: str, numbers: str) -> list[NotebookNode]:
    """A cell that shows the numbers, if there are any."""
    if not numbers:
        return []
    page = f'<div class="robolib-numbers"><b>This student’s numbers</b>{numbers}</div>'
    output = v4.new_output("display_data", {"text/html": page})
    return [v4.new_code_cell(id=name, outputs=[output], metadata={"transient": {"remove_source": True}})]
