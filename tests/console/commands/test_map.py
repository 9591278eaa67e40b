import json

import numpy as np
import pytest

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
