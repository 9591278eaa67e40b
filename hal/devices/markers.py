"""The patterns of ArUco and AprilTag markers, by OpenCV."""

import cv2
import numpy as np
from numpy.typing import NDArray

from ...configs.schemas.dock_marker import DockMarker

_DICTIONARIES = {
    "apriltag_36h11": cv2.aruco.DICT_APRILTAG_36h11,
    "aruco_4x4": cv2.aruco.DICT_4X4_1000,
    "aruco_5x5": cv2.aruco.DICT_5X5_1000,
    "aruco_6x6": cv2.aruco.DICT_6X6_1000,
}


def dictionary_of(marker: DockMarker) -> cv2.aruco.Dictionary:
    return cv2.aruco.getPredefinedDictionary(_DICTIONARIES[marker.family])


def pattern_of(marker: DockMarker) -> tuple[NDArray[np.uint8], float]:
    """A grey for each cell, with the white margin of one cell that a detector needs; and the side of it all [m]."""
    dictionary = dictionary_of(marker)
    cells = dictionary.markerSize + 2  # with the black border
    square = np.asarray(dictionary.generateImageMarker(marker.id, cells), np.uint8)
    return np.pad(square, 1, constant_values=255), marker.size * (cells + 2) / cells
