"""Serving a simulated robot as ROS 2 topics, for a controller in another process or on another machine."""

import math
import time
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.freshness import Freshness
from ...core.geometry import Pose
from ..bodies.arm_messages import ARM_TICK, ArmCommand, ArmOutput, ArmReadings, Touch
from ..bodies.leg_messages import TICK, LegOutput, LegReadings
from ..hardware import Anatomy
from ..messages import COMMAND_TIMEOUT, CYCLE, Command, Footing, GripperCommand, Odometry, Speech
from ..sim.simulator import Simulator
from .errand_topics import move_in
from .fields import set_xyz, stamp_of
from .joints import GRIPPER, joint_names
from .node import RosNode
from .publishers import Publishers
from .timekeeping import WrongClock
from .topics import RosTopic

PAUSE_GAIN = {"cmd_vel": 2.0, "joint_commands": 20.0}  # s of wall time for each second that an answer is overdue
MOST_BEHIND = 0.1  # s of wall time that it will hurry to make up
PICTURES_EVERY = 20  # cycles
ARM_PICTURES_EVERY = 8  # cycles
_ANY_TOUCH = ArmCommand(0, None, Touch(0.0, math.inf, math.inf))  # it is not told which contacts of the tool are meant


class _Stream:
    """One topic of commands. `answered` is the simulated time that the last one was for, and `due` is a step."""

    def __init__(self, topic: RosTopic, due: float) -> None:
        self.topic = topic
        self.due = due
        self.freshness = Freshness()
        self.answered = self.heard_at = -math.inf
        self.live = False


class Bridge:
    """A ROS node that serves a simulated robot, as a real one's drivers would.

    Like a driver, it stops the robot when commands cease. `slowed` is the wall time that it has paused for.
    """

    def __init__(
        self,
        simulator: Simulator,
        speed: float,
        tell: Callable[[str], None],
        wrong_clocks: Mapping[str, WrongClock] | None = None,
    ) -> None:
        self._simulator = simulator
        self._speed = speed
        self._tell = tell
        robot = simulator.robot
        self._node = node = RosNode(robot, "thymos_bridge")
        node.trouble = lambda topic, error: self._once(topic.name, f"A message on {topic.name} is not used: {error}.")
        self.publishers = Publishers(node, simulator.site.kind == "mapped", wrong_clocks or {})
        self._told = set[str]()
        self._names = joint_names(Anatomy(robot, simulator.legs, simulator.arm))
        self._streams: dict[str, _Stream] = {}
        joint_tick = TICK if simulator.legs else ARM_TICK
        for key, due, take in (
            ("cmd_vel", CYCLE, self._drive),
            ("joint_commands", joint_tick, self._aim),
            ("gripper", CYCLE, self._grip),
        ):
            if topic := node.topics.get(key):
                self._streams[key] = _Stream(topic, due)
                node.subscribe(topic, take)
        if "speech" in node.topics:
            node.subscribe(node.topics["speech"], lambda message: self._lines.append(Speech(message.data)))
        self._velocity = (0.0, 0.0)
        self._move: GripperCommand | None = None
        self._lines = list[Speech]()
        self._opening = 0.0
        self._squeeze: float | None = None
        self._angles: Floats | None = None
        self._speeds = np.zeros(len(self._names))
        self._torques = None
        self._epoch = time.time_ns()
        self._wall_due = time.monotonic()
        self._cycles = 0
        self._ticks = 0
        self.time = self.slowed = 0.0
        self.dropped = 0
        simulator.install(self._legs)
        simulator.install_arm(self._arm)
        self._stamp(0.0)
        self.publishers.map(simulator.site.grid)

    @property
    def takes(self) -> list[RosTopic]:
        return [stream.topic for stream in self._streams.values()]

    def cycle(self) -> None:
        simulator = self._simulator
        publishers = self.publishers
        robot = simulator.robot
        self._ticks = 0
        self._stamp(self._cycles * CYCLE)
        publishers.readings(readings := simulator.read())
        publishers.motion("truth", *simulator.truth()[:3], robot.ros.frames.map)
        for notice in readings.notices:
            self._tell(notice)
        camera = self._cycles % PICTURES_EVERY == 0 and publishers.wants("camera") and robot.camera
        if robot.has_image_odometry:
            if readings.image is not None:
                publishers.picture(readings.image)
        elif camera and (image := simulator.view(camera.width)) is not None:
            publishers.picture(image)
        publishers.clock()
        self._pace("cmd_vel")
        if "gripper" in self._streams:
            self._timed_out(self._streams["gripper"])
        speech = self._lines.pop(0) if self._lines else None
        looks = self._cycles // ARM_PICTURES_EVERY if publishers.wants("arm_depth") else 0
        arm = _ANY_TOUCH._replace(looks=looks)
        simulator.write(Command(*self._velocity, speech, arm=arm, gripper=self._move))
        self._cycles += simulator.advance()

    def close(self) -> None:
        self._node.close()

    def _stamp(self, now: float) -> None:
        self._wall_due += (now - self.time) / self._speed
        by_wall = self._simulator.robot.ros.use_sim_time is False
        self.time = now
        self.publishers.stamp = time.time_ns() if by_wall else self._epoch + round(now * 1e9)

    def _pace(self, key: str) -> None:
        """Keep to the wall clock. Then, after Filaretov and others, pause in proportion to the answer's lateness."""
        self._node.spin(0.0)
        while (early := self._wall_due - time.monotonic()) > 0:
            self._node.spin(early)
        if (stream := self._streams.get(key)) and stream.live:
            began = time.monotonic()
            until = began + PAUSE_GAIN[key] * (self.time - stream.answered - stream.due)
            while self.time - stream.answered > stream.due + 1e-6 and (left := until - time.monotonic()) > 0:
                self._node.spin(min(left, 0.02))
                if self._timed_out(stream):
                    break
            self.slowed += time.monotonic() - began
            self._timed_out(stream)
        self._wall_due = max(self._wall_due, time.monotonic() - MOST_BEHIND)

    def _timed_out(self, stream: _Stream) -> bool:
        silent = (time.monotonic() - stream.heard_at) * min(1.0, self._speed)
        if stream.live and max(silent, self.time - stream.answered) >= COMMAND_TIMEOUT - 1e-6:
            stream.live = False
            if stream.topic.key == "cmd_vel":
                moving = any(self._velocity)
                self._velocity = (0.0, 0.0)
            elif stream.topic.key == "gripper":
                moving = self._move is not None
                self._move = None
            else:
                moving = True
                self._speeds = np.zeros(len(self._names))
                if not self._simulator.legs:
                    self._angles = None
                self._torques = self._squeeze = None
            if moving:
                self._tell(
                    f"No command has come on {stream.topic.name} for {COMMAND_TIMEOUT} s, so the robot is stopped."
                )
        return not stream.live

    def _fresh(self, key: str, message: Any) -> bool:
        stream = self._streams[key]
        stamp = stamp_of(message) if hasattr(message, "header") else 0
        age = (self.publishers.stamp - stamp) / 1e9 if stamp else 0.0
        if fault := stream.freshness.fault(self.time - age, self.time) if stamp else None:
            self.dropped += 1
            self._once(f"{key} {fault}", f"Commands on {stream.topic.name} that are {fault} are dropped.")
            return False
        if not stamp and key == "joint_commands":  # it answers one state, so it must not let two more go
            age = min(self.time - stream.answered - stream.due, stream.due)
        stream.answered = self.time - max(0.0, age)
        stream.heard_at = time.monotonic()
        stream.live = True
        return True

    def _drive(self, message: Any) -> None:
        twist = getattr(message, "twist", message)
        if not math.isfinite(twist.linear.x + twist.angular.z):
            self._velocity = 0.0, 0.0
            raise ValueError("it has a number that is not finite")
        if self._fresh("cmd_vel", message):
            self._velocity = twist.linear.x, twist.angular.z

    def _grip(self, message: Any) -> None:
        self._move = None  # also if the message is malformed
        self._move = move_in(message)
        self._fresh("gripper", message)

    def _aim(self, message: Any) -> None:
        bare = not hasattr(message, "name")
        names = list(self._simulator.robot.ros.joint_commands.order if bare else message.name)
        if names == [GRIPPER]:
            if not (len(message.position) and math.isfinite(message.position[0] + sum(message.effort))):
                raise ValueError("the gripper needs a position, and its numbers must be finite")
            self._squeeze = message.effort[0] if any(message.effort) else None
            self._opening = message.position[0]
            return
        rows = [message.data, [], []] if bare else [message.position, message.velocity, message.effort]
        if not ({*names} >= {*self._names} and len(names) in (len(rows[0]), len(rows[2]))):
            raise ValueError(f"it needs a position or an effort for each of {', '.join(self._names)}")
        order = [names.index(name) for name in self._names]
        angles, speeds, torques = (np.array(row)[order] if len(row) == len(names) else None for row in rows)
        if not all(row is None or np.isfinite(row).all() for row in (angles, speeds, torques)):
            raise ValueError("it has a number that is not finite")
        if self._fresh("joint_commands", message):
            self._angles = angles
            self._torques = torques if angles is None else None
            self._speeds = np.zeros(len(order)) if speeds is None else speeds

    def _next_tick(self, period: float) -> None:
        self._stamp(self._cycles * CYCLE + self._ticks * period)
        self._ticks += 1

    def _exchange(self, angles: Floats, speeds: Floats | None, torques: Floats, opening: float | None = None) -> None:
        def fill(message: Any) -> None:
            grip = [] if opening is None else [opening]
            message.name = [*self._names, *[GRIPPER] * len(grip)]
            message.position = angles.tolist() + grip
            message.velocity = [] if speeds is None else speeds.tolist()
            message.effort = torques.tolist() + [0.0] * len(grip)

        self.publishers.put("joint_states", fill)
        if self._ticks > 1 and round(self.time / ARM_TICK) % round(TICK / ARM_TICK) == 0:
            self.publishers.clock()
        self._pace("joint_commands")

    def _legs(self, readings: LegReadings, _: Command) -> LegOutput:
        legs = self._simulator.legs
        assert legs
        self._next_tick(TICK)
        self.publishers.imu(readings.tilt, readings.rates, readings.acceleration)
        self.publishers.put("foot_forces", lambda message: setattr(message, "data", readings.loads.tolist()))
        self._exchange(readings.angles.ravel(), readings.speeds.ravel(), readings.torques.ravel())
        targets = legs.rest if self._angles is None else self._angles.reshape(6, 3)
        return LegOutput(targets, Odometry(Pose(0.0, 0.0), 0.0, 0.0), Footing(readings.tilt, legs.height, "", ""))

    def _arm(self, readings: ArmReadings, _: ArmCommand | None) -> ArmOutput:
        self._next_tick(ARM_TICK)
        if sample := readings.base and readings.base.imu:
            self.publishers.imu(None, sample.rates, sample.force)
        if (signals := readings.fingertips) is not None:
            self.publishers.put("fingertips", lambda message: setattr(message, "data", signals.ravel().tolist()))
        if (wrench := readings.wrench) is not None:
            self.publishers.put(
                "wrench",
                lambda message: [*map(set_xyz, (message.wrench.force, message.wrench.torque), wrench.reshape(2, 3))],
                "tool",
            )
        self._exchange(
            readings.angles, None, readings.torques, readings.opening if self._simulator.robot.gripper else None
        )
        if self._angles is None and self._torques is None:
            self._angles = readings.angles
        angles = readings.angles if self._angles is None else self._angles
        return ArmOutput(angles, self._speeds, self._torques, self._opening <= 0, None, self._opening, self._squeeze)

    def _once(self, key: str, text: str) -> None:
        if key not in self._told:
            self._told.add(key)
            self._tell(text)
