"""The frames of verbs that work a device or a door: switch, open and close."""

from .arguments import Relation, chain_words, read_arguments
from .discourse import Discourse, Mention, NotAStepError, is_thing_pronoun
from .lexicon import DEVICES, is_among
from .noun_phrases import (
    conjuncts,
    noun_phrase,
)
from .words import NounKind, Words, text_of, tokenise, word_at, word_set

_MEDIA = word_set("radio stereo speaker player")
_FLOWS = DEVICES - word_set(
    "fridge refrigerator freezer oven microwave dishwasher machine washer dryer laptop kettle cooker shower printer"
)
_STATES = {"activate": "on", "start": "on", "restart": "on", "deactivate": "off", "stop": "off"}
_VALVE_STATES = {"open": "on", "close": "off", "shut": "off"}


def switch(verb: str, words: Words, discourse: Discourse) -> None:
    """The step's `what` ends with "on" or "off"."""
    state = _STATES.get(verb) or _VALVE_STATES.get(verb)
    at = _index_of_state(words)
    if at is not None:
        state = words[at]
        words = words[:at] + words[at + 1 :]
    if not state:
        raise NotAStepError
    for what in _operated(words, discourse):
        noun = noun_phrase(what)
        is_device = is_among(noun.head, _FLOWS if verb in _VALVE_STATES and at is None else DEVICES)
        if not is_device and verb not in ("switch", "turn", "power", "flick", "activate", "deactivate"):
            raise NotAStepError
        if not is_device or is_among(noun.head, _MEDIA):
            discourse.doubt()
        discourse.add("switch", {"what": f"{text_of(what)} {state}"})


def _index_of_state(words: Words) -> int | None:
    for index, word in enumerate(words):
        following = word_at(words, index + 1)
        if word in ("on", "off") and (index == 0 or following in ("", "for", "in", "at")):
            return index
    return None


def open_or_close(verb: str, words: Words, discourse: Discourse) -> None:
    for what in _operated(words, discourse):
        discourse.add("open" if verb == "open" else "close", {"what": text_of(what)})
        if is_thing_pronoun(what):
            discourse.doubt()


def _is_device(text: str) -> bool:
    return is_among(noun_phrase(tokenise(text)).head, DEVICES)


def _operated(words: Words, discourse: Discourse) -> list[Words]:
    """In "go to the door and open it", "it" is where the robot went."""
    things: list[Words] = []
    for part in conjuncts(words):
        arguments = read_arguments(part)
        what = arguments.object + chain_words(arguments.chain(None))
        noun = noun_phrase(what)
        if noun.kind == NounKind.PERSON or arguments.count(Relation.TO):
            raise NotAStepError
        discourse.weigh(noun, arguments)
        if is_thing_pronoun(what) and discourse.last_action == "go" and discourse.place:
            things.append(tokenise(discourse.place))
        elif what == ["it"] and discourse.last_action == "put" and _is_device(goal := discourse.steps[-1]["to"]):
            things.append(tokenise(goal))  # "put the pan on the stove and turn it on"
        else:
            things += [thing.words for thing in discourse.things_meant(what) or [Mention(what)]]
    discourse.mention_things([Mention(thing) for thing in things])
    return things
