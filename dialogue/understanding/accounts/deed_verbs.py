"""The verbs of a robot's deeds: their forms, and the built-in actions that each may stand for."""

import re

from ..slots import key_words

_IRREGULAR = {  # the past tense, and the participle
    "bring": ("brought", "brought"),
    "come": ("came", "come"),
    "do": ("did", "done"),
    "feed": ("fed", "fed"),
    "find": ("found", "found"),
    "get": ("got", "got"),
    "give": ("gave", "given"),
    "go": ("went", "gone"),
    "keep": ("kept", "kept"),
    "lead": ("led", "led"),
    "put": ("put", "put"),
    "say": ("said", "said"),
    "show": ("showed", "shown"),
    "shut": ("shut", "shut"),
    "sing": ("sang", "sung"),
    "stand": ("stood", "stood"),
    "sweep": ("swept", "swept"),
    "take": ("took", "taken"),
    "tell": ("told", "told"),
    "wake": ("woke", "woken"),
}
_DOUBLING = ("chat", "drop", "mop", "patrol", "pop")
_STANDS_FOR = {
    "bring": "bring fetch get give take deliver carry hand drop serve",
    "take": "take get pick collect fetch",
    "put": "put take move return drop",
    "go": "go visit check pop",
    "find": "find look search",
    "count": "count",
    "describe": "describe check",
    "guide": "guide show lead take",
    "follow": "follow",
    "say": "say tell",
    "tell": "tell",
    "ask": "ask",
    "answer": "answer",
    "remind": "remind tell",
    "come": "come",
    "charge": "charge recharge dock",
    "perform": "perform sing dance",
    "turn": "turn",
    "wait": "wait",
}
_CHORES = """chat clean close do feed finish greet keep lock mop open patrol press report rest roam shut stand sweep
    switch tidy unlock vacuum wake wash water welcome wipe"""
_FILLERS = key_words(
    "he she him they her his their them it some any over up off out back into round down about that here yourself"
)
VERBS = frozenset({*_CHORES.split(), *(verb for verbs in _STANDS_FOR.values() for verb in verbs.split())})


def past_tense(verb: str) -> str:
    if verb in _IRREGULAR:
        return _IRREGULAR[verb][0]
    if verb in _DOUBLING:
        return f"{verb}{verb[-1]}ed"
    return re.sub(r"(?<=[^aeiou])y$", "i", verb).removesuffix("e") + "ed"


def present_participle(verb: str) -> str:
    if verb in (*_DOUBLING, "get", "put", "shut"):
        return f"{verb}{verb[-1]}ing"
    return f"{verb.removesuffix('e')}ing"


def plain_verb(word: str, others: frozenset[str] = frozenset()) -> str | None:
    """The one of `VERBS`, or of these others, that the word is a form of."""
    forms = (
        (verb, (verb, past_tense(verb), present_participle(verb), *_IRREGULAR.get(verb, ())))
        for verb in sorted(VERBS | others)
    )
    return next((verb for verb, its_forms in forms if word in its_forms), None)


def actions_of(verb: str) -> frozenset[str]:
    return frozenset(action for action, verbs in _STANDS_FOR.items() if verb in verbs.split())


def deed_keys(words: str) -> frozenset[str]:
    """The key words by which a deed that is asked about is known for one on record."""
    one_name = re.sub(r"\b(?:pills?|tablets|medicines?|medications?|meds)\b", "medicine", words, flags=re.IGNORECASE)
    return frozenset(key_words(one_name) - _FILLERS)
