"""What a policy is rewarded for. docs/methods.md compares the two rewards."""

from collections.abc import Callable
from typing import NamedTuple

from ...motivation.inner_state import InnerState

UNIT = 600.0  # s of one motivation out of range that cost 1
FAR_OUT, INSECURE, DRIVING = 3.0, 8.0, 0.3  # weights beside that of being out of range
BOTHER, EARLY = 0.1, 0.6  # the cost of any goal but idling, and of each unit by which it comes before its limit
FEEDBACK = 0.05  # the weight of the external reward

KAPPA, LAMBDA, TOLERATED = (
    0.5,
    -0.5,
    1,
)  # the paper gives no values. Its threshold is the needs, less TOLERATED, less 1.


class GoalResult(NamedTuple):
    """What one goal came to. `before` is its own motivation at the start, and the times are in seconds."""

    goal: str | None
    before: float
    outside: float
    excess: float
    insecure: float
    moving: float
    praises: int


def time_in_range(step: GoalResult, inner_state: InnerState) -> float:
    """The paper's terms, charged by the second: out of range is a cost, and acting costs least near the limit."""
    cost = (step.outside + FAR_OUT * step.excess + INSECURE * step.insecure + DRIVING * step.moving) / UNIT
    if need := step.goal and inner_state.personality.goals[step.goal].meets:
        cost += BOTHER + EARLY * max(0.0, inner_state.personality.needs[need].desired[1] - step.before)
    return FEEDBACK * step.praises - cost


def papers(step: GoalResult, inner_state: InnerState) -> float:
    """Eqs. 2 and 3 of Wu, Hsiao, Jian and Fu, once for each goal."""
    needs = inner_state.personality.needs
    motivations = inner_state.drives.motivations
    within = {name: need.desired[0] <= motivations[name] <= need.desired[1] for name, need in needs.items()}
    if not (need := step.goal and inner_state.personality.goals[step.goal].meets):
        return step.praises + (1.0 if sum(within.values()) >= len(needs) - TOLERATED else -1.0)
    upper = needs[need].desired[1]
    if within[need] or step.before > upper:
        return step.praises + KAPPA * (1 + motivations[need] - upper)
    return step.praises + LAMBDA * (1 - (motivations[need] - upper))


Reward = Callable[[GoalResult, InnerState], float]
REWARDS: dict[str, Reward] = {"time": time_in_range, "paper": papers}
