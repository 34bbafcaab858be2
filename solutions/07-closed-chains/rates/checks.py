"""The speeds of all joints. They are right if the motors have theirs, and no loop is pulled apart."""

import numpy as np

from robolib.checks import Array, Draw, Function, array, call_text, close, expect, part, require
from robolib.kinematics import parallel

TOLERANCE = 1e-5


def require_obeys(all_rates: Function, draw: Draw, H: Array, active: list[int]) -> None:
    wanted = draw.uniform(0.5, 2, len(active))
    case = f"Try {call_text(all_rates, H, active, wanted)}"
    result = all_rates(H, active, wanted)
    require(result is not None, "The result is None, although this is no actuator singularity.", case)
    found = array(result, (H.shape[1],), "The result")
    require(
        close(found[active], wanted, TOLERANCE),
        "The active joints are not at their given speeds. Each rate belongs in its own column's place.",
        case,
    )

    def keeps_loops_closed(rates: Array) -> bool:
        # Near a singularity the rates are large, and so are their rounding errors.
        return close(H @ rates / np.abs(rates).max(), np.zeros(len(H)), TOLERANCE)

    def passive_reversed(rates: Array) -> Array:
        repaired = -rates
        repaired[active] = rates[active]
        return repaired

    expect(
        found,
        keeps_loops_closed,
        {"The passive rates have the wrong sign.": passive_reversed},
        otherwise="These speeds pull a loop apart: H times them should be zero.",
        detail=case,
    )


def five_bar_jacobian(tip: list[float]) -> Array:
    """Six rows, of which three are independent. The motors are the joints 0 and 2."""
    loop = parallel.FiveBar(0.2, 0.25, 0.3).mechanism(tip)
    return parallel.constraint_jacobian(loop, loop.home)


@part("Independent equations", weight=2)
def independent_equations(draw: Draw, all_rates: Function) -> None:
    for active in ([0, 1], [4, 2], [5, 0, 3]):
        H = draw.normal((6 - len(active), 6))
        require_obeys(all_rates, draw, H, active)


@part("A five-bar described in space")
def redundant_equations(draw: Draw, all_rates: Function) -> None:
    H = five_bar_jacobian([draw.uniform(-0.05, 0.05), 0.4])
    require_obeys(all_rates, draw, H, [0, 2])


@part("At an actuator singularity")
def actuator_singularity(draw: Draw, all_rates: Function) -> None:
    rods_in_line = five_bar_jacobian([0, 0.15])
    H = draw.normal((6, 6)) @ rods_in_line  # Mixing the rows changes no solution.
    require(
        all_rates(H, [0, 2], np.ones(2)) is None,
        "The result should be None when the passive columns are dependent, even if H keeps its rank.",
        f"Try {call_text(all_rates, H, [0, 2], np.ones(2))}",
    )
    # With other motors, the same configuration is not singular.
    require_obeys(all_rates, draw, H, [1, 0])
