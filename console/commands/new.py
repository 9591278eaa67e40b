"""`thymos new`: writing a personality from the template."""

import json
import shlex
from pathlib import Path

from ...configs.shipped import FOLDER, GIVE_WAY, shipped
from ...core.errors import Location, refuse
from ..terminal.output import say

TEMPLATE = FOLDER / "template"


def write_personality(folder: Path) -> None:
    name = folder.resolve().name.replace("_", " ").replace("-", " ").title()
    files = {path.relative_to(TEMPLATE).with_suffix(""): path for path in sorted(TEMPLATE.rglob("*.txt"))}
    try:
        if folder.exists() and (not folder.is_dir() or any(entry.name[0] != "." for entry in folder.iterdir())):
            raise refuse(Location(folder), "this already exists, and is left as it is. Name a new or empty folder.")
        for relative, template in files.items():
            (folder / relative).parent.mkdir(parents=True, exist_ok=True)
            text = template.read_text(encoding="utf-8").replace("$NAME", json.dumps(name, ensure_ascii=False))
            (folder / relative).write_text(text, encoding="utf-8", errors="replace")
    except OSError as error:
        raise refuse(Location(folder), f"cannot be written: {error.strerror}.") from None
    typed = shlex.quote(
        f"./{folder}"
        if str(folder) in set(shipped("personality")) - set(GIVE_WAY) or str(folder)[0] == "-"
        else str(folder)
    )
    say(f"Wrote {', '.join(map(str, files))} in {folder}. Next:\n  thymos test {typed}\n  thymos run {typed} --speed 5")
