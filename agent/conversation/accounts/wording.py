"""Tasks, goals and moments, in the words with which the robot tells of them."""

import re
from datetime import datetime

from ....dialogue.generation.phrasebook import Phrasebook
from ....dialogue.understanding.accounts.deed_verbs import VERBS, past_tense, present_participle
from ....hal.messages import VISITOR, is_visitor
from ...motivation.manners import spoken
from ...tasks.steps import StepChecker
from ...tasks.task import DUTY, OPERATOR, Task, TaskStep

_SPEECH = ("say", "ask", "tell", "remind")
_LOOK_FURTHER = ("bring", "take", "put", "guide", "follow")
_UNDER_WAY = {"find": "looking for {rest}", "charge": "seeing to my battery", "perform": "performing"}
_QUOTED_OR_YOU = re.compile(r'"[^"]*"|\b(your?)\b')


def moment_in_words(moment: datetime, now: datetime) -> str:
    """As in "at 09:15", "yesterday at 21:00" or "tomorrow at 08:00"."""
    days = (moment.date() - now.date()).days
    far = f"on {moment:%A} " if abs(days) < 7 else f"on {moment.day} {moment:%B} "
    day = {-1: "yesterday ", 0: "", 1: "tomorrow "}.get(days, far)
    return f"{day}at {moment:%H:%M}"


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def without_heading(message: str) -> str:
    """Less the "Message from Tom:" with which it is given."""
    return re.sub(r"^Message (?:for you|from [^:]+): ", "", message)


def times_in_words(count: int) -> str:
    """Empty for once, and else with a space before."""
    return {1: "", 2: " twice"}.get(count, f" {count} times")


class DeedWording:
    """Words work for one `listener`, who is "you" only in what they asked for themselves."""

    def __init__(self, checker: StepChecker, phrasebook: Phrasebook, listener: str | None) -> None:
        self._checker = checker
        self._phrasebook = phrasebook
        self._listener = listener or OPERATOR

    def to_do(self, task: Task, steps: list[TaskStep] | None = None) -> str:
        """Words that follow "I will"."""
        return ", then ".join(self._step(task, step) for step in (task.steps if steps is None else steps))

    def done(self, task: Task, steps: list[TaskStep] | None = None) -> str:
        """Words that follow "I"."""
        deeds = (self._step(task, self._as_it_happened(step)) for step in (task.steps if steps is None else steps))
        return ", then ".join(self._in_the_past(deed, "did_other_task") for deed in deeds)

    def under_way(self, task: Task) -> str | None:
        """Words for the step in hand, that follow "I am". None if it has a verb that is not known."""
        step = task.steps[min(task.steps_done, len(task.steps) - 1)]
        deed = self._step(task, step)
        verb, space, rest = deed.partition(" ")
        if step["do"] in _SPEECH and step.get("to"):
            return f"on my way to {deed}"
        if step["do"] in _UNDER_WAY and self._checker.is_built_in(step["do"]):
            return _UNDER_WAY[step["do"]].format(rest=rest)
        return present_participle(verb) + space + rest if verb in VERBS else None

    def asker(self, task: Task) -> str:
        if task.by == self._listener:
            return "you"
        if is_visitor(task.by):
            return VISITOR
        return {OPERATOR: "the operator", DUTY: "whoever was there"}.get(task.by, task.by)

    def goal_done(self, goal: str) -> str:
        if self._phrasebook.has(line := f"did_goal_{goal}"):
            return self._phrasebook.first(line)
        return self._in_the_past(spoken(goal), "did_other_goal")

    def _as_it_happened(self, step: TaskStep) -> TaskStep:
        """Where it was told to look is not where it is known to have found the thing or the person."""
        if step["do"] not in _LOOK_FURTHER or not self._checker.is_built_in(step["do"]):
            return step
        return {key: value for key, value in step.items() if key != "from"}

    def _in_the_past(self, deed: str, line: str) -> str:
        """A verb that is not known is left as it is, in a line."""
        verb, space, rest = deed.partition(" ")
        if deed == "perform":
            return self.goal_done(deed)
        if verb == "say" and (message := re.fullmatch(r'"(.*)" to ([^"]+)', rest)):
            return f'told {message[2]} "{without_heading(message[1]).rstrip(".")}"'
        if verb not in VERBS:
            return self._phrasebook.first(line, deed=deed)
        return past_tense(verb) + space + ("and charged" if rest == "and charge" else rest)

    def _step(self, task: Task, step: TaskStep) -> str:
        if task.by == DUTY and not (step["do"] == "remind" and step.get("text")):
            return f'do my duty "{spoken(task.words)}"'
        if step["do"] not in self._checker.actions:
            return spoken(step["do"])
        words = self._checker.words_for([step])
        if task.by == self._listener:
            return words
        asker = self.asker(task)
        return _QUOTED_OR_YOU.sub(lambda word: {"you": asker, "your": f"{asker}'s"}.get(word[1], word[0]), words)
