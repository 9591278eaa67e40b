"""What goes wrong with trees on robots, and must not here."""

import threading

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thymos.agent import Life
from thymos.behaviours import node
from thymos.behaviours.loading.dialect import ONLY_IN_3
from thymos.behaviours.loading.registry import load_registry
from thymos.configs.schemas.personality import load_personality
from thymos.core import Fault, Notice
from thymos.skills import Body, Outcome, Routine, Said, SkillEnded
from thymos.skills.runner import Runner

FLOOR = {"bounds": [-3, -3, 6, 3], "dock": [-1, 0, 3.14], "places": {"a": [2, 0], "b": [4, 1], "c": [4, -2]}}


def test_on_a_switch_of_branch_the_old_action_stops_before_the_new_one_starts(live, with_plugin):
    source = """
        @node
        class Move(Routine):
            parts = {"base"}

            def __init__(self, speed: float):
                self.speed = speed

            def run(self, body):
                body.log.append(f"start {self.speed}")
                try:
                    while True:
                        yield body.drive(self.speed, 0)
                finally:
                    body.log.append(f"stop {self.speed}")
    """
    tree = "<ReactiveFallback><Move speed='-0.2' _failureIf='!back'/><Move speed='0.3'/></ReactiveFallback>"
    keys = {"blackboard": {"back": False}, "events": [{"at": 2, "set": {"back": True}}]}
    life = live(personality=with_plugin(source), world=FLOOR, start=[0, 0, 0], tree=tree, **keys)
    life.service(Body).log = log = []
    life.run(4)
    assert log == ["start 0.3", "stop 0.3", "start -0.2"]
    assert life.truth().speed == pytest.approx(-0.2)


def test_a_pause_stops_the_body_freezes_timers_and_resumes_where_it_was(live):
    tree = "<Sequence><Say text='once'/><Timeout msec='16000'><GoTo place='b'/></Timeout></Sequence>"
    life = live(world=FLOOR, start=[0, 0, 0], tree=tree)
    life.run(5)
    life.pause()
    life.run(1)
    held = life.truth().pose
    assert life.run(60).tree == "RUNNING"
    assert life.truth().pose == held
    life.resume()
    assert life.run(60).tree == "SUCCESS"
    assert len(life.seen(Said)) == 1


def test_a_pause_resume_controller_takes_the_pause_for_itself(live):
    children = "<GoTo place='b'/><Sleep msec='99000'/><Say text='pausing'/><Say text='resuming'/>"
    events = [{"at": 3, "say": "pause"}, {"at": 20, "say": "resume"}]
    life = live(
        world=FLOOR, start=[0, 0, 0], tree=f"<PauseResumeController>{children}</PauseResumeController>", events=events
    )
    life.run(19)
    assert not life.truth().moving
    assert life.run(60).tree == "SUCCESS"
    assert [one.text for one in life.seen(Said) if one.text.islower()] == ["pausing", "resuming"]


def test_a_patrol_that_breaks_off_to_charge_goes_on_from_its_next_waypoint(live):
    tree = """<ReactiveSequence>
        <Fallback><Inverter><IsBatteryLow below="0.2"/></Inverter>
        <Sequence><Dock/><Charge until="0.5"/></Sequence></Fallback>
        <SequenceWithMemory><GoTo place="a"/><GoTo place="b"/><GoTo place="c"/></SequenceWithMemory>
    </ReactiveSequence>"""
    robot = {"extends": "rover", "battery": {"charges_in": 60}}
    life = live(world=FLOOR, start=[0, 0, 0], robot=robot, battery=0.2011, tree=tree)
    assert life.run().tree == "SUCCESS"
    ended = [one for one in life.seen(SkillEnded) if one.outcome]
    done = [one.outcome.reason.split(",")[0] if one.skill == "GoTo" else one.skill for one in ended]
    assert done == ['reached "a"', "Dock", "Charge", 'reached "b"', 'reached "c"']


def test_a_leaf_that_blocks_is_named_while_the_watchdog_holds_the_robot():
    named, held, notices = threading.Event(), [], []

    @node
    def stuck():
        assert named.wait(60)
        held.append(life.monitor.scene._written.speed)

    def note(_, event):
        if isinstance(event, Notice):
            notices.append(str(event))
            if "so far" in str(event):
                named.set()

    tree = "<Parallel><GoTo place='b'/>\n<Delay delay_msec='2000'><Stuck/></Delay></Parallel>"
    with Life({"world": FLOOR, "start": [0, 0, 0], "tree": tree}, nodes=[stuck], speed=20) as life:
        life.listen(note)
        life.run(3)
    assert held == [0]
    assert any(text.startswith("line 2: Stuck: warning: it blocked the loop for") for text in notices)
    assert any("watchdog" in text for text in notices)


def test_a_leaf_that_raises_in_the_root_leaves_a_robot_that_still_charges(live, with_plugin, write):
    root = """<ReactiveFallback><Sequence><IsBatteryLow/><Dock/><Charge/></Sequence>
        <Parallel name="work"><GoTo place="b"/><Delay delay_msec="3000"><Boom/></Delay></Parallel></ReactiveFallback>"""
    personality = with_plugin("@node\ndef boom(): raise KeyError('x')", tree=write("root.xml", root))
    life = live(personality=personality, world=FLOOR, start=[0, 0, 0], battery=0.202)
    life.run(4)
    assert not life.truth().moving
    assert "root.xml:2: work/Boom broke: KeyError" in str(life.seen(Fault)[0])
    life.run(90)
    assert life.state().charging


class Counted(Routine):
    alive = 0

    def __init__(self, steps: int, ends: str):
        self.steps, self.ends = steps, ends

    def run(self, body):
        Counted.alive += 1
        try:
            for _ in range(self.steps):
                yield
            return Outcome({"well": True, "badly": False}[self.ends])
        finally:
            Counted.alive -= 1


@node
def twice(steps: int, ends: str):
    yield Counted(steps, "well")
    yield Counted(steps, ends)
    return {"well": True, "badly": False}[ends]


PORTS = {"msec": "200", "delay_msec": "100", "num_cycles": "2", "num_attempts": "2", "if": "n < 5", "entry": "n"}
PORTS |= {"queue": "1;0", "current_child_idx": "{i}", "catch_on_halt": "true", "variable": "{n}", "case_1": "2"}
PARENTS = [
    kind
    for kind in load_registry().values()
    if kind.standard and kind.takes[0] in (1, 2, 3) and kind.name not in ONLY_IN_3
]
SCENARIO = {"blackboard": {"n": 0, "i": 0}, "personality": load_personality("companion")}
GUARDS = st.sampled_from(["", "", "", ' _while="n += 1; n != 4"', ' _skipIf="n == 2"', ' _onHalted="missing"'])
LEAVES = st.builds(
    '<{} steps="{}" ends="{}"{}/>'.format,
    st.sampled_from(["Counted", "Twice"]),
    st.integers(0, 7),
    st.sampled_from(["well", "well", "badly", "raising"]),
    GUARDS,
)


@st.composite
def parents(draw, children):
    kind = draw(st.sampled_from(PARENTS))
    inside = draw(st.lists(children, min_size=kind.takes[0], max_size=min(3, kind.takes[1])))
    ports = "".join(f' {port}="{PORTS[port]}"' for port in kind.ports if port in PORTS)
    return f"<{kind.name}{ports}{draw(GUARDS)}>{''.join(inside)}</{kind.name}>"


@settings(max_examples=150)
@given(st.recursive(LEAVES, parents, max_leaves=12), st.integers(1, 16))
def test_any_tree_halted_at_any_tick_leaves_no_skill_running(xml, ticks):
    keys = {
        "world": {"bounds": [-1, -1, 1, 1]},
        "tree": f"<KeepRunningUntilFailure><ForceSuccess>{xml}</ForceSuccess></KeepRunningUntilFailure>",
    }
    with Life(SCENARIO | keys, nodes=[node(Counted), twice]) as life:
        life.run(ticks / 10)
        life.tree.halt()
        runner = life.tree.root.context.service(Runner)
        runner.step()
        assert (runner.running, Counted.alive) == ([], 0)
        assert {one.status.name for one in life.tree.root.iterate()} <= {"INVALID", "SUCCESS", "FAILURE"}
