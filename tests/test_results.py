"""Every result that says how a computation ended has ``success`` and ``reason``."""

import numpy as np
import pytest

from robolib import contact, devices, dynamics, kinematics, planning, programming, vision
from robolib.geometry import se3
from robolib.kinematics import parallel
from robolib.mobile import capstone
from robolib.model import catalogue
from tests.stored.public_names import surface

ARM = catalogue.planar_2r([1, 1])
SQUARE = np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]])


def inverse(succeed):
    return kinematics.inverse(ARM, [1 if succeed else 3, 1, 0], position_only=True)


def newton(succeed):
    return kinematics.newton_raphson(ARM, [1 if succeed else 3, 1, 0], [0.2, 1], position_only=True)


def assembly(succeed):
    return parallel.forward(parallel.ThreeUPU(4, 1).mechanism([0, 0, 3]), [5 if succeed else 1] * 3)


def optimum(succeed):
    return contact.linear_program([1], A_eq=[[1]], b_eq=[1 if succeed else -1])


def search(succeed):
    return planning.grid_search([[0, 0 if succeed else 1, 0]], (0, 0), (0, 2))


def plan(succeed):
    room = planning.point_space([planning.rectangle([4, 6], [4, 6])], [[0, 10], [0, 10]])
    return planning.rrt_connect(room, [1, 1], [9, 1] if succeed else [5, 5])


def run(succeed):
    return dynamics.simulate(ARM, lambda t, q, qd: [0, 0 if succeed else np.nan], [0, 0], duration=0.01)


def system_run(succeed):
    rate = -1 if succeed else 1000
    return dynamics.simulate_system(lambda t, x, u: rate * x, None, [1], duration=0.1)


def pose_fit(succeed):
    points = SQUARE if succeed else np.outer([0, 1, 2], [1, 0, 0])
    return vision.refine_pose(points, points[:, :2] / 4, se3.make(p=[0, 0, 3.9]))


def servo_run(succeed):
    point = [2, 0, 1 if succeed else -1]  # The camera looks up from the tip.
    camera = devices.Camera(500, 500, 320, 240)
    return vision.simulate(ARM, lambda t, q, qd, pixels: [0, 0], camera, [point], [0, 0], duration=0.04)


def execution(succeed):
    state = programming.State(programming.Wait(0.02), "done" if succeed else "failed")
    return programming.execute(programming.Program({"wait": state}), programming.scara(), [0.4, 0, 0.07])


def mission(succeed):
    robot, cube, goal = capstone.porter(), [0, 1.2, 0], [-1, 1.2, -0.8]
    start = [0, 0, 0, *robot.rest]
    route = capstone.pick_and_place(capstone.hand_pose(robot, start), cube, goal)
    return capstone.simulate(robot, route, start=start, cube=cube if succeed else [0, 5, 5], goal=goal)


# For each type, a computation that can be made to succeed or to fail, and words from its reason for failing.
CASES = {
    "contact.Optimum": (optimum, "infeasible"),
    "dynamics.Run": (run, "NaN"),
    "dynamics.SystemRun": (system_run, "unstable"),
    "kinematics.InverseResult": (inverse, "out of reach"),
    "kinematics.NewtonResult": (newton, "out of iterations"),
    "kinematics.parallel.Assembly": (assembly, "no solution found"),
    "mobile.capstone.Mission": (mission, "grasp failed"),
    "planning.Plan": (plan, "goal is in collision"),
    "planning.Search": (search, "there is no path"),
    "programming.Execution": (execution, "failed"),
    "vision.PoseFit": (pose_fit, "do not fix the pose"),
    "vision.ServoRun": (servo_run, "point 0"),
}
# These use the same words for something else: what a box does, and one step of a program.
NOT_ENDINGS = {"contact.Push", "programming.Transition"}


@pytest.mark.parametrize("name", CASES)
def test_success_and_failure_are_told_in_the_same_way(name):
    compute, words = CASES[name]
    good, bad = compute(succeed=True), compute(succeed=False)
    assert type(good).__name__ == name.rpartition(".")[2]
    assert good.success is True
    assert bad.success is False
    assert type(good.reason) is type(bad.reason) is str
    assert good.reason
    assert words not in good.reason
    assert words in bad.reason


def test_no_result_type_is_left_out():
    endings = {"success", "reason", "status", "outcome", "failure", "converged", "diverged"}
    members = [name.removeprefix("robolib.").rpartition(".") for name in surface()]
    types = {owner for owner, _, member in members if member in endings}
    assert {name for name in types if not name.startswith(("checks", "viz"))} - NOT_ENDINGS == set(CASES)


@pytest.mark.parametrize("solve", [kinematics.inverse, kinematics.newton_raphson])
def test_a_batch_has_a_reason_for_each_target(solve):
    result = solve(ARM, [[1, 1, 0], [3, 1, 0]], [0.2, 1], position_only=True)
    assert result.success.tolist() == [True, False]
    assert result.reason[0] == "converged" != result.reason[1]
