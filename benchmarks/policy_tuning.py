"""Tunes the margins of `eager`, or of the look-ahead rule, on the lives and the cost that the policy is trained on.

The search is an evolution strategy with mirrored samples. Each pair of samples lives the same fresh life.
"""

import argparse
from collections.abc import Callable

import numpy as np

from thymos.agent.policy.baselines import Policy
from thymos.agent.policy.eager import Eager, EagerMargins
from thymos.agent.policy.look_ahead_rule import ForesightMargins, LookAheadRule
from thymos.agent.policy.training.randomisation import LifeSetting, any_life
from thymos.agent.policy.training.rewards import cost_of
from thymos.agent.policy.training.tally import total
from thymos.core.calendar import DAY
from thymos.core.seeds import array_stream, stream

DAYS, PAIRS = 4, 16  # of a life; of samples in a generation
FIRST_STEP, LAST_STEP = 1.2, 0.4  # in units of each margin's spread
EAGER_START = EagerMargins(0.1, 0.03, 0.1, 0.1, 0.3, 0.1, 0.03, 0.5, 0.0)
EAGER_SPREAD = EagerMargins(0.05, 0.03, 0.06, 0.06, 0.15, 0.08, 0.04, 0.4, 0.02)
FORESIGHT_START = ForesightMargins(0.8, 1.5, 0.1, 0.08, 0.8, 0.1)
FORESIGHT_SPREAD = ForesightMargins(0.3, 0.6, 0.08, 0.04, 0.2, 0.08)


def eager(margins: np.ndarray) -> Policy:
    return Eager(EagerMargins(*margins.tolist()))


def look_ahead(margins: np.ndarray) -> Policy:
    split = len(EagerMargins._fields)
    return LookAheadRule(EagerMargins(*margins[:split].tolist()), ForesightMargins(*margins[split:].tolist()))


def cost(policy: Policy, setting: LifeSetting) -> float:
    days = setting.begin()
    days.follow(policy, DAYS * DAY, looks_ahead=not isinstance(policy, Eager))
    return cost_of(total(days.tallies)) / DAYS


def search(rule: Callable[[np.ndarray], Policy], start: np.ndarray, spread: np.ndarray, generations: int) -> np.ndarray:
    """The mean of the last third of the generations."""
    lives, noise = stream(0, "training lives"), array_stream(0, "tuning")
    path = [start]
    for step in np.geomspace(FIRST_STEP, LAST_STEP, generations):
        directions = noise.standard_normal((PAIRS, len(start)))
        gains = np.zeros(PAIRS)
        for pair, direction in enumerate(directions):
            setting = any_life(lives)
            less, more = (cost(rule(path[-1] + sign * spread * direction), setting) for sign in (-1, 1))
            gains[pair] = less - more
        gains = np.tanh(gains / (2 * np.median(np.abs(gains))))  # so that one unlucky life does not decide
        path.append(path[-1] + step * spread * (gains @ directions) / (PAIRS * gains.std()))
        print(np.round(path[-1], 3).tolist(), flush=True)
    return np.mean(path[-(generations // 3) :], axis=0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rule", choices=("eager", "look-ahead"))
    parser.add_argument("--generations", type=int, default=18)
    arguments = parser.parse_args()
    if arguments.rule == "eager":
        names = EagerMargins._fields
        best = search(eager, np.array(EAGER_START), np.array(EAGER_SPREAD), arguments.generations)
    else:
        names = EagerMargins._fields + ForesightMargins._fields
        start, spread = np.array(EagerMargins() + FORESIGHT_START), np.array(EAGER_SPREAD + FORESIGHT_SPREAD)
        best = search(look_ahead, start, spread, arguments.generations)
    print(", ".join(f"{name}={value:.3f}" for name, value in zip(names, best, strict=True)))


if __name__ == "__main__":
    main()
