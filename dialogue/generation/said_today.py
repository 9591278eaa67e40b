"""Which wordings the robot has used, and when, so that it need not use one twice in a day."""

import hashlib
import random
from collections.abc import Callable, Mapping, Sequence

from ...core.calendar import DAY, Calendar


class SaidToday:
    """When each wording was last used. The day is the calendar's, from midnight to midnight.

    A wording is known by a digest of its text, before its blanks are filled, so nothing of anyone's is kept. `times`
    has each digest's timestamp from earlier runs, and `keep` is told each new one.
    """

    def __init__(
        self,
        calendar: Calendar,
        times: Mapping[str, float] | None = None,
        keep: Callable[[str, float], None] = lambda digest, time: None,
    ) -> None:
        self._calendar = calendar
        self._times = dict(sorted((times or {}).items(), key=lambda entry: entry[1]))  # the latest is last
        self._keep = keep

    @property
    def share_of_day(self) -> float:
        """How much of today has gone, from 0 to 1."""
        return self._calendar.time_of_day / DAY

    def has(self, text: str) -> bool:
        time = self._times.get(_digest(text))
        return time is not None and self._calendar.local_at(time).date() == self._calendar.local.date()

    def add(self, text: str, is_personal: bool = False) -> None:
        """One that `is_personal` takes up someone's words, and does not go to the disk."""
        digest = _digest(text)
        self._times.pop(digest, None)
        self._times[digest] = self._calendar.timestamp
        if not is_personal:
            self._keep(digest, self._calendar.timestamp)

    def next_of(self, texts: Sequence[str], chance: random.Random) -> str:
        """The first that was never said. Or else any of the staler half, so that no two days go in the same order."""
        ordered = self._by_age(texts)
        if _digest(ordered[0]) not in self._times:
            return ordered[0]
        return chance.choice(ordered[: (len(ordered) + 1) // 2])

    def stalest(self, texts: Sequence[str]) -> str:
        return self._by_age(texts)[0]

    def _by_age(self, texts: Sequence[str]) -> list[str]:
        if len(texts) == 1:
            return list(texts)
        ranks = {digest: rank for rank, digest in enumerate(list(self._times))}
        return sorted(texts, key=lambda text: ranks.get(_digest(text), -1))


def _digest(text: str) -> str:
    return hashlib.blake2s(text.encode(errors="replace"), digest_size=8).hexdigest()
