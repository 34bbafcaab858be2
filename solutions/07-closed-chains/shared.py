"""Helpers for this chapter's checks."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Given
from robolib.geometry import se2
from robolib.kinematics import parallel


def unit(angle):
    return np.stack([np.cos(angle), np.sin(angle)], axis=-1)


def distances(a, b):
    return np.linalg.norm(np.subtract(a, b), axis=-1)


def linkage(scene, pins, fixed, color="blue"):
    return (
        scene.line(pins, width=3, color=color)
        .points(pins, size=4, hollow=True)
        .points(fixed, size=6, color="orange")
    )


def stage_pins(draw: Draw):
    corners = unit(np.radians([90, 210, 330]))
    return {
        "base": (corners + draw.uniform(-0.1, 0.1, (3, 2))).round(2),
        "platform": (0.35 * corners + draw.uniform(-0.05, 0.05, (3, 2))).round(2),
    }


def draw_stage(given: Given, pose):
    scene, pins = (
        viz.Scene2D().frame("s", 0.2, labels=False),
        parallel.ThreeRPR(given.base, given.platform).pins(pose),
    )
    scene.polygon(pins, color="sky")
    for i, (a, b) in enumerate(zip(given.base, pins)):
        linkage(scene, [a, b], [a]).label(f"leg {i + 1}", a, offset=[0, 15 if i == 0 else -15])
    return scene, pins


def leg_rates(given: Given, pose, twist):
    """How fast a 3-RPR's legs grow when its platform has the planar space twist (ω, vx, vy)."""
    pins = parallel.ThreeRPR(given.base, given.platform).pins(pose)
    before, after = (distances(se2.apply(se2.exp(h * twist), pins), given.base) for h in (-1e-6, 1e-6))
    return (after - before) / 2e-6
