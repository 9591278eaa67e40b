import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from thymos.configs.schemas.teleoperation import GESTURES
from thymos.perception.hands.sign_recogniser import recogniser_for
from thymos.perception.hands.synthetic_hands import digit_hands
from thymos.skills.teleoperation.gestures import GesturePilot
from thymos.skills.teleoperation.orders import HandFrame

SIGNS = {name: digit_hands(digit, 50, np.random.default_rng(1)).mean(axis=0) for name, digit in GESTURES.items()}
PALM = SIGNS["clutch"]
RECOGNISER = recogniser_for(None)


class Film:
    def __init__(self):
        self.pilot = GesturePilot(RECOGNISER)
        self.now = 0.0
        self.show("start", 0.4)

    def frame(self, sign=None, hand=PALM):
        self.now += 0.05
        return self.pilot.read([HandFrame(SIGNS.get(sign), hand)], self.now)

    def show(self, sign, seconds):
        return [one for _ in range(round(seconds / 0.05)) if (one := self.frame(sign).sign)]

    def move(self, hand):
        """The whole shift and turn that follow."""
        return np.sum([self.frame(hand=hand)[:2] for _ in range(15)], axis=0)


def test_a_sign_counts_once_and_only_when_it_is_held():
    film = Film()
    assert film.show("open", 0.6) + film.show("stop", 0.6) + film.show(None, 0.3) == []
    assert film.show("open", 0.7) + film.show(None, 0.1) + film.show("open", 3.0) == ["open"]
    assert film.show(None, 0.3) + film.show("open", 1.1) == ["open"]


def test_the_tool_goes_the_way_that_the_hand_does_as_seen_from_behind_the_robot():
    assert Film().move(PALM + np.array([0.01, 0.02, -0.03]))[0] == pytest.approx([0.03, -0.01, 0.02], abs=1e-4)


def test_along_a_single_axis_the_lesser_motions_are_left_out():
    film = Film()
    film.show("axis", 0.6)
    assert film.move(PALM + np.array([0.01, 0.03, -0.02]))[0] == pytest.approx([0, 0, 0.03], abs=1e-4)


def test_the_tool_turns_with_the_palm():
    film = Film()
    film.show("rotate", 0.6)
    shift, turn = film.move(Rotation.from_rotvec([0, 0.3, 0]).apply(PALM))
    assert not shift.any() and turn == pytest.approx([0, 0, 0.3], abs=0.01)


def test_a_hand_that_jumps_or_is_lost_moves_nothing():
    film = Film()
    assert not film.move(PALM + 0.3).any()
    for _ in range(10):
        film.frame(hand=None)
    film.frame()
    assert film.pilot.mode == "clutch" and not film.move(PALM + 0.02).any()
