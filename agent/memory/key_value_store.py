"""Values that leaves keep from one run to the next."""

import json
from collections.abc import Iterator, MutableMapping
from typing import Any

from ...core.errors import ThymosError
from ...core.service import Service
from .store import Store
from .writer import StoreWriter

LARGEST_VALUE = 100_000  # characters of JSON
LONGEST_KEY = 500


class KeyValueStore(MutableMapping[str, Any], Service):
    """A dictionary that is kept in the memory. Its keys are text, and its values are whatever JSON can hold.

    A value is copied in and out, so a list that has been changed must be stored again. Each `owner` has its own keys.
    """

    def __init__(self, owner: str, store: Store | None, writer: StoreWriter) -> None:
        self._owner = owner
        self._writer = writer
        rows = store.rows["entries"] if store else []
        self._values: dict[str, str] = {key: value for of, key, value in rows if of == owner}

    def __getitem__(self, key: str) -> Any:
        return json.loads(self._values[key])

    def __setitem__(self, key: str, value: Any) -> None:
        if not (isinstance(key, str) and key.isprintable() and len(key) <= LONGEST_KEY):
            raise ThymosError(f"a key of the store is one line of up to {LONGEST_KEY} characters, and not {key!r:.80}.")
        try:
            text = json.dumps(value, allow_nan=False)
        except (TypeError, ValueError) as error:
            raise ThymosError(f'the value for "{key}" cannot be stored as JSON: {error}.') from None
        if len(text) > LARGEST_VALUE:
            raise ThymosError(f'the value for "{key}" is over {LARGEST_VALUE:,} characters as JSON.')
        if self._values.get(key) != text:
            self._values[key] = text
            self._writer.write(
                [self._deletion(key), ("INSERT INTO entries VALUES (?, ?, ?)", (self._owner, key, text))]
            )

    def __delitem__(self, key: str) -> None:
        del self._values[key]
        self._writer.write([self._deletion(key)])

    def __iter__(self) -> Iterator[str]:
        return iter(list(self._values))

    def __len__(self) -> int:
        return len(self._values)

    def _deletion(self, key: str) -> tuple[str, tuple[str, str]]:
        return "DELETE FROM entries WHERE owner = ? AND key = ?", (self._owner, key)
