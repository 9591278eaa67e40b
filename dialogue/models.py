"""What dialogue needs of the models. Each call blocks, so it is made in a worker, and may raise `Unavailable`."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from ..core.arrays import Floats
from ..hal.messages import Image

EMBEDDER = "sentence-transformers/all-mpnet-base-v2"
PICTURE_MODEL = "HuggingFaceTB/SmolVLM-256M-Instruct"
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


class PictureAnswer(NamedTuple):
    """A few words from a picture model, and how sure it is of them, from 0 to 1."""

    text: str
    sureness: float


class PictureModel(Protocol):
    """A vision-language model, as dialogue calls it."""

    def presence(self, image: Image, names: Sequence[str]) -> list[float]:
        """For each name, the log-odds that there is such a thing."""
        ...

    def odds(self, image: Image, questions: Sequence[str]) -> list[float]:
        """For each question, the log-odds of yes against no."""
        ...

    def answers(self, image: Image, questions: Sequence[str]) -> list[PictureAnswer]: ...
    def caption(self, image: Image) -> str:
        """A sentence or two, which may name things that are not there."""
        ...

    def names(self, image: Image) -> list[str]:
        """Of things that may be there, the likeliest first."""
        ...
