"""What a reminder is about, turned from the speaker's mouth to the robot's."""

import re

from ..answers import consent_in
from ..circumstances import Circumstances
from ..facts.secrets import has_credential
from ..fixed_phrases import match_phrase, plain
from ..sentences.clause_parts import is_bidding
from ..slots import is_question, places_in
from ..times.answers import time_in_answer
from .meanings import Subject

_TURNED = {
    "i": "you", "me": "you", "my": "your", "mine": "yours", "myself": "yourself", "i'm": "you're", "im": "you're",
    "i've": "you've", "ive": "you've", "i'll": "you'll", "i'd": "you'd", "we": "you", "our": "your", "ours": "yours",
    "us": "you", "we're": "you're", "we've": "you've", "we'll": "you'll", "ourselves": "yourselves", "i am": "you are",
    "i was": "you were", "you": "me", "your": "my", "yours": "mine", "yourself": "myself", "you're": "I'm",
    "you are": "I am", "you were": "I was", "you need": "I need", "you have": "I have", "you can": "I can",
    "you will": "I will",
}  # fmt: skip
_PERSONS = re.compile(
    r"""("[^"]*"|\b(?:thank|love|miss) you\b|(?-i:\b(?:US|ME)\b))"""
    rf"""|\b(?:{"|".join(sorted(_TURNED, key=len, reverse=True))})\b(?!')""",
    re.IGNORECASE,
)
_MUST = r"(?:that )?(?:i|we)(?: need to| have to| must| should| ought to|(?:'?ve| have)? got to| gotta| want to)"
_LEAD = re.compile(
    rf"(?:(?P<not_to>not to|to not)|(?P<to>to|{_MUST}|so (?:that )?(?:i|we) (?:can|remember to|don'?t forget to))"
    r"|(?P<about>about|of|for|re|called|named)"
    r"|(?P<that>that|saying|because|cos))\s+",
    re.I,
)
_BEGINS_A_CLAUSE = (
    r"(?:tomorrow |today )?(?:i|i'?m|i'?ve|we|it'?s|it is|there'?s?)\b|.*\b(?:is|are|has|will)\b|.*\w's (?:at|on|in"
    r"|due|coming)\b"
    r"|(?:(?:the|my|our) .*|\w+ )\b(?:starts|begins|comes|leaves|arrives|opens|closes|shuts|needs|takes|lands|goes"
    r"|expires|runs out|go (?:out|on)) \b"
)
_BEGINS_A_NOUN = r"(?:the|my|our|a|an|his|her|their|last|next|early|late)\b|\S+$|\w+'s\b"
_NAMES_AN_OCCASION = r"(?:\w+ ){1,2}(?:clinic|appointment|class|club|meeting|lesson|party|test|visit|delivery)$"
_HAS_AN_OBJECT = (
    r"(?:prepare|take|call|ring|phone|buy|make|feed|pay|put|turn|pick|check|clean|give|bring|fetch|send|cook|wash|do"
    r"|go|close|open|lock|eat|drink)(?: (?:up|off|on|out|to))? (?:the|my|an?|some)\b"
)
_COURTESY = re.compile(
    r"(?:^|[\s,]+)(?:too|as well|please|pls|plz|for me|ok|okay|(?:will|would|can|could) you|cheers)$"
    r"|,\s*(?:thanks|thank you)$"
    r"|(?<!say)\s+(?:thanks|thank you)$",
    re.I,
)
_NO_SUBJECT = r"(?:do )?(?:it|that|this|so|something)|again|then|(?:the )?same(?: thing)?"
_FOR_THE_ROBOT = (
    r"(?:can|could|will|would) you|(?:bring|fetch|get|tell|show|follow|give) me|hello|hi\b|good \w+$|thank|i feel"
    r"|.* (?:hurts|aches)$"
)
_OF_REMINDERS = (
    r"\b(?:reminders?|timers?|alarms?|snooze|(?:wake|remind) me|(?:make|move|change|push|cancel) (?:it|that))\b"
)


def subject_in(text: str, is_for_speaker: bool = True) -> Subject | None:
    """Of words such as "to take my pills". None if they say nothing."""
    text = " ".join(text.replace("\N{RIGHT SINGLE QUOTATION MARK}", "'").split()).replace(" ,", ",")
    text = text.strip(" ,.;:!?-")
    while (shorter := _COURTESY.sub("", text).strip(" ,.;:!?-")) != text:
        text = shorter
    if lead := _LEAD.match(f"{text} "):
        word, text = str(lead.lastgroup).replace("_", " "), text[lead.end() :]
        if lead[0].casefold() == "for " and re.match(_HAS_AN_OBJECT, text, re.I):  # "for prepare the lunch"
            word = "to"
    elif re.match(_BEGINS_A_CLAUSE, text, re.I):
        word = "that"
    else:
        is_an_occasion = re.match(_NAMES_AN_OCCASION, text, re.I) and not is_bidding(text)
        word = "about" if is_an_occasion or re.match(_BEGINS_A_NOUN, text, re.I) else "to"
    if not plain(text) or re.fullmatch(_NO_SUBJECT, plain(text)):
        return None
    text = re.sub(r"^(?:The|An?|It|There|Tomorrow|Today)\b", lambda first: first[0].lower(), text)
    return Subject(word, in_second_person(text) if is_for_speaker else text)


def subject_in_answer(text: str, given: Circumstances) -> Subject | None:
    """Of the answer to "what shall I remind you of?". None for words that are plainly about something else."""
    words = plain(text)
    if is_question(text) or match_phrase(text).intent != "none" or consent_in(text) is not None:
        return None
    is_led = re.match(r"(?:to|that|about) ", words)
    is_about_a_time = re.search(_OF_REMINDERS, words) or time_in_answer(text, given.moment.date())
    is_a_secret = has_credential(text) and re.search(r"\b(?:is|are)\b", words)
    goes_somewhere = re.match(r"(?:go|come) ", words) and places_in(words, given.destinations)
    if not is_led and (is_a_secret or is_about_a_time or goes_somewhere or re.match(_FOR_THE_ROBOT, words)):
        return None
    return subject_in(re.sub(r"(?i)^\W*(?:(?:oh|just|please|well|it'?s(?= to| about| for))\W+)*", "", text))


def in_second_person(text: str) -> str:
    """What is in quotation marks stays as it is."""
    return _PERSONS.sub(lambda found: found[1] or _TURNED.get(found[0].casefold(), found[0]), text)
