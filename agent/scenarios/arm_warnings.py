"""What is valid in a robot file's `arm`, and will not do what was meant."""

import math
from collections.abc import Iterator

from ...configs.schemas.arm import ArmSettings
from ...core.errors import Problem
from ...skills.contact.gripping import heaviest_load

LEVEL = 0.01  # the sine of a pitch that still counts as level


def arm_warnings(arm: ArmSettings | None) -> Iterator[Problem]:
    if arm is None:
        return
    tool = arm.tool
    if tool.gripper and "payload" in tool.model_fields_set and (most := heaviest_load(arm)) < tool.payload:
        message = f"the `payload` is {tool.payload:g} kg, but a `max_force` of {arm.max_force:g} N lets it lift only"
        yield Problem(tool.where("payload"), f"{message} {most:.2f} kg.", "warning")
    if (camera := arm.camera) is None:
        return
    if math.sin(pitch := camera.mount[4]) < -LEVEL:
        message = f"with a pitch of {pitch:g} rad the camera looks up, and may see no tops. A pitch of 1 looks down."
        yield Problem(camera.where("mount"), message, "warning")
    if (distance := math.dist(camera.mount[:3], arm.mount)) > camera.range:
        message = f"the camera is {distance:.1f} m from the arm's `mount`, and its `range` is {camera.range:g} m."
        yield Problem(camera.where("mount"), f"{message} Both are in metres.", "warning")
