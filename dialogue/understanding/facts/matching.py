"""Whether a fact answers a question, and whether a new fact takes the place of an old one."""

import re
from collections.abc import Callable, Sequence
from datetime import date
from typing import Literal, NamedTuple

from ..commands.lexicon import COLOURS, FOOD
from ..commands.words import word_set
from .claims import IS, IS_NAMED, TIME_KINDS, Claim, ValuePart, is_attribute
from .days import date_of, is_within, weekday_in, with_hours_in_digits
from .entities import Entity, is_meant, is_same
from .questions import QuestionReading
from .rewording import day_meant, is_weekly, is_yearly
from .tokens import keys_of, spaced, words_of
from .vocabulary import DIETS, DRINKS, FLOWERS, INSTRUMENTS, MEDICINES, PETS, SOLE_ROLES, SPORTS, TRADES, is_one_of

# A fact that "bears" on a question is worth saying, though it is neither a yes nor a no. One that is "partial" is
# said only if nothing better is known.
Verdict = Literal["answers", "yes", "no", "bears", "partial"]
Forms = Callable[[Entity], Sequence[Entity]]  # an entity, and the other ways in which it is known

_MEMBERS = {
    "colour": COLOURS, "food": FOOD, "drink": DRINKS, "fruit": FOOD, "flower": FLOWERS, "pill": MEDICINES,
    "job": TRADES, "pet": PETS, "diet": DIETS, "instrument": INSTRUMENTS, "sport": SPORTS,
}  # fmt: skip
_ADDS = word_set("also too another well")
_GROUP = re.compile(r"we |(?:\S+ ){1,2}and (?:i|me) |(?:i|me) and ")
_DAYTIMES = word_set("morning afternoon evening night breakfast lunch dinner bed bedtime")


class Told(NamedTuple):
    """A simple sentence, with what it claims if that could be made out, and the day on which it was told."""

    sentence: str
    claim: Claim | None
    day: date


def verdict_on(told: Told, reading: QuestionReading, forms: Forms, today: date) -> Verdict | None:
    """None unless the fact is about the very person or thing, in the same relation, with the kind of value wanted."""
    fact = told.claim
    wanted, asked, kind = reading
    if fact is None:
        return None
    if wanted == "plans":
        return "answers" if _is_plan(told, fact, reading, today) else None
    if wanted == "who":
        return _who(fact, forms(asked.subject), asked.subject)
    if fact.relation == IS_NAMED and asked.relation == "have" and (had := asked.parts("object")):
        is_had = is_meant(asked.subject.owning(*had[0].entity.path[-1]), fact.subject)
        return ("no" if fact.is_negated else "yes") if is_had and not had[0].has_number else None
    if not _has_subject(fact, reading, forms) or not _has_relation(fact, reading):
        return None
    matched = [_part_that_fits(part, told, fact, forms, today) for part in asked.value]
    if wanted == "yes_no":
        return _yes_or_no(fact, asked, matched)
    if None in matched:
        return None
    rest = [part for part in fact.value if part not in matched or part.kind in TIME_KINDS]
    if fact.is_negated != asked.is_negated:
        return "partial" if wanted in ("place", "time", "clock") and _has_kind(fact, rest or None, reading) else None
    if wanted in ("subject", "owner"):
        is_over = any((day_meant(fact, part, told.day) or today) < today for part in fact.value)
        is_stale = is_over and asked.tense != "past" and not asked.value
        return (
            None
            if is_stale or (kind == "person" and asked.parts("place") and not fact.subject.is_person)
            else "answers"
        )
    if _has_kind(fact, rest, reading):
        is_bygone = fact.tense == "past" and asked.tense != "past" and fact.relation in ("live", "work", "like", "come")
        return "partial" if is_bygone else "answers"
    if wanted == "value" and kind and kind not in _MEMBERS and fact.relation not in (IS, "have", "like"):
        return "partial" if any(part.kind not in TIME_KINDS for part in rest) else None  # "what car does Sid drive?"
    return "partial" if wanted == "clock" and fact.parts(*TIME_KINDS) else None


def replaces(new: Told, old: Told, forms: Forms, corrects: bool = False) -> bool:
    """A place, a number or a day has one value at a time. Likes add up, unless the new fact `corrects` this one."""
    fact = new.claim
    former = old.claim
    if fact is None or former is None:
        return new.sentence.casefold() == old.sentence.casefold()
    if fact.relation != former.relation:
        return False
    if fact.relation == IS_NAMED:
        return _renames(fact, former, corrects)
    if not any(is_same(form, former.subject) for form in forms(fact.subject)):
        return False
    if fact.is_negated != former.is_negated:
        denial, assertion = (fact, former) if fact.is_negated else (former, fact)
        is_listed = len(assertion.parts("object")) > max(1, len(denial.parts("object")))
        return _value_keys(denial) <= _value_keys(assertion) and not (is_listed and denial is fact)
    if _value_keys(fact) == _value_keys(former):
        return True
    if fact.is_negated or not _ADDS.isdisjoint(words_of(new.sentence)):
        return False
    return _fills_same_slot(fact, former, corrects)


def may_outdate(new: Told, old: Told) -> bool:
    """Whether a later sentence may be about the same thing and say otherwise, though it has not replaced it."""
    fact = new.claim
    former = old.claim
    if fact is None or former is None or former.relation == IS_NAMED or not may_be_one_matter(new, old):
        return False
    if former.subject.is_speaker and is_same(fact.subject, former.subject):
        return False
    if is_same(fact.subject, former.subject):  # "Ruth is coming at four" may be her visit on Friday, or another
        is_only_an_hour = [part.kind for part in fact.value] == ["clock"]
        return is_only_an_hour and bool(former.parts("clock")) and fact.tense == former.tense == "coming"
    if not _are_alike(fact.subject, former.subject):  # "we"
        return fact.is_negated != former.is_negated or _has_another_time(fact, former)
    says_otherwise = fact.is_negated != former.is_negated or _has_another_time(fact, former)
    return says_otherwise or _fills_same_slot(fact, former, corrects=False)


def may_be_one_matter(new: Told, old: Told) -> bool:
    """Whether two sentences may say the same of the same subject, as "the nurse" may be "the district nurse".

    "We" may be anyone, so such a sentence must also name the same place or thing.
    """
    fact = new.claim
    former = old.claim
    if fact is None or former is None or fact.relation != former.relation:
        return False
    if _are_alike(fact.subject, former.subject):
        return True
    is_of_a_group = [_is_of_a_group(one.sentence) for one in (new, old)]
    is_of_the_tellers = all(is_of_a_group) or (is_of_a_group[0] and former.subject.is_speaker)
    return is_of_the_tellers and bool(_things(fact)) and _has_no_other_things(fact, former)


def is_retimed(new: Told, old: Told) -> bool:
    """Whether a sentence may be an earlier one over again, but for its time."""
    if new.claim is None or old.claim is None or new.claim.is_negated or old.claim.is_negated:
        return False
    return may_be_one_matter(new, old) and _has_another_time(new.claim, old.claim)


def _are_alike(one: Entity, other: Entity) -> bool:
    return is_meant(one, other) or is_meant(other, one)


def _is_of_a_group(sentence: str) -> bool:
    return _GROUP.match(spaced(words_of(sentence))) is not None


def _things(claim: Claim) -> frozenset[str]:
    return frozenset(key for part in claim.parts("object", "place") for key in part.entity.keys)


def _has_no_other_things(fact: Claim, former: Claim) -> bool:
    return _things(fact) <= _things(former)


def _has_another_time(fact: Claim, former: Claim) -> bool:
    if (fact.tense == "past") != (former.tense == "past") or not _has_no_other_things(fact, former):
        return False
    pairs = ((new, old) for new in fact.parts(*TIME_KINDS) for old in former.parts(new.kind))
    return any(_time_keys(new) != _time_keys(old) for new, old in pairs)


def _value_keys(claim: Claim) -> frozenset[str]:
    return frozenset(key for part in claim.value for key in keys_of(words_of(part.said)))


def _fills_same_slot(fact: Claim, former: Claim, corrects: bool) -> bool:
    if not corrects and (fact.tense == "past") != (former.tense == "past"):
        return False
    kinds = {part.kind for part in fact.value}
    former_kinds = {part.kind for part in former.value}
    objects, former_objects = ([part.entity.keys for part in one.parts("object")] for one in (fact, former))
    if fact.relation in (IS, "live", "work", "born", "die"):
        if "object" in kinds & former_kinds:
            are_alike = any(
                _is_of_kind(fact, kind) and _is_of_kind(former, kind) for kind in ("number", "colour", "job", "diet")
            )
            return corrects or are_alike or is_attribute(fact.subject)
        if "place" in kinds & former_kinds and ("from" in fact.value[0].said) == ("from" in former.value[0].said):
            return not (former_kinds & set(TIME_KINDS)) or bool(kinds & set(TIME_KINDS)) or not _is_event(former)
    elif objects != former_objects or _companions(fact) != _companions(former):
        return corrects and bool(kinds & former_kinds)
    if not corrects and (daytimes := fact.keys & _DAYTIMES) and former.keys & _DAYTIMES - daytimes:
        return "habit" not in kinds | former_kinds and "day" in kinds  # the morning's pills, and the evening's
    days = {"day", "span"} | ({"habit"} if corrects or ("habit" in kinds) == ("habit" in former_kinds) else set())
    if kinds & days and former_kinds & days:
        return True
    is_its_hour = fact.relation == IS and "day" not in kinds
    return "clock" in kinds & former_kinds and (corrects or is_its_hour or "day" not in kinds ^ former_kinds)


def _is_event(claim: Claim) -> bool:
    return claim.subject.head in ("appointment", "party", "meeting", "wedding", "class", "lesson", "funeral")


def _companions(claim: Claim) -> list[frozenset[str]]:
    return [part.entity.keys for part in claim.parts("place", "other") if claim.relation != "come"]


def _renames(fact: Claim, former: Claim, corrects: bool) -> bool:
    is_same_name = [part.entity.keys for part in fact.value] == [part.entity.keys for part in former.value]
    if is_same(fact.subject, former.subject):
        is_sole = fact.subject.head in SOLE_ROLES or "best" in fact.subject.keys
        return is_same_name or (not fact.is_negated and (corrects or is_sole))
    return is_same_name and corrects


def _who(fact: Claim, forms: Sequence[Entity], asked: Entity) -> Verdict | None:
    if fact.relation == IS_NAMED:
        is_named = any(is_meant(Entity(asked.path, is_name=True), part.entity) for part in fact.value)
        return "answers" if (is_named and not asked.is_mine) or is_meant(asked, fact.subject) else None
    if not any(is_meant(form, fact.subject) for form in forms):
        return None
    if fact.relation == IS and "favourite" in asked.keys:
        return "answers"
    is_described = fact.relation == IS and any(part.entity.is_person for part in fact.parts("object"))
    return "answers" if is_described and asked.is_named_person else "partial" if asked.is_named_person else None


def _has_subject(fact: Claim, reading: QuestionReading, forms: Forms) -> bool:
    subject = reading.claim.subject
    if reading.wanted == "subject":
        return True
    if reading.wanted == "owner":
        return len(fact.subject.path) > 1 and is_meant(subject, Entity(fact.subject.path[-1:]))
    return any(is_meant(form, fact.subject) for form in forms(subject))


def _has_relation(fact: Claim, reading: QuestionReading) -> bool:
    asked = reading.claim
    if asked.relation == IS and reading.wanted == "place" and fact.subject.is_person:
        return fact.relation in (IS, "stay") or (fact.relation == "go" and fact.tense == "past")
    if asked.relation == "do" and reading.wanted == "value" and asked.parts(*TIME_KINDS):
        return True
    return fact.relation == asked.relation


def _part_that_fits(asked: ValuePart, told: Told, fact: Claim, forms: Forms, today: date) -> ValuePart | None:
    if asked.kind in TIME_KINDS:
        return next((part for part in fact.parts(*TIME_KINDS) if _is_then(asked, part, told, fact, today)), None)
    for part in fact.parts("object") if fact.relation == "like" else fact.parts("object", "place", "other"):
        if any(is_meant(form, part.entity) for form in forms(asked.entity)) and _is_placed_alike(asked, part):
            return part
        if asked.kind == part.kind == "object" and _is_among(asked, part, fact):
            return part
    is_idle = asked.said in ("to visit", "to see", "me", "us", "to stay", "here") and fact.relation == "come"
    return asked if is_idle else None


def _is_among(asked: ValuePart, part: ValuePart, fact: Claim) -> bool:
    """As "my tea" is in "my tea black", and "red" in "a red van". To like cheese on toast is not to like cheese."""
    is_loose = fact.relation == "take" or asked.entity.is_mine or (fact.relation == IS and not asked.has_number)
    return is_loose and len(asked.entity.path) == len(part.entity.path) and asked.entity.keys <= part.entity.keys


def _is_placed_alike(asked: ValuePart, part: ValuePart) -> bool:
    """Under the mat is not on the mat."""
    prepositions = {asked.said.split()[0], part.said.split()[0]}
    return asked.kind != "place" or len(prepositions) == 1 or prepositions <= {"in", "at", "inside", "to", "into"}


def _is_then(asked: ValuePart, part: ValuePart, told: Told, fact: Claim, today: date) -> bool:
    day = day_meant(fact, part, told.day)
    asked_day = date_of(asked.said, today, is_past=fact.tense == "past") if asked.kind == "day" else None
    weekday = weekday_in(asked.said)
    if asked_day and day:
        if is_yearly(fact):
            return (day.month, day.day) == (asked_day.month, asked_day.day)
        return day == asked_day or (day == today and weekday == today.weekday())
    if is_weekly(fact, part):
        weekday = asked_day.weekday() if asked_day else weekday
        return weekday is not None and any(weekday_in(word) == weekday for word in part.said.split())
    if asked.kind == "span" and day:
        return is_within(day, asked.said, today)
    if asked.kind == part.kind == "clock":
        return with_hours_in_digits(asked.said) == with_hours_in_digits(part.said) and _halves_agree(asked, part)
    is_same_today = told.day == today or asked.kind != "day"
    return is_same_today and _time_keys(asked) <= _time_keys(part)


def _halves_agree(one: ValuePart, other: ValuePart) -> bool:
    both = f"{one.said} {other.said}".replace(".", "")
    return not ("am" in both and "pm" in both) and ("half" in one.said) == ("half" in other.said)


def _time_keys(part: ValuePart) -> frozenset[str]:
    words = words_of(part.said)
    return keys_of(words) - {"every"} | {word for word in words if word in ("may", "last")}


def _yes_or_no(fact: Claim, asked: Claim, matched: Sequence[ValuePart | None]) -> Verdict | None:
    if (fact.tense == "past") != (asked.tense == "past") and fact.relation not in (IS, IS_NAMED):
        return None  # that I take pills does not say whether I took them
    if asked.relation == IS and not asked.value and not asked.is_negated:
        return None
    if not asked.value and asked.relation in ("have", "do"):
        return None
    if None not in matched:
        if asked.is_negated or (fact.is_negated and any(part not in matched for part in fact.value)):
            return "bears"
        pairs = zip(asked.value, filter(None, matched), strict=True)
        is_narrower = any(one.kind == "object" and one.entity.keys < part.entity.keys for one, part in pairs)
        if is_narrower and fact.relation in ("like", "allergic", "eat"):  # peanut oil is not every oil
            return "bears"
        return "no" if fact.is_negated else "yes"
    unmatched = [part for part, fitting in zip(asked.value, matched, strict=True) if fitting is None]
    if fact.is_negated:
        return "no" if not fact.value and not asked.is_negated else None
    if all(part.kind in TIME_KINDS for part in unmatched) and fact.parts(*TIME_KINDS):
        return "bears"
    if (
        all(part.kind == "place" for part in unmatched)
        and fact.parts("place")
        and fact.relation in (IS, "live", "work")
    ):
        return "bears"
    is_other_value = fact.relation == IS_NAMED or (fact.relation == IS and is_attribute(fact.subject))
    is_other_value |= fact.relation == IS and _is_of_kind(fact, "diet") and _is_of_kind(asked, "diet")
    return "bears" if is_other_value and fact.parts("object") else None


def _has_kind(fact: Claim, parts: Sequence[ValuePart] | None, reading: QuestionReading) -> bool:
    """With None for the parts, the fact has none, as in "Anna is not coming"."""
    if parts is None:
        return True
    wanted, _, kind = reading
    kinds = {part.kind for part in parts}
    if kind and wanted != "person" and kind != "age" and not _names_kind(fact, kind):
        return False
    match wanted:
        case "place":
            return "place" in kinds
        case "time":
            return not kinds.isdisjoint(TIME_KINDS)
        case "clock":
            return "clock" in kinds
        case "number":
            return any(part.has_number for part in parts if part.kind == "object" or kind != "age")
        case "person":
            return any(part.entity.is_person for part in parts)
        case "reason":
            return any(part.said.startswith(("because", "to ", "for ")) for part in parts if part.kind == "other")
        case "manner":
            objects = fact.parts("object") if len(fact.parts("object")) == 1 else []
            has_more = any(part.entity.keys - reading.claim.keys for part in objects + fact.parts("other", "place"))
            return fact.relation != IS and has_more
        case _:
            if fact.relation == IS:
                is_dated = fact.subject.head in ("birthday", "anniversary", "date", "day")
                is_a_value = bool(kind) or is_attribute(fact.subject) or _is_of_kind(fact, "number")
                return ("object" in kinds and is_a_value) or (is_dated and not kinds.isdisjoint(TIME_KINDS))
            return bool(kinds & {"object", "other"}) or (reading.claim.relation == "do" and bool(fact.value))


def _names_kind(fact: Claim, kind: str) -> bool:
    return kind in fact.keys or _is_of_kind(fact, kind)


def _is_of_kind(fact: Claim, kind: str) -> bool:
    if kind == "number":
        return any(part.has_number for part in fact.parts("object"))
    return any(is_one_of(key, _MEMBERS.get(kind, frozenset())) for key in fact.keys)


def _is_plan(told: Told, fact: Claim, reading: QuestionReading, today: date) -> bool:
    asked = reading.claim
    if fact.is_negated or fact.tense == "past" or (reading.kind and fact.subject.head != reading.kind):
        return False
    if reading.kind and fact.subject.is_name and fact.subject.path[0] != asked.subject.path[0]:
        return False
    if not asked.value:
        return all((day_meant(fact, part, told.day) or today) >= today for part in fact.value)
    times = fact.parts(*TIME_KINDS)
    return all(any(_is_then(part, time, told, fact, today) for time in times) for part in asked.value)
