"""What the times at which a topic's messages arrive say of the clock that stamped them.

Arrival less stamp is the latency less the clock's offset. Jitter and bursts only ever add to it, so the lower envelope
is followed. Its slope is the clock's drift. Its height cannot tell an offset from a constant latency.
"""

import math
from collections import deque
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats

BLOCK = 1.0  # s of arrivals, of which the quickest is kept
KEPT_BLOCKS = 300
FEWEST_FOR_LINE, FEWEST_FOR_DRIFT = 3, 8  # blocks
LEAST_SHIFT = 0.02  # s by which a block must lie off the line, to be set aside
SHIFT_BLOCKS = 3  # in a row that lie off the line, after which the envelope has moved
LEAST_SPREAD = 5e-5  # s
SIGMAS_PER_MAD = 1.48


class Estimate(NamedTuple):
    """A measured value, with its standard deviation."""

    value: float
    deviation: float


class _Block(NamedTuple):
    """The quickest message of a block, and the gaps between the stamps of all of them [s]."""

    arrival: float
    delay: float
    gaps: list[float]


class _Line(NamedTuple):
    """The envelope: its `delay` at a `time`, its slope, and the spread [s] of the blocks about it."""

    time: float
    delay: float
    slope: float
    spread: float

    def at(self, time: float) -> float:
        return self.delay + self.slope * (time - self.time)


def _resistant_line(times: Floats, delays: Floats) -> _Line:
    """Its slope is the median of those between points that are half the series apart."""
    half = len(times) // 2
    slope = float(np.median((delays[half:] - delays[:-half]) / (times[half:] - times[:-half])))
    levelled = delays - slope * (times - times[-1])
    delay = float(np.median(levelled))
    spread = SIGMAS_PER_MAD * float(np.median(abs(levelled - delay)))
    return _Line(float(times[-1]), delay, slope, max(spread, LEAST_SPREAD))


class ArrivalEnvelope:
    """The lower envelope of arrival less stamp, for one topic. All times are in seconds.

    Attributes:
        steps: How many times the sender's clock has been seen to jump.
        repeats: How many messages in a row have had the stamp of the one before.
    """

    def __init__(self) -> None:
        self.steps = self.repeats = 0
        self._lows = deque[tuple[float, float]](maxlen=KEPT_BLOCKS)  # arrival and delay
        self._recent = deque[_Block](maxlen=SHIFT_BLOCKS + 2)
        self._off_line = 0
        self._line: _Line | None = None
        self._block: _Block | None = None
        self._block_began = -math.inf
        self._stamp: float | None = None

    def add(self, stamp: float, arrival: float) -> None:
        if stamp == self._stamp:
            self.repeats += 1
            return
        self.repeats = 0
        if arrival < self._block_began - BLOCK:  # a simulator has started again
            self._lows.clear()
            self._line = self._block = None
            self._off_line = 0
        if self._block and arrival - self._block_began >= BLOCK:
            self._close(self._block)
            self._block = None
        if self._block is None:
            self._block = _Block(arrival, arrival - stamp, [])
            self._block_began = arrival
        elif arrival - stamp < self._block.delay:
            self._block = _Block(arrival, arrival - stamp, self._block.gaps)
        if self._stamp is not None:
            self._block.gaps.append(stamp - self._stamp)
        self._stamp = stamp

    def least_delay(self, now: float) -> float | None:
        """The least latency, less how far the sender's clock is ahead of ours. None before the first message."""
        if self._line and len(self._lows) >= FEWEST_FOR_DRIFT:
            return self._line.at(min(now, self._line.time + SHIFT_BLOCKS * BLOCK))
        if self._block is None:
            return None
        return min([self._block.delay, *(delay for _, delay in self._lows)])

    @property
    def drift(self) -> Estimate | None:
        """The seconds that the sender's clock gains on ours in each second.

        Its deviation does not shrink with the number of blocks, since latency wanders as well as jitters.
        """
        if self._line is None or len(self._lows) < FEWEST_FOR_DRIFT:
            return None
        return Estimate(-self._line.slope, 2 * self._line.spread / (self._lows[-1][0] - self._lows[0][0]))

    def _close(self, block: _Block) -> None:
        self._recent.append(block)
        line = self._line
        if line is None or abs(block.delay - line.at(block.arrival)) <= max(LEAST_SHIFT, 5 * line.spread):
            self._off_line = 0
            self._lows.append(block[:2])
        else:
            self._off_line += 1
            if self._off_line < SHIFT_BLOCKS:
                return
            moved = list(self._recent)[-SHIFT_BLOCKS:]
            if self._stamps_jumped(-float(np.median([one.delay - line.at(one.arrival) for one in moved]))):
                self.steps += 1
            self._off_line = 0
            self._lows.clear()
            self._lows.extend(one[:2] for one in moved)
        if len(self._lows) >= FEWEST_FOR_LINE:
            self._line = _resistant_line(*np.array(self._lows).T)

    def _stamps_jumped(self, by: float) -> bool:
        """A step of the clock leaves one odd gap between two stamps. A change of the latency leaves none."""
        gaps = np.concatenate([block.gaps for block in self._recent])
        return bool((abs(gaps - np.median(gaps) - by) < abs(by) / 2).any())
