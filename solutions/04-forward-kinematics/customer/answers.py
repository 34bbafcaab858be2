"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import model, viz

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

customer = Given(**given(Draw("example")))

# %% answer
urdf_text = ...
### BEGIN SOLUTION
from robolib.geometry import euler


def spaced(numbers):
    return " ".join(f"{number:.6f}" for number in numbers)


# Every link's frame is kept parallel to {s}, so that only the tool needs an rpy.
links = ["base", "first", "second", "third", "tool"]
steps = np.diff([[0, 0, 0], *customer._joints, customer._tool[:3, 3]], axis=0)
rpy = euler.from_rotation(customer._tool[:3, :3], "XYZ", "fixed")
elements = [f'<link name="{link}"/>' for link in links]
for i, kind in enumerate(customer._kinds):
    elements.append(f"""
<joint name="joint{i + 1}" type="{"prismatic" if kind == "P" else "revolute"}">
  <parent link="{links[i]}"/> <child link="{links[i + 1]}"/>
  <origin xyz="{spaced(steps[i])}"/> <axis xyz="{spaced(customer._arrows[i])}"/>
  <limit lower="-1" upper="1" effort="1" velocity="1"/>
</joint>""")
elements.append(f"""
<joint name="mount" type="fixed">
  <parent link="third"/> <child link="tool"/>
  <origin xyz="{spaced(steps[3])}" rpy="{spaced(rpy)}"/>
</joint>""")
urdf_text = '<robot name="special">' + "".join(elements) + "</robot>"
### END SOLUTION

# %% right
from robolib.geometry import euler


def spaced(numbers):
    return " ".join(f"{number:.4f}" for number in numbers)


# Here the first origin turns the frames, so that every later one is parallel to {b}.
R = customer._tool[:3, :3]
points = np.array([*customer._joints, customer._tool[:3, 3]])
origins = [f'xyz="{spaced(points[0])}" rpy="{spaced(euler.from_rotation(R, "ZYX")[::-1])}"']
origins += [f'xyz="{spaced(step @ R)}"' for step in np.diff(points, axis=0)]
types = ["prismatic" if kind == "P" else "continuous" for kind in customer._kinds] + ["fixed"]
axes = [*(customer._arrows @ R), [1, 0, 0]]
urdf_text = '\n<?xml version="1.0"?><robot name="r"><link name="0"/>'
for i, child in enumerate(["1", "2", "3", "tool"]):
    urdf_text += f"""<link name="{child}"/>
    <joint name="to{child}" type="{types[i]}">
      <parent link="{i}"/> <child link="{child}"/> <origin {origins[i]}/> <axis xyz="{spaced(axes[i])}"/>
      <limit lower="0" upper="1" effort="0" velocity="0"/>
    </joint>"""
urdf_text += "</robot>"

# %% wrong: measured from the parent's frame
urdf_text = '<robot name="r"><link name="0"/>'
for i, child in enumerate(["1", "2", "tool"]):
    from_the_base = " ".join(map(str, customer._joints[i]))
    axis = " ".join(map(str, customer._arrows[i]))
    urdf_text += f"""<link name="{child}"/>
    <joint name="to{child}" type="{"prismatic" if customer._kinds[i] == "P" else "revolute"}">
      <parent link="{i}"/> <child link="{child}"/> <origin xyz="{from_the_base}"/> <axis xyz="{axis}"/>
      <limit lower="0" upper="1" effort="1" velocity="1"/>
    </joint>"""
urdf_text += "</robot>"

# %% wrong: does not load
urdf_text = """<robot name="r"><link name="base"/>
<joint name="mount" type="fixed"><parent link="base"/><child link="tool"/></joint></robot>"""
