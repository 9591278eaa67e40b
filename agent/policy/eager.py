"""The best-tuned rule that does not look ahead."""

from typing import NamedTuple

from ...configs.schemas.personality import ENERGY, REST
from ..motivation.inner_state import InnerState
from .outlook import Outlook


class EagerMargins(NamedTuple):
    """How far below the top of its range a need is served. `benchmarks/policy_tuning.py` finds the defaults.

    Attributes:
        company: For a goal that needs company.
        alone: For any other goal but charging and resting.
        company_hours: The first grows by what the drive rises in this time [h].
        alone_hours: So does the second.
        someone_here: The first grows by this while someone is near.
        stimulus: The first grows by this share of what meeting someone will add to the motivation.
        undershoot: How far below the range an early goal may take the drive.
    """

    company: float = 0.142
    alone: float = 0.067
    energy: float = 0.237
    rest: float = 0.217
    company_hours: float = 0.457
    alone_hours: float = 0.188
    someone_here: float = 0.04
    stimulus: float = 0.108
    undershoot: float = -0.028


class Eager:
    """The dominant motivation, made to act sooner by margins that depend only on the present."""

    name = "eager"

    def __init__(self, margins: EagerMargins = EagerMargins()) -> None:  # noqa: B008
        self._margins = margins

    def values(self, inner_state: InnerState, closed: dict[str, str], outlook: Outlook) -> dict[str, float]:
        goals = inner_state.personality.goals
        return {name: self.value(name, inner_state) if goal.meets else 0.0 for name, goal in goals.items()}

    def value(self, name: str, inner_state: InnerState, sooner: float = 0.0) -> float:
        """Of a goal that meets a need; above 0, it is due. `sooner` is added to its margin."""
        margins = self._margins
        goal = inner_state.personality.goals[name]
        assert goal.meets
        pressure = inner_state.manners.pressure(name)
        if goal.meets in (ENERGY, REST):
            return pressure + sooner + (margins.energy if goal.meets == ENERGY else margins.rest)
        need = inner_state.personality.needs[goal.meets]
        left = inner_state.drives.levels[goal.meets] * (1 - goal.relief)
        if pressure < 0 and left < need.desired[0] - margins.undershoot:
            return pressure
        an_hour = 3600 * inner_state.drives.rates[goal.meets]
        if not goal.needs_company:
            return pressure + sooner + margins.alone + margins.alone_hours * an_hour
        nearness = margins.someone_here if inner_state.sensed.company else margins.stimulus * need.stimuli.human
        return pressure + sooner + margins.company + margins.company_hours * an_hour + nearness
