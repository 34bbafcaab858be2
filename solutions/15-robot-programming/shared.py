"""Running a student's program on the simulated arm, and judging what it did."""

from dataclasses import dataclass, fields
from types import SimpleNamespace

import numpy as np

from robolib import InputError, programming, viz
from robolib.checks import Array, Function, Hint, require
from robolib.programming import Cell, Grip, Guard, Hole, Move, Press, Program, State, Wait

MODEL = programming.scara()
PLANT = programming.scara(worn=True)

#: The pieces of a program, each by the names of its fields.
PIECES: dict[frozenset[str], Function] = {
    frozenset(field.name for field in fields(piece)): piece
    for piece in (Program, State, Guard, Move, Press, Grip, Wait)
}


@dataclass
class Run:
    """What a program did. `t`, `position` and the size of the `force` have an entry for each sample."""

    outcome: str
    reason: str
    t: Array
    position: Array
    force: Array
    final_boxes: Array
    falls: Array


def rebuilt(value: object) -> object:
    """An answer reaches a check as plain records. This makes them robolib's objects again."""
    if callable(value):
        return lambda status: rebuilt(value(status))
    if isinstance(value, dict):
        return {key: rebuilt(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [rebuilt(item) for item in value]
    if isinstance(value, SimpleNamespace) and frozenset(vars(value)) in PIECES:
        piece = PIECES[frozenset(vars(value))]
        return piece(**{name: rebuilt(item) for name, item in vars(value).items()})
    return value


def simulated(answer: object, start: Array, world: Cell | Hole | None, seconds: float) -> Run:
    try:
        program = rebuilt(answer)
        if not isinstance(program, Program):
            raise Hint("The answer should be a Program: Program({name: State(...), ...}).")
        result = programming.execute(program, MODEL, start, world, plant=PLANT, duration=seconds)
    except InputError as error:
        raise Hint("Your program gave an order that the arm cannot read.", str(error)) from None
    return Run(
        outcome=result.outcome,
        reason=result.reason,
        t=result.run.t,
        position=result.position,
        force=np.linalg.norm(result.run.force, axis=1),
        final_boxes=result.boxes[-1],
        falls=result.falls,
    )


def require_outcome(run: Run, outcome: str, hint: str) -> None:
    """Require the end "done" or "failed". The hint is for a program that came to the other one."""
    require(
        run.outcome != "runaway",
        "Your program was still running when time ran out. "
        "Every loop needs a way out, and the moves must fit into the time.",
        run.reason,
    )
    require(
        run.outcome != "diverged",
        "The arm became unstable. A lower stiffness, damping or speed may help.",
        run.reason,
    )
    require("cannot reach" not in run.reason, "A move leaves the arm's workspace.", run.reason)
    require(run.outcome == outcome, hint, run.reason)


def require_touched(run: Run, thing: str) -> None:
    require(run.force.max() > 0, f"Your program ends without having touched {thing}.", run.reason)


def require_gentle(run: Run, limit: float) -> None:
    peak = np.argmax(run.force)
    require(
        run.force[peak] <= limit,
        "The force is too high. The faster the tool meets anything, the harder it strikes.",
        f"It reached {run.force[peak]:.1f} N, at {run.t[peak]:.2f} s.",
    )


def require_prompt(run: Run, limit: float) -> None:
    require(
        run.t[-1] <= limit,
        "It is too slow. The tool needs to creep only where it may touch something.",
        f"It took {run.t[-1]:.2f} s.",
    )


def force_plot(runs: dict[str, Run], limit: float, seconds: float) -> viz.Plot:
    """The force in each run, with the limits of force and time."""
    plot = viz.Plot("time (s)", "force (N)")
    plot.hline(limit, color="red", dash=True)
    plot.vline(seconds, color="red", dash=True)
    for name, run in runs.items():
        plot.curve(run.t, run.force, f"{name}: {run.outcome}")
    return plot
