"""Looking about, having questions about what was seen, and keeping the answers."""

from collections import deque
from collections.abc import Collection
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from ...core.clock import Clock
from ...core.pretrained import Unavailable
from ...core.service import Service
from ...core.worker import Pending, Worker
from ...dialogue.generation.phrasebook import Phrasebook, listing
from ...dialogue.generation.questions import Question, Questioner
from ...dialogue.understanding.facts.meanings import PictureKind
from ...dialogue.understanding.facts.photos.answers import as_kept, kept_answer
from ...hal.messages import Image
from ...perception.scene.objects import Detection, is_plain
from ...skills.body import Body
from ..memory.memory import Memory
from ..models.model_access import ModelAccess
from ..models.person_spotter import PHOTO_TAKES
from .permissions import role_of

GLANCES_EVERY, AFTER_A_FIND = 5.0, 60.0  # s
STOCK = 3  # questions that are kept from one view, and from which it looks for no more

_EARLIER = "earlier {}"  # the key of the last picture but one of a kind


class KeptPicture(NamedTuple):
    """Words for what was in a photo, which may be none; when [s on the calendar]; and what the robot asked about it."""

    things: str
    time: float
    question: str = ""


class Curiosity(Service):
    """The robot's eyes for conversation, and its stock of questions.

    `asking_goals` are the goals whose trees ask; with none, it never glances about. `album` is the folder for photos.
    `wants_photo` holds for the cycle in which the body is to be asked for one.
    """

    def __init__(
        self,
        body: Body,
        memory: Memory,
        clock: Clock,
        models: ModelAccess,
        worker: Worker,
        phrasebook: Phrasebook,
        asking_goals: list[str],
        album: Path | None,
    ) -> None:
        self.asking_goals = asking_goals
        self.album = album
        self.wants_photo = False
        self.last_photo: Image | None = None
        self.last_speaker: str | None = None
        self._body = body
        self._camera = body.robot.camera
        self._memory = memory
        self._clock = clock
        self._models = models
        self._worker = worker
        self._phrasebook = phrasebook
        self._asked: deque[str] = deque(maxlen=500)
        self._stock: deque[tuple[str, Question]] = deque()  # each with words for what it is about
        self._photo: Image | None = None
        self._glance: Pending[None] | None = None
        self._next_glance = clock.now + GLANCES_EVERY

    @cached_property
    def _questioner(self) -> Questioner:
        return Questioner()

    @property
    def can_recognise(self) -> bool:
        return self._models.client is not None

    def attend(self, photo: Image | None, may_glance: bool) -> None:
        self.wants_photo = False
        if photo is not None:  # it is kept, since a tree is not ticked in every cycle
            self._photo = photo
        if not (self._models.client and self._camera and self.asking_goals):
            return
        saving = self._body.beliefs.health.mode.name == "saving_energy"
        idle = self._glance is None and may_glance and not saving
        if idle and len(self._stock) < STOCK and self._clock.now >= self._next_glance:
            self._glance = self._look_about()
        if self._glance and next(self._glance, True):
            self._glance = None

    def note_speaker(self, speaker: str | None) -> None:
        self.last_speaker = speaker

    def take_question(self) -> tuple[str, Question] | None:
        """One about something that it saw earlier, and the words in which to put it."""
        while self._stock:
            things, question = self._stock.popleft()
            if question.text not in self._asked:
                self._asked.append(question.text)
                return self._phrasebook.line("reply_saw", things=things, question=question.text), question
        return None

    def keep(self, question: str, answer: str, speaker: str | None) -> None:
        if role_of(speaker).is_trusted:
            self._memory.remember(speaker or self._memory.operator, as_kept(question, answer))

    def last_picture(
        self, kinds: Collection[PictureKind], is_earlier: bool = False
    ) -> tuple[PictureKind, KeptPicture] | None:
        """With `is_earlier`, the one before the last, if there was one."""
        pictures = self._memory.pictures
        kept: list[tuple[PictureKind, KeptPicture]] = []
        for kind in kinds:
            for key in (_EARLIER.format(kind), kind):
                if key in pictures:
                    kept.append((kind, KeptPicture(*pictures[key])))
        kept.sort(key=lambda one: one[1].time)
        return next(iter(kept[-2:] if is_earlier else kept[-1:]), None)

    def note_picture(self, kind: PictureKind, things: str, question: str = "") -> None:
        pictures = self._memory.pictures
        if kind in pictures and KeptPicture(*pictures[kind]).things:
            pictures[_EARLIER.format(kind)] = pictures[kind]
        pictures[kind] = KeptPicture(things, self._memory.now, question)

    def recognise(self, image: Image) -> Pending[str]:
        """Words for what is in a picture, with no question."""
        return listing((yield from self.things_in(image))[:5])

    def things_in(self, image: Image) -> Pending[list[str]]:
        """A phrase for each kind of thing in a picture."""
        if (client := self._models.client) is None or is_plain(image):
            return []
        return self._questioner.phrases((yield from self._worker.awaited(lambda: client.detect(image, False))))

    def describe(self, image: Image) -> Pending[tuple[str, Question | None]]:
        """Words for what is in a picture, which may be none, and the best question about it."""
        things, questions = yield from self._see(image, any_way_up=True)
        seen = self._questioner.describe(things)
        if seen and questions:
            self._asked.append(questions[0].text)
        return seen, questions[0] if questions else None

    def take_photo(self) -> Pending[Image]:
        """Raises `Unavailable`."""
        client = self._models.client
        source = self._camera and self._camera.source
        if source is not None:
            if client is None:
                raise Unavailable("my models are off")
            named = source if isinstance(source, int) else str(source)
            return (yield from self._worker.awaited(lambda: client.call("photograph", named)))
        until = self._clock.now + PHOTO_TAKES
        self._photo = None
        self.wants_photo = True
        while self._clock.now < until:
            yield
            if self._photo is not None:
                return self._photo
        raise Unavailable("my camera gives no picture")

    def close(self) -> None:
        self._worker.close()

    def _see(self, image: Image, any_way_up: bool = False) -> Pending[tuple[list[Detection], list[Question]]]:
        if (client := self._models.client) is None:
            raise Unavailable("my models are off")
        self.last_photo = image
        answered = [exchange[0] for fact in self._memory.facts if (exchange := kept_answer(fact.words))]
        stocked = [question.text for _, question in self._stock]
        asked = list(dict.fromkeys([*answered, *self._asked, *stocked]))
        turning = any_way_up and self._camera is not None and isinstance(self._camera.source, Path)

        def see() -> tuple[list[Detection], list[Question]]:
            things = [] if is_plain(image) else client.detect(image, turning)
            return things, self._questioner.ask(things, client.embed, asked)

        return (yield from self._worker.awaited(see))

    def _look_about(self) -> Pending[None]:
        wait = AFTER_A_FIND
        try:
            if is_plain(image := (yield from self.take_photo())):
                wait = GLANCES_EVERY
            else:
                things, questions = yield from self._see(image)
                if in_view := self._questioner.describe(things):
                    self.note_picture("seen", in_view)
                for question in [question for question in questions if question.about][:STOCK]:
                    seen = self._questioner.describe([thing for thing in things if thing.label in question.about])
                    self._stock.append((seen, question))
                wait = AFTER_A_FIND if things else 3 * GLANCES_EVERY
        except Unavailable as cause:
            self._models.note_once(f"It cannot look about: {cause}.")
        self._next_glance = self._clock.now + wait
