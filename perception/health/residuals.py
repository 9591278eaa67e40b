"""A learned one-step predictor, and an alarm on a run of its residuals, after Nedeljković and Jakovljević."""

import math

import numpy as np
from numba import njit

from ...core.arrays import Floats

SPREADS = 3.0  # standard deviations above the residuals' mean, at which the threshold lies
SMOOTHING = 0.002  # the weight of one residual in that mean and deviation
RELEARNING = 1e-7  # the variance that each weight gains in a step
UNEASY = 3  # residuals in a row, from which a failed sensor is not taken to be healing


@njit(cache=True)
def _predict(weights: Floats, doubt: Floats, inputs: Floats) -> tuple[float, float]:
    value = variance = 0.0
    for row in range(len(inputs)):
        value += weights[row] * inputs[row]
        for column in range(len(inputs)):
            variance += inputs[row] * doubt[row, column] * inputs[column]
    return value, math.sqrt(max(variance, 0.0))


@njit(cache=True)
def _learn(weights: Floats, doubt: Floats, inputs: Floats, residual: float, noise: float) -> None:
    spread, total = np.zeros(len(inputs)), noise**2
    for row in range(len(inputs)):
        for column in range(len(inputs)):
            spread[row] += doubt[row, column] * inputs[column]
        total += spread[row] * inputs[row]
    for row in range(len(inputs)):
        weights[row] += spread[row] / total * residual
        for column in range(len(inputs)):
            doubt[row, column] -= spread[row] / total * spread[column]
        doubt[row, row] += RELEARNING


class Predictor:
    """A weighted sum of `inputs`, learnt by recursive least squares. `doubt` is the first weights' deviation."""

    def __init__(self, weights: list[float], doubt: float) -> None:
        self._weights = np.array(weights)
        self._doubt = doubt**2 * np.eye(len(weights))
        self.inputs = np.zeros(len(weights))
        self.learn(self.predict()[0], 1.0)  # which compiles both

    def predict(self) -> tuple[float, float]:
        """The value, and the deviation that is due to what has yet to be learnt."""
        return _predict(self._weights, self._doubt, self.inputs)

    def learn(self, residual: float, noise: float) -> None:
        _learn(self._weights, self._doubt, self.inputs, residual, noise)


class Run:
    """A counter of consecutive residuals that are too large.

    Residuals, each as a share of what is tolerable. `length` counts those in a row that lie out on one side.
    """

    def __init__(self) -> None:
        self.length = 0
        self._side = 0.0
        self._mean = self._variance = 0.0

    def add(self, residual: float) -> None:
        size = abs(residual)
        if size > 1 and size > self._mean + SPREADS * math.sqrt(self._variance):
            self.length = self.length + 1 if residual * self._side > 0 else 1
            self._side = residual
            return
        self.length = 0
        self._mean += SMOOTHING * (size - self._mean)
        self._variance += SMOOTHING * ((size - self._mean) ** 2 - self._variance)
