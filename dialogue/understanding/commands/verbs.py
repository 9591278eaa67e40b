"""The verbs, each with its senses in the order in which they are tried."""

from enum import Enum, auto
from typing import NamedTuple

from .words import Words, word_at, word_set


class Sense(Enum):
    """A meaning of a verb. Each has a frame, which reads the words after the verb."""

    GO = auto()
    ENTER = auto()
    COME = auto()
    FOLLOW = auto()
    GUIDE = auto()
    TURN = auto()
    WAIT = auto()
    CHARGE = auto()
    PERFORM = auto()
    BRING = auto()
    TAKE = auto()
    PUT = auto()
    DISCARD = auto()
    WISH = auto()
    SWITCH = auto()
    OPEN = auto()
    FIND = auto()
    SEARCH = auto()
    COUNT = auto()
    DESCRIBE = auto()
    CHECK = auto()
    SAY = auto()
    TELL = auto()
    ASK = auto()
    REMIND = auto()
    GREET = auto()
    ANSWER = auto()
    CHORE = auto()


SPEECH = (Sense.SAY, Sense.TELL, Sense.ASK, Sense.REMIND)

_PERFORMANCES = [
    f"{verb} {which} {number}"
    for verb in ("do", "give me", "give us", "show me", "show us", "show them", "put on")
    for which in ("a", "a little", "a quick", "your", "your little", "your best", "another", "some")
    for number in ("dance", "dancing", "dance moves", "moves", "twirl", "jig", "routine", "show")
] + [f"give {whom} a {number}" for whom in ("me", "us") for number in ("song", "little song", "tune")]
_SEARCHES = [
    f"{verb} {which} {search}"
    for verb in ("have", "do")
    for which in ("a", "a quick", "a good", "a little", "another")
    for search in ("hunt", "search", "rummage", "scout")
] + [f"{verb} {which} look" for verb in ("have", "take") for which in ("a quick", "a good", "a little", "another")]
_VERBS: dict[str, tuple[Sense, ...]] = {
    """go, head, navigate, proceed, travel, roll, hurry, rush, nip, wander, advance, step, scoot, make your way,
    find your way, get yourself, take yourself, position yourself, park, stand, report to, back up, reverse,
    trundle, toddle, dash, zoom, whizz, trot, amble, stroll, potter, mosey, scuttle, wheel yourself, carry on to,
    continue to, go on to, head for, make for, you are wanted, you are needed""": (Sense.GO,),
    "walk, drive": (Sense.GO, Sense.GUIDE),
    "move, return, run": (Sense.GO, Sense.BRING),
    "enter, reach, approach, visit, join": (Sense.ENTER,),
    "come": (Sense.COME,),
    """follow, trail, tail, shadow, pursue, chase, go after, go with, go along with, come with, come along with,
    come after, follow behind, follow after, walk with, walk along with, walk along behind, walk behind, walk after,
    stay with, stay behind, stay close to, stick with, keep up with, tag along with, come along, tag along,
    go behind""": (
        Sense.FOLLOW,
        Sense.GO,
    ),
    "guide, lead, escort, usher, conduct, show, direct, help": (Sense.GUIDE,),
    "accompany": (Sense.GUIDE, Sense.FOLLOW),
    "turn": (Sense.TURN, Sense.SWITCH),
    "rotate, spin, swivel, pivot, veer": (Sense.TURN,),
    "wait, stay, pause, remain, hang on, hold on, hold still, keep still": (Sense.WAIT,),
    "charge, recharge, dock": (Sense.CHARGE,),
    "dance, sing, perform": (Sense.PERFORM,),
    ", ".join(_PERFORMANCES): (Sense.PERFORM,),
    "bring, fetch, carry": (Sense.GUIDE, Sense.BRING),
    "give, hand, pass, deliver, serve, offer, lend, transport, transfer, shift, retrieve, drop off": (Sense.BRING,),
    "take": (Sense.GUIDE, Sense.TAKE),
    "get": (Sense.GO, Sense.GUIDE, Sense.TAKE),
    "grab, grasp, pick, hold, lift, catch, seize, collect, gather, remove, get hold of, take hold of": (Sense.TAKE,),
    "put, stick": (Sense.SWITCH, Sense.PUT),
    "pop": (Sense.GO, Sense.SWITCH, Sense.PUT),
    "place, set, lay, leave, drop, release, hang, store, stow, deposit, position, let go of, tidy": (Sense.PUT,),
    "clear, pack": (Sense.PUT, Sense.CHORE),
    "throw, toss, chuck, dump": (Sense.DISCARD, Sense.PUT),
    "discard, bin, dispose of, get rid of": (Sense.DISCARD,),
    "switch, power, flick, activate, deactivate, start, stop, restart": (Sense.SWITCH,),
    "open, close, shut": (Sense.SWITCH, Sense.OPEN),
    "find, locate, meet, seek, seek out, spot, track down, meet up with, meet with": (Sense.FIND,),
    "go see, go and see": (Sense.FIND, Sense.CHECK),
    "look, search, hunt, scan, have a look, take a look": (Sense.SEARCH, Sense.CHECK),
    ", ".join(_SEARCHES): (Sense.SEARCH,),
    "count": (Sense.COUNT,),
    "describe, identify, list, name": (Sense.DESCRIBE,),
    "check": (Sense.SEARCH, Sense.CHECK),
    "inspect, examine, verify, control, find out, make sure": (Sense.CHECK,),
    "see": (Sense.GUIDE, Sense.CHECK),
    "say, announce, state": (Sense.SAY,),
    "tell, inform, notify, warn, let, report": (Sense.TELL,),
    "ask, invite, call": (Sense.ASK,),
    "remind": (Sense.REMIND,),
    "greet, salute, welcome, introduce, present, thank, wish": (Sense.GREET,),
    "answer, respond to, reply to": (Sense.ANSWER,),
    """make, cook, prepare, bake, boil, brew, fry, heat, warm, pour, fill, refill, empty, wash, clean, wipe, dust,
    mop, sweep, vacuum, hoover, scrub, polish, rinse, dry, iron, fold, water, feed, cut, chop, slice, peel, stir,
    mix, fix, repair, mend, lock, unlock, plug, unplug, connect, disconnect, attach, detach, push, pull, press,
    load, unload, wake, sort, unpack, flush, knock""": (Sense.CHORE,),
    """play, phone, ring, send, text, email, order, buy, book, pay, read, write, watch, have, keep,
    remember, forget, cancel, define, explain, translate, calculate, change, add, use, eat, drink, sit, sleep, wave,
    face, point, be, record, print, try, finish, continue, talk, speak, listen to, teach, share""": (),
}  # the last are no work for a body, and are listed only so that a clause is seen to begin at them
_SENSES = {tuple(verb.split()): senses for verbs, senses in _VERBS.items() for verb in verbs.split(",")}
_LONGEST = max(map(len, _SENSES))
_PARTICIPLES = {
    "gone": "go", "been": "go", "brought": "bring", "taken": "take", "got": "get", "gotten": "get", "given": "give",
    "found": "find", "met": "meet", "told": "tell", "said": "say", "led": "lead", "shown": "show", "left": "leave",
    "made": "make", "thrown": "throw", "hung": "hang", "seen": "see", "carried": "carry",
}  # fmt: skip
# Verbs that are nouns as often, and so begin a clause only where something else shows that one begins.
ALSO_NOUNS = word_set(
    """stand head step park back switch power place set store bin water iron hoover vacuum mop phone ring book drink
    watch name list state control present pack slice mix lock plug spot dock lead hand roll tail position stick lift
    order text point face record report show count dance turn change clean dry warm empty open close clear welcome
    answer return"""
)


class Verb(NamedTuple):
    """A verb in its plain form, and the index after it."""

    lemma: str
    senses: tuple[Sense, ...]
    end: int


def verb_at(words: Words, index: int, may_be_inflected: bool = False) -> Verb | None:
    """Inflected forms are those of "would you mind bringing" and "after you have found"."""
    word = word_at(words, index)
    for first in _plain_forms(word) if may_be_inflected else [word]:
        for length in range(min(_LONGEST, len(words) - index), 0, -1):
            verb = (first, *words[index + 1 : index + length])
            if verb in _SENSES:
                return Verb(" ".join(verb), _SENSES[verb], index + length)
    return None


def _plain_forms(word: str) -> list[str]:
    stem = word.removesuffix("ing") if word.endswith("ing") else word.removesuffix("ed")
    if stem == word:
        return [_PARTICIPLES.get(word, word)]
    return [word, _PARTICIPLES.get(word, stem), f"{stem}e", stem[:-1]]
