"""Getting a pretrained model: from a folder, from the cache of the Hugging Face hub, or else from the hub."""

import io
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from .errors import ThymosError

Tell = Callable[[str], None]

EXTRAS = {
    "camera": ("cv2",),
    "cluster": ("ray",),
    "hands": ("mediapipe", "cv2"),
    "talk": ("torch", "transformers", "cv2", "feedparser"),
    "voice": ("torch", "transformers", "cv2", "feedparser", "piper"),
}
_FILES = ("*.json", "*.txt", "*.model", "*.jinja", "model*.safetensors")
_OTHER_FORMS = ("onnx/*", "openvino/*", "coreml/*")


class Unavailable(ThymosError):
    """The error of a model or a service that cannot answer. It says why, in words that can follow a colon."""


def installed(extra: str) -> bool:
    return all(map(find_spec, EXTRAS[extra]))


def require(extra: str) -> None:
    if not installed(extra):
        raise Unavailable(f"this needs more libraries. Install them with: pip install 'thymos[{extra}]'")


def fetch(name: str, tell: Tell, files: tuple[str, ...] = _FILES) -> Path:
    """The model's folder. One that is in the cache is used with no network. `files` ends with its weights."""
    from huggingface_hub import snapshot_download

    if Path(name).is_absolute():
        return Path(name)
    wanted: dict[str, Any] = {"allow_patterns": list(files), "ignore_patterns": list(_OTHER_FORMS)}
    try:
        if any((folder := Path(snapshot_download(name, local_files_only=True, **wanted))).glob(files[-1])):
            return folder
    except (OSError, ValueError):
        pass
    try:
        folder = Path(snapshot_download(name, tqdm_class=_progress(name, tell), **wanted))
    except Exception as error:  # each layer of the hub's client has errors of its own
        raise Unavailable(f"{name} cannot be downloaded ({type(error).__name__})") from None
    if not any(folder.glob(files[-1])):
        raise Unavailable(f"{name} has no {files[-1]} to be had")
    return folder


def _progress(name: str, tell: Tell) -> Any:
    from tqdm import tqdm

    class Progress(tqdm):
        """A line for each tenth, since a bar that redraws itself would fight with the screen's other users."""

        tenths = -1

        def __init__(self, *arguments: Any, name: str = "", **keys: Any) -> None:
            super().__init__(*arguments, **keys | {"file": io.StringIO(), "disable": False, "mininterval": 0})

        def display(self, msg: str | None = None, pos: int | None = None) -> None:
            if (
                self.unit == "B"
                and (self.total or 0) > 1e7
                and (now := int(10 * self.n / self.total)) > Progress.tenths
            ):
                Progress.tenths = now
                tell(f"Downloading {name} [{'#' * now:-<10}] {self.n / 1e6:.0f} of {self.total / 1e6:.0f} MB")

    return Progress
