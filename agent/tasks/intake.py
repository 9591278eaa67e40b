"""From what someone asks for to the record of a task, or to a refusal that says why."""

import json
import re
from collections.abc import Callable, Collection
from datetime import datetime, timedelta
from typing import Literal, NamedTuple

from ...configs.reading.text import storable
from ...configs.schemas.actions import LONGEST_TEXT
from ...configs.schemas.tasks import MOST_STEPS, TaskOrder
from ...core.calendar import Calendar
from ...core.errors import InputError, Location, refuse
from ...dialogue.understanding import meanings
from ...dialogue.understanding.action_phrases import wording_of
from ...dialogue.understanding.meanings import Meaning, SpokenCommand
from ...dialogue.understanding.reminders.meanings import SetReminder
from ...dialogue.understanding.request_kinds import COMMAND, REQUEST_KINDS, STOP_KIND, Request
from ...dialogue.understanding.times.doubts import TimeDoubt
from ...dialogue.understanding.times.hours import Cues
from ...dialogue.understanding.times.schedules import Schedule, schedules_of
from ...dialogue.understanding.times.spoken_time import SpokenTime
from ...dialogue.understanding.times.wording import doubt_in_words
from ..conversation.reminders.records import notes_for, text_for
from .branches import WHAT_TO_ADD, Branches
from .queue import TaskQueue
from .recurrence import Recurrence
from .steps import StepChecker, speaker_kind
from .task import OPERATOR, TaskRecord, TaskStep

LATE_BY = 60.0  # s by which a time may be past when it arrives, since it is often given to the minute
FARTHEST = 100 * 365 * 86400.0  # s
_MOVES = (*REQUEST_KINDS, "turn")  # spoken, these are plain orders


class Hindrance(NamedTuple):
    """A part of a command that cannot be done. `words` are the step's, or if it gave none, the speaker's."""

    cause: Literal["not_understood", "no_action", "lacks_part", "refused"]
    words: str
    action: str = ""
    why: str = ""

    def __str__(self) -> str:
        if self.cause == "not_understood":
            return f'"{self.words}" is not something that this robot knows how to do.'
        return f"cannot {self.words}: {self.why}"


def possible_part(
    command: SpokenCommand, by: str, checker: StepChecker, possible: Collection[str]
) -> tuple[list[TaskStep], list[Hindrance]]:
    """The steps that can be done, as they were checked, and all else that was asked for."""
    steps = []
    hindrances = [Hindrance("not_understood", words) for words in command.left_out]
    for step in command.steps:
        name = step["do"]
        action = checker.actions.get(name)
        words = wording_of(name, action, {key: value for key, value in step.items() if key != "do"})
        if action is None:
            hindrances.append(Hindrance("no_action", words, name, f'this robot has no action "{name}".'))
            continue
        try:
            steps += checker.checked([step], by, possible, Location())
        except InputError as error:
            why = " ".join(problem.message for problem in error.problems)
            hindrances.append(Hindrance("refused" if name in possible else "lacks_part", words, name, why))
    return steps, hindrances


class Intake:
    """Makes records, and adds none to the queue, so any thread may use it. Each method raises `InputError`."""

    def __init__(self, checker: StepChecker, branches: Branches, queue: TaskQueue, calendar: Calendar) -> None:
        self.checker = checker
        self.branches = branches
        self._queue = queue
        self._calendar = calendar

    def of_order(self, order: TaskOrder, understand: Callable[[str], Meaning | None]) -> TaskRecord:
        """What a program sends. It queues, even if its words would be a plain order when spoken."""
        if order.say is None:
            steps = self.checked_steps(order)
            record = self._record(self.checker.words_for(steps), steps, OPERATOR)
        else:
            record = self._of_words(order.say, understand, order.where("say"))
        record.source = "program"
        if re.search(r"@\d{4}-\d\d-\d\dT", order.id or ""):
            raise refuse(order.where("id"), "id: one with @ and a time is kept for duties and repeats. Choose another.")
        record.id = order.id or record.id
        record.priority = order.priority
        self._set_times(record, order)
        return record

    def checked_steps(self, order: TaskOrder) -> list[TaskStep]:
        self._require_tasks_branch(order.where("steps"))
        return self.checker.checked(order.steps or (), OPERATOR, self.branches.actions, order.where("steps"))

    def of_request(self, request: Request, by: str, where: Location | None = None) -> TaskRecord:
        where = where or Location()
        step = self.checker.step_of(request)
        if request.intent in REQUEST_KINDS and request.intent not in self.branches.intents:
            parameters = self.checker.actions[step["do"]].parameters
            step |= {key: value for key, value in request.values if key in parameters}
        has_own_branch = request.intent in self.branches.intents
        if not has_own_branch:
            self._require_tasks_branch(where)
        possible = [step["do"]] if has_own_branch else self.branches.actions
        record = self._record(request.words or request.deed, self.checker.checked([step], by, possible, where), by)
        record.intent = request.intent
        if request.intent in _MOVES and not step["do"].startswith("own_"):
            record.source = "order"
        return record

    def possible_part(self, command: SpokenCommand, by: str) -> tuple[list[TaskStep], list[Hindrance]]:
        return possible_part(command, by, self.checker, self.branches.actions)

    def of_command(self, command: SpokenCommand, by: str, where: Location | None = None) -> TaskRecord:
        """It is refused unless it is whole, sure, and possible in every part."""
        where = where or Location()
        said = f'"{command.words[:100]}"'
        self._require_tasks_branch(where)
        if command.question:
            raise refuse(where, f"{said} is not clearly a task: it leaves something out. {command.question}")
        steps, hindrances = self.possible_part(command, by)
        if hindrances:
            raise refuse(where, " ".join(map(str, hindrances)))
        if not command.is_sure:
            raise refuse(where, f"{said} is not clearly a task. If it is meant so, send the steps {json.dumps(steps)}.")
        if len(steps) > MOST_STEPS:
            raise refuse(where, f"a task has at most {MOST_STEPS} steps, and this has {len(steps)}.")
        record = self._record(command.words, steps, by)
        record.intent = COMMAND
        return record if command.delay is None else self.put_off(record, command.delay, command.by_clock)

    def schedules_for(self, time: SpokenTime, cues: Cues) -> list[Schedule]:
        """When a spoken time falls due. Raises `TimeDoubt` too, also for a time that summer time skips."""
        calendar = self._calendar
        if time.said and time.delay is None and not time.flaw:
            self._require_clock()
        schedules = schedules_of(time, calendar.local, cues)
        single_times = [one.due for one in schedules if one.delay is None and not one.repeats]
        if any(calendar.local_at(calendar.timestamp_of(due)) != due for due in single_times):
            raise TimeDoubt("skipped")
        return schedules

    def of_reminder(self, request: SetReminder, schedule: Schedule, by: str) -> TaskRecord:
        """A resident's is brought to them, if the robot can look for people."""
        can_search = self.branches.actions >= {"remind", "come"}
        step = {
            "do": "remind",
            "text": storable(request.message or text_for(request.subject, request.wakes))[:LONGEST_TEXT],
        }
        if request.to and not can_search:
            raise refuse(Location(), f"I have no way to look for {request.to}.")
        if request.to:
            [step] = self.checker.checked([step | {"to": request.to}], by, self.branches.actions, Location())
        elif can_search and speaker_kind(by) == "resident":
            step["to"] = by
        record = self._record(request.words, [step], by)
        record.notes = notes_for(request.kind, request.subject, request.wakes, schedule.delay)
        return self.on_schedule(record, schedule)

    def on_schedule(self, record: TaskRecord, schedule: Schedule) -> TaskRecord:
        """In place of any time that it has."""
        if schedule.delay is None:
            self._require_clock()
        record.due = (
            self._calendar.timestamp_of(schedule.due)
            if schedule.delay is None
            else self._calendar.timestamp + schedule.delay
        )
        record.is_relative = schedule.delay is not None
        record.deadline = None
        record.status = "scheduled"
        record.occurrences = record.occurrences if schedule.repeats == record.repeats else 0
        record.repeats = schedule.repeats
        record.checkpoint = {"local": schedule.due.isoformat()} if schedule.repeats else {}
        return record

    def put_off(self, record: TaskRecord, delay: float, by_clock: bool) -> TaskRecord:
        """With `by_clock` the delay is one on the face of the clock, which summer time may shorten or lengthen."""
        calendar = self._calendar
        if delay > FARTHEST:
            raise refuse(Location(), "that is too far off.")
        if by_clock:
            self._require_clock()
        by_wall = round(calendar.timestamp_of(calendar.local + timedelta(seconds=delay)))
        record.due = by_wall if by_clock else calendar.timestamp + delay
        record.is_relative = not by_clock
        record.status = "scheduled"
        return record

    def _require_clock(self) -> None:
        if not self._calendar.is_trusted:
            raise refuse(Location(), "my clock has not been set yet, so I do not know the time of day.")

    def _of_reminder_in_words(self, request: SetReminder, where: Location) -> TaskRecord:
        """A program cannot be asked what it meant, and gets one task for each order."""
        said = f'"{request.words[:100]}"'
        try:
            first, *others = self.schedules_for(request.time, request.cues)
        except TimeDoubt as doubt:
            raise refuse(
                where, f"{said} is not clearly a task: {doubt_in_words(doubt, self._calendar.local.date())}"
            ) from None
        if request.is_guess:
            raise refuse(where, f'{said} is not clearly a task: put the time straight after "remind me".')
        if others or isinstance(request.then, SetReminder):
            raise refuse(where, f"{said} is several tasks. Send one for each time.")
        return self.of_reminder(request, first, OPERATOR)

    def _record(self, words: str, steps: list[TaskStep], by: str) -> TaskRecord:
        words = " ".join(storable(words).split())[:LONGEST_TEXT]
        return TaskRecord(self._queue.new_id(), words, steps, by, "request", self._calendar.timestamp)

    def _require_tasks_branch(self, where: Location) -> None:
        if not self.branches.does_tasks:
            raise refuse(where, f"the root tree has no node that does such a task. {WHAT_TO_ADD}")

    def _of_words(self, words: str, understand: Callable[[str], Meaning | None], where: Location) -> TaskRecord:
        match understand(words):
            case meanings.Order(request) if request.kind is not STOP_KIND:
                return self.of_request(request, OPERATOR, where)
            case meanings.OrderForLater(request, delay, by_clock):
                return self.put_off(self.of_request(request, OPERATOR, where), delay, by_clock)
            case SpokenCommand() as command:
                return self.of_command(command, OPERATOR, where)
            case meanings.OrderWithoutPlace(request, destination) if destination:
                return self.of_request(Request(request.intent, words, destination), OPERATOR, where)
            case SetReminder() as request:
                return self._of_reminder_in_words(request, where)
            case _:
                advice = "Use one of an action's phrases, or send steps."
                raise refuse(where, f'"{words[:100]}" is not clearly a task that this robot knows. {advice}')

    def _set_times(self, record: TaskRecord, order: TaskOrder) -> None:
        if order.due is not None:
            if record.due is not None:
                raise refuse(order.where("due"), "the words give a time, and so does `due`. Leave one out.")
            record.due = self._future(order.due, order, "due")
            record.status = "scheduled"
        if order.deadline is not None:
            record.deadline = self._future(order.deadline, order, "deadline")
            if record.deadline <= max(record.due or 0.0, self._calendar.timestamp):
                raise refuse(order.where("deadline"), "deadline: it must come after the task is due.")
        if order.repeats is not None and record.repeats:
            raise refuse(order.where("repeats"), "the words give a repeat, and so does `repeats`. Leave one out.")
        if order.repeats is not None:
            try:
                self._set_repeats(record, order.repeats)
            except ValueError as error:
                raise refuse(order.where("repeats"), f"repeats: {error}") from None

    def _future(self, moment: datetime, order: TaskOrder, key: str) -> float:
        calendar = self._calendar
        timestamp = calendar.timestamp_of(moment)
        if timestamp < calendar.timestamp - LATE_BY:
            past, now = (f"{calendar.local_at(one):%Y-%m-%d %H:%M}" for one in (timestamp, calendar.timestamp))
            raise refuse(order.where(key), f"{key}: {past} is in the past. By the robot's clock it is {now}.")
        return timestamp

    def _set_repeats(self, record: TaskRecord, text: str) -> None:
        """With no `due`, a rule that gives hours or minutes counts from the whole minute."""
        calendar = self._calendar
        rule = Recurrence(text)
        if record.due is None and not calendar.is_trusted:
            raise ValueError("the robot's clock has not been set yet. Give `due` too.")
        start = calendar.local_at(record.due) if record.due is not None else calendar.local.replace(second=0)
        first = rule.first(start)
        record.due = calendar.timestamp_of(first)
        ends = [record.deadline, rule.until and calendar.timestamp_of(rule.until)]
        if any(end and end < record.due for end in ends):
            raise ValueError("it ends before its first occurrence.")
        record.repeats = text.strip()
        record.is_relative = False
        record.status = "scheduled"
        record.checkpoint = {"local": first.isoformat()}
