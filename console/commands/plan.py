"""`thymos plan`."""

import json

from ...agent.conversation.preview import CommandPreview, PreviewedCommand
from ...configs.schemas.personality import load_personality
from ...configs.schemas.world import World, load_world
from ..terminal.keyboard import piped_lines
from ..terminal.output import json_lines, say

MOST_SHOWN = 200  # characters of a line, where the output is not JSON


def plan_lines(personality: str, world: str | None, as_json: bool) -> None:
    with json_lines(as_json) as lines:
        loaded = None if world is None else load_world(world)
        site = loaded.site if isinstance(loaded, World) else None  # a bare map names no places
        preview = CommandPreview(load_personality(personality), site)
        for text in piped_lines():
            reading = preview.read(text.strip())
            if lines:
                lines.write(text=text, **reading._asdict())
            else:
                _show(text, reading)


def _show(text: str, reading: PreviewedCommand) -> None:
    say(f"> {text[:MOST_SHOWN]}".rstrip())
    for number, step in enumerate(reading.steps, start=1):
        values = (f"{key}={json.dumps(value, ensure_ascii=False)}" for key, value in step.items() if key != "do")
        say(f"  {number}. {' '.join([step['do'], *values])}")
    notes = [f'left out: "{words}"' for words in reading.left_out] + reading.cannot
    if reading.when:
        notes.append(f"when: {reading.when}")
    if reading.question:
        notes.append(f"it would ask: {reading.question}")
    elif not reading.steps:
        notes.append("no steps")
    elif not reading.is_sure:
        notes.append("it would ask before it began")
    for note in notes:
        say(f"  {note}")
