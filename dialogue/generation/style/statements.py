"""Finding each subject and its verb in a sentence, by word lists."""

from typing import Literal, NamedTuple

from .inflection import is_past, with_s
from .opposites import shipped_opposites
from .words import BE, DO, LINKS, MODALS, PREPOSITIONS, Words, is_punctuation, word_set

LONGEST_SUBJECT = 7  # words
THIRD_PERSONS = word_set("he she they")
AUXILIARIES = (BE | DO | MODALS | word_set("has have had cannot")) - word_set("be been being")
ADVERBS = word_set(
    "just also even still then really actually always never ever only simply all both finally often usually"
)
_PEOPLE = THIRD_PERSONS | word_set("nobody everyone everybody someone")
_THINGS = word_set("it which everything nothing")
_OWN_PARTY = word_set(
    """i we you there wife husband partner friend friends son daughter kids children mother father mum mom dad family
    sister brother boyfriend girlfriend dog cat stomach head"""
)
_PRONOUNS = _PEOPLE | _THINGS | word_set("i we you there")
_DETERMINERS = word_set("the a an my our your their his her its this that these those some every no")
_PLAIN_VERBS = word_set("taste smell look seem feel need take come get make keep know give go treat want cost serve")
_PRESENT_VERBS = _PLAIN_VERBS | set(map(with_s, _PLAIN_VERBS))
_NO_SUBJECT = (LINKS | PREPOSITIONS | AUXILIARIES | word_set("what how where not please after before as")) - {"which"}
_OPENERS = word_set("and but so because although though then think thought guess say plus however also even")

Subject = Literal["person", "thing", "other"]


class Statement(NamedTuple):
    """A subject from `start`, its first `verb`, and what is said of it up to `end`.

    A `subject` is "other" if it is the speaker, the listener or one of their party.
    """

    start: int
    verb: int
    end: int
    subject: Subject
    is_past: bool


def statements(low: Words) -> list[Statement]:
    """In order. Orders, conditions and fragments are none."""
    heads: list[tuple[int, int]] = []
    for start in range(len(low)):
        may_open = start == 0 or is_punctuation(low[start - 1]) or low[start - 1] in _OPENERS or low[start] == "which"
        if may_open and (not heads or start > heads[-1][1]) and (verb := _verb_of(low, start)) is not None:
            heads.append((start, verb))
    found = []
    for index, (start, verb) in enumerate(heads):
        limit = heads[index + 1][0] if index + 1 < len(heads) else len(low)
        was = is_past(low[verb]) or low[verb] in ("was", "were", "would", "could")
        found.append(Statement(start, verb, _end_of(low, verb, limit), _subject_of(low[start:verb]), was))
    return found


def _verb_of(low: Words, start: int) -> int | None:
    if low[start] in _NO_SUBJECT | ADVERBS - {"all", "both"} or is_punctuation(low[start]):
        return None
    if low[start] in _PRONOUNS or low[start : start + 2] == ("no", "one"):
        first = start + (2 if low[start] == "no" else 1)
        verb = next((at for at in range(first, len(low)) if low[at] not in ADVERBS and low[at][-2:] != "ly"), None)
        return None if verb is None or is_punctuation(low[verb]) or low[verb] in LINKS | PREPOSITIONS else verb
    if low[start] in _PRESENT_VERBS or (is_past(low[start]) and _DETERMINERS.intersection(low[start + 1 : start + 2])):
        return None
    likely = None  # "fried" in "the deep fried fish was", until a surer verb follows
    for at in range(start + 1, min(start + LONGEST_SUBJECT + 1, len(low))):
        word = low[at]
        if word in AUXILIARIES and low[at - 1] != "to":
            return at
        if is_punctuation(word) or word in _PRONOUNS | LINKS | {"that", "to"}:
            break
        if likely is not None and word in _DETERMINERS | PREPOSITIONS | {"me", "us", "like"}:
            break
        is_after_noun = (
            low[at - 1] not in _DETERMINERS | PREPOSITIONS and low[start] in _DETERMINERS | shipped_opposites().staff
        )
        if likely is None and is_after_noun and (is_past(word) or word in _PRESENT_VERBS):
            likely = at
    return likely


def _end_of(low: Words, verb: int, limit: int) -> int:
    """A list that is joined by commas and "and" belongs to the statement."""
    end = verb + 1
    while end < limit:
        word = low[end]
        is_degree = word == "so" and low[end - 1] in BE
        is_border = (is_punctuation(word) and word not in ",$'/") or (word in LINKS - {"and"} and not is_degree)
        if is_border or (word in (",", "and") and _PRONOUNS.intersection(low[end + 1 : end + 2])):
            break
        end += 1
    while end > verb + 1 and low[end - 1] in _OPENERS | {","}:
        end -= 1
    return end


def _subject_of(words: Words) -> Subject:
    """By the noun before any preposition."""
    nouns = [word for word in words if word not in ADVERBS] or list(words)
    head = next((nouns[at - 1] for at in range(1, len(nouns)) if nouns[at] in PREPOSITIONS | {"behind"}), nouns[-1])
    if head in _OWN_PARTY or nouns[0] in _OWN_PARTY:
        return "other"
    is_person = head in _PEOPLE | shipped_opposites().staff or nouns[0] in _PEOPLE or nouns[:2] == ["no", "one"]
    return "person" if is_person else "thing"
