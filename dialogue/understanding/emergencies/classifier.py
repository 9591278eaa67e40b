"""How much some words are like a call for help, by weights that were fitted beforehand."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple, get_args

import numpy as np

from ....configs.schemas.talk import LANGUAGE
from ....core.arrays import Floats
from .features import Features
from .help_meanings import Danger

WEIGHTS = LANGUAGE / "calls_for_help.npz"
FORMAT = 1
DANGERS: tuple[Danger, ...] = get_args(Danger)
OF_LAYERS, OF_THEIR_SUM, OF_A_CUE = 0.63, 1.1, 0.14  # the lengths of the parts of the inputs
NAMES_A_DANGER_FROM = 0.6  # where its examples score 1, and those of other dangers 0


class Inputs(NamedTuple):
    """The score is linear in `single`, and quadratic in `paired`, so that "fell" can count less beside "last year"."""

    single: Floats
    paired: Floats


def inputs_of(cues: Floats, layers: Floats | None) -> Inputs:
    """`layers` has a row for each of the embedder's, standardised. With None, the inputs are the cues alone."""
    cues = OF_A_CUE * cues
    if layers is None:
        return Inputs(np.r_[cues, 1.0], cues)
    return Inputs(
        np.r_[OF_LAYERS * _unit(layers.ravel()), cues, 1.0], np.r_[OF_THEIR_SUM * _unit(layers.sum(axis=0)), cues]
    )


class HelpClassifier:
    """Two quadratic models, of which one needs no embedding. `fitting.fit` makes their arrays.

    Attributes:
        fingerprint: That of the examples and the features to which it was fitted.
    """

    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        if arrays["format"] != FORMAT:
            raise ValueError(f"the weights of calls for help have format {arrays['format']}, and not {FORMAT}.")
        self.fingerprint = str(arrays["fingerprint"])
        self._columns = {term: column for column, term in enumerate(bytes(arrays["terms"]).decode().split("\n"))}
        self._arrays = {name: array.astype(float) for name, array in arrays.items() if array.dtype.kind == "f"}

    def score(self, features: Features, layers: Floats | None) -> float:
        """About 1 for a call, and -1 for other words. `layers` are as `Models.embed_by_layer` gives them."""
        model = "wording" if layers is None else "meaning"
        linear, quadratic, of_terms = (self._arrays[f"{model}_{part}"] for part in ("linear", "quadratic", "terms"))
        single, paired = self._inputs(features, layers)
        columns = [self._columns[term] for term in features.terms if term in self._columns]
        by_terms = of_terms[columns].sum() / np.sqrt(max(len(features.terms), 1))
        return float(single @ linear + paired @ quadratic @ paired + by_terms)

    def danger(self, features: Features, layers: Floats) -> Danger:
        """What a call is about. It is "unknown" unless that is clear, since each danger has words of its own."""
        votes = self._inputs(features, layers).single @ self._arrays["dangers"]
        return DANGERS[int(votes.argmax())] if votes.max() >= NAMES_A_DANGER_FROM else "unknown"

    def _inputs(self, features: Features, layers: Floats | None) -> Inputs:
        standardised = None if layers is None else (layers - self._arrays["mean"]) / self._arrays["spread"]
        return inputs_of(features.cues, standardised)


@cache
def shipped_classifier() -> HelpClassifier:
    with np.load(WEIGHTS, allow_pickle=False) as file:
        return HelpClassifier(dict(file))


def _unit(vector: Floats) -> Floats:
    return vector / np.linalg.norm(vector)
