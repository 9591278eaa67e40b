"""The way to the picture model, which shares no thread, queue or process with the other models."""

import threading
import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, TypeVar

from ...configs.schemas.talk import ChatServer, Talk
from ...core.pretrained import Unavailable
from ...core.worker import Pending, Worker
from ...dialogue.generation.chat.picture_client import PictureServerClient
from ...dialogue.models import PictureAnswer, PictureModel
from ...hal.messages import Image
from .model_access import ModelAccess

T = TypeVar("T")

PATIENCE = 60.0  # s that a paced life waits for one piece of work, which may have to load the model
MOST_AT_ONCE = 4  # pieces of work, with those that it has given up waiting for


class LocalPictureModel:
    """The robot's own `PictureModel`. `ask` is `ModelServer.ask_picture_model`, here or in another process."""

    def __init__(self, ask: Callable[..., Any]) -> None:
        self._ask = ask

    def presence(self, image: Image, names: Sequence[str]) -> list[float]:
        return self._ask("presence", image, list(names))

    def odds(self, image: Image, questions: Sequence[str]) -> list[float]:
        return self._ask("odds", image, list(questions))

    def answers(self, image: Image, questions: Sequence[str]) -> list[PictureAnswer]:
        return [PictureAnswer(*answer) for answer in self._ask("answers", image, list(questions))]

    def caption(self, image: Image) -> str:
        return self._ask("caption", image)

    def names(self, image: Image) -> list[str]:
        return self._ask("names", image)


class PictureLane:
    """Runs work with the picture model that `talk` chooses. Nothing is started or loaded before the first work."""

    def __init__(self, models: ModelAccess, talk: Talk, worker: Worker) -> None:
        server = talk.model if isinstance(talk.model, ChatServer) and talk.model.pictures else None
        self._server = server and PictureServerClient(server, PATIENCE)
        self._when = talk.picture_model
        self._models = models
        self._worker = worker
        self._room = threading.Semaphore(MOST_AT_ONCE)
        self._is_loaded = False

    @property
    def is_on(self) -> bool:
        return self._when != "never" and (self._server or self._models.client) is not None

    @property
    def serves_glances(self) -> bool:
        """Whether it is also for what the robot looks at unasked, as its own model is once that is in memory."""
        return self.is_on and (self._when == "always" or self._is_loaded)

    def run(self, work: Callable[[PictureModel], T]) -> Pending[T]:
        """In a thread of its own. Raises `Unavailable`."""
        model = self._model()
        if not self._room.acquire(blocking=False):
            raise Unavailable("my picture model is busy")

        def run_and_leave() -> T:
            try:
                return work(model)
            finally:
                self._room.release()

        job = self._worker.beside(run_and_leave)
        deadline = time.monotonic() + PATIENCE  # an unpaced life waits in `ready`, and never comes to it
        while not job.ready():
            if time.monotonic() > deadline:
                raise Unavailable("my picture model is slow, or still loading")
            yield
        result = job.result()
        self._is_loaded = self._server is None
        return result

    def _model(self) -> PictureModel:
        if self._when != "never":
            if self._server:
                return self._server
            if client := self._models.client:
                return LocalPictureModel(partial(client.for_pictures().call, "ask_picture_model"))
        raise Unavailable("my picture model is off")
