"""Grading a class. Three kinds of process share the work:

- the coordinator (`batch`) reads submissions, and alone writes to the course (`record`);
- workers (`worker`, `grader`) hold the master, repair a notebook (`finding`, `cells`, `repair`), check it
  (`examine`, `running`) and flag what a person should see (`releases`, `saved_checks`);
- a student's process (`inside`) runs their cells in a `sandbox`, and is sent nothing secret (`session`).
"""
