"""What some words would be taken to ask for, found with no living robot, no simulator and no model."""

import re
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from typing import NamedTuple

from ...behaviours.engine.context import Context
from ...behaviours.loading.registry import load_registry
from ...behaviours.tree import Tree
from ...configs.maps.site import Site
from ...configs.schemas.personality import Personality
from ...core.calendar import at_time_of_day
from ...core.clock import Clock
from ...core.errors import InputError, suggest
from ...core.events import Events
from ...core.grid import Grid
from ...dialogue.understanding import meanings
from ...dialogue.understanding.circumstances import Circumstances
from ...dialogue.understanding.meanings import Meaning, SpokenCommand
from ...dialogue.understanding.referents import is_a_spot, lexicon_of
from ...dialogue.understanding.reminders.meanings import SetReminder
from ...dialogue.understanding.request_kinds import STOP_KIND, Request
from ...dialogue.understanding.rule_reader import RuleReader
from ...dialogue.understanding.times.wording import schedule_in_words
from ...dialogue.understanding.topic_finder import TopicFinder
from ...perception.scene.descriptions import spots_called
from ..runtime.character import vocabularies_of
from ..tasks.intake import possible_part
from ..tasks.steps import StepChecker
from ..tasks.task import OPERATOR, TaskStep
from .reminders.previews import as_command

TAKEN_FOR_NOW = 9 * 3600.0  # s after midnight, when a simulation begins


class PreviewedCommand(NamedTuple):
    """The reading of one line. `cannot` has a sentence for each step that this robot could not do."""

    steps: list[TaskStep]
    left_out: list[str]
    question: str | None
    cannot: list[str]
    is_sure: bool
    when: str | None


class CommandPreview:
    """Reads lines as chat would read the operator's. With no `site`, any place will do."""

    def __init__(self, personality: Personality, site: Site | None) -> None:
        self._is_grounded = site is not None
        self._site = site = site or Site(Grid.empty(0, 0, 1, 1, 1.0), {}, None, "open")
        topics = TopicFinder(personality, site.places)
        self._rules = RuleReader(personality, topics, site.destinations)
        self._checker = StepChecker(personality, site)
        moment = at_time_of_day(date.today(), TAKEN_FOR_NOW)
        self._given = Circumstances(lexicon_of(site), _possible(personality), topics.own_intents, moment)

    def read(self, text: str) -> PreviewedCommand:
        command = self._as_command(self._rules.task_in(text, self._given, route=lambda _: None))
        _, hindrances = possible_part(command, OPERATOR, self._checker, self._given.possible)
        cannot = [
            str(one)
            for one in hindrances
            if one.cause != "not_understood" and (self._is_grounded or "there is no place called" not in one.why)
        ]
        if self._is_grounded:
            cannot += self._unknown_places(command)
        return PreviewedCommand(
            list(command.steps),
            list(command.left_out),
            command.question,
            cannot,
            command.is_sure,
            _when(command, self._given.moment),
        )

    def _unknown_places(self, command: SpokenCommand) -> Iterator[str]:
        """In the values that may be a person too, and are therefore not checked before the step runs."""
        lexicon = self._given.lexicon
        for step in command.steps:
            action = self._checker.actions.get(step["do"])
            for key in ("from", "in", "to"):
                parameter = action and action.parameters.get(key)
                if not (key in step and parameter and parameter.type != "place"):
                    continue
                said = step[key]
                of_a_person = [where for where in re.findall(r" (?:in|at) (the .+)", said) if is_a_spot(where, lexicon)]
                for where in [said] if key == "in" or is_a_spot(said, lexicon) else of_a_person:
                    if where != "here" and not spots_called(where, self._site):
                        yield f'there is no place called "{where}". {suggest(where, self._site.destinations, "places")}'

    def _as_command(self, meaning: Meaning | None) -> SpokenCommand:
        match meaning:
            case SpokenCommand():
                return meaning
            case meanings.Order(request) if request.kind is not STOP_KIND:
                return SpokenCommand("", (self._step_of(request),))
            case meanings.UnsureOrder(request):
                return SpokenCommand("", (self._step_of(request),), is_sure=False)
            case meanings.OrderForLater(request, delay, by_clock):
                return SpokenCommand("", (self._step_of(request),), delay=delay, by_clock=by_clock)
            case meanings.OrderWithoutPlace(_, destination):
                return (
                    SpokenCommand("", ({"do": "go", "to": destination},))
                    if destination
                    else SpokenCommand("", question="Where to?")
                )
            case SetReminder():
                return as_command(meaning, self._given.moment)
            case _:
                return SpokenCommand("")

    def _step_of(self, request: Request) -> TaskStep:
        whom = {"what": "me"} if request.intent == "follow" and self._checker.is_built_in("follow") else {}
        return self._checker.step_of(request) | whom | dict(request.values)


def _when(command: SpokenCommand, now: datetime) -> str | None:
    if command.delay is None:
        return None
    if command.by_clock:
        due = now + timedelta(seconds=command.delay)
        return f"at {schedule_in_words(due, None, now.date()).removesuffix(' today')}"
    return f"in {command.delay:g} s"


def _possible(personality: Personality) -> set[str]:
    """Its own actions, and the built-in ones whose trees load for its robot."""
    registry = load_registry(personality.plugins)
    possible = set(personality.own_actions)
    for name, action in personality.all_actions.items():
        clock = Clock()
        context = Context(clock, Events(clock), robot=personality.robot, vocabularies=vocabularies_of(personality))
        try:
            Tree(action.tree, registry, context)
        except InputError:
            continue
        possible.add(name)
    return possible
