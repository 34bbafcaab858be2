"""Feedback and worked solutions: a self-contained page for each student, and one on the whole class."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from robolib.course.directory import Course
    from robolib.course.feedback.writing import Done
    from robolib.course.records.marks import Results

__all__ = ["write"]


def write(course: "Course", results: "Results", *, pictures: bool = True) -> "Done":
    """Bring every student's feedback and the class page up to date."""
    from robolib.course.feedback import writing  # Slow, and every command line imports this package.

    return writing.write(course, results, pictures=pictures)
