import math

import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core import InputError, Pose
from thymos.hal.interface import Setup
from thymos.hal.messages import CYCLE, STOP, Command, Speech
from thymos.hal.sim.flat.backend import FlatBackend

ROOM = "########## #........# #........# #........# #........# #........# #........# ##########"


def simulate(world, start=(0, 0, 0), seed=0, battery=0.5, **robot):
    return FlatBackend(
        Setup(load_robot({"extends": "rover", **robot}), load_world(world), seed, start and Pose(*start), battery)
    )


def drive(backend, command, seconds):
    readings = []
    for _ in range(round(seconds / CYCLE)):
        backend.write(command)
        backend.advance()
        readings.append(backend.read())
    return readings


def test_a_command_acts_one_cycle_late():
    assert [one.odometry.speed > 0 for one in drive(simulate({}), Command(0.5, 0), 0.1)] == [False, True]


def test_odometry_drifts_and_the_fix_does_not():
    backend = simulate({"bounds": [-50, -50, 50, 50]}, localisation="external")
    last = drive(backend, Command(0.5, 0.1), 60)[-1]
    truth = backend.truth().pose
    assert last.odometry.pose.distance_to(truth.point) > 0.1
    assert 0 < last.fix.distance_to(truth.point) < 0.1


@pytest.mark.parametrize(("base", "reach"), [({"radius": 0.18}, 0.18), ({"footprint": [0.6, 0.3]}, 0.3)])
def test_a_wall_stops_the_robot_and_each_contact_counts_once(draw_map, base, reach):
    backend = simulate({"map": draw_map(ROOM)}, (3, 2, 0), base=base)
    drive(backend, Command(0.5, 0), 6)
    assert (backend.truth().pose.x, backend.truth().collisions) == (pytest.approx(4.5 - reach, abs=0.003), 1)
    drive(backend, Command(-0.3, 0), 1)
    drive(backend, Command(0.3, 0), 3)
    assert backend.truth().collisions == 2


def test_a_long_robot_hits_what_it_swings_into():
    backend = simulate({"obstacles": [{"circle": [0, 0.35, 0.1]}]}, base={"footprint": [0.8, 0.3]})
    drive(backend, Command(0, 1), 2)
    assert backend.truth().collisions == 1


def test_the_lidar_sees_a_turned_map_where_it_is(draw_map):
    backend = simulate(
        {"map": draw_map(ROOM, origin=f"[0, 0, {math.pi / 2}]")}, (-1, 1.5, math.pi / 2), lidar={"noise": 0}
    )
    assert backend.read().scan.ranges[[0, 90, 180, 270]] == pytest.approx([1.0, 0.5, 3.0, 2.5])


def test_a_low_obstacle_is_felt_and_not_seen():
    backend = simulate({"obstacles": [{"box": [1, 0, 0.2, 0.4], "height": 0.05}]})
    assert np.isinf(backend.read().scan.ranges).all()
    assert drive(backend, Command(0.3, 0), 4)[-1].bumper == 0


def test_the_battery_drains_faster_in_motion_and_charges_only_on_the_dock():
    def change(start, command):
        return drive(simulate({"dock": [0, 0, 0]}, start), command, 10)[-1].battery.level - 0.5

    assert change((0, 0, 0), STOP) == pytest.approx(10 / 2700)
    assert change((0.1, 0, 0), STOP) == change((0, 0, 0.5), STOP) == pytest.approx(-10 / 14400)
    assert change((1, 0, 0), Command(0.5, 0)) == pytest.approx(-10 / 7200, rel=0.03)


def test_an_empty_battery_moves_nothing():
    backend = simulate({}, battery=0.0)
    drive(backend, Command(0.5, 0), 1)
    assert backend.truth().pose == (0, 0, 0)


def test_motors_heat_as_a_first_order_lag():
    last = drive(simulate({}, lidar=None, motors={"time_constant": 30}), Command(0.5, 0), 30)[-1]
    assert last.motor_temperature == pytest.approx(22 + 60 * (1 - 1 / math.e), abs=0.5)


@pytest.mark.parametrize(("at", "seen"), [([2, 0], True), ([-2, 0], False), ([7, 0], False), ([3, 1.5], False)])
def test_the_detector_sees_only_who_is_near_ahead_and_in_the_open(at, seen):
    world = {"people": [{"name": "A", "at": at}], "obstacles": [{"box": [2, 1, 0.2, 0.6], "height": 2}]}
    assert any(one.people for one in drive(simulate(world), STOP, 2)) == seen


@pytest.mark.parametrize(("start", "seen"), [((-1, 0.2, 0), True), ((-2, 0, 0), False), ((0, 1, 0), False)])
def test_the_beacon_is_noisy_and_seen_only_near_and_before_the_dock(start, seen):
    beacons = [one.beacon for one in drive(simulate({"dock": [0, 0, 0]}, start), STOP, 5) if one.beacon]
    assert bool(beacons) == seen
    if seen:
        assert np.mean(beacons, axis=0) == pytest.approx((1, -0.2, 0), abs=0.015)
        assert np.std(beacons, axis=0).min() > 0.005


@pytest.mark.parametrize(("command", "counts"), [(STOP, (0, 1)), (Command(0.1, 0), (1, 0))])
def test_a_walker_who_meets_a_still_robot_is_counted_apart(write, command, counts):
    backend = simulate({"people": [{"tracks": write("t.txt", "0 1 3 0\n150 1 -3 0"), "frame_time": 0.04}]})
    drive(backend, command, 7)
    assert (backend.truth().collisions, backend.truth().bumped) == counts


@pytest.mark.parametrize(("chance", "replies"), [(1, 2), (0, 0)])
def test_a_resident_answers_and_praises_or_ignores(chance, replies):
    backend = simulate({"people": [{"name": "Ada", "at": [1.2, 0], "answers": chance, "praises": chance}]})
    heard = []
    for speech in (Speech("Are you well?"), Speech("La la", sung=True), Speech("Just saying.")):
        backend.write(Command(speech=speech))
        heard += [words.speaker for one in drive(backend, STOP, 6) for words in one.heard]
    assert heard == ["Ada"] * replies


def test_a_resident_moves_about_leaves_and_comes_back():
    world = {"places": {"a": [2, 0], "b": [-2, 2]}, "door": [4, 4], "bounds": [-5, -5, 5, 5]}
    backend = simulate(world | {"people": [{"name": "Ada", "stays": 5}]}, lidar=None)
    spots, presence = set(), [True]
    while len(presence) < 3 and backend.read().time < 7200:
        for _ in range(20):
            backend.advance()
        spots.update(backend.people())
        presence += [not presence[-1]] if bool(backend.people()) != presence[-1] else []
    assert presence == [True, False, True]
    assert len(spots) > 5
    assert backend.truth().bumped == 0


def test_a_bare_map_is_furnished_by_the_seed_in_its_largest_area(draw_map):
    path = draw_map("#" * 20 + " #...#..............#" * 10 + " " + "#" * 20)
    first, again, other = (simulate(path, None, seed) for seed in (0, 0, 1))
    assert first.site.places == again.site.places != other.site.places
    assert len(first.people()) == 2
    assert min(point[0] for point in [first.site.dock, *first.site.places.values(), *first.people()]) > 2.5
    assert first.read().battery.charging


@pytest.mark.parametrize(
    ("start", "cause"), [((0.2, 0.2), "inside a wall"), ((0.6, 2), "so close"), ((9, 9), "off the map")]
)
def test_a_start_where_the_robot_cannot_be_is_refused(draw_map, start, cause):
    with pytest.raises(InputError, match=f"the start at .* is {cause}.* The nearest spot with room is"):
        simulate({"map": draw_map(ROOM)}, start)
