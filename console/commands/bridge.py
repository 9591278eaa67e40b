"""`thymos bridge`: serving a simulated robot as ROS 2 topics."""

import re
import threading
from collections.abc import Sequence
from contextlib import closing, suppress
from typing import Any

from ...configs import load_scenario
from ...configs.schemas.robot import Robot
from ...core.clock import format_time
from ...core.errors import Location, refuse, suggest
from ...hal.backend import find_backend
from ...hal.interface import Setup
from ...hal.ros2.bridge import Bridge
from ...hal.ros2.node import ros
from ...hal.ros2.timekeeping import WrongClock
from ...hal.ros2.topics import TIMED, topics_of
from ...hal.sim.simulator import Simulator
from ..terminal.output import complain, counted, json_lines, say
from ..terminal.signals import Stopped, stop_on_signals
from .flags import pace_of, seconds_of

WORST_OFFSET, WORST_DRIFT = 86_400.0, 0.01  # s, and seconds in each
_NUMBER = r"[-+]?\d+(?:\.\d+)?"


def wrong_clocks_of(flags: Sequence[str], robot: Robot) -> dict[str, WrongClock]:
    """From the values of --clock, such as `scan=150ms` and `imu=-0.08s,200ppm`."""
    keys = [key for key in topics_of(robot) if key in TIMED and key != "joint_states"]  # whose stamps commands echo
    clocks = {}
    for flag in flags:
        if not (parts := re.fullmatch(rf"(\w+)=({_NUMBER})(ms|s)(?:,({_NUMBER})ppm)?", flag)):
            raise refuse(
                Location(), f'--clock: expected the like of scan=150ms or imu=-80ms,200ppm, but found "{flag}".'
            )
        key, offset, unit, ppm = parts.groups()
        if key not in keys:
            raise refuse(Location(), f'--clock: "{key}" cannot be given a clock. {suggest(key, keys, "sensors")}')
        if key in clocks:
            raise refuse(Location(), f'--clock: "{key}" is given twice.')
        clocks[key] = clock = WrongClock(float(offset) / (1000 if unit == "ms" else 1), float(ppm or 0) / 1e6)
        if abs(clock.offset) > WORST_OFFSET or abs(clock.drift) > WORST_DRIFT:
            raise refuse(Location(), f'--clock: "{flag}" is beyond {WORST_OFFSET:.0f}s or {WORST_DRIFT * 1e6:.0f}ppm.')
    return clocks


def serve_robot(
    keys: dict[str, Any], duration: str | None, speed: str, seed: int, as_json: bool, clocks: Sequence[str] = ()
) -> None:
    seconds = seconds_of(duration)
    pace = pace_of(speed)
    scenario = load_scenario(keys)
    over = threading.Event()
    robot = scenario.robot or scenario.personality.robot
    if pace is None or (pace != 1 and robot.ros.use_sim_time is False):
        raise refuse(Location(), "--speed: a bridge needs a number, which is 1 if the robot has `use_sim_time: false`.")
    if not issubclass(kind := find_backend(name := scenario.backend or scenario.simplest_backend), Simulator):
        raise refuse(Location(), f'--backend: "{name}" is not a simulator.')
    wrong_clocks = wrong_clocks_of(clocks, robot)
    ros("rclpy")
    with json_lines(as_json) as lines, closing(kind(Setup(robot, scenario.world, seed))) as simulator:
        for warning in simulator.warnings:
            complain(warning)
        with (
            closing(
                bridge := Bridge(
                    simulator, pace, lambda text: say(f"{format_time(bridge.time):>8}  {text}"), wrong_clocks
                )
            ),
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
