"""What the general policy sees. The order and scale of these numbers are part of format 2 of a policy's file."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from ...configs.schemas.personality import ENERGY, REST, Personality
from ..motivation.inner_state import InnerState
from ..motivation.manners import LONGEST_BACK_OFF
from .outlook import Outlook, longest_soon

OPTION_FEATURES, SHARED_FEATURES = 21, 20

HOUR = 3600.0  # s
FASTEST_RISE = 2.0  # of a drive, in an hour; a faster one looks the same


class GoalOption(NamedTuple):
    """The goals that meet one need in the same way: all with company, or all without. They take turns."""

    need: str
    needs_company: bool
    goals: tuple[str, ...]

    def whose_turn(self, inner_state: InnerState, closed: Mapping[str, str]) -> str:
        if len(self.goals) == 1:
            return self.goals[0]
        return min(self.goals, key=lambda goal: (goal in closed, inner_state.ended_at[goal]))


def options_of(personality: Personality) -> list[GoalOption]:
    """Idling is not among them."""
    groups: dict[tuple[str, bool], list[str]] = {}
    for name, goal in personality.goals.items():
        if goal.meets:
            groups.setdefault((goal.meets, goal.needs_company), []).append(name)
    return [GoalOption(need, needs_company, tuple(goals)) for (need, needs_company), goals in groups.items()]


def rate_of_rise(need: str, inner_state: InnerState, outlook: Outlook) -> float:
    """Of a drive [1/s], while the robot idles off the dock."""
    if need == ENERGY:
        return 1 / outlook.battery.lasts_idle if outlook.battery else 0.0
    return inner_state.drives.rates[need]


def features(
    options: list[GoalOption], inner_state: InnerState, closed: Mapping[str, str], outlook: Outlook
) -> tuple[list[float], list[float]]:
    """The rows of the options, one after another, and what they all share. No number depends on a name."""
    drives = inner_state.drives
    personality = inner_state.personality
    for_company, alone = outlook.delays()
    shortfall, work_is_near = _work_ahead(inner_state, outlook)
    rows: list[float] = []
    for option in options:
        name = option.whose_turn(inner_state, closed)
        need = personality.needs[option.need]
        low, high = need.desired
        level = drives.levels[option.need]
        room = high - drives.motivations[option.need]
        relief = personality.goals[name].relief
        rate = min(FASTEST_RISE / HOUR, rate_of_rise(option.need, inner_state, outlook))
        delays = for_company if option.needs_company else alone
        delay = longest_soon(delays)
        cost = outlook.costs.of_goal(name)
        is_energy = option.need == ENERGY
        rows += (
            2 * level - 1,
            4 * room,
            math.tanh(12 * room),
            4 * (high - level),
            math.tanh(12 * (level * (1 - relief) - low)),  # the room that would be left below, after the goal
            4 * low,
            2 * relief,
            3 * math.sqrt(rate * HOUR) - 1.5,
            5 * max(-0.3, min(0.3, need.stimuli.human)),
            math.tanh(5 * (room - rate * delays[1])),  # the room that would be left above, if it were put off
            math.tanh(5 * (room - rate * delay)),
            min(2.0, 3 * rate * delay),
            option.needs_company,
            is_energy,
            option.need == REST,
            is_energy * shortfall * work_is_near,
            name not in closed,
            min(2.0, inner_state.manners.wait_for(name) / LONGEST_BACK_OFF),
            0.5 * math.log(min(HOUR, max(10.0, cost.seconds)) / 60),
            2 * cost.succeeds - 1.5,
            sum(other.need == option.need for other in options) - 1,
        )
    sensed = inner_state.sensed
    company = outlook.company()
    shared = [
        sensed.company,
        sensed.charging,
        2 * min(1.0, sensed.heat),
        drives.encouraged,
        math.exp(-inner_state.alone_for / 300),
        min(2.0, inner_state.alone_for / HOUR),
        min(4, inner_state.manners.ignored) / 2,
        2 * outlook.at_home[0] - 1,
        2 * outlook.welcome[0] - 1,
        2 * company[1] - 1,
        2 * company[2] - 1,
        2 * company[4] - 1,
        for_company[0] / HOUR,
        for_company[1] / HOUR,
        for_company[3] / HOUR,
        outlook.sureness,
        math.exp(-outlook.quiet_in / HOUR),
        shortfall,
        work_is_near,
        min(2.0, 2 * outlook.work[0].cost.seconds / HOUR) * work_is_near if outlook.work else 0.0,
    ]
    return rows, shared


def _work_ahead(inner_state: InnerState, outlook: Outlook) -> tuple[float, float]:
    """How short of charge the tasks would leave the robot, from 0 to 2, and how near the first is, from 0 to 2."""
    if not outlook.work:
        return 0.0, 0.0
    spare = outlook.spare_charge(inner_state.sensed.battery)
    return 1 - math.tanh(10 * (spare - 0.05)), 2 * math.exp(-outlook.work[0].due_in / HOUR)
