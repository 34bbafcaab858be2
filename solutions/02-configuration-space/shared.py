"""Helpers for this chapter's checks."""

import numpy as np

from robolib.checks import number, require


def whole(value, name):
    value = number(value, name)
    require(value == round(value), f"{name} should be a whole number.")
    return round(value)


def counted(value, name, target, slips, otherwise):
    """Require a count. `slips` maps a hint to the count that its mistake gives."""
    value = whole(value, name)
    require(value == target, next((hint for hint, wrong in slips.items() if value == wrong), otherwise))


def support(scene, at, size):
    scene.at(at).polygon(
        size * np.array([[0, 0], [-0.8, -1.4], [0.8, -1.4]]), color="gray", fill=0.5, layer="back"
    )


def draw_pins(scene, pins):
    return scene.points(pins, size=6, hollow=True, color="ink", layer="front")


def draw_leg(scene, points, letters):
    """Bars through the points, and a lettered joint at each point that has a letter."""
    scene.line(points, width=4, color="blue")
    for at, letter in zip(points, letters):
        scene.point(at, size=14, hollow=True, color="ink").label(letter, at, offset=[0, 0])


def slab(scene, left, right, y, text, color):
    scene.rectangle([right - left, 0.36], [(left + right) / 2, y], color=color, layer="back")
    scene.label(text, [left, y], offset=[-32, 0])
