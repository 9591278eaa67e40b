"""Answers about the robot's own work, from the queue of tasks and the diary."""

from collections import Counter
from dataclasses import replace
from functools import cached_property

from ....core.names import with_article
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding.accounts import meanings as account
from ....dialogue.understanding.accounts.deed_verbs import actions_of, deed_keys
from ....dialogue.understanding.accounts.periods import Period, today
from ....dialogue.understanding.step_wording import said_back
from ....hal.messages import is_visitor
from ....perception.scene.descriptions import ONESELF, is_same_name
from ...motivation.manners import spoken
from ...tasks.reports import UNEXPLAINED, sentence
from ...tasks.task import DUTY, FINAL_STATUSES, OPERATOR, Task, TaskStep
from ..context import ConversationContext
from .records import TimedTask, entries_in, is_by, period_in_words, tasks_in, time_in_words
from .wording import DeedWording, capitalised, moment_in_words, times_in_words, without_heading

MOST_TOLD, MOST_GOALS = 4, 6  # tasks, and goals, in one answer
_DELIVERING = ("bring", "put")
_ANSWER_NOTHING = ("come", "go", "follow", "guide", "say")  # at most they give back a place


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
        if own := self._own_deeds(period, or_idle=not told):
            told.append(self._line("did_also" if told else "did_in_period", deeds=listing(own), period=period.words))
        told = told or [self._line("did_nothing", period=period.words)]
        if period.start <= self._context.calendar.local < period.end and (task := self._task_in_hand()):
            told.append(self._in_hand(task))
        return told

    def deliveries(self, meaning: account.AskDeliveries) -> list[str]:
        """Each thing that it has brought, and then any that it is still to bring."""
        period = meaning.period
        told = []
        for task, time in self._ended(period):
            done = task.steps if task.status == "done" else task.steps[: task.steps_done]
            if steps := [step for step in done if step["do"] in _DELIVERING]:
                told.append(self._did(time, self._wording.done(task, steps)))
        if len(told) > MOST_TOLD:
            told = [*told[-MOST_TOLD:], self._line("saw_others")]
        told = told or [self._line("no_deliveries_made", period=period.words)]
        task = self._task_in_hand()
        is_delivering = task and any(step["do"] in _DELIVERING for step in task.steps[task.steps_done :])
        is_now = period.start <= self._context.calendar.local < period.end
        return [*told, self._in_hand(task)] if task and is_delivering and is_now else told

    def places(self, meaning: account.AskPlacesVisited) -> list[str]:
        visits = entries_in(self._context, ("went",), meaning.period)
        places = [with_article(place) for place in dict.fromkeys(one.place for one in reversed(visits))][::-1]
        line = "went_to_places" if places else "went_nowhere"
        return [self._line(line, places=listing(places[-2 * MOST_TOLD :]), period=meaning.period.words)]

    def whether_done(self, meaning: account.AskWhetherDone) -> list[str]:
        """Empty with no record. Other work with the same people and things may be what is meant, and has no "yes"."""
        if told := self._attempt(meaning):
            return told
        any_verb = replace(meaning, actions=frozenset(), verb="", is_yes_or_no=False)
        if meaning.verb and (told := self._attempt(any_verb)):
            is_implied = meaning.verb == "find" and meaning.is_yes_or_no  # what it has brought, it has found
            return told if is_implied else [self._line("nearest_record"), *told]
        return []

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

    def requests(self, meaning: account.AskRequests) -> list[str]:
        """Asked about people whose names it cannot place, such as "Mum", it tells what others have asked."""
        asked = tasks_in(self._context, "asked", meaning.period)
        theirs = [one for one in asked if self._is_from(one.task, meaning.by)]
        told = []
        if not theirs:
            who = {"I": "you"}.get(meaning.by, said_back(meaning.by))
            told.append(self._line("no_request_from", who=who, period=period_in_words(meaning.period)))
            people = self._context.memory.people.values()
            if meaning.by != "I" and not any(is_same_name(one.name, meaning.by) for one in people):
                theirs = [one for one in asked if one.task.by != self._by]
        for task, time in theirs[-MOST_TOLD if meaning.period else -1 :]:
            deed = self._wording.to_do(task) if task.status != "scheduled" else self._listed(task)
            line = self._line("was_asked", when=self._when(time), who=self._wording.asker(task), deed=deed)
            told += [capitalised(line), *self._standing(task)]
        return told

    def delay(self, meaning: account.AskDelay) -> list[str]:
        """It has no estimate to give, and tells how far it has got."""
        unfinished = self._queue.unfinished()
        owed = [task for task in unfinished if task.status != "scheduled"]
        in_hand = self._task_in_hand()
        task = next((one for one in owed if one.by == self._by), in_hand)
        if task is None:
            later = [one for one in unfinished if one.by == self._by and one.due]
            if later:
                return [self._line("still_to_do", deed=self._listed(later[0]))]
            own = [one for one in self._ended(None) if one.task.by == self._by]
            return [self._line("nothing_in_hand"), *map(self._how_it_ended, own[-1:])]
        told = [self._line("sorry_for_the_wait" if meaning.asks_why else "no_estimate")]
        if task.status == "running":
            return [*told, self._in_hand(task), *self._load(task)]
        told.append(self._line("still_to_do", deed=self._listed(task)))
        if in_hand and in_hand.id != task.id:
            return [*told, self._line("first_to_do", deed=self._listed(in_hand))]
        return [*told, sentence(task.reason)] if task.reason else told

    def delivery_of(self, thing: str) -> list[str]:
        """How today's errand for it stands. Empty if there was none."""
        period = today(self._context.calendar.local)
        return self._attempt(
            account.AskWhetherDone(actions_of("bring"), "bring", deed_keys(thing), period, is_yes_or_no=False)
        )

    def failures(self, period: Period) -> list[tuple[float, str]]:
        """Each task that failed or was missed, with its time."""
        wrong = [one for one in self._ended(period) if one.task.status in ("failed", "missed")]
        return [(one.time, self._how_it_ended(one)) for one in wrong if one.task.id not in self._calls]

    def answers_from(self, name: str, period: Period | None) -> list[tuple[float, str]]:
        """What came of the last words that it was to take to someone, or with no name to anyone, and when."""

        def is_for_them(task: Task) -> bool:
            spoken_to = (str(one.get("to") or "") for one in task.steps if one["do"] in ("ask", "say"))
            return any(not name or is_same_name(one, name) for one in spoken_to)

        asked = [one for one in tasks_in(self._context, "asked", period) if one.task.status not in FINAL_STATUSES]
        if owed := [one for one in asked if one.task.status != "scheduled" and is_for_them(one.task)]:
            return [(owed[-1].time, " ".join([self._line("no_answer_yet"), *self._not_yet(owed[-1].task)[1:]]))]
        found = []
        for ended in [one for one in self._ended(period) if is_for_them(one.task)][-1:]:
            how = self._how_it_ended(ended)
            has_none = ended.task.status == "done" and not any(step["do"] == "ask" for step in ended.task.steps)
            found.append((ended.time, f"{how} {self._line('no_answer')}" if has_none else how))
        return found

    def _load(self, task: Task) -> list[str]:
        """Whether it has picked up the thing that it is to bring."""
        step = task.steps[task.steps_done]
        if step["do"] not in _DELIVERING or "carrier" not in self._context.body.robot.parts:
            return []
        if not self._context.work.recollection.carried:
            return [self._line("not_picked_up")]
        is_for_someone = step["do"] == "bring" and str(step.get("to")) not in self._context.destinations
        return [self._line("seeking_receiver" if is_for_someone else "have_picked_up")]

    def _ended(self, period: Period | None) -> list[TimedTask]:
        """Oldest first."""
        ended = tasks_in(self._context, "task", period)
        return [one for one in ended if one.task.status in FINAL_STATUSES and not one.task.repeats]

    @cached_property
    def _calls(self) -> set[str]:
        """The ids of the tasks that were calls for help."""
        return {one.name for one in entries_in(self._context, ("called",), None)}

    def _task_in_hand(self) -> Task | None:
        record = self._context.work.agenda.current
        return record and self._queue.snapshot(record)

    def _own_deeds(self, period: Period, or_idle: bool) -> list[str]:
        """The goals that it pursued most. One that meets no need only fills the time, and is told for want of any."""
        declared = self._context.goals.declared
        counts = Counter(one.name for one in entries_in(self._context, ("goal",), period))
        idle = [goal for goal in counts if goal in declared and not declared[goal].meets]
        busy = [(goal, count) for goal, count in counts.most_common() if goal not in idle]
        deeds = [self._wording.goal_done(goal) + times_in_words(count) for goal, count in busy]
        return (deeds or [self._wording.goal_done(goal) for goal in idle if or_idle])[:MOST_GOALS]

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
        values = [without_heading(str(value)) for key, value in step.items() if key not in ("do", "from")]
        keys = deed_keys(" ".join([*values, receiver, spoken(task.words) if task.by == DUTY else ""]))
        if action in checker.actions and not checker.is_built_in(action):
            return _fits_name(meaning, f"{spoken(action)} {checker.words_for([step])}")
        if meaning.place:
            return action == "go" and step.get("to") == meaning.place
        is_of_verb = action in meaning.actions or (not meaning.verb and bool(meaning.keys))
        return is_of_verb and meaning.keys <= keys

    def _how_it_ended(self, ended: TimedTask) -> str:
        task, time = ended
        if task.id in self._calls:
            return self._did(time, self._line("did_answer_call", who=self._wording.asker(task)))
        if task.status == "done":
            return self._with_answer(self._did(time, self._wording.done(task)), task)
        why = self._line("cause_unknown") if UNEXPLAINED in task.reason else sentence(task.reason)
        deed = self._wording.to_do(task, task.steps[task.steps_done :])
        told = capitalised(self._line(f"told_{task.status}", when=self._when(time), deed=deed, why=why))
        if task.steps_done:
            return f"{self._line('did_part', deed=self._wording.done(task, task.steps[: task.steps_done]))} {told}"
        return told

    def _not_yet(self, task: Task) -> list[str]:
        if task.status == "running":
            return [self._line("not_yet"), self._in_hand(task)]
        why = [sentence(task.reason)] if task.reason else []
        return [self._line("not_yet"), self._line("still_to_do", deed=self._listed(task)), *why]

    def _in_hand(self, task: Task) -> str:
        is_last_step = task.steps_done + 1 >= len(task.steps)
        if is_last_step and task.id not in self._calls and (doing := self._wording.under_way(task)):
            return self._line("am_doing", doing=doing)
        return self._line("doing_task", deed=self._listed(task))

    def _standing(self, task: Task) -> list[str]:
        """What has come of a task that has just been named."""
        if task.status not in FINAL_STATUSES:
            why = [sentence(task.reason)] if task.status == "paused" and task.reason else []
            return [self._line("request_running" if task.status == "running" else "request_waiting"), *why]
        if task.status == "done":
            return [self._line("request_done")]
        why = [] if UNEXPLAINED in task.reason else [sentence(task.reason)]
        return [self._line("request_cancelled" if task.status == "cancelled" else "request_not_done"), *why]

    def _is_from(self, task: Task, by: str) -> bool:
        if by in ("I", "anyone"):
            return by == "anyone" or task.by == self._by
        if is_visitor(task.by):
            return "visitor" in by.casefold()
        return any(is_by(self._context, task, name) for name in by.split(" and "))

    def _listed(self, task: Task) -> str:
        if task.id in self._calls:
            return self._line("to_answer_call", who=self._wording.asker(task))
        deed = self._wording.to_do(task, task.steps[task.steps_done :])
        if task.status == "scheduled" and task.due:
            return f"{deed} {moment_in_words(task.due, self._context.calendar.local)}"
        return deed

    def _did(self, time: float, deed: str) -> str:
        return capitalised(self._line("did_at", when=self._when(time), deed=deed))

    def _with_answer(self, did: str, task: Task) -> str:
        if task.answer is None or task.steps[-1]["do"] in _ANSWER_NOTHING:
            return did
        return f"{did} {self._line('task_answer', answer=str(task.answer).rstrip('.'))}"

    def _when(self, time: float) -> str:
        return time_in_words(self._context, time)


def _fits_name(meaning: account.AskWhetherDone, name: str) -> bool:
    """For a goal, a duty or an action of the personality's, which is known only by its name."""
    words = spoken(name)
    keys = deed_keys(words)
    verb = words.split()[0]
    has_verb = meaning.verb in words.split() or not meaning.actions.isdisjoint(actions_of(verb))
    if not meaning.verb:
        has_verb = bool(meaning.keys)
    return has_verb and meaning.keys <= keys and meaning.place is None
