"""The classifier of the floor ahead, beside the geometry that stops the robot, on simulated views.

Each seed draws a camera, a little askew, and up to two drops or boxes. The truth is the first thing on the strip of
floor that is judged. Training takes the seeds from 100,000 up, and so no view that is scored.
"""

import argparse
import math
import random
from functools import cache
from typing import Any

import numpy as np
from scipy import optimize, special

from thymos.configs.schemas.robot import DepthCamera
from thymos.configs.schemas.world import World
from thymos.core.geometry import Pose, points_outward
from thymos.core.hinge_chain import rotation
from thymos.hal.messages import DepthImage
from thymos.hal.sim.depth_camera import render
from thymos.hal.sim.floor import Floor
from thymos.hal.sim.ground import Eye
from thymos.perception.scene import floor_classifier as network
from thymos.perception.scene.depth_scan import scan_from
from thymos.perception.scene.floor_classifier import FLOOR_KINDS, KERNEL, features, patches_of, profile_of, strip_of
from thymos.perception.scene.floor_view import VOID, shown_at_each, view_of

FIRST_TRAINING_SEED = 100_000
VIGILANCE = 0.6  # the overlap with a cluster under which a patch founds a new one
KERNELS = 24  # that are left after pruning
DECAY = 1e-4
ASKEW = 0.015  # rad of pitch, at most
UNREAD = 0.05  # the share of pixels with no reading, at most
FAR_AWAY = {"box": [50, 50, 1, 1]}  # only an uneven ground is drawn from a tilted eye


@cache
def camera_of(number: int) -> DepthCamera:
    chance = random.Random(number)
    columns, rows = chance.choice([(160, 60), (160, 120), (80, 40)])
    keys = {"fov": chance.uniform(1.2, 1.5), "height": chance.uniform(0.2, 0.45), "noise": chance.uniform(0.002, 0.01)}
    return DepthCamera.read({"columns": columns, "rows": rows} | keys)


def view(seed: int) -> tuple[DepthCamera, DepthImage, int]:
    """Twenty seeds in a row share a camera. The last is the true kind's number."""
    chance = random.Random(seed)
    camera = camera_of(seed // 20)
    pose = Pose(0.0, 0.0, chance.uniform(-math.pi, math.pi))
    nearest = camera.height * camera.columns / math.tan(camera.fov / 2) / (camera.rows - 1)
    drops: list[dict[str, Any]] = [FAR_AWAY]
    boxes = []
    for _ in range(chance.choice([1, 1, 2])):
        is_drop = chance.random() < 0.5
        sizes = [chance.uniform(0.5, 2.0) if is_drop else chance.uniform(0.15, 1.0) for _ in "xy"]
        x, y, _ = pose.outward(nearest + max(sizes) / 2 + chance.uniform(0.0, 1.1), chance.gauss(0, 0.35))
        if is_drop:
            drops.append({"box": [x, y, *sizes], "depth": chance.choice([0.12, 0.18, 0.5, 2.0])})
        else:
            boxes.append({"box": [x, y, *sizes], "height": chance.choice([0.08, 0.15, 0.4, 1.5])})
    world = World.read({"bounds": [-1, -1, 1, 1], "drops": drops, "obstacles": boxes})
    eye = Eye(np.array([0.0, 0.0, camera.height]), rotation(0.0, chance.uniform(-ASKEW, ASKEW), pose.yaw).copy())
    noise = np.random.default_rng(seed)
    image = render(camera, Floor(world), pose, [], noise, eye)
    image.depths[noise.random(image.depths.shape) < chance.uniform(0, UNREAD)] = np.nan
    points = points_outward(pose, strip_of(image).reshape(-1, 2))
    is_drop = np.any([drop.outline.distances_to(points) < 0 for drop in world.drops], axis=0)
    is_box = np.any([np.zeros(len(points)), *(box.distances_to(points) < 0 for box in world.obstacles)], axis=0)
    first = int(np.logical_or(is_drop, is_box).argmax())
    return camera, image, 2 if is_box[first] else int(is_drop[first])


def by_geometry(camera: DepthCamera, image: DepthImage) -> int:
    """The nearer of the drop that would be marked on the strip, and of the scan's return on it."""
    points = strip_of(image).reshape(-1, 2)
    labels, optics, _ = view_of(image, camera.range)
    drop = points[shown_at_each(labels, optics, points) == VOID, 0].min(initial=math.inf)
    scan = scan_from(image)
    angles = scan.first_angle + scan.angle_step * np.arange(len(scan.ranges))
    aheads = scan.ranges * np.cos(angles)
    is_on_strip = (np.abs(scan.ranges * np.sin(angles)) < network.HALF_WIDTH) & (aheads < points[-1, 0])
    box = aheads[is_on_strip].min(initial=math.inf)
    return 0 if drop == box else 1 if drop < box else 2


def synthesise(profiles: list[np.ndarray]) -> np.ndarray:
    """Cluster the patches whose pixels are centred, in one pass, and keep the clusters that are met most often."""
    offsets = np.argwhere(np.ones((KERNEL, KERNEL))) - KERNEL // 2
    sums, counts = np.zeros((0, KERNEL**2)), np.zeros(0)
    for profile in profiles:
        patches = np.unique(patches_of(profile)[profile], axis=0)
        for patch in patches[(np.abs(patches @ offsets) < 0.5 * patches.sum(axis=1)[:, None]).all(axis=1)]:
            kernels = sums > counts[:, None] / 2
            shared = kernels @ patch
            overlaps = shared / (kernels.sum(axis=1) + patch.sum() - shared)
            if overlaps.max(initial=0.0) < VIGILANCE:
                sums, counts = np.vstack([sums, patch]), np.append(counts, 1)
            else:
                sums[overlaps.argmax()] += patch
                counts[overlaps.argmax()] += 1
    return (sums > counts[:, None] / 2)[np.argsort(-counts, kind="stable")[:KERNELS]].astype(float)


def train(views: int) -> None:
    drawn = [view(FIRST_TRAINING_SEED + number) for number in range(views)]
    profiles = [profile for _, image, _ in drawn if (profile := profile_of(image)) is not None]
    assert len(profiles) == views
    kernels = synthesise(profiles)
    inputs = np.array([features(profile, kernels) for profile in profiles])
    wanted = np.eye(len(FLOOR_KINDS))[[kind for _, _, kind in drawn]]

    def loss(flat: np.ndarray) -> tuple[float, np.ndarray]:
        weights = flat.reshape(-1, len(FLOOR_KINDS))
        logs = special.log_softmax(inputs @ weights, axis=1)
        gradient = inputs.T @ (np.exp(logs) - wanted) / views + 2 * DECAY * weights
        return -(wanted * logs).sum() / views + DECAY * flat @ flat, gradient.ravel()

    start = np.zeros(inputs.shape[1] * len(FLOOR_KINDS))
    weights = optimize.minimize(loss, start, jac=True, method="L-BFGS-B").x.reshape(-1, len(FLOOR_KINDS))
    np.savez_compressed(
        network.NETWORK, format=network.FORMAT, kernels=kernels.astype(np.uint8), weights=weights.astype(np.float32)
    )


def score(seeds: range) -> dict[str, np.ndarray]:
    """For each method, the counts by true kind and by answer."""
    counts = {method: np.zeros((3, 3), int) for method in ("classifier", "geometry")}
    for camera, image, kind in map(view, seeds):
        profile = profile_of(image)
        assert profile is not None
        counts["classifier"][kind, FLOOR_KINDS.index(network.shipped_network().classify(profile))] += 1
        counts["geometry"][kind, by_geometry(camera, image)] += 1
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--train", type=int, metavar="VIEWS", help="first make the shipped network anew; it had 3000")
    parser.add_argument("--first-seed", type=int, default=0, help="0 is for the score; develop on 1000 and above")
    parser.add_argument("--views", type=int, default=1000)
    options = parser.parse_args()
    if options.train:
        train(options.train)
    for method, counts in score(range(options.first_seed, options.first_seed + options.views)).items():
        print(f"{method}: {np.trace(counts) / counts.sum():.1%} right")
        for kind, row in zip(FLOOR_KINDS, counts.tolist(), strict=True):
            print(f"  {kind:8} taken for", ", ".join(f"{n} {name}" for n, name in zip(row, FLOOR_KINDS, strict=True)))


if __name__ == "__main__":
    main()
