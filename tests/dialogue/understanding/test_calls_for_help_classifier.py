import csv
from pathlib import Path

import numpy as np
import pytest

from thymos.dialogue.understanding.emergencies.classifier import HelpClassifier, shipped_classifier
from thymos.dialogue.understanding.emergencies.features import features_of
from thymos.dialogue.understanding.emergencies.finder import find_call
from thymos.dialogue.understanding.emergencies.fitting import Example, fingerprint_of, fit, shipped_examples
from thymos.dialogue.understanding.emergencies.help_meanings import CallForHelp
from thymos.dialogue.understanding.emergencies.weighing import weigh
from thymos.dialogue.understanding.fixed_phrases import plain

CASES = Path(__file__).parents[3] / "benchmarks/talk_cases"


def lines_of(name):
    lines = [line for line in (CASES / name).read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


def test_the_shipped_weights_were_fitted_to_todays_examples_features_and_embedder():
    assert shipped_classifier().fingerprint == fingerprint_of(shipped_examples()), "run benchmarks/calls_for_help.py"


def test_another_label_or_embedder_needs_another_fit(monkeypatch):
    before = fingerprint_of([Example("my chest hurts", "medical")])
    assert fingerprint_of([Example("my chest hurts", None)]) != before
    monkeypatch.setattr("thymos.dialogue.understanding.emergencies.fitting.EMBEDDER", "another")
    assert fingerprint_of([Example("my chest hurts", "medical")]) != before


def test_no_line_of_the_benchmarks_is_an_example():
    scored = {plain(row["text"]) for name in ("help-1.tsv", "help-2.tsv") for row in lines_of(name)}
    assert len(scored) > 300 and not scored & {plain(example.text) for example in shipped_examples()}


def test_a_left_out_score_is_what_weights_fitted_without_that_example_give():
    examples = shipped_examples()[::200]
    layers = np.random.default_rng(0).normal(size=(len(examples), 2, 8))
    layers[0] = layers[1:].mean(axis=0)  # so that leaving it out moves no mean, and scales every spread alike
    layers[0] += 1e-3 * layers[1]
    left_out = fit(examples, layers).left_out
    without = HelpClassifier(fit(examples[1:], layers[1:]).arrays)
    features = features_of(examples[0].text)
    assert without.score(features, None) == pytest.approx(left_out["wording"][0], abs=0.01)
    assert without.score(features, layers[0]) == pytest.approx(left_out["meaning"][0], abs=0.01)


def test_with_no_models_wording_finds_far_more_calls_than_the_rules_do():
    rows = lines_of("help-2.tsv")
    alerts = [row["label"] for row in rows if isinstance(find_call(row["text"], None), CallForHelp)]
    by_rule = [row for row in rows if weigh(row["text"]).verdict == "call"]
    assert alerts.count("help") >= max(80, len(by_rule) + 20) and alerts.count("other") <= 3


@pytest.mark.parametrize(
    "text",
    [
        "cheerio my love, mind how you go",
        "that's my angina tablets taken, no need to nag",
        "Reg is allergic to latex",
        "my scan at the hospital is on the fourth",
        "Dot had a fall last night and has a small bruise",
    ],
)
def test_ordinary_talk_gets_neither_an_alert_nor_a_question(text):
    assert find_call(text, None) is None and weigh(text).verdict in ("nothing", "set_aside")
