"""Seeded terrains, each filling a walled corridor. Sizes are for a torso 170 mm high; `scale` multiplies heights."""

import math
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image
from scipy import ndimage

WIDTH, CELL = 0.85, 0.01  # m
BEFORE, AFTER = 0.7, 0.6  # m of level floor from the start to the terrain, and from there to the goal


def _grid(length: float) -> list[np.ndarray]:
    return list(np.meshgrid(np.arange(0, length + CELL / 2, CELL), np.arange(0, WIDTH + CELL / 2, CELL)))


def _tapered(heights: np.ndarray, xs: np.ndarray, over: float) -> np.ndarray:
    return heights * np.sin(math.pi / 2 * np.minimum(1, np.minimum(xs, xs.max() - xs) / over)) ** 2


def waves(random: np.random.Generator) -> np.ndarray:
    """The paper's experiment: 0.85 x 0.8 m, with peaks of 160 mm. Six waves of 0.3 to 0.8 m run in any direction."""
    xs, ys = _grid(0.8)
    heights = np.zeros_like(xs)
    for length, way, phase in random.uniform((0.3, 0, 0), (0.8, math.pi, math.tau), (6, 3)):
        heights += length * np.sin(math.tau * (xs * math.cos(way) + ys * math.sin(way)) / length + phase)
    heights = _tapered(heights - heights.min(), xs, 0.2)
    return 0.16 * heights / heights.max()


def rugged(random: np.random.Generator) -> np.ndarray:
    """The paper's simulation, at twice its length: 14 crags on uneven ground, the highest of 178 mm."""
    xs, ys = _grid(0.8)
    heights = ndimage.gaussian_filter(random.normal(size=xs.shape), 4)
    heights = 0.25 * (heights - heights.min()) / np.ptp(heights)
    for x, y, size, height in random.uniform((0.1, 0, 0.035, 0.25), (0.7, WIDTH, 0.07, 1), (14, 4)):
        heights = np.maximum(heights, height * np.exp(-((xs - x) ** 2 + (ys - y) ** 2) / (2 * size**2)))
    heights = _tapered(heights, xs, 0.08)
    return 0.178 * heights / heights.max()


def steps(random: np.random.Generator) -> np.ndarray:
    """Two of 80 mm up and two down, with treads of 0.25 to 0.45 m, up to 15 degrees askew."""
    edges, skew = np.cumsum([0.15, *random.uniform(0.25, 0.45, 3)]), math.tan(random.uniform(-0.26, 0.26))
    xs, ys = _grid(round(edges[-1] + 0.15, 2))
    passed = (xs + skew * (ys - WIDTH / 2))[..., None] > edges
    return 0.08 * (passed @ np.array([1, 1, -1, -1]))


def slopes(random: np.random.Generator) -> np.ndarray:
    """Up and down at 20 degrees for 0.6 to 0.9 m each, with a top of up to 0.3 m."""
    run, top = random.uniform(0.6, 0.9), random.uniform(0, 0.3)
    xs, _ = _grid(round(2 * run + top, 2))
    return math.tan(math.radians(20)) * np.minimum(run, np.minimum(xs, xs.max() - xs))


def rubble(random: np.random.Generator) -> np.ndarray:
    """40 blocks of 8 to 20 cm, 20 to 80 mm high, turned any way and with tops tilted by up to 15 degrees."""
    xs, ys = _grid(1.2)
    heights = np.zeros_like(xs)
    for x, y, a, b, way, height, tilt in random.uniform(
        (0.15, 0, 0.04, 0.04, 0, 0.02, -0.27), (1.05, WIDTH, 0.1, 0.1, math.pi, 0.08, 0.27), (40, 7)
    ):
        along, across = (
            (xs - x) * math.cos(way) + (ys - y) * math.sin(way),
            (ys - y) * math.cos(way) - (xs - x) * math.sin(way),
        )
        heights = np.maximum(heights, ((abs(along) < a) & (abs(across) < b)) * (height + tilt * along))
    return heights


KINDS = {kind.__name__: kind for kind in (waves, rugged, steps, slopes, rubble)}


def corridor(kind: str, seed: int, folder: Path, scale: float = 1.0) -> dict[str, Any]:
    """A world's keys. The robot starts at the origin, facing the place "beyond"."""
    heights = KINDS[kind](np.random.default_rng(seed)) * (1.0 if kind == "slopes" else scale)
    Image.fromarray(np.rint(heights[::-1] / heights.max() * 65535).astype(np.uint16)).save(folder / "terrain.png")
    end = BEFORE + CELL * (heights.shape[1] - 1)
    floor = np.full((round(WIDTH / 0.05), round((end + AFTER + 1.3) / 0.05)), 254, np.uint8)
    Image.fromarray(np.pad(floor, 2)).save(folder / "map.png")
    keys = f"image: map.png\nresolution: 0.05\norigin: [-0.75, {-WIDTH / 2 - 0.1}, 0]\nnegate: 0\n"
    (folder / "map.yaml").write_text(keys + "occupied_thresh: 0.65\nfree_thresh: 0.196\n")
    terrain = {
        "image": folder / "terrain.png",
        "bounds": [BEFORE, -WIDTH / 2, end, WIDTH / 2],
        "height": float(heights.max()),
    }
    return {"map": folder / "map.yaml", "terrain": terrain, "places": {"beyond": [end + AFTER, 0]}}
