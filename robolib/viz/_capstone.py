"""Drawing the capstone's robot, and what it did.

This module is a user of `robolib.viz` and `robolib.mobile.capstone`, as a chapter is: it takes only their
public names. `robolib.viz` offers its four functions, and imports it when one of them is first asked for.
"""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from robolib.errors import InputError
from robolib.geometry import se3
from robolib.mobile.capstone import CUBE_EDGE, Mission, Porter
from robolib.viz import Node, Plot, Scene, Scene2D, Text, Time, Widget, figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def draw_porter(scene: Node, robot: Porter, state: Any, opening: Any = 1.0) -> Node:
    """Draw a `capstone.Porter` at ``state`` (8,), its fingers open by 0 to 1; return the hand's frame."""
    if not isinstance(robot, Porter):
        raise InputError(f"robot must be a Porter, such as porter() gives; got {robot!r:.60}")
    length, width, height = robot.extent
    heading, x, y, *theta = _entries(state)
    chassis, r = scene.planar(x, y, heading), robot.base.radii.max()
    chassis.box([2 * length - r, 2 * width - 1.4 * r, height - r], [0, 0, (height + r) / 2], color="sky")
    for a, b in robot.base.positions:
        chassis.cylinder([a, b - r / 3, r], [a, b + r / 3, r], r, color="gray")
    # The arm is drawn from the deck under its first joint to the palm.
    joints, finger = robot.arm.link_frames[:, :3, 3], 0.045
    foot = np.array([*joints[0, :2], height])
    lowered = se3.make(p=-foot)
    arm = replace(
        robot.arm,
        screws=robot.arm.screws @ se3.adjoint(lowered).T,
        home=lowered @ robot.arm.home @ se3.make(p=[0, 0, -finger]),
        link_frames=lowered @ robot.arm.link_frames,
    )
    palm = chassis.at(foot).robot(arm, theta, tool=False, radius=0.024, points=joints - foot)
    palm.box([0.03, 2.2 * CUBE_EDGE, 0.012], color="joint")
    for side in (-1, 1):
        slid = palm.translate("y", side * (CUBE_EDGE / 2 + 0.005 + 0.02 * opening))
        slid.box([0.022, 0.01, finger + 0.01], [0, 0, finger / 2 + 0.005], color="link")
    return palm.at([0, 0, finger])


def replay_mission(mission: Mission, *, description: str | None = None) -> Widget:
    """Return a widget that plays back a `capstone.simulate` run. It opens at the failure, if there is one."""
    description = description or "A wheeled robot with an arm tries to pick a cube up and put it on its goal."
    return Widget(*mission_panels(mission), description=description)


def mission_panels(mission: Mission, *, at: float | None = None, frames: int = 300) -> tuple[Any, ...]:
    """Return the panels of `replay_mission`, for `interact`: up to ``frames`` frames, open at ``at`` s."""
    t = _as_mission(mission).reference.t
    at = t[mission.failed_at or 0] if at is None else at
    time = Time(t, value=at, frames=frames, duration=float(np.clip(t[-1], 3, 20)))
    side_on = np.degrees(mission.states[:, 0].min() + mission.states[:, 0].max()) / 2 - 95
    scene = Scene(azimuth=side_on, elevation=20, center=[0, 0, 0.17], radius=0.52, height=400)
    # The camera travels with the robot, so the floor slides the other way.
    focus = 0.6 * mission.states[:, 1:3] + 0.4 * mission.hand[:, :2, 3]
    world = scene.at(time(-np.pad(focus, ((0, 0), (0, 1)))))
    cells = min(int(np.ptp(focus, axis=0).max() / 0.25) + 10, 60)
    world.grid(0.25 * cells, cells, [*(focus.min(axis=0) + focus.max(axis=0)) / 2, 0])
    mark = world.at(mission.goal).at([0, 0, -CUBE_EDGE / 2])
    mark.rectangle([2 * CUBE_EDGE] * 2, color="green", layer="back", legend="goal")
    world.line(mission.reference.poses[:, :3, 3], color="gray", dash=True, width=1, legend="reference")
    world.line(mission.hand[:, :3, 3], upto=time, color="purple", legend="hand")
    draw_porter(world, mission.robot, time(mission.states), time(mission.opening))
    world.at(time(mission.cube)).box([CUBE_EDGE] * 3, color="red", name="cube")
    status = Text("Phase: {}. Result of the run: {}", time(list(mission.reference.phases)), mission.verdict)
    return scene, [plot.vline(time) for plot in _plots(mission)], status


def plot_mission(mission: Mission) -> "Figure":
    """Return a figure of a `capstone.simulate` run from above, with its errors and joints and any failure."""
    view = Scene2D(_as_mission(mission).failure.partition(":")[0] or "Placed", xlabel="x (m)", ylabel="y (m)")
    last = len(mission.states) - 1 if mission.failed_at is None else mission.failed_at
    for k, color in (0, "gray"), (last, "blue"):
        heading, x, y = mission.states[k, :3]
        chassis = view.planar(x, y, heading).rectangle(2 * mission.robot.extent[:2], color=color, fill=0.1)
        waist = chassis.at(mission.robot.arm.link_frames[0, :2, 3])
        view.line([waist, mission.hand[k, :2, 3]], color=color, width=3)
    view.line(mission.reference.poses[:, :2, 3], color="gray", dash=True)
    view.line(mission.hand[:, :2, 3], color="purple")
    view.point(mission.cube[0, :2, 3], "cube", color="red").point(mission.goal[:2, 3], "goal", color="green")
    if not mission.success:
        view.point(mission.hand[last, :2, 3], "fails here", color="ink")
    drawn = figure(view, *_plots(mission), size=(11, 3.4))
    if hasattr(drawn, "axes"):  # A page of the site draws the panels, and places their legends, itself.
        legend = drawn.axes[-1].get_legend()  # Five curves leave it no room inside.
        legend.set_loc("center left")
        legend.set_bbox_to_anchor((1, 0.5))
    return drawn


def _plots(mission: Mission) -> list[Plot]:
    """Return two plots: the hand's error, and each joint's place in its range."""
    t, errors = _as_mission(mission).reference.t, mission.errors
    distance = np.linalg.norm(mission.hand[:, :3, 3] - mission.reference.poses[:, :3, 3], axis=1)
    sizes = np.column_stack([distance, np.linalg.norm(errors[:, :3], axis=1)])
    error = Plot("time (s)", "log$_{10}$ error", ylim=(-1.2, 3.3), height=170)
    error.curve(t, np.log10(np.maximum(1000 * sizes, 0.1)), ["mm", "mrad"]).hline(1, "1 cm", color="gray")
    limits = np.clip(mission.robot.arm.limits, -2 * np.pi, 2 * np.pi)
    used = (mission.states[:, 3:] - limits.mean(axis=1)) / (np.ptp(limits, axis=1) / 2)
    joints = Plot("time (s)", "joints (stops at ±1)", ylim=(-1.15, 1.15), height=200)
    joints.curve(t, used, list(mission.robot.arm.joint_names))
    joints.hline(1, color="gray").hline(-1, color="gray")
    if mission.failed_at is not None:
        for plot in error, joints:
            plot.vline(t[mission.failed_at], color="red", width=2, dash=False)
    return [error, joints]


def _entries(state: Any) -> list[Any]:
    """Return the eight entries of a state. The whole of it, or any entry, may follow a widget's controls."""
    try:
        if len(state) == 8:
            return [state[i] for i in range(8)]
    except (TypeError, KeyError):
        pass
    raise InputError(f"state must have shape (8,); got {state!r:.60}")


def _as_mission(mission: object) -> Mission:
    if not isinstance(mission, Mission):
        raise InputError(f"mission must be the result of capstone.simulate; got {mission!r:.60}")
    return mission
