import math
from dataclasses import replace
from datetime import datetime

import pytest

from thymos.configs.schemas.world import load_world
from thymos.dialogue.understanding.circumstances import Circumstances
from thymos.dialogue.understanding.household.meanings import AskForDistance, AskRoutine, Rebuff, WelcomeBack
from thymos.dialogue.understanding.household.reader import read_household
from thymos.dialogue.understanding.referents import lexicon_of

HOUR = 3600
WEEK, WEEKEND = set(range(7)), {5, 6}


@pytest.fixture(scope="module")
def given():
    """Ten on a Monday morning."""
    lexicon = lexicon_of(load_world({"bounds": [0, 0, 4, 4]}).site, [], ["Edith"])
    return Circumstances(lexicon, (), (), datetime(2027, 3, 1, 10))


@pytest.mark.parametrize(
    ("words", "hours"),
    [
        ("Leave me alone!", 3),
        ("could you give me some space, please?", 3),
        ("I'm busy, go away", 3),
        ("stop bothering me", 3),
        ("I'd rather be on my own for a while", 3),
        ("please don't disturb me for an hour", 1),
        ("leave me in peace for the next two hours", 2),
        ("leave me be for half an hour", 0.5),
        ("don't talk to me until five", 7),
        ("keep away until 11:30", 1.5),
        ("leave me alone this morning", 2),
        ("leave me alone until after lunch", 4),
        ("leave me alone for the rest of the day", 19),
        ("stay away until Wednesday", 43),
        ("give me half an hour to myself", 0.5),
        ("stop following me around", 3),
        ("never bother me again", math.inf),
        ("keep your distance until I say so", math.inf),
    ],
)
def test_a_request_for_distance_lasts_as_long_as_was_said(given, words, hours):
    assert read_household(words, given).seconds == hours * HOUR


@pytest.mark.parametrize(
    ("words", "spans"),
    [
        ("not in the mornings", [(5, 12, WEEK)]),
        ("don't bother me in the mornings or evenings", [(5, 12, WEEK), (18, 0, WEEK)]),
        ("leave me alone before nine on Sundays", [(0, 9, {6})]),
        ("don't disturb me between 2 and 4", [(14, 16, WEEK)]),
        ("do not come near me after 8", [(20, 0, WEEK)]),
        ("give me space on weekend afternoons", [(12, 18, WEEKEND)]),
        ("leave me alone at weekends", [(0, 24, WEEKEND)]),
    ],
)
def test_a_request_for_distance_may_recur(given, words, spans):
    hours = read_household(words, given).hours
    assert [(round(one.hours[0] / HOUR), round(one.hours[1] / HOUR), one.days) for one in hours] == spans


@pytest.mark.parametrize(
    "words",
    ["you can come back now", "you don't have to leave me alone any more", "I'd like your company again",
     "you can talk to me in the mornings again", "stop avoiding me"],
)  # fmt: skip
def test_it_can_be_taken_back(given, words):
    assert isinstance(read_household(words, given), WelcomeBack)


@pytest.mark.parametrize(
    "words",
    ["don't leave me alone", "don't go away", "tell Ben to leave me alone", "we go away on Friday", "come back",
     "go away from the stairs", "leave the cup alone", "go away and fetch my glasses", "you're welcome", "not now",
     "leave me alone, and bring me a cola", "the pain won't go away", "will it go away?", "I'm busy",
     "when is the shop usually open?", "where is the remote usually?", "when is Edith coming?", "", "not"],
)  # fmt: skip
def test_other_words_are_left_to_other_readers(given, words):
    assert read_household(words, given) is None


def test_a_rebuff_is_one_only_when_the_robot_has_come_for_company(given):
    visited = replace(given, has_come_for_company=True)
    for words in ("Not now.", "I'm busy right now.", "I don't feel like company.", "This is not a good time."):
        assert read_household(words, visited) == Rebuff()
    for words in ("No songs, thank you.", "No questions, please."):
        assert read_household(words, visited) == Rebuff(is_of_the_deed=True)
    assert isinstance(read_household("not at weekends", visited), AskForDistance)
    assert read_household("not at weekends", given) is None


@pytest.mark.parametrize(
    ("words", "who", "about"),
    [
        ("When is Edith usually in?", "Edith", "in"),
        ("what time does edith normally get home", "Edith", "in"),
        ("is Edith usually out at 3?", "Edith", "out"),
        ("where is Edith usually in the afternoon?", "Edith", "where"),
        ("when do I like company?", "me", "company"),
        ("when is the house usually empty?", "", "out"),
        ("what is Edith's routine?", "Edith", "all"),
        ("what have you learnt about us?", "", "all"),
    ],
)
def test_questions_about_routines(given, words, who, about):
    meaning = read_household(words, given)
    assert isinstance(meaning, AskRoutine) and (meaning.who, meaning.about) == (who, about)


def test_distance_can_be_asked_for_someone_else(given):
    asked = read_household("leave Edith alone, she is sleeping", given)
    assert (asked.who, asked.seconds) == ("Edith", 3 * HOUR)
    assert read_household("leave it alone", given) is None


def test_i_did_not_mean_it_takes_back_only_a_request_for_distance(given):
    assert read_household("I didn't mean it", given) is None
    assert read_household("I didn't mean it", replace(given, last_meanings=(AskForDistance(HOUR),))) == WelcomeBack()
