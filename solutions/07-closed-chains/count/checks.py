"""The numbers, drawings and checks that students can read."""

from robolib.checks import Draw, Given, number, part, require
from robolib.kinematics import mobility


def given(draw: Draw) -> dict[str, object]:
    full = [draw.choice(["UPS", "PUS", "RUS"])] * draw.integer(2, 6)
    return {"legs": full + draw.choice([["UP"], ["S"], ["RPS"], ["UPU", "RPS"], ["PS"], ["RR"]])}


def freedoms(joints):
    return mobility.grubler(len(joints) + 1, joints)


@part("The unknowns and the equations")
def unknowns_and_equations(given: Given, unknowns: object, equations: object) -> None:
    joints = "".join(given.legs)
    n, m = number(unknowns, "unknowns"), number(equations, "equations")
    require(n != len(joints), "You counted joints. A U joint has two variables and an S joint three.")
    require(n == freedoms(joints), "Add up the freedoms of every joint, driven or not.")
    require(m != 6 * len(given.legs), "The first leg closes no loop: it only says where the platform is.")
    require(
        n - m == mobility.grubler(len(joints) - len(given.legs) + 2, joints),
        "Unknowns less equations should agree with Grübler's formula.",
    )


@part("The motors")
def checks_motors(given: Given, motors: object) -> None:
    joints = "".join(given.legs)
    require(
        number(motors, "motors") == mobility.grubler(len(joints) - len(given.legs) + 2, joints),
        "It takes one motor for each freedom, which need not be one for each leg.",
    )
