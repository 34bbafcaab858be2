"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import devices, viz
from robolib.checks import Draw, Drawing, Function, array, close, once, part, require
from robolib.geometry import se3, so3


def observe(draw: Draw, triangulate, n, noise):
    mark, turn = draw.uniform(-1, 1, 3), draw.rotation()
    cameras = [devices.Camera(*draw.uniform(600, 1200, 2), *draw.uniform(300, 600, 2)) for _ in range(n)]
    rotations = [turn @ so3.rot_y(0.7 * j) @ so3.rot_z(draw.uniform(-3, 3)) for j in range(n)]
    poses = np.array(
        [se3.make(R, mark - R @ [*draw.uniform(-0.2, 0.2, 2), draw.uniform(1, 2)]) for R in rotations]
    )
    pixels = np.array([devices.project(c, mark, T) for c, T in zip(cameras, poses)]) + noise * draw.normal(
        (n, 2)
    )
    found = array(triangulate(np.array([c.matrix for c in cameras]), poses, pixels), (3,), "The result")
    return (
        mark,
        found,
        poses[:, :3, 3],
        np.array([devices.back_project(c, p, 1, T) for c, p, T in zip(cameras, pixels, poses)]),
    )


@part("Exact pixels give the mark")
def exact_pixels_give_mark(draw: Draw, triangulate: Function) -> None:
    for n in 2, 2, 3:
        mark, found, *_ = observe(draw, triangulate, n, 0)
        require(
            close(found, mark, 1e-5),
            "The point is not on the rays. Each starts at its camera's origin; turn its direction into {s}, and give it unit length.",
        )


@part("With noise, no nearby point is closer to the lines")
def with_noise_no_nearby_point_is(draw: Draw, triangulate: Function) -> None:
    for n in 2, 3, 4:
        _, found, starts, ends = observe(draw, triangulate, n, 5)

        def cost(p):
            return np.sum(
                np.cross(p - starts, ends - starts) ** 2 / np.sum((ends - starts) ** 2, axis=1, keepdims=True)
            )

        require(
            all(cost(found) <= cost(found + step) for step in 1e-4 * np.r_[np.eye(3), -np.eye(3)]),
            "Another point is closer to the lines. Use every camera, and weight them all equally.",
        )


@once
def example(draw: Draw, triangulate: Function):
    return observe(draw, triangulate, 3, 15)


def picture(example) -> Drawing:
    _, found, starts, ends = example
    scene = viz.Scene()
    for j, (start, end) in enumerate(zip(starts, ends)):
        scene.line([start, start + 2.3 * (end - start)], color="gray").point(start, color="blue").label(
            f"camera {j}", start, offset=[0, -14]
        )
    return scene.point(found, "your point", color="purple").figure(size=(5, 3.6))
