"""The arguments and options that several subcommands share, and the values that flags may have."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

JsonOption = Annotated[bool, Option("--json", help="Write only JSON to standard output, one object a line.")]
BackendOption = Annotated[
    str | None, Option(metavar="flat|mujoco|ros2|FILE.py", help="By default, the simplest simulator that will do.")
]
SeedOption = Annotated[int, Option(metavar="N", help="Decides all chance.")]
RobotOption = Annotated[str, Option(metavar="R", help="A shipped name or a file.")]
StateOption = Annotated[Path | None, Option(metavar="DIR", help="Keep its memory here. Without it, none is kept.")]
WorldOption = Annotated[str, Option(metavar="W", help="A shipped name, a world file, or a ROS map.")]
PersonalityArgument = Annotated[str, Argument(help="A shipped name, or a personality's folder.")]
HostOption = Annotated[str, Option(metavar="H", help="Where the page listens. Beyond loopback it needs a token.")]
PortOption = Annotated[
    int | None, Option(metavar="N", min=0, max=65535, help="By default, the first free one from 8642.")
]
RecordingArgument = Annotated[Path, Argument(metavar="FILE.mcap")]
PalettesOption = Annotated[
    list[Path] | None, Option(metavar="FILE", help="A Groot2 palette that declares other nodes.")
]
DialectOption = Annotated[
    int | None, Option(metavar="3|4", min=3, max=4, help="Read trees as this version of the XML.")
]
TreeArgument = Annotated[str, Argument(metavar="FILE", help="A tree's file, or a shipped name such as root.")]
MainOption = Annotated[str | None, Option(metavar="ID", help="Which of the file's trees.")]
OutOption = Annotated[
    Path | None, Option(metavar="FILE", help="Write to a file, in the format that its suffix implies.")
]


class DrawingFormat(StrEnum):
    """The formats of `thymos tree show`."""

    TEXT = "text"
    SVG = "svg"
    MERMAID = "mermaid"


class ListingFormat(StrEnum):
    """The formats of `thymos tree nodes`."""

    TABLE = "table"
    PALETTE = "palette"
    MARKDOWN = "markdown"


class RewardName(StrEnum):
    """The rewards that `thymos train policy` can learn from."""

    TIME = "time"
    PAPER = "paper"


class OnOff(StrEnum):
    """The value of a flag that is on or off."""

    ON = "on"
    OFF = "off"
