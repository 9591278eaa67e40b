"""Answers about whom the robot has seen and heard, from the diary."""

from ....core.names import with_article
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding.accounts import meanings as account
from ....dialogue.understanding.step_wording import said_back
from ....perception.scene.descriptions import is_same_name
from ...errands.recollection import how_long_ago
from ..context import ConversationContext
from .diary import DiaryEntry, DiaryKind
from .records import entries_in, period_in_words, time_in_words

MOST_NAMED, MOST_UNNAMED = 4, 2  # sightings, in one answer
STILL_COUNTS = 12 * 3600.0  # s for which a sighting is told to someone who asks about now
SIGHT_OUTWEIGHS = 120.0  # s by which a voice must be later than a sighting, to be told in its place
SAME_MOMENT = 60.0  # s within which a sighting and a voice are taken for one meeting
TOLD_AS_AGO = 3600.0  # s; an older sighting is told by the clock
_KINDS: tuple[DiaryKind, ...] = ("saw", "recognised", "heard")


class PeopleAnswers:
    """The answers for one speaker: whom, where and when, and what the robot cannot be sure of."""

    def __init__(self, context: ConversationContext, speaker: str | None) -> None:
        self._context = context
        self._speaker = speaker
        self._line = context.replies.phrasebook.line

    def who_is_about(self, meaning: account.AskWhoIsAbout, or_nobody: bool = True) -> list[str]:
        """Without `or_nobody`, it is empty if there was nobody."""
        context = self._context
        period = meaning.period
        entries = entries_in(context, ("heard",) if meaning.spoke else _KINDS, period)
        if period is None:
            entries = [one for one in entries if context.calendar.timestamp - one.time <= STILL_COUNTS]
        latest = self._latest_of_each(entries, meaning.place, for_now=period is None)
        named = [one for one in latest if one.name]
        told = list(map(self._sighting, named[:MOST_NAMED]))
        if len(named) > MOST_NAMED:
            told.append(self._line("saw_others"))
        if unnamed := [one for one in latest if not one.name][:MOST_UNNAMED]:
            told += [self._unnamed(unnamed), self._line("cannot_tell_who")]
        if not (meaning.spoke or context.body.robot.person_detector):
            return [*told, self._line("cannot_see_people")]
        if not told and or_nobody:
            where = f" in {with_article(meaning.place)}" if meaning.place else ""
            line = "heard_nobody" if meaning.spoke else "saw_nobody"
            told.append(self._line(line, where=where, period=period.words if period else "lately"))
            return told if period else [*told, self._line("cannot_be_sure")]
        return told if period or unnamed else [*told, self._line("may_be_others")]

    def last_seen(self, meaning: account.AskLastSeen) -> list[str]:
        """Empty if the robot has neither seen nor heard them."""
        theirs = [one for one in entries_in(self._context, _KINDS, None) if is_same_name(one.name, meaning.sought)]
        period = meaning.period
        calendar = self._context.calendar
        then = [one for one in theirs if period is None or period.start <= calendar.local_at(one.time) < period.end]
        if there := [one for one in then if one.kind != "heard" and one.place == self._room_of(meaning.place)]:
            return [self._sighting(there[-1])]
        if then:
            seen = [one for one in then if one.kind != "heard"][-1:]
            is_news = not seen or then[-1].time - seen[0].time > SAME_MOMENT
            return list(map(self._sighting, [*seen, then[-1]] if is_news else seen))
        if period and theirs:
            return [self.not_seen(meaning), self._sighting(theirs[-1])]
        return []

    def not_seen(self, meaning: account.AskLastSeen) -> str:
        line = "not_seen_by_name" if meaning.is_person else "not_seen_thing"
        return self._line(line, what=said_back(meaning.sought), period=period_in_words(meaning.period))

    def _latest_of_each(self, entries: list[DiaryEntry], place: str | None, for_now: bool) -> list[DiaryEntry]:
        """The latest first, bar the speaker. People with no name count once for each place."""
        room = self._room_of(place)
        if not for_now:
            entries = [one for one in entries if room in (None, one.place)]
        latest = {(one.name, "" if one.name else one.place): one for one in sorted(entries, key=_weight)}
        others = [one for one in latest.values() if not (self._speaker and is_same_name(one.name, self._speaker))]
        there = [one for one in others if room in (None, one.place)]
        return sorted((one for one in there if not _was_then_named(one, entries)), reverse=True)

    def _room_of(self, place: str | None) -> str | None:
        site = self._context.body.site
        return place and (site.room_at(site.point_of(place)) or place)

    def _sighting(self, entry: DiaryEntry) -> str:
        where = f" {_where(entry)}" if entry.place else ""
        if entry.kind == "heard" and where:  # a voice may come from the next room
            where = f", when I was{where}"
        return self._line(f"{entry.kind}_person", who=entry.name or "someone", where=where, when=self._when(entry))

    def _unnamed(self, latest_first: list[DiaryEntry]) -> str:
        """In one sentence."""
        latest, *earlier = latest_first
        when = self._when(latest)
        if places := [_where(one) for one in earlier if one.place]:
            when = self._line("and_before", when=when, where=listing(places))
        return self._line("saw_person", who="someone", where=f" {_where(latest)}" if latest.place else "", when=when)

    def _when(self, entry: DiaryEntry) -> str:
        age = self._context.calendar.timestamp - entry.time
        return how_long_ago(age) if -1 < age < TOLD_AS_AGO else time_in_words(self._context, entry.time)


def _where(entry: DiaryEntry) -> str:
    return f"{'in' if entry.is_inside else 'near'} {with_article(entry.place)}"


def _weight(entry: DiaryEntry) -> float:
    return entry.time - SIGHT_OUTWEIGHS if entry.kind == "heard" else entry.time


def _was_then_named(sighting: DiaryEntry, entries: list[DiaryEntry]) -> bool:
    """Whether someone was recognised in that place then or afterwards, as they are after a better look."""
    if sighting.name:
        return False
    recognised = (one for one in entries if one.name and one.kind != "heard" and one.place == sighting.place)
    return any(one.time > sighting.time - SAME_MOMENT for one in recognised)
