"""One sentence as a subject, a relation and a value. Sentences that say the same thing come out the same."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, NamedTuple

from ..commands.lexicon import is_listed
from ..commands.words import Word, Words, word_at, word_set
from .days import TimeKind, time_at
from .entities import Entity, entity_of, is_surely_name, may_be_name
from .tokens import keys_of, spaced, trimmed, words_of
from .vocabulary import (
    ADVERBS,
    ATTRIBUTES,
    AUXILIARIES,
    BE,
    DETERMINERS,
    DO,
    EVENTS,
    HAVE,
    JOINERS,
    MODALS,
    PLACE_ADVERBS,
    PLACE_PREPOSITIONS,
    PREDICATES,
    PREPOSITIONS,
    PRONOUNS,
    SUBJECT_PRONOUNS,
    TRADES,
    is_first_name,
    is_number,
    is_one_of,
    is_past,
    is_role,
    key_of,
    singular,
    verb_of,
)

IS, IS_NAMED = "be", "named"  # relations
TIME_KINDS = ("day", "clock", "habit", "span", "part")
LONGEST_SUBJECT = 9  # words

_PUTS = word_set("put leave keep hide place store stash park move hang drop")
_DISLIKES = word_set("hate dislike detest loathe despise")
_MOVES = word_set("move change reschedule postpone")
_WITHIN_SUBJECT = word_set("of for to by with at in on from")
_NEGATIONS = word_set("not never no")
_SAY_NOTHING = ("as well", "after all", "at all", "at the moment", "these days", "for now", "anything", "to anything")
_MODALS_WITH_TO = {
    "going": "will",
    "used": "did",
    "use": "did",
    "need": "must",
    "needs": "must",
    "have": "must",
    "has": "must",
}
_EVENT_KEYS = frozenset(map(key_of, EVENTS))

PartKind = TimeKind | Literal["object", "place", "other"]
Tense = Literal["past", "present", "coming"]


class ValuePart(NamedTuple):
    """A phrase of a value, which runs from word `start` of its sentence up to `end`. `said` is in lower case."""

    kind: PartKind
    said: str
    entity: Entity
    start: int
    end: int

    @property
    def has_number(self) -> bool:
        return any(map(is_number, self.said.split()))


@dataclass(frozen=True)
class Claim:
    """What a sentence says of its subject.

    With the relation `IS_NAMED`, the subject is someone such as "my sister", and the value is the name.
    `keys` are those of all the words after the verb. The tense "coming" is the future, or "is coming".
    """

    subject: Entity
    relation: str
    value: tuple[ValuePart, ...]
    is_negated: bool = False
    tense: Tense = "present"
    keys: frozenset[str] = frozenset()

    def parts(self, *kinds: str) -> list[ValuePart]:
        return [part for part in self.value if part.kind in kinds]


class _VerbGroup(NamedTuple):
    verb: str
    end: int
    is_negated: bool
    tense: Tense


@lru_cache(maxsize=4096)
def claim_in(sentence: str, teller: str = "") -> Claim | None:
    """None for words that are no statement, or that cannot be analysed."""
    return claim_of(words_of(sentence), teller)


def claim_of(words: Words, teller: str = "", subject_end: int | None = None) -> Claim | None:
    """`subject_end` is where the subject ends, if that is known."""
    start = 0
    while time := time_at(words, start):  # "on Sunday Anna is coming"
        start += time.length
    if word_at(words, start) in AUXILIARIES or word_at(words, start) == "'s":
        start = 0
    fronted = parts_of(words[:start], 0, teller)
    start += word_at(words, start) == ","
    end = subject_end if subject_end is not None else end_of_subject(words, start)
    if end is None or end <= start or not _is_subject(words[start:end]):
        return None
    subject = entity_of(words[start:end], teller)
    if (group := _verb_group(words, end)) is None:
        return None
    if (
        is_attribute(subject)
        and group.verb != IS
        and words[end : group.end - 1] in (["is"], ["are"])
        and group.verb not in PREDICATES
    ):
        group = group._replace(verb=IS, end=group.end - 1, tense="present")  # "my hobby is knitting"
    value = (*fronted, *parts_of(words, group.end, teller))
    keys = keys_of(words[group.end :]) | keys_of(words[:start])
    is_negated = group.is_negated or word_at(words, group.end) == "no"
    claim = Claim(subject, key_of(group.verb), value, is_negated, group.tense, keys)
    if words[start:end] == ["there"]:
        return _about_object(claim) if claim.relation == IS and len(value) > 1 and claim.parts("object") else None
    return _as_naming(claim, words, start, end) or _in_plain_form(claim, group.verb)


def is_attribute(subject: Entity) -> bool:
    """Whether it has one value at a time, as a number or a favourite has."""
    return subject.head in ATTRIBUTES or "favourite" in subject.keys


def end_of_subject(words: Words, start: int = 0) -> int | None:
    if word_at(words, start) in SUBJECT_PRONOUNS | {"there"}:
        return start + 1
    last = min(len(words), start + LONGEST_SUBJECT + 1)
    auxiliary = next((index for index in range(start + 1, last) if _is_auxiliary(words, index)), None)
    for index in range(start + 1, auxiliary or last):
        verb = index
        while word_at(words, verb) in ADVERBS and word_at(words, index - 1) not in DETERMINERS | {"'s"}:
            verb += 1
        if verb == auxiliary or _is_finite_verb(words, start, index, verb, is_doubted=auxiliary is not None):
            return index
    return auxiliary


def parts_of(words: Words, start: int, speaker: str) -> list[ValuePart]:
    """The phrases from that word on. Whatever follows "because" or the like is one last phrase."""
    parts: list[ValuePart] = []
    index = start
    while index < len(words):
        word = words[index]
        end = index + 1
        kind: PartKind | None = None
        if time := time_at(words, index):
            kind, end = time.kind, index + time.length
        elif word in JOINERS - {"and", "or", "that", "so"} or (word == "not" and parts):
            kind, end = "other", len(words)
        elif word in PLACE_ADVERBS and word_at(words, end) not in DETERMINERS:
            kind = "place"
        elif word in PREPOSITIONS:
            end = _end_of_phrase(words, end)
            is_infinitive = word == "to" and _is_bare_verb(word_at(words, index + 1))
            kind = "place" if word in PLACE_PREPOSITIONS and not is_infinitive else "other"
        elif word[0].isalnum() and word not in ADVERBS | {"and", "or"} and not _is_idle(words, index):
            kind, end = "object", max(end, _end_of_phrase(words, index))
        if kind:
            phrase = trimmed(words[index + (word in PREPOSITIONS and end > index + 1) : end])
            entity = Entity() if time else entity_of(phrase, speaker)
            if (time or entity.path) and spaced(words[index:end]) not in _SAY_NOTHING:
                parts.append(ValuePart(kind, spaced(words[index:end]), entity, index, end))
        index = end
    return parts


def _is_idle(words: Words, index: int) -> bool:
    return spaced(words[index - 1 : index + 1]) == "any more" or spaced(words[index : index + 2]) == "any more"


def _is_bare_verb(word: Word) -> bool:
    return verb_of(word) == word and not is_listed(word) and word not in ("work", "park")


def _end_of_phrase(words: Words, start: int) -> int:
    index = start
    while index < len(words):
        word = words[index]
        before = words[index - 1] if index > start else ""
        is_opening = before in ("", "of", "'s") or before in DETERMINERS
        if word in ",;.!?" or (word in JOINERS and not (word == "that" and is_opening)):
            break
        if not is_opening and (word in PREPOSITIONS | DETERMINERS | PLACE_ADVERBS or time_at(words, index)):
            break
        if not is_opening and is_number(word) and is_first_name(before):  # "I owe Tom 20 pounds"
            break
        if not is_opening and word in ADVERBS - {"back", "right"}:
            break
        index += 1
    return index


def _is_auxiliary(words: Words, index: int) -> bool:
    is_noun = words[index] in MODALS and (words[index - 1] in DETERMINERS or word_at(words, index + 1) in BE - {"be"})
    return words[index] in AUXILIARIES and not is_noun and words[index] not in ("be", "been", "being")


def _is_finite_verb(words: Words, start: int, index: int, at: int, is_doubted: bool) -> bool:
    """Whether the subject may end before `index`, with its verb `at` that word. It is doubted if "is" comes later."""
    verb = word_at(words, at)
    noun = words[index - 1]
    base = verb_of(verb)
    if base is None or verb.endswith("ing") or noun in DETERMINERS | PREPOSITIONS | {"'s", "of", "favourite"}:
        return False
    if is_doubted:
        is_person = is_role(noun) or is_surely_name(words[start:index])
        return is_person and verb != base and word_at(words, at + 1) not in AUXILIARIES
    is_plural = singular(noun) != noun or _is_irregular_plural(noun) or "and" in words[start:index]
    is_of_a_life = verb in ("live", "like", "love") or (verb == "work" and word_at(words, at + 1) in ("in", "at", "as"))
    lacks_its_s = is_of_a_life and (is_role(noun) or (index == start + 1 and is_first_name(noun)))
    return verb != base or is_plural or lacks_its_s or verb == "put"


def _is_irregular_plural(noun: str) -> bool:
    return noun.endswith(("men", "children", "people")) or noun in ("police", "staff", "family", "council", "choir")


def _is_subject(words: Words) -> bool:
    if len(words) == 1:
        word = words[0]
        is_open_class = word not in JOINERS | DETERMINERS | ADVERBS | AUXILIARIES | PREPOSITIONS | {"what", "how"}
        return word[0].isalnum() and (is_open_class or word in ("will", "may"))
    first = words[0]
    if first in PREPOSITIONS | JOINERS | AUXILIARIES | {"what", "how", "why", "whose"} or words[-1] in DETERMINERS:
        return False
    for index, word in enumerate(words):
        if index and word in DETERMINERS and words[index - 1] not in _WITHIN_SUBJECT | {"and", "all"}:
            return False
        is_pronoun = word in PRONOUNS - DETERMINERS and words[index - 1] != "and"
        is_linking = word in PREPOSITIONS - _WITHIN_SUBJECT or word in JOINERS - {"and"}
        if is_pronoun or is_linking or not (word[0].isalnum() or word == "'s"):
            return False
    return words[-1] not in PREPOSITIONS | {"of", "'s", "and"}


def _verb_group(words: Words, start: int) -> _VerbGroup | None:
    auxiliaries: list[str] = []
    is_negated = False
    index = start
    while (word := word_at(words, index)) in AUXILIARIES or word in ADVERBS or _is_modal_with_to(words, index):
        if _is_modal_with_to(words, index):
            auxiliaries = [_MODALS_WITH_TO[word]]
            index += 2
            continue
        if word == "no" and word_at(words, index + 1) != "longer":
            break
        if time_at(words, index) or (word in ("back", "out", "over", "right") and auxiliaries):
            break
        is_negated |= word in _NEGATIONS
        auxiliaries += [word] if word in AUXILIARIES else []
        index += 1
    last = auxiliaries[-1] if auxiliaries else ""
    tense: Tense = "past" if auxiliaries and is_past(auxiliaries[0]) else "present"
    tense = "coming" if "will" in auxiliaries else tense
    if last in BE:
        if word in PREDICATES or (verb_of(word) and (word.endswith("ing") or is_past(word))):
            is_under_way = word.endswith("ing") and tense == "present"
            return _VerbGroup(word, index + 1, is_negated, "coming" if is_under_way else tense)
        return _VerbGroup(IS, index, is_negated, tense)
    if last in HAVE:
        if word != "got" and verb_of(word) and (is_past(word) or word in ("put", "come")):
            return _VerbGroup(word, index + 1, is_negated, "past")
        return _VerbGroup("have", index + (word == "got"), is_negated, tense)
    if not word.isalpha() or word in DETERMINERS | PRONOUNS | PREPOSITIONS | JOINERS:
        return _VerbGroup("do", index, is_negated, tense) if last in DO else None
    return _VerbGroup(word, index + 1, is_negated, "past" if is_past(word) else tense)


def _is_modal_with_to(words: Words, index: int) -> bool:
    following = word_at(words, index + 2)
    is_followed = (
        following == "be" or _is_bare_verb(following) or (verb_of(following) == following and words[index] != "going")
    )
    return is_followed and word_at(words, index) in _MODALS_WITH_TO and word_at(words, index + 1) == "to"


def _as_naming(claim: Claim, words: Words, start: int, end: int) -> Claim | None:
    """Of "Anna is my sister", "my sister is Anna", "my sister is called Anna" and "my sister's name is Anna"."""
    subject = claim.subject
    objects = claim.parts("object")
    if claim.relation == "called":
        return replace(claim, relation=IS_NAMED, value=tuple(map(_as_name, objects)))
    if claim.relation != IS or not objects or claim.value[0] != objects[0]:
        return None
    if subject.path[-1:] == (("name",),) and (len(subject.path) > 1 or words[start] in ("his", "her")):
        return replace(claim, subject=subject.owner, relation=IS_NAMED, value=tuple(map(_as_name, objects)))
    said = words[objects[0].start : objects[0].end]
    other = objects[0].entity
    is_owned = said[0] in ("my", "our", "the") or "'s" in said
    is_bare = end - start <= 3 and words[start] not in DETERMINERS and "'s" not in words[start:end]
    is_someone = subject.is_named_person or (is_bare and not is_role(subject.head) and words[start] not in PRONOUNS)
    if is_someone and not subject.is_mine and is_owned and is_role(other.head):
        name = ValuePart("object", spaced(words[start:end]), Entity(subject.path, is_name=True), start, end)
        return replace(claim, subject=other, relation=IS_NAMED, value=(name,))
    is_name = is_surely_name(said) and (is_first_name(said[0]) or not said[0].endswith(("ish", "ian", "ch", "ese")))
    if is_role(subject.head) and not subject.is_named_person and is_name and may_be_name(said[-1]):
        return replace(claim, relation=IS_NAMED, value=tuple(map(_as_name, objects)))
    return None


def _as_name(part: ValuePart) -> ValuePart:
    return part._replace(entity=Entity(part.entity.path, is_name=True))


def _in_plain_form(claim: Claim, verb: str) -> Claim:
    base = verb_of(verb) or verb
    objects = claim.parts("object")
    is_timed = bool(claim.parts(*TIME_KINDS))
    if base in _DISLIKES or (base == "stand" and claim.is_negated):
        return replace(claim, relation="like", is_negated=base == "stand" or not claim.is_negated)
    if base == "have" and objects and objects[0].entity.keys == {"allergy"} and claim.value[1:]:
        claim = replace(claim, relation="allergic", value=claim.value[1:])
    if claim.relation in ("like", "allergic", "afraid"):  # "allergic to nuts" has no place in it
        value = [part._replace(kind="object") if part.kind in ("place", "other") else part for part in claim.value[:1]]
        return replace(claim, value=(*value, *claim.value[1:]))
    if claim.relation in (IS, "get") and claim.subject.is_person and [part.said for part in objects] == ["here"]:
        value = tuple(part for part in claim.value if part not in objects)
        return replace(claim, relation="come", value=value) if claim.tense == "coming" else claim
    if claim.relation == "cancelled":
        return replace(claim, relation=IS, is_negated=not claim.is_negated, tense="present")
    if base == "pass" and claim.value[:1] and claim.value[0].said == "away":
        return replace(claim, relation="die", value=claim.value[1:])
    if base == "pop" or (base == "drop" and claim.tense == "coming" and not objects):
        return replace(claim, relation="come")
    if base == "park" and not objects and claim.subject.is_person:
        return replace(claim, subject=claim.subject.owning("car"), relation=IS, tense="present")
    if base in _PUTS | _MOVES and objects and claim.subject.is_person and not objects[0].entity.is_person:
        return replace(_about_object(claim), tense="present") if claim.tense != "coming" else claim
    if base in _MOVES and is_attribute(claim.subject) and (new := claim.parts("place")[-1:]):
        return replace(
            claim, relation=IS, value=(new[0]._replace(kind="object", start=new[0].start + 1),), tense="present"
        )
    if base in _PUTS | _MOVES | {"live", "book"} and not objects and not claim.subject.is_person:
        is_a_departure = base == "leave" and verb != "left"
        return claim if is_a_departure else replace(claim, relation=IS, tense="present")
    if verb == "gone" and claim.parts("place") and claim.subject.is_person and not claim.subject.is_speaker:
        return replace(claim, relation=IS, tense="present")
    if base == "move" and claim.parts("place") and claim.tense == "past":
        return replace(claim, relation="live", tense="present")
    if base in ("have", "book") and objects and objects[0].entity.head in _EVENT_KEYS | TRADES and is_timed:
        return _as_event(claim, objects[0])
    is_only_timed = is_timed and claim.value == tuple(claim.parts(*TIME_KINDS))
    if claim.relation == IS and is_only_timed and is_one_of(claim.subject.head, TRADES):  # "the dentist is at two"
        *owners, trade = claim.subject.path
        return replace(claim, subject=claim.subject._replace(path=(*owners, (*trade, "appointment"))))
    if base in ("see", "go", "visit") and claim.value and is_one_of(claim.value[0].entity.head, TRADES):
        return _as_event(claim, claim.value[0]) if claim.tense != "past" else claim
    return claim


def _about_object(claim: Claim) -> Claim:
    """Makes "my keys are in the hall" of "I left my keys in the hall"."""
    objects = claim.parts("object")
    value = tuple(part for part in claim.value if part != objects[0])
    return replace(claim, subject=objects[0].entity, relation=IS, value=value)


def _as_event(claim: Claim, event: ValuePart) -> Claim:
    """Makes "my dentist appointment is on Friday" of "I am seeing the dentist on Friday"."""
    path = event.entity.path[event.entity.is_mine :]
    keys = [key for group in path for key in group]
    if is_one_of(event.entity.head, TRADES):
        keys.append("appointment")
    with_whom = [part for part in claim.parts("other", "place") if part != event and part.entity.is_person]
    keys = [part.entity.head for part in with_whom] + keys
    value = tuple(part for part in claim.value if part != event)
    return replace(claim, subject=claim.subject.owning(*keys), relation=IS, value=value, tense="coming")
