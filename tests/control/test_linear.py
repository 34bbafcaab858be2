"""The design formulas, against published answers, SciPy and the simulator."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import signal

from robolib import InputError, control, dynamics


def step(plant, controller, duration, dt=0.001):
    return dynamics.simulate(plant, controller, [0], duration=duration, dt=dt)


def test_modern_robotics_11_6():
    plant = {"damping": 2, "stiffness": 0.1}
    assert control.second_order(4, **plant).damping_ratio == pytest.approx(1.581, abs=5e-4)
    assert_allclose(control.pd_gains(4, 1, 2 / (2 * 4), **plant), [0.15, 0], atol=1e-12)
    assert_allclose(control.pd_gains(4, 1, np.sqrt(0.1 / 4), **plant), [0, -0.735], atol=5e-4)
    kp, kd = control.pd_gains(4, 1, 400, **plant)
    assert_allclose([kp, kd], [639999.9, 3198], rtol=1e-12)
    assert control.second_order(4, 2 + kd, 0.1 + kp).settling_time == pytest.approx(0.01)


@pytest.mark.parametrize("zeta", [0, 0.3, 1 - 1e-12, 1, 1 + 1e-12, 2.5])
def test_the_error_response_matches_scipy(zeta):
    t, system = np.linspace(0, 4, 200), control.SecondOrder(zeta, 3)
    assert_allclose(1 - system.error(t), signal.step(([9], [1, 6 * zeta, 9]), T=t)[1], atol=1e-8)
    assert_allclose(np.poly(system.poles), [1, 6 * zeta, 9], atol=1e-9)


@pytest.mark.parametrize("overshoot", [0.05, 0.2, 0.5])
def test_measured_overshoot_peak_and_settling_match_the_design(overshoot):
    zeta = control.damping_for_overshoot(overshoot)
    kp, kd = control.pd_gains(2, zeta, 8, damping=3)
    run = step(control.single_joint(2, 3), control.pid(1.0, kp, kd=kd), 3)
    measured, theory = control.step_metrics(run.t, run.q, 1), control.SecondOrder(zeta, 8)
    assert theory.overshoot == pytest.approx(overshoot)
    assert measured.overshoot == pytest.approx(overshoot, abs=0.005)
    assert measured.peak_time == pytest.approx(theory.peak_time, rel=0.01)
    assert measured.settling_time == pytest.approx(theory.settling_time, rel=0.15)


def test_metrics_of_a_falling_exponential():
    t = np.linspace(0, 8, 8001)
    found = control.step_metrics(t + 5, 3 * np.exp(-t), 0)
    assert (found.overshoot, found.peak_time) == (0, np.inf)
    assert_allclose([found.rise_time, found.settling_time], np.log([9, 50]), atol=2e-3)
    stalled = control.step_metrics(t, 1 - np.exp(-t), 2)
    assert stalled.settling_time == stalled.rise_time == np.inf
    assert stalled.final_error == pytest.approx(1, abs=1e-3)


@pytest.mark.parametrize("zeta", [0.03, 0.1, 0.3, 0.5, 0.7, 0.77, 0.9, 1, 1.5])
def test_a_record_cut_anywhere_gives_the_true_settling_time_or_none(zeta):
    t = np.arange(0, 200, 0.04)
    y = signal.step(([1], [1, 2 * zeta, 1]), T=t)[1]
    first_inside = np.flatnonzero(np.abs(y - 1) > 0.02)[-1] + 1
    half_period = 80  # samples
    for end in range(2, first_inside + 3 * half_period, 3):
        found = control.step_metrics(t[:end], y[:end], 1).settling_time
        assert found in (t[first_inside], np.inf), f"cut at {t[end]:.2f} s"
        if end > first_inside + 1.5 * half_period:
            assert found == t[first_inside]


def test_five_time_constants_show_that_an_exponential_has_settled():
    t = np.linspace(0, 5, 5001)
    assert control.step_metrics(t, np.exp(-t), 0).settling_time == pytest.approx(np.log(50), abs=2e-3)


@pytest.mark.parametrize("delay", [0, 2])
@pytest.mark.parametrize("ki", [1000, 4000])
def test_a_simulated_pid_loop_obeys_the_recurrence_of_its_sampled_poles(ki, delay):
    law = control.digital(control.pid(0, 1200, ki, 10), delay=delay)
    q = dynamics.simulate(control.single_joint(3, 2), law, [-0.5], duration=0.5, dt=0.005).q[5:, 0]
    poles = control.sampled_poles(3, 1200, 10, 0.005, ki=ki, damping=2, delay=delay)
    assert len(poles) == 3 + delay
    assert_allclose(np.convolve(q, np.poly(poles).real, "valid"), 0, atol=1e-10)


def test_placed_poles_are_those_of_the_simulated_response():
    poles = [-3, -4 + 6j, -4 - 6j]
    kp, ki, kd = control.pid_gains(2, poles, damping=1)
    e = 1 - step(control.single_joint(2, 1), control.pid(1.0, kp, ki, kd), 1.5).q[::100, 0]
    recurrence = np.linalg.lstsq(np.c_[e[2:-1], e[1:-2], e[:-3]], e[3:], rcond=None)[0]  # Prony's method
    found = np.log(np.roots([1, *-recurrence])) / 0.1
    assert_allclose(np.sort(found), np.sort(poles), rtol=0.02)


@pytest.mark.parametrize("share", [0.9, 1.1])
def test_pid_goes_unstable_past_the_predicted_bound(share):
    ki = share * control.integral_limit(2, 200, 19, damping=1)
    e = np.abs(1 - step(control.single_joint(2, 1), control.pid(1.0, 200, ki, 19), 4, 0.002).q[:, 0])
    assert (e[1500:].max() < e[500:1000].max()) == control.is_stable([2, 20, 200, ki]) == (share < 1)


def test_the_root_locus_crosses_the_axis_at_the_routh_limit():
    locus = control.root_locus([1], [1, 3, 2, 0], np.linspace(0, 6, 601))
    assert_allclose(np.sort(locus[-1].imag), [-np.sqrt(2), 0, np.sqrt(2)], atol=1e-9)
    assert (locus[1:-1].real < 0).all()
    assert np.abs(np.diff(locus, axis=0)).max() < 0.1


@pytest.mark.parametrize("delay", [0, 1, 3])
def test_sampled_poles_are_the_modes_of_the_simulated_loop(delay):
    z = control.sampled_poles(2, 300, 30, 0.03, damping=1, delay=delay)
    controller = control.digital(control.pid(1.0, 300, kd=30), delay=delay)
    e = 1 - step(control.single_joint(2, 1), controller, 0.9, 0.03).q[delay:, 0]
    assert len(z) == 2 + delay
    assert_allclose(np.convolve(e, np.poly(z).real, "valid"), 0, atol=1e-8)


@pytest.mark.parametrize(("kp", "kd", "stable"), [(100, 195, 1), (100, 205, 0), (1900, 10, 1), (2100, 10, 0)])
def test_a_sampled_mass_needs_kd_between_half_kp_dt_and_twice_m_over_dt(kp, kd, stable):
    assert (np.abs(control.sampled_poles(1, kp, kd, 0.01)).max() < 1) == stable


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: control.second_order(0, 1, 1), "mass must be above zero"),
        (lambda: control.SecondOrder(-1, 1), "damping_ratio must not be negative"),
        (lambda: control.damping_for_overshoot(5), "0.05 for 5%"),
        (lambda: control.pid_gains(1, [-1, -1j, -2]), "conjugate"),
        (lambda: control.pid_gains(1, [-1, -2]), "three"),
        (lambda: control.integral_limit(1, 1, -1), "kd"),
        (lambda: control.is_stable([0, 0]), "not zero"),
        (lambda: control.root_locus([1, 1], [1, 2], [1]), "higher degree"),
        (lambda: control.sampled_poles(1, 1, 1, 0.1, delay=0.5), "whole number"),
        (lambda: control.step_metrics([0, 1], [1, 2], 1), "no step"),
        (lambda: control.step_metrics([0, 1], np.eye(2), 1), "one joint"),
        (lambda: control.step_metrics([2, 1, 0], [0, 0.5, 1], 1), "t must increase; got 2 followed by 1"),
        (lambda: control.step_metrics([0, 1, 1], [0, 0.5, 1], 1), "t must increase"),
        (lambda: control.single_joint(1, payload=2), "no payload"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
