import math

import numpy as np
import pytest

from thymos.agent import ModeChanged
from thymos.core import Notice, Pose
from thymos.hal.sim.faults import SENSOR_FAULTS
from thymos.perception.beliefs import Beliefs
from thymos.perception.health.residuals import Predictor, Run
from thymos.perception.scene.people_from_scans import Sightings, shapes_in
from thymos.skills import FindPerson, Said

SEEING = {"extends": "rover", "depth_camera": {}}
TO_THE_KITCHEN = '<GoTo place="kitchen"/>'
RING = '<Repeat num_cycles="-1"><Sequence><GoTo x="2" y="2.3"/><GoTo x="4.6" y="2.3"/></Sequence></Repeat>'


def modes(life):
    return [event.mode for event in life.seen(ModeChanged)]


def test_all_zero_scans_stop_the_robot_which_goes_on_slowly_by_the_depth_camera_until_they_heal(live):
    life = live(robot=SEEING, tree=TO_THE_KITCHEN, events=[{"at": 8, "fault": "lidar.zeros", "for": 6}])
    life.run(8)
    speeds = []
    life.run(6, until=lambda: speeds.append(life.truth().speed))
    assert speeds[0] > 0.3 and speeds[6] < speeds[0] - 0.1
    assert min(speeds[:14]) == 0 and max(speeds[14:20]) > 0
    assert max(speeds[14:]) == pytest.approx(0.4 * 0.5, abs=0.02)
    assert life.state().mode == "depth_camera" and "the lidar gives only zeros" in life.monitor.snapshot().doing
    assert (life.run().tree, life.summary().collisions) == ("SUCCESS", 0)
    assert modes(life) == ["depth_camera", "normal"]
    assert any("slowly, because the lidar" in said.text for said in life.seen(Said))


@pytest.mark.parametrize("fault", [fault for fault in SENSOR_FAULTS if not fault.startswith("beacon")])
def test_each_fault_is_laid_on_its_own_sensor_causes_no_collision_and_heals(live, fault):
    robot = SEEING | {
        "external_pose": {"noise": 0.005, "yaw_noise": 0.005},
        "battery": {"lasts_idle": "4min", "lasts_driving": "4min"},
        "cliff_sensors": {} if fault.startswith("cliff") else None,
    }
    life = live(robot=robot, tree=RING, start=[3, 2.3, 0], events=[{"at": 4, "fault": fault, "for": 40}])
    health, (sensor, way) = life.service(Beliefs).health, fault.split(".")
    life.run(44, until=lambda: health.failures)
    assert life.time > 4 and list(health.failures) == [sensor]
    if way in ("silent", "frozen", "zeros"):
        assert health.failures[sensor] == way
    life.simulator.injected_faults.expire(math.inf)
    life.run(30, until=lambda: not health.failures)
    assert (health.failures, life.summary().collisions) == ({}, 0)


def test_a_healthy_robot_finds_no_fault(live):
    life = live(robot=SEEING | {"external_pose": {}}, tree='<Patrol places="kitchen;study;living room"/>')
    assert life.run(200, until=lambda: life.service(Beliefs).health.failures).tree == "SUCCESS"


def test_people_walking_up_on_an_open_floor_are_no_fault_of_the_lidar(live, write):
    walks = "".join(f"0 {n} 4 {y}\n4 {n} 1.2 {y}\n9 {n} 1.2 {y}\n" for n, y in enumerate([-1.6, -0.8, 0, 0.8, 1.6]))
    life = live(world={"people": [{"tracks": write("t.txt", walks), "frame_time": 1}]}, tree='<Sleep msec="6000"/>')
    assert life.run().tree == "SUCCESS" and not life.seen(ModeChanged)


def test_with_the_link_lost_the_body_stops_itself_and_skills_wait(live):
    life = live(tree=TO_THE_KITCHEN, events=[{"at": 6, "fault": "link.lost", "for": 60}])
    life.run(7)
    assert not life.truth().moving and life.seen(ModeChanged)[0].why == "the link to the body is lost"
    assert life.run().tree == "SUCCESS" and modes(life) == ["stopped", "normal"]


def test_a_flat_battery_or_a_dead_gauge_saves_energy(live):
    life = live(tree=TO_THE_KITCHEN, battery=0.08)
    speeds = []
    life.run(12, until=lambda: speeds.append(life.truth().speed))
    assert modes(life) == ["saving_energy"] and max(speeds) == pytest.approx(0.35, abs=0.02)
    life = live(
        tree='<Sequence><Sleep msec="9000"/><IsMode mode="saving_energy"/></Sequence>',
        events=[{"at": 1, "fault": "battery.zeros"}],
    )
    assert life.run().tree == "SUCCESS" and life.state().battery == pytest.approx(life.truth().battery, abs=0.001)


def test_a_gyro_that_fails_is_done_without(live):
    life = live(tree=TO_THE_KITCHEN, events=[{"at": 5, "fault": "imu.spoofed"}])
    assert life.run().tree == "SUCCESS" and not modes(life)
    assert "Doing without one sensor: the gyro" in life.seen(Notice)[0].text


@pytest.mark.parametrize(
    "keys",
    [
        {"robot": "hexapod", "start": [3.4, 2.3, 0], "tree": '<GoTo x="4.2" y="2.3"/>'},
        {"robot": "arm", "world": {}, "tree": '<Reach at="0.4;0.3;0.3"/>'},
    ],
    ids=["legs", "arm"],
)
@pytest.mark.parametrize("fault", ["link.lost", "controller.raises"])
def test_legs_and_arms_ride_out_a_lost_link_and_a_broken_controller(live, keys, fault):
    life = live(**keys, events=[{"at": 1, "fault": fault, "for": 2}, {"at": 3.5, "say": "release"}])
    summary = life.run(40)
    assert (summary.tree, summary.collisions, summary.falls) == ("SUCCESS", 0, 0) and summary.time > 3.5


def test_the_predictor_learns_what_least_squares_would():
    random, predictor = np.random.default_rng(0), Predictor([0.0, 0.0], 10.0)
    inputs = random.normal(size=(300, 2))
    outputs = inputs @ [0.7, -0.2] + random.normal(0, 0.1, 300)
    for predictor.inputs[:], output in zip(inputs, outputs, strict=True):
        predictor.learn(output - predictor.predict()[0], 0.1)
    predictor.inputs[:] = 1, 2
    assert predictor.predict()[0] == pytest.approx(np.linalg.lstsq(inputs, outputs)[0] @ [1, 2], abs=0.005)


def test_a_run_is_of_residuals_on_one_side():
    run, lengths = Run(), []
    for residual in (2, 3, 2, -2, -2, 0.5):
        run.add(residual)
        lengths.append(run.length)
    assert lengths == [1, 2, 3, 1, 2, 0]


def test_people_are_found_in_the_scans(live):
    world = {"map": live().monitor.scenario.world.map, "people": [{"name": "Ada", "at": [4.5, 2.0]}]}
    life = live(robot="turtlebot3", world=world, start=[2.5, 2.3, 0])
    assert life.perform(FindPerson())
    assert math.dist(life.service(Beliefs).nearest_person().point, (4.5, 2.0)) < 0.15


def test_a_picture_tells_a_person_from_a_bin():
    legs = [(2, y) for y in (0.8, 0.85, 0.9, 1.05, 1.1, 1.15)]
    points = np.array([*legs, *[(2, y) for y in np.arange(-1, -0.7, 0.05)], *[(-2, y) for y in np.arange(-1, 1, 0.05)]])
    shapes, sightings, here = shapes_in(points, np.ones(len(points), bool), 6), Sightings(mapped=True), Pose(0, 0)
    assert len(sightings.people(shapes, np.empty((0, 5)), here, 0)) == 2
    sightings.look(sightings.view, [(0.05, 0, 0.25, 1)], 1.2, 0)
    assert [round(person.y) for person in sightings.people(shapes, np.empty((0, 5)), here, 1)] == [1]
