"""How soon a task is acknowledged, and whether any is lost or done twice when the robot is killed. It needs Linux."""

import argparse
import http.client
import itertools
import json
import random
import re
import signal
import sqlite3
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path

import numpy as np

from thymos.agent import Life
from thymos.hal.messages import CYCLE

THYMOS = Path(sys.executable).with_name("thymos")
TIMED = """
import atexit, json, sys, time
from thymos.agent.runtime.agent import Agent
from thymos.console.cli import main
stamps, cycle = [], Agent.cycle
Agent.cycle = lambda agent, readings: (stamps.append(time.monotonic()), cycle(agent, readings))
atexit.register(lambda: print(json.dumps(stamps), file=sys.stderr))
main()
"""
BRIEF_STEPS = [{"do": "wait", "seconds": 0}]
NURSE = {
    "personality.yaml": """
format: 1
extends: companion
plugins: [doses.py]
actions:
  dose: {with: {number: int}, phrases: ["give dose {number}"], tree: dose.xml}
""",
    "dose.xml": '<Once key="dose"><GiveDose number="{number}"/></Once>',
    "doses.py": '''
import os
from pathlib import Path

from thymos.behaviours import node
from thymos.core import Clock


@node
def give_dose(clock: Clock, number: int):
    """Takes a second, and gives the dose halfway through it."""
    began = clock.now
    while clock.now < began + 0.5:
        yield
    with Path(__file__).with_name("given.txt").open("a") as file:
        file.write(f"{number}\\n")
        file.flush()
        os.fsync(file.fileno())
    while clock.now < began + 1.0:
        yield
''',
    "given.txt": "",
}
GONE = (OSError, http.client.HTTPException)
LONGEST_START, LONGEST_LIFE = 2.0, 3.0  # s before a kill, from the command and from the first answer
KILLED_WHILE_STARTING = 0.1  # of all the kills
SPOKEN = 0.3  # of all the tasks


def request(port: int, method: str, path: str, body: object = None) -> tuple[int, bytes]:
    """On a connection of its own, as curl would."""
    headers = {"Content-Type": "application/json", "Accept": "application/json, text/event-stream"}
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        connection.request(method, path, body and json.dumps(body), headers)
        response = connection.getresponse()
        return response.status, response.read()


def spread(seconds: list[float]) -> str:
    median, high, most = 1000 * np.percentile(seconds, [50, 99, 100])
    return f"median {median:.1f} ms, 99% in {high:.1f} ms, the longest {most:.1f} ms, of {len(seconds)}"


def repeat(job: Callable[[], object], rest: float, until: float) -> list[float]:
    """How long each call took."""
    taken = []
    while (began := time.monotonic()) < until:
        job()
        taken.append(time.monotonic() - began)
        time.sleep(rest)
    return taken


def fill(state: Path, count: int) -> None:
    with Life({"robot": {"extends": "rover", "camera": None}}, state=state) as life:
        for made in range(500, count + 1, 500):
            for _ in range(500):
                life.submit(BRIEF_STEPS)
            while life.desk.unfinished():
                life.run(10)
            print(f"stored {made:,} of {count:,}", file=sys.stderr)
        print(f"Stored: {dict(Counter(task.status for task in life.tasks()))}")


def bare_commits(folder: Path, seconds: float) -> list[float]:
    with closing(sqlite3.connect(folder / "bare.sqlite")) as connection:
        for setting in ("journal_mode = DELETE", "synchronous = EXTRA", "secure_delete = ON"):
            connection.execute(f"PRAGMA {setting}")
        connection.execute("CREATE TABLE tasks (id INTEGER PRIMARY KEY, record TEXT)")

        def commit() -> None:
            with connection:
                connection.execute("INSERT INTO tasks VALUES (NULL, ?)", ["x" * 500])

        return repeat(commit, 0.04, time.monotonic() + seconds)


def acknowledge(stored: int = 10_000, seconds: float = 30) -> None:
    """The robot runs in real time, and does each task as it comes. The start of each of its cycles is stamped."""

    def call(expected: int, *what: object) -> None:
        status, body = request(port, *what)
        assert status == expected, body

    def send() -> None:
        print(
            f"  POST: {spread(repeat(lambda: call(201, 'POST', '/api/tasks', {'steps': BRIEF_STEPS}), 0.04, until()))}"
        )

    def poll() -> None:
        print(f"  GET: {spread(repeat(lambda: call(200, 'GET', '/api/tasks'), 0.1, until()))}")

    def until() -> float:
        return time.monotonic() + seconds

    def send_and_poll() -> None:
        poller = threading.Thread(target=poll)
        poller.start()
        send()
        poller.join()

    def first_mcp() -> None:
        began = time.monotonic()
        status, _ = request(port, "POST", "/mcp", {"jsonrpc": "2.0", "id": 1, "method": "tools/list"})
        print(f"  status {status} after {time.monotonic() - began:.1f} s")

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        fill(folder / "state", stored)
        flags = ["--state", folder / "state", "--models", "off", "--headless", "--speed", "1", "--port", "0"]
        pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        run = subprocess.Popen([sys.executable, "-c", TIMED, "run", *flags], text=True, **pipes)
        phases = {
            "no requests": lambda: print(f"  a bare SQLite commit: {spread(bare_commits(folder, seconds))}"),
            "tasks are sent": send,
            "tasks are sent, and the whole list is polled": send_and_poll,
            "the first MCP request": first_mcp,
        }
        spans = {}
        try:
            port = int(re.search(r":(\d+)/", run.stdout.readline())[1])
            threading.Thread(target=lambda: [None for _ in run.stdout], daemon=True).start()
            time.sleep(3)
            for title, phase in phases.items():
                print(f"{title}:", flush=True)
                began = time.monotonic()
                phase()
                spans[title] = began, time.monotonic()
        finally:
            run.send_signal(signal.SIGINT)
        stamps = np.array(json.loads(run.stderr.read().splitlines()[-1]))
        run.wait()
    for title, (began, ended) in spans.items():
        gaps = np.diff(stamps)[(stamps[1:] > began) & (stamps[:-1] < ended)]
        print(f"The loop, {title}: {CYCLE / gaps.mean():.3f} simulated s a second; between cycles {spread(gaps)}")


class Ward:
    """The benchmark's side of the runs: it orders doses, notes which were acknowledged, and answers the robot."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.by_http: list[int] = []
        self.by_voice: list[int] = []
        self.counts = Counter[str]()
        self.numbers = itertools.count(1)
        self.unanswered: int | None = None  # a POST that was cut off, which is sent again with the same id

    def given(self) -> Counter[int]:
        return Counter(map(int, (self.folder / "given.txt").read_text().split()))


class Shift:
    """One process, from its start to its end."""

    def __init__(self, ward: Ward, speed: int) -> None:
        self.ward = ward
        self.port = 0
        self.is_up = threading.Event()
        self.is_over = threading.Event()
        self._promised = threading.Event()
        self._in_doubt = 0  # the dose that the last alert named
        flags = ["--state", ward.folder / "state", "--models", "off", "--headless", "--speed", speed, "--port", 0]
        command = [str(word) for word in (THYMOS, "run", ward.folder, *flags)]
        self._run = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
        self.threads = [threading.Thread(target=self._listen)]
        self.threads[0].start()

    def order(self, by_http: int, by_voice: int, within: float, chance: random.Random) -> None:
        """Until that many have been acknowledged in all, at the rate that would take `within` seconds."""

        def keep_sending(send: Callable[[], None], done: list[int], wanted: int, seed: float) -> None:
            gaps = random.Random(seed)
            rate = (wanted - len(done)) / within
            with suppress(*GONE):
                while len(done) < wanted and not self.is_over.wait(gaps.expovariate(rate)):
                    send()

        for job in ((self._post, self.ward.by_http, by_http), (self._speak, self.ward.by_voice, by_voice)):
            self.threads.append(threading.Thread(target=keep_sending, args=[*job, chance.random()]))
            self.threads[-1].start()

    def end(self, how: signal.Signals) -> None:
        assert self._run.poll() is None, "the robot ended by itself"
        self._run.send_signal(how)
        self._run.wait()
        for thread in self.threads:
            thread.join()

    def _post(self) -> None:
        ward = self.ward
        number = ward.unanswered = ward.unanswered or next(ward.numbers)
        order = {"id": f"dose-{number}", "steps": [{"do": "dose", "number": number}]}
        status, _ = request(self.port, "POST", "/api/tasks", order)
        ward.counts[f"POSTs answered {status}"] += 1
        if status in (200, 201):
            ward.by_http.append(number)
            ward.unanswered = None

    def _speak(self) -> None:
        """One at a time, since the robot's promise does not name the task."""
        number = next(self.ward.numbers)
        self._promised.clear()
        self._run.stdin.write(f"give dose {number}\n".encode())
        while not (self._promised.wait(0.01) or self.is_over.is_set()):
            pass
        if self._promised.is_set():
            self.ward.by_voice.append(number)
        else:
            self.ward.counts["spoken, and killed before it answered"] += 1

    def _listen(self) -> None:
        with open(self._run.stdout.fileno(), closefd=False) as lines:
            for line in lines:
                if found := re.match(r"The API is at \S+?:(\d+)/", line):
                    self.port = int(found[1])
                    self.is_up.set()
                elif re.search(r"says +I will see to it", line):
                    self._promised.set()
                elif found := re.search(r'Alert: "dose" in "give dose (\d+)" was interrupted', line):
                    self._in_doubt = int(found[1])
                elif re.search(r"says .*Was it\? Please say yes or no", line):
                    with suppress(*GONE):
                        self._answer()
        self.is_over.set()
        self.is_up.set()

    def _answer(self) -> None:
        self.ward.counts["times it asked"] += 1
        answer = "yes" if self._in_doubt in self.ward.given() else "no"
        self._run.stdin.write(f"{answer}\n".encode())
        self.ward.counts[f"answered {answer}"] += 1


def kills(tasks: int = 1000, count: int = 100, speed: int = 20, seed: int = 0) -> None:
    """A last run, which is not killed, takes any tasks that are left and finishes them all."""
    chance = random.Random(seed)
    by_voice = round(tasks * SPOKEN)
    with tempfile.TemporaryDirectory() as name:
        ward = Ward(Path(name))
        for file, text in NURSE.items():
            (ward.folder / file).write_text(text)
        for left in range(count, 0, -1):
            shift = Shift(ward, speed)
            try:
                if chance.random() < KILLED_WHILE_STARTING:
                    time.sleep(chance.uniform(0, LONGEST_START))
                else:
                    shift.is_up.wait()
                    shift.order(tasks - by_voice, by_voice, left * LONGEST_LIFE / 2, chance)
                    time.sleep(chance.uniform(0, LONGEST_LIFE))
            finally:
                shift.end(signal.SIGKILL)
            progress = f"{len(ward.by_http)} by HTTP, {len(ward.by_voice)} by voice, {ward.given().total()} given"
            print(f"kill {count - left + 1} of {count}: {progress}", file=sys.stderr)
        report(ward, finish(Shift(ward, speed), tasks - by_voice, by_voice, chance))


def finish(shift: Shift, by_http: int, by_voice: int, chance: random.Random, patience: float = 180) -> list[dict]:
    try:
        shift.is_up.wait()
        shift.order(by_http, by_voice, LONGEST_LIFE, chance)
        end = time.monotonic() + patience
        while True:
            time.sleep(1)
            is_sending = any(thread.is_alive() for thread in shift.threads[1:])
            tasks = json.loads(request(shift.port, "GET", "/api/tasks")[1])
            is_busy = is_sending or any(task["status"] in ("queued", "running", "paused") for task in tasks)
            if not is_busy or time.monotonic() > end:
                return tasks
    finally:
        shift.end(signal.SIGINT)


def report(ward: Ward, tasks: list[dict]) -> None:
    given = ward.given()
    statuses = {task["steps"][0].get("number"): task["status"] for task in tasks}
    acknowledged = ward.by_http + ward.by_voice
    print(f"Acknowledged: {len(acknowledged)} ({len(ward.by_http)} by HTTP, {len(ward.by_voice)} by voice)")
    for title, numbers in {
        "Lost": [number for number in acknowledged if number not in statuses],
        "Done twice": [number for number, times in given.items() if times > 1],
        "Acknowledged, and never given": [number for number in acknowledged if number not in given],
        "Given, and not reported as done": [number for number in given if statuses.get(number) != "done"],
    }.items():
        print(f"{title}: {len(numbers)}", *numbers[:20])
    print(f"Stored, but killed before it could say so: {len(statuses.keys() - set(acknowledged))}")
    for title, count in sorted(ward.counts.items()):
        print(f"{title[0].upper()}{title[1:]}: {count}")
    for (status, reason), count in Counter((task["status"], task["reason"]) for task in tasks).items():
        print(f"Final status {status} ({reason}): {count}")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (acknowledge, kills)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="+", choices=parts)
    for chosen in parser.parse_args().parts:
        parts[chosen]()
