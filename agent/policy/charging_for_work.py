"""The manner that keeps any policy from making a task late for want of charge."""

from collections.abc import Sequence

from ...configs.schemas.personality import ENERGY
from ...configs.schemas.robot import Battery
from ..motivation.inner_state import InnerState
from .outlook import LEISURE_DRAIN, RESERVE, TO_THE_DOCK, DueWork, charge_needed

IN_HAND = 0.15  # of the battery, for requests that come with no warning and for work that overruns
NEAR_THE_RESERVE = RESERVE + 0.1  # the charge that the root tree imposes at the reserve does not yield to a task
FULL_ENOUGH = 0.9  # of the battery
SLACK = 600.0  # s by which charging begins sooner than it must, since a request may break in
AFTER_CHARGING = 120.0  # s in which it is not demanded again, in case a goal's tree stops short of a full battery


def goal_to_charge_by(inner_state: InnerState, work: Sequence[DueWork], battery: Battery | None) -> str | None:
    """The goal that must charge the robot now, if the work is to have its charge. One that is backing off is spared."""
    if not must_charge(inner_state.sensed.battery, work, battery):
        return None
    for name, goal in inner_state.personality.goals.items():
        ended_at = inner_state.ended_at[name]
        has_just_ended = ended_at >= 0 and inner_state.clock.now - ended_at < AFTER_CHARGING
        if goal.meets == ENERGY and not has_just_ended and not inner_state.manners.wait_for(name):
            return name
    return None


def all_closed_but(charging: str, inner_state: InnerState) -> dict[str, str]:
    """That goal is open even if its need counts as met, since work may take more than that leaves."""
    return {name: "I must charge first" for name in inner_state.personality.goals if name != charging}


def should_give_way(goal: str, inner_state: InnerState, work: Sequence[DueWork], battery: Battery | None) -> bool:
    """Whether the goal in hand is to be broken off, so that the robot can charge for its work."""
    is_charging = inner_state.personality.goals[goal].meets == ENERGY
    return not is_charging and goal_to_charge_by(inner_state, work, battery) is not None


def should_stay_on(goal: str, inner_state: InnerState, work: Sequence[DueWork], battery: Battery | None) -> bool:
    """Whether the goal in hand is a charge that the work will soon need, so that no urgent need may break it off."""
    is_charging = inner_state.personality.goals[goal].meets == ENERGY
    return is_charging and must_charge(inner_state.sensed.battery, work, battery, 2 * SLACK)


def must_charge(level: float, work: Sequence[DueWork], battery: Battery | None, slack: float = SLACK) -> bool:
    """Whether the charge that the work needs can only just be had in time. The soonest of the `work` is first."""
    if battery is None or not work or level >= FULL_ENOUGH:
        return False
    if level < NEAR_THE_RESERVE:
        return True
    due_in = work[0].due_in
    wanted = min(1.0, charge_needed(work, battery) + IN_HAND)
    if level - LEISURE_DRAIN * due_in / battery.lasts_idle >= wanted:
        return False
    return due_in <= slack + TO_THE_DOCK + max(0.0, wanted - level) * battery.charges_in
