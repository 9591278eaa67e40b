"""Control over ROS 2, on real rclpy: jitter and overruns at each rate, and how soon a robot stops without its mind.

Run it as `tests/isolated .venv-ros/bin/python benchmarks/control.py PART`.
"""

import argparse
import itertools
import math
import os
import signal
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from thymos.agent import Life
from thymos.configs.schemas.robot import load_robot
from thymos.hal.control.timing import Status, Timing
from thymos.hal.ros2.node import RosNode
from thymos.hal.ros2.topics import RosTopic

THYMOS = str(Path(sys.executable).with_name("thymos"))
SECONDS = 20
IDLER = """from thymos.hal import Controller
class Idler(Controller):
    rate = {}
    def step(self, readings, command): pass
"""
PRESS = '<Repeat num_cycles="-1"><Press at="0.45;0;0.3" force="19.61" seconds="5"/></Repeat>'


@contextmanager
def running(*command: object) -> Iterator["subprocess.Popen[bytes]"]:
    process = subprocess.Popen([str(word) for word in command], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
    try:
        yield process
    finally:
        process.send_signal(signal.SIGCONT)
        process.terminate()
        process.wait()


def row(what: str, thinking: bool, status: Status) -> None:
    times = " | ".join(f"{1000 * value:.2f}" for value in status[5:])
    load = "thinking" if thinking else "idle"
    print(f"| {what} | {status.rate:g} | {load} | {times} | {status.overruns} of {status.steps} |")


def bare_loop(rate: float) -> Status:
    """What the machine gives a Python loop that only sleeps."""
    timing, due = Timing(rate), time.perf_counter()
    for _ in range(2000):
        due += 1 / rate
        time.sleep(max(0.0, due - time.perf_counter()))
        missed = int((time.perf_counter() - due) * rate)
        timing.overruns, due = timing.overruns + missed, due + missed / rate
        timing.begin()
    return timing.status("", "")


def measure(keys: dict[str, Any], other_end: list[object], thinking: bool, bare: bool = False) -> list[Status]:
    with running(*other_end), Life({"backend": "ros2", "models": thinking, **keys}) as life:
        over, ready = threading.Event(), threading.Event()

        def think() -> None:
            with suppress(Exception):
                while not over.is_set():
                    life.models.client.call("drafts", [{"role": "user", "content": "Tell me about your day."}], 4, 0)
                    ready.set()

        if thinking:
            threading.Thread(target=think, daemon=True).start()
            ready.wait()
        life.run(2)
        before = {status.name: status for status in life.monitor.controllers()}
        life.run(SECONDS)
        statuses = [
            now._replace(steps=now.steps - before[now.name].steps, overruns=now.overruns - before[now.name].overruns)
            for now in life.monitor.controllers()
        ]
        if bare:
            row("a bare loop, for comparison", thinking, bare_loop(500))
        over.set()
    return statuses


def jitter(folder: Path) -> None:
    plugged = {}
    for rate in (20, 100, 500):
        (folder / f"at{rate}.py").write_text(IDLER.format(rate))
        plugged[f"at{rate}"] = {"plugin": folder / f"at{rate}.py"}
    burger = [sys.executable, Path(__file__).parents[1] / "tests/hal/ros2/burger.py"]
    table = folder / "table.yaml"
    table.write_text("format: 1\nobstacles: [{box: [0.45, 0.0, 0.2, 0.2], height: 0.3, stiffness: 5000}]")
    for thinking in (False, True):
        keys = {
            "robot": {"extends": "turtlebot3", "controllers": plugged},
            "world": {},
            "tree": '<Dance seconds="900"/>',
        }
        for status in measure(keys, burger, thinking, bare=True):
            row("the loop" if status.name == "loop" else "a plugin", thinking, status)
        keys = {"robot": "hexapod", "tree": '<GoTo place="kitchen"/>'}
        row("bridged legs", thinking, measure(keys, [THYMOS, "bridge", "--robot", "hexapod"], thinking)[1])
        keys = {"robot": "arm", "world": table, "tree": PRESS}
        row(
            "a bridged arm",
            thinking,
            measure(keys, [THYMOS, "bridge", "--robot", "arm", "--world", table], thinking)[1],
        )


def stops(folder: Path) -> None:
    """From the rover's top speed, and from a TurtleBot3's."""
    (world := folder / "floor.yaml").write_text("format: 1\nbounds: [-5, -5, 200, 5]")
    (tree := folder / "far.xml").write_text('<GoTo x="190" y="0"/>')
    node, speeds = RosNode(load_robot("rover"), "judge"), list[tuple[float, float]]()
    truth = RosTopic("", "/ground_truth", "nav_msgs/msg/Odometry", 0, "reliable")
    node.subscribe(truth, lambda message: speeds.append((time.monotonic(), message.twist.twist.linear.x)))

    def when(least: float, most: float) -> float:
        while not (speeds and least <= speeds[-1][1] <= most):
            node.spin(0.05)
        return speeds[-1][0]

    with running(THYMOS, "bridge", "--world", world):
        for top, how in itertools.product((0.5, 0.21), ("killed", "frozen", "both processes killed")):
            (robot := folder / "robot.yaml").write_text(f"format: 1\nextends: rover\nbase: {{max_speed: {top}}}")
            flags, trials = ["--headless", "--robot", robot, "--world", world, "--tree", tree], []
            for trial in range(8):
                with running(THYMOS, "run", "--backend", "ros2", *flags) as agent:
                    when(top - 0.005, math.inf)
                    time.sleep(trial * 0.05 / 8)
                    children = Path(f"/proc/{agent.pid}/task/{agent.pid}/children").read_text().split()
                    for pid in (*map(int, children * how.startswith("both")), agent.pid):
                        os.kill(pid, signal.SIGSTOP if how == "frozen" else signal.SIGKILL)
                    began = time.monotonic()
                    trials.append((when(0, top - 0.03) - began, when(0, 0) - began))
            cells = [f"{statistics.mean(times):.2f}, {max(times):.2f}" for times in zip(*trials, strict=True)]
            print(f"| {top} | {how} | {' | '.join(cells)} |")
    node.close()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["jitter", "stops"])
    with tempfile.TemporaryDirectory() as scratch:
        {"jitter": jitter, "stops": stops}[parser.parse_args().part](Path(scratch))
