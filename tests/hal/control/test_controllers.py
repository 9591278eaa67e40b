import os
import signal

import numpy as np
import pytest

from thymos.agent import Life, ModeChanged
from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core import Fault, InputError, Notice, ThymosError
from thymos.core.freshness import Freshness
from thymos.hal.interface import Setup

FAR = '<GoTo x="20" y="0"/>'
SLOW = """
    from pathlib import Path
    from thymos.hal import Command, Controller

    class Slow(Controller):
        part, rate = "base", 100

        def load(self, settings):
            self.most, self.log = settings["most"], Path(settings["log"])
            self.note("load")

        def note(self, word):
            with self.log.open("a") as file:
                print(self.most, word, file=file)

        def start(self): self.note("start")
        def stop(self): self.note("stop")
        def close(self): self.note("close")

        def step(self, readings, command):
            if readings.time > 50:
                raise OSError("the cable is out")
            return command._replace(speed=self.most * 1)
"""


@pytest.fixture
def slowed(write, tmp_path):
    def slowed(**mosts):
        plugin, log = write("slow.py", SLOW), tmp_path / "log"
        plugged = {
            name: {"plugin": plugin, "start": not index, "settings": {"most": most, "log": str(log)}}
            for index, (name, most) in enumerate(mosts.items())
        }
        return {"robot": {"extends": "rover", "controllers": plugged}, "world": {}}

    return slowed


def test_one_controller_commands_the_base_at_a_time_through_its_whole_life_cycle(slowed, tmp_path):
    orders = [
        '<StartController controller="b"/>',
        '<ReloadController controller="b"/>',
        '<StopController controller="b"/>',
    ]
    steps = "".join(f'<Sleep msec="3000"/>{order}' for order in orders)
    speeds = []
    with Life({**slowed(a=0.1, b=0.2), "tree": f"<Parallel>{FAR}<Sequence>{steps}</Sequence></Parallel>"}) as life:
        for second in range(4):
            life.run(2.5)
            if second == 1:
                (tmp_path / "slow.py").write_text((tmp_path / "slow.py").read_text().replace("most * 1", "most * 9"))
            speeds.append(life.monitor.truth.speed)
            life.run(0.5)
    assert speeds == pytest.approx([0.1, 0.2, 0.5, 0.5], abs=0.01)  # the third is held to the robot's limit
    told = "0.1 load,0.2 load,0.1 start,0.1 stop,0.2 start,0.2 load,0.2 stop,0.2 close,0.2 start,0.2 stop,"
    told += "0.1 close,0.2 close"
    assert (tmp_path / "log").read_text().splitlines() == told.split(",")


def test_a_controller_cannot_move_a_robot_that_is_told_to_stand(live, slowed):
    life = live(**slowed(a=0.3), tree='<Sleep msec="2000"/>')
    life.run()
    assert life.truth().pose.x == 0


def test_a_controller_that_raises_stops_the_robot_and_nothing_else(live, slowed):
    life = live(**slowed(a=0.1), tree=FAR)
    life.run(52)
    assert not life.truth().moving and life.state().paused
    assert '"a" broke: OSError: the cable is out' in life.seen(Fault)[0].text
    life.hear("release")
    assert life.run(60).tree == "SUCCESS"


def test_a_reload_that_fails_keeps_the_old_controller(live, slowed, write):
    life = live(**slowed(a=0.1), tree=f'<Fallback><ReloadController controller="a"/>{FAR}</Fallback>')
    write("slow.py", "\ndef (:")
    life.run(2)
    assert life.truth().speed == pytest.approx(0.1) and "slow.py:1: SyntaxError" in life.seen(Notice)[0].text


def test_mistakes_in_controllers_are_refused_at_their_line(live, write):
    write("slow.py", SLOW)
    for entry, words in [
        ("{plugin: nothing.py}", "does not exist"),
        ("{plugin: lgs}", 'Did you mean "legs"'),
        ("{plugin: legs}", "which this robot lacks"),
        ("{plugin: slow.py}", "cannot be loaded: KeyError"),
    ]:
        with pytest.raises(InputError, match=rf"r\.yaml:4: .*{words}"):
            live(robot=write("r.yaml", f"format: 1\nextends: rover\ncontrollers:\n  a: {entry}"))


@pytest.fixture
def on_a_board(board, live, request):
    """A life with its control process, on the manual's backend. Only what holds however slow the machine is asked."""

    def on_a_board(tree, state=None, **robot):
        made = board(Setup(load_robot("rover"), load_world({})))
        robot = {"extends": "rover", "driver": {"host": "127.0.0.1", "port": made.port}, **robot}
        return live(
            backend=request.config.rootpath / "docs/examples/line_robot.py",
            robot=robot,
            world={},
            tree=tree,
            state=state,
        ), made

    return on_a_board


def test_on_hardware_controllers_have_a_process_of_their_own_and_their_overruns_are_counted(
    on_a_board, write, tmp_path
):
    source = f"""
        import os, time, pathlib
        from thymos.hal import Controller

        class Late(Controller):
            rate = 50
            def step(self, readings, command):
                pathlib.Path({str(tmp_path)!r}, f"pid{{os.getpid()}}").touch()
                time.sleep(0.03)
    """
    life, _ = on_a_board('<Sleep msec="90000"/>', controllers={"late": {"plugin": write("late.py", source)}})
    assert life.run(2.5).overruns >= 10
    assert [file.name for file in tmp_path.glob("pid*")] == [f"pid{life._backend._process.pid}"]


def test_on_hardware_an_emergency_stop_from_the_last_run_holds_until_it_is_released(on_a_board, tmp_path):
    with Life({"world": {}}, state=tmp_path) as before:
        before.reply_to("emergency stop")
    life, made = on_a_board(FAR, state=tmp_path)
    life.run(1.5)
    assert life.state().paused and made.robot.truth().pose.x == 0
    life.hear("release")
    life.run(30, until=lambda: made.robot.truth().pose.x > 0.1)
    assert made.robot.truth().pose.x > 0.1


def test_a_driver_whose_link_breaks_halts_the_robot_and_a_dead_control_process_ends_the_life(on_a_board):
    life, made = on_a_board(FAR)
    life.run(30, until=lambda: made.robot.truth().pose.x > 0.1)
    made.link.shutdown(2)
    life.run(30, until=lambda: any("link" in event.why for event in life.seen(ModeChanged)))
    assert life.state().mode == "stopped" and not life.monitor.snapshot().command.moves
    os.kill(life._backend._process.pid, signal.SIGKILL)
    with pytest.raises(ThymosError, match="control process has ended"):
        life.run(30)


def test_hardware_takes_no_speed_and_with_no_ros_the_error_says_what_to_install(live, thymos):
    with pytest.raises(InputError, match="keeps its own time"):
        live(backend="ros2", speed=10)
    for arguments in (["run", "--headless", "--backend", "ros2"], ["bridge"], ["doctor"]):
        done = thymos(*arguments)
        assert done.returncode == 2 and "extra [ros]" in done.stderr


def test_in_a_simulation_a_leaf_for_ros_fails_and_reaches_nothing(live):
    assert live(tree='<RosPublish topic="a" type="std_msgs/msg/Bool"/>').run().tree == "FAILURE"


def test_legs_that_are_found_folded_rise_gently():
    from thymos.hal.bodies.leg_messages import LegReadings
    from thymos.hal.hardware import Anatomy
    from thymos.hal.messages import STOP
    from thymos.skills.controllers import LegsPlugin

    legs = LegsPlugin()
    legs.anatomy = anatomy = Anatomy.of(load_robot("hexapod"))
    legs.load({})
    legs.start()
    track, still = [anatomy.legs.rest + 0.6], np.zeros((6, 3))
    for _ in range(100):
        track.append(
            legs.step(LegReadings(track[-1], still, still, np.ones(6), (0, 0), still[0], still[0]), STOP).targets
        )
    assert abs(np.diff(track, axis=0)).max() < 0.01 and track[-1] == pytest.approx(anatomy.legs.rest)


@pytest.mark.parametrize("offset", [0, 1e6])
def test_late_and_overtaken_commands_are_dropped_whether_or_not_the_clocks_agree(offset):
    freshness = Freshness(shared_clock=not offset)
    arrivals = [(0.0, 0.01), (0.2, 0.21), (0.1, 0.22), (0.3, 0.7), (0.8, 0.82)]
    assert [freshness.fault(sent + offset, now) for sent, now in arrivals] == [None, None, "out of order", "late", None]
