"""The tables of each format of the memory, and bringing an older one up to date."""

import sqlite3

FORMAT = 2

_TEXT = "TEXT NOT NULL CHECK (typeof({0}) = 'text')"
_TIME = "REAL NOT NULL CHECK ({0} BETWEEN 0 AND 1e12)"
_TIMESTAMP = "REAL NOT NULL CHECK ({0} BETWEEN -1e10 AND 1e11)"
_JSON = _TEXT + " CHECK (json_valid({0}))"
_SIGNED = "REAL NOT NULL CHECK ({0} BETWEEN -1 AND 1)"

# What each format adds to the one before. A format that has been released never changes.
_ADDED_IN = {
    1: {
        "moment": {"time": _TIME, "pleasure": _SIGNED, "arousal": _SIGNED, "dominance": _SIGNED},
        "drives": {"need": _TEXT + " PRIMARY KEY", "level": "REAL NOT NULL CHECK (level BETWEEN 0 AND 1)"},
        "preferences": {"goal": _TEXT + " PRIMARY KEY", "liking": "REAL NOT NULL CHECK (liking BETWEEN -10 AND 10)"},
        "duties": {"duty": _TEXT + " PRIMARY KEY", "due": _TIME},
        "people": {"name": _TEXT + " PRIMARY KEY", "met": _TIME, "heard": _TIME, "operator": "INTEGER NOT NULL"},
        "facts": {"teller": _TEXT, "words": _TEXT, "time": _TIME},
    },
    2: {
        "emergency_stop": {"since": _TIME},
        "calendar": {"origin": _TIMESTAMP, "by_wall": "INTEGER NOT NULL"},
        "remarks": {"teller": _TEXT, "words": _TEXT, "time": _TIME, "about": _TEXT, "private": "INTEGER NOT NULL"},
        "tasks": {"id": _TEXT + " PRIMARY KEY", "record": _JSON},
        "entries": {"owner": _TEXT, "key": _TEXT, "value": _JSON},
        "alerts": {"id": _TEXT + " PRIMARY KEY", "time": _TEXT, "text": _TEXT, "task": _TEXT, "dismissed": "INTEGER"},
        "outbox": {"alert": _TEXT, "webhook": _TEXT},
        "log": {"time": _TEXT, "kind": _TEXT, "who": _TEXT, "task": _TEXT, "text": _TEXT},
    },
}
TABLES = {table: columns for added in _ADDED_IN.values() for table, columns in added.items()}


def format_of(connection: sqlite3.Connection) -> int:
    """0 for a database that is new."""
    return connection.execute("PRAGMA user_version").fetchone()[0]


def migrate(connection: sqlite3.Connection) -> None:
    """Bring a database up to `FORMAT` in one transaction, so that a power cut leaves it wholly old or wholly new."""
    found = format_of(connection)
    with connection:
        connection.execute("BEGIN")
        for number in range(found + 1, FORMAT + 1):
            for table, columns in _ADDED_IN[number].items():
                declared = ", ".join(f"{name} {kind.format(name)}" for name, kind in columns.items())
                connection.execute(f"CREATE TABLE {table} ({declared})")
            connection.execute(f"PRAGMA user_version = {number}")
