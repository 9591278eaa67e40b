"""The remark that an utterance leaves, besides whatever else it means."""

from dataclasses import replace

from ....dialogue.generation.small_talk import UPSET
from ....dialogue.understanding import meanings
from ....dialogue.understanding.facts.meanings import AskToForget, ForgetFacts, ForgetPerson, KeepSecret
from ....dialogue.understanding.facts.remarks.reader import is_a_record, only_tells, read_remark
from ....dialogue.understanding.facts.secrets import confidence_in
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.sentences.distress import distress_in
from ..understood import Understood

_KEEP_NOTHING = (AskToForget, ForgetFacts, ForgetPerson)
_USE_THEIR_WORDS = (
    *(meanings.Personal, meanings.Answer, meanings.AboutReminders, meanings.Feedback, meanings.SpokenCommand),
    *(meanings.Order, meanings.OrderForLater, meanings.Countermand, meanings.CallOff, meanings.Decline),
)
_GUESSES = (meanings.OutOfScope, meanings.LookUp, meanings.AskDirections, meanings.AskPlaces, meanings.AskDate)
_PUZZLED = ("not_understood", "reply_unclear", "reply_how_to_remember")


def with_remark(understood: Understood, words: str, has_own_model: bool) -> Understood:
    """A statement is kept in silence, unless the reply would have been a shrug. Then the robot says that it is kept."""
    parts = (understood, *understood.rest)
    if any(isinstance(part.meaning, _KEEP_NOTHING) for part in parts):
        return understood
    if isinstance(parts[-1].meaning, KeepSecret) and (confidence := confidence_in(words)):
        words = confidence.rest
        if len(parts) == 2 and _is_idle(understood.meaning) and only_tells(words) and not distress_in(words):
            understood = parts[-1]  # the promise is reply enough
    if isinstance(understood.meaning, meanings.Introduce):
        words = words.removeprefix(understood.text)
    remark = read_remark(words, [part.text for part in parts if isinstance(part.meaning, _USE_THEIR_WORDS)])
    if remark is None:
        return understood
    if any(isinstance(part.meaning, meanings.Overheard) for part in parts):
        return replace(understood, remark=replace(remark, is_overheard=True))
    may_reply = remark.is_informative and not (len(parts) > 1 or has_own_model or distress_in(words))
    if may_reply and _is_a_shrug(understood.meaning, words) and only_tells(words):
        return replace(understood, meaning=replace(remark, is_acknowledged=True), query=None)
    return replace(understood, remark=remark)


def _is_idle(meaning: Meaning) -> bool:
    is_small_talk = isinstance(meaning, meanings.Chat) and meaning.routed.feeling > UPSET
    return is_small_talk or isinstance(meaning, (meanings.Unintelligible, *_GUESSES))


def _is_a_shrug(meaning: Meaning, words: str) -> bool:
    if isinstance(meaning, meanings.Unintelligible):
        return meaning.line in _PUZZLED
    if isinstance(meaning, meanings.Chat | meanings.AskTime):
        return is_a_record(words)
    return isinstance(meaning, _GUESSES)
