"""Every model, each loaded when it is first needed. Run as a program, this serves them to a life's `ModelClient`."""

import ctypes
import os
import sys
import threading
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from pathlib import Path
from typing import Any, TypeVar

from ...core import wire_format
from ...core.arrays import Floats
from ...core.errors import Location, ThymosError, refuse, suggest
from ...core.pretrained import Tell
from ...dialogue.generation.style import corpus
from ...dialogue.generation.style.learned import LearnedGuide
from ...dialogue.generation.style.mask_filler import MaskFiller
from ...dialogue.generation.style.moods import MoodRewriter
from ...dialogue.generation.style.opposites import MOODS
from ...dialogue.generation.style.rewriting import Rewriter
from ...dialogue.generation.style.search import GuidedRewriter
from ...dialogue.generation.writer import WRITER, TextGenerator
from ...dialogue.models import Messages, Tools, Written
from ...dialogue.neural import EMBEDDER, Embedder, Reader, SentimentModel
from ...hal.devices.cameras import StillCamera
from ...hal.messages import Image
from ...perception.scene.detr import Detr
from ...perception.scene.objects import Detection
from ...perception.scene.view_changes import ViewChange, changes_in_view

T = TypeVar("T")


class ModelServer:
    """Loads and runs the models. Any thread may call. A model that could not be had is not asked for again."""

    def __init__(self, tell: Tell) -> None:
        self._tell = tell
        self._made = dict[object, Any]()
        self._making: dict[object, threading.Lock] = defaultdict(threading.Lock)
        self._using = {lane: threading.Lock() for lane in ("language", "writing", "sight", "pictures")}

    def embed(self, texts: Sequence[str]) -> Floats:
        with self._using["language"]:
            return self._embedder().cached(texts)

    def embed_by_layer(self, texts: Sequence[str]) -> Floats:
        with self._using["language"]:
            return self._embedder().by_layer(texts)

    def strange(self, words: list[str]) -> list[str]:
        return [word for word in words if word not in self._embedder().words]

    def positivity(self, texts: list[str]) -> Floats:
        critic = self._model(SentimentModel)
        with self._using["language"]:
            return critic(texts)

    def read(self, question: str, passage: str) -> tuple[int, float]:
        reader = self._model(Reader)
        with self._using["language"]:
            return reader(question, passage)

    def drafts(self, messages: Messages, count: int, seed: int) -> list[str]:
        writer = self._model(TextGenerator, WRITER)
        with self._using["writing"]:
            return writer.drafts(messages, count, seed)

    def begin_reply(self, model: str, messages: Messages, tools: Tools, seed: int) -> int:
        writer = self._model(TextGenerator, model)
        with self._using["writing"]:
            return writer.begin_reply(messages, tools, seed)

    def continue_reply(self, model: str, number: int) -> Written:
        writer = self._model(TextGenerator, model)
        with self._using["writing"]:
            return writer.continue_reply(number)

    def restyle(self, text: str, name: str, folder: str | None) -> str:
        rewriter = self.rewriter(name, Path(folder) if folder else None)
        rewrite = self._once(rewriter, lambda: lru_cache(1000)(rewriter))  # a personality's lines come round again
        with self._using["language"]:
            return rewrite(text)

    def detect(self, image: Image, any_way_up: bool = False, confirm: bool = True) -> list[Detection]:
        detr = self._model(Detr)
        with self._using["sight"]:
            things = detr(image, any_way_up, confirm)
        _give_back_memory()
        return things

    def ask_picture_model(self, method: str, image: Image, *arguments: object) -> Any:
        """One of the methods of `PictureModel`."""
        from ...dialogue.vision_language import VisionLanguageModel

        model = self._model(VisionLanguageModel)
        with self._using["pictures"]:
            answer = getattr(model, method)(image, *arguments)
        _give_back_memory()
        return answer

    def compare_views(self, before: Image, were: list[Any], now: Image, are: list[Any]) -> list[ViewChange] | None:
        return changes_in_view(before, [Detection(*one) for one in were], now, [Detection(*one) for one in are])

    def photograph(self, source: int | str) -> Image:
        with self._using["sight"]:
            return self._once(
                ("camera", source), partial(StillCamera, Path(source) if isinstance(source, str) else source)
            ).take()

    def transcribe(self, sound: Floats) -> str:
        from ...dialogue.voice.speech import Transcriber

        return self._model(Transcriber)(sound)

    def pronounce(self, text: str) -> tuple[Floats, int]:
        from ...dialogue.voice.speech import Speaker

        return self._model(Speaker)(text)

    def rewriter(self, name: str, folder: Path | None) -> Rewriter:
        def make() -> Rewriter:
            styles = self._once(folder, partial(corpus.read, folder)) if folder else None
            if name not in (names := styles.names if styles else MOODS):
                raise refuse(Location(folder), f'there is no style called "{name}". {suggest(name, names, "styles")}')
            filler = self._model(MaskFiller)
            if styles is None:
                return MoodRewriter(name, filler, self._model(SentimentModel))
            embed = self._embedder(styles.embedder)
            return GuidedRewriter(LearnedGuide(styles, name, embed), filler, embed)

        return self._once((name, folder), make)

    def _embedder(self, name: str = EMBEDDER) -> Embedder:
        return self._model(Embedder, name)

    def _model(self, kind: Callable[..., T], *arguments: str) -> T:
        return self._once((kind, *arguments), partial(kind, self._tell, *arguments))

    def _once(self, key: object, make: Callable[[], T]) -> T:
        with self._making[key]:
            if key not in self._made:
                try:
                    self._made[key] = make()
                except ThymosError as error:
                    self._made[key] = error
                _give_back_memory()
        if isinstance(made := self._made[key], ThymosError):
            raise made.with_traceback(None)
        return made


def _give_back_memory() -> None:
    """glibc keeps what large jobs have freed, which is hundreds of megabytes."""
    with suppress(OSError, AttributeError):
        ctypes.CDLL("libc.so.6").malloc_trim(0)


def serve() -> None:
    """A message in for each call, and one out for each answer or notice. It ends when its input does."""
    out = os.fdopen(os.dup(1), "wb")
    writing = threading.Lock()
    os.dup2(2, 1)  # whatever a library prints

    def send(**keys: Any) -> None:
        with writing, suppress(OSError):
            wire_format.send(out, keys)

    def answer(number: int, method: str, arguments: list[Any]) -> None:
        try:
            send(number=number, result=getattr(model_server, method)(*arguments))
        except Exception as error:  # the robot goes on with its own lines
            send(number=number, error=str(error) if isinstance(error, ThymosError) else repr(error)[:300])

    model_server = ModelServer(lambda text: send(notice=text))
    for call in wire_format.receive(sys.stdin.buffer):
        threading.Thread(target=answer, kwargs=call, daemon=True).start()
    os._exit(0)


if __name__ == "__main__":
    serve()
