"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import programming
from robolib.programming import Guard


# %% answer
def traps(successors, start):
    ...

    ### BEGIN SOLUTION
    def reach(name):
        seen, todo = set(), [name]
        while todo:
            if (x := todo.pop()) not in seen:
                seen.add(x)
                todo += successors.get(x, [])
        return seen

    return [name for name in reach(start) if not reach(name) & {"done", "failed"}]
    ### END SOLUTION


# %% right
def traps(successors, start):
    live, safe = {start}, {"done", "failed"}
    for _ in successors:
        live |= {x for name in live for x in successors.get(name, [])}
        safe |= {name for name, out in successors.items() if safe & set(out)}
    return live - safe


# %% wrong: miss a trap
def traps(successors, start):
    return [name for name, out in successors.items() if out == [name]]


# %% wrong: cannot be reached from the start
def traps(successors, start):
    safe = {"done", "failed"}
    for _ in successors:
        safe |= {name for name, out in successors.items() if safe & set(out)}
    return [name for name in successors if name not in safe]
