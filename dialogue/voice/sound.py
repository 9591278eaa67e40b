"""Sound as samples from -1 to 1: WAV files, and the gate that tells speech from silence."""

import math
import warnings
from collections import deque
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
from scipy.io import wavfile
from scipy.signal import resample_poly

from ...core.arrays import Floats
from ...core.errors import Location, refuse

RATE = 16_000  # samples in a second
FRAME = 480  # samples
QUIETEST = 0.004  # the least RMS of speech
OVER_THE_NOISE = 3.0  # the least ratio of that to the RMS of the background
FEWEST_LOUD = 5  # loud frames, for a sound to be speech
PAUSE = 20  # quiet frames that end an utterance
LEAD_IN = 8  # frames kept from before it
LONGEST = 1000  # frames in an utterance


def read_wav(path: Path) -> Floats:
    try:
        with warnings.catch_warnings(action="ignore"):
            rate, samples = wavfile.read(path)
        if not 1000 <= rate <= 400_000:
            raise ValueError(f"its rate is {rate}")
    except Exception as error:  # the reader has no error of its own
        raise refuse(
            Location(path), f"this cannot be read as a WAV file: {getattr(error, 'strerror', error)}"
        ) from None
    sound = np.nan_to_num(samples[: rate * LONGEST * FRAME // RATE].astype(float))
    if samples.dtype.kind != "f":
        sound = sound / 2 ** (8 * samples.itemsize - 1)
    if samples.dtype.kind == "u":  # unsigned samples now run from 0 to 2
        sound = sound - 1
    sound = sound.mean(axis=1) if sound.ndim > 1 else sound
    common = math.gcd(rate, RATE)
    return np.asarray(resample_poly(sound, RATE // common, rate // common)) if len(sound) else sound


def write_wav(path: Path, sound: Floats, rate: int) -> None:
    try:
        wavfile.write(path, rate, (sound.clip(-1, 1) * 32767).astype(np.int16))
    except OSError as error:
        raise refuse(Location(path), f"the sound cannot be written: {error.strerror}.") from None


def has_speech(sound: Floats) -> bool:
    """Whisper makes up words for silence and steady noise, so they never reach it."""
    levels = sound[: len(sound) // FRAME * FRAME].reshape(-1, FRAME).std(axis=1)
    return len(levels) > 0 and bool((levels > _loud(levels)).sum() >= FEWEST_LOUD)


def utterances(frames: Iterable[Floats]) -> Iterator[Floats]:
    """Each stretch of speech in a stream, as soon as a pause ends it."""
    levels = deque[float](maxlen=300)
    heard = list[Floats]()
    quiet = None
    for frame in frames:
        levels.append(float(frame.std()))
        heard.append(frame)
        if levels[-1] > _loud(np.array(levels)):
            quiet = 0
        elif quiet is None:
            del heard[:-LEAD_IN]
        else:
            quiet += 1
        if quiet is not None and (quiet >= PAUSE or len(heard) >= LONGEST):
            if has_speech(sound := np.concatenate(heard)):
                yield sound
            heard = []
            quiet = None


def _loud(levels: Floats) -> float:
    return max(QUIETEST, OVER_THE_NOISE * float(np.percentile(levels, 10)))
