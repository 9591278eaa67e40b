import math

import numpy as np
import pytest

from thymos.core.clock import Clock
from thymos.core.geometry import Pose
from thymos.perception.contact.hit_link import Blow
from thymos.skills import ArmHit, Body, Reach, Stow
from thymos.skills.contact.planning.hit_memory import LASTS, HitMemory, core_of

BOARD = {"box": [0.34, -0.31, 0.28, 0.04], "height": 0.62}
BEHIND_IT = Reach((0.04, -0.54, 0.3), (0, 0, -1))
X = np.eye(3)[0]
BLOW = Blow("link4", np.array([0.5, 0, 0.6]), X, 0.2 * X, np.zeros(6), np.ones(6))


def bench(obstacles=(), events=(), **arm):
    world = {"bounds": [-2, -2, 2, 2], "obstacles": list(obstacles)}
    return {
        "robot": {"extends": "arm", "arm": arm},
        "world": world,
        "events": list(events),
        "tree": "<Sleep msec='999999'/>",
    }


def push(at):
    return {"at": at, "push": {"link": "link4", "force": [0, 30, 0], "for": 0.1}}


def test_a_blind_arm_hits_a_board_once_and_goes_round_it_both_ways(live):
    life = live(**bench([BOARD], camera=None))
    assert life.perform(BEHIND_IT) and life.perform(Stow())
    (hit,) = life.service(Body).arm.memory.hits
    assert life.summary().collisions == 1
    assert hit.point[1] == pytest.approx(-0.29, abs=0.06) and 0.2 < hit.point[0] < 0.48


def test_an_arm_with_a_camera_never_hits_it(live):
    life = live(**bench([BOARD]))
    assert life.perform(BEHIND_IT) and life.perform(Stow()) and not life.summary().collisions


def test_a_push_on_a_still_arm_is_not_remembered_and_one_on_a_moving_arm_bars_nothing(live):
    life = live(**bench(events=[push(0.3), push(3.6)], camera=None))
    memory = life.service(Body).arm.memory
    life.run(2.5)
    assert len(life.seen(ArmHit)) == 1 and not memory.hits
    assert life.perform(BEHIND_IT)
    (hit,) = memory.hits
    assert life.perform(Reach(hit.point + 0.03 * hit.into))


def test_a_push_is_forgotten_when_the_camera_shows_nothing_there(live):
    life = live(**bench(events=[push(1.3)]))
    memory = life.service(Body).arm.memory
    remembered = []
    life.listen(lambda _, event: remembered.extend(memory.hits) if isinstance(event, ArmHit) else None)
    assert life.perform(BEHIND_IT) and life.perform(Stow())
    assert remembered and not memory.hits


def test_a_hit_stays_put_on_the_map_is_confirmed_by_a_second_and_fades():
    clock = Clock()
    memory = HitMemory(clock)
    memory.add(BLOW, Pose(1, 1, math.pi / 2))
    assert core_of(memory.hits[0], Pose(0, 1.53, 0))[:3] == pytest.approx([1, 0, 0.6])
    memory.add(BLOW, Pose(0, 0, 0))
    memory.add(BLOW, Pose(0.52, 1.5, 0))
    assert [hit.confirmed for hit in memory.hits] == [False, False, True]
    clock.now += LASTS + 1
    assert not memory.hits
