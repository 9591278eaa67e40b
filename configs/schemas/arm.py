"""The `arm` section of a robot file."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator

from ...core.errors import Problem
from ..reading.fields import NonNegative, Positive, VectorField, existing, listed, vector
from ..reading.section import Section
from .arm_camera import ArmCamera
from .arm_moves import FlexibleMast, MoveShape
from .fingertips import Fingertips

OF_THE_MODEL = ("home", "max_torque", "camera")  # keys that are not inherited along with another model
LONGEST_ARM = 4.0  # m


class TrueTool(Section):
    """How a simulated tool and its sensor really are. The robot is not told: it finds out by calibrating."""

    mass: Positive | None = None
    centre: VectorField | None = None
    bias: Annotated[tuple[float, ...], vector("x, y, z, about x, about y, about z")] = (0.0,) * 6


class Tool(Section):
    """An arm's tool: a force sensor at the arm's end, and beyond it a stem or a gripper.

    Attributes:
        length: From the sensor to the tool point [m].
        mass: Of all that is beyond the sensor [kg].
        centre: Its centre of mass [m], in the sensor's frame.
        opening: The widest gap between a gripper's fingers [m].
        payload: The most that a gripper may lift [kg].
        noise: Of the sensor's force [N].
    """

    length: Annotated[float, Field(ge=0.06, le=0.5)] = 0.1
    mass: Annotated[float, Field(ge=0.05, le=20)] = 0.3
    centre: VectorField = (0.0, 0.0, 0.03)
    gripper: bool = False
    opening: Annotated[float, Field(ge=0.02, le=0.3)] = 0.13
    payload: Annotated[float, Field(gt=0, le=50)] = 2.0
    fingertips: Fingertips | None = None
    noise: Annotated[float, Field(gt=0, le=1)] = 0.1
    really: TrueTool = Field(default_factory=lambda: TrueTool.read({}))

    def problems(self) -> Iterator[Problem]:
        if self.fingertips and not self.gripper:
            yield Problem(self.where("fingertips"), "only a gripper has fingertips. Add `gripper: true`.")


class ArmSettings(Section):
    """An arm of hinges, whose geometry and masses are the model's."""

    model: Annotated[Path, PlainValidator(existing)]
    control: Literal["torque", "position"] = "torque"
    mount: VectorField = (0.0, 0.0, 0.0)
    home: tuple[float, ...] = ()
    max_torque: Annotated[tuple[Positive, ...], BeforeValidator(listed)] = ()
    max_joint_speed: Annotated[float, Field(ge=0.1, le=5)] = 1.2
    max_speed: Annotated[float, Field(ge=0.02, le=2)] = 0.4
    max_joint_acceleration: Annotated[float, Field(ge=0.05, le=100)] | None = None
    shape: MoveShape = "quintic"
    mast: FlexibleMast | None = None
    max_force: Annotated[float, Field(ge=5, le=1000)] = 60.0
    friction: NonNegative = 0.3
    torque_noise: Annotated[float, Field(ge=0, le=0.02)] = 0.001
    model_error: Annotated[float, Field(ge=0, le=0.3)] = 0.1
    reaction: Literal["stop", "yield", "retract"] = "retract"
    camera: ArmCamera | None = None
    highest: Positive | None = None
    planner: Literal["sampling", "potential_field"] = "sampling"
    tool: Tool = Field(default_factory=lambda: Tool.read({}))

    def problems(self) -> Iterator[Problem]:
        if self.highest and self.highest > self.mount[2] + LONGEST_ARM:
            message = f"highest: {self.highest:g} is over {LONGEST_ARM:g} m above the arm's `mount`. It is in metres."
            yield Problem(self.where("highest"), message)


def inherit_arm(merged: dict[str, Any], own: Any) -> None:
    if isinstance(own, dict) and "model" in own:
        for key in set(OF_THE_MODEL) - set(own):
            merged["arm"].pop(key, None)
    tool = own.get("tool", {}) if isinstance(own, dict) else None
    if isinstance(tool, dict) and "fingertips" not in tool and ("model" in own or tool.get("gripper") is False):
        merged["arm"].get("tool", {}).pop("fingertips", None)
