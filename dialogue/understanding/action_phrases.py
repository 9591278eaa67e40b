"""The phrases that actions declare, matched word for word, with their blanks filled from what was said."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from ...configs.schemas.actions import BLANK, DeclaredAction, Parameter, built_in_actions
from ...core.geometry import format_point
from .fixed_phrases import LONGEST, plain
from .request_kinds import Request
from .router import ANY_PLACE
from .slots import SECONDS_IN, place_called, places_in
from .step_wording import said_back, step_in_words
from .times.numbers import NUMBER_PATTERN, number_in

_BEFORE = r"\W*(?:(?:hey|hi|ok|okay|now|please|robot|kindly|just|also|and|then|(?:can|could|would|will) you)\W+)*"
_AFTER = r"(?:\W+(?:please|now|too|as well|thanks|thank you|for me))*\W*"
_WORDINGS = {"text": '"{}"', "what": "{}", "from": "from {}", "to": "to {}", "seconds": "for {} s"}


class ActionPhrases:
    """Finds the action that some words ask for. `places` may grow while it is in use."""

    def __init__(self, actions: Mapping[str, DeclaredAction], places: Collection[str]) -> None:
        self._actions = actions
        self._places = places
        self._patterns = [
            (name, _pattern(phrase, action.parameters)) for name, action in actions.items() for phrase in action.phrases
        ]

    def match(self, text: str) -> tuple[Request, bool] | None:
        """The request, and whether every place in it is known. One whose places are known is preferred."""
        if len(text) > LONGEST:
            return None
        found = []
        for name, pattern in self._patterns:
            if match := pattern.fullmatch(text.replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")):
                parameters = self._actions[name].parameters
                values = {key: self._value(parameters[key], said) for key, said in match.groupdict().items()}
                places = [value for key, value in values.items() if parameters[key].type == "place"]
                request = self._request(name, text, values)
                found.append((request, all(place in self._places for place in places)))
        return max(found, key=lambda one: one[1], default=None)

    def guess(self, name: str, text: str) -> Request:
        """For other words that seem to ask for this action: its first place and its first number, if they are said."""
        values: dict[str, Any] = {}
        parameters = self._actions[name].parameters
        places = places_in(plain(text), self._places)
        place_keys = [key for key, one in parameters.items() if one.type == "place"]
        if len(places) == len(place_keys) == 1:
            values[place_keys[0]] = places[0]
        rest = plain(text).replace(plain(places[0]), "") if places else text
        number_keys = [key for key, one in parameters.items() if one.type in ("int", "float")]
        if len(number_keys) == 1 and (number := number_in(rest)) is not None:
            values[number_keys[0]] = number
        return self._request(name, text, values)

    def _request(self, name: str, text: str, values: Mapping[str, Any]) -> Request:
        return Request(name, text, None, tuple(values.items()), wording_of(name, self._actions[name], values))

    def _value(self, parameter: Parameter, said: str) -> Any:
        if parameter.type == "place":
            return place_called(said, self._places) or re.sub(r"(?i)^the ", "", said)
        if not parameter.is_number:
            return said
        number = number_in(said)
        unit = re.search(r"(?i)\b(sec|min|hou)", said)
        return (1 if number is None else number) * (SECONDS_IN[unit[1].lower()] if unit else 1)


def wording_of(name: str, action: DeclaredAction | None, values: Mapping[str, Any]) -> str:
    """A step in words. An own action's is by the first of its phrases that says just these values, or by its keys."""
    said = {key: format_point(tuple(one)) if isinstance(one, list) else str(one) for key, one in values.items()}
    said |= {key: "yes" if one else "no" for key, one in values.items() if isinstance(one, bool)}
    if action is built_in_actions().get(name) and (words := step_in_words(name, said)):
        return words
    for phrase in action.phrases if action else ():
        if set(BLANK.findall(phrase)) == said.keys():
            return BLANK.sub(lambda blank: said[blank[1]], phrase)
    said |= {key: said_back(said[key]) for key in ("what", "from", "to") if key in said}
    parts = [name.replace("_", " "), *(_WORDINGS[key].format(said[key]) for key in _WORDINGS if key in said)]
    others = ", ".join(f"{key.replace('_', ' ')} {value}" for key, value in said.items() if key not in _WORDINGS)
    return " ".join(parts) + (f" ({others})" if others else "")


def examples_of(action: DeclaredAction) -> list[str]:
    """Its phrases as someone might say them, for the router to learn from."""

    def sample(blank: re.Match[str]) -> str:
        parameter = action.parameters[blank[1]]
        if parameter.choices:
            return parameter.choices[0]
        return {"place": f"the {ANY_PLACE}", "person": "anna", "text": "something"}.get(parameter.type, "two")

    return [BLANK.sub(sample, phrase).replace("the the ", "the ") for phrase in action.phrases]


def _pattern(phrase: str, parameters: Mapping[str, Parameter]) -> re.Pattern[str]:
    parts = [
        f"(?P<{token[1:-1]}>{_blank(parameters[token[1:-1]])})" if token[0] == "{" else re.escape(token)
        for token in re.findall(r"\{\w+\}|[\w']+", phrase)
    ]
    return re.compile(_BEFORE + r"\W+?".join(parts) + _AFTER, re.IGNORECASE)


def _blank(parameter: Parameter) -> str:
    if parameter.choices:
        return "|".join(map(re.escape, parameter.choices))
    if parameter.type == "seconds":
        return rf"(?:{NUMBER_PATTERN}|an?)(?: (?:sec(?:ond)?|min(?:ute)?|hour)s?)?"
    return f"{NUMBER_PATTERN}|an?" if parameter.is_number else r"\w.*?"
