"""What dialogue needs of the models. Each call blocks, so it is made in a worker, and may raise `Unavailable`."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Protocol

from ..core.arrays import Floats

EMBEDDER = "sentence-transformers/all-mpnet-base-v2"
LAYERS = (4, 6, 8, 10, 12)  # of the embedder; the middle ones keep the tense and the negation that the last blurs

Messages = Sequence[Mapping[str, Any]]
Tools = Sequence[dict[str, Any]]
Written = tuple[str, str | None]  # the next text of a reply; and at its end, "stop" or "length"


class Models(Protocol):
    """The language models, as dialogue calls them."""

    def embed(self, texts: Sequence[str]) -> Floats:
        """A unit vector for each."""
        ...

    def embed_by_layer(self, texts: Sequence[str]) -> Floats:
        """For each, the mean of its tokens in each of the `LAYERS`. An `embed` of the last text then costs nothing."""
        ...

    def strange(self, words: Sequence[str]) -> list[str]:
        """Those that are not common English words."""
        ...

    def positivity(self, texts: Sequence[str]) -> Floats:
        """Log-odds."""
        ...

    def read(self, question: str, passage: str) -> tuple[int, float]:
        """Where in the passage an answer begins, and how sure that is, in log-odds."""
        ...

    def drafts(self, messages: Messages, count: int, seed: int) -> list[str]: ...
    def reply(
        self, model: str, messages: Messages, tools: Tools, seed: int, silence: float, longest: float
    ) -> Iterator[Written]:
        """One at a time, as it is written. A paced life waits `silence` [s] for a piece, and `longest` for all."""
        ...

    def restyle(self, text: str, name: str, folder: str | None) -> str: ...
