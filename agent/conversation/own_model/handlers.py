"""Asking the personality's own chat model. It can only propose: the person is asked, and the request is checked."""

import random

from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.generation.chat_model import Proposal, propose, system_prompt
from ....dialogue.understanding import meanings
from ....dialogue.understanding.fixed_phrases import plain
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.request_kinds import STOP_KIND, Request
from ....dialogue.understanding.slots import key_words
from ..context import ConversationContext
from ..handler_group import Handle, HandlerGroup
from ..handlers.small_talk_blanks import small_talk_blanks
from ..permissions import role_of

MOST_FACTS = 12  # that a chat model is told


class ModelHandlers(HandlerGroup):
    """The model under `talk.model`, for the handlers that let it answer."""

    def __init__(self, context: ConversationContext, chance: random.Random, handle: Handle) -> None:
        self._context = context
        self._chance = chance
        self._handle = handle

    def respond(self, words: str, speaker: str | None, mood: str) -> Pending[bool]:
        """False if there is no such model, or it did not answer."""
        if (proposal := (yield from self.ask(words, speaker, mood))) is None:
            return False
        if meaning := self.follow(proposal, words):
            yield from self._handle(meaning, speaker)
        return True

    def ask(self, words: str, speaker: str | None, mood: str = "positive") -> Pending[Proposal | None]:
        """None if there is no such model, or it did not answer."""
        context = self._context
        if not context.talk.model:
            return None
        seed = self._chance.randrange(2**31)
        if (client := context.models.client) is None:
            return None
        messages = [
            {"role": "system", "content": self._system_prompt(words, speaker, mood)},
            *context.replies.history,
            {"role": "user", "content": words},
        ]
        try:
            return (yield from context.think(lambda: propose(context.talk, messages, client, seed)))
        except Unavailable as cause:
            context.models.note_once(f"The chat model did not answer, so the default did: {cause}.")
            return None

    def follow(self, proposal: Proposal, words: str) -> Meaning | None:
        """Say the model's reply, or give the meaning of the deed that it proposes."""
        if proposal.deed is None:
            return self._context.replies.say(proposal.text)
        if plain(proposal.deed) == STOP_KIND.deed:
            return meanings.Order(Request(STOP_KIND.name, words))
        for deed, request in self._possible().items():
            if plain(deed) == plain(proposal.deed):
                return meanings.UnsureOrder(Request(request.intent, words, request.place))
        return self._context.replies.line("unable")

    def _possible(self) -> dict[str, Request]:
        context = self._context
        return {request.deed: request for request in context.work.branches.possible_requests(context.body.site.places)}

    def _system_prompt(self, words: str, speaker: str | None, mood: str) -> str:
        context = self._context
        report = context.self_report
        facts = [fact.words for fact in context.memory.facts] if role_of(speaker).is_trusted else []
        keys = key_words(words)
        facts.sort(key=lambda fact: len(keys & key_words(fact)))
        state = f"{report.status(speaker)} {report.location()} {report.mood()}"
        blanks = small_talk_blanks(context, speaker, "that")
        return system_prompt(blanks, mood, state, facts[-MOST_FACTS:], [*self._possible(), STOP_KIND.deed])
