"""An exercise as a page receives it."""

from robolib.checks import attachments
from robolib.course.authoring.markers import SOLUTION
from robolib.course.authoring.master import Exercise
from robolib.course.authoring.modules import without_gaps
from robolib.course.authoring.notebooks import CODE_STUB
from robolib.page.exercises import PublicExercise


def exercise(item: Exercise) -> PublicExercise:
    """No hidden part, solution or sample is in it."""
    code = item.code
    modules = None
    if code.modules is not None:
        modules = {name: without_gaps(source) for name, source in code.modules.items()}
    return PublicExercise(
        assignment=code.assignment,
        name=item.name,
        seed=code.seed,
        points=item.points,
        seconds=item.seconds,
        setup=item.setup,
        stub=_stub(item.answer),
        source=code.source,
        helpers=code.helpers,
        modules=modules,
        allow=list(code.rule.allow) if code.rule else None,
        forbid=list(code.rule.forbid) if code.rule else [],
        files={name: attachments.pack(content) for name, content in code.files.items()},
        renamed=dict(code.renamed),
    )


def _stub(answer: str) -> str:
    """The answer cell as nbgrader releases it."""
    lines = []
    in_solution = False
    for line in answer.split("\n"):
        if line.strip() == SOLUTION[0]:
            in_solution = True
            lines.append(line[: len(line) - len(line.lstrip())] + CODE_STUB)
        elif line.strip() == SOLUTION[1]:
            in_solution = False
        elif not in_solution:
            lines.append(line)
    return "\n".join(lines)
