"""Helpers for this chapter's checks."""

import numpy as np

from robolib import InputError, programming, viz
from robolib.checks import Hint, require
from robolib.programming import Grip, Guard, Move, Press, Program, State, Wait

MODEL, PLANT = programming.scara(), programming.scara(worn=True)
KINDS = {
    frozenset(kind.__dataclass_fields__): kind for kind in (Program, State, Guard, Move, Press, Grip, Wait)
}


def rebuilt(x):
    """An answer reaches a check as plain records. This makes them robolib's objects again."""
    if callable(x):
        return lambda status: rebuilt(x(status))
    if isinstance(x, dict):
        return {key: rebuilt(value) for key, value in x.items()}
    if isinstance(x, (list, tuple)):
        return [rebuilt(value) for value in x]
    kind = KINDS.get(frozenset(getattr(x, "__dict__", ())))
    return kind(**rebuilt(vars(x))) if kind else x


def simulated(program, start, world, seconds):
    """What a program did, as plain data."""
    try:
        program = rebuilt(program)
        require(
            isinstance(program, Program), "The answer should be a Program: Program({name: State(...), ...})."
        )
        result = programming.execute(program, MODEL, start, world, plant=PLANT, duration=seconds)
    except InputError as error:
        raise Hint("Your program gave an order that the arm cannot read.", str(error)) from None
    force = np.linalg.norm(result.run.force, axis=1)
    return {
        "outcome": result.outcome,
        "reason": result.reason,
        "seconds": result.duration,
        "peak": force.max(),
        "t": result.run.t,
        "p": result.position,
        "force": force,
        "boxes": result.boxes[-1],
        "falls": result.falls,
    }


def ends(run, outcome, hint):
    require(
        run["outcome"] != "runaway",
        "Your program was still running when time ran out. Give every loop a way out, and shorten slow moves.",
        run["reason"],
    )
    require(
        run["outcome"] != "diverged",
        "The arm became unstable. Lower the stiffness, damping or speed that you ask for.",
        run["reason"],
    )
    require("cannot reach" not in run["reason"], "A move leaves the arm's workspace.", run["reason"])
    require(run["outcome"] == outcome, hint, run["reason"])


def gentle(run, limit):
    require(
        run["peak"] <= limit,
        "The force is too high. Meet surfaces more slowly, and keep clear of everything else.",
        f"It reached {run['peak']:.1f} N.",
    )


def prompt(run, limit):
    require(
        run["seconds"] <= limit,
        "It is too slow. Creep only where you must.",
        f"It took {run['seconds']:.2f} s.",
    )


def forces(runs, limit, seconds):
    plot = (
        viz.Plot("time (s)", "force (N)")
        .hline(limit, color="red", dash=True)
        .vline(seconds, color="red", dash=True)
    )
    for name, run in runs.items():
        plot.curve(run["t"], run["force"], f"{name}: {run['outcome']}")
    return plot
