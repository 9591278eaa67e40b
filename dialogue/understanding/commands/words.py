"""The tokeniser, and sets of fixed phrases to match against its words."""

import itertools
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from enum import Enum, auto


class NounKind(Enum):
    """What a noun stands for.

    A `NAME` looks like a person's, but is not known to be one. `EITHER` is physical only where it is said to lie
    somewhere, as is "the report on the desk".
    """

    PERSON = auto()
    NAME = auto()
    THING = auto()
    FURNITURE = auto()
    PLACE = auto()
    ABSTRACT = auto()
    EITHER = auto()
    UNKNOWN = auto()


class Word(str):
    """A token, which compares as its plain lower-case form: the "n't" of "don't" equals "not".

    `written` is how the speaker put it, and `is_glued` whether no space came before it. `known_as` is set if it is a
    name in the robot's world. Such a name is one token however many words it has, and so is a quotation.
    """

    written: str
    is_glued: bool
    known_as: NounKind | None

    def __new__(
        cls, plain: str, written: str | None = None, is_glued: bool = False, known_as: NounKind | None = None
    ) -> "Word":
        word = super().__new__(cls, plain)
        word.written = plain if written is None else written
        word.is_glued = is_glued
        word.known_as = known_as
        return word


Words = list[Word]

QUOTATION = '"'
_NOTHING = Word("")
_TOKEN = re.compile(
    r"""(?P<quotation>"[^"]{1,500}"|(?<!\S)'(?:[^']|'(?=\w)){1,500}'(?!\w))"""
    r"|\d+(?:[.:]\d+)+|\b[ap]\.m\b\.?|\b(?:mrs?|ms|dr)\.|\w+(?:['-]\w+)*|[.!?;,:&°]|(?<!\S)-+(?!\S)|[\u2013\u2014]",
    re.IGNORECASE,
)
_STRAIGHT_QUOTES = str.maketrans("\u2018\u2019\u201c\u201d", "''\"\"")
_ENDINGS = {"n't": "not", "'d": "would", "'ll": "will", "'m": "am", "'re": "are", "'ve": "have", "'s": "is"}
_STEMS = {"ca": "can", "wo": "will", "sha": "shall"}
_TAKES_IS = {"it", "he", "she", "that", "there", "here", "what", "where", "who", "how", "when"}
_WITHOUT_APOSTROPHE = {
    "dont": "do not", "cant": "can not", "cannot": "can not", "wont": "will not", "didnt": "did not",
    "doesnt": "does not", "isnt": "is not", "shouldnt": "should not", "mustnt": "must not", "im": "i am",
    "ive": "i have", "whats": "what is", "wheres": "where is", "theres": "there is", "youre": "you are",
    "theyre": "they are", "hes": "he is", "shes": "she is", "lets": "let us", "let's": "let us", "gimme": "give me",
    "wanna": "want to",
}  # fmt: skip
_STAMMERED = {"the", "a", "to", "my", "and", "from", "bring", "fetch", "take", "put", "find", "tell", "ask"}
_HESITATIONS = {"uh", "um", "er", "erm", "uhm", "umm", "hmm"}
_SPELLINGS = {
    "&": "and",
    "n": "and",
    "u": "you",
    "ya": "you",
    "pls": "please",
    "plz": "please",
    "em": "them",
    "°": "degrees",
}


def tokenise(text: str) -> Words:
    text = text.translate(_STRAIGHT_QUOTES)
    words: Words = []
    for match in _TOKEN.finditer(text):
        written = match[0]
        if match["quotation"]:
            words.append(Word(QUOTATION, written))
        elif written[0] in "-\u2013\u2014":
            words.append(Word(",", written))
        elif written in ".!?;,:":
            words.append(Word(written, is_glued=True))
        elif written.lower() not in _HESITATIONS and not _is_stammer(written, words):
            words += _expanded(written)
            if words[-2:] == words[-4:-2] and words[-1] in ("the", "a", "my", "me", "you"):
                del words[-2:]  # "from the from the"
    return words


def _is_stammer(written: str, before: Words) -> bool:
    return written in _STAMMERED and before[-1:] == [written]


def _expanded(written: str) -> Words:
    plain = written.lower()
    if plain in _WITHOUT_APOSTROPHE:
        first, second = _WITHOUT_APOSTROPHE[plain].split()
        return [Word(first), Word(second)]
    for ending, meaning in _ENDINGS.items():
        stem = plain.removesuffix(ending)
        if stem and stem != plain and (ending != "'s" or stem in _TAKES_IS):
            cut = len(written) - len(ending)
            return [Word(_STEMS.get(stem, stem), written[:cut]), Word(meaning, written[cut:], is_glued=True)]
    return [Word(_SPELLINGS.get(plain, plain), written)]


def text_of(words: Iterable[Word]) -> str:
    """As the speaker put it."""
    return "".join(word.written if word.is_glued else f" {word.written}" for word in words).strip(" ,")


def word_at(words: Sequence[Word], index: int) -> Word:
    """An empty word, beyond either end."""
    return words[index] if 0 <= index < len(words) else _NOTHING


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


class PhraseSet:
    """Fixed phrases, written with commas between them. "can/could you" stands for "can you" and "could you"."""

    def __init__(self, text: str) -> None:
        self._by_first_word: dict[str, list[list[str]]] = defaultdict(list)
        for entry in filter(str.strip, text.split(",")):
            for phrase in itertools.product(*(choices.split("/") for choices in entry.split())):
                self._by_first_word[phrase[0]].append(list(phrase))

    def length_at(self, words: Words, index: int = 0) -> int:
        """Of the longest phrase that begins there; 0 if none does."""
        phrases = self._by_first_word.get(word_at(words, index), ())
        return max((len(phrase) for phrase in phrases if words[index : index + len(phrase)] == phrase), default=0)

    def __contains__(self, words: Words) -> bool:
        return bool(words) and self.length_at(words) == len(words)

    def skip(self, words: Words, index: int = 0) -> int:
        """The index after any run of these phrases."""
        while length := self.length_at(words, index):
            index += length
        return index

    def removed_from(self, words: Words) -> Words:
        return self.replaced_in(words, [])

    def replaced_in(self, words: Words, replacement: Words) -> Words:
        kept: Words = []
        index = 0
        while index < len(words):
            length = self.length_at(words, index)
            kept += replacement if length else [words[index]]
            index += length or 1
        return kept

    def trimmed_from(self, words: Words) -> Words:
        """Without any run of these phrases at the end."""
        end = 0
        while (index := self.skip(words, end)) < len(words):
            end = index + 1
        return words[:end]
