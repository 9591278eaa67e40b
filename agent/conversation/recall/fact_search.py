"""Searching what the robot has been told: the personality's notes, and the facts in its memory."""

from contextlib import suppress
from functools import cached_property

from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.generation.notes import Notes, recalled
from ..context import ConversationContext
from ..visual_curiosity import kept_answer


class FactSearch:
    """Finds answers to questions. Each `answer_from_` method says its answer, and gives whether it had one."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context

    @cached_property
    def _notes(self) -> Notes:
        return Notes(self._context.talk.notes)

    def answer_from_notes(self, question: str) -> Pending[bool]:
        if answer := (yield from self.find_note(question)):
            self._context.replies.say(answer)
        return bool(answer)

    def find_note(self, question: str) -> Pending[str | None]:
        context = self._context
        if (client := context.models.client) and context.talk.notes:
            with suppress(Unavailable):
                return (yield from context.think(lambda: self._notes.answer(question, client)))
        return None

    def answer_from_memory(self, question: str, speaker: str | None) -> Pending[bool]:
        replies = self._context.replies
        if (fact := (yield from self.find_fact(question))) is None:
            return False
        if exchange := kept_answer(fact):
            replies.line("reply_answered", question=exchange[0], answer=exchange[1])
        else:
            replies.line("reply_told", fact=fact)
        return True

    def find_fact(self, question: str) -> Pending[str | None]:
        facts = [fact.words for fact in self._context.memory.facts]
        client = self._context.models.client
        if not facts:
            return None
        index = yield from self._context.think(lambda: recalled(question, facts, client))
        return None if index is None else facts[index]
