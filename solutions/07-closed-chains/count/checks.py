"""The size of a platform's loop equations. Unknowns less equations must be the library's mobility."""

from robolib.checks import Draw, Given, close, number, part, require
from robolib.kinematics import mobility


def given(draw: Draw) -> dict[str, object]:
    driving = [draw.choice(["UPS", "PUS", "RUS"])] * draw.integer(2, 6)
    guiding = draw.choice([["UP"], ["S"], ["RPS"], ["UPU", "RPS"], ["PS"], ["RR"]])
    return {"legs": driving + guiding}


def platform_mobility(legs: list[str]) -> int:
    links = 2 + sum(len(leg) - 1 for leg in legs)
    return mobility.grubler(links, "".join(legs))


@part("The unknowns and the equations")
def unknowns_and_equations(given: Given, unknowns: object, equations: object) -> None:
    n = number(unknowns, "unknowns")
    m = number(equations, "equations")
    joints = "".join(given.legs)
    with_no_loop = mobility.grubler(len(joints) + 1, joints)
    require(n != len(joints), "You counted joints. A U joint has two variables and an S joint three.")
    require(
        close(n, with_no_loop),
        "This is not the number of unknowns. Add up the freedoms of every joint, driven or not.",
    )
    require(
        m != 6 * len(given.legs),
        "This is six equations a leg. The first leg closes no loop: it only says where the platform is.",
    )
    require(
        close(n - m, platform_mobility(given.legs)),
        "The unknowns are right, but the equations are not. "
        "Their difference should agree with Grübler's formula.",
    )


@part("The motors")
def motor_count(given: Given, motors: object) -> None:
    require(
        close(number(motors, "motors"), platform_mobility(given.legs)),
        "This is not the number of motors. "
        "It takes one for each freedom, which need not be one for each leg.",
    )
