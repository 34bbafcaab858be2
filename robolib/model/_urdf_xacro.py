"""Telling a xacro template from a URDF in which a stray xacro tag was left."""

import warnings
from xml.etree.ElementTree import Element

from robolib.errors import InputError

EXPAND_IT = "this is a xacro template, not a URDF; expand it first: xacro robot.urdf.xacro > robot.urdf"

_PREFIX = "xacro:"
# The elements that the chain is read from. A xacro tag inside any other, such as <visual>, cannot change it.
_CONTAINERS = {"link", "joint", "inertial"}
_READ = _CONTAINERS | {"parent", "child", "origin", "axis", "limit", "mimic", "mass", "inertia"}
# These add nothing to a file but the elements that they hold.
_WRAPPERS = {"property", "arg", "macro", "if", "unless"}


def check_expanded(robot: Element) -> None:
    """Refuse a file whose links, joints or inertias could change if xacro expanded it."""
    macros = {macro.get("name", "").removeprefix(_PREFIX) for macro in robot.iter(_PREFIX + "macro")}
    leftovers = []
    to_visit = [robot]
    while to_visit:
        parent = to_visit.pop()
        for element in parent:
            if parent.tag.startswith(_PREFIX) and element.tag in _READ:
                raise _template(parent)
            if element.tag in _CONTAINERS:
                to_visit.append(element)
            elif element.tag.startswith(_PREFIX):
                to_visit.append(element)
                name = element.tag.removeprefix(_PREFIX)
                if name in _WRAPPERS or name in macros:
                    continue
                if name == "include" or parent is not robot or robot.find("joint") is None:
                    raise _template(element)
                # Nothing defines this macro, and nothing is included: there is nothing to expand it to.
                leftovers.append(element.tag)
    for tag in sorted(set(leftovers)):
        warnings.warn(f"<{tag}> is ignored: the URDF defines no such macro", stacklevel=4)


def _template(element: Element) -> InputError:
    return InputError(f"<{element.tag:.60}> can change the links or joints, so {EXPAND_IT}")
