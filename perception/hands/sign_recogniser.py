"""Telling which sign a hand shows, by a mixture of Gaussians for each, after Zhang, Cheng and others."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from ...configs.schemas.teleoperation import GESTURES, TaughtSigns
from ...core.arrays import Floats
from .hand_shape import bends, bends_and_spans
from .synthetic_hands import digit_hands

COMPONENTS = 3
ROWS_EACH = 15  # that a component needs; a short lesson gets fewer
ROUNDS = 10  # of expectation and maximisation
SYNTHETIC_HANDS = 400  # of each shipped sign


class SignMethod(NamedTuple):
    """A choice of features, the least `spread` that a sign has in each, and how far a hand may be from its sign.

    `farthest` is a squared Mahalanobis distance. The spread lets a sign that one person taught serve for another.
    """

    features: Callable[[Floats], Floats]
    spread: float
    farthest: float


BENDS = SignMethod(bends, 0.1, 8.0)  # the paper's
BENDS_AND_SPANS = SignMethod(bends_and_spans, 0.08, 30.0)


class Mixture:
    """A mixture of Gaussians that share one covariance, fitted to some rows by expectation and maximisation."""

    def __init__(self, rows: Floats, spread: float) -> None:
        centred = rows - rows.mean(axis=0)
        ranks = (centred @ np.linalg.svd(centred, full_matrices=False)[2][0]).argsort().argsort()
        count = min(COMPONENTS, max(1, len(rows) // ROWS_EACH))
        shares = np.eye(count)[ranks * count // len(rows)]  # it starts from slices along the longest axis
        for _ in range(ROUNDS):
            counts = shares.sum(axis=0) + 1e-9
            self._means = shares.T @ rows / counts[:, None]
            scatter = rows.T @ rows - (counts * self._means.T) @ self._means
            root = np.linalg.cholesky(scatter / len(rows) + spread**2 * np.eye(rows.shape[1]))
            self._whitening = np.linalg.inv(root).T
            self._log_weights = np.log(counts / len(rows)) - np.log(root.diagonal()).sum()
            distances = self.distances(rows)
            shares = np.exp(self._log_weights - distances / 2 - self.log_likelihoods(distances)[:, None])

    def distances(self, rows: Floats) -> Floats:
        """Squared, from each row to each component."""
        return (((rows[:, None] - self._means) @ self._whitening) ** 2).sum(axis=-1)

    def log_likelihoods(self, distances: Floats) -> Floats:
        """Up to a constant."""
        return np.logaddexp.reduce(self._log_weights - distances / 2, axis=1)


class SignRecogniser:
    """Names the likeliest of the signs of which it was given `examples`, unless the hand is far from that one too."""

    def __init__(self, examples: Mapping[str, Floats], method: SignMethod = BENDS_AND_SPANS) -> None:
        self._method = method
        self._names = list(examples)
        self._mixtures = [Mixture(method.features(hands), method.spread) for hands in examples.values()]

    def read(self, hand: Floats) -> str:
        """Empty if it shows none of them."""
        return self.read_all(hand[None])[0]

    def read_all(self, hands: Floats) -> list[str]:
        rows = self._method.features(hands)
        distances = [mixture.distances(rows) for mixture in self._mixtures]
        likelihoods = [mixture.log_likelihoods(one) for mixture, one in zip(self._mixtures, distances, strict=True)]
        return [
            self._names[best] if distances[best][row].min() <= self._method.farthest else ""
            for row, best in enumerate(np.argmax(likelihoods, axis=0))
        ]


def shipped_examples() -> dict[str, Floats]:
    random = np.random.default_rng(0)
    return {name: digit_hands(digit, SYNTHETIC_HANDS, random) for name, digit in GESTURES.items()}


def recogniser_for(taught: TaughtSigns | None, without: str = "") -> SignRecogniser:
    """With the shipped sign for each gesture that has not been taught another. One gesture may be left out."""
    examples = shipped_examples() | (taught.hands if taught else {})
    return SignRecogniser({name: hands for name, hands in examples.items() if name != without})
