"""What someone wants, from their words. The patterns match whole sentences, so that doubt moves nothing."""

import re
from typing import NamedTuple

_POLITE_START = r"(?:(?:hey|hi|ok|okay|now|please|robot|kindly|just|(?:can|could|would|will) you) )*"
_POLITE_END = r"(?: (?:please|now|robot|thanks|thank you|for me|right now|at once))*"

_PATTERNS = {
    "emergency_stop": r"emergency stop|e ?stop|emergency",
    "release": r"release(?: (?:the )?emergency stop)?",
    "stop": r"(?:(?:no|stop|halt|wait|whoa) )*(?:stop|halt|freeze|wait|stay|hold still|stand still|don't move)"
    r"(?: (?:it|that|there|here|right there|moving|driving|immediately))?",
    "pause": r"pause",
    "resume": r"resume|carry on|go on|continue|as you were",
    "come": r"come(?: over)?(?: here| to me)?",
    "charge": r"(?:go (?:and )?)?(?:re)?charge(?: yourself)?|dock"
    r"|(?:go|return)(?: back)? to (?:the |your )?(?:dock|charger)",
    "go_to": r"(?:go|come|drive|move|walk|head)(?: back| over)? (?:to|into) (?P<place>.+?)",
    "praise": r"well done|good (?:robot|job|work|boy|girl)|bravo|thanks|thank you|(?:that was|that's|very) "
    r"(?:lovely|great|good|nice|wonderful)|lovely|great|wonderful",
    "scold": r"bad (?:robot|job)|that was (?:awful|terrible|bad)|you're annoying",
}
_COMPILED = {intent: re.compile(f"{_POLITE_START}(?:{text}){_POLITE_END}") for intent, text in _PATTERNS.items()}
LONGEST = 200  # characters; no request is longer

REQUESTS = ("stop", "go_to", "come", "charge")  # the intents that a tree takes up


class Understanding(NamedTuple):
    """`intent` is "none" for words that ask for nothing known. `place` is as it was said."""

    intent: str
    place: str | None = None


def plain(text: str) -> str:
    """Lower-case words with single spaces between them."""
    return " ".join(
        re.findall(r"[\w']+", text.casefold().replace("\N{RIGHT SINGLE QUOTATION MARK}", "'").replace("_", " "))
    )


def understand(text: str, name: str = "") -> Understanding:
    """`name` is the robot's own, by which it may be addressed."""
    words = plain(text)
    if len(words) > LONGEST:
        return Understanding("none")
    if called := re.escape(plain(name)):
        words = re.sub(f"^((?:hey |hi )?){called} | {called}$", r"\1", words)
    for intent, pattern in _COMPILED.items():
        if match := pattern.fullmatch(words):
            return Understanding(intent, match.groupdict().get("place"))
    return Understanding("none")
