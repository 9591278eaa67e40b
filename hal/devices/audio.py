"""The loudspeaker and the microphone, through whichever of the usual programs the system has."""

import shutil
import subprocess
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np

from ...core.arrays import Floats
from ...core.pretrained import Unavailable

_PLAYERS = {  # with what each can read, if that is not everything
    "mpv --no-video": "",
    "ffplay -nodisp -autoexit": "",
    "afplay": ".wav .mp3 .m4a .flac",
    "paplay": ".wav .flac .ogg .oga",
    "play": ".wav .flac .ogg .mp3",
    "aplay": ".wav",
}
STARTS_IN = 0.2  # s within which a player that cannot play says so
_RECORDERS = (
    "parec --format=s16le --channels=1 --latency-msec=50 --rate={}",
    "arecord -q -t raw -f S16_LE -c 1 -r {}",
    "rec -q -t raw -e signed -b 16 -c 1 -r {} -",
)
_NONE = subprocess.DEVNULL


class Loudspeaker:
    """The computer's loudspeaker. It plays one file at a time, and waits only to see it start."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    @property
    def playing(self) -> bool:
        return self._process is not None and self._process.poll() is None

    def play(self, file: Path) -> None:
        self.stop()
        able = (one.split() for one, kinds in _PLAYERS.items() if file.suffix.lower() in kinds.split() or not kinds)
        if (player := next((one for one in able if shutil.which(one[0])), None)) is None:
            raise Unavailable(f"there is no program that plays {file.suffix} files, such as mpv or ffplay")
        try:
            self._process = subprocess.Popen([*player, file.absolute()], stdin=_NONE, stdout=_NONE, stderr=_NONE)
        except OSError as error:
            raise Unavailable(f"{player[0]} does not start ({error.strerror})") from None
        with suppress(subprocess.TimeoutExpired):
            if self._process.wait(STARTS_IN) > 0:
                raise Unavailable(f"{player[0]} failed")

    def stop(self) -> None:
        if self._process:
            self._process.kill()
            self._process.wait()


class Microphone:
    """The computer's microphone, which records one channel at `rate` [Hz] until it is closed."""

    def __init__(self, rate: int) -> None:
        commands = (recorder.format(rate).split() for recorder in _RECORDERS)
        if (command := next((one for one in commands if shutil.which(one[0])), None)) is None:
            raise Unavailable("there is no program to record with. Install parec, arecord or sox.")
        self._process = subprocess.Popen(command, stdin=_NONE, stdout=subprocess.PIPE, start_new_session=True)

    def frames(self, size: int) -> Iterator[Floats]:
        """Until the recorder ends."""
        while self._process.stdout and len(raw := self._process.stdout.read(2 * size)) == 2 * size:
            yield np.frombuffer(raw, "<i2") / 32768

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
