"""Mood: feelings that events push and time relaxes, and the rule that makes them positive or negative."""

import math
from typing import NamedTuple

from ...configs.schemas.personality import Personality
from ...core.geometry import clamp
from ...core.service import Service
from .drives import GLOW, Drives


class Feeling(NamedTuple):
    """A point, or a push, in Russell and Mehrabian's space. Each axis runs from -1 to 1."""

    pleasure: float
    arousal: float
    dominance: float


PRAISED = Feeling(0.4, 0.2, 0.15)
SCOLDED = Feeling(-0.6, -0.25, -0.4)
IGNORED = Feeling(-0.2, -0.15, -0.2)
SUCCEEDED = Feeling(0.08, 0.05, 0.05)
FAILED = Feeling(-0.12, -0.1, -0.1)
TASK_DONE = Feeling(0.15, 0.05, 0.1)
TASK_FAILED = Feeling(-0.2, -0.1, -0.2)
STARTLED = Feeling(-0.2, 0.4, -0.2)
HURT = Feeling(-0.45, 0.3, -0.3)

SLOWEST = 0.5  # the share of its top speed at which the most listless robot moves


class Mood(Service):
    """A feeling that relaxes towards the temperament, and whether the robot is `positive`."""

    def __init__(self, personality: Personality, drives: Drives, feeling: Feeling | None = None) -> None:
        self._rule = personality.mood
        self._drives = drives
        nature = personality.mood.temperament
        total = sum(need.mood_weight for need in personality.needs.values()) or 1.0
        self._weights = [(name, need.mood_weight / total) for name, need in personality.needs.items()]
        self._temperament = Feeling(nature.pleasure, nature.arousal, nature.dominance)
        self._away = [now - usual for now, usual in zip(feeling or self._temperament, self._temperament, strict=True)]
        self._left = 1.0  # the share of `_away` that has not worn off
        self._emotion = self._emotion_for = 0.0
        self.positive = self._gloom() <= self._rule.threshold

    def __str__(self) -> str:
        return "positive" if self.positive else "negative"

    @property
    def feeling(self) -> Feeling:
        (pleasure, arousal, dominance) = self._temperament
        away = self._away
        left = self._left
        return Feeling(pleasure + left * away[0], arousal + left * away[1], dominance + left * away[2])

    @property
    def liveliness(self) -> float:
        """The share of its top speed at which the robot feels like moving."""
        arousal = self._temperament.arousal + self._left * self._away[1]
        return clamp((0.85 if self.positive else 0.65) + 0.25 * arousal, SLOWEST, 1.0)

    def push(self, event: Feeling) -> None:
        axes = zip(self.feeling, event, self._temperament, strict=True)
        self._away = [clamp(now + push, -1.0, 1.0) - usual for now, push, usual in axes]
        self._left = 1.0

    def sense_emotion(self, emotion: float) -> None:
        """A person seems unhappy (-1) or happy (1)."""
        self._emotion = emotion
        self._emotion_for = GLOW

    def advance(self, seconds: float) -> None:
        rule = self._rule
        self._left *= math.exp(-seconds / rule.relaxes_in)
        self.positive = self._gloom() <= rule.threshold + (rule.hysteresis if self.positive else -rule.hysteresis)
        self._emotion_for -= seconds

    def _gloom(self) -> float:
        """The paper's Eq. 4, less the weighted pleasure."""
        rule = self._rule
        levels = self._drives.levels
        burden = sum([weight * levels[name] for name, weight in self._weights])
        emotion = self._emotion if self._emotion_for > 0 else 0.0
        pleasure = self._temperament.pleasure + self._left * self._away[0]
        return burden - rule.encouragement * self._drives.encouraged + rule.emotion * emotion - rule.pleasure * pleasure
