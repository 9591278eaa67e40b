"""All that is made from a personality's files. A second can be built beside the living one, and take its place."""

from collections.abc import Mapping

from ...behaviours.engine.context import Context, Vocabulary
from ...behaviours.loading.builder import Options
from ...behaviours.loading.node_types import node_types_in
from ...behaviours.nodes.robot import PlaceName
from ...behaviours.tree import Tree
from ...configs.schemas.personality import Personality
from ...configs.schemas.scenario import Scenario
from ...core.calendar import LocalTime
from ...core.seeds import stream
from ...core.worker import Worker
from ...dialogue.generation.phrasebook import LineName, Phrasebook
from ..companionship.company_choice import CompanyChoice
from ..companionship.observer import HouseholdObserver
from ..conversation.context import ConversationContext
from ..conversation.conversation import Conversation
from ..conversation.listening import Listening
from ..conversation.open_questions import OpenQuestions
from ..conversation.replies import Replies
from ..conversation.self_report import SelfReport
from ..conversation.visual_curiosity import Curiosity
from ..errands.camera_survey import CameraSurvey
from ..models.person_spotter import PersonSpotter
from ..models.thing_spotter import ThingSpotter
from ..motivation.drives import Sensed
from ..motivation.goals import Goals
from ..motivation.inner_state import Disposition, InnerState
from ..motivation.nodes import GoalName, NeedName
from ..policy.foresight import Foresight
from ..tasks.workload import Workload
from .assembly import LastingParts


def vocabularies_of(personality: Personality) -> dict[object, Vocabulary]:
    """The names that a personality's trees may give to ports."""
    return {
        LineName: Vocabulary("line", personality.lines),
        GoalName: Vocabulary("goal", personality.goals),
        NeedName: Vocabulary("need", personality.needs),
    }


def _known_names(parts: LastingParts) -> list[str]:
    met = [person.name for person in parts.stored.memory.people.values()]
    return [*met, *parts.body.beliefs.world.people.known]


class Character:
    """One personality, brought to life: its inner state, goals, duties, conversation and tree.

    Building one changes nothing else, so any thread may. Raises `InputError`.
    """

    def __init__(
        self, scenario: Scenario, parts: LastingParts, start: Disposition, sensed: Sensed, due: Mapping[str, float]
    ) -> None:
        personality = scenario.personality
        self.scenario = scenario
        self.inner_state = InnerState(personality, parts.body.clock, start, sensed, parts.stored.household.model)
        self.company = CompanyChoice(parts.body, self.inner_state, lambda: self.work.agenda.current is not None)
        self.observer = HouseholdObserver(
            parts.body, self.inner_state, self.company, parts.stored, parts.calendar, parts.steady_clock
        )
        self.phrasebook = Phrasebook(
            personality.lines,
            self._speaks_positively,
            stream(parts.run.seed, "lines"),
            parts.stored.memory.said,
            lambda: None if self._speaks_plainly() else personality.voice,
        )
        self.replies = Replies(parts.body, self.phrasebook, parts.events, lambda: _known_names(parts))
        self.work = Workload(
            personality, parts.stored, parts.body, parts.runner, parts.overrides, parts.calendar, self.replies, due
        )
        costs = parts.stored.costs
        self.foresight = Foresight(self.inner_state, self.work.agenda, parts.body, parts.calendar, costs)
        self.goals = Goals(self.inner_state, parts.events, parts.run.seed, costs, self.foresight.outlook)
        self.self_report = SelfReport(
            parts.body,
            parts.overrides,
            parts.ticker,
            self.inner_state,
            self.goals,
            self.work,
            self.phrasebook,
        )
        looking = Worker(parts.steady_clock, parts.run.paced)
        self.spotter = PersonSpotter(parts.body, parts.models, looking)
        self.thing_spotter = ThingSpotter(parts.body, parts.models, looking)
        self.curiosity = self._make_curiosity(parts, looking)
        self.conversation = self._make_conversation(parts)
        self.tree = self._make_tree(parts)

    def take_over(self, old: "Character") -> None:
        """End the old one, and take over its tallies, its conversation, and any order to stop."""
        self.work.take_over(old.work)
        old.close("the personality was edited")
        self.take_tallies(old)
        self.conversation.take_over(old.conversation)

    def take_tallies(self, old: "Character") -> None:
        self.inner_state.take_over(old.inner_state)
        self.goals.finished.update(old.goals.finished)
        self.work.duties.finished.update(old.work.duties.finished)

    def close(self, why: str) -> None:
        """`why` is the reason for which the task in hand is paused."""
        self.tree.close()
        self.work.agenda.close(why)
        self.curiosity.close()
        self.conversation.close()

    def _speaks_positively(self) -> bool:
        return self.inner_state.mood.positive or self.conversation.consoling

    def _speaks_plainly(self) -> bool:
        return self.conversation.consoling or self.work.help_calls.is_open

    def _make_curiosity(self, parts: LastingParts, worker: Worker) -> Curiosity:
        asking_goals = [
            name
            for name, goal in self.scenario.personality.goals.items()
            if any(Curiosity in kind.uses for kind in node_types_in(goal.tree, parts.registry))
        ]
        return Curiosity(
            parts.body,
            parts.stored.memory,
            parts.steady_clock,
            parts.models,
            worker,
            self.phrasebook,
            asking_goals,
            parts.album,
            self.scenario.personality.talk,
        )

    def _make_conversation(self, parts: LastingParts) -> Conversation:
        context = ConversationContext(
            body=parts.body,
            overrides=parts.overrides,
            inner_state=self.inner_state,
            goals=self.goals,
            work=self.work,
            writer=parts.stored.writer,
            memory=parts.stored.memory,
            curiosity=self.curiosity,
            self_report=self.self_report,
            replies=self.replies,
            open_questions=OpenQuestions(),
            calendar=parts.calendar,
            clock=parts.steady_clock,
            listening=Listening(parts.runner, lambda: self.goals.current is not None),
            models=parts.models,
            worker=Worker(parts.steady_clock, parts.run.paced),
        )
        return Conversation(context, parts.mailbox, parts.events, parts.run.seed, parts.run.paced, self.scenario.models)

    def _make_tree(self, parts: LastingParts) -> Tree:
        scenario = self.scenario
        body = parts.body
        vocabularies = vocabularies_of(scenario.personality)
        vocabularies[PlaceName] = Vocabulary(
            "place", body.site.destinations, body.site.destination_named, binding=False
        )
        services = (
            *(body.beliefs, body, parts.runner, self.inner_state.drives, self.inner_state.mood),
            *(self.goals, self.phrasebook, self.curiosity, LocalTime(parts.calendar), *self.work.services),
            *(self.conversation.answerer, CameraSurvey(self.curiosity), self.company),
        )
        context = Context(
            body.clock,
            parts.events,
            services,
            body.robot,
            vocabularies,
            parts.governor.stop,
            pause_switch=parts.overrides.pause_switch,
            stopwatch=parts.stopwatch,
        )
        source = scenario.tree or scenario.personality.tree
        return Tree(source, parts.registry, context, scenario.blackboard, Options(dialect=scenario.dialect))
