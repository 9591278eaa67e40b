"""The handlers of questions about what the robot has done and seen."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from ....core.names import with_article
from ....core.worker import Pending
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding.accounts import meanings as account
from ....dialogue.understanding.meanings import Meaning, SpokenCommand
from ....dialogue.understanding.step_wording import said_back
from ....perception.scene.things import ROBOT
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from ..open_questions import yes_or_no_question
from ..recall.fact_search import FactSearch
from .deeds import DeedAnswers
from .people import PeopleAnswers

M = TypeVar("M", bound=Meaning)


class AccountHandlers(HandlerGroup):
    """Tells what is on record, with its time, and says so where there is no record."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._replies = context.replies
        self._recollection = context.work.recollection
        self._facts = FactSearch(context)

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {
            account.AskDeeds: self._saying(DeedAnswers.deeds),
            account.AskPlacesVisited: self._saying(DeedAnswers.places),
            account.AskWhetherDone: self._saying(DeedAnswers.whether_done),
            account.AskProgress: self._saying(DeedAnswers.progress),
            account.AskWorkList: self._saying(DeedAnswers.work_list),
            account.AskWhyFailed: self._saying(DeedAnswers.why_failed),
            account.AskWhoIsAbout: self._who_is_about,
            account.AskLastSeen: self._last_seen,
            account.AskCarried: self._carried,
            account.AskHolder: self._holder,
        }

    def _saying(self, answer: Callable[[DeedAnswers, M], list[str]]) -> Handler:
        def handle(meaning: M, speaker: str | None) -> None:
            self._replies.say(" ".join(answer(DeedAnswers(self._context, speaker), meaning)))

        return handle

    def _who_is_about(self, meaning: account.AskWhoIsAbout, speaker: str | None) -> None:
        """Asked about one place now, it offers to go and look."""
        context = self._context
        self._replies.say(" ".join(PeopleAnswers(context, speaker).who_is_about(meaning)))
        can_look = context.body.robot.person_detector and "count" in context.work.branches.actions
        if meaning.place and meaning.period is None and can_look:
            step = {"do": "count", "what": "people", "in": meaning.place}
            search = SpokenCommand(f"count the people in {with_article(meaning.place)}", (step,), seeks_people=True)
            context.ask(speaker, yes_or_no_question(self._replies.phrasebook.line("shall_go_and_look"), search))

    def _last_seen(self, meaning: account.AskLastSeen, speaker: str | None) -> Pending[None]:
        """What it has been told counts too, as in "Ben is away until Friday"."""
        if meaning.is_person and (yield from self._facts.tell_of_death(meaning.sought, speaker)):
            return
        answers = PeopleAnswers(self._context, speaker)
        told = " ".join(answers.last_seen(meaning)) if meaning.is_person else ""
        told = told or self._recollection.where_is(meaning.sought, self._owner(speaker)) or answers.not_seen(meaning)
        self._replies.say(told)
        if meaning.is_person and meaning.period is None:
            yield from self._facts.answer_from_memory(f"where is {meaning.sought}", speaker)

    def _carried(self, meaning: account.AskCarried, speaker: str | None) -> None:
        body = self._context.body
        if carried := self._recollection.carried:
            self._replies.line("am_carrying", what=listing([f"the {label}" for label in carried]))
        elif body.arm:  # the world model does not follow what an arm holds
            self._replies.line("no_record_of_carrying")
        else:
            self._replies.line("carrying_nothing" if body.robot.carrier else "cannot_carry_anything")

    def _holder(self, meaning: account.AskHolder, speaker: str | None) -> Pending[None]:
        what = said_back(meaning.sought)
        holder = self._recollection.holder_of(meaning.sought, self._owner(speaker))
        if meaning.asks_robot and holder != ROBOT:
            self._replies.line("not_carrying_it", what=what)
        if sighting := self._recollection.where_is(meaning.sought, self._owner(speaker)):
            self._replies.say(sighting)
        if holder or (yield from self._facts.answer_from_memory(meaning.words, speaker)):
            return
        if not (sighting or meaning.asks_robot):
            self._replies.line("holder_unknown", what=what)

    def _owner(self, speaker: str | None) -> str:
        """Whom "my" means."""
        return speaker or self._context.memory.operator
