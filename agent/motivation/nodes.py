"""The nodes through which goals, needs and mood enter a tree."""

from collections.abc import Iterator
from typing import Annotated, NewType

from ...behaviours.engine.declaration import node
from ...behaviours.engine.grafting import graft, tick_isolated
from ...behaviours.engine.node import Binding, Node
from ...behaviours.engine.ports import Input, Out
from ...behaviours.engine.status import FAILURE, RUNNING, SKIPPED, SUCCESS, Result
from ...configs.schemas.personality import REST
from ...core.errors import ThymosError, suggest
from ...skills.body import Body
from ..companionship.company_choice import CompanyChoice, place_apart
from .drives import Drives
from .goals import GoalChosen, Goals
from .mood import Mood

NODE_GROUP = "Robot"

GoalName = NewType("GoalName", str)
NeedName = NewType("NeedName", str)


class _Pursuing(Node):
    uses = (Goals,)

    def __init__(self, binding: Binding, only: str | None) -> None:
        super().__init__(binding)
        self._pursuit: GoalChosen | None = None
        self._trees: dict[str, Node] = {}
        for name, goal in self._goals.declared.items() if self.context.has(Goals) else ():
            if only in (None, name):
                self._trees[name] = graft(self, binding, name, goal.tree)

    @property
    def _goals(self) -> Goals:
        return self.context.service(Goals)

    def _go_on(self, pursuit: GoalChosen) -> Result:
        self._pursuit = pursuit
        if (result := tick_isolated(self._trees[pursuit.goal])) is RUNNING:
            return RUNNING
        self._pursuit = None
        self._goals.end(pursuit, "finished" if result is SUCCESS else "failed")
        return FAILURE if result is SKIPPED else result

    def halted(self) -> None:
        pursuit = self._pursuit
        self._pursuit = None
        self._goals.end(pursuit, "interrupted")


@node
class PursueGoal(_Pursuing):
    """Runs the tree of one of the personality's goals, whatever the policy would choose."""

    goal = Input(GoalName, "Which goal.")
    why = Input(str, "The reason that the robot gives.", "the tree says so")

    def __init__(self, binding: Binding) -> None:
        wire = binding.wires["goal"]
        super().__init__(binding, None if wire.entry else str(wire.literal))

    def act(self) -> Result:
        if self._pursuit is None and self.goal not in self._trees:
            raise ThymosError(f'there is no goal called "{self.goal}". {suggest(self.goal, self._trees, "goals")}')
        return self._go_on(self._pursuit or self._goals.impose(self.goal, self.why))


@node
class PursueChosenGoal(_Pursuing):
    """Asks the policy for a goal, and runs its tree. It fails if the goal does, or is scolded or gives way."""

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding, None)

    def act(self) -> Result:
        goals = self._goals
        if self._pursuit is None:
            choice = goals.choose()
            return self._go_on(choice) if choice else FAILURE
        if goals.should_break_off(self._pursuit):
            self.reset()
            return FAILURE
        return self._go_on(self._pursuit)


@node
def rest(
    drives: Drives, body: Body, until: Annotated[float, "The level of the need for rest at which it ends."] = 0.15
) -> Iterator[None]:
    """Does nothing while fatigue wears off and the motors cool. A robot with legs sits."""
    with drives.resting(), body.demand.sitting():
        while drives.levels.get(REST, 0.0) > until:
            yield


@node
def is_need_above(
    drives: Drives, need: Annotated[NeedName, "Which need."], level: Annotated[float, "From 0 to 1."]
) -> bool:
    """Whether a drive is above a level."""
    return drives.levels[need] > level


@node
def is_mood_positive(mood: Mood) -> bool:
    """Whether the robot is in a good mood."""
    return mood.positive


@node
def is_crowding_someone(
    choice: CompanyChoice, goals: Goals, body: Body, place: Annotated[Out[str], "A place in another room."]
) -> bool:
    """Whether the robot idles, off its dock, near someone who has asked for distance, and has somewhere else to go."""
    is_busy = goals.current is not None and goals.declared[goals.current.goal].meets
    if is_busy or body.beliefs.charging or not (crowded := choice.people_crowded()):
        return False
    if apart := place_apart(body, [person.point for person in crowded]):
        place.set(apart)
    return apart is not None


@node
def is_fond_of_person(choice: CompanyChoice) -> bool:
    """Whether the nearest person in sight is known to have been kind to the robot."""
    return choice.is_fond_of_nearest
