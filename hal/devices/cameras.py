"""Pictures from files and webcams, by OpenCV. These calls are slow, so the loop never makes them."""

from itertools import count
from pathlib import Path

import cv2
import numpy as np

from ...core.pretrained import Unavailable
from ..messages import Image

SUFFIXES = (".jpg", ".jpeg", ".png", ".webp", ".bmp", ".tif", ".tiff")
LONGEST = 1280  # pixels that a side is brought down to
MOST_BYTES = 100_000_000
SETTLING = 5  # frames that a webcam takes to find its exposure


def read_picture(path: Path) -> Image:
    """In colour, and upright by its EXIF tag."""
    cv2.utils.logging.setLogLevel(cv2.utils.logging.LOG_LEVEL_SILENT)
    try:
        if path.stat().st_size > MOST_BYTES:
            raise Unavailable(f"{path} is too large")
        picture = cv2.imdecode(np.frombuffer(path.read_bytes(), np.uint8), cv2.IMREAD_COLOR)
    except OSError as error:
        raise Unavailable(f"{path} cannot be read: {error.strerror}") from None
    except cv2.error:
        picture = None
    if picture is None:
        raise Unavailable(f"{path} is not a picture, or it is damaged")
    return _small(picture)


class StillCamera:
    """A source of single pictures.

    It is a webcam by its number, which is open only while a picture is taken, or a folder's photos in turn.
    """

    def __init__(self, source: int | Path) -> None:
        self._source = source
        self._turns = count()

    def take(self) -> Image:
        if isinstance(source := self._source, Path):
            if not (photos := sorted(path for path in source.glob("*") if path.suffix.lower() in SUFFIXES)):
                raise Unavailable(f"there are no photos in {source}")
            return read_picture(photos[next(self._turns) % len(photos)])
        cv2.utils.logging.setLogLevel(cv2.utils.logging.LOG_LEVEL_SILENT)
        webcam = cv2.VideoCapture(source)
        try:
            taken, picture = [webcam.read() for _ in range(SETTLING)][-1]
        finally:
            webcam.release()
        if not taken:
            raise Unavailable(f"webcam {source} gives no picture")
        return _small(picture)


def _small(picture: cv2.typing.MatLike) -> Image:
    if (scale := LONGEST / max(picture.shape[:2])) < 1:
        size = [max(1, round(side * scale)) for side in picture.shape[1::-1]]
        picture = cv2.resize(picture, size, interpolation=cv2.INTER_AREA)
    return np.ascontiguousarray(picture[..., ::-1], np.uint8)
