"""Things, looks and the gripper, between a mind and a driver in its own process."""

import math
from contextlib import closing

import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core import Pose
from thymos.hal import Appearance, CarrierState, Command, GripperCommand, Readings, ThingSighting
from thymos.hal.backend import open_backend
from thymos.hal.control.driver_checks import screened
from thymos.hal.interface import Setup

DRIVER = """
    from thymos.core import Pose
    from thymos.hal import Appearance, CarrierState, Hardware, Readings, ThingSighting

    class Driver(Hardware):
        def __init__(self, settings):
            self.move = None

        def write(self, command):
            self.move = command.gripper or self.move

        def read(self):
            if self.move is None:
                return Readings(carrier="empty")
            return Readings(
                things=(ThingSighting(self.move.verb, self.move.point, (0.1, 0.1, 0.2), "red"),),
                people=(Pose(1.0, 2.0),),
                appearances=(Appearance(name="Jane"),),
                carrier=CarrierState(0.3, self.move.number),
            )
"""


def test_a_python_driver_takes_moves_and_reports_things_and_names(write):
    with closing(open_backend(str(write("d.py", DRIVER)), Setup(load_robot("courier"), load_world({})))) as remote:
        assert remote.read().carrier is None and remote.robot.recogniser
        for _ in range(600):
            remote.write(Command(gripper=GripperCommand(7, "grasp", (0.5, 0.0, 0.7))))
            remote.advance()
            if (readings := remote.read()).carrier:
                break
        assert sum("`carrier` must be a CarrierState" in str(event) for event in remote.events) == 1
    assert readings.carrier.finished == 7 and readings.appearances[0].name == "Jane"
    assert readings.things[0].point == (0.5, 0.0, 0.7)


@pytest.mark.parametrize(
    "wrong",
    [
        {"things": (ThingSighting("cup", (1, math.nan, 0), (1, 1, 1)),)},
        {"things": (("cup", (1, 0, 0), (1, 1, 1)),)},
        {"things": (ThingSighting(41, (1, 0, 0), (1, 1, 1)),)},
        {"people": (Pose(math.inf, 0),)},
        {"appearances": (Appearance(name="Jane"),)},
        {"carrier": CarrierState(0.0, 1, "tired")},
    ],
)
def test_a_malformed_reading_is_dropped_and_told_of(wrong):
    told = []
    assert screened(Readings(bumper=0.5, **wrong), told.append) == Readings(bumper=0.5)
    assert len(told) == 1 and next(iter(wrong)) in told[0]
