"""How nbgrader's formgrader shows a submission."""
