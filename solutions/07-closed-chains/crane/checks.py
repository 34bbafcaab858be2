"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, number, part, require
from robolib.geometry import screw

from ..shared import distances, unit


def given(draw: Draw) -> dict[str, object]:
    run, rise = draw.choice([(0.6, 0.8), (0.8, 0.6), (0.45, 0.6), (0.6, 0.45)])
    x, y = draw.uniform(0.4, 0.6, step=0.05), draw.uniform(1.2, 1.5, step=0.05)
    reach = run + draw.uniform(0.6, 1.0, step=0.05)
    return {"_pins": np.array([[x, y], [x, y - rise], [x + run, y], [x + reach, y]])}


def figure(given: Given) -> Drawing:
    hinge, foot, head, hook = given._pins
    ground = np.array([hinge[0], 0])
    scene = viz.Scene2D().frame("s", 0.2)
    scene.line([ground, hinge], color="gray", width=7).line([hinge, hook], color="sky", width=7)
    scene.line([foot, head], width=2.5).line([foot, 0.4 * foot + 0.6 * head], color="blue", width=8)
    scene.points([hinge, foot, head], size=5, color="orange").point(hook, color="red")
    scene.label("hook", hook, offset=[0, -16]).label("ram", (foot + head) / 2, offset=[20, -12])
    for a, b, offset in [
        (hinge, head, [0, 0.16]),
        (head, hook, [0, 0.16]),
        (foot, hinge, [-0.16, 0]),
        (ground, foot, [0.16, 0]),
        (0 * ground, ground, [0, -0.2]),
    ]:
        scene.dimension(a, b, f"{distances(a, b):.2f} m", offset, color="gray")
    return scene.figure(size=(5.6, 4.6))


def turns_about(S, pin, name):
    require(close(abs(S[:3]), [0, 0, 1]), f"{name} should be a hinge about z.")
    expect(
        S[3:],
        lambda v: close(v + np.cross(S[:3], [*pin, 0]), np.zeros(3)),
        {f"{name} has v of the wrong sign: v = −ω × r.": np.negative},
        otherwise=f"{name} does not leave its pin still. Measure the pin from the origin of {{s}}.",
    )


@part("The three hinges")
def three_hinges(given: Given, hinge_screws: object, ram_screws: object) -> None:
    ram = array(ram_screws, (3, 6), "ram_screws")
    bare = isinstance(hinge_screws, (list, tuple, np.ndarray)) and len(hinge_screws) == 6
    turns_about(
        array([hinge_screws] if bare else hinge_screws, (1, 6), "hinge_screws")[0],
        given._pins[0],
        "The boom's hinge",
    )
    turns_about(ram[0], given._pins[1], "The ram's first joint")
    turns_about(ram[2], given._pins[2], "The ram's third joint")


@part("The slide lengthens the ram")
def slide_lengthens_ram(given: Given, ram_screws: object) -> None:
    S, (_, foot, head, _) = array(ram_screws, (3, 6), "ram_screws")[1], given._pins
    require(
        close(S[:3], np.zeros(3)) and close(S @ S, 1), "The second row is a slide: ω = 0, and v has length 1."
    )
    require(
        close([*head, 0] - distances(foot, head) * S[3:], [*foot, 0]),
        "The slide should point along the ram, from the mast to the boom.",
    )


@part("The hook's speed")
def checks_hook_speed(given: Given, hook_speed: object) -> None:
    hinge, foot, head, hook = given._pins

    def extension(speed, dt=1e-6):
        lifted = hinge + distances(hinge, head) * unit(speed * dt / distances(hinge, hook))
        return (distances(foot, lifted) - distances(foot, head)) / dt

    expect(
        number(hook_speed, "hook_speed"),
        lambda speed: close(extension(speed), 1),
        {
            "This is the boom's angular velocity. How far out is the hook?": lambda s: (
                s * distances(hinge, hook)
            ),
            "This is the speed of the ram's head. The hook is further out.": lambda s: (
                s * distances(hinge, hook) / distances(hinge, head)
            ),
        },
        otherwise="The ram also swings as it extends. Only the part of its head's velocity along the ram is 1 m/s.",
    )


def picture(given: Given, hinge_screws: object, ram_screws: object) -> Drawing:
    hinge, foot, head, hook = given._pins
    scene = viz.Scene2D("Where your screws put the joints").frame("s", 0.2, labels=False)
    scene.line([[hinge[0], 0], hinge, hook], color="gray", width=5, opacity=0.4).line(
        [foot, head], color="gray", width=3, opacity=0.4
    )
    scene.points([hinge, foot, head], size=8, hollow=True, color="gray")
    rows = [array(np.ravel(hinge_screws), (6,), "hinge_screws"), *array(ram_screws, (3, 6), "ram_screws")]
    for S, name, color in zip(rows, ["hinge", "ram 1", "ram 2", "ram 3"], ["red", "blue", "green", "purple"]):
        if not close(S[:3], np.zeros(3)):
            scene.point(screw.from_twist(S).point[:2], color=color, legend=name)
        else:
            scene.vector((foot + head) / 2, 0.3 * S[3:5], color=color, legend=name)
    return scene.figure(size=(5.5, 4.2))
