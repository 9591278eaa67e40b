import mujoco
import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.core.small_vectors import solve
from thymos.hal.bodies.arm_dynamics import Dynamics
from thymos.hal.bodies.arm_messages import Touch
from thymos.hal.bodies.arm_model import read_arm
from thymos.perception.contact.detector import Detector
from thymos.perception.contact.expected_torques import Cycle
from thymos.perception.contact.model_error import ModelError
from thymos.perception.contact.observer import observe, observer_gains
from thymos.perception.contact.wrist import calibrate


@pytest.fixture(scope="module")
def arm():
    return read_arm(load_robot("arm").arm)


def test_the_small_solver_agrees_with_numpys():
    root, values = np.random.default_rng(0).normal(size=(7, 7)), np.arange(7.0)
    assert solve(root @ root.T, values) == pytest.approx(np.linalg.solve(root @ root.T, values))


def test_the_observer_finds_a_speed_better_than_differencing_despite_a_disturbance():
    times = 0.002 * np.arange(1000)
    angles = np.sin(3 * times) + times**2 + np.random.default_rng(0).normal(0, 1e-4, 1000)
    state, gains, speeds = np.zeros(3), observer_gains(0.002), []
    for time, angle in zip(times, angles, strict=True):
        observe(state, gains, angle, -9 * np.sin(3 * time), 0.002)
        speeds.append(state[1])
    truth = 3 * np.cos(3 * times) + 2 * times
    assert np.std((speeds - truth)[100:]) < 0.8 * np.std(np.diff(angles) / 0.002 - truth[1:])
    assert abs(np.mean((speeds - truth)[100:])) < 0.002


def test_a_payloads_torques_are_those_that_mujoco_finds_for_a_heavier_tool(arm):
    tool, (speeds, accelerations) = arm.config.tool, np.random.default_rng(0).normal(size=(2, 6))
    spec = arm.nominal()
    spec.body("thymos tool").add_body(pos=[0, 0, tool.length]).add_geom(
        type=mujoco.mjtGeom.mjGEOM_SPHERE, size=[1e-4] * 3, mass=2
    )
    light, heavy = Dynamics(arm), Dynamics(arm, spec)
    for dynamics in (light, heavy):
        dynamics.move(arm.home + 0.3, speeds)
    errors = ModelError(light, 1.0)
    errors.carry(2.0)
    errors.update(np.array([speeds, accelerations]))
    assert errors.torques == pytest.approx(
        (heavy.inertia - light.inertia) @ accelerations + heavy.bias - light.bias, abs=1e-5
    )


@pytest.mark.parametrize(
    ("force", "touch", "alarms"),
    [
        ((0, 0, 20), None, True),
        ((1, 1, 20), Touch(15, 25, 3), False),
        ((0, 0, 45), Touch(15, 25, 3), True),
        ((0, 20, 20), Touch(15, 25, 3), True),
    ],
)
def test_only_the_force_that_was_declared_is_taken_out(arm, force, touch, alarms):
    dynamics = Dynamics(arm)
    holding, detector = dynamics.bias.copy(), Detector(dynamics, arm.home, dynamics.bias.copy())
    for _ in range(200):
        detector.update(arm.home, holding)
    for _ in range(50):
        detector.update(arm.home, holding - force @ dynamics.jacobian[:3], touch, alone=False)
    assert (detector.excess > 1) == alarms


@pytest.mark.parametrize(
    ("shift", "stretch", "matches"), [(95, 1, True), (-95, 1, True), (0, 1.1, True), (250, 1, False)]
)
def test_a_cycle_is_matched_when_it_is_up_to_a_tenth_early_or_late(shift, stretch, matches):
    def deviation(ticks):
        return 20 * np.exp(-(((ticks[:, None] - [400, 600]) / 40) ** 2))

    cycle, ticks = Cycle(deviation(np.arange(1000))), np.arange(1000)
    felt = deviation((ticks - shift) / stretch) + np.random.default_rng(0).normal(0, 0.1, (1000, 2))
    assert (max(abs(row - cycle.expected(row, np.ones(2))).max() for row in felt) < 1.5) == matches


def test_a_calibration_from_one_attitude_is_refused():
    with pytest.raises(ValueError, match="turned far enough"):
        calibrate(np.tile(np.eye(3), (5, 1, 1)), np.ones((5, 6)))


def test_a_contact_that_builds_up_and_then_lingers_is_not_learned_as_an_error_of_the_model(arm):
    dynamics = Dynamics(arm)
    holding, detector = dynamics.bias.copy(), Detector(dynamics, arm.home, dynamics.bias.copy())
    pushing = np.array([0, 0, 1.0]) @ dynamics.jacobian[:3]
    excesses = []
    for newtons in [0] * 500 + np.linspace(0, 20, 200).tolist() + [2] * 1000:
        detector.update(arm.home, holding - newtons * pushing)
        excesses.append(detector.excess)
    assert max(excesses) > 1 > excesses[-1]
    assert abs(detector.errors.torques).max() < 0.1 * abs(2 * pushing).max()
