"""Three fingers on a ball, judged by the library's tests of closure and of quality."""

import numpy as np

from robolib import contact, viz
from robolib.checks import Array, Draw, Drawing, Given, part, require

from ..shared import OUTLINE_SLACK, read_rows


def given(draw: Draw) -> dict[str, object]:
    radius = draw.uniform(2, 5, step=0.1)
    mu = draw.uniform(0.2, 0.4, step=0.05)
    return {"radius": radius, "first": radius * draw.direction(), "mu": mu, "quality": round(0.42 * mu, 3)}


def fingers(given: Given, other_fingers: object) -> Array:
    points = np.vstack([given.first, read_rows(other_fingers, 2, 3, "other_fingers")])
    distances = np.linalg.norm(points, axis=1)
    require(
        np.abs(distances - given.radius) < OUTLINE_SLACK,
        "A finger is not on the surface of the ball.",
        f"Yours are {distances[1]:.3f} and {distances[2]:.3f} cm from the centre.",
    )
    return points


def cone_edges(given: Given, points: Array) -> Array:
    return contact.wrenches(points, -points, given.mu)


@part("The grasp has force closure", weight=2)
def is_closed(given: Given, other_fingers: object) -> None:
    require(
        contact.is_closed(cone_edges(given, fingers(given, other_fingers))),
        "Some load cannot be resisted. "
        "Look for places where all three fingers can squeeze at once, well inside their cones.",
    )


@part("The grasp is strong", weight=3)
def is_strong(given: Given, other_fingers: object) -> None:
    quality = contact.quality(cone_edges(given, fingers(given, other_fingers)), given.radius)
    require(
        quality >= given.quality,
        "The quality is too low. In a strong grasp, the squeeze uses up little of the fingers' friction.",
        f"It is {quality:.3f}.",
    )


def picture(given: Given, other_fingers: object) -> Drawing:
    points = fingers(given, other_fingers)
    F = cone_edges(given, points)
    scene = viz.Scene("The weakest load" if contact.is_closed(F) else "A load that cannot be resisted")
    scene.sphere(given.radius, color="sky", opacity=0.25)
    scene.points(points, size=5, layer="front")
    for point, edges in zip(points, F.reshape(3, -1, 6), strict=True):
        ends = point + 0.6 * given.radius * edges[:, 3:]
        scene.segments([[point, end] for end in ends], color="green", layer="front")
    load = contact.weakest_wrench(F, given.radius)
    arrows = [(load[:3] / given.radius, "moment", "purple"), (load[3:], "force", "red")]
    for vector, name, color in arrows:
        if np.linalg.norm(vector) > 0.1:
            scene.vector([0, 0, 0], 1.5 * given.radius * vector, name, color=color)
    return scene.figure(size=(4.5, 4))
