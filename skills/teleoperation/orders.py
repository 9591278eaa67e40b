"""What passes between an operator and the arm. All of it is plain data, in the robot's frame."""

from typing import Literal, NamedTuple

from ...core.arrays import Floats
from ...core.geometry import Point, Vector

Grip = Literal["open", "close"]
Verdict = Literal["done", "give_up"]

STILL: Vector = (0.0, 0.0, 0.0)


class HandFrame(NamedTuple):
    """What a tracker sees at one moment. Each hand is 21 landmarks in MediaPipe's order, or None if it is out of view.

    Landmarks are in metres, with x to the operator's right, y up, and z back towards the operator.
    """

    signing: Floats | None
    moving: Floats | None


class ToolOrder(NamedTuple):
    """One message from an operator. Its motion holds only for a moment, so it is sent again and again.

    Attributes:
        sender: Anything that tells this sender from the others.
        number: Rises with each of the sender's orders.
        seen: The `time` of the latest feedback that the sender had, or None if it cannot say.
        velocity: Shares of the top speed, from -1 to 1.
        turn: Shares of the top rate of turn, about each axis.
        keep: With "done", the name under which to keep the motion.
    """

    sender: object
    number: float
    seen: float | None
    velocity: Vector = STILL
    turn: Vector = STILL
    grip: Grip | None = None
    end: Verdict | None = None
    keep: str = ""
    hands: HandFrame | None = None

    @property
    def moves(self) -> bool:
        return any(self.velocity) or any(self.turn)

    @property
    def is_idle(self) -> bool:
        shows_a_hand = self.hands is not None and any(hand is not None for hand in self.hands)
        return not (self.moves or self.grip or self.end or shows_a_hand)


class SeenBox(NamedTuple):
    """A thing that the arm's camera has seen, as an upright box: its `centre` and `size` [m], and its `yaw` [rad]."""

    centre: Vector
    size: Vector
    yaw: float


class SeenTop(NamedTuple):
    """A level surface that the arm's camera has seen: its `height`, and the corners of its `outline` [m]."""

    height: float
    outline: tuple[Point, ...]


class ToolAim(NamedTuple):
    """What an operator aims by. All of it is what the robot believes.

    Attributes:
        direction: In which the tool points.
        across: The unit vector along which the fingers open.
        opening: Between the fingers [m].
        tool_length: From the wrist's sensor to the tool point [m].
        finger_length: From the palm to the tool point [m].
        target: The middle of the thing that is wanted [m], if one is.
    """

    direction: Vector = STILL
    across: Vector = STILL
    opening: float = 0.0
    tool_length: float = 0.0
    finger_length: float = 0.0
    target: Vector | None = None
    things: tuple[SeenBox, ...] = ()
    surfaces: tuple[SeenTop, ...] = ()


class ToolStatus(NamedTuple):
    """How a teleoperation stands.

    Attributes:
        why: What the person is wanted for.
        hindrance: Why the tool does not do as it is told, or empty.
        force_limit: At which the guard holds [N].
        round_trip: As it has lately been [s].
        stiffness: Of the tool [N/m].
        speed: The top speed [m/s].
        turn_rate: The top rate of turn [rad/s].
        seconds_left: Until the robot stops waiting for an order.
        mode: That of the gestures, or empty if no hand has been seen.
        sign: The one that is being shown, or empty.
    """

    why: str = ""
    hindrance: str = ""
    force_limit: float = 0.0
    round_trip: float = 0.0
    stiffness: float = 0.0
    speed: float = 0.0
    turn_rate: float = 0.0
    seconds_left: float = 0.0
    has_gripper: bool = False
    gripping: bool = False
    holding: bool = False
    mode: str = ""
    sign: str = ""
    aim: ToolAim = ToolAim()


class ToolFeedback(NamedTuple):
    """What an operator is shown: the robot's `time` [s], the tool's `point` [m], and the contact [N, N m] on it."""

    time: float
    point: Vector
    force: Vector
    moment: Vector
    status: ToolStatus
