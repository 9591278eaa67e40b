"""A question as a statement with a gap in it, so that it can be laid over what was told."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from ..commands.words import PhraseSet, Word, Words, text_of, word_at, word_set
from .claims import IS, IS_NAMED, LONGEST_SUBJECT, TIME_KINDS, Claim, ValuePart, claim_of, parts_of
from .days import time_at
from .entities import Entity, entity_of
from .sentences import without_openers
from .tokens import keys_of, spaced, trimmed
from .vocabulary import AUXILIARIES, BE, DO, HAVE, PREPOSITIONS, TRADES, is_one_of, key_of, verb_of

LONGEST_QUESTION = 24  # words

# "Plans" is whatever falls on some day. "Who" asks who someone is, and "subject" who or what does something.
Wanted = Literal[
    "subject", "who", "owner", "value", "person", "place", "time", "clock", "number", "manner", "reason",
    "yes_no", "plans",
]  # fmt: skip

_LEADS = PhraseSet(
    """can/could/would/will you, please, tell me, remind me, do you know/remember/recall, do you happen to know,
    give me, do you have, have you got, i need, remind me of,
    any idea, i forget/wonder, i have forgotten, i forgot, i can not remember, i do not remember, i want/need to know,
    i would like to know, excuse me, again, remember, say, did i say/mention, did i tell you"""
)
_TAILS = PhraseSet(
    """again, now, then, exactly, please, do you know/remember, did i say, can you remember, remind me, at the
    moment, these days, right now, dear"""
)
_CLEFT = PhraseSet("is/was it that/who, is/was it i said, is/was it that i said")
_REPORTED = PhraseSet("did i say, did i tell you, did i say that")
_ASKING: dict[str, Wanted] = {
    "what time": "clock", "at what time": "clock", "what day": "time", "which day": "time", "what days": "time",
    "which days": "time", "what date": "time", "what month": "time", "what year": "time", "on what day": "time",
    "how often": "time", "when": "time", "where": "place", "whereabouts": "place",
    "from where": "place", "how old": "number",
    "how many": "number", "how much": "number", "why": "reason", "how": "manner", "who": "person", "whom": "person",
    "whose": "owner", "what": "value", "which": "value", "what kind of": "value", "what sort of": "value",
}  # fmt: skip
_ON_A_DAY = PhraseSet(
    """what is happening/on/planned, what is going on, what have i got, what have i got on/planned, what do i have,
    what do i have on/planned, what am i doing, do i have anything, do i have anything on/planned, have i got anything,
    have i got anything on/planned, is anything happening, is there anything on/happening, what are my plans,
    do i have any plans/appointments, have i got any plans/appointments, what appointments do i have,
    what appointments have i got"""
)
_LOST = PhraseSet("i can not find, i have lost/mislaid, i lost, i am looking for, have you seen")
_TAKEN_AS = {"eat": "food", "drink": "drink"}  # "what do I like to drink?"
_ANYONE = word_set("anyone anybody someone somebody")


class QuestionReading(NamedTuple):
    """One way to take a question. `kind` has the key of "pills" in "which pills do I take?"."""

    wanted: Wanted
    claim: Claim
    kind: str = ""


class FactQuestion(NamedTuple):
    """A question with its readings, the likeliest first. `keys` are those of all that it asks about."""

    readings: tuple[QuestionReading, ...]
    keys: frozenset[str]
    wanted: Wanted
    is_about_asker: bool
    text: str


def question_of(words: Words, asker: str = "") -> FactQuestion | None:
    """None for words that do not have the form of a question."""
    is_marked = words[-1:] == ["?"]
    words = without_openers(words).words
    is_one_clause = {",", "."}.isdisjoint(words)
    if lost := _LOST.length_at(words):
        words = [Word("where"), Word("is"), *words[lost:]]
    lead = _LEADS.skip([word for word in words if word != ","])
    words = _TAILS.trimmed_from([word for word in words if word not in ",?"][lead:])
    if cleft := _CLEFT.length_at(words, 1):  # "who was it that is coming?"
        words = [words[0], *words[1 + cleft :]]
    if not words or len(words) > LONGEST_QUESTION:
        return None
    length = next((length for length in (3, 2, 1) if spaced(words[:length]) in _ASKING), 0)
    wanted = _ASKING.get(spaced(words[:length]), "yes_no")
    rest = _REPORTED.removed_from(words[length:]) if length else words
    if wanted in ("time", "clock") and (day := time_at(rest, 0)) and word_at(rest, day.length) in AUXILIARIES:
        rest = [*rest[day.length :], *rest[: day.length]]  # "what time on Friday is she coming?"
    if plans := _plans(words, asker):
        readings = [plans]
    elif lead and words[0] in ("if", "whether"):
        readings = [QuestionReading("yes_no", claim) for claim in filter(None, [claim_of(words[1:], asker)])]
    elif lead and (thing := claim_of([*words, Word("is")], asker, len(words))) and len(thing.subject.path) > 1:
        wanted = "value"  # "tell me Anna's number"
        readings = [_reading(wanted, thing, "")]
    elif length or words[0] in AUXILIARIES:
        readings = list(_readings(wanted, rest, asker, asks_age=words[:2] == ["how", "old"]))
    elif is_marked and is_one_clause and (stated := claim_of(words, asker)) and stated.subject.is_name:
        readings = [QuestionReading("yes_no", stated)]  # "I like coffee?"
    else:
        return None
    readings += [other for reading in readings for other in _in_other_words(reading)]
    return FactQuestion(tuple(readings), keys_of(rest), wanted, bool({"i", "my", "me"} & set(rest)), text_of(words))


def lost_in(words: Words) -> Words:
    """What "I cannot find my keys" is about, or nothing."""
    length = _LOST.length_at(words)
    return _TAILS.trimmed_from(words[length:]) if length and words[0] == "i" else []


def _plans(words: Words, asker: str) -> QuestionReading | None:
    length = _ON_A_DAY.length_at(words)
    parts = parts_of(words, length, asker) if length else []
    is_timed = all(part.kind in TIME_KINDS for part in parts)
    if not length or not is_timed or not (parts or "appointments" in words):
        return None
    kind = "appointment" if "appointments" in words else ""
    return QuestionReading("plans", Claim(entity_of([Word("i")], asker), "", tuple(parts)), kind)


def _readings(wanted: Wanted, words: Words, asker: str, asks_age: bool) -> Iterator[QuestionReading]:
    if wanted == "yes_no" and word_at(words, 1) in _ANYONE:
        yield from _about_subject([words[0], *words[2:]], asker)
        return
    at = next((index for index, word in enumerate(words[:4]) if word in AUXILIARIES), None)
    if at is not None and (at == 0 or (wanted in ("value", "number", "owner") and _is_bare_noun(words[:at]))):
        kind = key_of(words[at - 1]) if at else "age" if asks_age else ""
        if wanted == "owner":
            yield from _about_owner(words[:at], words[at:], asker)
        for claim in _uninverted(words[at], words[at + 1 :], asker):
            yield _reading(wanted, claim, kind)
    elif claim := claim_of(words, asker):  # "do you know where Anna lives?"
        yield _reading(wanted, claim, "age" if asks_age else "")
    elif wanted in ("place", "time") and (claim := _with_verb_first(words, asker)):
        yield _reading(wanted, claim, "")
    elif words[:1] == ["my"] and not any(map(verb_of, words)) and len(words) <= 4:  # a learner's "what my number?"
        yield from (_reading(wanted, claim, "") for claim in _uninverted(Word("is"), words, asker))
    if wanted in ("person", "value"):
        yield from _about_subject(words, asker, kind="person" if wanted == "person" else "")


def _with_verb_first(words: Words, asker: str) -> Claim | None:
    """Of a learner's "where live my son?"."""
    if len(words) < 2 or not verb_of(words[0]):
        return None
    return claim_of([*words[1:], words[0]], asker, subject_end=len(words) - 1)


def _is_bare_noun(words: Words) -> bool:
    return len(keys_of(words)) == len(words)


def _reading(wanted: Wanted, claim: Claim, kind: str) -> QuestionReading:
    subject = claim.subject
    if claim.relation == IS and not claim.value and subject.path[-1:] == (("name",),) and len(subject.path) > 1:
        return QuestionReading("value", replace(claim, subject=subject.owner, relation=IS_NAMED))
    if wanted == "person" and claim.relation == IS and not claim.value:
        return QuestionReading("who", claim)
    return QuestionReading(wanted, claim, kind)


def _uninverted(auxiliary: Word, words: Words, asker: str) -> Iterator[Claim]:
    """The auxiliary is put back after each word in turn, since any may be the last of the subject."""
    negation = words[:1] if words[:1] == ["not"] else []
    words = words[len(negation) :]
    if words[-3:] == ["for", "a", "living"]:
        words = words[:-3]
    if words and words[-1] in PREPOSITIONS | {"of"}:
        words = words[:-1]
    for end in range(min(len(words), LONGEST_SUBJECT), 0, -1):
        rest = words[end:]
        if not rest and auxiliary not in BE | HAVE:
            continue
        if word_at(rest, 0) == "'s" or (auxiliary in DO and not verb_of(rest[0]) and rest[0] not in AUXILIARIES):
            is_sole_verb = end == 1 or len(rest) == 1 or rest[0] in ("not", "usually", "normally", "still")
            if not is_sole_verb or rest[0] == "'s":
                continue
        if claim := claim_of([*words[:end], auxiliary, *negation, *rest], asker, subject_end=end):
            yield claim


def _about_subject(words: Words, asker: str, kind: str = "") -> Iterator[QuestionReading]:
    claim = claim_of([Word("someone"), *trimmed(words)], asker, subject_end=1)
    if claim and claim.subject.keys == {"someone"} and (claim.relation != IS or claim.value):
        yield QuestionReading("subject", replace(claim, subject=Entity()), kind)


def _about_owner(thing: Words, words: Words, asker: str) -> Iterator[QuestionReading]:
    for reading in _about_subject(words, asker):
        yield QuestionReading("owner", replace(reading.claim, subject=entity_of(thing, asker)))


def _in_other_words(reading: QuestionReading) -> Iterator[QuestionReading]:
    """Questions whose answer may have been told with another verb."""
    wanted, claim, _ = reading
    subject = claim.subject
    owner = subject.owner
    objects = claim.parts("object")
    if claim.relation == IS and not claim.value and owner.path:
        asked_of_owner: dict[tuple[str, ...], tuple[Wanted, str, str]] = {
            ("address",): ("place", "live", ""),
            ("allergy",): ("value", "allergic", ""),
            ("age",): ("number", IS, "age"),
            ("job",): ("value", IS, "job"),
            ("birthday",): ("time", "born", ""),
            ("come",): ("time", "come", ""),
        }
        if other := asked_of_owner.get(subject.path[-1]):
            yield QuestionReading(other[0], replace(claim, subject=owner, relation=other[1]), other[2])
        if subject.head == "birthday":
            yield QuestionReading("time", replace(claim, subject=owner, relation="turn"))
    if claim.relation == IS and subject.is_named_person and reading.kind in ("animal", "pet", "relation"):
        yield QuestionReading("who", claim)
    if claim.relation == IS and reading.kind == "age":
        yield QuestionReading("number", replace(claim, relation="turn"), "age")
    if claim.relation == "have" and "allergy" in {reading.kind, *claim.keys}:
        yield QuestionReading("value", replace(claim, relation="allergic", value=()))
    lent = objects[0].entity if wanted == "subject" and claim.relation == "have" and objects else None
    if lent := lent or (subject if wanted == "place" and claim.relation == IS and not claim.value else None):
        for verb in ("lend", "give"):
            yield QuestionReading("subject", Claim(Entity(), verb, (ValuePart("object", "it", lent, 0, 0),)))
        if wanted == "place":
            yield QuestionReading("subject", Claim(Entity(), "have", (ValuePart("object", "it", lent, 0, 0),)))
    if claim.relation == "like" and wanted == "value" and (taken := _TAKEN_AS.get(" ".join(claim.keys))):
        yield QuestionReading(wanted, replace(claim, value=()), taken)
    if claim.relation == "like" and wanted == "manner":
        yield QuestionReading(wanted, replace(claim, relation="take"))
    if claim.relation == "live" and wanted == "place":
        yield QuestionReading("value", replace(claim, subject=subject.owning("address"), relation=IS))
    if claim.relation == "do" and wanted == "value" and claim.tense != "coming" and not claim.value:
        yield QuestionReading("value", replace(claim, relation=IS), "job")
        yield QuestionReading("manner", replace(claim, relation="work"))
    if wanted in ("time", "clock") and claim.relation == IS and is_one_of(subject.head, TRADES):
        appointment = subject._replace(path=(*subject.path[:-1], (*subject.path[-1], "appointment")))
        yield QuestionReading(wanted, replace(claim, subject=appointment))
        yield QuestionReading(wanted, replace(claim, relation="come"))
    if wanted in ("time", "clock") and claim.relation == "have" and objects:
        keys = [key for group in objects[0].entity.path[objects[0].entity.is_mine :] for key in group]
        yield QuestionReading(wanted, Claim(subject.owning(*keys), IS, ()))
        yield QuestionReading(wanted, Claim(subject.owning(*keys, "appointment"), IS, ()))
    if claim.relation == "go" and "school" in {reading.kind, *claim.keys} and wanted in ("place", "value"):
        yield QuestionReading("place", replace(claim, value=()), "school")
