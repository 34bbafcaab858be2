"""Helpers for the exercises on closed chains."""

import numpy as np
from numpy.typing import ArrayLike

from robolib import viz
from robolib.checks import Array, Draw, Given
from robolib.geometry import se2
from robolib.kinematics import parallel

from ..linkages import draw_chain


def unit(angle: ArrayLike) -> Array:
    """The unit vector at each angle from the x axis."""
    return np.stack([np.cos(angle), np.sin(angle)], axis=-1)


def distances(a: ArrayLike, b: ArrayLike) -> Array:
    return np.linalg.norm(np.subtract(a, b), axis=-1)


def random_stage(draw: Draw) -> tuple[Array, Array]:
    """A 3-RPR's pins: those of the base in {s}, and those of the platform in its own frame."""
    corners = unit(np.radians([90, 210, 330]))
    base = corners + draw.uniform(-0.1, 0.1, (3, 2))
    platform = 0.35 * corners + draw.uniform(-0.05, 0.05, (3, 2))
    return base.round(2), platform.round(2)


def platform_pins(given: Given, pose: ArrayLike) -> Array:
    """Where a 3-RPR's moving pins are in {s}."""
    return parallel.ThreeRPR(given.base, given.platform).pins(pose)


def stage_scene(given: Given, pose: ArrayLike) -> viz.Scene2D:
    pins = platform_pins(given, pose)
    scene = viz.Scene2D()
    scene.frame("s", 0.2, labels=False)
    scene.polygon(pins, color="sky")
    for number, (foot, pin) in enumerate(zip(given.base, pins, strict=True), 1):
        draw_chain(scene, [foot, pin], [foot])
        scene.label(f"leg {number}", foot, offset=[0, 15 if number == 1 else -15])
    return scene


def leg_rates(given: Given, pose: ArrayLike, twist: Array) -> Array:
    """How fast a 3-RPR's legs grow when its platform has the planar space twist (ω, vx, vy)."""
    pins = platform_pins(given, pose)
    dt = 1e-6
    before = distances(se2.apply(se2.exp(-dt * twist), pins), given.base)
    after = distances(se2.apply(se2.exp(dt * twist), pins), given.base)
    return (after - before) / (2 * dt)


def rates_of_unit_twists(given: Given, pose: ArrayLike) -> Array:
    """The legs' rates for a turn about the origin, a slide along x and a slide along y: a row for each."""
    return np.array([leg_rates(given, pose, twist) for twist in np.eye(3)])
