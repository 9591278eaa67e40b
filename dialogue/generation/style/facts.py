"""What no rewrite may change: names, numbers, quotations, states of affairs, and what the speaker did."""

from functools import lru_cache

from ...understanding.facts.vocabulary import is_first_name
from .opposites import Opinion, shipped_opposites
from .statements import THIRD_PERSONS, statements
from .words import (
    ALL_NEGATORS,
    BE,
    DO,
    MODALS,
    NUMBER_WORDS,
    Words,
    clause_around,
    differences,
    in_full,
    is_denial,
    is_fixed,
    is_punctuation,
    word_set,
)

NEGATOR_REACH = 5  # words, from a negator that comes or goes to the opinion that it must be about
_GRAVE = word_set(
    """died dead death dying funeral grief killed murder suicide cancer ambulance emergency injured injury bleeding
    overdose abuse abused assault assaulted racist diagnosis pills medicine medication allergy allergic"""
)
_STATES = word_set(
    """open opened closed shut locked unlocked broken working empty full missing lost late early safe unsafe
    dangerous correct true false failed succeeded finished delivered arrived charged ready stuck blocked awake asleep
    ill injured alive today tomorrow yesterday tonight monday tuesday wednesday thursday friday saturday sunday"""
)
_OWN_WORKINGS = word_set(
    """battery batteries charge sensor sensors camera lidar motor motors wheel wheels leg legs arm gripper grip map
    software memory delivery deliveries errand errands patrol round rounds task tasks search docking"""
)
_ROBOTS_WORK = word_set("errand errands patrol docking")
_EXPERIENCES = word_set(  # verbs after "I" that claim no deed
    """had has having feel felt feeling think thought find found believe know guess suppose say admit hope wish
    want wanted expect expected hear heard see eat ate eaten taste tasted tried ordered bought got get getting received
    stayed visited come came go went going leave left look looking seen experienced enjoy like love
    waited waiting"""
)
_COMINGS_AND_GOINGS = word_set("came went left stayed visited waited got found bought ordered tried heard seen")
_THOUGHTS = word_set("think thought believe guess suppose hope expect")  # what follows has a subject of its own
_CONDUCT = word_set("quick fast slow prompt careful careless thorough gentle rough clumsy accurate successful good bad")
_BEFORE_VERB = (
    BE
    | DO
    | ALL_NEGATORS
    | word_set("have can could just also always ever still already once even so very too quite both all often rather")
)
_SUBJECTS = word_set("i we it he she they you the this that these those my our his her their its everything everyone")


def is_grave(words: Words) -> bool:
    """Whether the subject is one that no mood may colour."""
    return not _GRAVE.isdisjoint(in_full(words))


@lru_cache(16)  # each candidate of a search is checked against the same source
def protected(words: Words) -> frozenset[int]:
    """The indices of the words that must stay as they are."""
    low = in_full(words)
    opinions = [opinion for opinion in shipped_opposites().find(words) if opinion.mood]
    judging = {index for opinion in opinions for index in range(opinion.start, opinion.end)}
    indices = {index for index in range(len(words)) if is_fixed(words, index)}
    for index, word in enumerate(low):
        if index not in judging and (word in _STATES or (words[index].isupper() and len(word) > 1)):
            indices.add(index)
        if word in _ROBOTS_WORK or (word == "my" and _OWN_WORKINGS.intersection(low[index + 1 : index + 3])):
            indices.update(clause_around(low, index))
        if word in ("i", "we"):
            indices.update(set(_deed(low, index, opinions)) - _epithets(low, opinions))
            indices.update({at for at in _verbs_after(low, index) if low[at] in _COMINGS_AND_GOINGS} - judging)
        if word in ("left", "right") and low[index - 1] in ("the", "your", "my") and index not in judging:
            indices.add(index)
    if _opens_with_name(words):
        indices.add(0)
    quotes = [index for index, word in enumerate(words) if word in ('"', "``", "''", "\u201c", "\u201d")]
    for opening, closing in zip(quotes[::2], quotes[1::2], strict=False):
        indices.update(range(opening, closing))
    return frozenset(indices)


def keeps_facts(source: Words, rewrite: Words) -> bool:
    """Whether all that is protected stays, no number or state comes in, and only opinions and anecdotes turn."""
    kept = protected(source)
    old_words, new_words = in_full(source), in_full(rewrite)
    for old, new in differences(source, rewrite):
        gone, added = {old_words[index] for index in old}, {new_words[index] for index in new}
        if kept.intersection(old) or any(word in NUMBER_WORDS for word in added - gone):
            return False
        if any(word in _STATES or any(map(str.isdigit, word)) for word in added - gone):
            return False
        if not old and {old.start - 1, old.start} <= kept and not is_punctuation(rewrite[new.start]):
            return False
        is_turned = len(gone & ALL_NEGATORS) != len(added & ALL_NEGATORS)
        is_opinion = _is_about_opinion(source, old) or _is_about_opinion(rewrite, new) if is_turned else False
        if is_turned and not is_opinion and not _is_anecdote(source, old.start, is_denied=is_denial(tuple(added))):
            return False
    return True


def _is_anecdote(words: Words, index: int, is_denied: bool) -> bool:
    """Whether the word is in an account of what others do, or of what a thing did, on which nobody will act.

    Such an account may lose its "not". It may gain one only if it is of "he", "she" or "they".
    """
    low = in_full(words)
    statement = next((one for one in statements(low) if one.start <= index < one.end), None)
    if statement is None or not _STATES.isdisjoint(low[statement.start : statement.end]):
        return False
    if is_denied:
        return low[statement.start] in THIRD_PERSONS
    return statement.subject == "person" or (statement.subject == "thing" and statement.is_past)


def _epithets(low: Words, opinions: list[Opinion]) -> set[int]:
    """Adjectives that judge a thing which a deed only mentions: "I drove to this awful garage"."""
    adjectives = [one.start for one in opinions if one.kind == "adjective" and one.start > 0]
    return {index for index in adjectives if low[index - 1] in ("this", "these", "their")}


def _verbs_after(low: Words, subject: int) -> range:
    """The auxiliaries and adverbs that follow a subject, and the word after them."""
    verb = next((at for at in range(subject + 1, len(low)) if low[at] not in _BEFORE_VERB), len(low) - 1)
    return range(subject + 1, verb + 1)


def _is_about_opinion(words: Words, span: range) -> bool:
    if span.start >= len(words):
        return False
    reach = min(span.stop + NEGATOR_REACH, max(span.stop, clause_around(in_full(words), span.start).stop))
    return any(one.mood and span.start < one.end and one.start < reach for one in shipped_opposites().find(words))


def _opens_with_name(words: Words) -> bool:
    """The first word has a capital anyway, so it takes the list of names, or a name after it, to tell."""
    if len(words) < 2 or not words[0].istitle() or words[0].lower() in _SUBJECTS:
        return False
    is_subject = words[1].lower() in BE | MODALS | {"'s", "has", "and"} or words[1].endswith(("ed", "s"))
    return (is_first_name(words[0].lower()) and is_subject) or (words[1].istitle() and words[1] != "I")


def _deed(low: Words, subject: int, opinions: list[Opinion]) -> range:
    """The words in which "I" or "we" claim to do something, or not to. There are none if a feeling follows."""
    verb = subject + 1
    starts = {opinion.start for opinion in opinions if opinion.kind != "adverb"}
    while verb < len(low) and verb not in starts and (low[verb] in _BEFORE_VERB or low[verb].endswith("ly")):
        verb += 1
    if verb == len(low) or low[verb] in MODALS or is_punctuation(low[verb]):
        return range(0)
    if low[verb : verb + 2] == ("had", "to") and verb + 2 < len(low):  # "I had to move the chair"
        return range(verb + 2, clause_around(low, verb).stop)
    auxiliaries = set(low[subject:verb])
    if auxiliaries & BE:
        tells_act = low[verb].endswith("ing") or low[verb + 1 : verb + 2] == ("to",)  # "I was unable to finish"
        is_deed = low[verb] in _CONDUCT or (tells_act and verb not in starts)
    elif low[verb - 1] in ("do", "did"):  # "I did well", "I did a good job"
        is_deed = low[verb] not in _EXPERIENCES
    else:
        is_possession = "have" in auxiliaries and (low[verb] in _SUBJECTS or low[verb] in ("a", "an"))
        is_deed = not (verb in starts or is_possession)
    end = clause_around(low, verb).stop
    if not is_deed or (low[verb] in _EXPERIENCES and not _tells_manner(low[verb:end])):
        return range(0)
    while low[end : end + 1] == ("and",) and end + 1 < len(low):  # "I swept it and mopped it well"
        if low[end + 1] in _SUBJECTS | _EXPERIENCES | BE | MODALS or end + 1 in starts:
            break
        end = clause_around(low, end + 1).stop
    return range(subject, end)


def _tells_manner(low: Words) -> bool:
    """Whether a verb and what follows it say how the speaker acted: "came quickly", "see well"."""
    is_adverb = low[-1] in ("well", "fast") or "adverb" in shipped_opposites().kinds_of(low[-1])
    is_own_act = BE.isdisjoint(low) and low[0] not in _THOUGHTS
    return is_adverb and is_own_act and low[-2:] != ("as", "well")
