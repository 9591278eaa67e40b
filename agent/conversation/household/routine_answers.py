"""What the robot has learnt of a routine, in words, with how sure it is."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from statistics import fmean

from ....configs.schemas.routines import DAY_NAMES, EVERY_DAY, WHOLE_DAY, WeeklyHours
from ....core.calendar import DAY, format_time_of_day
from ....core.names import with_article
from ....dialogue.generation.phrasebook import Phrasebook, listing
from ....dialogue.understanding.household.meanings import AskRoutine
from ...motivation.household.model import ANYONE, HouseholdModel
from ...motivation.household.profile import PersonProfile
from ...motivation.household.weekly import SLOT, SLOTS_A_DAY, WORKING_DAYS, WeeklyChance

LEAST_EVIDENCE = 0.4  # observations, for a slot to be told of
SURE_EVIDENCE = 2.0  # which takes about three days
USUALLY = 0.6
MOST_SPANS = 3
_KINDS_OF_DAY = {"on weekdays": range(WORKING_DAYS), "at weekends": range(WORKING_DAYS, 7)}


def hours_in_words(hours: WeeklyHours) -> str:
    """As in "from 05:00 to 12:00 on weekdays"."""
    named = {frozenset(days): words for words, days in _KINDS_OF_DAY.items()} | {EVERY_DAY: "every day"}
    days = named.get(hours.days) or "on " + listing([f"{DAY_NAMES[day].title()}s" for day in sorted(hours.days)])
    return days if hours.hours == WHOLE_DAY else f"{_span_in_words(*hours.hours)} {days}"


def _span_in_words(start: float, end: float) -> str:
    return f"from {format_time_of_day(start)} to {format_time_of_day(end) if end % DAY else 'midnight'}"


class RoutineAnswers:
    """Tells only of the hours, and the kinds of day, in which something was observed."""

    def __init__(self, household: HouseholdModel, phrasebook: Phrasebook) -> None:
        self._household = household
        self._line = phrasebook.line

    def tell(self, question: AskRoutine, name: str) -> list[str]:
        """Empty if it has learnt nothing that bears on the question."""
        profile = self._household.profiles[name]
        who = "you" if question.who == "me" else name or "someone"
        sentences: list[str] = []
        evidence: list[float] = []
        for days, times in self._times_asked_about(question.hours):
            for sentence, counts in self._findings(question, profile, name, times, who=who, days=days):
                sentences.append(sentence)
                evidence += counts
        if sentences:
            sentences.append(self._line("routine_sure" if fmean(evidence) >= SURE_EVIDENCE else "routine_unsure"))
        if question.about in ("company", "all") and profile.unwanted_hours:
            when = listing([hours_in_words(hours) for hours in profile.unwanted_hours])
            sentences.append(self._line("routine_distance", who=who if name else "everyone", when=when))
        return sentences

    def _times_asked_about(self, hours: Sequence[WeeklyHours]) -> Iterator[tuple[str, list[float]]]:
        """Each kind of day in words, with a local time in each of its slots that the question covers."""
        for words, days in _KINDS_OF_DAY.items():
            starts = [slot * SLOT for slot in range(SLOTS_A_DAY)]
            meant = [at for at in starts if not hours or any(one.holds(d * DAY + at) for one in hours for d in days)]
            yield words, [days[0] * DAY + at for at in meant]

    def _findings(
        self, question: AskRoutine, profile: PersonProfile, name: str, times: list[float], **blanks: str
    ) -> Iterator[tuple[str, list[float]]]:
        """Each sentence, with the evidence in each slot that it speaks of."""
        about = question.about
        if about == "where":
            yield from self._rooms(profile, times, blanks)
        lines = {
            "in": [(profile.presence, "routine_in", True), (profile.presence, "routine_out", False)],
            "out": [(profile.presence, "routine_out", False), (profile.presence, "routine_in", True)],
            "company": [(profile.welcome, "routine_welcome", True), (profile.welcome, "routine_unwelcome", False)],
        }
        for counts, line, outcome in lines["in"] + lines["company"] if about == "all" else lines.get(about, []):
            if spans := _longest_spans(times, _is_usual(counts, outcome)):
                when = listing([_span_in_words(span[0], span[-1] + SLOT) for span in spans])
                key = "routine_empty" if line == "routine_out" and name == ANYONE else line
                evidence = [counts.observed(time)[1] for span in spans for time in span]
                yield self._line(key, when=when, **blanks), evidence

    def _rooms(
        self, profile: PersonProfile, times: list[float], blanks: dict[str, str]
    ) -> Iterator[tuple[str, list[float]]]:
        seen = Counter({room: sum(one.observed(at)[0] for at in times) for room, one in profile.rooms.items()})
        rooms = [room for room, count in seen.most_common(2) if count >= max(LEAST_EVIDENCE, seen.total() / 4)]
        if rooms:
            evidence = [total for at in times if (total := profile.rooms[rooms[0]].observed(at)[1]) >= LEAST_EVIDENCE]
            yield self._line("routine_rooms", rooms=listing(list(map(with_article, rooms))), **blanks), evidence or [0]


def _is_usual(counts: WeeklyChance, outcome: bool) -> Callable[[float], bool]:
    def is_usual(time: float) -> bool:
        yes, total = counts.observed(time)
        return total >= LEAST_EVIDENCE and (yes if outcome else total - yes) >= USUALLY * total

    return is_usual


def _longest_spans(times: list[float], holds: Callable[[float], bool]) -> list[list[float]]:
    """Runs of consecutive slots, in the order of the day."""
    numbered = enumerate(time for time in times if holds(time))
    spans = [[time for _, time in run] for _, run in groupby(numbered, key=lambda one: one[1] - one[0] * SLOT)]
    return sorted(sorted(spans, key=len, reverse=True)[:MOST_SPANS])
