"""Hands in the pictures of a webcam or a folder, by MediaPipe. It runs on the operator's computer, not in the loop."""

import math
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from ...core.arrays import Floats
from ...core.pretrained import Unavailable
from ..messages import Image
from .cameras import SUFFIXES, read_picture

FIELD_OF_VIEW = math.radians(60)  # across a usual webcam's picture; an error here only scales the hand's depth
TO_OPERATOR = np.array([-1.0, -1.0, 1.0])  # from the axes of a camera that faces them
FRAME_STEP = 33  # ms; MediaPipe wants times that rise


def pictures_from(source: int | Path) -> Iterator[tuple[str, Image]]:
    """A webcam's frames without end, or a folder's photos once, each with its name."""
    if isinstance(source, Path):
        if not (photos := sorted(path for path in source.glob("*") if path.suffix.lower() in SUFFIXES)):
            raise Unavailable(f"there are no photos in {source}")
        yield from ((photo.name, read_picture(photo)) for photo in photos)
        return
    cv2.utils.logging.setLogLevel(cv2.utils.logging.LOG_LEVEL_SILENT)
    webcam = cv2.VideoCapture(source)
    try:
        while True:
            taken, picture = webcam.read()
            if not taken:
                raise Unavailable(f"webcam {source} gives no picture")
            yield "", np.ascontiguousarray(picture[..., ::-1], np.uint8)
    finally:
        webcam.release()


def placed(shape: Floats, pixels: Floats, size: tuple[int, int]) -> Floats:
    """A hand's landmarks [m] about its own centre, moved to where a camera would see them at those pixels.

    The shift (a, b, c) is found by least squares, from x + a = u (z + c) and y + b = v (z + c) for each landmark.
    """
    rays = (pixels - np.array(size) / 2) * math.tan(FIELD_OF_VIEW / 2) / (size[0] / 2)
    rows = np.column_stack([np.tile(np.eye(2), (len(rays), 1)), -rays.ravel()])
    shift = np.linalg.lstsq(rows, (rays * shape[:, 2:] - shape[:, :2]).ravel())[0]
    return (shape + shift) * TO_OPERATOR


class HandTracker:
    """MediaPipe's hand landmarker, from its `model` file. With `is_video` it follows hands from frame to frame."""

    def __init__(self, model: Path, is_video: bool) -> None:
        import mediapipe  # pyright: ignore[reportMissingImports]

        self._mediapipe: Any = mediapipe
        self._times = count(0, FRAME_STEP) if is_video else None
        tasks = self._mediapipe.tasks
        mode = tasks.vision.RunningMode.VIDEO if is_video else tasks.vision.RunningMode.IMAGE
        options = tasks.vision.HandLandmarkerOptions(tasks.BaseOptions(str(model)), mode, num_hands=2)
        try:
            self._landmarker = tasks.vision.HandLandmarker.create_from_options(options)
        except (OSError, RuntimeError, ValueError):
            raise Unavailable(f"{model} is not MediaPipe's hand_landmarker.task, or it cannot be read") from None

    def hands_in(self, picture: Image) -> dict[str, Floats]:
        """By "left" and "right", which are the person's own in a picture that is not mirrored."""
        image = self._mediapipe.Image(self._mediapipe.ImageFormat.SRGB, picture)
        landmarker = self._landmarker
        found = landmarker.detect_for_video(image, next(self._times)) if self._times else landmarker.detect(image)
        size = picture.shape[1], picture.shape[0]
        hands = {}
        for sides, flat, solid in zip(found.handedness, found.hand_landmarks, found.hand_world_landmarks, strict=True):
            pixels = np.array([(one.x, one.y) for one in flat]) * size
            hands[sides[0].category_name.lower()] = placed(
                np.array([(one.x, one.y, one.z) for one in solid]), pixels, size
            )
        return hands if len(hands) == len(found.handedness) else {}  # two of one side are a mistake, or two people

    def close(self) -> None:
        self._landmarker.close()
