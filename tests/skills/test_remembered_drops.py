import numpy as np
import pytest

from thymos.configs.schemas.world import World
from thymos.core import Pose
from thymos.core.geometry import points_outward
from thymos.core.grid import OCCUPIED
from thymos.perception.beliefs import Beliefs
from thymos.perception.scene.drop_marks import FELT_MEMORY, OLD_MEMORY, DropMarks
from thymos.skills import Cause, GoTo
from thymos.skills.navigation.goto_steps import Move

ROOM = " ".join(["#" * 12, "#" + "." * 8 + "###", *["#" + "." * 10 + "#"] * 5, "#" * 12])  # to x = 5.5, y = 3.5
STAIRS = [{"box": [3.0, 1.8, 0.8, 0.8]}]  # from x = 2.6, and y = 1.4 to 2.2
ACROSS = [{"box": [3.0, 2.0, 0.8, 3.0]}]
CLIFFS = {"extends": "rover", "cliff_sensors": {}}
CAMERA = {"extends": "rover", "depth_camera": {"columns": 80, "rows": 40}}
IDLE = '<Sleep msec="600000"/>'


@pytest.fixture
def start(live, draw_map, tmp_path):
    """Ends the last life, and starts another with the same memory."""
    lives = []

    def start(robot, drops=STAIRS, room=ROOM, yaw=0.0, day=1, **keys):
        if lives:
            lives.pop().close()
        world = {"map": draw_map(room), "drops": drops}
        keys |= {"robot": robot, "world": world, "start": [1.2, 1.8, yaw], "tree": IDLE, "date": f"2031-03-{day:02}"}
        lives.append(life := live(state=tmp_path / "state", **keys))
        life.run(0.5)
        life.marks = lambda: life.service(Beliefs).obstacles.drops.every_mark()[:, :2]
        return life

    return start


def test_a_drop_that_was_seen_before_a_restart_is_not_backed_into(start):
    start(CAMERA)
    life = start(CAMERA, yaw=np.pi)
    assert life.perform(Move(20, distance=-2.5, speed=0.4)).reason == "a drop is in the way"
    assert life.summary().falls == 0


def test_drops_belong_to_their_map_and_outlast_a_run_on_another(start):
    found = len(start(CAMERA).marks())
    assert len(start(CAMERA, [], ROOM.replace("." * 8 + "###", "." * 10 + "#"), np.pi).marks()) == 0
    assert len(start(CAMERA, yaw=np.pi).marks()) == found > 100


def test_a_drop_that_is_seen_to_be_floor_is_forgotten_for_good(start):
    start(CAMERA)
    assert start(CAMERA, []).perform(GoTo((4.5, 1.8)))
    marks = start(CAMERA, [], yaw=np.pi).marks()
    assert not (np.abs(marks - (3.0, 1.8)).max(axis=1) < 0.3).any()


def test_what_a_camera_found_goes_when_it_is_told_to_find_no_drops(start):
    start(CAMERA)
    assert len(start(CAMERA | {"depth_camera": {"finds_drops": False}}).marks()) == 0


def test_an_edge_that_was_felt_yesterday_is_planned_round(start):
    first = start(CLIFFS)
    assert first.perform(GoTo((4.5, 1.8)))
    second = start(CLIFFS, day=2)
    assert second.perform(GoTo((4.5, 1.8)))
    felt_first, felt_again = (len(life.service(Beliefs).obstacles.drops.points) for life in (first, second))
    assert felt_again < felt_first / 2 and second.time < first.time


def test_an_old_edge_that_bars_the_only_way_is_felt_for_again_and_forgotten_once_driven_over(start):
    assert start(CLIFFS, ACROSS).perform(GoTo((4.5, 1.8))).cause is Cause.NO_WAY
    life = start(CLIFFS, [], day=2)
    before = len(life.marks())
    assert life.perform(GoTo((4.5, 1.8)))
    assert len(life.marks()) < before


def test_a_felt_mark_lapses_and_then_goes():
    marks = DropMarks()
    marks.add(np.array([[1.0, 2.0]]), 0.0, FELT_MEMORY)
    marks.expire(FELT_MEMORY + 1)
    assert (len(marks.rim), marks.old.tolist()) == (0, [[1.0, 2.0]])
    marks.expire(FELT_MEMORY + OLD_MEMORY + 1)
    assert len(marks.every_mark()) == 0


def test_a_closed_loop_does_not_move_what_an_earlier_run_found():
    marks = DropMarks()
    marks.restore(np.array([[1.0, 2.0]]), np.array([np.inf]), 0.0)
    marks.add(np.array([[3.0, 2.0]]), 5.0)
    marks.move_each(lambda rows: np.hstack([points_outward(Pose(0.0, 1.0), rows[:, :2]), rows[:, 2:]]))
    assert marks.points.tolist() == [[1.0, 2.0], [3.0, 3.0]]


@pytest.mark.parametrize(("robot", "point"), [(CAMERA, (3.0, 1.8)), (CLIFFS, (2.62, 1.8))])
def test_a_saved_map_does_not_show_a_drop_as_free_and_nor_does_its_extension(live, draw_map, tmp_path, robot, point):
    keys = {"start": [1.2, 1.8, 0], "world": {"map": draw_map(ROOM), "drops": STAIRS}, "tree": IDLE, "mapping": True}
    life = live(robot=robot, **keys)
    life.perform(Move(20, distance=2, speed=0.3))
    life.save_map(tmp_path / "first.yaml")
    life = live(robot="rover", extend_map=str(tmp_path / "first.yaml"), **keys)  # which cannot find it again
    life.run(3)
    life.save_map(tmp_path / "second.yaml")
    for name in ("first.yaml", "second.yaml"):
        world = World.read({"map": str(tmp_path / name)})
        served = world.map.grid
        assert served.cells[served.index(point)] == OCCUPIED and world.site.obstruction((2.2, 1.8)) is None
        assert world.site.obstruction(point) == "in a keep-out zone"  # and no wall, which the scans would contradict
        assert world.site.grid.obstruction(point) is None
