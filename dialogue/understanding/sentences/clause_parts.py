"""An utterance into the clauses that mean something each, so that a negation or a feeling stays in its own."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ..commands.verbs import ALSO_NOUNS, verb_at
from ..commands.words import tokenise
from ..fixed_phrases import plain

MOST_PARTS = 6
_FILLERS = (
    r"(?:(?:oh|ah|um|er|well|so|and|but|also|then|now|ok|okay|right|alright|anyway|actually|sorry|hey|hi|hello|yes|yeah"
    r"|by the way|btw|excuse me|robot|dear|listen|just|quickly|first|thanks|thank you)\b ?)*"
)
_ASKS = (
    r"(?:what|whats|where|wheres|when|who|whos|whose|why|which|how|hows)\b(?! an? )(?! (?:lovely|nice|kind|sad|odd)\b)"
    r"|(?:is|are|was|were|do|does|did|can|could|will|would|have|has|should|shall|may|am)(?:n't)? "
    r"(?:i|you|u|we|he|she|it|they|there|that|this|the|my|your|our|any\w*|some\w*)\b"
)
_BIDS = (
    r"(?:please|kindly|don'?t|do not|never|let's|no need to"
    r"|you (?:can|may|should|must|had better|need to)(?! be| think| have)"
    r"|i(?: would|'d)? (?:want|need|like) you|i(?: would|'d) (?:like|love) (?:an?|some|my|the))\b"
)
_TELLS = (
    r"(?:i|im|ive|we|he|she|they|you|it|its|that|thats|there|theres|nobody|no one|someone|everyone)\b(?! (?:please"
    r"|now)\b)"
    r"|(?:my|our|his|her|their|the|this|these|those) (?:[\w']+ ){0,3}?"
    r"(?:\w+'s|is|are|was|were|has|have|had|will|can|does|did|\w+n't|\w+ed|needs?|hurts?|wants?|comes?|looks?"
    r"|starts?|begins?|ends?)\b"
    r"|\w+ (?:is|isn't|was|has|will|wants|needs)\b"
)
_BOUNDARY = re.compile(
    r"(?P<sentence>(?<!\b[ap]\.m)(?<!\bMr)(?<!\bMrs)(?<!\bDr)(?<!\bSt)[.!?;]+\s+)"
    r"|(?P<joint>(?:,\s+|\s+[-\u2013\u2014]\s+)(?:(?:and|but|so|because|as|since|though|although|then) )*"
    r"|\s+(?:(?:and|but|so|because|cos|although|then) )+)"
    r"|(?P<none>\s+(?=i'?m (?:not|so|feeling|at|off|going)\b|i am (?:not|so|feeling)\b|i (?:don'?t|do not|can'?t"
    r"|cannot|feel)\b"
    r"|(?:can|could|would|will) you\b|(?:go|come|head) (?:to|here|over|back)\b[^,.;]* please\W*$))",
    re.IGNORECASE,
)
_OTHER_VERBS = r"(?:spell|suggest|recommend|help|teach|convert|draw|dial|tidy|shave|brush|scratch|settle|choose) \w"
_REASSURES = (
    r"(?:please )?(?:(?:don'?t|do not|no need to) (?:worry|panic|fret|be|mind|bother|rush|hurry|just|dawdle|argue|wait)"
    r"|never (?:have|did|was|will|could)$"
    r"|(?:don'?t|do not) (?:tell (?:anyone|anybody|a soul)|laugh)|never mind|no (?:rush|hurry|worries|problem))\b"
)
_DEPENDS = (
    r"\b(?:if|unless|until|otherwise|whenever|in case|as soon as|said|says|told|asked|joking|kidding|suppose|imagine)\b"
    r"|\b(?:when|once|after|before|while|every time|next time) (?:i|you|we|he|she|they|it|there|the|my|someone)\b"
    r"|\b(?:when|once) \w+ (?:is|has|\w+s)\b"
)
_LEADS_IN = (
    r"\b(?:say|saying|shout\w*|yell\w*|cr(?:y|ied)|scream\w*|reads?|writ\w+|wrote)$"
    r"|(?:n't|\bdont|\bnot|\bnever) (?:want|need|like) you to$"
)
_GOVERNS = (
    rf"{_LEADS_IN}|\b(?:goes|went|like|to|mean|meant)$|\bchanged my mind\b"
    r"|^(?:no |nope )*(?:don'?t|do not|never|no|not|ever|wait|cancel that|forget it|scratch that)(?: please)?$"
)
_TAGS = r"(?:do|can) you (?:know|remember|think|see)|(?:is|are|was|do|did|can|will|would|has|have)(?:n't)? \w+"
_IDLE_TAGS = r"(?:do )?you know(?: that)?|(?:can|would) you believe(?: it| that)?|you see|eh|innit"
_HAS_ANOTHER_DO_IT = (  # the verb that follows has a subject of its own
    r"\b(?:saw|see|seen|watch\w*|let|lets|ma[dk]es?|help\w*|hear\w*)(?: \w+){1,3}$|(?:\b(?:a|the|my|our|to|people"
    r"|children|always|often|usually|never|sometimes|all|both|would|could|should|might)|\w{3}(?<!s)s|'ll|'d)$"
)
_PREAMBLES = (
    r"(?:can|could|would|will) you (?:help me(?: with (?:a|an|some\w*|this)(?: \w+)?)?"
    r"|do (?:me a favou?r|something for me))"
    r"|do me a favou?r|(?:can|may|could) i ask(?: you)?(?: something| a question)?|i(?:'ve| have)(?: got)? a question"
)
_PASSES_ON = r"\b(?:tell(?! (?:me|us)\b)|say|ask|announce|remind|remember|note|know|think|that)\b"


class ClausePart(NamedTuple):
    """One clause, and where it lies in the utterance. It is a question, a request, or else a remark."""

    text: str
    start: int
    end: int
    asks: bool
    bids: bool

    @property
    def is_remark(self) -> bool:
        return not (self.asks or self.bids)

    @property
    def is_preamble(self) -> bool:
        """Whether it only announces what follows, as "can I ask you something?" does."""
        return re.fullmatch(_PREAMBLES, _bare(self.text)) is not None

    @property
    def is_sentence(self) -> bool:
        """Whether it has a subject and a verb, as "at six" has not."""
        return re.match(_TELLS, _bare(self.text)) is not None

    @property
    def may_govern(self) -> bool:
        """Whether it may quote, deny or take back an order beside it, so that the two must be read together."""
        words = _bare(self.text)
        if re.match(_REASSURES, words):
            return False
        return bool(re.search(_GOVERNS, words)) or (self.is_remark and not self.is_sentence)


def is_bidding(text: str) -> bool:
    """Whether the words begin as an order or a polite request does."""
    words = _bare(text)
    if re.match(rf"{_BIDS}|(?:can|could|would|will) (?:you|u)\b", words):
        return True
    if re.match(_OTHER_VERBS, words):
        return True
    tokens = tokenise(words)
    return verb_at(tokens, 0) is not None and not re.match(rf"{_ASKS}|\w+ (?:is|are|was|were|has)\b", words)


def parts_of(text: str) -> list[ClausePart]:
    """A condition or a report is never parted from what it governs, nor a message from its verb."""
    if re.search(_DEPENDS, text, re.I) or '"' in text:
        return [_part(text, 0, len(text))]
    parts = []
    start = 0
    for boundary in _BOUNDARY.finditer(text):
        before = text[start : boundary.start()]
        after = text[boundary.end() :]
        if re.fullmatch(_TAGS, plain(after)):
            break
        if _bare(before) and _bare(after) and (boundary["sentence"] or _divides(before, after, boundary)):
            parts.append(_part(text, start, boundary.start() + ("?" in boundary[0])))
            start = boundary.end()
    parts.append(_part(text, start, len(text)))
    return parts if len(parts) <= MOST_PARTS else [_part(text, 0, len(text))]


def without_tag(text: str) -> str:
    """A question less the "do you know?" that may trail it, or a remark less a tag that asks nothing."""
    text = re.sub(r"(?i)(?<=\w),? (?:by the way|btw|incidentally)(?=[?!.]*$)", "", text) if _bare(text) else text
    if not re.match(_ASKS, _bare(text)):
        return re.sub(rf"(?i)(?<=\w), (?:{_IDLE_TAGS})[?!.]*$", "", text)
    return re.sub(r"(?i)^((?:wh|how)[^,]+), (?:do|can) you (?:know|remember|recall|think)\W*$", r"\1?", text)


def is_quoted_or_denied(text: str) -> bool:
    """Whether a remark leads into what follows it, as in "my teacher would shout, sit down"."""
    return any(part.is_remark and re.search(_LEADS_IN, _bare(part.text)) for part in parts_of(text)[:-1])


def unmarked_order_in(text: str) -> str | None:
    """The end of some words with no punctuation, if it may be an order: "I cannot find Ben go to the hall"."""
    for verb in re.finditer(r"(?i)(?<= )(?:go|come|head|dance|follow me|bring me|fetch me)\b", text):
        before = text[: verb.start()]
        if _is_whole_remark(before) and not re.search(rf"{_HAS_ANOTHER_DO_IT}|{_DEPENDS}|{_LEADS_IN}", plain(before)):
            return text[verb.start() :]
    return None


def joined(text: str, parts: Sequence[ClausePart]) -> str:
    """Some parts of a text as one, with the words that joined those which are neighbours."""
    pieces = [parts[0].text]
    for earlier, later in pairwise(parts):
        between = text[earlier.end : later.start]
        pieces += [between if re.fullmatch(r"(?:\W+|and|then|but|so)*", between[:20]) else ", ", later.text]
    return "".join(pieces)


def with_referent(part: ClausePart, earlier: Sequence[ClausePart]) -> str:
    """After "I have lost my keys", the question "have you seen them?" is about "my keys"."""
    named = re.search(
        r"\b(?:my|the|our)(?: [\w'-]+){1,2}?(?=(?: (?:again|anywhere|somewhere))?\W*$)", _last(earlier), re.I
    )
    if not (named and part.asks):
        return part.text
    return re.sub(
        r"(?i)(?<=seen )(?:it|them)\b|\b(?:it|they)(?= (?:is|are)\W*$)|(?<=^where is )it\b|(?<=^where are )they\b",
        lambda _: named[0],
        part.text,
        count=1,
    )


def _last(parts: Sequence[ClausePart]) -> str:
    return parts[-1].text if parts and parts[-1].is_remark else ""


def _divides(before: str, after: str, boundary: re.Match[str]) -> bool:
    words = _bare(after)
    if boundary["none"] and re.search(
        r"\b(?:what|where|when|why|how|who|which|please|while|as)(?: \w+)?$", plain(before)
    ):
        return False
    if boundary["none"] and re.match(r"(?:go|come|head)\b", words) and not _is_whole_remark(before):
        return False
    if boundary[0].strip() == "and" and re.search(r"\b(?:go|come|try)$", plain(before)):  # "go and get charged"
        return False
    is_request = bool(re.match(_ASKS, words)) or is_bidding(after)
    if not is_request:
        if re.match(r"\w+, (?:is|was|has|will)\b", after):  # "my aunt, Mabel, is ninety"
            return False
        return bool(re.match(_TELLS, words)) and not re.search(_PASSES_ON, plain(before))
    if words.split()[0] in ALSO_NOUNS and not is_bidding(before):  # "I like tea and water"
        return False
    if re.match(r"(?:who|which|where|when)\b", words) and not after.rstrip().endswith("?") and not is_bidding(before):
        return bool(
            re.match(rf"{_ASKS}", _bare(before)) or re.match(r"\w+(?:'s| is| are| did| do) (?:my|the|i|you)\b", words)
        )
    if boundary["none"]:
        return True
    is_shared_subject = "and" in boundary[0].split() and re.match(_TELLS, _bare(before)) and not is_bidding(before)
    return not is_shared_subject or bool(re.match(rf"{_ASKS}|please\b|remind\b", words))  # "I get up and go out"


def _is_whole_remark(text: str) -> bool:
    """Whether an order may follow it unmarked, as after "my class starts soon", and not after "I would like to"."""
    words = _bare(text)
    leads_on = r"\b(?:to|and|then|i|we|you|u|he|she|they|him|her|them|me|us|can|will|must|not|just|now)$|n't$"
    return len(words.split()) > 2 and not is_bidding(text) and not re.search(rf"{leads_on}|^(?:{_ASKS})", words)


def _bare(text: str) -> str:
    return re.sub(f"^{_FILLERS}", "", plain(text))


def _part(text: str, start: int, end: int) -> ClausePart:
    words = text[start:end].strip()
    bids = is_bidding(words) or bool(re.search(r"\bplease\W*$", words, re.I))
    if re.match(_REASSURES, _bare(words)):
        return ClausePart(words, start, end, False, False)
    asks = words.endswith("?") or bool(re.match(rf"{_ASKS}|tell (?:me|us)\b", _bare(words)))
    return ClausePart(words, start, end, asks, bids)
