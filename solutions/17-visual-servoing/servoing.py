"""Helpers for the three designs: a SCARA over a box, and the trial of a controller on it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robolib import devices, dynamics, kinematics, model, vision, viz
from robolib.checks import Array, Draw, Function, Given, array, require
from robolib.geometry import se3, so3

from ..reading import function
from .shared import CAMERA, MARKS

HEIGHT = 0.45
ARM = model.catalogue.scara(height=HEIGHT)
#: What the arm's drive believes. The real rotors are 20% heavier.
ROTORS = np.array([0.4, 0.2, 2, 0.02])
QUILL = 2
ROLL = 3
#: A command that was clipped to its limit may pass it by this factor, through rounding.
ROUNDING = 1 + 1e-5


@dataclass(frozen=True)
class Trial:
    """A run, with a row for each frame. `error` is the distance of the worst mark from its goal."""

    t: Array
    q: Array
    pixels: Array
    error: Array
    commands: Array
    diverged: bool
    lost_a_mark: bool
    reason: str


def work_cell(draw: Draw, offset: Array, turn: float = 0.0) -> dict[str, object]:
    """A taught pose, the marks in space, and their taught picture."""
    depth = draw.uniform(0.27, 0.32, step=0.01)
    q = np.array([-0.4, 1.2, HEIGHT - depth, 0])
    T_co = se3.make(so3.rot_z(turn), [*offset, depth])
    seen = se3.apply(T_co, MARKS)
    return {
        "depth": depth,
        "goal_pixels": devices.project(CAMERA, seen),
        "_q": q,
        "_points": se3.apply(kinematics.forward(ARM, q), seen),
    }


def run_trial(
    make_controller: Function,
    given: Given,
    displacement: ArrayLike,
    duration: float,
    *,
    box_velocity: ArrayLike = (0, 0, 0),
    takes_torques: bool = False,
    payload: float = 0.0,
    delay: int = 0,
    noise: float = 0.0,
    seed: int = 0,
) -> Trial:
    """Run a new controller on the real arm, which starts displaced from the taught pose."""
    controller = function(make_controller(), "What your function returns, the controller,")
    commands = []

    def recorded(t: float, q: Array, qd: Array, pixels: Array) -> Array:
        command = array(controller(t, q, qd, pixels), (4,), "The controller's result")
        require(
            np.abs(command) < 1e6,
            "A command is above a million, as happens when a loop is unstable.",
            f"It came at {t:.2f} s.",
        )
        commands.append(command)
        return command

    def marks_at(t: float) -> Array:
        return given._points + t * np.asarray(box_velocity)

    plant = dynamics.Plant(ARM, rotors=1.2 * ROTORS, viscous=[0.5, 0.3, 3, 0.02], payload=payload)
    drive = None if takes_torques else vision.velocity_drive(dynamics.Plant(ARM, rotors=ROTORS))
    run = vision.simulate(
        plant,
        recorded,
        CAMERA,
        marks_at,
        given._q + displacement,
        duration=duration,
        drive=drive,
        delay=delay,
        noise=noise,
        seed=seed,
    )
    distances = np.linalg.norm(run.pixels - given.goal_pixels, axis=2)
    return Trial(
        t=run.t,
        q=run.q,
        pixels=run.pixels,
        error=distances.max(axis=1),
        commands=np.array(commands),
        diverged=run.diverged,
        lost_a_mark=bool(run.lost),
        reason=run.reason,
    )


def require_finishes(trial: Trial) -> None:
    require(
        not trial.diverged,
        "The motion grows without bound: the loop is unstable. Look at the signs and the sizes of the gains.",
        f"The run {trial.reason}.",
    )
    require(
        not trial.lost_a_mark,
        "A mark left the image. The plot of the error shows whether the loop is unstable, "
        "or whether the camera just takes a path that loses the box.",
        f"The run {trial.reason}.",
    )


def require_halfway(trial: Trial) -> None:
    """Standing still respects every limit, so a part about a limit also asks for progress."""
    require(
        trial.error[-1] < trial.error[0] / 2,
        "The camera should get at least halfway to the goal.",
        f"The error goes from {trial.error[0]:.0f} to {trial.error[-1]:.0f} pixels.",
    )


def require_settles(trial: Trial, after: float, pixels: float, hint: str) -> None:
    """Require that the error stays below so many pixels from the time `after` on."""
    require_finishes(trial)
    worst = trial.error[trial.t >= after].max()
    require(worst < pixels, hint, f"From {after} s on, the error reaches {worst:.2f} pixels.")


def error_plot(trial: Trial, after: float, pixels: float, duration: float) -> viz.Plot:
    title = "The run ended early" if trial.diverged or trial.lost_a_mark else None
    plot = viz.Plot("time (s)", "error (pixels)", xlim=(0, duration), ylim=(0, 20), title=title)
    plot.band([after, duration], [0, 0], [pixels, pixels], "specification", color="green")
    plot.curve(trial.t, np.nan_to_num(trial.error), "yours", color="blue")
    return plot
