"""The `teleoperation` section of a personality, and the file of the hand signs that an operator has taught."""

import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import numpy as np
from pydantic import PlainValidator

from ...core.arrays import Floats
from ...core.atomic_write import replacing
from ...core.errors import Location, refuse, suggest
from ..reading.fields import Seconds, existing
from ..reading.section import Section

FORMAT = 1
LANDMARKS = 21
FEWEST_HANDS = 10  # of a sign
# Each gesture, with the digit of American Sign Language that stands for it until another sign is taught.
GESTURES = {
    "start": 1,
    "coarse": 2,
    "fine": 3,
    "axis": 4,
    "clutch": 5,
    "rotate": 6,
    "replay": 7,
    "open": 8,
    "stop": 9,
    "close": 0,
}


class TaughtSigns:
    """Examples of the sign for each of some gestures: `hands` has an array of N x 21 x 3 landmarks for each."""

    def __init__(self, hands: Mapping[str, Floats]) -> None:
        self.hands = dict(hands)

    @classmethod
    def read(cls, path: Path) -> "TaughtSigns":
        """Raises `InputError`."""
        where = Location(path)
        try:
            with path.open("rb") as file, np.load(file, allow_pickle=False) as arrays:
                version = int(arrays["format"])
                hands = {name: arrays[name].astype(float) for name in arrays if name != "format" and version == FORMAT}
        except (OSError, ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile, zlib.error):
            raise refuse(where, "this is not a file of hand signs, or it is damaged.") from None
        if version != FORMAT:
            raise refuse(where, f"this has format {version}, and this Thymos reads format {FORMAT}. Upgrade Thymos.")
        for name, examples in hands.items():
            if name not in GESTURES:
                raise refuse(where, f'there is no gesture "{name}". {suggest(name, GESTURES, "gestures")}')
            if examples.shape[1:] != (LANDMARKS, 3) or len(examples) < FEWEST_HANDS or not np.isfinite(examples).all():
                raise refuse(where, f'"{name}" must be {FEWEST_HANDS} or more hands, each {LANDMARKS} x 3 numbers.')
        return cls(hands)

    def write(self, path: Path) -> None:
        """The file is replaced whole, or not at all."""
        try:
            with replacing(path) as file:
                arrays = {name: examples.astype(np.float32) for name, examples in self.hands.items()}
                np.savez(file, allow_pickle=False, format=FORMAT, **arrays)
        except OSError as error:
            raise refuse(Location(path), f"this cannot be written: {error.strerror}.") from None


def _signs(value: Any) -> TaughtSigns:
    return value if isinstance(value, TaughtSigns) else TaughtSigns.read(existing(value))


class TeleoperationSettings(Section):
    """How a robot with an arm is helped.

    Attributes:
        wait: For a person to take over when it is stuck [s]. With 0 it does not ask.
        signs: Those that replace the shipped ones.
    """

    wait: Seconds = 30.0
    signs: Annotated[TaughtSigns, PlainValidator(_signs)] | None = None
