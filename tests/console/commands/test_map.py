import json

import numpy as np
import pytest

from thymos.configs.maps.graph_file import load_earlier_map
from thymos.configs.schemas.world import load_world
from thymos.core.grid import FREE, OCCUPIED

ROOMS = "############## #....#...#...# #....#.......# #........#...# #........##### #....#...##### ##############"


@pytest.mark.parametrize("sensor", ["", "lidar: null\ndepth_camera: {}"], ids=["lidar", "camera"])
def test_a_made_map_matches_the_world_and_can_be_lived_on(thymos, write, draw_map, tmp_path, sensor):
    truth = load_world(draw_map(ROOMS)).floor
    write("w.yaml", "format: 1\nmap: map.yaml\ndock: [1, 1.2, 3.14]\npeople: [{name: Ada, at: [3.6, 1.6]}]")
    write("r.yaml", f"format: 1\nextends: rover\nbase: {{odometry_noise: 0.06}}\n{sensor}")
    done = thymos("map", "--out", "made.yaml", "--world", "w.yaml", "--robot", "r.yaml", "--json")
    assert (done.returncode, json.loads(done.stdout)["collisions"]) == (0, 0)
    made = load_world(tmp_path / "made.yaml").grid
    assert np.mean(made.sampled_on(truth)[truth.clearance.metres > 0.1] == FREE) > 0.97
    assert np.count_nonzero(made.cells == FREE) == pytest.approx(np.count_nonzero(truth.cells == FREE), rel=0.1)
    assert np.abs(truth.surfaces.along(made.centres(made.cells == OCCUPIED))).max() < 0.15
    life = json.loads(thymos("run", "--world", "made.yaml", "--headless", "--duration", "2min", "--json").stdout)
    assert any(life["goals"][goal] for goal in ("find_people", "ask", "perform", "chat"))
    assert life["collisions"] == 0


@pytest.mark.parametrize("out", ["map.yaml", "notes.yaml", "m.png", "nowhere/m.yaml"])
def test_a_map_is_never_saved_over_something_else(thymos, write, draw_map, tmp_path, out):
    draw_map(ROOMS)
    write("notes.yaml", "format: 1")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert thymos("map", "--out", out, "--world", "map.yaml").returncode == 2
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.fixture
def begun(thymos, write, draw_map, tmp_path):
    """The files of a map of the first room alone."""
    draw_map(ROOMS)
    write("w.yaml", "format: 1\nmap: map.yaml\ndock: [1, 1.2, 3.14]")
    assert thymos("map", "--out", "old.yaml", "--world", "w.yaml", "--duration", "3s").returncode == 0
    return {path: path.read_bytes() for path in tmp_path.glob("old.*")}


def test_a_map_is_extended_in_its_own_frame_and_the_old_one_is_kept(thymos, begun, tmp_path):
    done = thymos("map", "--extend", "old.yaml", "--out", "new.yaml", "--world", "w.yaml", "--seed", "1")
    assert done.returncode == 0
    assert {path: path.read_bytes() for path in tmp_path.glob("old.*")} == begun
    old, new = (load_earlier_map(tmp_path / name) for name in ("old.yaml", "new.yaml"))
    truth = load_world(tmp_path / "map.yaml").floor
    floor = np.count_nonzero(truth.cells == FREE)
    assert np.count_nonzero(old.grid.cells == FREE) < 0.8 * floor
    assert np.count_nonzero(new.grid.cells == FREE) == pytest.approx(floor, rel=0.05)
    assert np.abs(truth.surfaces.along(new.grid.centres(new.grid.cells == OCCUPIED))).max() < 0.15
    assert np.array_equal(new.graph.poses[: len(old.graph.poses)], old.graph.poses)


def test_extending_in_another_building_says_so_and_saves_nothing(thymos, begun, tmp_path):
    done = thymos("map", "--extend", "old.yaml", "--out", "new.yaml", "--world", "home", "--duration", "30s")
    assert (done.returncode, list(tmp_path.glob("new.*"))) == (1, [])
    assert "did not find where it is" in done.stderr


def test_what_cannot_be_extended_is_refused_before_the_robot_moves(thymos, begun, tmp_path):
    for old, out, cause in [
        ("old.yaml", "old.yaml", "being extended"),
        ("old.yaml", "old.yml", "being extended"),
        ("w.yaml", "new.yaml", "not a ROS map"),
        ("none.yaml", "new.yaml", "none.yaml"),
    ]:
        done = thymos("map", "--extend", old, "--out", out, "--world", "w.yaml")
        assert (done.returncode, cause in done.stderr) == (2, True), done.stderr
    assert {path: path.read_bytes() for path in tmp_path.glob("old.*")} == begun
