"""The models, in a process of their own: neither their imports, their threads nor a crash can hold up the loop."""

import os
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future
from contextlib import suppress
from itertools import count
from typing import Any

from ...core.arrays import Floats
from ...core.pretrained import Unavailable, require
from ...core.wire_format import receive, send
from ...dialogue.models import Messages, Tools, Written
from ...hal.messages import Image
from ...perception.scene.objects import Detection

PATIENCE = 4.0  # s that a paced life waits for a model which it can do without
NICENESS, PICTURES_NICENESS = 5, 8


class ModelClient:
    """The loop's end of the models' process.

    Any thread may call. The process starts with the first call. `notices` has what the user has yet to be told.

    An unpaced life waits for every answer, and so stays repeatable.
    """

    def __init__(self, paced: bool, niceness: int = NICENESS) -> None:
        self._paced = paced
        self._niceness = niceness
        self._for_pictures: ModelClient | None = None
        self._lock = threading.Lock()
        self._numbers = count()
        self._writing = threading.Lock()
        self._process: subprocess.Popen[bytes] | None = None
        self._waiting: dict[int, Future[Any]] = {}
        self._ended: str | None = None
        self.notices: deque[str] = deque()

    def for_pictures(self) -> "ModelClient":
        """A second process, for the vision-language model. It shares no lock, and gives way on the processor."""
        with self._lock:
            if self._ended:
                raise Unavailable(self._ended)
            if self._for_pictures is None:
                self._for_pictures = ModelClient(self._paced, PICTURES_NICENESS)
                self._for_pictures.notices = self.notices
            return self._for_pictures

    def embed(self, texts: Sequence[str]) -> Floats:
        return self.call("embed", list(texts))

    def embed_by_layer(self, texts: Sequence[str]) -> Floats:
        return self.call("embed_by_layer", list(texts), patience=PATIENCE)

    def strange(self, words: Sequence[str]) -> list[str]:
        return self.call("strange", list(words))

    def positivity(self, texts: Sequence[str]) -> Floats:
        return self.call("positivity", list(texts), patience=PATIENCE)

    def read(self, question: str, passage: str) -> tuple[int, float]:
        return self.call("read", question, passage, patience=3 * PATIENCE)

    def drafts(self, messages: Messages, count: int, seed: int) -> list[str]:
        return self.call("drafts", messages, count, seed, patience=PATIENCE)

    def reply(
        self, model: str, messages: Messages, tools: Tools, seed: int, silence: float, longest: float
    ) -> Iterator[Written]:
        deadline = time.monotonic() + longest
        number = self.call("begin_reply", model, messages, tools, seed, patience=silence)
        finish = None
        while finish is None and not (self._paced and time.monotonic() > deadline):
            text, finish = self.call("continue_reply", model, number, patience=silence)
            yield text, finish

    def restyle(self, text: str, name: str, folder: str | None) -> str:
        return self.call("restyle", text, name, folder, patience=PATIENCE / 2)

    def detect(self, image: Image, any_way_up: bool = False, confirm: bool = True) -> list[Detection]:
        return [Detection(*found) for found in self.call("detect", image, any_way_up, confirm)]

    def call(self, method: str, *arguments: object, patience: float | None = None) -> Any:
        """One of the methods of `ModelServer`."""
        answer = Future[Any]()
        with self._lock:
            if self._ended:
                raise Unavailable(self._ended)
            process = self._process = self._process or self._start()
            self._waiting[number := next(self._numbers)] = answer
        assert process.stdin
        with self._writing, suppress(OSError, ValueError):  # if it has ended, the listener says so
            send(process.stdin, {"number": number, "method": method, "arguments": arguments})
        try:
            return answer.result(patience if self._paced else None)
        except TimeoutError:
            raise Unavailable("the model is slow, or still loading") from None

    def close(self) -> None:
        with self._lock:
            self._ended = "the robot has shut down"
        if self._for_pictures:
            self._for_pictures.close()
        if self._process:
            self._process.kill()
            self._process.wait()

    def _start(self) -> "subprocess.Popen[bytes]":
        require("talk")
        command = [sys.executable, "-P", "-m", f"{__package__}.model_server"]
        pipe = subprocess.PIPE
        thrifty = {"MALLOC_ARENA_MAX": "1", **os.environ}  # or each thread keeps what it has freed
        process = subprocess.Popen(command, stdin=pipe, stdout=pipe, start_new_session=True, env=thrifty)
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, process.pid, min(19, os.nice(0) + self._niceness))
        threading.Thread(target=self._listen, args=[process], name="thymos-models", daemon=True).start()
        return process

    def _listen(self, process: "subprocess.Popen[bytes]") -> None:
        with suppress(OSError, ValueError), process:
            for message in receive(process.stdout) if process.stdout else ():
                if "notice" in message:
                    self.notices.append(message["notice"])
                elif "error" in message:
                    self._waiting.pop(message["number"]).set_exception(Unavailable(message["error"]))
                else:
                    self._waiting.pop(message["number"]).set_result(message["result"])
        with self._lock:
            self._ended = self._ended or "the process that runs the models has ended"
            for answer in self._waiting.values():
                answer.set_exception(Unavailable(self._ended))
