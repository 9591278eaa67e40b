import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core import Pose
from thymos.hal.interface import Setup
from thymos.hal.messages import CYCLE, STOP, Command, Speech
from thymos.hal.sim.flat.backend import FlatBackend


class Stage(FlatBackend):
    """A simulator that a test drives by hand."""

    def run(self, seconds, command=STOP):
        readings = []
        for _ in range(round(seconds / CYCLE)):
            self.write(command)
            self.advance()
            readings.append(self.read())
        return readings

    def say(self, text, seconds=8, command=STOP):
        """Gives who answered what."""
        readings = self.run(CYCLE, Command(speech=Speech(text))) + self.run(seconds, command)
        return {(one.speaker, one.text) for reading in readings for one in reading.heard}

    def places(self):
        """What each thing is on, or who has it."""
        return [thing.on or thing.holder for thing in self.things()]


@pytest.fixture
def stage():
    """A courier with no lidar, which these tests do not need."""

    def stage(world, start=(0, 0, 0), seed=0, time_of_day=0.0, **robot):
        robot = load_robot({"extends": "courier", "lidar": None, **robot})
        return Stage(Setup(robot, load_world(world), seed, start and Pose(*start), time_of_day=time_of_day))

    return stage
