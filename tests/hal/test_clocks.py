"""Sensors' clocks, on a simulated robot's readings. The clocks and the network are made up here, and need no ROS."""

import array
import math
import random
import sys
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.console.commands.bridge import wrong_clocks_of
from thymos.core import InputError
from thymos.core.geometry import wrap
from thymos.hal.interface import Setup
from thymos.hal.messages import CYCLE, Command
from thymos.hal.ros2.arrival_times import ArrivalEnvelope
from thymos.hal.ros2.clock_findings import judge_clock
from thymos.hal.ros2.sensed_turns import GyroTurns
from thymos.hal.ros2.topics import topics_of
from thymos.hal.sim.flat.backend import FlatBackend

sys.path.append(str(Path(__file__).parents[2] / "benchmarks"))
from clock_rig import Delivery, Link, Receiver, deliveries, header

ROBOT = {"extends": "rover", "external_pose": {"yaw_noise": 0.005}}
WALLS = [[-3.1, 0.5, 0.2, 5], [4.1, 0.5, 0.2, 5], [0.5, -2.1, 7, 0.2], [0.5, 3.1, 7, 0.2]]
ROOM = {"obstacles": [{"box": box} for box in (*WALLS, [2.5, 2, 1, 1])], "dock": [-1, 0, 0]}
POOR = {"jitter": 0.01, "stamp_jitter": 0.001, "lost": 0.03, "stalls": 0.1}


def weaving(now):
    return 0.1, 0.9 * math.sin(1.9 * now) + 0.5 * math.sin(0.8 * now) + 0.4


def record(velocity, seconds):
    """The readings and the true poses of a rover that is driven so."""
    recorded, truths = [], []
    with closing(FlatBackend(Setup(load_robot(ROBOT), load_world(ROOM), 7))) as simulator:
        for cycle in range(round(seconds / CYCLE)):
            recorded.append(simulator.read())
            truths.append(simulator.truth().pose)
            simulator.write(Command(*velocity(cycle * CYCLE)))
            simulator.advance()
    return SimpleNamespace(readings=recorded, truths=truths)


@pytest.fixture(scope="module")
def drive():
    return record(weaving, 40)


def play(drive, links, until=40, spoil=None, **ros):
    """Gives the clocks at the end, each cycle's readings, and the scans' correction in each cycle."""
    readings = drive.readings[: round(until / CYCLE)]
    delivered = deliveries(readings, {"odom": Link()} | links, 1)
    for delivery in delivered if spoil else ():
        spoil(delivery)
    receiver = Receiver(load_robot({**ROBOT, "ros": ros}))
    played = SimpleNamespace(clocks=receiver.clocks, readings=[], corrections=[])
    for read in receiver.play(delivered, [one.time for one in readings]):
        played.readings.append(read)
        played.corrections.append(receiver.clocks.report("scan").correction)
    return played


def verdict(played, key):
    topics = topics_of(load_robot(ROBOT))
    return judge_clock(topics[key], topics["odom"], played.clocks)


def heading_error(drive, played, last=200):
    pairs = list(zip(played.readings, drive.truths, strict=False))[-last:]
    return np.median([abs(wrap(read.fix.yaw - truth.yaw)) for read, truth in pairs if read.fix])


@pytest.mark.parametrize("offset", [-0.2, 0.035, 0.2, -86400.0])
def test_an_offset_is_found_within_10_ms_whatever_the_latency(drive, offset):
    links = {
        "odom": Link(lambda now: 0.07, **POOR),
        "scan": Link(lambda now: 0.07 + offset + 3e-4 * now, lambda now: 0.12, **POOR),
        "imu": Link(lambda now: 0.07 - offset, **POOR),
        "pose": Link(lambda now: 0.07 + offset / 2, lambda now: 0.3, **POOR),
    }
    clocks = play(drive, links, 25).clocks
    for key, true in {"scan": offset + 3e-4 * 25, "imu": -offset, "pose": offset / 2}.items():
        report = clocks.report(key)
        assert abs(report.offset - true) <= min(report.offset_error, 0.01), key


def test_a_late_sensor_and_a_slow_clock_arrive_alike_and_motion_tells_them_apart(drive):
    late = play(drive, {"scan": Link(latency=lambda now: 0.155)}, 15).clocks.report("scan")
    slow = play(drive, {"scan": Link(lambda now: -0.15)}, 15).clocks.report("scan")
    assert [late.least_delay, slow.least_delay] == pytest.approx([0.155, 0.155], abs=0.002)
    assert late.correction == 0 and slow.correction == pytest.approx(-0.15, abs=0.005)


def test_the_correction_mends_an_outside_pose_and_says_so_once(drive):
    links = {"pose": Link(lambda now: -0.2, lambda now: 0.1)}
    corrected, left = play(drive, links, 25), play(drive, links, 25, correct_clocks=False)
    assert heading_error(drive, corrected) < 0.015 and heading_error(drive, left) > 0.08
    (notice,) = [notice for read in corrected.readings for notice in read.notices]
    assert "/amcl_pose" in notice and "ms behind those on /odom" in notice
    assert left.clocks.report("pose").correction == 0 and not any(read.notices for read in left.readings)


def test_the_correction_mends_scans(drive):
    def ranges(played):
        return np.array([read.scan.ranges for read in played.readings[-60:] if read.scan])

    right = ranges(play(drive, {"scan": Link(latency=lambda now: 0.1)}, 15))
    links = {"scan": Link(lambda now: -0.2, lambda now: 0.1)}
    assert np.nanmean(abs(ranges(play(drive, links, 15)) - right)) < 0.02
    assert np.nanmean(abs(ranges(play(drive, links, 15, correct_clocks=False)) - right)) > 0.1


@pytest.mark.parametrize(
    "latency",
    [lambda now: 0.1, lambda now: 0.05 + 0.2 * (now > 15), lambda now: 0.05 + 0.004 * now],
    ids=["steady", "jumps", "creeps"],
)
def test_right_clocks_are_never_corrected_whatever_the_network_does(drive, latency):
    played = play(drive, {"odom": Link(**POOR), "scan": Link(latency=latency, **POOR)})
    assert not any(played.corrections)
    assert played.clocks.report("scan").steps == 0


@pytest.mark.parametrize("velocity", [(0.0, 0.0), (0.15, 0.0), (0.0, 1.0)], ids=["stands", "straight", "steady spin"])
def test_no_offset_is_given_unless_the_rate_of_turning_changes(velocity):
    links = {key: Link(lambda now: 0.15 + 5e-4 * now) for key in ("scan", "imu", "pose")}
    played = play(record(lambda now: velocity, 20), links)
    for key in links:
        report = played.clocks.report(key)
        assert report.offset is None and report.correction == 0
        assert report.drift_ppm == pytest.approx(500, abs=report.drift_error_ppm)
        assert "Offset unknown" in verdict(played, key).message


@pytest.mark.parametrize(
    ("key", "before", "after"),
    [("scan", 0.18, 0.0), ("scan", 0.0, 0.1), ("scan", -30.0, 0.15), ("odom", 0.0, 0.15), ("odom", -0.12, 0.0)],
)
def test_a_step_ends_the_old_correction_in_seconds_and_the_new_offset_is_found(drive, key, before, after):
    links = {"odom": Link(**POOR), "scan": Link(**POOR)}
    links[key] = Link(lambda now: before if now < 18 else after, **POOR)
    played = play(drive, links)
    sign = 1 if key == "scan" else -1
    assert played.corrections[round(17.9 / CYCLE)] == pytest.approx(sign * before, abs=0.01)
    assert all(one == 0 or abs(one - sign * after) < 0.01 for one in played.corrections[round(23.5 / CYCLE) :])
    assert played.corrections[-1] == pytest.approx(sign * after, abs=0.01)
    assert played.clocks.report(key).steps == 1 and "stepped once" in verdict(played, key).message


def test_a_step_that_is_hidden_from_the_arrivals_is_found_by_motion(drive):
    link = Link(lambda now: 0.1 + 0.06 * (now > 15), lambda now: 0.02 + 0.06 * (now > 15))
    report = play(drive, {"scan": link}).clocks.report("scan")
    assert report.steps == 0 and report.offset == pytest.approx(0.16, abs=0.005)


def test_the_correction_ends_when_the_clock_is_slewed_to_the_right_time(drive):
    played = play(drive, {"scan": Link(lambda now: np.interp(now, [15, 17.5], [0.2, 0.0]))})
    assert played.corrections[round(15 / CYCLE)] == pytest.approx(0.2, abs=0.01)
    assert not any(played.corrections[round(23 / CYCLE) :])


@pytest.mark.parametrize(("key", "seconds", "words"), [("scan", 0, "zero"), ("odom", 0, "zero"), ("scan", 5, "still")])
def test_stamps_that_tell_nothing_are_named_and_left_alone(drive, key, seconds, words):
    def spoil(delivery):
        if delivery.key == key:
            delivery.message.header.stamp = SimpleNamespace(sec=seconds, nanosec=0)

    played = play(drive, {"scan": Link()}, 10, spoil)
    assert played.clocks.report("scan").offset is None and not any(played.corrections[20:])
    assert verdict(played, key).level == "warning" and words in verdict(played, key).message
    assert sum(read.scan is not None for read in played.readings) == 100


def test_a_gyro_that_is_upside_down_gets_no_offset_but_a_warning(drive):
    def spoil(delivery):
        if delivery.key == "imu":
            delivery.message.angular_velocity.z *= -1

    played = play(drive, {"imu": Link()}, 15, spoil)
    assert played.clocks.report("imu").offset is None and "do not match" in verdict(played, "imu").message
    played = play(drive, {"imu": Link()}, 15, spoil, imu={"mount": [0, 0, 0, math.pi, 0, 0]})
    assert verdict(played, "imu").level == "ok" and "By motion" in verdict(played, "imu").message


def test_a_detector_on_a_clock_of_its_own_is_placed_by_its_arrivals(drive):
    def misses(played):
        pairs = list(zip(played.readings, drive.truths, strict=False))[100:]
        return [abs(wrap(read.beacon.yaw + truth.yaw)) for read, truth in pairs if read.beacon]

    links = {"beacon": Link(lambda now: -5000.0, jitter=0.15)}
    placed, left = misses(play(drive, links)), misses(play(drive, links, correct_clocks=False))
    assert len(placed) > 20 and np.mean(placed) < np.mean(left) / 2


@pytest.mark.parametrize(
    ("scan", "sense"),
    [({}, 1), ({"clockwise": True}, -1), ({"mount": [0, 0, 0.2, math.pi, 0, 0]}, -1)],
    ids=["plain", "clockwise", "upside down"],
)
def test_a_slow_lidar_that_sweeps_as_the_robot_turns_is_timed_by_its_first_ray(drive, scan, sense):
    times = [one.time for one in drive.readings]
    x, y, yaw = np.array(drive.truths).T
    chance = np.random.default_rng(3)
    delivered = deliveries(drive.readings, {"odom": Link()}, 1)
    for began in np.arange(0.013, 20, 0.2):
        rays = chance.integers(228, 233)  # as an LDS-02's varies
        moments = began + np.arange(rays) * 0.2 / rays
        at_x, at_y, facing = (np.interp(moments, times, track) for track in (x, y, np.unwrap(yaw)))
        angles = facing + sense * np.arange(rays) * math.tau / rays
        cos, sin = np.cos(angles), np.sin(angles) + 1e-12
        ranges = np.minimum((np.where(cos > 0, 4, -3) - at_x) / cos, (np.where(sin > 0, 3, -2) - at_y) / sin)
        fields = {"angle_min": 0.0, "angle_increment": math.tau / rays, "time_increment": 0.2 / rays}
        fields |= {"ranges": array.array("f", ranges + chance.normal(0, 0.015, rays)), "range_min": 0.1, "range_max": 8}
        delivered.append(Delivery(began + 0.22, "scan", SimpleNamespace(header=header(began + 0.12), **fields)))
    receiver = Receiver(load_robot({**ROBOT, "ros": {"scan": scan}}))
    list(receiver.play(sorted(delivered, key=lambda one: one.time), times[:400]))
    assert receiver.clocks.report("scan").offset == pytest.approx(0.12, abs=0.01)


def test_malformed_messages_do_not_spoil_the_estimate(drive):
    chance = random.Random(2)

    def spoil(delivery):
        message = delivery.message
        if delivery.key == "imu" and chance.random() < 0.05:
            message.angular_velocity.z = math.nan
        elif delivery.key == "scan" and chance.random() < 0.1:
            message.ranges = array.array(
                "f", chance.choice([[], [1.0] * 3, [math.nan] * 360, [0.0] * 360, [2.0] * 900])
            )

    clocks = play(drive, {key: Link(lambda now: 0.1) for key in ("scan", "imu")}, 20, spoil).clocks
    assert [clocks.report(key).offset for key in ("scan", "imu")] == pytest.approx([0.1, 0.1], abs=0.01)


def test_a_fast_gyros_samples_are_pooled_and_a_lost_stretch_is_left_out():
    gyro = GyroTurns()
    times = [tick / 200 for tick in range(400) if not 200 <= tick < 220]
    turns = [turn for time in times if (turn := gyro.add(time, 0.5))]
    assert [turn.angle for turn in turns] == pytest.approx([0.5 * (turn.end - turn.start) for turn in turns])
    assert len(turns) >= 20 and not any(turn.start < 1.05 < turn.end for turn in turns)


def test_the_envelope_sees_through_bursts_and_starts_again_with_a_simulator():
    envelope, chance = ArrivalEnvelope(), random.Random(4)
    for tick in range(2400):
        now = 1000 + tick * 0.05
        held = (-tick % 6) * 0.05  # a link that delivers three times a second
        envelope.add(now * (1 + 80e-6), now + 0.03 + held + chance.expovariate(500))
    assert envelope.drift.value == pytest.approx(80e-6, abs=10e-6) and envelope.steps == 0
    for now in np.arange(1, 3, 0.05):
        envelope.add(now, now + 0.01)
    assert envelope.drift is None and envelope.least_delay(3.0) == pytest.approx(0.01)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["scan=150"], "the like of scan=150ms"),
        (["scn=150ms"], 'Did you mean "scan"'),
        (["gps=1s"], "cannot be given a clock"),
        (["scan=1s", "scan=2s"], "twice"),
        (["imu=1ms,20000ppm"], "beyond"),
    ],
)
def test_a_bad_clock_for_the_bridge_is_refused(flags, words):
    rover = load_robot("rover")
    assert wrong_clocks_of(["imu=-80ms,+200ppm"], rover)["imu"].error(100.0) == pytest.approx(-0.06)
    with pytest.raises(InputError, match=words):
        wrong_clocks_of(flags, rover)
