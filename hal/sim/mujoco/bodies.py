"""The kinds of body: each turns the loop's command into work for its motors, and reads its own joints."""

import math
from abc import ABC, abstractmethod

import mujoco
import numpy as np

from ....configs.schemas.robot import Base, Robot
from ....core.arrays import Floats
from ....core.errors import Problem
from ....core.geometry import Pose, clamp
from ....core.hinge_chain import TIP, forward
from ....core.seeds import array_stream
from ...bodies.leg_messages import GRAVITY, TICK, LegController, LegModel, LegReadings, Servo
from ...bodies.leg_model import ROTOR, Hexapod
from ...messages import Command, Footing, HeightMap, Odometry
from .scene import ANY, ROBOT

EFFICIENCY = 0.7  # of a gearbox and its driver
RATED = 0.4  # the share of its stall torque that a motor can keep up, at `full_load_rise`
ANGLE_NOISE = 0.0008  # rad
TORQUE_NOISE = 0.01  # of the stall torque
LOAD_NOISE = 0.003  # of the robot's weight
TILT_NOISE = 0.003  # rad
HOLDING_RATE = 15.0  # 1/s at which the drivers of a standing base bring a wheel back
FORCE_NOISE = 0.05  # m/s^2


class Chassis(ABC):
    """A kind of body in MuJoCo, which turns the loop's command into work for its motors.

    Attributes:
        spec: The robot with no world.
        torso: The name of its main body.
        height: That of the torso's origin when it stands [m].
        motors: How many of the model's actuators are its own. They are the first.
        driving: Whether they are asked to move it.
        grip: While wheels slip, the share of each motor's turning that reaches its tyre.
    """

    spec: mujoco.MjSpec
    torso: str
    height: float
    servo: Servo
    motors: int
    driving = False
    grip: tuple[float, float] | None = None
    legs: LegModel | None = None
    footing: Footing | None = None
    warnings: tuple[Problem, ...] = ()
    odometry = Odometry(Pose(0.0, 0.0), 0.0, 0.0)

    def attach(self, model: mujoco.MjModel, data: mujoco.MjData) -> None:
        self._data = data
        joints = model.actuator_trnid[: self.motors, 0]
        self._angles = model.jnt_qposadr[joints]
        self._speeds = model.jnt_dofadr[joints]

    @abstractmethod
    def tick(self, command: Command, loads: Floats, tilt: tuple[float, float], heights: HeightMap | None) -> None:
        """Set the motors for the next `TICK`. `loads` has the true force on each foot."""

    def torques(self) -> Floats:
        """What each motor gives, once its back-EMF is taken off."""
        return self._data.actuator_force[: self.motors] + self._data.qfrc_passive[self._speeds]

    def effort(self) -> tuple[float, float]:
        """The electrical power [W], and the hottest motor's heating as a share of its rated heating.

        After Boscariol and others: copper loss plus shaft power for each motor, and nothing is won back by braking.
        """
        torques = self.torques()
        servo = self.servo
        power = torques * (torques / servo.damping + self._data.qvel[self._speeds])
        return float(power[power > 0].sum()) / EFFICIENCY, float(abs(torques).max() / (RATED * servo.torque)) ** 2


class Pedestal(Chassis):
    """A chassis that does not move, to which an arm is bolted."""

    def __init__(self) -> None:
        self.spec = mujoco.MjSpec()
        self.torso = "thymos pedestal"
        self.height = 0.0
        self.motors = 0
        self.spec.worldbody.add_body(name=self.torso)

    def tick(self, command: Command, loads: Floats, tilt: tuple[float, float], heights: HeightMap | None) -> None:
        pass

    def effort(self) -> tuple[float, float]:
        return 0.0, 0.0


class Wheels(Chassis):
    """A chassis with two driven wheels and two casters. The motors' driver keeps to the base's limits."""

    MASS, WITH_AN_ARM = 8.0, 32.0  # kg; an arm needs ballast

    def __init__(self, robot: Robot, seed: int) -> None:
        self._base = base = robot.base
        half_length = base.shape[0] + base.shape[2]
        self._wheel = min(0.06, 0.3 * base.half_width)
        self._track = 0.65 * base.half_width
        self.torso = "thymos chassis"
        self.height = self._wheel
        self.motors = 2
        mass, springs = (self.WITH_AN_ARM, 10) if robot.arm else (self.MASS, 1)
        stall = mass * self._wheel * (4 + 2 * base.max_accel)
        self.servo = Servo(stall, 2 * (base.max_speed + base.max_turn * self._track) / self._wheel, 0.0)
        self.spec = spec = mujoco.MjSpec()
        chassis = spec.worldbody.add_body(name=self.torso)
        chassis.add_freejoint()
        solid = {"contype": 1, "conaffinity": 0, "group": ROBOT, "rgba": [0.95, 0.55, 0.1, 1]}
        half = self._wheel * 0.7
        if base.footprint:
            shape = {"type": mujoco.mjtGeom.mjGEOM_BOX, "size": [half_length, base.half_width, half]}
        else:
            shape = {"type": mujoco.mjtGeom.mjGEOM_CYLINDER, "size": [base.half_width, half, 0]}
        chassis.add_geom(mass=mass, **shape, **solid)
        for side in (1, -1):
            caster = chassis.add_body(name=f"caster {side}", pos=[0.7 * side * half_length, 0, -self._wheel / 2])
            spring = {"stiffness": 6000 * springs, "damping": 150 * springs, "springref": -0.001}
            caster.add_joint(type=mujoco.mjtJoint.mjJNT_SLIDE, axis=[0, 0, 1], **spring)
            caster.add_geom(size=[self._wheel / 2, 0, 0], mass=0.1 * springs, condim=1, priority=2, **solid)
            wheel = chassis.add_body(name=f"wheel {side}", pos=[0, side * self._track, 0])
            wheel.add_joint(name=wheel.name, axis=[0, 1, 0], armature=0.003)
            wheel.add_geom(size=[self._wheel, 0, 0], mass=0.3, **solid)
            motor = spec.add_actuator(target=wheel.name, trntype=mujoco.mjtTrn.mjTRN_JOINT, forcerange=[-stall, stall])
            motor.set_to_velocity(kv=mass * self._wheel**2 / 0.02)
        self._random = array_stream(seed, "wheels")
        self._wanted = (0.0, 0.0)
        self._turned = np.zeros(2)
        self._holds = robot.arm is not None  # or a press on a wall would roll it away
        self._parked = np.zeros(2)
        self._sizes = self._wheel * (1 + self._random.normal(0, base.odometry_noise / 2))

    def tick(self, command: Command, loads: Floats, tilt: tuple[float, float], heights: HeightMap | None) -> None:
        speed, turn = self._wanted = _ramped(self._wanted, command, self._base)
        self.driving = bool(speed or turn)
        self._data.ctrl[:2] = (speed - turn * self._track) / self._wheel, (speed + turn * self._track) / self._wheel
        if self.grip:
            self._data.ctrl[:2] *= self.grip
        angles = self._data.qpos[self._angles]
        if self.driving:
            self._parked = angles + self._data.ctrl[:2] * TICK
        elif self._holds:
            self._data.ctrl[:2] = HOLDING_RATE * (self._parked - angles)
        if not (speed or turn) and abs(angles - self._turned).max() < 1e-3:  # within one count of the encoders
            self.odometry = Odometry(self.odometry.pose, 0.0, 0.0)
            return
        left, right = (angles - self._turned) * self._sizes / (self.grip or 1.0)
        self._turned = angles
        ahead = (left + right) / 2
        turned = (right - left) / (2 * self._track)
        self.odometry = Odometry(self.odometry.pose.along_arc(float(ahead), float(turned)), ahead / TICK, turned / TICK)


def _ramped(now: tuple[float, float], command: Command, base: Base) -> tuple[float, float]:
    speed = clamp(
        clamp(command.speed, -base.max_speed, base.max_speed) - now[0], -base.max_accel * TICK, base.max_accel * TICK
    )
    turn = clamp(
        clamp(command.turn, -base.max_turn, base.max_turn) - now[1],
        -base.max_turn_accel * TICK,
        base.max_turn_accel * TICK,
    )
    return round(now[0] + speed, 12), round(now[1] + turn, 12)


class SixLegs(Chassis):
    """A hexapod's chassis, with a servo on every joint. With no controller, each holds its angle."""

    def __init__(self, hexapod: Hexapod, robot: Robot, seed: int) -> None:
        self.spec = hexapod.spec
        self.torso = hexapod.torso
        self.warnings = tuple(hexapod.warnings)
        self.legs = self._legs = legs = hexapod.legs
        self.height = legs.height
        self.servo = servo = legs.servo
        self.controller: LegController | None = None
        spec = self.spec
        ours = [name for leg in hexapod.joints for name in leg]
        others = [
            joint.name for joint in spec.joints if joint.name not in ours and joint.type == mujoco.mjtJoint.mjJNT_HINGE
        ]
        self.motors = len(ours + others)
        for name in ours + others:
            joint = spec.joint(name)
            joint.actfrclimited = mujoco.mjtLimited.mjLIMITED_FALSE
            motor = spec.add_actuator(
                target=name, trntype=mujoco.mjtTrn.mjTRN_JOINT, forcerange=[-servo.torque, servo.torque]
            )
            motor.set_to_position(kp=servo.stiffness)
            motor.gear[0] = 1.0
            motor.forcelimited = True
            motor.ctrllimited = False
        for geom in spec.geoms:
            geom.group = ROBOT
            geom.contype = 1 if geom.contype or geom.conaffinity else 0
            geom.conaffinity = 0
        for leg, names in enumerate(hexapod.joints):  # shins also meet each other
            for geom in spec.joint(names[2]).parent.find_all("geom"):
                if geom.contype:
                    geom.contype = 2 << leg
                    geom.conaffinity = ANY & ~(2 << leg) & ~1
        self._random = array_stream(seed, "legs")
        self._gyro_noise = robot.imu.noise if robot.imu else 0.0

    def attach(self, model: mujoco.MjModel, data: mujoco.MjData) -> None:
        super().attach(model, data)
        model.dof_damping[self._speeds] = self.servo.damping
        model.dof_armature[self._speeds] = ROTOR * self.servo.torque
        mujoco.mj_setConst(model, data)
        data.qpos[self._angles[:18]] = data.ctrl[:18] = self._legs.rest.ravel()
        self.shins = model.jnt_bodyid[model.actuator_trnid[2:18:3, 0]]
        self._torso = model.body(self.torso).id

    def feet(self) -> Floats:
        """Where their centres really are."""
        data = self._data
        tips = forward(self._legs.chains, data.qpos[self._angles[:18]].reshape(6, 3))[0][:, TIP]
        return data.xpos[self._torso] + tips @ data.xmat[self._torso].reshape(3, 3).T

    def tick(self, command: Command, loads: Floats, tilt: tuple[float, float], heights: HeightMap | None) -> None:
        if self.controller is None:
            return
        data = self._data
        noise = self._random.standard_normal(68)
        readings = LegReadings(
            (data.qpos[self._angles[:18]] + ANGLE_NOISE * noise[:18]).reshape(6, 3),
            (data.qvel[self._speeds[:18]] + ANGLE_NOISE / TICK / math.sqrt(8) * noise[18:36]).reshape(6, 3),
            (self.torques()[:18] + TORQUE_NOISE * self.servo.torque * noise[36:54]).reshape(6, 3),
            loads + LOAD_NOISE * self._legs.mass * GRAVITY * noise[54:60],
            (tilt[0] + TILT_NOISE * noise[60], tilt[1] + TILT_NOISE * noise[61]),
            data.sensordata[:3] + self._gyro_noise * noise[62:65],
            data.sensordata[3:6] + FORCE_NOISE * noise[65:],
            heights,
        )
        targets, self.odometry, self.footing = self.controller(readings, command)
        data.ctrl[:18] = targets.ravel()
