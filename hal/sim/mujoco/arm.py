"""A simulated arm: its drives, its sensors, and what it really touches. It is never quite what its file says."""

import math

import mujoco
import numpy as np

from ....core.arrays import Floats
from ....core.seeds import array_stream
from ...bodies.arm_dynamics import motor_power
from ...bodies.arm_messages import (
    ARM_TICK,
    ENCODER_STEP,
    ArmCommand,
    ArmController,
    ArmOutput,
    ArmReadings,
    ArmState,
    Follow,
)
from ...bodies.arm_model import ARM, FACE, FINGERS, FIRM_GRIP, SENSOR, TIP, TOOL, ArmModel
from ...bodies.base_messages import BaseReadings
from .bodies import EFFICIENCY, Chassis
from .contacts import PARTED_AFTER
from .fingertips import SimulatedFingertips
from .mast import arm_frame, settle_mast
from .scene import PEOPLE, THINGS
from .static_friction import StaticFriction

OWN = "arm/"  # before its names, in the whole scene
ARM_STEP = ARM_TICK / 2  # s, of the physics
DRIVE_STIFFNESS = 150.0  # full torques for each radian of error
DRIVE_INTEGRAL = 15.0  # 1/s
GRIP_STIFFNESS = 8000.0  # N/m, of the drive that the two fingers share
SQUEEZING_DRAG = 100.0  # N s/m that is left of a finger's damping while its drive controls the force
SHUT = 0.0005  # m of each finger from the middle
SENSOR_RADIUS = 0.04  # m; the noise in a moment is that of a force at this distance
CENTRE_ERROR = 0.03  # m; a link's centre of mass is out by about this times `model_error`


class SimulatedArm:
    """An arm in MuJoCo, with its drives and its noisy sensors.

    With no `controller`, its drives hold it at home. `fault` is what is wrong with the force sensor.
    """

    def __init__(self, arm: ArmModel, chassis: Chassis, seed: int) -> None:
        self._arm = arm
        self._seed = seed
        self._random = array_stream(seed, "arm")
        tool = arm.config.tool
        really = tool.really
        spec = arm.with_tool(really.mass or tool.mass * self._error(), really.centre or tool.centre, fingers_move=True)
        self._add_model_errors(spec)
        for name, most in zip(arm.joints, arm.max_torque, strict=True):
            drive = spec.add_actuator(name=f"drive {name}", target=name, trntype=mujoco.mjtTrn.mjTRN_JOINT)
            drive.set_to_motor()
            drive.biastype = mujoco.mjtBias.mjBIAS_AFFINE
            drive.forcerange = [-most, most]
        if tool.gripper:
            grip = spec.add_actuator(name="grip", target=FINGERS[0], trntype=mujoco.mjtTrn.mjTRN_JOINT)
            grip.set_to_position(kp=GRIP_STIFFNESS)
            grip.forcerange = [-2 * FIRM_GRIP, 2 * FIRM_GRIP]
            tie = spec.add_equality(type=mujoco.mjtEq.mjEQ_JOINT, name1=FINGERS[0], name2=FINGERS[1], solref=[0.004, 1])
            tie.data[:5] = 0, 1, 0, 0, 0
            spec.add_exclude(bodyname1=FINGERS[0], bodyname2=FINGERS[1])
        for motor in spec.actuators:  # whatever the file's defaults say
            motor.gear[0] = 1.0
            motor.forcelimited = True
            motor.ctrllimited = False
        for name, kind in (("force", mujoco.mjtSensor.mjSENS_FORCE), ("moment", mujoco.mjtSensor.mjSENS_TORQUE)):
            spec.add_sensor(name=f"wrist {name}", type=kind, objtype=mujoco.mjtObj.mjOBJ_SITE, objname=SENSOR)
        frame = arm_frame(arm, chassis, OWN, self._error)
        chassis.spec.attach(spec, prefix=OWN, frame=frame)
        chassis.spec.add_exclude(bodyname1="world", bodyname2=OWN + arm.links[0])
        self.controller: ArmController | None = None
        self.state: ArmState | None = None
        self.fault: str | None = None
        self.collisions = 0
        self.force = 0.0  # the size of the contact force on the tool
        self.holding: set[int] = set()  # the bodies of things that it touches
        self.gripped: set[int] = set()  # those of them that both fingers touch
        self._hit_at = self._declared_at = -math.inf
        self._declared = False
        self._felt = np.zeros(6)
        self._pushes: list[tuple[float, int, Floats, Floats]] = []

    def attach(self, model: mujoco.MjModel, data: mujoco.MjData) -> None:
        arm = self._arm
        count = len(arm.joints)
        config = arm.config
        self._model = model
        self._data = data
        first = model.joint(OWN + arm.joints[0])
        dofs = slice(first.dofadr[0], first.dofadr[0] + count)
        drives = slice(start := model.actuator(f"{OWN}drive {arm.joints[0]}").id, start + count)
        self._angles = data.qpos[first.qposadr[0] :][:count]
        self.speeds = data.qvel[dofs]
        self._control = data.ctrl[drives]
        self._given = data.actuator_force[drives]
        self._gains = model.actuator_biasprm[drives]
        self._wrench = data.sensordata[model.sensor(OWN + "wrist force").adr[0] :][:6]
        self._grip = data.actuator(OWN + "grip") if config.tool.gripper else None
        self.tip = data.site(OWN + TIP).xpos
        tool_bodies = (TOOL, *FINGERS) if config.tool.gripper else (TOOL,)
        self._tool = {model.body(OWN + name).id for name in tool_bodies}
        self._fingers = self._tool - {model.body(OWN + TOOL).id}
        faces = [model.geom(f"{OWN}{name} {FACE}").id for name in tool_bodies[1:]]
        self._stiction = StaticFriction(model, data, model.body(OWN + TOOL).id, faces)
        self.fingertips: SimulatedFingertips | None = None
        self._squeezing = False
        if config.tool.fingertips:
            self.fingertips = SimulatedFingertips(config.tool.fingertips, data, faces, self._seed)
            self._slides = [model.joint(OWN + name).dofadr[0] for name in FINGERS]
            self._finger_drag = model.dof_damping[self._slides]
            self._squeeze_error = 1 + config.model_error * array_stream(self._seed, "grip").choice([-1.0, 1.0])
        # The friction is made stiff, or a stuck joint would creep.
        model.dof_solref[dofs] = (2 * ARM_STEP, 1)
        model.dof_solimp[dofs, :2] = 0.999
        self._angles[:] = arm.home
        settle_mast(arm, model, data)
        mujoco.mj_forward(model, data)
        inertia = np.zeros((model.nv, model.nv))
        mujoco.mj_fullM(model, data, inertia)
        self._stiffness = DRIVE_STIFFNESS * arm.max_torque
        self._damping = 1.6 * np.sqrt(self._stiffness * inertia.diagonal()[dofs])
        self._torques = self._integral = data.qfrc_bias[dofs].copy()
        self._output = ArmOutput(arm.home, np.zeros(count), None, True, None)
        self._positioning = False
        scale = config.tool.noise * np.repeat([1.0, SENSOR_RADIUS], 3)
        self._noise = np.append(scale, config.torque_noise * arm.max_torque)
        self._bias = np.array(config.tool.really.bias)
        self._kinds = model.geom_group.tolist()
        self._bodies = model.geom_bodyid.tolist()
        self._drive()

    def push(self, link: str, force: Floats, seconds: float, at: Floats | None) -> None:
        body = self._model.body(OWN + (TOOL if link == "tool" and link not in self._arm.links else link))
        lever = np.zeros(3) if at is None else at - body.ipos
        self._pushes.append((self._data.time + seconds - 1e-9, body.id, force, lever))

    def tick(self, command: ArmCommand | None, carried: bool, base: BaseReadings | None) -> None:
        """Let the controller have its say, and step the physics on by `ARM_TICK`."""
        data = self._data
        if self.controller and data.time > 0:
            noise = self._noise * self._random.standard_normal(len(self._noise))
            if self.fault != "frozen":
                self._felt = self._bias - self._wrench + noise[:6]
            readings = ArmReadings(
                np.rint(self._angles / ENCODER_STEP) * ENCODER_STEP,
                self._torques + noise[6:],
                self._sensed_wrench(),
                2 * float(self._grip.length[0]) if self._grip else 0.0,
                carried,
                base=base,
                fingertips=self._touch_signals(),
            )
            self._output = self.controller(readings, command)
            self.state = self._output.state or self.state
            self._drive()
        if command:  # a declaration outlasts a stop
            recorded = isinstance(motion := command.motion, Follow) and (motion.records or motion.deviation is not None)
            self._declared = recorded or command.touch is not None
        if self._declared:
            self._declared_at = data.time
        if self._pushes:
            self._press()
        if not self._positioning:
            self._stiction.step(2)
            self._torques = self._given.copy()
            return
        before = self.speeds.copy()
        self._stiction.step(1)
        first = self._given.copy()
        self._control += self._stiffness * self._output.speeds * ARM_STEP
        self._stiction.step(1)  # the integrator takes the damping at the end of each step
        self._torques = (first + self._given - self._damping * (self.speeds - before)) / 2

    def feel(self) -> None:
        """Count a contact unless it is the tool's and a skill declared it, or it is with a loose thing."""
        data = self._data
        total = np.zeros(3)
        force = np.zeros(6)
        touches = set[tuple[int, int]]()
        for index, pair in enumerate(data.contact.geom.tolist()):
            is_first = self._kinds[pair[0]] == ARM and self._bodies[pair[1]] not in self._tool
            ours, other = pair if is_first else pair[::-1]
            if self._kinds[ours] != ARM:
                continue
            mujoco.mj_contactForce(self._model, data, index, force)
            if force[0] <= 0:
                continue
            if on_tool := self._bodies[ours] in self._tool:
                total += force[:3] @ data.contact.frame[index].reshape(3, 3) * (1 if ours == pair[1] else -1)
            if self._kinds[other] == THINGS:
                touches.add((self._bodies[ours], self._bodies[other]))
            elif not (on_tool and data.time - self._declared_at < 0.2):
                self._hit(self._kinds[other] == PEOPLE)
        self.force = math.hypot(*total)
        self.holding = {thing for _, thing in touches}
        self.gripped = {
            thing for thing in self.holding if self._fingers and all((one, thing) in touches for one in self._fingers)
        }
        if self._stiction.thing not in self.holding:
            self._stiction.hold(min(self.gripped, default=None))

    @property
    def moving(self) -> bool:
        return bool(abs(self.speeds).max() > 0.004)

    def watts(self) -> float:
        return float(motor_power(self._torques, self.speeds, self._arm.max_torque).sum()) / EFFICIENCY

    def _touch_signals(self) -> Floats | None:
        """Nothing reads the fingertips of a gripper that is shut, so then they are not worked out afresh."""
        if not (self.fingertips and self._grip):
            return None
        return self.fingertips.read(self._stiction.sliding) if self._grip.length[0] > SHUT else self.fingertips.last

    def _sensed_wrench(self) -> Floats | None:
        """What the force sensor gives, with its `fault`."""
        if self.fault == "silent":
            return None
        return np.zeros(6) if self.fault == "zeros" else self._felt

    def _hit(self, person: bool) -> None:
        now = self._data.time
        if now - self._hit_at > PARTED_AFTER and (not person or abs(self.speeds).max() > 0.05):
            self.collisions += 1
        self._hit_at = now

    def _drive(self) -> None:
        angles, speeds, torques = self._output[:3]
        if self._positioning != (torques is None):
            self._positioning = torques is None
            self._integral = self._torques.copy()
            self._gains[:, 1] = -self._stiffness if self._positioning else 0.0
            self._gains[:, 2] = -self._damping if self._positioning else 0.0
        if torques is None:
            self._integral += DRIVE_INTEGRAL * ARM_TICK * self._stiffness * (angles - self._angles)
            self._integral = np.minimum(np.maximum(self._integral, -self._arm.max_torque), self._arm.max_torque)
            torques = self._stiffness * angles + self._damping * speeds + self._integral
        self._control[:] = torques
        if self._grip:
            self._grip.ctrl[0] = self._finger_target(float(self._grip.length[0]))

    def _finger_target(self, now: float) -> float:
        """How far from the middle each finger's drive is to take it [m], from where it is `now`."""
        output = self._output
        widest = self._arm.config.tool.opening
        squeeze = output.squeeze if output.gripping and self.fingertips else None
        if self._squeezing != (squeeze is not None):
            self._squeezing = squeeze is not None
            self._model.dof_damping[self._slides] = SQUEEZING_DRAG if self._squeezing else self._finger_drag
        if squeeze is not None:
            return now - 2 * self._squeeze_error * squeeze / GRIP_STIFFNESS
        if output.gripping:
            return 0.0
        return (widest if output.opening is None else min(output.opening, widest)) / 2

    def _press(self) -> None:
        data = self._data
        data.xfrc_applied[[body for _, body, _, _ in self._pushes]] = 0
        self._pushes = [push for push in self._pushes if push[0] > data.time]
        for _, body, force, lever in self._pushes:
            data.xfrc_applied[body] += np.append(force, np.cross(data.xmat[body].reshape(3, 3) @ lever, force))

    def _error(self) -> float:
        """The whole of `model_error`, one way or the other."""
        return 1 + self._arm.config.model_error * self._random.choice([-1.0, 1.0])

    def _add_model_errors(self, spec: mujoco.MjSpec) -> None:
        model = spec.compile()
        for name, link in zip(self._arm.joints, self._arm.links, strict=True):
            joint = spec.joint(name)
            body = spec.body(link)
            given = model.body(link)
            heavier = self._error()
            joint.frictionloss = joint.frictionloss * self._error()
            joint.armature = joint.armature * self._error()
            joint.damping[0] *= self._error()
            body.explicitinertial = True
            body.fullinertia = [np.nan, 0, 0, 0, 0, 0]
            body.iquat = given.iquat
            body.mass = given.mass[0] * heavier
            body.inertia = given.inertia * heavier
            body.ipos = given.ipos + self._random.normal(0, CENTRE_ERROR * self._arm.config.model_error, 3)
