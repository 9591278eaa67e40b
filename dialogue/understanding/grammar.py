"""Embeddings see the subject of a sentence better than its grammar, so the router's choice is checked against that."""

import re
from collections.abc import Callable

from .request_kinds import GO_TO_KIND
from .router import ANYTHING, Routed
from .slots import is_question, stance

PLAINLY = 0.85  # the cosine with an example from which the router is not doubted
LIKELY, FEEDBACK = 0.65, 0.5  # and that which stopping needs, and praise and scolding, since they change the robot
_OUTRIGHT = {
    r"(?:(?:please|can you|could you) )*remind me (?:to|in|at|about)\b": "remind",
    r"(?:(?:please|you can|can you|could you|now) )*(?:forget|erase) (?!it\b|that$)": "forget",
    r"(?:\w+ ){0,2}(?:my name is|my name's|call me) (?!an? |when|back|later|if|not)": "remember.name",
}
_OWN_FACT = r"my (?:[\w']+ ){1,3}(?:is|are) (?:called|named|in|on|at|under|behind)\b|my (?:favou?rite|[\w']+ name) "
_OWN_QUESTION = r"(?:where|when|what|who|which)(?:'s| \w+)? (?:is |are |was |were )?my\b|(?:where|what) did i\b"
_TELLS = r"(?:i|i'm|i've|we|we're|he|she|they|my|it|it's|the)\b"
_WANTS = r"\b(?:know|want|wanted|need|i'd|would|find|lost|looking|hear|wonder\w*|tell|curious|forgot)\b"
QUERIES = (
    "lookup",
    "recall",
    "none",
    "directions",
    "time",
    "status",
    "news",
    "related",
    "why",
    "photo",
    "music",
    "weather",
)


def by_grammar(routed: Routed, text: str, names_a_place: bool, moves: Callable[[str], bool]) -> str:
    """The topic to go by. `moves` tells which intents set the robot moving."""
    words = routed.words
    topic = routed.topic
    intent = routed.intent
    asks = is_question(text)
    if routed.nearness == 1:
        return topic
    if outright := next((topic for pattern, topic in _OUTRIGHT.items() if re.match(pattern, words)), None):
        return outright
    going = names_a_place and re.search(r"\b(?:go|head|drive|walk|move|come) .*to\b", words)
    if (
        going
        and intent != "follow"
        and (intent in (*QUERIES, "chat", "stop", "come"))
        and stance(words, GO_TO_KIND.name) in ("order", "refusal")
    ):
        return GO_TO_KIND.name
    if moves(intent) and stance(words, intent) == "remark":
        return ANYTHING if not asks or re.search(r"\byou\b", words) else "none"
    if intent == "weather" and re.search(r"(?<=. )isn't it$", words):
        return "chat.weather_remark"
    if intent == "stop" and (routed.nearness < LIKELY or re.search(r"n't stop\b", words)):
        return "none"
    if intent == "resume" and (routed.nearness < PLAINLY or stance(words, intent) == "refusal"):  # it ends a stop
        return ANYTHING
    if intent in ("chat", "remember", "none") and re.match(_OWN_QUESTION, words):
        return "recall.name" if re.search(r"\bmy name\b", words) else "recall"
    if intent in ("chat", "recall", "none") and not asks and abs(routed.feeling) < 0.2 and re.match(_OWN_FACT, words):
        return "remember"
    bidden = re.search(r"\b(?:remember that|note|mind|don't forget)\b", words)
    if (
        intent == "remember"
        and not bidden
        and (asks or not re.search(r"\b(?:my|our|i|i'm|i've|name|me|is|are)\b", words))
    ):
        return "recall" if asks else ANYTHING
    if intent in ("praise", "scold") and (routed.nearness < FEEDBACK or re.match(r"(?:he|she|they|my|we)\b", words)):
        return topic if re.search(r"\bthank", words) else ANYTHING
    tells = not asks and re.match(_TELLS, words) and not re.search(_WANTS, words)
    return ANYTHING if tells and intent in QUERIES and routed.nearness < PLAINLY else topic
