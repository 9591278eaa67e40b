"""Fitting the classifier of calls for help, by kernel ridge regression. `benchmarks/calls_for_help.py` runs it."""

import hashlib
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import linalg, sparse

from ....configs.schemas.talk import LANGUAGE
from ....core.arrays import Floats
from ...models import EMBEDDER, LAYERS
from .classifier import DANGERS, FORMAT, inputs_of
from .features import features_of
from .help_meanings import Danger

RIDGES = {"meaning": 0.2, "wording": 0.3}
OF_TERMS = {"meaning": 0.3, "wording": 1.0}  # the weight of the kernel of shared words and pairs of words
DANGERS_RIDGE = 0.2
LEAST_SPREAD = 0.01  # a few of the embedder's axes hardly vary, but for rounding
SAMPLED_EVERY = 25  # examples, for the fingerprint of the features


class Example(NamedTuple):
    """A line to learn from. `danger` is None for words that are no call."""

    text: str
    danger: Danger | None


class Fit(NamedTuple):
    """The `arrays` of a `HelpClassifier`; and by model, the score of each example if it is `left_out` of the fit."""

    arrays: dict[str, np.ndarray]
    left_out: dict[str, Floats]


def shipped_examples() -> list[Example]:
    headings: dict[str, Danger] = {f"[{danger}]": danger for danger in DANGERS}
    examples = []
    for name in ("calls_for_help.txt", "not_calls_for_help.txt"):
        danger = None
        for line in (LANGUAGE / name).read_text(encoding="utf-8").splitlines():
            if line.startswith("["):
                danger = headings[line]
            elif line and not line.startswith("#"):
                examples.append(Example(line, danger))
    return examples


def fingerprint_of(examples: Sequence[Example]) -> str:
    """It changes with the examples, the embedder, and the features of a sample of the examples."""
    layers = np.arange(4.0).reshape(2, 2)  # stands in for an embedding, to show how one is scaled
    sample = [features_of(example.text) for example in examples[::SAMPLED_EVERY]]
    seen = [(terms, np.concatenate(inputs_of(cues, layers)).round(4).tolist()) for cues, terms in sample]
    return hashlib.sha256(ascii((examples, EMBEDDER, LAYERS, seen)).encode()).hexdigest()


def fit(examples: Sequence[Example], layers: Floats) -> Fit:
    """`layers` has those of each example. The kernel is polynomial, so the weights need no examples to be kept."""
    features = [features_of(example.text) for example in examples]
    terms, wording = _wording([one.terms for one in features])
    targets = np.array([1 if example.danger else -1 for example in examples], dtype=np.float32)
    arrays = {
        "format": np.array(FORMAT),
        "fingerprint": np.array(fingerprint_of(examples)),
        "terms": np.frombuffer("\n".join(terms).encode(), dtype=np.uint8),
        "mean": layers.mean(axis=0).astype(np.float32),
        "spread": layers.std(axis=0).clip(min=LEAST_SPREAD).astype(np.float32),
    }
    standardised = (layers - arrays["mean"]) / arrays["spread"]
    left_out = {}
    for model, embeddings in (("wording", [None] * len(examples)), ("meaning", standardised)):
        inputs = [inputs_of(one.cues, embedding) for one, embedding in zip(features, embeddings, strict=True)]
        single, paired = (np.array(part, dtype=np.float32) for part in zip(*inputs, strict=True))
        kernel = single @ single.T + (paired @ paired.T) ** 2 + OF_TERMS[model] * (wording @ wording.T).toarray()
        duals, left_out[model] = _regress(kernel, targets, RIDGES[model])
        arrays[f"{model}_linear"] = duals @ single
        arrays[f"{model}_quadratic"] = _folded((paired.T * duals) @ paired).astype(np.float16)
        arrays[f"{model}_terms"] = (OF_TERMS[model] * (wording.T @ duals)).astype(np.float16)
        if model == "meaning":
            arrays["dangers"] = _weights_of_dangers(examples, single)
    return Fit(arrays, left_out)


def _wording(terms_of_each: list[list[str]]) -> tuple[list[str], sparse.csr_array]:
    """All the terms, and a row of unit length over them for each example."""
    columns = {term: column for column, term in enumerate(sorted(set[str]().union(*terms_of_each)))}
    table = sparse.lil_array((len(terms_of_each), len(columns)), dtype=np.float32)
    for row, terms in enumerate(terms_of_each):
        table[row, [columns[term] for term in terms]] = len(terms) ** -0.5
    return list(columns), table.tocsr()


def _regress(kernel: Floats, targets: Floats, ridge: float) -> tuple[Floats, Floats]:
    """The dual weights a = inv(K + ridge I) y, and the leave-one-out scores y - a / diag(inv(K + ridge I))."""
    kernel[np.diag_indices_from(kernel)] += ridge
    (invert_triangle,) = linalg.get_lapack_funcs(["trtri"], [kernel])
    root, _ = invert_triangle(linalg.cholesky(kernel, lower=True), lower=True)
    duals = root.T @ (root @ targets)
    return duals, targets - duals / (root**2).sum(axis=0)


def _folded(symmetric: Floats) -> Floats:
    """The triangular matrix with the same quadratic form, which compresses to half the size."""
    return np.triu(symmetric) + np.triu(symmetric, 1)


def _weights_of_dangers(examples: Sequence[Example], single: Floats) -> Floats:
    calls = single[[example.danger is not None for example in examples]]
    members = np.array([example.danger for example in examples if example.danger])[:, None] == np.array(DANGERS)
    kernel = calls @ calls.T + DANGERS_RIDGE * np.eye(len(calls), dtype=np.float32)
    return calls.T @ linalg.solve(kernel, members.astype(np.float32), assume_a="pos")
