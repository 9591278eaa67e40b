"""Questions that only a look at a picture can answer, whether that is the camera's view or a photo."""

import re

from ... import meanings
from ...circumstances import Circumstances
from ...commands.words import word_set
from ...sentences.unobservable import asks_the_unobservable
from ..meanings import AskAboutChanges, AskAboutPicture, AskAboutView, PictureKind, VisualQuestion
from ..tokens import capitalised

ABOUT_THE_VIEW = (meanings.DescribeView, AskAboutView)
ABOUT_PICTURES = (meanings.DescribePhoto, meanings.TakePhoto, AskAboutPicture, *ABOUT_THE_VIEW)
MEANINGS_BACK = 3  # within which "it" may be a picture

_PHOTO = r"(?:photo|photograph|picture|pic|image|snap)"
_LEAD = re.compile(
    r"^(?:(?:please|(?:can|could) you(?! see| spot)) )*"
    r"(?:(?:have a )?look (?:and )?(?=tell|is|are|what|how))?(?:tell me )?"
)
_IN_A_PHOTO = re.compile(
    rf" (?:in|on) (?P<which>the|this|that|my|your) (?:last )?{_PHOTO}"
    r"(?: that)?(?: (?P<who>i|you) (?:just |have )?(?:showed|shown|sent|gave|took|taken)(?: you)?)?"
)
_IN_VIEW = re.compile(r" (?:in front of you|in (?:your )?(?:view|sight)|from (?:here|there)|on (?:your )?camera)\b")
_SEES = re.compile(r"\b(?:can|do) you (?:see|spot)\b")
_OF_THE_SPEAKER = re.compile(
    r"\b(?:am i|i am) (?:holding|wearing|pointing at|showing you)\b|^how many fingers\b|^what does (?:this|that) say$"
    r"|^what colou?r (?:is|are) (?:this|these|my (?:shirt|top|jumper|sweater|jacket|coat|hat|dress|scarf|tie|socks))\b"
)
_IDLE_WORDS = re.compile(r"(?: (?:please|at all|anywhere|too|as well|then|(?:right )?now|here|in (?:it|there)))+$")
_LINK = r"(?:on|in|at|near|by|with|under|behind|to|for|of|that)\b"
_NAME = rf"(?!(?:an?|the|my|your|our|no)\b)[a-z-]+(?: (?!{_LINK})[a-z-]+){{0,2}}"
_IS_THERE = r"(?:(?:is|are|was|were) there|(?:can|do|did|could) you (?:see|spot|notice))"
_PRESENCE = re.compile(
    rf"(?:{_IS_THERE}|is|was) (?:any|some)(?:one|body)|(?:{_IS_THERE} (?:an?|any|some)|(?:is|are) there) ({_NAME})"
)
_PLACED = re.compile(
    rf"{_IS_THERE} (?P<what>(?:an?|any|some) (?P<name>{_NAME}) (?:on|in|near|by|under|behind|with) .+)"
)
_COUNT = re.compile(rf"how many ({_NAME}?)(?: (?:are|were)(?: there)?| (?:can|do|did) you (?:see|count))?")
_COLOUR = re.compile(rf"what colou?r (?:is|are|was|were) (?:the ({_NAME})|it|they|this|these|that|(?:his|her|my) .+)")
_SUBJECT = r"(?:the (?P<name>[a-z-]+)|it|he|she|they|this|that)"
_OPEN = re.compile(
    rf"what (?:is|are|was|were) {_SUBJECT}(?: [a-z-]+)? (?:[a-z]+ing(?: (?:on|in|at|with))?|made of)"
    r"|what (?:is|was) (?:on|in|inside|behind|under|next to|beside|written on) (?:the (?P<other>[a-z-]+)(?: \w+)?|it)"
    r"|what does (?:the \w+|it|this|that) say|(?:what|which) (?:kind|sort|type|breed) of [a-z -]+ (?:is|was|are) .+"
    r"|(?:what|which) (?:animal|room|sport|game|food|fruit|place) (?:is|was)(?: (?:it|this|that|there))?"
)
_YES_OR_NO = re.compile(rf"(?:is|are|was|were|does|do|has|have) {_SUBJECT} .+")
_DESCRIBE = re.compile(
    rf"(?:describe|tell me (?:more )?about|what is (?:happening|going on) in) (?:the|this|that) {_PHOTO}"
    r"(?: in (?:more )?detail)?(?: (?:to|for) me)?"
)
_CHANGES = re.compile(
    r"(?:what(?: has| is)? (?:changed|different|moved)|(?:has|have) (?:anything|something|things) (?:changed|moved)"
    r"|(?:(?:do|did|have) you )?noticed? (?:any changes|anything (?:different|new))|is anything different)"
    r"(?: (?:in |round |around )?here| in (?:the|this) (?P<room>[a-z ]+?))?"
    r"(?: today| lately| since you last looked)?"
)
# Words of questions that are for the memory, or that must not be judged from a photo.
_NOT_BY_SIGHT = word_set(
    """called name named whose who belong cost worth born safe poisonous edible dangerous ill sick hurt injured broken
    infected medicine rash serious"""
)
# And those that show a question to be about something else, unless it speaks of a picture.
_SELDOM_SEEN = word_set(
    """old live you your my our me i we time times day days hours minutes weeks years today tomorrow tonight yesterday
    weather news reminder reminders message messages task tasks problem problems point way reason difference chance
    future idea need use plan risk pattern thing things ok okay alright right correct true possible late anything
    something everything lot more else all matter coming so help work ready done finished enough necessary"""
)


def read_visual_question(said: str, given: Circumstances) -> meanings.Meaning | None:
    """`said` is in lower case, with no marks. Words that name no picture must follow one, and speak of what it had."""
    said = _direct(said)
    if (changes := _CHANGES.fullmatch(said)) and changes["room"] in (None, "room", "house", "flat", *given.places):
        return AskAboutChanges(changes["room"] if changes["room"] in given.places else "")
    lately = [one for one in given.last_meanings[-MEANINGS_BACK:] if isinstance(one, ABOUT_PICTURES)]
    last_kinds = _kinds_of(lately[-1]) if lately else ()
    is_stored = bool(last_kinds) and last_kinds != ("seen",)
    if _DESCRIBE.fullmatch(said):
        return AskAboutPicture(last_kinds, question=VisualQuestion("description", said)) if is_stored else None
    if named := _IN_A_PHOTO.search(said):
        if (question := visual_question(said.replace(named[0], ""), is_surely_visual=True)) is None:
            return None
        if named["which"] == "this" and not is_stored:
            return AskAboutView(question)
        if named["who"]:
            return _of_a_photo(("shown",) if named["who"] == "i" else ("taken",), question)
        return _of_a_photo(last_kinds or ("shown", "taken"), question)
    is_past = re.search(r"\b(?:was|were|did)\b", said) is not None
    follows = bool(lately) and isinstance(given.last_meanings[-1], (*ABOUT_PICTURES, meanings.Answer))
    wants_a_look = _IN_VIEW.search(said) or _OF_THE_SPEAKER.search(said) or re.search(r" (?:now|here)$", said)
    is_of_the_view = _IN_VIEW.search(said) or _OF_THE_SPEAKER.search(said) or _SEES.search(said)
    if not (follows or is_of_the_view) or _names_a_place(said, given) or asks_the_unobservable(said):
        return None
    if (
        question := visual_question(_IN_VIEW.sub("", said), is_surely_visual=bool(wants_a_look and is_of_the_view))
    ) is None:
        return None
    if not (is_of_the_view or _follows_on(question, given)):
        return None
    if follows and not wants_a_look and (is_stored or is_past):
        return _of_a_photo(last_kinds, question)
    return None if is_past else AskAboutView(question, may_be_last_view=follows and not wants_a_look)


def question_about(text: str) -> VisualQuestion | None:
    """For words that are known to be about a picture, whatever their form. None if no picture could answer them."""
    said = _direct(" ".join(text.casefold().strip(" ?.!").split()))
    if _DESCRIBE.fullmatch(said) or said in ("describe it", "what do you see", "what is this"):
        return VisualQuestion("description", said)
    said = _IN_VIEW.sub("", _IN_A_PHOTO.sub("", said))
    if _NOT_BY_SIGHT.intersection(said.split()):
        return None
    form = "yes_or_no" if re.match(r"(?:is|are|was|were|do|does|did|has|have|can)\b", said) else "open"
    return visual_question(said) or VisualQuestion(form, f"{capitalised(said)}?")


def visual_question(said: str, is_surely_visual: bool = False) -> VisualQuestion | None:
    """Unless it `is_surely_visual`, it must have one of the usual forms. Who someone is, is never asked of a model."""
    said = _IDLE_WORDS.sub("", said)
    if _OF_THE_SPEAKER.search(said):
        said = re.sub(r"\bmy\b", "the person's", re.sub(r"\bam i\b", "is the person", said)).replace(" you", "")
    words = f"{capitalised(said)}?"
    asked = set(re.sub(r"\b(?:can|do|did|could) you (?:see|spot|notice|count)\b", "", said).split())
    is_about_us = not asked.isdisjoint(("you", "your", "my", "me", "i", "anything", "something"))
    if asked & _NOT_BY_SIGHT or is_about_us or (asked & _SELDOM_SEEN and not is_surely_visual):
        return None
    if match := _PRESENCE.fullmatch(said):
        return VisualQuestion("presence", words, match[1] or "person")
    if match := _PLACED.fullmatch(said):
        return VisualQuestion("yes_or_no", f"Is there {match['what']}?", match["name"])
    if match := _COUNT.fullmatch(said):
        return VisualQuestion("count", f"How many {match[1]} are there?", match[1])
    if match := _COLOUR.fullmatch(said):
        return VisualQuestion("colour", words, match[1] or "")
    if match := _OPEN.fullmatch(said):
        return VisualQuestion("open", words, match["name"] or match["other"] or "")
    if match := _YES_OR_NO.fullmatch(said):
        return VisualQuestion("yes_or_no", words, match["name"] or "")
    if is_surely_visual and re.match(r"(?:is|are|does) \w+ \w+", said):
        return VisualQuestion("yes_or_no", words)
    is_specific = re.match(r"(?:what|which|where|how) (?:\w+ ){2,}\w+", said)
    return VisualQuestion("open", words) if is_surely_visual and is_specific else None


def _direct(said: str) -> str:
    """As "is there a cat" is, of "can you tell me if there is a cat"."""
    return re.sub(r"^(?:if|whether) (there|it|the \w+) (is|are|was|were)\b", r"\2 \1", _LEAD.sub("", said))


def _of_a_photo(kinds: tuple[PictureKind, ...], question: VisualQuestion) -> AskAboutPicture:
    sought = question.subject if question.form == "presence" else ""
    return AskAboutPicture(kinds, sought, is_of_detail=True, question=question)


def _kinds_of(meaning: meanings.Meaning) -> tuple[PictureKind, ...]:
    if isinstance(meaning, AskAboutPicture):
        return meaning.kinds
    if isinstance(meaning, ABOUT_THE_VIEW):
        return ("seen",)
    return ("taken",) if isinstance(meaning, meanings.TakePhoto) else ("shown",)


def _names_a_place(said: str, given: Circumstances) -> bool:
    """As "is there a cup in the kitchen?" does, which is for the memory or an errand."""
    return any(f" in the {place.casefold()} " in f"{said} " for place in given.places)


def _follows_on(question: VisualQuestion, given: Circumstances) -> bool:
    """In "is the shop open?", the shop is the picture's only if the robot has lately spoken of one."""
    if question.form in ("presence", "count", "colour") or question.words.startswith("Is there"):
        return True
    if question.subject in ("", "man", "woman", "person", "people", "child", "boy", "girl"):
        return not re.fullmatch(r"Is it (?:raining|going to .*|cold.*|warm.*|\w+day|the .*)\?", question.words)
    replies = [message["content"] for message in given.history if message["role"] == "assistant"]
    return question.subject.removesuffix("s") in " ".join(replies).casefold()
