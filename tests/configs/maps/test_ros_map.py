import math

import numpy as np
import pytest
import yaml
from PIL import Image

from thymos.configs.schemas.world import load_world
from thymos.core import InputError

GREYS = [0, 80, 100, 150, 205, 254]


@pytest.fixture
def read(tmp_path, write):
    def read(image=None, name="m.png", **keys):
        (image or Image.fromarray(np.array([GREYS], np.uint8))).save(tmp_path / name)
        keys = {
            "image": name,
            "resolution": 1,
            "origin": [0, 0, 0],
            "occupied_thresh": 0.65,
            "free_thresh": 0.196,
        } | keys
        return load_world(write("m.yaml", yaml.dump(keys)))

    return read


@pytest.mark.parametrize(
    ("keys", "cells"),
    [
        ({}, [100, 100, -1, -1, -1, 0]),
        ({"negate": 1}, [0, -1, -1, -1, 100, 100]),
        ({"mode": "scale"}, [100, 100, 91, 48, 0, 0]),
        ({"mode": "raw"}, [0, 80, 100, -1, -1, -1]),
    ],
)
@pytest.mark.parametrize("name", ["m.png", "m.pgm"])
def test_each_mode_gives_the_map_servers_values(read, keys, cells, name):
    assert read(name=name, **keys).grid.cells.tolist() == [cells]


def test_a_transparent_pixel_is_unknown(read):
    image = Image.fromarray(np.array([[[254, 254, 254, 255], [254, 254, 254, 0]]], np.uint8))
    assert read(image, mode="scale").grid.cells.tolist() == [[0, -1]]


def test_the_origin_is_the_lower_left_pixel_and_its_yaw_turns_the_map(read):
    grid = read(Image.fromarray(np.array([[254, 254], [254, 0]], np.uint8)), origin=[10, 20, math.pi / 2]).grid
    assert grid.centres(grid.cells == 100).tolist() == [pytest.approx([9.5, 21.5])]


def test_unknown_grey_that_reads_as_free_is_warned_of_and_kept_out_of(read):
    ros_map = read(free_thresh=0.25)
    assert (ros_map.grid.cells[0, 4], ros_map.floor.cells[0, 4]) == (0, -1)
    assert "205" in ros_map.warnings[0].message
    assert not read().warnings


def test_a_damaged_image_is_refused_at_the_line_that_names_it(read, tmp_path):
    read()
    (tmp_path / "m.png").write_bytes((tmp_path / "m.png").read_bytes()[:45])
    with pytest.raises(InputError, match=r"m\.yaml:2: .*m\.png cannot be read"):
        load_world(tmp_path / "m.yaml")


def test_the_shared_maps_have_the_counts_that_the_threshold_rule_gives(data):
    files = sorted(data.glob("maps/*/*.yaml"))
    assert len(files) >= 13
    for file in files:
        keys = yaml.safe_load(file.read_text())
        grey = np.asarray(Image.open(file.parent / keys["image"]).convert("RGB"), float).mean(axis=2)
        occupancy = grey / 255 if keys["negate"] else (255 - grey) / 255
        free, occupied = int((occupancy < keys["free_thresh"]).sum()), int((occupancy > keys["occupied_thresh"]).sum())
        assert load_world(file).cell_counts() == {
            "free": free,
            "occupied": occupied,
            "unknown": grey.size - free - occupied,
        }
