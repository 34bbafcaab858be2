"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def traps(successors, start):
    """The states that can be reached from start, and from which no end can be reached."""

    ### BEGIN SOLUTION
    def reached_from(origin):
        seen = set()
        waiting = [origin]
        while waiting:
            name = waiting.pop()
            if name not in seen:
                seen.add(name)
                waiting += successors.get(name, [])
        return seen

    return [name for name in reached_from(start) if not reached_from(name) & {"done", "failed"}]
    ### END SOLUTION


# %% right
def traps(successors, start):
    live = {start}
    safe = {"done", "failed"}
    for _ in successors:
        live |= {target for name in live for target in successors.get(name, [])}
        safe |= {name for name, targets in successors.items() if safe & set(targets)}
    return live - safe


# %% wrong: miss a trap
def traps(successors, start):
    return [name for name, targets in successors.items() if targets == [name]]


# %% wrong: cannot be reached from the start
def traps(successors, start):
    safe = {"done", "failed"}
    for _ in successors:
        safe |= {name for name, targets in successors.items() if safe & set(targets)}
    return [name for name in successors if name not in safe]
