"""The URDF specification, files as people save them, and errors."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.spatial.transform import Rotation

from robolib import InputError, kinematics, model
from robolib.geometry import se3


def joint(name, parent, child, inside="", kind="revolute"):
    return (
        f'<joint name="{name}" type="{kind}"><parent link="{parent}"/><child link="{child}"/>{inside}</joint>'
    )


def urdf(*parts, links="ab"):
    return "\n".join(['<robot name="test">', *(f'<link name="{n}"/>' for n in links), *parts, "</robot>"])


def one_joint(inside, kind="revolute"):
    return urdf(joint("hinge", "a", "b", inside, kind))


@pytest.mark.parametrize(
    ("axis", "expected"),
    [
        ('<axis xyz="0 0 -1"/>', [0, 0, -1]),
        ('<axis xyz="0.6 0 0.8"/>', [0.6, 0, 0.8]),
        ('<axis xyz="0 3 4"/>', [0, 0.6, 0.8]),
        ("", [1, 0, 0]),
    ],
)
def test_axes(axis, expected):
    turned = kinematics.forward(model.from_urdf(one_joint(axis)), [0.7])
    assert_allclose(turned[:3, :3], Rotation.from_rotvec(0.7 * np.array(expected)).as_matrix(), atol=1e-14)
    slid = kinematics.forward(model.from_urdf(one_joint(axis, "prismatic")), [5])
    assert_allclose(slid, se3.make(p=5 * np.array(expected)), atol=1e-14)


def test_origin_without_xyz_or_rpy():
    assert_allclose(model.from_urdf(one_joint('<origin xyz="1 2 3"/>')).home, se3.make(p=[1, 2, 3]))
    R = Rotation.from_euler("xyz", [0.1, 0.2, 0.3]).as_matrix()
    assert_allclose(model.from_urdf(one_joint('<origin rpy=".1 .2 .3"/>')).home, se3.make(R))


def test_rotated_inertial_frame():
    link = f"""<link name="b"><inertial><origin xyz="0 0 1" rpy="0 0 {np.pi / 2}"/><mass value="2"/>
        <inertia ixx="3" iyy="4" izz="5" ixy="0" ixz="0" iyz="0"/></inertial></link>"""
    (G,) = model.from_urdf(urdf(link, joint("j", "a", "b"), links="a")).inertias
    assert_allclose(G[:3, :3], np.diag([4 + 2, 3 + 2, 5]), atol=1e-14)
    assert_allclose(G @ [0, 0, 0, 1, 0, 0], [0, 2, 0, 2, 0, 0], atol=1e-14)  # Momentum (c × mv, mv).


def test_zero_axis_is_fine_on_a_fixed_joint():
    robot = model.from_urdf(one_joint('<axis xyz="0 0 0"/><origin xyz="0 0 2"/>', "fixed"))
    assert robot.dof == 0
    assert kinematics.forward(robot, [])[2, 3] == 2


def test_mimic_continuous_massless_meshes_and_foreign_tags():
    along = '<origin xyz="1 0 0"/><axis xyz="0 0 1"/>'
    robot = model.from_urdf(
        urdf(
            '<link name="d"><visual><geometry><mesh filename="$(find x)/no.stl"/></geometry></visual></link>',
            joint("lead", "a", "b", along + '<limit lower="-1" upper="1" velocity="2"/>', "continuous"),
            joint("follow", "b", "c", along + '<mimic joint="lead" multiplier="-2" offset="0.1"/>'),
            joint("echo", "c", "d", along + '<mimic joint="follow" multiplier="3" offset="0.2"/>'),
            '<gazebo><sensor:camera name="undeclared prefix"/></gazebo>',
            '<transmission name="t"><joint name="lead"/></transmission>',
            links="abc",
        )
    )
    assert (robot.joint_names, robot.inertias) == (("lead",), None)
    assert robot.limits.tolist() == [[-np.inf, np.inf]]
    assert robot.velocity_limits.tolist() == [2]
    assert_allclose(robot.joint_values([0.3]), [0.3, -0.5, -1.3])
    expected = [1 + np.cos(0.3) + np.cos(-0.2), np.sin(0.3) + np.sin(-0.2), 0]
    assert_allclose(kinematics.forward(robot, [0.3])[:3, 3], expected)


def test_mimic_of_a_missing_joint_warns_and_moves_alone():
    with pytest.warns(UserWarning, match="'hinge' mimics 'ghost'"):
        assert model.from_urdf(one_joint('<mimic joint="ghost"/>')).joint_names == ("hinge",)


def test_zero_limits_mean_none():
    robot = model.from_urdf(one_joint('<limit lower="0" upper="0" effort="0" velocity="0"/>'))
    assert np.isinf([*robot.limits[0], *robot.velocity_limits, *robot.effort_limits]).all()


FLOATING = urdf(joint("free", "a", "b", kind="floating"), joint("j", "b", "c"), links="abc")
BRANCHED = urdf(joint("j", "a", "b"), joint("k", "a", "c"), links="abc")


def test_root_base_and_tool():
    robot = model.from_urdf(FLOATING, root="b", base=se3.make(p=[0, 0, 1]), tool=se3.make(p=[0, 2, 0]))
    assert_allclose(kinematics.forward(robot, [np.pi / 2])[:3, 3], [0, 0, 3], atol=1e-14)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (one_joint('<axis xyz="0 0 0"/>'), {}, r"'hinge' moves but has axis \(0 0 0\)"),
        (urdf('<xacro:include filename="arm.xacro"/>'), {}, "xacro template.*expand it"),
        (one_joint('<origin xyz="${l} 0 0"/>'), {}, "xacro template"),
        (urdf(joint("j", "a", "b"), joint("k", "b", "a")), {}, "loop.*cut one joint"),
        (urdf(joint("j", "a", "b"), joint("k", "a", "b")), {}, "loop.*'b' is the child of joint 'j' and"),
        (BRANCHED, {"tip": "cc"}, "tip 'cc' is not a link.*did you mean 'c'.*'a', 'b', 'c'"),
        (BRANCHED, {}, "pass tip=.*leaves are 'b', 'c'"),
        (BRANCHED, {"root": "b", "tip": "c"}, "does not hang from"),
        (FLOATING, {}, "'free' is floating.*root='b'"),
        (urdf(), {}, "'a', 'b' all lack a parent"),
        (urdf(links="aa"), {}, "two links are named 'a'"),
        (urdf(joint("j", "a", "z")), {}, "'z', which is not defined"),
        (one_joint("", "hinged"), {}, "type 'hinged'"),
        (one_joint('<mimic joint="hinge"/>'), {}, "leads back"),
        (one_joint('<origin xyz="0,5 0 0"/>'), {}, "'hinge': <origin xyz>.*with a point"),
        (one_joint('<origin xyz="nan 0 0"/>'), {}, "3 finite numbers"),
        (one_joint('<limit lower="1" upper="-1"/>'), {}, "limits of 'hinge'"),
        ("<robot><!-- \n -->\n<link></robot>", {}, "line 3"),
        ("<sdf/>", {}, "not <sdf>"),
        ('<!DOCTYPE r [<!ENTITY a "b">]><robot/>', {}, "entities"),
        ('<!DOCTYPE r [<!ENTITY % a "b">]><robot/>', {}, "entities"),
        ('<!DOCTYPE r [<!ENTITY a SYSTEM "arm.xml">]><robot>&a;</robot>', {}, "entities"),
        ('<!DOCTYPE r SYSTEM "arm.dtd"><robot/>', {}, "entities"),
        ("no/such.urdf", {}, "no/such.urdf: cannot read"),
        (None, {}, "path must be"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_errors_name_the_cause(text, options, message):
    with pytest.raises(InputError, match=message):
        model.from_urdf(text, **options)


def test_size_limits():
    with pytest.raises(InputError, match="at most 10 MB"):
        model.from_urdf("<robot>" + " " * 10_000_000)
    with pytest.raises(InputError, match="at most 5,000 links"):
        model.from_urdf(urdf(links=range(5001)))
    with pytest.raises(InputError, match="at most 1000 moving joints"):
        model.from_urdf(urdf(*(joint(i, i, i + 1) for i in range(1001)), links=range(1002)))


@pytest.mark.parametrize(
    ("start", "encoding"),
    [
        ("", "utf-8-sig"),
        ('<?xml version="1.0" encoding="utf-8"?>', "utf-16"),
        ('<?xml version="1.0" encoding="utf-16"?>', "utf-8"),
        ('<?xml version="1.0" encoding="windows-1252"?>', "cp1252"),
        ('\n <!-- a -- b --> <?xml version="1.0"?>', "utf-8"),
    ],
)
def test_however_the_file_was_saved(tmp_path, start, encoding):
    path = tmp_path / "my robot.urdf"
    text = start + urdf(joint("épaule", "a", "b", '<origin xyz=" 1e0\t+2\n3. "/>'))
    path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    robot = model.from_urdf(path)
    assert (robot.joint_names, robot.source) == (("épaule",), "my robot.urdf")
    assert robot.home[:3, 3].tolist() == [1, 2, 3]


def test_an_undeclared_code_page_matters_only_in_names(tmp_path):
    path = tmp_path / "old.urdf"
    path.write_bytes(one_joint("<!-- 90° -->").encode("cp1252"))
    assert model.from_urdf(path).dof == 1
    path.write_bytes(urdf(joint("épaule", "a", "b")).encode("cp1252"))
    with pytest.raises(InputError, match="save the file as UTF-8"):
        model.from_urdf(path)


RAISED = joint("hinge", "a", "b", '<origin xyz="0 0 2"/>')


def with_link(inside, *parts):
    return urdf(f'<link name="b">{inside}</link>', RAISED, *parts, links="a")


@pytest.mark.parametrize(
    "text",
    [
        with_link("<visual><xacro:slate/></visual>"),
        with_link('<collision><xacro:insert_block name="origin"/></collision>'),
        with_link("", '<gazebo><xacro:include filename="camera.xacro"/></gazebo>'),
        with_link("", '<transmission><xacro:if value="1"><joint name="hinge"/></xacro:if></transmission>'),
        with_link("", '<xacro:property name="unused" value="1"/>'),
        with_link("<xacro:paint/>", '<xacro:macro name="paint"><visual><origin/></visual></xacro:macro>'),
    ],
)
def test_xacro_tags_that_cannot_change_the_chain_are_ignored(text):
    robot = model.from_urdf(text)
    assert (robot.joint_names, robot.home[2, 3]) == (("hinge",), 2)


def test_a_leftover_call_beside_the_links_is_ignored_with_a_warning():
    with pytest.warns(UserWarning, match="<xacro:pelvis_sensors> is ignored"):
        assert model.from_urdf(with_link("", "<xacro:pelvis_sensors/>")).home[2, 3] == 2


@pytest.mark.parametrize(
    "text",
    [
        with_link("", '<xacro:include filename="hand.xacro"/><xacro:hand parent="b"/>'),
        with_link("", '<xacro:macro name="hand"><link name="c"/></xacro:macro><xacro:hand/>'),
        with_link(
            "", '<xacro:if value="1"><xacro:unless value="0"><link name="c"/></xacro:unless></xacro:if>'
        ),
        with_link('<xacro:rod_inertial mass="1"/>'),
        with_link('<inertial><mass value="1"/><xacro:rod_inertia/></inertial>'),
        one_joint('<xacro:insert_block name="origin"/>'),
        one_joint('<xacro:if value="1"><axis xyz="0 0 1"/></xacro:if>'),
        urdf('<xacro:arm parent="a"/>', links="a"),
    ],
)
def test_xacro_tags_that_could_change_the_chain_are_refused(text):
    with pytest.raises(InputError, match=r"<xacro:\w+> can change the links or joints.*expand it first"):
        model.from_urdf(text)


@pytest.mark.parametrize("kind", ["revolute", "prismatic"])
def test_pybullets_way_to_write_no_limits(kind):
    robot = model.from_urdf(one_joint('<limit lower="0.0" upper="-1.0" effort="30"/>', kind))
    assert (robot.limits.tolist(), robot.effort_limits.tolist()) == ([[-np.inf, np.inf]], [30])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("kind", [bytes, bytearray])
def test_xml_as_bytes(kind, encoding):
    robot = model.from_urdf(kind(urdf(joint("épaule", "a", "b")).encode(encoding)))
    assert robot.joint_names == ("épaule",)
