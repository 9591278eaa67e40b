"""What an arm has learned: its calibration, its thresholds and its taught motions, each in a file under `--state`."""

import re
import zipfile
import zlib
from pathlib import Path

import numpy as np

from ...core.arrays import Floats
from ...core.atomic_write import replacing
from ...core.errors import Location, refuse

FORMAT = 1
NAME = re.compile(r"[A-Za-z0-9_-]{1,64}")

Note = dict[str, Floats]


class ArmNotes:
    """The store of what an arm has learned: its calibration, its thresholds and its taught motions.

    With no `folder`, they last for one life. Raises `InputError` for a file that cannot be read or written.
    """

    def __init__(self, folder: Path | None, joints: tuple[str, ...]) -> None:
        self._folder = folder
        self._joints = joints
        count = len(joints)
        self._shapes: dict[str, dict[str, tuple[int, ...]]] = {  # -1 is any number of rows
            "calibration": {"bias": (6,), "mass": (), "centre": (3,)},
            "fingertips": {"linear": (2, 6, 24), "correction": (2, 6, 23)},
            "thresholds": {"torques": (count,)},
            "motion": {"poses": (-1, count)},
            "grips": {"fingers": (-1, 2)},
            "deviation": {"torques": (-1, count)},
        }
        paths = sorted(folder.glob("*.npz")) if folder else []
        self._notes = {path.stem: self._read(path) for path in paths if path.name.split(".")[0] in self._shapes}

    def get(self, name: str) -> Note | None:
        return self._notes.get(name)

    def motions(self) -> list[str]:
        return [name.removeprefix("motion.") for name in self._notes if name.startswith("motion.")]

    def keep(self, name: str, note: Note | None) -> None:
        """None forgets it. A file is replaced whole, or not at all."""
        self._notes = {key: kept for key, kept in self._notes.items() if key != name} | ({name: note} if note else {})
        if self._folder is None:
            return
        path = self._folder / f"{name}.npz"
        try:
            if note is None:
                return path.unlink(missing_ok=True)
            self._folder.mkdir(exist_ok=True)
            with replacing(path) as file:
                np.savez(file, allow_pickle=False, format=FORMAT, joints=np.array(self._joints), **note)
        except OSError as error:
            raise refuse(Location(path), f"this cannot be written: {error.strerror}.") from None

    def _read(self, path: Path) -> Note:
        where = Location(path)
        shapes = self._shapes[path.name.split(".")[0]]
        try:
            with path.open("rb") as file, np.load(file, allow_pickle=False) as arrays:
                version = int(arrays["format"])
                joints = tuple(arrays["joints"].tolist())
                note = {key: arrays[key].astype(float) for key in shapes} if version == FORMAT else {}
        except (OSError, ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile, zlib.error):
            raise refuse(where, "this is not a note of an arm's, or it is damaged. Move it away to go on.") from None
        if version != FORMAT:
            raise refuse(where, f"this has format {version}, and this Thymos reads format {FORMAT}. Upgrade Thymos.")
        if joints != self._joints:
            raise refuse(
                where, f"this was learned by an arm with other joints: {joints}. Give each robot its own state."
            )
        for key, shape in shapes.items():
            wanted = tuple(max(1, note[key].size // shape[-1]) if size < 0 else size for size in shape)
            if note[key].shape != wanted or not np.isfinite(note[key]).all():
                raise refuse(where, f'its "{key}" is damaged. Move the file away to go on.')
        return note
