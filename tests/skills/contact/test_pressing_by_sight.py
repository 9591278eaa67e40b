import math

import numpy as np
import pytest

from thymos.core.events import Notice
from thymos.skills import ArmHit, Body, Press, Wipe

POINT = (0.5, 0.0, 0.5)
TABLE = {"box": [0.6, 0, 0.5, 0.6], "height": 0.5}


@pytest.fixture
def butler(live):
    def butler(*obstacles, things=(), **arm):
        world = {"bounds": [-3, -3, 3, 3], "obstacles": list(obstacles), "things": list(things)}
        robot = {"extends": "butler", "localisation": "odometry", "arm": arm}
        life = live(robot=robot, world=world, start=[0, 0, 0], tree="<Sleep msec='1000000'/>")
        life.touches = []
        life.monitor.watch(lambda: (arm := life.monitor.truth.arm).force and life.touches.append(arm))
        return life

    return butler


@pytest.mark.parametrize(
    ("obstacle", "direction", "pressed"),
    [
        ({"circle": [0.5, 0, 0.1], "height": 0.53}, (0, 0, -1), (0.5, 0, 0.53)),
        ({"circle": [0.5, 0.035, 0.02], "height": 0.46}, (0, 0, -1), (0.5, 0.035, 0.46)),
        ({"box": [0.65, 0, 0.2, 1], "height": 1.2}, (1, 0, 0), (0.55, 0, 0.5)),
        ({"box": [0.5, 0, 0.2, 0.3], "height": 0.54, "tilt": math.radians(12)}, (0, 0, -1), (0.5, 0, 0.54)),
    ],
    ids=["higher", "lower and to the left", "a wall", "sloped"],
)
def test_a_press_finds_a_surface_that_is_centimetres_from_where_it_was_told(butler, obstacle, direction, pressed):
    life = butler(obstacle)
    outcome = life.perform(Press(POINT, direction, force=18, seconds=0.5))
    assert outcome and "m from that point" in outcome.reason
    assert sum("m from the point" in notice.text for notice in life.seen(Notice)) == 1
    assert life.touches[-1].point == pytest.approx(pressed, abs=0.012)
    assert sum(abs(touch.force - 18) < 1.8 for touch in life.touches) >= 10
    assert not life.summary().collisions and not life.seen(ArmHit)


@pytest.mark.parametrize(
    ("skill", "obstacle", "thing", "reason"),
    [
        (Press(POINT), TABLE | {"height": 0.38}, None, "sees no surface within 0.08 m"),
        (Press(POINT), TABLE, [0.5, 0, 0.02], "lying on"),
        (Press(POINT), TABLE, [0.5, 0, 0.2], "lying on"),
        (Press(POINT, (1, 0, -1)), TABLE, None, "degrees from square"),
        (Wipe(POINT, (0, 0.2, 0)), TABLE, [0.5, 0.15, 0.05], "lying on"),
        (Wipe(POINT, (0, 0.4, 0)), TABLE, None, "the surface ends"),
    ],
    ids=["too low", "under a flat thing", "under a tall thing", "askew", "a thing on the stroke", "too short"],
)
def test_what_it_sees_to_be_wrong_is_refused_before_it_touches_anything(butler, skill, obstacle, thing, reason):
    things = [{"at": [*thing[:2], 0.5], "size": [0.06, 0.06, thing[2]]}] if thing else []
    life = butler(obstacle, things=things)
    outcome = life.perform(skill)
    assert not outcome and reason in outcome.reason and outcome.cause
    assert not life.touches and life.time < 2


def test_a_wipe_starts_on_a_top_that_is_higher_than_it_was_told(butler):
    life = butler(TABLE | {"height": 0.54})
    assert life.perform(Wipe(POINT, (0, 0.06, 0), force=16, strokes=1)) and not life.summary().collisions
    assert np.ptp([touch.point[1] for touch in life.touches]) == pytest.approx(0.06, abs=0.005)


@pytest.mark.parametrize(
    ("arm", "push", "lasts", "in_the_air"),
    [
        ({}, 5, 1.0, True),
        ({}, 5, 4, False),
        ({}, 21, 1.5, False),
        ({"camera": None}, 5, 8, True),
    ],
    ids=["in the air", "on the surface", "lifted off", "blind, too little"],
)
def test_a_hands_push_is_not_taken_for_the_surfaces_force(butler, arm, push, lasts, in_the_air):
    life = butler(TABLE, **arm)

    def reach_in():
        is_feeling = life.service(Body).arm.orders.touch and life.monitor.truth.arm.point[2] < 0.517
        if not pushed and (is_feeling if in_the_air else sum(t.force > 17 for t in life.touches) > 8):
            pushed.append(life.time)
            life.simulator.push("tool", (0, 0, push), lasts)

    pushed = []
    life.monitor.watch(reach_in)
    outcome = life.perform(Press(POINT, force=18, seconds=0.8))
    assert pushed and not outcome and "other than the surface pushes" in outcome.reason


def test_with_a_dead_camera_a_press_feels_for_its_surface(butler):
    life = butler(TABLE | {"height": 0.51})
    life.simulator.inject("arm_camera.silent", 100)
    assert life.perform(Press(POINT, force=18, seconds=0.2)) and life.touches and not life.summary().collisions
