"""Keeping the answers to the robot's own questions, and bringing them up later."""

from collections.abc import Collection

from ...dialogue.generation.phrasebook import Phrasebook
from ...dialogue.understanding.facts.photos.answers import as_kept, is_about_a_loss, kept_answer
from ...dialogue.understanding.facts.secrets import confidence_in, has_credential
from ..errands.recollection import how_long_ago
from ..memory.fact_index import Fact
from ..memory.memory import Memory
from .permissions import role_of

LATER = 600.0  # s after which an answer may be brought up
AGAIN_AFTER = 7 * 86400.0  # s

_BROUGHT_UP = "brought up"  # the key of when each answer was, by the time at which it was given
MOST_MARKS = 500


class LearntAnswers:
    """The answers are facts in the memory, and no copy is kept. So what is forgotten or made secret never comes up."""

    def __init__(self, memory: Memory, phrasebook: Phrasebook) -> None:
        self._memory = memory
        self._phrasebook = phrasebook

    @property
    def questions(self) -> list[str]:
        """Those that have been answered."""
        return [exchange[0] for fact in self._memory.facts if (exchange := kept_answer(fact.words))]

    def keep(self, question: str, answer: str, speaker: str | None) -> None:
        if role_of(speaker).is_trusted:
            fact = self._memory.remember(speaker or self._memory.operator, as_kept(question, answer))
            if confidence_in(answer):
                self._memory.make_secret([fact])

    def bring_up(self, listener: str | None, names: Collection[str] | None = None) -> str:
        """Words for the latest answer about one of these things, or with None about anything. Empty if none may be."""
        memory = self._memory
        if not role_of(listener).is_trusted:
            return ""
        marks = {told: when for told, when in memory.pictures.get(_BROUGHT_UP, ()) if memory.now - when < AGAIN_AFTER}
        for fact in reversed(memory.facts):
            exchange = kept_answer(fact.words)
            if exchange is None or fact.time in marks or memory.now - fact.time < LATER:
                continue
            question, answer = exchange
            is_apt = names is None or any(f"the {name} " in question.replace("?", " ") for name in names)
            if is_apt and self._may_be_said(fact, question, answer):
                memory.pictures[_BROUGHT_UP] = [*marks.items(), (fact.time, memory.now)][-MOST_MARKS:]
                who = "you" if fact.teller == (listener or memory.operator) else fact.teller or "someone"
                blanks = {"question": question, "answer": answer.rstrip(" .!"), "who": who}
                return self._phrasebook.line("learnt_earlier", when=how_long_ago(memory.now - fact.time), **blanks)
        return ""

    def _may_be_said(self, fact: Fact, question: str, answer: str) -> bool:
        """Unasked and aloud, where anyone may hear: so no secret, even to its teller, and nothing that grieves."""
        return not (self._memory.is_secret(fact) or has_credential(answer) or is_about_a_loss(question, answer))
