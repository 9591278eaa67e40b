"""A task's steps: checking them against the actions, putting them into words, and what their trees are given."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from ...configs.maps.marked_place import MarkedPlace
from ...configs.maps.site import Site
from ...configs.reading.document import place_of
from ...configs.reading.fields import Place
from ...configs.reading.section import show
from ...configs.schemas.actions import SpeakerKind
from ...configs.schemas.personality import Personality
from ...core.errors import InputError, Location, Problem, nearest, suggest
from ...core.geometry import format_point
from ...dialogue.understanding.action_phrases import wording_of
from ...dialogue.understanding.request_kinds import COMMAND, REQUEST_KINDS, Request
from ...dialogue.understanding.slots import place_called
from ...hal.messages import is_visitor
from ...perception.scene.descriptions import ONESELF, names_people, split_where, spots_called
from .help.call import CALL_FOR_HELP, DEED, is_call
from .task import OPERATOR, TaskRecord, TaskStep

_HERE = "here"  # where the robot was when it was asked


def speaker_kind(by: str) -> SpeakerKind:
    if by == OPERATOR:
        return "operator"
    return "visitor" if is_visitor(by) else "resident"


class StepChecker:
    """Knows a personality's `actions`, and the places. It changes nothing, so any thread may use it."""

    def __init__(self, personality: Personality, site: Site) -> None:
        self.actions = personality.all_actions
        self._personality = personality
        self._site = site

    def is_built_in(self, action: str) -> bool:
        return action not in self._personality.own_actions

    def checked(self, steps: Sequence[Any], by: str, possible: Collection[str], where: Location) -> list[TaskStep]:
        """With each value in its type, and each place by its own name. Raises `InputError` with every problem."""
        checked = []
        problems = []
        for number, step in enumerate(steps, start=1):
            causes: list[str] = []
            checked.append(self._checked_step(step, by, possible, causes))
            prefix = f"step {number}: " if len(steps) > 1 else ""
            problems += [Problem(place_of(step, where), prefix + cause) for cause in causes]
        if problems:
            raise InputError(*problems)
        return checked

    def step_of(self, request: Request) -> TaskStep:
        place = request.place
        where = [*place.place.point] if isinstance(place, MarkedPlace) else place
        if request.intent in REQUEST_KINDS:
            return {"do": request.kind.action or request.intent} | ({"to": where} if where else {})
        if request.intent in self._personality.intents:
            return {"do": self._personality.action_of(request.intent)} | ({"place": where} if where else {})
        return {"do": request.intent, **dict(request.values)}

    def request_of(self, record: TaskRecord) -> Request:
        """The task, as the kind of request that `OnRequest` and the conversation know."""
        if record.intent == COMMAND:
            return Request(COMMAND, record.words, wording=self.words_for(record.steps))
        if is_call(record):
            return Request(CALL_FOR_HELP, record.words, wording=DEED)
        step = record.steps[0]
        if record.intent in REQUEST_KINDS or record.intent in self._personality.intents:
            return Request(record.intent, record.words, _as_place(step.get("to") or step.get("place")))
        is_worded = record.intent in self.actions
        return Request(record.intent or "task", record.words, wording=self.words_for([step]) if is_worded else "")

    def entries_for(self, step: TaskStep, record: TaskRecord) -> dict[str, Any]:
        """What the action's tree finds on its blackboard. "Me" is the resident who asked, or else nobody special."""
        entries: dict[str, Any] = {"words": record.words}
        for name, parameter in self.actions[step["do"]].parameters.items():
            if name not in step and parameter.is_required:
                raise InputError(Problem(Location(), f'the action "{step["do"]}" now needs "{name}".'))
            value = step[name] if parameter.is_required else step.get(name, parameter.default_value)
            if parameter.type == "place":
                is_here = value == _HERE and value not in self._site.destinations
                value = _as_place(record.notes.get("here") if is_here else value) or ""
            elif parameter.type == "person" and value.casefold() in ONESELF:
                value = record.by if speaker_kind(record.by) == "resident" else ""
            elif parameter.type in ("float", "seconds"):
                value = float(value)
            entries[name] = value
        return entries

    def words_for(self, steps: Sequence[TaskStep]) -> str:
        return ", then ".join(map(self._in_words, steps))

    def _in_words(self, step: TaskStep) -> str:
        values = {key: value for key, value in step.items() if key != "do"}
        return wording_of(step["do"], self.actions[step["do"]], values)

    def _checked_step(self, step: Any, by: str, possible: Collection[str], causes: list[str]) -> TaskStep:
        if not isinstance(step, Mapping) or not isinstance(step.get("do"), str):
            causes.append(f'expected a step such as {{"do": "go", "to": "kitchen"}}, but found {show(step)}.')
            return {}
        name = str(step["do"])
        if (action := self.actions.get(name)) is None:
            causes.append(f"there is no action called {show(name)}. {suggest(name[:60], possible, 'actions')}")
        elif name not in possible:
            causes.append(f'this robot cannot "{name}": it lacks a part or a goal that the action needs.')
        elif speaker_kind(by) not in action.who:
            causes.append(f'"{name}" is only for: {", ".join(action.who)}.')
        else:
            given = {str(key): value for key, value in step.items() if key != "do" and value is not None}
            return {"do": name} | self._checked_values(name, by, given, causes)
        return {}

    def _checked_values(self, action: str, by: str, given: Mapping[str, Any], causes: list[str]) -> dict[str, Any]:
        parameters = self.actions[action].parameters
        values = {}
        for key, value in given.items():
            if (parameter := parameters.get(key)) is None:
                causes.append(f'"{action}" has no key {show(key)}. {suggest(key[:60], parameters, "keys")}')
            elif value != "" or parameter.default != "":
                try:
                    value = parameter.checked(value)
                    if parameter.type == "person":
                        self._check_person(value, by, parameter.is_required)
                    values[key] = self._checked_place(value) if parameter.type == "place" else value
                except ValueError as error:
                    causes.append(str(error) if parameter.type == "place" else f"{key}: {error}")
        causes += [
            f'"{action}" needs "{key}".' for key, one in parameters.items() if one.is_required and key not in given
        ]
        return values

    def _check_person(self, name: str, by: str, is_required: bool) -> None:
        """Any name may be someone's, bar a place that is misspelt."""
        places = self._site.destinations
        if name.casefold() in ONESELF:
            if is_required and speaker_kind(by) != "resident":
                raise ValueError("the robot does not know who you are. Give a name.")
        elif names_people(name, self._site) or split_where(name, self._site)[1]:
            return
        elif name.islower() and not place_called(name, places) and (guess := nearest(name, places)):
            raise ValueError(f'there is no place called {show(name)}. Did you mean "{guess}"? A name has a capital.')

    def _checked_place(self, value: Any) -> Any:
        site = self._site
        if isinstance(value, list):
            if cause := site.obstruction((value[0], value[1])):
                raise ValueError(f"{format_point((value[0], value[1]))} is {cause}.")
            return value
        places = site.destinations
        if (place := value if value in places else place_called(value, places)) is None:
            if value.casefold() == _HERE:
                return _HERE
            if len(spots := spots_called(value, site)) == 1:
                return str(spots[0])
            if spots:
                raise ValueError(f"{show(value)} may be the {' or the '.join(spots)}. Say which.")
            raise ValueError(f"there is no place called {show(value)}. {suggest(value[:60], places, 'places')}")
        return str(place)


def _as_place(value: Any) -> str | None:
    return MarkedPlace(Place(*value)) if isinstance(value, list) else value
