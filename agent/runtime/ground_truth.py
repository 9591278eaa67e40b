"""Keeping up with how things really stand, for the trace, the summary and the page. The agent never reads this."""

from ...core.events import Event, Events, Fault, Notice
from ...core.geometry import Pose
from ...hal.messages import Scan
from ...hal.sim.simulator import Scene


class GroundTruth:
    """The `latest` truth of a scene, and counts over the whole life. `scan` is the last, with where it was taken."""

    def __init__(self, scene: Scene, events: Events) -> None:
        self.scene = scene
        self.latest = scene.truth()
        self.scan: tuple[Scan, Pose] | None = None
        self.lowest_battery = self.latest.battery
        self.cycles = 0
        self.moving_cycles = 0
        self.faults = 0
        self._events = events
        events.listen(self._count_fault)

    def note_scan(self, scan: Scan) -> None:
        self.scan = scan, self.latest.pose

    def count_cycles(self, passed: int) -> None:
        self.cycles += passed

    def update(self, passed: int) -> None:
        """Read the scene, after this many cycles of the life, and announce any mishap."""
        before = self.latest
        self.latest = self.scene.truth()
        self.lowest_battery = min(self.lowest_battery, self.latest.battery)
        if self.latest.collisions > before.collisions:
            self._events.emit(Notice("Collision."))
        if self.latest.falls > before.falls:
            self._events.emit(Notice("The robot has fallen over."))
        if self.latest.moving:
            self.moving_cycles += passed

    def _count_fault(self, _: float, event: Event) -> None:
        if isinstance(event, Fault):
            self.faults += 1
