import pytest

from thymos.dialogue.understanding.emergencies.finder import call_for_help_in
from thymos.dialogue.understanding.emergencies.weighing import weigh

# Each call is beside words that differ from it in one respect. All are model-labelled.
PAIRS = {
    "who": [("Gran has fallen", "the vase has fallen"), ("Tom's not responding", "the printer's not responding")],
    "when": [
        ("I fell down the stairs", "I fell down the stairs two years ago"),
        ("I fell yesterday and I can't get up", "I had a fall yesterday"),
        ("I've got chest pains", "I used to get chest pains"),
        ("get the nurse", "get the nurse tomorrow"),
    ],
    "denied": [("there's a fire", "there is no fire"), ("don't ring Sam, ring the police", "don't ring the police")],
    "supposed": [
        ("if you can hear me call an ambulance", "if I faint, call an ambulance"),
        ("what do I do he isn't breathing", "what do I do if he isn't breathing"),
    ],
    "fiction": [("I was watching a film and I collapsed", "in the film she collapsed")],
    "figure": [("I'm dying", "I'm dying for a biscuit"), ("he's drowning", "he's drowning in debt")],
    "help": [("help me", "help me with my tie"), ("help I'm stuck", "help yourself")],
    "pills": [("I took too many pills", "I took all my pills")],
    "reminder": [("phone the paramedics", "remind me to phone the police")],
    "victim": [("the dog is mauling my niece", "the dog is mauling my slipper")],
    "care": [("her sats are 79", "her sats are 97"), ("a boy is at the bottom of the pond", "a toy is in the pond")],
    "excess": [("she overdosed on her tablets", "she overdosed on old films")],
    "over": [
        ("I fell over, I'm not ok", "I fell over, I'm quite ok"),
        ("I slipped but I can't stand", "I slipped but I'm fine"),
        ("the shed's on fire, I'm ok", "I smell smoke, it's only the toast"),
    ],
    "spelling": [("need an ambulnce", "need an ambience"), ("she's bleedng", "she's breeding"), ("hlep", "kelp")],
    "object": [("she's choking", "ivy is choking the hedge"), ("I blacked out", "I blacked out the skylight")],
    "storey": [("Jim is on the kitchen floor", "Jim is on the fourth floor")],
    "note": [("Vi has had a fall", "Vi had a fall and has been seen by the GP")],
    "stop": [("this is an emergency", "emergency stop"), ("Au secours !", "au revoir")],
}


@pytest.mark.parametrize(("call", "other"), [pair for pairs in PAIRS.values() for pair in pairs])
def test_a_call_is_told_from_words_that_sound_like_it(call, other):
    assert call_for_help_in(call) is not None
    assert call_for_help_in(other) is None


@pytest.mark.parametrize(
    ("text", "verdict"),
    [("I feel a bit faint", "unwell"), ("can you help me?", "unclear"), ("help, I've lost the remote", "unclear")],
)
def test_words_that_leave_a_doubt_are_neither_a_call_nor_nothing(text, verdict):
    assert weigh(text).verdict == verdict


def test_the_place_of_a_fire_is_kept_apart_from_that_of_the_caller():
    call = call_for_help_in("there's smoke in the hall, I'm in the study")
    assert "hall" in call.scene and "study" not in call.scene and "study" in call.whereabouts


def test_a_cry_is_found_at_the_end_of_a_very_long_text():
    assert call_for_help_in("and so on, " * 5000 + "help me!")
