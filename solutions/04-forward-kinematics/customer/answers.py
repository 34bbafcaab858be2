"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import model

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

customer = Given(**given(Draw("example")))

# %% answer
urdf_text = ...
### BEGIN SOLUTION
from robolib.geometry import euler


# Keep every link's frame parallel to {s}, so that only the tool needs an rpy.
def words(numbers):
    return " ".join(f"{number:.6f}" for number in numbers)


links = ["base", "first", "second", "third", "tool"]
steps = np.diff([[0, 0, 0], *customer._joints, customer._tool[:3, 3]], axis=0)
urdf_text = "".join(f'<link name="{link}"/>' for link in links)
for i, kind in enumerate([{"R": "revolute", "P": "prismatic"}[k] for k in customer._kinds] + ["fixed"]):
    rpy = euler.from_rotation(customer._tool[:3, :3], "XYZ", "fixed") if i == 3 else [0, 0, 0]
    moving = (
        f'<axis xyz="{words(customer._arrows[i])}"/><limit lower="-1" upper="1" effort="1" velocity="1"/>'
        if i < 3
        else ""
    )
    urdf_text += f"""
<joint name="joint{i}" type="{kind}"><parent link="{links[i]}"/><child link="{links[i + 1]}"/>
  <origin xyz="{words(steps[i])}" rpy="{words(rpy)}"/>{moving}</joint>"""
urdf_text = f'<robot name="special">{urdf_text}</robot>'
### END SOLUTION

# %% right
from robolib.geometry import euler

R, at = customer._tool[:3, :3], [*customer._joints, customer._tool[:3, 3]]
say = lambda v: "%.4f %.4f %.4f" % tuple(v)
urdf_text = '\n<?xml version="1.0"?><robot name="r"><link name="0"/>'
for i, child in enumerate(["1", "2", "3", "tool"]):
    kind = {"R": "continuous", "P": "prismatic", "-": "fixed"}[(customer._kinds + "-")[i]]
    origin = (
        f'xyz="{say((at[i] - at[i - 1]) @ R)}"'
        if i
        else f'xyz="{say(at[0])}" rpy="{say(euler.from_rotation(R, "ZYX")[::-1])}"'
    )
    urdf_text += f'<link name="{child}"/><joint name="to{child}" type="{kind}"><parent link="{i}"/><child link="{child}"/><origin {origin}/>'
    urdf_text += f'<axis xyz="{say(customer._arrows[i % 3] @ R)}"/><limit lower="0" upper="1" effort="0" velocity="0"/></joint>'
urdf_text += "</robot>"

# %% wrong: measured from the parent's frame
urdf_text = '<robot name="r"><link name="0"/>'
for i, (child, k, s, r) in enumerate(
    zip(["1", "2", "tool"], customer._kinds, customer._arrows, customer._joints)
):
    urdf_text += f'<link name="{child}"/><joint name="j{i}" type="{"prismatic" if k == "P" else "revolute"}"><parent link="{i}"/><child link="{child}"/>'
    urdf_text += (
        '<origin xyz="%g %g %g"/><axis xyz="%g %g %g"/><limit lower="0" upper="1" effort="1" velocity="1"/></joint>'
        % (*r, *s)
    )
urdf_text += "</robot>"

# %% wrong: does not load
urdf_text = '<robot name="r"><link name="base"/><joint name="j" type="fixed"><parent link="base"/><child link="tool"/></joint></robot>'
