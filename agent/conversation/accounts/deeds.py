"""Answers about the robot's own work, from the queue of tasks and the diary."""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from ....core.names import with_article
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding.accounts import meanings as account
from ....dialogue.understanding.accounts.deed_verbs import actions_of, deed_keys
from ....dialogue.understanding.accounts.periods import Period
from ....perception.scene.descriptions import ONESELF, is_same_name
from ...motivation.manners import spoken
from ...tasks.queue import FORGOTTEN
from ...tasks.reports import UNEXPLAINED, sentence
from ...tasks.task import DUTY, OPERATOR, Task, TaskStep
from ..context import ConversationContext
from .diary import DiaryEntry, DiaryKind
from .wording import DeedWording, moment_in_words, times_in_words

MOST_TOLD, MOST_GOALS = 4, 6  # tasks, and goals, in one answer
MOST_SEARCHED = 300  # of the latest tasks
_ONLY_MOVES = ("come", "go", "follow", "guide")  # what they give back is a place, and answers no question


class _Ended(NamedTuple):
    task: Task
    time: float


def entries_in(context: ConversationContext, kinds: tuple[DiaryKind, ...], period: Period | None) -> list[DiaryEntry]:
    """Oldest first. With no period, all that are kept."""
    if period is None:
        return context.work.diary.entries(kinds)
    return context.work.diary.entries(kinds, *map(context.calendar.timestamp_of, (period.start, period.end)))


class DeedAnswers:
    """The answers for one speaker. Each is a list of sentences, and tells only what is on record."""

    def __init__(self, context: ConversationContext, speaker: str | None) -> None:
        self._context = context
        self._by = speaker or OPERATOR
        self._queue = context.work.agenda.queue
        self._line = context.replies.phrasebook.line
        self._wording = DeedWording(context.work.intake.checker, context.replies.phrasebook, speaker)

    def deeds(self, meaning: account.AskDeeds) -> list[str]:
        if (period := meaning.period) is None:
            return self._last_deed()
        ended = [one for one in self._ended(period) if one.task.status != "cancelled" or one.task.steps_done]
        told = list(map(self._how_it_ended, ended[-MOST_TOLD:]))
        if len(ended) > MOST_TOLD:
            count = len(entries_in(self._context, ("task",), period))
            told.insert(0, self._line("had_many_tasks", count=str(count), period=period.words))
        if own := self._own_deeds(period):
            told.append(self._line("did_also" if told else "did_in_period", deeds=listing(own), period=period.words))
        told = told or [self._line("did_nothing", period=period.words)]
        if period.start <= self._context.calendar.local < period.end and (task := self._task_in_hand()):
            told.append(self._line("doing_task", deed=self._wording.to_do(task)))
        return told

    def places(self, meaning: account.AskPlacesVisited) -> list[str]:
        visits = entries_in(self._context, ("went",), meaning.period)
        places = [with_article(place) for place in dict.fromkeys(one.place for one in reversed(visits))][::-1]
        line = "went_to_places" if places else "went_nowhere"
        return [self._line(line, places=listing(places[-2 * MOST_TOLD :]), period=meaning.period.words)]

    def whether_done(self, meaning: account.AskWhetherDone) -> list[str]:
        """Other work with the same people and things is told with no "yes", since it may be what is meant."""
        if told := self._attempt(meaning):
            return told
        any_verb = replace(meaning, actions=frozenset(), verb="", is_yes_or_no=False)
        if meaning.verb and (told := self._attempt(any_verb)):
            return [self._line("nearest_record"), *told]
        return [self._line("no_record_of_deed", period=f" {meaning.period.words}" if meaning.period else "")]

    def progress(self, meaning: account.AskProgress) -> list[str]:
        """Of the speaker's own task, if they have one, and else of anyone's."""
        owed = [task for task in self._queue.unfinished() if task.status != "scheduled"]
        ended = [one for one in self._ended(None) if one.task.by != DUTY]
        if task := next((one for one in owed if one.by == self._by), None):
            return self._not_yet(task)
        own = [one for one in ended if one.task.by == self._by]
        if owed and not own:
            return self._not_yet(owed[0])
        told = [self._how_it_ended((own or ended)[-1])] if ended else []
        later = [task for task in self._queue.unfinished() if task.by == self._by and task.due]
        if ended and not later:
            told.insert(0, self._line("did_indeed" if (own or ended)[-1].task.status == "done" else "did_not"))
        if later:
            told.append(self._line("work_list", tasks=self._listed(later[0])))
        return told or [self._line("no_task_given")]

    def work_list(self, meaning: account.AskWorkList) -> list[str]:
        calendar = self._context.calendar
        tasks = self._queue.unfinished()
        listed = list(map(self._listed, tasks[:MOST_TOLD]))
        if len(tasks) > MOST_TOLD:
            listed.append(f"and {len(tasks) - MOST_TOLD} more")
        told = [self._line("work_list" if tasks else "work_list_empty", tasks="; ".join(listed))]
        if due := self._context.work.duties.due:
            duty = min(due, key=due.__getitem__)
            told.append(self._line("next_duty", duty=spoken(duty), when=self._when(calendar.origin + due[duty])))
        return told

    def why_failed(self, meaning: account.AskWhyFailed) -> list[str]:
        """A task that was cancelled counts only if it is the last to have ended."""
        ended = self._ended(None)
        if stuck := next((one for one in self._queue.open.values() if one.failures and one.status == "paused"), None):
            return self._not_yet(self._queue.snapshot(stuck))
        wrong = [one for one in ended if one.task.status in ("failed", "missed")]
        if ended and ended[-1].task.status == "cancelled":
            wrong.append(ended[-1])
        return [self._how_it_ended(wrong[-1]) if wrong else self._line("nothing_failed")]

    def _ended(self, period: Period | None) -> list[_Ended]:
        """Oldest first."""
        entries = entries_in(self._context, ("task",), period)[-MOST_SEARCHED:]
        found = ((self._queue.find(one.name), one.time) for one in entries)
        return [_Ended(task, time) for task, time in found if task and task.words != FORGOTTEN and not task.repeats]

    def _task_in_hand(self) -> Task | None:
        record = self._context.work.agenda.current
        return record and self._queue.snapshot(record)

    def _own_deeds(self, period: Period) -> list[str]:
        """The goals that it pursued most. One that meets no need only fills the time, and so is last and uncounted."""
        declared = self._context.goals.declared
        counts = Counter(one.name for one in entries_in(self._context, ("goal",), period))
        idle = [goal for goal in counts if goal in declared and not declared[goal].meets]
        busy = [(goal, count) for goal, count in counts.most_common() if goal not in idle]
        deeds = [self._wording.goal_done(goal) + times_in_words(count) for goal, count in busy]
        return [*deeds, *map(self._wording.goal_done, idle)][:MOST_GOALS]

    def _last_deed(self) -> list[str]:
        if ended := self._ended(None):
            return [self._how_it_ended(ended[-1])]
        if goals := entries_in(self._context, ("goal",), None):
            return [self._did(goals[-1].time, self._wording.goal_done(goals[-1].name))]
        return [self._line("did_nothing", period="lately")]

    def _attempt(self, meaning: account.AskWhetherDone) -> list[str]:
        """The latest, unless it is still to do."""
        did_at, did = self._when_done(meaning)
        yes, no = ([self._line(line)] if meaning.is_yes_or_no else [] for line in ("did_indeed", "did_not"))
        if owed := self._still_owed(meaning):
            return [*owed, *([did] if did else [])]
        for ended in reversed(self._ended(meaning.period)):
            undone = ended.task.steps[ended.task.steps_done :] if ended.task.status != "done" else []
            if ended.time > did_at and any(self._fits(meaning, ended.task, step) for step in undone):
                how = self._how_it_ended(ended)
                return [how, did] if did else [*no, how]
        return [*yes, did] if did else []

    def _when_done(self, meaning: account.AskWhetherDone) -> tuple[float, str]:
        """The last time, and the sentence that tells of it, which is empty if there is none."""
        found = [(0.0, "")]
        for task, time in self._ended(meaning.period):
            done = task.steps if task.status == "done" else task.steps[: task.steps_done]
            for step in (one for one in done if self._fits(meaning, task, one)):
                did = self._did(time, self._wording.done(task, [step]))
                found.append((time, self._with_answer(did, task) if len(task.steps) == 1 else did))
        for entry in entries_in(self._context, ("goal", "went"), meaning.period):
            if entry.kind == "went" and entry.place == meaning.place:
                found.append((entry.time, self._did(entry.time, f"went to {with_article(entry.place)}")))
            elif entry.kind == "goal" and _fits_name(meaning, entry.name):
                found.append((entry.time, self._did(entry.time, self._wording.goal_done(entry.name))))
        return max(found)

    def _still_owed(self, meaning: account.AskWhetherDone) -> list[str]:
        now = self._context.calendar.local
        if meaning.period and meaning.period.end < now:
            return []
        for task in self._queue.unfinished():
            fitting = [number for number, step in enumerate(task.steps) if self._fits(meaning, task, step)]
            if fitting and fitting[-1] < task.steps_done:
                return [self._line("did_part", deed=self._wording.done(task, [task.steps[fitting[-1]]]))]
            if fitting and not (task.repeats or (task.due and task.due.date() > now.date())):
                return self._not_yet(task)
        return []

    def _fits(self, meaning: account.AskWhetherDone, task: Task, step: TaskStep) -> bool:
        """The verb must be of that step, and each key word must be in it. Where a thing came from does not count."""
        checker = self._context.work.intake.checker
        action = step["do"]
        if task.by == DUTY and _fits_name(meaning, task.words):
            return True
        receiver = str(step.get("to") or "me")
        receiver = task.by if receiver.casefold() in ONESELF else receiver
        if meaning.is_for_speaker and not is_same_name(receiver, self._by):
            return False
        values = [str(value) for key, value in step.items() if key not in ("do", "from")]
        keys = deed_keys(" ".join([*values, receiver, spoken(task.words) if task.by == DUTY else ""]))
        if action in checker.actions and not checker.is_built_in(action):
            return _fits_name(meaning, f"{spoken(action)} {checker.words_for([step])}")
        if meaning.place:
            return action == "go" and step.get("to") == meaning.place
        is_of_verb = action in meaning.actions or (not meaning.verb and bool(meaning.keys))
        return is_of_verb and meaning.keys <= keys

    def _how_it_ended(self, ended: _Ended) -> str:
        task, time = ended
        if task.status == "done":
            return self._with_answer(self._did(time, self._wording.done(task)), task)
        why = self._line("cause_unknown") if UNEXPLAINED in task.reason else sentence(task.reason)
        deed = self._wording.to_do(task, task.steps[task.steps_done :])
        told = _capitalised(self._line(f"told_{task.status}", when=self._when(time), deed=deed, why=why))
        if task.steps_done:
            return f"{self._line('did_part', deed=self._wording.done(task, task.steps[: task.steps_done]))} {told}"
        return told

    def _not_yet(self, task: Task) -> list[str]:
        deed = self._wording.to_do(task, task.steps[task.steps_done :])
        if task.status == "running":
            return [self._line("not_yet"), self._line("doing_task", deed=deed)]
        why = [sentence(task.reason)] if task.reason else []
        return [self._line("not_yet"), self._line("still_to_do", deed=self._listed(task)), *why]

    def _listed(self, task: Task) -> str:
        deed = self._wording.to_do(task, task.steps[task.steps_done :])
        if task.status == "scheduled" and task.due:
            return f"{deed} {moment_in_words(task.due, self._context.calendar.local)}"
        return deed

    def _did(self, time: float, deed: str) -> str:
        return _capitalised(self._line("did_at", when=self._when(time), deed=deed))

    def _with_answer(self, did: str, task: Task) -> str:
        if task.answer is None or task.steps[-1]["do"] in _ONLY_MOVES:
            return did
        return f"{did} {self._line('task_answer', answer=str(task.answer).rstrip('.'))}"

    def _when(self, time: float) -> str:
        calendar = self._context.calendar
        return moment_in_words(calendar.local_at(time), calendar.local)


def _fits_name(meaning: account.AskWhetherDone, name: str) -> bool:
    """For a goal, a duty or an action of the personality's, which is known only by its name."""
    words = spoken(name)
    keys = deed_keys(words)
    verb = words.split()[0]
    has_verb = meaning.verb in words.split() or not meaning.actions.isdisjoint(actions_of(verb))
    if not meaning.verb:
        has_verb = bool(meaning.keys)
    return has_verb and meaning.keys <= keys and meaning.place is None


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
