"""What chapter 11's widgets say, against independent calculations, out to the ends of their sliders."""

import itertools
import re
from pathlib import Path

import numpy as np
import pytest
from scipy import signal

from robolib import control, dynamics, viz
from robolib.course.site import source

CHAPTER = Path(__file__).parents[2] / "book" / "11-motion-control.md"


@pytest.fixture
def widget(monkeypatch):
    """Run the cell that defines a function. Gives its read-out as a function, and its sliders' values."""
    monkeypatch.setattr(viz, "Text", str)
    monkeypatch.setattr(viz, "interact", lambda function, description, **controls: sliders.update(controls))
    sliders = {}
    names = {"np": np, "control": control, "dynamics": dynamics, "viz": viz}

    def load(function):
        cells = [piece.text for piece in source.read(CHAPTER).pieces if isinstance(piece, source.Code)]
        for marker in "I, b, w = ", f"def {function}(":
            (cell,) = [cell for cell in cells if marker in cell]
            exec(cell, names)
        return lambda *setting: names[function](*setting)[-1], [slider.values for slider in sliders.values()]

    return load


def test_the_settling_time_is_that_of_the_whole_response(widget):
    says, (ratios, frequencies) = widget("standard_form")
    t = np.arange(0, 45, 0.005)  # in units of 1/ωn
    for zeta in ratios:
        y = signal.step(([1], [1, 2 * zeta, 1]), T=t)[1]
        settled = t[np.abs(y - 1) > 0.02][-1]
        for omega in frequencies:
            overshoot, seconds = map(float, re.findall(r"\d+\.\d+", says(zeta, omega)))
            assert seconds == pytest.approx(settled / omega, abs=0.01)
            assert overshoot == pytest.approx(100 * max(y.max() - 1, 0), abs=0.06)


def grows(kp, ki, kd, h=0.005):
    """Whether a small error of the level shoulder has grown after a minute of sampled PID control."""
    q, qd, integral = 1.0, 0.0, 0.0
    for _ in range(12_000):
        integral -= h * q
        qdd = (-kp * q + ki * integral - (kd + 2) * qd) / 3
        q, qd = q + h * qd + h**2 * qdd / 2, qd + h * qdd
    return abs(q) + abs(qd) > 1


@pytest.mark.slow
def test_the_pid_verdict_is_that_of_the_sampled_loop(widget):
    says, sliders = widget("tuning")
    assert grows(1200, 4000, 10), "the continuous test passes these gains"
    for gains in itertools.product(*sliders):
        assert says(*gains).startswith("Unstable") == grows(*map(float, gains)), gains
