import mujoco
import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.hal.bodies.arm_dynamics import Dynamics
from thymos.hal.bodies.arm_model import read_arm
from thymos.skills.contact.planning.ik import Ik
from thymos.skills.contact.planning.planner import Planner
from thymos.skills.contact.planning.scene import PlanningScene, WorkSurface
from thymos.skills.contact.trajectory_timing import straight

DOWN = np.array([0.0, 0.0, -1.0])


def arm_of(name="arm", **keys):
    return read_arm(load_robot({"extends": name, "arm": keys}).arm)


@pytest.mark.parametrize("name", ["arm", "butler"])
def test_every_closed_form_solution_is_exact_and_one_is_the_pose_itself(name):
    dynamics = Dynamics(arm := arm_of(name))
    solver, poses = Ik(dynamics).analytic, np.random.default_rng(0).uniform(*arm.limits, (200, 6))
    poses[:20, 4] = 0  # a straight wrist
    for pose in poses:
        dynamics.place(pose)
        point, frame = dynamics.point.copy(), dynamics.frame.copy()
        found = solver.solve(point, frame)
        assert pose[4] == 0 or min(abs(np.sin((one - pose) / 2)).max() for one in found) < 1e-6
        for one in found:
            dynamics.place(one)
            assert abs(dynamics.point - point).max() < 1e-9 and abs(dynamics.frame - frame).max() < 1e-9
        assert found


def test_numerical_kinematics_keep_to_the_limits_and_fall_back_on_evolution(data, monkeypatch):
    dynamics = Dynamics(arm := arm_of(model=data / "robots/franka_panda/panda_nohand_light.xml"))
    solver, point = Ik(dynamics), np.array([0.3, 0.4, 0.2])
    descend, evolve, evolved = solver.descend, solver._evolve, []
    poses = [next(solver.poses(point, DOWN, arm.home))]
    monkeypatch.setattr(solver, "_evolve", lambda *given: evolved.append(evolve(*given)) or evolved[0])
    monkeypatch.setattr(solver, "descend", lambda *given: descend(*given) if evolved else None)
    for pose in [*poses, *solver.poses(point, DOWN, arm.home)]:
        dynamics.place(pose)
        assert (
            abs(dynamics.point - point).max() < 1e-9 and (arm.limits[0] < pose).all() and (pose < arm.limits[1]).all()
        )
    dynamics.place(evolved[0])
    assert np.linalg.norm(dynamics.point - point) < 0.05


def test_a_move_is_as_quick_as_weak_motors_allow_by_mujocos_own_inverse_dynamics():
    dynamics = Dynamics(
        arm := arm_of(max_torque=[12, 300, 150, 40, 40, 25], max_speed=2, max_joint_speed=5, friction=0)
    )
    model, data, torques = dynamics.model, mujoco.MjData(dynamics.model), []
    for data.qpos, data.qvel, data.qacc in straight(dynamics, arm.home, arm.home + np.eye(6)[0], 0.0):
        mujoco.mj_inverse(model, data)
        torques.append(abs(data.qfrc_inverse[0]))
    assert 0.75 * 12 < max(torques) < 0.81 * 12


def test_a_way_goes_round_the_surface_that_is_worked_on():
    robot = load_robot("arm")
    planner, dynamics = Planner(arm := read_arm(robot.arm), robot), Dynamics(arm)
    start = next(Ik(dynamics).poses(np.array([0.35, -0.3, 0.28]), DOWN, arm.home))

    def heights_over_it(surface):
        paths = planner.reach(PlanningScene(start, 0.0, surface), np.array([0.35, 0.3, 0.28]), [DOWN])
        points = np.array([(dynamics.place(pose), dynamics.point.copy())[1] for pose in np.vstack(paths)[:, 0]])
        return points[(abs(points[:, :2] - [0.45, 0]) < 0.12).all(axis=1), 2]

    assert heights_over_it(None).max() < 0.3
    assert (heights_over_it(WorkSurface(np.array([0.45, 0, 0.3]), DOWN)) > 0.3).all()
