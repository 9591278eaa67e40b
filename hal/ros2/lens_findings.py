"""What `thymos doctor` says of the camera's calibration, on which docking by a marker depends."""

from typing import Any, Literal

from ...configs.schemas.robot import Robot
from .images import lens_of

Verdict = tuple[Literal["ok", "note", "warning", "error"], str, str]  # a level, a message and a fix
CALIBRATE = "Calibrate the camera, with camera_calibration or the like."


def may_dock_by_camera(robot: Robot) -> bool:
    """With a beacon too, it goes by the marker after a try has failed."""
    return bool(robot.camera and robot.battery and not (robot.ros.dock or robot.bolted))


def judge_lens(robot: Robot, info: Any, is_published: bool, is_rectified: bool) -> Verdict:
    """`info` is the last CameraInfo, or None. A robot with a beacon can do without one."""
    assert robot.camera
    level = "note" if robot.beacon else "warning"
    guess = f"so docking by a marker takes the lens to be perfect, with a camera.fov of {robot.camera.fov:g}."
    if not is_published:
        return level, f"nothing publishes it, {guess}", "Start its driver, or set ros.camera_info to its topic."
    if info is None:
        fix = "See that it is a CameraInfo which is sent with each picture or latched. Leave out ros.camera_info.qos."
        return level, "it has a publisher, but no CameraInfo came.", fix
    try:
        lens = lens_of(info, is_rectified)
    except ValueError as error:
        return "warning", f"it cannot be used, so neither can the dock's marker: {error}.", CALIBRATE
    if lens is None:
        return level, f"the camera is not calibrated, {guess}", CALIBRATE
    return "ok", f"the camera is calibrated, and sees {lens.fov:.2f} rad from side to side.", ""
