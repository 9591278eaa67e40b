"""Odometry from colour and depth images: the front end of Cai, Kao and Lin's system, reduced to the plane.

A keyframe's corners get their places from the depth image. They are followed into later pictures by Lucas and Kanade's
method, and the pose is the one that projects them there. Both cameras are level, and look ahead.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...configs.schemas.robot import CameraSettings
from ...core.arrays import Floats
from ...core.geometry import Pose, points_inward
from ...hal.messages import DepthImage, Image, Readings
from .view_odometry import ViewFit, ViewOdometry

WIDEST = 320  # pixels; a wider picture is brought down to this
MOST_CORNERS, FEWEST_CORNERS = 150, 8
CORNER_SPACING = 5  # pixels
FAINTEST_CORNER = 3e-4  # the least eigenvalue of a corner's gradients, in OpenCV's units
ROUNDNESS = 0.15  # the least ratio of the two eigenvalues; under it is an edge, whose jagged steps look like corners
WINDOW = (11, 11)  # pixels
LEVELS = 2  # of the pyramid, above the picture itself
ROUND_TRIP = 0.7  # pixels by which a corner may miss its start, when it is followed back
WIDTHS = (8.0, 4.0, 2.0, 1.0, 1.0)  # pixels of error at which a corner counts for a quarter, in each iteration
CORNER_DEVIATION = 0.5  # pixels
INDEPENDENT = 40  # corners that a picture counts for at the most, since their errors are not independent
LEAST_AGREEING = 0.6  # of the corners that were followed
MOST_LEVERAGE = 0.4  # of one corner; those of all add up to 3
MOST_LEFT_OUT = 4
DAMPING = 1 / 0.3**2  # the information of the guess
NEAREST = 0.2  # m ahead
USUAL_DEPTH = 2.5  # m
PARALLAX_STEPS = 3
CREASE = 0.03  # the share by which inverse depth may bend between columns, on one surface
TOGETHER = 0.03  # m or rad that the robot may move between a depth image and the picture that it goes with


class _Frame(NamedTuple):
    """A grey picture, with the depth image that was taken at the same pose, if one was."""

    grey: NDArray[np.uint8]
    depth: DepthImage | None


class ImageOdometry(ViewOdometry[_Frame]):
    """Odometry from a colour camera and a depth camera. Making one raises `ImportError` without OpenCV."""

    name = "images"
    keyframe_reach = 0.35
    needs_every_view = True

    def __init__(self, camera: CameraSettings) -> None:
        import cv2

        super().__init__()
        self._cv2 = cv2
        self._camera = camera
        self._depth: tuple[DepthImage, Pose] | None = None
        self._last = self._keyframe = np.empty((0, 0), np.uint8)
        self._pixels = np.empty((0, 2), np.float32)  # of the keyframe's corners
        self._places = np.empty((0, 3))  # of the same: in the robot's frame, and above the camera [m]

    def view_in(self, readings: Readings, reckoned: Pose) -> _Frame | None:
        if readings.depth:
            self._depth = readings.depth, reckoned
        if readings.image is None:
            return None
        grey = self._grey(readings.image)
        if np.array_equal(grey, self._last):  # a frozen camera would show a robot that stands still
            return None
        self._last = grey
        depth, then = self._depth or (None, reckoned)
        return _Frame(grey, depth if max(map(abs, then.inward(*reckoned))) <= TOGETHER else None)

    def keep(self, view: _Frame) -> bool:
        if view.depth is None or len(pixels := self._corners(view.grey)) < FEWEST_CORNERS:
            return False
        self._keyframe = view.grey
        middle, focal = self._optics()
        places = self._places_along((middle - pixels) / focal, view.depth)
        is_placed = places[:, 0] - self._camera.offset[0] > NEAREST
        self._pixels = pixels[is_placed]
        self._places = places[is_placed]
        return len(self._pixels) >= FEWEST_CORNERS

    def fit(self, view: _Frame, guess: Pose) -> ViewFit | None:
        if view.grey.shape != self._keyframe.shape:
            return None
        places, pixels = self._follow(view.grey, guess)
        if len(places) < FEWEST_CORNERS:
            return None
        places, pixels = self._without_the_weightiest(places, pixels, guess)
        pose = guess
        information = np.zeros((3, 3))
        agreeing = 0
        for width in WIDTHS:
            expected, jacobians = self._project(places, pose)
            errors = pixels - expected
            misses = np.hypot(*errors.T)
            weights = 1 / (CORNER_DEVIATION * (1 + (misses / width) ** 2)) ** 2
            information = np.einsum("n,nij,nik->jk", weights, jacobians, jacobians)
            gradient = np.einsum("n,nij,ni->j", weights, jacobians, errors)
            pose = pose.outward(*np.linalg.solve(information + DAMPING * np.eye(3), gradient).tolist())
            agreeing = int(np.count_nonzero(misses < 1.5 * width))
        if agreeing < max(FEWEST_CORNERS, LEAST_AGREEING * len(places)):
            return None
        return ViewFit(pose, np.ascontiguousarray(information * min(1.0, INDEPENDENT / agreeing)), agreeing)

    def _without_the_weightiest(self, places: Floats, pixels: Floats, guess: Pose) -> tuple[Floats, Floats]:
        """No other corner can contradict one that settles a direction alone, and it may be on someone who walks."""
        jacobians = self._project(places, guess)[1]
        informations = np.einsum("nij,nik->njk", jacobians, jacobians)
        is_kept = np.ones(len(places), bool)
        for _ in range(MOST_LEFT_OUT):
            covariance = np.linalg.inv(informations[is_kept].sum(axis=0) + DAMPING * np.eye(3))
            leverages = np.einsum("jk,njk->n", covariance, informations) * is_kept
            if leverages.max() < MOST_LEVERAGE:
                break
            is_kept[leverages.argmax()] = False
        return places[is_kept], pixels[is_kept]

    def _grey(self, image: Image) -> NDArray[np.uint8]:
        cv2 = self._cv2
        grey = cv2.cvtColor(np.ascontiguousarray(image), cv2.COLOR_RGB2GRAY)
        rows, columns = grey.shape
        if columns > WIDEST:
            grey = cv2.resize(grey, (WIDEST, max(1, round(rows * WIDEST / columns))), interpolation=cv2.INTER_AREA)
        return np.asarray(cv2.GaussianBlur(grey, (3, 3), 0), np.uint8)

    def _corners(self, grey: NDArray[np.uint8]) -> NDArray[np.float32]:
        """The column and row of each."""
        cv2 = self._cv2
        found = cv2.goodFeaturesToTrack(grey, MOST_CORNERS, 0.01, CORNER_SPACING, blockSize=5)
        if found is None:
            return np.empty((0, 2), np.float32)
        pixels = np.asarray(found, np.float32).reshape(-1, 2)
        columns, rows = pixels.astype(np.intp).T
        least, most = np.sort(cv2.cornerEigenValsAndVecs(grey, 5, 3)[rows, columns, :2]).T
        return pixels[(least > FAINTEST_CORNER) & (least > ROUNDNESS * most)]

    def _places_along(self, slopes: Floats, depth: DepthImage) -> Floats:
        """The depth image is taken from the centre, so for a camera beside that each depth refines where to look."""
        camera = self._camera
        eye = np.array([*camera.offset, 0.0])
        rays = np.column_stack([np.ones(len(slopes)), slopes])
        places = eye + USUAL_DEPTH * rays
        for _ in range(PARALLAX_STEPS if any(camera.offset) else 1):
            is_known = np.isfinite(places[:, :1])
            places = np.where(is_known, places, eye + USUAL_DEPTH * rays)
            aheads = depths_along(places[:, 1:] / places[:, :1], camera.mount, depth)
            places = eye + (aheads - eye[0])[:, None] * rays
        return places

    def _optics(self) -> tuple[Floats, float]:
        """The middle of the picture, and the focal length, in pixels."""
        rows, columns = self._keyframe.shape
        return np.array([columns - 1, rows - 1]) / 2, columns / 2 / math.tan(self._camera.fov / 2)

    def _project(self, places: Floats, pose: Pose) -> tuple[Floats, Floats]:
        """The pixels at which places show from a pose, and how they change as the robot moves in its own frame."""
        middle, focal = self._optics()
        aheads, lefts = points_inward(pose.outward(*self._camera.offset), places[:, :2]).T
        aheads = np.maximum(aheads, NEAREST / 2)
        left, rise = lefts / aheads, places[:, 2] / aheads
        across = [-left / aheads, 1 / aheads, 1 + left**2]
        down = [-rise / aheads, np.zeros(len(places)), rise * left]
        jacobians = focal * np.array([across, down]).transpose(2, 0, 1)
        ahead, aside = self._camera.offset
        jacobians[..., 2] += ahead * jacobians[..., 1] - aside * jacobians[..., 0]  # a turn swings the camera round
        return middle - focal * np.column_stack([left, rise]), jacobians

    def _follow(self, grey: NDArray[np.uint8], guess: Pose) -> tuple[Floats, Floats]:
        """The places of the corners that are found again, and their pixels."""
        expected = self._project(self._places, guess)[0].astype(np.float32)
        in_view = ((expected > WINDOW[0] / 2) & (expected < np.array(grey.shape[::-1]) - WINDOW[0] / 2)).all(axis=1)
        if not in_view.any():
            return np.empty((0, 3)), np.empty((0, 2))
        starts, expected = self._pixels[in_view], expected[in_view]
        flow = self._cv2.calcOpticalFlowPyrLK
        options = {"winSize": WINDOW, "maxLevel": LEVELS, "flags": self._cv2.OPTFLOW_USE_INITIAL_FLOW}
        found, is_found, _ = flow(self._keyframe, grey, starts, expected.copy(), **options)
        back, is_back, _ = flow(grey, self._keyframe, found, starts + found - expected, **options)
        is_kept = np.logical_and(is_found, is_back).ravel() & (np.hypot(*(back - starts).T) < ROUND_TRIP)
        return self._places[in_view][is_kept], found[is_kept].astype(np.float64)


def depths_along(slopes: Floats, mount: float, image: DepthImage) -> Floats:
    """The depth [m] along each ray of a camera at the height `mount`, given its slopes to the left and upwards.

    It is NaN where the depth image does not show that, and at the edge of a surface.
    """
    rows, columns = image.depths.shape
    focal = image.focal_length
    at = (columns - 1) / 2 - slopes[:, 0] * focal
    nearest = np.rint(at).astype(np.intp).clip(1, columns - 2)
    three = image.depths[:, nearest[:, None] + (-1, 0, 1)]  # by row, ray and neighbour
    with np.errstate(divide="ignore", invalid="ignore"):
        left, middle, right = np.where(np.isfinite(three) & (three > 0), 1 / three, np.nan).transpose(2, 0, 1)
    inverse = middle + (at - nearest) * (right - left) / 2  # on a plane, inverse depth is linear in the column
    rises = ((rows - 1) / 2 - np.arange(rows))[:, None] / focal + (image.height - mount) * inverse
    is_on_ray = (np.abs(rises - slopes[:, 1]) * focal <= 1.5) & (np.abs(at - nearest) <= 0.5)
    is_used = is_on_ray & (np.abs(left + right - 2 * middle) < CREASE * middle)
    counts = is_used.sum(axis=0)
    mean = np.where(is_used, inverse, 0.0).sum(axis=0) / np.maximum(counts, 1)
    is_one_surface = ~(is_on_ray & (np.abs(inverse - mean) > 2 * CREASE * mean)).any(axis=0)
    return np.where((counts > 0) & is_one_surface, 1 / np.maximum(mean, 1e-9), np.nan)
