"""`thymos marker`: a sheet with the dock's marker, to print at its true size."""

from pathlib import Path

import PIL.Image
from PIL import ImageDraw, ImageFont

from ...configs.schemas.dock_marker import DockMarker
from ...configs.schemas.world import World, load_world
from ...core.atomic_write import replacing
from ...core.errors import Location, ThymosError, refuse
from ...core.pretrained import require
from ..terminal.output import say

A4 = (0.21, 0.297)  # m
BORDER = 0.01  # m, which a printer leaves blank
CAPTION = 0.03  # m of height
LETTERS = 0.004  # m
PIXELS_A_METRE = 12_000  # about 300 to the inch
INCH = 0.0254  # m


def write_marker(reference: str, out: Path) -> None:
    if out.suffix.lower() != ".pdf":
        raise refuse(Location(out), "the marker is written as a PDF, which keeps its size. End the name with .pdf.")
    world = load_world(reference)
    if not isinstance(world, World) or (marker := world.dock_marker) is None:
        example = "dock_marker: {ahead: 0.3, height: 0.4}"
        raise ThymosError(f'the world "{reference}" has no marker. Give it a line such as `{example}`.')
    require("camera")
    sheet, pixels_a_metre = _sheet(marker)
    try:
        with replacing(out) as file:
            sheet.save(file, "PDF", resolution=pixels_a_metre * INCH, title="Dock marker")
    except OSError as error:
        raise refuse(Location(out), f"cannot be written: {error.strerror}.") from None
    page = " by ".join(f"{1000 * side / pixels_a_metre:.0f}" for side in sheet.size)
    say(f"Wrote {out}, a page of {page} mm. Print it at 100%: the black square must be {1000 * marker.size:g} mm wide.")


def _sheet(marker: DockMarker) -> tuple[PIL.Image.Image, float]:
    """An A4 page, or a larger one if need be; and its pixels to the metre, at which each cell has a whole number."""
    from ...hal.devices.markers import pattern_of

    cells, side = pattern_of(marker)
    pixels = len(cells) * round(PIXELS_A_METRE * side / len(cells))
    scale = pixels / side
    width = round(scale * max(A4[0], side + 2 * BORDER))
    height = round(scale * max(A4[1], side + 2 * (BORDER + CAPTION)))
    sheet = PIL.Image.new("1", (width, height), 1)
    square = PIL.Image.fromarray(cells > 0).resize((pixels, pixels), PIL.Image.Resampling.NEAREST)
    sheet.paste(square, ((width - pixels) // 2, (height - pixels) // 2))
    caption = (
        f"{marker.family}, id {marker.id}. The black square is {1000 * marker.size:g} mm wide. Keep its white margin.\n"
        f"Its middle goes {1000 * marker.height:g} mm above the floor, "
        f"{1000 * marker.ahead:g} mm ahead of the docked robot's centre."
    )
    below = (width / 2, (height + pixels + CAPTION * scale) / 2)
    font = ImageFont.load_default(LETTERS * scale)
    ImageDraw.Draw(sheet).multiline_text(below, caption, 0, font, anchor="mm", align="center", spacing=scale / 500)
    return sheet, scale
