"""One spelling for the words of a call for help, however they were typed or recognised."""

import re
import unicodedata
from functools import lru_cache

LONGEST = 250  # characters that are read from each end of a long text

_SPELT_OUT = {
    "i am": "im iam", "i have": "ive iv", "i would": "id", "he s": "hes", "she s": "shes", "it s": "its",
    "there s": "theres", "that s": "thats", "what s": "whats", "who s": "whos", "someone s": "someones somebodys",
    "we have": "weve", "they are": "theyre", "they have": "theyve", "you are": "youre ur",
    "cannot": "cant cnt cannae canny cnat cann carnt", "will not": "wont", "do not": "dont", "does not": "doesnt",
    "did not": "didnt", "is not": "isnt aint", "are not": "arent", "was not": "wasnt", "has not": "hasnt",
    "have not": "havent", "could not": "couldnt", "going to": "gonna", "want to": "wanna", "get up": "getup",
    "someone": "somebody sombody somone some1 sum1", "anyone": "anybody", "nobody": "noone",
    "please": "pls plz plse pleas plese pleeze", "you": "u", "the": "teh", "and": "n nd adn", "need": "ned nead",
    "help": "hlep hepl halp hellp hlp helpp hwlp helo ehlp jelp hrlp", "help me": "helpme", "fire": "fier fyre frie",
    "fallen": "falen fallin falled fallan fallne faln", "fell": "fel", "floor": "flor flore", "chest": "chets chst",
    "breathe": "breth brethe breeth breate", "breathing": "breathin brething", "bleeding": "bleedin bleding",
    "hurts": "hurtz herts", "smoke": "smok smoek", "police": "polis cops plice", "doctor": "docter dr gp doc",
    "stroke": "strok stoke", "heart attack": "heartattack", "heart": "hart haert", "attack": "atack attak attck",
    "overdose": "od", "call": "cal", "have": "hav", "a lot": "alot", "something s": "somethings", "having": "havin",
    "anymore": "anymor", "ok": "okay", "all right": "alright allright", "myself": "meself",
}  # fmt: skip
_RESPELT = {slip: words for words, slips in _SPELT_OUT.items() for slip in slips.split()}
_CONTRACTIONS = (
    (r"\bcan't|\bcan not\b", "cannot"),
    (r"\bwon't", "will not"),
    (r"\bain't", "is not"),
    (r"n't\b", " not"),
    (r"'m\b", " am"),
    (r"'ve\b", " have"),
    (r"'re\b", " are"),
    (r"'ll\b", " will"),
    (r"'d\b", " would"),
    (r"'s\b", " s"),  # is, has, or the possessive
    (r"\bs\.? ?o\.? ?s\b", "sos"),
    (r"\b(mr|mrs|dr|ms)\.", r"\1"),
    (r"\bno[ -]one\b", "nobody"),
    (r"\bany more\b", "anymore"),
)
# A slip of one letter in these is mended, unless it makes one of the other words.
_TELLING_WORDS = (
    *("ambulance", "emergency", "unconscious", "unresponsive", "collapsed", "overdose", "overdosed", "intruder"),
    *("seizure", "breathing", "breathe", "bleeding", "choking", "paramedics", "burglar", "suicide", "suicidal"),
)
_OTHER_WORDS = frozenset(
    """emergence collapse collapses overdone overdoes overdoses intruded intrudes intrude intruders breath breaths
    breathes breathed breather breaching wreathing breeding bleeping blending cooking coking choosing burglars
    paramedic seizures ambulances suicides""".split()  # noqa: SIM905
)


def spelt_out(text: str) -> str:
    """Lower-case words with no accents or contractions. Of punctuation there is only ",", "." and "?", as words."""
    if len(text) > 2 * LONGEST:
        text = f"{text[:LONGEST]} . {text[-LONGEST:]}"
    text = text.casefold().replace("\N{RIGHT SINGLE QUOTATION MARK}", "'").replace("\N{SQUARED SOS}", " sos ")
    text = "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))
    for written, spelt in _CONTRACTIONS:
        text = re.sub(written, spelt, text)
    text = re.sub(r"\.{2,}|[:\N{EM DASH}\N{EN DASH}]| - ", ",", text)
    text = re.sub(r"[!;\n]+", ".", text)
    return " ".join(map(_respelt, re.findall(r"[^\W_]+|[,.?]", text)))


@lru_cache(maxsize=4096)
def _respelt(word: str) -> str:
    if re.fullmatch(r"h+e+l+p+", word):
        return "help"
    word = re.sub(r"([a-z])\1{2,}", r"\1", word)
    if word in _RESPELT:
        return _RESPELT[word]
    if len(word) < 6 or word in _OTHER_WORDS or word in _TELLING_WORDS:
        return word
    return next((known for known in _TELLING_WORDS if _is_slip(word, known)), word)


def _is_slip(word: str, known: str) -> bool:
    """Whether one letter is wrong, missing or extra, or two are swapped."""
    if abs(len(word) - len(known)) > 1:
        return False
    same = next((at for at, pair in enumerate(zip(word, known, strict=False)) if pair[0] != pair[1]), None)
    if same is None:
        return True
    rest, known_rest = word[same:], known[same:]
    is_swap = rest[1::-1] == known_rest[:2] and rest[2:] == known_rest[2:]
    return is_swap or rest[1:] in (known_rest, known_rest[1:]) or rest == known_rest[1:]
