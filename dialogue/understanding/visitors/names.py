"""The name that a visitor gives. A wrong one would be said back, and told to the household, so it must be sure."""

import re

from ..accounts.mentioned import CALLERS, TITLES, may_be_a_name
from ..commands.lexicon import kind_of
from ..commands.words import NounKind, Word, word_set
from ..facts.vocabulary import SMALL_WORDS, WORDLIKE_NAMES, is_first_name

I_AM = r"(?:i'?m|i am|it'?s|it is|this is|we'?re|we are)(?: (?:just|only|actually))?"

_NAME = re.compile(
    rf"(?:(?P<surely>my name(?:'?s| is)|(?:the )?name'?s|i'?m called)|call me|{I_AM}) "
    r"(?P<name>[^\W\d]+(?:-[^\W\d]+)?\.?(?: [^\W\d]+)?)(?![\w'])|(?P<here>[^\W\d]+) (?:here|speaking)\b(?!\?)",
    re.IGNORECASE,
)
_SAYS_WHO = re.compile(r"(?i) (?:from|here|speaking|the|next door|his|her)\b")
_IS_ANOTHER = re.compile(
    r"(?i) \w+'s \w+$| (?:that |who )?(?:i|we)(?: want| need|'?m (?:after|here to see|looking for)"
    r"|(?:'?ve)? c[ao]me (?:to see|for))\W*$"
)
_NEVER_A_JOB = word_set("mr mrs ms dr")  # titles, after which any word is a name
_NO_NAMES = word_set(
    """sorry late early lost cold hot new done ready happy glad sure afraid alone busy hungry thirsty ill sick family
    urgent important private french dutch welsh german greek thai swiss deaf blind christmas easter january february
    march july september october november december amazon dpd dhl fedex ups uber deliveroo tesco"""
)


def name_in(clause: str) -> tuple[str, str] | None:
    """The name that the clause begins by giving, and the words after it."""
    if not (match := _NAME.match(clause)):
        return None
    group = "name" if match["name"] else "here"
    first, second = [*match[group].split(), ""][:2]
    has_title = first.casefold().rstrip(".") in TITLES
    has_second = _is_a_surname(
        second,
        first,
    )
    name = match[group] if has_second else first.rstrip(".")
    rest = clause[match.end() if group == "here" else match.start(group) + len(name) :]
    is_sure = has_second if has_title else _is_a_name(first.rstrip("."), match, rest)
    is_a_job = second.casefold() in CALLERS and not (has_title or is_first_name(first.casefold()))  # "Social Worker"
    if not is_sure or is_a_job or _is_anothers(rest):
        return None
    return name.title(), re.sub(r"(?i)^ here\b(?! (?:to|for|about))", "", rest)


def _is_a_name(written: str, match: re.Match[str], rest: str) -> bool:
    """One that is no common first name needs "my name is", or a capital and a sign that it is the speaker's."""
    word = written.casefold()
    if word in WORDLIKE_NAMES:
        is_marked = match["surely"] or match["here"] or _SAYS_WHO.match(rest)
        return bool(is_marked or written.istitle() or (not rest.strip(" .!") and match[0][:2].lower() != "it"))
    if is_first_name(word):
        return True
    if word in SMALL_WORDS or word in _NO_NAMES or not may_be_a_name(word.replace("-", "")):
        return False
    if match["surely"]:
        return True
    is_adjective = re.search(r"(?:ish|ese|[ic]an|ed|ful)$", word) is not None
    may_be_a_thing = match["here"] or (match[0][:2].lower() == "it" and not _SAYS_WHO.match(rest))
    return written.istitle() and not (is_adjective or may_be_a_thing)


def _is_a_surname(written: str, first: str) -> bool:
    word = written.casefold()
    if first.casefold().rstrip(".") in _NEVER_A_JOB:
        return word.isalpha() and word not in SMALL_WORDS and (written.istitle() or may_be_a_name(word))
    if first.casefold() in TITLES and is_first_name(word):
        return written.istitle() or word not in WORDLIKE_NAMES
    return written.istitle() and may_be_a_name(word) and word not in SMALL_WORDS


def _is_anothers(rest: str) -> bool:
    """As in "I'm Ada Smith's nephew", "im Adas nephew" and "it's Ada I've come to see"."""
    following = [*rest.casefold().split(), ""][0].strip(".,!")
    is_a_person = following in CALLERS or (following.isalpha() and kind_of(Word(following)) == NounKind.PERSON)
    is_owner = is_a_person and following not in SMALL_WORDS and not rest.startswith(",")
    return is_owner or _IS_ANOTHER.match(rest) is not None
