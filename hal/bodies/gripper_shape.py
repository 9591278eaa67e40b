"""The sizes of an arm's gripper. They are apart from its model, so that choosing a grasp does not import MuJoCo."""

from ...configs.schemas.arm import Tool

FINGER_LENGTH, FINGER_WIDTH, FINGER_THICKNESS = 0.07, 0.036, 0.008  # m
PALM = (0.04, 0.08)  # m, across the fingers and along their travel


def finger_length(tool: Tool) -> float:
    """From the palm to the tool point [m]."""
    return min(FINGER_LENGTH, 0.7 * tool.length)
