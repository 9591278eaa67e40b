"""What the robot does when people tell it things, ask what it knows, or ask it to forget."""

from collections.abc import Mapping

from ....core.worker import Pending
from ....dialogue.understanding import meanings
from ....dialogue.understanding.fixed_phrases import plain
from ....dialogue.understanding.slots import key_words
from ...memory.mentions import mentions
from ...memory.writer import Then
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from .fact_search import FactSearch
from .sightings import SightingHandlers

MOST_RECALLED = 3
_ONESELF = ("me", "myself")


class RecallHandlers(HandlerGroup):
    """The handlers of the personal meanings. A change is confirmed only once it is safe on the disk."""

    def __init__(self, context: ConversationContext, facts: FactSearch) -> None:
        self._memory = context.memory
        self._writer = context.writer
        self._replies = context.replies
        self._facts = facts
        self._sightings = SightingHandlers(context, facts)

    @property
    def handlers(self) -> Mapping[type[meanings.Meaning], Handler]:
        return {
            meanings.Introduce: self.introduce,
            meanings.Remember: self.remember,
            meanings.Recall: self.recall,
            meanings.AskWhereabouts: self._sightings.whereabouts,
            meanings.AskOwnName: self.own_name,
            meanings.ForgetPerson: self.forget_person,
            meanings.ForgetFact: self.forget_fact,
        }

    def introduce(self, meaning: meanings.Introduce, speaker: str | None) -> None:
        if meaning.name is None:
            return self._replies.line("reply_what_name")
        self._memory.meet(meaning.name, speaker is None, self._confirm("met", name=meaning.name))

    def remember(self, meaning: meanings.Remember, speaker: str | None) -> None:
        if meaning.fact is None:
            return self._replies.line("reply_about_what")
        self._memory.remember(self._name_of(speaker), meaning.fact, self._confirm("remembered", fact=meaning.fact))

    def own_name(self, meaning: meanings.AskOwnName, speaker: str | None) -> None:
        name = self._name_of(speaker)
        self._replies.line("your_name" if name else "reply_no_name", name=name)

    def recall(self, meaning: meanings.Recall, speaker: str | None) -> None:
        if meaning.about is None:
            return self._replies.line("nothing_recalled")
        memory = self._memory
        key = plain(meaning.about)
        if key in _ONESELF:
            teller = self._name_of(speaker)
            facts = memory.about(teller)
            if teller:
                self._answer("your_name", name=teller)
                if not facts:
                    return
        elif key in memory.people:
            if not (facts := memory.about(meaning.about)):
                return self._answer("only_met", name=memory.people[key].name)
        else:
            subject = key.removeprefix("my ").removeprefix("the ")
            facts = [fact for fact in memory.facts if not key or mentions(fact.words, subject)]
        if not facts:
            return self._answer("nothing_recalled")
        self._answer("recalled", facts="; ".join(f'"{fact.words}"' for fact in reversed(facts[-MOST_RECALLED:])))

    def forget_person(self, meaning: meanings.ForgetPerson, speaker: str | None) -> None:
        name = self._name_of(speaker) if plain(meaning.name) in _ONESELF else meaning.name
        count = len(self._memory.about(name))
        self._replies.forget()
        if name and not count and plain(name) not in self._memory.people:
            return self._answer("nobody_to_forget", name=name)
        blanks = {"name": name or "you", "facts": f"{count} {'fact' if count == 1 else 'facts'}"}
        self._memory.forget(name, lambda safe: self._replies.line("forgotten" if safe else "not_erased", **blanks))

    def forget_fact(self, meaning: meanings.ForgetFact, speaker: str | None) -> Pending[None]:
        if meaning.subject is None:
            return self._replies.line("reply_unclear")
        own = self._memory.about(self._name_of(speaker))
        found = own[-1].words if own and meaning.latest else (yield from self._facts.find_fact(meaning.subject))
        if found is None:
            return self._replies.line("reply_forget_what")
        keys = meaning.keys
        facts = [fact for fact in self._memory.facts if fact.words == found or (keys and keys <= key_words(fact.words))]
        gone = '" and "'.join(dict.fromkeys(fact.words for fact in facts))
        self._replies.forget()
        self._memory.strike(
            facts, lambda safe: self._replies.line("reply_forgot" if safe else "not_erased", fact=gone, name="that")
        )

    def _name_of(self, speaker: str | None) -> str:
        return speaker or self._memory.operator

    def _answer(self, line: str, **blanks: str) -> None:
        self._writer.when_written(lambda _: self._replies.line(line, **blanks))

    def _confirm(self, line: str, **blanks: str) -> Then:
        return lambda safe: self._replies.line(line if safe else "not_stored", **blanks)
