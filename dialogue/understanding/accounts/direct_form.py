"""Bringing the many ways of putting a question to one: "I wonder if u brought it" becomes "have you brought it"."""

import re

from ..commands.words import word_set
from ..fixed_phrases import plain

_SPELT_OUT = {
    **{f"{word}{ending}": f"{word} is" for word in ("what", "who", "where", "how") for ending in ("'s", "s")},
    **{f"{word}'ve": f"{word} have" for word in ("what", "who", "where", "you", "i")},
    **{f"{word}'d": f"{word} did" for word in ("what", "who", "where", "why", "when")},
    **{
        f"{word}{ending}": f"{word} not" for word in ("did", "could", "have", "was", "were") for ending in ("n't", "nt")
    },
    **dict.fromkeys(("u", "ya", "yu", "yuo", "ye"), "you"),
    **dict.fromkeys(("wat", "wot", "waht", "wht", "whta"), "what"),
    **dict.fromkeys(("anybody", "someone", "somebody", "any1"), "anyone"),
    **dict.fromkeys(("you're", "youre"), "you are"),
    **dict.fromkeys(("ur", "yer"), "your"),
    **dict.fromkeys(("hav", "ahve", "hve"), "have"),
    "aren't": "are not",
    "youve": "you have",
    "what're": "what are",
    "there's": "there is",
    "r": "are",
    "whom": "who",
    "teh": "the",
    "todo": "to do",
    "doin": "doing",
    "upto": "up to",
    "2day": "today",
    "didja": "did you",
}
_OFTEN_MISTYPED = word_set(
    """yesterday morning afternoon evening today anyone anybody anything finished carrying holding doing bring
    happened visitor message messages"""
)
_OPENERS = re.compile(
    r"^(?:(?:hey|hi|hello|oh|ok|okay|so|and|but|well|right|now|um+|uh+|erm?|please|robot|dear|love|sorry|excuse me"
    r"|good (?:morning|afternoon|evening)|by the way|quick question|just wondering|just checking"
    r"|btw|yo|hiya|morning|anyway|also|i'?m (?:back|home)"
    r"|tell me(?= (?:is|did|have|has|was|were|are) )) )+"
)
_CLOSERS = re.compile(
    r"(?: (?:please|then|robot|dear|love|mate|pet|exactly|anyway|though|thanks|thank you|do you know|by any chance"
    r"|at all|or not|yet|already|(?:like|as) i (?:asked|said|told you)(?: you)?(?: to)?|for (?:me|us)))+$"
)
_ASKS = re.compile(
    r"^(?:(?:can|could|would|will) you (?:please )?)?(?:tell (?:me|us)|let me know|remind me(?= wh)|explain|say(?= wh)"
    r"|(?:do )?you (?:happen to )?(?:know|remember|recall)|any idea|i (?:wonder|wondered|was wondering)"
    r"|i(?:'d| would) like to know|i want to know) (?=wh|if |how |everything you)"
)
_INVERSIONS = [
    (re.compile(indirect), direct)
    for indirect, direct in (
        (r"^(?:everything|what (?:was|is) it(?: that)?) you\b", "what you"),
        (r"^(?:(?:tell|give) me |list |name )(?:everyone|everybody|all the people)(?: that| who)? you\b", "who you"),
        (r"^(did|have) you (?:make|made) it (?=to )", r"\1 you get "),
        (r"^(did|have) you (?:do|done) (?:your|the|a|that) (?:little )?(?:dance|song|show)$", r"\1 you perform"),
        (r"^(did you (?:go|get|make it) to .+?) (?:ok|okay|all right|alright|safely|in the end)$", r"\1"),
        (r"^were you (?:ever )?(?=(?:in|at) the )", "have you been "),
        (
            r"^(?:did|have) you (?:pass|give|deliver)\w*(?: on)? (?:my|the) message(?: on)?(?: to)?",
            "did you tell",
        ),
        (r"^(?:did|have) you (?:give|given) (\w+) (?:my|the) message$", r"did you tell \1"),
        (r"^(?:did|have) you let (\w+) know\b", r"did you tell \1"),
        (r"^(?:if|whether) (?=anyone|anything)", ""),
        (r"^(what|who|where|why|when) (else )?you (have|are|were|did|could)\b", r"\1 \2\3 you"),
        (r"^(what|who|where|when) you (?=(?:last )?(?:saw|met|spoke|talked|went|got up)\b)", r"\1 did you "),
        (r"^(?:if|whether) you (have|are|did)\b", r"\1 you"),
        (r"^(?:if|whether) you\b", "have you"),
        (r"^(?:if|whether) there (is|was|are|were)\b", r"\1 there"),
        (r"^(?:if|whether) i have\b", "have i"),
        (r"^anyone (has|is|was) ", r"\1 anyone "),
        (r"^(?:if|whether) ((?:\w+ ){1,2}?)(is|was|has) ", r"\2 \1"),
        (r"^(why |how come )you (did|could|have) not\b", r"why \2 not you"),
        (r"^why (did|could|have) you not\b", r"why \1 not you"),
        (r"^(what|where|who) (?:you )(?=been|done|seen)", r"\1 have you "),
        (r"^(what|who) you (?=carrying|holding)", r"\1 are you "),
        (
            r"^(?:you )?(?=(?:done|seen) any|been (?:busy|anywhere))|^you (?=(?:all )?(?:done|finished|seen|been)\b)",
            "have you ",
        ),
        (r"^you (did|have) (.+) (?:did|have) not you$", r"\1 you \2"),
        (r"^you (.+) did not you$", r"did you \1"),
        (r"^(?:has|was) (\w+) (?:been )?(given|brought|told|reminded)\b", r"have you \2 \1"),
        (r"^(?:did|has|was) (the \w+(?: \w+)?) (?:get |been )?(delivered|fetched|brought)\b", r"have you \2 \1"),
        (r"^(who|what) is (?=got|been|called|happened|visited|come)", r"\1 has "),
    )
]


def _slips_of(word: str) -> set[str]:
    """With one letter after the first left out, doubled, or changed round with the next."""
    slips = set()
    for index in range(1, len(word)):
        before, letter, after = word[:index], word[index], word[index + 1 :]
        slips |= {before + letter + letter + after, before + after[:1] + letter + after[1:]}
        if len(word) > 5:
            slips.add(before + after)
    return slips


_MENDED = {
    slip: _SPELT_OUT.get(word, word)
    for word in sorted(_OFTEN_MISTYPED)
    for slip in _slips_of(word).difference(_OFTEN_MISTYPED)
}


def direct_form(text: str) -> str:
    """Plain words, with no contraction or politeness, in the order of a direct question."""
    words = " ".join(_SPELT_OUT.get(word) or _MENDED.get(word, word) for word in plain(text).split())
    words = re.sub(r"\b(?:any|some) (?:one|body)\b", "anyone", words)
    words = _ASKS.sub("", _OPENERS.sub("", without_closers(words)))
    for indirect, direct in _INVERSIONS:
        words = indirect.sub(direct, words)
    return words


def without_closers(words: str) -> str:
    return _CLOSERS.sub("", words)
