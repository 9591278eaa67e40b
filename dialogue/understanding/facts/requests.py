"""Requests to forget, and what all requests to the memory have in common."""

import re

from .. import meanings
from ..circumstances import Circumstances
from ..commands.words import Words, text_of, word_set
from ..meanings import Meaning
from .entities import is_surely_name
from .meanings import AmendFact, AskToForget, KeepRemark, TellFacts
from .tokens import keys_of, spaced, words_of
from .vocabulary import ATTRIBUTES, WORDLIKE_NAMES

POLITELY = r"(?:(?:can|could|will|would) you |I (?:want|need|would like) you to |you (?:can|may) |please |just |do )*"
NOT_OF_FACTS = word_set("reminder timer alarm task job order request weather location schedule calendar list turn")
WORK = (meanings.Order, meanings.OrderForLater, meanings.SpokenCommand, meanings.AboutReminders)

_KNOWN = r"(?:what |that )?(?:I (?:have )?(?:told you|said)|you (?:know|remember|have))"
_FORGET = re.compile(
    rf"{POLITELY}(?:(?:forget|stop remembering)\b(?: (?:all|everything|anything)\b)?(?: {_KNOWN})?(?: about\b)?"
    rf"|(?:delete|erase|wipe|remove|clear) (?:(?:(?:all|everything|anything)(?: {_KNOWN})?|{_KNOWN}|your memory)"
    r" (?:about|of|on)\b|(?=.* from your memory$)))"
    r" ?(?P<subject>.*?)(?: from your memory| now| for good| completely| altogether| for me)*",
    re.IGNORECASE,
)
_DO_NOT_KEEP = re.compile(
    rf"{POLITELY}(?:(?:take|get) (?P<out>.+) out of your memory"
    r"|do not (?:keep|store|save|remember) (?P<kept>.+?)(?: in your memory|[,.] (?:please )?forget (?:it|that))"
    r"|I (?:do not|no longer) want you (?:to (?:remember|know)|remembering|knowing) (?!me to|to)"
    r"(?P<known>.+?)(?: any ?more)?)",
    re.IGNORECASE,
)
_LAST_TOLD = (
    r"(?:what|the last thing) i (?:have )?(?:just )?(?:said|told you)|(?:that|the) (?:last )?(?:note|fact)"
    r"|(?:that )?i (?:ever |just )?(?:said|told you|mentioned) (?:that|it|anything)"
)
_ALL_TOLD = r"(?:everything|all)(?: that)? i (?:have )?(?:ever )?(?:told you|said)"
_REGRETS = r"i (?:should not have|ought not to have|did not mean to|wish i had not) (?:told|tell|said|say|mention\w*)\b"


def follows(given: Circumstances, *kinds: type[Meaning]) -> bool:
    return any(isinstance(one, kinds) for one in given.last_meanings[-1:])


def read_forgetting(words: Words, given: Circumstances) -> Meaning | None:
    said = text_of(words)
    if re.fullmatch(rf"{POLITELY}(?:forget|delete|erase|remove) (?:{_LAST_TOLD})", spaced(words), re.IGNORECASE):
        return None if follows(given, *WORK) else AskToForget("")
    if re.fullmatch(rf"{POLITELY}(?:forget|delete|erase|wipe) {_ALL_TOLD}", spaced(words), re.IGNORECASE):
        return AskToForget("me", is_sure=False)
    if re.match(_REGRETS, spaced(words)) and "forget" in words:
        return AskToForget("", is_sure=False)
    if named := re.fullmatch(rf"{POLITELY}(?:delete|erase|wipe) (.+)", said, re.IGNORECASE):
        subject = words_of(named[1])
        said = f"forget {named[1]}" if is_surely_name(subject) or subject[-1] in ATTRIBUTES else said
    if unwanted := _DO_NOT_KEEP.fullmatch(said):
        said = f"forget {unwanted['out'] or unwanted['kept'] or unwanted['known']}"
    if (match := _FORGET.fullmatch(said)) is None:
        return None
    subject = words_of(match["subject"])
    if subject in (["that"], ["this"]) and follows(given, TellFacts, AmendFact, KeepRemark):
        return AskToForget("", is_sure="memory" in words)
    if subject in ([], ["everything"]) and not {"everything", "all"}.isdisjoint(words):
        return AskToForget(None)
    if subject == ["my", "name"] or spaced(subject) == "who i am":
        return AskToForget("me", is_sure=False)
    if subject in (["me"], ["myself"], ["her"], ["him"]):
        return AskToForget(subject[0])
    keys = keys_of(subject) or {word for word in subject if word in WORDLIKE_NAMES and len(subject) == 1}
    is_of_work = follows(given, *WORK) and subject[:1] in (["the"], ["that"]) and len(words) - len(subject) <= 2
    if not keys or keys & NOT_OF_FACTS or is_of_work or subject[0] in ("to", "it") or "," in subject:
        return None
    return AskToForget(match["subject"])
