"""How people give their own name."""

import re
from itertools import takewhile
from typing import NamedTuple

from ..commands.words import Word, Words, word_at, word_set
from .days import time_at
from .entities import may_be_name
from .sentences import without_openers
from .tokens import capitalised, spaced, trimmed
from .vocabulary import EVENTS, SMALL_WORDS, TITLES, WORDLIKE_NAMES, is_first_name

_INTRODUCES = re.compile(
    r"(?:(?P<plainly>(?:(?:my|the) )?(?:name is|names)|i am (?:called|known as)|i go by)"
    r"|(?P<asks>(?:(?:you (?:can|may)|just|(?:most )?people|everyone|everybody|they|(?:my )?friends|all|always) )*"
    r"calls? me|i (?:prefer|like) to be called)|i am) "
)
_CALLER = re.compile(
    r"(?:it is|its|this is) (?P<name>(?:(?:mrs?|ms|dr) )?\w+)(?P<marked> here| speaking| again)?(?= |$)"
)
_NAME_FIRST = re.compile(r"(?P<name>\w+)(?P<marked> here| speaking| is my name| is the name)(?= [,.!]|$)")
_GREETINGS = word_set("hello hi hey hiya morning afternoon evening")
_AFTER_A_NAME = word_set("and but i my how what where who can could would please nice pleased")
_NO_ENDINGS = ("ish", "ian", "ese", "ed", "ing", "ic", "ly", "ist", "ful")
_NO_NAMES = word_set("ok okay fine sorry christmas easter french dutch welsh german")
_ALSO_ADJECTIVES = word_set("frank rich sandy ginger miles")


class GivenName(NamedTuple):
    """A speaker's name, and the words that follow it. One that `is_chosen` came with "call me" or the like."""

    name: str
    is_chosen: bool
    rest: Words


def name_given(words: Words, said: Words) -> GivenName | None:
    """`said` are the words with their greeting, after which "this is Frank" is the speaker and not someone else."""
    if words[:1] in (["there"], ["dear"]):  # what is left of "hello there"
        words = trimmed(words[1:])
    if caller := _CALLER.match(spaced(words)) or _NAME_FIRST.match(spaced(words)):
        start = spaced(words).count(" ", 0, caller.start("name"))
        name = words[start : start + caller["name"].count(" ") + 1]
        rest = words[caller[0].count(" ") + 1 :]
        has_greeted = not _GREETINGS.isdisjoint(said[:2])
        is_greeting = has_greeted and word_at(rest, 0) in ("", ",", ".", "!", "i", "how")
        is_listed = is_first_name(name[-1]) or name[0] in TITLES
        is_plain = caller["marked"] in (" speaking", " is my name") or (caller["marked"] == " here" and has_greeted)
        if ((caller["marked"] or is_greeting) and is_listed) or (is_plain and _is_unlisted_name(name)):
            words = [Word("name"), Word("is"), *name, Word(","), *rest]
    if (match := _INTRODUCES.match(spaced(words))) is None:
        return None
    rest = words[match[0].count(" ") :]
    ends = (at for at, word in enumerate(rest) if word in ",.!;-" or (at and word in _AFTER_A_NAME))
    length = next(ends, len(rest))
    name = rest[:length]
    if not _is_own_name(name, is_announced=bool(match["plainly"]), is_asked_for=bool(match["asks"])):
        return None
    more = without_openers(rest[length:]).words
    if more[:2] == ["i", "prefer"] and _is_own_name(more[2:], is_announced=False, is_asked_for=True):
        more = [Word("call"), Word("me"), *more[2:]]
    if (other := name_given(more, more)) and other.is_chosen:
        return other._replace(is_chosen=bool(match["asks"]))
    return GivenName(" ".join(capitalised(word.written) for word in name), bool(match["asks"]), more)


def parted_after(name: str, text: str) -> tuple[str, str] | None:
    """The words up to the end of an introduction, and those after it, as they were written.

    None unless the name is a listed one or has its capital, since "my name is wrong, change it" gives none.
    """
    first, last = name.split()[0], name.split()[-1]
    if not (first in text or is_first_name(first.lower()) or first.lower() in TITLES):
        return None
    ending = rf"\b{re.escape(last)}\b(?: (?:here|speaking|again|is (?:my|the) name)\b)?\W*(?:(?:and|but) )?"
    match = re.search(ending, text, re.IGNORECASE)
    return (text[: match.end()], text[match.end() :]) if match else None


def name_corrected(words: Words) -> str | None:
    """Of the "it is Kristen" that follows a "no", just after an introduction."""
    name = words[2:] if words[:2] == ["it", "is"] else words
    name = trimmed(list(takewhile(lambda word: word not in (",", "not", "with"), name)))
    is_a_name = _is_own_name(name, is_announced=False, is_asked_for=True)
    return " ".join(capitalised(word.written) for word in name) if is_a_name else None


def _is_unlisted_name(name: Words) -> bool:
    is_a_time = time_at([Word("at"), *name], 0) or time_at([Word("in"), *name], 0) or name[0] in EVENTS
    is_a_word = name[0] in _NO_NAMES or name[0].endswith("ing")
    return name[0].written.istitle() and may_be_name(name[0]) and not (is_a_time or is_a_word)


def _is_own_name(name: Words, is_announced: bool, is_asked_for: bool) -> bool:
    if not 0 < len(name) <= 4 or not all(word[0].isalpha() for word in name):
        return False
    first = name[0]
    if is_announced:
        return all(word not in SMALL_WORDS or word in WORDLIKE_NAMES for word in name) and not first.endswith("ing")
    if not all(may_be_name(word) or word in TITLES for word in name):
        return False
    if any(not word.written[0].isupper() and first not in TITLES for word in name[1:]):
        return False
    if is_first_name(first) and (first not in _ALSO_ADJECTIVES or is_asked_for):
        return True
    is_word = first.endswith(_NO_ENDINGS) or first in _NO_NAMES
    return (first.written.istitle() and not is_word) or (first in TITLES and len(name) > 1)
