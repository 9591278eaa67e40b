"""The sections of a robot file that describe its sensors."""

import math
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, PlainValidator

from ..reading.fields import NonNegative, Positive, Share, folder, vector
from ..reading.section import Section

Angle = Annotated[float, Field(gt=0, le=6.2832)]


class HeightSensor(Section):
    """A sensor that maps the ground's heights round the robot. Its `rate` is in Hz, and all else in metres."""

    reach: Annotated[float, Field(ge=0.5, le=4)] = 1.6
    cell: Annotated[float, Field(ge=0.01, le=0.1)] = 0.02
    rate: Annotated[float, Field(ge=2)] = 5.0
    noise: NonNegative = 0.003


def _source(value: Any) -> int | Path:
    return value if type(value) is int and value >= 0 else folder(value)


class CameraSettings(Section):
    """A colour camera that looks ahead.

    Attributes:
        source: A webcam's number or a folder of photos, in place of the simulator's view.
        mount: Its height above the floor [m]. `offset` is how far it is ahead and left of the base's centre.
        width: In pixels, as is `height`.
        fov: From side to side [rad].
        rate: At which it streams in `mujoco` [Hz]. With 0 it does not. From 4, with a depth camera, it streams
            everywhere, and gives odometry.
        noise: Of a simulated photo, in levels out of 255.
    """

    source: Annotated[int | Path, PlainValidator(_source)] | None = None
    mount: Positive = 0.8
    width: Annotated[int, Field(ge=8, le=4096)] = 320
    height: Annotated[int, Field(ge=8, le=4096)] = 240
    fov: Annotated[float, Field(gt=0, le=2.6)] = 1.2
    rate: NonNegative = 1.0
    offset: Annotated[tuple[float, float], vector("ahead, left")] = (0.0, 0.0)
    noise: NonNegative = 2.0


class Lidar(Section):
    """A level laser scanner. `fov` is in radians, `rate` in Hz, and `range`, `noise` and `height` in metres."""

    rays: Annotated[int, Field(ge=8, le=10_000)] = 360
    fov: Angle = math.tau
    range: Positive = 8.0
    rate: Annotated[float, Field(ge=2)] = 10.0
    noise: NonNegative = 0.01
    height: Positive = 0.18


class DepthCamera(Section):
    """A level camera that looks ahead from the centre. `noise` is that at 1 m, and grows with the square.

    Turn `finds_drops` off where a floor mirrors so well that the camera sees through it.
    """

    columns: Annotated[int, Field(ge=8, le=2000)] = 160
    rows: Annotated[int, Field(ge=4, le=2000)] = 60
    fov: Annotated[float, Field(gt=0, le=2.6)] = 1.5
    range: Positive = 6.0
    rate: Annotated[float, Field(ge=2)] = 10.0
    noise: NonNegative = 0.002
    height: Positive = 0.3
    finds_drops: bool = True


class Gps(Section):
    """A satellite receiver, with its `rate` [Hz], its `noise` [m] and the share of its fixes that are `outliers`."""

    rate: Positive = 1.0
    noise: Positive = 1.0
    outliers: Share = 0.02


class ImuSettings(Section):
    """A gyro. Its `noise` and `bias` are standard deviations [rad/s]."""

    noise: NonNegative = 0.005
    bias: NonNegative = 0.002


class Beacon(Section):
    """The receiver of the dock's beacon. Its `range` and `noise` are in metres."""

    range: Positive = 1.5
    noise: NonNegative = 0.02


class PersonDetector(Section):
    """A device that finds people.

    With `from_sensors` there is no such device, and people are found in the scans and by the camera. `fov` is in
    radians, and `range` and `noise` in metres. `misses` is the chance that it overlooks someone. One that `describes`
    also tells clothes, gestures and postures, and gets each wrong with the chance `mistakes`.
    """

    from_sensors: bool = False
    fov: Angle = 1.6
    range: Positive = 6.0
    noise: NonNegative = 0.05
    misses: Share = 0.1
    describes: bool = False
    mistakes: Share = 0.05


class ExternalPose(Section):
    """A source of poses on the map from outside, with its `rate` [Hz], `noise` [m] and `yaw_noise` [rad]."""

    rate: Positive = 5.0
    noise: NonNegative = 0.02
    yaw_noise: NonNegative = 0.02
