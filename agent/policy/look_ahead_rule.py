"""A rule that sees the outlook. The general policy is anchored to it, and its network begins by imitating it."""

from typing import NamedTuple

from ...configs.schemas.personality import ENERGY, REST
from ..motivation.inner_state import InnerState
from .eager import Eager, EagerMargins
from .features import HOUR
from .outlook import PERIOD, Outlook, longest_soon


class ForesightMargins(NamedTuple):
    """What the outlook adds to `EagerMargins`. `benchmarks/policy_tuning.py` finds the defaults.

    Attributes:
        delay: A goal comes sooner by this share of what its drive would rise while it had to wait.
        rest_delay: The same for resting, since work tires.
        worth_searching: The chance that anyone is in, below which nobody is looked for.
        spare: The share of the battery that is wanted in hand, above the reserve, at the end of the tasks.
        charge_hours: How long [h] before a task the robot charges for it.
        empty_house: Charging and resting come this much sooner if no company is to be had meanwhile.
    """

    delay: float = 1.07
    rest_delay: float = 1.38
    worth_searching: float = 0.06
    spare: float = 0.12
    charge_hours: float = 0.82
    empty_house: float = 0.15


PRESENT_MARGINS = EagerMargins(
    company=0.13,
    alone=0.08,
    energy=0.27,
    rest=0.25,
    company_hours=0.32,
    alone_hours=0.14,
    someone_here=0.05,
    stimulus=0.37,
    undershoot=-0.016,
)


class LookAheadRule:
    """The eager rule, with margins that follow the forecasts and the tasks."""

    name = "look-ahead rule"

    def __init__(self, margins: EagerMargins = PRESENT_MARGINS, foresight: ForesightMargins | None = None) -> None:
        self._eager = Eager(margins)
        self._foresight = foresight or ForesightMargins()

    def values(self, inner_state: InnerState, closed: dict[str, str], outlook: Outlook) -> dict[str, float]:
        margins = self._foresight
        for_company, alone = outlook.delays()
        rates = inner_state.drives.rates
        meanwhile = margins.empty_house * min(1.0, for_company[0] / (2 * PERIOD))
        is_empty = outlook.at_home[0] < margins.worth_searching and not inner_state.sensed.company
        values = {}
        for name, goal in inner_state.personality.goals.items():
            if goal.meets is None:
                values[name] = 0.0
            elif goal.meets == ENERGY:
                is_short = self._is_short_of_charge(inner_state, outlook)
                values[name] = 1.0 if is_short else self._eager.value(name, inner_state, meanwhile)
            elif goal.meets == REST:
                sooner = meanwhile + margins.rest_delay * rates[REST] * alone[1]
                values[name] = self._eager.value(name, inner_state, sooner)
            elif goal.needs_company and is_empty:
                values[name] = -1.0
            else:
                delay = longest_soon(for_company if goal.needs_company else alone)
                values[name] = self._eager.value(name, inner_state, margins.delay * rates[goal.meets] * delay)
        return values

    def _is_short_of_charge(self, inner_state: InnerState, outlook: Outlook) -> bool:
        margins = self._foresight
        is_near = bool(outlook.work) and outlook.work[0].due_in < margins.charge_hours * HOUR
        return is_near and outlook.spare_charge(inner_state.sensed.battery) < margins.spare
