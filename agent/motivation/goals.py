"""Which goal is being pursued and why, and what came of the others."""

import shlex
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ...configs.schemas.personality import ENERGY, Personality
from ...core.events import Event, Events, Notice
from ...core.seeds import stream
from ...core.service import Service
from ..policy.baselines import DominantMotivation, Policy, RandomChoice, best_open, without_dawdling
from ..policy.charging_for_work import all_closed_but, goal_to_charge_by, should_give_way, should_stay_on
from ..policy.costs import CostBook
from ..policy.eager import Eager
from ..policy.explanation import explain, foreseen_reason, reason_of_work
from ..policy.general import SHIPPED_POLICY, GeneralPolicy
from ..policy.learned import LearnedPolicy, load_policy
from ..policy.outlook import Outlook
from .inner_state import Ending, InnerState, ending_in_words
from .manners import spoken

LOOK_AHEAD_EVERY = 30.0  # s between looks at the coming work, while a goal is pursued


@dataclass(frozen=True)
class GoalChosen(Event):
    """A choice and its grounds. `values` are the policy's for every goal, and `closed` has the rule against any.

    `rule` is the tree's rule that imposed this goal, or the rule that closed a more pressing one, if there was one.
    """

    goal: str
    why: str
    policy: str = field(default="", compare=False)
    motivations: Mapping[str, float] = field(default_factory=dict, compare=False)
    values: Mapping[str, float] = field(default_factory=dict, compare=False)
    closed: Mapping[str, str] = field(default_factory=dict, compare=False)
    rule: str | None = field(default=None, compare=False)

    @property
    def sentence(self) -> str:
        return f"I chose to {spoken(self.goal)} because {self.why}."

    def __str__(self) -> str:
        return f"{self.goal}: {self.why}"


@dataclass(frozen=True)
class GoalEnded(Event):
    """A goal is no longer being pursued."""

    goal: str
    ending: Ending

    def __str__(self) -> str:
        return f"{self.goal} {ending_in_words(self.ending)}"


def open_policy(personality: Personality, seed: int) -> tuple[Policy, str | None]:
    """The policy that a personality names, or else the general one. The words say why a named one is not used."""
    if isinstance(personality.policy, str):
        rules = {"eager": Eager(), "dominant": DominantMotivation(), "random": RandomChoice(stream(seed, "policy"))}
        return rules[personality.policy], None
    policy = load_policy(personality.policy or SHIPPED_POLICY)
    if not isinstance(policy, LearnedPolicy) or not (unknown := policy.layout.unknown(personality)):
        return policy, None
    file = personality.where().file or Path("FOLDER")
    folder = file.parent if file.name == "personality.yaml" else file
    cause = f"its own policy is of format 1, and does not know {' or '.join(unknown)}"
    advice = f"To refine the general one: thymos train policy {shlex.quote(str(folder))}"
    return load_policy(SHIPPED_POLICY), f"Running on the general policy: {cause}. {advice}"


class Goals(Service):
    """Chooses, begins and ends goals. `current` is the one being pursued, and `finished` counts each."""

    def __init__(
        self, inner_state: InnerState, events: Events, seed: int, costs: CostBook, outlook: Callable[[], Outlook]
    ) -> None:
        self.declared = inner_state.personality.goals
        self.policy, self._excuse = open_policy(inner_state.personality, seed)
        self._costs = costs
        self._outlook = outlook
        self._inner_state = inner_state
        self._events = events
        self.current: GoalChosen | None = None
        self.finished = dict.fromkeys(self.declared, 0)
        self._unwanted: GoalChosen | None = None
        self._began_at = 0.0
        self._looked_at = 0.0
        self._is_charging_for_work = False
        self._foreseen: GoalChosen | None = None  # the last choice whose reason was something expected

    def sentence(self, is_trusted: bool) -> str | None:
        """Why it chose the current goal. Only someone trusted is told when the house is empty, or work is due."""
        if self.current and self.current is self._foreseen and not is_trusted:
            return f"I chose to {spoken(self.current.goal)} because this seemed a good time for it."
        return self.current.sentence if self.current else None

    def choose(self) -> GoalChosen | None:
        """Begin the open goal that the policy values most. None if every goal is closed."""
        if self._excuse:
            self._events.emit(Notice(self._excuse))
            self._excuse = None
        inner_state = self._inner_state
        outlook = self._outlook()
        if charging := goal_to_charge_by(inner_state, outlook.work, outlook.battery):
            return self._charge_for_work(charging, outlook)
        closed = inner_state.closed()
        values = self.policy.values(inner_state, closed, outlook)
        barred = without_dawdling(closed, inner_state)
        if (goal := best_open(values, barred, inner_state)) is None:
            return None
        why, rule = explain(goal, barred, inner_state, self.policy.name)
        looks_ahead = isinstance(self.policy, GeneralPolicy)
        foreseen = foreseen_reason(goal, self.policy, inner_state, closed, outlook) if looks_ahead else None
        choice = self._begin(goal, foreseen or why, None if foreseen else rule, values, barred)
        self._foreseen = choice if foreseen else None
        return choice

    def impose(self, goal: str, why: str) -> GoalChosen:
        """Begin a goal on a rule of the tree's."""
        closed = self._inner_state.closed()
        return self._begin(goal, why, why, self.policy.values(self._inner_state, closed, self._outlook()), closed)

    def should_break_off(self, pursuit: GoalChosen) -> bool:
        inner_state = self._inner_state
        if pursuit is self._unwanted:
            return True
        if inner_state.clock.now >= self._looked_at + LOOK_AHEAD_EVERY:
            self._looked_at = inner_state.clock.now
            outlook = self._outlook()
            if should_give_way(pursuit.goal, inner_state, outlook.work, outlook.battery):
                return True
            self._is_charging_for_work = should_stay_on(pursuit.goal, inner_state, outlook.work, outlook.battery)
        return not self._is_charging_for_work and inner_state.manners.should_break_off(pursuit.goal, inner_state.sensed)

    def reward(self, reward: float, goal: str | None) -> str | None:
        """As `InnerState.reward`. A robot that is scolded for what it chose to do leaves off."""
        goal = self._inner_state.reward(reward, goal)
        if reward < 0 and self.current and self.current.goal == goal:
            self._unwanted = self.current
        return goal

    def leave_off(self) -> None:
        """Someone needs a listener more than they need whatever the robot had come to say."""
        self._unwanted = self.current

    def end(self, pursuit: GoalChosen | None, ending: Ending) -> None:
        if pursuit is None or pursuit is not self.current:
            return
        self.current = None
        if ending == "finished":
            self.finished[pursuit.goal] += 1
        if ending != "interrupted" and self.declared[pursuit.goal].meets:
            seconds = self._inner_state.clock.now - self._began_at
            self._costs.note_goal(pursuit.goal, seconds, ending == "finished")
        self._inner_state.ended(pursuit.goal, ending)
        self._events.emit(GoalEnded(pursuit.goal, ending))

    def _charge_for_work(self, goal: str, outlook: Outlook) -> GoalChosen:
        inner_state = self._inner_state
        closed = all_closed_but(goal, inner_state)
        why = reason_of_work(ENERGY, inner_state, outlook)
        choice = self._begin(goal, why, why, self.policy.values(inner_state, closed, outlook), closed)
        self._foreseen = choice
        self._is_charging_for_work = True
        return choice

    def _begin(
        self, goal: str, why: str, rule: str | None, values: dict[str, float], closed: dict[str, str]
    ) -> GoalChosen:
        """A tree starts the new branch before it halts the old, so the old pursuit ends here."""
        self.end(self.current, "interrupted")
        motivations = dict(self._inner_state.drives.motivations)
        self.current = choice = GoalChosen(goal, why, self.policy.name, motivations, values, closed, rule)
        self._began_at = self._looked_at = self._inner_state.clock.now
        self._is_charging_for_work = False
        self._inner_state.began(goal)
        self._events.emit(choice)
        return choice
