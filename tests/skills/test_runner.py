import pytest

from thymos.core.events import Fault
from thymos.skills import GoTo, Outcome, Routine, Say, Skill
from thymos.skills.runner import Runner


class Logged(Skill):
    parts = frozenset({"base"})

    def __init__(self, label, log, breaks_in=None):
        self.label, self.log, self.breaks_in = label, log, breaks_in

    def note(self, phase):
        self.log.append(f"{self.label} {phase}")
        if phase == self.breaks_in:
            raise RuntimeError("boom")

    def start(self, body):
        self.note("start")

    def step(self, body):
        body.drive(0.3, 0)
        self.note("step")

    def stop(self, body):
        self.note("stop")


@pytest.fixture
def life(live):
    return live(world={}, tree="<Sleep msec='999000'/>")


def test_the_old_owner_stops_before_the_new_one_starts(life):
    log, runner = [], life.service(Runner)
    old = runner.ask(Logged("old", log))
    life.run(0.05)
    runner.ask(Logged("new", log))
    life.run(0.05)
    assert log == ["old start", "old step", "old stop", "new start", "new step"]
    assert old.outcome == Outcome(False, "Logged took the base")


def test_a_late_halt_of_the_old_owner_does_not_stop_the_new(life):
    runner = life.service(Runner)
    old = runner.ask(Logged("old", []))
    life.run(0.05)
    runner.ask(Logged("new", []))
    old.cancel()
    life.run(1)
    assert life.truth().speed == pytest.approx(0.3)


def test_skills_with_different_parts_run_together(life):
    tasks = [life.service(Runner).ask(skill) for skill in (GoTo((1, 0)), Say("Off we go"))]
    life.run(10)
    assert all(task.outcome for task in tasks)


@pytest.mark.parametrize("phase", ["start", "step"])
def test_a_skill_that_raises_is_stopped_and_reported_and_moves_nothing(life, phase):
    log = []
    assert "boom" in life.perform(Logged("it", log, phase)).reason
    life.run(1)
    assert log[-1] == "it stop"
    assert life.truth().pose == (0, 0, 0)
    assert "test_runner.py" in str(life.seen(Fault)[0])


def test_the_robot_is_stopped_before_a_fault_is_announced(life):
    class Stumbles(Routine):
        parts = frozenset({"base"})

        def run(self, body):
            for _ in range(20):
                body.drive(0.4, 0)
                yield
            raise RuntimeError("boom")

    commands = []
    life.listen(lambda _, event: isinstance(event, Fault) and commands.append(life.simulator._written.speed))
    life.perform(Stumbles())
    assert commands == [0]


def test_a_skill_cannot_move_a_part_that_it_did_not_claim(life):
    class Sneaks(Skill):
        def step(self, body):
            body.drive(0.3, 0)

    assert "without owning the base" in life.perform(Sneaks()).reason


def test_even_a_careless_skill_is_kept_off_the_wall(live):
    life = live(world={"obstacles": [{"box": [1.5, 0, 0.2, 2]}]})
    life.perform(Logged("careless", []), timeout=10)
    assert life.summary().collisions == 0
    assert life.truth().pose.x > 1.1


def test_a_skill_is_refused_on_a_robot_that_lacks_its_part(live):
    life = live(robot={"extends": "rover", "voice": False}, world={}, tree="<AlwaysSuccess/>")
    assert life.perform(Say("Hello")).reason == 'the robot "rover" has no voice'
