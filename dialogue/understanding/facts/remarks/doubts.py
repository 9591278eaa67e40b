"""Whether later words may have put a fact right, though they could not be read as a correction."""

import re

from ...commands.words import PhraseSet, Words, text_of, word_at, word_set
from ..claims import IS_NAMED, TIME_KINDS, Claim, claim_in, parts_of
from ..matching import Forms, Told
from ..sentences import without_openers
from ..tokens import keys_of, spaced, words_of
from ..vocabulary import AUXILIARIES, SOLE_ROLES, is_role, key_of, verb_of
from .quoting import PastStatement
from .terms import FIRST_PERSON, GENERAL, Term, TermMatcher, stems_in, terms_in

_CHANGES = word_set(
    """changed moved cancelled canceled postponed rescheduled rearranged switched swapped delayed instead wrong mistake
    meant anymore stopped quit"""
)
_ENDINGS = PhraseSet("gone/went off, given/gave up, no longer, any more, called off")
_MAY_CHANGE = word_set(
    """not no never now actually off new longer late later early earlier forward back sold lost gave given gone found
    took taken lent"""
)
_NO_THINGS = word_set("one case truth same right correct whole way thing name number day date time place")


def tells_of_a_change(words: Words) -> bool:
    return not _CHANGES.isdisjoint(words) or any(_ENDINGS.length_at(words, index) for index in range(len(words)))


def may_tell_of_a_change(words: Words) -> bool:
    return tells_of_a_change(words) or not _MAY_CHANGE.isdisjoint(words)


def names_nothing(text: str) -> bool:
    """Whether it leaves open what it is about, as "they have put it off" and "no, the other one" do."""
    words = without_openers(words_of(text)).words
    has_subject = any(term.is_person or term.is_definite for term in terms_in(text_of(words), ""))
    is_a_fragment = not any(word in AUXILIARIES or verb_of(word) for word in words)
    return not has_subject or is_a_fragment or "it" in words


def denies_something_else(text: str, sentence: str) -> bool:
    """Whether words such as "no, not the cola" take back a thing that a sentence does not have."""
    denial = re.search(r"\bnot (?:an?|the|my|your|any|some) ([^,.;!]+)", spaced(words_of(text)))
    denied = {term.stem for term in terms_in(denial[1], "") if term.word not in _NO_THINGS} if denial else set()
    return bool(denied) and denied.isdisjoint(stems_in(sentence))


def may_amend(text: str, sentence: str) -> bool:
    """Whether words that follow a fact closely take up its day, time or number, as "Monday is no good" does."""
    words = words_of(text)
    claim = claim_in(sentence)
    values = [part for part in claim.value if part.kind in TIME_KINDS or part.has_number] if claim else []
    told = keys_of(words_of(" ".join(part.said for part in values)))
    refers_back = not {"it", "he", "she", "they"}.isdisjoint(words) and not {"will", "be", "make"}.isdisjoint(words)
    has_another = bool({part.kind for part in values} & {part.kind for part in parts_of(words, 0, "")} - {"object"})
    return (may_tell_of_a_change(words) and bool(told & keys_of(words))) or (refers_back and has_another)


def puts_in_doubt(later: PastStatement, fact: Told, teller: str, forms: Forms) -> bool:
    """It must speak of the same person or thing, and either tell of a change or give another value of that kind."""
    if fact.sentence in later.context:
        return True
    words = words_of(later.words)
    terms = [term for term in terms_in(fact.sentence, teller) if term.word not in FIRST_PERSON]
    others = terms_in(f"{later.context} . {later.words}", later.teller)
    matcher = TermMatcher(teller, forms)
    shared = [term for term in terms if matcher.find(term, others, heeds_actor=False)]
    claim = fact.claim
    if claim is None or claim.subject.is_speaker:
        is_same_teller = later.teller == teller or claim is None
        has_a_thing = any(not term.is_person for term in shared)
        needed = 1 if tells_of_a_change(words) else min(2, len(terms))
        return is_same_teller and has_a_thing and len(shared) >= needed and may_tell_of_a_change(words)
    if not _has_subject(claim, terms, shared):
        return _changes_the_plan(words, claim, shared, others)
    if claim.relation == IS_NAMED:
        is_of_names = not {"name", "called"}.isdisjoint(words) or _names_another(claim, terms, others)
        return is_of_names and may_tell_of_a_change(words)
    shares_more = any(key_of(term.word) not in claim.subject.keys for term in shared)
    if claim.subject.is_person and not shares_more:
        if claim.parts(*TIME_KINDS):
            return tells_of_a_change(words) or (may_tell_of_a_change(words) and not _is_of_a_state(words))
        return claim.relation in ("live", "work", "be") and tells_of_a_change(words)
    return may_tell_of_a_change(words) or _has_another_value(words, claim)


def is_mentioned(phrase: str, speaker: str, statement: PastStatement, forms: Forms) -> bool:
    """Whether a statement names the very person or thing that a phrase does."""
    terms = terms_in(phrase, speaker)
    terms = [term for term in terms if term.word not in FIRST_PERSON] or terms
    others = terms_in(f"{statement.context} . {statement.words}", statement.teller)
    matcher = TermMatcher(speaker, forms)
    return bool(terms) and all(matcher.find(term, others, heeds_actor=False) for term in terms)


def is_its_topic(phrase: str, speaker: str, fact: PastStatement, claim: Claim | None, forms: Forms) -> bool:
    """Whether a fact is about what a phrase names. "Ruth's birthday is in May" is not about Ruth."""
    terms = [term for term in terms_in(phrase, speaker) if term.word not in FIRST_PERSON]
    terms = [term for term in terms if term.word not in GENERAL] or terms
    matcher = TermMatcher(speaker, forms)
    found = [matcher.find(term, terms_in(fact.words, fact.teller), heeds_actor=False) for term in terms]
    if claim is None or not found or None in found or (head := found[-1]) is None:
        return False
    if head.is_person and claim.subject.head != "appointment":
        is_an_owner = word_at(words_of(fact.words), head.position + 1) == "'s"
        if is_an_owner or claim.tense == "past":
            return False
    is_its_object = not head.is_person and any(part.entity.head == key_of(head.word) for part in claim.parts("object"))
    return key_of(head.word) in claim.subject.keys or claim.subject.is_speaker or is_its_object


def _has_subject(claim: Claim, terms: list[Term], shared: list[Term]) -> bool:
    own = [term for term in terms if key_of(term.word) in claim.subject.keys]
    heads = [term for term in own if key_of(term.word) == claim.subject.head] or own[-1:]
    is_an_event = claim.subject.head == "appointment"
    return any(term in shared for term in (own if is_an_event else heads))


def _changes_the_plan(words: Words, claim: Claim, shared: list[Term], others: tuple[Term, ...]) -> bool:
    """As "Whitby is off" does for someone's trip there. Words that name someone else are about their plans."""
    places = {key for part in claim.parts("place", "object") for key in part.entity.keys}
    named = {key_of(term.word) for term in others if term.is_person and term.word not in FIRST_PERSON}
    is_of_its_place = any(key_of(term.word) in places for term in shared)
    if claim.tense != "coming" or not is_of_its_place or not named <= places:
        return False
    return tells_of_a_change(words) or words[-1] == "off" or (may_tell_of_a_change(words) and _has_a_time(words))


def _has_a_time(words: Words) -> bool:
    return any(part.kind in TIME_KINDS for part in parts_of(words, 0, ""))


def _names_another(claim: Claim, terms: list[Term], others: tuple[Term, ...]) -> bool:
    """Whether a new name stands beside a role that only one person has, as in "my doctor is Dr Shah now"."""
    known = {term.stem for term in terms}
    roles = [term.position for term in others if key_of(term.word) == claim.subject.head in SOLE_ROLES]
    names = [term for term in others if term.is_person and term.stem not in known and term.word not in FIRST_PERSON]
    return any(abs(name.position - role) <= 3 and not is_role(name.word) for name in names for role in roles)


def _is_of_a_state(words: Words) -> bool:
    """As "Ruth is not fond of figs" is, which says nothing of her visit."""
    is_of_plans = not {"can", "will", "off", "make", "forward", "back", "ill", "well", "late", "early"}.isdisjoint(
        words
    )
    return not is_of_plans and not _has_a_time(words)


def _has_another_value(words: Words, claim: Claim) -> bool:
    told = keys_of(words_of(" ".join(part.said for part in claim.value)))
    kinds = {part.kind for part in claim.parts("place", *TIME_KINDS)}
    has_number = any(part.has_number for part in claim.parts("object"))
    new = [part for part in parts_of(words, 0, "") if part.kind in kinds or (has_number and part.has_number)]
    return any(not keys_of(words_of(part.said)) <= told | claim.subject.keys for part in new)
