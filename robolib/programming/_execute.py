"""A program in closed loop with a simulated arm."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from robolib import dynamics, kinematics
from robolib._arrays import Array, as_positive, frozen
from robolib.errors import InputError
from robolib.geometry import se3
from robolib.programming._arguments import as_point
from robolib.programming._machine import ENDS, Machine, Program, Status, Transition
from robolib.programming._primitives import Primitive
from robolib.programming._servo import Servo
from robolib.programming._worlds import Boxes, Cell, Hole
from robolib.trajectory import LimitError

_MOST_TRANSITIONS = 100  # In one sample.


@dataclass(frozen=True, eq=False, repr=False)
class Execution:
    """What a program did, with a row for each of k samples.

    Attributes:
        outcome: "done" or "failed" if the program ended itself; "runaway" if it ran out of time or went
            round a loop in which no time passes; "diverged" if the arm became unstable.
        reason: The last two transitions, or what went wrong.
        log: Every transition.
        run: The simulator's record, with ``t``, ``q`` and ``force``.
        states: (k,) the name of the active state.
        position: (k, 3) the true position of the tip.
        boxes: (k, n, 3) the top of each box of a `Cell`; NaN until the feeder presents it.
        falls: How far a box fell each time that one left the cup, in m.
    """

    outcome: str
    reason: str
    log: tuple[Transition, ...]
    run: dynamics.Run
    states: tuple[str, ...]
    position: Array
    boxes: Array
    falls: Array

    @property
    def success(self) -> bool:
        """Whether the outcome is "done"."""
        return self.outcome == "done"

    @property
    def duration(self) -> float:
        """The time at which the run ended, in s."""
        return float(self.run.t[-1])

    def __repr__(self) -> str:
        return f"<Execution {self.outcome} after {self.duration:.2f} s: {self.reason}>"


class _Interpreter:
    """The controller. It is given the joints and the wrench, and nothing of the world."""

    def __init__(self, program: Program, servo: Servo, position: Array) -> None:
        self.machine, self.servo, self.spinning = Machine(program, position), servo, False

    def __call__(self, t: float, q: Array, qd: Array, wrench: Array) -> Array:
        machine, T = self.machine, kinematics.forward(self.servo.robot, q)
        position, force = T[:3, 3], T[:3, :3] @ wrench[3:]
        for _ in range(_MOST_TRANSITIONS):
            if machine.name in ENDS:
                break
            memory = dict(machine.visits), dict(machine.entered)
            status = Status(machine.name, t - machine.since, q, qd, position, force, *memory)
            leaving = machine.exit(t, status)
            if leaving is None and machine.finish is None:
                leaving = self._begin(t, status)
            if leaving is None:
                break
            machine.switch(t, *leaving, position)
        else:
            self.spinning = machine.name not in ENDS
        return self.servo.torque(t, q, qd)

    def _begin(self, t: float, status: Status) -> tuple[str, str] | None:
        state = self.machine.program.states[status.state]
        primitive = state.do(status) if callable(state.do) else state.do
        if not isinstance(primitive, Primitive):
            raise InputError(
                f"state {status.state!r} must return a Move, Press, Grip or Wait; got {primitive!r:.60}"
            )
        try:
            self.machine.finish = t + self.servo.start(primitive, t, status.q)
        except LimitError as error:
            return state.fault, str(error)
        return None


def execute(
    program: Program,
    model: dynamics.Plant,
    start: ArrayLike,
    world: Cell | Hole | None = None,
    *,
    plant: dynamics.Plant | None = None,
    q0: ArrayLike | None = None,
    duration: float = 60.0,
    dt: float = 0.004,
    substeps: int = 2,
    bandwidth: float = 50.0,
) -> Execution:
    """Run a program until it ends, or for ``duration`` seconds at most.

    At each sample the guards are tried, a new state starts its primitive, and the servo gives a torque.
    A move that is interrupted stops as fast as the servo can. The simulation ends with the program.

    Args:
        model: The arm as the controller believes it to be.
        start: (3,) where the tip starts, at rest, with the orientation that it has at ``q0``.
        world: It becomes the plant's ``environment``. Without it the plant keeps its own.
        plant: The arm as it is; by default the model.
        q0: Picks the branch of the inverse kinematics. By default, the middle of each joint's limits.
        dt, substeps: As for `dynamics.simulate`. The defaults suit `scara` with the worlds' own stiffnesses.
        bandwidth: Of the critically damped computed-torque servo, in rad/s.
    """
    plant = model if plant is None else plant
    if not isinstance(program, Program):
        raise InputError(f"program must be a Program; got {program!r:.60}")
    if not (isinstance(model, dynamics.Plant) and isinstance(plant, dynamics.Plant)):
        raise InputError("model and plant must each be a dynamics.Plant")
    if not isinstance(world, Cell | Hole | None):
        raise InputError(f"world must be a Cell or a Hole; got {world!r:.60}")
    robot, start = model.robot, as_point(start, "start")
    if q0 is None:
        q0 = np.nan_to_num(robot.limits, posinf=np.pi, neginf=-np.pi).mean(axis=1)
    found = kinematics.inverse(robot, se3.make(kinematics.forward(robot, q0)[:3, :3], start), q0)
    if not found.success:
        raise InputError(f"the tip cannot start at {start.tolist()}: {found.reason}")

    brain = _Interpreter(program, Servo(model, found.q, as_positive(bandwidth, "bandwidth")), start)
    boxes = Boxes(world, np.asarray(plant.gravity)) if isinstance(world, Cell) else None
    if isinstance(world, Hole) or boxes is not None:
        plant = replace(plant, environment=world if isinstance(world, Hole) else boxes)
    states: list[str] = []
    tops: list[Array] = []

    def record(t: float, q: Array, qd: Array, wrench: Array) -> bool:
        states.append(brain.machine.name)
        if boxes is not None:
            boxes.update(kinematics.forward(plant.robot, q)[:3, 3], brain.servo.suction)
            tops.append(boxes.tops.copy())
        return brain.spinning or brain.machine.name in ENDS

    run = dynamics.simulate(
        plant,
        brain,
        found.q,
        duration=duration,
        dt=dt,
        substeps=substeps,
        wrench_sensor=True,
        until=record,
        bound=100.0,
    )
    name, log = brain.machine.name, tuple(brain.machine.log)
    if run.diverged:
        outcome, reason = "diverged", run.reason
    elif name in ENDS:
        outcome, reason = name, "; ".join(map(str, log[-2:]))
    elif brain.spinning:
        outcome, reason = "runaway", f"it loops through {name!r} and no time passes"
    else:
        outcome, reason = "runaway", f"it is still in {name!r} after {run.t[-1]:g} s"
    rows = np.minimum(np.arange(len(run.t)), len(states) - 1)  # A diverging run may skip its last record.
    return Execution(
        outcome,
        reason,
        log,
        run,
        tuple(states[k] for k in rows) if states else (name,),
        frozen(kinematics.forward(plant.robot, run.q)[:, :3, 3]),
        frozen(np.array(tops)[rows] if tops else np.empty((len(run.t), 0, 3))),
        frozen(boxes.falls if boxes else []),
    )
