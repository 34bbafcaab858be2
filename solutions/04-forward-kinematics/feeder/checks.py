"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Draw, Drawing, Given, array, once, part, require
from robolib.geometry import se3


def given(draw: Draw) -> dict[str, object]:
    angles = np.cumsum(draw.uniform(0.6, 0.9, 4))
    rim = draw.uniform(0.45, 0.7) * np.c_[np.cos(angles), np.sin(angles), np.zeros(4)]
    rim[draw.integer(1, 2)] += [*draw.uniform(-0.05, 0.05, 2), draw.sign() * draw.uniform(0.12, 0.18)]
    return {"stations": se3.apply(draw.transform(0.5), rim).round(3), "stroke": 0.25}


@once
def visits(given: Given, my_feeder: object, feeder_q: object):
    require(
        isinstance(my_feeder, model.Robot) and my_feeder.dof == len(my_feeder.screws) == 2,
        "my_feeder should be a Robot with two joints.",
    )
    q = array(feeder_q, (4, 2), "feeder_q")
    misses = np.linalg.norm(kinematics.forward(my_feeder, q)[:, :3, 3] - given.stations, axis=1)
    return q, misses


@part("Three stations are reached")
def three_stations_are_reached(visits) -> None:
    require(
        (visits[1] < 0.002).sum() >= 3,
        "Three points lie on a circle. Where is its axis?",
        f"The misses are {visits[1].round(4)} m.",
    )


@part("All four are reached, by allowed joints")
def all_four_are_reached_by_allowed(my_feeder: object, visits) -> None:
    require(
        visits[1] < 0.002,
        "A station is missed. The second joint need only bridge the gap from the first one's path.",
        f"The misses are {visits[1].round(4)} m.",
    )
    S = my_feeder.screws
    require(
        np.abs(np.sum(S[:, :3] * S[:, 3:], axis=1)) < 1e-3,
        "A joint is helical: v should be perpendicular to ω.",
    )
    require(S[:, :3].any(), "At most one joint may be prismatic.")


@part("It does so within its limits", weight=2)
def it_does_so_within_its_limits(given: Given, my_feeder: object, visits) -> None:
    q, misses = visits
    require(misses < 0.002, "Reach all four stations first.")
    for joint, S in enumerate(my_feeder.screws):
        if not S[:3].any():
            require(
                np.ptp(q[:, joint]) <= given.stroke + 1e-6,
                "The slide is too long. Bridge from the nearest point of the circle, or leave out another station.",
            )
            continue
        require(abs(S[:3] @ S[3:]) < 1e-3, "A joint is helical: v should be perpendicular to ω.")
        require(
            np.ptp(q[:, joint]) <= np.pi + 1e-6,
            "A revolute joint travels more than 180°. Are its angles all counted from the same turn?",
        )
        speeds = kinematics.jacobian(my_feeder, q, frame="body")[:, 3:, joint]
        require(np.linalg.norm(speeds, axis=1) <= 1 + 1e-6, "The cup is more than 1 m from a revolute axis.")


def picture(given: Given, my_feeder: object, visits) -> Drawing:
    q, scene = visits[0], viz.Scene()
    path = kinematics.forward(my_feeder, np.concatenate([np.linspace(a, b, 20) for a, b in zip(q, q[1:])]))[
        :, :3, 3
    ]
    scene.frame("s", 0.2).line(path, color="orange", legend="your cup").points(
        kinematics.forward(my_feeder, q)[:, :3, 3], color="orange"
    )
    for number, station in enumerate(given.stations, 1):
        scene.points([station], size=6, hollow=True).label(str(number), station, offset=[12, 10])
    return scene.figure(size=(5, 3.6))
