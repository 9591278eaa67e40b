"""What the classifier of calls for help sees of some words, apart from their embedding."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats
from .cues import cues_in
from .frames import frames_in
from .spelling import spelt_out
from .weighing import weigh

OF_A_VERDICT = 2.0  # the value of the rules' verdict, where a cue's is 1


class Features(NamedTuple):
    """What the classifier reads in some words, besides their embedding.

    `cues` has the cues, the frames and the rules' verdict. `terms` are the words and the pairs of words, sorted.
    """

    cues: Floats
    terms: list[str]


def features_of(text: str) -> Features:
    words = spelt_out(text)
    reading = weigh(text)
    verdicts = [*(reading.verdict == one for one in ("call", "unwell", "unclear", "set_aside")), reading.is_sure]
    cues = np.array([*cues_in(words), *frames_in(words), *(OF_A_VERDICT * one for one in verdicts)], dtype=float)
    tokens = [word for word in words.split() if word.isalnum()]
    return Features(cues, sorted({*tokens, *map(" ".join, pairwise(["^", *tokens]))}))
