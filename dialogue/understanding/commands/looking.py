"""The frames of verbs that look: find, count, describe and check, and the questions that only looking can answer."""

from . import function_words as small
from .arguments import Arguments, Relation, chain_text, chain_words, read_arguments, split_location
from .discourse import Discourse, Mention, MissingPartError, NotAStepError, is_thing_pronoun
from .noun_phrases import PARTICIPLES, PEOPLE, PHYSICAL, SPOTS, NounPhrase, conjuncts, noun_phrase, starts_a_phrase
from .words import NounKind, PhraseSet, Word, Words, text_of, tokenise, word_at, word_set

_SHOPPING = word_set("new cheap cheapest best good better local free latest")
_ATTRIBUTES = word_set("name pose posture gesture colour color size weight age height shirt clothes")
_EMPTY_WORDS = PhraseSet(
    """there is/are, is/are there, is, are, you can see/find, can/do you see/find, you see, we/i have, do we/i have,
    have we/i got, are/is left, are/is there left, currently, still"""
)
_WHAT_IS = PhraseSet("what/which is/are, what/which, what/which one is")
_AT_HOME = PhraseSet("is about/around/in/home/here/back, is at home")
_LOOKING_AT = word_set("at in inside into on")
_BEFORE_WHAT_IS_CHECKED = PhraseSet("on, up on, the status/state/condition of")
_HOW_THEY_LOOK = PhraseSet("wearing, doing, looks/look like")
_TO_COUNT = PhraseSet("up, the number of, all, all of")


def find(verb: str, words: Words, discourse: Discourse) -> None:
    is_for_speaker = word_at(words, 0) in small.SPEAKER and starts_a_phrase(word_at(words, 1))
    words = words[is_for_speaker:]
    if word_at(words, 0) == "where" and words[-1] in small.COPULAS:
        words = words[1:-1]
    if words in ([], ["something"]) and verb in ("find", "locate", "look"):
        raise MissingPartError("What shall I look for?", [])
    parts = [read_arguments(part) for part in conjuncts(words)]
    last_location = split_location(parts[-1], accepts_near=True)[1]
    things: list[Mention] = []
    for arguments in parts:
        what, location = split_location(arguments, accepts_near=True)
        noun = noun_phrase(what)
        if arguments.count(Relation.TO) or arguments.particles or "or" in arguments.object:
            raise NotAStepError
        if not _SHOPPING.isdisjoint(what) and noun.is_indefinite and not location:
            raise NotAStepError
        discourse.weigh(noun, arguments)
        where = discourse.spot_meant(location or last_location)
        if discourse.has_world and not (where or discourse.place) and _may_be_sought_elsewhere(noun):
            discourse.doubt()
        if discourse.is_person(noun):
            discourse.add("find", {"what": discourse.person_meant(what), "in": where})
        elif verb.startswith("meet"):
            raise NotAStepError
        else:
            for thing in discourse.things_meant(what) or [Mention(what)]:
                discourse.add("find", {"what": text_of(thing.words), "in": where or thing.source})
                things.append(Mention(thing.words))
    if things:
        discourse.mention_things(things)


def _may_be_sought_elsewhere(noun: NounPhrase) -> bool:
    """As "a dress" or "the nearest toilet" may be, in a world that names neither."""
    is_general = noun.words[0] in small.ANYTHING | small.ANYONE or noun.head in ("person", "people", "me")
    return not noun.is_known and not is_general and (noun.is_indefinite or noun.kind in SPOTS)


def search(verb: str, words: Words, discourse: Discourse) -> None:
    """Either "look for the keys in the hall" or "search the hall for the keys"."""
    if word_at(words, 0) in ("around", "round", "about"):
        words = words[1:]
    if words[-2:] == ["for", "me"] and len(words) > 2:
        words = words[:-2]
    if "for" in words:
        at = words.index(Word("for"))
        where = words[:at]
        if read_arguments(where).object:
            where = [Word("in"), *where]
        if verb == "check" and not where:
            raise NotAStepError
        find("look", words[at + 1 :] + where, discourse)
    elif discourse.things and not discourse.steps and word_at(words, 0) in ("in", "on", "under", "behind"):
        find("look", [Word("them"), *words], discourse)  # "I have lost my keys, look in the hall"
    elif verb == "search" and (searched := noun_phrase(read_arguments(words).object)).kind != NounKind.ABSTRACT:
        if searched.kind == NounKind.PLACE:
            raise MissingPartError("What shall I look for?", [*words, Word("for")])
        find(verb, words, discourse)
    else:
        raise NotAStepError


def count(verb: str, words: Words, discourse: Discourse) -> None:
    words = words[_TO_COUNT.skip(words) :]
    if words[:2] == ["how", "many"]:
        words = words[2:]
    _count(words[word_at(words, 0) == "the" :], "", discourse, needs_place=False)


def _count(words: Words, listener: str, discourse: Discourse, needs_place: bool) -> None:
    """Of "people in the hall are wearing hats", it counts "people wearing hats"."""
    predicate: Words = []
    for index, word in enumerate(words):
        if word in small.COPULAS and word_at(words, index + 1) in PARTICIPLES | {"red", "blue", "green"}:
            if read_arguments(words[:index]).attachments:
                words, predicate = words[:index], words[index + 1 :]
            break
    arguments = read_arguments(_EMPTY_WORDS.removed_from([word for word in words if word not in small.RELATIVES]))
    what, location = split_location(arguments, accepts_near=True)
    noun = noun_phrase(what)
    if noun.kind == NounKind.NAME:
        noun = noun._replace(kind=NounKind.UNKNOWN)
    is_of_the_house = noun.head.known_as == NounKind.THING or (discourse.has_world and noun.head == "people")
    is_bare = is_of_the_house and not arguments.attachments and len(what) < len(words)  # "cups are there"
    where = _where_to_look(arguments, noun, discourse, needs_place and not discourse.steps and not is_bare)
    discourse.weigh(noun, arguments)
    if arguments.particles or noun.head in small.PERSON_PRONOUNS or (not where and noun.kind not in PHYSICAL):
        raise NotAStepError
    if discourse.has_world and not where and not noun.is_known and noun.kind != NounKind.PERSON:
        discourse.doubt()
    meant = discourse.things_meant(what)
    counted = text_of(meant[-1].words if meant else what + predicate)
    discourse.add("count", {"what": counted, "in": where if location else "", "to": listener})


def _where_to_look(arguments: Arguments, sought: NounPhrase, discourse: Discourse, is_needed: bool) -> str:
    """A question sends the robot off only if it names a spot of this very building."""
    location = split_location(arguments, accepts_near=True)[1]
    if arguments.count(Relation.TO) or arguments.count(Relation.FROM) or (is_needed and not location):
        raise NotAStepError
    if not location:
        return discourse.place
    spot = location[0].noun
    is_pointed_at = spot.words in (["here"], ["there"], ["it"], ["this", "room"])
    if is_needed and not spot.is_known:
        if (discourse.has_world and not is_pointed_at) or spot.kind == NounKind.ABSTRACT or spot.is_indefinite:
            raise NotAStepError
        if spot.kind not in PHYSICAL and sought.kind not in PHYSICAL:
            raise NotAStepError
    return discourse.spot_meant(location)


def describe(verb: str, words: Words, discourse: Discourse) -> None:
    listener = ""
    if words[-2:] in (["to", "me"], ["for", "me"]):
        words = words[:-2]
    elif words[:2] == ["to", "me"]:
        words = words[2:]
    elif goal := read_arguments(words).chain(Relation.TO):
        listener = discourse.spot_meant(goal)
        words = words[: -len(chain_words(goal))]
    if word_at(words, 0) in small.QUESTION_WORDS or verb != "describe":
        report(words, listener, discourse)
        return
    noun = noun_phrase(words)
    if noun.kind in SPOTS and noun.is_known:
        discourse.add("describe", {"what": "things", "in": noun.text, "to": listener})
    elif words in (["him"], ["her"], ["them"]) or (noun.kind == NounKind.PERSON and not noun.is_indefinite):
        what, location = split_location(read_arguments(words), accepts_near=True)
        discourse.weigh(noun, read_arguments(words))
        discourse.add("describe", {"what": discourse.person_meant(what), "in": chain_text(location), "to": listener})
    else:
        report(words, listener, discourse)


def report(words: Words, listener: str, discourse: Discourse) -> None:
    """A question, direct or not, that is answered by going to look. `listener` is empty for the speaker."""
    if words[:2] == ["how", "many"] or words[:3] == ["the", "number", "of"]:
        _count(words[2 + (words[0] == "the") :], listener, discourse, needs_place=True)
        return
    if word_at(words, 0) in ("if", "whether") and not listener:
        if not _look_whether(words[1:], discourse):
            raise NotAStepError
        return
    subject = _subject_asked_about(words, discourse)
    arguments = read_arguments(subject)
    what = split_location(arguments, accepts_near=True)[0]
    is_attribute = word_at(what, 1) in _ATTRIBUTES and word_at(what, 2) == "of"
    noun = noun_phrase(what[3:] if is_attribute else what)
    where = _where_to_look(arguments, noun, discourse, not discourse.steps)
    if noun.kind not in (NounKind.THING, NounKind.PERSON) and not (noun.kind == NounKind.UNKNOWN and where):
        raise NotAStepError
    is_compared = any(word.endswith("est") or word == "most" for word in what)
    is_general = noun.head.removesuffix("s") in ("thing", "object", "item", "person")
    if not (is_attribute or is_compared or is_general or (word_at(words, 0) in ("what", "which") and where)):
        raise NotAStepError
    discourse.weigh(noun, arguments)
    is_said = len(what) < len(subject)
    discourse.add("describe", {"what": text_of(what), "in": where if is_said else "", "to": listener})
    if is_compared:
        discourse.mention_thing(what)


def _subject_asked_about(words: Words, discourse: Discourse) -> Words:
    """The question as a noun phrase: "what is on the desk" becomes "things on the desk"."""
    first = word_at(words, 0)
    if first in ("his", "her", "their") and len(words) == 2 and words[1] in _ATTRIBUTES and discourse.person:
        return tokenise(f"the {words[1]} of the person")
    if first == "who":
        rest = _EMPTY_WORDS.removed_from(words[1:])
        is_someone = rest in (["it"], ["he"], ["she"], ["they"]) and bool(discourse.person)
        if not is_someone and read_arguments(rest).object not in ([], ["the", "person"], ["sitting"], ["standing"]):
            raise NotAStepError
        return tokenise("the name of the person") + chain_words(read_arguments(rest).attachments)
    if not (length := _WHAT_IS.length_at(words)):
        return words
    rest = _EMPTY_WORDS.removed_from(_HOW_THEY_LOOK.trimmed_from(words[length:]))
    if word_at(rest, 0) in ("his", "her", "their"):
        return _subject_asked_about(rest, discourse)
    if word_at(rest, 0) in _ATTRIBUTES and word_at(rest, 1) in small.DETERMINERS:
        return [Word("the"), rest[0], Word("of"), *rest[1:]]  # "what colour is the cup"
    arguments = read_arguments(rest)
    if not arguments.object:
        return [Word("things"), *rest]
    if length == 1 and (degree := next((word for word in rest[1:] if word.endswith("est")), None)) and rest[0] != "the":
        at = rest.index(degree)
        others = rest[: at - (rest[at - 1] == "the")] + rest[at + 1 :]
        return [Word("the"), degree, *others]  # "which toy on the shelf is the biggest"
    return rest


def check(verb: str, words: Words, discourse: Discourse) -> None:
    first = word_at(words, 0)
    if first in small.QUESTION_WORDS:
        if first == "where":
            find("find", words, discourse)
        else:
            report(words, "", discourse)
    elif first in ("if", "whether", "that") or verb == "make sure":
        _check_whether(words[first in ("if", "whether", "that") :], discourse)
    elif verb == "find out":
        report(words, "", discourse)
    elif verb.endswith("see") or (verb in ("look", "search", "hunt", "scan") and first not in _LOOKING_AT):
        raise NotAStepError
    else:
        _check_on(words[first in ("at", "on", "out", "in", "inside", "into") :], first, discourse)


def _check_on(words: Words, preposition: str, discourse: Discourse) -> None:
    words = words[_BEFORE_WHAT_IS_CHECKED.skip(words) :]
    arguments = read_arguments(words)
    noun = noun_phrase(arguments.object)
    if noun.is_proper and preposition in ("on", "in"):
        find("find", words, discourse)
        return
    discourse.weigh(noun, arguments)
    if noun.is_known and noun.kind in SPOTS and preposition in ("in", "inside", "into", "on"):
        discourse.place = noun.text
        if noun.kind == NounKind.PLACE:
            discourse.add("go", {"to": noun.text})
        else:
            discourse.add("describe", {"what": "things", "in": noun.text})
        return
    what = arguments.object + chain_words(arguments.chain(None))
    if is_thing_pronoun(what) and not discourse.things:
        if not discourse.place:
            raise NotAStepError  # "check it out"
        what = tokenise(discourse.place)
    for thing in discourse.things_meant(what) or [Mention(what)]:
        discourse.add("check", {"what": text_of(thing.words)})
        discourse.mention_things([thing])


def _subject_of(words: Words) -> NounPhrase:
    at = next((index for index, word in enumerate(words) if word in small.AUXILIARIES), len(words))
    return noun_phrase(read_arguments(words[at + 1 :] if words[:1] == ["there"] else words[:at]).object)


def _check_whether(words: Words, discourse: Discourse) -> None:
    subject = _subject_of(words)
    if subject.kind not in PHYSICAL + PEOPLE and not any(noun_phrase([word]).kind in SPOTS for word in words):
        raise NotAStepError
    if subject.head in small.SPEAKER or (subject.words == ["it"] and not discourse.steps):
        raise NotAStepError
    if subject.head.known_as == NounKind.PERSON and words[1:] in _AT_HOME:
        find("find", words[:1], discourse)
    elif not _look_whether(words, discourse):
        discourse.add("check", {"what": f"whether {text_of(words)}"})


def _look_whether(words: Words, discourse: Discourse) -> bool:
    """Whether something that the world names is somewhere can be settled by looking for it. False if it is not so."""
    subject = _subject_of(words)
    what, location = split_location(read_arguments(_EMPTY_WORDS.removed_from(words)), accepts_near=True)
    is_placed = location[0].noun.kind in SPOTS if location else bool(discourse.place)
    is_findable = subject.head.known_as in (NounKind.THING, NounKind.PERSON) or subject.head in small.ANYONE
    if not (discourse.has_world and what == subject.words and is_placed and is_findable):
        return False
    if subject.head in small.ANYONE:
        discourse.add("count", {"what": "people", "in": discourse.spot_meant(location)})
    elif words[0] == "there":
        discourse.add("count", {"what": text_of(what[what[0] in small.INDEFINITE :]), "in": chain_text(location)})
    else:
        find("find", what + chain_words(location), discourse)
    return True
