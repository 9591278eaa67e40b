"""Taking photos, telling what is in them, and taking the answer to a question about one."""

from collections.abc import Mapping
from itertools import count
from pathlib import Path

import PIL.Image

from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.understanding import meanings
from ....dialogue.understanding.facts.reader import may_answer
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.parsing import is_worth_keeping
from ....hal.messages import Image
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from ..open_questions import OpenQuestion


class CameraHandlers(HandlerGroup):
    """The handlers that use the robot's eyes. They raise `Unavailable` if there is no picture, or no model."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._curiosity = context.curiosity
        self._replies = context.replies

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {
            meanings.TakePhoto: self.take_photo,
            meanings.DescribeView: self.describe_view,
            meanings.DescribePhoto: self.describe_photo,
            meanings.Answer: self.answer,
        }

    def take_photo(self, meaning: meanings.TakePhoto, speaker: str | None) -> Pending[None]:
        if self._context.body.robot.camera is None:
            return self._replies.line("reply_no_camera")
        if (album := self._curiosity.album) is None:
            return self._replies.line("reply_photo_unsaved")
        image = yield from self._curiosity.take_photo()
        file = yield from self._context.think(lambda: _save(image, album))
        self._replies.line("reply_photo", file=f"{album.name}/{file.name}")

    def describe_view(self, meaning: meanings.DescribeView, speaker: str | None) -> Pending[Meaning | None]:
        if self._context.body.robot.camera is None:
            return self._replies.line("reply_no_camera")
        return meanings.DescribePhoto((yield from self._curiosity.take_photo()))

    def describe_photo(self, meaning: meanings.DescribePhoto, speaker: str | None) -> Pending[None]:
        seen, question = yield from self._curiosity.describe(meaning.image)
        if seen and question:
            self._context.open_questions.open(speaker, _about_view(question.text), self._context.clock.now)
        sentences = [self._replies.phrasebook.line("reply_see", things=seen)] if seen else []
        if question:
            sentences.append(question.text)
        if not sentences:
            return self._replies.line("reply_see_nothing")
        self._replies.say(" ".join(sentences))

    def answer(self, meaning: meanings.Answer, speaker: str | None) -> None:
        """An answer eases curiosity as much as if the robot had gone to ask."""
        inner_state = self._context.inner_state
        self._curiosity.keep(meaning.question, meaning.text, speaker)
        for name in self._curiosity.asking_goals:
            goal = inner_state.personality.goals[name]
            if goal.meets:
                inner_state.drives.ease(goal.meets, goal.relief)
        self._replies.line("thanks_for_answer")


def _about_view(question: str) -> OpenQuestion:
    def read(text: str) -> Meaning | None:
        return meanings.Answer(question, text) if may_answer(question, text) and is_worth_keeping(text) else None

    return OpenQuestion(question, read, stays_open=True, is_loose=True)


def _save(image: Image, album: Path) -> Path:
    try:
        album.mkdir(exist_ok=True)
        file = next(file for number in count(1) if not (file := album / f"{number:04}.jpg").exists())
        PIL.Image.fromarray(image).save(file, quality=92)
    except OSError as error:
        raise Unavailable(f"the photo cannot be saved ({error.strerror})") from None
    return file
