"""Opening the recording that `thymos replay` or `thymos report` is given."""

from contextlib import closing
from pathlib import Path

from ...agent.recording.reading import Recording
from ...core.clock import format_time
from .output import complain


def open_recording(path: Path) -> closing[Recording]:
    recording = Recording(path)
    if recording.cut_off:
        complain(
            f"{path}: warning: the recording breaks off after {format_time(recording.end)}. All before that is here."
        )
    return closing(recording)
