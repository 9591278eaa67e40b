"""What a policy of format 1 sees. The order and scale of these numbers are part of that format."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from ...configs.schemas.personality import ENERGY, Personality
from ..motivation.inner_state import InnerState
from ..motivation.manners import LONGEST_BACK_OFF

NEED_INPUTS, SHARED_INPUTS = 10, 8

_CONTENT = (0.0, 0.0, 1.0, 0.5, -1.0, 0.5, 0.0, 0.0, 0.0, 0.0)  # stands for a need that was taken out after training


class Layout(NamedTuple):
    """The needs and goals that a policy knows, in its order. `goals` gives the need that each meets."""

    needs: tuple[str, ...]
    goals: Mapping[str, str | None]

    def unknown(self, personality: Personality) -> list[str]:
        """What a personality has that this lacks, in words."""
        needs = [f'the need "{name}"' for name in personality.needs if name not in self.needs]
        return needs + [
            f'the goal "{name}"' + (f" as a way to meet {goal.meets or 'no need'}" if name in self.goals else "")
            for name, goal in personality.goals.items()
            if self.goals.get(name, "") != goal.meets
        ]


class Observer:
    """Turns an inner state into the input of a network.

    Gives a row for each need, then what all share, then a 1 for each goal that is open.
    """

    def __init__(self, layout: Layout, personality: Personality) -> None:
        self._goals = [(name, name in personality.goals) for name in layout.goals]
        self._needs: list[tuple[str, list[str], float, float, float, float] | None] = []
        for name in layout.needs:
            need = personality.needs.get(name)
            goals = {n: g for n, g in personality.goals.items() if g.meets == name}
            relief = max((goal.relief for goal in goals.values()), default=0.0)
            self._needs.append(need and (name, list(goals), *need.desired, relief, need.stimuli.human))

    def see(self, inner_state: InnerState, closed: Mapping[str, str]) -> list[float]:
        drives = inner_state.drives
        manners = inner_state.manners
        sensed = inner_state.sensed
        row: list[float] = []
        for need in self._needs:
            if need is None:
                row += _CONTENT
                continue
            name, goals, low, high, relief, human = need
            level = drives.levels[name]
            an_hour = 0.0 if name == ENERGY else min(4.0, 3600 * drives.rates[name])
            wait = min([manners.wait_for(goal) for goal in goals], default=0.0) / LONGEST_BACK_OFF
            row += (
                2 * level,
                2 * drives.motivations[name],
                4 * (high - level),
                4 * (level * (1 - relief) - low),  # the room that would be left below, after its goal
                2 * low - 1,
                2 * high - 1,
                2 * math.sqrt(an_hour),
                5 * human,
                any(goal not in closed for goal in goals),
                min(2.0, wait),
            )
        row += (
            sensed.company,
            sensed.charging,
            2 * min(1.0, sensed.heat),
            drives.encouraged,
            math.exp(-inner_state.alone_for / 300),
            min(2.0, inner_state.alone_for / 3600),
            2 * inner_state.scarcity,
            min(4, manners.ignored) / 2,
        )
        return row + [float(present and name not in closed) for name, present in self._goals]
