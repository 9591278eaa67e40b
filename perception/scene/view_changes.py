"""What has changed between two photos of one view. Only the process that runs models imports this."""

from collections.abc import Sequence
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from ...core.arrays import Floats
from ...hal.messages import Image
from .objects import Box, Detection, shared
from .thing_changes import ChangeKind

SURE = 0.98  # a detection's score, for a change to rest on it
DARK = 20  # of 255
DIFFERENT = 25  # of 255, between two pixels
LEAST_MATCHES = 15  # features that agree on how the camera has turned
LEAST_BACKGROUND = 0.15  # of the picture, which both photos must show apart from the things
SAME_BACKGROUND = 0.85  # the share of it that must be unchanged, in the whole view and round a thing
CHANGED_THING = 0.25  # the share of a thing's box that must have changed
SLACK, MARGIN = 0.12, 0.35  # of a box's size: by which its thing may jut out, and up to which is "round" it

Mask = NDArray[np.bool_]


class ViewChange(NamedTuple):
    """A thing that is new in a view, has gone from it, or has moved within it."""

    kind: ChangeKind
    label: str


def changes_in_view(
    before: Image, were: Sequence[Detection], now: Image, are: Sequence[Detection]
) -> list[ViewChange] | None:
    """None if the photos are not of the same view. People are no change.

    The detector's word is not enough, since it misses things now and then: the pixels must have changed too.
    """
    if before.shape != now.shape or min(before.mean(), now.mean()) < DARK:
        return None
    for homography in (_homography(before, were, now, are), np.eye(3)):
        if homography is None:
            continue
        back = np.linalg.inv(homography)
        gone = _vanished(before, were, now, [_moved(thing, back, now) for thing in are], back)
        new = _vanished(now, are, before, [_moved(thing, homography, now) for thing in were], homography)
        if gone is not None and new is not None:
            return [
                *(ViewChange("moved" if label in new else "gone", label) for label in gone),
                *(ViewChange("new", label) for label in new if label not in gone),
            ]
    return None


def _homography(before: Image, were: Sequence[Detection], now: Image, are: Sequence[Detection]) -> Floats | None:
    """From the pixels of the one to those of the other, by ORB features of the background."""
    orb = cv2.ORB.create(800, edgeThreshold=15, fastThreshold=10)
    (old_points, old), (new_points, new) = (
        orb.detectAndCompute(cv2.cvtColor(image, cv2.COLOR_RGB2GRAY), (~_covered(image, things)).astype(np.uint8))
        for image, things in ((before, were), (now, are))
    )
    if min(len(old_points), len(new_points)) < LEAST_MATCHES:
        return None
    matches = cv2.BFMatcher(cv2.NORM_HAMMING, crossCheck=True).match(old, new)
    if len(matches) < LEAST_MATCHES:
        return None
    starts = np.array([old_points[match.queryIdx].pt for match in matches])
    ends = np.array([new_points[match.trainIdx].pt for match in matches])
    homography, agree = cv2.findHomography(starts, ends, cv2.RANSAC, 2.0)
    is_found = homography is not None and agree.sum() >= LEAST_MATCHES and 0.5 < np.linalg.det(homography) < 2.0
    return np.asarray(homography, float) if is_found else None


def _vanished(
    image: Image, things: Sequence[Detection], other: Image, others: Sequence[Detection], homography: Floats
) -> list[str] | None:
    """The labels of the things that the other photo should show, and does not. None if the backgrounds differ.

    The homography takes the other photo onto this one, where the boxes of the `others` already are.
    """
    size = image.shape[1::-1]
    warped = cv2.warpPerspective(other, homography, size, borderMode=cv2.BORDER_REPLICATE)
    is_shown = cv2.warpPerspective(np.ones(other.shape[:2], np.uint8), homography, size) > 0
    background = is_shown & ~_covered(image, [*things, *others], SLACK)
    if background.mean() < LEAST_BACKGROUND:
        return None
    gain = np.clip(np.median(image[background]) / max(1.0, np.median(warped[background])), 0.5, 2.0)  # of the light
    difference = cv2.blur(image, (5, 5)) - gain * cv2.blur(warped, (5, 5)).astype(float)
    has_changed = np.abs(difference).max(axis=2) > DIFFERENT
    if has_changed[background].mean() > 1 - SAME_BACKGROUND:
        return None
    labels = []
    for thing in things:
        inside = _covered(image, [thing])
        around = _covered(image, [thing], MARGIN) & background
        if thing.score < SURE or thing.label == "person" or not (inside.any() and around.any()):
            continue
        is_in_frame = is_shown[inside].mean() > 0.95
        is_hidden = has_changed[around].mean() > 1 - SAME_BACKGROUND or _is_accounted_for(thing, things, others)
        if is_in_frame and not is_hidden and has_changed[inside].mean() >= CHANGED_THING:
            labels.append(thing.label)
    return list(dict.fromkeys(labels))


def _is_accounted_for(thing: Detection, things: Sequence[Detection], others: Sequence[Detection]) -> bool:
    """Whether the other photo has it there too, or in its place a person or something that was not there before."""
    for other in others:
        was_there = any(one.label == other.label and shared(other.box, one.box) > 0.7 for one in things)
        may_hide = other.label in (thing.label, "person") or not was_there
        if may_hide and shared(thing.box, other.box) > 0.3:
            return True
    return False


def _covered(image: Image, things: Sequence[Detection], margin: float = 0.0) -> Mask:
    height, width = image.shape[:2]
    mask = np.zeros((height, width), np.bool_)
    for thing in things:
        left, top, right, bottom = thing.box
        across, down = margin * (right - left), margin * (bottom - top)
        rows = slice(max(0, round((top - down) * height)), max(0, round((bottom + down) * height)))
        columns = slice(max(0, round((left - across) * width)), max(0, round((right + across) * width)))
        mask[rows, columns] = True
    return mask


def _moved(thing: Detection, homography: Floats, image: Image) -> Detection:
    size = np.array(image.shape[1::-1], float)
    corners = cv2.perspectiveTransform(np.reshape(thing.box, (1, 2, 2)) * size, homography)[0] / size
    box: Box = tuple(corners.ravel().tolist())
    return thing._replace(box=box)
