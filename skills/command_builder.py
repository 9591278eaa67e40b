"""Making one command for the HAL out of what the skills have asked for."""

import math
from dataclasses import dataclass

from ..core.events import Event
from ..hal.messages import Command
from .body import Body
from .guard import Guarded, guarded


@dataclass(frozen=True)
class Said(Event):
    """The robot has begun to say, or sing, some words."""

    text: str
    sung: bool = False

    def __str__(self) -> str:
        return f'{"sings" if self.sung else "says"} "{self.text}"'


def build_command(body: Body, frozen: bool = False) -> tuple[Command, Guarded]:
    """This step's command, and what became of the motion that was asked for.

    The base waits for the arm, and passes through the guard. A `frozen` body keeps its posture and its arm as they are.
    """
    speed, turn, sideways, posture, yielded_to, gripper, photo = body.demand.take()
    safe = Guarded(0.0, 0.0)
    if frozen:
        posture = None
    arm = None
    if body.arm and not frozen:
        wants_to_drive = bool(speed or turn or yielded_to)
        arm, waiting = body.arm.command(to_drive=wants_to_drive)
        waiting = waiting or body.arm.base_reflex.objection(speed)
        if waiting and wants_to_drive:
            speed = turn = 0.0
            yielded_to = None
            safe = Guarded(0.0, 0.0, waiting)
    if speed or turn or sideways:
        safe, bearing = _guarded_velocity(body, speed, turn, sideways)
        speed = safe.speed * math.cos(bearing)
        turn = safe.turn
        sideways = safe.speed * math.sin(bearing) if bearing else 0.0
    if speech := body.speech.take(body.beliefs.time):
        body.events.emit(Said(*speech))
    return Command(speed, turn, speech, sideways, posture, arm, photo, yielded_to, gripper), safe


def _guarded_velocity(body: Body, speed: float, turn: float, sideways: float) -> tuple[Guarded, float]:
    """With its speed along the bearing, which comes second."""
    pace = math.hypot(speed, sideways) if sideways else speed
    bearing = math.atan2(sideways, speed) if sideways else 0.0
    safe = guarded(pace, turn, body.robot.base, body.beliefs, bearing)
    if not safe.held and body.beliefs.footing:
        safe = safe._replace(held=body.beliefs.footing.trouble)
    return safe, bearing
