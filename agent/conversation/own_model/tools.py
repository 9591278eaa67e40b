"""The tools that one speaker's model is offered, and the check of each call."""

from typing import Any, NamedTuple

from ....configs.reading.section import show
from ....configs.schemas.actions import DeclaredAction, Parameter
from ....configs.schemas.tasks import TaskOrder
from ....core.errors import InputError, Location, suggest
from ....dialogue.generation.chat.messages import ToolCall, ToolSchema, tool_schema
from ....dialogue.understanding import meanings
from ....dialogue.understanding.referents import may_be_a_person
from ...tasks.intake import LATE_BY
from ...tasks.task import OPERATOR
from ..context import ConversationContext
from ..permissions import role_of

_DUE = {"type": "string"}  # the system message says what it is, once for all the tools
_SEEKING = ("find", "count", "describe")
# The tools that are no actions. Each has its purpose, and at most one key, with that key's meaning.
_OTHER_TOOLS = {
    "state": ("Read what you are doing, and how the speaker's last tasks ended.", {}),
    "stop": ("Stop moving at once.", {}),
    "recall": ("Read what you have been told or have seen.", {"about": "A person, a thing or a question."}),
    "remember": ("Keep a fact that the speaker tells you.", {"text": "One sentence, in the speaker's own words."}),
    "notes": ("Look up a question about this building in your notes.", {"question": "The question."}),
}


class CallRefused(Exception):
    """A call will not be run. The model is given the message, and the person is told `spoken` unless it is mended."""

    def __init__(self, why: str, spoken: str = "") -> None:
        super().__init__(why)
        self.spoken = spoken


class CheckedCall(NamedTuple):
    """A call that may be run. An action's has its `command`. `deed` follows "I will", if it changes anything."""

    call: ToolCall
    values: dict[str, Any]
    deed: str = ""
    command: meanings.SpokenCommand | None = None


class Toolbox:
    """Made afresh from the actions' declarations. A personality's action replaces another tool of its name."""

    def __init__(self, context: ConversationContext, speaker: str | None) -> None:
        self._context = context
        self._speaker = speaker
        self._checker = context.work.intake.checker

    def schemas(self) -> list[ToolSchema]:
        schemas = []
        for name, action in self._actions().items():
            parameters = action.json_schema()
            parameters["properties"].setdefault("due", _DUE)
            schemas.append(tool_schema(name, action.about or name.replace("_", " "), parameters))
        for name in self._others():
            about, keys = _OTHER_TOOLS[name]
            properties = {key: {"type": "string", "description": meaning} for key, meaning in keys.items()}
            schemas.append(tool_schema(name, about, {"type": "object", "properties": properties, "required": [*keys]}))
        return schemas

    def checked(self, call: ToolCall) -> CheckedCall:
        """Raises `CallRefused`. It goes by how things stand now, so a call that has waited is checked again."""
        if not call.name:
            raise CallRefused('that call cannot be read. Give its "name", and its "arguments" as JSON.')
        offered = [*self._actions(), *self._others()]
        if call.name not in offered:
            advice = suggest(call.name[:60], offered, "tools")
            is_barred = call.name in self._context.work.branches.actions or call.name in _OTHER_TOOLS
            spoken = self._context.replies.phrasebook.line("unable") if is_barred else ""
            raise CallRefused(f"there is no tool called {show(call.name)} for this speaker. {advice}", spoken)
        try:
            values = {key: value for key, value in call.values().items() if value not in (None, "")}
            if call.name in self._checker.actions:
                return self._checked_action(call, values)
            return self._checked_other(call, values)
        except InputError as error:
            why = " ".join(problem.message for problem in error.problems)
            is_for_person = why.startswith("there is no place") or why.endswith("Say which.")
            spoken = self._context.replies.phrasebook.line("task_refused", why=why) if is_for_person else ""
            raise CallRefused(why, spoken) from None
        except ValueError as error:
            raise CallRefused(str(error)) from None

    def _actions(self) -> dict[str, DeclaredAction]:
        context = self._context
        return {
            name: action
            for name, action in self._checker.actions.items()
            if name in context.work.branches.actions and context.permissions.may_ask_for(name, self._speaker)
        }

    def _others(self) -> list[str]:
        context = self._context
        names = ["state", "stop"]
        if context.permissions.refusal(meanings.Personal(), self._speaker) is None:
            names += ["recall", "remember"]
        if context.talk.notes:
            names.append("notes")
        return [name for name in names if name not in self._checker.actions]

    def _checked_action(self, call: ToolCall, values: dict[str, Any]) -> CheckedCall:
        context = self._context
        due = None if "due" in self._checker.actions[call.name].parameters else values.pop("due", None)
        asked = values | {"do": call.name}
        [step] = self._checker.checked([asked], self._speaker or OPERATOR, context.work.branches.actions, Location())
        deed = self._checker.words_for([step])
        lexicon = context.circumstances(()).lexicon
        seeks_people = call.name in _SEEKING and may_be_a_person(str(step.get("what", "")), lexicon)
        delay = None
        when = ""
        if due is not None:
            calendar = context.calendar
            given = TaskOrder.read({"steps": [step], "due": due}).due
            assert given
            moment = calendar.local_at(calendar.timestamp_of(given))
            if (delay := (moment - calendar.local).total_seconds()) < -LATE_BY:
                raise ValueError(f"due: that is in the past. It is now {calendar.local:%Y-%m-%dT%H:%M}.")
            if delay > 0:
                when = f" at {moment:%H:%M}" + ("" if moment.date() == context.today else f" on {moment:%A %-d %B %Y}")
        command = meanings.SpokenCommand(
            deed, (step,), delay=delay if when else None, by_clock=bool(when), seeks_people=seeks_people
        )
        line = context.permissions.refusal(command, self._speaker)
        if line is None and context.overrides.paused and not when:
            line = role_of(self._speaker).paused_line
        if line is not None:
            spoken = context.replies.phrasebook.line(line or "unable")
            raise CallRefused(f"refused: {spoken}", spoken)
        return CheckedCall(call, {key: value for key, value in step.items() if key != "do"}, deed + when, command)

    def _checked_other(self, call: ToolCall, values: dict[str, Any]) -> CheckedCall:
        keys = _OTHER_TOOLS[call.name][1]
        if values.keys() - keys.keys() or (keys and not values and call.name != "recall"):
            raise ValueError(f'"{call.name}" takes {", ".join(map(show, keys)) or "no arguments"}.')
        texts = {key: Parameter.read({}).checked(value) for key, value in values.items()}
        return CheckedCall(call, texts, f'remember "{texts["text"]}"' if "text" in texts else "")
