"""Keeping when each wording was last used, so that a restart does not begin the day's lines again."""

import json

from ...core.calendar import Calendar
from ...dialogue.generation.said_today import SaidToday
from .store import Store
from .writer import StoreWriter

OWNER = "said.1"  # of its entries, with their format: a wording's digest, and a timestamp
LATEST = 1e11  # s; a timestamp beyond it is no date


def remembered_wordings(store: Store | None, writer: StoreWriter, calendar: Calendar) -> SaidToday:
    """No reply waits for these to be written, so a power cut may lose the last of them."""

    def keep(digest: str, time: float) -> None:
        writer.write_in_passing(("DELETE FROM entries WHERE owner = ? AND key = ?", (OWNER, digest)))
        writer.write_in_passing(("INSERT INTO entries VALUES (?, ?, ?)", (OWNER, digest, json.dumps(time))))

    rows = store.rows["entries"] if store else []
    stored = {digest: json.loads(value) for owner, digest, value in rows if owner == OWNER}
    times = {digest: time for digest, time in stored.items() if isinstance(time, int | float) and 0 <= time < LATEST}
    return SaidToday(calendar, times, keep)
