"""One chain of a URDF as a Robot."""

import os
import warnings
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array
from robolib.errors import InputError
from robolib.geometry import se3, so3
from robolib.model._inertia import move_inertia, spatial_inertia
from robolib.model._robot import MAX_JOINTS, Robot
from robolib.model._screws import joint_screw, mounted
from robolib.model._urdf_tree import Joint, Tree
from robolib.model._urdf_xml import is_text, numbers, read, text_of

_LETTERS = {"revolute": "R", "continuous": "R", "prismatic": "P"}
# What files say for "no limits": exporters write two zeros, and PyBullet writes 0 and -1.
_NO_LIMITS = ((0, 0), (0, -1))


def from_urdf(
    path: str | bytes | os.PathLike[str],
    tip: str | None = None,
    *,
    root: str | None = None,
    base: ArrayLike | None = None,
    tool: ArrayLike | None = None,
) -> Robot:
    """Return the chain of a URDF from link ``root`` (the file's own by default) to link ``tip``.

    ``path`` is a file, or the XML itself as text or bytes, of at most 10 MB and 5,000 links. ``tip`` may be
    left out if the robot does not branch. Joints off the chain are held at zero, and the inertia of their
    links is added to the link they hang from. A mimic joint follows its leader, which is a coordinate even if
    it is off the chain. Meshes are not opened. The tip's pose is ``base @ T @ tool``.

    >>> from_urdf('''<robot name="door"> <link name="frame"/> <link name="leaf"/>
    ...   <joint name="hinge" type="continuous"> <parent link="frame"/> <child link="leaf"/>
    ...     <origin xyz="0.5 0 0"/> <axis xyz="0 0 1"/> </joint> </robot>''').screws.tolist()
    [[0.0, 0.0, 1.0, 0.0, -0.5, 0.0]]
    """
    label = "URDF text"
    if isinstance(path, str | os.PathLike) and not is_text(path):
        label = os.fspath(path)
    try:
        element = read(path)
        tree = Tree(element)
        fields = _chain_fields(tree, *tree.ends(root, tip))
        robot = Robot(**fields, name=element.get("name", "").strip() or "robot", source=Path(label).name)
    except InputError as error:
        raise InputError(f"{label:.300}: {error}") from None
    return mounted(robot, base, tool)


def _chain_fields(tree: Tree, root: str, tip: str) -> dict[str, Any]:
    moving = [joint for joint in tree.chain(root, tip) if joint.type != "fixed"]
    if len(moving) > MAX_JOINTS:
        raise InputError(f"a chain may have at most {MAX_JOINTS} moving joints; got {len(moving)}")
    for joint in moving:
        if joint.type not in _LETTERS:
            raise InputError(
                f"{joint} is {joint.type}, and a chain holds joints of one freedom; pass "
                f"root={joint.child!r} to start below it, or replace it by prismatic and revolute joints"
            )
    poses = {root: np.eye(4)}
    for joint in tree.descend(root):
        poses[joint.child] = poses[joint.parent] @ _origin(joint.element, str(joint))
    return {
        "screws": [joint_screw(poses[j.child], _axis(j), _LETTERS[j.type]) for j in moving],
        "home": poses[tip],
        "link_frames": [poses[joint.child] for joint in moving],
        "inertias": _lumped_inertias(tree, moving, poses),
        **_coordinates(tree, moving),
    }


def _origin(element: Element, owner: str) -> Array:
    origin = element.find("origin")
    roll, pitch, yaw = numbers(origin, "rpy", owner, (0, 0, 0))
    R = so3.rot_z(yaw) @ so3.rot_y(pitch) @ so3.rot_x(roll) if roll or pitch or yaw else None
    return se3.make(R, numbers(origin, "xyz", owner, (0, 0, 0)))


def _axis(joint: Joint) -> Array:
    axis = numbers(joint.element.find("axis"), "xyz", str(joint), (1, 0, 0))
    if not axis.any():
        raise InputError(f"{joint} moves but has axis (0 0 0); give it a direction, or make it fixed")
    return axis / np.hypot.reduce(axis)


def _lumped_inertias(tree: Tree, moving: list[Joint], poses: dict[str, Array]) -> Array | None:
    """Add each link's inertia to that of the nearest moving link of the chain above it."""
    if not moving:
        return None
    carriers = {joint.child: i for i, joint in enumerate(moving)}
    for joint in tree.descend(moving[0].child):
        carriers.setdefault(joint.child, carriers[joint.parent])
    inertias = np.zeros((len(moving), 6, 6))
    for link, i in carriers.items():
        if (inertial := tree.links[link].find("inertial")) is not None:
            owner = f"link {link!r}"
            frame = se3.inverse(poses[moving[i].child]) @ poses[link] @ _origin(inertial, owner)
            inertias[i] += move_inertia(_central_inertia(inertial, owner), frame)
    return inertias if inertias.any() else None


def _central_inertia(inertial: Element, owner: str) -> Array:
    mass = numbers(inertial.find("mass"), "value", owner, 0)
    if mass < 0:
        raise InputError(f"{owner} has a negative mass, {mass:g}")
    xx, xy, xz, yy, yz, zz = (
        numbers(inertial.find("inertia"), name, owner, 0)
        for name in ("ixx", "ixy", "ixz", "iyy", "iyz", "izz")
    )
    return spatial_inertia(mass, inertia=[[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])


def _coordinates(tree: Tree, moving: list[Joint]) -> dict[str, Any]:
    """Return the fields that describe q: the leaders, in the order in which the chain first needs them."""
    follows = [_leader(tree, joint) for joint in moving]
    names = list(dict.fromkeys(name for name, _, _ in follows))
    limits = np.reshape([_limits(tree.joints[name]) for name in names], (-1, 4))
    fields = {
        "joint_names": names,
        "limits": limits[:, :2],
        "velocity_limits": limits[:, 2],
        "effort_limits": limits[:, 3],
    }
    if names != [joint.name for joint in moving]:
        fields["coupling"] = [[a if name == leader else 0.0 for name in names] for leader, a, _ in follows]
        fields["offset"] = [b for _, _, b in follows]
    return fields


def _leader(tree: Tree, joint: Joint) -> tuple[str, float, float]:
    """Return the name of the joint that this one follows in the end, and a, b in value = a leader + b."""
    a, b, seen = 1.0, 0.0, {joint.name}
    while (mimic := joint.element.find("mimic")) is not None:
        name = text_of(mimic, "joint", f"the <mimic> of {joint}")
        if name not in tree.joints or tree.joints[name].type not in _LETTERS:
            message = f"{joint} mimics {name!r}, which is no moving joint, so it is a coordinate of its own"
            warnings.warn(message, stacklevel=2)
            break
        if name in seen:
            raise InputError(f"{joint} mimics {name!r}, which leads back to it; remove one <mimic>")
        seen.add(name)
        b += a * float(numbers(mimic, "offset", str(joint), 0))
        a *= float(numbers(mimic, "multiplier", str(joint), 1))
        joint = tree.joints[name]
    return joint.name, a, b


def _limits(joint: Joint) -> list[float]:
    """Return lower, upper, velocity and effort."""
    lower, upper, velocity, effort = (
        float(numbers(joint.element.find("limit"), name, str(joint), 0, bound=True))
        for name in ("lower", "upper", "velocity", "effort")
    )
    if joint.type == "continuous" or (lower, upper) in _NO_LIMITS:
        lower, upper = -np.inf, np.inf
    if lower > upper:
        raise InputError(
            f"the limits of {joint.name!r} have lower = {lower:g} above upper = {upper:g}; "
            "swap them, or leave both out if the joint has no limits"
        )
    return [lower, upper, velocity if velocity > 0 else np.inf, effort if effort > 0 else np.inf]
