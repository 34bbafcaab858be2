"""What a course's ``nbgrader_config.py`` adds to stock nbgrader. Stored courses import `configure`."""

import os
from pathlib import Path
from typing import Any

from nbconvert.preprocessors import ClearMetadataPreprocessor, CSSHTMLHeaderPreprocessor
from nbformat import NotebookNode
from nbgrader import preprocessors as steps
from nbgrader.utils import setenv
from traitlets import Unicode
from traitlets.config import Config

from robolib.checks.assignment import SECRET_VARIABLE, STUDENT_VARIABLE
from robolib.course import gradebook
from robolib.course.authoring import notebooks
from robolib.course.directory import Course, student_id
from robolib.course.formgrader import view

#: nbgrader empties a student's folder before it writes its own feedback, so it must not share robolib's.
STOCK_FEEDBACK_FOLDER = "nbgrader-feedback"


def configure(config: Config, root: Path) -> Config:
    """Point nbgrader at the course in ``root``."""
    notebooks.configure(config)
    config.CourseDirectory.root = os.fspath(root.resolve())
    config.CourseDirectory.db_url = gradebook.url(root.resolve() / gradebook.FILE)
    config.ExecuteVariant.course_root = config.CourseDirectory.root
    config.ExecuteVariant.timeout = 120
    config.Autograde.autograde_preprocessors = [
        ExecuteVariant,
        steps.IgnorePattern,
        ClearMetadataPreprocessor,
        steps.LimitOutput,
        steps.SaveAutoGrades,
        steps.AssignLatePenalties,
        steps.CheckCellMetadata,
    ]
    config.GenerateFeedback.preprocessors = [
        steps.GetGrades,
        steps.ClearHiddenTests,
        steps.ClearMarkScheme,
        CSSHTMLHeaderPreprocessor,
    ]
    config.CourseDirectory.feedback_directory = STOCK_FEEDBACK_FOLDER
    view.configure(config, root.resolve())
    return config


class ExecuteVariant(steps.Execute):
    """nbgrader's own execution, with the roster's id and the student's secret in the kernel's environment."""

    course_root = Unicode(help="The course directory").tag(config=True)

    def preprocess(self, nb: NotebookNode, resources: Any = None, km: Any = None) -> Any:
        who, assignment = student_id(resources["nbgrader"]["student"]), resources["nbgrader"]["assignment"]
        secret = Course(Path(self.course_root)).secret(assignment, who)
        with setenv(**{STUDENT_VARIABLE: who, SECRET_VARIABLE: secret}):
            return super().preprocess(nb, resources, km)
