"""The content words of a text, each with whom it is said of, so that texts can be compared without being parsed."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ...commands.lexicon import COLOURS, FOOD
from ...commands.words import Word, Words, word_at, word_set
from ..days import time_at
from ..entities import Entity, may_be_name, speaker_entity
from ..matching import Forms
from ..stored import search_keys
from ..tokens import words_of
from ..vocabulary import (
    AUXILIARIES,
    CONDITIONS,
    DETERMINERS,
    DRINKS,
    FLOWERS,
    MEDICINES,
    PETS,
    PREPOSITIONS,
    RELATIVES,
    SMALL_WORDS,
    TITLES,
    TRADES,
    WORDLIKE_NAMES,
    is_first_name,
    is_role,
    key_of,
    verb_of,
)

FIRST_PERSON = word_set("i me my mine myself we us our")
MEALS = word_set("breakfast lunch dinner supper")
GENERAL = word_set("appointment visit booking reading result")  # "my hair appointment" is "the hairdresser"

_THIRD_PERSON = word_set("he she his her him")
_SOMEONE_ELSE = frozenset({"<someone>"})
# A word that is asked about, and the words in which its answer may have been told. The list is model-written.
_NEAR = f"""hair: hairdresser haircut barber perm salon; haircut: hair hairdresser barber;
    hairdresser: hair haircut perm;
    operation: op surgery; op: operation surgery; surgery: operation op; teeth: dentist; dental: dentist;
    dentist: dental teeth tooth; eye: optician; optician: eye; birthday: turn born; old: turn age year birthday;
    age: turn old; pill: {" ".join(MEDICINES)} dose capsule; take: swallow like; eat: {" ".join(MEALS)};
    drink: {" ".join(DRINKS)}; food: {" ".join(FOOD)}; colour: {" ".join(COLOURS)}; flower: {" ".join(FLOWERS)};
    pet: {" ".join(PETS)}; job: work {" ".join(TRADES)}; living: work job {" ".join(TRADES)};
    work: job {" ".join(TRADES)}; condition: {" ".join(CONDITIONS)}; dinner: supper tea; supper: dinner;
    buy: get order; pay: cost charge spend; cost: pay charge price pound dollar quid; charge: cost pay want;
    money: pound dollar quid euro cash; call: phone rang; phone: call rang; come: pop stay; meet: see; see: meet;
    die: pass dead; put: leave keep hide; leave: put keep go; keep: put leave; live: move; weigh: weight stone kilo;
    weight: weigh; wedding: marry; marry: wedding; fix: mend repair service; repair: fix mend; mend: fix repair;
    sleep: nap bed; holiday: trip vacation; flight: fly plane; fly: flight; exam: test; test: exam; present: gift buy;
    gift: present buy; allergy: allergic; allergic: allergy; borrow: lend; lend: borrow; car: park; park: car;
    bp: pressure; temperature: temp fever; bath: shower; shower: bath; lift: drive take; hurt: ache pain sore;
    grandchild: grandson granddaughter; child: son daughter; parent: mother father"""


class Term(NamedTuple):
    """A content word.

    Attributes:
        position: Where it is among the words.
        owner: The stems of whose it is, as "my" and "Ada's" tell. A person may have several: "my niece Ruth".
        actor: Those of the last person who was a subject before it.
        modifier: The stem of the "spare" in "the spare key".
        is_definite: Whether it is a noun of a phrase that begins with "my", "the" or the like.
    """

    word: Word
    stem: str
    position: int
    is_person: bool
    owner: frozenset[str]
    actor: frozenset[str]
    modifier: str
    is_definite: bool


@lru_cache(maxsize=50_000)
def stem_of(word: str) -> str:
    """Coarser than a key, since it also takes the endings off verbs that are not listed."""
    key = key_of(word)
    return key if is_first_name(key) else re.sub(r"([a-z])\1$", r"\1", re.sub(r"(?<=\w{3})(?:ing|ed|e)$", "", key))


@lru_cache(maxsize=2048)
def stems_in(text: str) -> frozenset[str]:
    """It does not analyse the text, and so is quick."""
    return frozenset(map(stem_of, search_keys(text)))


def near_words(word: str) -> list[str]:
    return [word, *_NEAR_WORDS.get(stem_of(word), ())]


def speaker_stem(name: str) -> str:
    return stem_of(speaker_entity(name).head)


@lru_cache(maxsize=4096)
def near_stems(stem: str) -> frozenset[str]:
    return frozenset({stem, *map(stem_of, _NEAR_WORDS.get(stem, ()))})


@lru_cache(maxsize=2048)
def terms_in(text: str, speaker: str) -> tuple[Term, ...]:
    """Times are left out. "I" and "my" are terms for the speaker."""
    words = words_of(text)
    oneself = frozenset({speaker_stem(speaker)})
    terms: list[Term] = []
    owner = actor = named = frozenset[str]()
    other = _SOMEONE_ELSE  # whom "she" means
    is_definite = False
    for index in untimed(words):
        word = words[index]
        before = word_at(words, index - 1)
        last = terms[-1] if terms and terms[-1].position == index - 1 and before not in FIRST_PERSON else None
        if word in FIRST_PERSON:
            terms.append(Term(word, speaker_stem(speaker), index, True, frozenset(), actor, "", False))
            actor = oneself if word in ("i", "we") else actor
        elif word in ("he", "she"):
            actor = other
        if word == "'s":
            owner = named if last and last.is_person else frozenset()
            is_definite = True
        elif (word in SMALL_WORDS and not _is_person(words, index)) or not word[0].isalnum() or word in FIRST_PERSON:
            owner = oneself if word in ("my", "our") else other if word in _THIRD_PERSON & DETERMINERS else frozenset()
            is_definite = word in DETERMINERS - {"a", "an", "any", "some"}
        else:
            is_person = _is_person(words, index)
            if not is_person and verb_of(word) and (last or before not in DETERMINERS | {"'s"}):
                is_noun = is_definite and last is not None and not last.is_person and verb_of(word) == word
                owner = owner if is_noun else frozenset()
                is_definite = is_noun and word_at(words, index + 1) in AUXILIARIES
            modifier = last.stem if last and last.is_definite else ""
            terms.append(Term(word, stem_of(word), index, is_person, owner, actor, modifier, is_definite))
            if is_person:
                named = (named if last and last.is_person else frozenset()) | {stem_of(word)}
                other = named
                actor = named if _is_subject(words, index) else actor
                owner = owner if word_at(words, index + 1) == "'s" else frozenset()
                is_definite = False
    return tuple(terms)


def untimed(words: Words) -> Iterable[int]:
    """The indices of the words that are no part of a time."""
    index = 0
    while index < len(words):
        time = time_at(words, index)
        if time is None or time.kind == "part":  # which may name a meal
            yield index
        index += time.length if time and time.kind != "part" else 1


class TermMatcher:
    """Finds one text's terms in another. `forms` gives the other ways in which a person is known to the `speaker`."""

    def __init__(self, speaker: str, forms: Forms) -> None:
        self._speaker = speaker_entity(speaker)
        self._forms = forms

    def find(self, term: Term, others: Iterable[Term], heeds_actor: bool = True) -> Term | None:
        """The same word or a near one, unless it is said of someone else, or is another of its kind."""
        stems = self.stems_for(term)
        for other in others:
            if other.stem in stems and not _is_another(term, other) and self._agree(term, other, heeds_actor):
                return other
        return None

    def stems_for(self, term: Term) -> frozenset[str]:
        return near_stems(term.stem) | (self._also_known_as(term.word) if term.is_person else frozenset())

    def _agree(self, term: Term, other: Term, heeds_actor: bool) -> bool:
        whose, others = (
            one.owner or (one.actor if heeds_actor and not one.is_person else frozenset()) for one in (term, other)
        )
        if not (whose and others) or (term.is_person and term.stem != other.stem):
            return True
        return not others.isdisjoint(whose.union(*map(self._also_known_as, whose)))

    def _also_known_as(self, word: str) -> frozenset[str]:
        if word in FIRST_PERSON:
            return frozenset()
        key = _ROLE_KEYS.get(word) or key_of(word)
        entity = self._speaker.owning(key) if is_role(key) else Entity(((key,),), is_name=True)
        return frozenset(stem_of(form.head) for form in self._forms(entity))


_NEAR_WORDS = {stem_of(entry.split(":")[0].strip()): entry.split(":")[1].split() for entry in _NEAR.split(";")}
_ROLE_KEYS = {stem_of(role): key_of(role) for role in RELATIVES | PETS | TRADES}


def _is_another(term: Term, other: Term) -> bool:
    """As the spare key is not the car key, nor an NHS number someone's number."""
    if term.modifier and other.modifier:
        return other.modifier not in near_stems(term.modifier) and term.modifier not in near_stems(other.modifier)
    return term.stem == "number" and other.modifier not in ("", stem_of("phone"), "new")


def _is_person(words: Words, index: int) -> bool:
    word = words[index]
    before = word_at(words, index - 1)
    after = word_at(words, index + 1)
    if is_role(word) or word in TITLES - {"miss"} or before in TITLES - {"miss", "doctor", "nurse"}:
        return word not in SMALL_WORDS and word[0].isalpha()
    if before in DETERMINERS - {"that"} or (word in SMALL_WORDS and word not in ("will", "may")):
        return False
    if word in WORDLIKE_NAMES:
        return (word.written.istitle() and (index > 0 or word not in SMALL_WORDS)) or after == "'s"
    is_followed_as_one = after in AUXILIARIES | {"'s"} or verb_of(after) is not None or len(words) == 1
    return is_first_name(word) or (word.written.istitle() and may_be_name(word) and is_followed_as_one)


def _is_subject(words: Words, index: int) -> bool:
    """Whether the person who is named there is neither an owner, nor the object of a verb or a preposition."""
    start = index
    while start and (words[start - 1] in DETERMINERS - {"that"} or _is_person(words, start - 1)):
        start -= 1
    before = word_at(words, start - 1)
    after = word_at(words, index + 1)
    if after == "'s" or before in PREPOSITIONS:
        return False
    is_object = verb_of(before) is not None and before not in AUXILIARIES
    return not is_object or after in AUXILIARIES or verb_of(after) not in (None, after)
