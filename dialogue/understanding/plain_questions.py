"""Questions that are known by their form, with no model: the time, the date, the robot itself, and where a thing is."""

import re

from .fixed_phrases import LONGEST, plain

TEAM = "status.team_"  # how the topics about the robot's team begin
_OPENERS = r"(?:(?:hey|hi|hello|ok|okay|so|and|please|robot|excuse me|sorry) )*"
_ASKS = r"(?:(?:can|could|would|will) you (?:please )?)?(?:tell (?:me|us)|say|do you (?:happen to )?know|any idea) "
_CLOSERS = r"(?: (?:please|now|right now|just now|at the moment|again|then|robot))*"
_WHAT_IS = r"(?:(?:what|which)(?:'s| is| will be| was)? )?"
_IT_IS = r"(?: (?:is it|it is|is|was it|it was|was|will it be|it will be|are we on|are we in))?"
_DAY = r"(?:today|tomorrow|yesterday|the day after tomorrow)"
_PART_OF_DAY = r"(?:morning|afternoon|evening|night|day|daytime|night time)"
_TEAM = r"(?:the )?(?:your |its )?team(?:'s|s'?)?"
_OF_THE_TEAM = r"of (?:your|its|the) team"
_TOPICS = {
    "time": rf"{_WHAT_IS}(?:the )?(?:current )?time(?: of day)?{_IT_IS}"
    rf"|is it (?:still |nearly )?{_PART_OF_DAY}(?: yet| or (?:the )?{_PART_OF_DAY})?",
    "time.date": rf"{_WHAT_IS}(?:the |{_DAY}'?s )?(?:current )?"
    rf"(?:day(?: of the (?:week|month))?|weekday|date|month|year){_IT_IS}(?: {_DAY})?{_IT_IS}|what(?:'s| is) {_DAY}"
    r"|is it (?:the weekend|a weekday)(?: today| yet)?|(?:what|which) season is it",
    "chat.name": rf"who (?:are you|you are|it is)|{_WHAT_IS}(?:your|its) name(?: is)?|what (?:are you|you are) called",
    "chat.character": r"(?:(?:something|a bit|a little|more) )?(?:about )?(?:your|it)self",
    "chat.joke": r"a joke",
    "chat.fun_fact": r"a (?:fun )?fact",
    "chat.story": r"a story",
    "chat.help": r"what (?:can you|you can) do",
    "chat.how_are_you": r"how (?:are you|you are)(?: doing| feeling)?(?: today)?",
    "status.battery": rf"(?:how(?:'s| is| full is)? |{_WHAT_IS})(?:your|its) (?:battery|charge)(?: level)?(?: is)?",
    "status.where": r"where (?:are you|you are|are we|we are)",
    f"{TEAM}name": rf"{_WHAT_IS}(?:{_TEAM}(?: name| called)?|(?:the )?name {_OF_THE_TEAM})(?: is)?"
    r"|(?:what|which) team (?:are you (?:in|on|from)|do you belong to)",
    f"{TEAM}country": rf"{_WHAT_IS}(?:{_TEAM} country|(?:the )?country {_OF_THE_TEAM})(?: is)?"
    rf"|(?:where|(?:what|which) country) (?:is |does )?{_TEAM} (?:is |comes? )?from",
    f"{TEAM}affiliation": rf"{_WHAT_IS}(?:(?:{_TEAM}|your) affiliation"
    rf"|(?:the )?affiliation {_OF_THE_TEAM})(?: is)?",
}
_QUESTIONS = {topic: re.compile(f"{_OPENERS}(?:{_ASKS})?(?:{pattern}){_CLOSERS}") for topic, pattern in _TOPICS.items()}
_WHEREABOUTS = [
    re.compile(f"{_OPENERS}{pattern}{_CLOSERS}", re.IGNORECASE)
    for pattern in (
        r"where (?:did|have) (?:i|we|you) (?:last )?(?:leave|left|put|see|seen) (.+?)(?: last)?",
        r"where (?:has|have|did) (.+?) (?:gone|got to|go|get to)",
        r"where (?:can|could|will|would|do) i find (.+?)",
        r"where (?:is|are|could|might) (.+?) be",
        rf"(?:{_ASKS})?where(?:'s|s| is| are|'re) (.+?)",
        rf"(?:{_ASKS}|do you remember |i wonder )where (.+?) (?:is|are|might be|could be|went|(?:has|have) gone)",
        r"(?:have you|did you) (?:seen|see|spotted|come across) (.+?)(?: (?:anywhere|today|lately|recently|around))*",
    )
]


def topic_of_question(words: str) -> str | None:
    """Of plain words. They may also name what is asked for, as in "the day of the week"."""
    if len(words) > LONGEST:
        return None
    return next((topic for topic, pattern in _QUESTIONS.items() if pattern.fullmatch(words)), None)


def sought_in(text: str) -> str | None:
    """The phrase, as it was written, for whatever the words ask the whereabouts of."""
    if len(text) > LONGEST:
        return None
    words = " ".join(re.findall(r"[\w'-]+", text.replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")))
    match = next(filter(None, (pattern.fullmatch(words) for pattern in _WHEREABOUTS)), None)
    if match is None or re.match(r"(?:you|your|we|i|it|that|this|they|he|she)\b", plain(match[1])):
        return None
    return match[1]
