"""The same requirements, on a board and with a tool that the self-check does not try."""

from robolib.checks import Draw, Given, part

from .checks import Job, require_gentle, require_steady_force, require_steady_speed, sand


@part("Another board and tool", weight=2)
def another_job(given: Given, draw: Draw, make_sander: object) -> None:
    job = Job(
        stiffness=draw.uniform(6000, 18000),
        tilt_error_in_degrees=draw.uniform(-3, 3),
        friction=draw.uniform(0, 0.3),
        tool_mass=draw.uniform(0, 0.4),
    )
    strokes = [sand(given, make_sander, job)]
    require_steady_force(given, strokes)
    require_steady_speed(given, strokes)
    require_gentle(given, strokes)
