"""Mapping with and without loop closure: the Intel Research Lab's real log, and simulated buildings.

intel     The log, from raw odometry and scans alone, against its corrected poses.
logs      Simulated logs with the same laser and spacing, in other buildings. Develop on these.
command   `thymos map` in a ring of corridors and look-alike rooms, with poor wheels and no gyro.
paced     The same at a pace, for the longest cycle.
"""

import argparse
import csv
import itertools
import math
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np
from driving import DATA
from PIL import Image

from thymos.agent import Life
from thymos.configs.maps.graph_file import load_earlier_map
from thymos.configs.maps.saving import save_map
from thymos.configs.schemas.world import load_world
from thymos.core import Clock, Pose
from thymos.core.arrays import Floats
from thymos.core.geometry import wrap
from thymos.core.grid import FREE, OCCUPIED, Grid
from thymos.core.grid_search import find_way
from thymos.core.worker import Worker
from thymos.hal.messages import Scan
from thymos.hal.sim.floor import Floor
from thymos.perception.mapping.live_mapping import REACH
from thymos.perception.mapping.mapper import Mapper

NO_RETURN = 80.0  # m
ANGLES = np.radians(np.arange(180) - 90.0)
ODOMETRY_NOISE = 0.08  # what the rover assumes
BUILDINGS = ("mit_building_31/building_31", "willow/willow-2010-02-18-0.10", "nav2_warehouse/warehouse")
LOG_STEP, LOG_TURN, LOG_LENGTH = 1.0, 0.55, 600  # m and rad between scans, as in the Intel log; and how many
POOR_ROBOT = "format: 1\nextends: rover\nbase: {odometry_noise: 0.08}\nimu: null\nlidar: {range: 5, noise: 0.02}\n"


class Log(NamedTuple):
    ranges: Floats
    odometry: Floats
    truth: Floats


def aligned_errors(found: Floats, truth: Floats) -> Floats:
    """The distances [m] between two lists of points, after the one rigid motion that fits them best."""
    ours, theirs = (points[:, 0] + 1j * points[:, 1] for points in (found, truth))
    ours, theirs = ours - ours.mean(), theirs - theirs.mean()
    return np.abs(ours * np.exp(1j * np.angle(np.vdot(ours, theirs))) - theirs)


def rms(errors: Floats) -> float:
    return float(np.sqrt(np.mean(errors**2)))


def draw(grid: Grid, path: Path) -> None:
    grey = np.select([grid.cells == FREE, grid.cells == OCCUPIED], [255, 0], 205).astype(np.uint8)
    Image.fromarray(grey[::-1]).save(path)


def map_log(name: str, log: Log, closes_loops: bool, pictures: Path | None) -> float:
    """Print the error over every scan's final pose. Gives the seconds that it took."""
    began = time.perf_counter()
    mapper = Mapper(Pose(0.0, 0.0), REACH, ODOMETRY_NOISE, worker=Worker(Clock(), False) if closes_loops else None)
    for index, (ranges, odometry) in enumerate(zip(log.ranges, log.odometry.tolist(), strict=True)):
        mapper.attend()
        scan = Scan(np.where(ranges > NO_RETURN, np.nan, ranges), ANGLES[0], ANGLES[1] - ANGLES[0])
        mapper.see(scan, Pose(*odometry), float(index))
    grid, graph = mapper.finished()
    seconds = time.perf_counter() - began
    scans = zip(graph.poses[graph.scan_nodes - 1].tolist(), graph.scan_settings[:, :3].tolist(), strict=True)
    errors = aligned_errors(np.array([Pose(*node).outward(*offset) for node, offset in scans]), log.truth)
    closures = f"{np.count_nonzero(graph.edge_closures)} closures" if closes_loops else "no loop closure"
    print(f"{name}, {closures}: {rms(errors):.3f} m RMS, worst {errors.max():.2f} m, in {seconds:.1f} s", flush=True)
    if pictures:
        draw(grid, pictures / f"{name.split()[0]}-{'closed' if closes_loops else 'open'}.png")
    return seconds


def compare(name: str, log: Log, pictures: Path | None) -> float:
    print(f"{name}, odometry alone: {rms(aligned_errors(log.odometry, log.truth)):.2f} m RMS")
    map_log(name, log, False, pictures)
    return map_log(name, log, True, pictures)


def intel(options: argparse.Namespace) -> None:
    file = np.load(DATA / "laser/intel.npz")
    seconds = compare("Intel", Log(file["ranges"].astype(float), file["odom"], file["corrected"]), options.pictures)
    print(f"The log lasts {np.ptp(file['time']):.0f} s, which is {np.ptp(file['time']) / seconds:.0f} times as long")


def simulated_log(path: str, seed: int) -> Log:
    """A tour of random places. The wheels veer, and miscount; the laser is off their centre; people pass."""
    chance = np.random.default_rng(seed)
    world = load_world({"map": path})
    room = world.grid.clearance
    regions = room.regions(0.3)
    spots = room.centres((regions == 1 + np.bincount(regions.ravel())[1:].argmax()) & (room.metres < 1.5))
    poses = [Pose(*chance.choice(spots).tolist())]
    while len(poses) < LOG_LENGTH:
        for corner in find_way(room, poses[-1].point, tuple(chance.choice(spots).tolist()), 0.3, 0.8)[1:].tolist():
            while (distance := poses[-1].distance_to(corner)) > 1e-6:
                turn = poses[-1].bearing_to(corner)
                step = (0.0, math.copysign(LOG_TURN, turn)) if abs(turn) > LOG_TURN else (min(LOG_STEP, distance), turn)
                poses.append(poses[-1].outward(0.0, 0.0, step[1]).outward(step[0], 0.0))
    poses = poses[:LOG_LENGTH]
    scale, turn_scale, veer = chance.normal([1.0, 1.0, 0.0], [0.03, 0.03, 0.04])
    odometry = [Pose(0.0, 0.0)]
    for before, after in itertools.pairwise(poses):
        x, y, yaw = before.inward(*after)
        size = math.hypot(x, y) + abs(yaw) / 2
        slips = chance.normal(0.0, 0.04 * size, 3)
        odometry.append(odometry[-1].outward(*(slips + np.array([x * scale, y, wrap(yaw * turn_scale + veer * x)]))))
    lasers = [pose.outward(0.08, 0.0) for pose in poses]
    floor = Floor(world)
    ranges = np.array([floor.ranges(pose, ANGLES, 30.0, 0.2) for pose in lasers])
    for row in ranges[chance.random(len(ranges)) < 0.2]:
        first = chance.integers(170)
        row[first : first + 12] = np.minimum(row[first : first + 12], chance.uniform(1.0, 3.0))
    return Log(ranges + chance.normal(0.0, 0.015, ranges.shape), np.array(odometry), np.array(lasers))


def logs(options: argparse.Namespace) -> None:
    with tempfile.TemporaryDirectory() as folder:
        paths = [str(ring(Path(folder))), *(str(DATA / f"maps/{name}.yaml") for name in BUILDINGS)]
        for seed, path in itertools.product(options.seeds, paths):
            compare(f"{Path(path).stem} {seed}", simulated_log(path, seed), options.pictures)


def ring(folder: Path) -> Path:
    """A corridor 2 m wide and 92 m round. One side has five rooms that are all alike, and one is bare."""
    x, y = np.meshgrid(np.arange(-1, 31, 0.05) + 0.025, np.arange(-1, 21, 0.05) + 0.025)

    def box(left: float, bottom: float, right: float, top: float) -> Floats:
        return (left < x) & (x < right) & (bottom < y) & (y < top)

    is_free = box(0, 0, 30, 20) & ~box(2, 2, 28, 18)
    for left in range(5, 25, 4):
        is_free |= box(left, 2.15, left + 3.85, 5) | box(left + 0.5, 1.9, left + 1.5, 2.2)
    for left, bottom in ((-0.4, 5), (-0.4, 12.5), (29.6, 4), (29.6, 9), (27.6, 14)):  # alcoves
        is_free |= box(left, bottom, left + 0.8, bottom + 1)
    save_map(Grid(0.05, Pose(-1.0, -1.0), np.where(is_free, FREE, OCCUPIED).astype(np.int8)), folder / "ring.yaml")
    (folder / "world.yaml").write_text("format: 1\nmap: ring.yaml\ndock: [0.4, 1.0, 3.14]\n")
    (folder / "robot.yaml").write_text(POOR_ROBOT)
    return folder / "ring.yaml"


def command(options: argparse.Namespace) -> None:
    for seed, flag in itertools.product(options.seeds, ("--no-close-loops", "--close-loops")):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            truth = load_world({"map": str(ring(folder))}).grid
            words = f"map --out made.yaml --world world.yaml --robot robot.yaml --trace trace.csv --seed {seed} {flag}"
            program = Path(sys.executable).with_name("thymos")
            done = subprocess.run([program, *words.split()], cwd=folder, capture_output=True, text=True)
            made = load_earlier_map(folder / "made.yaml")
            with (folder / "trace.csv").open() as file:
                trace = np.array([[float(row[key]) for key in ("t", "x", "y")] for row in csv.DictReader(file)])
        driven = np.column_stack([np.interp(made.graph.times, trace[:, 0], axis) for axis in trace.T[1:]])
        errors = aligned_errors(made.graph.poses, driven)
        as_drawn = np.hypot(*(made.graph.poses[:, :2] - driven).T)
        print(
            f"Ring {seed}, {flag}: {rms(errors):.3f} m RMS, worst {errors.max():.2f} m; {rms(as_drawn):.3f} m RMS with "
            f"no alignment; {np.count_nonzero(made.grid.cells == FREE) / np.count_nonzero(truth.cells == FREE):.0%} of "
            f"the floor's area; exit {done.returncode} after {trace[-1, 0]:.0f} s",
            flush=True,
        )
        if options.pictures:
            draw(made.grid, options.pictures / f"ring-{seed}{flag[1:]}.png")


def paced(options: argparse.Namespace) -> None:
    """At ten times real time. On a busy machine only the time in the loop's own thread is telling."""
    with tempfile.TemporaryDirectory() as name:
        folder = ring(Path(name)).parent
        keys = {"world": folder / "world.yaml", "robot": folder / "robot.yaml", "mapping": True, "tree": "explore"}
        with Life(keys, seed=options.seeds[0], speed=10) as life:
            stamps: list[tuple[float, float]] = []
            life.monitor.watch(lambda: stamps.append((time.perf_counter(), time.thread_time())))
            summary = life.run("20min")
    wall, own = 1000 * np.diff(stamps[1:], axis=0).T
    print(f"{summary.tree}: longest cycle {wall.max():.0f} ms, and {own.max():.0f} ms of the loop's own CPU")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (intel, logs, command, paced)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("part", choices=parts)
    parser.add_argument(
        "--seeds", type=int, nargs="+", default=[0], help="0 is for the score; develop on 1000 and above"
    )
    parser.add_argument("--pictures", type=Path, help="a folder in which to draw each map")
    arguments = parser.parse_args()
    parts[arguments.part](arguments)
