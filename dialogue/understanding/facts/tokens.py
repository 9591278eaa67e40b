"""A fact's text as words. Unlike the commands' tokeniser it drops nothing, since the words are kept and said back."""

import re

from ..commands.words import Word, Words, word_at, word_set
from .vocabulary import (
    ADVERBS,
    ARTICLES,
    ATTRIBUTES,
    AUXILIARIES,
    PLACE_ADVERBS,
    PREDICATES,
    PREPOSITIONS,
    SMALL_WORDS,
    TITLES,
    WORDLIKE_NAMES,
    is_first_name,
    is_number,
    is_past,
    is_role,
    key_of,
    third_person,
    verb_of,
)

LONGEST_FACT = 800  # characters

_TOKEN = re.compile(
    r"[\w.+-]{1,64}@[\w.-]{1,64}\w|\d+(?:[.:/]\d+)+(?:[ap]m)?|[ap]\.m\b\.?|(?:mrs?|ms|dr|st)\.|next to\b"
    r"|(?:sister|brother|mother|father|son|daughter) in law\b|\w+(?:['-]\w+)*(?:(?<=s)'(?= \w))?|\S",
    re.IGNORECASE,
)
_ENDINGS = {"n't": "not", "'d": "would", "'ll": "will", "'m": "am", "'re": "are", "'ve": "have"}
_STEMS = {"ca": "can", "wo": "will", "sha": "shall"}
_TAKES_IS = word_set("it he she that there here what where who how when name old")
_RESPELT = {
    "im": "I'm", "ive": "I've", "dont": "don't", "doesnt": "doesn't", "didnt": "didn't", "isnt": "isn't",
    "arent": "aren't", "wasnt": "wasn't", "cant": "can't", "cannot": "can't", "wont": "won't", "hasnt": "hasn't",
    "havent": "haven't", "whats": "what's", "wheres": "where's", "whos": "who's", "whens": "when's", "hes": "he's",
    "shes": "she's", "thats": "that's", "theres": "there's", "theyre": "they're", "u": "you", "ur": "your",
    "tomorow": "tomorrow", "tommorow": "tomorrow", "tommorrow": "tomorrow", "tmrw": "tomorrow", "appt": "appointment",
    "alergic": "allergic", "comming": "coming", "wat": "what", "wot": "what", "bday": "birthday", "i": "I",
    "rember": "remember", "remeber": "remember", "remmember": "remember", "pls": "please", "plz": "please",
    "tues": "Tuesday", "weds": "Wednesday", "thurs": "Thursday", "fri": "Friday", "feb": "February", "apr": "April",
    "aug": "August", "sept": "September", "oct": "October", "nov": "November",
}  # fmt: skip
_LACK_THEIR_S = word_set("live like love work play speak take eat drink have go need want study")
_OWNED = word_set("name birthday address number age")
_HESITATIONS = word_set("uh um er erm uhm umm hmm")


def words_of(text: str) -> Words:
    """Contractions are written out, and the "'s" of a possessive is a word of its own."""
    text = text[:LONGEST_FACT].replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")
    if text.isupper() and " " in text:
        text = text.lower()
    words: Words = []
    for match in _TOKEN.finditer(text):
        is_glued = match.start() > 0 and not text[match.start() - 1].isspace()
        if match[0].lower() not in _HESITATIONS:
            words += _written_out(_RESPELT.get(match[0].lower(), match[0]), is_glued)
    return [part for index in range(len(words)) for part in _with_s_settled(words, index)]


def keys_of(words: Words) -> frozenset[str]:
    """Of the words that say what it is about."""
    return frozenset(key_of(word) for word in words if word not in SMALL_WORDS and word[0].isalnum())


def spaced(words: Words) -> str:
    """In lower case, with a space before each word but the first, for a pattern to match."""
    return " ".join(words)


def trimmed(words: Words) -> Words:
    """Without the punctuation at its ends."""
    kept = [index for index, word in enumerate(words) if word not in ".,;:!?-"]
    return words[kept[0] : kept[-1] + 1] if kept else []


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def _written_out(written: str, is_glued: bool) -> Words:
    plain = written.lower()
    for ending in ("'s", "'"):
        if plain.endswith(ending) and len(plain) > len(ending):
            stem = written[: -len(ending)]
            return [Word(stem.lower(), stem, is_glued), Word("'s", ending, is_glued=True)]
    for ending, meaning in _ENDINGS.items():
        if plain.endswith(ending) and (stem := plain.removesuffix(ending)):
            stem = _STEMS.get(stem, stem)
            return [Word(stem, "I" if stem == "i" else stem, is_glued), Word(meaning)]
    return [Word(plain.replace(" ", "-").removesuffix(".") or plain, written, is_glued)]


def _with_s_settled(words: Words, index: int) -> Words:
    """Tells "Anna's coming" from "Anna's coat", and puts back the apostrophe of "my sisters birthday"."""
    word = words[index]
    following = word_at(words, index + 1)
    if word == "'s" and word.written != "'":
        if following in ("got", "been", "gone", "moved", "changed", "died", "passed", "left", "put"):
            return [Word("has")]
        return [Word("is")] if word_at(words, index - 1) in _TAKES_IS or _begins_predicate(words, index + 1) else [word]
    if mended := _in_standard_english(words, index):
        return mended
    is_a_value = following in SMALL_WORDS or is_number(following) or following.endswith(("day", "morrow"))
    if word == "its" and (index == 0 or is_a_value or words[index - 1] in ("no", ",", "actually", "sorry")):
        return [Word("it"), Word("is")]
    owner = word.removesuffix("s")
    is_surname = word_at(words, index - 1) in TITLES and following in ATTRIBUTES
    is_owner = word != owner and not is_first_name(word) and (is_role(owner) or is_first_name(owner) or is_surname)
    if is_owner and following.isalpha() and following not in SMALL_WORDS | PREDICATES | PLACE_ADVERBS:
        is_verb = verb_of(following) and following not in ("phone", "book", "ring", "watch")
        if (not is_verb and not following.endswith("day")) or following == "birthday":
            return [Word(owner, word.written[:-1], word.is_glued), Word("'s", is_glued=True)]
    return [word]


def _in_standard_english(words: Words, index: int) -> Words | None:
    """What stands for a learner's word in "I no eat pork", "he live in Ely", "he is name Jan" and "my son name"."""
    word = words[index]
    if word not in _LACK_THEIR_S and word not in _OWNED and word != "no":
        return None
    earlier, before = (words[index - back] if index >= back else "" for back in (2, 1))
    following = word_at(words, index + 1)
    is_someone = before in ("he", "she") or (earlier == "my" and is_role(before))
    if word == "no":
        is_a_denial = verb_of(following) == following and (is_someone or before in ("i", "we"))
        return [Word("does" if is_someone else "do"), Word("not")] if is_a_denial else None
    if word in _LACK_THEIR_S:
        lacks_its_s = before in ("he", "she") and earlier in ("", ",", ".", "and", "but")
        is_of_a_life = word in ("live", "work") and following in ("in", "at") and not before.endswith(("s", "ren"))
        lacks_its_s |= is_someone and index == 2 and earlier == "my" and is_of_a_life
        lacks_its_s |= index == 3 and words[0] == "my" and before in ("he", "she") and is_role(earlier)
        return [Word(third_person(word))] if lacks_its_s else None
    if word == "name" and before == "is" and earlier in ("he", "she"):
        return [Word("called")]
    is_named = is_first_name(before) and before not in WORDLIKE_NAMES and earlier in ("", "is", ",", "and")
    is_owner = (earlier == "my" and is_role(before) and not before.endswith("s")) or (is_named and word != "name")
    return [Word("'s", is_glued=True), word] if is_owner and following in ("is", "?", "") else None


def _begins_predicate(words: Words, index: int) -> bool:
    word = word_at(words, index)
    if word in ARTICLES or word in PREDICATES or word in ("not", "my", "our"):
        return True
    if any(other in AUXILIARIES for other in words):
        return False
    if word in PREPOSITIONS or word in PLACE_ADVERBS or word in ADVERBS or is_number(word):
        return True
    return word.endswith("ing") and verb_of(word) is not None and not is_past(word) and word != "ring"
