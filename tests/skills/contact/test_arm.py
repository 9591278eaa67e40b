import csv
import math

import numpy as np
import pytest

from thymos.agent import Life
from thymos.agent.motivation.goals import Goals
from thymos.core.errors import InputError, ThymosError
from thymos.core.events import Fault, Notice
from thymos.skills import (
    ArmHit,
    Body,
    CalibrateForceSensor,
    Comply,
    GoTo,
    Guide,
    HandOver,
    LearnThresholds,
    PickUp,
    Press,
    PutDown,
    Reach,
    Replay,
    Said,
    Skill,
    Wipe,
)
from thymos.skills.contact.controller import ArmControl
from thymos.skills.runner import Runner

CONTROLS = pytest.mark.parametrize("control", ["torque", "position"])
ON_THE_TABLE = (0.45, 0.0, 0.3)
PRESS = '<Press at="0.45;0;0.3" direction="0;0;-1" force="19.61" seconds="2"/>'


def bench(control="torque", table=(), events=(), tree="<Sleep msec='1000000'/>", **arm):
    top = {"box": [0.47, 0, 0.26, 0.4], "height": 0.3, **dict(table or ())}
    world = {"bounds": [-2, -2, 2, 2], "obstacles": [] if table is None else [top]}
    return {
        "robot": {"extends": "arm", "arm": {"control": control, **arm}},
        "world": world,
        "events": list(events),
        "tree": tree,
    }


def push(at, link, force, lasts=0.1):
    return {"at": at, "push": {"link": link, "force": force, "for": lasts}}


class StandIdle(Skill):
    def step(self, body):
        return None


def watch(life):
    """The true time, tool point and contact force on each cycle from now on."""
    rows = []
    life.monitor.watch(lambda: rows.append((life.time, *life.monitor.truth.arm.point, life.monitor.truth.arm.force)))
    return lambda: np.array(rows)


def butler(**world):
    things = [{"at": [0.5, 0, 0.4], "mass": 0.4}]
    world = {
        "bounds": [-3, -3, 3, 3],
        "obstacles": [{"box": [0.6, 0, 0.4, 0.4], "height": 0.4}],
        "things": things,
        **world,
    }
    return {"robot": {"extends": "butler", "localisation": "odometry"}, "world": world, "start": [0, 0, 0]}


@CONTROLS
@pytest.mark.parametrize(("stiffness", "height"), [(2000, 0.295), (50000, 0.305)])
def test_a_press_holds_its_force_on_a_surface_that_is_not_quite_where_it_was_said(
    live, tmp_path, control, stiffness, height
):
    life = live(**bench(control, {"stiffness": stiffness, "height": height}, tree=PRESS), trace=tmp_path / "t.csv")
    summary = life.run(30)
    life.close()
    with (tmp_path / "t.csv").open() as file:
        rows = list(csv.DictReader(file))
    forces = np.array([float(row["tool_force"]) for row in rows])
    assert (summary.tree, summary.collisions) == ("SUCCESS", 0)
    assert forces[forces > 19][-35:-2].mean() == pytest.approx(19.61, rel=0.01) and forces.max() < 1.2 * 19.61
    assert np.count_nonzero(np.diff(forces > 0)) == 2
    assert min(float(row["tool_z"]) for row in rows) == pytest.approx(height - 19.61 / stiffness, abs=5e-4)
    assert {row["collision_alarm"] for row in rows} == {"0"}


@CONTROLS
def test_a_wipe_keeps_its_force_up_a_slope(live, control):
    life = live(**bench(control, {"stiffness": 20000, "tilt": math.radians(5)}))
    rows = watch(life)
    assert life.perform(Wipe((0.4, 0, 0.3), (0.12, 0, 0), strokes=1))
    rubbing = rows()[(rows()[:, 1] > 0.402) & (rows()[:, 1] < 0.518) & (rows()[:, 3] < 0.306)]
    assert np.ptp(rubbing[:, 3]) > 0.009 and np.sqrt(np.mean((rubbing[:, 4] - 10) ** 2)) < 1


@CONTROLS
def test_a_complying_tool_swings_and_settles_as_its_mass_spring_and_damper_would(live, control):
    life = live(**bench(control, None, [push(1.0, "tool", [0, 10, 0], 5)]))
    rows = watch(life)
    assert life.perform(Comply(mass=10, stiffness=400, damping=50, seconds=4))
    times, sideways = rows()[20:80, 0] - 1.0, rows()[20:80, 2]
    decay, rate = 2.5, math.sqrt(40 - 2.5**2)
    ideal = 0.025 * (1 - np.exp(-decay * times) * (np.cos(rate * times) + decay / rate * np.sin(rate * times)))
    assert abs(sideways - ideal).max() < 0.05 * 0.025


@CONTROLS
def test_a_blow_stops_the_arm_and_the_robot_says_so_feels_it_and_then_goes_on(live, control):
    life = live(**bench(control, None, [push(1.2, "link4", [0, -30, 0])]))
    rows, pleasure = watch(life), life.state().feeling.pleasure
    assert life.perform(Reach((0.2, 0.45, 0.4)))
    points = rows()[:, 1:4]
    assert math.dist(points[22], points[23]) > 0.01 and math.dist(points[32], points[46]) < 0.002
    assert [hit.link for hit in life.seen(ArmHit)] == ["link4"] and "my arm" in life.seen(Said)[0].text
    assert life.state().feeling.pleasure < pleasure - 0.3
    assert points[-1] == pytest.approx([0.2, 0.45, 0.4], abs=1e-3)


def test_a_blow_in_the_middle_of_a_press_lifts_the_tool_and_the_tree_hears_of_it(live):
    tree = f"<ReactiveFallback><IsArmHit/><ForceFailure>{PRESS}</ForceFailure></ReactiveFallback>"
    life = live(**bench(table={"stiffness": 10000}, events=[push(6.5, "link4", [0, 20, 0])], tree=tree))
    life.run(6.5)
    assert life.truth().arm.force > 19 and not life.truth().arm.alarm
    assert life.run(0.3).tree == "SUCCESS" and life.truth().arm.alarm
    life.perform(Reach((0.4, 0, 0.4)), 0.2)
    assert life.truth().arm.force == 0 and life.summary().collisions == 0


@pytest.mark.parametrize(
    ("reaction", "least", "most"), [("stop", 0, 0.003), ("retract", 0.01, 0.04), ("yield", 0.05, 0.4)]
)
def test_each_reaction_gives_way_by_its_own_amount(live, reaction, least, most):
    life = live(**bench(table=None, events=[push(0.5, "link4", [0, 30, 0], 0.5)], reaction=reaction))
    life.run(2.5)
    assert least <= life.truth().arm.point[1] < most and not life.truth().moving


def test_the_arm_gives_up_on_an_obstacle_that_stays_and_can_always_go_back(live):
    life = live(**bench(reaction="stop", table={"stiffness": 5000}, camera=None))
    rows = watch(life)
    outcome = life.perform(Reach((0.45, 0, 0.2)))
    assert outcome.reason == "something is in the arm's way" and rows()[:, 4].max() < 70
    assert life.summary().collisions >= 1 and life.truth().arm.force > 5
    assert life.perform(Reach((0.45, 0, 0.45))) and life.truth().arm.force == 0


def test_the_force_guard_holds_even_where_the_joints_are_told_to_expect_anything(live):
    life = live(**bench(table=None, events=[push(1.0, "tool", [20, 20, 20], 0.3)], max_force=30))
    life.perform(Comply(seconds=1.0), 1.5)
    assert "over 30 N" in str(life.seen(ArmHit)[0])


@pytest.mark.parametrize(
    ("skill", "keys", "reason"),
    [
        (Reach((2, 0, 0.5)), {}, "out of the arm's reach"),
        (Reach((0.4, 0, -0.05)), {"table": None}, "the floor"),
        (Press(ON_THE_TABLE), {"table": None, "camera": None}, "no surface within 0.02 m"),
        (Press(ON_THE_TABLE, force=55), {}, "`max_force` of 60 N"),
        (Press(ON_THE_TABLE, force=20), {"table": {"stiffness": 200}}, "gives way"),
        (Press((0.885, 0, 0.375), direction=(1, 0, 0)), {"table": None, "camera": None}, "singular"),
        (Wipe((0.45, 0.16, 0.3), (0, 0.15, 0)), {"camera": None}, "the surface ends"),
        (Press(ON_THE_TABLE, seconds=5), {"events": [{"at": 7, "fault": "force_sensor.zeros"}]}, "force sensor"),
        (Press(ON_THE_TABLE), {"events": [{"at": 0, "fault": "force_sensor.silent"}]}, "force sensor"),
        (Reach((0.6, 0, 0.4)), {"max_torque": [200, 75, 150, 40, 40, 25]}, '"joint2" is too weak'),
        (Replay("nothing"), {}, 'no motion called "nothing"'),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_done_ends_safely_with_the_reason(live, skill, keys, reason):
    life = live(**bench(**keys))
    outcome = life.perform(skill)
    life.run(0.5)
    assert not outcome and reason in outcome.reason
    assert life.truth().arm.force == 0 and not life.truth().moving and not life.summary().collisions
    assert not life.seen(Fault)


def test_a_pause_holds_a_press_and_a_halt_leaves_the_surface(live):
    life = live(**bench(table={"stiffness": 10000}, tree=PRESS))
    life.run(until=lambda: life.truth().arm.force > 19.5)
    life.pause()
    life.run(1)
    assert 15 < life.truth().arm.force < 25 and not life.truth().moving
    life.resume()
    life.run(until=lambda: life.truth().arm.force == 0)
    life.run(until=lambda: life.truth().arm.force > 19.5)
    life.perform(GoTo((1, 1)))  # which halts the tree, and fails for want of a base
    life.perform(StandIdle(), 2)
    assert life.truth().arm.point[2] > 0.35 and not life.seen(ArmHit) and not life.summary().collisions


def test_a_controller_that_breaks_leaves_the_arm_held_and_the_stop_latched(live, monkeypatch):
    life = live(**bench(table=None, tree='<Reach at="0.2;0.45;0.4"/>'))
    life.run(1.0)
    monkeypatch.setattr(ArmControl, "_move", lambda self: np.full(6, np.nan))
    life.run(0.5)
    held = life.truth().arm.point
    life.run(1.0)
    assert "not finite" in str(life.seen(Fault)[0]) and life.state().paused
    assert life.truth().arm.point == pytest.approx(held, abs=1e-4)
    monkeypatch.undo()
    life.hear("release")
    assert life.run(10).tree == "SUCCESS"


def test_calibration_and_thresholds_are_found_and_kept(tmp_path):
    with Life(bench(table=None), state=tmp_path) as life:
        assert "0.62" in life.perform(CalibrateForceSensor()).reason
        assert life.perform(LearnThresholds(3))
    with Life(bench(table=None, events=[push(0.5, "link4", [0, 0, -20])]), state=tmp_path) as life:
        orders = life.tree.root.context.service(Body).arm.orders
        assert orders.calibration.mass == pytest.approx(0.6271, rel=0.01)
        assert orders.calibration.centre == pytest.approx([0.0128, -0.0001, 0.0275], abs=1e-3)
        assert orders.calibration.bias == pytest.approx([-19.77, -6.88, -19.36, -0.07, 0.09, 0.07], abs=0.05)
        assert orders.thresholds[1] < 1.9
        life.run(0.5)
        assert not life.monitor.truth.arm.alarm
        life.run(0.15)
        assert life.monitor.truth.arm.alarm


@CONTROLS
def test_a_light_hand_leads_the_arm_and_a_later_life_repeats_it(tmp_path, control):
    with Life(bench(control, None), state=tmp_path) as life:

        def lead(_, event):
            if isinstance(event, Notice) and "slack" in event.text:
                life.monitor.scene.push("link5", (0, 6, 0), 1.5)

        life.listen(lead)
        start = life.monitor.truth.arm.point
        assert life.perform(Guide("sweep", 4))
        end = life.monitor.truth.arm.point
        assert end[1] - start[1] > 0.1 and abs(end[2] - start[2]) < 0.02
    with Life(bench(control, None), state=tmp_path) as life:
        assert life.perform(Replay("sweep"))
        assert life.monitor.truth.arm.point == pytest.approx(end, abs=0.003)


def test_a_replay_learns_a_contact_that_no_model_has_and_still_feels_a_blow(live):
    life = live(**bench("position", {"stiffness": 2000}))
    arm = life.service(Body).arm
    life.perform(Reach((0.45, 0, 0.32)))
    above = arm.state.angles
    below = next(arm.planner._ik.poses(np.array([0.45, 0, 0.288]), np.array([0, 0, -1.0]), above))
    arm.notes.keep("motion.dab", {"poses": above + np.outer(np.sin(np.linspace(0, np.pi, 50)) ** 2, below - above)})
    rows = watch(life)
    assert life.perform(Replay("dab", learn=True)) and rows()[:, 4].max() > 20
    assert all(life.perform(Replay("dab", pace)) for pace in (1.0, 0.91, 1.1)) and not life.seen(ArmHit)
    assert "another pace" in life.perform(Replay("dab", 0.5)).reason
    task = life.service(Runner).ask(Replay("dab"))
    life.run(until=lambda: life.truth().arm.force > 10)
    life.simulator.push("link4", (0, 20, 0), 0.1)
    life.run(until=lambda: task.outcome is not None)
    assert len(life.seen(ArmHit)) == 1
    arm.notes.keep("deviation.dab", None)
    assert not life.perform(Replay("dab"))


def test_the_butler_weighs_a_thing_stows_to_drive_and_lets_go_when_it_is_pulled(live):
    life = live(**butler(people=[{"name": "Ada", "at": [-2.1, 0]}]))
    assert life.perform(HandOver()).reason == "it holds nothing"
    assert float(life.perform(PickUp((0.5, 0, 0.44))).reason.split()[2]) == pytest.approx(0.4, abs=0.02)
    assert life.perform(HandOver(seconds=1)).reason == "there is nobody there" and life.simulator._arm.holding
    truths = []
    life.monitor.watch(lambda: truths.append(life.truth()))
    assert life.perform(GoTo((-1.0, 0, math.pi), 0.05))
    assert max(one.pose.distance_to(one.arm.point[:2]) for one in truths if abs(one.turn) > 0.1) < 0.25
    assert life.perform(HandOver()) and not life.simulator._arm.holding
    assert not life.seen(ArmHit) and not life.summary().collisions


def test_the_butler_puts_a_thing_down_and_says_when_there_is_none(live):
    life = live(**butler())
    assert life.perform(PickUp((0.5, 0, 0.44))) and life.perform(PutDown((0.5, 0.12, 0.445)))
    assert life.simulator._data.qpos[-7:-4] == pytest.approx([0.5, 0.12, 0.44], abs=0.01)
    assert life.perform(PickUp((0.5, -0.1, 0.44))).reason == "there is nothing there to pick up"
    assert not life.seen(ArmHit)


def test_a_heavy_thing_is_swung_about_and_set_down_as_it_stood_with_no_alarm(live):
    keys = bench(tool={"gripper": True, "length": 0.14})
    keys["world"]["things"] = [{"at": [0.45, -0.15, 0.3], "mass": 1.9}]
    life, grasp = live(**keys), (0.45, -0.15, 0.33)
    swings = Reach((0.2, 0.4, 0.5), (0.3, 0.4, -1)), Reach((0.45, -0.2, 0.5), (0.7, -0.4, -1))
    assert all(map(life.perform, (PickUp(grasp), *swings, PutDown(grasp)))) and not life.seen(ArmHit)
    assert life.simulator._data.qpos[-7:] == pytest.approx([0.45, -0.15, 0.34, 1, 0, 0, 0], abs=0.01)


def test_the_shipped_butler_presses_wipes_and_serves_in_the_shipped_home(live):
    life = live(personality="butler")
    chores = ("press_the_button", "wipe_the_table", "serve_a_drink")
    summary = life.run(400, until=lambda: all(life.service(Goals).finished[chore] for chore in chores))
    assert [summary.goals[chore] for chore in chores] == [1, 1, 1]
    assert not (summary.collisions or summary.faults or life.seen(ArmHit))


@pytest.mark.parametrize("model", ["ur5e/ur5e_light.xml", "franka_panda/panda_light.xml"])
def test_another_makers_arm_presses_and_feels_a_blow_from_a_robot_file_alone(live, data, model):
    life = live(**bench(table={"stiffness": 10000}) | {"robot": {"arm": {"model": data / "robots" / model}}})
    rows = watch(life)
    assert life.perform(Press(ON_THE_TABLE, force=15)) and not life.seen(ArmHit)
    assert np.median(rows()[rows()[:, 4] > 0, 4]) == pytest.approx(15, rel=0.01)
    life.simulator.push(life.simulator.arm.links[-3], (0, 25, 0), 0.1)
    life.run(0.3)
    assert life.seen(ArmHit)


def test_numbers_that_make_no_sense_are_refused_by_name(live):
    with pytest.raises(ThymosError, match="direction must point somewhere"):
        Press(ON_THE_TABLE, direction=(0, 0, 0))
    with pytest.raises(ThymosError, match="force must be 2 or more"):
        Press(ON_THE_TABLE, force=math.nan)
    with pytest.raises(ThymosError, match="name of a motion"):
        Guide("../up")
    with pytest.raises(InputError, match="expected x;y;z"):
        live(**bench(tree='<Reach at="1;2"/>'))
    with pytest.raises(InputError, match="arm"):
        live(tree=PRESS)
    with pytest.raises(InputError, match='Did you mean "link4"'):
        live(**bench(events=[push(1, "lnk4", [0, 1, 0])]))
    assert "mujoco" in live(**bench(), backend="flat").perform(Reach(ON_THE_TABLE)).reason


def test_drives_that_give_under_load_do_not_overshoot_a_press(live, data):
    panda = {"arm": {"model": data / "robots/franka_panda/panda_nohand_light.xml", "control": "position"}}
    life = live(**bench(table={"stiffness": 50000}) | {"robot": panda})
    rows = watch(life)
    assert life.perform(Press(ON_THE_TABLE, force=20, seconds=0.3)) and 19.5 < rows()[:, 4].max() < 22
