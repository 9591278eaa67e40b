"""A correction, as the new value, the old one, and whom or what it is about."""

import re

from ...commands.words import PhraseSet, Word, Words, text_of, word_at
from ..claims import TIME_KINDS, claim_of, parts_of
from ..days import MONTHS, time_at
from ..entities import is_surely_name
from ..meanings import AmendFact
from ..sentences import without_openers
from ..tokens import spaced, trimmed, words_of
from ..vocabulary import (
    AUXILIARIES,
    PREPOSITIONS,
    PRONOUNS,
    RELATIVES,
    SMALL_WORDS,
    WORDLIKE_NAMES,
    is_first_name,
    is_number,
    is_past,
    verb_of,
)
from .amending import LONGEST_VALUE, is_a_value

LONGEST_CORRECTION = 30  # words

_FEW = r"\S+(?: \S+){0,5}?"
_IT_IS = r"(?:(?:it|that|they|he|she) )?(?:is|are|was|were|will be)"
_REPORT = re.compile(
    rf"(?P<source>{_FEW}) (?:has |have )?(?:just )?(?:rang|rung|phoned|called|texted|messaged|emailed|wrote|says|said)"
    r"(?: me| up| back| earlier| just now| this morning)*(?: to say| and said| and says| and)?(?: that)?(?: [,.;:-])? "
    r"(?=(?:it|he|she|they|the|my)\b)"
)
_MOVED = (
    r"(?:changed|moved|rescheduled|rearranged|switched|postponed|shifted|pushed|swapped"
    r"|(?:put|brought)(?= (?:\S+ ){0,3}(?:back|forward|off) ))"
)
_ONWARDS = r"(?: (?:back|forward|off))?"
_FROM_TO = rf"(?: from (?P<old>{_FEW}))? (?:to|till|until) (?P<new>.+)"
_CHANGES = tuple(
    re.compile(pattern)
    for pattern in (
        rf"(?P<about>{_FEW})(?: (?:has|have|is|was|got|been|being|now|just))* {_MOVED}{_ONWARDS}"
        rf"(?:{_FROM_TO})",
        rf"(?P<about>{_FEW})(?: (?:has|have|is|was|been))* {_MOVED}(?: [,.;:-]| and)? {_IT_IS} (?P<new>.+)",
        rf"(?P<source>{_FEW})(?: (?:has|have|is|had to|just|now))* (?:{_MOVED}|change|move) (?P<about>{_FEW}){_ONWARDS}"
        rf"{_FROM_TO}",
        rf"(?P<source>{_FEW})(?: (?:has|have|had to|just|now))* (?:{_MOVED}|change|move) (?P<about>{_FEW}){_ONWARDS}"
        rf"(?: [,.;:-]| and| so)* {_IT_IS} (?P<new>.+)",
    )
)
_DENIALS = tuple(
    re.compile(pattern)
    for pattern in (
        rf"(?:(?P<about>{_FEW}) (?P<verb>is|are|was|were) )?(?:not|no longer) (?P<old>{_FEW})(?: any ?more| after all)?"
        rf"(?: (?:[,.;-] )?(?:but |{_IT_IS} |i meant? )| [,.;-] )(?P<new>.+)",
        r"not (?P<old>(?:on |in |at )?\S+) (?P<new>(?:on |in |at )?\S+)",
        rf"(?:(?P<about>{_FEW}) (?P<verb>is|are|was|were) )?(?P<new>.+?)(?: [,.;-])?(?: and)?"
        rf" (?:not|instead of|rather than) (?P<old>{_FEW})",
    )
)
_NEW, _OLD = (rf"(?P<{name}>(?:(?:my|our|the) )?\w+)" for name in ("new", "old"))
_OTHER_SUBJECTS = tuple(
    re.compile(pattern)
    for pattern in (
        rf"it (?:is|was) {_NEW} (?:who|that) (?P<rest>.+?)(?: ,)?(?: and)? not {_OLD}",
        rf"it (?:is|was) {_NEW}(?: ,)? not {_OLD}(?: ,)? (?:who|that) (?P<rest>.+)",
        rf"it (?:is|was) not {_OLD} (?:who|that) (?P<rest>.+?)(?: [,.;-])? (?:it is|it was|its|but) {_NEW}",
        rf"{_NEW} (?P<rest>.+?)(?: ,)? not {_OLD}",
    )
)
_RESTATED = re.compile(rf"(?P<about>{_FEW}) (?P<verb>is|are|was|were|will be) (?P<new>.+)")
_UNCHANGED = PhraseSet("same time/day/place, at the same time/place, on the same day")
_IDLE = ("now", "actually", "instead", "really")


def without_report(words: Words) -> tuple[str, Words]:
    """Who sent word, and what it was, of "Ruth rang to say she is coming"."""
    if (report := _REPORT.match(spaced(words))) is None or not AUXILIARIES.isdisjoint(report["source"].split()):
        return "", words
    return text_of(_group(report, "source", words)), without_openers(words[report[0].count(" ") :]).words


def with_subject_put_right(words: Words) -> tuple[str, str] | None:
    """The right sentence and the wrong one, of "it is Ruth who likes figs, not Sid"."""
    if len(words) > LONGEST_CORRECTION:
        return None
    for match in filter(None, (pattern.fullmatch(spaced(words)) for pattern in _OTHER_SUBJECTS)):
        new, old, rest = (_group(match, name, words) for name in ("new", "old", "rest"))
        if not (rest and _is_someone(new) and _is_someone(old)) or rest[0] == "'s":
            continue
        if (claim := claim_of(words_of(_sentence(new, rest)))) is None:
            continue
        if match.re is _OTHER_SUBJECTS[-1] and any(part.entity.is_person for part in claim.value):
            continue  # "Ruth likes Colin, not Sid"
        return _sentence(new, rest), _sentence(old, rest)
    return None


def _is_someone(words: Words) -> bool:
    if not words or words[0] in MONTHS or (words[0] in WORDLIKE_NAMES and words[0].written.islower()):
        return False
    is_a_relative = words[-1] in RELATIVES and words[:-1] in ([], ["my"], ["our"], ["the"])
    return words in (["me"], ["i"]) or is_a_relative or (is_first_name(words[0]) and is_surely_name(words))


def _sentence(subject: Words, rest: Words) -> str:
    verb = rest[0]
    if subject in (["me"], ["i"]):
        agreed = {"is": "am", "has": "have", "does": "do"}.get(verb) or (verb if is_past(verb) else verb_of(verb))
        return text_of([*words_of(f"I {agreed or verb}"), *rest[1:]])
    return text_of([*words_of(text_of(subject)), *rest])


def read_correction(words: Words, corrects: bool, follows_a_fact: bool) -> AmendFact | None:
    """`corrects` tells whether the words came after "no", "sorry" or the like."""
    if not 0 < len(words) <= LONGEST_CORRECTION:
        return None
    source, words = without_report(words)
    words = _UNCHANGED.trimmed_from(words)
    words = _with_subject_restored(trimmed(words))
    text = spaced(words)
    for match in filter(None, (pattern.fullmatch(text) for pattern in _CHANGES)):
        new = _value(match, words)
        if _is_a_time_or_number(new) and (found := _amendment(match, words, new, source)):
            return found
    for match in filter(None, (pattern.fullmatch(text) for pattern in _DENIALS)):
        new = _value(match, words)
        if _may_replace(match, words, new, follows_a_fact) and (found := _amendment(match, words, new, source)):
            return found
    if match := _RESTATED.fullmatch(text):
        new = _value(match, words)
        is_of_it = match["about"] in ("it", "that", "they") and follows_a_fact
        if is_of_it and corrects and is_a_value(new):
            return _amendment(match, words, new, source)
        if (
            _is_a_time_or_number(new)
            and (is_of_it or source)
            and (corrects or source or not set(_IDLE).isdisjoint(words))
        ):
            return _amendment(match, words, new, source)
    value = _without_idle_words(words)
    return AmendFact(text_of(value)) if corrects and follows_a_fact and is_a_value(value) else None


def _with_subject_restored(words: Words) -> Words:
    """Of a learner's "is 14 May, not 12"."""
    is_a_value = word_at(words, 1) == "not" or is_number(word_at(words, 1)) or time_at(words, 1) is not None
    return [Word("it"), *words] if words[:1] == ["is"] and is_a_value else words


def _amendment(match: re.Match[str], words: Words, new: Words, source: str) -> AmendFact | None:
    about = _group(match, "about", words)
    if len(about) > 1 and not (AUXILIARIES | {",", "not"}).isdisjoint(about):
        return None
    verb = _group(match, "verb", words)
    clause = text_of([*about, *verb, *words_of(text_of(new))] if verb else words)
    mover = _group(match, "source", words)
    return AmendFact(
        text_of(new),
        clause if about and about != ["that"] and (verb or about[0] not in PRONOUNS) else None,
        about="" if about in (["it"], ["that"], ["they"], ["them"], ["me"], ["us"]) else text_of(about),
        old=text_of(_group(match, "old", words)),
        source=source or ("" if mover in (["i"], ["we"], ["they"]) else text_of(mover)),
    )


def _may_replace(match: re.Match[str], words: Words, new: Words, follows_a_fact: bool) -> bool:
    """A sentence such as "Sid is allergic to milk, not eggs" is a fact of its own, and is left to be read as one."""
    old = _group(match, "old", words)
    if not new or len(new) > LONGEST_VALUE or not (AUXILIARIES | {",", "i", "you"}).isdisjoint([*new, *old]):
        return False
    if match.re is _DENIALS[1]:
        return follows_a_fact and _is_a_time_or_number(old) and _is_a_time_or_number(new)
    if match["about"] not in (None, "it", "that", "they"):
        return _is_a_time_or_number(new) or (match.re is _DENIALS[0] and is_a_value(new)) or "name" in words
    is_a_word = len(new) == len(old) == 1 and SMALL_WORDS.isdisjoint([*new, *old])
    return follows_a_fact and (is_a_value(new) or (is_a_word and words[0] != "not"))


def _is_a_time_or_number(words: Words) -> bool:
    bare = [word for word in words if word not in PREPOSITIONS | {"the"}]
    if bare and all(is_number(word) or word in MONTHS for word in bare):
        return True
    return is_a_value(words) and all(part.kind in TIME_KINDS for part in parts_of(words, 0, ""))


def _value(match: re.Match[str], words: Words) -> Words:
    return _without_idle_words(_group(match, "new", words))


def _without_idle_words(words: Words) -> Words:
    while word_at(words, 0) in _IDLE:
        words = words[1:]
    while word_at(words, len(words) - 1) in _IDLE:
        words = trimmed(words[:-1])
    return words


def _group(match: re.Match[str], name: str, words: Words) -> Words:
    """The words that a group has matched, as they were written."""
    if match.groupdict().get(name) is None:
        return []
    start = match.string.count(" ", 0, match.start(name))
    return trimmed(words[start : start + match[name].count(" ") + 1])
