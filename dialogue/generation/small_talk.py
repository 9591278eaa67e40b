"""Chit-chat: the personality's own lines where one fits, and a generated question where none does."""

import random
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from ...configs.schemas.talk import ChatTopic
from ...configs.schemas.voice import SpeakingVoice
from ...core.pretrained import Unavailable
from ..models import Messages, Models
from ..understanding.fixed_phrases import plain
from ..understanding.router import ANYTHING, Routed
from ..understanding.sentences.distress import distress_in
from ..understanding.slots import is_question, key_words
from .phrasebook import Phrasebook, filled, pools_of

FITS = 0.56  # the cosine with a topic's nearest example
FITS_A_REMARK = 0.66  # the same, for a sentence about something other than the robot
FITS_A_FEELING = 0.45  # the same, for a topic of unhappy feeling
FOR_LIKENESS = 0.07  # by which less will do, if the words also have the examples' form and one of their words
UPSET = -0.25  # the feeling from which someone is taken to be unhappy
PLEASANT = 5.0  # log-odds
DRAFTS = 4
SAD_TURNS = 6  # after sad words, in which no question is generated
LONGEST = 8  # messages that the model is shown. It reads only what is new, so the cuts are seldom.
KEPT = 2  # messages that are left after a cut
_SYSTEM_PROMPT = (
    "You are a friendly listener.{} Reply to whatever you are told with one short, curious question about it."
)
_EXAMPLES = (
    ("I painted the fence today.", "What colour did you choose for it?"),
    ("My aunt is visiting on Sunday.", "Have you got anything planned for her?"),
    ("I prefer trains to planes.", "What is the best journey you have made?"),
    ("The lift is broken again.", "Did you have to climb many stairs?"),
)
_YOU = r"\byou(?:r|rself)?\b"
_PLEASURES = (  # the sentiment model takes sides even on "I spilt my tea"
    r"\b(?:lov(?:e|ed|ely)|enjoy\w*|nice|wonderful|beautiful|fun|happy|great|good|delicious|brilliant|favourite"
    r"|holiday|party|picnic|treat|garden\w*|sun\w*|danc\w+|sing\w+)\b"
)
_DELICATE = (  # these get no flourish
    r"\b(?:pain|hurt\w*|stiff|sore|ill|doctor|nurse|hospital|operation|pills?|tablets?|medic\w+|blood|toilet|loo|died"
    r"|dead|funeral|money)\b"
)
_NO_SUBJECT_FOR_CHAT = (  # a curious question about these would be tactless, or beside the point
    rf"{_DELICATE}|n't\b|\b(?:not|no|never|cannot|dont|cant|must|sorry|password|code)\b"
)
_NOT_TO_RESTYLE = (
    r"\?|\d| [A-Z]\w|(?i:\b(?:you|your|sorry|he|she|they|him|her|them|congrat\w+|thank\w*)\b|^(?:enjoy|have|good) )"
)
_ASKS_NOTHING_NEW = key_words(  # words that take no person, thing or deed for granted
    """like enjoy think have had do make choose see go get got find feel use learn plan look want prefer know remember
    start been most best first last long often much many kind sort type colour time ever usually anything special new
    what which where when why how did does was were will would about there
    name size shape color place thing part day notice noticed"""
)
_GIVES_OWN_ANSWER = r"\bmine(?:'s|s| is| are| was)\b|\bmy (?:own )?favou?rite|\bi (?:like|love|prefer)\b(?! to know)"
_BARRED_IN_DRAFTS = r"\b(?:I|me|my|we|our|us|let's|AI|assistant|language model|robot|user|help)\b|[*#<>\[\]{}_\"\n:]"


class ChatTurn(NamedTuple):
    """One turn of a chat: all that a reply is made from.

    `blanks` fill the personality's lines. `mood` is the style to reply in. `text` may be one clause of the `utterance`.
    """

    text: str
    routed: Routed
    mood: str
    blanks: Mapping[str, str]
    history: Messages
    utterance: str = ""


class ChatReply(NamedTuple):
    """A written reply. One that `wants_restyling` was not written for the robot's mood."""

    text: str
    wants_restyling: bool


def opening(manner: str) -> Messages:
    """What the small model is shown before any chat. `manner` is the voice's, or empty."""
    messages = [{"role": "system", "content": _SYSTEM_PROMPT.format(manner and f" Your manner of speaking: {manner}")}]
    for heard, asked in _EXAMPLES:
        messages += [{"role": "user", "content": heard}, {"role": "assistant", "content": asked}]
    return messages


def speaker_feeling(routed: Routed, text: str, models: Models) -> float:
    """The speaker's emotion, from -1 to 1. A sentiment model has a say, since embeddings hardly notice a "not"."""
    feeling = routed.feeling
    denied = re.search(r"\b(?:not|no longer|never)\b|n't", routed.words)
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
    """A maker of replies to chit-chat. `style` is a folder of learned styles.

    `reply` belongs in the loop, and the methods that take models in a worker. One thread at a time may use it.
    """

    def __init__(
        self, topics: Mapping[str, ChatTopic], phrasebook: Phrasebook, style: str | None, chance: random.Random
    ) -> None:
        self._topics = topics
        self._phrasebook = phrasebook
        self._style = style
        self._chance = chance
        self._thread: list[Mapping[str, str]] = []

    def fitting(self, routed: Routed) -> ChatTopic | None:
        """A topic that goes against the speaker's feeling never fits."""
        topic = self._topics.get(routed.topic.removeprefix("chat."))
        if (
            topic is None
            or routed.topic == ANYTHING
            or ((topic.feeling or routed.feeling <= UPSET) and topic.feeling * routed.feeling <= 0)
        ):
            return None
        if routed.nearness == 1:
            return topic
        is_about_robot = 2 * sum(bool(re.search(_YOU, text.lower())) for text in topic.heard) > len(topic.heard)
        of_another = re.search(
            r"\b(?:i|i'm|i've|me|my|we|he|she|his|her|they|their|the)\b|\b(?!what|how|who)\w+'s\b", routed.words
        )
        if is_about_robot and of_another and not (re.search(_YOU, routed.words) or routed.is_alike):
            return None
        is_remark = not (is_question(routed.words) or re.search(_YOU, routed.words)) and len(routed.words.split()) > 3
        least = FITS_A_FEELING if topic.feeling < 0 else FITS_A_REMARK if is_remark else FITS
        allowance = FOR_LIKENESS if routed.is_alike and topic.feeling >= 0 else 0.0
        return topic if routed.nearness + allowance >= least else None

    def opener(self, turn: ChatTurn, models: Models) -> str | None:
        """The topic whose line goes before a generated question."""
        with suppress(Unavailable):
            is_pleased = re.search(_PLEASURES, turn.routed.words) and models.positivity([turn.text])[0] > PLEASANT
            return "pleasant" if is_pleased else "noted"
        return None

    def reply(self, turn: ChatTurn, opener: str | None = None) -> ChatReply:
        """One of its own lines, which is quick."""
        name = opener or self._topic_for(turn)
        topic = self._topics[name]
        book = self._phrasebook
        voice = self._voice_for(turn)
        is_positive = turn.mood != "negative"
        own = voice.small_talk.get(name) if voice and topic.voiced else None
        pools = pools_of(topic, own, is_positive)
        is_spent = topic.spent is not None and not book.unsaid(pools, voice, is_positive)
        line = book.choose([topic.spent or ()] if is_spent else pools, voice, is_positive)
        if topic.spent:
            book.said.add(line)  # even if it is the only one
        suits_mood = is_positive or line in (*(topic.negative or ()), *(own.negative or () if own else ()))
        line = _without_asking_back(book.with_phrases(line, voice, is_positive), turn.utterance or turn.text)
        text = " ".join(filled(line, turn.blanks).split())
        return ChatReply(text, wants_restyling=not (suits_mood or is_spent or topic.fixed or topic.feeling))

    def may_ask_more(self, turn: ChatTurn) -> bool:
        """A small model makes up facts and has wild opinions, so it is left only to ask about someone's own news."""
        routed = turn.routed
        is_remark = not (is_question(turn.text) or re.search(_YOU, routed.words))
        is_remark &= re.search(r"\b(?:i|i'm|i've|my|we|we're|our)\b", routed.words) is not None
        is_remark &= re.search(_NO_SUBJECT_FOR_CHAT, routed.words) is None
        is_remark &= not _follows_sad_words(turn.history)
        return is_remark and routed.feeling >= 0 and len(routed.words.split()) > 2 and self.fitting(routed) is None

    def question(self, turn: ChatTurn, manner: str, models: Models) -> str | None:
        """To follow the reply. It takes a second or two."""
        with suppress(Unavailable):
            return self._generate(turn, manner, models)
        return None

    def _topic_for(self, turn: ChatTurn) -> str:
        if self.fitting(turn.routed):
            return turn.routed.topic.removeprefix("chat.")
        is_brief = len(turn.routed.words.split()) <= 3  # and so hardly the start of a story
        return "unanswerable" if is_question(turn.text) else "noted" if is_brief else "anything"

    def _voice_for(self, turn: ChatTurn) -> SpeakingVoice | None:
        """None for words that may be bad news. Those that are known to be have put the voice away already."""
        may_be_bad = turn.routed.feeling < 0 or re.search(_DELICATE, plain(turn.utterance or turn.text))
        return None if may_be_bad else self._phrasebook.voice()

    def _generate(self, turn: ChatTurn, manner: str, models: Models) -> str | None:
        """The model is shown its own last exchanges, and any question that is being answered."""
        last = turn.history[-2:]
        thread = self._thread[-KEPT:] if len(self._thread) > LONGEST else self._thread
        if last and last[0] not in thread and (question := sentences_of(last[1]["content"])[-1]).endswith("?"):
            thread = [*thread, last[0], {"role": "assistant", "content": question}]
        thread = [*(thread if thread and thread[-2] in turn.history else ()), {"role": "user", "content": turn.text}]
        drafts = models.drafts([*opening(manner), *thread], DRAFTS, self._chance.randrange(2**31))
        first_sentences = dict.fromkeys(sentences_of(draft)[0] for draft in drafts)
        drafts = [one for one in first_sentences if is_about_what_was_said(one, turn.text)]
        if not drafts:
            return None
        earlier = [message["content"] for message in thread[-4:] if message["role"] == "assistant"]
        vectors = models.embed([*drafts, turn.text, *earlier])
        cosines = vectors[: len(drafts)] @ vectors[len(drafts) :].T
        relevance = cosines[:, 0]
        repetition = cosines[:, 1:].max(axis=1, initial=0.0)
        scores = relevance.clip(None, 0.6) - 2 * (relevance - 0.75).clip(0) - 2 * (repetition - 0.7).clip(0)
        scores += [0.08 * min(7, len(draft.split())) - 0.5 for draft in drafts]  # a short one only echoes
        best = drafts[scores.argmax()]
        self._thread = [*thread, {"role": "assistant", "content": best}]
        return best if scores.max() > 0 else None

    def restyled(self, text: str, mood: str, models: Models) -> str:
        """Questions, wishes, and whatever is said of people, names or numbers, stay as they are."""
        sentences = sentences_of(text)
        with suppress(Unavailable):
            for index, sentence in enumerate(sentences):
                if not re.search(_NOT_TO_RESTYLE, sentence):
                    sentences[index] = models.restyle(sentence, mood, self._style)
        return " ".join(sentences)


def sentences_of(text: str) -> list[str]:
    return re.split(r"(?<=[.!?])\s+(?=[^a-z])", text.strip())


def is_about_what_was_said(draft: str, said: str) -> bool:
    """Whether it is a whole question that takes up a word of what was said, and brings in nothing of its own."""
    heard = key_words(said)
    subjects = key_words(draft) - _ASKS_NOTHING_NEW
    if not subjects or not subjects <= heard or draft.startswith("Who is"):  # it has just been told who
        return False
    return draft.endswith("?") and not re.search(_BARRED_IN_DRAFTS, draft, re.I)


def _follows_sad_words(history: Messages) -> bool:
    heard = [message["content"] for message in history if message["role"] == "user"]
    return any(distress_in(text) not in (None, "tired") for text in heard[-SAD_TURNS:])


def _without_asking_back(line: str, heard: str) -> str:
    """To "what is your favourite? Mine is blue", it does not ask for theirs."""
    *statements, last = sentences_of(line)
    is_answered = "?" in heard and re.search(_GIVES_OWN_ANSWER, plain(heard))
    return " ".join(statements) if statements and last.endswith("?") and is_answered else line
