"""Keeping, finding and forgetting what people say in their own words, and answering from the personality's notes."""

import re
from contextlib import suppress
from functools import cached_property

from ....core.pretrained import Unavailable
from ....dialogue.generation.notes import Notes, recalled
from ....dialogue.understanding import slots
from ....hal.messages import Utterance
from ..context import Mind, Steps

_LEAD = (
    r"^\W*(?:(?:please|can you|could you|also|oh|and|by the way|remember|don'?t forget|make a note|note|keep in mind"
    r"|for future reference|that)\W+)+"
)


class Recollection:
    def __init__(self, mind: Mind) -> None:
        self._mind, self._memory, self._replies, self._act = mind, mind.memory, mind.replies, mind.hearing.act

    @cached_property
    def _notes(self) -> Notes:
        return Notes(self._mind.talk.notes)

    def remember(self, topic: str, utterance: Utterance) -> None:
        if topic == "remember.name":
            name = slots.name_in(utterance.text)
            return self._act("introduce", name, utterance) if name else self._replies.line("reply_what_name")
        fact = re.sub(_LEAD, "", utterance.text, flags=re.I).strip(" .!")
        asked = re.search(r"\byour (favou?rite \w+)", " ".join(one["content"] for one in self._replies.history[-2:]))
        fact = re.sub(r"^mine\b", f"my {asked[1]}", fact, flags=re.I) if asked else fact
        if not slots.key_words(fact) - {"note", "down"}:
            return self._replies.line("reply_about_what")
        self._act("remember", fact, utterance)

    def name(self, utterance: Utterance) -> None:
        name = utterance.speaker or self._memory.operator
        self._replies.line("your_name" if name else "reply_no_name", name=name)

    def from_memory(self, question: str) -> Steps[bool]:
        """Whether it had an answer."""
        if (words := (yield from self._find(question))) is not None:
            asked = re.fullmatch(r"I asked: (.*?\?) The answer: (.*)", words, re.S)
            if asked:
                self._replies.line("reply_answered", question=asked[1], answer=asked[2])
            else:
                self._replies.line("reply_told", fact=words)
        return words is not None

    def from_notes(self, question: str) -> Steps[bool]:
        """Whether they had an answer."""
        if (models := self._mind.models) and self._mind.talk.notes:
            with suppress(Unavailable):
                if answer := (yield from self._mind.think(lambda: self._notes.answer(question, models))):
                    self._replies.say(answer)
                    return True
        return False

    def forget(self, words: str, utterance: Utterance) -> Steps[None]:
        """A whole person is forgotten only at the fixed phrase, since nothing brings them back."""
        subject = " ".join(
            word for word in words.split() if word not in ("delete", "erase", "remove", "wipe", "memory", "clear")
        )
        own = self._memory.about(utterance.speaker or self._memory.operator)
        last = own[-1].words if own and re.search(r"\bjust (?:said|told)|\bthat note\b", words) else None
        if not re.search(r"\b(?:forget|delete|erase|remove|wipe|clear|stop)\b", words) or re.search(
            r"n't|\bnot\b|\bnever\b", words
        ):
            return self._replies.line("reply_unclear")
        if (found := last or (yield from self._find(subject))) is None:
            return self._replies.line("reply_forget_what")
        keys = slots.key_words(subject)
        facts = [
            fact for fact in self._memory.facts if fact.words == found or (keys and keys <= slots.key_words(fact.words))
        ]
        gone = '" and "'.join(dict.fromkeys(fact.words for fact in facts))
        self._replies.forget()
        self._memory.strike(
            facts, lambda safe: self._replies.line("reply_forgot" if safe else "not_erased", fact=gone, name="that")
        )

    def _find(self, question: str) -> Steps[str | None]:
        facts, models = [fact.words for fact in self._memory.facts], self._mind.models
        index = (yield from self._mind.think(lambda: recalled(question, facts, models))) if facts else None
        return None if index is None else facts[index]
