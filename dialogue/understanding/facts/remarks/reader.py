"""Which statements are informative enough to keep word for word. Mere small talk is not."""

import re
from collections.abc import Sequence

from ...commands.words import Words, word_set
from ...fixed_phrases import corrects, plain
from ...sentences.clause_parts import ClausePart, joined, parts_of
from ..claims import claim_of
from ..days import time_at
from ..meanings import KeepRemark
from ..pronouns import open_pronoun
from ..secrets import confidence_in
from ..sentences import without_openers
from ..tokens import spaced, words_of
from ..vocabulary import AUXILIARIES, MEDICINES, SUBJECT_PRONOUNS, is_number, is_one_of, is_past, verb_of
from .doubts import may_tell_of_a_change, tells_of_a_change
from .terms import FIRST_PERSON, terms_in

LONGEST_REMARK = 300  # characters

_SMALL_TALK = word_set(
    """feel feeling felt think thought know knew hope suppose guess mean see say said tell told mind believe understand
    good bad nice lovely great fine ok okay alright well better worse best awful terrible horrible dreadful wonderful
    beautiful gorgeous brilliant funny silly boring interesting happy glad sad unhappy miserable lonely bored tired
    sleepy worn exhausted shattered hungry thirsty angry cross fed upset worried scared nervous sorry excited pleased
    weather sun sunny shining rain raining rainy cold hot warm chilly windy freezing day morning afternoon evening night
    bit little lot pretty thing things stuff way time life world one nothing something anything everything everyone
    nobody hello hi bye goodbye goodnight thanks thank dear yes yeah oh lol haha darling love like miss get getting go
    going gone come keep busy ready sure true enough long quiet kidding joking matter idea make makes old days
    shame pity gosh goodness honestly literally totally ugh omg lmao stupid rubbish annoying clever fun cool hate sucks
    fuss bother worry"""
)
_NOT_ASSERTED = word_set("if whether wish suppose pretend imagine")
_WISHES = word_set("want need would wonder wondering please what where when who how why which")
_PASSING = re.compile(
    r"i (?:am (?:just |only )?(?:off|(?!meeting|taking|having|getting|seeing|going|moving|staying|trying)\w+ing"
    r"|going (?:to the|for an?|to have an?|to bed|out|up))|can not (?:hear|see|open|reach|remember|find|wait|get)"
    r"|(?:want|fancy|spilt|spilled|dropped))\b|i .*\byou\b"
)
_VENTING = re.compile(
    r"(?!my )(?:\S+ ){1,4}(?:is|are) killing me\b|.*\b(?:driv\w+ me (?:mad|crazy|nuts|up the wall)|doing my head in"
    r"|on my nerves|sick (?:and tired )?of|can not be bothered)\b|(?:what an?|i do (?:love|like|enjoy|hate))\b"
    r"|(?:this|that|these) (?:\S+ )?(?:is|are|was) (?:so|such|too|really)\b"
)
_PRIVATE = re.compile(r"\b(?:secret|surprise|between (?:us|you and me|ourselves)|(?:don'?t|do not) tell|to yourself)\b")


def read_remark(text: str, taken: Sequence[str] = ()) -> KeepRemark | None:
    """The statements among some words, but for those within the `taken` texts, which have been understood."""
    if len(text) > LONGEST_REMARK:
        return None
    parts = parts_of(text)
    statements = [part for part in parts if _is_a_statement(part, is_alone=len(parts) == 1)]
    left = [part for part in statements if not any(plain(part.text) in plain(one) for one in taken)]
    if not left:
        return None
    words = words_of(joined(text, left))
    is_informative = any(_is_informative(part.text) for part in left)
    is_correction = corrects(text) or tells_of_a_change(words) or without_openers(words).corrects or words[0] == "not"
    has_a_value = any(is_number(word) or time_at(words, index) for index, word in enumerate(words))
    is_a_bare_reply = not without_openers(words).words and {"wrong", "not", "mistake"}.isdisjoint(words)  # "no"
    if is_a_bare_reply or not (is_informative or is_correction or has_a_value):
        return None
    needs_the_rest = open_pronoun(words) is not None
    return KeepRemark(
        joined(text, statements if needs_the_rest else left).rstrip(" .!,;"),
        is_informative=is_informative,
        is_correction=is_correction,
        is_private=bool(_PRIVATE.search(plain(text)) or confidence_in(text)),
    )


def only_tells(text: str) -> bool:
    """Whether the words are sentences that ask for nothing, not even by a hint such as "I need a taxi"."""
    words = words_of(text)
    has_verb = any(word in AUXILIARIES or verb_of(word) or word.endswith("ed") for word in words)
    return has_verb and _WISHES.isdisjoint(words) and all(part.is_remark for part in parts_of(text))


def is_a_record(text: str) -> bool:
    """Whether it has a figure, a time of day, a medicine or a change, and so was said to be noted."""
    words = words_of(text)
    has_clock = any((time := time_at(words, index)) and time.kind == "clock" for index in range(len(words)))
    has_figure = any(word[0].isdigit() or is_one_of(word, MEDICINES) for word in words)
    return has_clock or has_figure or tells_of_a_change(words)


def is_worth_reciting(text: str, is_topic_named: bool) -> bool:
    """In an account of what it knows. Unless its topic was asked for, it must tell of an event, a time or a figure."""
    if not any(_is_informative(part.text) for part in parts_of(text)):
        return False
    words = words_of(text)
    is_an_event = any(is_past(word) or time_at(words, index) for index, word in enumerate(words))
    return is_topic_named or is_an_event or is_a_record(text)


def says_has_died(text: str, someone: str) -> bool:
    pattern = rf"(?<!\w){re.escape(plain(someone))} (?:has |had )?(?:died|passed (?:away|on))\b"
    return re.search(pattern, plain(text)) is not None


def _is_a_statement(part: ClausePart, is_alone: bool) -> bool:
    words = without_openers(words_of(part.text)).words
    if not part.is_remark or not _NOT_ASSERTED.isdisjoint(words) or not (words or is_alone):
        return False
    return bool(words_of(part.text)) and {"you", "your"}.isdisjoint(words[:4])


def _is_informative(clause: str) -> bool:
    words = without_openers(words_of(clause)).words
    is_timed = any(time_at(words, index) for index in range(len(words)))
    if not is_timed and (_PASSING.match(spaced(words)) or _VENTING.match(spaced(words))):
        return False
    terms = terms_in(clause, "")
    content = [term for term in terms if term.word in words and term.word not in FIRST_PERSON | _SMALL_TALK]
    if not content or not _has_subject(words, any(term.is_person or term.is_definite for term in terms)):
        return False
    has_deed = any(verb_of(term.word) or term.word.endswith(("ed", "ing")) for term in content)
    is_someones = words[0] in ("i", "we", "he", "she") and not any(term.is_person for term in content)
    is_news = any(term.is_person or term.is_definite for term in content) and may_tell_of_a_change(words)
    is_news |= tells_of_a_change(words)
    return (
        len(content) > 1
        or is_timed
        or is_news
        or (is_someones and (has_deed or "had" in words))
        or is_number(content[0].word)
    )


def _has_subject(words: Words, names_one: bool) -> bool:
    is_a_deed = verb_of(words[0]) not in (None, words[0])  # "took my pills"
    may_have_a_verb = any(word in AUXILIARIES or verb_of(word) or word.endswith(("s", "ed")) for word in words[1:])
    is_a_reading = any(map(is_number, words))  # "Ben's pulse 72"
    if names_one and (may_have_a_verb or is_a_reading):
        return True
    return is_a_deed or not SUBJECT_PRONOUNS.isdisjoint(words) or claim_of(words) is not None
