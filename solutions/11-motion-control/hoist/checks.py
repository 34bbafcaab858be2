"""PD gains for a geared hoist. These checks test only what holds for every hoist, and give no value away."""

from robolib import control, viz
from robolib.checks import Draw, Drawing, Given, array, number, once, part, require

from ...reading import within


def given(draw: Draw) -> dict[str, object]:
    return {
        "ratio": draw.integer(8, 14),
        "rotor": draw.uniform(4e-4, 9e-4, step=1e-5),
        "zeta": draw.uniform(0.6, 0.9, step=0.05),
        "omega": draw.integer(12, 24),
        "_tray": draw.integer(18, 30),
        "_counterweight": draw.integer(8, 14),
        "_diameter": draw.uniform(0.1, 0.16, step=0.01),
    }


def hang(scene: viz.Scene2D, x: float, top: float, text: str, text_x: float) -> None:
    middle = top - 0.25
    scene.line([[x, 0], [x, top]], color="ink")
    scene.rectangle([0.6, 0.5], [x, middle], color="blue")
    scene.label(text, [text_x, middle], offset=[0, 0])


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D(xlim=(-3.2, 2.6))
    scene.circle(0.6, fill=0.15, color="gray")
    scene.point([0, 0])
    scene.dimension([-0.6, 0], [0.6, 0], f"{given._diameter:g} m", [0, 0.85])
    hang(scene, -0.6, -1.3, f"{given._counterweight} kg", -1.4)
    hang(scene, 0.6, -2.1, f"tray, {given._tray} kg", 1.7)
    for x, text in (-2.6, "motor"), (-1.4, "gears"):
        scene.rectangle([0.9, 0.55], [x, 0], color="gray")
        scene.label(text, [x, 0], offset=[0, 0])
    scene.segments([[[-2.15, 0], [-1.85, 0]], [[-0.95, 0], [0, 0]]], color="gray", width=3)
    scene.arrow([1.9, 0.4], [1.9, -0.5], "gravity", color="gray")
    return scene.figure((5, 3.3))


@once
def typed_gains(hoist_gains: object) -> tuple[float, float]:
    kp, kd = array(hoist_gains, (2,), "hoist_gains")
    require(kp > 0 and kd > 0, "With no friction, both gains must be above zero.")
    return kp, kd


@once
def typed_sag(sag: object) -> float:
    metres = number(sag, "sag")
    require(metres > 0, "Give the sag as a positive number of metres, to at least four decimals.")
    return metres


@part("The gains are plausible", weight=0)
def gains_are_plausible(given: Given, typed_gains: tuple[float, float]) -> None:
    kp, kd = typed_gains
    kp_per_inertia, kd_per_inertia = control.pd_gains(1, given.zeta, given.omega)
    inertia = kp / kp_per_inertia
    require(
        within(kd, inertia * kd_per_inertia, 0.035),
        "Whatever the inertia, this ratio of kd to kp cannot give the specified poles.",
    )
    finding = f"They suit an inertia of {inertia:.3g} kg m²."
    require(
        inertia > 1.1 * given.rotor,
        "These gains are too low: they suit little more than the rotor, but the motor moves both masses too.",
        finding,
    )
    require(
        inertia < 20 * given.rotor,
        "These gains are far too high. They act on the motor's angle, so they must suit the inertia "
        "that the motor feels through the gears.",
        finding,
    )


@part("The sag is plausible", weight=0)
def sag_is_plausible(given: Given, typed_sag: float) -> None:
    require(
        typed_sag < 9.81 / given.omega**2,
        "This is further than a lone mass would sag on a spring with this natural frequency. "
        "The answer is the tray's travel, in metres.",
    )
