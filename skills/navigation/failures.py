"""The typed cause of a motion that has failed."""

from ..body import Body
from ..skill import Cause, Outcome


def failure(body: Body, reason: str, cause: Cause | None = None) -> Outcome:
    """With the `cause`, if that is known, and otherwise with the one that the robot's state shows."""
    return Outcome(False, reason, cause or _cause_of_stop(body))


def with_cause(body: Body, outcome: Outcome) -> Outcome:
    """The same outcome, with a cause if it is a failure."""
    return outcome or failure(body, outcome.reason, outcome.cause)


def _cause_of_stop(body: Body) -> Cause:
    beliefs = body.beliefs
    if beliefs.health.is_off_its_wheels or beliefs.blindness():
        return Cause.BREAKDOWN
    return Cause.UNSURE if beliefs.lost else Cause.NO_WAY
