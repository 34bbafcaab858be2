"""The parts that only grading runs."""

from robolib.checks import Draw, Function, part

from .checks import decides


@part("Noisy signals")
def noisy_signals(draw: Draw, first_exit: Function) -> None:
    for n in range(24):
        columns = draw.uniform(0, 9, (3, 25), step=1)
        guards = [(draw.integer(0, 2), draw.integer(3, 7), draw.integer(1, 4)) for _ in range(n % 5)]
        fired = [
            (k, g)
            for g, (c, level, count) in enumerate(guards)
            for k in range(count - 1, 25)
            if columns[c, k - count + 1 : k + 1].min() > level
        ]
        decides(
            first_exit,
            guards,
            columns,
            min(fired, default=(-1, -1)),
            "Keep a separate count for each guard, even when two read one signal.",
        )
