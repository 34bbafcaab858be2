"""Triangulation. Exact pixels must give the mark, and noisy ones a point that no small step improves."""

from dataclasses import dataclass

import numpy as np

from robolib import devices, viz
from robolib.checks import Array, Draw, Drawing, Function, array, call_text, close, once, part, require
from robolib.geometry import se3, so3


@dataclass
class Sighting:
    """A mark, the student's estimate of it, and each line of sight as its start and a point further on."""

    mark: Array
    found: Array
    starts: Array
    ends: Array
    call: str


def pose_facing(draw: Draw, mark: Array, R: Array) -> Array:
    """A camera that looks roughly along the z axis of R, and has the mark in view."""
    rolled = R @ so3.rot_z(draw.uniform(-3, 3))
    mark_in_camera = np.append(draw.uniform(-0.2, 0.2, 2), draw.uniform(1, 2))
    return se3.make(rolled, mark - rolled @ mark_in_camera)


def observe(draw: Draw, triangulate: Function, count: int, noise: float) -> Sighting:
    """Show a mark to so many cameras, with so many pixels of noise, and ask the student where it is."""
    mark = draw.uniform(-1, 1, 3)
    turn = draw.rotation()
    matrices = []
    poses = []
    pixels = []
    ends = []
    for index in range(count):
        camera = devices.Camera(*draw.uniform(600, 1200, 2), *draw.uniform(300, 600, 2))
        pose = pose_facing(draw, mark, turn @ so3.rot_y(0.7 * index))
        pixel = devices.project(camera, mark, pose) + noise * draw.normal(2)
        matrices.append(camera.matrix)
        poses.append(pose)
        pixels.append(pixel)
        ends.append(devices.back_project(camera, pixel, 1, pose))
    arguments = (np.array(matrices), np.array(poses), np.array(pixels))
    found = array(triangulate(*arguments), (3,), "The result")
    starts = np.array(poses)[:, :3, 3]
    return Sighting(mark, found, starts, np.array(ends), call_text(triangulate, *arguments))


def squared_distances(point: Array, sighting: Sighting) -> float:
    """Their sum over the lines. Each distance is the height of a parallelogram: its area over its base."""
    bases = sighting.ends - sighting.starts
    areas = np.linalg.norm(np.cross(point - sighting.starts, bases), axis=1)
    distances = areas / np.linalg.norm(bases, axis=1)
    return float(np.sum(distances**2))


@part("Exact pixels give the mark")
def finds_the_mark(draw: Draw, triangulate: Function) -> None:
    for count in (2, 2, 3):
        sighting = observe(draw, triangulate, count, noise=0)
        require(
            close(sighting.found, sighting.mark, 1e-5),
            "With exact pixels the rays meet, and your point is not where they meet. "
            "Each ray starts at its camera's origin, and its direction is needed in {s}.",
            f"The mark is at {sighting.mark.round(4)} for {sighting.call}",
        )


@part("With noise, no nearby point is closer to the lines")
def is_the_minimum(draw: Draw, triangulate: Function) -> None:
    steps = 1e-4 * np.vstack([np.eye(3), -np.eye(3)])
    for count in (2, 3, 4):
        sighting = observe(draw, triangulate, count, noise=5)
        nearby = [squared_distances(sighting.found + step, sighting) for step in steps]
        require(
            squared_distances(sighting.found, sighting) <= min(nearby),
            "Another point is closer to the lines. The sum runs over every camera, with equal weights.",
            f"Try {sighting.call}",
        )


@once
def example(draw: Draw, triangulate: Function) -> Sighting:
    return observe(draw, triangulate, 3, noise=15)


def picture(example: Sighting) -> Drawing:
    scene = viz.Scene()
    for index, (start, end) in enumerate(zip(example.starts, example.ends, strict=True)):
        scene.line([start, start + 2.3 * (end - start)], color="gray")
        scene.point(start, color="blue")
        scene.label(f"camera {index}", start, offset=[0, -14])
    scene.point(example.found, "your point", color="purple")
    return scene.figure(size=(5, 3.6))
