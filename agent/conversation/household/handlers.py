"""The handlers of requests for distance, of rebuffs, and of questions about routines."""

import math
from collections.abc import Mapping
from datetime import timedelta

from ....core.worker import Pending
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding.household.meanings import AskForDistance, AskRoutine, AskWhyDistant, Rebuff, WelcomeBack
from ....dialogue.understanding.meanings import Meaning, Order
from ....dialogue.understanding.request_kinds import GO_TO_KIND, Request
from ....dialogue.understanding.times.wording import day_in_words
from ....perception.scene.descriptions import is_same_name
from ...companionship.company_choice import TOO_NEAR, place_apart
from ...motivation.household.model import ANYONE, SAID_OUTRIGHT
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from ..recall.fact_search import FactSearch
from .routine_answers import RoutineAnswers, hours_in_words


class HouseholdHandlers(HandlerGroup):
    """A request for distance closes only the goals that need company. It is confirmed once it is on the disk."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._replies = context.replies
        self._household = context.inner_state.household

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {
            AskForDistance: self._keep_distance,
            WelcomeBack: self._come_back,
            AskWhyDistant: self._tell_why_distant,
            Rebuff: self._take_rebuff,
            AskRoutine: self._tell_routine,
        }

    def _keep_distance(self, meaning: AskForDistance, speaker: str | None) -> Pending[Meaning | None]:
        context = self._context
        household = self._household
        name = ANYONE if meaning.is_for_all else self._name_of(speaker)
        if meaning.who:
            name = next((one for one in household.names if is_same_name(one, meaning.who)), meaning.who)
        profile = household.profile_of(name)
        now = household.now()
        if meaning.seconds is None:
            profile.keep_away_in(meaning.hours)
            when = listing([hours_in_words(hours) for hours in meaning.hours])
        else:
            until = now + meaning.seconds
            profile.unwanted_until = until if meaning.is_stated else max(until, profile.unwanted_until)
            when = self._until_in_words(profile.unwanted_until - now)
        is_for_now = profile.wants_distance(now)
        if is_for_now and not meaning.who and (goal := context.inner_state.social_goal):
            household.was_turned_away(name, goal)
            context.goals.leave_off()
        is_safe = yield from self._keep(name)
        if meaning.who and is_safe:
            return self._replies.line("keeping_distance_from", who=name, when=when)
        self._replies.line("keeping_distance" if is_safe else "keeping_distance_unstored", when=when)
        return self._withdrawal() if is_for_now else None

    def _come_back(self, meaning: WelcomeBack, speaker: str | None) -> Pending[Meaning | None]:
        """Anyone of the household may take back what was asked for all of it."""
        household = self._household
        name = self._name_of(speaker)
        names = list(dict.fromkeys([name, ANYONE]))
        if meaning.is_called:
            for one in names:
                household.profile_of(one).unwanted_until = 0.0
            self._context.inner_state.manners.invited()
            yield from self._keep(*names)
            return Order(Request("come", "come back"))
        changes = [household.profile_of(one).welcome_back(meaning.hours, household.now()) for one in names]
        if not meaning.hours:
            household.approached(name, True, weight=SAID_OUTRIGHT)
            self._context.inner_state.manners.invited()
        is_safe = yield from self._keep(*names)
        if not any(changes):
            return self._replies.line("was_not_keeping_distance")
        self._replies.line("distance_lifted" if is_safe else "distance_lifted_unstored")

    def _tell_why_distant(self, meaning: AskWhyDistant, speaker: str | None) -> None:
        household = self._household
        name = self._name_of(speaker)
        now = household.now()
        profiles = [profile for one, profile in household.profiles.items() if one in (name, ANYONE)]
        asked = [hours_in_words(hours) for profile in profiles for hours in profile.unwanted_hours]
        if (until := max(profile.unwanted_until for profile in profiles)) > now:
            asked.insert(0, self._until_in_words(until - now))
        if asked:
            return self._replies.line("distant_as_asked", when=listing(asked))
        self._replies.line("not_distant" if household.may_approach(now, name) else "distant_as_learnt")

    def _take_rebuff(self, meaning: Rebuff, speaker: str | None) -> None:
        context = self._context
        if goal := context.inner_state.social_goal:
            context.inner_state.rebuffed(self._name_of(speaker), goal, meaning.is_of_the_deed)
            context.goals.leave_off()
        self._replies.line("rebuff_taken")

    def _tell_routine(self, meaning: AskRoutine, speaker: str | None) -> Pending[None]:
        """What it was told comes before what it has only seen."""
        who = (speaker or self._context.memory.operator or "-") if meaning.who == "me" else meaning.who
        name = next((one for one in self._household.names if is_same_name(one, who)), None) if who else ANYONE
        was_told = meaning.who and (yield from FactSearch(self._context).answer_from_memory(meaning.words, speaker))
        answers = RoutineAnswers(self._household, self._replies.phrasebook)
        if sentences := [] if name is None else answers.tell(meaning, name):
            self._replies.say(" ".join(sentences))
        elif not was_told:
            self._replies.line("routine_unknown", who="you" if meaning.who == "me" else who or "the household")

    def _name_of(self, speaker: str | None) -> str:
        """An operator whom the robot has never met in person might be anyone whom it sees."""
        operator = self._context.memory.operator
        return speaker or (operator if operator in self._household.names else ANYONE)

    def _keep(self, *names: str) -> Pending[bool]:
        kept = [self._context.work.household.keep_person(name) for name in names]
        verdicts: list[bool] = []
        self._context.writer.write([], verdicts.append)
        while not verdicts:
            yield
        return all(kept) and verdicts[0]

    def _until_in_words(self, seconds: float) -> str:
        if math.isinf(seconds):
            return "until you say otherwise"
        now = self._context.calendar.local
        end = now + timedelta(seconds=seconds + 1)
        day = "" if end.date() == now.date() else f" {day_in_words(end.date(), now.date())}"
        return f"until {end:%H:%M}{day}"

    def _withdrawal(self) -> Order | None:
        """To the nearest place in another room, if it is near someone and has nothing else to do."""
        context = self._context
        body = context.body
        pose = body.beliefs.pose
        work = context.work
        near = [one.point for one in body.beliefs.people if pose.distance_to(one.point) <= TOO_NEAR]
        is_held = context.overrides.paused or context.overrides.latched or body.beliefs.charging
        if not near or is_held or work.agenda.current or work.requests.current:
            return None
        if not work.branches.serves(GO_TO_KIND.name):
            return None
        place = place_apart(body, near)
        return Order(Request(GO_TO_KIND.name, f"go to the {place}", place)) if place else None
