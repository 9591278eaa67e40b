import json

import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core.geometry import Pose
from thymos.hal.messages import Appearance, ThingSighting
from thymos.perception.scene.people import Person
from thymos.perception.scene.world_model import WorldModel

AT_THE_DESK = Pose(6.2, 7.5, 1.5708)
NOBODY = np.empty((0, 2))


@pytest.fixture
def world():
    return WorldModel(load_robot("courier"), load_world("home").site)


def look(world, *labels, times=1, pose=AT_THE_DESK, people=NOBODY):
    sightings = [
        ThingSighting(label, (1.0, 0.12 * index, 0.75), (0.06, 0.06, 0.1)) for index, label in enumerate(labels)
    ]
    for _ in range(times):
        world.things.see(sightings, pose, people, 0.2 * world.things.looks)
    return sorted(thing.label for thing in world.things.known)


def test_one_look_makes_no_belief_and_one_mistake_changes_none(world):
    assert look(world, "cup") == []
    assert look(world, "cup", times=3) == ["cup"]
    assert look(world, "cola") == look(world) == ["cup"]
    assert world.things.known[0].spot == "desk"


def test_like_things_side_by_side_are_two_and_one_thing_from_a_drifted_pose_is_one(world):
    assert look(world, "cup", "cup", times=5) == ["cup", "cup"]
    assert look(world, "cup", "cup", times=12, pose=Pose(6.23, 7.56, 1.55)) == ["cup", "cup"]


def test_a_thing_has_gone_only_if_it_should_have_been_seen(world):
    look(world, "cup", times=5)
    assert look(world, times=20, pose=Pose(6.2, 7.5, -1.57)) == ["cup"]
    assert look(world, times=20, people=np.array([[6.2, 8.0]])) == ["cup"]
    assert look(world, times=20) == [] and world.things.gone["cup"].spot == "desk"


def test_a_name_does_not_stay_with_a_track_that_went_unseen(world):
    people = world.people
    people.note_name(Person(1, (3, 2), 0.0, 0.0), "Ada")
    people.see([Person(1, (3.2, 2), 0.2, 0.0)], [Appearance()], 0.2)
    assert people.known["Ada"] == ("Ada", (3.2, 2), 0.2, True)
    people.see([Person(1, (3.5, 2), 6.0, 0.0)], [Appearance()], 6.0)
    assert people.stated_name(1) == "" and people.known["Ada"].seen_at == 0.2


def test_it_is_kept_as_json_and_its_times_follow_the_calendar(world):
    look(world, "cup", times=5)
    world.people.note_name(Person(1, (3, 2), 0.0, 0.0), "Ada")
    entries = json.loads(json.dumps(world.as_entries(1000.0)))
    world.restore(entries, 4600.0, 0.0)
    assert [(one.label, one.spot, one.seen_at) for one in world.things.known] == [("cup", "desk", -3599)]
    assert world.people.known["Ada"].point == (3, 2) and world.as_entries(4600.0) == entries
