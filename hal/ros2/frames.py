"""Where things are, by tf2 if it is installed."""

from importlib.util import find_spec

from ...core.geometry import Pose
from ...core.hinge_chain import angles_of
from .fields import matrix_of, stamp_of, xyz
from .node import RosNode, ros
from .scans import Mount


class Frames:
    """A reader of tf2, for the sensors' mounts and the robot's pose on the map. It also works with no tf2."""

    def __init__(self, node: RosNode, wanted: bool) -> None:
        self._names = node.robot.ros.frames
        self._buffer = None
        if wanted and find_spec("tf2_ros"):
            self._tf2 = ros("tf2_ros")
            self._buffer = self._tf2.Buffer()
            self._listener = self._tf2.TransformListener(self._buffer, node.raw)

    @property
    def installed(self) -> bool:
        return self._buffer is not None

    def mount(self, written: tuple[float, ...] | None, frame: str) -> Mount | None:
        """The robot file's, or else tf2's, or else the base's centre. None while tf2 has yet to hear of the frame."""
        if written or self._buffer is None or frame in ("", self._names.base):
            return Mount.of(written)
        found = self._latest(self._names.base, frame)
        return found and found[0]

    def known_mount(self, written: tuple[float, ...] | None, frame: str) -> Mount:
        """The same with no guess, for a frame that may face any way. Raises `ValueError`."""
        base = self._names.base
        mount = self.mount(written, frame.lstrip("/"))
        if mount is None or not (written or self.installed or frame.lstrip("/") in ("", base)):
            raise ValueError(f'tf2 does not know where "{frame}" is on "{base}", and it has no `mount`')
        return mount

    def pose(self) -> tuple[Pose, int] | None:
        """Of the base on the map, and its stamp."""
        if found := self._latest(self._names.map, self._names.base):
            (x, y, _), matrix = found[0]
            return Pose(float(x), float(y), angles_of(matrix)[2]), found[1]
        return None

    def _latest(self, outer: str, inner: str) -> tuple[Mount, int] | None:
        if self._buffer is None:
            return None
        try:
            found = self._buffer.lookup_transform(outer, inner.lstrip("/"), ros("rclpy.time").Time())
        except self._tf2.TransformException:
            return None
        return Mount(xyz(found.transform.translation), matrix_of(found.transform.rotation)), stamp_of(found)
