"""What a policy is rewarded for. docs/methods.md compares the two rewards."""

from collections.abc import Callable
from typing import NamedTuple

from ...motivation.inner_state import InnerState
from .tally import LifeTally

UNIT = 600.0  # s of one motivation out of range that cost 1
FAR_OUT, INSECURE, DRIVING = 1.0, 4.0, 0.3  # weights beside that of being out of range
BOTHER = 0.1  # the cost of a goal that meets a need
UNWELCOME, LATE = 0.3, 20.0  # the cost of an unwelcome approach, and of a task that is late for want of charge

KAPPA, LAMBDA, TOLERATED = (
    0.5,
    -0.5,
    1,
)  # the paper gives no values. Its threshold is the needs, less TOLERATED, less 1.


class GoalResult(NamedTuple):
    """What one goal came to. `before` is its own motivation at the start."""

    goal: str | None
    before: float
    tally: LifeTally


def cost_of(tally: LifeTally) -> float:
    """What training and the tuning of the rules both minimise.

    The best case's share is taken off. That leaves the best policy the same, and takes out most of the luck.
    """
    outside = tally.outside - tally.least_outside + FAR_OUT * (tally.excess - tally.least_excess)
    seconds = outside + INSECURE * (tally.insecure - tally.least_insecure) + DRIVING * tally.moving
    return seconds / UNIT + BOTHER * tally.goals + UNWELCOME * tally.unwelcome + LATE * tally.late


def time_in_range(step: GoalResult, inner_state: InnerState) -> float:
    """The paper's terms, charged by the second."""
    return -cost_of(step.tally)


def papers(step: GoalResult, inner_state: InnerState) -> float:
    """Eqs. 2 and 3 of Wu, Hsiao, Jian and Fu, once for each goal."""
    needs = inner_state.personality.needs
    motivations = inner_state.drives.motivations
    within = {name: need.desired[0] <= motivations[name] <= need.desired[1] for name, need in needs.items()}
    if not (need := step.goal and inner_state.personality.goals[step.goal].meets):
        return step.tally.praises + (1.0 if sum(within.values()) >= len(needs) - TOLERATED else -1.0)
    upper = needs[need].desired[1]
    if within[need] or step.before > upper:
        return step.tally.praises + KAPPA * (1 + motivations[need] - upper)
    return step.tally.praises + LAMBDA * (1 - (motivations[need] - upper))


Reward = Callable[[GoalResult, InnerState], float]
REWARDS: dict[str, Reward] = {"time": time_in_range, "paper": papers}
