from itertools import count

import pytest

from thymos.agent.runtime.commands import OperateTool
from thymos.skills.teleoperation.orders import ToolOrder


class Hands:
    """An operator with no delay, unless they are given one [s]."""

    def __init__(self, life):
        self.life = life
        self.numbers = count()
        self.delay = 0.0
        life.run(60, until=life.monitor.tool)

    @property
    def point(self):
        return self.life.monitor.truth.arm.point

    @property
    def status(self):
        return self.life.monitor.tool().status

    def send(self, **keys):
        seen = self.life.monitor.tool().time - self.delay
        self.life.commands.send(OperateTool(ToolOrder("test", next(self.numbers), seen, **keys)))

    def hold(self, seconds, until=lambda: False, **keys):
        """Gives the largest true force on the tool meanwhile."""
        forces = [0.0]
        for _ in range(round(seconds / 0.05)):
            if until() or not self.life.monitor.tool():
                break
            self.send(**keys)
            self.life.run(0.05)
            forces.append(self.life.monitor.truth.arm.force)
        return max(forces)

    def steer_to(self, point):
        """A point on the map."""
        for _ in range(400):
            pose = self.life.monitor.truth.pose
            goal, tool = ((*pose.inward(x, y).point, z) for x, y, z in (point, self.point))
            way = [min(1, max(-1, 40 * (to - at))) for to, at in zip(goal, tool, strict=True)]
            if max(map(abs, way)) < 0.1:
                return self.hold(0.2)
            self.hold(0.05, velocity=tuple(way))
        raise AssertionError(f"the tool is at {self.point}: {self.status.hindrance}")


@pytest.fixture
def operator():
    return Hands
