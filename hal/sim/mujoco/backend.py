"""The `mujoco` backend. People, the battery, the beacon and the other level sensors are as in `flat`."""

import math
from dataclasses import replace
from functools import cached_property

import mujoco
import numpy as np

from ....configs.schemas.robot import Robot
from ....core.errors import ThymosError
from ....core.geometry import Pose, Vector, dead_band, points_outward, wrap
from ....core.hinge_chain import angles_of
from ...bodies.arm_messages import ARM_TICK, ArmController
from ...bodies.arm_model import read_arm
from ...bodies.base_messages import arm_may_sway
from ...bodies.leg_messages import TICK, LegController
from ...bodies.leg_model import read_hexapod
from ...interface import Setup
from ...messages import CYCLE, HeightMap, Readings
from ..base_simulator import BaseSimulator
from ..ground import Eye
from ..simulator import FALLEN, ArmTruth, Shape, Truth
from ..things.carriers import SimulatedFingers
from ..things.restocking import Restocking
from .arm import ARM_STEP, SimulatedArm
from .arm_camera import CAMERA_FAULTS, SimulatedArmCamera
from .base_sensors import BaseSensors
from .bodies import Chassis, Pedestal, SixLegs, Wheels
from .contacts import Contacts
from .fingertips import FINGERTIP_FAULTS
from .handover import Handovers
from .marker import add_marker
from .moving_shapes import moving_bodies, shapes_of
from .scene import MOST_PEOPLE, STEP, about_z, furnish_scene, ground_heights, raise_terrain
from .sensors import SpatialSensors, mount_sensors
from .thing_bodies import ThingBodies, add_things

AT_REST = 0.004  # m/s and rad/s; a body in physics is never quite still
FALLING = 0.5  # m/s downwards, beyond what the steepest slope explains
STEEPEST = 0.5  # m down for a metre ahead
_WRIST_FAULTS = {f"force_sensor.{way}": way for way in ("silent", "frozen", "zeros")}


class MujocoBackend(BaseSimulator):
    """A simulator with full physics, in MuJoCo.

    Bodies move by their motors and contacts alone. A legged one needs a controller, from `install`.
    """

    faults = (*BaseSimulator.faults, *_WRIST_FAULTS, *CAMERA_FAULTS, *FINGERTIP_FAULTS)
    has_physics = True

    def __init__(self, setup: Setup) -> None:
        robot = setup.robot
        seed = setup.seed
        self._chassis = chassis = _chassis_of(robot, seed)
        self.arm = read_arm(robot.arm) if robot.arm else None
        self._arm = SimulatedArm(self.arm, chassis, seed) if self.arm else None
        self.legs = chassis.legs
        self.warnings = chassis.warnings + (self.arm.warnings if self.arm else ())
        super().__init__(replace(setup, robot=chassis.legs.fit(robot) if chassis.legs else robot))
        world = self.world
        mount_sensors(chassis, robot)
        self._base_sensors = BaseSensors(robot, chassis, seed) if arm_may_sway(robot) else None
        crowded = len(world.people) > len(world.residents)
        self._people_shown = MOST_PEOPLE if crowded else len(world.residents)
        furnish_scene(chassis.spec, world, self._people_shown, bool(self.arm))
        if robot.camera and robot.camera.rate:
            add_marker(chassis.spec, world)
        has_things = bool(world.things and (self.arm or (robot.camera and robot.camera.rate)))  # or nothing senses them
        if has_things:
            add_things(chassis.spec, world.things, solid=bool(self.arm))
        if self.arm:
            chassis.spec.option.timestep = ARM_STEP
        if robot.bolted:
            pedestal = chassis.spec.body(chassis.torso)
            pedestal.pos = [self.start.x, self.start.y, 0]
            pedestal.quat = about_z(self.start.yaw)
        self._model = model = chassis.spec.compile()
        self._data = data = mujoco.MjData(model)
        raise_terrain(model, world)
        chassis.attach(model, data)
        if self._arm:
            self._arm.attach(model, data)
        if self._base_sensors:
            self._base_sensors.attach(data, self.injected_faults)
        self._thing_bodies = ThingBodies(model, data, self.loose_things) if has_things else None
        self._handovers = None
        if self._arm and self._thing_bodies and isinstance(self.carrier, SimulatedFingers):
            things = self._thing_bodies, self.loose_things, Restocking(world, self.loose_things)
            self._handovers = Handovers(data, self._arm, self.carrier, *things)
        self._torso = data.body(chassis.torso)
        self._contacts = Contacts(model, data, chassis)
        self._spatial_sensors = SpatialSensors(model, data, chassis, robot, world, seed)
        camera = robot.arm and robot.arm.camera
        self._arm_camera = SimulatedArmCamera(model, data, chassis, camera, seed) if camera else None
        self._turn = 0.0
        self._sat_at = -math.inf
        self._sitting = False
        self._put(self.start)
        self._heights: HeightMap | None = self._spatial_sensors.heights(0, self.start)
        self.sensors.ranging = False

    def install(self, controller: LegController) -> None:
        if isinstance(self._chassis, SixLegs):
            self._chassis.controller = controller

    def install_arm(self, controller: ArmController) -> None:
        if self._arm:
            self._arm.controller = controller

    def push(self, link: str, force: Vector, seconds: float, at: Vector | None = None) -> None:
        if self._arm is None:
            return super().push(link, force, seconds, at)
        self._arm.push(link, np.array(force), seconds, None if at is None else np.array(at))

    def truth(self) -> Truth:
        truth = super().truth()
        contacts = self._contacts
        roll, pitch, _ = self._attitude()
        counts = {
            "collisions": truth.collisions + contacts.collisions,
            "strikes": contacts.strikes,
        }
        if arm := self._arm:
            counts["collisions"] += arm.collisions
            alarm = arm.state is not None and arm.state.alarm
            truth = truth._replace(arm=ArmTruth(tuple(arm.tip.tolist()), arm.force, alarm, arm.moving))
        return truth._replace(z=float(self._torso.xpos[2]), roll=roll, pitch=pitch, **counts)

    @cached_property
    def _shown(self) -> list[int]:
        return moving_bodies(self._model, self._torso.id)

    def shapes(self) -> list[Shape]:
        return shapes_of(self._model, self._shown)

    def body_poses(self) -> list[float]:
        return np.hstack([self._data.xpos[self._shown], self._data.xquat[self._shown]]).round(3).ravel().tolist()

    def carry(self, pose: Pose) -> None:
        if self.robot.bolted:
            raise ValueError("this robot is bolted down.")
        super().carry(pose)
        self._put(pose)

    def close(self) -> None:
        super().close()
        self._spatial_sensors.close()

    def sense(self, fresh: bool) -> Readings:
        chassis = self._chassis
        spatial = self._spatial_sensors
        cycle = self.cycle
        if not fresh:
            return super().sense(fresh)
        arm = self._arm and self._arm.state
        readings = super().sense(fresh)._replace(odometry=chassis.odometry, footing=chassis.footing, arm=arm)
        image = spatial.image(cycle)
        notices = tuple(spatial.notices)
        spatial.notices = []
        if self._arm_camera:
            readings = readings._replace(arm_depth=self._arm_camera.answer(self.acting.arm, self.broken))
        if readings.cliffs:
            readings = readings._replace(cliffs=spatial.cliffs(self.sensors.cliff_spots))
        return readings._replace(
            imu=spatial.imu(self._turn), scan=spatial.scan(cycle), heights=self._heights, image=image, notices=notices
        )

    def depth_eye(self) -> Eye | None:
        camera = self.robot.depth_camera
        if camera is None or not (self.world.drops or self.world.terrain):
            return None
        axes = self._torso.xmat.reshape(3, 3).copy()
        return Eye(self._torso.xpos + (camera.height - self._chassis.height) * axes[:, 2], axes)

    def move(self) -> None:
        chassis = self._chassis
        data = self._data
        drive = self.drive
        before = drive.pose
        height = float(self._torso.xpos[2])
        chassis.grip = drive.slip.grip
        self._show_people()
        if self._handovers:
            self._handovers.advance(before, self.residents(), self.acting)
        self._show_things()
        if (posture := self.acting.posture) is not None:
            self._sitting = posture.height < 0 and not (self.acting.speed or self.acting.turn)
        if self._sitting:
            self._sat_at = data.time
        if self._arm:
            self._arm.fault = next((how for fault, how in _WRIST_FAULTS.items() if fault in self.broken), None)
            if self._arm.fingertips:
                self._arm.fingertips.suffer(self.broken)
        for tick in range(round(CYCLE / TICK)):
            self._tick(self._heights if tick == 0 else None)
        if self._arm and self._thing_bodies:
            self._thing_bodies.update_record(self._arm.gripped)
        if data.warning[mujoco.mjtWarning.mjWARN_BADQACC].number:
            raise ThymosError("the physics became unstable. Check the model's masses and the servos' torque.")
        roll, pitch, yaw = self._attitude()
        pose = Pose(float(self._torso.xpos[0]), float(self._torso.xpos[1]), yaw)
        ahead, left, turned = before.inward(*pose)
        speed = math.copysign(math.hypot(ahead, left), ahead) / CYCLE
        self._turn = wrap(turned) / CYCLE
        touch = self._contacts.obstacle
        drive.follow(
            pose,
            dead_band(speed, AT_REST),
            dead_band(self._turn, 3 * AT_REST),
            touch,
            self.population.positions,
        )
        is_overturned = math.cos(roll) * math.cos(pitch) < math.cos(FALLEN)
        self.note_fall(is_overturned or self._has_gone_over_an_edge(height))
        self._heights = self._spatial_sensors.heights(self.cycle, pose)
        watts, heating = chassis.effort()
        self.power.run(CYCLE, heating, watts + (self._arm.watts() if self._arm else 0.0))

    def _has_gone_over_an_edge(self, height_before: float) -> bool:
        """Even if it lands upright, or hangs on the edge."""
        height = float(self._torso.xpos[2])
        if self.robot.legs:
            return height < 0
        is_falling = (height_before - height) / CYCLE > FALLING + STEEPEST * abs(self.drive.speed)
        return is_falling or any(self.supports_over_drops()[:2])

    def _tick(self, heights: HeightMap | None) -> None:
        self._chassis.tick(self.acting, self._contacts.loads, self._attitude()[:2], heights)
        if self._arm:
            for _ in range(round(TICK / ARM_TICK)):
                self._arm.tick(self.acting.arm, self._chassis.driving, self._base_sensors and self._base_sensors.read())
            self._arm.feel()
        else:
            mujoco.mj_step(self._model, self._data, round(TICK / STEP))
        self._contacts.update(sitting=self._data.time - self._sat_at < 1.0)

    def _attitude(self) -> tuple[float, float, float]:
        return angles_of(self._torso.xmat.reshape(3, 3))

    def _show_people(self) -> None:
        places = self._data.mocap_pos[: self._people_shown]
        nearest = sorted(self.population.positions.values(), key=self.drive.pose.distance_to)[: len(places)]
        places[:] = [(*point, 0.0) for point in nearest] + [(0.0, 0.0, -10.0)] * (len(places) - len(nearest)) or 0.0

    def _show_things(self) -> None:
        if self._thing_bodies:
            self._thing_bodies.follow_record(self.things())

    def _put(self, pose: Pose) -> None:
        """Set the robot down, as a hand would: on the highest ground that is under it."""
        reach = self.robot.base.outer_radius * np.linspace(-0.8, 0.8, 17)
        under = points_outward(pose, np.stack(np.meshgrid(reach, reach), axis=-1).reshape(-1, 2))
        height = ground_heights(self.world, under).max() + self._chassis.height
        if not self.robot.bolted:
            self._data.qpos[:7] = (pose.x, pose.y, height, *about_z(pose.yaw))
            self._data.qvel[:] = 0.0
        self._show_people()
        self._show_things()
        mujoco.mj_forward(self._model, self._data)


def _chassis_of(robot: Robot, seed: int) -> Chassis:
    if robot.legs:
        return SixLegs(read_hexapod(robot.legs), robot, seed)
    return Pedestal() if robot.bolted else Wheels(robot, seed)
