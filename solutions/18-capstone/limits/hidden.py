"""The parts that only grading runs."""

from robolib.checks import Draw, Function, part, require

from .checks import blocked, rates, sound_case


@part("Every bound holds when all act at once")
def every_bound_holds_when_all_act(draw: Draw, safe_rates: Function) -> None:
    for _ in range(6):
        J, V, pair = sound_case(draw)
        u = rates(safe_rates, J, 15 * V, *blocked(draw, J, 15 * V, pair), draw.uniform(0.5, 1.5, 9))
        require(
            V @ J @ u > 0,
            "With the guard and the top speeds both acting, the hand should still make headway.",
        )
