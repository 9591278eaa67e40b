"""Going back to work after an emergency stop."""

from ..conversation.replies import Replies
from ..runtime.overrides import Overrides
from .agenda import Agenda

WAITS_WITH_WORK, WAITS_WITHOUT = 5.0, 3.0  # s


def announce_release(overrides: Overrides, agenda: Agenda, replies: Replies, has_voice: bool) -> None:
    """Whoever has released the stop may be standing by the robot, so it says what is coming, and waits."""
    if overrides.paused or agenda.is_held:
        return
    task = agenda.next_task()
    overrides.wait(WAITS_WITH_WORK if task else WAITS_WITHOUT)
    if has_voice:
        line = replies.phrasebook.line
        coming = line("going_on", words=task.words) if task else line("moving_again")
        replies.tell(f"{line('reply_released')} {coming}", None)
