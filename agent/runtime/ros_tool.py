"""Teleoperation on ROS 2: twists and a game controller in, and the force on the tool out."""

import math
from itertools import count
from typing import Any

from ...core.errors import ThymosError
from ...core.freshness import Freshness
from ...core.geometry import Vector, clamp
from ...hal.ros2.fields import stamp_of, time_fields, xyz
from ...hal.ros2.graph import Graph
from ...skills.teleoperation.orders import STILL, ToolFeedback, ToolOrder
from .command_runner import CommandRunner
from .commands import Notify, OperateTool
from .read_only_monitor import Monitor

# As the `game_controller_node` of the package joy numbers them. Its axes are positive to the left and forwards.
LEFT_X, LEFT_Y, RIGHT_X, RIGHT_Y = range(4)
BUTTON_A, BUTTON_B, BACK, START, LEFT_SHOULDER, RIGHT_SHOULDER = 0, 1, 4, 6, 9, 10
AHEAD_OF_US = 0.25  # s; a stamp that is further ahead is by another clock


class RosToolDoor:
    """Turns messages into orders for the tool. A stamp gives the delay one way, and the round trip is twice that."""

    def __init__(self, commands: CommandRunner, monitor: Monitor, graph: Graph) -> None:
        self._commands = commands
        self._monitor = monitor
        self._graph = graph
        self._frame = monitor.robot.ros.frames.base
        self._numbers = count()
        self._freshness = {"tool_twist": Freshness(), "tool_joy": Freshness()}
        self._pressed: set[int] = set()
        self._joy_moved = False
        self._told: set[str] = set()  # each refusal is told once, since its messages come many times a second

    def attend(self) -> None:
        feedback = self._monitor.tool()
        for key, read in (("tool_twist", self._twist), ("tool_joy", self._joy)):
            for message in self._graph.take(key):
                try:
                    seen = self._seen(key, message, feedback)
                    if order := read(message, ToolOrder(self, next(self._numbers), seen), feedback):
                        self._commands.apply(OperateTool(order))
                except ThymosError as error:
                    self._tell(f"A message of {key} is not used: {error}")
        if feedback:
            wrench = {"force": _xyz_fields(feedback.force), "torque": _xyz_fields(feedback.moment)}
            header = {"stamp": time_fields(self._graph.stamp), "frame_id": self._frame}
            self._graph.announce("tool_wrench", {"header": header, "wrench": wrench})

    def _tell(self, text: str) -> None:
        if text not in self._told and len(self._told) < 100:
            self._told.add(text)
            self._commands.apply(Notify(text))

    def _seen(self, key: str, message: Any, feedback: ToolFeedback | None) -> float | None:
        sent = stamp_of(message) / 1e9
        now = self._graph.stamp / 1e9
        if not sent or sent > now + AHEAD_OF_US:
            return None
        if fault := self._freshness[key].fault(sent, now):
            raise ThymosError(f"it is {fault}.")
        return feedback and feedback.time - 2 * max(0.0, now - sent)

    def _twist(self, message: Any, order: ToolOrder, feedback: ToolFeedback | None) -> ToolOrder:
        if (frame := message.header.frame_id.lstrip("/")) not in ("", self._frame):
            raise ThymosError(f'it is in the frame "{frame}". Give it in "{self._frame}".')
        speed, turn_rate = (feedback.status.speed, feedback.status.turn_rate) if feedback else (1.0, 1.0)
        twist = message.twist
        return order._replace(velocity=_shares(twist.linear, speed), turn=_shares(twist.angular, turn_rate))

    def _joy(self, message: Any, order: ToolOrder, _: ToolFeedback | None) -> ToolOrder | None:
        """The sticks count only while a shoulder button is held. A controller at rest does not stop twists."""
        if not all(map(math.isfinite, message.axes)):
            raise ThymosError("it has a number that is not finite.")
        axes = [clamp(float(axis), -1, 1) for axis in message.axes] + [0.0] * 4
        held = {button for button, is_down in enumerate(message.buttons) if is_down}
        pressed = held - self._pressed
        self._pressed = held
        if RIGHT_SHOULDER in held:
            order = order._replace(turn=(-axes[LEFT_X], axes[LEFT_Y], axes[RIGHT_X]))
        elif LEFT_SHOULDER in held:
            order = order._replace(velocity=(axes[LEFT_Y], axes[LEFT_X], axes[RIGHT_Y]))
        if pressed & {BUTTON_A, BUTTON_B}:
            order = order._replace(grip="close" if BUTTON_A in pressed else "open")
        if pressed & {START, BACK}:
            order = order._replace(end="give_up" if BACK in pressed else "done")
        had_moved = self._joy_moved
        self._joy_moved = order.moves
        return order if had_moved or not order.is_idle else None


def _shares(vector: Any, most: float) -> Vector:
    """Too fast a motion keeps its direction."""
    parts = xyz(vector)
    if not math.isfinite(size := math.hypot(*parts)):
        raise ThymosError("it has a number that is not finite.")
    return tuple((parts / max(most, size)).tolist()) if size else STILL


def _xyz_fields(vector: Vector) -> dict[str, float]:
    return dict(zip("xyz", vector, strict=True))
