"""Looking about, having questions about what was seen, and keeping the answers."""

import re
from collections import deque
from functools import cached_property
from itertools import count
from pathlib import Path

import PIL.Image

from ...core.pretrained import Unavailable
from ...core.service import Service
from ...core.worker import Worker
from ...dialogue.generation.questions import Question, Questioner
from ...dialogue.understanding.fixed_phrases import understand
from ...hal.messages import VISITOR, Image
from ...perception.scene.objects import Detection, is_plain
from ..models.person_spotter import PHOTO_TAKES
from .context import Mind, Steps, awaited

GLANCES_EVERY, AFTER_A_FIND = 5.0, 60.0  # s
STOCK = 3  # questions that are kept from one view, and from which it looks for no more
_KEPT = "I asked: {} The answer: {}"


class Curiosity(Service):
    """`wants_photo` holds for the cycle in which the body is to be asked for one."""

    def __init__(self, mind: Mind, worker: Worker, album: Path | None) -> None:
        self._mind, self._worker, self._album, self._camera = mind, worker, album, mind.body.robot.camera
        self._asked: deque[str] = deque(maxlen=500)
        self._stock: deque[tuple[str, Question]] = deque()  # each with words for what it is about
        self._photo: Image | None = None
        self._glance: Steps[None] | None = None
        self._next_glance = mind.calendar.now + GLANCES_EVERY
        self._asks = any(goal.tree.stem == "ask" for goal in mind.inner_state.personality.goals.values())
        self.wants_photo = False
        self.last_photo: Image | None = None
        self.last_speaker: str | None = None

    @cached_property
    def _questioner(self) -> Questioner:
        return Questioner()

    def attend(self, photo: Image | None) -> None:
        self.wants_photo, self._photo = False, photo
        if not (self._mind.models and self._camera and self._asks):
            return
        saving = self._mind.body.beliefs.health.mode.name == "saving_energy"
        idle = self._glance is None and not (self._mind.private or saving)
        if idle and len(self._stock) < STOCK and self._mind.calendar.now >= self._next_glance:
            self._glance = self._look_about()
        if self._glance and next(self._glance, True):
            self._glance = None

    def take_question(self) -> tuple[str, Question] | None:
        """One about something that it saw earlier, and the words in which to put it."""
        while self._stock:
            things, question = self._stock.popleft()
            if question.text not in self._asked:
                self._asked.append(question.text)
                return self._mind.replies.phrasebook.line("reply_saw", things=things, question=question.text), question
        return None

    def keep(self, question: Question, answer: str, speaker: str | None) -> bool:
        """Whether it was an answer worth keeping."""
        memory = self._mind.memory
        if speaker == VISITOR or understand(answer).intent != "none":
            return False
        if re.search(r"\b(?:(?:don'?t|do not) know|no idea|not sure|dunno|never mind)\b|\?", answer, re.I):
            return False
        memory.remember(speaker or memory.operator, _KEPT.format(question.text, answer[:300]), None)
        return True

    def describe(self, shown: Image | None = None) -> Steps[Question | None]:
        """Say what is in view, and ask about it."""
        replies = self._mind.replies
        things, questions = yield from self._see((yield from self._take()) if shown is None else shown, any_way_up=True)
        if not (seen := self._questioner.describe(things)):
            replies.say(questions[0].text) if questions else replies.line("reply_see_nothing")
            return None
        self._asked.extend(question.text for question in questions[:1])
        replies.say(" ".join([replies.phrasebook.line("reply_see", things=seen), *(one.text for one in questions[:1])]))
        return questions[0] if questions else None

    def photograph(self) -> Steps[None]:
        if (album := self._album) is None:
            return self._mind.replies.line("reply_photo_unsaved")
        image = yield from self._take()
        file = yield from self._mind.think(lambda: _save(image, album))
        self._mind.replies.line("reply_photo", file=f"{album.name}/{file.name}")

    def close(self) -> None:
        self._worker.close()

    def _take(self) -> Steps[Image]:
        models, source = self._mind.models, self._camera and self._camera.source
        if source is not None:
            if models is None:
                raise Unavailable("my models are off")
            return (
                yield from awaited(
                    self._worker, lambda: models.call("photograph", source if isinstance(source, int) else str(source))
                )
            )
        until, self.wants_photo = self._mind.calendar.now + PHOTO_TAKES, True
        while self._mind.calendar.now < until:
            yield
            if self._photo is not None:
                return self._photo
        raise Unavailable("my camera gives no picture")

    def _see(self, image: Image, any_way_up: bool = False) -> Steps[tuple[list[Detection], list[Question]]]:
        if (models := self._mind.models) is None:
            raise Unavailable("my models are off")
        self.last_photo = image
        kept = (re.match(_KEPT.format(r"(.*?\?)", ""), fact.words) for fact in self._mind.memory.facts)
        asked = list(
            dict.fromkeys([*(match[1] for match in kept if match), *self._asked, *(one.text for _, one in self._stock)])
        )
        turning = any_way_up and self._camera is not None and isinstance(self._camera.source, Path)

        def see() -> tuple[list[Detection], list[Question]]:
            things = [] if is_plain(image) else models.detect(image, turning)
            return things, self._questioner.ask(things, models.embed, asked)

        return (yield from awaited(self._worker, see))

    def _look_about(self) -> Steps[None]:
        wait = AFTER_A_FIND
        try:
            if is_plain(image := (yield from self._take())):
                wait = GLANCES_EVERY
            else:
                things, questions = yield from self._see(image)
                for question in [question for question in questions if question.about][:STOCK]:
                    seen = self._questioner.describe([thing for thing in things if thing.label in question.about])
                    self._stock.append((seen, question))
                wait = AFTER_A_FIND if things else 3 * GLANCES_EVERY
        except Unavailable as cause:
            self._mind.note_once(f"It cannot look about: {cause}.")
        self._next_glance = self._mind.calendar.now + wait


def _save(image: Image, album: Path) -> Path:
    try:
        album.mkdir(exist_ok=True)
        file = next(file for number in count(1) if not (file := album / f"{number:04}.jpg").exists())
        PIL.Image.fromarray(image).save(file, quality=92)
    except OSError as error:
        raise Unavailable(f"the photo cannot be saved ({error.strerror})") from None
    return file
