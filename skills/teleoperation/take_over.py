"""Asking a person to take over an arm that is stuck."""

from dataclasses import dataclass

from ...core.events import Notice
from ...core.geometry import Vector
from ..body import Body
from ..skill import Cause, Outcome, Steps
from .teleoperate import Teleoperate

ASKS_AGAIN_AFTER = 300.0  # s, about the same trouble, if it was in vain


@dataclass(frozen=True)
class TakeOverWanted(Notice):
    """The event of the robot beginning to wait for a person to take over its arm, with the `alert` to raise."""

    alert: str


@dataclass(frozen=True)
class TakeOverEnded(Notice):
    """The event of that wait being over. `helped` if a person worked the arm, or said that they had seen to it."""

    helped: bool


def ask_for_help(body: Body, trouble: str, wanted: str, target: Vector | None = None) -> Steps:
    """Raise an alert, and let a person work the arm. `trouble` follows "The robot", and `wanted` is a sentence.

    Success is only that person's word, so the caller must then go by its senses. Whatever the outcome, the arm's orders
    are true to what its fingers hold. The person is shown the `target`, a point on the map.
    """
    link = body.operator
    wait = link.settings.wait
    link.unanswered = {one: at for one, at in link.unanswered.items() if link.now - at < ASKS_AGAIN_AFTER}
    if body.arm is None or not wait or trouble in link.unanswered:
        return Outcome(False, "nobody was asked", Cause.NO_HELP)
    why = f"The robot {trouble}. {wanted.rstrip('.')}."
    body.events.emit(
        TakeOverWanted("The robot waits for help.", f"{why} It waits {wait:g} s for someone to take over its arm.")
    )
    outcome = yield from Teleoperate(wait=max(wait, 0.1), why=why).operate(body, body.arm, lifts=True, target=target)
    if not outcome:
        link.unanswered[trouble] = link.now
    body.events.emit(TakeOverEnded(f"The wait for help is over: {outcome.reason}.", outcome.succeeded or link.was_used))
    return outcome


def ask_to_be_freed(body: Body) -> Steps:
    """For a journey that has failed. It asks only if that was for an arm which could not be stowed."""
    if not (body.arm and body.arm.bars_driving):
        return Outcome(False, "the arm is not why")
    return (yield from ask_for_help(body, "cannot drive, since its arm is caught", "Move the tool into the clear"))
