"""Mapping and extending in a whole life, judged by the simulator's truth."""

import numpy as np
import pytest

from thymos.agent import Life
from thymos.configs.maps.graph_file import load_earlier_map
from thymos.configs.maps.saving import save_map
from thymos.configs.schemas.world import load_world
from thymos.core import Pose
from thymos.core.errors import ThymosError
from thymos.core.grid import FREE, OCCUPIED
from thymos.perception.beliefs import Beliefs
from thymos.skills import GoTo

FLAT = (
    "################ #......#.......# #......#..##...# #.#............# "
    "#..............# #......#....#### #......#....#### ################"
)
TWINS = "############### " + "#......#......# " * 2 + "#.#....#.#....# " + "#......#......# " * 2 + "###############"
RING = " ".join(["#" * 34, *[f"#{'.' * 32}#"] * 3, *[f"#...{'#' * 26}...#"] * 4, *[f"#{'.' * 32}#"] * 3, "#" * 34])
START = [2.2, 1.2, 0.0]


def begun(world, path, start=START):
    with Life({"world": {"map": world}, "start": start, "mapping": True, "tree": '<Spin spin_dist="6"/>'}) as life:
        life.run(10)
        life.save_map(path)
    return path


def stray(grid, truth):
    return np.abs(truth.surfaces.along(grid.centres(grid.cells == OCCUPIED))).max()


def error(life):
    return life.state().pose.distance_to(life.truth().pose.point)


def test_exploring_goes_on_until_a_loop_is_closed_and_the_marks_move_with_the_map(live, draw_map):
    world = draw_map(RING)
    robot = {"extends": "rover", "base": {"odometry_noise": 0.1, "max_speed": 1.0}, "imu": None}
    robot["lidar"] = {"range": 3.5, "rays": 180}
    life = live(world={"map": world}, robot=robot, start=[1.25, 1.25, 0], mapping=True, tree="<Explore/>")
    summary = life.run(300)
    assert (summary.tree, summary.collisions) == ("SUCCESS", 0)
    beliefs = life.service(Beliefs)
    graph = beliefs.mapping.mapper.graph
    assert np.diff(graph.ends[graph.closures]).max() > 50
    assert error(life) < 0.1
    marks = beliefs.obstacles.points()
    near = marks[np.hypot(*(marks - life.truth().pose.point).T) < 3]
    assert np.abs(load_world(world).floor.surfaces.along(near)).max() < 0.2


def test_nothing_is_drawn_after_a_carry_until_the_robot_has_found_itself(live, draw_map, tmp_path):
    world = draw_map(FLAT)
    life = live(world={"map": world}, start=START, mapping=True, tree="<Explore/>")
    life.run(60, until=lambda: life.truth().pose.x > 4.2)
    life.simulator.carry(Pose(2.5, 2.8, 2.0))
    life.run(1.5)
    assert life.monitor.snapshot().lost
    assert life.run(120).tree == "SUCCESS"
    assert error(life) < 0.1
    life.save_map(tmp_path / "made.yaml")
    assert stray(load_world(tmp_path / "made.yaml").floor, load_world(world).floor) < 0.15


def test_a_map_keeps_its_own_frame_and_cells_wherever_the_robot_takes_itself_to_start(live, draw_map, write, tmp_path):
    """The old map has no graph, has half of the flat, and is turned and shifted from the simulator's frame."""
    half = " ".join(row[:8] + "?" * 8 for row in FLAT.split())
    old = write("old.yaml", draw_map(half, origin="[20, -7, 1.0]").read_text().replace("map.pgm", "old.pgm"))
    (tmp_path / "map.pgm").rename(tmp_path / "old.pgm")
    truth = load_world(draw_map(FLAT, origin="[20, -7, 1.0]")).floor
    life = live(world={"map": draw_map(FLAT)}, start=START, mapping=True, extend_map=old, tree="<Explore/>")
    assert life.run(200).tree == "SUCCESS"
    assert life.state().pose.distance_to(Pose(20, -7, 1.0).outward(*life.truth().pose).point) < 0.1
    life.save_map(tmp_path / "new.yaml")
    new = load_earlier_map(tmp_path / "new.yaml")
    assert new.grid.origin.yaw == 1.0
    assert truth.surfaces.along(new.grid.centres(new.grid.cells == OCCUPIED)).max() < 0.1
    assert np.count_nonzero(new.grid.cells == FREE) == pytest.approx(np.count_nonzero(truth.cells == FREE), rel=0.05)
    again = live(world={"map": draw_map(FLAT)}, start=START, mapping=True, extend_map=tmp_path / "new.yaml")
    assert np.array_equal(
        again.service(Beliefs).mapping.mapper.grid.sampled_on(new.grid) == OCCUPIED, new.grid.cells == OCCUPIED
    )


def test_the_robot_does_not_guess_between_rooms_that_look_alike_and_takes_a_hint(live, draw_map, write, tmp_path):
    old = write("old.yaml", draw_map(TWINS, origin="[30, 0, 0]").read_text())
    life = live(world={"map": draw_map(TWINS)}, start=START, mapping=True, extend_map=old, tree="<Explore/>")
    life.run(25)
    assert life.monitor.snapshot().lost
    with pytest.raises(ThymosError, match="did not find where it is"):
        life.save_map(tmp_path / "new.yaml")
    x, y, yaw = life.truth().pose
    life.service(Beliefs).localiser.put(Pose(x + 30.2, y, yaw))
    life.run(1)
    assert not life.monitor.snapshot().lost
    x, y, _ = life.truth().pose
    assert life.state().pose.distance_to((x + 30, y)) < 0.1


def test_a_camera_finds_itself_at_its_start_by_looking_round(live, draw_map, tmp_path):
    world = draw_map(FLAT)
    robot = {"extends": "rover", "lidar": None, "depth_camera": {}}
    old = begun(world, tmp_path / "old.yaml")
    life = live(world={"map": world}, robot=robot, start=START, mapping=True, extend_map=old, tree="<Explore/>")
    life.run(10)
    assert life.service(Beliefs).mapping.is_placed
    assert error(life) < 0.1


def test_a_robot_with_an_outside_pose_maps_in_that_frame(live, draw_map):
    world = draw_map(FLAT)
    robot = {"extends": "rover", "external_pose": {}, "localisation": "external"}
    life = live(world={"map": world}, robot=robot, start=START, mapping=True)
    assert life.perform(GoTo((5.0, 2.0)))
    mapper = life.service(Beliefs).mapping.mapper
    assert mapper.graph.fixed.all()
    assert stray(mapper.grid, load_world(world).floor) < 0.2


@pytest.mark.parametrize("tree", ["<Explore/>", '<GoTo x="6.5" y="1.7"/>'])
def test_a_robot_that_maps_stays_out_of_the_keep_out_zones(live, draw_map, tmp_path, tree):
    room = " ".join(["#" * 16, *["#" + "." * 14 + "#"] * 3, "#.#......#.....#", "#........#.....#", "#" * 16])
    zone = draw_map(" ".join(["." * 16] * 3 + ["......##........"] * 4))  # from x = 3 to 4, up to y = 2
    save_map(load_world(zone).floor, tmp_path / "zone.yaml")
    world = {"map": draw_map(room), "keep_out": tmp_path / "zone.yaml"}
    life = live(world=world, start=[2, 1, 0], mapping=True, tree=tree)
    poses = []
    life.monitor.watch(lambda: poses.append(life.truth().pose))
    assert life.run(120).tree == "SUCCESS"
    assert not any(2.85 < x < 4.15 and y < 2.1 for x, y, _ in poses) and max(x for x, _, _ in poses) > 4.2


def test_a_maps_image_is_refused_with_the_name_of_its_file(tmp_path):
    (tmp_path / "flat.pgm").write_bytes(b"P5 1 1 255 \xff")
    with pytest.raises(ThymosError, match=r"such as flat\.yaml"):
        load_earlier_map(tmp_path / "flat.pgm")
