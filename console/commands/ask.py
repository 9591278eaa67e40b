"""`thymos ask`: asking questions about pictures."""

from pathlib import Path

from ...core.pretrained import Unavailable, require
from ..terminal.output import complain, json_lines, say

NOTHING_SEEN = "I see nothing that I recognise. What am I looking at?"


def ask_about(images: list[Path], as_json: bool) -> int:
    require("talk")
    from ...agent.models.model_server import ModelServer
    from ...dialogue.generation.questions import Question, Questioner
    from ...hal.devices.cameras import read_picture

    model_server = ModelServer(complain)
    questioner = Questioner()
    code = 0
    with json_lines(as_json) as lines:
        for path in images:
            try:
                image = read_picture(path)
            except Unavailable as cause:
                complain(f"{cause}.")
                code = 2
                if lines:
                    lines.write(image=str(path), questions=[], error=str(cause))
                continue
            things = model_server.detect(image, any_way_up=True)
            questions = questioner.ask(things, model_server.embed) or [Question(NOTHING_SEEN, ())]
            if lines:
                lines.write(image=str(path), questions=[question._asdict() for question in questions])
                continue
            say(f"{path}: {questioner.describe(things) or 'nothing certain'}")
            for question in questions:
                say(f"  {question.text}")
    return code
