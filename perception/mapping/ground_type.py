"""Telling firm, rough and slippery ground apart, from windows of the IMU and the legs' loads.

As Shiraishi, Zhang and Motegi do for a mower, a shallow network reads statistics of each window.
`benchmarks/ground.py` trains it.
"""

from collections import deque
from itertools import pairwise

import numpy as np

from ...configs.shipped import FOLDER
from ...core.arrays import Floats
from ...core.hinge_chain import rotation
from ...hal.bodies.leg_messages import GRAVITY, TICK, LegModel, LegReadings
from ..localisation.leg_odometry import leg_forces

KINDS = ("firm", "rough", "slippery")
NETWORK = FOLDER / "ground.npz"
WINDOW, EVERY = 2.4, 0.6  # s of walking
PROBED = 24  # ticks of probing that are kept, however old: about the last two probes
SMOOTHING = 0.4  # the weight of the newest window, in the kind that the gait follows
SURE = 0.7  # the belief that it takes to change that kind

_BANDS = (0.03, 0.08, 0.16, 0.28, 2.0)  # shares of the weight on a foot


def statistics(rows: Floats, probes: Floats) -> Floats:
    """Each row is a tick: tilt, rates, acceleration, then each foot's load and sideways force, as shares of the weight.

    `probes` has those two for a foot that was pushed along the ground. Friction caps their ratio.
    """
    tilt, rates, acceleration, loads, shears = np.split(rows, (2, 5, 8, 14), axis=1)
    found = [*tilt.std(axis=0), np.hypot(*tilt.T).mean(), *rates.std(axis=0), *acceleration.std(axis=0) / GRAVITY]
    down = loads > _BANDS[0]
    found += [
        down.mean(),
        np.abs(np.diff(down.astype(int), axis=0)).mean(),
        loads.max(),
        np.abs(np.diff(loads, axis=0)).mean(),
    ]
    for low, high in pairwise(_BANDS):
        band = (loads > low) & (loads <= high)
        found += [*np.quantile(shears[band] / loads[band], (0.5, 0.85, 0.98))] if band.sum() > 3 else [0.2] * 3
    load, shear = probes.reshape(-1, 2).T
    found += [shear.sum() / load.sum(), *np.quantile(shear / load, (0.5, 0.85))] if len(load) else [0.45] * 3
    return np.log(np.array(found) + 1e-3)


class GroundSense:
    """A classifier of the ground underfoot, as firm, rough or slippery.

    `kind` is steadied over a few windows. `window` has the last one's statistics, and `chances` its verdict.
    """

    def __init__(self, legs: LegModel) -> None:
        with np.load(NETWORK, allow_pickle=False) as file:
            self._layers = [file[name] for name in ("hidden", "hidden_bias", "output", "output_bias")]
        self._legs = legs
        self._rows = deque[Floats](maxlen=round(WINDOW / TICK))
        self._ticks = 0
        self._probes = deque[tuple[float, float]](maxlen=PROBED)
        self.window: Floats | None = None
        self.chances = self._belief = np.array([1.0, 0.0, 0.0])
        self.kind = KINDS[0]

    def feel(self, readings: LegReadings, probing: int | None) -> None:
        """Take in a tick of walking, in which one leg may be pushing its foot along the ground."""
        legs = self._legs
        weight = legs.mass * GRAVITY
        forces = leg_forces(legs, readings.angles, readings.torques) @ rotation(*readings.tilt, 0.0).T
        shears = np.hypot(forces[:, 0], forces[:, 1]) / weight
        if probing is not None and readings.loads[probing] > _BANDS[0] * weight:
            self._probes.append((readings.loads[probing] / weight, shears[probing]))
        self._rows.append(
            np.concatenate([readings.tilt, readings.rates, readings.acceleration, readings.loads / weight, shears])
        )
        self._ticks += 1
        if self._ticks % round(EVERY / TICK) == 0 and len(self._rows) == self._rows.maxlen:
            hidden, hidden_bias, output, output_bias = self._layers
            self.window = statistics(np.array(self._rows), np.array(self._probes))
            odds = np.exp(np.tanh(self.window @ hidden + hidden_bias) @ output + output_bias)
            self.chances = odds / odds.sum()
            self._belief = self._belief + SMOOTHING * (self.chances - self._belief)
            if self._belief.max() > SURE:
                self.kind = KINDS[int(self._belief.argmax())]
