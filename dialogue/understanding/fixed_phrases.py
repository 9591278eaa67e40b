"""The phrases that are known with no model. The patterns match whole sentences, so that doubt moves nothing."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

_POLITE_START = r"(?:(?:hey|hi|ok|okay|now|please|robot|kindly|just|(?:can|could|would|will|why don'?t) you) )*"
_POLITE_END = r"(?: (?:please|now|robot|thanks|thank you|for me|right now|at once))*"

_WRITTEN_END = r"(?:,? please|, thanks|, thank you)?"

_FAULT = r"(?:bad|naughty|stupid|useless|annoying|irritating|horrible|wretched|rude|hopeless|dumb)"
_INSULT = r"(?:idiot|fool|moron|imbecile|nuisance|pest|twit|menace)"
_VERY = r"(?:really|so|very|such|just|right|real|complete|total|absolute|utter|bloody)"
_PATTERNS = {
    "emergency_stop": r"emergency sto\w*|e ?stop|emergency",
    "release": r"release(?: (?:the )?emergency stop)?",
    "stop": r"(?:(?:no|stop|halt|wait|whoa) )*(?:stop|halt|freeze|wait|stay|hold still|stand still|don't move)"
    r"(?: (?:it|that|there|here|right there|moving|driving|immediately))?",
    "call_off": r"cancel (?P<about>everything"
    r"|(?:(?:that|this|the|my|(?:the|my) last) |all (?:of )?(?:the |my |your )?)"
    r"(?:task|job|request|errand|delivery|deliverie)s?)",
    "pause": r"pause",
    "resume": r"resume|carry on|go on|continue|as you were",
    "come": r"come(?: over)?(?: here| to me)?",
    "charge": r"(?:go (?:and )?)?(?:re)?charge(?: yourself)?|dock"
    r"|(?:go|return)(?: back)? to (?:the |your )?(?:dock|charger)"
    r"|(?:it's )?(?:your )?(?:time for (?:bed|a (?:rest|nap)|your (?:rest|nap))|bed ?time)(?: for you)?(?= robot)"
    r"|off to bed with you|(?:it's )?(?:time for your (?:rest|nap|sleep)|your bed ?time)"
    r"|you(?:'ve earned| deserve| need) a (?:rest|break|nap) (?:so )?(?:go (?:and )?)?(?:have|take) one"
    r"|(?:you can |you should |time to |time for you to )?(?:go(?: back)? to (?:sleep|bed)|(?:go (?:and )?)?(?:rest"
    r"|sleep|get some (?:rest|sleep|shut ?eye|kip)|(?:power down|put your feet up)(?: for a (?:bit|while))?"
    r"|(?:have|take) a (?:little )?(?:rest|nap|break|lie down|sleep)))",
    "go_to": r"(?:go|come|drive|move|walk|head)(?: back| over)? (?:to|into) (?P<about>.+?)",
    "praise": r"well done|good (?:robot|job|work|boy|girl)|bravo|thanks|thank you|(?:that was|that's|very) "
    r"(?:lovely|great|good|nice|wonderful)|lovely|great|wonderful",
    "scold": r"bad job|that was (?:awful|terrible|bad)"
    rf"|(?:oh )?(?:you |what an? )?(?:{_FAULT} )+(?:little |old )?(?:robot|machine)"
    rf"|(?:oh )?you (?:{_FAULT} )+(?:little |old )?thing|(?:oh )?you (?:{_FAULT} )*{_INSULT}"
    rf"|(?:you're|you are) (?:{_VERY} )*(?:being )?(?:{_VERY} )*(?:{_FAULT}|an? (?:{_VERY} |{_FAULT} )*{_INSULT}"
    r"|(?:starting to (?:annoy|irritate)|annoying|irritating|bothering) me"
    r"|getting on my nerves|driving me (?:mad|crazy))",
    "why": r"why(?: (?:are you doing (?:that|this)|did you do (?:that|this)))?|what are you doing",
}
_FEEDBACK = {  # for a goal that is named
    "praise": r"(?:i (?:like|love)|more|(?:well done|good robot|thanks|thank you) for)",
    "scold": r"(?:i (?:don't like|do not like|dislike|hate)|less|no more|stop|bad robot for)",
}
_PERSONAL = {  # matched against the words as they were written. The memory's own reader has taken any sure ones.
    "recall": r"what do you (?:know|remember) about (?P<about>.+?)",
}
_COMPILED = {intent: re.compile(f"{_POLITE_START}(?:{text}){_POLITE_END}") for intent, text in _PATTERNS.items()}
_NAMING = {
    intent: re.compile(f"{_POLITE_START}{text} (?:your |(?:it )?when you |you |the )?(?P<about>.+?){_POLITE_END}")
    for intent, text in _FEEDBACK.items()
}
_WRITTEN = {
    intent: re.compile(
        rf"(?:(?:hey|hi|hello|ok|please|robot|can you|could you)[,.!]? )*(?:{text}){_WRITTEN_END}[.!?]*", re.I
    )
    for intent, text in _PERSONAL.items()
}
_KEEP_STILL = (
    r"(?:(?:don'?t|do not) move(?! to| into)|(?:stand|hold|keep|stay) (?:still|put)|abort|cancel that"
    r"|(?:stay|wait|hold it) (?:right )?(?:there|here|where you are))\b"
)
_STOP_WORD = r"(?:s+t+o+p+|stpo|sotp|tsop|stp|halt|freeze)"
_URGING = (
    r"(?:oh|no|wait|whoa|god|lol|haha|ok|okay|right|alright|enough|yeah"
    r"|i said|i (?:want|need|told) you to|you (?:must|have to|need to))"
)
_STOPS_SOMETHING_ELSE = r"\b(?:music|song|playing|remembering)\b"
_GOES_ON = re.compile(  # after a place's name, as in "go to the hall, no, stop"
    r"\b(?:to|into) .*(?<!\bSt)(?<!\bDr)(?<!\bMrs)(?<!\bMr)[,.;!] +(?!(?:please|now|robot|thanks|thank you)\W*$)\w",
    re.I,
)
_CORRECTS = re.compile(
    r"^(?:oh )?(?:no|nah|nope|actually|wait|hang on|sorry(?! i (?!meant|said|got)))\b"
    r"(?! (?:one|thanks?|worries|problem|need|idea|to|for|about)\b)"
    r"|\b(?:(?:changed|moved) (?:it|that) to|i meant|that's wrong|got that wrong|my mistake|instead$)"
)
_TAKES_BACK = re.compile(
    r"(?:(?:oh|no|actually|sorry|wait|please|on second thoughts?|can you|could you) )*"
    r"(?:(?:cancel|scratch|scrap|forget|undo|delete|forget about) (?:that|it|that one)|cancel|never ?mind(?: that)?"
    r"|don'?t bother|i(?:'ve| have)? changed my mind)(?: (?:please|then|thanks|thank you))*"
)
_UNNAMED = (None, "it", "that", "this", "of that")
LONGEST = 200  # characters; no request is longer


class PhraseMatch(NamedTuple):
    """The intent of a fixed phrase, or "none". `about` is a place, goal, person or fact, as it was said."""

    intent: str
    about: str | None = None


def plain(text: str) -> str:
    """Lower-case words with single spaces between them."""
    return " ".join(
        re.findall(r"[\w']+", text.casefold().replace("\N{RIGHT SINGLE QUOTATION MARK}", "'").replace("_", " "))
    )


def sounds_like_stop(text: str) -> bool:
    """Looser than the pattern for "stop", since stopping by mistake does no harm. Each clause is judged alone."""
    text = text[: 4 * LONGEST]
    if "\N{OCTAGONAL SIGN}" in text or re.match(_POLITE_START + _KEEP_STILL, plain(text)):
        return True
    return any(map(_says_stop, re.split(r"[.!?,;:]+", text)))


def _says_stop(clause: str) -> bool:
    words = plain(clause)
    if "stop stop" not in words and re.search(_STOPS_SOMETHING_ELSE, words):
        return False
    if re.match(rf"{_POLITE_START}(?:{_URGING} )*{_STOP_WORD}\b", words):
        return True
    shouted = re.search(r"\bSTOP\b", clause)
    return shouted is not None and not re.search(r"\b(?:don'?t|not|never|why)\b", plain(clause[: shouted.start()]))


def corrects(text: str) -> bool:
    """Whether the words are a statement that begins or ends as a correction does."""
    words = plain(text[:LONGEST])
    return "?" not in text and len(words.split()) > 3 and _CORRECTS.search(words) is not None


def takes_back(text: str) -> bool:
    """Whether the words only withdraw what their speaker has just asked for."""
    return _TAKES_BACK.fullmatch(plain(text[:LONGEST])) is not None


def goal_named(words: str, goals: Mapping[str, Iterable[str]]) -> str | None:
    """The goal that words such as "performing" or "finding people" stand for. Each goal has its other names."""

    def stem(word: str) -> str:
        return re.sub(r"(.)\1$", r"\1", re.sub(r"(?<=...)(?:ing|ances?|es|s|e)$", "", word))

    said = [stem(word) for word in plain(words).split()]
    names = ((goal, name) for goal, others in goals.items() for name in (goal, *others))
    return next((goal for goal, name in names if [stem(word) for word in plain(name).split()] == said), None)


def match_phrase(text: str, name: str = "") -> PhraseMatch:
    """`name` is the robot's own, by which it may be addressed."""
    words = plain(text)
    if len(words) > LONGEST:
        return PhraseMatch("none")
    if called := re.escape(plain(name)):
        words = re.sub(f"^((?:hey |hi )?){called} | {called}$", r"\1", words)
    for intent, pattern in _COMPILED.items():
        if (match := pattern.fullmatch(words)) and not (intent == "go_to" and _GOES_ON.search(text)):
            return PhraseMatch(intent, match.groupdict().get("about"))
    written = re.sub(rf"^{re.escape(name)}[,:]? ", "", " ".join(text.split())[: 4 * LONGEST], flags=re.I)
    for intent, pattern in _WRITTEN.items():
        if match := pattern.fullmatch(written.replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")):
            return PhraseMatch(intent, match["about"])
    for intent, pattern in _NAMING.items():
        if match := pattern.fullmatch(words):
            return PhraseMatch(intent, match["about"])
    return PhraseMatch("none")


def phrase_in(text: str, name: str, goals: Mapping[str, Iterable[str]]) -> PhraseMatch:
    """As `match_phrase`, for a robot with these goals. Feedback is about one of them, and "stop" is taken loosely."""
    intent, about = match_phrase(text, name)
    if intent in ("praise", "scold"):
        goal = goal_named(about or "", goals)
        if goal or about in _UNNAMED:  # "I like tea" is not about the robot
            return PhraseMatch(intent, goal)
        intent = "none"
    if intent == "none":
        return PhraseMatch("stop" if sounds_like_stop(text.removeprefix(name)) else "none")
    return PhraseMatch(intent, about)
