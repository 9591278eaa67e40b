"""Styles that are learned from sentences with no pairs among them, and the file that holds them."""

import json
import os
import zipfile
import zlib
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.optimize import minimize
from scipy.special import log_softmax

from ....core.arrays import Floats
from ....core.atomic_write import replacing
from ....core.errors import Location, refuse
from .words import Words, grams, join, lowered, split

FILE = "style.npz"
FORMAT = 1
ORDER = 5  # words in the longest phrase that is counted
MOST_EMBEDDED = 8000  # sentences of each style


class Styles(NamedTuple):
    """Learned styles: two classifiers, with a column for each style, and each style's counts of phrases.

    `weights` has a row for each of the `features`. `directions` has one for each axis of the `embedder`, and a bias.
    """

    names: list[str]
    features: list[str]
    weights: Floats
    embedder: str
    directions: Floats
    phrases: list[dict[str, int]]


def learn(
    texts: Mapping[str, Sequence[str]],
    embedder: str,
    embed: Callable[[Sequence[str]], Floats],
    tell: Callable[[str], None],
) -> Styles:
    corpora = [list(dict.fromkeys(lowered(split(line)) for line in lines)) for lines in texts.values()]
    tell("Counting phrases.")
    counts = [Counter(gram for words in corpus for gram in grams(words, ORDER)) for corpus in corpora]
    rare = 1 if min(map(len, corpora)) > 5000 else 0
    phrases = [{gram: count for gram, count in one.items() if count > rare or gram.count(" ") < 2} for one in counts]
    features = sorted(
        gram for gram, count in sum(counts, Counter()).items() if count > 2 * rare and gram.count(" ") < 3
    )
    tell("Learning which phrases mark each style.")
    columns = {gram: index for index, gram in enumerate(features)}
    rows = [[columns[gram] for gram in grams(words, 3) if gram in columns] for corpus in corpora for words in corpus]
    ends = np.cumsum([0, *map(len, rows)])
    table = sparse.csr_array((np.ones(ends[-1]), np.concatenate(rows), ends), shape=(len(rows), len(features)))
    weights = _fit(table, list(map(len, corpora)), 1.0)
    tell("Learning what each style means.")
    samples: list[list[Words]] = [corpus[:: 1 + len(corpus) // MOST_EMBEDDED] for corpus in corpora]
    vectors = embed([join(words) for sample in samples for words in sample])
    directions = _fit(np.column_stack([vectors, np.ones(len(vectors))]), list(map(len, samples)), 0.1)
    return Styles(list(texts), features, weights, embedder, directions, phrases)


def _fit(table: Any, sizes: list[int], penalty: float) -> Floats:
    """Logistic regression, in which each style counts the same. Their rows come one style after another."""
    truth = np.repeat(np.eye(len(sizes)), sizes, axis=0)
    shares = np.repeat(np.mean(sizes) / np.array(sizes), sizes)[:, None]

    def loss(flat: Floats) -> tuple[float, Floats]:
        logs = log_softmax(table @ flat.reshape(-1, len(sizes)), axis=1)
        slopes = table.T @ (shares * (np.exp(logs) - truth))
        return -(shares * truth * logs).sum() + penalty * flat @ flat / 2, slopes.ravel() + penalty * flat

    found = minimize(loss, np.zeros(table.shape[1] * len(sizes)), jac=True, method="L-BFGS-B", options={"maxiter": 150})
    return found.x.reshape(-1, len(sizes))


def save(styles: Styles, folder: Path) -> None:
    keys = {
        "format": FORMAT,
        "names": styles.names,
        "features": styles.features,
        "embedder": styles.embedder,
        "phrases": styles.phrases,
    }
    about = np.frombuffer(json.dumps(keys).encode(), np.uint8)
    try:
        with replacing(folder / FILE) as file:
            np.savez_compressed(file, about=about, weights=styles.weights, directions=styles.directions)
    except OSError as error:
        raise refuse(Location(folder / FILE), f"the styles cannot be written: {error.strerror}.") from None


def read(folder: Path) -> Styles:
    where = Location(folder / FILE)
    if not os.path.isfile(folder / FILE):
        raise refuse(Location(folder), f"there is no {FILE} here. `thymos train style` makes one.")
    try:
        with np.load(folder / FILE) as file:
            keys = json.loads(file["about"].tobytes())
            if (version := keys.pop("format")) > FORMAT:
                raise refuse(
                    where, f"these styles have format {version}, and this Thymos reads up to {FORMAT}. Upgrade it."
                )
            styles = Styles(**keys, weights=file["weights"], directions=file["directions"])
        count = len(styles.names)
        if styles.weights.shape != (len(styles.features), count) or len(styles.phrases) != count:
            raise ValueError("its parts do not fit together")
    except (OSError, ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile, zlib.error) as error:
        raise refuse(where, f"this is not a file of styles, or it is damaged: {str(error)[:100]}") from None
    return styles
