"""Which plain statements are worth keeping. Passing chat, feelings and opinions are not."""

from itertools import pairwise, takewhile

from ..commands.lexicon import COLOURS, FOOD, kind_of
from ..commands.words import NounKind, Word, Words, word_set
from .claims import IS, IS_NAMED, TIME_KINDS, Claim, ValuePart, claim_of, end_of_subject, is_attribute
from .vocabulary import (
    ATTRIBUTES,
    AUXILIARIES,
    CONDITIONS,
    DETERMINERS,
    EVENTS,
    JOINERS,
    MEDICINES,
    PLACE_ADVERBS,
    PRONOUNS,
    TRADES,
    is_number,
    is_one_of,
    is_role,
    verb_of,
)

_NOT_TOLD_AS_FACT = word_set(
    """you your yours yourself if maybe perhaps might wish should would could must unless whether ? probably hopefully
    what why how reminder timer alarm"""
)
_OF_THE_MOMENT = word_set(
    """feel think hope wonder want need seem sound look know forget mean say tell miss wait try hurt hear ask lose fall
    remember suffer talk listen"""
)
_NO_SUBJECTS = word_set(
    """weather sun rain sky life today tomorrow tonight yesterday everything nothing something everyone everybody nobody
    someone somebody anything time world thing one day mind heart head pain ache
    problem trouble"""
)
_NO_PLACES = word_set(
    """mess pain trouble mood hurry rush mind way fire danger love tear state agony shock bit blink nerve edge fault
    order charge luck time phone diet moment end piece last least best worst general fact touch mend side weather"""
)
_NO_TASTES = word_set("idea sound way life alone lonely old everything everyone nothing anything body self")
_LASTING = word_set("live work born die marry allergic afraid study retire owe lend borrow belong support speak drive")
_STREETS = word_set("street road lane avenue drive square close")
_GRAVE = word_set("cancer dementia hospice funeral dead widow widowed widower")


def is_worth_keeping(words: Words) -> bool:
    claim = claim_of(words)
    if claim is None or (not claim.subject.path and words[0] not in ("there", "i", "we", "his", "her")):
        return False
    if not _NOT_TOLD_AS_FACT.isdisjoint(words) and not ("alarm" in words and claim.subject.head in ATTRIBUTES):
        return False
    if _runs_on(words, claim):
        return False
    subject = claim.subject
    is_a_day = subject.head == "day" and len(subject.keys) > 1 + subject.is_mine
    if (subject.head in _NO_SUBJECTS and not is_a_day) or (words[0] in ("this", "that") and len(subject.keys) < 1):
        return False
    if claim.relation == IS_NAMED:
        return bool(claim.value) and (subject.is_name or subject.is_person or words[0] in ("his", "her"))
    if words[0] in ("a", "an", "some", "any") or not (
        subject.is_person or subject.is_name or _is_definite(claim, words)
    ):
        return False
    return _is_state_worth_keeping(claim, words) if claim.relation == IS else _is_deed_worth_keeping(claim, words)


def tells_of_a_death(claim: Claim) -> bool:
    return not claim.is_negated and (claim.relation == "die" or "dead" in claim.keys) and claim.subject.is_person


def is_grave(claim: Claim) -> bool:
    is_in_hospital = claim.subject.is_person and any(part.said == "in hospital" for part in claim.value)
    return not claim.is_negated and (is_in_hospital or not _GRAVE.isdisjoint(claim.keys | {claim.subject.head}))


def _runs_on(words: Words, claim: Claim) -> bool:
    """Whether a second clause or an aside has not been parted from it, as in "lunch is not at one, is at two"."""
    start = max((part.start for part in claim.value[:1]), default=len(words))
    value = words[max(start, (end_of_subject(words) or 0) + 1) :]
    for first, second in pairwise(takewhile(lambda word: word not in JOINERS - {"and", "or", "so"}, value)):
        is_a_verb = second in AUXILIARIES - {"may", "will", "can", "be"} and first not in DETERMINERS | {"to"}
        if (is_a_verb and not (second == "am" and is_number(first))) or second in ("i", "we", "he", "she", "they"):
            return True
        if (first in (",", "so") or (is_number(first) and is_attribute(claim.subject))) and verb_of(second) == second:
            return True
    return False


def _is_definite(claim: Claim, words: Words) -> bool:
    head = claim.subject.head
    return bool(DETERMINERS.intersection(words[:6]) or words[0] in ("it", "they", "i", "we")) or (
        kind_of(Word(head)) != NounKind.UNKNOWN or head in EVENTS | ATTRIBUTES
    )


def _is_a_place(part: ValuePart) -> bool:
    words = part.said.split()
    head = part.entity.head
    if head in _NO_PLACES or head in PRONOUNS:
        return False
    is_known = kind_of(Word(head)) in (NounKind.PLACE, NounKind.FURNITURE) or head in PLACE_ADVERBS
    is_definite = not DETERMINERS.isdisjoint(words[1:2]) or part.entity.is_name or part.has_number
    return is_known or is_definite or head in ("hospital", "holiday", "university", "school", "college", *_STREETS)


def _is_state_worth_keeping(claim: Claim, words: Words) -> bool:
    subject = claim.subject
    objects = claim.parts("object")
    is_described = any(is_one_of(key, CONDITIONS | TRADES) for part in objects for key in part.entity.keys)
    if subject.is_speaker:
        is_an_age = any(_is_an_age(part) for part in objects)
        is_away = claim.parts("day", "span") and any(part.said in ("away", "on holiday") for part in claim.value)
        is_from = any(part.said.startswith("from ") for part in claim.value)
        is_lodged = any(part.said.startswith(("in room ", "in flat ")) and part.has_number for part in claim.value)
        return is_described or is_an_age or bool(is_away) or is_from or is_lodged
    if not claim.value:
        return claim.is_negated and is_one_of(subject.head, EVENTS)
    first = claim.value[0]
    if claim.tense == "past":
        return is_described and subject.is_person
    if first.kind == "place":
        return _is_a_place(first) or bool(claim.parts(*TIME_KINDS) and is_one_of(subject.head, EVENTS))
    if first.kind in TIME_KINDS:
        return words[0] != "it"
    if first.kind != "object" or words[0] in ("it", "they"):
        return first.said.startswith("with ") and first.entity.is_person
    if "favourite" in subject.keys or (subject.head in ATTRIBUTES and _may_be_a_value(first, subject.head)):
        return True
    if subject.is_person:
        return is_described or _is_an_age(first)
    return (
        not COLOURS.isdisjoint(first.entity.keys) and subject.head in ("car", "van", "bike", "door", "house")
    ) or all(map(is_number, first.said.split()))


def _is_an_age(part: ValuePart) -> bool:
    return part.has_number and all(is_number(word) or word in ("years", "old") for word in part.said.split())


def _may_be_a_value(part: ValuePart, attribute: str) -> bool:
    """As "my job is boring" is not."""
    if attribute == "job":
        return is_one_of(part.entity.head, TRADES)
    is_a_verdict = part.entity.head in ("wrong", "long", "hard", "rubbish", "easy", "broken", "useless", "different")
    return not is_a_verdict and (part.has_number or attribute not in ("number", "age", "group", "plate", "dose"))


def _is_deed_worth_keeping(claim: Claim, words: Words) -> bool:
    relation = claim.relation
    subject = claim.subject
    objects = claim.parts("object")
    heads = [part.entity.head for part in objects]
    if words[0] in ("it", "they") and relation not in ("live", "come", "like"):
        return False
    if relation == "like":
        is_vague = any(word in PRONOUNS for word in words[1:]) or not _NO_TASTES.isdisjoint(heads)
        is_vague |= subject.is_speaker and any(part.entity.is_mine and part.entity.is_person for part in objects)
        return subject.is_person and bool(objects) and not is_vague and claim.tense == "present"
    if relation == "need":
        return not subject.is_person and any(part.said.endswith("ing") for part in objects)
    if relation in _OF_THE_MOMENT:
        return False
    if relation in _LASTING:
        is_literal = not any(part.entity.head in _NO_PLACES | PRONOUNS for part in claim.value[:1])
        is_passing = claim.tense != "present" and relation in ("work", "drive", "speak", "study")
        if relation == "die":
            return subject.is_person and not subject.is_speaker and claim.tense == "past"
        is_passing |= relation == "work" and not claim.parts("place", "other", *TIME_KINDS)
        if not is_passing and subject.is_person and is_literal and claim.value:
            return relation != "afraid" or claim.value[0].said.startswith("of ")
    if relation == "have" and any(is_role(head) or is_one_of(head, CONDITIONS) for head in heads):
        return claim.tense == "present"
    if claim.tense == "past":
        return relation == "give" and len(claim.value) > 1 and subject.is_speaker
    if words[1:3] in (["need", "to"], ["have", "to"]) and not claim.parts("habit"):
        return False  # "I have to ring Jo at six" may want a reminder
    if claim.tense == "coming":
        days = [part for part in claim.parts("day", "span") if not (subject.is_speaker and _is_today(part))]
        is_visit = relation == "come" and not subject.is_speaker and subject.is_person
        return bool(days) or bool(claim.parts("clock")) or (is_visit and (claim.is_negated or bool(claim.value)))
    if relation == "take" and any(is_one_of(head, MEDICINES | FOOD) or head == "black" for head in heads):
        return True
    if relation in ("eat", "drink", "smoke", "drive", "wear", "play") and subject.is_person:
        is_lasting = bool(objects) or claim.is_negated or bool(claim.parts(*TIME_KINDS))
        return is_lasting and PRONOUNS.isdisjoint(heads) and {"much", "enough", "anything"}.isdisjoint(words)
    if relation == "go" and not claim.keys.isdisjoint(("school", "college", "university", "nursery")):
        return True
    is_usual = not {"always", "usually", "normally"}.isdisjoint(words) and bool(claim.value)
    return (bool(claim.parts(*TIME_KINDS)) and not any(map(_is_today, claim.value))) or is_usual


def _is_today(part: ValuePart) -> bool:
    return part.said.startswith(("today", "tonight", "this ")) and "week" not in part.said
