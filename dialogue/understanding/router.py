"""Which topic an utterance is about, by kernel ridge regression on the embeddings of examples."""

import difflib
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy import linalg, sparse

from ...configs.schemas.talk import ChatTopic
from ...core.arrays import Floats
from ..models import Models
from .fixed_phrases import plain

WIDTH, RIDGE = 1.5, 0.05  # of the kernel, in cosines, and of the regression
WORDING = 0.25  # the weight of shared words and pairs of words, which tell "my" from "your" as embeddings do not
BALANCE = 0.2  # an intent's votes are divided by its number of examples to this power
FAR = 0.3  # the cosine with the nearest example, under which an utterance is about none of them
FELT = 0.36  # that from which it may share the feeling of an example
ROWS_AT_ONCE = 256  # of the kernel, which bounds the memory that building it takes
ANY_PLACE = "kitchen"
ANYTHING = "chat.anything"


class Routed(NamedTuple):
    """An utterance with the topic that it was routed to.

    `words` are plain and respelled. `nearness` is the cosine with the topic's nearest example. `feeling` is the
    speaker's, from -1 to 1. `strange` is the share of words that are not English. `is_alike`: the words have been found
    to be said as the examples of their topic of small talk are. `otherwise` has the likeliest topic of small talk and
    its nearness, for when the words do not bear out this one.
    """

    topic: str
    words: str
    nearness: float = 1.0
    feeling: float = 0.0
    strange: float = 0.0
    is_alike: bool = False
    otherwise: tuple[str, float] = (ANYTHING, 0.0)

    @property
    def intent(self) -> str:
        return self.topic.partition(".")[0]


class Router:
    """Routes utterances to topics.

    A topic is an intent, or an intent, a dot and more. Without `prepare` only `exactly` works.
    """

    def __init__(
        self, examples: Mapping[str, Sequence[str]], small_talk: Mapping[str, ChatTopic], places: Iterable[str]
    ) -> None:
        chat = {f"chat.{name}": topic.heard for name, topic in small_talk.items()}
        self._known = {plain(text): topic for topic, texts in {**chat, **examples}.items() for text in texts}
        self._topics = list(dict.fromkeys(self._known.values()))
        self._sizes = Counter(topic.partition(".")[0] for topic in self._known.values())
        self._feelings = {f"chat.{name}": topic.feeling for name, topic in small_talk.items()}
        names = sorted(filter(None, map(plain, places)), key=len, reverse=True)
        self._places = re.compile(r"\b(?:" + "|".join(map(re.escape, [*names, ANY_PLACE])) + r")\b")
        self._spellings = sorted({word for text in (*self._known, *names) for word in text.split()})
        self._ordinary = {word for texts in chat.values() for text in texts for word in plain(text).split()}
        self._regression: _Regression | None = None

    def knows(self, word: str) -> bool:
        """Whether it is an ordinary word of the small talk, and so no name."""
        return word in self._ordinary

    def with_any_place(self, words: str) -> str:
        return self._places.sub(ANY_PLACE, words)

    def exactly(self, words: str) -> Routed | None:
        topic = self._known.get(words) or self._known.get(self.with_any_place(words))
        return Routed(topic, words, feeling=self._feelings.get(topic, 0.0)) if topic else None

    def prepare(self, models: Models) -> None:
        self._felt = np.array([self._feelings.get(topic, 0.0) for topic in self._known.values()])
        self._labels = np.array([self._topics.index(topic) for topic in self._known.values()])
        self._regression = _fitted(models, tuple(map(self.with_any_place, self._known)), tuple(self._labels.tolist()))

    def route(self, texts: Sequence[str], models: Models) -> list[Routed]:
        """The words of each text are as they were written, since a capital marks a name and not a slip."""
        odd = set(models.strange([word for text in texts for word in re.findall(r"[^\W\d_]+", text.lower())]))
        respelled = [self._respell(text, odd) for text in texts]
        general = list(map(self.with_any_place, respelled))
        assert self._regression, "the router has not been prepared."
        routes = []
        for words, cosine, votes in zip(respelled, *self._regression.judge(general, models), strict=True):
            strange = float(np.mean([word in odd and word not in self._spellings for word in words.split()] or [1]))
            routes.append(self.exactly(words) or self._count(words, cosine, votes)._replace(strange=strange))
        return routes

    def _count(self, words: str, cosines: Floats, cast: Floats) -> Routed:
        votes = dict(zip(self._topics, cast.tolist(), strict=True))
        shares: dict[str, float] = {}
        for topic, vote in votes.items():
            intent = topic.partition(".")[0]
            shares[intent] = shares.get(intent, 0.0) + vote / self._sizes[intent] ** BALANCE
        intent = max(shares, key=shares.__getitem__)
        ranked = sorted(votes, key=votes.__getitem__, reverse=True)
        topic = next(one for one in ranked if one.partition(".")[0] == intent)
        chat = next((one for one in ranked if one.startswith("chat.") and one != topic), topic)
        nearness, of_chat = (float(cosines[self._labels == self._topics.index(one)].max()) for one in (topic, chat))
        closest = int((cosines * (self._felt != 0)).argmax())
        feeling = float(self._felt[closest]) if cosines[closest] >= max(FELT, cosines.max() - 0.06) else 0.0
        if nearness < FAR and intent not in ("lookup", "chat"):
            topic = "none"
        return Routed(topic, words, nearness, feeling, otherwise=(chat, of_chat))

    def _respell(self, text: str, odd: set[str]) -> str:
        def mended(match: re.Match[str]) -> str:
            word = match[0].lower()
            if word not in odd or len(word) < 3 or (match.start() and match[0].istitle()):
                return word
            swaps = (word[:at] + word[at + 1] + word[at] + word[at + 2 :] for at in range(len(word) - 1))
            close = [swap for swap in swaps if swap in self._spellings]
            return next(iter(close or difflib.get_close_matches(word, self._spellings, 1, 0.82)), word)

        words = plain(re.sub(r"(?<!['\u2019])\b[^\W\d_]+\b(?!['\u2019])", mended, text))
        return " ".join(_SHORTHAND.get(word, word) for word in words.split())


class _Regression:
    """Kernel ridge regression from some examples to their topics, which are numbered from 0."""

    def __init__(self, models: Models, texts: Sequence[str], labels: Sequence[int]) -> None:
        self._vectors = models.embed(texts)
        self._columns = {mark: index for index, mark in enumerate(sorted(set[str]().union(*map(_marks, texts))))}
        self._wordings = self._worded(texts)
        kernel = np.empty((len(texts), len(texts)))
        for first in range(0, len(texts), ROWS_AT_ONCE):
            rows = slice(first, first + ROWS_AT_ONCE)
            kernel[rows] = self._kernel(self._wordings[rows], self._vectors[rows] @ self._vectors.T)
        kernel[np.diag_indices_from(kernel)] += RIDGE
        factor = linalg.cho_factor(kernel.T, overwrite_a=True, check_finite=False)  # transposed, it needs no copy
        self._weights = linalg.cho_solve(factor, np.eye(max(labels) + 1)[list(labels)], check_finite=False)

    def judge(self, texts: Sequence[str], models: Models) -> tuple[Floats, Floats]:
        """For each text, its cosine with each example, and its vote for each topic."""
        cosines = models.embed(texts) @ self._vectors.T
        return cosines, self._kernel(self._worded(texts), cosines) @ self._weights

    def _kernel(self, wordings: sparse.csr_array, cosines: Floats) -> Floats:
        return np.exp((cosines - 1) / WIDTH) + WORDING * (wordings @ self._wordings.T).toarray()

    def _worded(self, texts: Sequence[str]) -> sparse.csr_array:
        """A row of unit length for each, less the marks that no example has."""
        table = sparse.lil_array((len(texts), len(self._columns)))
        for row, marks in enumerate(map(_marks, texts)):
            table[row, [self._columns[mark] for mark in marks if mark in self._columns]] = len(marks) ** -0.5
        return table.tocsr()


@lru_cache(maxsize=1)
def _fitted(models: Models, texts: tuple[str, ...], labels: tuple[int, ...]) -> _Regression:
    """It takes a second or two, and most edits of a personality leave the examples as they were."""
    return _Regression(models, texts, labels)


def _marks(text: str) -> set[str]:
    words = ["^", *text.split()]
    return {*words[1:], " ".join(words[:3]), *map(" ".join, pairwise(words))}


_SHORTHAND = {
    "u": "you", "ur": "your", "r": "are", "pls": "please", "plz": "please", "thx": "thanks", "im": "i'm",
    "dont": "don't", "cant": "can't", "didnt": "didn't", "whats": "what's", "wheres": "where's", "wat": "what",
    "teh": "the", "wassup": "what's up", "whassup": "what's up",
}  # fmt: skip
