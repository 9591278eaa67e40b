"""A personality's lines, in its voice and its mood, and with no wording used twice in a day while there is another."""

import random
import re
from collections.abc import Callable, Mapping, Sequence
from typing import NewType

from ...configs.schemas.lines import MoodChoices, Wording
from ...configs.schemas.voice import BLANK, SpeakingVoice, plain_phrases
from ...core.calendar import Calendar
from ...core.errors import ThymosError, suggest
from ...core.names import takes_article
from ...core.service import Service
from .said_today import SaidToday

LineName = NewType("LineName", str)
Pools = Sequence[Sequence[str]]  # of wordings. One pool is used up before the next is begun.

FREE_USES = 2  # of an optional line. The rest of its wordings are spread over the day.


class Phrasebook(Service):
    """A personality's lines by name, each with its wordings. Only the loop's thread may use it.

    `positive` says whether the mood is positive now. `voice` gives its voice, or None while it speaks plainly.
    """

    def __init__(
        self,
        lines: Mapping[str, Wording],
        positive: Callable[[], bool],
        chance: random.Random,
        said: SaidToday | None = None,
        voice: Callable[[], SpeakingVoice | None] = lambda: None,
    ) -> None:
        self.said = said or SaidToday(Calendar(0.0))
        self.voice = voice
        self._lines = lines
        self._positive = positive
        self._chance = chance

    @property
    def manner(self) -> str:
        """How it speaks just now, in words for a model. Empty while it speaks plainly."""
        voice = self.voice()
        return voice.manner if voice else ""

    def has(self, key: str) -> bool:
        return key in self._lines

    def first(self, key: str, **blanks: str) -> str:
        """Always the same way, so that asking changes nothing."""
        return filled(self._lines[key].positive[0], blanks)

    def line(self, key: str, /, **blanks: str) -> str:
        """The next way to say it, with each `{blank}` filled in."""
        voice = self.voice()
        is_positive = self._positive()
        text = self.with_phrases(self.choose(self._pools_of(key), voice, is_positive), voice, is_positive)
        if "{number}" in text and key.startswith("help_") and key != "help_number":
            blanks = {"number": self.first("help_number"), **blanks}  # so that a personality sets it only once
        return filled(text, blanks)

    def leaves_unsaid(self, key: str) -> bool:
        """Whether it is an optional line that has had its share of the day so far, or has no wording left."""
        if not (self.has(key) and self._lines[key].optional):
            return False
        wordings = {text for pool in self._pools_of(key) for text in pool}
        used = sum(map(self.said.has, wordings))
        return used >= min(len(wordings), FREE_USES + len(wordings) * self.said.share_of_day)

    def choose(self, pools: Pools, voice: SpeakingVoice | None, is_positive: bool) -> str:
        """One that has not been said today, or else one that a phrase makes new, or else the one said longest ago.

        It then counts as said.
        """
        unsaid = self.unsaid(pools, voice, is_positive)
        wordings = [text for pool in pools for text in pool]
        if unsaid:
            text = self.said.next_of(unsaid, self._chance)
        else:
            renewable = [text for text in wordings if self._phrases_left_in(text, voice, is_positive)]
            text = self.said.stalest(renewable or wordings)
        if len(wordings) > 1 and not _is_all_phrases(text):
            self.said.add(text)
        return text

    def unsaid(self, pools: Pools, voice: SpeakingVoice | None, is_positive: bool) -> list[str]:
        """What is left for today of the first pool that has any left."""

        def is_left(text: str) -> bool:
            if _is_all_phrases(text):
                return bool(self._phrases_left_in(text, voice, is_positive))
            return not self.said.has(text)

        return next(filter(None, (list(filter(is_left, pool)) for pool in pools)), [])

    def with_phrases(self, text: str, voice: SpeakingVoice | None, is_positive: bool) -> str:
        """Fill in such blanks as `{glad}`. One with no wording left today is dropped, unless the rest needs it."""
        names = _phrases_in(text)
        if not names:
            return text
        wanted = self._phrases_left_in(text, voice, is_positive)
        is_first_needed = not wanted if _is_all_phrases(text) else text.startswith(f"{{{names[0]}}}")
        if is_first_needed and names[0] not in wanted:
            wanted.append(names[0])
        phrases = dict.fromkeys(names, "")
        for name in wanted:
            phrases[name] = self.choose(_phrase_pools(name, voice, is_positive), None, is_positive)
        return " ".join(filled(text, phrases).split())

    def _phrases_left_in(self, text: str, voice: SpeakingVoice | None, is_positive: bool) -> list[str]:
        """The names of those that still have a wording for today."""
        pools = {name: _phrase_pools(name, voice, is_positive) for name in _phrases_in(text)}
        return [name for name in pools if not all(self.said.has(one) for pool in pools[name] for one in pool)]

    def _pools_of(self, key: str) -> Pools:
        if key not in self._lines:
            raise ThymosError(f'there is no line called "{key}". {suggest(key, self._lines, "lines")}')
        plain = self._lines[key]
        voice = self.voice() if plain.voiced else None
        return pools_of(plain, voice.lines.get(key) if voice else None, self._positive())


def pools_of(plain: MoodChoices, own: MoodChoices | None, is_positive: bool) -> Pools:
    """A voice's `own` wordings, and then the plain ones.

    Where the mood matters to the plain ones, the voice's positive ones could be untrue in a negative mood.
    """
    if own is None or (not is_positive and plain.negative and not own.negative):
        return [plain.in_mood(is_positive)]
    if not is_positive and not plain.negative:
        return [own.negative or (), own.positive, plain.positive]
    return [own.in_mood(is_positive), plain.in_mood(is_positive)]


def _phrase_pools(name: str, voice: SpeakingVoice | None, is_positive: bool) -> Pools:
    return pools_of(plain_phrases()[name], voice.phrases.get(name) if voice else None, is_positive)


def _phrases_in(text: str) -> list[str]:
    return [name for name in dict.fromkeys(BLANK.findall(text)) if name in plain_phrases()]


def _is_all_phrases(text: str) -> bool:
    return bool(_phrases_in(text)) and all(word[1:-1] in plain_phrases() for word in text.split())


def filled(text: str, blanks: Mapping[str, str]) -> str:
    """A "the" before a blank is left out if the value takes none, as "room 12" does not."""

    def fill(blank: re.Match[str]) -> str:
        article, name = blank[1] or "", blank[2]
        if (value := blanks.get(name)) is None:
            return blank[0]
        if not article or takes_article(value):
            return article + value
        return value[:1].upper() + value[1:] if article[0] == "T" else value

    return re.sub(r"(\b[Tt]he )?\{(\w+)\}", fill, text)


def listing(things: Sequence[str]) -> str:
    """As in "a, b and c"."""
    return " and ".join(filter(None, [", ".join(things[:-1]), *things[-1:]]))
