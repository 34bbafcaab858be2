"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import contact, viz
from robolib.checks import Draw, Drawing, Given, array, part, require


def given(draw: Draw) -> dict[str, object]:
    radius, mu = draw.uniform(2, 5, step=0.1), draw.uniform(0.2, 0.4, step=0.05)
    return {"radius": radius, "first": radius * draw.direction(), "mu": mu, "quality": round(0.42 * mu, 3)}


def held(given: Given, other_fingers):
    points = np.r_[[given.first], array(other_fingers, (2, 3), "other_fingers")]
    require(
        np.abs(np.linalg.norm(points, axis=1) - given.radius) < 0.02,
        "A finger is not on the surface of the ball.",
    )
    return points, contact.wrenches(points, -points, given.mu)


@part("The grasp has force closure", weight=2)
def grasp_has_force_closure(given: Given, other_fingers: object) -> None:
    require(
        contact.is_closed(held(given, other_fingers)[1]),
        "Some load cannot be resisted. The fingers must be able to squeeze against each other, and not lie on one line.",
    )


@part("The grasp is strong", weight=3)
def grasp_is_strong(given: Given, other_fingers: object) -> None:
    Q = contact.quality(held(given, other_fingers)[1], given.radius)
    require(
        Q >= given.quality,
        "The quality is too low. Spread the fingers so that a squeeze uses none of their friction.",
        f"It is {Q:.3f}.",
    )


def picture(given: Given, other_fingers: object) -> Drawing:
    (points, F), r = held(given, other_fingers), given.radius
    scene = viz.Scene("The weakest load" if contact.is_closed(F) else "A load that cannot be resisted")
    scene.sphere(r, color="sky", opacity=0.25).points(points, size=5, layer="front")
    for p, edges in zip(points, F.reshape(3, -1, 6)):
        scene.segments([[p, p + 0.6 * r * f] for f in edges[:, 3:]], color="green", layer="front")
    load = contact.weakest_wrench(F, r)
    for vector, name, color in (load[:3] / r, "moment", "purple"), (load[3:], "force", "red"):
        if np.linalg.norm(vector) > 0.1:
            scene.vector([0, 0, 0], 1.5 * r * vector, name, color=color)
    return scene.figure(size=(4.5, 4))
