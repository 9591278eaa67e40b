"""What the robot does when people tell it things, ask what it knows, or ask to be forgotten."""

from collections.abc import Callable
from dataclasses import dataclass

from ....dialogue.understanding.fixed_phrases import plain
from ...memory.memory import Memory, Then, mentions

MOST_RECALLED = 3
_ONESELF = ("me", "myself")


@dataclass(frozen=True)
class Confiding:
    """`reply` says one of the personality's lines. A change is confirmed only once it is safe on the disk."""

    memory: Memory
    reply: Callable[..., None]

    def hear(self, intent: str, about: str, speaker: str | None) -> None:
        teller = speaker or self.memory.operator
        if intent == "introduce":
            self.memory.meet(about, speaker is None, self._confirm("met", name=about))
        elif intent == "remember":
            self.memory.remember(teller, about, self._confirm("remembered", fact=about))
        elif intent == "recall":
            self._recall(about, teller)
        else:
            self._forget(teller if plain(about) in _ONESELF else about)

    def _recall(self, about: str, teller: str) -> None:
        memory, key = self.memory, plain(about)
        if key in _ONESELF:
            facts = memory.about(teller)
            if teller:
                self._answer("your_name", name=teller)
                if not facts:
                    return
        elif key in memory.people:
            if not (facts := memory.about(about)):
                return self._answer("only_met", name=memory.people[key].name)
        else:
            subject = key.removeprefix("my ").removeprefix("the ")
            facts = [fact for fact in memory.facts if not key or mentions(fact.words, subject)]
        if not facts:
            return self._answer("nothing_recalled")
        self._answer("recalled", facts="; ".join(f'"{fact.words}"' for fact in reversed(facts[-MOST_RECALLED:])))

    def _forget(self, name: str) -> None:
        if (count := len(self.memory.about(name))) or not name or plain(name) in self.memory.people:
            blanks = {"name": name or "you", "facts": f"{count} {'fact' if count == 1 else 'facts'}"}
            self.memory.forget(name, lambda safe: self.reply("forgotten" if safe else "not_erased", **blanks))
        else:
            self._answer("nobody_to_forget", name=name)

    def _answer(self, line: str, **blanks: str) -> None:
        self.memory.when_written(lambda _: self.reply(line, **blanks))

    def _confirm(self, line: str, **blanks: str) -> Then:
        return lambda safe: self.reply(line if safe else "not_stored", **blanks)
