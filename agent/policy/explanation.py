"""Putting a choice into plain words."""

from ..motivation.inner_state import InnerState
from ..motivation.manners import LEAD, spoken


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
