"""The built-in steps in English, as words that follow "I will"."""

import re
from collections.abc import Callable, Mapping

from ...core.names import with_article
from .fixed_phrases import plain
from .slots import is_question

Said = Mapping[str, str]  # a step's values, as text

_ENCLOSES = (
    r"(?:room|kitchen|hall(?:way)?|study|office|lounge|corridor|lobby|garden|garage|house|flat|pantry"
    r"|bin|basket|box|bag|fridge|refrigerator|sink|drawer|cupboard|wardrobe|dishwasher|oven|microwave)(?: \d+)?$"
)
_PEOPLE = r"\b(?:people|persons?|someone|anyone|everyone|m[ae]n|wom[ae]n|child(?:ren)?|guests?)\b"
_NEEDS_NO_ARTICLE = (
    r"(?:the|an?|my|your|his|her|their|our|this|that|these|those|some\w*|all|every\w*|it|them|here|there)\b"
    r"|[A-Z(\[]|.*\d$|.$"
)
_DIRECTIONS = ("here", "there", "down", "back", "away", "forward", "backward", "left", "right")
_TURNED = {"me": "you", "us": "you", "myself": "you", "my": "your", "our": "your", "mine": "yours", "your": "my"}


def step_in_words(name: str, said: Said) -> str | None:
    """None if it is no built-in step, or has keys that such a step lacks."""
    if name not in _WORDINGS:
        return None
    required, optional, wording = _WORDINGS[name]
    if not set(required.split()) <= said.keys() <= {*required.split(), *optional.split()}:
        return None
    return wording({key: value if key in ("text", "about") else said_back(value) for key, value in said.items()})


def said_back(phrase: str) -> str:
    """The speaker's "my glasses" are the robot's "your glasses"."""
    return re.sub(r"\b(?:me|us|myself|my|our|mine|your)\b", lambda word: _TURNED[word[0]], phrase)


def _the(phrase: str) -> str:
    return phrase if re.match(_NEEDS_NO_ARTICLE, phrase) else with_article(phrase)


def _part(word: str, said: Said, key: str) -> str:
    return f" {word} {said[key]}" if said.get(key) else ""


def _place(word: str, said: Said, key: str) -> str:
    """As `_part`, for a value that is never a person."""
    if not (place := said.get(key)):
        return ""
    if re.match(r"(?:in|into|on|onto|at|by|near|under|behind|next to|beside) ", place) or place in _DIRECTIONS:
        return f" {place}"
    encloses = word in ("on", "at") and re.search(_ENCLOSES, plain(place))
    return f" {'in' if encloses else word} {_the(place)}"


def _where(said: Said) -> str:
    return _place("at" if re.search(_PEOPLE, said["what"]) else "on", said, "in")


def _duration(said: Said) -> str:
    if "seconds" not in said:
        return ""
    seconds = float(said["seconds"])
    count, unit = (seconds / 60, "minute") if seconds >= 60 and not seconds % 60 else (seconds, "second")
    return f" for {count:g} {unit}{'' if count == 1 else 's'}"


def _bring(said: Said) -> str:
    to = said.get("to") or "you"
    return f"bring {said['what']}{_part('from', said, 'from')} {to if to in ('here', 'there') else f'to {to}'}"


def _take(said: Said) -> str:
    what = said["what"]
    if said.get("from") == "you":
        return f"take {what} from you"
    deed = f"pick {what} up" if what in ("it", "them", "this", "that", "these", "those") else f"pick up {what}"
    return deed + _part("from", said, "from")


def _describe(said: Said) -> str:
    if said["what"] == "things":
        return f"tell {said.get('to') or 'you'} what I see{_where(said)}"
    link = "" if re.match(r"the \w+ of\b", said["what"]) else " about"
    return f"tell {said.get('to') or 'you'}{link} {_the(said['what'])}{_where(said)}"


def _follow(said: Said) -> str:
    way = _place("from", said, "from") + _place("to", said, "to")
    return f"follow {said.get('what') or 'the nearest person'}{way}{_duration(said)}"


def _ask(said: Said) -> str:
    question = f'"{said["text"]}"'
    return f"ask {said['to']} {question}" if said.get("to") else f"ask {question}"


def _tell(said: Said) -> str:
    about = f'the answer to "{said["about"]}"' if is_question(said["about"]) else said_back(said["about"])
    return f"tell {said.get('to') or 'you'} {about}"


def _turn(said: Said) -> str:
    degrees = float(said.get("degrees", 180))
    if abs(degrees) == 180:
        return "turn around"
    return f"turn {abs(degrees):g} degrees to the {'left' if degrees > 0 else 'right'}"


# Each step's keys that are required, those that are optional, and its wording.
_WORDINGS: dict[str, tuple[str, str, Callable[[Said], str]]] = {
    "go": ("to", "", lambda said: "come back here" if said["to"] == "here" else f"go{_place('to', said, 'to')}"),
    "bring": ("what", "from to", _bring),
    "take": ("what", "from", _take),
    "put": (
        "what to",
        "from",
        lambda said: f"put {said['what']}{_part('from', said, 'from')}{_place('on', said, 'to')}",
    ),
    "find": ("what", "in", lambda said: f"find {said['what']}{_place('at', said, 'in')}"),
    "count": ("what", "in to", lambda said: f"count {_the(said['what'])}{_where(said)}{_part('for', said, 'to')}"),
    "describe": ("what", "in to", _describe),
    "follow": ("", "what from to seconds", _follow),
    "guide": (
        "what to",
        "from",
        lambda said: f"guide {said['what']}{_place('from', said, 'from')}{_place('to', said, 'to')}",
    ),
    "say": ("text", "to", lambda said: f'say "{said["text"]}"{_part("to", said, "to")}'),
    "ask": ("text", "to expect", _ask),
    "remind": ("text", "to", lambda said: f'remind {said.get("to") or "you"}: "{said["text"]}"'),
    "tell": ("about", "to", _tell),
    "answer": ("", "to", lambda said: f"answer a question{_part('from', said, 'to')}"),
    "wait": ("seconds", "", lambda said: f"wait{_duration(said)}"),
    "come": ("", "", lambda _: "come to you"),
    "charge": ("", "", lambda _: "go and charge"),
    "perform": ("", "", lambda _: "perform"),
    "turn": ("", "degrees", _turn),
}
