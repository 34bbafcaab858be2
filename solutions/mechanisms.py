"""Making and drawing spatial mechanisms, for the exercises of several chapters.

A string of ``kinds`` has a letter for each joint: R for revolute, P for prismatic and H for helical.
"""

from dataclasses import dataclass

import numpy as np

from robolib import model, viz
from robolib.checks import Array, Draw, Drawing
from robolib.geometry import screw

AXES = dict(zip("xyz", np.eye(3), strict=True))


def screw_axes(kinds: str, points: Array, directions: Array, pitch: float = 0.0) -> Array:
    """A row for each joint, from a point of its axis and its direction. Only helical joints use the pitch."""
    pitch_of = {"R": 0.0, "P": np.inf, "H": pitch}
    return screw.to_twist(points, directions, [pitch_of[kind] for kind in kinds])


def random_screws(draw: Draw, kinds: str) -> Array:
    """Screw axes that lie anywhere near the origin, and point anywhere."""
    points = draw.uniform(-0.5, 0.5, (len(kinds), 3))
    directions = np.array([draw.direction() for _ in kinds])
    return screw_axes(kinds, points, directions, pitch=0.05)


def random_robot(draw: Draw, kinds: str) -> model.Robot:
    screws = random_screws(draw, kinds)
    return model.from_screws(screws, draw.transform())


def link_ends(draw: Draw, links: str) -> Array:
    """Where each link ends, in a chain from the origin whose links run along the named axes."""
    # Links along x run away from the viewer, so that they hide nothing.
    direction_of = {"x": np.array([-1.0, 0, 0]), "y": AXES["y"], "z": AXES["z"]}
    steps = [direction_of[name] * draw.uniform(0.4, 0.6, step=0.05) for name in links]
    return np.cumsum(steps, axis=0).round(2)


def spatial_scene(title: str = "", turn: float = 0.0) -> viz.Scene:
    """An empty scene whose three axes are easy to tell apart. The viewer walks ``turn`` radians round z."""
    return viz.Scene(title, azimuth=32 + np.degrees(turn), elevation=20)


@dataclass(frozen=True)
class Sketch:
    """A mechanism as it is drawn at home: a point and an arrow for each joint, and the tool's pose."""

    kinds: str
    points: Array
    arrows: Array
    home: Array
    pitch: float = 0.0

    def robot(self) -> model.Robot:
        return model.from_screws(screw_axes(self.kinds, self.points, self.arrows, self.pitch), self.home)

    def scene(
        self,
        q: Array | None = None,
        title: str = "",
        *,
        dimensions: bool = False,
        tool: str | None = "b",
        turn: float = 0.0,
    ) -> viz.Scene:
        """The mechanism at ``q``, or at home. ``tool`` names the tool's frame, and None leaves it out."""
        scene = spatial_scene(title, turn)
        scene.mechanism(
            self.robot(),
            q,
            points=self.points,
            labels=[f"$q_{joint}$" for joint in range(1, len(self.kinds) + 1)],
            frames=("s", tool),
            dimensions=dimensions,
            radius=0.04,
        )
        return scene

    def figure(self) -> Drawing:
        """The mechanism at home, with the length of every link."""
        return self.scene(dimensions=True).figure(size=(8, 5.6))
