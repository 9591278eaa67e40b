"""The places that an operator has named, which are kept beside the robot's memory."""

from pathlib import Path

import yaml

from ..reading.document import read_document
from ..reading.fields import Place, PlaceField
from ..reading.section import Section, check_format
from ..reading.text import write_text

FILE = "places.yaml"


class _Places(Section):
    """The file of the places that an operator has named."""

    format: int
    places: dict[str, PlaceField]


def read_places(folder: Path) -> dict[str, Place]:
    if not (folder / FILE).exists():
        return {}
    check_format(document := read_document(folder / FILE))
    return {str(name): place for name, place in _Places.read(document).places.items()}


def add_place(folder: Path, name: str, place: Place) -> None:
    places = {
        key: [part for part in one if part is not None] for key, one in (read_places(folder) | {name: place}).items()
    }
    write_text(
        folder / FILE, yaml.safe_dump({"format": 1, "places": places}, allow_unicode=True, default_flow_style=None)
    )
