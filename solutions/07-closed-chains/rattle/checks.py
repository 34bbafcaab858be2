"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Drawing, Given, array, close, expect, number, part
from robolib.geometry import se2

from ..shared import draw_stage, leg_rates, stage_pins


def given(draw: Draw) -> dict[str, object]:
    pins = stage_pins(draw)
    turned = (pins["platform"] @ se2.rotation(draw.uniform(-3, 3))).round(2)
    return {
        "base": pins["base"],
        "platform": turned,
        "position": draw.sign(2) * draw.uniform(0.08, 0.18, 2, step=0.01),
    }


@part("Some motion changes no leg")
def some_motion_changes_no_leg(given: Given, loose_angle: object) -> None:
    expect(
        number(loose_angle, "loose_angle"),
        lambda phi: (
            np.linalg.svd([leg_rates(given, [*given.position, phi], twist) for twist in np.eye(3)])[1][-1]
            < 2e-3
        ),
        {"loose_angle is in degrees.": np.radians},
        otherwise="The legs still hold the platform. Find where the determinant of their lines changes sign, and refine it to four decimals.",
    )


@part("It is a turn about your point")
def it_is_turn_about_your_point(given: Given, loose_angle: object, loose_centre: object) -> None:
    pose = [*given.position, number(loose_angle, "loose_angle")]
    expect(
        array(loose_centre, (2,), "loose_centre"),
        lambda c: close(leg_rates(given, pose, np.array([1, c[1], -c[0]])), np.zeros(3), 4e-3),
        {"The centre is on the wrong side of the origin: v = −ω × r.": np.negative},
        otherwise="Turning about this point stretches a leg. No leg may have a moment about it. If two legs are nearly in line, use the third to place it.",
    )


def picture(given: Given, loose_angle: object, loose_centre: object) -> Drawing:
    scene, pins = draw_stage(given, [*given.position, number(loose_angle, "loose_angle")])
    scene.segments(np.stack([pins, 2 * pins - given.base], axis=1), dash=True, color="gray")
    return scene.point(array(loose_centre, (2,), "loose_centre"), color="red", legend="your centre").figure(
        size=(5, 4)
    )
