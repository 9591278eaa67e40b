"""The message that tells an operator how the arm's tool stands."""

from collections.abc import Iterable

from ...skills.teleoperation.orders import STILL, ToolAim, ToolFeedback, ToolStatus
from .world_messages import Message


def feedback_message(feedback: ToolFeedback | None) -> Message:
    """While the robot takes no orders for its tool, `active` is false and all else is zero or empty."""
    is_active = feedback is not None
    feedback = feedback or ToolFeedback(0.0, STILL, STILL, STILL, ToolStatus())
    vectors = {key: _rounded(getattr(feedback, key)) for key in ("point", "force", "moment")}
    status = {key: round(one, 3) if isinstance(one, float) else one for key, one in feedback.status._asdict().items()}
    del status["aim"]
    return {"active": is_active, "time": feedback.time} | vectors | status | _aim_message(feedback.status.aim)


def _aim_message(aim: ToolAim) -> Message:
    return {
        "direction": _rounded(aim.direction),
        "across": _rounded(aim.across),
        "opening": round(aim.opening, 4),
        "tool_length": round(aim.tool_length, 4),
        "finger_length": round(aim.finger_length, 4),
        "target": _rounded(aim.target or ()),
        "things": [
            {"centre": _rounded(thing.centre), "size": _rounded(thing.size), "yaw": round(thing.yaw, 3)}
            for thing in aim.things
        ],
        "surfaces": [
            {"height": round(top.height, 4), "outline": [_rounded(corner) for corner in top.outline]}
            for top in aim.surfaces
        ],
    }


def _rounded(parts: Iterable[float]) -> list[float]:
    return [round(part, 4) for part in parts]
