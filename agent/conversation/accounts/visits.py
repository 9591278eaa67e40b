"""Visits and messages, as they are pieced together from the diary and the tasks."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from ....dialogue.understanding.accounts.periods import Period
from ....dialogue.understanding.fixed_phrases import plain
from ....dialogue.understanding.slots import key_words
from ....dialogue.understanding.visitors.names import I_AM
from ....dialogue.understanding.visitors.revisions import may_revise
from ....hal.messages import is_visitor
from ....perception.scene.descriptions import ONESELF
from ...tasks.task import Task
from ..context import ConversationContext
from .diary import VISITORS_KINDS, DiaryEntry, DiaryKind
from .records import entries_in, tasks_in
from .wording import without_heading

VISIT_ENDS_AFTER = 1500.0  # s between entries; the page's own limit on silence, and a page of the diary
_ANY_VISITOR = key_words("visitor caller guest stranger person people man woman lady chap guy bloke door last that")
_SAME_CALLER = {
    "neighbour": r"neighbor|next door|(?:across|over|down|up) the (?:road|street|hall)",
    "courier": r"post(?:man|woman|ie)|delivery(?: \w+)?|driver",
    "doctor": r"dr|gp",
}


class Message(NamedTuple):
    """Words that `by` wanted passed on. `to` is empty if they named nobody."""

    time: float
    by: str
    to: str
    text: str


@dataclass
class LoggedVisit:
    """One visitor's stay: what is noted of their words, and the tasks that they gave. All are oldest first."""

    speaker: str
    entries: list[DiaryEntry] = field(default_factory=list)
    tasks: list[Task] = field(default_factory=list)
    asked_at: dict[str, float] = field(default_factory=dict)  # by the task's id

    @property
    def time(self) -> float:
        return self.entries[0].time

    @property
    def name(self) -> str:
        """As they gave it, or empty."""
        return next((one.about for one in reversed(self.noted("introduced"))), "")

    @property
    def role(self) -> str:
        """As in "the plumber" or "from next door", with their own capitals. It is empty if they gave none."""
        if not (entry := next((one for one in reversed(self.noted("explained", "delivered")) if one.about), None)):
            return ""
        written = re.search(re.escape(entry.about), entry.words, re.IGNORECASE)
        role = re.sub(
            r"^(?:The|An?|From|Her|His)\b", lambda word: word[0].lower(), written[0] if written else entry.about
        )
        return re.sub(r"(?i)^(?:i live )?(?=next door|(?:across|over|down|up) the )", "from ", role)

    @property
    def remarks(self) -> list[str]:
        """What they said of their business, less the words that only give their role."""
        remarks = []
        for entry in self.noted("explained", "delivered"):
            only_the_role = rf"(?:{I_AM} )?{re.escape(entry.about)}(?: here)?"
            parts = [part for part in entry.words.split(", ") if not re.fullmatch(only_the_role, plain(part))]
            remarks.append(", ".join(parts))
        return list(dict.fromkeys(filter(None, remarks)))

    @property
    def is_anonymous(self) -> bool:
        return not any(one.about for one in self.noted("introduced", "explained"))

    @property
    def messages(self) -> list[Message]:
        kept = [Message(one.time, self.speaker, one.about, one.words) for one in self.noted("message")]
        sent = [message for task in self.tasks for message in messages_of(task, self.asked_at[task.id])]
        return sorted([*kept, *sent], key=lambda one: one.time)

    def words_after(self, told: Collection[str]) -> list[str]:
        """What they went on to say, after the first of these words of theirs, that may correct or overtake them."""
        timed = [(one.time, one.words) for one in self.noted("explained", "delivered")]
        timed += [(one.time, one.text) for one in self.messages]
        first = min((time for time, words in timed if any(one in words for one in told)), default=math.inf)
        later = [words for time, words in sorted(timed) if time > first and not any(one in words for one in told)]
        return list(dict.fromkeys(filter(may_revise, later)))

    @property
    def words_about_others(self) -> list[str]:
        return [*(one.words for one in self.entries), *(one.to for one in self.messages)]

    def noted(self, *kinds: DiaryKind) -> list[DiaryEntry]:
        return [one for one in self.entries if one.kind in kinds]

    def covers(self, speaker: str, time: float) -> bool:
        return speaker == self.speaker and self.time - 1 <= time <= self.entries[-1].time + VISIT_ENDS_AFTER

    def is_of(self, phrase: str) -> bool:
        """Whether they said that they are the one whom the phrase names. Any visitor is "the visitor"."""
        wanted = _caller_keys(phrase) - _ANY_VISITOR
        own = [one.about for one in self.noted("introduced", "explained")]
        own += ["courier" for _ in self.noted("delivered")]
        senders = (re.match(r"(\w+) (?:says|said|called|rang|came)\b", one.text) for one in self.messages)
        own += [sender[1] for sender in senders if sender]
        return not wanted or not wanted.isdisjoint(_caller_keys(" ".join(own)))


def visits_in(context: ConversationContext, period: Period | None) -> list[LoggedVisit]:
    """Oldest first."""
    visits: list[LoggedVisit] = []
    latest: dict[str, LoggedVisit] = {}
    for entry in entries_in(context, VISITORS_KINDS, period):
        visit = latest.get(entry.name)
        if visit is None or not visit.covers(entry.name, entry.time):
            latest[entry.name] = visit = LoggedVisit(entry.name)
            visits.append(visit)
        visit.entries.append(entry)
    for task, time in tasks_in(context, "asked", period):
        if is_visitor(task.by) and (visit := next((one for one in visits if one.covers(task.by, time)), None)):
            visit.tasks.append(task)
            visit.asked_at[task.id] = time
    return visits


def given_name(context: ConversationContext, visitor: str) -> str:
    """From the conversation in hand only, since an earlier visitor may have had the same number. Empty for none."""
    visits = [one for one in visits_in(context, None) if one.speaker == visitor]
    name = visits[-1].name if visits else ""
    words = [context.replies.heard, *(one["content"] for one in context.replies.history)]
    return name if any(name.casefold() in one.casefold() for one in words) else ""


def messages_of(task: Task, time: float) -> list[Message]:
    """Each step that says something to another person. One that its sender took back is none."""
    steps = task.steps[: task.steps_done] if task.status == "cancelled" and not is_visitor(task.by) else task.steps
    addressed = [
        step for step in steps if step["do"] == "say" and str(step.get("to") or "me").casefold() not in ONESELF
    ]
    if task.status == "scheduled":
        return []
    return [Message(time, task.by, str(step["to"]), without_heading(str(step["text"]))) for step in addressed]


def _caller_keys(phrase: str) -> set[str]:
    words = phrase.casefold()
    for word, others in _SAME_CALLER.items():
        words = re.sub(rf"\b(?:{others})\b", word, words)
    return key_words(re.sub(r"\b(?:mrs?|ms|miss|his|her|their)\b", "", words))
