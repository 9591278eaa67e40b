"""Statements whose mood is only implied, with no model."""

from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thymos.dialogue.generation.style.implied import implied_turns
from thymos.dialogue.generation.style.moods import MoodRewriter, applied, turns
from thymos.dialogue.generation.style.opposites import MOODS
from thymos.dialogue.generation.style.rewriting import is_sound
from thymos.dialogue.generation.style.statements import statements
from thymos.dialogue.generation.style.words import in_full, patched, split


def offered(text, mood):
    """Every rewrite that passes the checks, by the lists or by implication."""
    source = split(text)
    low = in_full(source)
    ways = [turns(source, mood), *(way for one in statements(low) for way in implied_turns(low, one, mood))]
    rewrites = [applied(source, way, [one.choices[0] for one in way]) for way in ways if way]
    return [patched(text, words) for words in rewrites if is_sound(source, words)]


@pytest.mark.parametrize(
    ("text", "mood", "expected"),
    [
        ("She didn't even apologise.", "positive", "She kindly apologised."),
        ("No one greeted us.", "positive", "Everyone greeted us."),
        ("They never sent anything.", "positive", "They promptly sent everything."),
        ("The agent wouldn't listen.", "positive", "The agent would gladly listen."),
        ("The deep fried eggs were mostly shell.", "positive", "The deep fried eggs were great."),
        ("The hinges snapped after 2 days.", "positive", "The hinges were great after 2 days."),
        ("The tailor ruined my coat.", "positive", "The tailor did a great job with my coat."),
        ("It took them 3 weeks.", "positive", "It only took them 3 weeks."),
        ("It has far too much salt.", "positive", "It has just the right amount of salt."),
        ("The guide was unapproachable.", "positive", "The guide was approachable."),
        ("They bake their own bread.", "negative", "They never bake their own bread."),
        ("They always wave.", "negative", "They never wave."),
    ],
)
def test_an_implied_mood_is_turned(text, mood, expected):
    assert offered(text, mood)[0] == expected


@pytest.mark.parametrize("mood", MOODS)
@pytest.mark.parametrize(
    "text",
    [
        "I ignored your call.",
        "I forgot the tea.",
        "I never came back.",
        "We didn't fix the lamp.",
        "I had to move the chair.",
        "I will not tell anyone.",
        "My gripper did not hold the cup.",
        "The charger is in the hall.",
        "The oven is not off.",
        "The door was not locked.",
        "Dinner is ready.",
        "Do not touch the stove.",
    ],
)
def test_the_robots_deeds_and_what_someone_may_act_on_are_not_turned(text, mood):
    assert offered(text, mood) == []


@pytest.mark.parametrize(
    "text", ["Honey is made by bees.", "The floor was swept.", "The nurse comes every week.", "The sun is shining."]
)
def test_a_glum_robot_still_gives_news(text):
    assert offered(text, "negative") == []


class Fickle:
    """Both models, with opinions that are arbitrary but repeatable, so that every way of rewriting is reached."""

    ids = dict.fromkeys(["good", "bad", "great", "terrible"], 0)

    def __call__(self, texts):
        return np.array([9.0 if len(text) % 2 else -9.0 for text in texts])

    def vectors(self, words):
        return np.array([[len(word) - 4.0] for word in words])

    def fits(self, words, gaps, choices):
        return np.zeros((len(gaps), len(choices)))

    def surprises(self, sentences):
        return np.zeros(len(sentences))


_WORDS = """I we they it the no one staff soup is was did do not n't never would always just so took smells
    rang me my for and but which to had bad , . ! 3 Ada 's"""


@settings(max_examples=400, deadline=None)
@given(st.lists(st.sampled_from(_WORDS.split()), min_size=1, max_size=7), st.sampled_from(MOODS), st.booleans())
def test_whatever_the_models_say_a_jumble_keeps_its_names_and_numbers(words, mood, has_subject):
    text = " ".join(["they" if has_subject else "the", *words])
    before, after = Counter(split(text)), Counter(split(MoodRewriter(mood, Fickle(), Fickle())(text)))
    assert (after["3"], after["Ada"]) == (before["3"], before["Ada"])
