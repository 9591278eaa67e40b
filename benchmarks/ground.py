"""Trains the network that tells the kind of ground, and scores it on runs that it has never seen."""

import argparse
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
from PIL import Image
from scipy import ndimage

from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core import Pose
from thymos.hal.backend import open_backend
from thymos.hal.interface import Setup
from thymos.hal.messages import CYCLE, STOP, Command
from thymos.perception.mapping.ground_type import KINDS, NETWORK
from thymos.skills.walking.walker import Walker

SECONDS, HIDDEN = 14.0, 16
FIRST_TEST_SEED = 10_000


def any_command(random: np.random.Generator) -> Command:
    if random.random() < 0.3:
        return Command(0.0, random.choice((-1, 1)) * random.uniform(0.1, 0.6))
    speed, way = min(0.18, random.uniform(0.02, 0.24)), random.uniform(-np.pi, np.pi) * (random.random() < 0.3)
    return Command(speed * np.cos(way), random.normal(0, 0.2), None, speed * np.sin(way))


def walk(seed: int, training: bool) -> tuple[int, list[np.ndarray], list[int]]:
    """The kind of ground, and each window's statistics and verdict, on a walk that stops, turns and changes speed.

    In training the gait is told any kind at random, so that the network cannot learn to read the gait in its place.
    """
    random, kind = np.random.default_rng(seed), seed % 3
    world: dict[str, object] = {
        "friction": random.uniform(0.2, 0.4) if KINDS[kind] == "slippery" else random.uniform(0.7, 1.1)
    }
    with tempfile.TemporaryDirectory() as folder:
        if KINDS[kind] == "rough":
            bumps = ndimage.gaussian_filter(random.normal(size=(251, 251)), random.uniform(2, 6))
            Image.fromarray(np.rint(255 * (bumps - bumps.min()) / np.ptp(bumps)).astype(np.uint8)).save(
                image := Path(folder, "a.png")
            )
            world["terrain"] = {"image": image, "bounds": [-2.5, -2.5, 2.5, 2.5], "height": random.uniform(0.07, 0.16)}
        robot = load_robot({"extends": "hexapod", "camera": None, "lidar": None})
        body = open_backend("mujoco", Setup(robot, load_world(world), seed, Pose(0, 0, 0)))
    assert body.legs
    body.install(walker := Walker(body.legs, body.robot))
    sense, told, windows, verdicts = walker._ground, KINDS[random.integers(3)], [], []
    if training:
        feel = sense.feel
        sense.feel = lambda *arguments: (feel(*arguments), setattr(sense, "kind", told))
    command, changes_at = STOP, 1.0
    for cycle in range(round((1 + SECONDS) / CYCLE)):
        if cycle * CYCLE >= changes_at:
            command = STOP if command != STOP and random.random() < 0.15 else any_command(random)
            changes_at += 1.0 if command == STOP else random.uniform(1, 6)
        body.write(command)
        body.advance()
        if sense.window is not None and not (windows and windows[-1] is sense.window):
            windows.append(sense.window)
            verdicts.append(int(sense.chances.argmax()))
    return kind, windows, verdicts


def train(runs: list[tuple[int, list[np.ndarray], list[int]]]) -> None:
    import torch

    torch.manual_seed(0)
    seen, kinds = (
        np.array([w for _, windows, _ in runs for w in windows]),
        [kind for kind, windows, _ in runs for _ in windows],
    )
    mean, spread = seen.mean(axis=0), seen.std(axis=0)
    inputs, labels = torch.tensor((seen - mean) / spread).float(), torch.tensor(kinds)
    hidden, output = torch.nn.Linear(len(mean), HIDDEN), torch.nn.Linear(HIDDEN, len(KINDS))
    optimiser = torch.optim.Adam([*hidden.parameters(), *output.parameters()], 0.01, weight_decay=3e-3)
    for _ in range(1500):
        optimiser.zero_grad()
        torch.nn.functional.cross_entropy(
            output(hidden(inputs + 0.15 * torch.randn_like(inputs)).tanh()), labels
        ).backward()
        optimiser.step()
    first, first_bias, second, second_bias = (
        one.detach().numpy() for one in (*hidden.parameters(), *output.parameters())
    )
    np.savez(
        NETWORK,
        hidden=(first / spread).T,
        hidden_bias=first_bias - first @ (mean / spread),
        output=second.T,
        output_bias=second_bias,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--train", type=int, metavar="RUNS", help="first make the shipped network anew")
    parser.add_argument("--runs", type=int, default=60)
    parser.add_argument("--first-seed", type=int, default=FIRST_TEST_SEED)
    arguments = parser.parse_args()
    with ProcessPoolExecutor() as pool:
        if arguments.train:
            train(list(pool.map(walk, range(arguments.train), [True] * arguments.train)))
        seeds = range(arguments.first_seed, arguments.first_seed + arguments.runs)
        counts = np.zeros((3, 3), int)
        for kind, _, verdicts in pool.map(walk, seeds, [False] * len(seeds)):
            counts[kind] += np.bincount(verdicts, minlength=3)
    for kind, row in zip(KINDS, counts, strict=True):
        print(f"{kind}: told as", ", ".join(f"{told} {count}" for told, count in zip(KINDS, row, strict=True)))
    print(f"Right in {counts.trace() / counts.sum():.1%} of {counts.sum()} windows, from {len(seeds)} runs.")


if __name__ == "__main__":
    main()
