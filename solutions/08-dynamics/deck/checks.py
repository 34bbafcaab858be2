"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics, kinematics, model, viz
from robolib.checks import Draw, Drawing, Function, array, close, expect, once, part, require, unpack

from ..shared import random_arm, states


def voyage(draw: Draw, on_deck, rolling):
    """The ship is six more joints under the arm. Their torques are the wrench that the deck applies."""
    arm = random_arm(draw, "RPR")
    ship = np.roll(np.eye(6), 3, axis=0)
    whole = model.from_screws(
        np.r_[ship, arm.screws],
        arm.home,
        link_frames=np.r_[[np.eye(4)] * 6, arm.link_frames],
        inertias=np.r_[np.zeros((6, 6, 6)), arm.inertias],
    )
    (q, qd, qdd), gravity = states(draw, 3, 3, 1)[0], 9.81 * draw.direction()
    rates, changes = rolling * draw.uniform(-1, 1, (2, 6))
    carrier = model.from_screws(ship, np.eye(4))
    V0_dot = ship.T @ changes + kinematics.jacobian_derivative(carrier, np.zeros(6), rates, "body") @ rates
    wanted = dynamics.inverse(whole, np.r_[np.zeros(6), q], np.r_[rates, qd], np.r_[changes, qdd], gravity)
    tau, F = unpack(on_deck(arm, q, qd, qdd, ship.T @ rates, V0_dot, gravity), 2, "The result")
    return array(tau, (3,), "The torques"), wanted[6:], array(F, (6,), "The wrench"), ship.T @ wanted[:6]


@once
def harbour(draw: Draw, on_deck: Function):
    return voyage(draw, on_deck, 0)


@part("Torques in harbour")
def torques_in_harbour(harbour) -> None:
    require(
        close(*harbour[:2], 1e-6),
        "With the base still, the torques should be those of dynamics.inverse. Check the sign of gravity.",
    )


@part("The load on the deck in harbour")
def load_on_deck_in_harbour(harbour) -> None:
    expect(
        harbour[2],
        lambda F: close(F, harbour[3], 1e-6),
        {"This is the wrench of the arm on the deck; the opposite was asked for.": np.negative},
        otherwise="Carry the first link's wrench one step further, into the base frame.",
    )


@once
def sea(draw: Draw, on_deck: Function):
    return voyage(draw, on_deck, 1)


@part("At sea", weight=2)
def at_sea(sea) -> None:
    tau, wanted_tau, F, wanted_F = sea
    require(
        close(tau, wanted_tau, 1e-6) and close(F, wanted_F, 1e-6),
        "Start the outward sweep from the base's twist and its rate, as well as gravity.",
    )


def picture(harbour, sea) -> Drawing:
    names, plots = ["τ₁", "τ₂", "τ₃", "mx", "my", "mz", "fx", "fy", "fz"], []
    for title, (tau, wanted_tau, F, wanted_F) in ("In harbour", harbour), ("At sea", sea):
        plot = viz.Plot(ylabel="N m, or N", title=title).bars(names, np.r_[tau, F], "yours", color="sky")
        plots.append(
            plot.points(np.c_[np.arange(9), np.r_[wanted_tau, wanted_F]], color="orange", legend="needed")
        )
    return viz.figure(*plots, size=(7.5, 3))
