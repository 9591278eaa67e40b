"""The sensors that need the scene in three dimensions: the gyro, lidar, cliff sensors, height map and camera."""

import math

import mujoco
import numpy as np

from ....configs.schemas.robot import Robot
from ....configs.schemas.world import World
from ....core.arrays import Floats
from ....core.geometry import Point, Pose, points_outward
from ....core.seeds import array_stream
from ...bodies.arm_model import ARM
from ...messages import HeightMap, Image, Imu, Scan
from ..sensors import due, lidar_angles
from .bodies import Chassis
from .camera import NoPictures, SceneCamera
from .scene import GROUND, ROBOT, THINGS, top_heights, walls_of

CLIFF_MOUNT = 0.2  # m above the floor, from which a cliff sensor's beam starts
CLIFF = 0.06  # m by which the floor must be too far
_GROUND_ONLY = np.array([group == GROUND for group in range(6)], np.uint8)


def mount_sensors(chassis: Chassis, robot: Robot) -> None:
    """Add their mounts to the robot's spec."""
    spec = chassis.spec
    torso = spec.body(chassis.torso)
    torso.add_site(name="imu")
    for kind in (mujoco.mjtSensor.mjSENS_GYRO, mujoco.mjtSensor.mjSENS_ACCELEROMETER):
        spec.add_sensor(type=kind, objtype=mujoco.mjtObj.mjOBJ_SITE, objname="imu")
    if camera := robot.camera:
        upright = 2 * math.atan(math.tan(camera.fov / 2) * camera.height / camera.width)
        torso.add_camera(name="eye", pos=[*camera.offset, 0.2], quat=[0.5, 0.5, -0.5, -0.5], fovy=math.degrees(upright))


class SpatialSensors:
    """The simulated gyro, lidar, cliff sensors, height map and camera, which need the scene in three dimensions.

    `notices` has what the user has yet to be told.
    """

    def __init__(
        self, model: mujoco.MjModel, data: mujoco.MjData, chassis: Chassis, robot: Robot, world: World, seed: int
    ) -> None:
        self._model = model
        self._data = data
        self._robot = robot
        self._world = world
        self._torso = data.body(chassis.torso)
        self._random = array_stream(seed, "senses")
        self._bias = self._random.normal(0, robot.imu.bias) if robot.imu else 0.0
        self._angles = lidar_angles(robot.lidar) if robot.lidar else np.zeros(0)
        self._rays = np.column_stack([np.cos(self._angles), np.sin(self._angles), np.zeros_like(self._angles)])
        unscanned = (ROBOT, ARM) if robot.arm else (ROBOT, ARM, THINGS)  # only an arm's things are solid
        self._scanned = np.array([group not in unscanned for group in range(6)], np.uint8)
        self._mast = robot.lidar.height - chassis.height if robot.lidar else 0.0
        self._cliff_mast = CLIFF_MOUNT - chassis.height
        self._camera: SceneCamera | None = None
        self._view = mujoco.MjvCamera()
        self._blind = False
        self.notices: list[str] = []
        if sensor := robot.height_map:
            steps = sensor.cell * np.arange(-(half := round(sensor.reach / sensor.cell)), half + 1)
            self._cells: Floats = np.stack(np.meshgrid(steps, steps, indexing="ij"), axis=-1).reshape(-1, 2)
            self._walls = walls_of(world)
            self._ground: tuple[Pose, Floats] | None = None

    def imu(self, turn: float) -> Imu | None:
        imu = self._robot.imu
        return Imu(turn + self._bias + self._random.normal(0, imu.noise)) if imu else None

    def scan(self, cycle: int) -> Scan | None:
        """The lidar is fixed to the torso, and tilts with it."""
        if not ((lidar := self._robot.lidar) and due(cycle, lidar.rate)):
            return None
        frame = self._torso.xmat.reshape(3, 3)
        ranges = np.empty(lidar.rays)
        hit = np.empty(lidar.rays, np.int32)
        origin = self._torso.xpos + self._mast * frame[:, 2]
        rays = (self._rays @ frame.T).ravel()
        mujoco.mj_multiRay(
            self._model, self._data, origin, rays, self._scanned, True, -1, hit, ranges, None, lidar.rays, 1e6
        )
        ranges += self._random.normal(0, lidar.noise, lidar.rays)
        ranges[(hit < 0) | (ranges > lidar.range)] = np.inf
        return Scan(ranges, float(self._angles[0]), float(self._angles[1] - self._angles[0]))

    def cliffs(self, spots: list[Point]) -> tuple[bool, ...]:
        """The beams tilt with the chassis."""
        frame = self._torso.xmat.reshape(3, 3)
        origins = (self._torso.xpos + frame @ (*spot, self._cliff_mast) for spot in spots)
        down = -frame[:, 2]
        ranges = (mujoco.mj_ray(self._model, self._data, at, down, _GROUND_ONLY, True, -1, None) for at in origins)
        return tuple(not 0 <= distance < CLIFF_MOUNT + CLIFF for distance in ranges)

    def heights(self, cycle: int, pose: Pose) -> HeightMap | None:
        if not ((sensor := self._robot.height_map) and due(cycle, sensor.rate)):
            return None
        if self._ground is None or max(abs(a - b) for a, b in zip(pose, self._ground[0], strict=True)) > 2e-4:
            self._ground = pose, top_heights(self._world, self._walls, points_outward(pose, self._cells))
        noise = sensor.noise * self._random.standard_normal(len(self._cells), np.float32)
        heights = self._ground[1] - self._torso.xpos[2] + noise
        return HeightMap(heights.reshape(math.isqrt(len(heights)), -1), sensor.cell)

    def image(self, cycle: int) -> Image | None:
        if self._blind or not ((camera := self._robot.camera) and camera.rate and due(cycle, camera.rate)):
            return None
        if self._camera is None:
            try:
                self._camera = SceneCamera(self._model, camera.width, camera.height)
            except NoPictures as cause:
                self._blind = True
                self.notices.append(
                    f"The camera is off: {cause}. On Debian or Ubuntu, install libosmesa6. All else runs."
                )
                return None
            self._view.type = mujoco.mjtCamera.mjCAMERA_FIXED
            self._view.fixedcamid = self._model.camera("eye").id
        return self._camera.take(self._data, self._view)

    def close(self) -> None:
        camera = self._camera
        self._camera = None
        self._blind = True
        if camera:
            camera.close()
