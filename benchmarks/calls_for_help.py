"""Fits the classifier of calls for help anew, and scores it, with the rules, on each example when that is left out.

It needs the `talk` extra, and takes about five minutes on one core.
"""

import argparse
from collections import Counter

import numpy as np

from thymos.core.atomic_write import replacing
from thymos.dialogue.neural import Embedder
from thymos.dialogue.understanding.emergencies import finder
from thymos.dialogue.understanding.emergencies.classifier import WEIGHTS, shipped_classifier
from thymos.dialogue.understanding.emergencies.fitting import fit, shipped_examples
from thymos.dialogue.understanding.emergencies.help_meanings import CallForHelp, MayNeedHelp

OUTCOMES = {CallForHelp: "alert", MayNeedHelp: "question", type(None): "neither"}


def outcome(text: str, score: float, layers: np.ndarray | None) -> str:
    found = finder.call_for_help_in(text)
    if found is None and finder.is_for_classifier(text):
        found = finder.judge(text, score, layers)
    return OUTCOMES[type(found)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--show", action="store_true", help="print each example that is judged wrongly by meaning")
    show = parser.parse_args().show
    examples = shipped_examples()
    layers = Embedder(print).by_layer([finder.embedded_form(example.text) for example in examples])
    fitted = fit(examples, layers)
    with replacing(WEIGHTS) as file:
        np.savez_compressed(file, allow_pickle=False, **fitted.arrays)
    shipped_classifier.cache_clear()
    for model, scores in fitted.left_out.items():
        counts = {"calls": Counter[str](), "others": Counter[str]()}
        for example, score, own_layers in zip(examples, scores, layers, strict=True):
            got = outcome(example.text, score, own_layers if model == "meaning" else None)
            counts["calls" if example.danger else "others"][got] += 1
            if show and model == "meaning" and got != ("alert" if example.danger else "neither"):
                print(f"{score:5.2f} {got:8} {example.danger or 'no call':9} {example.text}")
        for label, count in counts.items():
            shares = ", ".join(f"{name} {count[name] / count.total():.1%}" for name in OUTCOMES.values())
            print(f"By {model}, {count.total()} {label}: {shares}")


if __name__ == "__main__":
    main()
