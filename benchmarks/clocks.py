"""Sensors' clocks: how well their offsets and drifts are found, and what the correction does for the pose.

The rover visits rooms of `home`, among its residents. Its readings are then played into the `ros2` backend's
subscribers four times over the same poor network: with right and with wrong clocks, corrected and not.
"""

import math
import random
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from clock_rig import Link, Receiver, deliveries
from seeded_runs import Row, run_seeds, seed_options

from thymos.agent import Life
from thymos.configs.maps.site import Site
from thymos.configs.schemas.robot import load_robot
from thymos.core import Clock
from thymos.core.geometry import wrap
from thymos.core.worker import Worker
from thymos.hal.messages import Readings
from thymos.hal.sim.simulator import Truth
from thymos.perception.localisation.localiser import Localiser

SECONDS = 90.0
ROBOT = {"extends": "rover", "external_pose": {}}
ROOMS = ("living room", "kitchen", "bedroom", "study", "bathroom")
LATENCIES = {"odom": (0.002, 0.03), "imu": (0.002, 0.03), "scan": (0.02, 0.12), "pose": (0.05, 0.25)}  # s, the least
SENSORS = ("scan", "imu", "pose")
WORST_OFFSET, WORST_DRIFT = 0.2, 2e-4  # s from the odometry's clock, and seconds in each
TURNING = 0.3  # rad/s
SETTLED = 30.0  # s from which the pose is judged


class Tour(NamedTuple):
    """What the simulator's sensors gave in each cycle, and the truth."""

    readings: list[Readings]
    truths: list[Truth]
    site: Site


def record_tour(seed: int, seconds: float = SECONDS) -> Tour:
    rooms = random.Random(seed).sample(ROOMS, len(ROOMS))
    visits = "".join(f'<ForceSuccess><GoTo place="{room}"/></ForceSuccess>' for room in rooms * 2)
    with Life({"robot": ROBOT, "tree": f"<Sequence>{visits}</Sequence>"}, seed=seed) as life:
        simulator = life.monitor.scene
        tour = Tour([], [], simulator.site)
        read = simulator.read

        def read_and_keep() -> Readings:
            if (readings := read()).odometry:
                tour.readings.append(readings)
                tour.truths.append(simulator.truth())
            return readings

        simulator.read = read_and_keep
        life.run(seconds)
    return tour


def draw_links(seed: int) -> tuple[dict[str, Link], dict[str, float]]:
    """Each link, and its clock's drift. The odometry's clock is off from ours too, and the others' from it."""
    chance = random.Random(f"links {seed}")
    common = chance.uniform(-WORST_OFFSET, WORST_OFFSET)
    links, drifts = {}, {}
    for key, latencies in LATENCIES.items():
        offset = common + (0.0 if key == "odom" else chance.uniform(-WORST_OFFSET, WORST_OFFSET))
        drifts[key] = drift = chance.uniform(-WORST_DRIFT, WORST_DRIFT)
        least = chance.uniform(*latencies)
        links[key] = Link(
            lambda now, offset=offset, drift=drift: offset + drift * now,
            lambda _, least=least: least,
            jitter=chance.uniform(0.002, 0.02),
            stamp_jitter=0.001,
            lost=0.02,
            stalls=0.05,
        )
    return links, drifts


def pose_errors(tour: Tour, played: Sequence[Readings], source: str, seed: int) -> tuple[float, float]:
    """The root mean square errors of position [m] and heading [rad] while turning, by one source of fixes."""
    robot = load_robot({"extends": "rover", "localisation": source})
    clock = Clock()
    localiser = Localiser(robot, tour.site, tour.truths[0].pose, Worker(clock, False), seed)
    errors = []
    for readings, truth in zip(played, tour.truths, strict=True):
        clock.now = readings.time
        if readings.odometry is None:  # the link has stalled, and the robot would be waiting
            continue
        localiser.update(readings)
        if source == "map" and (scan := readings.scan):
            angles = scan.first_angle + scan.angle_step * np.arange(len(scan.ranges))
            points = np.column_stack([np.cos(angles), np.sin(angles)]) * scan.ranges[:, None]
            localiser.see(scan, points[np.isfinite(scan.ranges)], False, math.tau, readings.time)
        if readings.time >= SETTLED and abs(truth.turn) > TURNING:
            pose = localiser.fusion.pose
            errors.append((pose.distance_to(truth.pose.point), wrap(pose.yaw - truth.pose.yaw)))
    position, heading = np.sqrt(np.mean(np.square(errors), axis=0))
    return float(position), float(heading)


def run(seed: int, verbose: bool = False) -> Row:
    tour = record_tour(seed)
    times = [readings.time for readings in tour.readings]
    wrong, drifts = draw_links(seed)
    right = {key: link._replace(error=lambda _: 0.0) for key, link in wrong.items()}
    row: Row = {"poses": {}, "sensors": {}, "needless": 0}
    for clocks, links in (("right", right), ("wrong", wrong)):
        for corrects in (False, True):
            receiver = Receiver(load_robot({**ROBOT, "ros": {"correct_clocks": corrects}}))
            played, known_at = [], {}
            for readings in receiver.play(deliveries(tour.readings, links, seed), times):
                played.append(readings)
                for key in SENSORS if corrects else ():
                    report = receiver.clocks.report(key)
                    row["needless"] += clocks == "right" and report.correction != 0
                    if report.offset is not None:
                        known_at.setdefault(key, readings.time)
            name = f"{clocks} clocks, {'corrected' if corrects else 'not corrected'}"
            row["poses"][name] = [*pose_errors(tour, played, "map", seed), *pose_errors(tour, played, "external", seed)]
    for key in SENSORS:  # by the last receiver, whose clocks are wrong
        report = receiver.clocks.report(key)
        true_offset = wrong[key].error(times[-1]) - wrong["odom"].error(times[-1])
        row["sensors"][key] = {
            "miss": None if report.offset is None else report.offset - true_offset,
            "error": report.offset_error,
            "drift_miss": None if report.drift_ppm is None else report.drift_ppm - 1e6 * drifts[key],
            "drift_error": report.drift_error_ppm,
            "known_at": known_at.get(key),
        }
        if verbose:
            print(key, f"{true_offset:+.4f} s, {1e6 * drifts[key]:+.0f} ppm:", report)
    misses = {key: found["miss"] for key, found in row["sensors"].items()}
    words = [f"{key} unknown" if miss is None else f"{key} {1000 * miss:+.1f} ms" for key, miss in misses.items()]
    return row | {"summary": ", ".join(words)}


def print_offsets(rows: Sequence[Row]) -> None:
    print("| Sensor | Within 10 ms | Miss: median, worst | Within its stated error | Known after | Drift's miss |")
    for key in SENSORS:
        found = [row["sensors"][key] for row in rows if row["sensors"][key]["miss"] is not None]
        misses = 1000 * np.abs([one["miss"] for one in found])
        errors = 1000 * np.array([one["error"] for one in found])
        drifts = np.abs([(one["drift_miss"], one["drift_error"]) for one in found if one["drift_miss"] is not None])
        print(
            f"| {key} | {sum(misses <= 10)} of {len(rows)} | {np.median(misses):.1f}, {misses.max():.1f} ms "
            f"| {sum(misses <= errors)} of {len(found)}, median {np.median(errors):.1f} ms "
            f"| {np.median([one['known_at'] for one in found]):.0f} s "
            f"| median {np.median(drifts[:, 0]):.0f} ppm; {sum(drifts[:, 0] <= drifts[:, 1])} of {len(drifts)} "
            f"within the stated error, median {np.median(drifts[:, 1]):.0f} ppm |"
        )


def print_poses(rows: Sequence[Row]) -> None:
    print("| While turning, RMS | On the map | By the outside pose |")
    for name in rows[0]["poses"]:
        errors = np.sqrt(np.mean(np.square([row["poses"][name] for row in rows]), axis=0)).reshape(2, 2)
        cells = [f"{100 * position:.1f} cm, {math.degrees(heading):.2f} degrees" for position, heading in errors]
        print(f"| {name} | {' | '.join(cells)} |")
    print(f"Right clocks were corrected in {sum(row['needless'] > 0 for row in rows)} of {len(rows)} runs.")


if __name__ == "__main__":
    results = run_seeds(run, seed_options(__doc__, "clocks", 40).parse_args())
    print_offsets(results)
    print_poses(results)
