"""An order for the arm's tool, as the page and the HTTP API write it."""

from typing import Annotated, Any, Literal

import numpy as np
from pydantic import BaseModel, ConfigDict, Field, ValidationError

from ...configs.schemas.arm_notes import NAME
from ...configs.schemas.teleoperation import LANDMARKS
from ...core.errors import ThymosError
from ...skills.teleoperation.link import NAME_RULE
from ...skills.teleoperation.orders import STILL, HandFrame, ToolOrder

_Share = Annotated[float, Field(ge=-1, le=1)]
_Metres = Annotated[float, Field(ge=-100, le=100)]
_Hand = Annotated[list[tuple[_Metres, _Metres, _Metres]], Field(min_length=LANDMARKS, max_length=LANDMARKS)]


class ToolMessage(BaseModel):
    """One order for the arm's tool. Its motion holds for 0.25 s, so send it ten or more times a second."""

    model_config = ConfigDict(allow_inf_nan=False, extra="forbid")

    number: float = Field(description="Higher than that of the sender's last order.")
    seen: float = Field(description="The `time` of the latest feedback that the sender has.")
    sender: str = Field("", max_length=64, description="Tells this sender from others.")
    velocity: tuple[_Share, _Share, _Share] = Field(STILL, description="Shares of the top speed: ahead, left, up.")
    turn: tuple[_Share, _Share, _Share] = Field(STILL, description="Shares of the top rate, about the same axes.")
    grip: Literal["open", "close"] | None = None
    end: Literal["done", "give_up"] | None = None
    keep: str = Field("", max_length=64, description="With done, the name under which to keep the motion.")
    signing_hand: _Hand | None = Field(None, description="Landmarks in MediaPipe's order [m]: right, up, back.")
    moving_hand: _Hand | None = Field(None, description="The same, of the hand that the tool follows.")


def tool_order(keys: Any, door: object) -> ToolOrder:
    """Raises `ThymosError`, which names the key that is wrong."""
    try:
        message = ToolMessage.model_validate(keys)
    except ValidationError as error:
        first = error.errors()[0]
        raise ThymosError(f"{str(first['loc'][0])[:64] if first['loc'] else 'the order'}: {first['msg']}.") from None
    if message.keep and not NAME.fullmatch(message.keep):
        raise ThymosError(f"keep: {NAME_RULE}")
    signing, moving = (None if hand is None else np.array(hand) for hand in (message.signing_hand, message.moving_hand))
    return ToolOrder(
        sender=(door, message.sender),
        number=message.number,
        seen=message.seen,
        velocity=message.velocity,
        turn=message.turn,
        grip=message.grip,
        end=message.end,
        keep=message.keep,
        hands=None if signing is None and moving is None else HandFrame(signing, moving),
    )
