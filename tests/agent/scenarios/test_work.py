import json

import pytest

SCENARIO = """
    format: 1
    date: 2027-03-01
    world:
      bounds: [-5, -5, 5, 5]
      places: {lounge: [-3, 0]}
      people:
        - {name: Edith, at: [-4, 0], replies: {taken your pills: not yet}}
        - {name: Jane, at: [4, 4]}
    start: [1, 0, 0]
    duration: 60s
    events:
      - {at: 0s, say: remind me in an hour to sit, by: Jane}
      - at: 1s
        task:
          id: a
          steps:
            - {do: go, to: lounge}
            - {do: ask, text: "Have you taken your pills?", expect: yes_no}
      - {at: 6s, restart: 10s}
      - {at: 8s, task: {id: b, say: go to lounge}}
"""


def test_a_scenario_sends_work_cuts_the_power_and_gives_the_truth(thymos, write):
    expect = """    expect:
      tasks: {a: done}
      said: [{text: pills, to: Edith, times: 1}]
      never_said: [{text: pills, to: Jane}]
    """
    row = json.loads(thymos("test", write("s.yaml", SCENARIO + expect), "--json").stdout)
    assert row["failures"] == [] and row["things"] == [] and row["people"] == {"Edith": [-4, 0], "Jane": [4, 4]}
    reminder, sent = row["tasks"]
    assert (reminder["by"], reminder["due"], sent["answer"]) == ("Jane", "2027-03-01T10:00:00", "no")
    [line] = [line for line in row["said"] if "pills" in line["text"]]
    assert line["time"] > 16 and line["near"] == ["Edith"]


def test_each_expectation_can_fail(thymos, write):
    expect = """    expect:
      tasks: {a: failed, b: done}
      said: [{text: pills, to: Jane}, {text: pills, times: 2}]
      never_said: [pills]
    """
    failures = json.loads(thymos("test", write("s.yaml", SCENARIO + expect), "--json").stdout)["failures"]
    causes = ["it is done", "no such task", '"pills" to Jane, but it did not', "it did so once", "never to say"]
    assert all(cause in failure for cause, failure in zip(causes, failures, strict=True))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("events: [{at: 1s, task: {steps: [{do: go, to: attic}]}}]", 'no place called "attic"'),
        ("events: [{at: 1s, task: {id: a}}]", "either `say`"),
        ("events: [{at: 1s, restart: 1s, by: Ada}]", "has no `say`"),
        ("date: 1 March", "not a date"),
        ("expect: {tasks: {a: finished}}", "expected 'scheduled'"),
        ("expect: {said: [{text: x, to: Nobody}]}", "nobody in the world"),
        ("personality: {extends: companion, time_zone: Europe/Londn}", "Europe/London"),
        ("personality: {extends: companion, actions: {a: {tree: rest, phrases: 'do {x}'}}}", 'no "x" under'),
        ("personality: {extends: companion, actions: {a: {tree: rest, with: {x: colour}}}}", "expected 'text'"),
        ("personality: {extends: companion, alerts: [{webhook: 'file:///x'}]}", "http://"),
    ],
)
def test_a_mistake_is_found_before_the_run_at_its_line(thymos, write, line, cause):
    done = thymos("check", write("s.yaml", f"format: 1\nduration: 9s\n{line}\n"))
    assert done.returncode and "s.yaml:3: " in done.stdout + done.stderr and cause in done.stdout + done.stderr
