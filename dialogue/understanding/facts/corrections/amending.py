"""A correction that gives only the new value, as in "no, Sunday", fitted into the fact that it corrects."""

import re

from ...commands.lexicon import COLOURS, FOOD
from ...commands.words import Words, text_of, word_at
from ..claims import IS_NAMED, TIME_KINDS, Claim, ValuePart, claim_in, claim_of, parts_of
from ..days import MONTHS, in_digits
from ..entities import is_surely_name
from ..sentences import without_openers
from ..tokens import keys_of, trimmed, words_of
from ..vocabulary import AUXILIARIES, DETERMINERS, FLOWERS, PREPOSITIONS, PRONOUNS, is_number, is_one_of

LONGEST_VALUE = 8  # words


def is_a_value(words: Words) -> bool:
    """Whether the words are nothing but times, places, a number, a name or one definite thing."""
    if not 0 < len(words) <= LONGEST_VALUE or any(word in AUXILIARIES | PRONOUNS - DETERMINERS for word in words):
        return False
    parts = parts_of(words, 0, "")
    if words[-1] in MONTHS and len(words) == 1:
        return True
    if not parts or claim_of(words) or parts[0].start > 0 or parts[-1].end < len(words):
        return False
    is_named = words[0] in ("the", "my") or is_surely_name(words) or is_one_of(words[-1], COLOURS | FLOWERS | FOOD)
    return all(part.kind in (*TIME_KINDS, "place") or part.has_number or is_named for part in parts)


def has_value(sentence: str, value: str) -> bool:
    return _span_of(_bare(words_of(value)), words_of(sentence)) is not None


def amended(sentence: str, value: str, old: str = "") -> str | None:
    """None if the fact has no value of that kind. `old` is the value that is taken back, if that was said."""
    words = words_of(sentence)
    new_words = words_of(value)
    new = _bare(new_words)
    if not old and len(new) == 1:
        old = next((word for word in words if _part_of_date(word) == _part_of_date(new[0]) != ""), "")
    span = _span_of(_bare(words_of(old)), words)
    is_word_for_word = len(new) == 1 and (bool(_part_of_date(new[0])) or not is_a_value(new_words))
    by_parts = None if span and is_word_for_word else _with_parts_replaced(sentence, new_words)
    if span is None or (by_parts and not has_value(by_parts, old)):
        return by_parts
    return text_of([*words[: span.start], *words_of(text_of(new)), *words[span.stop :]])


def _bare(words: Words) -> Words:
    while len(words) > 1 and words[0] in PREPOSITIONS | {"the"}:
        words = words[1:]
    return words


def _span_of(phrase: Words, words: Words) -> range | None:
    """Where a phrase is among some words, whether its numbers are in digits or not."""
    sought, among = ([in_digits(word) for word in some] for some in (phrase, words))
    starts = [start for start in range(len(among)) if sought and among[start : start + len(sought)] == sought]
    return range(starts[-1], starts[-1] + len(sought)) if starts else None


def _part_of_date(word: str) -> str:
    return "month" if word in MONTHS else "day" if re.fullmatch(r"\d+(?:st|nd|rd|th)", word) else ""


def _with_parts_replaced(sentence: str, new_words: Words) -> str | None:
    for new in parts_of(new_words, 0, ""):
        words = words_of(sentence)
        phrase = new_words[new.start : new.end]
        claim = claim_in(sentence)
        if claim is None:
            return None
        if old := _counterpart(claim, new, phrase):
            replaced = words[old.start : old.end]
            words[old.start : old.end] = words_of(_in_place_of(replaced, phrase, old, new))
        elif new.kind in TIME_KINDS and claim.parts(*TIME_KINDS):
            words += words_of(text_of(phrase))
        else:
            return None
        sentence = text_of(words)
    return sentence


def with_slip_mended(words: Words) -> Words:
    """Makes "Ruth is coming on Friday" of "Ruth is coming on Monday, no, sorry, Friday"."""
    for index in range(3, len(words) - 1):
        if words[index] in ("no", "sorry", "actually") or words[index : index + 2] == ["i", "mean"]:
            value = without_openers(words[index:]).words
            is_a_slip = is_a_value(value) and words[index - 1] not in AUXILIARIES | PREPOSITIONS | {"and"}
            if is_a_slip and (mended := amended(text_of(trimmed(words[:index])), text_of(value))):
                return words_of(mended)
    return words


def with_times_of(former: str, sentence: str) -> str:
    """A new day leaves the hour as it was, and a new hour the day."""
    old, new = claim_in(former), claim_in(sentence)
    if old is None or new is None or new.is_negated or old.is_negated or not new.parts(*TIME_KINDS):
        return sentence
    for kinds in (("day", "habit", "span"), ("clock", "part")):
        for part in old.parts(*kinds) if not new.parts(*kinds) else ():
            phrase = text_of(words_of(former)[part.start : part.end])
            sentence += f" {phrase.removeprefix('to ')}"
    return sentence


def without_object(sentence: str, denied: frozenset[str]) -> str | None:
    """Makes "I like tea" of "I like tea and figs". None if nothing would be left of its value."""
    claim = claim_in(sentence)
    words = words_of(sentence)
    listed = [part for part in claim.value if part.kind == "object"] if claim else []
    phrases = [words[part.start + (words[part.start] in PREPOSITIONS) : part.end] for part in listed]
    left = [text_of(phrase) for phrase in phrases if not denied <= keys_of(phrase)]
    if not 0 < len(left) < len(listed):
        return None
    start = listed[0].end - len(phrases[0])
    return text_of([*words[:start], *words_of(" and ".join(left)), *words[listed[-1].end :]])


def _counterpart(claim: Claim, new: ValuePart, phrase: Words) -> ValuePart | None:
    if new.kind in TIME_KINDS:
        fitting = claim.parts(new.kind) or (claim.parts("day", "span", "habit") if new.kind != "clock" else [])
    elif new.kind != "object":
        fitting = claim.parts(new.kind)
    elif all(map(is_number, phrase)):
        fitting = [part for part in claim.parts("object") if part.has_number] or claim.parts("clock")
    elif claim.relation == IS_NAMED:
        fitting = claim.parts("object") if phrase[0] not in DETERMINERS else []
    else:
        places = claim.parts("place") if phrase[0] in DETERMINERS or is_surely_name(phrase) else []
        fitting = places or [part for part in claim.parts("object") if part.has_number == new.has_number]
        fitting = fitting or [part for part in claim.parts("place") if part.has_number and phrase[0] in part.said]
    return fitting[0] if fitting else None


def _in_place_of(replaced: Words, phrase: Words, old: ValuePart, new: ValuePart) -> str:
    """It keeps the old preposition, and the first digits of a number whose last group is corrected."""
    text = text_of(phrase)
    if new.kind == "object" and len(phrase) == 1 and phrase[0].isdigit():
        if old.kind == "clock":
            hour = next((index for index, word in enumerate(replaced) if is_number(word)), 0)
            half = replaced[hour].lstrip("0123456789:.") if replaced[hour][0].isdigit() else ""
            return " ".join(filter(None, [text_of(replaced[:hour]), text + half, text_of(replaced[hour + 1 :])]))
        if len(replaced) > 1 and all(word.isdigit() for word in replaced) and len(replaced[-1]) == len(phrase[0]):
            return f"{text_of(replaced[:-1])} {text}"
    half = re.search(r"[ap]\.?m$", old.said)
    if half and old.kind == new.kind == "clock" and is_number(phrase[-1]) and not re.search(r"[ap]\.?m$", new.said):
        hours = [int(hour) % 12 for said in (old.said, new.said) for hour in re.findall(r"\d+", said)[:1]]
        text += f" {half[0]}" if len(hours) == 2 and abs(hours[0] - hours[1]) <= 3 else ""
    is_bare = phrase[0].startswith(("to", "yester", "next", "this", "every")) and new.kind in TIME_KINDS
    if old.kind == "habit" and new.kind == "day" and replaced[0] in ("every", "each"):
        return f"every {text.removeprefix('on ')}"
    if phrase[0] in ("to", "into") and replaced[0] != "to":  # "it has moved to Monday"
        return _in_place_of(replaced, phrase[1:], old, new) if new.kind != "place" else f"in {text_of(phrase[1:])}"
    if phrase[0] in PREPOSITIONS or is_bare:
        return text
    usual = {"day": "on", "clock": "at", "habit": "on"}.get(new.kind)
    preposition = usual or (replaced[0] if word_at(replaced, 0) in PREPOSITIONS else "")
    return f"{preposition} {text}".strip()
