"""A program as a table of states, and the rule that steps it once a sample."""

import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from math import hypot
from types import MappingProxyType
from typing import Any, NamedTuple

from robolib._arrays import Array, as_array, check_fields, one_of
from robolib.errors import InputError
from robolib.programming._primitives import Primitive

ENDS = ("done", "failed")


@dataclass(frozen=True, eq=False)
class Status:
    """All that a program knows at one sample.

    Attributes:
        state, time: The active state, and the seconds since it was entered.
        q, qd: The measured joints.
        position: (3,) the tip, by the model's forward kinematics.
        force: (3,) what the tip exerts on its surroundings, along the space axes.
        visits: How often each state has been entered, this visit included.
        entered: The tip's position when each state visited so far was last entered.
    """

    state: str
    time: float
    q: Array
    qd: Array
    position: Array
    force: Array
    visits: dict[str, int]
    entered: dict[str, Array]


_SIGNALS: dict[str, Callable[[Status], Any]] = {
    "time": lambda s: s.time,
    "push": lambda s: -s.force[2],
    "side": lambda s: hypot(s.force[0], s.force[1]),
    "height": lambda s: s.position[2],
}
_OF_A_STATE: dict[str, Callable[[Status, str], Any]] = {
    "visits": lambda s, name: s.visits[name],
    "below": lambda s, name: s.entered[name][2] - s.position[2] if name in s.entered else 0.0,
}
_TESTS = {">": operator.gt, ">=": operator.ge, "<": operator.lt, "<=": operator.le}


@dataclass(frozen=True)
class Guard:
    """Go to the state ``then`` once ``signal test value`` has held for ``dwell`` seconds without a break.

    The test is ">", ">=", "<" or "<=". The signal is a function of the `Status`, or one of:

    - "time": seconds in this state. "height": the tip's z.
    - "push": the downward force of the tip in N, negative under a hanging load. "side": the horizontal force.
    - "visits:NAME": how often that state has been entered.
    - "below:NAME": how far the tip is below where it last entered that state, in m; zero before then.
    """

    signal: str | Callable[[Status], float]
    test: str
    value: float
    then: str
    dwell: float = 0.0

    def __post_init__(self) -> None:
        one_of(self.test, "test", _TESTS)
        kind, colon, _ = str(self.signal).partition(":")
        if not callable(self.signal) and kind not in (_OF_A_STATE if colon else _SIGNALS):
            known = ", ".join([*_SIGNALS, *(f"{kind}:NAME" for kind in _OF_A_STATE)])
            raise InputError(f"signal must be a function or one of {known}; got {self.signal!r:.60}")
        check_fields(self, nonnegative="dwell", real="value")

    def __str__(self) -> str:
        return f"{getattr(self.signal, '__name__', self.signal)} {self.test} {self.value:g}"

    def holds(self, status: Status) -> bool:
        """Whether the comparison is true at this sample, whatever the dwell."""
        if callable(self.signal):
            reading = float(as_array(self.signal(status), f"the signal of '{self}'", (), batch=False))
        else:
            kind, colon, name = self.signal.partition(":")
            reading = _OF_A_STATE[kind](status, name) if colon else _SIGNALS[kind](status)
        return bool(_TESTS[self.test](reading, self.value))


def _as_guards(guards: Any, name: str) -> tuple[Guard, ...]:
    if not isinstance(guards, list | tuple) or not all(isinstance(guard, Guard) for guard in guards):
        raise InputError(f"{name} must be a list of Guard; got {guards!r:.60}")
    return tuple(guards)


@dataclass(frozen=True, eq=False)
class State:
    """One primitive, and the ways out of it.

    Attributes:
        do: A primitive, or a function of the `Status` that returns one. It is called on entry.
        then: The next state if the primitive runs to its end.
        guards: Tried in order at every sample, and on entry before ``do``. The first to fire wins.
        fault: The next state if the move cannot be planned, as when its goal is out of reach.
    """

    do: Primitive | Callable[[Status], Primitive]
    then: str
    guards: Sequence[Guard] = ()
    fault: str = "failed"

    def __post_init__(self) -> None:
        if not (isinstance(self.do, Primitive) or callable(self.do)):
            raise InputError(f"do must be a Move, Press, Grip, Wait or a function; got {self.do!r:.60}")
        check_fields(self, guards=_as_guards(self.guards, "guards"))


@dataclass(frozen=True, eq=False)
class Program:
    """States by name. It starts in the first, and ends on reaching "done" or "failed".

    The guards in ``always`` are tried before a state's own, in every state but the one that they lead to.
    A program holds no memory of a run, so it may be executed again.
    """

    states: Mapping[str, State]
    always: Sequence[Guard] = ()

    def __post_init__(self) -> None:
        if not isinstance(self.states, Mapping) or not self.states:
            raise InputError(f"states must be a dictionary from names to State; got {self.states!r:.60}")
        for name, state in self.states.items():
            if not isinstance(name, str) or not isinstance(state, State):
                raise InputError(f"states must map names to State; {name!r} has {state!r:.60}")
            if name in ENDS:
                raise InputError(f"{name!r} ends a program, so it cannot name a state")
        check_fields(
            self, states=MappingProxyType(dict(self.states)), always=_as_guards(self.always, "always")
        )
        for name, state in self.states.items():
            guards = self.guards(name)
            for target in (state.then, state.fault, *(guard.then for guard in guards)):
                one_of(target, f"the state after {name!r}", (*self.states, *ENDS))
            for signal in (guard.signal for guard in guards):
                if isinstance(signal, str) and ":" in signal:
                    one_of(signal.partition(":")[2], f"the state in {signal!r}", self.states)

    def guards(self, name: str) -> list[Guard]:
        """Return the guards that are watched in a state, in order of priority."""
        own = self.states[one_of(name, "name", self.states)].guards
        return [*(guard for guard in self.always if guard.then != name), *own]

    def edges(self) -> list[tuple[str, str, str]]:
        """Return (source, target, condition) for every guard and normal end. Planning faults are left out."""
        found = []
        for name, state in self.states.items():
            found += [(name, guard.then, str(guard)) for guard in self.guards(name)]
            found.append((name, state.then, "finished"))
        return found

    def reachable(self, start: str | None = None) -> set[str]:
        """Return the states and ends that `edges` lead to from ``start``, by default the first state."""
        seen, edges = {one_of(start or next(iter(self.states)), "start", self.states)}, self.edges()
        while new := {target for source, target, _ in edges if source in seen} - seen:
            seen |= new
        return seen


class Transition(NamedTuple):
    """A line of a run's log."""

    t: float
    source: str
    target: str
    reason: str

    def __str__(self) -> str:
        return f"{self.t:.2f} s: {self.source} → {self.target} ({self.reason})"


class Machine:
    """The changing part of a program: its active state, counters, timers and log."""

    def __init__(self, program: Program, position: Array) -> None:
        self.program, self.visits = program, dict.fromkeys(program.states, 0)
        self.entered: dict[str, Array] = {}
        self.log: list[Transition] = []
        self._enter(next(iter(program.states)), 0.0, position)

    def _enter(self, name: str, t: float, position: Array) -> None:
        self.name, self.since = name, t
        self.finish: float | None = None  # None until the state's primitive has started.
        if name not in ENDS:
            self.visits[name] += 1
            self.entered[name] = position
            self._guards = self.program.guards(name)
            self._true_since: dict[int, float] = {}

    def switch(self, t: float, target: str, reason: str, position: Array) -> None:
        self.log.append(Transition(t, self.name, target, reason))
        self._enter(target, t, position)

    def exit(self, t: float, status: Status) -> tuple[str, str] | None:
        """Return the next state and the reason, if the active one is over."""
        for k, guard in enumerate(self._guards):
            if not guard.holds(status):
                self._true_since.pop(k, None)
            elif t - self._true_since.setdefault(k, t) >= guard.dwell - 1e-9:
                return guard.then, str(guard)
        if self.finish is not None and t >= self.finish - 1e-9:
            return self.program.states[self.name].then, "finished"
        return None
