"""The ears and the mouth of `thymos chat --voice`."""

import tempfile
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from pathlib import Path

from ...agent.models.model_client import ModelClient
from ...core.arrays import Floats
from ...core.errors import Location, ThymosError, refuse
from ...core.pretrained import require
from ...dialogue.understanding.fixed_phrases import sounds_like_stop
from ...dialogue.voice.sound import FRAME, RATE, has_speech, read_wav, utterances, write_wav
from ...hal.devices.audio import Loudspeaker, Microphone
from .output import complain


class Voice:
    """Hears speech, and speaks replies.

    Replies are spoken in order, in a thread. With a `folder` they are written there, and not played.
    """

    def __init__(self, models: ModelClient, folder: Path | None) -> None:
        require("voice")
        try:
            if folder:
                folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise refuse(Location(folder), f"the folder cannot be made: {error.strerror}.") from None
        self._models = models
        self._folder = folder
        self._loudspeaker = Loudspeaker()
        self._microphone: Microphone | None = None
        self._mouth = ThreadPoolExecutor(1, "thymos-voice")
        self._mute = False

    def read(self, file: Path) -> str:
        return self._words(read_wav(file))

    def listen(self, hear: Callable[[str], None]) -> None:
        """It goes on listening as it speaks, so that "stop" is heard, and passes on nothing else meanwhile."""
        microphone = self._microphone = Microphone(RATE)
        overheard = False

        def noting(frame: Floats) -> Floats:
            nonlocal overheard
            overheard |= self._loudspeaker.playing
            return frame

        def listen() -> None:
            nonlocal overheard
            try:
                for sound in utterances(map(noting, microphone.frames(FRAME))):
                    own = overheard
                    overheard = False
                    if (words := self._words(sound)) and (not own or sounds_like_stop(words)):
                        hear(words)
                complain("The microphone has stopped. You can still type.")
            except ThymosError as error:
                complain(f"It cannot listen: {error}")

        threading.Thread(target=listen, name="thymos-ears", daemon=True).start()

    def say(self, text: str) -> None:
        self._mouth.submit(self._say, text)

    def close(self, finish: bool) -> None:
        if not finish:
            self._mute = True
        if self._microphone:
            self._microphone.close()
        self._mouth.shutdown(wait=finish, cancel_futures=not finish)
        self._loudspeaker.stop()

    def _words(self, sound: Floats) -> str:
        return self._models.call("transcribe", sound) if has_speech(sound) else ""

    def _say(self, text: str) -> None:
        try:
            if self._mute:
                return
            sound, rate = self._models.call("pronounce", text)
            if folder := self._folder:
                return write_wav(
                    next(file for n in count(1) if not (file := folder / f"{n:04}.wav").exists()), sound, rate
                )
            with tempfile.TemporaryDirectory() as scratch:
                write_wav(file := Path(scratch, "reply.wav"), sound, rate)
                self._loudspeaker.play(file)
                while self._loudspeaker.playing:
                    time.sleep(0.02)
        except ThymosError as error:
            if not self._mute:
                complain(f"It cannot speak aloud: {error}")
            self._mute = True
