"""What a wheeled base's IMU and wheels tell the controller of the arm that it carries."""

import mujoco
import numpy as np

from ....configs.schemas.robot import Robot
from ....core.seeds import array_stream
from ...bodies.arm_messages import ARM_TICK
from ...bodies.base_messages import IMU_RATE, BaseReadings, InertialSample
from ...messages import Imu, Readings
from ..faults import Faults
from .bodies import FORCE_NOISE, Chassis
from .mast import MAST

SITE = "thymos base imu"
FORCE_BIAS = 0.05  # m/s^2, one standard deviation
TICKS_A_SAMPLE = round(1 / (IMU_RATE * ARM_TICK))


class BaseSensors:
    """A simulated IMU on the base, with its noise, bias and faults, and the wheels' rate of turn.

    It is where `ros.imu.mount` says, as a real one would be, and fixed to the mast if that is flexible. Make it after
    the arm, and before the model is compiled.
    """

    def __init__(self, robot: Robot, chassis: Chassis, seed: int) -> None:
        self._imu = imu = robot.imu
        self._chassis = chassis
        self._at = np.array((robot.ros.imu.mount or (0.0, 0.0, 0.0))[:3])
        self._random = array_stream(seed, "base imu")
        self._noise = np.repeat([FORCE_NOISE, imu.noise if imu else 0.0], 3)
        self._bias = self._random.normal(0, np.repeat([FORCE_BIAS, imu.bias if imu else 0.0], 3))
        self._forces = np.zeros(3)
        self._ticks = 0
        self._sample: InertialSample | None = None
        spec = chassis.spec
        if robot.arm and robot.arm.mast:
            spec.body(MAST).add_site(name=SITE, pos=self._at - robot.arm.mount)
        else:
            spec.body(chassis.torso).add_site(name=SITE, pos=self._at - [0, 0, chassis.height])
        for name, kind in (("force", mujoco.mjtSensor.mjSENS_ACCELEROMETER), ("rates", mujoco.mjtSensor.mjSENS_GYRO)):
            spec.add_sensor(name=f"{SITE} {name}", type=kind, objtype=mujoco.mjtObj.mjOBJ_SITE, objname=SITE)

    def attach(self, data: mujoco.MjData, faults: Faults) -> None:
        self._data = data
        self._faults = faults
        self._force = data.sensor(f"{SITE} force").data
        self._rates = data.sensor(f"{SITE} rates").data

    def read(self) -> BaseReadings:
        """Call it on each of the arm's ticks. A sample has the mean force since the last, as from an IMU's filter."""
        turn = self._chassis.odometry.turn
        self._forces += self._force
        self._ticks += 1
        if self._imu is None or self._ticks % TICKS_A_SAMPLE:
            return BaseReadings(turn)
        errors = self._bias + self._noise * self._random.standard_normal(6)
        sample = InertialSample(self._forces / TICKS_A_SAMPLE + errors[:3], self._rates + errors[3:], self._at)
        self._forces = np.zeros(3)
        self._sample = self._damaged(sample) if self._faults.broken else sample
        return BaseReadings(turn, self._sample)

    def _damaged(self, sample: InertialSample) -> InertialSample | None:
        """A drift or a spoof is of the rate of turn, as it is for the loop."""
        broken = self._faults.broken
        if "imu.frozen" in broken:
            return self._sample
        if "imu.zeros" in broken:
            return InertialSample(np.zeros(3), np.zeros(3), self._at)
        imu = self._faults.damaged(Readings(self._data.time, imu=Imu(float(sample.rates[2])))).imu
        return imu and sample._replace(rates=np.append(sample.rates[:2], imu.turn))
