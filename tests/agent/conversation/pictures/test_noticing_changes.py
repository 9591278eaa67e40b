"""Noticing what has changed, asking about it, and bringing the answer up later."""

import numpy as np
import PIL.Image
import pytest

from thymos.core.geometry import Pose
from thymos.hal.messages import VISITOR, ThingSighting
from thymos.perception.scene.objects import Detection
from thymos.perception.scene.thing_changes import ThingChangeFinder
from thymos.perception.scene.things import ThingTracker
from thymos.perception.scene.view_changes import changes_in_view
from thymos.skills import Said
from thymos.skills.body import Body

ROOM = np.asarray(
    PIL.Image.fromarray(np.random.default_rng(0).integers(90, 200, (30, 50, 3), np.uint8)).resize((500, 300), 0)
)
WORLD = {
    "bounds": [0, 0, 6, 4],
    "rooms": {"study": [0, 0, 6, 4]},
    "places": {"desk side": [3, 2, 0], "window": [3, 2.05, 3.14]},
    "furniture": {
        "desk": {"box": [4.4, 2.4, 0.5, 0.5], "height": 0.6},
        "stool": {"box": [4.4, 1.6, 0.5, 0.5], "height": 0.6},
        "shelf": {"box": [1.6, 2, 0.5, 0.5], "height": 0.6},
    },
    "things": [
        {"name": "keys", "on": "desk", "size": [0.07, 0.04, 0.02]},
        {"name": "cup", "on": "shelf", "size": [0.08] * 3},
    ],
}
ADA = {"name": "Ada", "at": [3, 3.2, -1.57], "answers": 1, "goes_out": 0, "praises": 0}


def view(left=0, light=1.0, **things):
    """A photo of the room from `left` on, and its detections. Each thing is a dark square at its place [pixels]."""
    room = ROOM.copy()
    found = []
    for label, x in things.items():
        size = 90 if label in ("person", "screen") else 40
        room[130 - size // 2 : 130 + size // 2, x - size // 2 : x + size // 2] = 10 + size // 2
        box = (x - left - size / 2) / 320, (130 - size / 2) / 240, (x - left + size / 2) / 320, (130 + size / 2) / 240
        if label != "screen" and box[0] > 0 and box[2] < 1:  # the detector does not know a screen
            found.append(Detection(label, 0.99, box))
    return (room[:240, left : left + 320] * light).astype(np.uint8), found


@pytest.mark.parametrize(
    ("now", "changes"),
    [
        (view(), [("gone", "cup")]),
        (view(left=20, light=0.8), [("gone", "cup")]),
        (view(left=20, cup=240), [("moved", "cup")]),
        (view(cup=70, vase=200), [("new", "vase")]),
        (view(left=30, cup=70), []),
        (view(left=120, cup=70, vase=400), []),
        (view(person=75), []),
        (view(screen=75), []),
        ((view(cup=70)[0], []), []),
        (view(light=0.05), None),
        ((255 - view()[0][::-1], []), None),
    ],
    ids=[
        "gone",
        "dimmer",
        "moved",
        "new",
        "turned",
        "out-of-view",
        "behind-someone",
        "hidden",
        "missed",
        "dark",
        "elsewhere",
    ],
)
def test_only_a_real_change_between_two_views_counts(now, changes):
    assert changes_in_view(*view(cup=70), *now) == changes


def test_with_only_a_camera_it_asks_what_has_gone_and_recalls_the_answer_when_it_is_back(eyes, looker, monkeypatch):
    monkeypatch.setattr("thymos.agent.conversation.learnt_answers.LATER", 0.0)
    life = looker({"picture_model": "never"})
    eyes.view, eyes.detections = view(cup=70)
    assert life.say("what has changed?") == "I have not noticed any change."
    eyes.view, eyes.detections = view(left=10)
    assert life.say("what has changed?") == "I no longer see the cup here. What happened to the cup?"
    life.say("Ben took it to the garden")
    assert "garden" in life.say("what happened to the cup?")
    eyes.view, eyes.detections = view(cup=200)
    assert 'you said: "Ben took it to the garden". Where did the cup come from?' in life.say("has anything changed?")


@pytest.fixture
def courier(looker):
    def courier(*events, people=(), **keys):
        world = WORLD | {"people": people}
        return looker(robot="courier", models=False, world=world, start=[3, 2, 0], events=list(events), **keys)

    return courier


@pytest.mark.parametrize(
    ("move", "reply"),
    [
        ({"thing": "keys", "on": "shelf"}, "I no longer see the keys on the desk. What happened to the keys?"),
        (
            {"thing": "keys", "on": "stool"},
            "I saw the keys on the desk before, and now on the stool. Who moved the keys?",
        ),
        ({"thing": "cup", "on": "stool"}, "I had not seen the cup on the stool before. Where did the cup come from?"),
    ],
)
def test_it_notices_what_was_done_behind_its_back(courier, move, reply):
    life = courier({"at": 20, "move": move})
    life.run(35)
    assert life.say("what has changed in the study?") == reply


def test_a_thing_that_may_be_behind_its_neighbour_is_gone_only_once_it_is_missed_from_the_side(courier):
    tracker = ThingTracker(courier().service(Body).site, None)
    finder = ThingChangeFinder(tracker)
    nobody = np.zeros((0, 2))

    def watch(pose, began, **things):
        sightings = [
            ThingSighting(name, (*pose.inward(*at)[:2], 0.6), (0.08,) * 3, None) for name, at in things.items()
        ]
        changes = []
        for now in range(began, began + 20):
            tracker.see(sightings, pose, nobody, now)
            changes += finder.changes(pose, nobody, now)
        return [(change.kind, change.label) for change in changes]

    ahead, cup = Pose(3, 2.4, 0), (4.3, 2.48)
    assert watch(ahead, 0, cup=cup, keys=(4.55, 2.4)) == []
    assert watch(ahead, 20, cup=cup) == [] and "keys" in tracker.gone
    assert watch(Pose(4.55, 3.6, -1.57), 40, cup=cup) == [("gone", "keys")]


def test_what_comes_into_view_or_leaves_it_is_no_change(courier):
    turns = "<Sequence><Sleep msec='15000'/><GoTo place='window'/><Sleep msec='99000000'/></Sequence>"
    life = courier(tree=turns)
    life.run(35)
    assert "shelf" in life.say("where is the cup?")
    assert life.say("what has changed?") == "I have not noticed any change."


@pytest.mark.parametrize(
    ("answer", "then", "is_brought_up"),
    [
        ("I took them to work", None, True),
        ("I took them to work", "forget Ada", False),
        ("I took them to work, but don't tell anyone", None, False),
    ],
)
def test_it_asks_a_resident_and_brings_up_the_answer_unless_it_is_secret_or_forgotten(
    courier, monkeypatch, answer, then, is_brought_up
):
    monkeypatch.setattr("thymos.agent.conversation.learnt_answers.LATER", 10.0)
    asks = "<Sleep msec='15000'/><AskWhatIsNew/>"
    life = courier(
        {"at": 5, "move": {"thing": "keys", "on": "shelf"}},
        people=[ADA | {"replies": {"happened to the keys": answer}}],
        tree=f"<Sequence>{asks * 3}</Sequence>",
    )
    life.run(28)
    assert life.seen(Said)[0].text == "I no longer see the keys on the desk. What happened to the keys?"
    assert "work" not in life.say("what happened to the keys?", VISITOR)
    if then:
        life.say(then)
    life.run(60)
    assert sum('said: "I took them to work' in said.text for said in life.seen(Said)) == is_brought_up
