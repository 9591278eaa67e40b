"""The flags of `thymos hands`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option


class HandSide(StrEnum):
    """One of a person's hands."""

    LEFT = "left"
    RIGHT = "right"


hands = typer.Typer(help="Steer an arm by hand signs, through MediaPipe.", no_args_is_help=True, rich_markup_mode=None)

Source = Annotated[str, Option(metavar="N|DIR", help="A webcam's number, or a folder of photos.")]
Model = Annotated[Path, Option(metavar="FILE.task", help="MediaPipe's hand landmarker.")]


@hands.command()
def show(
    source: Source = "0",
    model: Model = Path("hand_landmarker.task"),
    signs: Annotated[Path | None, Option(metavar="FILE.npz", help="Signs that were taught.")] = None,
) -> None:
    """Name the gesture that each hand shows. Nothing moves."""
    from .commands.hands import show_signs

    show_signs(source, model, signs)


@hands.command()
def send(
    url: Annotated[str, Argument(metavar="URL", help="The address of the operator's page, with its token.")],
    source: Source = "0",
    model: Model = Path("hand_landmarker.task"),
    signing: Annotated[HandSide, Option(help="The hand that shows signs. The tool follows the other.")] = HandSide.LEFT,
    hold: Annotated[float, Option(metavar="S", min=0.1, max=600, help="How long each photo is shown for.")] = 1.5,
) -> None:
    """Send the landmarks of your hands to a running robot, until Ctrl-C or the last photo."""
    from .commands.hands import send_hands

    send_hands(url, source, model, signing.value, hold)


@hands.command()
def teach(
    gesture: Annotated[str, Argument(metavar="GESTURE", help="Such as clutch.")],
    signs: Annotated[Path, Option(metavar="FILE.npz", help="The file to keep it in, with any others.")],
    source: Source = "0",
    model: Model = Path("hand_landmarker.task"),
) -> None:
    """Learn your own sign for a gesture. Show it with one hand, and turn that a little."""
    from .commands.hands import teach_sign

    teach_sign(gesture, signs, source, model)
