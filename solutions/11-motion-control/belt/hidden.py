"""The parts that only grading runs."""

from robolib.checks import Draw, Given, part

from .checks import catches_up, follow, in_view


@part("With a fast or slow gantry, and a belt that slows")
def with_fast_or_slow_gantry_and(given: Given, draw: Draw, belt_gains: object) -> None:
    for obedience in 0.95, 1.05:
        start = follow(given, belt_gains, obedience)
        drop = follow(given, belt_gains, obedience, draw.uniform(0.1, 0.5) * given.speed)
        for response in start, {**drop, "y": -drop["y"]}:
            in_view(given, response)
            catches_up(given, response)
