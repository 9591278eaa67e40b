"""Taking photos, telling what is in them, and taking the answer to a question about one."""

from collections.abc import Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path

import PIL.Image

from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.understanding import meanings
from ....dialogue.understanding.facts.meanings import AskAboutPicture, PictureKind
from ....dialogue.understanding.facts.photos.answers import is_about_a_loss, kept_answer, may_answer
from ....dialogue.understanding.facts.photos.questions import is_among
from ....dialogue.understanding.meanings import Meaning
from ....hal.messages import Image
from ...errands.recollection import how_long_ago
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from ..open_questions import OpenQuestion
from ..recall.fact_search import FactSearch

QUESTION_ABOUT_PHOTO_LASTS = 300.0  # s


class CameraHandlers(HandlerGroup):
    """The handlers that use the robot's eyes. They raise `Unavailable` if there is no picture, or no model."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._curiosity = context.curiosity
        self._replies = context.replies
        self._search = FactSearch(context)
        self._asked: OpenQuestion | None = None

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {
            meanings.TakePhoto: self.take_photo,
            meanings.DescribeView: self.describe_view,
            meanings.DescribePhoto: self.describe_photo,
            AskAboutPicture: self.recall_picture,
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
        things = ""
        with suppress(Unavailable):  # the photo is saved all the same
            things = yield from self._curiosity.recognise(image)
        self._curiosity.note_picture("taken", things)

    def describe_view(self, meaning: meanings.DescribeView, speaker: str | None) -> Pending[None]:
        if self._context.body.robot.camera is None:
            return self._replies.line("reply_no_camera")
        yield from self._describe((yield from self._curiosity.take_photo()), "seen", speaker)

    def describe_photo(self, meaning: meanings.DescribePhoto, speaker: str | None) -> Pending[None]:
        self._curiosity.note_picture("shown", "")  # so that an older one is not taken for this, if it cannot look
        yield from self._describe(meaning.image, "shown", speaker)

    def recall_picture(self, meaning: AskAboutPicture, speaker: str | None) -> None:
        context = self._context
        if (last := self._curiosity.last_picture(meaning.kinds, meaning.is_earlier)) is None:
            return self._replies.line("reply_no_picture")
        kind, picture = last
        if not picture.things:
            return self._replies.line("reply_picture_unclear")
        line = self._replies.phrasebook.line
        when = how_long_ago(max(0.0, context.memory.now - picture.time))
        sentences = [line(f"reply_picture_{kind}", things=picture.things, when=when)]
        if is_among(meaning.sought, picture.things):
            return self._replies.line("reply_picture_yes", seen=sentences[0])
        answers = [fact for fact in context.memory.facts if (kept_answer(fact.words) or "?")[0] == picture.question]
        knowledge = self._search.knowledge_of(speaker)
        known = knowledge.sentences_of(answers[-1:])
        sentences += map(self._search.wording_for(knowledge).sentence, known[:1])
        if meaning.is_of_detail:
            sentences.append(line("reply_picture_no_more"))
        self._replies.say(" ".join(sentences))

    def answer(self, meaning: meanings.Answer, speaker: str | None) -> None:
        """An answer eases curiosity as much as if the robot had gone to ask."""
        inner_state = self._context.inner_state
        self._curiosity.keep(meaning.question, meaning.text, speaker)
        for name in self._curiosity.asking_goals:
            goal = inner_state.personality.goals[name]
            if goal.meets:
                inner_state.drives.ease(goal.meets, goal.relief)
        if is_about_a_loss(meaning.question, meaning.text):
            line = "reply_kept_gently" if self._replies.said else "reply_answer_of_loss"
        else:
            line = "reply_kept_gently" if self._replies.said else "thanks_for_answer"
        self._context.writer.when_written(lambda safe: self._replies.line(line if safe else "not_stored"))

    def _describe(self, image: Image, kind: PictureKind, speaker: str | None) -> Pending[None]:
        seen, question = yield from self._curiosity.describe(image)
        self._curiosity.note_picture(kind, seen, question.text if question else "")
        if seen and question:
            if self._asked:
                self._context.open_questions.close(self._asked)
            self._asked = _about_view(question.text)
            self._context.open_questions.open(speaker, self._asked, self._context.clock.now)
        sentences = [self._replies.phrasebook.line("reply_see", things=seen)] if seen else []
        if question:
            sentences.append(question.text)
        if not sentences:
            return self._replies.line("reply_see_nothing")
        self._replies.say(" ".join(sentences))


def _about_view(question: str) -> OpenQuestion:
    def read(text: str) -> Meaning | None:
        return meanings.Answer(question, text) if may_answer(question, text) else None

    return OpenQuestion(question, read, QUESTION_ABOUT_PHOTO_LASTS, stays_open=True, is_loose=True)


def _save(image: Image, album: Path) -> Path:
    try:
        album.mkdir(exist_ok=True)
        file = next(file for number in count(1) if not (file := album / f"{number:04}.jpg").exists())
        PIL.Image.fromarray(image).save(file, quality=92)
    except OSError as error:
        raise Unavailable(f"the photo cannot be saved ({error.strerror})") from None
    return file
