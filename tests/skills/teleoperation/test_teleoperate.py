import math

import numpy as np
import pytest

from thymos.agent.runtime.commands import EmergencyStop, Release
from thymos.core.errors import ThymosError
from thymos.perception.hands.synthetic_hands import digit_hands
from thymos.skills import ArmHit, Body, Reach, Replay, SkillEnded, Teleoperate
from thymos.skills.teleoperation.orders import HandFrame

UP, DOWN = (0, 0, 1), (0, 0, -1)
TABLE = {"box": [0.55, 0, 0.3, 0.4], "height": 0.35}


def bench(robot="butler", at="0.5;0;0.38", ports="", **world):
    tree = f'<Sequence><Reach at="{at}" direction="0;0;-1"/><Teleoperate {ports}/></Sequence>'
    return {"robot": robot, "world": {"bounds": [-2, -2, 2, 2], "obstacles": [TABLE], **world}, "tree": tree}


def ending(life):
    life.run(10)
    return life.seen(SkillEnded)[-1].outcome


@pytest.mark.parametrize("robot", ["butler", {"extends": "arm", "arm": {"control": "position"}}])
def test_the_guard_holds_a_heedless_push_and_allows_retreat(live, operator, robot):
    life = live(**bench(robot, at="0.5;0;0.365", ports='force="12"'))
    hands = operator(life)
    hands.hold(1.6, velocity=DOWN)
    assert 8 < hands.hold(1.0, velocity=DOWN) < 14 and "force guard" in hands.status.hindrance
    assert life.monitor.tool().force[2] == pytest.approx(life.monitor.truth.arm.force, abs=2)
    hands.hold(1.3, velocity=UP)
    assert life.monitor.truth.arm.force == 0
    hands.hold(1.2, velocity=DOWN)
    hands.send(end="give_up")
    outcome = ending(life)
    assert (outcome.reason, outcome.cause) == ("the operator gave up", "no_help")
    assert life.monitor.truth.arm.force == 0 and not life.seen(ArmHit) and not life.summary().collisions


def test_it_is_slower_with_delay_and_stops_in_silence_and_for_the_emergency_stop(live, operator):
    life = live(**bench(ports='speed="0.06"'))
    hands = operator(life)
    life.run(0.5)

    def travel(seconds, way):
        start = hands.point
        hands.hold(seconds, velocity=way)
        life.run(0.8)
        stopped = hands.point
        life.run(0.3)
        assert math.dist(stopped, hands.point) < 1e-3
        return math.dist(start, hands.point)

    assert travel(1, (0, 1, 1)) == pytest.approx(0.06 * 1.2, abs=0.006)  # the last order holds for a moment
    hands.delay = 0.4
    assert travel(1, (0, -1, 0)) == pytest.approx(0.035 * 1.2, abs=0.006) and hands.status.stiffness < 500
    hands.delay = 0.0
    hands.hold(0.5, velocity=UP)
    life.commands.send(EmergencyStop())
    life.run(0.2)
    stopped = hands.point
    with pytest.raises(ThymosError, match="stopped or paused"):
        hands.send(velocity=UP, grip="open")
    life.commands.send(Release())
    while "stopped" in hands.status.hindrance:
        with pytest.raises(ThymosError):
            hands.send(velocity=UP)
        life.run(0.05)
    hands.hold(1.0, velocity=UP)
    assert math.dist(stopped, hands.point) < 0.002 and "let go" in hands.status.hindrance and hands.status.gripping
    hands.send()
    assert travel(0.5, UP) > 0.02


def test_the_tool_turns_and_stops_at_the_edge_of_its_reach(live, operator):
    life = live(**bench(at="0.6;0;0.5", ports='speed="0.15"'))
    hands, body = operator(life), life.service(Body)
    start = hands.point
    hands.hold(1.0, turn=(0, -1, 0))
    hands.hold(0.4)
    assert body.arm.state.frame[:, 2] == pytest.approx([math.sin(0.4), 0, -math.cos(0.4)], abs=0.03)
    assert math.dist(start, hands.point) < 0.003
    hands.hold(6, velocity=(1, 0, 0), until=lambda: hands.status.hindrance)
    hands.hold(0.5, velocity=(1, 0, 0))
    assert "reach" in hands.status.hindrance or "limit" in hands.status.hindrance
    farthest = hands.point[0]
    hands.hold(0.6, velocity=(-1, 0, 0))
    assert hands.point[0] < farthest - 0.02 and not life.seen(ArmHit)


def test_a_motion_with_a_grasp_is_kept_and_replayed(live, operator, tmp_path):
    keys = bench(at="0.5;0;0.5", things=[{"at": [0.5, 0, 0.35], "mass": 0.3}]) | {"state": tmp_path}
    life = live(**keys)
    hands = operator(life)
    hands.hold(0.8, grip="open")
    hands.steer_to((0.5, 0, 0.39))
    hands.hold(1.0, grip="close")
    hands.steer_to((0.5, 0.03, 0.44))
    hands.send(end="done", keep="grasp")
    assert 'kept as "grasp"' in ending(life).reason
    assert life.service(Body).arm.orders.payload == pytest.approx(0.3, abs=0.03)
    life.close()

    life = live(**keys)
    assert life.perform(Replay("grasp", pace=2))
    assert life.service(Body).arm.orders.payload == pytest.approx(0.3, abs=0.03) and not life.seen(ArmHit)
    life.close()

    life = live(**bench(), state=tmp_path)
    assert "hold nothing" in life.perform(Replay("grasp", pace=3)).reason


def test_hands_steer_by_signs_with_a_clutch_and_two_scales(live, operator):
    life = live(**bench(at="0.5;0;0.45"))
    hands = operator(life)
    random = np.random.default_rng(1)
    palm = digit_hands(5, 1, random)[0]

    def show(digit, seconds=0.6, right=0.0):
        """Gives how far the tool goes to the left."""
        nonlocal palm
        before = hands.point[1]
        steps = round(seconds / 0.05)
        for sign in digit_hands(digit, steps, random):
            palm = palm + np.array([right / steps, 0, 0])
            hands.hold(0.05, hands=HandFrame(sign, palm))
        for _ in range(12 if right else 0):
            hands.hold(0.05, hands=HandFrame(None, palm))
        return hands.point[1] - before

    assert abs(show(2, right=0.05)) < 0.001 and hands.status.mode == "standby"
    show(1)
    assert show(1, 1.0, right=-0.05) == pytest.approx(0.05, abs=0.004)
    assert abs(show(5, right=0.1)) < 0.003 and hands.status.mode == "clutch"
    show(3)
    assert show(3, right=-0.1) == pytest.approx(0.005, abs=0.002)
    show(8, 1.3)
    assert not hands.status.gripping
    end = hands.point
    show(7, 1.2)
    sideways = []
    while hands.status.mode == "replay":
        show(7, 0.1)
        sideways.append(hands.point[1])
    assert min(sideways) < 0.008 and math.dist(end, hands.point) < 0.006
    show(9, 1.3)
    assert ending(life)


def test_with_nobody_there_it_fails_and_the_arm_stays(live):
    life = live(**bench("arm"))
    assert life.perform(Reach((0.5, 0, 0.45)))
    before = life.monitor.truth.arm.point
    outcome = life.perform(Teleoperate(wait=1))
    assert (outcome.reason, outcome.cause) == ("nobody took over", "no_help") and life.monitor.tool() is None
    assert math.dist(before, life.monitor.truth.arm.point) < 1e-3
    assert "too near" in life.perform(Teleoperate(force=55)).reason
