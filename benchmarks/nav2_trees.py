"""Nav2's stock trees, unchanged, driving the rover in `home`."""

import math
import tempfile
from pathlib import Path
from typing import Any

from driving import DATA, each

from thymos.agent import Life
from thymos.configs.shipped import FOLDER

HOUSE = {"map": FOLDER / "worlds/home/map.yaml", "obstacles": [{"box": [5.7, 2.9, 0.4, 0.3]}]}
START, VIA, GOAL = [8.6, 2.4, 0.0], [3.4, 2.3, 0.0], [3.3, 7.0, 1.0]
DOOR, OPENS_AT = (3.85, 5.7), 75  # of the bedroom, which has no other; the robot gets there in 20 to 35 s


def live(tree: Path, world: dict[str, Any], start: list[float], **keys: Any) -> tuple[Any, list[tuple[float, float]]]:
    with Life({"world": world, "tree": tree, "start": start, "duration": 300, **keys}) as life:
        track: list[tuple[float, float]] = []
        return life.run(until=lambda: track.append(life.monitor.truth.pose.point)), track


def reaches(tree: Path, blocked: bool) -> str:
    with tempfile.TemporaryDirectory() as folder:
        (walker := Path(folder, "walker.txt")).write_text(
            "".join(f"{t} 1 {x} {y}\n" for t, (x, y) in ((0, DOOR), (OPENS_AT, DOOR), (OPENS_AT + 2, (4.5, 7.5))))
        )
        world = HOUSE | {"people": [{"tracks": walker, "frame_time": 1}] if blocked else []}
        summary, track = live(tree, world, START, blackboard={"goal": GOAL, "goals": [VIA, GOAL]})
    passed = "through_poses" not in tree.name or min(math.dist(point, VIA[:2]) for point in track) < 0.7
    good = summary.tree == "SUCCESS" and math.dist(track[-1], GOAL[:2]) < 0.3 and passed and not summary.collisions
    return f"{'ok' if good and (not blocked or summary.time > OPENS_AT) else 'FAILED'} in {summary.time:.0f} s"


def squares(tree: Path) -> str:
    corners = [(3.0, 1.6), (3.0, 3.6), (1.0, 3.6), (1.0, 1.6)]
    summary, track = live(tree, {"bounds": [0, 0, 5, 5]}, [*corners[-1], 0])
    third = len(track) // 3
    laps = [track[lap * third : (lap + 1) * third] for lap in range(3)]
    miss = max(min(math.dist(point, corner) for point in lap) for lap in laps for corner in corners)
    return f"{'ok' if summary.tree == 'SUCCESS' and miss < 0.3 else 'FAILED'}: corners within {miss:.2f} m"


def follows(tree: Path) -> str:
    points, gaps = [[5.0, 2.0], [2.0, 3.0], [7.0, 4.9]], []
    events = [{"at": 40 * n, "set": {"goal_update": point}} for n, point in enumerate(points)][1:]
    summary, track = live(tree, HOUSE, START, blackboard={"goal": points[0]}, events=events, duration=120)
    gaps = [math.dist(track[min(len(track) - 1, 800 * (n + 1) - 1)], point) for n, point in enumerate(points)]
    good = summary.tree == "RUNNING" and all(0.85 < gap < 1.2 for gap in gaps) and not summary.collisions
    return f"{'ok' if good else 'FAILED'}: holds {min(gaps):.2f} to {max(gaps):.2f} m"


def judge(tree: Path) -> str:
    if tree.stem in ("odometry_calibration", "follow_point"):
        return (squares if tree.stem == "odometry_calibration" else follows)(tree)
    recovers = "<RecoveryNode" in tree.read_text()
    return reaches(tree, False) + (f"; door blocked: {reaches(tree, True)}" if recovers else "")


if __name__ == "__main__":
    folder = DATA / "trees/nav2"
    skipped = ("models", "route_graph", "routing", "application_example")
    trees = [
        tree
        for tree in sorted(folder.rglob("*.xml"))
        if not any(word in str(tree.relative_to(folder)) for word in skipped)
    ]
    results = each(judge, trees)
    for tree, result in zip(trees, results, strict=True):
        print(f"{tree.relative_to(folder)}: {result}")
    blocked = [result for result in results if "blocked" in result]
    print(
        f"{sum('FAILED' not in result for result in results)} of {len(trees)} "
        f"pass, {len(blocked)} of them also tried blocked"
    )
