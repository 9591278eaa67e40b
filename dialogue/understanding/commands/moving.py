"""The frames of verbs that move the robot: go, come, follow, guide, turn, wait, charge and perform."""

from . import function_words as small
from .arguments import Arguments, Attachment, Relation, chain_text, read_arguments, split_location
from .discourse import Discourse, MissingPartError, NotAStepError
from .noun_phrases import PEOPLE, PHYSICAL, SPOTS, conjuncts, noun_phrase, split_person
from .quantities import duration_at, number_at
from .words import NounKind, PhraseSet, Word, Words, text_of, tokenise, word_at

_DIRECTIONS = PhraseSet(
    """forward, forwards, backward, backwards, left, right, straight, straight ahead/on/forward,
    to/on/towards the/your left/right"""
)
_A_LITTLE = PhraseSet("a bit/little, a little bit, slightly")
_CHARGERS = ("charger", "dock", "base", "station")
_OWN_BATTERY = PhraseSet("yourself, up, yourself up, your battery/batteries, up your battery/batteries")
_FOR_A_REST = PhraseSet("for the night/day/evening, for now, for a while/bit/rest, overnight")
_BACK = PhraseSet("back, here, over, closer, over/back here, to me/us, back/over/here/up/closer to me/us, on over")
_THE_WAY = PhraseSet("the way, how to get, where to find")
_GETTING = PhraseSet("get, go, walk, to get/go/walk, find the/her/his/their way")
_AUDIENCE = PhraseSet("for me/us, and dance/sing, a little/bit")
_ANGLES = {"left": 90, "right": -90, "anticlockwise": 90, "counterclockwise": 90, "clockwise": -90}
_TURN_WORDS = PhraseSet(
    """to, towards, on, the, your, by, of, about, almost, nearly, around, round, roughly, approximately, degrees,
    degree, yourself, back, a, spot, side, hand"""
)
_BEFORE_A_DURATION = PhraseSet("for, about, around, another, the next")
_WHERE_IT_IS = PhraseSet("where you are, right here/there")
_A_NUMBER = PhraseSet("a song/dance/tune, me/us a song/dance/tune, something, me/us something")
_HITHER = frozenset(("back", "over", "in"))
_BY_HAND = ("take", "bring", "fetch", "get", "carry", "see", "walk", "drive", "show", "help")


def go(verb: str, words: Words, discourse: Discourse) -> None:
    if verb in ("report to", "go behind", "walk behind", "stay behind", "stay close to"):
        words = tokenise(verb)[1:] + words
    if verb in ("carry on to", "continue to", "go on to", "head for", "make for"):
        words = [Word("to"), *words]
    if verb in ("back up", "reverse") and not words:
        words = [Word("backwards")]
    if verb == "get" and word_at(words, 0) not in ("to", "into", "over", "back", "near", "close", "closer", "next"):
        raise NotAStepError
    if (words in _BACK and discourse.steps) or (verb == "return" and not words and discourse.steps):
        come(verb, [Word("back")], discourse)
    elif "your" in words[1:3] and _FOR_A_REST.trimmed_from(words)[-1] in _CHARGERS:
        discourse.add("charge")
    elif _is_direction(words) and verb != "get":
        discourse.add("go", {"to": text_of(words)})
    else:
        for index, part in enumerate(conjuncts(words)):
            _go_once(verb, part, discourse, is_first=index == 0)


def _is_direction(words: Words) -> bool:
    is_back = word_at(words, 0) == "back" and len(words) > 1
    words = _A_LITTLE.removed_from(words)
    rest = _DIRECTIONS.removed_from(words[is_back:])
    is_distance = word_at(rest, len(rest) - 1).removesuffix("s") in ("metre", "meter", "step") and len(rest) <= 3
    return len(rest) < len(words) and (not rest or is_distance)


def _go_once(verb: str, words: Words, discourse: Discourse, is_first: bool) -> None:
    if words in ([], ["to"], ["to", "the"]) and verb in ("go", "navigate", "drive", "head", "move") and is_first:
        if not words:
            raise NotAStepError  # "go!" and "move!" are said for other reasons
        raise MissingPartError("Where shall I go?", [], preposition="to")
    if words[:2] in (["through", "to"], ["through", "into"], ["across", "to"], ["along", "to"]):  # no route is named
        words = words[1:]
    arguments = read_arguments(words[_DIRECTIONS.length_at(words) if "of" not in words else 0 :])
    if not is_first and {"on", "off"} & arguments.particles:  # "and lights off"
        discourse.left_out.append(text_of(words))
        return
    if arguments.object:
        is_bare_place = noun_phrase(arguments.object).kind == NounKind.PLACE and verb in ("go", "head", "come")
        if is_first and not is_bare_place:
            raise NotAStepError
        arguments = read_arguments([Word("to"), *words])
    if "or" in words:
        raise MissingPartError("Where shall I go?", [], preposition="to")
    _go_to(arguments, discourse)


def _go_to(arguments: Arguments, discourse: Discourse) -> None:
    chain = arguments.chain(Relation.TO) or arguments.chain(None)
    if not chain:
        raise NotAStepError
    goal = chain[0].noun
    if (goal.words == ["bed"] and not goal.is_known) or (chain[0].preposition == ["on"] and goal.kind not in PHYSICAL):
        raise NotAStepError
    if goal.words == ["there"] and not discourse.there and not chain[1:]:
        raise MissingPartError("Where shall I go?", [], preposition="to")
    discourse.weigh(goal, arguments)
    is_sought = goal.kind == NounKind.PERSON or goal.head.known_as == NounKind.THING or discourse.is_person(goal)
    if goal.words in (["me"], ["us"], ["here"]) and not chain[1:]:
        come("come", [Word("here")], discourse)
    elif is_sought and discourse.has_world and goal.kind != NounKind.NAME:
        _seek(goal.words, chain[1:], discourse)
    else:
        if goal.words == ["it"] and discourse.things:
            discourse.place = ""
        discourse.place = discourse.spot_meant(chain)
        if discourse.steps[-1:] != [{"do": "go", "to": discourse.place}]:
            discourse.add("go", {"to": discourse.place})
    wanted = [one for one in arguments.attachments if one.relation == Relation.FOR and one.noun.kind not in PEOPLE]
    discourse.left_out += [text_of(one.words) for one in wanted]


def _seek(words: Words, attachments: list[Attachment], discourse: Discourse) -> None:
    what, location = split_location(Arguments(words, attachments, frozenset()), accepts_near=True)
    if discourse.is_person(noun_phrase(what)):
        discourse.add("find", {"what": discourse.person_meant(what), "in": chain_text(location)})
    else:
        discourse.add("find", {"what": text_of(what), "in": chain_text(location)})
        discourse.mention_thing(what)


def enter(verb: str, words: Words, discourse: Discourse) -> None:
    if not words or (verb == "join" and word_at(words, 0) not in small.SPEAKER):
        raise NotAStepError
    if verb == "join":
        come(verb, words[1:], discourse)
    else:
        go("go", words if words[0] in ("to", "into", "in") else [Word("to"), *words], discourse)


def come(verb: str, words: Words, discourse: Discourse) -> None:
    """After other steps, the nearest person may not be the speaker, so it goes back to where it was asked."""
    if words and words not in _BACK:
        if (length := _BACK.length_at(words)) and word_at(words, length) == "with":
            _come_back_with(words[length + 1 :], discourse)
        else:
            go("come", words[_BACK.length_at(words) :], discourse)
    elif discourse.last_action == "take":
        discourse.add("bring", {"what": text_of(discourse.things[-1].words), "to": "me"})
    elif not discourse.steps:
        discourse.add("come")
    elif discourse.steps[-1].get("to") != "me":
        discourse.add("go", {"to": "here"})


def _come_back_with(words: Words, discourse: Discourse) -> None:
    if noun_phrase(words).kind != NounKind.THING:
        raise NotAStepError
    meant = discourse.things_meant(words)
    discourse.add("bring", {"what": text_of(meant[-1].words if meant else words), "to": "me"})


def follow(verb: str, words: Words, discourse: Discourse) -> None:
    words, seconds = _without_duration(words)
    arguments = read_arguments(words)
    what, location = split_location(arguments, accepts_near=False)
    noun = noun_phrase(what)
    if what and verb in ("come along", "tag along"):
        raise NotAStepError
    if what:
        if noun.kind == NounKind.UNKNOWN and what[0] in ("the", "this", "that"):
            discourse.doubt()  # "follow the teacher", "follow the plot"
        elif (noun.kind not in PEOPLE and what != ["them"]) or what == ["people"]:
            raise NotAStepError
        discourse.weigh(noun._replace(kind=NounKind.PERSON), arguments)
        if any(one.noun.kind not in PHYSICAL and one.noun.is_indefinite for one in arguments.attachments):
            raise NotAStepError
    elif arguments.particles - {"along"} or location or verb not in ("follow", "come along", "tag along"):
        raise NotAStepError
    goal = arguments.chain(Relation.TO)
    if what in (["me"], ["us"]) and location and not goal and location[0].relation == Relation.AT:
        goal, location = location, []  # "follow me in the kitchen"
    if chain_text(location) == "there" and not discourse.place:
        location = []  # "that man over there"
    who = discourse.person_meant(what) if what else discourse.person
    values = {"what": who, "from": discourse.spot_meant(location), "to": chain_text(goal), "seconds": seconds or ""}
    discourse.add("follow", values)
    discourse.place = chain_text(goal)


def guide(verb: str, words: Words, discourse: Discourse) -> None:
    parts = conjuncts(words)
    if len(parts) > 1 and all(split_person(part)[0] and "to" in part for part in parts):
        for part in parts:
            guide(verb, part, discourse)
        return
    if words[:2] == ["the", "way"]:
        words = [Word("me"), *words]
    person, rest = split_person(words)
    if verb == "help":
        rest = rest[_GETTING.length_at(rest) :]
    if length := _THE_WAY.length_at(rest):
        rest = rest[length:] if word_at(rest, length) == "to" else [Word("to"), *rest[length:]]
    elif verb == "show" and word_at(rest, 0) == "where" and rest[-1] in small.COPULAS:
        rest = [Word("to"), *rest[1:-1]]
    elif verb == "show" and noun_phrase(rest).kind == NounKind.PLACE:
        rest = [Word("to"), *rest]
    arguments = read_arguments(person + rest)
    what, location = split_location(arguments)
    noun = noun_phrase(what)
    if not person or not discourse.is_person(noun) or read_arguments(rest).object:
        raise NotAStepError
    goal = arguments.chain(Relation.TO)
    if not goal and location and (not location[-1].preposition or what[0] in small.PERSON_PRONOUNS):
        goal, location = location[-1:], location[:-1]  # "bring Ben here"
    if verb in _BY_HAND and not noun.is_proper and noun.kind == NounKind.NAME and goal and goal[0].noun.kind in PEOPLE:
        raise NotAStepError  # "bring kombucha to me"
    discourse.weigh(noun, arguments)
    if goal and goal[0].noun.kind not in PHYSICAL:
        discourse.doubt()
    destination = discourse.spot_meant(goal)
    if not destination:
        destination = _destination_implied(verb, words, noun.is_proper, arguments)
    if destination == "me" or destination.startswith("me "):  # it guides to places only
        destination = chain_text(read_arguments(tokenise(destination)).attachments) or "here"
    who = discourse.person_meant(what)
    discourse.add("guide", {"what": who, "from": discourse.spot_meant(location), "to": destination})
    discourse.place = destination


def _destination_implied(verb: str, words: Words, is_surely_a_person: bool, arguments: Arguments) -> str:
    is_speaker = words[0] in small.SPEAKER
    if verb in ("fetch", "get", "bring") and is_surely_a_person and not is_speaker and arguments.particles <= _HITHER:
        return "here"
    if verb in _BY_HAND or verb == "accompany" or arguments.particles:
        raise NotAStepError
    whom = "you" if is_speaker else text_of(arguments.object)
    raise MissingPartError(f"Where shall I take {whom}?", words, preposition="to")


def turn(verb: str, words: Words, discourse: Discourse) -> None:
    """Left is positive."""
    rest = _TURN_WORDS.removed_from(_A_LITTLE.removed_from(words))
    sides = [_ANGLES[word] for word in rest if word in _ANGLES]
    rest = [word for word in rest if word not in _ANGLES]
    number = number_at(rest, 0)
    is_about = not {"around", "round", "back"}.isdisjoint(words) or (verb != "turn" and not words)
    if len(rest) > (number[1] if number else 0) or len(sides) > 1 or not (sides or number or is_about):
        raise NotAStepError
    if number and not sides and not {"degrees", "degree"} & set(words):
        raise NotAStepError
    size = number[0] if number else 180 if is_about else 30 if _A_LITTLE.removed_from(words) != words else 90
    discourse.add("turn", {"degrees": -size if sides and sides[0] < 0 else size})


def wait(verb: str, words: Words, discourse: Discourse) -> None:
    if words in (["a", "second"], ["a", "sec"], ["a", "minute"]) and not discourse.steps:
        raise NotAStepError  # an interjection
    if words in (["there"], ["there", "for", "me"], ["for", "me"]) and discourse.steps:
        return  # it stays where its last step leaves it
    rest, seconds = _without_duration(words)
    rest = _WHERE_IT_IS.removed_from(rest)
    arguments = read_arguments([word for word in rest if word not in ("here", "there", "still", "put")])
    where = arguments.chain(None)
    is_for_another = any(one.relation == Relation.FOR and one.noun.head != "me" for one in arguments.attachments)
    if arguments.object or is_for_another or not (seconds or where) or (where and where[0].noun.kind not in SPOTS):
        raise NotAStepError
    if where:
        _go_to(arguments, discourse)
    if seconds:
        discourse.add("wait", {"seconds": seconds})


def _without_duration(words: Words) -> tuple[Words, float]:
    for index in range(len(words)):
        if duration := duration_at(words, index):
            seconds, end = duration
            before = _BEFORE_A_DURATION.trimmed_from(words[:index])
            return before + words[end:], seconds
    return words, 0


def charge(verb: str, words: Words, discourse: Discourse) -> None:
    words = _FOR_A_REST.removed_from(words)
    if words and words not in _OWN_BATTERY:
        raise NotAStepError
    if discourse.last_action != "charge":
        discourse.add("charge")


def perform(verb: str, words: Words, discourse: Discourse) -> None:
    rest = _AUDIENCE.removed_from(words)
    if rest and rest not in _A_NUMBER:
        arguments = read_arguments(rest)
        audience = arguments.chain(Relation.FOR) or arguments.chain(Relation.TO)
        if not audience or audience[0].noun.kind != NounKind.PERSON or arguments.object not in ([], ["a", "song"]):
            raise NotAStepError
        _seek(audience[0].noun.words, audience[1:], discourse)
    if discourse.last_action != "perform":
        discourse.add("perform")
