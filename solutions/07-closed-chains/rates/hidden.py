"""The parts that only grading runs."""

import numpy as np

from robolib.checks import Draw, Function, part, require
from robolib.kinematics import parallel

from .checks import obeys


@part("At an actuator singularity")
def at_actuator_singularity(draw: Draw, all_rates: Function) -> None:
    loop = parallel.FiveBar(0.2, 0.25, 0.3).mechanism([0, 0.15])
    H = draw.normal((6, 6)) @ parallel.constraint_jacobian(loop, loop.home)
    require(
        all_rates(H, [0, 2], np.ones(2)) is None,
        "Return None when the passive columns are dependent. H itself may keep its rank.",
    )
    obeys(all_rates, draw, H, [1, 0])
