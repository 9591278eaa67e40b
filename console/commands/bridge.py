"""`thymos bridge`: serving a simulated robot as ROS 2 topics."""

import threading
from contextlib import closing, suppress
from typing import Any

from ...configs import load_scenario
from ...core.clock import format_time
from ...core.errors import Location, refuse
from ...hal.backend import find_backend
from ...hal.interface import Setup
from ...hal.ros2.bridge import Bridge
from ...hal.ros2.node import ros
from ...hal.sim.simulator import Simulator
from ..terminal.output import complain, counted, json_lines, say
from ..terminal.signals import Stopped, stop_on_signals
from .flags import pace_of, seconds_of


def serve_robot(keys: dict[str, Any], duration: str | None, speed: str, seed: int, as_json: bool) -> None:
    seconds = seconds_of(duration)
    pace = pace_of(speed)
    scenario = load_scenario(keys)
    over = threading.Event()
    robot = scenario.robot or scenario.personality.robot
    if pace is None or (pace != 1 and robot.ros.use_sim_time is False):
        raise refuse(Location(), "--speed: a bridge needs a number, which is 1 if the robot has `use_sim_time: false`.")
    if not issubclass(kind := find_backend(name := scenario.backend or scenario.simplest_backend), Simulator):
        raise refuse(Location(), f'--backend: "{name}" is not a simulator.')
    ros("rclpy")
    with json_lines(as_json) as lines, closing(kind(Setup(robot, scenario.world, seed))) as simulator:
        for warning in simulator.warnings:
            complain(warning)
        with (
            closing(bridge := Bridge(simulator, pace, lambda text: say(f"{format_time(bridge.time):>8}  {text}"))),
            suppress(Stopped),
            stop_on_signals(over.set),
        ):
            say(f"Publishes {', '.join(topic.name for topic in bridge.publishers.topics)}.")
            say(f"Takes {', '.join(topic.name for topic in bridge.takes)}. Ctrl-C ends it.")
            while bridge.time < seconds and not over.is_set():
                bridge.cycle()
        truth = simulator.truth()
        mishaps = f"{counted(truth.collisions, 'collision')}, {counted(truth.falls, 'fall')}"
        waits = f"paused {bridge.slowed:.1f} s for answers, and dropped {counted(bridge.dropped, 'command')}"
        say(f'Served "{robot.name}" for {format_time(bridge.time)}, with {mishaps}. It {waits}.')
        if lines:
            counts = {"collisions": truth.collisions, "bumped": truth.bumped, "falls": truth.falls}
            lines.write(time=bridge.time, **counts, slowed=bridge.slowed, dropped=bridge.dropped)
