"""A sensor's clock against the odometry's, from the shift in time that makes their turns agree.

Only a change in the rate of turning shows it: a steady spin looks the same at any shift.
"""

import math
from collections import deque
from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import wrap
from .arrival_times import Estimate
from .sensed_turns import SensedTurn

WHEELS_KEPT = 12.0  # s
WHEELS_EVERY = 0.015  # s; samples that come faster are skipped
WHEELS_GAP = 0.35  # s with no odometry, across which its heading is unknown
TURNING = 0.05  # rad/s

FEWEST_TURNS = 6
KEPT_WINDOWS = 40
FEWEST_WINDOWS = 2  # that agree, before an offset is known
LATEST_WINDOWS = 6
LATENCIES = np.arange(-0.3, 0.7, 0.0025)  # s by which a sensor's least latency may exceed the odometry's
LEAST_UNSTEADINESS = 0.1  # rad/s; the standard deviation of the wheels' rate of turning, in a window that is used
VAGUEST = 0.03  # s; the largest deviation of a measurement that is used
WORST_MISFIT = 9.0  # chi-squared for each turn

TURN_NOISE = 0.002  # rad, in each turn
SLIP = 0.02  # of each turn
STAMP_JITTER = 0.002  # s
SCALE_ERROR = 0.1  # of all the turns in a window, as from a wrong wheel base
BIAS = 0.01  # rad/s
WINDOW_ERROR = 0.002  # s in each measurement, which its misfit does not show
METHOD_ERROR = 0.0015  # s, which no number of measurements averages out
WANDER = 2e-6  # s for each second of a measurement's age, since drift changes with temperature
UNKNOWN_DRIFT = Estimate(0.0, 2e-4)


class WheelHeadings:
    """The odometry's recent headings [rad], unwound, by its own stamps [s]."""

    def __init__(self) -> None:
        self.times = deque[float]()
        self.headings = deque[float]()
        self._turned_at = -math.inf

    def add(self, time: float, yaw: float) -> None:
        gap = time - self.times[-1] if self.times else math.inf
        if abs(gap) < WHEELS_EVERY or not math.isfinite(yaw):
            return
        if 0 < gap <= WHEELS_GAP:
            turned = wrap(yaw - self.headings[-1])
            yaw = self.headings[-1] + turned
            if abs(turned) > TURNING * gap:
                self._turned_at = time
        else:
            self.times.clear()
            self.headings.clear()
        self.times.append(time)
        self.headings.append(yaw)
        while time - self.times[0] > WHEELS_KEPT:
            self.times.popleft()
            self.headings.popleft()

    def turned_within(self, seconds: float) -> bool:
        return bool(self.times) and 0 <= self.times[-1] - self._turned_at <= seconds

    def turns(self, starts: Floats, ends: Floats) -> Floats:
        times, headings = np.array(self.times), np.array(self.headings)
        return np.interp(ends, times, headings) - np.interp(starts, times, headings)


def _covariance(turns: Floats, heading_noise: float) -> Floats:
    """Of the differences between a sensor's turns and the wheels'. `turns` has a row of start, end and angle each."""
    starts, ends, angles = turns.T
    spans = ends - starts
    at_each_end = heading_noise**2 + (STAMP_JITTER * angles / spans) ** 2
    shared = np.minimum(at_each_end[1:], at_each_end[:-1]) * (starts[1:] == ends[:-1])
    own = TURN_NOISE**2 + (SLIP * angles) ** 2 + 2 * at_each_end
    common = SCALE_ERROR**2 * np.outer(angles, angles) + BIAS**2 * np.outer(spans, spans)
    return np.diag(own) - np.diag(shared, 1) - np.diag(shared, -1) + common


def best_offset(turns: Floats, wheels: WheelHeadings, offsets: Floats, heading_noise: float) -> Estimate | None:
    """The mean and deviation of the likelihood over `offsets`, or None if the turns fit the wheels' at none of them.

    Two offsets that fit alike, as in a regular wiggle, give a large deviation.
    """
    starts, ends, angles = turns.T
    misses = angles - wheels.turns(starts - offsets[:, None], ends - offsets[:, None])
    costs = np.einsum("ij,ij->i", misses @ np.linalg.inv(_covariance(turns, heading_noise)), misses)
    best = int(costs.argmin())
    misfit = costs[best] / len(turns)
    if misfit > WORST_MISFIT or best in (0, len(offsets) - 1) or costs[best] > costs.max() / 3:
        return None
    weights = np.exp((costs[best] - costs) / (2 * max(misfit, 1.0)))
    weights /= weights.sum()
    mean = float(weights @ offsets)
    return Estimate(mean, math.sqrt(weights @ (offsets - mean) ** 2 + WINDOW_ERROR**2))


def offset_at(now: float, measured: Sequence[tuple[float, float, float]], drift: Estimate) -> Estimate:
    """By a weighted line through rows of time, offset and deviation. `drift` is what else is known of its slope."""
    times, offsets, deviations = np.array(measured).T
    weights = 1 / (deviations**2 + (WANDER * (now - times)) ** 2)
    middle = weights @ times / weights.sum()
    mean = weights @ offsets / weights.sum()
    times = times - middle
    slope_weight = weights @ times**2 + drift.deviation**-2
    slope = (weights @ (times * (offsets - mean)) + drift.value * drift.deviation**-2) / slope_weight
    misfit = weights @ (offsets - mean - slope * times) ** 2 / max(1, len(times) - 1)
    variance = max(misfit, 1.0) * (1 / weights.sum() + (now - middle) ** 2 / slope_weight)
    return Estimate(float(mean + slope * (now - middle)), math.sqrt(variance + METHOD_ERROR**2))


def _agree(one: Estimate, other: Estimate) -> bool:
    return abs(one.value - other.value) <= 3 * math.hypot(one.deviation, other.deviation)


class TurnAlignment:
    """How far one sensor's stamps are ahead of the odometry's [s], measured in each window in which the robot turns.

    `heading_noise` [rad] is the sensor's, and `window` [s] is how long a stretch of turns gives one measurement.

    Attributes:
        offset: At the last `update`. None until two windows agree.
        latest: The same by the latest windows alone, with no drift allowed for, so that it owes nothing to arrival
            times. If the last window disagrees with the rest, it is that one's.
        misfits: How many windows in a row have fitted the wheels' turns at no offset.
    """

    def __init__(self, heading_noise: float, window: float) -> None:
        self._heading_noise = heading_noise
        self._window = window
        self._turns = deque[SensedTurn](maxlen=150)
        self._measured = deque[tuple[float, float, float]](maxlen=KEPT_WINDOWS)  # time, offset and deviation
        self._doubted: tuple[float, float, float] | None = None
        self.offset: Estimate | None = None
        self.latest: Estimate | None = None
        self.misfits = 0

    def add(self, turn: SensedTurn | None) -> None:
        if turn:
            self._turns.append(turn)

    def forget(self) -> None:
        """One of the two clocks has stepped."""
        self._turns.clear()
        self._measured.clear()
        self._doubted = self.offset = self.latest = None

    def update(self, now: float, wheels: WheelHeadings, rough: float, drift: Estimate) -> None:
        """`rough` is the offset if both had the same least latency, and `drift` is the rate at which it grows."""
        if turns := self._take_window(wheels, rough):
            self._measure(now, np.array(turns), wheels, rough, drift)
        self.offset = self.latest = None
        if len(self._measured) >= FEWEST_WINDOWS:
            self.offset = offset_at(now, self._measured, drift)
            latest = list(self._measured)[-LATEST_WINDOWS:]
            self.latest = offset_at(latest[-1][0], latest, Estimate(0.0, WANDER))
        if self._doubted:
            self.latest = Estimate(*self._doubted[1:])

    def _take_window(self, wheels: WheelHeadings, rough: float) -> list[SensedTurn]:
        """The turns that the wheels' headings cover at every offset, once there has been time for enough of them."""
        if not (self._turns and wheels.times):
            return []
        first = wheels.times[0] + rough + LATENCIES[-1]
        last = wheels.times[-1] + rough + LATENCIES[0]
        turns = [turn for turn in self._turns if first <= turn.start <= last + self._window]
        window = [turn for turn in turns if turn.end <= last]
        if len(window) < FEWEST_TURNS or last - window[0].start < self._window:
            window = []
        self._turns.clear()
        self._turns.extend(turn for turn in turns if not window or turn.end > last)
        return window

    def _measure(self, now: float, turns: Floats, wheels: WheelHeadings, rough: float, drift: Estimate) -> None:
        starts, ends, _ = turns.T
        if np.std(wheels.turns(starts - rough, ends - rough) / (ends - starts)) < LEAST_UNSTEADINESS:
            return
        found = best_offset(turns, wheels, rough + LATENCIES, self._heading_noise)
        self.misfits = 0 if found else self.misfits + 1
        if found is None or found.deviation > VAGUEST:
            return
        time = now - float(wheels.times[-1] + rough - starts.mean())
        row = (time, found.value, found.deviation)
        doubted = self._doubted
        self._doubted = None
        if not self._measured or _agree(found, offset_at(time, self._measured, drift)):
            self._measured.append(row)
        elif doubted and _agree(found, offset_at(time, [doubted], drift)):  # a step that the arrivals did not show
            self._measured.clear()
            self._measured.extend([doubted, row])
        else:
            self._doubted = row
