"""Putting a choice into plain words."""

from collections.abc import Sequence
from typing import Any

from ...configs.schemas.personality import ENERGY
from ...core.calendar import format_time_of_day
from ..motivation.inner_state import InnerState
from ..motivation.manners import LEAD, spoken
from .baselines import Policy, choice_of
from .outlook import Outlook

LIKELY = 0.5  # the chance from which the robot says that it expects something
SURE_ENOUGH = 0.3  # the least sureness of a forecast that it gives as a reason
SOON = 6  # periods of the outlook


def explain(goal: str, closed: dict[str, str], inner_state: InnerState, policy: str) -> tuple[str, str | None]:
    """Words that follow "because", and the rule that closed a goal which the robot would rather have pursued.

    A closed goal counts as wanted only if it is due. Training never tries a closed goal, so its value is a guess.
    """
    pressure = inner_state.manners.pressure
    goals = inner_state.personality.goals
    due = [other for other in closed if pressure(other) >= -LEAD and goals[other].meets != goals[goal].meets]
    wanted = max((other for other in due if pressure(other) > pressure(goal)), key=pressure, default=None)
    rule = closed[wanted] if wanted else None
    if policy == "random":
        return "chance would have it so", None
    if (need := goals[goal].meets) is None:
        if wanted:
            return f"I would like to {spoken(wanted)}, but {rule}", rule
        pressing = max(goals, key=pressure)
        if pressure(pressing) < 0:
            return "no need is pressing", None
        return f"I expect it to go better if I {spoken(pressing)} later", None
    level = inner_state.drives.motivations[need]
    top = inner_state.personality.needs[need].desired[1]
    state = f"my need for {spoken(need)} is at {level:.2f}"
    if level > top:
        why = f"{state}, over its limit of {top:.2f}"
    elif pressure(goal) >= -LEAD:
        why = f"{state}, close to its limit of {top:.2f}"
    elif goals[goal].needs_company and inner_state.sensed.company:
        why = f"someone is here, and {state} of the {top:.2f} that I allow"
    else:
        why = f"{state}, and I would rather act before it reaches {top:.2f}"
    return (f"{why}; I would {spoken(wanted)} first, but {rule}" if wanted else why), rule


def foreseen_reason(
    goal: str, policy: Policy, inner_state: InnerState, closed: dict[str, str], outlook: Outlook
) -> str | None:
    """Words that follow "because", if the robot chose as it did for something that it expects.

    The policy is asked again with that expectation taken away. It is the reason only if idling then wins over the goal.
    """

    def would_not_without(**unforeseen: Any) -> bool:
        return policy.values(inner_state, closed, outlook._replace(**unforeseen))[goal] < 0

    declared = inner_state.personality.goals[goal]
    if (need := declared.meets) is None:
        return _reason_to_wait(policy, inner_state, closed, outlook)
    if policy.values(inner_state, closed, outlook)[goal] <= 0:  # it was chosen only because idling is closed
        return None
    if inner_state.manners.pressure(goal) >= 0:  # its need is reason enough
        return None
    if outlook.work and would_not_without(work=()):
        return reason_of_work(need, inner_state, outlook)
    if not declared.needs_company or outlook.sureness < SURE_ENOUGH:
        return None
    if _falls(outlook.at_home) and would_not_without(at_home=_held_up(outlook.at_home)):
        return "I expect the house to empty soon, and want company while I can have it"
    if _falls(outlook.welcome) and would_not_without(welcome=_held_up(outlook.welcome)):
        return "I expect people to want some peace soon, and want company while I can have it"
    return None


def reason_of_work(need: str, inner_state: InnerState, outlook: Outlook) -> str:
    """Words that follow "because", for a need that is seen to before the next task."""
    due = format_time_of_day(inner_state.household.now() + outlook.work[0].due_in + 0.5)
    if need == ENERGY:
        return f"I have work due at {due}, and want more charge for it than {inner_state.sensed.battery:.0%}"
    return f"I have work due at {due}, and want to see to my need for {spoken(need)} first"


def _reason_to_wait(policy: Policy, inner_state: InnerState, closed: dict[str, str], outlook: Outlook) -> str | None:
    if outlook.at_home[0] >= LIKELY:
        return None
    instead = choice_of(policy, inner_state, closed, outlook._replace(at_home=[1.0] * len(outlook.at_home)))
    if instead and inner_state.personality.goals[instead].needs_company:
        return f"I would like to {spoken(instead)}, but I do not expect anyone to be in"
    return None


def _falls(chances: Sequence[float]) -> bool:
    """Whether what is likely now becomes unlikely soon."""
    return chances[0] >= LIKELY > min(chances[:SOON])


def _held_up(chances: Sequence[float]) -> list[float]:
    return [max(chances[0], chance) for chance in chances]
