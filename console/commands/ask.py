"""`thymos ask`: describing pictures, asking questions about them, and answering some."""

import random
from pathlib import Path
from typing import Any

from ...agent.models.picture_lane import LocalPictureModel
from ...configs.schemas.lines import load_lines
from ...core.pretrained import Unavailable, require
from ...dialogue.generation import picture_answers
from ...dialogue.generation.phrasebook import Phrasebook
from ...dialogue.generation.questions import Question, Questioner
from ...dialogue.generation.scene_reading import SceneReader, SceneReading, description_of
from ...dialogue.understanding.facts.photos.visual_questions import question_about
from ...hal.messages import Image
from ...perception.scene.objects import is_plain
from ..terminal.output import complain, json_lines, say

NOTHING_SEEN = "I see nothing that I recognise. What am I looking at?"


class _Viewer:
    """The models, in this process. If the picture model fails, the detector goes on alone."""

    def __init__(self, is_quick: bool) -> None:
        from ...agent.models.model_server import ModelServer

        self._server = ModelServer(complain)
        self._model = None if is_quick else LocalPictureModel(self._server.ask_picture_model)
        self._questioner = Questioner()
        self._reader = SceneReader(self._questioner)
        self._phrasebook = Phrasebook(load_lines([]), lambda: True, random.Random(0))

    def describe(self, image: Image) -> dict[str, Any]:
        reading = SceneReading(self._server.detect(image, any_way_up=True), [], [])
        if self._model and not is_plain(image):
            try:
                reading = self._reader.read(self._model, image, reading.things, self._server.embed)
            except Unavailable as cause:
                self._do_without_model(cause)
        seen = self._questioner.describe(reading.things)
        questions = self._questioner.ask(reading.things, self._server.embed, named=reading.named)
        return {
            "things": seen,
            "description": " ".join(description_of(reading, seen, self._phrasebook)),
            "questions": [question._asdict() for question in questions or [Question(NOTHING_SEEN, ())]],
        }

    def answer(self, image: Image, texts: list[str]) -> dict[str, Any]:
        things = self._server.detect(image, any_way_up=True)
        answers = []
        for text in texts:
            question = question_about(text)
            if question and question.form == "description":
                answers.append({"question": text, "answer": self.describe(image)["description"] or NOTHING_SEEN})
                continue
            answer = question and picture_answers.from_detections(question, things, self._questioner)
            if question and self._model and not answer:
                try:
                    answer = picture_answers.from_model(question, image, things, self._questioner, self._model)
                except Unavailable as cause:
                    self._do_without_model(cause)
            line, blanks = answer or picture_answers.VisualAnswer("picture_unsure")
            answers.append({"question": text, "answer": self._phrasebook.line(line, **blanks)})
        return {"things": self._questioner.describe(things), "questions": [], "answers": answers}

    def _do_without_model(self, cause: Unavailable) -> None:
        complain(f"It goes by the detector alone: {cause}.")
        self._model = None


def ask_about(images: list[Path], as_json: bool, questions: list[str], is_quick: bool) -> int:
    require("talk")
    from ...hal.devices.cameras import read_picture

    if not all(any(map(str.isalpha, question)) for question in questions):
        complain('--question takes a question in words, such as "Is there a cat?".')
        return 2
    viewer = _Viewer(is_quick)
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
            row = viewer.answer(image, questions) if questions else viewer.describe(image)
            if lines:
                lines.write(image=str(path), **row)
            else:
                _print(path, row)
    return code


def _print(path: Path, row: dict[str, Any]) -> None:
    say(f"{path}: {row['things'] or 'nothing certain'}")
    if row.get("description"):
        say(f"  {row['description']}")
    for question in row["questions"]:
        say(f"  {question['text']}")
    for answer in row.get("answers", ()):
        say(f"  {answer['question']} {answer['answer']}")
