"""A 3-RPR's singular angle and centre of turning, judged by what small motions do to the legs' lengths."""

import numpy as np

from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, number, part
from robolib.geometry import se2

from ..shared import leg_rates, platform_pins, random_stage, rates_of_unit_twists, stage_scene


def given(draw: Draw) -> dict[str, object]:
    base, platform = random_stage(draw)
    turned = platform @ se2.rotation(draw.uniform(-3, 3))
    return {
        "base": base,
        "platform": turned.round(2),
        "position": draw.sign(2) * draw.uniform(0.08, 0.18, 2, step=0.01),
    }


@part("Some motion changes no leg")
def is_singular(given: Given, loose_angle: object) -> None:
    def is_loose(phi: float) -> bool:
        rates = rates_of_unit_twists(given, [*given.position, phi])
        singular_values = np.linalg.svd(rates, compute_uv=False)
        return close(singular_values.min(), 0)

    expect(
        number(loose_angle, "loose_angle"),
        is_loose,
        {"loose_angle is in degrees.": np.radians},
        otherwise="The legs still hold the platform. "
        "Find where the determinant of their lines changes sign, and refine it to four decimals.",
    )


@part("It is a turn about your point")
def turns_about_centre(given: Given, loose_angle: object, loose_centre: object) -> None:
    pose = [*given.position, number(loose_angle, "loose_angle")]

    def changes_no_leg(centre: Array) -> bool:
        x, y = centre
        return close(leg_rates(given, pose, np.array([1, y, -x])), np.zeros(3), 4e-3)

    expect(
        array(loose_centre, (2,), "loose_centre"),
        changes_no_leg,
        {"The centre is on the wrong side of the origin: v = −ω × r.": np.negative},
        otherwise="At your angle, turning about this point stretches a leg. "
        "No leg may have a moment about it. "
        "If two legs are nearly in line, use the third to place it.",
    )


def picture(given: Given, loose_angle: object, loose_centre: object) -> Drawing:
    pose = [*given.position, number(loose_angle, "loose_angle")]
    pins = platform_pins(given, pose)
    beyond = 2 * pins - given.base
    scene = stage_scene(given, pose)
    scene.segments(np.stack([pins, beyond], axis=1), dash=True, color="gray")
    scene.point(array(loose_centre, (2,), "loose_centre"), color="red", legend="your centre")
    return scene.figure(size=(5, 4))
