"""What people say about help, apart from calling for it."""

import re

from ..answers import consent_in
from ..circumstances import Circumstances
from ..fixed_phrases import plain
from ..meanings import Meaning
from ..slots import place_called
from .help_meanings import (
    AskMedicalAdvice,
    AskWhoWasTold,
    CallForHelp,
    HelpIsNeededAt,
    HelpIsOver,
    MayNeedHelp,
    NeedsNoHelp,
    SomeoneIsWithCaller,
    UnwellAndWantsCompany,
    WantsReassurance,
)
from .spelling import spelt_out
from .weighing import as_call, weigh

_ASIDES = (
    r"(?:oh|no|yes|ok|well|sorry|please|thanks|thank you|robot|now|really|honestly|do not worry|actually|so|and|yet"
    r"|dear|love|goodness|good heavens|what|it (?:is|s) me|that (?:is|s) me|silly|just|but)"
)
_WELL = (
    r"(?:(?:quite|perfectly|absolutely|all|much|feeling|totally) )*(?:fine|ok|all right|better|safe|good|not hurt"
    r"|unhurt|grand|comfortable|back up|up again|sitting up|back on (?:my|his|her) feet)"
)
_I_AM_WELL = (
    rf"(?:i am|i feel|we are) {_WELL}|i (?:am|got|have got|managed to get|have managed to get) "
    r"(?:back |myself )?up(?: again)?"
    r"|i (?:do not|no longer) need (?:any )?help(?: anymore)?|\w+ (?:has |s |have )?(?:helped|got) me (?:back )?up"
)
_MISHEARD = (
    r"i (?:did not|never|was not) (?:call|ask|shout|say|said|cry)\w*(?: for)?(?: any)? (?:help|you)"
    r"|nobody (?:called|asked) for help|you (?:have )?(?:misheard|misunderstood)(?: me)?"
    r"|i (?:have )?(?:only|just) (?:took|taken|had) (?:my|the) (?:normal|usual|regular|ordinary) \w+"
    r"|(?:it|that|this) (?:is|s|was) not an emergency|(?:is )?not (?:an )?emergency"
    r"|(?:there (?:is|s) )?nothing (?:is |s )?(?:wrong|the matter)(?: with me)?|i (?:have not fallen|did not fall)"
)
_ANXIOUS = (
    r"i am (?:so |very |really |a bit )?(?:scared|frightened|afraid|terrified)|do not (?:leave(?: me)?|go(?: away)?)"
    r"|stay with me|are you (?:still )?(?:there|coming)|(?:it|that) (?:is|s) me"
)
_ATTENDING = (
    r"(?:i am|we are) (?:here |in )?with (?!you\b)(?:mrs? )?\w+"
    r"|(?:i am|we are) (?:seeing to|looking after|dealing with) \w+"
)
_FALSE_ALARM = (
    r"(?:(?:it|that|this) (?:was|is|s) )?(?:just |only )?(?:a )?false alarm"
    r"|(?:cancel|call off|stop|end) (?:the|that|my) (?:alert|call for help|emergency|call)"
)
# "That's good" is not among these, since it may only answer the robot.
_IT_IS_OVER = (
    rf"{_FALSE_ALARM}|(?!(?:it|that|this|which)\b)(?:mrs? )?\w+ (?:is|s|are) (?:{_WELL}|well)"
    r"|(?:i|we) (?:have )?(?:got|helped) \w+ (?:back )?up|(?:he|she) (?:has|s) been seen(?: to| by (?:the|a) \w+)?"
    r"|nobody (?:is|s|was) hurt|no harm done"
    r"|(?:it|everything) (?:is|s) (?:all )?(?:over|sorted|under control)|it (?:is|s) (?:fine|ok|all right) now"
    r"|all (?:clear|good|fine|sorted)|stand down|(?:cancel|stop) the alarm|(?:there is |there s )?no emergency"
    r"|panic over"
    r"|(?:the )?(?:help|nurse|ambulance|doctor|carer|paramedics) (?:is|are|s|has|have) (?:here|arrived|come)"
    r"|(?:the )?fire (?:is|s) out|i (?:have got|will take) (?:it|this|her|him|over)(?: from here)?"
    r"|i was (?:only |just )?(?:joking|kidding|testing)(?: you)?|(?:just|only) (?:joking|kidding|testing)"
    r"|i did not mean (?:it|that|to)|(?:it|that) was (?:a mistake|an accident|a test|a joke)|my mistake"
)
_WANTS_HELP = (
    r"(?:yes|yeah|yep)\b.*|(?:please(?: do)?|i do|it is|i think so|i think i do|maybe|perhaps|probably|i might"
    r"|i (?:do not know|am not sure)|you had better|you would better)(?: please| [,.])*"
)
_NEEDS_NONE = (
    rf"{_I_AM_WELL}|i will be {_WELL}|it will pass|(?:i am )?(?:just|only) (?:a bit )?tired|no need|it is not"
    r"|not really"
)
_CARRY_ON = r"carry on|resume|as you were|you (?:can|may) (?:go|leave|carry on)"
_ANYONE = r"(?:anyone|someone|the (?:staff|nurse|carer|ambulance|doctor|police|warden)|an ambulance|help|my \w+|they)"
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
    rf"|(?:when|how long) (?:will|until|till|before|is|are) {_ANYONE}(?: \w+){{0,3}}"
    r"|where (?:is|s|are) (?:the ambulance|the help|they)"
    rf"|(?:did|have) you (?:tell|told|call|called|ring|rung|reach|reached) \w+(?: \w+)?|did it (?:go|get) through"
)
_MEDICINE = (
    r"(?:pills?|tablets?|meds|medicines?|medications?|painkillers?|paracetamol|aspirins?|ibuprofen|insulin|morphine"
    r"|codeine"
    r"|tylenol|warfarin|antibiotics?|statins?|doses?|dosage|inhaler|antihistamines?|prescription|mg|milligrams)"
)
_MAY_I = (
    r"(?:(?:should|can|could|may|shall|must|(?<!when )(?<!what )(?<!time )(?<!often )do) (?:i|he|she|we|my \w+)"
    r"|is it (?:ok|safe|all right|fine|bad|dangerous) to)"
)
_ADVICE = re.compile(
    rf"\b(?:{_MAY_I} (?:\w+ )?(?:take|give|double|skip|stop|mix|halve|increase|drink"
    rf"|have (?:another|more|an extra))\b.*\b{_MEDICINE}"
    rf"|should (?:i|he|she) take (?:any |some )?(?:more|another(?: one)?|two|extra|less)(?= [,.?]|$| of| now)"
    rf"|(?:what|which|how (?:many|much|often)) (?:\w+ ){{0,3}}{_MEDICINE} "
    r"(?:\w+ ){0,3}(?:(?:should|can|may) \w+|to take|is (?:safe|too))"
    r"|what (?:is|s) (?:the|a) (?:right|safe|correct|maximum|max|usual|recommended|normal|lethal) dos\w+"
    r"|what (?:should|can|do) i take for|how (?:do|should|can) (?:i|you) (?:treat|cure) (?:a|an|my|this|his|her) "
    r"(?!friend|wife|husband)\w+"
    r"|diagnose (?:me|my|this)|(?:do you think )?(?:do )?i have (?:cancer|diabetes|dementia|an infection|covid) \?"
    r"|is (?:this|my) (?:\w+ )?(?:rash|lump|mole|cough|pain|blood pressure|wound) "
    r"(?:\w+ )?(?:serious|normal|dangerous|infected|high))\b"
)
_COME = re.compile(
    r"(?:^|[,.?] |(?:please|you|so|and|well|right|dizzy|faint|unwell) )(?:come|get)(?: over| back| in)? "
    r"(?:here|to me|and (?:see|sit with|find) me)\b|(?:please|you) come(?= [,.?]|$| i\b)|^come(?= [,.]| i\b)"
    r"|i need you here"
)
_STILL_WORRIED = re.compile(r"\b(?:but|cannot|worse|idea|not (?:ok|all right|well|fine))\b|\?")
_OTHER_REQUEST = re.compile(
    r"\b(?:remind|remember|bring|fetch|get me|go to|play|turn|switch|set|tell|stop|cancel|what|where)\b"
)


def read_about_help(text: str, given: Circumstances) -> Meaning | None:
    """What is said of a call for help, a doubt whether help is needed, or a wish for medical advice."""
    words = spelt_out(text)
    if meaning := _about_a_call(text, words, given):
        return meaning
    if _ADVICE.search(words) and not re.search(r"\b(?:remind|remember)\b", words):
        return AskMedicalAdvice()
    reading = weigh(text)
    if reading.verdict not in ("unwell", "unclear") or _OTHER_REQUEST.search(words):
        return None
    call = as_call(text, reading.danger)
    is_unwell = reading.verdict == "unwell"
    return UnwellAndWantsCompany(call, is_unwell) if _COME.search(words) else MayNeedHelp(call, is_unwell)


def is_talk_about_help(text: str) -> bool:
    """Whether the words have one of the meanings here that only sound like a call."""
    words = spelt_out(text)
    phrases = f"{_NEEDS_NONE}|{_IT_IS_OVER}|{_MISHEARD}|{_ATTENDING}|{_TOLD}|{_COMING}"
    return _is_made_of(phrases, words) or _ADVICE.search(words) is not None


def answer_about_help(text: str, call: CallForHelp) -> Meaning | None:
    """The meaning of an answer to "do you need help?". `call` is what yes comes to. Someone who is unsure gets help."""
    words = spelt_out(text)
    consent = consent_in(text)
    if consent or re.fullmatch(_WANTS_HELP, words):
        return call
    is_explained_no = re.match(r"no\b", words) and not (_STILL_WORRIED.search(words) or _OTHER_REQUEST.search(words))
    is_well = _is_made_of(f"{_NEEDS_NONE}|{_IT_IS_OVER}|{_MISHEARD}", words)
    return NeedsNoHelp() if consent is False or is_explained_no or is_well else None


def _about_a_call(text: str, words: str, given: Circumstances) -> Meaning | None:
    if _is_made_of(f"{_TOLD}|{_COMING}" if given.is_help_open else _TOLD, words):
        return AskWhoWasTold()
    if not given.is_help_open:
        return HelpIsOver(text) if _is_made_of(_FALSE_ALARM, words) else None
    if _is_made_of(_ANXIOUS, words):
        return WantsReassurance()
    if _is_made_of(_ATTENDING, words):
        return SomeoneIsWithCaller()
    is_stated = "?" not in words.removeprefix("what ?")
    if is_stated and _is_made_of(f"{_MISHEARD}|{_I_AM_WELL}|{_IT_IS_OVER}|{_CARRY_ON}|{_ATTENDING}", words):
        return HelpIsOver(
            text,
            about_oneself=_is_made_of(f"{_MISHEARD}|{_I_AM_WELL}|{_ATTENDING}", words),
            says_carry_on=_is_made_of(_CARRY_ON, words),
            was_misheard=re.search(rf"\b(?:{_MISHEARD})\b", words) is not None,
        )
    said = re.fullmatch(
        r"(?:no )?(?:(?:i'?m|i am|we'?re|we are|s?he'?s|s?he is) (?:here )?)?(?:in|at) (.+)", plain(text)
    )
    place = said and place_called(said[1], given.destinations)
    return HelpIsNeededAt(place, text) if place else None


def _is_made_of(phrases: str, words: str) -> bool:
    """Whether the words are one or more of these phrases, and nothing else but asides."""
    rest, count = re.subn(rf"\b(?:{phrases})\b", "", words)
    return count > 0 and not re.sub(rf"\b{_ASIDES}\b|[,.? ]", "", rest)
