"""The forms of the verbs and nouns that a rewrite may have to inflect."""

_IRREGULAR_PAST = {"have": "had", "feel": "felt", "think": "thought", "find": "found", "get": "got", "go": "went"}
_IRREGULAR_PAST |= {"do": "did", "make": "made", "sleep": "slept"}


def with_s(word: str) -> str:
    """A noun's plural, or a verb's third person."""
    if word == "have":
        return "has"
    if _ends_in_consonant_y(word):
        return word[:-1] + "ies"
    return word + ("es" if word.endswith(("s", "sh", "ch", "x")) or word in ("do", "go") else "s")


def past(verb: str) -> str:
    if verb in _IRREGULAR_PAST:
        return _IRREGULAR_PAST[verb]
    return verb[:-1] + "ied" if _ends_in_consonant_y(verb) else verb.removesuffix("e") + "ed"


def with_ing(verb: str) -> str:
    return verb.removesuffix("e") + "ing"


def _ends_in_consonant_y(word: str) -> bool:
    return word.endswith("y") and not word.endswith(("ay", "ey", "oy", "uy"))
