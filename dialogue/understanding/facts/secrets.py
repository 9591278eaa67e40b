"""Wishes that something be kept secret, and the matters that are told only to someone who asks for them."""

import re
from typing import NamedTuple

from ..fixed_phrases import plain

_DO_NOT = r"(?:don'?t|do not|never|(?:you )?(?:mustn'?t|must not)|promise (?:me )?(?:not to|you won'?t))(?: ever| you)?"
_OUTSIDERS = (
    r"(?:(?:any|the|a) )?(?:visitor|stranger|caller|guest)s?|any(?:one|body) (?:who (?:calls|comes)|at the door)"
)
_WHO = (
    rf"(?!(?:me|us|lies|jokes?|stor\w+|it|that|this)\b)"
    rf"(?:{_OUTSIDERS}|a soul|any(?:one|body)(?: else)?|(?:(?:my|the|our) )?\w+(?: (?:or|and) \w+)?)"
)
_IT = r"(?:it|that|this)"
_ABOUT = r"(?: (?:anything|a word|a thing))?(?: (?:about|of) (?P<topic>[^,.;!?]+))?"
_WISHES = (
    rf"{_DO_NOT} (?:tell {_WHO}|let {_WHO} (?:know|find out)|let on(?: to {_WHO})?)"
    rf"(?:{_ABOUT}|(?: that)? (?P<told>(?:that|i|i'\w+|we|we'\w+|my|our|the|where|what)\b[^.;!?]+))",
    rf"{_DO_NOT} (?:say|breathe) (?:anything|a word|a thing)(?: to {_WHO})?{_ABOUT}(?: to {_WHO})?",
    rf"{_DO_NOT} (?:mention|repeat|reveal) (?P<topic>[^,.;!?]+?) to {_WHO}",
    rf"{_DO_NOT} (?:spoil the surprise|give the game away|share {_IT}(?: with {_WHO})?)",
    rf"(?:tell {_WHO} nothing|tell (?:nobody|no one)|say nothing(?: to {_WHO})?|not a word(?: to {_WHO})?){_ABOUT}",
    rf"keep {_IT} (?:(?:a )?secret|quiet|private|to yourself|under your hat|between (?:us|ourselves|you and me))"
    rf"(?: from {_WHO})?|keep {_IT} from {_WHO}|keep quiet about (?P<topic>[^,.;!?]+)",
    rf"(?:{_IT}(?:'?s| is| stays) )?(?:just |strictly )?(?:between (?:us|ourselves|you and me)|in confidence)",
    rf"(?!(?:i|we|you)\b){_WHO} (?:mustn'?t|must not|is not to|isn'?t to) (?:know|find out){_ABOUT}",
)
_HINTS = (  # these may be no more than an answer, unless they come with a statement
    rf"{_IT}(?:'?s| is)(?: meant to be| going to be)? (?:a |our )?(?:little |big )?(?:secret|surprise)(?: for \w+)?",
    rf"(?<=but )(?!(?:i|we|you)\b){_WHO} (?:doesn'?t|don'?t|does not|do not) know",
    r"(?<=but )(?:nobody|no one)(?: else)? knows",
)
_OF_A_CREDENTIAL = rf"{_DO_NOT} give {_IT} (?:out|to {_WHO})"
_LINKS = r"(?:(?:oh|and|but|so|please|just|now|shh+|(?:can|could|will) you|whatever you do),? )*"
_ENDING = r"(?:,? (?:please|yet|though|mind|ok|okay|will you|either))*(?:\s*[,.;:!?]+\s*|\s*$)"
_SURPRISE = re.compile(r"\b(?:surprise (?:\w+ )?(?:party|present|gift|trip|visit|dinner)|as a surprise|secretly)\b")
_PASSES_ON = re.compile(r"(?i)\b(?:(?:tell|ask|remind) (?!me\b)|say\b|let \w+ know|message\b)|\"")
_GOVERNS = re.compile(r"(?i)\b(?:i|we|they|you|he|she|to|if|why|said|says|is|was|are|it|that|think|would|will)\W*$")

_CREDENTIAL = re.compile(r"\b(?:pass(?:word|code|phrase)s?|(?<!post )(?<!dress )codes?|pins?|combination)\b")
_MONEY = re.compile(r"[£$€]|\b(?:quid|pounds|dollars|euros|cash|money|owes?|owed|debts?|overdraft|savings|loan)\b")
_ASKS_OF_MONEY = re.compile(r"\b(?:how much|costs?|pay|paid|price|charged?|spen[dt]|bill|borrow\w*|len[dt]|weigh\w*)\b")


class Confidence(NamedTuple):
    """Words that ask for secrecy.

    Attributes:
        rest: All else that they say, which may be nothing.
        topic: What is to be kept secret, if the wish itself names it.
        is_from_visitors: Whether only visitors are not to be told.
        is_a_hint: Whether the wish is only implied, as by "it's a surprise".
    """

    rest: str
    topic: str = ""
    is_from_visitors: bool = False
    is_a_hint: bool = False


def confidence_in(text: str) -> Confidence | None:
    """None if the words ask for no secrecy, or do so only within a message for someone else."""
    text = text.replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")
    wishes = (*_WISHES, *_HINTS, *([_OF_A_CREDENTIAL] if has_credential(text) else []))
    for wish in wishes:
        found = re.search(rf"(?i)\b{_LINKS}(?:{wish}){_ENDING}", text)
        if found and _stands_apart(text[: found.start()], found[0]):
            return _without(found, text, is_a_hint=wish in _HINTS)
    is_a_surprise = _SURPRISE.search(plain(text)) and "?" not in text and not _PASSES_ON.search(text)
    return Confidence(text, is_a_hint=True) if is_a_surprise else None


def has_credential(text: str) -> bool:
    """Whether it speaks of a password, a code or a PIN."""
    return _CREDENTIAL.search(plain(text)) is not None


def has_money(text: str) -> bool:
    return _MONEY.search(text.casefold()) is not None


def asks_of_money(question: str) -> bool:
    return has_money(question) or _ASKS_OF_MONEY.search(plain(question)) is not None


def _stands_apart(before: str, wish: str) -> bool:
    """With no comma before it, only a plain "don't" or "keep" begins a clause of its own."""
    if _PASSES_ON.search(re.split(r"[.!?] ", before)[-1]):
        return False
    if not before.strip() or before.rstrip()[-1] in ",.;:!?-" or re.match(r"(?i)(?:but|so) ", wish):
        return True
    begins_a_clause = re.match(rf"(?i){_LINKS}(?:don'?t|do not|keep|it'?s)\b", wish)
    return bool(begins_a_clause) and not _GOVERNS.search(before)


def _without(wish: re.Match[str], text: str, is_a_hint: bool) -> Confidence:
    groups = wish.groupdict()
    told = re.sub(r"(?i)^that\b ?", "", groups.get("told") or "")
    topic = groups.get("topic") or ""
    if re.match(r"(?i)(?:where|what|the|my|our)\b(?!.*\b(?:is|are|was|has|have)\b.)|where|what", told):
        told, topic = "", told
    parts = (part.strip(" ,;:-") for part in (text[: wish.start()], told, text[wish.end() :]))
    rest = " ".join(part if part[-1] in ".!?" else f"{part}." for part in parts if plain(part))
    is_from_visitors = re.search(rf"(?i)\b(?:{_OUTSIDERS})\b", wish[0].replace(topic or told or "\n", "")) is not None
    topic = "" if re.fullmatch(rf"(?i){_IT}(?: yet| please)?", topic) else topic
    if rest != text and (further := confidence_in(rest)):  # "it's a surprise, so don't let on"
        is_from_visitors &= further.is_from_visitors
        return Confidence(further.rest, topic or further.topic, is_from_visitors, is_a_hint and further.is_a_hint)
    return Confidence(rest, topic, is_from_visitors, is_a_hint)
