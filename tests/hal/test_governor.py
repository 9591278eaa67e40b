import math
import threading

import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core.clock import Clock
from thymos.core.events import Events, Fault
from thymos.hal.governor import Governor
from thymos.hal.interface import Setup
from thymos.hal.messages import STOP, Command, GripperCommand
from thymos.hal.sim.flat.backend import FlatBackend


class Tapped(FlatBackend):
    def __init__(self):
        super().__init__(Setup(load_robot("rover"), load_world({"bounds": [-2, -2, 2, 2]})))
        self.written, self.stopped = [], threading.Event()

    def write(self, command):
        super().write(command)
        self.written.append(command)
        if command == STOP:
            self.stopped.set()


@pytest.fixture
def rig():
    backend, events, heard = Tapped(), Events(Clock()), []
    events.listen(lambda _, event: heard.append(event))
    governor = Governor(backend, load_robot("rover").base, events)
    yield governor, backend, heard
    governor.close()


def test_a_command_over_the_limits_keeps_its_curve(rig):
    governor, backend, _ = rig
    governor.send(Command(2.0, 1.0))
    governor.send(Command(-0.4, -6.0))
    assert backend.written == [Command(0.5, 0.25), Command(-0.1, -1.5)]


@pytest.mark.parametrize(
    "command",
    [
        Command(math.nan, 0),
        Command(0.1, math.inf),
        Command(-math.inf, math.nan),
        Command(gripper=GripperCommand(1, "grasp", (0.5, math.nan, 0.7))),
    ],
)
def test_a_value_that_is_not_finite_is_a_stop_and_one_fault(rig, command):
    governor, backend, heard = rig
    governor.send(command)
    governor.send(command)
    assert backend.written == [STOP, STOP]
    assert [type(event) for event in heard] == [Fault]


def test_the_emergency_stop_holds_until_it_is_released(rig):
    governor, backend, _ = rig
    governor.latch()
    governor.send(Command(0.3, 0))
    governor.release()
    governor.send(Command(0.3, 0))
    assert backend.written == [STOP, STOP, Command(0.3, 0)]


def test_a_move_of_the_gripper_ends_with_a_stop_and_is_dropped_while_latched(rig):
    governor, backend, _ = rig
    move = GripperCommand(1, "grasp", (0.5, 0.0, 0.7))
    for halt in (governor.stop, governor.latch):
        governor.send(Command(gripper=move))
        halt()
    governor.send(Command(gripper=move))
    assert [command.gripper for command in backend.written] == [move, None, move, None, None]


def test_nothing_follows_the_stop_that_closing_sends(rig):
    governor, backend, _ = rig
    governor.send(Command(0.3, 0))
    governor.close()
    governor.send(Command(0.3, 0))
    assert backend.written == [Command(0.3, 0), STOP]


def test_the_watchdog_stops_the_robot_while_the_loop_is_stuck(rig):
    governor, backend, heard = rig
    governor.send(Command(0.3, 0, gripper=GripperCommand(1, "offer")))
    governor.watch()
    assert backend.stopped.wait(30)
    governor.send(Command(0.3, 0))
    assert "watchdog" in str(heard[0])
