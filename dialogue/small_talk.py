"""Chit-chat: the personality's own lines where one fits, and a generated one, checked and reranked, where none does."""

import random
import re
from collections import deque
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from ..configs.talk import Topic
from ..core.pretrained import Unavailable
from .intents import plain
from .models import Messages, Models
from .phrasebook import filled
from .router import ANYTHING, Routed
from .slots import is_question

FITS, FITS_A_FEELING = 0.56, 0.45  # cosines with a topic's nearest example
UPSET = -0.25  # the feeling from which someone is taken to be unhappy
DRAFTS = 4
LONGEST, KEPT = 8, 2  # messages that the model is shown. It reads only what is new, so the cuts are seldom.
_BRIEF = (
    "You are {name}, a friendly home robot. Someone is chatting with you. React to what they say in one short sentence,"
    " then ask them one short question about it. Never talk about yourself."
)
_SHOWN = (
    ("I painted the fence today.", "That sounds like satisfying work. What colour is it now?"),
    ("My aunt is visiting on Sunday.", "A visit is a nice thing to look forward to. Do you see her often?"),
    ("I prefer trains to planes.", "Trains do sound more relaxing. Which journey did you like best?"),
)
_HARMLESS = r"\bI(?:'m| am) (?:so )?(?:glad|sorry|happy|curious|sure)|\bI (?:hope|wonder|see|bet|imagine)|\btell me"
_UNTOUCHED = (
    r"\?|\d| [A-Z]\w|(?i:\b(?:you|your|sorry|he|she|they|him|her|them|congrat\w+|thank\w*)\b|^(?:enjoy|have|good) )"
)
_CHEERY = r"congratul|great|lovely|excit|wonderful|fun\b|enjoy|excellent|glad|delight|good"
_UNSOUND = r"\b(?:I|me|my|we|our|us|let's|AI|assistant|language model|robot|user|should|help)\b|[*#<>\[\]{}_\"\n:]"


class Turn(NamedTuple):
    """All that a reply is made from. `blanks` fill the personality's lines. `mood` is the style to reply in."""

    text: str
    routed: Routed
    mood: str
    blanks: Mapping[str, str]
    history: Messages


def felt(routed: Routed, text: str, models: Models) -> float:
    """The speaker's emotion, from -1 to 1. A sentiment model has a say, since embeddings hardly notice a "not"."""
    feeling, denied = routed.feeling, re.search(r"\b(?:not|no longer|never)\b|n't", routed.words)
    if routed.nearness == 1 or feeling == 0:
        return feeling
    if is_question(text) and routed.intent != "chat":
        return 0.0
    with suppress(Unavailable):
        positivity = models.positivity([text])[0]
        if feeling > 0 and positivity < 0 and (denied or routed.nearness < FITS):
            return -0.6 if denied and feeling == 1 else 0.0
        if feeling < 0 and positivity > 2 and (denied or routed.nearness < FITS):
            return 0.0
    return feeling


class SmallTalk:
    """`style` is a folder of learned styles. One thread at a time may use it."""

    def __init__(self, topics: Mapping[str, Topic], name: str, style: str | None, chance: random.Random) -> None:
        self._topics, self._style, self._chance = topics, style, chance
        self._said: deque[str] = deque(maxlen=12)
        self._thread: list[Mapping[str, str]] = []
        self.opening: Messages = [
            {"role": "system", "content": _BRIEF.format(name=name)},
            *(
                {"role": role, "content": text}
                for pair in _SHOWN
                for role, text in zip(("user", "assistant"), pair, strict=True)
            ),
        ]

    def fitting(self, routed: Routed) -> Topic | None:
        """A topic that goes against the speaker's feeling never fits."""
        topic = self._topics.get(routed.topic.removeprefix("chat."))
        if (
            topic is None
            or routed.topic == ANYTHING
            or ((topic.feeling or routed.feeling <= UPSET) and topic.feeling * routed.feeling <= 0)
        ):
            return None
        return topic if routed.nearness >= (FITS_A_FEELING if topic.feeling < 0 else FITS) else None

    def reply(self, turn: Turn, models: Models | None) -> str:
        topic, wording = self.fitting(turn.routed), None
        if topic is None and models and not is_question(turn.text):  # a small model's answers are not to be trusted
            with suppress(Unavailable):
                wording = self._generate(turn, models)
        if wording:
            text = self._restyled(wording, turn, models)
            self._thread += [{"role": "user", "content": turn.text}, {"role": "assistant", "content": text}]
            return text
        topic = topic or self._topics["unanswerable" if is_question(turn.text) else "anything"]
        own = topic.negative if turn.mood == "negative" else topic.positive
        choices = list(own or topic.positive)
        self._chance.shuffle(choices)
        self._said.append(
            line := min(choices, key=lambda one: max((i for i, s in enumerate(self._said) if s == one), default=-1))
        )
        text = " ".join(filled(line, turn.blanks).split())
        return text if own or topic.fixed or topic.feeling else self._restyled(text, turn, models)

    def _generate(self, turn: Turn, models: Models) -> str | None:
        """The model is shown its own exchanges and the one before each. More of the others would spoil its manner."""
        last = turn.history[-2:]
        thread = self._thread[-KEPT:] if len(self._thread) > LONGEST else self._thread
        thread = [*thread, *last] if last and last[0] not in thread and last[1]["content"].endswith("?") else thread
        self._thread = thread = thread if thread and thread[-2] in turn.history else []  # or it is stale, or forgotten
        messages = [*self.opening, *thread, asked := {"role": "user", "content": turn.text}]
        heard = " ".join(message["content"] for message in [*thread, asked])
        drafts = models.drafts(messages, DRAFTS, self._chance.randrange(2**31))
        if models.positivity([turn.text])[0] < -3:
            drafts = [draft for draft in drafts if not re.search(_CHEERY, sentences_of(draft)[0], re.I)]
        drafts = [draft for draft in dict.fromkeys(_sound_part(one, heard) for one in drafts) if draft]
        if not drafts:
            return None
        earlier = [message["content"] for message in turn.history if message["role"] == "assistant"]
        vectors = models.embed([*drafts, turn.text, *earlier])
        cosines = vectors[: len(drafts)] @ vectors[len(drafts) :].T
        relevance, repetition = cosines[:, 0], cosines[:, 1:].max(axis=1, initial=0.0)
        scores = relevance.clip(None, 0.55) - 2 * (relevance - 0.8).clip(0) - 2 * (repetition - 0.7).clip(0)
        scores += [0.1 * draft.endswith("?") + 0.08 * bool(re.search(r"[.!] ", draft)) for draft in drafts]
        return drafts[scores.argmax()] if scores.max() > 0.1 else None

    def _restyled(self, text: str, turn: Turn, models: Models | None) -> str:
        """Questions, wishes, and whatever is said of people, names or numbers, stay as they are."""
        if models is None or turn.mood not in ("positive", "negative"):
            return text
        sentences = sentences_of(text)
        with suppress(Unavailable):
            for index, sentence in enumerate(sentences):
                if not re.search(_UNTOUCHED, sentence):
                    sentences[index] = models.restyle(sentence, turn.mood, self._style)
        return " ".join(sentences)


def sentences_of(text: str) -> list[str]:
    return re.split(r"(?<=[.!?])\s+(?=[^a-z])", text.strip())


def _sound_part(draft: str, heard: str) -> str:
    """Its whole sentences that claim nothing of the robot, and bring in no name or number."""
    kept, known = [], set(plain(heard).split())
    for sentence in sentences_of(draft)[:2]:
        rest = re.sub(_HARMLESS, "", sentence, flags=re.I)
        new = {word.lower() for word in re.findall(r"(?<=[\w,] )[A-Z]\w+|\d+", sentence)} - known
        if sentence[-1:] in tuple(".!?") and not (new or re.search(_UNSOUND, rest, re.I)):
            kept.append(sentence)
    return " ".join(kept)
