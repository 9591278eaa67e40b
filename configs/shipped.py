"""Finding what a name or a path refers to, and following `extends`."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal

from ..core.errors import Location, refuse, suggest
from .reading.document import Table, locate, overlay, place_of, read_document
from .reading.fields import resolve
from .reading.section import check_format, show
from .reading.text import located, require_file

Kind = Literal["personality", "robot", "world", "tree", "voice"]

FOLDER = Path(__file__).parent
MOST_EXTENSIONS = 16
# Users may have had these names for their own folders first.
GIVE_WAY = ("arm", "butler", "carer", "courier", "turtlebot3", "turtlebot4")

_PATTERNS: dict[Kind, str] = {
    "personality": "personalities/*/personality.yaml",
    "robot": "robots/*.yaml",
    "world": "worlds/*/world.yaml",
    "tree": "trees/*.xml",
    "voice": "personalities/*/voice.yaml",
}


def shipped(kind: Kind) -> dict[str, Path]:
    """The files of one kind that come with Thymos, by name."""
    return {path.parent.name if path.stem == kind else path.stem: path for path in sorted(FOLDER.glob(_PATTERNS[kind]))}


def find(kind: Kind, reference: Any) -> Path:
    """The file for a shipped name or a path. A shipped name wins, bar `GIVE_WAY`; `./name` reaches a folder."""
    if not isinstance(reference, str | Path):
        raise ValueError(f"expected the name or path of a {kind}, but found {show(reference)}.")
    names = shipped(kind)
    path = resolve(reference)
    where = place_of(reference)
    own = reference in GIVE_WAY and (os.path.isfile(path) or os.path.isfile(path / f"{kind}.yaml"))
    if isinstance(reference, str) and reference in names and not own:
        return names[reference]
    if isinstance(reference, str) and reference.lower() in names and not os.path.exists(path):
        return names[reference.lower()]
    if os.path.isdir(path) and kind != "tree":
        path = located(f"{kind}.yaml", path)
    elif not os.path.exists(path) and not path.suffix and len(Path(reference).parts) == 1:
        advice = suggest(str(reference), names, "shipped ones")
        raise refuse(where, f'there is no {kind} called "{reference}", and no such file. {advice}')
    require_file(path, where if where.file else None)
    return path


def gather(
    kind: Kind,
    reference: Any,
    combine: Callable[[dict[str, Any], dict[str, Any]], Table] = overlay,
    depth: int = 0,
    complete: Callable[[Table, Path], None] | None = None,
) -> dict[str, Any]:
    """The keys of a named, filed or inline definition, laid over those of whatever it `extends`.

    `complete` may add to the keys of each file as it is read.
    """
    if isinstance(reference, dict):
        keys = reference
    else:
        keys = read_document(file := find(kind, reference))
        check_format(keys)
        if complete:
            complete(keys, file)
    if keys.get("extends") is None:
        return keys
    where: Location = locate(keys, "extends")
    if depth >= MOST_EXTENSIONS:
        raise refuse(where, f"this {kind} extends itself, directly or through others.")
    if not isinstance(keys["extends"], str | Path):
        raise refuse(where, f"extends: expected the name or path of a {kind}, but found {show(keys['extends'])}.")
    return combine(gather(kind, keys["extends"], combine, depth + 1, complete), keys)
