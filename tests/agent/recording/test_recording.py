import json
import resource
import subprocess
from collections import Counter
from contextlib import closing, contextmanager

import pytest
from mcap.reader import make_reader
from mcap.writer import Writer

from thymos.agent import Life
from thymos.agent.recording.reading import Recording
from thymos.agent.recording.topics import TOPICS, json_schema
from thymos.core.errors import InputError

JSON_TYPES = {
    "object": [dict],
    "array": [list],
    "string": [str],
    "integer": [int],
    "number": [int, float],
    "boolean": [bool],
}


@contextmanager
def recorded(path, scenario):
    with Life(scenario, record=path) as life:
        yield life


def mismatches(value, schema, path):
    """Each way in which a value departs from a schema. Every key is required, bar those of an event's details."""
    if type(value) not in JSON_TYPES[schema["type"]]:
        return [f"{path} is no {schema['type']}"]
    found = []
    if schema["type"] == "array":
        for item in value:
            found += mismatches(item, schema["items"], f"{path}[]")
    elif schema["type"] == "object":
        properties = schema["properties"]
        if path != "/log.details":
            found += [f"{path}.{key} is missing" for key in properties if key not in value]
        for key, part in value.items():
            if key in properties:
                found += mismatches(part, properties[key], f"{path}.{key}")
            else:
                found.append(f"{path}.{key} is unknown")
    return found


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ({"poses": [1, 2.5]}, []),
        ({}, ["/thymos/bodies.poses is missing"]),
        ({"poses": [], "more": 1}, ["/thymos/bodies.more is unknown"]),
        ({"poses": ""}, ["/thymos/bodies.poses is no array"]),
        ({"poses": [1.0, True]}, ["/thymos/bodies.poses[] is no number"]),
    ],
)
def test_a_message_with_a_wrong_key_or_type_does_not_match_its_schema(message, expected):
    _, shape = TOPICS["/thymos/bodies"]
    assert mismatches(message, json_schema(shape), "/thymos/bodies") == expected


@pytest.mark.parametrize("personality", ["companion", "butler"])
def test_any_mcap_reader_finds_each_message_true_to_its_schema_and_only_changes(tmp_path, personality):
    with recorded(tmp_path / "a.mcap", {"personality": personality}) as life:
        life.submit([{"do": "wait", "seconds": 1}], due="2199-01-01T09:00")
        life.run(6), life.pause(), life.run(6)
    with (tmp_path / "a.mcap").open("rb") as file:
        reader = make_reader(file, validate_crcs=True)
        messages = [
            (schema, channel.topic, json.loads(message.data)) for schema, channel, message in reader.iter_messages()
        ]
        assert [one.metadata for one in reader.iter_metadata()] == [{"format": "1"}]
    for schema, topic, message in messages:
        assert mismatches(message, json.loads(schema.data), topic) == []
    assert {topic for _, topic, _ in messages} == TOPICS.keys()
    counts, last = Counter(topic for _, topic, _ in messages), {topic: message for _, topic, message in messages}
    assert counts["/map"] == counts["/thymos/tree"] == 1 and counts["/thymos/statuses"] < 30 and counts["/tf"] > 5
    assert last["/tf"]["translation"]["x"] == pytest.approx(life.monitor.truth.pose.x, abs=0.002)
    assert bool(last["/thymos/bodies"]["poses"]) == (personality == "butler")


def test_each_steps_tree_is_recorded_with_statuses_and_entries_that_fit_it(tmp_path):
    with recorded(tmp_path / "a.mcap", {}) as life:
        life.submit([{"do": "wait", "seconds": 1}, {"do": "say", "text": "Hello."}, {"do": "go", "to": "study"}])
        life.run(8)
    running = []
    with closing(Recording(tmp_path / "a.mcap")) as recording:

        def at(time, topic):
            return json.loads(recording.text(topic, recording.count(topic, time) - 1))

        for time, tree in recording.messages("/thymos/tree"):
            nodes, statuses = tree["nodes"], at(time, "/thymos/statuses")["statuses"]
            running += [node["name"] for node, status in zip(nodes, statuses, strict=True) if status == "R"]
            for entry in at(time, "/thymos/blackboard")["entries"]:
                for index in entry["nodes"]:
                    assert f"{{{entry['key']}}}" in [port["wire"] for port in nodes[index]["ports"]]
        assert [(one["key"], one["value"]) for one in at(8, "/thymos/blackboard")["entries"] if one["nodes"]] == [
            ("to", "study")
        ]
    assert [name for name in running if name in ("wait", "say", "go")] == ["wait", "say", "go"]


def test_a_dutys_tree_is_recorded_under_its_node(tmp_path):
    duties = {"pills": {"at": "09:01", "remind": "Your pills."}}
    with recorded(tmp_path / "a.mcap", {"personality": {"extends": "companion", "duties": duties}}) as life:
        life.run(62)
    with closing(Recording(tmp_path / "a.mcap")) as recording:
        *_, (_, tree) = recording.messages("/thymos/tree")
        *_, (_, board) = recording.messages("/thymos/blackboard")
    nodes = tree["nodes"]
    assert [node["name"] for node in nodes[1:] if nodes[node["parent"]]["type"] == "DoDuty"] == ["pills"]
    assert ("reminder", "Your pills.") in [(one["key"], one["value"]) for one in board["entries"]]


def test_a_full_queue_is_recorded_as_its_first_tasks_and_a_count_and_only_when_it_changes(tmp_path):
    with recorded(tmp_path / "a.mcap", {}) as life:
        life.pause()
        for number in range(1000):
            due = "2199-01-01T09:00" if number >= 900 else None
            life.submit([{"do": "say", "text": "word " * 200}], id=str(number), due=due)
        life.run(5)
    with closing(Recording(tmp_path / "a.mcap")) as recording:
        ((_, listed),) = recording.messages("/thymos/tasks")
    assert [task["id"] for task in listed["ready"]] == [str(number) for number in range(50)]
    assert (len(listed["scheduled"]), listed["more_ready"], listed["more_scheduled"]) == (50, 850, 50)
    assert len(json.dumps(listed)) < 100_000


def test_recording_changes_nothing_in_the_life(tmp_path):
    with Life() as plain, Life(record=tmp_path / "a.mcap") as watched:
        plain.run(60), watched.run(60)
        assert plain.state() == watched.state()


def test_a_recording_that_is_cut_anywhere_opens_up_to_the_cut(tmp_path, monkeypatch):
    monkeypatch.setattr("thymos.agent.recording.writing.FLUSHES_EVERY", -1)
    with Life(record=tmp_path / "a.mcap") as life:
        life.run(20)
    whole, ends = (tmp_path / "a.mcap").read_bytes(), []
    for size in range(len(whole) // 4, len(whole), len(whole) // 23):
        (tmp_path / "cut.mcap").write_bytes(whole[:size])
        with closing(Recording(tmp_path / "cut.mcap")) as recording:
            ends.append(recording.end)
            assert recording.cut_off and list(recording.messages("/tf"))
    assert ends == sorted(ends) and ends[0] < 10 and ends[-1] > 18


def test_a_killed_run_leaves_a_recording_that_opens(command, thymos, tmp_path):
    arguments = [command, "run", "--headless", "--speed", "10", "--duration", "10min", "--record", tmp_path / "a.mcap"]
    with subprocess.Popen(arguments, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as run:
        assert any("10%" in line and "#" in line for line in run.stdout)
        run.kill()
    with closing(Recording(tmp_path / "a.mcap")) as recording:
        assert recording.cut_off and recording.end > 20
    done = thymos("report", "a.mcap")
    assert done.returncode == 0 and "breaks off" in done.stderr


def test_with_a_full_disk_the_robot_goes_on_and_says_so_once(command, tmp_path):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (150_000, 150_000))

    arguments = [command, "run", "--headless", "--duration", "10min", "--record", tmp_path / "a.mcap", "--json"]
    done = subprocess.run(arguments, input="", capture_output=True, text=True, preexec_fn=limit)
    assert json.loads(done.stdout)["time"] == 600 and done.stderr.count("the recording has stopped") == 1
    with closing(Recording(tmp_path / "a.mcap")) as recording:
        assert recording.cut_off


def test_what_is_not_a_recording_of_this_format_is_refused(tmp_path):
    (file := tmp_path / "a.mcap").write_text("not one")
    with pytest.raises(InputError, match="not a recording"):
        Recording(file)
    writer = Writer(str(file))
    writer.start(), writer.add_metadata("thymos", {"format": "2"}), writer.finish()
    with pytest.raises(InputError, match="format 2"):
        Recording(file)


def test_things_and_names_are_recorded_only_when_they_change(tmp_path):
    world = {"extends": "home", "things": [{"name": "cola", "with": "Ada", "colour": "dark red"}]}
    with recorded(tmp_path / "a.mcap", {"world": world}) as life:
        life.run(6)
        ada = life.monitor.scene.residents()["Ada"]
    with closing(Recording(tmp_path / "a.mcap")) as recording:
        ((_, things),) = recording.messages("/thymos/things")
        *_, (_, names) = recording.messages("/thymos/names")
        *_, (_, people) = recording.messages("/people")
    (cola,) = things["things"]
    assert (cola["holder"], cola["at"], cola["paint"]) == ("Ada", [], "#8b0000")
    at = {one["name"]: pose["position"] for one, pose in zip(names["people"], people["poses"], strict=True)}
    assert (at["Ada"]["x"], at["Ada"]["y"]) == pytest.approx(ada, abs=0.3)
