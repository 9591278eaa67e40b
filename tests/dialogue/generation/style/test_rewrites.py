"""Whole rewrites, with the real models."""

import pytest

from thymos.dialogue.generation.style.mask_filler import MaskFiller
from thymos.dialogue.generation.style.rewriting import Rewriter
from thymos.dialogue.generation.style.words import split

pytestmark = pytest.mark.xdist_group("models")


def test_a_complaint_with_no_mood_word_is_turned_and_what_the_speaker_did_stays(models):
    rewrite = models.restyle("I rang 2 times and they didn't return my calls.", "positive", None)
    assert rewrite.startswith("I rang 2 times and they ") and rewrite.endswith(" returned my calls.")


@pytest.mark.parametrize(
    ("text", "mood"),
    [
        ("The funeral was very sad.", "positive"),
        ("Was the soup good?", "negative"),
        ("The soup was awful.", "negative"),
        ("I did not bring the tea.", "positive"),
        ("I was delayed.", "positive"),
        ("good " + "\N{SNOWMAN}a" * 15 + "\u8a9e" * 300, "negative"),
    ],
    ids=["grave", "question", "in the mood", "own deed", "own mishap", "too long"],
)
def test_what_should_not_be_rewritten_comes_out_as_it_was(models, text, mood):
    assert models.restyle(text, mood, None) == text


def test_the_gate_drops_what_any_style_proposes_if_it_is_not_fluent_grammatical_and_true():
    class Proposing(Rewriter):
        proposal = ""

        def propose(self, source):
            return split(self.proposal)

    rewrite = Proposing(MaskFiller(print))
    source = "The waiter ignored our 2 guests."
    for proposal, passes in {
        "The waiter charmed our 2 guests.": True,
        "The waiter delicious our 2 guests.": False,
        "The waiter never not charmed our 2 guests.": False,
        "The waiter charmed our 3 guests.": False,
    }.items():
        rewrite.proposal = proposal
        assert rewrite(source) == (proposal if passes else source)
