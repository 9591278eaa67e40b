"""What a page may ask for."""

import base64
import io
from typing import Annotated, Any, Literal

import numpy as np
import PIL.Image
from pydantic import BaseModel, ConfigDict, Field, TypeAdapter, ValidationError

from ...core.errors import ThymosError
from ...hal.messages import Image

MOST_PIXELS = 4_000_000

Metres = Annotated[float, Field(ge=-1e5, le=1e5)]
SignedShare = Annotated[float, Field(ge=-1, le=1)]
Id = Annotated[str, Field(max_length=1000)]


class _Order(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)


class ButtonMessage(_Order):
    """A button was pressed."""

    do: Literal["pause", "resume", "step", "praise", "scold"]


class SayMessage(_Order):
    """Words were typed in the chat."""

    do: Literal["say"]
    text: Annotated[str, Field(min_length=1, max_length=2000)]


class SpeedMessage(_Order):
    """Run at this many times real time."""

    do: Literal["speed"]
    speed: Annotated[float, Field(ge=0, le=100)]


class DriveMessage(_Order):
    """Drive by hand, at shares of the top speed and turn."""

    do: Literal["drive"]
    ahead: SignedShare
    left: SignedShare
    sent: float | None = None  # s, on the sender's own clock


class MarkMessage(_Order):
    """Go to a point on the map, or give it a name."""

    do: Literal["go", "name"]
    x: Metres
    y: Metres
    name: Annotated[str, Field(max_length=40)] = ""


class RangeMessage(_Order):
    """Give a need another desired range."""

    do: Literal["range"]
    need: str
    low: float
    high: float


class PhotoMessage(_Order):
    """A photo to ask about, as a JPEG in base64."""

    do: Literal["photo"]
    jpeg: str

    def image(self) -> Image:
        try:
            with PIL.Image.open(io.BytesIO(base64.b64decode(self.jpeg)), formats=["JPEG"]) as picture:
                if picture.width * picture.height > MOST_PIXELS:
                    raise ThymosError("that photo is too large.")
                return np.asarray(picture.convert("RGB"))
        except (OSError, ValueError, PIL.Image.DecompressionBombError):
            raise ThymosError("that is not a picture, or it is damaged.") from None


class EditMessage(_Order):
    """Open, check or apply one of the personality's files."""

    do: Literal["open", "check", "apply"]
    name: str
    text: Annotated[str, Field(max_length=250_000, pattern=r"^[^\x00]*$")] = ""
    version: str = ""


class SeekMessage(_Order):
    """Move a replay to a time [s]."""

    do: Literal["seek"]
    time: Annotated[float, Field(ge=0)]


class AddTaskMessage(_Order):
    """Take on a task. Its keys are those of a `TaskOrder`, which the desk checks."""

    do: Literal["add_task"]
    task: dict[str, Any]


class CancelTaskMessage(_Order):
    """Cancel the task with this id."""

    do: Literal["cancel_task"]
    task: Id


class MoveTaskMessage(_Order):
    """Give the task with this id another place among those that are waiting."""

    do: Literal["move_task"]
    task: Id
    to: Literal["first", "up", "down"]


class DismissMessage(_Order):
    """The operator has seen the alerts with these ids."""

    do: Literal["dismiss"]
    alerts: Annotated[list[Id], Field(max_length=100)]


WorkMessage = AddTaskMessage | CancelTaskMessage | MoveTaskMessage | DismissMessage
PageMessage = (
    ButtonMessage
    | SayMessage
    | SpeedMessage
    | DriveMessage
    | MarkMessage
    | RangeMessage
    | PhotoMessage
    | EditMessage
    | SeekMessage
    | WorkMessage
)
_ORDERS: TypeAdapter[PageMessage] = TypeAdapter(Annotated[PageMessage, Field(discriminator="do")])


def parse(order: dict[str, Any]) -> PageMessage:
    try:
        return _ORDERS.validate_python(order)
    except ValidationError as error:
        first = error.errors()[0]
        raise ThymosError(f"{first['loc'][-1] if first['loc'] else 'the order'}: {first['msg'][:200]}.") from None
