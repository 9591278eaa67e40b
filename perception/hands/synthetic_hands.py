"""Hands made from a skeleton, which show the digits of American Sign Language. The shipped signs are fitted to them.

The wrist is at the origin, y runs up the palm, x points to the thumb's side, and the fingers curl towards z.
"""

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats

# From the index finger to the little one: each knuckle [m], the lengths of three bones [m], and its splay [rad].
KNUCKLES = np.array([[0.026, 0.090, 0.0], [0.004, 0.092, -0.003], [-0.016, 0.086, 0.0], [-0.034, 0.073, 0.006]])
BONES = np.array([[0.036, 0.023, 0.022], [0.041, 0.026, 0.023], [0.037, 0.024, 0.022], [0.029, 0.019, 0.019]])
SPLAYS = np.array([0.12, 0.0, -0.14, -0.36])
THUMB_ROOT = np.array([0.024, 0.026, 0.008])  # m
THUMB_BONES = np.array([0.036, 0.032, 0.028])  # m
PROPORTIONS = 0.07  # the share by which one hand's bones differ from another's
TRACKING_ERROR = np.array([0.002, 0.002, 0.005])  # m; a camera is least sure of depth

# The least and the most that each of a finger's three joints is bent [rad].
FINGER_POSES = {
    "straight": ((-0.1, 0.0, 0.0), (0.35, 0.3, 0.25)),
    "folded": ((0.5, 1.1, 0.4), (1.4, 1.9, 1.2)),
    "pinching": ((0.4, 0.8, 0.3), (1.2, 1.7, 1.0)),
    "round": ((0.2, 0.5, 0.3), (1.1, 1.3, 0.9)),
}
# The corners of the box in which the thumb's tip is [m], where it touches no finger.
THUMB_POSES = {"out": ((0.07, 0.06, 0.0), (0.11, 0.11, 0.035)), "across": ((-0.03, 0.05, 0.015), (0.015, 0.09, 0.04))}
TOUCH = 0.01  # m by which tips that touch may seem to miss
EDGE_ON_ERROR = np.array([0.06, -0.03, 0.0])  # m

# For each digit: the four fingers' poses, and the thumb's pose or else the landmark that its tip touches.
DIGITS: dict[int, tuple[tuple[str, ...], str | int]] = {
    0: (("round", "round", "round", "round"), 8),
    1: (("straight", "folded", "folded", "folded"), 11),
    2: (("straight", "straight", "folded", "folded"), 15),
    3: (("straight", "straight", "folded", "folded"), "out"),
    4: (("straight", "straight", "straight", "straight"), "across"),
    5: (("straight", "straight", "straight", "straight"), "out"),
    6: (("straight", "straight", "straight", "pinching"), 20),
    7: (("straight", "straight", "pinching", "straight"), 16),
    8: (("straight", "pinching", "straight", "straight"), 12),
    9: (("pinching", "straight", "straight", "straight"), 8),
}


def digit_hands(digit: int, count: int, random: np.random.Generator) -> Floats:
    return posed_hands(*DIGITS[digit], count, random)


def posed_hands(fingers: Sequence[str], thumb: str | int, count: int, random: np.random.Generator) -> Floats:
    """An array of `count` x 21 x 3 landmarks [m], each hand with proportions and tracking errors of its own."""
    hands = np.zeros((count, 21, 3))
    spread = random.uniform(0.2, 1.5, count)
    together = random.uniform(0, 1, (count, 3))  # fingers in one pose bend much alike
    for index, pose in enumerate(fingers):
        least, most = np.array(FINGER_POSES[pose])
        flexions = least + (most - least) * (together + random.normal(0, 0.15, (count, 3)))
        splay = SPLAYS[index] * spread * (pose == "straight") + random.normal(0, 0.06, count)
        knuckle = KNUCKLES[index] * random.normal(1, PROPORTIONS / 2, (count, 3))
        bones = BONES[index] * random.normal(1, PROPORTIONS, (count, 1))
        hands[:, 5 + 4 * index : 9 + 4 * index] = _finger(knuckle, bones, flexions, splay)
    if isinstance(thumb, str):
        tips = random.uniform(*THUMB_POSES[thumb], (count, 3))
    else:
        tips = hands[:, thumb] + random.normal(0, TOUCH, (count, 3))
    if "round" in fingers:  # the ring is shown edge on, so that a camera cannot tell how far aside the thumb is
        tips += random.uniform(0, 1, (count, 1)) * EDGE_ON_ERROR
    hands[:, 1:5] = _thumb(tips, THUMB_BONES * random.normal(1, PROPORTIONS, (count, 1)))
    stretch = random.normal(1, PROPORTIONS, (count, 1, 3)) * [1, 1, 0.85]  # a camera flattens a hand
    return hands * stretch + random.normal(0, TRACKING_ERROR, hands.shape)


def _finger(knuckle: Floats, bones: Floats, flexions: Floats, splay: Floats) -> Floats:
    curls = flexions.cumsum(axis=1)
    ways = np.stack([np.cos(curls) * np.sin(splay)[:, None], np.cos(curls) * np.cos(splay)[:, None], np.sin(curls)], -1)
    return np.concatenate([knuckle[:, None], bones[..., None] * ways], axis=1).cumsum(axis=1)


def _thumb(tips: Floats, bones: Floats) -> Floats:
    """It bends equally at its two joints, by as much as brings its tip to the point, and bows outwards."""
    chords = tips - THUMB_ROOT
    lengths = np.linalg.norm(chords, axis=1, keepdims=True)
    along = chords / lengths
    outwards = np.array([1.0, 0.3, -0.2]) - along * (along @ [1.0, 0.3, -0.2])[:, None]
    outwards /= np.linalg.norm(outwards, axis=1, keepdims=True)
    bend = np.arccos(((lengths - bones[:, 1:2]) / (bones[:, :1] + bones[:, 2:])).clip(0.0, 0.995))
    angles = (bend * [1, 0, -1])[..., None]
    steps = bones[..., None] * (np.cos(angles) * along[:, None] + np.sin(angles) * outwards[:, None])
    return THUMB_ROOT + np.concatenate([np.zeros_like(steps[:, :1]), steps], axis=1).cumsum(axis=1)
