"""Things, people's looks and the simple gripper, on ROS."""

import json
import math
from types import SimpleNamespace

import pytest
from geometry_msgs.msg import Pose as PoseMessage
from geometry_msgs.msg import Vector3
from std_msgs.msg import Header, String

from thymos.agent.recording import household_messages
from thymos.configs.schemas.robot import load_robot
from thymos.core import Notice, Pose
from thymos.hal.ros2.errand_topics import carrier_in, move_in, people_in, things_in
from thymos.hal.ros2.fields import filled
from thymos.hal.ros2.scans import Mount

OPTICAL = [0.1, 0, 1.35, -math.pi / 2, 0, -math.pi / 2]  # x to the right, y down and z ahead
ROS = load_robot({"extends": "courier", "ros": {"things": {"mount": OPTICAL, "labels": {41: "cup"}}}}).ros


def detection(*hypotheses):
    """A stand-in for a Detection3D, since vision_msgs has no wheels."""
    results = [SimpleNamespace(hypothesis=SimpleNamespace(class_id=name, score=score)) for name, score in hypotheses]
    centre = filled(PoseMessage(), {"position": {"x": 0.2, "y": 0.55, "z": 1.5}})
    return SimpleNamespace(results=results, bbox=SimpleNamespace(center=centre, size=Vector3(x=0.06, y=0.2, z=0.08)))


def test_detections_in_an_optical_frame_stand_upright_where_they_are_now():
    detections = [detection(("bowl", 0.2), ("41", 0.8)), detection(("vase", 0.3)), detection()]
    seen = things_in(SimpleNamespace(header=Header(frame_id="eye"), detections=detections), ROS.things)
    (cup,) = seen.sightings(Mount.of(ROS.things.mount), Pose(-0.3, 0.0))
    assert cup.label == "cup" and (*cup.point, *cup.size) == pytest.approx((1.3, -0.2, 0.7, 0.08, 0.06, 0.2))


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[]",
        "[" * 100_000,
        json.dumps({"things": [{"label": "cup", "centre": [1, 2], "size": [1, 1, 1]}], "load": "some", "verb": "wave"}),
        json.dumps({"people": [{"pose": [math.nan, 0, 0]}], "load": math.inf, "verb": "grasp", "point": [1e99, 0, 0]}),
    ],
    ids=["empty", "a list", "nested", "misshapen", "not finite"],
)
def test_a_malformed_message_is_refused(text):
    for read, *settings in ((things_in, ROS.things), (people_in,), (carrier_in, ROS.carrier), (move_in,)):
        with pytest.raises(ValueError, match=r"should|required|JSON"):
            read(String(data=text), *settings)


def test_the_courier_sees_names_and_takes_over_the_bridge(bridge, live, write, peer, thymos):
    keys = {"extends": "courier", "simple_gripper": {"grasps_in": 1}, "ros": {"things": {"mount": OPTICAL}}}
    world = {
        "bounds": [-3, -3, 3, 3],
        "dock": [0, 0, 0],
        "furniture": {"table": {"box": [1.4, -0.3, 0.5, 0.6]}},
        "things": [{"name": "cola", "at": [1.25, -0.3, 0.7], "colour": "red"}],
        "people": [{"name": "Edith", "at": [2.2, 1.0, 3.5], "wears": "blue shirt"}],
    }
    robot, world = (
        write(name, json.dumps({"format": 1, **one})) for name, one in (("r.yaml", keys), ("w.yaml", world))
    )
    bridge("--robot", robot, "--world", world, "--speed", "4")
    report = thymos("doctor", "--json", "--seconds", "1", "--robot", robot).stdout
    found = {line["topic"]: line["level"] for line in map(json.loads, report.splitlines())}
    assert [found[f"/thymos/{key}"] for key in ("things", "people", "carrier", "gripper")] == ["ok"] * 4
    life = live(personality="courier", backend="ros2", robot=robot, world=world)
    life.pause()
    scene = life.monitor.scene
    send = peer.speaker("thymos/things", String)

    def was_told():
        return any("/thymos/things is not used: invalid JSON" in str(notice) for notice in life.seen(Notice))

    life.monitor.watch(lambda: was_told() or send(String(data="nonsense")))
    life.run(60, until=lambda: scene.things() and scene.looks().get("Edith", [None])[0] and was_told())
    assert was_told()
    (cola,) = scene.things()
    assert (cola.name, cola.on) == ("cola", "table") and cola.at == pytest.approx((1.25, -0.3, 0.7), abs=0.1)
    assert [(one["name"], one["wears"]) for one in household_messages.names(life.monitor)["people"]] == [
        ("Edith", "blue shirt")
    ]
    life.resume()
    life.submit([{"do": "take", "what": "the cola"}], id="a")
    life.run(120, until=lambda: life.tasks()[0].status in ("done", "failed"))
    assert life.tasks()[0].status == "done" and scene.things()[0].holder == "robot"
