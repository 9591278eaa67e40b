"""Legs or an arm over ROS: each state of the joints is answered with a command."""

import math
from collections import deque
from collections.abc import Callable
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.hinge_chain import angles_of
from ..bodies.arm_messages import ARM_TICK, ArmController, ArmOutput, ArmReadings
from ..bodies.base_messages import BaseReadings, arm_may_sway
from ..bodies.fingertips import SIGNALS
from ..bodies.leg_messages import TICK, LegController, LegReadings
from ..control.controller_host import MOST_FILLED_IN
from ..hardware import Anatomy
from ..messages import STOP, Odometry, Readings
from .fields import stamp_of, stamped, xyz
from .node import RosNode, interface
from .subscribers import Subscribers
from .timekeeping import RosTime

GRIPPER = "gripper"  # a joint whose position is the opening between the fingers
GRIP_EVERY = 50  # ticks
FRESH = 0.05  # s for which a force is taken to be the present one


def joint_names(anatomy: Anatomy) -> tuple[str, ...]:
    if anatomy.legs:
        return anatomy.legs.joints
    return anatomy.arm.joints if anatomy.arm else ()


def state_of(message: Any, names: tuple[str, ...]) -> Floats | None:
    """Rows of angles, speeds and torques, in our order. None if the message is about other joints."""
    if names[0] not in message.name:
        return None
    if missing := [name for name in names if name not in message.name]:
        raise ValueError(f'it lacks the joint "{missing[0]}"')
    rows = [np.array(row) for row in (message.position, message.velocity, message.effort)]
    if len(rows[0]) != len(message.name) or len(rows[2]) != len(message.name):
        raise ValueError("it needs a position and an effort for each joint")
    order = [message.name.index(name) for name in names]
    state = np.array([row[order] if len(row) == len(message.name) else np.zeros(len(names)) for row in rows])
    if not np.isfinite(state).all():
        raise ValueError("it has a number that is not finite")
    return state


class Joints:
    """The link from the joints' topics to the controller of legs or an arm. It answers each state with a command.

    States that went missing are filled in, since a controller counts on even steps.
    """

    def __init__(
        self, node: RosNode, anatomy: Anatomy, subscribers: Subscribers, time: RosTime, on_gap: Callable[[int], None]
    ) -> None:
        self._anatomy = anatomy
        self._subscribers = subscribers
        self._time = time
        self._on_gap = on_gap
        self._names = joint_names(anatomy)
        self._period = TICK if anatomy.legs else ARM_TICK
        self._order = [self._names.index(name) for name in anatomy.robot.ros.joint_commands.order]
        self._publisher = node.publisher(topic := node.topics["joint_commands"])
        self._kind = interface(topic.type)
        self._states = deque[tuple[int, Floats]](maxlen=MOST_FILLED_IN)
        self._force: Floats | None = None  # on the feet, or at the wrist
        self._last: tuple[int, Floats, Floats | None] | None = None
        self._output: ArmOutput | None = None
        self._report = Readings()
        self._felt_at = -math.inf
        self._opening = 0.0
        self._fingertips: Floats | None = None  # the controller notices if they cease to change
        self._squeezed = False
        self._ticks = 0
        self.legs: LegController | None = None
        self.arm: ArmController | None = None
        self.command = STOP
        self.stamp = 0
        self._serving = False
        node.subscribe(node.topics["joint_states"], self._take_state)
        if force := node.topics.get("foot_forces" if anatomy.legs else "wrench"):
            node.subscribe(force, self._take_force)
        if fingertips := node.topics.get("fingertips"):
            node.subscribe(fingertips, self._take_fingertips)

    def serve(self) -> None:
        if not self._serving:  # those from before there was a controller are stale
            self._states.clear()
            self._serving = True
        while self._states:
            stamp, state = self._states.popleft()
            force = self._force if self._time.now() - self._felt_at < FRESH else None
            then, before, felt = self._last or (stamp - round(self._period * 1e9), state, force)
            if (ticks := round((stamp - then) / 1e9 / self._period)) == 0:
                continue  # they come faster than they are needed
            self._last = (stamp, state, force)
            missed = ticks - 1 if ticks > 0 else MOST_FILLED_IN + 1
            if missed:
                self._on_gap(missed)
            else:
                self._last = then + round(self._period * 1e9), state, force
            for tick in range(1, ticks) if missed <= MOST_FILLED_IN else ():
                between = None if force is None or felt is None else felt + (force - felt) * tick / ticks
                self._tick(before + (state - before) * tick / ticks, between)
            if targets := self._tick(state, force):
                self._send(stamp, *targets)

    def add_to(self, readings: Readings) -> Readings:
        report = self._report
        self._report = Readings()
        return readings._replace(odometry=report.odometry or readings.odometry, footing=report.footing, arm=report.arm)

    def hold(self) -> None:
        """An arm that is left under its last torques would fall or fly, and a light grip could not tighten."""
        self._output = self._output and self._output._replace(squeeze=None)
        if self.arm and self._last:
            self._send(max(self._time.stamp(), self._last[0]), self._last[1][0], np.zeros(len(self._names)), None)

    def _take_state(self, message: Any) -> None:
        if GRIPPER in message.name and len(message.position) == len(message.name):
            self._opening = message.position[message.name.index(GRIPPER)]
        if (state := state_of(message, self._names)) is not None:
            self.stamp = stamp_of(message) or self._time.stamp()
            self._states.append((self.stamp, state))

    def _take_force(self, message: Any) -> None:
        legs = self._anatomy.legs
        force = np.array(message.data) if legs else np.append(xyz(message.wrench.force), xyz(message.wrench.torque))
        if len(force) != 6 or not np.isfinite(force).all():
            raise ValueError("it must have six finite numbers")
        self._force = force
        self._felt_at = self._time.now()

    def _take_fingertips(self, message: Any) -> None:
        if len(message.data) != 2 * SIGNALS:
            raise ValueError(f"it must have {2 * SIGNALS} numbers")
        self._fingertips = np.array(message.data).reshape(2, SIGNALS)

    def _tick(self, state: Floats, force: Floats | None) -> tuple[Floats, Floats | None, Floats | None] | None:
        subscribers = self._subscribers
        self._ticks += 1
        if self.legs and subscribers.inertia and force is not None:
            attitude, rates, acceleration = subscribers.inertia
            heights = subscribers.heights
            subscribers.heights = None
            angles, speeds, torques = state.reshape(3, 6, 3)
            given = LegReadings(angles, speeds, torques, force, angles_of(attitude)[:2], rates, acceleration, heights)
            targets, odometry, footing = self.legs(given, self.command)
            subscribers.history.add(odometry, self._last[0] if self._last else 0)
            self._report = Readings(odometry=odometry, footing=footing)
            return targets.ravel(), None, None
        if self.arm:
            base = subscribers.history.odometry()
            carried = self.command.moves or bool(self.command.yielded_to or (base and (base.speed or base.turn)))
            given = ArmReadings(state[0], state[2], force, self._opening, carried, fingertips=self._fingertips)
            if arm_may_sway(self._anatomy.robot):
                sample = subscribers.base_imu.take(self._last[0] if self._last else 0)
                given = given._replace(base=BaseReadings(base.turn if base else 0.0, sample))
            output = self.arm(given, self.command.arm)
            bolted = Odometry(subscribers.history.pose, 0.0, 0.0) if self._anatomy.robot.bolted else None
            self._report = Readings(odometry=bolted, arm=output.state or self._report.arm)
            self._output = output
            return output[:3]
        return None

    def _gap(self, output: ArmOutput) -> float:
        assert self._anatomy.arm
        widest = self._anatomy.arm.config.tool.opening
        return float(widest if output.opening is None else min(output.opening, widest))

    def _send(self, stamp: int, angles: Floats, speeds: Floats | None, torques: Floats | None) -> None:
        if self._order:
            return self._publisher.publish(self._kind(data=angles[self._order].tolist()))
        message = stamped(self._kind(name=list(self._names)), stamp)
        if torques is None:
            message.position = angles.tolist()
            message.velocity = [] if speeds is None else speeds.tolist()
        else:
            message.effort = torques.tolist()
        self._publisher.publish(message)
        if self._output and self._anatomy.robot.gripper:
            self._send_grip(stamp, self._output)
        return None

    def _send_grip(self, stamp: int, output: ArmOutput) -> None:
        """Now and then, but on every tick while the fingertips set the force."""
        if output.squeeze is not None or self._squeezed or self._ticks % GRIP_EVERY == 1:
            grip = self._kind(name=[GRIPPER], position=[0.0 if output.gripping else self._gap(output)])
            grip.effort = [] if output.squeeze is None else [float(output.squeeze)]
            self._publisher.publish(stamped(grip, stamp))
        self._squeezed = output.squeeze is not None
