import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from thymos.configs.schemas.personality import load_personality
from thymos.configs.schemas.teleoperation import GESTURES, TaughtSigns
from thymos.core.errors import InputError
from thymos.perception.hands.hand_shape import bends, bends_and_spans
from thymos.perception.hands.sign_recogniser import SignRecogniser, recogniser_for
from thymos.perception.hands.synthetic_hands import digit_hands, posed_hands

HORNS = ("straight", "folded", "folded", "straight"), 11


@pytest.fixture
def random():
    return np.random.default_rng(7)


def share(names, name):
    return names.count(name) / len(names)


def test_a_bend_is_the_angle_that_the_law_of_cosines_gives(random):
    hand = digit_hands(7, 1, random)
    inner, outer, across = (np.linalg.norm(hand[0, a] - hand[0, b]) for a, b in ((13, 14), (14, 16), (13, 16)))
    assert bends(hand)[0, 3] == pytest.approx(np.arccos((inner**2 + outer**2 - across**2) / (2 * inner * outer)))


def test_the_features_are_the_same_for_either_hand_of_any_size_anywhere(random):
    hand = digit_hands(3, 1, random)
    other = 1.3 * Rotation.from_rotvec([1, 2, 0.5]).apply(hand[0] * [-1, 1, 1]) + 0.4
    assert bends_and_spans(other[None]) == pytest.approx(bends_and_spans(hand), abs=1e-6)


def test_the_shipped_signs_are_told_apart_and_others_are_rejected(random):
    recogniser = recogniser_for(None)
    for name, digit in GESTURES.items():
        assert share(recogniser.read_all(digit_hands(digit, 50, random)), name) > 0.9
    assert share(recogniser.read_all(posed_hands(*HORNS, 50, random)), "") > 0.9
    assert recogniser.read_all(np.array([np.zeros((21, 3)), random.normal(size=(21, 3))])) == ["", ""]


def test_a_taught_sign_takes_the_place_of_the_shipped_one(random, tmp_path, write):
    TaughtSigns({"open": posed_hands(*HORNS, 20, random)}).write(tmp_path / "signs.npz")
    personality = load_personality(write("p.yaml", "format: 1\nextends: butler\nteleoperation: {signs: signs.npz}"))
    recogniser = recogniser_for(personality.teleoperation.signs)
    assert share(recogniser.read_all(posed_hands(*HORNS, 50, random)), "open") > 0.85
    assert share(recogniser.read_all(digit_hands(8, 50, random)), "open") == 0


@pytest.mark.parametrize(
    ("arrays", "cause"),
    [
        ({"format": 2}, "Upgrade Thymos"),
        ({"open": np.zeros((20, 21, 3))}, "not a file of hand signs"),
        ({"format": 1, "clotch": np.zeros((20, 21, 3))}, 'Did you mean "clutch"'),
        ({"format": 1, "open": np.zeros((20, 20, 3))}, "21 x 3"),
        ({"format": 1, "open": np.full((20, 21, 3), np.nan)}, "21 x 3"),
    ],
)
def test_a_bad_file_of_signs_is_refused(tmp_path, write, arrays, cause):
    np.savez(tmp_path / "signs.npz", **arrays)
    with pytest.raises(InputError, match=rf"signs\.npz.*{cause}"):
        load_personality(write("p.yaml", "format: 1\nextends: butler\nteleoperation: {signs: signs.npz}"))


def test_signs_that_some_people_taught_are_known_in_the_hands_of_others(data):
    with np.load(data / "hands/landmarks.npz") as file:
        hands, signs, people = file["landmarks"].astype(float), file["sign"].astype(str), file["person"]
    teachers, others = people % 4 == 0, people % 4 == 2  # the odd ones are kept for the benchmark's score
    recogniser = SignRecogniser({sign: hands[teachers & (signs == sign)] for sign in sorted(set(signs))})
    assert np.mean(recogniser.read_all(hands[others]) == signs[others]) > 0.95
