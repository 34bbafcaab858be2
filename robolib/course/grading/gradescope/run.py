"""Grading the one submission under ``/autograder`` into ``results/results.json``."""

import contextlib
import dataclasses
import json
import pickle
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from robolib.checks.draw import canonical_id
from robolib.checks.report import Report
from robolib.course.directory import derive_secret
from robolib.course.grading import finding
from robolib.course.grading.grader import Grader
from robolib.course.grading.job import Job, Paper
from robolib.course.records.outcome import Outcome
from robolib.errors import InputError

SETTINGS = "assignment.pickle"


@dataclass(frozen=True)
class Settings:
    """``aliases`` and ``secrets`` are by roster id. Others' secrets derive from ``spare_secret``."""

    paper: Paper
    visibility: str
    aliases: Mapping[str, Sequence[str]]
    secrets: Mapping[str, str]
    spare_secret: str


def main(root: Path, *, prepare: bool) -> None:
    """With ``prepare``, only fill the caches, so that no submission waits for compilation."""
    settings: Settings = pickle.loads((root / "source" / SETTINGS).read_bytes())
    policy = dataclasses.replace(settings.paper.policy, hidden=(str(root / "source"), str(root / "results")))
    grader = Grader(dataclasses.replace(settings.paper, policy=policy))
    with contextlib.closing(grader.launcher) as launcher:
        if prepare:
            return
        (root / "results").mkdir(exist_ok=True)
        (root / "results").chmod(0o755)
        if launcher.obstacle:  # Only staff see what is printed.
            reach = (
                "can use the network" if launcher.unprivileged else "can read the solutions and set its marks"
            )
            print(f"There is no sandbox ({launcher.obstacle}), so students' code {reach}.")
        who = _student(settings, json.loads((root / "submission_metadata.json").read_bytes()))
        secret = settings.secrets.get(who) or derive_secret(settings.spare_secret, "", who)
        try:
            outcome = grader.grade(Job(who, secret, finding.read_folder(root / "submission"))).outcome
        except InputError as error:
            outcome = Outcome(who, attention=(f"Not graded: {error}.",))
    print(*outcome.repairs, *outcome.attention, sep="\n")
    (root / "results" / "results.json").write_text(json.dumps(_results(settings, outcome), indent=1))


def _student(settings: Settings, metadata: Any) -> str:
    """The roster's id for the first submitter; failing that, what Gradescope knows them by."""
    user = (metadata.get("users") or [{}])[0]
    known = [str(user[key]) for key in ("sid", "email") if user.get(key)]
    for name in [*known, *(name.partition("@")[0] for name in known)]:
        matches = [
            who for who, names in settings.aliases.items() if canonical_id(name) in map(canonical_id, names)
        ]
        if len(matches) == 1:
            return matches[0]
    return known[0] if known else "instructor"


def _results(settings: Settings, outcome: Outcome) -> dict[str, Any]:
    master = settings.paper.master
    if outcome.reports:
        lines = [f"Your notebook was read, and graded with the id {outcome.student_id}."]
        # The rest of that note gives scores, which may not be visible yet.
        lines += [
            f"{note.partition('. The autograded')[0]}: if that is not yours, correct it and submit again."
            for note in outcome.attention
            if note.startswith("Worked with the id")
        ]
    else:
        lines = [*outcome.attention, f"Submit {master.name}.ipynb again."]
    tests = [
        {
            "name": item.title,
            "score": report.score,
            "max_score": item.points,
            "output": _verdicts(report, master.link(item.section)),
            "output_format": "text",
            "visibility": settings.visibility,
        }
        for item in master.graded
        if (report := outcome.reports.get(item.name))
    ]
    return {
        "score": round(sum(report.score for report in outcome.reports.values()), 2),
        "output": "\n".join(lines),
        "output_format": "text",
        "stdout_visibility": "hidden",
        "tests": tests,
    }


def _verdicts(report: Report, link: str) -> str:
    lines = [f"✓ {p.title}" if p.status == "right" else f"✗ {p.title}: {p.hint}" for p in report.parts]
    return "\n".join(lines + [f"Reread {link}"] * bool(link and not report.passed))


if __name__ == "__main__":
    main(Path(sys.argv[1]), prepare="--prepare" in sys.argv[2:])
