"""Long lives: two simulated days with faults, chat and a recording; half an hour with the page and models on."""

import argparse
import os
import random
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from thymos.agent import GoalEnded, Life, ModeChanged, RequestEnded
from thymos.hal.sim.faults import SENSOR_FAULTS
from thymos.skills.runner import Runner

FIRST_SEED = int(os.environ.get("FIRST_SEED", 1000))
HOUR = 3600
WORDS = (
    "go to the kitchen",
    "go to the study",
    "come here",
    "why",
    "dance",
    "well done",
    "remember that parcel {} is in the hall",
    "what do you know about parcel {}",
    "stop",
)
CHAT = (
    "how are you today?",
    "what do you see?",
    "could you pop into the bedroom",
    "I had a rotten day",
    "tell me a joke",
)


def megabytes(pid: int | str) -> int:
    return int(Path(f"/proc/{pid}/status").read_text().split("VmRSS:")[1].split()[0]) // 1024


def days(folder: Path) -> None:
    """A fault of 5 to 60 s every 10 minutes, and a remark every 20. Being stuck is wanting to move, and not moving."""
    chance, end = random.Random(FIRST_SEED), 48 * HOUR
    faults = [
        {
            "at": at + chance.uniform(0, 500),
            "fault": chance.choice([*SENSOR_FAULTS, "link.lost", "dock.dead"]),
            "for": chance.uniform(5, 60),
        }
        for at in range(0, end, 600)
    ]
    words = [{"at": at + chance.uniform(0, 1000), "say": chance.choice(WORDS).format(at)} for at in range(0, end, 1200)]
    keys = {"robot": {"extends": "rover", "depth_camera": {}}, "duration": end, "events": faults + words}
    with Life(keys, seed=FIRST_SEED, state=folder / "state", record=folder / "days.mcap") as life:
        counts = dict.fromkeys(("modes", "failed", "ended"), 0)
        anchor, since, stuck, sizes = life.monitor.truth.pose, 0.0, 0.0, []

        def count(_: float, event: object) -> None:
            counts["modes"] += isinstance(event, ModeChanged)
            if isinstance(event, GoalEnded | RequestEnded):
                counts["ended"], counts["failed"] = counts["ended"] + 1, counts["failed"] + (event.ending == "failed")

        life.listen(count)
        for hour in range(48):
            for _ in range(HOUR // 2):
                life.run(2)
                travelling = any(
                    task.name in ("GoTo", "Dock", "FindPerson", "ApproachPerson")
                    for task in life.tree.root.context.service(Runner).running
                )
                if not travelling or life.monitor.truth.pose.distance_to(anchor.point) > 0.5:
                    anchor, since = life.monitor.truth.pose, life.time
                stuck = max(stuck, life.time - since)
            sizes.append(megabytes("self"))
            print(
                f"hour {hour + 1}: {sizes[-1]} MB, {life.summary().collisions} collisions, longest halt {stuck:.0f} s",
                flush=True,
            )
    print(summary := life.summary())
    print(f"{len(faults)} faults, {len(words)} remarks, {counts}; {summary.time / summary.wall:.0f} times real time")
    print(f"MB after 1, 4, 24 and 48 h: {[sizes[hour - 1] for hour in (1, 4, 24, 48)]}")
    print(f"The recording has {(folder / 'days.mcap').stat().st_size / 1e6:.0f} MB.")


def page(folder: Path) -> None:
    """Something is typed into the page every minute."""
    from playwright.sync_api import sync_playwright

    command = [
        Path(sys.executable).with_name("thymos"),
        "run",
        "--models",
        "on",
        "--port",
        "0",
        "--json",
        "--state",
        folder,
    ]
    with (log := folder / "account.txt").open("w") as account, sync_playwright() as playwright:
        run = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=account, text=True)
        try:
            while not (url := re.search(r"http\S+", log.read_text())):
                time.sleep(0.2)
            quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
            tab, errors = (
                playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet).new_page(),
                [],
            )
            tab.on("pageerror", lambda error: errors.append(error))
            tab.goto(url[0])
            began = time.monotonic()
            for minute in range(1, 31):
                tab.fill("#words", CHAT[minute % len(CHAT)])
                tab.press("#words", "Enter")
                tab.wait_for_timeout(1000 * (began + 60 * minute - time.monotonic()))
                children = [
                    pid
                    for task in Path(f"/proc/{run.pid}/task").iterdir()
                    for pid in (task / "children").read_text().split()
                ]
                heap, nodes = tab.evaluate("[performance.memory.usedJSHeapSize, document.querySelectorAll('*').length]")
                sizes = f"{megabytes(run.pid)} MB, models {sum(map(megabytes, children))} MB"
                print(f"minute {minute}: {sizes}, page {heap / 1e6:.0f} MB and {nodes} elements", flush=True)
        finally:
            run.send_signal(signal.SIGINT)
            print(run.communicate()[0])
    lines = log.read_text().splitlines()
    print(
        f"{len(errors)} errors in the page; heard {sum(' hears you' in line for line in lines)} lines",
        *[line for line in lines if "FAULT" in line or " note " in line],
        sep="\n",
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["days", "page"])
    with tempfile.TemporaryDirectory() as scratch:
        {"days": days, "page": page}[parser.parse_args().part](Path(scratch))
