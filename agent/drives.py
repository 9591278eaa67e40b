"""Drives, stimuli, motivations and mood. docs/methods.md gives the equations."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ..configs.personality import ENERGY, REST, Personality
from ..core.service import Service

SECURE_BELOW = 0.9
RECOVERS_IN = 480.0  # s of rest that clear full fatigue
HEAT_TIRES = 2.0  # motors at their limit add this many times the idle rate of fatigue
GLOW = 120.0  # s for which encouragement, or a person's emotion, is felt


class Sensed(NamedTuple):
    """What the body and the surroundings do to the drives. `battery` and `heat` run from 0 to 1."""

    battery: float = 1.0
    heat: float = 0.0
    overheated: bool = False
    company: bool = False


class Drives(Service):
    """`levels` and `motivations` have an entry for each need: 0 is met, and 1 is desperate."""

    def __init__(self, personality: Personality, start: Mapping[str, float], sensed: Sensed) -> None:
        self._needs, self._mood = personality.needs, personality.mood
        self._rules = [
            (name, 1 / need.rises_in, need.stimuli.overheat, need.stimuli.human, need.stimuli.encouragement)
            for name, need in self._needs.items()
        ]
        total = sum(need.mood_weight for need in self._needs.values()) or 1.0
        self._weights = {name: need.mood_weight / total for name, need in self._needs.items()}
        self.levels = {name: start.get(name, need.start) for name, need in self._needs.items()}
        self.motivations = dict(self.levels)
        self.resters = 0  # how many Rest leaves are running
        self.positive = True
        self._fatigue = self.levels.get(REST, 0.0)
        self._encouraged_for = self._emotion_for = self._emotion = 0.0
        self.advance(0.0, sensed)

    def ease(self, need: str, relief: float) -> None:
        if need == REST:
            self._fatigue = max(0.0, self._fatigue - relief)
        self.levels[need] = max(0.0, self.levels[need] - relief)

    def encourage(self) -> None:
        self._encouraged_for = GLOW

    def sense_emotion(self, emotion: float) -> None:
        """A person seems unhappy (-1) or happy (1)."""
        self._emotion, self._emotion_for = emotion, GLOW

    def advance(self, seconds: float, sensed: Sensed) -> None:
        encouraged, levels, burden = self._encouraged_for > 0, self.levels, 0.0
        for name, rate, overheat, human, encouragement in self._rules:
            if name == ENERGY:
                level = 1 - sensed.battery
            elif name == REST:
                change = -1 / RECOVERS_IN if self.resters else rate * (1 + HEAT_TIRES * sensed.heat)
                self._fatigue = min(1.0, max(0.0, self._fatigue + seconds * change))
                level = max(self._fatigue, min(1.0, sensed.heat))
            elif encouraged and encouragement:  # a need that praise speaks to stays met while the praise is felt
                level = levels[name]
            else:
                level = min(1.0, levels[name] + seconds * rate)
            levels[name] = level
            burden += self._weights[name] * level
            level += overheat * sensed.overheated + human * sensed.company + encouragement * encouraged
            self.motivations[name] = 0.0 if level < 0 else 1.0 if level > 1 else level
        emotion = self._emotion if self._emotion_for > 0 else 0.0
        mood = self._mood
        self.positive = burden - mood.encouragement * encouraged + mood.emotion * emotion <= mood.threshold
        self._encouraged_for -= seconds
        self._emotion_for -= seconds

    @property
    def mood(self) -> str:
        return "positive" if self.positive else "negative"


@dataclass
class Wellbeing:
    """How well the needs have been kept, over every tick."""

    ranges: Mapping[str, tuple[float, float]]
    ticks: int = 0
    secure: int = 0
    within: int = 0

    def count(self, drives: Drives) -> None:
        self.ticks += 1
        self.secure += max(drives.levels.values()) < SECURE_BELOW
        for name, (low, high) in self.ranges.items():
            self.within += low <= drives.motivations[name] <= high

    @property
    def secure_rate(self) -> float:
        return self.secure / self.ticks if self.ticks else 1.0

    @property
    def in_range(self) -> float:
        return self.within / (self.ticks * len(self.ranges)) if self.ticks else 1.0
