"""Helpers for this chapter's checks."""

import numpy as np

from robolib import devices, dynamics, kinematics, model, vision, viz
from robolib.checks import Draw, array, require
from robolib.geometry import se3, so3

ARM, CAMERA = model.catalogue.scara(height=0.45), devices.Camera(500, 500, 320, 240)
ROTORS = np.array([0.4, 0.2, 2, 0.02])
MARKS = np.array([[-4, -3, 0], [4, -3, 0], [4, 3, 0], [-4, 3, 0]]) / 100


def flat(p):
    return p[:, :2] / p[:, 2:]


def flow(feature, p):
    """How a feature of the points p changes as the camera is nudged along each of its six twists."""
    ahead, back = ([feature(flat(se3.apply(se3.exp(-h * V), p))) for V in np.eye(6)] for h in (1e-6, -1e-6))
    return (np.array(ahead) - back).T / 2e-6


def work_cell(draw: Draw, offset, turn=0.0):
    """A taught pose, the marks in space, and their taught picture."""
    depth, q = draw.uniform(0.27, 0.32, step=0.01), np.array([-0.4, 1.2, 0, 0])
    q[2] = 0.45 - depth
    seen = se3.apply(se3.make(so3.rot_z(turn), [*offset, depth]), MARKS)
    return {
        "depth": depth,
        "goal_pixels": devices.project(CAMERA, seen),
        "_q": q,
        "_points": se3.apply(kinematics.forward(ARM, q), seen),
    }


def trial(make, given, start, duration, *, belt=(0, 0, 0), torques=False, payload=0.0, **options):
    """Run a new controller on the real arm. Returns the run, its error, and the commands given."""
    controller, commands = make(), []
    require(
        callable(controller),
        "Your function should return the controller, itself a function of (t, q, qd, pixels).",
    )

    def recorded(*state):
        commands.append(array(controller(*state), (4,), "The controller's result"))
        require(
            np.abs(commands[-1]) < 1e6,
            "The loop is unstable: its commands grow without bound. Check the signs, then lower the gains.",
        )
        return commands[-1]

    plant = dynamics.Plant(ARM, rotors=1.2 * ROTORS, viscous=[0.5, 0.3, 3, 0.02], payload=payload)
    drive = None if torques else vision.velocity_drive(dynamics.Plant(ARM, rotors=ROTORS))
    run = vision.simulate(
        plant,
        recorded,
        CAMERA,
        lambda t: given._points + t * np.array(belt),
        given._q + start,
        duration=duration,
        drive=drive,
        **options,
    )
    return run, np.linalg.norm(run.pixels - given.goal_pixels, axis=2).max(axis=1), np.array(commands)


def survives(run):
    require(not run.diverged, "The loop is unstable. Check the signs, then lower the gains.", run.reason)
    require(
        not run.lost,
        "A mark left the image. Either the loop is unstable (check the signs, then lower the gains) or its path swings too wide.",
        run.reason,
    )


def settles(result, after, within, hint):
    run, error, _ = result
    survives(run)
    worst = error[run.t >= after].max()
    require(worst < within, hint, f"After {after} s the error reaches {worst:.2f} pixels.")


def error_plot(result, after, within, end):
    run, error, _ = result
    plot = viz.Plot(
        "time (s)",
        "error (pixels)",
        xlim=(0, end),
        ylim=(0, 20),
        title=None if run.status == "finished" else "The run ended early",
    )
    return plot.band([after, end], [0, 0], [within] * 2, "specification", color="green").curve(
        run.t, np.nan_to_num(error), "yours", color="blue"
    )


def compared(title, seen, predicted):
    """A close view of measured pixels, each joined to where an answer puts it."""
    predicted = np.nan_to_num(predicted, nan=1e6).clip(-1e6, 1e6)
    (u, v), half = (seen.min(axis=0) + seen.max(axis=0)) / 2, 0.8 * np.ptp(seen, axis=0).max()
    error = np.sqrt(np.mean(np.sum((predicted - seen) ** 2, axis=1)))
    image = viz.Scene2D(
        f"{title}: {error:.1f} pixels RMS",
        xlabel="$u$",
        ylabel="$v$",
        xlim=(u - half, u + half),
        ylim=(v + half, v - half),
    )
    image.segments(np.stack([seen, predicted], axis=1), color="purple", width=0.8)
    return image.points(seen, hollow=True, size=5, color="gray", legend="measured").points(
        predicted, size=2.5, color="purple", legend="yours"
    )


def in_pixels(xy):
    return xy * [CAMERA.fx, CAMERA.fy] + [CAMERA.cx, CAMERA.cy]
