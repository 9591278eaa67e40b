"""Where a thing or a person is: what the robot has seen, what it has been told, and else an offer to look."""

from ....core.worker import Pending
from ....dialogue.understanding import meanings
from ....dialogue.understanding.accounts.meanings import AskLastSeen
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.step_wording import said_back
from ....perception.scene.descriptions import is_same_name
from ..context import ConversationContext
from ..open_questions import yes_or_no_question
from .fact_search import FactSearch


class SightingHandlers:
    """The handler of "where are my glasses?"."""

    def __init__(self, context: ConversationContext, facts: FactSearch) -> None:
        self._context = context
        self._replies = context.replies
        self._facts = facts

    def whereabouts(self, meaning: meanings.AskWhereabouts, speaker: str | None) -> Pending[Meaning | None]:
        context = self._context
        if (yield from self._facts.tell_of_death(meaning.sought, speaker)):
            return None
        if self._was_last_heard(meaning.sought):
            return AskLastSeen(meaning.sought, True, meaning.words)
        if sighting := context.work.recollection.where_is(meaning.sought, speaker or context.memory.operator):
            self._replies.say(sighting)
        question = f"where is {meaning.sought}"
        was_told = yield from self._facts.answer_from_memory(question, speaker)
        if was_told or (yield from self._facts.answer_from_notes(meaning.words)) or sighting:
            return None
        what = said_back(meaning.sought)
        if not self._can_look(meaning):
            return self._replies.line("reply_not_seen", what=what)
        search = meanings.SpokenCommand(f"find {meaning.sought}", ({"do": "find", "what": meaning.sought},))
        context.ask(speaker, yes_or_no_question(self._replies.phrasebook.line("reply_shall_look", what=what), search))

    def _was_last_heard(self, name: str) -> bool:
        """Whether the diary knows better than the world model, which holds no voices."""
        work = self._context.work
        theirs = [one for one in work.diary.entries(("saw", "recognised", "heard")) if is_same_name(one.name, name)]
        return bool(theirs) and (theirs[-1].kind == "heard" or work.recollection.where_is(name) is None)

    def _can_look(self, meaning: meanings.AskWhereabouts) -> bool:
        robot = self._context.body.robot
        has_detector = robot.person_detector if meaning.is_person else robot.thing_detector
        return bool(has_detector) and "find" in self._context.work.branches.actions
