"""The message that tells an operator how the arm's tool stands."""

from ...skills.teleoperation.orders import ToolFeedback
from .world_messages import Message


def feedback_message(feedback: ToolFeedback | None) -> Message:
    """With only `active` false while the robot takes no orders for its tool."""
    if feedback is None:
        return {"active": False}
    vectors = {key: [round(part, 4) for part in getattr(feedback, key)] for key in ("point", "force", "moment")}
    status = {key: round(one, 3) if isinstance(one, float) else one for key, one in feedback.status._asdict().items()}
    return {"active": True, "time": feedback.time} | vectors | status
