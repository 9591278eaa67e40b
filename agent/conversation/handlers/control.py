"""Stopping, pausing and carrying on, and praise and scolding."""

from ....dialogue.understanding import meanings
from ....hal.messages import is_visitor
from ...motivation.manners import spoken
from ...runtime.overrides import VISITOR_HOLDS_FOR
from ...tasks.task import OPERATOR
from ..context import ConversationContext


class ControlHandlers:
    """The handlers of the meanings that govern the robot itself."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context

    def emergency_stop(self, meaning: meanings.CallEmergency, speaker: str | None) -> None:
        self._context.overrides.emergency_stop()
        if is_visitor(speaker):  # whose page shows no notices
            self._context.replies.line("reply_latched")

    def release(self, meaning: meanings.AskToRelease, speaker: str | None) -> None:
        self._context.overrides.release()

    def pause(self, meaning: meanings.AskToPause, speaker: str | None) -> None:
        context = self._context
        if not is_visitor(speaker):
            return context.overrides.ask_to_pause()
        context.overrides.pause_for_visitor()
        line = "stopping_briefly" if context.overrides.is_paused_by_visitor else "reply_halted"
        context.replies.line(line, seconds=f"{VISITOR_HOLDS_FOR:g}")

    def resume(self, meaning: meanings.AskToResume, speaker: str | None) -> None:
        context = self._context
        if not (context.overrides.paused or context.overrides.is_waiting):
            context.work.requests.carry_on(speaker or OPERATOR)
        if not is_visitor(speaker):
            context.overrides.end_wait()
        context.overrides.resume()
        context.replies.line("accept_resume")

    def feedback(self, meaning: meanings.Feedback, speaker: str | None) -> None:
        """A change of liking is confirmed only once it is safe on the disk. A visitor's words change none."""
        context = self._context
        if is_visitor(speaker):
            praised = "reply_welcome" if meaning.thanked else "praised"
            return context.replies.line(praised if meaning.praised else "scolded")
        goal = context.goals.reward(1.0 if meaning.praised else -1.0, meaning.goal)
        if meaning.praised:
            line = "reply_welcome" if meaning.thanked else "praised"
        elif goal:
            line = "scolded_for"
        else:
            line = "must" if meaning.goal else "scolded"
        if goal is None:
            return context.replies.line(line)
        context.memory.keep(
            context.inner_state.disposition,
            context.work.duties.to_remember,
            lambda safe: context.replies.line(line if safe else "not_stored", goal=spoken(goal)),
        )
