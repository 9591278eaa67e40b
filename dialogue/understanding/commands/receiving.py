"""The frame of "take this", which is said of a thing that the speaker holds out."""

from .discourse import Discourse
from .words import PhraseSet, Word, Words, text_of, word_set

_IN_HAND = PhraseSet("this, these, this one/thing")
_OF_THE_SPEAKER = PhraseSet("for/from/off me")
_RECEIVES = word_set("take hold grab carry")


def is_held_out(verb: str, words: Words, discourse: Discourse) -> bool:
    """Not if a thing has just been named that is still to be had. A bare "carry this" lacks its goal."""
    is_named = bool(discourse.things) and discourse.last_action not in ("bring", "put")
    if verb not in _RECEIVES or is_named or (verb == "carry" and words in _IN_HAND):
        return False
    return _OF_THE_SPEAKER.trimmed_from(words) in _IN_HAND


def receive(verb: str, words: Words, discourse: Discourse) -> None:
    discourse.add("take", {"what": text_of(_OF_THE_SPEAKER.trimmed_from(words)), "from": "me"})
    discourse.mention_thing([Word("it")])
