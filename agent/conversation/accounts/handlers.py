"""The handlers of questions about what the robot has done and seen."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from ....core.names import with_article
from ....core.worker import Pending
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding.accounts import meanings as account
from ....dialogue.understanding.accounts.mentioned import PRONOUNS
from ....dialogue.understanding.facts.meanings import AskFact
from ....dialogue.understanding.meanings import (
    AskWhereabouts,
    Chat,
    LookUp,
    Meaning,
    OutOfScope,
    SpokenCommand,
    Unintelligible,
)
from ....dialogue.understanding.sentences.unobservable import AskUnobservable
from ....dialogue.understanding.step_wording import said_back
from ....perception.scene.things import ROBOT
from ...tasks.task import TaskStep
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from ..open_questions import yes_or_no_question
from ..recall.fact_search import FactSearch
from .deeds import DeedAnswers
from .events import EventAnswers
from .people import PeopleAnswers
from .records import period_in_words

M = TypeVar("M", bound=Meaning)
E = TypeVar("E", bound=account.AskAboutEvents)

_MAY_BE_IN_A_MESSAGE = (
    *(AskFact, AskWhereabouts, AskUnobservable, account.AskHolder),
    *(Chat, LookUp, OutOfScope, Unintelligible),
)


class AccountHandlers(HandlerGroup):
    """Tells what is on record, with its time, and says so where there is no record."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._replies = context.replies
        self._recollection = context.work.recollection
        self._facts = FactSearch(context)
        self._noted_version = -1  # of the queue

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {
            account.AskDeeds: self._saying(DeedAnswers.deeds),
            account.AskDeliveries: self._saying(DeedAnswers.deliveries),
            account.AskPlacesVisited: self._saying(DeedAnswers.places),
            account.AskWhetherDone: self._whether_done,
            account.AskProgress: self._saying(DeedAnswers.progress),
            account.AskWorkList: self._saying(DeedAnswers.work_list),
            account.AskWhyFailed: self._saying(DeedAnswers.why_failed),
            account.AskRequests: self._saying(DeedAnswers.requests),
            account.AskDelay: self._saying(DeedAnswers.delay),
            account.AskHelpCalls: self._recounting(EventAnswers.help_calls),
            account.AskWhatHappened: self._recounting(EventAnswers.what_happened),
            account.AskWhatWasSaid: self._recounting(EventAnswers.what_was_said),
            account.AskVisitors: self._recounting(EventAnswers.visitors),
            account.AskEnquiries: self._recounting(EventAnswers.enquiries),
            account.AskMessages: self._recounting(EventAnswers.messages),
            account.AskWhoIsAbout: self._who_is_about,
            account.AskLastSeen: self._last_seen,
            account.AskCarried: self._carried,
            account.AskHolder: self._holder,
        }

    def attend(self) -> None:
        work = self._context.work
        if self._noted_version != work.agenda.queue.version:
            self._noted_version = work.agenda.queue.version
            work.diary.note_requests(work.agenda.queue.open.values())

    def answer_from_messages(self, meaning: Meaning, question: str, speaker: str | None) -> Pending[bool]:
        """It quotes one that bears on the question, and gives whether it knows nothing else that does."""
        if not isinstance(meaning, _MAY_BE_IN_A_MESSAGE):
            return False
        if (word := EventAnswers(self._context, speaker).word_on(question)) is None:
            return False
        time, told = word
        finding = self._facts.find(question, self._facts.knowledge_of(speaker))
        if finding and any(one.time > time for one in finding.known):
            return False
        yield from self._facts.say_in_turn(told)
        is_sought = isinstance(meaning, account.AskHolder | AskWhereabouts)
        return not (finding or (is_sought and self._recollection.where_is(meaning.sought, self._owner(speaker))))

    def _saying(self, answer: Callable[[DeedAnswers, M], list[str]]) -> Handler:
        def handle(meaning: M, speaker: str | None) -> None:
            self._replies.say(" ".join(answer(DeedAnswers(self._context, speaker), meaning)))

        return handle

    def _recounting(self, answer: Callable[[EventAnswers, E], list[str]]) -> Handler:
        """With nothing on record, what it has been told may answer, as "the plumber came on Monday" does."""

        def handle(meaning: E, speaker: str | None) -> Pending[None]:
            answers = EventAnswers(self._context, speaker)
            if told := answer(answers, meaning):
                return self._replies.say(" ".join(told))
            is_of_someone = meaning.who and meaning.who not in PRONOUNS
            if is_of_someone and (yield from self._facts.tell_of_death(meaning.who, speaker)):
                return
            if meaning.who and (yield from self._facts.answer_from_memory(meaning.words, speaker)):
                return
            self._replies.say(" ".join(answers.no_record(meaning)))
            if is_of_someone and isinstance(meaning, account.AskWhatHappened):
                self._tell_sighting(account.AskLastSeen(meaning.who, True, meaning.words), speaker)
                yield from self._facts.tell_about(meaning.who, speaker, most=1)

        return handle

    def _whether_done(self, meaning: account.AskWhetherDone, speaker: str | None) -> Pending[None]:
        answers = DeedAnswers(self._context, speaker)
        was_told = False
        if question := meaning.of_another:
            was_told = yield from self._facts.answer_from_memory(question, speaker)
            was_told = was_told or (yield from self._facts.tell_back(question, speaker, by_meaning=True))
        if told := answers.whether_done(meaning):
            self._replies.say(" ".join(told))
        elif not was_told:
            self._replies.line("no_record_of_deed", period=period_in_words(meaning.period))

    def _tell_sighting(self, meaning: account.AskLastSeen, speaker: str | None) -> None:
        self._replies.say(" ".join(PeopleAnswers(self._context, speaker).last_seen(meaning)))

    def _who_is_about(self, meaning: account.AskWhoIsAbout, speaker: str | None) -> None:
        """Asked about one place now, it offers to go and look."""
        context = self._context
        visits = account.AskVisitors("", period=meaning.period)
        visitors = EventAnswers(context, speaker).visitors(visits) if meaning.spoke else []
        residents = PeopleAnswers(context, speaker).who_is_about(meaning, or_nobody=not visitors)
        self._replies.say(" ".join([*visitors, *residents]))
        if meaning.place and meaning.period is None:
            step = {"do": "count", "what": "people", "in": meaning.place}
            self._offer_to_look(f"count the people in {with_article(meaning.place)}", step, speaker)

    def _last_seen(self, meaning: account.AskLastSeen, speaker: str | None) -> Pending[None]:
        """What it has been told counts too, as in "Ben is away until Friday"."""
        if meaning.is_person and (yield from self._facts.tell_of_death(meaning.sought, speaker)):
            return
        answers = PeopleAnswers(self._context, speaker)
        told = " ".join(answers.last_seen(meaning)) if meaning.is_person else ""
        told = told or self._recollection.where_is(meaning.sought, self._owner(speaker))
        if not told and meaning.is_person:
            visit = account.AskVisitors(meaning.words, meaning.sought, meaning.period)
            told = " ".join(EventAnswers(self._context, speaker).visitors(visit)[-1:])
        self._replies.say(told or answers.not_seen(meaning))
        if not meaning.is_person or meaning.period:
            return
        was_told = yield from self._facts.answer_from_memory(f"where is {meaning.sought}", speaker)
        if meaning.is_about_now and not (told or was_told):
            self._offer_to_look(f"find {meaning.sought}", {"do": "find", "what": meaning.sought}, speaker)

    def _offer_to_look(self, words: str, step: TaskStep, speaker: str | None) -> None:
        context = self._context
        if context.body.robot.person_detector and step["do"] in context.work.branches.actions:
            search = SpokenCommand(words, (step,), seeks_people=True)
            context.ask(speaker, yes_or_no_question(self._replies.phrasebook.line("shall_go_and_look"), search))

    def _carried(self, meaning: account.AskCarried, speaker: str | None) -> None:
        body = self._context.body
        if carried := self._recollection.carried:
            self._replies.line("am_carrying", what=listing([f"the {label}" for label in carried]))
        elif body.arm and (body.arm.orders.payload or not body.robot.carries_by_arm):  # it may hold what it never saw
            self._replies.line("no_record_of_carrying")
        else:
            self._replies.line("carrying_nothing" if "carrier" in body.robot.parts else "cannot_carry_anything")

    def _holder(self, meaning: account.AskHolder, speaker: str | None) -> Pending[None]:
        what = said_back(meaning.sought)
        holder = self._recollection.holder_of(meaning.sought, self._owner(speaker))
        is_for_task = holder == "someone" or (meaning.asks_robot and holder != ROBOT)  # which knows whom it was for
        if is_for_task and (told := DeedAnswers(self._context, speaker).delivery_of(meaning.sought)):
            return self._replies.say(" ".join(told))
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
