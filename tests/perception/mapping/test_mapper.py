"""The mapper on scans of drawn buildings, judged by the poses that they were taken from."""

import itertools
import math
import threading

import numpy as np
import pytest

from thymos.configs.schemas.world import load_world
from thymos.core import Clock, Pose
from thymos.core.grid import OCCUPIED
from thymos.core.worker import Worker
from thymos.hal.messages import Scan
from thymos.hal.sim.floor import Floor
from thymos.perception.mapping.clouds import cloud_of_scan
from thymos.perception.mapping.mapper import Mapper
from thymos.perception.mapping.registration import MatchTarget

REACH = 4.0
ANGLES = np.radians(np.arange(-180.0, 180.0, 2))
RING = " ".join(["#" * 38, *[f"#{'.' * 36}#"] * 3, *[f"#...{'#' * 30}...#"] * 8, *[f"#{'.' * 36}#"] * 3, "#" * 38])
ROUND = [(1.25, 1.25), (17.75, 1.25), (17.75, 6.75), (1.25, 6.75), (1.25, 1.25), (5.25, 1.25)]
HOTEL = " ".join(["#" * 37, *["#" + ".....#" * 6] * 5, "#" + "..####" * 6, *[f"#{'.' * 35}#"] * 3, "#" * 37])


@pytest.fixture
def building(draw_map):
    def building(sketch):
        world = load_world({"map": str(draw_map(sketch))})
        floor, chance = Floor(world), np.random.default_rng(1)

        def look(pose):
            ranges = floor.ranges(pose, ANGLES, REACH, 0.2) + chance.normal(0, 0.01, len(ANGLES))
            return Scan(ranges, ANGLES[0], ANGLES[1] - ANGLES[0])

        return world.grid, look

    return building


def tour(corners):
    poses = []
    for start, end in itertools.pairwise(corners):
        yaw = math.atan2(end[1] - start[1], end[0] - start[0])
        points = np.linspace(start, end, math.ceil(math.dist(start, end) / 0.5) + 1)
        poses += [Pose(x, y, yaw) for x, y in points.tolist()]
    return poses


def drive(mapper, look, poses):
    """The wheels veer, and count 6% too much on the way east. Gives the last pose, and the corrections."""
    reckoned, corrections = Pose(0.0, 0.0), []
    for time, (before, pose) in enumerate(itertools.pairwise([poses[0], *poses])):
        x, y, yaw = before.inward(*pose)
        reckoned = reckoned.outward(x * (1.06 if pose.yaw == 0 else 1.0), y, yaw + 0.03 * x)
        corrections += filter(None, [mapper.attend()])
        believed, _ = mapper.see(look(pose), reckoned, float(time))
    return believed, corrections


def stray(grid, truth):
    """How far the drawn walls are from the true ones."""
    return np.percentile(np.abs(truth.surfaces.along(grid.centres(grid.cells == OCCUPIED))), 99)


def test_a_loop_meets_itself_only_if_it_is_closed(building):
    _, look = building(RING)
    poses = tour(ROUND)
    errors = [
        drive(Mapper(poses[0], REACH, worker=worker), look, poses)[0].distance_to(poses[-1].point)
        for worker in (None, Worker(Clock(), False))
    ]
    assert errors[0] > 0.4
    assert errors[1] < 0.08


def test_scans_are_taken_while_a_closure_is_held_up_and_are_corrected_with_it(building):
    truth, look = building(RING)
    poses = tour(ROUND)
    release = threading.Event()

    class Slow(Worker):
        def beside(self, work):
            self.job = super().beside(lambda: release.wait(60) and work())
            return self.job

    worker = Slow(Clock(), True)
    mapper = Mapper(poses[0], REACH, worker=worker)
    believed, corrections = drive(mapper, look, poses)
    assert (corrections, believed.distance_to(poses[-1].point) > 0.4) == ([], True)

    def finish_job():
        release.set()
        while not worker.job.ready():
            threading.Event().wait(0.01)
        release.clear()

    finish_job()
    mapper.attend()  # the job of the whole loop begins, and the robot drives on
    reckoned = Pose(0.0, 0.0)
    mapper.resume(believed)
    for step in range(4):
        believed, _ = mapper.see(look(poses[-1].outward(-0.5 * step, 0.0)), reckoned.outward(-0.5 * step, 0.0), 200.0)
    anchor = mapper.anchor(believed.point)
    finish_job()
    correction = mapper.attend()
    release.set()
    there = poses[-1].outward(-1.5, 0.0).point
    assert correction.of_pose(believed).distance_to(there) < 0.1
    assert math.dist(mapper.locate(anchor), there) < 0.1
    marks = correction.of_marks(np.array([[0.5, 0.5, 0.0], [*believed.point, 200.0]]))
    assert marks == pytest.approx(np.array([[0.5, 0.5, 0.0], [*there, 200.0]]), abs=0.1)
    assert stray(mapper.grid, truth) < 0.1 + stray(mapper.finished()[0], truth)


def test_rooms_that_look_alike_are_not_taken_for_one_another(building):
    _, look = building(HOTEL)
    visits = [[(x, 1.25), (x, 3.5), (x, 1.25)] for x in np.arange(1.0, 17, 3).tolist()]
    poses = tour([*itertools.chain(*visits), (1.0, 1.25)])
    mapper = Mapper(poses[0], REACH, noise=0.25, worker=Worker(Clock(), False))
    drive(mapper, look, poses)
    _, graph = mapper.finished()
    assert graph.edge_closures.sum() > 10
    assert np.hypot(*(graph.poses - np.array(poses)[graph.times.astype(int)])[:, :2].T).max() < 0.15


def test_after_a_long_drift_no_loop_is_closed_in_a_room_that_has_a_twin(building):
    """The wheels put the robot 2 m from the room that it is in, and 1 m from the next, which looks the same."""
    _, look = building(HOTEL)
    visits = [[(x, 1.25), (x, 3.5), (x + 1.5, 4.5), (x, 3.5), (x, 1.25)] for x in (4.0, 7.0, 10.0)]
    away = tour([(10.0, 1.25), (10.0, -12.0), (9.0, -12.0), (9.0, 3.5)])
    back = tour([(7.0, 3.5), (8.5, 3.5), (8.5, 4.7), (7.0, 4.7)])
    blind = Scan(np.full(len(ANGLES), np.nan), ANGLES[0], ANGLES[1] - ANGLES[0])
    log = [(look(pose), pose) for pose in tour(list(itertools.chain(*visits)))]
    log += [(blind, pose) for pose in away] + [(look(pose), pose._replace(x=pose.x + 2)) for pose in back]
    mapper = Mapper(log[0][1], REACH, worker=Worker(Clock(), False))
    for time, (scan, reckoned) in enumerate(log):
        mapper.attend()
        mapper.see(scan, reckoned, float(time))
    _, graph = mapper.finished()
    assert graph.poses[-1, :2] == pytest.approx((9.0, 4.7), abs=0.2)


def test_a_bare_corridor_says_nothing_of_the_way_along_it(building):
    _, look = building(RING)
    first, second = (cloud_of_scan(look(Pose(x, 1.25)), REACH, np.zeros(len(ANGLES), bool)) for x in (9.0, 9.5))
    guess = Pose(0.7, 0.1, 0.05)
    fit = MatchTarget(first).align(second, Pose(0.0, 0.0), guess, 0.01 * np.eye(3))
    assert fit.pose == pytest.approx((0.7, 0.0, 0.0), abs=0.01)
    assert not fit.is_firm
    assert fit.information[0, 0] < 1e-3 * fit.information[1, 1]


@pytest.mark.parametrize("reading", [np.nan, np.inf, 0.0])
def test_with_empty_scans_the_mapper_goes_by_odometry(reading):
    mapper = Mapper(Pose(1.0, 2.0), REACH, worker=Worker(Clock(), False))
    for step in range(30):
        mapper.attend()
        result = mapper.see(Scan(np.full(90, reading), 0.0, 0.05), Pose(0.5 * step, 0.0), float(step))
    assert result == (Pose(15.5, 2.0), False)
    assert not (mapper.finished()[0].cells == OCCUPIED).any()
