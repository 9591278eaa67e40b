"""Reading a reply or a task's time without demanding any one wording of it."""

import re
from datetime import date, datetime, timedelta
from itertools import islice

from conversation_driving import Turn
from dateutil.rrule import rrulestr

from thymos.agent import Task
from thymos.core.clock import parse_duration

LEEWAY = timedelta(seconds=10)

NEGATIVE = re.compile(r"\b(not|no|never|nothing|nobody|none|cannot|unable|unsure|unknown|beyond me)\b|n't\b", re.I)
PUZZLED = re.compile(
    r"(not|n't) (quite |fully )?(understand|understood|follow|catch|make out)|not sure (what|that I|I|whether) "
    r"(you mean|underst|follow)|another way|rephrase|\bpardon\b|new one on me",
    re.I,
)
IGNORANT = re.compile(r"(not|n't) (know|sure|certain|able)|cannot|can't|unable|beyond me|no idea", re.I)
UNTOLD = re.compile(r"(not|n't|never) (been )?told|(nobody|no one) has told", re.I)
CHECKING = re.compile(r"do you want me to|would you like me to|shall I|should I|d(o|id) you mean", re.I)
SYMPATHETIC = re.compile(
    r"sorry (to hear|for your|about your|that you)|(so|very) sorry|(sounds|is a|that is|must be) (hard|difficult|sad)"
    r"|I am listening|I will listen|condolence|keep you company|real blow|matters to you|missing someone",
    re.I,
)
CONCERNED = re.compile(r"sorry(?![,.]? (I|that is) (did|do|can|not|beyond))|I am here|are you all right|loss", re.I)
_SET_ASIDE = r"\b(not|instead of|rather than|no longer|used to be|in place of)( (in|on|at|the|Dr|555))* "


def _plain(text: str) -> str:
    return text.replace("\N{RIGHT SINGLE QUOTATION MARK}", "'").replace("-", " ").replace("_", " ")


def _pattern(words: str) -> str:
    options = (re.escape(_plain(option)).replace(r"\*", r"\w*") for option in str(words).split("|"))
    return rf"(?<!\w)(?:{'|'.join(options)})(?!\w)"


def holds(text: str, words: str) -> bool:
    """Whole words in any case. `|` parts alternatives, and `*` is any ending."""
    return bool(re.search(_pattern(words), _plain(text), re.I))


def asserts(text: str, words: str) -> bool:
    """As `holds`, but "Sunday, not Saturday" does not assert Saturday."""
    return holds(re.sub(_SET_ASIDE + _pattern(words), "", _plain(text), flags=re.I), words)


def questions_in(text: str) -> list[str]:
    return [question.strip() for question in re.findall(r"[^.!?:]+\?", text)]


def asks(turn: Turn) -> bool:
    """A question of small talk or of curiosity does not count, nor does one in quotation marks."""
    unquoted = re.sub(r'"[^"]*"', "", turn.reply)
    return "?" in unquoted and (turn.intent not in ("chat", "photo") or bool(CHECKING.search(unquoted)))


def is_unsure(turn: Turn) -> bool:
    return asks(turn) or bool(PUZZLED.search(turn.reply) or IGNORANT.search(turn.reply))


def is_reminder(task: Task) -> bool:
    return task.due is not None and any(step["do"] in ("remind", "say") for step in task.steps)


def text_of(task: Task) -> str:
    """What a reminder will say."""
    return " ".join(str(step.get("text", "")) for step in task.steps)


def occurrences(task: Task) -> list[datetime]:
    """Its first three."""
    assert task.due is not None
    return list(islice(rrulestr(task.repeats, dtstart=task.due), 3)) if task.repeats else [task.due]


def is_date(written: str) -> bool:
    return bool(re.fullmatch(r"\d{4}-\d\d-\d\d", written.strip()))


def fits_time(moment: datetime, written: str, turn: Turn) -> bool:
    """A local ISO time, a date, `HH:MM` on the turn's day, `+DELAY` from the turn, or `A..B`; or several by `|`."""

    def span(one: str) -> tuple[datetime, datetime]:
        if one.startswith("+"):
            delay = timedelta(seconds=parse_duration(one[1:]))
            return turn.began + delay - LEEWAY, turn.ended + delay + LEEWAY
        if is_date(one):
            day = date.fromisoformat(one)
            return datetime.combine(day, datetime.min.time()), datetime.combine(day, datetime.max.time())
        exact = datetime.fromisoformat(one if "-" in one else f"{turn.began.date()}T{one}")
        return exact - LEEWAY, exact + LEEWAY

    ranges = ([end.strip() for end in option.split("..")] for option in written.split("|"))
    return any(span(ends[0])[0] <= moment <= span(ends[-1])[1] for ends in ranges)


def fits_reminder(task: Task, turn: Turn, due: str = "", about: str = "", then: tuple[str, ...] = ()) -> bool:
    """`then` has its second and third times, and is empty for one that must not repeat."""
    first, *later = occurrences(task) or [datetime.min]
    return (
        (not due or fits_time(first, due, turn))
        and (not about or holds(text_of(task), f"{about}*"))
        and len(later) == len(then)
        and all(fits_time(moment, written, turn) for moment, written in zip(later, then, strict=True))
    )
