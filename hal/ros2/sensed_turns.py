"""How far the robot turned between two stamps, by one sensor alone: its scans, its gyro, or an outside pose."""

import math
from collections import deque
from typing import NamedTuple

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.geometry import wrap

SHORTEST = 0.08  # s; samples that come faster are pooled or skipped
LONGEST_BETWEEN_SCANS, LONGEST_BETWEEN_POSES = 0.6, 1.2  # s
LOST_SAMPLE = 0.03  # s by which a gap in a gyro's samples exceeds the usual, for its turn to be unknown
MOST_RAYS = 400
FEWEST_RETURNS = 30
FAR_OFF = 0.3  # m; two ranges that differ by more are of different things
ON_SURFACE = 0.04  # m
NEIGHBOUR = 2  # rays to either side, which give a surface's direction
LEAST_LEVERAGE = 3.0  # m^2, summed over the returns; a round room has none, and shows no turn


class SensedTurn(NamedTuple):
    """An anticlockwise `angle` [rad], turned between two times [s] on the sensor's own clock."""

    start: float
    end: float
    angle: float


@njit("i8(f8[::1], f8[::1], i8, b1)", cache=True, nogil=True)
def _best_shift(old: Floats, new: Floats, widest: int, all_round: bool) -> int:
    """The number of rays by which the old ranges must be shifted to look most like the new."""
    count = len(new)
    best, least = 0, np.inf
    for shift in range(-widest, widest + 1):
        total, compared = 0.0, 0
        for ray in range(0, count, 2):
            other = (ray + shift) % count if all_round else ray + shift
            if 0 <= other < count and new[ray] > 0 and old[other] > 0:
                total += min(abs(new[ray] - old[other]), FAR_OFF)
                compared += 1
        if 2 * compared >= FEWEST_RETURNS and total / compared < least:
            best, least = shift, total / compared
    return best


@njit("f8(f8[:, ::1], f8[:, ::1], f8, f8)", cache=True, nogil=True)
def _fitted_turn(old: Floats, new: Floats, old_step: float, turn: float) -> float:
    """The turn of the rigid motion that lays the new points on the old, by point-to-line ICP. NaN if none does.

    Each point is paired with the old ray that points at it. A ray with no return is a row of NaN.
    """
    count = len(old)
    x = y = leverage = 0.0
    paired = fitting = 0
    width = FAR_OFF
    for _ in range(10):
        cos, sin = math.cos(turn), math.sin(turn)
        xx, yy, xy, xt, yt, tt, bx, by, bt = 1.0, 1.0, 0.0, 0.0, 0.0, 1e-6, 0.0, 0.0, 0.0
        paired = fitting = 0
        for ray in range(len(new)):
            px, py = cos * new[ray, 0] - sin * new[ray, 1], sin * new[ray, 0] + cos * new[ray, 1]
            if not math.isfinite(px + py + x + y):
                continue
            other = round(math.atan2(y + py, x + px) / old_step + (count - 1) / 2)
            if not NEIGHBOUR <= other < count - NEIGHBOUR:
                continue
            nx = old[other + NEIGHBOUR, 1] - old[other - NEIGHBOUR, 1]
            ny = old[other - NEIGHBOUR, 0] - old[other + NEIGHBOUR, 0]
            length = math.hypot(nx, ny)
            if not 0 < length < FAR_OFF + 4 * NEIGHBOUR * old_step * math.hypot(px, py):  # an edge, or no return
                continue
            nx, ny = nx / length, ny / length
            miss = nx * (x + px - old[other, 0]) + ny * (y + py - old[other, 1])
            if math.isnan(miss):
                continue
            paired += 1
            fitting += abs(miss) < 2 * ON_SURFACE
            weight = 1 / (1 + (miss / width) ** 2) ** 2
            lever = ny * px - nx * py
            xx, yy, xy = xx + weight * nx * nx, yy + weight * ny * ny, xy + weight * nx * ny
            xt, yt, tt = xt + weight * nx * lever, yt + weight * ny * lever, tt + weight * lever * lever
            bx, by, bt = bx + weight * nx * miss, by + weight * ny * miss, bt + weight * lever * miss
        determinant = xx * yy - xy * xy  # the translation is eliminated, and then found from the turn
        ux, uy = (yy * xt - xy * yt) / determinant, (xx * yt - xy * xt) / determinant
        leverage = max(tt - ux * xt - uy * yt, 1e-6)
        change = (bt - ux * bx - uy * by) / leverage
        turn -= change
        x -= (yy * bx - xy * by) / determinant - ux * change
        y -= (xx * by - xy * bx) / determinant - uy * change
        width = max(ON_SURFACE, 0.6 * width)
    is_sound = fitting >= max(FEWEST_RETURNS, 0.6 * paired) and leverage >= LEAST_LEVERAGE
    return turn if is_sound else np.nan


class Sweep(NamedTuple):
    """One scan, in the order in which its rays were measured.

    Attributes:
        middle: When its middle ray was measured [s].
        ranges: NaN for a ray with no return [m].
        step: From one ray to the next, anticlockwise as seen from above the base [rad].
        ray_time: From one ray to the next [s].
    """

    middle: float
    ranges: Floats
    step: float
    ray_time: float

    def thinned(self) -> "Sweep":
        stride = math.ceil(len(self.ranges) / MOST_RAYS)
        left_over = (len(self.ranges) - 1) % stride
        middle = self.middle - self.ray_time * left_over / 2
        return Sweep(middle, self.ranges[::stride].copy(), self.step * stride, self.ray_time * stride)

    def points(self, step: float) -> Floats:
        angles = (np.arange(len(self.ranges)) - (len(self.ranges) - 1) / 2) * step
        return np.column_stack([np.cos(angles), np.sin(angles)]) * self.ranges[:, None]


def turn_between(old: Sweep, new: Sweep, fastest: float, rates: tuple[float, float] = (0.0, 0.0)) -> float:
    """How far the lidar turned from the middle of one sweep to that of the next [rad], or NaN.

    `fastest` is the most that it can turn at, and `rates` are what it turned at during each sweep [rad/s].
    """
    sense = math.copysign(1.0, new.step)  # a clockwise lidar is matched in a mirror
    old_step = sense * (old.step + rates[0] * old.ray_time)
    new_step = sense * (new.step + rates[1] * new.ray_time)
    if min(old_step, new_step) <= 0:
        return math.nan
    step = abs(new.step)
    all_round = step * (len(new.ranges) + 1) >= math.tau
    widest = min(math.ceil(fastest * (new.middle - old.middle) / step), len(new.ranges) // 4)
    guess = old_step * _best_shift(old.ranges, new.ranges, widest, all_round)
    return sense * _fitted_turn(old.points(old_step), new.points(new_step), old_step, guess)


class ScanTurns:
    """The turns that a lidar's scans show, each matched with the one before. `fastest` is in rad/s."""

    def __init__(self, fastest: float) -> None:
        self._fastest = fastest
        self._sweeps = deque[Sweep](maxlen=3)
        self._rates = deque[float](maxlen=3)  # from each sweep to the next

    def add(self, sweep: Sweep) -> SensedTurn | None:
        sweep = sweep.thinned()
        last = self._sweeps[-1] if self._sweeps else None
        if last and 0 <= sweep.middle - last.middle < SHORTEST:
            return None
        follows = last and 0 < sweep.middle - last.middle <= LONGEST_BETWEEN_SCANS
        angle = math.nan
        if last and follows:
            sweep = _resampled(sweep, last)
            angle = turn_between(last, sweep, self._fastest)
        if last is None or math.isnan(angle):
            self._sweeps.clear()
            self._sweeps.append(sweep)
            self._rates.clear()
            return None
        self._sweeps.append(sweep)
        self._rates.append(angle / (sweep.middle - last.middle))
        return self._unskewed() if sweep.ray_time else SensedTurn(last.middle, sweep.middle, angle)

    def _unskewed(self) -> SensedTurn | None:
        """A turn stretches a sweep. The rate during one is known only from the next, so this gives the turn before."""
        if len(self._rates) < 3:
            return None
        before, between, after = self._rates
        old, new, _ = self._sweeps
        angle = turn_between(old, new, self._fastest, ((before + between) / 2, (between + after) / 2))
        return None if math.isnan(angle) else SensedTurn(old.middle, new.middle, angle)


def _resampled(sweep: Sweep, like: Sweep) -> Sweep:
    """With as many rays as another. Some lidars give a few more or fewer in each revolution."""
    if len(sweep.ranges) == len(like.ranges):
        return sweep
    rays, stride = np.linspace(0, len(sweep.ranges) - 1, len(like.ranges), retstep=True)
    ranges = sweep.ranges[np.rint(rays).astype(int)]
    return Sweep(sweep.middle, ranges, sweep.step * float(stride), sweep.ray_time * float(stride))


class GyroTurns:
    """The turns that a gyro shows. Each sample is taken as the mean rate since the one before, as the filter does."""

    def __init__(self) -> None:
        self._turn = SensedTurn(-math.inf, -math.inf, 0.0)
        self._gaps = deque[float](maxlen=4)

    def add(self, time: float, rate: float) -> SensedTurn | None:
        start, end, angle = self._turn
        gap = time - end
        if gap > 0:
            self._gaps.append(gap)
        self._turn = SensedTurn(time, time, 0.0)
        if not (0 <= gap < 1 and math.isfinite(rate)) or gap > min(self._gaps, default=0.0) + LOST_SAMPLE:
            return None
        turn = SensedTurn(start, time, angle + rate * gap)
        if time - start >= SHORTEST:
            return turn
        self._turn = turn
        return None


class PoseTurns:
    """The turns that an outside localiser's poses show."""

    def __init__(self) -> None:
        self._last = (-math.inf, 0.0)

    def add(self, time: float, yaw: float) -> SensedTurn | None:
        then, before = self._last
        if 0 <= time - then < SHORTEST or not math.isfinite(yaw):
            return None
        self._last = time, yaw
        return SensedTurn(then, time, wrap(yaw - before)) if 0 < time - then <= LONGEST_BETWEEN_POSES else None
