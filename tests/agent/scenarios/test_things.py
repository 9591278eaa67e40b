import pytest

from thymos.agent.scenarios.judging import judge
from thymos.configs.schemas.scenario import load_scenario
from thymos.core import InputError


def scenario(**keys):
    return load_scenario({"duration": "1s", "tree": '<Sleep msec="5000"/>', **keys})


def test_a_moved_thing_is_judged_where_it_ends():
    events = [
        {"at": 0.2, "move": {"thing": "cola", "on": "desk"}},
        {"at": 0.2, "move": {"thing": "keys", "with": "Ada"}},
    ]
    met = [{"name": "cola", "on": "desk"}, {"name": "keys", "with": "Ada"}, {"name": "cup", "on": "sink"}]
    verdict = judge(scenario(events=events, expect={"things": [*met, {"name": "cola", "with": "robot"}]}), 0)
    assert [one.message for one in verdict.failures] == ['expected "cola" to be with robot, but it is on "desk".']
    [cola] = [thing for thing in verdict.account["things"] if thing["name"] == "cola"]
    assert (cola["on"], cola["with"], cola["at"][2]) == ("desk", None, 0.75)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"events": [{"at": 0, "move": {"thing": "kola", "on": "desk"}}]}, 'Did you mean "cola"'),
        ({"events": [{"at": 0, "move": {"thing": "cola", "on": "fridge"}}]}, "nothing can lie on"),
        ({"events": [{"at": 0, "move": {"thing": "cola", "with": "robot"}}]}, "cannot be moved to the robot"),
        ({"expect": {"things": {"name": "cola"}}}, "either `on`"),
        ({"expect": {"things": {"name": "cola", "with": "Adda"}}}, 'Did you mean "Ada"'),
    ],
)
def test_an_unknown_thing_or_place_is_refused(keys, cause):
    with pytest.raises(InputError, match=cause):
        scenario(**keys)


def test_people_keep_their_hours_by_the_robots_calendar_from_run_to_run(live, tmp_path):
    world = {"extends": "home", "people": [{"name": "Ada", "away": ["14:00", "15:00"]}]}
    assert live(world=world).simulator.residents()["Ada"] is not None
    with live(world=world, time_of_day="14:30", state=tmp_path) as first:
        first.run(1)
        assert first.simulator.residents()["Ada"] is None
    assert live(world=world, state=tmp_path).simulator.residents()["Ada"] is None
