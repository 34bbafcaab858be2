"""A boom and a ram. Each screw must fit its joint, and the hook's speed must extend the ram at 1 m/s."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, number, part, require
from robolib.geometry import screw

from ...linkages import draw_links, draw_pins
from ..shared import distances, unit


def given(draw: Draw) -> dict[str, object]:
    run, rise = draw.choice([(0.6, 0.8), (0.8, 0.6), (0.45, 0.6), (0.6, 0.45)])
    x = draw.uniform(0.4, 0.6, step=0.05)
    y = draw.uniform(1.2, 1.5, step=0.05)
    reach = run + draw.uniform(0.6, 1.0, step=0.05)
    # The boom's hinge, the ram's foot and head, and the hook.
    return {"_pins": np.array([[x, y], [x, y - rise], [x + run, y], [x + reach, y]])}


def figure(given: Given) -> Drawing:
    hinge, foot, head, hook = given._pins
    floor = np.array([hinge[0], 0])
    scene = viz.Scene2D()
    scene.frame("s", 0.2)
    draw_links(scene, [floor, hinge], "gray", width=7)
    draw_links(scene, [hinge, hook], "sky", width=7)
    draw_links(scene, [foot, head], width=2.5)
    draw_links(scene, [foot, 0.4 * foot + 0.6 * head], width=8)
    draw_pins(scene, [hinge, foot, head], size=5)
    scene.point(hook, color="red")
    scene.label("hook", hook, offset=[0, -16])
    scene.label("ram", (foot + head) / 2, offset=[20, -12])
    measured = [
        (hinge, head, [0, 0.16]),
        (head, hook, [0, 0.16]),
        (foot, hinge, [-0.16, 0]),
        (floor, foot, [0.16, 0]),
        (np.zeros(2), floor, [0, -0.2]),
    ]
    for start, end, offset in measured:
        scene.dimension(start, end, f"{distances(start, end):.2f} m", offset, color="gray")
    return scene.figure(size=(5.6, 4.6))


def require_turns_about(S: Array, pin: Array, name: str) -> None:
    omega = S[:3]
    require(close(abs(omega), [0, 0, 1]), f"{name} should be a hinge about z, with ω first and of length 1.")

    def leaves_pin_still(v: Array) -> bool:
        return close(v + np.cross(omega, [*pin, 0]), np.zeros(3))

    expect(
        S[3:],
        leaves_pin_still,
        {f"{name} has v of the wrong sign: v = −ω × r.": np.negative},
        otherwise=f"{name} does not leave its pin still. Find the pin's position in {{s}}, and then v.",
    )


@part("The three hinges")
def three_hinges(given: Given, hinge_screws: object, ram_screws: object) -> None:
    hinge, foot, head, _ = given._pins
    ram = array(ram_screws, (3, 6), "ram_screws")
    require_turns_about(array(hinge_screws, (6,), "hinge_screws"), hinge, "The boom's hinge")
    require_turns_about(ram[0], foot, "The ram's first joint")
    require_turns_about(ram[2], head, "The ram's third joint")


@part("The slide lengthens the ram")
def slide(given: Given, ram_screws: object) -> None:
    _, foot, head, _ = given._pins
    S = array(ram_screws, (3, 6), "ram_screws")[1]
    is_slide = close(S[:3], np.zeros(3)) and close(S @ S, 1)
    require(is_slide, "The second row should be a slide: ω = 0, and v has length 1.")
    slid_back = np.append(head, 0) - distances(foot, head) * S[3:]
    require(close(slid_back, [*foot, 0]), "The slide should point along the ram, from the mast to the boom.")


@part("The hook's speed")
def speed_of_hook(given: Given, hook_speed: object) -> None:
    hinge, foot, head, hook = given._pins
    to_head = distances(hinge, head)
    to_hook = distances(hinge, hook)
    ram = distances(foot, head)

    def extends_at_unit_speed(speed: float) -> bool:
        dt = 1e-6
        lifted_head = hinge + to_head * unit(speed * dt / to_hook)
        return close((distances(foot, lifted_head) - ram) / dt, 1)

    def with_the_swing(speed: float) -> Array:
        return speed * (ram / distances(foot, hinge)) ** 2

    expect(
        number(hook_speed, "hook_speed"),
        extends_at_unit_speed,
        {
            "This has the ram's head moving straight along the ram. The ram also swings.": with_the_swing,
            "This is the boom's angular velocity. How far out is the hook?": lambda speed: speed * to_hook,
            "This is the speed of the ram's head, not the hook.": lambda speed: speed * to_hook / to_head,
        },
        otherwise="At this speed the ram would not extend at 1 m/s. "
        "Find the velocity of its head, and the part of that along the ram.",
    )


def picture(given: Given, hinge_screws: object, ram_screws: object) -> Drawing:
    hinge, foot, head, hook = given._pins
    scene = viz.Scene2D("Where your screws put the joints")
    scene.frame("s", 0.2, labels=False)
    scene.line([[hinge[0], 0], hinge, hook], color="gray", width=5, opacity=0.4)
    scene.line([foot, head], color="gray", width=3, opacity=0.4)
    scene.points([hinge, foot, head], size=8, hollow=True, color="gray")
    screws = [array(hinge_screws, (6,), "hinge_screws"), *array(ram_screws, (3, 6), "ram_screws")]
    colors = {"hinge": "red", "ram 1": "blue", "ram 2": "green", "ram 3": "purple"}
    for S, (name, color) in zip(screws, colors.items(), strict=True):
        if close(S[:3], np.zeros(3)):
            scene.vector((foot + head) / 2, 0.3 * S[3:5], color=color, legend=name)
        else:
            scene.point(screw.from_twist(S).point[:2], color=color, legend=name)
    return scene.figure(size=(5.5, 4.2))
