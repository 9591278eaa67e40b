"""Random streams, each decided by the run's seed and its own name, so that one's draws never shift another's."""

import random

import numpy as np


def stream(seed: int, name: str) -> random.Random:
    """For single numbers, which the standard library draws faster than numpy."""
    return random.Random(f"{seed}/{name}")


def array_stream(seed: int, name: str) -> np.random.Generator:
    return np.random.default_rng(stream(seed, name).getrandbits(128))
