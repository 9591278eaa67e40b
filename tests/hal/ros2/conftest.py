"""These tests run on real rclpy, under `make test-isolated`, in a network that has nothing but loopback."""

import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

import pytest

collect_ignore_glob = [] if os.environ.get("THYMOS_ISOLATED") else ["test_*.py"]
PATIENCE = 60


def eventually(condition, patience=PATIENCE):
    until = time.monotonic() + patience
    while not (value := condition()):
        assert time.monotonic() < until, "it never happened"
        time.sleep(0.01)
    return value


@pytest.fixture(name="eventually")
def eventually_():
    return eventually


class Program:
    def __init__(self, arguments, folder):
        self.process = subprocess.Popen(
            list(map(str, arguments)),
            cwd=folder,
            text=True,
            stdin=subprocess.DEVNULL,
            stdout=-1,
            stderr=subprocess.STDOUT,
        )
        self.lines = []
        self.reader = threading.Thread(target=lambda: [self.lines.append(line) for line in self.process.stdout])
        self.reader.start()

    @property
    def output(self):
        return "".join(self.lines)

    def says(self, words, times=1):
        eventually(lambda: self.output.count(words) >= times or not self.reader.is_alive())
        assert self.output.count(words) >= times, self.output
        return self

    def end(self):
        self.process.send_signal(signal.SIGCONT)
        self.process.send_signal(signal.SIGINT)
        try:
            self.process.wait(20)
        finally:
            self.process.kill()
        self.reader.join(20)
        return self.output


@pytest.fixture
def start(command, tmp_path):
    """Starts `thymos` with some arguments, or else a Python file of this folder."""
    programs = []

    def start(*arguments):
        script = str(arguments[0]).endswith(".py")
        first = [sys.executable, Path(__file__).with_name(arguments[0])] if script else [command, arguments[0]]
        programs.append(Program([*first, *arguments[1:]], tmp_path))
        return programs[-1]

    yield start
    outputs = [program.end() for program in reversed(programs)]
    print(*outputs, sep="\n")
    assert not any("Traceback" in output for output in outputs)


@pytest.fixture
def bridge(start):
    return lambda *flags: start("bridge", *flags).says("Takes")


@pytest.fixture
def peer():
    """A plain node in this process. `peer.hear(topic, kind)` gives a list that fills with messages."""
    import rclpy
    from rclpy.executors import ExternalShutdownException, SingleThreadedExecutor

    context = rclpy.Context()
    rclpy.init(context=context, signal_handler_options=rclpy.signals.SignalHandlerOptions.NO)
    node, over = rclpy.create_node("peer", context=context), threading.Event()
    executor = SingleThreadedExecutor(context=context)  # with more threads, a life in this process misses cycles
    executor.add_node(node)

    def spin():
        with suppress(ExternalShutdownException):
            while not over.is_set():
                executor.spin_once(0.05)

    def hear(topic, kind, qos=50):
        heard = []
        node.create_subscription(kind, topic, heard.append, qos)
        return heard

    def speaker(topic, kind, qos=10):
        publisher = node.create_publisher(kind, topic, qos)
        eventually(publisher.get_subscription_count)
        time.sleep(0.2)  # for the other side to match too
        return publisher.publish

    node.hear, node.speaker = hear, speaker
    (thread := threading.Thread(target=spin, daemon=True)).start()
    yield node
    over.set()
    thread.join()
    executor.shutdown()
    for server in list(node.waitables):
        server.destroy()
    node.destroy_node()
    context.shutdown()
