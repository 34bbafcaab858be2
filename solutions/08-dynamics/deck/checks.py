"""Newton-Euler on a moving base, compared with the library's dynamics of the ship and the arm together."""

from dataclasses import dataclass

import numpy as np

from robolib import dynamics, kinematics, model, viz
from robolib.checks import Array, Draw, Drawing, Function, array, close, expect, once, part, require, unpack
from robolib.geometry import se3

from ..shared import random_arm

TOLERANCE = 1e-5
#: The ship is six more joints under the arm: three slides, then three hinges.
SHIP = np.roll(np.eye(6), 3, axis=0)


@dataclass
class Voyage:
    """Each of the first four holds three joint torques, and then the deck's wrench."""

    yours: Array
    needed: Array
    with_base_still: Array
    with_gravity_reversed: Array
    first_link_pose: Array


def on_ship(arm: model.Robot) -> model.Robot:
    return model.from_screws(
        np.concatenate([SHIP, arm.screws]),
        arm.home,
        link_frames=np.concatenate([np.tile(np.eye(4), (6, 1, 1)), arm.link_frames]),
        inertias=np.concatenate([np.zeros((6, 6, 6)), arm.inertias]),
    )


def loads(arm: model.Robot, arm_state: Array, ship_state: Array, gravity: Array) -> Array:
    """The arm's torques and the deck's wrench. A state has the rows q, qd and qdd."""
    q, qd, qdd = np.hstack([ship_state, arm_state])
    torques = dynamics.inverse(on_ship(arm), q, qd, qdd, gravity)
    return np.concatenate([torques[6:], SHIP.T @ torques[:6]])


def voyage(draw: Draw, on_deck: Function, ship_rates: Array, ship_accelerations: Array) -> Voyage:
    arm = random_arm(draw, "RPR")
    state = draw.uniform(-1.5, 1.5, (3, 3))
    q, qd, qdd = state
    gravity = 9.81 * draw.direction()

    hull = model.from_screws(SHIP, np.eye(4))
    J_dot = kinematics.jacobian_derivative(hull, np.zeros(6), ship_rates, "body")
    V0 = SHIP.T @ ship_rates
    V0_dot = SHIP.T @ ship_accelerations + J_dot @ ship_rates
    tau, F = unpack(on_deck(arm, q, qd, qdd, V0, V0_dot, gravity), 2, "The result")

    ship_state = np.array([np.zeros(6), ship_rates, ship_accelerations])
    return Voyage(
        yours=np.concatenate([array(tau, (3,), "The torques"), array(F, (6,), "The wrench")]),
        needed=loads(arm, state, ship_state, gravity),
        with_base_still=loads(arm, state, np.zeros((3, 6)), gravity),
        with_gravity_reversed=loads(arm, state, ship_state, -gravity),
        first_link_pose=se3.exp(arm.screws[0] * q[0]) @ arm.link_frames[0],
    )


@once
def harbour(draw: Draw, on_deck: Function) -> Voyage:
    return voyage(draw, on_deck, np.zeros(6), np.zeros(6))


@once
def sea(draw: Draw, on_deck: Function) -> Voyage:
    rates, accelerations = draw.uniform(-1, 1, (2, 6))
    return voyage(draw, on_deck, rates, accelerations)


def comparison(yours: Array, needed: Array) -> str:
    return f"On an RPR arm it gave {yours.round(3).tolist()} in place of {needed.round(3).tolist()}."


@part("Torques in harbour")
def torques_in_harbour(harbour: Voyage) -> None:
    yours = harbour.yours[:3]
    needed = harbour.needed[:3]
    if close(yours, harbour.with_gravity_reversed[:3], TOLERANCE):
        hint = "Gravity has the wrong sign."
    else:
        hint = "With the base still, the torques should be those of dynamics.inverse, and they are not."
    require(close(yours, needed, TOLERANCE), hint, comparison(yours, needed))


@part("The load on the deck in harbour")
def load_in_harbour(harbour: Voyage) -> None:
    yours = harbour.yours[3:]
    needed = harbour.needed[3:]

    def in_base_frame(F: Array) -> Array:
        return se3.adjoint(se3.inverse(harbour.first_link_pose)).T @ F

    expect(
        yours,
        lambda F: close(F, needed, TOLERANCE),
        {
            "This is the wrench of the arm on the deck; the opposite was asked for.": np.negative,
            "This is in the first link's frame. Carry it one step further, to the base.": in_base_frame,
        },
        otherwise="This is not the wrench that the deck applies to the first link, in the base frame.",
        detail=comparison(yours, needed),
    )


@part("At sea", weight=2)
def at_sea(sea: Voyage) -> None:
    if close(sea.yours[:3], sea.with_base_still[:3], TOLERANCE):
        hint = "These are the torques for a base at rest. Start the outward sweep from the base's motion."
    else:
        hint = "The torques are wrong when the base moves."
    require(close(sea.yours[:3], sea.needed[:3], TOLERANCE), hint, comparison(sea.yours[:3], sea.needed[:3]))
    require(
        close(sea.yours[3:], sea.needed[3:], TOLERANCE),
        "When the base moves, the torques are right but the wrench is not.",
        comparison(sea.yours[3:], sea.needed[3:]),
    )


def picture(harbour: Voyage, sea: Voyage) -> Drawing:
    names = ["τ₁", "τ₂", "τ₃", "mx", "my", "mz", "fx", "fy", "fz"]
    plots = []
    for title, result in [("In harbour", harbour), ("At sea", sea)]:
        plot = viz.Plot(ylabel="N m, or N", title=title)
        plot.bars(names, result.yours, "yours", color="sky")
        plot.points(np.column_stack([np.arange(9), result.needed]), color="orange", legend="needed")
        plots.append(plot)
    return viz.figure(*plots, size=(7.5, 3))
