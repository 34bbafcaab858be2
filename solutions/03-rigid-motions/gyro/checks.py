"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Drawing, Function, array, close, expect, once, part, require
from robolib.geometry import quaternion, so3

from ..shared import orientation


def follows(track, q0, rates, dt):
    q = array(track(q0, rates, dt), (4,), "The result")
    require(
        close(q @ q, 1, 1e-6),
        "The result is not a unit quaternion. A step q + q̇ dt leaves the unit sphere; an exact step does not.",
    )

    def arrives(run):
        end = q0
        for rate in run["rates"]:
            end = quaternion.propagate(end, rate, dt, run["frame"])
        return close(abs(end @ run["q"]), 1, 1e-10)

    expect(
        {"q": q, "rates": rates, "frame": "body"},
        arrives,
        {
            "You multiplied on the side that suits rates along the fixed axes.": lambda run: {
                **run,
                "frame": "space",
            },
            "It turns twice too far: a quaternion holds half the angle.": lambda run: {
                **run,
                "rates": 2 * rates,
            },
            "It turns the wrong way.": lambda run: {**run, "rates": -rates},
            "The order is (w, x, y, z), with the scalar first.": lambda run: {**run, "q": np.roll(q, 1)},
        },
        otherwise="The final orientation is off. Test your product on i j = k, then one step about z alone.",
    )


@part("One step")
def one_step(draw: Draw, track: Function) -> None:
    follows(track, so3.to_quaternion(draw.rotation()), 2 * draw.direction()[None], 0.4)


@part("A tumbling motion")
def tumbling_motion(draw: Draw, track: Function) -> None:
    follows(track, so3.to_quaternion(draw.rotation()), 2 * draw.normal((6, 3)), 0.15)


START, LOG = np.array([0.8, 0, 0, 0.6]), np.repeat([[2.0, 0, 0], [0, 2.0, 0]], 3, axis=0)


@once
def tumble(track: Function):
    """The answer after each row of a short log."""
    return np.array([array(track(START, LOG[:rows], 0.2), (4,), "The result") for rows in range(1, 7)])


def picture(tumble) -> Drawing:
    real = [START]
    for rate in np.repeat(LOG, 4, axis=0):
        real.append(quaternion.propagate(real[-1], rate, 0.05, "body"))
    real, yours = (
        so3.from_quaternion(real),
        so3.from_quaternion(tumble / np.linalg.norm(tumble, axis=1, keepdims=True)),
    )
    scene = orientation("A turn about the gripper's x, then about its y", yours[-1], real[-1])
    scene.line(real[:, :, 2], color="gray", dash=True, legend="the real path of its z axis")
    return scene.points(yours[:, :, 2], color="orange", legend="yours, after each row").figure(size=(5, 4.2))
