"""Whole lives through the real command, on one core: what they achieve, how fast they run, and their memory."""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

THYMOS = str(Path(sys.executable).with_name("thymos"))
SHARED_MAPS = ("aws_small_house/map.yaml", "nav2_depot/depot.yaml")
PLACES = ("living room", "kitchen", "bedroom", "study", "hall")
PATROL = "".join(f'<ForceSuccess><GoTo place="{place}" tolerance="0.5"/></ForceSuccess>' for place in PLACES)


def measure(*command: str) -> tuple[str, float, float]:
    """A command's output, its seconds from start to exit, and its peak memory in MB."""
    started = time.perf_counter()
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    output = process.stdout.read().decode() if process.stdout else ""
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"This failed: {' '.join(command)}")
    return output, time.perf_counter() - started, usage.ru_maxrss / 1024


def live(name: str, world: str, seed: int, duration: str, *extra: str) -> None:
    flags = ["--world", world, "--seed", str(seed), "--duration", duration, "--headless", "--models", "off", "--json"]
    output, seconds, megabytes = measure(THYMOS, "run", "companion", *flags, *extra)
    life = json.loads(output)
    cells = [
        name,
        seed,
        f"{life['time'] / seconds:.0f}",
        f"{life['moving']:.1%}",
        f"{megabytes:.0f}",
        life["collisions"],
    ]
    if not extra:
        cells += [f"{life['lowest_battery']:.0%}", f"{life['secure_rate']:.4f}", f"{life['in_range']:.3f}"]
        cells.append(", ".join(map(str, life["goals"].values())))
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", type=float, default=8)
    parser.add_argument("--seeds", type=int, default=2)
    arguments = parser.parse_args()
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    worlds = {"home": "home"}
    if data := os.environ.get("THYMOS_DATA"):
        worlds |= {Path(file).parent.name: str(Path(data, "maps", file)) for file in SHARED_MAPS}
    measure(THYMOS, "run", "--headless", "--duration", "1s")  # fills the cache of compiled code
    for label, command in (("thymos --help", [THYMOS, "--help"]), ("python -c pass", [sys.executable, "-c", "pass"])):
        print(f"{label}: {statistics.median(measure(*command)[1] for _ in range(9)):.2f} s")
    print("\nLives: world, seed, times real time, moving, MB, collisions, lowest battery, secure, in range, goals")
    for name, world in worlds.items():
        for seed in range(arguments.seeds):
            live(name, world, seed, f"{arguments.hours}h")
    print("\nDriving without a break: world, seed, times real time, moving, MB, collisions")
    with tempfile.TemporaryDirectory() as folder:
        tree = Path(folder, "patrol.xml")
        tree.write_text(f"<KeepRunningUntilFailure><Sequence>{PATROL}</Sequence></KeepRunningUntilFailure>")
        for name, world in worlds.items():
            live(name, world, 0, "1h", "--tree", str(tree))


if __name__ == "__main__":
    main()
