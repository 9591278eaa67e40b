import math

import numpy as np
import pytest

from thymos.configs.schemas.world import load_world
from thymos.core import InputError, Pose
from thymos.hal.sim.ground import Eye, Ground

PIT = {"bounds": [-3, -3, 6, 3], "drops": [{"box": [2, 0, 2, 2], "depth": 0.2}]}  # from x = 1 to 3


def test_rays_end_on_the_floor_the_bottom_or_the_far_side():
    depths = Ground(load_world(PIT)).depths(Eye.level(Pose(0, 0), 0.3), 101, 1, 100.0, 6.0)[:, 0]
    by_fall = {fall: depths[50 + round(100 * fall)] for fall in (0.4, 0.25, 0.12, 0.08, 0.0)}
    assert by_fall == pytest.approx({0.4: 0.75, 0.25: 2.0, 0.12: 3.0, 0.08: 3.75, 0.0: 12.0}, abs=0.002)


def test_people_walk_round_a_drop(live):
    people = [{"name": "Ada", "visits": ["west", "east"], "stays": 1, "goes_out": 0}]
    world = PIT | {"places": {"west": [-1, 0], "east": [5, 0]}, "people": people}
    life = live(world=world, start=[-2.5, -2.5, 0], tree='<Sleep msec="60000"/>')
    walked = []
    life.monitor.watch(lambda: walked.extend(life.simulator.people()))
    life.run(40)
    x, y = np.transpose(walked)
    assert x.min() < 1 < 3 < x.max() and np.maximum(abs(x - 2), abs(y)).min() > 1.1


@pytest.mark.parametrize(
    ("keys", "start", "words"),
    [
        ({"dock": [2, 0, 0]}, None, "the dock at .* is in a drop"),
        ({"people": [{"name": "Ada", "at": [2, 0]}]}, None, "Ada at .* is in a drop"),
        ({"drops": [{"box": [2, 0, 0, 1]}]}, None, "size x"),
        ({}, [0.95, 0, math.pi], "over a drop"),
    ],
)
def test_what_cannot_be_is_refused(live, keys, start, words):
    with pytest.raises(InputError, match=words):
        live(world=PIT | keys, start=start)
