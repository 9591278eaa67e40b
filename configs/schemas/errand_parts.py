"""The parts of a robot that errands need: something to see things with, and something to carry them in."""

from typing import Annotated

from pydantic import Field

from ..reading.fields import NonNegative, Positive, Share, Span
from ..reading.section import Section


class ThingDetector(Section):
    """A device that finds things. With `from_sensors` there is none, and the camera and the depth camera do that.

    Attributes:
        fov: Across [rad], about straight ahead.
        height: From which it looks [m]. It sees no top that is higher.
        noise: In a thing's position, at 1 m [m].
        misses: The chance that it overlooks a thing in one look.
        mistakes: The chance that it takes a thing for another in one look.
    """

    from_sensors: bool = False
    fov: Annotated[float, Field(gt=0, le=6.2832)] = 1.4
    range: Positive = 2.5
    height: Positive = 1.35
    rate: Annotated[float, Field(gt=0, le=20)] = 5.0
    noise: NonNegative = 0.01
    misses: Share = 0.1
    mistakes: Share = 0.05


class Recogniser(Section):
    """Names the people within its `range` [m] who face it. `mistakes` is the chance of another's name."""

    range: Positive = 3.0
    mistakes: Share = 0.05


class SimpleGripper(Section):
    """A gripper with no joints to plan for.

    Attributes:
        reach: From the robot's middle, along the floor [m].
        highest: The highest top that it reaches [m].
        payload: In kilograms.
        grasps_in: The time that a grasp or a release takes [s].
        failures: The chance that a simulated grasp misses.
    """

    reach: Positive = 0.9
    highest: Positive = 1.3
    payload: Positive = 2.0
    grasps_in: Span = 3.0
    failures: Share = 0.1


class Tray(Section):
    """A tray that people load and unload, and that feels the weight on it. `payload` is in kilograms."""

    payload: Positive = 5.0
