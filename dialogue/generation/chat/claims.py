"""Whether a chat model's sentence claims more than the robot has done or found. It is judged by rule, in English."""

import re
from collections.abc import Collection, Sequence
from enum import Enum
from typing import NamedTuple

from ...understanding.slots import key_words


class ClaimVerdict(Enum):
    """What is wrong with a sentence."""

    NOTHING = "nothing"
    PROMISE = "it promises a deed, which only the robot's own acceptance of a task may do"
    UNFOUNDED = "it claims what no result bears out"


class DoneDeed(NamedTuple):
    """A call that succeeded. `text` has its values and its result."""

    action: str
    text: str


class Evidence(NamedTuple):
    """All that a reply may rest on.

    Attributes:
        where: Where the robot is, in words.
        state: Its battery and the time, whose numbers are no count of anything in the house.
        asked: The speaker's words.
        tried: The values and the reasons of the tasks that failed.
        has_failure: Whether something that was called for has not been done.
        spots: The names of the places and the furniture.
        names: The names of the things and people that the robot knows of.
    """

    done: Sequence[DoneDeed] = ()
    where: str = ""
    state: str = ""
    asked: str = ""
    tried: str = ""
    has_failure: bool = False
    spots: Collection[str] = ()
    names: Collection[str] = ()

    @property
    def is_all_done(self) -> bool:
        """Whether it has done more than read, and failed in nothing."""
        return not self.has_failure and any(deed.action not in _READING.split() for deed in self.done)


_MOVING = "go come bring take put find count describe guide follow"
_READING = "recall notes state"
_LOOKING = f"find count describe bring take {_READING}"
# The forms of verbs, with the actions that bear them out.
_DEEDS = {
    "went gone moved driven drove arrived reached returned visited came come headed": _MOVING,
    "brought fetched delivered carried handed given gave": "bring put",
    "taken took picked grabbed collected got retrieved holding carrying": "take bring put",
    "put placed left moved returned dropped set tidied": "put bring",
    "found located spotted saw seen looked checked searched noticed": _LOOKING,
    "counted": "count describe",
    "told informed let passed announced reminded greeted notified said": "say tell remind ask answer",
    "asked": "ask answer",
    "heard": "ask answer recall state",
    "set scheduled": "scheduled",
    "guided led shown showed escorted took taken": "guide",
    "danced sang sung": "perform",
    "noted remembered saved stored recorded written made": "remember",
}
_PAST_OF = {"go": "went", "bring": "brought", "get": "got", "give": "gave", "take": "took", "find": "found"}
_PAST_OF |= {"see": "saw", "tell": "told", "put": "put", "set": "set", "let": "let", "do": "did"}
_IRREGULAR = "done did sent rang rung shut lit fed bought paid spoke spoken swept threw thrown hung woke woken cut ran"
_PAST = frozenset(" ".join([*_DEEDS, _IRREGULAR]).split()) - {"heard"}
_OF_THE_MIND = re.compile(
    r"wanted|liked|loved|enjoyed|hoped|wondered|missed|learned|supposed|guessed|imagined|believed|reali[sz]ed|assumed"
    r"|expected|needed|used|tried|failed|wished|preferred|admired|appreciated|mentioned|seemed|considered|dreamed|lived"
)
_PROMISES_NOTHING = re.compile(
    r"be|need|have|try|admit|bet|miss|think|explain|say|help|listen|know|understand|assume|guess|love|like|never|not"
    r"|always|stay|wait"
)
_ADVERBS = r"(?:(?:just|now|already|also|then|successfully|finally|safely|first|quickly|certainly|definitely|gladly"
_ADVERBS += r"|happily|currently|even|carefully|actually|indeed|go and|go ahead and) ){0,3}"
_I_DID = re.compile(rf"(?:\b(?:i|we)(?:'ve| have| had)? |^){_ADVERBS}([a-z]+)\b")
_MANAGED_TO = re.compile(r"\b(?:managed|was able|been able) to ([a-z]+)")
_AND_DID = re.compile(rf"(?:\band|\bthen|,) {_ADVERBS}(?!and )([a-z]+)\b")
_I_WILL = re.compile(rf"\b(?:i(?:'ll| will| shall|(?:'m| am) (?:going|about) to)|let me) {_ADVERBS}([a-z]+)\b(.*)")
_DOING = "going|heading|coming|moving|driving|bringing|fetching|getting|taking|putting|looking for|searching|checking"
_DOING += "|counting|following|calling|ringing|phoning|sending|turning|switching|opening|closing|setting|delivering"
_UNDER_WAY = re.compile(
    rf"(?:\bi(?:'m| am) |^|, ){_ADVERBS}(?:{_DOING})\b(?! (?:well|better|old|used|to be|the hang))"
    r"|\b(?:on (?:my|its|the) way|while i (?:go|fetch|get|check|look|find|bring)"
    r"|right away|coming (?:right )?up|off i go|i'm on it|^on it|^will do|consider it done|be right (?:back|there))\b"
)
_FIGURE_OF_SPEECH = re.compile(
    r"take (?:your word|that as)|tell you (?:a|an|about|what|why)\b|do my best|keep you company|leave you\b|see you\b"
    r"|keep my fingers"
)
_ALL_DONE = re.compile(
    r"^(?:(?:ok|okay|all|it's|that's|it is|that is|there),? )*(?:done|finished|sorted|set(?! (?:the|an?|your)\b))\b"
    r"|\bt?here you (?:go|are)\b|\bhere (?:it is|they are|i am)\b|\btaken care of\b"
    r"|\b(?:task|job|errand|mission|request|everything)\b.{0,30}\b(?:done|complete|accomplished)"
)
# What is said of a thing or a person that the robot knows, by the verb of the deed that it takes for granted.
_IMPLIED = {
    "brought": r"\b(?:here(?:'s| is| are)|you (?:now )?have|enjoy) (?:your|the)\b.*",
    "delivered": r".*\b(?:now has|has (?:now )?(?:arrived|received))\b.*",
    "holding": r"\bi(?:(?:'m| am) (?:now )?(?:holding|carrying)| (?:now )?have (?:your|the))\b.*",
    "heard": r"\b(?<!\bi )(?<!\byou )(?:says|said|replied|answered)\b",
}
_OF_THE_ROBOTS_WORK = re.compile(r"\b(?:help|doctor|ambulance|reminder|alarm|timer|message)\b")
_LOOKED_IN_VAIN = re.compile(r"\bi(?:'ve| have)? (?:looked|checked|searched|(?:found|saw) (?:no|nothing))\b")
_FOUND_NONE = re.compile(r'"answer": (?:0\b|"no)')
_HAS_BEEN = re.compile(
    rf"\b(?:(?:has|have|'s) {_ADVERBS}been|(?:is|are) now|^(?:reminder|alarm|timer|message)"
    rf"|(?P<was>was|were|is|are)) {_ADVERBS}([a-z]+)"
)
_IS_SWITCHED = re.compile(
    r"\b(?:lights?|lamp|heating|oven|tv|door|window)s? (?:is|are) (?:now )?(?:on|off|open|closed|locked)"
)
_STATES = re.compile(r"\b(?:is|are|was|were|am|see|has|have)\b|'(?:s|m|re)\b")
_HEDGES = re.compile(
    r"\b(?:if|whether|may|might|could|can(?! see)|would|should|perhaps|maybe|usually|often|probably)\b"
)
_DENIES = re.compile(r"\b(?:not|no|never|nothing|none|nobody|cannot|unable|any)\b|n't\b")
_NUMBERS = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"]


def verdict_on(sentence: str, evidence: Evidence) -> ClaimVerdict:
    """A question claims nothing. Nor does a denial, such as "I could not find it"."""
    text = _MANAGED_TO.sub(_in_the_past, sentence.casefold().strip(' "'))
    clauses = re.split(r"[;:\u2014]|,? \bbut\b|, (?=(?:so|would|do|shall|is|can|may|anything)\b)", text)
    clauses = [one.strip(" .!") for one in clauses if not one.endswith("?") or re.match(r" ?i\b", one)]
    if not all(_is_borne_out(clause, evidence) for clause in clauses):
        return ClaimVerdict.UNFOUNDED
    return ClaimVerdict.PROMISE if any(map(_promises, clauses)) else ClaimVerdict.NOTHING


def _in_the_past(found: re.Match[str]) -> str:
    verb = found[1]
    return _PAST_OF.get(verb) or f"{verb.removesuffix('e')}ed"


def _promises(clause: str) -> bool:
    if re.match(r"if you|let me know", clause):
        return False
    for verb, rest in _I_WILL.findall(clause):
        if not (_PROMISES_NOTHING.fullmatch(verb) or _FIGURE_OF_SPEECH.match(verb + rest)):
            return True
    return bool(_UNDER_WAY.search(clause))


def _is_borne_out(clause: str, evidence: Evidence) -> bool:
    named = _named_in(clause, [*evidence.spots, *evidence.names])
    if _ALL_DONE.search(clause) and not evidence.is_all_done:
        return False
    if _IS_SWITCHED.search(clause):
        return any(key_words(clause) <= key_words(deed.text) for deed in evidence.done)
    if _LOOKED_IN_VAIN.search(clause) and evidence.tried and _has_all(evidence.tried, named):
        return True
    deeds = [*_own_deeds(clause), *_passive_deeds(clause, is_of_the_house=bool(named))]
    if _named_in(clause, evidence.names):
        deeds += [(verb, found[0]) for verb, pattern in _IMPLIED.items() if (found := re.search(pattern, clause))]
    if not all(_was_done(verb, words, evidence) for verb, words in deeds):
        return False
    if not (deeds or (_STATES.search(clause) and not _HEDGES.search(clause))):
        return True
    is_placed = bool(_named_in(clause, evidence.spots))
    if (is_placed or deeds or evidence.done) and not _has_known_numbers(clause, is_placed, evidence):
        return False
    return bool(deeds) or not is_placed or _is_so_placed(clause, named, evidence)


def _has_known_numbers(clause: str, is_placed: bool, evidence: Evidence) -> bool:
    known = [deed.text for deed in evidence.done] + ([] if is_placed else [evidence.asked, evidence.state])
    return _numbers_in(clause) <= _numbers_in(" ".join([evidence.where, *known]))


def _is_so_placed(clause: str, named: list[str], evidence: Evidence) -> bool:
    """Whether one result has all that is named, and agrees on whether there is any."""
    is_denial = bool(_DENIES.search(clause))
    if is_denial and (evidence.has_failure or re.search(r"\bi\b", clause)):
        return True
    sources = [evidence.where, *(deed.text for deed in evidence.done)]
    return any(_has_all(one, named) and bool(_FOUND_NONE.search(one)) == is_denial for one in sources)


def _own_deeds(clause: str) -> list[tuple[str, str]]:
    """Each verb by which the robot reports a deed, with its words up to the next such verb."""
    found = [one for one in _I_DID.finditer(clause) if _is_deed(one[1]) and _has_subject_or_object(one, clause)]
    if found:
        found += [one for one in _AND_DID.finditer(clause, found[0].end()) if _is_deed(one[1])]
    starts = sorted({one.start(1): one[1] for one in found}.items())
    ends = [start for start, _ in starts[1:]] + [len(clause)]
    deeds = [(verb, clause[start:end]) for (start, verb), end in zip(starts, ends, strict=False)]
    return [(verb, words) for verb, words in deeds if not re.match(r"did not|got (?:to say|it$)", words)]


def _passive_deeds(clause: str, is_of_the_house: bool) -> list[tuple[str, str]]:
    """With "is" or "was", only the likeliest verbs count: most such sentences are about the world at large."""
    is_ours = is_of_the_house or bool(_OF_THE_ROBOTS_WORK.search(clause))
    deeds = []
    for passive in _HAS_BEEN.finditer(clause):
        verb = passive[2]
        if passive["was"]:
            is_report = is_ours and verb in (_PAST | {"called", "scheduled"}) - {"located", "made", "said", "left"}
        else:
            is_report = _is_deed(verb) and (is_ours or "your" in clause or verb in _PAST - {"said", "made"})
        if is_report and not _DENIES.search(clause[: passive.start()]):
            deeds.append((verb, clause))
    return deeds


def _has_subject_or_object(found: re.Match[str], clause: str) -> bool:
    """With no "I", as in "Brought the cola", only the likeliest verbs count."""
    is_bare = not re.match(r"(?:i|we)\b", found[0])
    return not is_bare or (found[1] in _PAST - {"let", "come", "did", "given", "got", "put", "set", "left"})


def _is_deed(verb: str) -> bool:
    return verb in _PAST or (verb.endswith("ed") and len(verb) > 4 and not _OF_THE_MIND.fullmatch(verb))


def _was_done(verb: str, words: str, evidence: Evidence) -> bool:
    """By calls of a fitting action, which between them have every thing, person and place that is named."""
    if verb in ("done", "did", "finished", "completed"):
        return evidence.is_all_done
    actions = {action for forms, fitting in _DEEDS.items() if verb in forms.split() for action in fitting.split()}
    fitting = [
        deed.text
        for deed in evidence.done
        if deed.action in actions or key_words(verb) & key_words(deed.action.replace("_", " "))
    ]
    named = _named_in(words, [*evidence.spots, *evidence.names])
    is_vague = not named and evidence.has_failure and "go" not in actions
    return bool(fitting) and not is_vague and _has_all(" ".join(fitting), named)


def _has_all(text: str, names: list[str]) -> bool:
    return _named_in(text, names) == names


def _named_in(text: str, names: Collection[str]) -> list[str]:
    keys = key_words(text)
    return [name for name in names if (own := key_words(name)) and own <= keys]


def _numbers_in(text: str) -> set[str]:
    """ "One" is left out after a word such as "the", where it is a pronoun."""
    words = re.findall(r"\d+|[a-z]+", re.sub(r"\b(?:the|that|this|no|which)(?: \w+)? one\b", "", text.casefold()))
    return {
        str(_NUMBERS.index(word)) if word in _NUMBERS else word for word in words if word.isdigit() or word in _NUMBERS
    }
