"""What has been understood of a command so far: its steps, and what its pronouns stand for."""

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from . import function_words as small
from .arguments import Arguments, Attachment, Relation, chain_text, chain_words, read_arguments
from .lexicon import kind_of, pronoun_for
from .noun_phrases import (
    MOST_PEOPLE,
    PEOPLE,
    PHYSICAL,
    SPOTS,
    NounPhrase,
    definite,
    end_of_noun,
    names_a_person,
    noun_phrase,
)
from .words import NounKind, PhraseSet, Word, Words, text_of, word_at, word_set

Step = dict[str, Any]
_BEFORE_A_REMARK = PhraseSet("there is/are, there should/must be, i think/believe, i think/believe that")
_LEFT_IT = PhraseSet("i left/put/saw/had it/them, i have left/put it/them, i last saw/had it/them")
_OUGHT = word_set("belongs belong goes go")
_WHO_IS = PhraseSet("who/that is/are")


class NotAStepError(Exception):
    """The clause asks for nothing that a step can do."""


class WithheldError(Exception):
    """The clause is to be done at some other time, which no step can say."""


class MissingPartError(Exception):
    """The clause lacks a part. The answer to `question` belongs between the words `before` and `after`.

    `preposition` goes in front of an answer that has none.
    """

    def __init__(self, question: str, before: Words, after: Words | None = None, preposition: str = "") -> None:
        super().__init__(question)
        self.question = question
        self.before = before
        self.after = after or []
        self.preposition = preposition


class Mention(NamedTuple):
    """A thing that has been spoken of, with where it was said to be, if no step has gone there yet."""

    words: Words
    source: str = ""


@dataclass
class Discourse:
    """The state of a parse, which each clause adds to.

    `things`, `person` and `place` are what "it", "him" and "there" stand for, though "there" is rather the
    `destination` of the thing last carried. `people` are all who have been named. `implied` counts the last steps that
    bring a thing only by implication ("fetch it", "I need it"), and so give way to a clause that says what to do with
    it. `for_speaker` counts the steps that would be mere conversation if there were no others.
    """

    has_world: bool
    steps: list[Step] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    is_sure: bool = True
    things: list[Mention] = field(default_factory=list)
    person: str = ""
    place: str = ""
    destination: str = ""
    remarked_place: str = ""  # where a remark before the first step has put something
    people: tuple[Words, ...] = ()
    is_one_of_several: bool = False
    them_is_several: bool = False
    them_is_person: bool = False
    has_lost_thread: bool = False
    implied: int = 0
    is_wished: bool = False
    for_speaker: int = 0

    def copy(self) -> "Discourse":
        return replace(self, steps=list(self.steps), left_out=list(self.left_out))

    def take_over(self, trial: "Discourse") -> None:
        """Keeps what was tried on a copy."""
        vars(self).update(vars(trial))

    @property
    def last_action(self) -> str:
        return self.steps[-1]["do"] if self.steps else ""

    def add(self, action: str, values: dict[str, Any] | None = None) -> None:
        """Empty values are left out."""
        self.steps.append({"do": action} | {key: value for key, value in (values or {}).items() if value != ""})
        self.implied = 0
        if action in ("go", "guide", "follow", "find"):
            self.destination = ""

    @property
    def there(self) -> str:
        return self.destination or self.place or self.remarked_place

    def doubt(self) -> None:
        self.is_sure = False

    def mention_things(self, things: list[Mention]) -> None:
        self.things = [thing._replace(words=definite(thing.words)) for thing in things]
        self.them_is_person = False
        self.has_lost_thread = False

    def mention_thing(self, words: Words) -> None:
        self.mention_things([Mention(words)])

    def mention_person(self, words: Words) -> None:
        if word_at(words, 0) in small.SPEAKER:
            return
        self.person = "them" if word_at(words, 0) in small.ANYONE else text_of(definite(words))
        self.them_is_person = True
        self.them_is_several = self.is_one_of_several or names_a_person(word_at(words, 0))
        if word_at(words, 0) not in small.ANYONE:
            self.people = (*(one for one in self.people if one != definite(words)), definite(words))[-MOST_PEOPLE:]

    def with_them_named(self, words: Words, is_speech: bool) -> Words:
        """After "find Ben and Ada", "them a cola" is "Ben and Ada a cola"."""
        if not (self.them_is_person and self.them_is_several and len(self.people) > 1 and "them" in words):
            return words
        at = words.index(Word("them"))
        end = at + 1 + (word_at(words, at + 1) in ("both", "all"))
        if at and (words[at - 1] not in ("to", "for") or (is_speech and words[end:])):
            return words
        *others, last = self.people
        listed = [word for person in others for word in (*person, Word(","))][:-1]
        return [*words[:at], *listed, Word("and"), *last, *words[end:]]

    def note_remark(self, words: Words) -> None:
        """A remark may say what a later "it" or "him" is, and where: "my glasses are on the desk"."""
        words = words[_BEFORE_A_REMARK.skip(words) :]
        spots = [one for one in read_arguments(words).attachments if one.relation in (Relation.AT, Relation.NEAR)]
        is_placed = bool(spots) and spots[0].noun.kind in SPOTS and small.NEGATIVES.isdisjoint(words)
        is_placed &= "or" not in words
        where = chain_text(spots) if is_placed else ""
        if is_placed and not self.steps:
            self.remarked_place = where
        if is_placed and not _OUGHT.isdisjoint(words):
            self.place, where = where, ""
        if word_at(words, 0) in ("he", "she") and where and self._is_for_the_person():
            self.steps[-1] = self.steps[-1] | {"to": f"{self.person} {text_of(spots[0].words)}"}
        elif word_at(words, 0) in ("it", "they", "he", "she") or _LEFT_IT.length_at(words):
            self._note_source(where)
        elif words[:2] == ["i", "am"] and where and self.last_action == "bring" and self.steps[-1]["to"] == "me":
            self.steps[-1] = self.steps[-1] | {"to": f"me {text_of(spots[0].words)}"}
        for index, word in enumerate(words):
            is_start = word in small.DETERMINERS or word.known_as == NounKind.PERSON
            if not is_start or not (end := end_of_noun(words, index)):
                continue
            kind = kind_of(words[end - 1])
            if kind == NounKind.THING:
                self.mention_things([Mention(words[index:end], where)])
                return
            if kind == NounKind.PERSON:
                self.mention_person(words[index:end] + (spots[0].words if where else []))
            elif index == 0:
                self.place = text_of(words[:end])

    def _is_for_the_person(self) -> bool:
        return bool(self.steps) and self.steps[-1].get("to") == self.person

    def _note_source(self, source: str) -> None:
        """Of "it is on the desk", said after the step that needs to know."""
        key = {"bring": "from", "take": "from", "guide": "from", "follow": "from", "find": "in"}.get(self.last_action)
        if source and key and key not in self.steps[-1]:
            self.steps[-1] = self.steps[-1] | {key: source}
        elif source and self.things and not self.steps:
            self.things = [thing._replace(source=source) for thing in self.things]

    def things_meant(self, words: Words) -> list[Mention] | None:
        """What a pronoun stands for; None if the words are not one. One with no antecedent stands for itself."""
        if not is_thing_pronoun(words):
            return None
        if self.has_lost_thread:
            raise NotAStepError
        return (self.things[-1:] if words[0] == "it" else self.things) or [Mention(words)]

    def is_person(self, noun: NounPhrase) -> bool:
        return self.them_is_person if noun.words == ["them"] else noun.kind in PEOPLE

    def person_meant(self, words: Words) -> str:
        """The phrase for a person, with a pronoun replaced. It becomes the person last spoken of."""
        first = word_at(words, 0)
        if without_location(words) == [first]:
            if first in small.SPEAKER:
                return f"me {text_of(words[1:])}".strip()
            if first in ("him", "her") and (fitting := self._last_called(pronoun_for([first]))):
                self.mention_person(fitting)
            if first in ("him", "her", "them"):
                return f"{self.person or first} {text_of(words[1:])}".strip()
        if self.has_world and first == "my" and not noun_phrase(words).is_known:
            self.doubt()  # "my boss" is seldom in the building
        self.mention_person(without_location(words))
        return text_of(words)

    def _last_called(self, pronoun: str) -> Words:
        """Whom a pronoun means, if it cannot be the person last spoken of."""
        if not self.people or pronoun_for(self.people[-1]) in ("", pronoun):
            return []
        return next((one for one in reversed(self.people) if pronoun_for(one) in ("", pronoun)), [])

    def spot_meant(self, chain: list[Attachment], keeps_nearness: bool = False) -> str:
        """The phrase for where something is or goes, with a pronoun replaced."""
        if not chain:
            return ""
        words = chain[0].noun.words
        if words == ["there"] or (words == ["it"] and self.place):
            if not (chain[1:] or self.there) and self.last_action == "ask":
                raise NotAStepError  # it is in an answer that is yet to come
            return chain_text(chain[1:]) or self.there or "there"
        if words == ["it"] and self.things:
            return text_of(self.things[-1].words)
        if self.is_person(chain[0].noun) or words == ["them"]:
            return self.person_meant(words + chain_words(chain[1:]))
        return chain_text(chain, keeps_nearness)

    def weigh(self, noun: NounPhrase, arguments: Arguments) -> None:
        """Refuses what is plainly not physical, and doubts what nothing shows to be so."""
        settings = [one for one in arguments.attachments if one.relation not in (Relation.FOR, Relation.VIA)]
        kinds = {one.noun.kind for one in settings}
        if NounKind.ABSTRACT in {noun.kind, *kinds} or NounKind.EITHER in kinds or arguments.count(Relation.OTHER):
            raise NotAStepError
        if any(one.relation == Relation.AT and one.noun.kind == NounKind.NAME for one in settings):
            raise NotAStepError  # "in Boston", "on silent"
        if noun.kind == NounKind.EITHER and kinds.isdisjoint(SPOTS):
            raise NotAStepError
        if arguments.count(Relation.TO) > 1 or arguments.count(Relation.FROM) > 1:
            self.doubt()
        is_placed = bool(self.place) or any(_is_solid(one.noun) for one in settings)
        is_strange = any(one.noun.kind not in PHYSICAL and not one.noun.is_proper for one in arguments.attachments)
        if not is_placed and (noun.kind not in PHYSICAL or (is_strange and not noun.is_known)):
            self.doubt()
        self.left_out += [text_of(one.words) for one in arguments.attachments if _is_route(one)]


def is_thing_pronoun(words: Words) -> bool:
    if words[1:] in (["one"], ["all"], ["both"], ["of", "them"]):
        return words[0] in small.THING_PRONOUNS
    return len(words) == 1 and words[0] in small.THING_PRONOUNS


def without_location(words: Words) -> Words:
    """Of "Jane in the kitchen", "Jane"."""
    for index, word in enumerate(words):
        if word in ("in", "at") and noun_phrase(words[index + 1 :]).kind in SPOTS:
            return _WHO_IS.trimmed_from(words[:index])
    return words


def _is_solid(noun: NounPhrase) -> bool:
    return noun.is_known or (noun.kind in (*SPOTS, NounKind.PERSON) and noun.head not in small.SPEAKER)


def _is_route(attachment: Attachment) -> bool:
    return attachment.relation == Relation.VIA and attachment.preposition[0] not in ("around", "round")
