"""The edits that turn a statement whose mood is only implied: "they never rang back", "the soup came from a tin"."""

from collections.abc import Iterator

from .inflection import is_past, past, with_s
from .negation import Replacement, polarity_items
from .opposites import shipped_opposites
from .statements import ADVERBS, AUXILIARIES, THIRD_PERSONS, Statement
from .words import BE, DO, LINKS, PREPOSITIONS, Words, is_denial, is_punctuation, word_set

MOST_DROPPED = 8  # words, that a verdict takes the place of
_SENSES = word_set(
    "taste tastes tasted smell smells smelled smelt look looks looked seem seems seemed feel feels felt sounds sounded"
)
_STATIVE_VERBS = word_set("have know care like want understand need")
_PLACES = PREPOSITIONS | word_set(
    "here there upstairs downstairs inside outside near next behind under off out up down"
)
_CIRCUMSTANCES = word_set("after during here again today yesterday tonight last every")
_EVERY = {"nobody": "everybody", "nothing": "everything", "none": "all"}
_PLURALS = word_set("they people staff these those folks men women")
_VAGUE_SUBJECTS = word_set("it this that which everything nothing")


def implied_turns(low: Words, statement: Statement, mood: str) -> Iterator[list[Replacement]]:
    """The ways to give it this mood, with those that keep the most of it first."""
    is_known_person = statement.subject == "person" and low[statement.start] not in THIRD_PERSONS
    if statement.subject == "other" or (is_known_person and mood == "negative"):  # "the nurse" is never blamed unasked
        return
    is_negated = is_denial(low[statement.start : statement.end])
    if is_negated:
        ways = [_affirmed(low, statement)] if mood == "positive" else []
    else:
        ways = [_denied(low, statement)] if mood == "negative" else []
        ways.append(_with_manner(low, statement, mood))
    if not is_denial(low[statement.start : statement.verb]) or low[statement.verb - 1] == "never":
        ways.append(_verdict(low, statement, mood))
    yield from filter(None, ways)


def _affirmed(low: Words, statement: Statement) -> list[Replacement] | None:
    start, verb = statement.start, statement.verb
    manner = shipped_opposites().verdicts("positive", "manner")[0] if statement.subject == "person" else ""
    if low[start] in _EVERY:
        edit = Replacement(start, start + 1, (_EVERY[low[start]],))
    elif low[start : start + 2] == ("no", "one"):
        edit = Replacement(start, start + 2, ("everyone",))
    elif low[verb - 1] == "never":
        edit = Replacement(verb - 1, verb, ("promptly" if statement.is_past else "always",))
    elif low[verb + 1 : verb + 2] not in (("not",), ("never",)):
        return None
    elif low[verb] in DO:
        main = next((at for at in range(verb + 2, statement.end) if low[at] not in ADVERBS), None)
        if main is None or not low[main].isalpha() or low[main] in LINKS:
            return None
        inflected = {"do": str, "does": with_s, "did": past}[low[verb]](low[main])
        is_act = low[main] not in _SENSES | _STATIVE_VERBS
        edit = Replacement(verb, main + 1, (f"{manner if is_act else 'really'} {inflected}".strip(),))
    else:
        stress = {"would": "gladly", "will": "gladly", "could": "easily", "can": "easily"}.get(low[verb], "")
        edit = Replacement(verb + 1, verb + 2, ("always" if low[verb + 1] == "never" else stress,))
    return [edit, *polarity_items(low, edit.end)]


def _denied(low: Words, statement: Statement) -> list[Replacement] | None:
    verb = statement.verb
    if low[statement.start] not in THIRD_PERSONS:
        return None
    if "always" in low[statement.start : verb + 2]:
        always = low.index("always", statement.start)
        return [Replacement(always, always + 1, ("never",))]
    if low[verb] in ("will", "can"):
        return [Replacement(verb + 1, verb + 1, ("never",))]
    return None if low[verb] in AUXILIARIES else [Replacement(statement.start + 1, verb, ("never",))]


def _with_manner(low: Words, statement: Statement, mood: str) -> list[Replacement] | None:
    """What someone did stays, and how they did it is added."""
    verb = statement.verb
    if statement.subject != "person" or low[verb] in AUXILIARIES | _SENSES:
        return None
    first = verb - 1 if low[verb - 1] in ("just", "only", "simply", "finally") else verb
    return [Replacement(first, verb, shipped_opposites().verdicts(mood, "manner"))]


def _verdict(low: Words, statement: Statement, mood: str) -> list[Replacement] | None:
    """An opinion of the subject, in place of what was said of it. Where and when it was so are kept."""
    verb, end = statement.verb, statement.end
    is_linking = low[verb] in BE | _SENSES
    said = [word for word in low[verb + 1 : end] if word not in ADVERBS | {"not"}]
    is_whereabouts = low[verb] in BE and bool(_PLACES.intersection(said[:1])) and not statement.is_past
    if (is_linking and not said) or is_whereabouts or (mood == "negative" and _may_inform(low, statement)):
        return None
    is_vague = low[statement.start] in _VAGUE_SUBJECTS and verb - statement.start <= 2 and statement.subject == "thing"
    if is_vague and low[verb - 1] in _VAGUE_SUBJECTS | ADVERBS and (not is_linking or {"to", "that"} & set(said)):
        return None  # the "it" of "it takes time to learn" is nothing to judge
    kept = _CIRCUMSTANCES | {"for"} if low[verb] in BE else _CIRCUMSTANCES
    after = range(verb + 2 if is_linking else verb + 1, end)
    end = next((at for at in after if low[at] in kept and not _governs(low[at - 1], low[at])), end)
    if end - verb > MOST_DROPPED or any(is_punctuation(word) and word != "," for word in low[verb:end]):
        return None
    choices = shipped_opposites().verdicts(mood, statement.subject)
    first = verb
    while first - 1 > statement.start and low[first - 1] in ADVERBS:
        first -= 1
    if is_linking and low[first:verb] != ("never",):
        return [Replacement(verb + 1, end, choices)]
    if low[statement.start] in THIRD_PERSONS and not {"me", "us"} & set(said) and low[verb] not in ("acted", "behaved"):
        return None  # nothing of the statement would be left
    whom = next((f"to {word}" for word in said if word in ("me", "us") and statement.subject == "person"), "")
    return [
        Replacement(first, verb + 1, (_copula(low[statement.start : first], statement.is_past),)),
        Replacement(verb + 1, end, tuple(f"{choice} {whom}".strip() for choice in choices)),
    ]


def _governs(word: str, preposition: str) -> bool:
    """Whether it is a participle that the preposition belongs to: "waiting for"."""
    return preposition == "for" and word.endswith(("ed", "ing"))


def _may_inform(low: Words, statement: Statement) -> bool:
    """Whether it may be news that a glum robot must still give: "dinner is served", "the floor was swept"."""
    is_passive = low[statement.verb] in AUXILIARIES and any(map(is_past, low[statement.verb + 1 : statement.end]))
    return is_passive or not (statement.is_past or low[statement.start] in THIRD_PERSONS | {"this", "these", "their"})


def _copula(subject: Words, was: bool) -> str:
    head = next((subject[at - 1] for at in range(1, len(subject)) if subject[at] in PREPOSITIONS), subject[-1])
    is_plural = head in _PLURALS or (head.endswith("s") and not head.endswith(("ss", "us", "is")))
    return (("is", "are"), ("was", "were"))[was][is_plural]
