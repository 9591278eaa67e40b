"""Images in ROS's encodings, with any stride and byte order, and their cameras' calibrations."""

import array
import io
import re
from typing import Any

import numpy as np
import PIL.Image
from numpy.typing import NDArray

from ...core.arrays import Floats
from ..lens import Lens
from ..messages import Image

TOO_NEAR = 0.1  # m, for a depth that is too near to measure

_CHANNELS = {"rgb": [0, 1, 2], "rgba": [0, 1, 2], "bgr": [2, 1, 0], "bgra": [2, 1, 0], "mono": [0, 0, 0]}
_PACKED = {"yuv422": (1, 0), "uyvy": (1, 0), "yuv422_yuy2": (0, 1), "yuyv": (0, 1)}  # the bytes of luma and chroma
_OPEN_CV = {"8UC1": "mono8", "8UC3": "bgr8", "8UC4": "bgra8", "16UC1": "mono16"}


def _samples(message: Any, kind: str, channels: int, rows: int = 0) -> NDArray[Any]:
    rows = rows or message.height
    sample = np.dtype(kind).newbyteorder(">" if message.is_bigendian else "<")
    used = message.width * channels * sample.itemsize
    if not 0 < used <= message.step or not 0 < rows * message.step <= len(message.data):
        raise ValueError(f"its data does not fit {message.width} by {message.height} with a step of {message.step}")
    lines = np.frombuffer(message.data, np.uint8, rows * message.step).reshape(rows, -1)
    return np.ascontiguousarray(lines[:, :used]).view(sample).reshape(rows, message.width, channels)


def picture_of(message: Any) -> Image:
    """Raises `ValueError` for an encoding that is not known."""
    if not hasattr(message, "encoding"):
        try:
            return np.asarray(PIL.Image.open(io.BytesIO(message.data), formats=["JPEG", "PNG"]).convert("RGB"))
        except (OSError, SyntaxError, PIL.Image.DecompressionBombError):
            raise ValueError("it is neither a JPEG nor a PNG") from None
    encoding = _OPEN_CV.get(message.encoding) or str(message.encoding)
    if encoding in _PACKED:
        pairs = _samples(message, "u1", 2)
        luma, chroma = _PACKED[encoding]
        return _from_yuv(pairs[..., luma], pairs[:, 0::2, chroma].repeat(2, 1), pairs[:, 1::2, chroma].repeat(2, 1))
    if encoding in ("nv12", "nv21"):
        planes = _samples(message, "u1", 1, message.height * 3 // 2)[..., 0]
        chroma = [planes[message.height :, first::2].repeat(2, 0).repeat(2, 1) for first in (0, 1)]
        return _from_yuv(planes[: message.height], *chroma[:: 1 if encoding == "nv12" else -1])
    if not (known := re.fullmatch(r"(rgba?|bgra?|mono|bayer_(?:rggb|bggr|gbrg|grbg))(8|16)", encoding)):
        raise ValueError(f'its encoding "{message.encoding}" is not one of colour or grey')
    layout = known[1]
    wide = known[2] == "16"
    samples = _samples(message, "u2" if wide else "u1", len(layout) if layout[0] == "r" or layout[1] == "g" else 1)
    samples = (samples >> 8 if wide else samples).astype(np.uint8)
    if layout in _CHANNELS:
        return np.ascontiguousarray(samples[..., _CHANNELS[layout]])
    even = samples[: message.height // 2 * 2, : message.width // 2 * 2, 0]  # each square of four gives one pixel
    return np.dstack([even[at // 2 :: 2, at % 2 :: 2] for at in map(layout.removeprefix("bayer_").index, "rgb")])


def _from_yuv(luma: NDArray[Any], blue: NDArray[Any], red: NDArray[Any]) -> Image:
    """By BT.601, with its limited range."""
    y, u, v = 1.164 * (luma - 16.0), blue - 128.0, red - 128.0
    return np.dstack([y + 1.596 * v, y - 0.392 * u - 0.813 * v, y + 2.017 * u]).round().clip(0, 255).astype(np.uint8)


def metres_of(message: Any, every: int = 1) -> Floats:
    """By REP 118: floats are metres, and integers are millimetres with 0 for no reading."""
    if message.encoding not in ("32FC1", "16UC1", "mono16"):
        raise ValueError(f'its encoding is "{message.encoding}", and a depth is 32FC1 or 16UC1')
    floats = message.encoding == "32FC1"
    values = _samples(message, "f4" if floats else "u2", 1)[every // 2 :: every, every // 2 :: every, 0].astype(float)
    return np.where(values == -np.inf, TOO_NEAR, values) if floats else np.where(values > 0, values / 1000, np.nan)


def lens_of(info: Any, is_rectified: bool = False) -> Lens | None:
    """From a CameraInfo; None if the camera is not calibrated. Raises `ValueError` for one that cannot be used."""
    matrix = np.reshape(info.p, (3, 4)) if is_rectified else np.reshape(info.k, (3, 3))
    distortion = () if is_rectified else tuple(map(float, info.d))
    if matrix[0, 0] == 0:
        return None
    if not (np.isfinite([*matrix.flat, *distortion]).all() and min(*matrix.diagonal(), info.width, info.height) > 0):
        raise ValueError("its size or its numbers are not those of a camera")
    is_known = info.distortion_model in ("plumb_bob", "rational_polynomial") and len(distortion) in (4, 5, 8, 12, 14)
    if distortion and not is_known and (any(distortion) or info.distortion_model):
        raise ValueError(f'its distortion "{info.distortion_model}" is not known. Use a rectified image')
    (focal_x, _, x), (_, focal_y, y) = matrix[:2, :3].tolist()
    roi = info.roi
    size = roi.width or info.width, roi.height or info.height
    return Lens(*size, (focal_x, focal_y), (x - roi.x_offset, y - roi.y_offset), distortion if is_known else ())


def set_lens(info: Any, lens: Lens) -> Any:
    info.width, info.height = lens.width, lens.height
    info.distortion_model = "plumb_bob"
    info.d = array.array("d", lens.distortion or [0.0] * 5)
    info.k = lens.matrix.ravel()
    info.r = np.eye(3).ravel()
    info.p = (lens.matrix @ np.eye(3, 4)).ravel()
    return info


def set_image(message: Any, values: NDArray[Any]) -> Any:
    colour = values.ndim == 3
    message.height, message.width = values.shape[:2]
    message.encoding = "rgb8" if colour else "32FC1"
    message.step = message.width * (3 if colour else 4)
    message.data = array.array("B", values.astype("u1" if colour else "<f4").tobytes())
    return message
