"""The `flat` backend: a fast simulator of a wheeled robot on a level floor."""

from ...messages import Readings
from ..base_simulator import BaseSimulator
from ..sensors import due


class FlatBackend(BaseSimulator):
    """A simulator with no physics, in which the base moves as a differential drive within its limits.

    It has fallen as soon as a wheel or a caster is over a drop.
    """

    def sense(self, fresh: bool) -> Readings:
        readings = super().sense(fresh)
        settings = self.robot.camera
        if fresh and settings and self.robot.has_image_odometry and due(self.cycle, settings.rate):
            return readings._replace(image=self.photograph())
        return readings

    def move(self) -> None:
        drive = self.drive
        drive.advance(self.acting.speed, self.acting.turn, self.population.positions)
        self.note_fall(any(self.supports_over_drops()))
        if self.is_down:
            drive.speed = drive.turn = 0.0
        self.power.advance(drive.speed, drive.turn)
        self.sensors.advance()
