"""The handlers of what only visitors mean. What they say of themselves is noted in the diary, for the household."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from ....dialogue.understanding.fixed_phrases import plain
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.step_wording import said_back
from ....dialogue.understanding.visitors import meanings as visitor
from ....dialogue.understanding.visitors.reader import message_as_answer
from ....hal.messages import VISITOR
from ..accounts.diary import VisitorsKind
from ..accounts.visits import given_name, visits_in
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from ..open_questions import OpenQuestion

MESSAGE_AWAITED_FOR = 180.0  # s
_BUSINESS_LINES = {"delivery": "noted_delivery", "call": "noted_call", "other": "noted_visit", "": "noted_visit"}


class VisitorHandlers(HandlerGroup):
    """No reply of these depends on who lives here, or on what the robot knows of them."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._replies = context.replies

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {
            visitor.AskPrivate: self._private,
            visitor.Announce: self._announce,
            visitor.Courtesy: self._courtesy,
            visitor.Insist: self._insist,
            visitor.AskLeave: self._ask_leave,
            visitor.AskGivenName: self._given_name,
            visitor.LeaveMessage: self._message,
            visitor.AskAfterMessage: self._after_message,
        }

    def _private(self, meaning: visitor.AskPrivate, speaker: str | None) -> None:
        self._note("enquired", speaker, meaning.words)
        refusal = self._replies.phrasebook.first("not_for_visitors")
        if refusal not in self._replies.said:
            self._replies.say(refusal)

    def _announce(self, meaning: visitor.Announce, speaker: str | None) -> None:
        is_noted = True
        if meaning.name and self._has_another_name(meaning.name, speaker):
            self._note("explained", speaker, self._replies.phrasebook.first("visitors_other_name", name=meaning.name))
            self._replies.line("first_name_stays")
            meaning = replace(meaning, is_aside=True)
        elif meaning.name:
            self._note("introduced", speaker, about=meaning.name)
            self._replies.line("hello_visitor", name=meaning.name)
        if meaning.words:
            kind = "delivered" if meaning.business == "delivery" else "explained"
            is_noted = self._note(kind, speaker, meaning.words, meaning.role)
        if not is_noted:
            self._replies.line("no_room_for_message")
        elif meaning.business == "delivery" or (meaning.words and not meaning.is_aside):
            self._replies.line(_BUSINESS_LINES[meaning.business])
        elif not meaning.is_aside:
            self._replies.line("offer_to_visitor")

    def _has_another_name(self, name: str, speaker: str | None) -> bool:
        """The rule is the same for every name, or the reply would show which are the household's."""
        visits = [one for one in visits_in(self._context, None) if one.speaker == (speaker or VISITOR)]
        first = visits[-1].name if visits and self._replies.history else ""
        return bool(first) and set(plain(first).split()).isdisjoint(plain(name).split())

    def _courtesy(self, meaning: visitor.Courtesy, speaker: str | None) -> None:
        is_noted = meaning.worth_noting and self._note("explained", speaker, meaning.words)
        self._replies.line("noted_plan" if is_noted else "very_well")

    def _insist(self, meaning: visitor.Insist, speaker: str | None) -> None:
        self._replies.line("same_for_all_visitors")

    def _ask_leave(self, meaning: visitor.AskLeave, speaker: str | None) -> None:
        self._replies.line("not_mine_to_allow")

    def _given_name(self, meaning: visitor.AskGivenName, speaker: str | None) -> None:
        name = given_name(self._context, speaker or VISITOR)
        self._replies.line("visitors_name" if name else "visitor_not_named", name=name)

    def _message(self, meaning: visitor.LeaveMessage, speaker: str | None) -> None:
        context = self._context
        if not meaning.text:
            given = context.circumstances(())
            words = self._replies.phrasebook.line("what_message")
            read = partial(message_as_answer, to=meaning.to, given=given)
            return context.ask(speaker, OpenQuestion(words, read, MESSAGE_AWAITED_FOR))
        if not self._note("message", speaker, meaning.text, meaning.to):
            return self._replies.line("no_room_for_message")
        to = meaning.to.title() if " " not in meaning.to else said_back(meaning.to)
        self._replies.line("message_kept", to=f" for {to}" if to else "", words=meaning.text.rstrip("."))

    def _after_message(self, meaning: visitor.AskAfterMessage, speaker: str | None) -> None:
        """Whether it has been given would show who is in."""
        self._replies.line("message_is_kept")

    def _note(self, kind: VisitorsKind, speaker: str | None, words: str = "", about: str = "") -> bool:
        return self._context.work.diary.note_visitors_words(kind, speaker or VISITOR, words, about)
