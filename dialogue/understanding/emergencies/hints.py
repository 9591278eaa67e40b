"""Hints of an emergency, of which none is enough alone. Together they find calls in words that no sign foresees."""

import re

from .vocabulary import BODY, FLOOR, WHOSE

STRONG, WEAK = 2, 1

_OF_THE_BODY = {
    rf"{WHOSE} (?:\w+ )?(?:{BODY}|heart|mouth|lips|tongue|jaw|side|lap)": WEAK,
    rf"{WHOSE} (?:throat|words|speech|vision|pulse|breath|breathing)|any air|enough air": STRONG,
    r"blood(?! (?:test|pressure|group|sugar))|bleed\w*|agony": STRONG,
    r"wound|pains?(?! in the neck)|aches|hurts|chest": WEAK,
    rf"(?:i am|he s|she s|lying|landed) on (?:the {FLOOR}|my back)": STRONG,
}
_OTHERS = {
    r"cannot(?! (?:find|remember|wait|believe|decide|help|think|sleep|hear))|will not|not right|trouble": WEAK,
    r"hurry|urgent\w*|frighten\w+|terrified|oh god|get (?:someone|my (?:son|daughter|wife|husband))": WEAK,
    r"terrible|awful|badly|really bad|severe|deep|everywhere|all over|sudden\w*|worse|heavy|tight\w*": WEAK,
    r"slipped|tipped|landed|crushed|bit me|bitten|stung|gone (?:right )?(?:through|into)|knees went": STRONG,
    r"knife|blade|broken glass|ladder|boiling|kettle|(?:chip|hot) (?:fat|oil)": STRONG,
    r"numb|tingl\w+|droop\w+|clammy|swelling|faint|(?:gone|going|doing) (?:\w+ )?(?:funny|blue|grey)": STRONG,
    r"sweat\w+|swollen|burning|shaking|dizzy|confused": WEAK,
}
_BODILY_HINTS, _OTHER_HINTS = (
    {re.compile(rf"\b(?:{hint})\b"): weight for hint, weight in hints.items()} for hints in (_OF_THE_BODY, _OTHERS)
)


def weight_of_hints(words: str) -> int:
    """The sum for spelt-out words. It is 0 unless one of the hints is about someone's body."""
    bodily = sum(weight for hint, weight in _BODILY_HINTS.items() if hint.search(words))
    return bodily + sum(weight for hint, weight in _OTHER_HINTS.items() if hint.search(words)) if bodily else 0
