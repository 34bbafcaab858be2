"""The parts that only grading runs."""

from robolib.checks import Given, part, require

from .checks import JOBS, named


@part("Each job is at its level")
def each_job_is_at_its_level(given: Given, levels: object) -> None:
    key = dict(zip(JOBS, "action servo task primitive servo task primitive action".split()))
    require(
        named(levels) == [key[job] for job in given.jobs],
        "Ask what each job must know: the goal, the layout, the kinematics or the dynamics.",
    )
