"""How soon the page is live, what viewers cost the loop, and how large a recording is. It needs Chromium and Linux."""

import argparse
import json
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import ExitStack, suppress
from pathlib import Path

import numpy as np
from playwright.sync_api import sync_playwright
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

THYMOS = Path(sys.executable).with_name("thymos")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
TIMED = """
import atexit, json, sys, time
from thymos.agent.runtime.agent import Agent
from thymos.console.cli import main
stamps, cycle = [], Agent.cycle
Agent.cycle = lambda agent, readings: (stamps.append(time.monotonic()), cycle(agent, readings))
atexit.register(lambda: print(json.dumps(stamps), file=sys.stderr))
main()
"""


def start(*command: object) -> tuple[subprocess.Popen[str], str]:
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    run = subprocess.Popen([*map(str, command), "--port", "0"], text=True, **pipes)
    return run, re.search(r"http\S+", run.stdout.readline())[0]


def opening() -> None:
    """From the command's start until a browser that is already open shows the running branch."""
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET).new_page()
        for name in ("companion", "butler"):
            seconds = []
            for _ in range(3):
                began, (run, url) = time.monotonic(), start(THYMOS, "run", name, "--models", "on")
                page.goto(url)
                page.wait_for_selector("#tree .R")
                seconds.append(time.monotonic() - began)
                run.send_signal(signal.SIGINT), run.communicate()
            print(f"{name}: live in {min(seconds):.1f} to {max(seconds):.1f} s")


def viewers(seconds: int = 120) -> None:
    """Each does as the page does, bar one, which reads nothing."""

    def watch(link: object) -> None:
        with suppress(ConnectionClosed):
            for _ in link:
                link.send("seen")

    for count in (0, 10):
        run, url = start(sys.executable, "-c", TIMED, "run", "--models", "off")
        with ExitStack() as stack:
            address, sizes = url.replace("http", "ws") + "feed/operator", []
            links = [
                stack.enter_context(connect(address, proxy=None, max_queue=1, ping_interval=None)) for _ in range(count)
            ]
            for link in links[1:]:
                threading.Thread(target=watch, args=[link], daemon=True).start()
            for _ in range(6):
                time.sleep(seconds / (6 if count else 24))
                sizes.append(int(Path(f"/proc/{run.pid}/status").read_text().split("VmRSS:")[1].split()[0]) // 1024)
            run.send_signal(signal.SIGINT)
            gaps = np.diff(json.loads(run.communicate()[1].splitlines()[-1]))[20:]
        print(
            f"{count} viewers: {1 / gaps.mean():.2f} Hz, 99% of cycles in "
            f"{1000 * np.percentile(gaps, 99):.0f} ms, the longest {1000 * gaps.max():.0f} ms; MB: {sizes}"
        )


def size() -> None:
    lives = {"companion": (60, []), "scout": (5, ["--robot", "hexapod", "--world", "garden"]), "butler": (5, [])}
    with tempfile.TemporaryDirectory() as folder:
        for name, (minutes, flags) in lives.items():
            file = Path(folder, f"{name}.mcap")
            command = [
                THYMOS,
                "run",
                name,
                *flags,
                "--headless",
                "--duration",
                f"{minutes}min",
                "--record",
                file,
                "--json",
            ]
            life = json.loads(subprocess.run(command, input="", capture_output=True, text=True, check=True).stdout)
            megabytes = file.stat().st_size / 1e6 * 60 / minutes
            print(f"{name}, from {minutes} min, {life['moving']:.0%} in motion: {megabytes:.1f} MB an hour")
        run, _ = start(
            THYMOS, "run", "scout", *lives["scout"][1], "--models", "off", "--duration", 60, "--record", file
        )
        run.communicate()
        print(
            f"the hexapod in real time, when chunks are small, from 1 min: "
            f"{file.stat().st_size / 1e6 * 60:.1f} MB an hour"
        )


if __name__ == "__main__":
    parts = {part.__name__: part for part in (opening, viewers, size)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="+", choices=parts)
    for chosen in parser.parse_args().parts:
        parts[chosen]()
