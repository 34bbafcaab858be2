"""Rigid bodies in contact: contact modes, friction cones, closure, grip forces and stability.

Contacts are ``points`` and ``normals``, both (n, 2) or both (n, 3); a normal points into the body.
A set of wrenches has one per row, moment first: (m, fx, fy) in the plane and (m, f) in space. A twist is
(ω, vx, vy) or (ω, v). Each function takes one grasp, not a batch.
"""

from robolib.contact._closure import (
    escape,
    force_closure,
    form_closure,
    is_closed,
    least_friction,
    nguyen,
    quality,
    weakest_wrench,
)
from robolib.contact._cones import Balance, label_region, load_limit, moment_labels, resist, twist_cone
from robolib.contact._contacts import grasp_matrix, modes, wrenches
from robolib.contact._simplex import Optimum, linear_program
from robolib.contact._statics import (
    Assembly,
    Push,
    assembly,
    grip_forces,
    internal_forces,
    tip_or_slide,
)

__all__ = [
    "Assembly",
    "Balance",
    "Optimum",
    "Push",
    "assembly",
    "escape",
    "force_closure",
    "form_closure",
    "grasp_matrix",
    "grip_forces",
    "internal_forces",
    "is_closed",
    "label_region",
    "least_friction",
    "linear_program",
    "load_limit",
    "modes",
    "moment_labels",
    "nguyen",
    "quality",
    "resist",
    "tip_or_slide",
    "twist_cone",
    "weakest_wrench",
    "wrenches",
]
