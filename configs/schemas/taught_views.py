"""The pictures that a robot has been taught to align itself to, each in a PNG file under `--state`."""

import math
import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np
import PIL.Image
from numpy.typing import NDArray
from PIL.PngImagePlugin import PngInfo

from ...core.atomic_write import replacing
from ...core.errors import Location, ThymosError, refuse

FORMAT = 1
SHORTEST_SIDE, LONGEST_SIDE = 8, 2048  # pixels
_NAME = re.compile(r"[A-Za-z0-9_-]{1,64}")


class TaughtView(NamedTuple):
    """A grey picture, as a perfect lens that sees `fov` [rad] from side to side would take it."""

    greys: NDArray[np.uint8]
    fov: float


def checked_view_name(name: str) -> str:
    if not _NAME.fullmatch(name):
        raise ThymosError(f'the name of a view has up to 64 letters, digits, - and _, but is "{name}".')
    return name


class TaughtViews:
    """The store of taught views. With no `folder`, they last for one life.

    Its methods use the disk, and raise `InputError` for a file that cannot be read or written.
    """

    def __init__(self, folder: Path | None = None) -> None:
        self._folder = folder
        self._unsaved: dict[str, TaughtView] = {}

    def names(self) -> list[str]:
        return sorted([path.stem for path in self._folder.glob("*.png")] if self._folder else self._unsaved)

    def get(self, name: str) -> TaughtView | None:
        if self._folder is None:
            return self._unsaved.get(name)
        path = self._folder / f"{name}.png"
        return _read(path) if path.exists() else None

    def keep(self, name: str, view: TaughtView) -> None:
        """It replaces an earlier view of that name whole, and never a file that it cannot read."""
        if self._folder is None:
            self._unsaved[name] = view
            return
        self.get(name)
        path = self._folder / f"{name}.png"
        notes = PngInfo()
        notes.add_text("thymos format", str(FORMAT))
        notes.add_text("fov", repr(view.fov))
        try:
            self._folder.mkdir(exist_ok=True)
            with replacing(path) as file:
                PIL.Image.fromarray(view.greys).save(file, "PNG", pnginfo=notes)
        except OSError as error:
            raise refuse(Location(path), f"this cannot be written: {error.strerror}.") from None


def _read(path: Path) -> TaughtView:
    version = FORMAT
    with (
        suppress(OSError, ValueError, KeyError, SyntaxError, PIL.Image.DecompressionBombError),
        PIL.Image.open(path, formats=["PNG"]) as image,
    ):
        version = int(image.info["thymos format"])
        fov = float(image.info["fov"])
        if (
            version == FORMAT
            and 0 < fov < math.pi
            and SHORTEST_SIDE <= min(image.size) <= max(image.size) <= LONGEST_SIDE
        ):
            return TaughtView(np.asarray(image.convert("L")), fov)
    if version > FORMAT:
        raise refuse(
            Location(path), f"this has format {version}, and this Thymos reads format {FORMAT}. Upgrade Thymos."
        )
    raise refuse(Location(path), "this is not a taught view, or it is damaged. Move it away, and teach it again.")
