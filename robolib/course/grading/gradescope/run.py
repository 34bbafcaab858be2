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
from robolib.course.grading import finding, repair
from robolib.course.grading.grader import Grader
from robolib.course.grading.job import Job, PreparedAssignment
from robolib.course.grading.watch import Overrun, processor_limit
from robolib.course.records.outcome import Outcome
from robolib.errors import InputError

SETTINGS = "assignment.pickle"
_READING_SECONDS = 30


@dataclass(frozen=True)
class Settings:
    """``aliases`` and ``secrets`` are by roster id. Others' secrets derive from ``spare_secret``."""

    prepared: PreparedAssignment
    visibility: str
    aliases: Mapping[str, Sequence[str]]
    secrets: Mapping[str, str]
    spare_secret: str


def main(root: Path, *, prepare: bool) -> None:
    """With ``prepare``, only fill the caches, so that no submission waits for compilation."""
    settings: Settings = pickle.loads((root / "source" / SETTINGS).read_bytes())
    policy = dataclasses.replace(
        settings.prepared.policy, hidden=(str(root / "source"), str(root / "results"))
    )
    grader = Grader(dataclasses.replace(settings.prepared, policy=policy))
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
        users = json.loads((root / "submission_metadata.json").read_bytes()).get("users") or []
        who = student(settings.aliases, users, "")
        try:
            handed_in = finding.read_folder(root / "submission")
            who = student(settings.aliases, users, _typed_id(settings.prepared, handed_in))
            secret = settings.secrets.get(who) or derive_secret(settings.spare_secret, "", who)
            outcome = grader.grade(Job(who, secret, handed_in)).outcome
        except InputError as error:
            outcome = Outcome(who, attention=(f"Not graded: {error}.",))
    print(*outcome.repairs, *outcome.attention, sep="\n")
    (root / "results" / "results.json").write_text(json.dumps(_results(settings, outcome), indent=1))


def student(aliases: Mapping[str, Sequence[str]], users: Sequence[Mapping[str, object]], typed: str) -> str:
    """The id to grade with: that of the submitter whose id is ``typed``, or else the first by the alphabet.

    A group works with one member's numbers, and the order in which Gradescope lists them means nothing.
    """
    members, key = [], canonical_id(typed)
    for user in users:
        names = [str(user[field]) for field in ("sid", "email") if user.get(field)]
        names += [name.partition("@")[0] for name in names]
        if who := _on_roster(aliases, names):
            members.append((who, [*aliases[who], *names]))
        elif names:  # With no roster to say which of their ids they were to type, any will do.
            members.append((next((name for name in names if canonical_id(name) == key), names[0]), names))
    exact = [who for who, _ in members if canonical_id(who) == key]
    by_alias = [who for who, names in members if key in map(canonical_id, names)]
    return min(exact or by_alias or [who for who, _ in members], default="instructor")


def _on_roster(aliases: Mapping[str, Sequence[str]], names: Sequence[str]) -> str:
    for name in names:
        matches = [who for who, known in aliases.items() if canonical_id(name) in map(canonical_id, known)]
        if len(matches) == 1:
            return matches[0]
    return ""


def _typed_id(prepared: PreparedAssignment, handed_in: Mapping[str, bytes]) -> str:
    """The id in the notebook. If there is no notebook to read, grading says why."""
    with contextlib.suppress(InputError, Overrun), processor_limit(_READING_SECONDS):
        return repair.typed_id(finding.find(prepared, handed_in).cells)
    return ""


def _results(settings: Settings, outcome: Outcome) -> dict[str, Any]:
    master = settings.prepared.master
    if outcome.was_graded:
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
    if link and not report.passed:
        lines.append(f"Reread {link}")
    return "\n".join(lines)


if __name__ == "__main__":
    main(Path(sys.argv[1]), prepare="--prepare" in sys.argv[2:])
