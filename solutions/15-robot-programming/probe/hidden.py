"""The same specification, with the plate at a random height."""

from robolib.checks import Draw, Given, part

from ..shared import require_gentle, require_prompt
from .checks import TIME_LIMIT, require_measured, try_plate


@part("Another height")
def another_height(given: Given, draw: Draw, prober: object) -> None:
    probing = try_plate(given, prober, draw.uniform(-0.005, 0.005))
    require_measured(probing)
    require_gentle(probing.run, given.force)
    require_prompt(probing.run, TIME_LIMIT)
