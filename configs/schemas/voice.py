"""A personality's `voice`: its manner of speaking, and its own words for the things that any robot may say."""

import re
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from ...core.errors import Problem, suggest
from ..reading.fields import Identifier
from ..reading.section import Section
from ..shipped import FOLDER, gather
from .lines import MoodChoices, Wording, by_mood, load_lines
from .talk import ChatTopic, read_language, shipped_small_talk

BLANK = re.compile(r"\{(\w+)\}")
_CHAT_BLANKS = ("name", "you", "it", "need")
_SAY_NO_FACT = frozenset({"you"})  # the blanks that a wording may do without
_LISTENED_TO = ("question", "small_talk", "follow_up")  # the lines after which a shipped tree waits for an answer

Rewordings = dict[Identifier, Annotated[MoodChoices, BeforeValidator(by_mood)]]


class _PhrasesFile(Section):
    """The file of the plain phrases."""

    format: int
    phrases: Rewordings


@cache
def plain_phrases() -> Mapping[str, MoodChoices]:
    """The short sentences that small talk is built from, such as `{glad}`, for a robot with no voice of its own."""
    return _PhrasesFile.read(read_language("phrases.yaml")).phrases


class SpeakingVoice(Section):
    """How a personality speaks. Whatever is left out is said in the plain words.

    Attributes:
        manner: A description, which a chat model is told.
        phrases: Its wordings of the short sentences that many replies are built from.
        lines, small_talk: Its wordings of the built-in lines and topics that are marked `voiced`.
    """

    format: int = 1
    extends: str | Path | None = None
    manner: Annotated[str, Field(max_length=1000)] = ""
    phrases: Rewordings = Field(default_factory=dict)
    lines: Rewordings = Field(default_factory=dict)
    small_talk: Rewordings = Field(default_factory=dict)

    def problems(self) -> Iterator[Problem]:
        for name, own in self._unshipped("phrases"):
            if name in plain_phrases():
                yield from self._blank_problems("phrases", name, own, allowed=(), needed=())
            else:
                advice = suggest(name, plain_phrases(), "phrases")
                yield Problem(self.where("phrases", name), f'there is no phrase called "{name}". {advice}')
        if topics := self._unshipped("small_talk"):
            for name, own in topics:
                yield from self._rewording_problems("small_talk", name, own, shipped_small_talk())
        if lines := self._unshipped("lines"):
            built_in = load_lines(())
            for name, own in lines:
                yield from self._rewording_problems("lines", name, own, built_in)

    def _unshipped(self, key: str) -> list[tuple[str, MoodChoices]]:
        """A check reads all the built-in words, which takes too long to do at each start for the shipped voices."""
        entries: Rewordings = getattr(self, key)
        files = {name: self.where(key, name).file for name in entries}
        return [(name, entries[name]) for name, file in files.items() if not (file and file.is_relative_to(FOLDER))]

    def _rewording_problems(
        self, key: str, name: str, own: MoodChoices, built_in: Mapping[str, Wording | ChatTopic]
    ) -> Iterator[Problem]:
        noun, home = ("line", "`lines`") if key == "lines" else ("topic", "`talk.small_talk`")
        where = self.where(key, name)
        plain = built_in.get(name)
        if plain is None:
            advice = suggest(name, [one for one in built_in if built_in[one].voiced], f"{noun}s that a voice may have")
            yield Problem(
                where, f'there is no {noun} called "{name}". {advice} A new one goes in the personality\'s {home}.'
            )
            return
        if not plain.voiced:
            reason = "since it gives a fact, a refusal or comfort, or bears on safety"
            yield Problem(
                where, f'"{name}" is the same in every voice, {reason}. To change it, use the personality\'s {home}.'
            )
            return
        blanks = [set(BLANK.findall(text)) for text in plain.texts]
        usual = _CHAT_BLANKS if key == "small_talk" else ()
        allowed = {*usual, *plain_phrases()}.union(*blanks)
        needed = set.intersection(*blanks) - plain_phrases().keys() - _SAY_NO_FACT
        yield from self._blank_problems(key, name, own, allowed, needed)
        if key == "lines" and name in _LISTENED_TO and not all(text.endswith("?") for text in own.texts):
            yield Problem(where, f'the robot waits for an answer to "{name}", so each wording must end with "?".')

    def _blank_problems(
        self, key: str, name: str, own: MoodChoices, allowed: Collection[str], needed: Collection[str]
    ) -> Iterator[Problem]:
        where = self.where(key, name)
        for text in own.texts:
            blanks = BLANK.findall(text)
            unknown = [blank for blank in blanks if blank not in allowed]
            missing = sorted(set(needed) - set(blanks))
            if not text.strip():
                yield Problem(where, f'"{name}" has an empty wording.')
            elif unknown:
                advice = suggest(unknown[0], allowed, "blanks here")
                yield Problem(where, f'"{name}" has no blank called "{unknown[0]}". {advice}')
            elif missing:
                yield Problem(where, f'"{text}" leaves out {{{missing[0]}}}, which "{name}" must say.')


def load_voice(reference: Any) -> SpeakingVoice:
    """A voice from the name of a shipped personality, a file, or its keys."""
    if isinstance(reference, SpeakingVoice):
        return reference
    return SpeakingVoice.read(gather("voice", reference))


def is_voice(path: Path, document: Mapping[str, Any]) -> bool:
    """A file with only `lines`, or only `small_talk`, is a voice only if its name says so."""
    keys = set(document)
    if keys & {"manner", "phrases"} or keys >= {"lines", "small_talk"}:
        return not keys & {"name", "needs", "goals", "personality"}
    return path.stem.lower() == "voice" and keys <= set(SpeakingVoice.key_names())
