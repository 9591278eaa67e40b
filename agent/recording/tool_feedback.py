"""The message that tells an operator how the arm's tool stands."""

from ...skills.teleoperation.orders import STILL, ToolFeedback, ToolStatus
from .world_messages import Message


def feedback_message(feedback: ToolFeedback | None) -> Message:
    """While the robot takes no orders for its tool, `active` is false and all else is zero or empty."""
    is_active = feedback is not None
    feedback = feedback or ToolFeedback(0.0, STILL, STILL, STILL, ToolStatus())
    vectors = {key: [round(part, 4) for part in getattr(feedback, key)] for key in ("point", "force", "moment")}
    status = {key: round(one, 3) if isinstance(one, float) else one for key, one in feedback.status._asdict().items()}
    return {"active": is_active, "time": feedback.time} | vectors | status
