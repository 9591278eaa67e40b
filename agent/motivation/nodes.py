"""The nodes through which goals, needs, duties and requests enter a tree."""

from collections.abc import Iterator
from typing import Annotated, Literal, NewType

from ...behaviours.engine.context import Vocabulary
from ...behaviours.engine.declaration import node
from ...behaviours.engine.grafting import contained, graft
from ...behaviours.engine.node import Binding, Decorator, Node
from ...behaviours.engine.ports import Input, Output
from ...behaviours.engine.status import FAILURE, RUNNING, SKIPPED, SUCCESS, Result
from ...configs.schemas.personality import REST, Personality
from ...configs.shipped import FOLDER
from ...core.errors import ThymosError, suggest
from ...dialogue.generation.phrasebook import LineName
from ...skills.body import Body
from ..tasks.duties import Duties, DutyBegan
from ..tasks.requests import Request, Requests
from .drives import Drives
from .goals import GoalChosen, Goals
from .mood import Mood

NODE_GROUP = "Robot"

GoalName = NewType("GoalName", str)
NeedName = NewType("NeedName", str)

REMINDING = FOLDER / "trees/duties/remind.xml"


def vocabularies_of(personality: Personality) -> dict[object, Vocabulary]:
    return {
        LineName: Vocabulary("line", personality.lines),
        GoalName: Vocabulary("goal", personality.goals),
        NeedName: Vocabulary("need", personality.needs),
    }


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
        if (result := contained(self._trees[pursuit.goal])) is RUNNING:
            return RUNNING
        self._pursuit = None
        self._goals.end(pursuit, "finished" if result is SUCCESS else "failed")
        return FAILURE if result is SKIPPED else result

    def halted(self) -> None:
        pursuit, self._pursuit = self._pursuit, None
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
class DoDuty(Node):
    """Fails until one of the personality's duties is owed, then runs its tree."""

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._duties = self.context.service(Duties) if self.context.has(Duties) else None
        self._task: DutyBegan | None = None
        self._trees: dict[str, Node] = {}
        for name, duty in self._duties.declared.items() if self._duties else ():
            self._trees[name] = tree = graft(self, binding, name, duty.tree or REMINDING)
            if duty.remind:
                tree.board["reminder"] = duty.remind
        if self._duties:
            self._duties.heeded = True

    def act(self) -> Result:
        if not (self._duties and (task := self._task or self._duties.take())):
            return FAILURE
        self._task = task
        if (result := contained(self._trees[task.duty])) is RUNNING:
            return RUNNING
        self._task = None
        self._duties.end(task, "failed" if result is FAILURE else "finished")
        return result

    def halted(self) -> None:
        task, self._task = self._task, None
        if self._duties:
            self._duties.end(task, "interrupted")


@node
class OnRequest(Decorator):
    """Fails until someone asks for something, then runs its child. A newer request, or "carry on", ends it."""

    intent = Input(Literal["stop", "go_to", "come", "charge", "follow", "perform"], "The kind of request.")
    place = Output(str, "The place that was named.")

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._request: Request | None = None
        if self.context.has(Requests):
            self.context.service(Requests).handled.add(self.wires["intent"].literal)

    def act(self) -> Result:
        if not self.context.has(Requests):  # with no robot, nobody asks
            return FAILURE
        requests = self.context.service(Requests)
        if self._request and requests.displaces(self._request):
            self.child.reset()
            self._request = None
        if self._request is None:
            if requests.waiting is None or (request := requests.take(self.intent)) is None:
                return FAILURE
            self._request = request
            if request.place:
                self.place = request.place
        if (result := contained(self.child)) is RUNNING:
            return RUNNING
        requests.end(self._request, "failed" if result is FAILURE else "finished")
        self._request = None
        return result

    def halted(self) -> None:
        request, self._request = self._request, None
        self.context.service(Requests).end(request, "interrupted")


@node
def rest(
    drives: Drives, body: Body, until: Annotated[float, "The level of the need for rest at which it ends."] = 0.15
) -> Iterator[None]:
    """Does nothing while fatigue wears off and the motors cool. A robot with legs sits."""
    drives.resters += 1
    body.sitters += 1
    try:
        while drives.levels.get(REST, 0.0) > until:
            yield
    finally:
        drives.resters -= 1
        body.sitters -= 1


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
def is_quiet_hours(duties: Duties) -> bool:
    """Whether it is the personality's quiet hours."""
    return duties.quiet
