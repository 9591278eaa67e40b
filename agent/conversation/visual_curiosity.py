"""Looking about, having questions about what was seen, and keeping the answers."""

from collections import deque
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from ...configs.schemas.talk import Talk
from ...core.clock import Clock
from ...core.geometry import Pose
from ...core.pretrained import Unavailable
from ...core.service import Service
from ...core.worker import Pending, Worker
from ...dialogue.generation.noun_phrases import as_seen
from ...dialogue.generation.phrasebook import Phrasebook
from ...dialogue.generation.questions import NamedThing, Question, Questioner
from ...dialogue.generation.scene_reading import SceneReader, SceneReading
from ...dialogue.understanding.facts.meanings import PictureKind
from ...hal.messages import Image
from ...perception.scene.objects import Detection, is_plain
from ...skills.body import Body
from ..memory.memory import Memory
from ..models.model_access import ModelAccess
from ..models.person_spotter import PHOTO_TAKES
from ..models.picture_lane import PictureLane
from ..models.thing_spotter import STILL
from .changes import ChangeWatch, NoticedChange
from .learnt_answers import LearntAnswers

GLANCES_EVERY, AFTER_A_FIND = 5.0, 60.0  # s
CHECKS_A_VIEW_EVERY = 300.0  # s; with a full stock it looks only for changes, and only while it stands
STOCK = 3  # questions that are kept from one view, and from which it looks for no more

_EARLIER = "earlier {}"  # the key of the last picture but one of a kind


class KeptPicture(NamedTuple):
    """Words for what was in a photo, which may be none; when [s on the calendar]; and what the robot asked about it."""

    things: str
    time: float
    question: str = ""


@dataclass(eq=False)
class HeldPicture:
    """A picture that can still be asked about, with what the models have made of it so far. It is never stored.

    `pose` is the robot's when it got the picture, and `time` the steady clock's [s].
    """

    image: Image
    kind: PictureKind
    pose: Pose
    time: float
    things: list[Detection] | None = None
    reading: SceneReading | None = None


class Curiosity(Service):
    """The robot's eyes for conversation, and its stock of questions.

    Attributes:
        asking_goals: The goals whose trees ask. With none, it never glances about.
        album: The folder for photos.
        wants_photo: Holds for the cycle in which the body is to be asked for one.
        held: The last picture of each kind that someone has asked about.
        holds_up_a_reply: Whether the reply to the last words waits for a picture.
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
        talk: Talk,
    ) -> None:
        self.asking_goals = asking_goals
        self.album = album
        self.wants_photo = False
        self.last_photo: Image | None = None
        self.last_speaker: str | None = None
        self.held: dict[PictureKind, HeldPicture] = {}
        self.holds_up_a_reply = False
        self.lane = PictureLane(models, talk, worker)
        self.changes = ChangeWatch(body, worker, phrasebook)
        self.learnt = LearntAnswers(memory, phrasebook)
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
    def questioner(self) -> Questioner:
        return Questioner()

    @cached_property
    def _scene_reader(self) -> SceneReader:
        """It reads a file, so only the picture model's thread asks for it."""
        return SceneReader(self.questioner)

    @property
    def can_recognise(self) -> bool:
        return self._models.client is not None

    def attend(self, photo: Image | None, may_glance: bool) -> None:
        self.wants_photo = False
        if photo is not None:  # it is kept, since a tree is not ticked in every cycle
            self._photo = photo
        self.changes.attend()
        if not (self._models.client and self._camera and self.asking_goals):
            return
        if self._glance is None and may_glance and self._is_glance_due():
            self._glance = self._look_about()
        if self._glance and next(self._glance, True):
            self._glance = None

    def note_speaker(self, speaker: str | None) -> None:
        self.last_speaker = speaker

    def take_question(self) -> tuple[str, Question] | None:
        """One about a change, or else about something that it saw earlier; and the words in which to put it."""
        if noticed := next((one for one in self.changes.latest() if not one.is_asked), None):
            question = self.ask_about_change(noticed)
            return f"{self.tell_of_change(noticed)} {question.text}", question
        while self._stock:
            things, question = self._stock.popleft()
            if question.text not in self._asked:
                self.note_asked(question)
                return self._phrasebook.line("reply_saw", things=things, question=question.text), question
        return None

    def note_asked(self, question: Question) -> None:
        self._asked.append(question.text)

    def tell_of_change(self, noticed: NoticedChange) -> str:
        return self.changes.in_words(noticed.change, self.name_of(noticed.change.label))

    def ask_about_change(self, noticed: NoticedChange) -> Question:
        return self.changes.ask_about(noticed, self.name_of(noticed.change.label))

    def name_of(self, label: str) -> str:
        """A tracked thing goes by the name that errands give it."""
        is_tracked = self._body.robot.thing_detector is not None
        return label if is_tracked or label not in self.questioner.labels else self.questioner.called(label)

    def forget_pictures(self) -> None:
        """When anything is forgotten, since it cannot tell whom or what a picture shows."""
        self.held.clear()
        self.last_photo = None
        self.changes.forget()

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

    def hold(self, image: Image, kind: PictureKind) -> HeldPicture:
        """It is the last of its kind from now on, even if nothing can be made of it."""
        self.held[kind] = picture = HeldPicture(image, kind, self._body.beliefs.pose, self._clock.now)
        self.last_photo = image
        self._note_new_picture(kind, "")
        return picture

    def note_picture(self, picture: HeldPicture, things: str, question: str = "") -> None:
        """What it has made of one that it holds."""
        if self.held.get(picture.kind) is picture:
            time = KeptPicture(*self._memory.pictures[picture.kind]).time
            self._memory.pictures[picture.kind] = KeptPicture(things, time, question)

    def things_in(self, image: Image) -> Pending[list[str]]:
        """A phrase for each kind of thing in a picture."""
        if (client := self._models.client) is None or is_plain(image):
            return []
        return self.questioner.phrases((yield from self._worker.awaited(lambda: client.detect(image, False))))

    def detect(self, picture: HeldPicture) -> Pending[list[Detection]]:
        """The quick path. A view is also compared with the last from there. Raises `Unavailable`."""
        if (client := self._models.client) is None:
            raise Unavailable("my models are off")
        is_from_a_file = self._camera is not None and isinstance(self._camera.source, Path)
        any_way_up = is_from_a_file and self.held.get(picture.kind) is picture

        def detect_once() -> bool:
            """The worker takes its jobs in order, so a second question finds the first one's detections."""
            if is_first := picture.things is None:
                picture.things = [] if is_plain(picture.image) else client.detect(picture.image, any_way_up)
            return is_first

        is_first = picture.things is None and (yield from self._worker.awaited(detect_once))
        things = picture.things or []
        if is_first and picture.kind != "shown":
            yield from self.changes.compare(client, picture.image, things, picture.pose)
        return things

    def read(self, picture: HeldPicture) -> Pending[SceneReading]:
        """The slow path, after `detect`. If the picture model is off or fails, there are only the detections."""
        things = picture.things or []
        client = self._models.client
        embed = client.embed if client else None
        if picture.reading is None and self.lane.is_on and not is_plain(picture.image):
            try:
                picture.reading = yield from self.lane.run(
                    lambda model: self._scene_reader.read(model, picture.image, things, embed)
                )
            except Unavailable as cause:
                if picture.things is None:
                    raise
                self._models.note_once(f"It describes pictures by the detector alone: {cause}.")
        return picture.reading or SceneReading(things, [], [])

    def questions_about(self, things: Sequence[Detection], named: Sequence[NamedThing]) -> Pending[list[Question]]:
        """The best first, and none that it has asked."""
        if (client := self._models.client) is None:
            return []
        stocked = [question.text for _, question in self._stock]
        asked = list(dict.fromkeys([*self.learnt.questions, *self._asked, *stocked]))
        questioner = self.questioner
        return (yield from self._worker.awaited(lambda: questioner.ask(things, client.embed, asked, named)))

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

    def _note_new_picture(self, kind: PictureKind, things: str) -> None:
        pictures = self._memory.pictures
        if kind in pictures and KeptPicture(*pictures[kind]).things:
            pictures[_EARLIER.format(kind)] = pictures[kind]
        pictures[kind] = KeptPicture(things, self._memory.now)

    def _is_glance_due(self) -> bool:
        beliefs = self._body.beliefs
        if self._clock.now < self._next_glance or beliefs.health.mode.name == "saving_energy":
            return False
        if len(self._stock) < STOCK:
            return True
        stands = abs(beliefs.speed) <= STILL[0] and abs(beliefs.turn) <= STILL[1]
        is_by_views = self._body.robot.thing_detector is None
        return stands and is_by_views and self._clock.now >= self._next_glance + CHECKS_A_VIEW_EVERY - AFTER_A_FIND

    def _look_about(self) -> Pending[None]:
        wait = AFTER_A_FIND
        try:
            image = yield from self.take_photo()
            view = HeldPicture(image, "seen", self._body.beliefs.pose, self._clock.now)
            if not is_plain(image):
                self.last_photo = image
                things = yield from self.detect(view)
                if len(self._stock) < STOCK:
                    yield from self._stock_up(view, things)
                wait = AFTER_A_FIND if things else 3 * GLANCES_EVERY
            else:
                if self.changes.has_looked_from(view.pose):  # the wall may be bare because something has gone
                    yield from self.detect(view)
                wait = GLANCES_EVERY
        except Unavailable as cause:
            self._models.note_once(f"It cannot look about: {cause}.")
        self._next_glance = self._clock.now + wait

    def _stock_up(self, view: HeldPicture, things: list[Detection]) -> Pending[None]:
        reading = SceneReading(things, [], [])
        if things and self.lane.serves_glances:
            reading = yield from self.read(view)
        questions = yield from self.questions_about(reading.things, reading.named)
        if in_view := self.questioner.describe(reading.things):
            self.held.pop("seen", None)
            self._note_new_picture("seen", in_view)
        for question in [question for question in questions if question.about][:STOCK]:
            seen = self.questioner.describe([thing for thing in reading.things if thing.label in question.about])
            self._stock.append((seen or as_seen(question.about[0]), question))
