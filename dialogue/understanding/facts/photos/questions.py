"""Questions about an earlier picture."""

import re

from ... import meanings
from ...circumstances import Circumstances
from ...commands.lexicon import COLOURS
from ...commands.words import Words
from ..meanings import AskAboutPicture, PictureKind
from ..tokens import keys_of, spaced, words_of
from ..vocabulary import is_number
from .visual_questions import ABOUT_PICTURES, ABOUT_THE_VIEW, MEANINGS_BACK, read_visual_question

_PHOTO = r"(?:photo|photograph|picture|pic|image|snap)"
_LEAD = r"(?:do you remember |tell me |remind me |can you tell me |can you remember )?"
_THE_PHOTO = (
    rf"(?:the|that|this|my|your) (?:last |earlier |previous )?{_PHOTO}"
    r"(?P<which>(?: that)? (?:i|you) (?:just |have )?(?:showed|shown|sent|gave|took|taken)(?: you)?)?"
)
_THEN = r"(?: of| earlier| before| again| just now| today| then| too| as well| at all)*"
_WHOLE = re.compile(
    rf"{_LEAD}(?:(?:what|who) (?:was|were|is|did you see) (?:in|on)|what was|describe|do you remember"
    rf"|(?:tell|remind) me about) {_THE_PHOTO}{_THEN}"
    rf"|(?P<shown>what (?:{_PHOTO} )?did i (?:just )?show you(?: \w+)?)"
    rf"|(?P<taken>what did you (?:photograph|take a {_PHOTO} of))"
    r"|(?P<seen>what did you (?:(?:last|just) see|see (?:last|just now))|what was the last thing (?:that )?you saw)"
)
_ASKS = r"(?:what|which|who|how|where|was|were|is|are|did|do you (?:see|remember)|could you see|any)\b"
_DETAIL = re.compile(
    rf"{_LEAD}(?P<asked>{_ASKS}.*?) {_THE_PHOTO}(?: (?:have|show|contain)(?: .+)?| taken| was| were)?{_THEN}"
)
_DETAIL_OF_IT = re.compile(
    rf"{_LEAD}(?P<asked>{_ASKS}.*?) in (?:it|there|that one){_THEN}"
    r"|how many(?: \w+){0,2} (?:were there|did you (?:see|count))"
)
_IS_THERE = re.compile(
    r"(?:(?:was|were|is|are) there|(?:did|do|could) you (?:see|notice|spot)) (?P<sought>.+?)(?: (?:in|on))?"
)
_MAY_ASK = rf"{_ASKS}|have i|do you remember|(?:tell|remind) me (?:again )?(?:what|who|about)"
_SHOWN = r"\b(?:i (?:just )?(?:showed|shown)|did i (?:just )?show) you\b"
_ANY_PHOTO = rf"\b(?:the|that|my) (?:\w+ )?{_PHOTO}\b(?! (?:frame|album|on|in|of my)\b)"
_NOT_OF_CONTENT = r"\b(?:where|when|why|save\w*|delete\w*|send|keep|think|like|take|how to|way)\b"


def read_picture_question(words: Words, given: Circumstances) -> meanings.Meaning | None:
    """With no picture lately, "this photo" is one that is held up to the camera."""
    said = spaced([word for word in words if word not in ",?"])
    if visual := read_visual_question(said.replace(" 's", "'s").rstrip(" .!"), given):
        return visual
    lately = [one for one in given.last_meanings[-MEANINGS_BACK:] if isinstance(one, ABOUT_PICTURES)]
    is_of_stored = bool(lately) and not isinstance(lately[-1], ABOUT_THE_VIEW)
    if re.search(rf"\bthis {_PHOTO}", said) and not is_of_stored:
        return None
    if match := _WHOLE.fullmatch(said):
        if match["seen"]:
            return AskAboutPicture(("seen", "taken", "shown"))
        return AskAboutPicture(("taken",) if match["taken"] else ("shown",) if match["shown"] else _kinds(match))
    if match := _DETAIL.fullmatch(said):
        is_of_content = re.search(r" (?:in|on|of)$|^(?:what|which|how many)\b.* (?:did|does)$|^did$", match["asked"])
        is_past = re.search(r"\b(?:was|were|did)\b", said)
        is_of_a_deed = re.search(r"\b(?:you|i) (?!see|notice|spot|count|remember)", match["asked"])
        if is_of_content and (is_past or lately or match["which"]) and not is_of_a_deed:
            return AskAboutPicture(_kinds(match), _sought(match["asked"]), is_of_detail=True)
    elif lately and (match := _DETAIL_OF_IT.fullmatch(said)):
        is_last = isinstance(given.last_meanings[-1], (*ABOUT_PICTURES, meanings.Answer))
        if is_last and re.search(r"\b(?:was|were|did|there)\b", said):
            kinds = lately[-1].kinds if isinstance(lately[-1], AskAboutPicture) else ("seen", "taken", "shown")
            return AskAboutPicture(kinds, _sought(match["asked"] or ""), is_of_detail=True)
    return _loosely_asked(said, is_of_stored)


def is_among(sought: str, things: str) -> bool:
    """Whether it is one of such things as "a red cup and two dogs". A hot dog is no dog."""
    wanted = keys_of(words_of(sought))
    for thing in re.split(r", | and ", things):
        keys = keys_of(words_of(thing))
        name = {key for key in keys if not is_number(key) and key != "several"}
        if wanted and (name - COLOURS or name) <= wanted <= keys:
            return True
    return False


def _loosely_asked(said: str, is_of_stored: bool) -> AskAboutPicture | None:
    """Any other question about what was in a picture, which can only be answered with all that was seen in it."""
    is_shown = re.search(_SHOWN, said) is not None
    is_named = re.search(_ANY_PHOTO, said) and (is_of_stored or re.search(r"\b(?:was|were)\b", said))
    if not (re.match(_MAY_ASK, said) and (is_shown or is_named)) or re.search(_NOT_OF_CONTENT, said):
        return None
    kinds: tuple[PictureKind, ...] = ("shown",) if is_shown else ("shown", "taken")
    is_earlier = re.search(rf"\b(?:first|other) (?:{_PHOTO}|one)\b|\bbefore (?:that|this|last)\b", said) is not None
    return AskAboutPicture(kinds, is_of_detail=re.match("did|was|were|is|any", said) is not None, is_earlier=is_earlier)


def _kinds(match: re.Match[str]) -> tuple[PictureKind, ...]:
    which = match["which"] or ""
    if "took" in which or "taken" in which:
        return ("taken",)
    return ("shown",) if which else ("shown", "taken")


def _sought(asked: str) -> str:
    match = _IS_THERE.fullmatch(asked)
    return re.sub(r"^(?:any|some)(?:one|body)$", "a person", match["sought"]) if match else ""
