"""All that is made from a personality's files. A second can be built beside the living one, and take its place."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from ...behaviours.engine.context import Context, PauseSwitch, Vocabulary
from ...behaviours.loading.builder import Options
from ...behaviours.loading.registry import Registry
from ...behaviours.nodes.robot import PlaceName
from ...behaviours.tree import Tree
from ...configs.schemas.scenario import Scenario
from ...core.calendar import Calendar
from ...core.clock import Clock
from ...core.events import Events
from ...core.seeds import stream
from ...core.stopwatch import Stopwatch
from ...core.worker import Worker
from ...dialogue.generation.phrasebook import Phrasebook
from ...skills.body import Body
from ...skills.runner import Runner
from ..conversation.context import Mind
from ..conversation.conversation import Conversation
from ..conversation.curiosity import Curiosity
from ..conversation.permissions import Controls, Hearing
from ..conversation.replies import Replies
from ..memory.memory import Memory
from ..models.model_client import ModelClient
from ..models.person_spotter import PersonSpotter
from ..motivation.drives import Sensed
from ..motivation.goals import Goals
from ..motivation.inner_state import Disposition, InnerState
from ..motivation.nodes import vocabularies_of
from ..tasks.duties import Duties
from ..tasks.requests import Requests


@dataclass(frozen=True)
class Lasting:
    """What outlasts a change of character. `steady_clock` runs on in a pause, when people may still be answered."""

    body: Body
    runner: Runner
    memory: Memory
    calendar: Calendar
    first_day: date
    steady_clock: Clock
    events: Events
    controls: Controls
    stop_robot: Callable[[], None]
    registry: Registry
    models: ModelClient | None
    album: Path | None
    seed: int
    paced: bool
    stopwatch: Stopwatch
    switch: PauseSwitch = field(default_factory=PauseSwitch)


class Character:
    """Building one changes nothing else, so any thread may. Raises `InputError`."""

    def __init__(
        self, scenario: Scenario, lasting: Lasting, start: Disposition, sensed: Sensed, due: Mapping[str, float]
    ) -> None:
        personality, body, events, seed = scenario.personality, lasting.body, lasting.events, lasting.seed
        self.scenario = scenario
        self.duties = Duties(personality, lasting.calendar, events, due)
        self.inner_state = inner_state = InnerState(personality, body.clock, start, sensed)
        self.goals = Goals(inner_state, events, seed)
        self.phrasebook = Phrasebook(
            personality.lines, lambda: inner_state.mood.positive or self.conversation.consoling, stream(seed, "lines")
        )
        replies = Replies(body, self.phrasebook, events)
        self.requests = Requests(replies, events, personality.intents)
        hearing = Hearing(
            personality.name,
            body,
            self.goals,
            lasting.memory,
            self.requests,
            replies,
            lasting.controls,
            scenario.models,
        )
        talking, looking = (Worker(lasting.steady_clock, lasting.paced) for _ in range(2))
        self.mind = Mind(hearing, inner_state, lasting.calendar, lasting.first_day, events, lasting.models, talking)
        self.curiosity, self.spotter = Curiosity(self.mind, looking, lasting.album), PersonSpotter(self.mind, looking)
        self.conversation = Conversation(self.mind, self.curiosity, seed, lasting.paced)
        vocabularies = vocabularies_of(personality)
        vocabularies[PlaceName] = Vocabulary("place", body.site.places, body.site.place_named, binding=False)
        services = (
            *(body.beliefs, body, lasting.runner, inner_state.drives, inner_state.mood),
            *(self.goals, self.duties, self.requests, self.phrasebook, self.curiosity),
        )
        context = Context(
            body.clock, events, services, body.robot, vocabularies, lasting.stop_robot, pause_switch=lasting.switch
        )
        context.stopwatch, options = lasting.stopwatch, Options(dialect=scenario.dialect)
        self.tree = Tree(scenario.tree or personality.tree, lasting.registry, context, scenario.blackboard, options)

    def succeed(self, old: "Character") -> None:
        """End the old one, and take over its tallies, its conversation, and any order to stop."""
        asked = old.requests.waiting or old.requests.current
        self.requests.waiting = asked if asked and (asked.intent == "stop" or asked is old.requests.waiting) else None
        old.close()
        self.inner_state.wellbeing = replace(old.inner_state.wellbeing, ranges=self.inner_state.wellbeing.ranges)
        for ours, theirs in ((self.goals.finished, old.goals.finished), (self.duties.finished, old.duties.finished)):
            ours.update(theirs)
        self.mind.models = old.mind.models
        self.conversation.succeed(old.conversation)

    def close(self) -> None:
        self.tree.close()
        self.curiosity.close()
        self.conversation.close()
