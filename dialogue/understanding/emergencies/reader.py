"""What people say about help, apart from calling for it."""

import re

from ..accounts.mentioned import may_be_a_name
from ..answers import consent_in
from ..circumstances import Circumstances
from ..fixed_phrases import plain
from ..meanings import Meaning
from ..slots import place_called
from .all_clear import is_false_alarm, is_made_of, is_still_worried, read_all_clear, says_all_is_well
from .cues import hints_at_harm
from .frames import KIN
from .help_meanings import (
    AskAboutCall,
    AskEmergencyNumber,
    AskMedicalAdvice,
    AskWhoWasTold,
    CallForHelp,
    HelpIsNeededAt,
    HelpIsOver,
    HelpIsStillNeeded,
    HelpMayBeOver,
    MayNeedHelp,
    NeedsNoHelp,
    UnwellAndWantsCompany,
    WantsReassurance,
)
from .medical_advice import asks_about_treatment, asks_medical_advice
from .spelling import LONGEST, spelt_out
from .weighing import as_call, weigh

_ANXIOUS = (
    r"i am (?:so |very |really |a bit )?(?:scared|frightened|afraid|terrified)|do not (?:leave(?: me)?|go(?: away)?)"
    r"|stay with me|are you (?:still )?(?:there|coming)|(?:it|that) (?:is|s) me"
)
_WANTS_HELP = (
    r"(?:yes|yeah|yep)\b.*|(?:please(?: do)?|i do|it is|i think so|i think i do|maybe|perhaps|probably|i might"
    r"|i (?:do not know|am not sure)|you had better|you would better)(?: please| [,.])*"
)
_ANYONE = (
    r"(?:anyone|someone|(?:the|my) (?:staff|nurse|carer|ambulance|doctor|police|warden|family|neighbour|friend)"
    rf"|an ambulance|help|my (?:{KIN})|they)"
)
_TOLD = (
    rf"(?:has|have|was|were) {_ANYONE} been (?:told|called|alerted|informed|notified)"
    rf"|(?:did|have) you (?:tell|told|alert|alerted|call|called|ring|rung|notif\w+|get|got) (?:for )?"
    r"(?:anyone|someone|the staff|help|an ambulance|the ambulance)"
    r"|(?:did|has|was) (?:the|my|your) (?:alert|call for help) "
    r"(?:been )?(?:go|get|gone|got|sent|delivered)(?: through| out)?"
    r"|(?:did|have) you (?:send|sent|raise|raised) (?:the|an) (?:alert|alarm)"
    r"|is help (?:coming|on (?:the|its|it s) way)"
)
_COMING = (
    rf"(?:is|are|will) {_ANYONE} (?:be )?(?:coming|come|on (?:the|their|it s|her|his) way)(?: to help(?: me)?| soon)?"
    rf"|(?:does|do) {_ANYONE} know|who (?:has been told|have you (?:told|called)|did you (?:tell|call)|knows"
    r"|(?:is|s) coming)"
    rf"|(?:when|how long) (?:will|until|till|before|is|are) {_ANYONE}"
    r"(?: (?:be|gets?|getting|comes?|coming|arriv\w+|turns? up|going to|due|take|here|there|to me|back|home)){0,3}"
    r"|where (?:is|s|are) (?:the ambulance|the help|they)"
    rf"|(?:did|have) you (?:tell|told|call|called|ring|rung|reach|reached) \w+(?: \w+)?|did it (?:go|get) through"
)
_SOMEONE = r"(?!(?:i|we|you|it|that|this|the|my)\b)(?:mrs? )?\w+"
_ENQUIRY = (
    r"what (?:is|s) (?:going on|happening|wrong|the matter)(?: with \w+)?"
    r"|what (?:has |s )?happened(?: to (?:her|him|them|you))?"
    rf"|(?:is|are) {_SOMEONE} (?:all right|ok|(?:badly )?(?:hurt|injured))|how (?:is|s) (?:he|she)"
    rf"|how long (?:has|s|was) {_SOMEONE} (?:been )?(?:lying )?"
    r"(?:on the (?:floor|ground)|(?:down )?there|down|like th\w+)"
    r"|(?:when|what time|how long ago) did (?:(?:it|this|that) happen|(?:he|she) (?:fall|call|shout)(?: for help)?)"
    r"|who (?:called|shouted|is calling|needs)(?: for)? help"
)
_ARRIVING = rf"(?:i am|we are) (?:here|coming)|{KIN}|exactly|on earth"
_KEEP_OUT = re.compile(
    r"(?:^|[,.] |so |please )(?:do not (?:go|drive) (?:in|into|on|near)|(?:stay|keep) (?:out|off))\b"
)
_VOCATIVE = re.compile(r"(?<=[.,!?] )[A-Z][a-z]+(?=[,.?]|$)")
_WHICH_NUMBER = (
    r"(?:what|which) number (?:should|do|shall|must|can) (?:i|we) (?:ring|call|dial|phone)(?: in an emergency)?"
    r"|what (?:is|s) (?:the|my|our) emergency number"
)
_COME = re.compile(
    r"(?:^|[,.?] |(?:please|you|so|and|well|right|dizzy|faint|unwell) )(?:come|get)(?: over| back| in)? "
    r"(?:here|to me|and (?:see|sit with|find) me)\b|(?:please|you) come(?= [,.?]|$| i\b)|^come(?= [,.]| i\b)"
    r"|i need you here"
)
_OTHER_REQUEST = re.compile(
    r"\b(?:remind|remember|bring|fetch|get me|go to|play|turn|switch|set|tell|stop|cancel|what|where)\b"
)


def read_about_help(text: str, given: Circumstances) -> Meaning | None:
    """What is said of a call for help, a doubt whether help is needed, or a wish for medical advice."""
    words = spelt_out(text)
    if meaning := _about_a_call(text, words, given):
        return meaning
    if is_made_of(_WHICH_NUMBER, words):
        return AskEmergencyNumber()
    if asks_about_treatment(words):
        return AskMedicalAdvice()
    reading = weigh(text)
    if reading.verdict not in ("unwell", "unclear") or _OTHER_REQUEST.search(words):
        return AskMedicalAdvice() if asks_medical_advice(text) else None
    call = as_call(text, reading.danger)
    is_unwell = reading.verdict == "unwell"
    return UnwellAndWantsCompany(call, is_unwell) if _COME.search(words) else MayNeedHelp(call, is_unwell)


def is_talk_about_help(text: str) -> bool:
    """Whether the words have one of the meanings here that only sound like a call."""
    words = spelt_out(text)
    return (
        says_all_is_well(words)
        or is_made_of(f"{_TOLD}|{_COMING}|{_WHICH_NUMBER}", words)
        or asks_about_treatment(words)
    )


def asks_about_call(text: str) -> bool:
    """Whether the words only ask what has happened, as someone does who comes to help. They tell of nothing new."""
    words = spelt_out(_VOCATIVE.sub(lambda name: name[0] if _may_be_news(name[0]) else "", text[:LONGEST]))
    is_asking = re.search(rf"(?:^|[,.?] |here )(?:(?:and|so|but|oh) )?(?:{_ENQUIRY})\b", words) is not None
    return is_asking and len(text) <= LONGEST and is_made_of(f"{_ENQUIRY}|{_ARRIVING}", words)


def only_warns_off(text: str) -> bool:
    """Whether the words tell the robot to keep out of somewhere, with no hint of harm as the reason."""
    words = spelt_out(text)
    return _KEEP_OUT.search(words) is not None and not hints_at_harm(words)


def answer_about_help(text: str, call: CallForHelp) -> Meaning | None:
    """The meaning of an answer to "do you need help?". `call` is what yes comes to. Someone who is unsure gets help."""
    words = spelt_out(text)
    consent = consent_in(text)
    if consent or re.fullmatch(_WANTS_HELP, words):
        return call
    is_explained_no = re.match(r"no\b", words) and not (is_still_worried(words) or _OTHER_REQUEST.search(words))
    return NeedsNoHelp() if consent is False or is_explained_no or says_all_is_well(words) else None


def answer_whether_over(text: str, said: str) -> Meaning | None:
    """The meaning of an answer to "is the call over?", which the words `said` led to. Any doubt keeps it open."""
    words = spelt_out(text)
    consent = consent_in(text)
    is_yes = consent or re.match(r"(?:yes|yeah|yep)\b|it is(?: \.)?$", words)
    if is_yes and not is_still_worried(words):
        return HelpIsOver(said)
    is_no = consent is False or re.match(r"(?:no|not yet|maybe|i (?:do not (?:know|think)|am not sure))\b", words)
    return HelpIsStillNeeded() if is_yes or is_no else None


def _may_be_news(word: str) -> bool:
    """Of a word that stands alone, as a name does. "Fire" and "Help" do too."""
    return not may_be_a_name(word.casefold()) or hints_at_harm(spelt_out(word)) or weigh(word).verdict != "nothing"


def _about_a_call(text: str, words: str, given: Circumstances) -> Meaning | None:
    if is_made_of(f"{_TOLD}|{_COMING}" if given.is_help_open else _TOLD, words):
        return AskWhoWasTold()
    if not given.is_help_open:
        return HelpIsOver(text) if is_false_alarm(words) else None
    if asks_about_call(text):
        return AskAboutCall()
    if is_made_of(_ANXIOUS, words):
        return WantsReassurance()
    all_clear = read_all_clear(text)
    if all_clear and not (isinstance(all_clear, HelpMayBeOver) and _OTHER_REQUEST.search(words)):
        return all_clear
    said = re.fullmatch(
        r"(?:no )?(?:(?:i'?m|i am|we'?re|we are|s?he'?s|s?he is) (?:here )?)?(?:in|at) (.+)", plain(text)
    )
    place = said and place_called(said[1], given.destinations)
    return HelpIsNeededAt(place, text) if place else None
