"""From what was said to simple sentences, each of which holds one fact and can stand alone."""

import re
from typing import NamedTuple

from ..commands.words import PhraseSet, Word, Words, text_of, word_at, word_set
from .claims import IS_NAMED, claim_of, end_of_subject
from .days import time_at
from .entities import is_surely_name, may_be_name
from .tokens import capitalised, trimmed, words_of
from .vocabulary import (
    ADVERBS,
    AUXILIARIES,
    BE,
    DETERMINERS,
    EVENTS,
    JOINERS,
    PETS,
    PREPOSITIONS,
    RELATIVES,
    SMALL_WORDS,
    TITLES,
    WORDLIKE_NAMES,
    is_first_name,
    is_number,
    is_one_of,
    is_role,
    singular,
    third_person,
    verb_of,
)

LONGEST_DIVIDED = 70  # words
LONGEST_ASIDE = 6
LONGEST_SLIP = 3

_CORRECTS = PhraseSet(
    """no, nope, actually, sorry, oops, wait, correction, i mean/meant, make that/it, my mistake, i was wrong, hang on,
    that is wrong, that is not right, i got that/it wrong, scratch that, change of plan/plans, in fact,
    rather, nah, jk, tell a lie, i tell a lie, silly me, my bad, whoops, i made/make a mistake, i make mistake,
    i have changed my mind, i changed my mind, that should be, it should be, i should have said,
    just/only kidding, just/only joking"""
)
_AFTERTHOUGHTS = PhraseSet("i mean/meant, i should say, sorry, rather")
_OPENS = PhraseSet(
    """oh, ah, well, so, and, also, but, ok, okay, right, yes, yeah, hi, hello, hey, robot, please, now, anyway, listen,
    by the way, btw, fyi, just so you know, so you know, for your information, for future reference, you know,
    you should know, you should know that, guess what, good morning/afternoon/evening, one more thing, another thing,
    before i forget, just to let you know, i should tell you, i should tell you that, did i tell you,
    did i tell you that, do not tell anyone/anybody, between you and me, believe it or not, good news,
    update, omg, ugh, lol, yo, hello/hi dear"""
)
# Asides that may end a statement. The first kind needs a comma before it, since its words may belong to the fact.
_SET_OFF_ASIDES = PhraseSet(
    """thank you, ok, okay, dear, sorry, apparently, love, mate, you see, mind you,
    right, yeah, pet,
    darling, dearie, my dear/love, man, bless, mind, of course, as usual, as always, i hope you know, though,
    remember, silly me, at last, honestly, lovely, worse luck, alright, all right, cheers, ta, then, for once, again"""
)
_ASIDES = PhraseSet(
    """please, instead, actually, yeah, shh, shhh, i miss her/him/them, i still/do miss her/him/them,
    btw, thanks, ugh, lol, lmao, haha, omg, tbh, yay, argh, unfortunately, sadly, fyi, by the way,
    just so you know, so you know, for your information, for future reference, in case i forget, in case you wondered,
    in case anyone asks, if anyone asks, in case you need it, in case you were wondering, for the record,
    do not tell anyone/anybody/him/her/them/mum/dad, do not tell a soul, keep it/that/this secret/quiet/safe,
    keep it/that/this a secret, keep it/that/this to yourself, it/that is a secret/surprise, between you and me,
    poor thing/love/dear/soul/man/woman/lamb/girl/boy, the poor thing/love/dear, poor old thing/soul,
    bless her/him/them,
    bless her/his heart, can/would you believe it/that, would you believe, believe it or not, i can not believe it,
    is not that nice/lovely/wonderful/great/exciting/good, how time flies, time flies, thank goodness/god/heavens,
    touch wood, fingers crossed, i can not wait, can not wait, i am afraid, i told you, like/as i said, got it/that,
    do not forget, so do not forget, which is nice/lovely/good/great/annoying, you will be pleased/glad to hear/know,
    do not let me forget, you know, do you hear,
    if you must know, i am so excited/pleased, god rest her/his soul, never have, always have"""
)
_BEFORE_NO_ASIDE = word_set("i you not if what all anything everything who where when how that")
_VERDICTS = word_set(
    "lovely nice lucky poor fun exciting wonderful silly typical shame pity cheeky annoying nuisance marvellous bless"
)
_NO_CORRECTIONS = (["no", "one"], ["wait", "outside"], ["wait", "in"], ["wait", "by"], ["wait", "upstairs"])
_REPORTS = word_set("say tell think know hope wish wonder hear remember forget mean")


class Opened(NamedTuple):
    """Words without what led up to them, and whether that showed them to be a correction."""

    words: Words
    corrects: bool


def without_openers(words: Words) -> Opened:
    corrects = words[-1:] in (["instead"], ["actually"])
    if (value := trimmed(_AFTERTHOUGHTS.trimmed_from(words))) != trimmed(words) and 0 < len(value) <= LONGEST_SLIP:
        is_a_value = {"i", "so", "very", "oh", "what"}.isdisjoint(value)
        words, corrects = (value, True) if is_a_value else (words, corrects)  # "83, I mean"
    while words := trimmed(words):
        if length := _CORRECTS.length_at(words) if words[:2] not in _NO_CORRECTIONS else 0:
            corrects = True
        elif words[0] in ("morning", "afternoon", "evening") and word_at(words, 1) in (",", ".", "!", "i", "dear"):
            length = 1
        elif not (length := _OPENS.length_at(words)):
            break
        words = words[length:]
    return Opened(_without_doubled_subject(without_asides(words)), corrects)


def without_asides(words: Words) -> Words:
    """Without such endings as "poor thing" and "don't tell anyone"."""
    for start in range(max(1, len(words) - LONGEST_ASIDE), len(words)):
        before = words[start - 1]
        is_set_off = before in ",.;!-" or before.isdigit()
        stands_apart = is_set_off or before not in AUXILIARIES | DETERMINERS | PREPOSITIONS | _BEFORE_NO_ASIDE
        if (words[start:] in _ASIDES and stands_apart) or (is_set_off and _is_a_comment(words[start:])):
            return without_asides(trimmed(words[: start - (before in ("but", "and", "so"))])) or words
    return words


def _is_a_comment(words: Words) -> bool:
    """As "lovely woman" and "should be fun" are, after a comma."""
    has_a_value = any(is_number(word) or time_at(words, index) for index, word in enumerate(words))
    is_a_verdict = not _VERDICTS.isdisjoint(words) and (PREPOSITIONS | {"you", "my", ","}).isdisjoint(words)
    return words in _SET_OFF_ASIDES or (is_a_verdict and not has_a_value)


def _without_doubled_subject(words: Words) -> Words:
    """Of "my son he lives in Ely"."""
    is_doubled = word_at(words, 0) == "my" and is_role(word_at(words, 1)) and word_at(words, 2) in ("he", "she", "they")
    return [*words[:2], *words[3:]] if is_doubled and len(words) > 3 else words


def clauses_of(words: Words) -> list[Words]:
    """Split wherever a statement ends and another begins, with or without punctuation."""
    for index in range(2, len(words) - 1 if len(words) <= LONGEST_DIVIDED else 0):
        word = words[index]
        left = without_asides(trimmed(words[:index]))
        if word in ".!;?" and not words[index + 1].is_glued:
            return [left, *clauses_of(without_openers(words[index + 1 :]).words)]
        if not (word in (",", "and", "but") or word in ("he", "she", "they", "i", "it", "his")):
            continue
        right = without_openers(words[index:]).words
        end = end_of_subject(left)
        is_introduction = left[:1] == ["my"] and (found := _apposition_at(left, 0)) and found[3] >= len(left)
        if is_introduction and word_at(right, 0) in ("he", "she", "his", "her"):
            return [left, *clauses_of(right)]
        if end is None or left[-1] in JOINERS | PREPOSITIONS or verb_of(left[-1]) in _REPORTS:
            continue
        is_whole = claim_of(left) is not None or left[0] in ("that", "this")
        if is_whole and word in ("and", "but") and _begins_with_verb(right):
            return [left, *clauses_of(left[:end] + right)]
        if is_whole and claim_of(right) and (word != "it" or word_at(right, 1) in AUXILIARIES):
            return [left, *clauses_of(right)]
    return [trimmed(words)] if trimmed(words) else []


def simple_sentences(clause: Words) -> list[str]:
    """An apposition is a fact of its own: "my sister Anna is coming" says also who Anna is."""
    clause = _without_old_value(clause)
    if had := _had_and_named(clause):
        return had
    for start, word in enumerate(clause):
        if found := _apposition_at(clause, start) if word in ("my", "our") else None:
            role, name, begin, end = found
            called = " ".join(capitalised(part.written) for part in name)
            rest = [*clause[:begin], *words_of(called), *clause[end:]]
            naming = f"{called} is {text_of([Word(role[0]), *role[1:]])}"
            is_all = len(rest) <= len(name) + 2 and rest[0] in ("that", "this", "it", "he", "she")
            return [naming] if is_all or len(rest) == len(name) else [naming, *simple_sentences(rest)]
    return _one_for_each_subject(clause) or [text_of(_with_name_capitalised(clause))]


def with_occasion_first(clause: Words) -> Words:
    """Makes "my birthday is on Friday" of "it is my birthday on Friday", whose "it" stands for nothing."""
    start = next((index for index in range(4, len(clause)) if time_at(clause, index)), None)
    if clause[:2] != ["it", "is"] or start is None or clause[start - 1] not in EVENTS or "today" in clause:
        return clause
    return [*words_of(text_of(clause[2:start])), Word("is"), *clause[start:]]


def sentences_in(text: str) -> list[str]:
    return [sentence for clause in clauses_of(words_of(text)) for sentence in simple_sentences(clause)]


def _one_for_each_subject(words: Words) -> list[str]:
    """Of "Tom and Sue are coming", and of "my keys and wallet are in the car"."""
    end = end_of_subject(words) or 0
    joints = [index for index in range(1, end - 1) if words[index] == "and"]
    if len(joints) != 1 or not {"i", "me"}.isdisjoint(words[:end]) or not {"called", "married"}.isdisjoint(words):
        return []
    first, second = words[: joints[0]], words[joints[0] + 1 : end]
    if second[0] in ("his", "her"):
        second = [*first, Word("'s", is_glued=True), *second[1:]]
    elif first[0] in DETERMINERS and second[0] not in DETERMINERS and not is_surely_name(second):
        second = [first[0], *second]
    verb = words[end]
    sentences = []
    for subject in (first, second):
        is_plural = singular(subject[-1]) != subject[-1] and not is_surely_name(subject)
        agreed = verb.written if is_plural or verb in ADVERBS else third_person(verb)
        sentences.append(text_of([*words_of(text_of(subject)), Word(agreed), *words[end + 1 :]]))
    return sentences


def _begins_with_verb(words: Words) -> bool:
    first = word_at(words, 0)
    is_inflected = verb_of(first) not in (None, first) and not first.endswith("ing")
    return len(words) > 1 and (first in AUXILIARIES or (is_inflected and words[1] not in AUXILIARIES))


def denied_in(clause: Words) -> Words:
    """The "Saturday" of "on Sunday, not Saturday", or nothing."""
    rest = trimmed(clause[len(_without_old_value(clause)) :])
    return rest[rest.index(Word("not")) + 1 :] if "not" in rest else []


def _without_old_value(words: Words) -> Words:
    """Of "on Sunday, not Saturday"."""
    for index in range(3, len(words) - 1):
        is_contrast = words[index] == "not" and words[index - 1] not in AUXILIARIES | {"but"}
        if is_contrast and len(words) - index <= 5 and (before := claim_of(trimmed(words[:index]))) and before.value:
            return trimmed(words[: index - (words[index - 1] == "and")])
    return words


def _had_and_named(words: Words) -> list[str] | None:
    """Of "I have a dog called Rex"."""
    pattern = r"(I|we) have (?:got )?an? ((?:[\w-]+ ){0,2}[\w-]+),? (?:called|named) ([^\W\d][\w' -]{0,40})"
    if match := re.fullmatch(pattern, text_of(words), re.IGNORECASE):
        owner = "my" if match[1].lower() == "i" else "our"
        return [f"{owner} {match[2]} is called {match[3].title()}"]
    return None


def _apposition_at(words: Words, start: int) -> tuple[Words, Words, int, int] | None:
    """The role that begins at `start`, the name beside it, and where the two begin and end."""
    heads = (index for index in range(start + 1, min(start + 4, len(words))) if is_role(words[index]))
    head = next(heads, None)
    if head is None or any(word in SMALL_WORDS for word in words[start + 1 : head]):
        return None
    role = words[start : head + 1]
    first = head + 1 + (word_at(words, head + 1) == ",")
    end = first
    while end < first + 3 and _continues_name(words, first, end):
        end += 1
    name = words[first:end]
    following = word_at(words, end)
    may_be_unlisted = len(name) == 1 and is_one_of(words[head], RELATIVES | PETS) and len(name[0]) > 2
    is_followed_well = following in AUXILIARIES | {"", ",", "'s"} or verb_of(following) is not None
    if is_surely_name(name) or (may_be_unlisted and is_followed_well and name[0][-1] != "s"):
        return role, name, start, end + (following == "," and first > head + 1)
    before = trimmed(words[:start])
    is_set_off = word_at(words, start - 1) == "," and word_at(words, head + 1) in ("", ",")
    if before and (is_set_off or (start == 1 and is_first_name(words[0]) and word_at(words, head + 1) in BE)):
        name = before[2:] if before[1:2] == ["is"] else before
        if is_surely_name(name):
            return role, name, len(before) - len(name), head + 1 + is_set_off
    return None


def _continues_name(words: Words, first: int, index: int) -> bool:
    word = word_at(words, index)
    if not word or time_at(words, index) or word in DETERMINERS:
        return False
    if index == first:
        return word in TITLES or may_be_name(word) or (word in WORDLIKE_NAMES and word_at(words, index + 1) == "is")
    return may_be_name(word) and (word.written[0].isupper() or words[index - 1] in TITLES)


def _with_name_capitalised(words: Words) -> Words:
    claim = claim_of(words)
    if claim is None or claim.relation != IS_NAMED:
        return words
    named = {index for part in claim.value for index in range(part.start, part.end)}
    return [
        Word(word, capitalised(word.written), word.is_glued) if index in named and word not in SMALL_WORDS else word
        for index, word in enumerate(words)
    ]
