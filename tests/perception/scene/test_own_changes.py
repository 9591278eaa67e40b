"""What the robot lifts is no news, however its detector sees the lift."""

import numpy as np
import pytest

from thymos.configs.maps.site import Site
from thymos.core.geometry import Pose
from thymos.hal.messages import ThingSighting
from thymos.perception.scene.thing_changes import ThingChangeFinder
from thymos.perception.scene.things import ThingTracker
from thymos.skills import Body

HERE = Pose(1.5, 2.5, 0.0)
NOBODY = np.zeros((0, 2))


@pytest.fixture
def site(live) -> Site:
    world = {"bounds": [0, 0, 5, 5], "furniture": {"desk": {"box": [2.5, 2.5, 0.5, 0.5], "height": 0.6}}}
    return live(world=world, start=[1.5, 2.5, 0]).service(Body).site


@pytest.mark.parametrize(("is_taken", "is_seen_lifted"), [(True, False), (True, True), (False, False)])
def test_a_thing_that_is_lost_from_view_has_gone_only_if_the_robot_did_not_take_it(site, is_taken, is_seen_lifted):
    tracker = ThingTracker(site, None)
    finder = ThingChangeFinder(tracker)
    changes = []

    def look(began, ended, height=None):
        sightings = [ThingSighting(label="remote", point=(1.0, 0.0, height), size=(0.16, 0.04, 0.02))] if height else []
        for now in np.arange(began, ended, 0.2).tolist():
            tracker.see(sightings, HERE, NOBODY, now)
            changes.extend(finder.changes(HERE, NOBODY, now))

    look(0, 15, height=0.6)
    [remote] = tracker.known
    look(15, 18)
    assert not tracker.known
    if is_taken:
        tracker.note_taken(remote, 0.1, 18)
    look(18, 26, height=0.9 if is_seen_lifted else None)
    look(26, 45)
    assert [change.kind for change in changes] == ([] if is_taken else ["gone"])
