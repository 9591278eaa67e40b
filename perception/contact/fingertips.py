"""Tactile fingertips: the fit from their signals to the wrench on each, and reading them through it."""

import math

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.small_vectors import inner
from ...hal.bodies.arm_messages import FingertipFit
from ...hal.bodies.fingertips import COUNTS_PER_NEWTON, SIGNALS, designed_response

TERMS = 23  # of the correction
TYPICAL = 10.0  # N, by which the products are divided, so that all terms are of one size
RIDGE = 2.0  # N; a product that the presses vary by less than this is left nearly out
LEAST_SPREAD = 0.3  # N, RMS, by which the presses must vary the wrench in every direction
LEAST_RESPONSE = 0.02  # of the weakest direction's signals to the strongest's
DEAD_AFTER = 10  # ticks with no new reading
RESTING = 0.04  # the share of a reading that goes into the running mean
LEANING = 0.5  # N, beyond which a fingertip that was to be zeroed is taken to be touching something


@njit(cache=True)
def _terms(wrench: Floats) -> Floats:
    """The wrench, and what bends the signals: pressure brings the magnets nearer, and silicone stiffens in shear."""
    terms = np.empty(TERMS)
    for axis in range(6):
        terms[axis] = wrench[axis]
        terms[6 + axis] = wrench[axis] * wrench[1] / TYPICAL
    for axis in range(3):
        terms[12 + axis] = wrench[3 + axis] ** 2 / TYPICAL
    shear_squared = (wrench[0] ** 2 + wrench[2] ** 2) / TYPICAL**2
    terms[15], terms[16] = wrench[0] * shear_squared, wrench[2] * shear_squared
    twist = wrench[4] / TYPICAL  # it shears each magnet in a way of its own
    terms[17], terms[18] = wrench[3] * twist, wrench[5] * twist
    terms[19], terms[20], terms[21] = wrench[0] * twist**2, wrench[2] * twist**2, wrench[4] * twist**2
    terms[22] = wrench[4] * shear_squared
    return terms


@njit(cache=True)
def wrench_from(signals: Floats, linear: Floats, correction: Floats) -> Floats:
    """On one fingertip, from its signals less their values at rest."""
    wrench = np.empty(6)
    for axis in range(6):
        wrench[axis] = inner(linear[axis], signals)
    terms = _terms(wrench)
    for axis in range(6):
        wrench[axis] += inner(correction[axis], terms)
    return wrench


def designed_fit() -> FingertipFit:
    """For fingertips that are just as they were designed."""
    linear = np.linalg.pinv(designed_response()) / COUNTS_PER_NEWTON
    return FingertipFit(np.array([linear, linear]), np.zeros((2, 6, TERMS)))


def fit_fingertip(signals: Floats, wrenches: Floats) -> tuple[Floats, Floats]:
    """One fingertip's `linear` and `correction`, from a row of each for every sample. Raises `ValueError`.

    The signals' response to the wrench is fitted and then inverted, which passes on the least noise. A polynomial in
    that first estimate takes up what is not linear.
    """
    if np.linalg.svd(wrenches, compute_uv=False)[-1] < LEAST_SPREAD * math.sqrt(len(wrenches)):
        raise ValueError("the presses were too alike")
    response = np.linalg.lstsq(wrenches, signals)[0].T
    strengths = np.linalg.svd(response, compute_uv=False)
    if strengths[-1] <= LEAST_RESPONSE * strengths[0]:
        raise ValueError("its signals do not follow the force")
    linear = np.linalg.pinv(response)
    first = signals @ linear.T
    weights = TYPICAL / (
        TYPICAL / 2 + np.linalg.norm(wrenches[:, :3], axis=1, keepdims=True)
    )  # light forces count more
    terms = weights * np.array([_terms(wrench) for wrench in first])
    damped = terms.T @ terms + np.diag([0.0] * 6 + [RIDGE**2] * (TERMS - 6))
    return linear, np.linalg.solve(damped, terms.T @ (weights * (wrenches - first))).T.copy()


@njit(cache=True)
def _read(signals: Floats, kept: Floats, missed: Floats, linear: Floats, correction: Floats, wrenches: Floats) -> float:
    """`kept` has the last signals, their running mean, their sum and their zero. Gives the most ticks missed."""
    last, resting, total, zero = kept[0], kept[1], kept[2], kept[3]
    for finger in range(2):
        change = size = 0.0
        for index in range(SIGNALS):
            change += abs(signals[finger, index] - last[finger, index])
            size += abs(signals[finger, index])
        if change > 0 and 0 < size < math.inf:
            missed[finger] = 0
            last[finger] = signals[finger]
        else:
            missed[finger] += 1
        for index in range(SIGNALS):
            resting[finger, index] += RESTING * (last[finger, index] - resting[finger, index])
            total[finger, index] += last[finger, index]
        wrenches[finger] = wrench_from(last[finger] - zero[finger], linear[finger], correction[finger])
    return max(missed[0], missed[1])


class FingertipReader:
    """The two fingertips' signals, as the wrench on each.

    Attributes:
        wrenches: A row for each fingertip. It keeps its last good value, and means nothing until `zeroed`.
        dead: Whether either has stopped giving new signals.
    """

    def __init__(self) -> None:
        self._fit = designed_fit()
        self._kept = np.zeros((4, 2, SIGNALS))
        self._last, self._resting, self._total, self._zero = self._kept
        self._silence = np.full((2, SIGNALS), math.nan)
        self._missed = np.zeros(2)
        self._count = 0
        self._seen = 0
        self.wrenches = np.zeros((2, 6))
        self.zeroed = False
        self.dead = False
        _read(self._silence, self._kept, np.zeros(2), *self._fit, self.wrenches)  # which compiles it
        wrench_from(self._zero[0], self._fit.linear[0], self._fit.correction[0])

    def update(self, signals: Floats | None, fit: FingertipFit | None) -> None:
        self._fit = fit or self._fit
        missed = _read(
            self._silence if signals is None else signals, self._kept, self._missed, *self._fit, self.wrenches
        )
        self.dead = missed >= DEAD_AFTER
        self._count += 1
        self._seen = 0 if self.dead else self._seen + (missed == 0)
        if self._seen == 1:
            self._resting[:] = self._last

    def zero(self) -> None:
        """Take the recent signals to be those of no contact, unless a fingertip is plainly pressed."""
        if self._seen * RESTING < 1:
            return
        for finger, (linear, correction) in enumerate(zip(*self._fit, strict=True)):
            pressure = wrench_from(self._resting[finger] - self._zero[finger], linear, correction)[1]
            if not self.zeroed or pressure < LEANING:
                self._zero[finger] = self._resting[finger]
        self.zeroed = True

    def take_mean(self) -> Floats | None:
        """Of the raw signals since the last call."""
        mean = None if self.dead or not self._count else self._total / self._count
        self._total.fill(0.0)
        self._count = 0
        return mean

    def forces(self, signals: Floats) -> Floats:
        """On each fingertip [N], for some raw signals."""
        rows = zip(signals - self._zero, *self._fit, strict=True)
        return np.array([wrench_from(*row)[:3] for row in rows])
