"""Words which say that all is well. They end a call only if every one of them is understood."""

import re

from .help_meanings import HelpIsOver, HelpMayBeOver, SomeoneIsWithCaller
from .spelling import spelt_out

_ASIDES = (
    r"(?:oh|no|yes|ok|well|sorry|please|thanks|thank you|robot|now|really|honestly|do not worry|actually|so|and|yet"
    r"|dear|love|goodness|good heavens|what|it (?:is|s) me|that (?:is|s) me|silly|just|but|all right|right|phew|yeah"
    r"|nah|mate|pet|lol|then|again|though|anyway|after all|very much|thank (?:god|goodness)|i promise|here)"
)
_WELL = (
    r"(?:(?:quite|perfectly|absolutely|all|both|much|a lot|feeling|doing|totally|completely|really|just|now) ){0,3}"
    r"(?:fine|ok|all right|better|safe(?: and sound)?|not hurt|not injured|unhurt|comfortable|right as rain"
    r"|back up|up (?:again|now|and about)|(?:up )?off the floor|sitting up|(?:back )?on (?:my|his|her) feet"
    r"|back to normal)"
)
_GOOD = r"(?:all )?(?:good|grand)"
_BACK_UP = r"(?:back )?up(?: off the floor)?(?! here)"
_SEATED = r"(?:back )?(?:in|into|on) (?:bed|(?:my|his|her|the|a) (?:chair|bed|sofa|wheelchair))"
_I_AM_WELL = (
    rf"(?:i am|i feel|we are) (?:{_WELL}|{_GOOD})|i am up(?! here)"
    rf"|i (?:have )?(?:got|managed to get) (?:myself )?{_BACK_UP}(?: by myself| on my own)?"
    r"|i (?:do not|no longer) need (?:(?:any )?help|anyone)(?: anymore)?"
    rf"|\w+ (?:has |s |have )?(?:helped|got) me {_BACK_UP}"
)
_MISHEARD = (
    r"i (?:did not|never|was not) (?:call|ask|shout|say|said|cry)\w*(?: for)?(?: any)? (?:help|you)"
    r"|nobody (?:called|asked) for help|you (?:have )?(?:misheard|misunderstood)(?: me)?"
    r"|i (?:have )?(?:only|just) (?:took|taken|had) (?:my|the) (?:normal|usual|regular|ordinary) \w+"
    r"|(?:it|that|this) (?:is|s|was) not an emergency|(?:is )?not (?:an )?emergency"
    r"|(?:there (?:is|s) )?nothing (?:is |s )?(?:wrong|the matter)(?: with me)?|i (?:have not fallen|did not fall)"
)
_FALSE_ALARM = (
    r"(?:(?:it|that|this) (?:was|is|s) )?(?:just |only )?(?:a )?false alarm"
    r"|(?:you can )?(?:cancel|call off|stop|end|close) (?:the|that|my) (?:alert|call for help|emergency|call)"
)
# "That's good" is not among these, since it may only answer the robot.
_IT_IS_OVER = (
    rf"{_FALSE_ALARM}|(?!(?:it|that|this|which|nobody|nothing|neither|who|what)\b)(?:mrs? |my )?\w+ (?:is|s|are) "
    rf"(?:{_WELL}|well)|(?:he|she|they|everyone|everything|all) (?:is|s|are) {_GOOD}"
    rf"|(?:i|we) (?:have )?(?:got|helped) (?!myself)\w+ {_BACK_UP}"
    r"|(?:he|she) (?:has|s) been seen(?: to| by (?:the|a) \w+)?|nobody (?:is|s|was) hurt"
    r"|(?:it|everything) (?:is|s) (?:all )?(?:over|sorted|under control)|stand down|(?:cancel|stop) the alarm"
    r"|(?:there is |there s )?no emergency|all clear"
    r"|(?:the |my |that )?(?:panic|crisis|emergency|alert|call(?: for help)?) (?:is |s )?(?:all )?over"
    r"|(?:the )?(?:help|nurse|ambulance|doctor|carer|paramedics) (?:is|are|s|has|have) (?:here|arrived|come)"
    r"|(?:the )?fire (?:is|s) out"
    r"|(?:i|we) (?:have got|will take|can take) (?:it|this|her|him|over)(?: from here)?(?! (?:back|in|into|on)\b)"
    r"|i was (?:only |just )?(?:joking|kidding|testing)(?: you)?|(?:just|only) (?:joking|kidding|testing)"
    r"|i did not mean (?:it|that|to)|(?:it|that) was (?:a mistake|an accident|a test|a joke)|my mistake"
)
# These are about whoever the rest of the words are about.
_NO_NEED = (
    r"(?:(?:there (?:is|s) )?no need (?:for (?:anyone|them|you|the \w+) )?to|nobody (?:needs to|need|has to)"
    r"|(?:you|they) (?:need not|do not (?:need|have) to)|(?:you can )?tell them not to) "
    r"(?:come(?: out| round| over)?|send (?:anyone|for help))|no (?:help (?:is )?needed|need for help)"
    r"|(?:he|she|we) (?:do|does) not need (?:any )?help|no harm done|all (?:good|fine|sorted|ok)"
    r"|it (?:is|s) (?:all (?:fine|good|ok)|(?:fine|ok|all right) now)"
)
_CARRY_ON = r"carry on|resume|as you were|you (?:can|may) (?:go|leave|carry on)"
_ATTENDING = (
    r"(?:i am|we are) (?:here |in )?with (?!you\b)(?:mrs? |my )?\w+"
    r"|(?:i am|we are) (?:seeing to|looking after|dealing with) \w+"
)
# These go with an all-clear, but are none by themselves: someone on the floor says "it's all right, don't fuss" too.
_SOOTHING = (
    r"(?:it (?:is|s)) (?:quite )?(?:fine|ok|all right)|(?:it|that) (?:was|is|s) nothing(?: serious)?"
    r"|(?:there (?:is|s) )?no need(?: to (?:worry|fuss|panic|(?:call|ring|bother) (?:anyone|an ambulance|a doctor))"
    r"| for (?:a fuss|all that|that|an ambulance|a doctor))?|nothing to worry about|no worries"
    r"|do not (?:fuss|panic|make a fuss|(?:send|call|ring|bother) anyone)"
    r"|(?:(?:i|we|he|she) )?(?:do|does) not need (?:an ambulance|a doctor)"
    rf"|(?:i am|(?:he|she) (?:is|s))(?= back) {_SEATED}|(?:i|we) (?:have )?(?:got|helped) \w+ {_SEATED}"
    r"|nothing (?:is |s )?broken|no bones broken|it (?:has|s) passed|it will pass|i can manage|i (?:have )?managed"
    rf"|(?:i|he|she) will be {_WELL}|(?:(?:i am|i was|(?:he|she) (?:is|s|was)) )?(?:just|only) (?:a bit |a little )?"
    r"(?:tired|shaken(?: up)?|embarrassed|winded)"
)
_DETAILS = (
    r"(?:i|he|she) (?:only|just) (?:slipped|tripped|stumbled|(?:had|got) a fright|lost (?:my|his|her) balance)"
    r"|(?:thanks|thank you) for (?:coming|your help|checking|asking|staying)|i am here"
    r"|you (?:can|may) (?:(?:end|cancel|close|stop) (?:it|that)|call it off)"
    r"|sorry (?:about that|for the (?:fuss|trouble|scare)|to (?:worry|bother|frighten|scare|trouble) you)"
    r"|(?:my )?\w+ (?:is|s) (?:here )?with (?:me|her|him)|my \w+ (?:is|s) here"
    r"|(?:(?:i am|(?:he|she) (?:is|s)) )?(?:having a (?:cup of tea|cuppa|sit down)|sitting down)"
)
_ENDS_A_CALL = f"{_MISHEARD}|{_I_AM_WELL}|{_IT_IS_OVER}|{_NO_NEED}|{_CARRY_ON}"
_NEEDS_NONE = f"{_MISHEARD}|{_I_AM_WELL}|{_IT_IS_OVER}|{_NO_NEED}|{_SOOTHING}"
_SOUNDS_CLEAR = (
    rf"{_ENDS_A_CALL}|{_SOOTHING}|(?:am|is|s|are|feels?|feeling|seems?|looks?|be) (?:a bit |a little )?{_WELL}"
    r"|(?:fine|better|ok|all right) now|(?:has|s|have) (?:stopped|eased|worn off)|sorted|dealt with|got (?:back )?up"
    r"|(?:do|does) not need|never mind|under control|recovered|all over now|not needed"
)
_WORRY = r"but|cannot|worse|idea|not (?:ok|all right|well|fine|over|yet)"


def read_all_clear(text: str) -> HelpIsOver | SomeoneIsWithCaller | HelpMayBeOver | None:
    """For words that are said while a call is open, in any number of clauses."""
    words = spelt_out(text)
    if "?" in words.removeprefix("what ?"):
        return None
    if is_made_of(f"{_ENDS_A_CALL}|{_ATTENDING}|{_SOOTHING}|{_DETAILS}", words):
        if _has(_ENDS_A_CALL, words):
            return HelpIsOver(
                text,
                about_oneself=_has(f"{_MISHEARD}|{_I_AM_WELL}", words) and not _has(_IT_IS_OVER, words),
                says_carry_on=is_made_of(_CARRY_ON, words),
                was_misheard=_has(_MISHEARD, words),
            )
        if _has(_ATTENDING, words):
            return SomeoneIsWithCaller()
    return HelpMayBeOver(text) if _has(_SOUNDS_CLEAR, words) else None


def says_all_is_well(words: str) -> bool:
    """Whether spelt-out words say that no help is needed, or that someone is seeing to it, and nothing else."""
    is_understood = is_made_of(f"{_ENDS_A_CALL}|{_ATTENDING}|{_SOOTHING}|{_DETAILS}|it is not|not really", words)
    return is_understood and _has(f"{_NEEDS_NONE}|{_ATTENDING}|it is not|not really", words)


def is_false_alarm(words: str) -> bool:
    return is_made_of(_FALSE_ALARM, words)


def is_still_worried(words: str) -> bool:
    return "?" in words or _has(_WORRY, words)


def is_made_of(phrases: str, words: str) -> bool:
    """Whether spelt-out words are one or more of these phrases, and nothing else but asides."""
    rest, count = re.subn(rf"\b(?:{phrases})\b", "", words)
    return count > 0 and not re.sub(rf"\b{_ASIDES}\b|[,.? ]", "", rest)


def _has(phrases: str, words: str) -> bool:
    return re.search(rf"\b(?:{phrases})\b", words) is not None
