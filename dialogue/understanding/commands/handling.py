"""The frames of verbs that handle things: bring, take and put."""

from typing import NamedTuple

from . import function_words as small
from .arguments import Arguments, Attachment, Relation, chain_words, read_arguments, split_location
from .discourse import Discourse, Mention, MissingPartError, NotAStepError, is_thing_pronoun
from .lexicon import CLOTHES, FOOD, is_among, kind_of
from .noun_phrases import (
    PEOPLE,
    PHYSICAL,
    PREPOSITIONS,
    SPOTS,
    conjuncts,
    definite,
    is_bulky,
    noun_phrase,
    one_of,
    split_person,
)
from .words import NounKind, PhraseSet, Word, Words, text_of, tokenise, word_at, word_set

_IDIOMS = PhraseSet(
    """take a seat/shower/bath/picture/photo/photograph/pill/drink/letter, take my/our/his/her picture/photo,
    take the stairs/floor/cake/biscuit/lead/elevator, take it easy/slow/back/away/from/or, take that/this back,
    take a chill, get a photo/picture of, take off, give me/us a ring/hand/sec/bell, give it a/up, give up,
    bring it on, bring up/about, bring home the, get a room, get it together/right/done/over, get over, hold on,
    hold it, hold the door/phone, pick a/one, put a sock/lid, put up with, leave me/us,
    leave it alone/be/out/to/with, set the table, lay the table, drop dead, move it, pass out, catch you/up,
    hang on/up/out/in, get me/us out, get this/that straight"""
)
_NEEDS_A_GOAL = word_set("carry move transport transfer shift return run deliver give offer lend") | {"drop off"}
_ASKS_WHAT = word_set("bring fetch put deliver get give hand grab pick place carry")
_COMPUTERS = word_set("computer laptop pc phone tablet ipad iphone kindle")
_RUBBISH = word_set("rubbish trash garbage recycling")
_SETS_DOWN = word_set("drop release leave") | {"let go of"}
_ELSEWHERE = PhraseSet("out of here/sight, out of my/the way/sight, away, gone, off the/my")  # "I want it gone"
_BY_THE_SPEAKER = PhraseSet("next to me, in front of me")
_ITS_PLACE = ("away", "back")
_PUTS_AWAY = word_set("put take tidy clear pack stow store place set carry move return pop stick hang")
_SHOPPING = word_set("new cheap cheapest best good better nearest closest local free latest")


class _Load(NamedTuple):
    """One thing to handle. Its source and its goal are empty if they were not said."""

    thing: Mention
    goal: str
    is_known: bool
    is_pronoun: bool


def bring(verb: str, words: Words, discourse: Discourse) -> None:
    loads = _loads(verb, words, discourse)
    if loads[0].goal in _ITS_PLACE:
        _deliver("put", loads, discourse)
        return
    if verb in _NEEDS_A_GOAL and not loads[0].goal:
        thing = _asked_about(loads[0])
        is_for_a_person = verb in ("give", "offer", "lend")
        question = f"Who shall I give {thing} to?" if is_for_a_person else f"Where shall I take {thing}?"
        raise MissingPartError(question, words, preposition="to")
    _deliver("bring", loads, discourse)
    discourse.implied = 0 if loads[0].goal else len(loads)
    discourse.is_wished = False


def take(verb: str, words: Words, discourse: Discourse) -> None:
    loads = _loads(verb, words, discourse)
    if loads[0].goal in _ITS_PLACE:
        _deliver("put", loads, discourse)
        return
    first = loads[0].thing
    if verb == "get" and first.words[0] in small.INDEFINITE and not first.source and is_among(first.words[-1], FOOD):
        _doubt_if_sought_elsewhere(loads, discourse)
    if "out" in words and is_among(first.words[-1], _RUBBISH) and not (loads[0].goal or first.source):
        loads = [load._replace(goal="outside") for load in loads]
    is_for_speaker = verb == "get" and (first.words[0] == "my" or len(loads) > 1)
    if loads[0].goal or is_for_speaker or (loads[0].is_pronoun and discourse.implied and discourse.is_wished):
        _deliver("bring", loads, discourse)
        discourse.implied = 0 if loads[0].goal else len(loads)
        discourse.is_wished = False
        return
    for load in loads:
        discourse.add("take", {"what": text_of(load.thing.words), "from": load.thing.source})
    discourse.mention_things([Mention(load.thing.words) for load in loads])


def put(verb: str, words: Words, discourse: Discourse) -> None:
    if word_at(words, 0) == "on" or word_at(words, len(words) - 1) in ("on", "off"):
        raise NotAStepError  # "put your coat on"
    if not _has_a_spot(words):
        words = _BY_THE_SPEAKER.replaced_in(words, tokenise("to me"))
    if verb in ("clear", "pack") and "away" not in words:
        raise NotAStepError
    loads = _loads(verb, words, discourse, is_putting=True)
    if not loads[0].goal:
        if verb == "tidy":
            raise NotAStepError
        if verb not in _SETS_DOWN and "down" not in words:
            raise MissingPartError(f"Where shall I put {_asked_about(loads[0])}?", words, preposition="on")
        if loads[0].thing.words == ["it"]:
            discourse.doubt()  # "drop it"
        loads = [load._replace(goal=discourse.place or "here") for load in loads]
    _deliver("bring" if loads[0].goal in ("me", discourse.person) else "put", loads, discourse)


def _asked_about(load: _Load) -> str:
    """It does not ask where to put what may be no thing, as in "throw a party"."""
    if noun_phrase(load.thing.words).kind not in PHYSICAL:
        raise NotAStepError
    return text_of(definite(load.thing.words))


def discard(verb: str, words: Words, discourse: Discourse) -> None:
    is_thrown = verb in ("throw", "toss", "chuck")
    if (is_thrown and not {"away", "out"} & set(words)) or {"in", "into"} & set(words):
        raise NotAStepError
    _deliver("put", [load._replace(goal="the bin") for load in _loads(verb, words, discourse)], discourse)


def wish(verb: str, words: Words, discourse: Discourse) -> None:
    """Its words end with "for" and whoever wishes."""
    if word_at(words, 0) == "you":
        _wish_for_robot(read_arguments(words[1:]), discourse)
        return
    words = [
        word for word in words if word not in ("bringing", "fetching", "brought", "fetched")
    ]  # "I need it fetching"
    wanted = noun_phrase(read_arguments(conjuncts(words)[0]).object)
    if is_thing_pronoun(wanted.words) and discourse.things and not discourse.steps and words[1:2] == ["for"]:
        _deliver("bring", _loads(verb, words, discourse), discourse)  # "there is a book on the desk. May I have it?"
        return
    if wanted.kind != NounKind.THING or is_thing_pronoun(wanted.words) or not _SHOPPING.isdisjoint(wanted.words):
        raise NotAStepError
    if wanted.words in (["something"], ["anything"], ["everything"]) or {"off", "on"} & read_arguments(words).particles:
        raise NotAStepError
    if _ELSEWHERE.removed_from(words) != words:
        raise NotAStepError
    loads = _loads(verb, words, discourse)
    if wanted.is_indefinite:
        _doubt_if_sought_elsewhere(loads, discourse)
    if len(wanted.words) == 1 and not loads[0].thing.source:
        discourse.doubt()  # "we need milk" may be meant for the shopping list
    _deliver("bring", loads, discourse)
    discourse.implied = len(loads)
    discourse.is_wished = True


def _wish_for_robot(arguments: Arguments, discourse: Discourse) -> None:
    where = arguments.chain(Relation.AT) or arguments.chain(None)
    if arguments.object or not where or where[0].noun.kind not in SPOTS:
        raise NotAStepError
    place = discourse.spot_meant(where)
    if place == "here":
        discourse.add("come")
    else:
        discourse.add("go", {"to": place})


def _doubt_if_sought_elsewhere(loads: list[_Load], discourse: Discourse) -> None:
    """The speaker of "get me a pizza" may have a shop in mind."""
    is_vague = loads[0].thing.words[0] in small.ANYTHING
    if discourse.has_world and not is_vague and not discourse.place and not all(load.is_known for load in loads):
        discourse.doubt()


def _deliver(action: str, loads: list[_Load], discourse: Discourse) -> None:
    default_goal = "me"
    if loads[0].is_pronoun:
        default_goal = discourse.steps[-1]["to"] if discourse.implied else "me"
        loads = _with_earlier_steps_settled(loads, discourse)
    for load in loads:
        what = text_of(load.thing.words)
        if action == "put":  # it has no key for the source
            what = f"{what} {_preposition_for(load.thing.source)} {load.thing.source}" if load.thing.source else what
            discourse.add("put", {"what": what, "to": load.goal})
        else:
            discourse.add("bring", {"what": what, "from": load.thing.source, "to": load.goal or default_goal})
    discourse.mention_things([Mention(load.thing.words) for load in loads])


def _preposition_for(source: str) -> str:
    return "on" if noun_phrase(tokenise(source)).kind == NounKind.FURNITURE else "in"


def _with_earlier_steps_settled(loads: list[_Load], discourse: Discourse) -> list[_Load]:
    """After "fetch it", "and give it to Ben" makes the fetching a mere taking. Several things go one at a time."""
    count = discourse.implied or len(loads)
    earlier = discourse.steps[-count:]
    is_taking_several = count > 1 and [step["do"] for step in earlier] == ["take"] * count
    if not (discourse.implied or is_taking_several) or count != len(loads):
        return loads
    del discourse.steps[-count:]
    if count == 1 and not discourse.is_wished:
        discourse.add("take", {"what": earlier[0]["what"], "from": earlier[0].get("from", "")})
        return loads
    things = [Mention(tokenise(step["what"]), step.get("from", "")) for step in earlier]
    return [load._replace(thing=thing) for load, thing in zip(loads, things, strict=True)]


def _loads(verb: str, words: Words, discourse: Discourse, is_putting: bool = False) -> list[_Load]:
    """A goal that comes first holds for all that follows, and a goal or source that comes last for all before it."""
    if _IDIOMS.length_at(tokenise(verb) + words) and not _has_a_spot(words):
        raise NotAStepError
    if not words and verb not in ("bring", "fetch", "put", "deliver"):
        raise NotAStepError
    if "or" in words:
        _ask_which(verb, words, discourse)
    loads: list[_Load] = []
    recipient = ""
    for part in conjuncts(words):
        person, rest = ([], part) if is_putting else _split_recipient(part, discourse)
        if loads and loads[-1].goal and (another := _person_alone(part)):
            loads.append(loads[-1]._replace(goal=discourse.person_meant(another)))
            discourse.is_sure &= not recipient  # "bring me the milk and Ben"
            continue
        recipient = discourse.person_meant(person) if person else recipient
        arguments = read_arguments(rest)
        if loads and not person and _beneficiaries(arguments):
            recipient = ""  # "bring me a cola and an apple for Ben"
        if loads and arguments.object == ["one"]:
            arguments = arguments._replace(object=one_of(loads[-1].thing.words))
        if not arguments.object and discourse.things and discourse.last_action in ("find", "take"):
            arguments = arguments._replace(object=[Word("it")])  # "find the cup and bring to Ben"
        if not arguments.object or arguments.object in (["something"], ["anything"]):
            _ask_what(verb, person, arguments)
        if not recipient:
            arguments = _with_goal_chosen(verb, arguments, is_putting, discourse)
        _refuse_figurative(verb, arguments)
        loads += _loads_of(arguments, recipient or _its_place(verb, arguments), discourse)
    for index in range(len(loads) - 2, -1, -1):
        load, later = loads[index : index + 2]
        if not load.goal:
            load = load._replace(goal=later.goal)
        if not load.thing.source and load.goal == later.goal:
            load = load._replace(thing=load.thing._replace(source=later.thing.source))
        loads[index] = load
    return [load._replace(goal=load.goal or loads[0].goal) for load in loads]


def _its_place(verb: str, arguments: Arguments) -> str:
    """The goal of "put it away" and of "take it back", which is settled when the step runs."""
    if verb not in _PUTS_AWAY or arguments.count(Relation.TO):
        return ""
    return next((word for word in _ITS_PLACE if word in arguments.particles), "")


def _refuse_figurative(verb: str, arguments: Arguments) -> None:
    """Most of what follows "give me" is no thing, and nor is the bare word after "get" or "take"."""
    noun = noun_phrase(arguments.object)
    if noun.kind in PHYSICAL or any(one.noun.kind in PHYSICAL for one in arguments.attachments):
        return
    if (verb == "give" and noun.words[0] != "my") or (verb in ("get", "take") and len(noun.words) == 1):
        raise NotAStepError


def _has_a_spot(words: Words) -> bool:
    return any(one.noun.kind in SPOTS and one.preposition for one in read_arguments(words).attachments)


def _person_alone(words: Words) -> Words:
    """The "Ada" of "give a cola to Ben and Ada"."""
    person, rest = split_person(words[word_at(words, 0) == "to" :])
    return person if not rest and noun_phrase(person).is_proper else []


def _ask_which(verb: str, words: Words, discourse: Discourse) -> None:
    person, rest = _split_recipient(words, discourse)
    arguments = read_arguments(rest)
    if "or" not in arguments.object:
        raise NotAStepError
    at = arguments.object.index(Word("or"))
    choices = [arguments.object[:at], arguments.object[at + 1 :]]
    if not any(noun.kind == NounKind.THING and not is_bulky(noun) for noun in map(noun_phrase, choices)):
        raise NotAStepError
    question = f"Which shall I {verb}: {text_of(choices[0])} or {text_of(choices[1])}?"
    raise MissingPartError(question, person, chain_words(arguments.attachments))


def _ask_what(verb: str, person: Words, arguments: Arguments) -> None:
    is_physical = all(one.noun.kind in PHYSICAL for one in arguments.attachments)
    if arguments.object and arguments.attachments and is_physical and arguments.attachments[0].noun.kind in SPOTS:
        return  # "something from the fridge"
    if not is_physical or (arguments.particles and verb != "pick") or verb not in _ASKS_WHAT:
        raise NotAStepError
    if verb == "get" and not person and not arguments.object:
        raise NotAStepError
    if verb == "put" and not arguments.attachments:
        raise MissingPartError("Put what, and where?", [])
    raise MissingPartError(f"{verb.capitalize()} what?", person, chain_words(arguments.attachments))


def _split_recipient(words: Words, discourse: Discourse) -> tuple[Words, Words]:
    """The "Ben" of "bring Ben a cola"."""
    if words[:2] in (["to", "me"], ["to", "us"]):
        return words[1:2], words[2:]
    person, rest = split_person(words)
    following = word_at(rest, 0)
    if not person or person[0] in ("me", "us", "him"):
        return person, rest
    if following in small.DETERMINERS or following in small.ANYTHING or following in ("it", "one", "two", "three"):
        return person, rest
    if person[0] == "them":
        is_recipient = discourse.them_is_person and kind_of(following) == NounKind.THING
    elif person[0] == "her":
        is_recipient = False
    else:
        is_named = person[0].written.istitle() and following.written.islower() and following not in PREPOSITIONS
        is_recipient = following not in PREPOSITIONS and (is_named or noun_phrase(person).kind == NounKind.PERSON)
    has_goal = any(word in ("to", "into") for word in rest) and following not in small.ANYTHING
    return (person, rest) if is_recipient and not has_goal else ([], words)


def _with_goal_chosen(verb: str, arguments: Arguments, is_putting: bool, discourse: Discourse) -> Arguments:
    """Settles whether a phrase such as "on the table" says where the thing is, or where it is to go."""
    if arguments.count(Relation.TO):
        return arguments
    spots = [one for one in arguments.attachments if one.relation in (Relation.AT, Relation.NEAR)]
    free = [one for one in spots if not one.is_relative]
    if not free or (_beneficiaries(arguments) and not is_putting):
        return arguments
    if free[-1].noun.words == ["here"] and verb not in ("take", "pick", "grab", "grasp"):
        return arguments.with_goal(free[-1])
    surfaces = [one for one in spots if _is_surface(one)]
    is_moving = is_putting or verb in _NEEDS_A_GOAL
    if len(surfaces) > 1 and not surfaces[-1].is_relative and (is_moving or verb in ("take", "bring")):
        return arguments.with_goal(surfaces[-1])  # nothing is on two pieces of furniture at once
    if is_moving:
        goal = (
            next((one for one in free if one.noun.kind in SPOTS), free[0]) if free[0].relation == Relation.AT else None
        )
        return arguments.with_goal(goal or free[0])
    if not free[0].preposition and (verb in ("take", "bring")):
        return arguments.with_goal(free[0])  # "take it upstairs"
    if verb != "bring" or arguments.count(Relation.FROM):
        return arguments
    if is_thing_pronoun(arguments.object):
        return arguments.with_goal(free[0])
    if len(spots) == 1 and free[0].relation == Relation.AT and free[0].noun.kind != NounKind.PLACE:
        return arguments  # "bring the book on the desk"
    if free[0] is not spots[0]:
        return arguments
    discourse.doubt()  # "bring the chair in the kitchen" is said in both senses
    return arguments.with_goal(free[0])


def _is_surface(attachment: Attachment) -> bool:
    noun = attachment.noun
    return attachment.relation == Relation.AT and noun.kind == NounKind.FURNITURE


def _loads_of(arguments: Arguments, recipient: str, discourse: Discourse) -> list[_Load]:
    what, location = split_location(arguments)
    noun = noun_phrase(what)
    meant = discourse.things_meant(arguments.object)
    if noun.kind in (NounKind.PERSON, NounKind.PLACE) or noun.words in (["things"], ["stuff"], ["objects"]):
        raise NotAStepError
    if discourse.has_world and is_bulky(noun):
        raise NotAStepError
    if word_at(what, 0) == "your" and is_among(noun.head, CLOTHES):
        raise NotAStepError
    discourse.weigh(noun, arguments)
    if not _SHOPPING.isdisjoint(what) and noun.is_indefinite and not location:
        discourse.doubt()
    goal_chain = arguments.chain(Relation.TO)
    served = _beneficiaries(arguments)
    if not goal_chain and not recipient and served:
        goal_chain = [served.pop(0), *arguments.chain(Relation.FOR)[1:]]
    discourse.left_out += [
        text_of(one.words) for one in served if one.noun.is_proper and one.noun.head not in small.SPEAKER
    ]
    if goal_chain and goal_chain[0].noun.kind == NounKind.NAME and goal_chain[0].preposition in (["on"], ["in"]):
        raise NotAStepError  # "put my phone on silent"
    is_goal_strange = bool(goal_chain) and goal_chain[0].noun.kind == NounKind.UNKNOWN
    if is_goal_strange and meant and not discourse.things and word_at(goal_chain[0].noun.words, 0) != "the":
        raise NotAStepError
    if goal_chain and goal_chain[0].preposition == ["to"] and is_among(goal_chain[0].noun.head, _COMPUTERS):
        discourse.doubt()  # "transfer my notebooks to my laptop"
    if "'s" in what[0] and not recipient:  # the world may name the whole of "Ben's pills"
        discourse.mention_person(tokenise(what[0].written.partition("'s")[0]))
    source = discourse.spot_meant(location)
    goal = recipient or discourse.spot_meant(goal_chain, keeps_nearness=True)
    if goal_chain and not discourse.is_person(goal_chain[0].noun) and goal != "here":
        discourse.destination = goal
    if meant is None:
        return [_Load(Mention(what, source), goal, noun.is_known, is_pronoun=False)]
    if not discourse.things and not goal:
        discourse.doubt()
    things = [thing._replace(source=source or thing.source) for thing in meant]
    return [_Load(thing, goal, is_known=True, is_pronoun=True) for thing in things]


def _beneficiaries(arguments: Arguments) -> list[Attachment]:
    return [one for one in arguments.attachments if one.relation == Relation.FOR and one.noun.kind in PEOPLE]
