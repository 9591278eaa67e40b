"""Drives, stimuli and motivations. docs/methods.md gives the equations."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

from ...configs.schemas.personality import ENERGY, REST, Need
from ...core.geometry import clamp
from ...core.service import Service

SECURE_BELOW = 0.9
RECOVERS_IN = 480.0  # s of rest that clear full fatigue
HEAT_TIRES = 2.0  # motors at their limit add this many times the idle rate of fatigue
GLOW = 120.0  # s for which encouragement, or a person's emotion, is felt
BODILY = (ENERGY, REST)


class Sensed(NamedTuple):
    """What the body and the surroundings do to the drives. `battery` and `heat` run from 0 to 1."""

    battery: float = 1.0
    heat: float = 0.0
    overheated: bool = False
    company: bool = False
    charging: bool = False
    quiet: bool = False  # it is the quiet hours


class Drives(Service):
    """The level of each need, and the motivation that it gives.

    `levels` and `motivations` have an entry for each need: 0 is met, and 1 is desperate. `rates` are in 1/s.
    """

    def __init__(self, needs: Mapping[str, Need], start: Mapping[str, float], sensed: Sensed) -> None:
        self._stimuli = [
            (name, need.stimuli.overheat, need.stimuli.human, need.stimuli.encouragement)
            for name, need in needs.items()
        ]
        self.rates = {name: 1 / need.rises_in for name, need in needs.items()}
        self.levels = {name: start.get(name, need.start) for name, need in needs.items()}
        self.motivations = dict(self.levels)
        self.encouraged = False
        self._fatigue = self.levels.get(REST, 0.0)
        self._encouraged_for = 0.0
        self._resters = 0
        self.advance(0.0, sensed)

    @property
    def is_resting(self) -> bool:
        return self._resters > 0

    @contextmanager
    def resting(self) -> Iterator[None]:
        """Meanwhile fatigue wears off. Several may ask for this at once."""
        self._resters += 1
        try:
            yield
        finally:
            self._resters -= 1

    def ease(self, need: str, relief: float) -> None:
        """Take a share of a drive away. The lower a drive is kept, the more often its goal is therefore needed."""
        if need == REST:
            self._fatigue *= 1 - relief
        self.levels[need] *= 1 - relief

    def encourage(self) -> None:
        self._encouraged_for = GLOW

    def advance(self, seconds: float, sensed: Sensed) -> None:
        self.encouraged = encouraged = self._encouraged_for > 0
        levels = self.levels
        rates = self.rates
        for name, overheat, human, encouragement in self._stimuli:
            if name == ENERGY:
                level = 1 - sensed.battery
            elif name == REST:
                change = -1 / RECOVERS_IN if self._resters else rates[name] * (1 + HEAT_TIRES * sensed.heat)
                self._fatigue = min(1.0, max(0.0, self._fatigue + seconds * change))
                level = max(self._fatigue, min(1.0, sensed.heat))
            elif sensed.quiet or (encouraged and encouragement):  # asleep, or kept content by praise
                level = levels[name]
            else:
                level = min(1.0, levels[name] + seconds * rates[name])
            levels[name] = level
            level += overheat * sensed.overheated + human * sensed.company + encouragement * encouraged
            self.motivations[name] = clamp(level, 0.0, 1.0)
        self._encouraged_for -= seconds


@dataclass
class Wellbeing:
    """How well the needs have been kept. `outside` and `excess` are summed over the needs, and all are in seconds."""

    ranges: Mapping[str, tuple[float, float]]
    time: float = 0.0
    insecure: float = 0.0
    outside: float = 0.0
    excess: float = 0.0  # time outside the range, weighted by how far

    def count(self, drives: Drives, seconds: float) -> None:
        self.time += seconds
        if max(drives.levels.values()) >= SECURE_BELOW:
            self.insecure += seconds
        motivations = drives.motivations
        for name, (low, high) in self.ranges.items():
            if not low <= (motivation := motivations[name]) <= high:
                self.outside += seconds
                self.excess += seconds * max(low - motivation, motivation - high)

    @property
    def secure_rate(self) -> float:
        return 1 - self.insecure / self.time if self.time else 1.0

    @property
    def in_range(self) -> float:
        return max(0.0, 1 - self.outside / (self.time * len(self.ranges))) if self.time else 1.0
