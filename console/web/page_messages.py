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


class _Order(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)


class ButtonMessage(_Order):
    do: Literal["pause", "resume", "step"]


class SayMessage(_Order):
    do: Literal["say"]
    text: Annotated[str, Field(min_length=1, max_length=2000)]


class SpeedMessage(_Order):
    do: Literal["speed"]
    speed: Annotated[float, Field(ge=0, le=100)]


class DriveMessage(_Order):
    do: Literal["drive"]
    ahead: SignedShare
    left: SignedShare
    sent: float | None = None  # s, on the sender's own clock


class MarkMessage(_Order):
    do: Literal["go", "name"]
    x: Metres
    y: Metres
    name: Annotated[str, Field(max_length=40)] = ""


class RangeMessage(_Order):
    do: Literal["range"]
    need: str
    low: float
    high: float


class PhotoMessage(_Order):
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
    do: Literal["open", "check", "apply"]
    name: str
    text: Annotated[str, Field(max_length=250_000, pattern=r"^[^\x00]*$")] = ""
    version: str = ""


class SeekMessage(_Order):
    do: Literal["seek"]
    time: Annotated[float, Field(ge=0)]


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
)
_ORDERS: TypeAdapter[PageMessage] = TypeAdapter(Annotated[PageMessage, Field(discriminator="do")])


def parse(order: dict[str, Any]) -> PageMessage:
    try:
        return _ORDERS.validate_python(order)
    except ValidationError as error:
        first = error.errors()[0]
        raise ThymosError(f"{first['loc'][-1] if first['loc'] else 'the order'}: {first['msg'][:200]}.") from None
