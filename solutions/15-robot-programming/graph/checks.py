"""The numbers, drawings and checks that students can read."""

from robolib.checks import Draw, Function, array, part, require
from robolib.programming import Guard, Program, State, Wait


def judged(traps, successors):
    require(callable(traps), "traps should be a function.")
    found = traps(successors, "s0")
    if found is None:
        array(found, (), "The result of traps")
    require(
        isinstance(found, (list, tuple)) and all(isinstance(x, str) and x in successors for x in found),
        "Return a list of names of states, without the ends.",
    )
    program = Program(
        {
            name: State(Wait(), out[0], [Guard("time", ">", 1, x) for x in out[1:]])
            for name, out in successors.items()
        }
    )
    live = program.reachable("s0")
    for name in successors:
        escapes, detail = program.reachable(name) & {"done", "failed"}, f"Look at {name} in {successors}."
        if name in found:
            require(name in live, "You list a state that cannot be reached from the start.", detail)
            require(
                not escapes,
                "You list a state from which an end can be reached. Both ends count, however far away.",
                detail,
            )
        else:
            require(
                escapes or name not in live,
                "You miss a trap. It may be a loop of several states, or a state that leads only to one.",
                detail,
            )


@part("Small machines")
def small_machines(traps: Function) -> None:
    judged(traps, {"s0": ["s1", "s2"], "s1": ["s0", "failed"], "s2": ["s3"], "s3": ["s4"], "s4": ["s3"]})
    judged(traps, {"s0": ["done"], "s1": ["s1"]})


@part("Random machines")
def random_machines(draw: Draw, traps: Function) -> None:
    for n in range(3, 21, 2):
        names = [f"s{k}" for k in range(n)]
        judged(
            traps,
            {
                name: draw.sample(
                    names[max(0, k - 2) : k + 4] + [draw.choice(["done", "failed"])] * (k % 4 == 1),
                    draw.integer(1, 2),
                )
                for k, name in enumerate(names)
            },
        )
