"""What people say around a request, to give its reason: "I've done it, so cancel the reminder"."""

from collections.abc import Iterator
from typing import NamedTuple

from ..sentences.clause_parts import is_bidding
from ..slots import is_question
from ..times.sentence import Sentence, phrase
from .courtesies import OPENING

LONGEST_ASIDE = 30  # words

_SPEAKER = r"i|im|ive|ill|id|we|weve|he|hes|she|shes|they|theyre|theyve|its|thats|theres"
_BEGINS_A_STATEMENT = phrase(
    rf"{_SPEAKER}|it|my|our|the|there|(?:\w+ ){{1,3}}(?:is|are|has|needs?|takes?|starts|comes)"
)
_HAS_A_VERB = phrase(
    rf"{_SPEAKER}|is|are|was|has|have|got|needs?|takes?|starts|comes|\w+ing|\w+s (?:on|in|at|due|tomorrow|today)"
    r"|my \w+s \w+"
)
_CANNOT_END = frozenset(
    """to not dont didnt doesnt never you always they that who which i we he she will would can could should might
    must said says say asked if when and the a an my your his her often sometimes usually really still ill ive have
    had has did""".split()  # noqa: SIM905
)
_BEFORE_NO_REASON = frozenset({"that", "when", "if", "whether", "do", "did", "have", "what", "anything"})
_REPORTS = phrase(r"said|says|told|asked|wrote|shouts|shouted|imagine|suppose|pretend|if(?! you)")
_GIVES_A_REASON = phrase(r"(?:, )?(?:because|cos|coz|cause|since|as|now that|seeing as)(?= \D)")
_BEGINS_A_REASON = phrase(
    r"(?:im|ive|ill|weve|hes|shes|theyre|theyve|its|theres"
    r"|(?:i|we|he|she|they) (?:already|just|did|found|have|has|had|am|is|took|got|dont|doesnt|can|will|wont|changed"
    r"|rang|called))"
    r"(?! (?:got |just )?(?:set|made|asked|for|on|at|today|tomorrow|tonight|this|next|running|coming|left) | "
    r"(?:got )?$)"
)
_AFTER_A_COMMA = phrase(r"already|all done|done|found|got|not needed|no need|too late|give up|(?:dont|do not) need")

_MAY_MANAGE = phrase(
    r"cancel|delete|scrap|scratch|remove|clear|skip|forget|never|nevermind|stop|turn|switch|take|get rid|drop|leave|no"
    r"|dont|do not|neednt|you|theres|i (?:dont|no longer|wont)|move|change|make|push|put|bring|snooze|add"
    r"|remind me again|wake me again|ask me|tell me again|come back|undo|give"
    r"|need"
)


class Division(NamedTuple):
    """A sentence as a request, from the index `start` to just before `end`, and the words of its `aside`."""

    start: int
    end: int
    aside: str


def requests_in(sentence: Sentence) -> Iterator[tuple[Sentence, str]]:
    """What may be the request in it, each with its aside, if any. The likeliest is first."""
    if division := before_an_aside(sentence, sentence.skip(OPENING, 0)):
        yield Sentence(sentence.before(division.end)), division.aside
    yield sentence, ""
    for start, end, aside in after_an_aside(sentence):
        if sentence.match(_MAY_MANAGE, start) and is_statement(aside, may_be_terse=True):
            yield Sentence(sentence.written(start, end)), aside


def after_an_aside(sentence: Sentence) -> Iterator[Division]:
    """Each way in which it may be some words and then a request. The shortest aside is first."""
    first = sentence.skip(OPENING, 0)
    for end in range(first + 1, min(len(sentence), first + LONGEST_ASIDE)):
        start = sentence.skip(OPENING, end)
        if sentence.match(_REPORTS, end - 1):
            return
        is_marked = not {",", "so", "please", "you"}.isdisjoint(sentence.words[end:start])
        if start >= len(sentence) or sentence.word(end - 1) == ",":
            continue
        may_end = sentence.word(end - 1) not in _CANNOT_END
        if sentence.word(end) == "," or (may_end and (is_marked or sentence.search(_HAS_A_VERB, first, end))):
            yield Division(start, len(sentence), sentence.written(first - (sentence.word(first - 1) == "just"), end))


def before_an_aside(sentence: Sentence, start: int) -> Division | None:
    """If the request that begins there is followed by its reason."""
    for end in range(start + 1, len(sentence) - 1):
        if reason := sentence.match(_GIVES_A_REASON, end):
            rest = sentence.span(reason)[1]
            is_aside = sentence.match(_BEGINS_A_STATEMENT, rest)
        elif sentence.word(end) == ",":
            rest = sentence.skip(OPENING, end)
            is_aside = sentence.match(_BEGINS_A_STATEMENT, rest) or sentence.match(_AFTER_A_COMMA, rest)
        else:
            rest = end
            is_aside = sentence.match(_BEGINS_A_REASON, end) and sentence.word(end - 1) not in _BEFORE_NO_REASON
        if is_aside and is_statement(aside := sentence.written(rest, len(sentence)), may_be_terse=True):
            return Division(start, end, aside)
    return None


def is_statement(text: str, may_be_terse: bool = False) -> bool:
    """Whether the words neither ask nor order anything. One that `may_be_terse` may begin as "found them" does."""
    sentence = Sentence(text)
    start = sentence.skip(OPENING, 0)
    clauses = [start, *(at + 1 for at in range(start, len(sentence)) if sentence.word(at) in (",", "and", "then"))]
    for at in clauses:
        words = sentence.written(at, len(sentence))
        if sentence.word(at - 1) == "just" and sentence.word(at) in ("put", "had", "set", "got"):  # "I" is left out
            continue
        is_plain = sentence.match(_BEGINS_A_STATEMENT, at) and sentence.word(at + 1) not in ("want", "like")
        if is_question(words) or (is_bidding(words) and not is_plain and not _is_terse(sentence, at, may_be_terse)):
            return False
    return "you" not in sentence.words[start:] or not {"want", "need", "like", "can"} & set(sentence.words)


def _is_terse(sentence: Sentence, index: int, may_be_terse: bool) -> bool:
    return sentence.word(index).endswith("ing") != (sentence.word(index) in ("bring", "sing", "ring")) or (
        may_be_terse and sentence.match(_AFTER_A_COMMA, index) is not None
    )
