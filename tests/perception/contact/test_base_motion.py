import mujoco
import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.hal.bodies.arm_dynamics import Dynamics
from thymos.hal.bodies.arm_model import TOOL, read_arm
from thymos.hal.bodies.base_messages import BaseReadings, InertialSample
from thymos.hal.ros2.base_imu import BaseImu
from thymos.perception.contact.base_motion import BaseMotion

LEVEL = np.array([0.0, 0.0, 9.81])
IMU_AT = np.array([0.1, -0.05, 0.2])


@pytest.fixture(scope="module")
def arm():
    return read_arm(load_robot("butler").arm)


def feed(base, sample, ticks=200, every=5, wheels_turn=0.0):
    """`sample` is made afresh from a little noise, as a live sensor's is."""
    random = np.random.default_rng(0)
    for tick in range(1, ticks + 1):
        imu = None if tick % every else sample(random.normal(0, 1e-6, 3))
        base.update(BaseReadings(wheels_turn, imu), True, 0.0)
    return base


def torques_on_a_free_base(arm, pose, payload, acceleration, rates, turning):
    """By MuJoCo's inverse dynamics, with the base's origin at the IMU."""
    spec, carried = mujoco.MjSpec(), arm.nominal()
    carried.body(TOOL).add_body(pos=[0, 0, arm.config.tool.length]).add_geom(size=[1e-4] * 3, mass=payload)
    base = spec.worldbody.add_body(mass=1, inertia=[1, 1, 1], explicitinertial=True)
    base.add_freejoint()
    spec.attach(carried, prefix="arm/", frame=base.add_frame(pos=-IMU_AT))
    model = spec.compile()
    data, torques = mujoco.MjData(model), np.zeros(model.nv)
    data.qpos[7:], data.qvel[3:6] = pose, rates
    mujoco.mj_forward(model, data)
    data.qacc[:] = *acceleration, *turning, *np.zeros(len(pose))
    mujoco.mj_rne(model, data, 1, torques)
    return torques[6:]


def test_the_torques_of_a_moving_base_are_those_of_mujocos_inverse_dynamics(arm):
    acceleration, rates, turning = np.array([[1.0, -2.0, 0.5], [0.1, -0.2, 0.7], [3.0, -4.0, 2.0]])
    pose, dynamics = arm.home + 0.4, Dynamics(arm)
    dynamics.place(pose)
    base = BaseMotion(dynamics)
    for sample in (rates - 0.01 * turning, rates):
        force = LEVEL + acceleration * (sample is rates) + 1e-9
        for imu in (*[None] * 4, InertialSample(force, sample, IMU_AT)):
            base.update(BaseReadings(0.7, imu), True, 0.8)
    moving = torques_on_a_free_base(arm, pose, 0.8, acceleration, rates, turning)
    still = torques_on_a_free_base(arm, pose, 0.8, *np.zeros((3, 3)))
    assert abs(moving - still).max() > 1
    assert base.unfiltered == pytest.approx(moving - still, abs=0.005)


def test_a_live_imu_is_trusted_until_it_falls_silent(arm):
    base = feed(BaseMotion(Dynamics(arm)), lambda noise: InertialSample(LEVEL + noise, noise, IMU_AT))
    assert base.sensed
    assert not feed(base, lambda _: None, ticks=20).sensed


@pytest.mark.parametrize(
    ("force", "noisy", "keys"),
    [
        (LEVEL, 0, {}),
        (0 * LEVEL, 1, {}),
        (-LEVEL, 1, {}),
        (LEVEL, 1, {"every": 25}),
        (LEVEL, 1, {"wheels_turn": 1.0}),
    ],
    ids=["frozen", "with gravity taken out", "upside down", "at 20 Hz", "at odds with the wheels"],
)
def test_an_imu_that_makes_no_sense_is_not_used(arm, force, noisy, keys):
    base = feed(BaseMotion(Dynamics(arm)), lambda noise: InertialSample(force + noisy * noise, noise, IMU_AT), **keys)
    assert not base.sensed and abs(base.torques).max() < 1e-3


def test_messages_from_ros_wait_for_the_joints_state_of_their_own_time():
    imu, milliseconds = BaseImu(), 10**6
    for stamp, force in ((0, 1.0), (10, 3.0), (15, np.nan), (20, 5.0), (5000, 7.0)):
        imu.add(stamp * milliseconds, np.full(3, force), np.full(3, stamp), IMU_AT)
    first = imu.take(12 * milliseconds)
    assert (first.force[0], first.rates[0]) == (2.0, 10) and imu.take(14 * milliseconds) is None
    assert imu.take(20 * milliseconds).force[0] == 6.0  # with the one that is on another clock
