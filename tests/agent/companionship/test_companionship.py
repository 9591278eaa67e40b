import json
import math
import sqlite3
from contextlib import closing

import pytest

from thymos.agent.conversation.replies import Replied
from thymos.agent.motivation.goals import GoalChosen, GoalEnded
from thymos.agent.motivation.mood import Feeling, Mood
from thymos.core.errors import InputError
from thymos.core.events import Notice
from thymos.hal.messages import VISITOR, Utterance
from thymos.skills import FindPerson, Said

CONTENT = dict.fromkeys(("belonging", "esteem", "self_actualisation", "curiosity", "rest"), 0.15)
ADA = {"name": "Ada", "at": [1.5, 0, 3.14], "answers": 1, "praises": 0, "wears": "red shirt"}
BEN = ADA | {"name": "Ben", "at": [3.4, 1.6, 3.5], "wears": "blue shirt"}


@pytest.fixture
def home(live, room):
    def home(people=(ADA,), drives=(), **keys):
        keys = {"personality": {"extends": "companion", "policy": "dominant"}, "time_of_day": "10:00"} | keys
        world = room | {"people": list(people), "places": {"a": [-1, 2.3], "b": [0, -2]}}
        life = live(
            world=world, start=[0, 0, 0], drives=CONTENT | dict(drives), models=False, date="2027-03-01", **keys
        )
        life.inner = lambda: life._agent.character.inner_state
        life.household = life.inner().household

        def told(speaker, text):
            before = len(life.seen(Replied))
            life._agent.parts.mailbox.post(Utterance(text, speaker))
            life.run(0.5)
            return " ".join(reply.text for reply in life.seen(Replied)[before:])

        life.told = told
        return life

    return home


def until_a_goal_ends(life):
    life.run(90, until=lambda: any(one.goal != "stand_by" for one in life.seen(GoalEnded)))


def teach_office_hours(life):
    """Ada was in the kitchen until nine, and then out, on three days of last week."""
    household = life.household
    now = household.now
    monday = now() // 86400 * 86400 - 7 * 86400
    for day in range(3):
        for half in range(14, 24):
            household.now = lambda day=day, half=half: monday + 86400 * day + 1800 * half
            household.saw("Ada", "a") if half < 18 else household.missed()
    household.now = now


@pytest.mark.parametrize(
    ("tastes", "is_welcome", "weight"),
    [
        ({}, True, 1),
        ({"welcomes": ["18:00", "20:00"], "rebuffs": 1}, False, 3),
        ({"welcomes": [], "rebuffs": 0}, False, 0.6),
    ],
)
def test_it_learns_from_an_answer_a_rebuff_and_silence(home, tastes, is_welcome, weight):
    life = home([ADA | tastes], {"self_actualisation": 0.7})
    until_a_goal_ends(life)
    yes, total = life.household.profiles[""].welcome.observed(life.household.now())
    assert total == pytest.approx(weight, rel=0.15) and (yes > 0) == is_welcome
    assert life.household.names == ([] if tastes.get("rebuffs") == 0 else ["Ada"])
    assert is_welcome or "chat" in life.inner().closed()


def test_a_resident_who_dislikes_songs_is_not_sung_to_again(home):
    life = home([ADA | {"dislikes": "songs", "rebuffs": 1}], {"esteem": 0.6})
    until_a_goal_ends(life)
    now = life.household.now()
    assert life.household.objection(now, "perform") and not life.household.objection(now, "chat")


def test_asked_for_space_it_withdraws_and_still_reminds_and_answers_a_call(home):
    life = home()
    life.run(2)
    assert "until 13:00" in life.told("Ada", "give me some space")
    life.run(15)
    assert math.dist(life.truth().pose.point, ADA["at"][:2]) > 3
    task = life.submit([{"do": "remind", "text": "take your pills", "to": "Ada"}])
    life.run(90, until=lambda: life.desk.tasks()[-1].status == "done")
    assert life.tasks()[-1].id == task.id and life.tasks()[-1].status == "done"
    life.run(20)
    assert math.dist(life.truth().pose.point, ADA["at"][:2]) > 3
    life.told("Ada", "help, I have fallen")
    assert life._agent.character.work.help_calls.is_open


def test_distance_outlasts_a_power_cut_and_can_be_taken_back(home, tmp_path):
    life = home(state=tmp_path, events=[{"at": "3s", "restart": "1s"}])
    assert "from 05:00 to 12:00 every day" in life.told("Ada", "not in the mornings")
    life.run(5)
    assert life.inner().household is not life.household
    assert life.inner().closed()["find_people"] == "I was asked to keep my distance"
    assert "again" in life.told("Ada", "you can come back now")
    assert "find_people" not in life.inner().closed()


def test_it_says_why_it_keeps_away_and_comes_back_when_called(home):
    life = home()
    assert "not keeping away" in life.told("Ada", "are you avoiding me?")
    life.told("Ada", "leave me alone at weekends")
    life.told("Ada", "leave me alone for an hour")
    answer = life.told("Ada", "why are you avoiding me?")
    assert "I was asked" in answer and "until" in answer and "weekends" in answer
    life.told("Ada", "come back")
    assert not life.household.wants_distance(life.household.now(), "Ada")
    assert life.household.profile_of("Ada").unwanted_hours


def test_it_owns_up_to_having_learnt_that_an_hour_is_bad(home):
    life = home()
    life.household.was_turned_away("Ada", "chat")
    assert "seldom" in life.told("Ada", "why don't you come and see me any more?")


def test_stop_bothering_me_stops_the_robot_and_keeps_it_away(home):
    life = home()
    assert "in peace" in life.told("Ada", "stop bothering me") and "find_people" in life.inner().closed()


def test_it_passes_over_the_nearer_person_who_asked_for_distance(home):
    life = home([ADA, BEN])
    life.run(2)
    life.told("Ada", "hello")
    life.household.saw("Ben")
    life.household.profile_of("Ada").unwanted_until = math.inf
    life.inner().drives.levels["belonging"] = 0.7
    life.run(120, until=lambda: life.seen(GoalChosen)[-1].goal == "find_people")
    said = len(life.seen(Said))
    life.run(60, until=lambda: len(life.seen(Said)) > said)
    assert math.dist(life.truth().pose.point, BEN["at"][:2]) < 1.6


def test_it_greets_more_warmly_one_who_has_been_kind(home):
    def greetings(praises):
        life = home(tree='<Sequence><Sleep msec="14000"/><PursueGoal goal="find_people"/></Sequence>')
        life.run(2)
        for _ in range(praises):
            life.told("Ada", "well done")
        life.run(28 - life.time)
        return sum(time > 14 and isinstance(event, Said) for time, event in life.events)

    assert (greetings(0), greetings(3)) == (1, 2)


def test_a_vain_search_shows_that_the_home_is_empty(home):
    life = home([ADA | {"away": {"hours": ["09:00", "17:00"], "days": "monday"}}])
    assert not life.perform(FindPerson())
    assert life.household.chance_in(life.household.now()).chance < 0.05


def test_it_tells_the_household_what_it_has_learnt_and_a_visitor_nothing(home):
    life = home([])
    assert "not seen enough of Ada" in life.reply_to("when is Ada usually in?").text
    questions = ("when is Ada usually in?", "when is the house usually empty?", "what have you learnt about Ada?")
    teach_office_hours(life)
    reply = life.reply_to(questions[0]).text
    assert "find Ada at home from 06:30 to 09:00 on weekdays" in reply and "fairly sure" in reply
    assert "weekends" not in reply
    for question in questions:
        assert ":00" in life.told("Ben", question)
        assert ":00" not in life.told(VISITOR, question)
    life.told(VISITOR, "leave us alone")
    assert not life.household.wants_distance(life.household.now(), "")


def test_forgetting_someone_erases_their_routine_from_the_file(home, tmp_path):
    life = home([], state=tmp_path)
    life.told("Ada", "hello")
    teach_office_hours(life)
    life.close()
    life = home([], state=tmp_path)
    assert "09:00" in life.reply_to("when is Ada usually out?").text
    life.reply_to("forget about Ada")
    assert "not seen enough" in life.reply_to("when is anyone usually in?").text
    life.close()
    assert b"Ada" not in (tmp_path / "memory.sqlite").read_bytes()


def test_an_entry_of_a_later_format_is_reported_and_left(home, tmp_path):
    home([], state=tmp_path).close()
    entry = json.dumps({"format": 2})
    with closing(sqlite3.connect(tmp_path / "memory.sqlite")) as file, file:
        file.execute("INSERT INTO entries VALUES ('household', 'Ada', ?)", (entry,))
    life = home([], state=tmp_path)
    assert "could not store" in life.told("Ada", "leave me alone")
    assert any("later Thymos" in notice.text for notice in life.seen(Notice))
    life.close()
    with closing(sqlite3.connect(tmp_path / "memory.sqlite")) as file:
        assert file.execute("SELECT value FROM entries WHERE owner = 'household' AND key = 'Ada'").fetchall() == [
            (entry,)
        ]


def test_the_worst_mood_does_a_task_as_fast_as_the_best_and_the_task_eases_esteem(home):
    def seconds_taken(level, push):
        life = home([], dict.fromkeys(CONTENT, level) | {"rest": 0.15})
        for _ in range(3):
            life.service(Mood).push(Feeling(push, push, push))
        life.submit([{"do": "go", "to": "b"}])
        life.run(1)
        assert life.service(Mood).positive == (push > 0)
        life.run(60, until=lambda: life.tasks()[0].status == "done")
        assert life.tasks()[0].status == "done"
        assert life.inner().drives.levels["esteem"] == pytest.approx(0.1 + 0.7 * (level - 0.1), abs=0.01)
        return life.time

    assert seconds_taken(1.0, -1) == pytest.approx(seconds_taken(0.2, 1), abs=0.5)


def test_a_resident_goes_to_the_place_of_the_hour_on_a_day_when_they_are_in(home):
    routine = {
        "routine": {"at": "b", "hours": ["10:00:02", "11:00"]},
        "away": {"hours": ["9am", "5pm"], "days": "weekends"},
    }
    life = home([ADA | routine | {"at": [3, 2.4]}])
    life.run(15)
    assert math.dist(life.simulator.residents()["Ada"], (0, -2)) < 1.7


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"people": [ADA | {"away": {"hours": ["9am", "5pm"], "days": "mnday"}}]}, 'Did you mean "monday"'),
        ({"people": [ADA | {"routine": {"at": "attic", "hours": ["9am", "5pm"]}}]}, 'no place called "attic"'),
        ({"people": [ADA | {"welcomes": ["9am", "9am"]}]}, "these two times are the same"),
        ({"personality": {"extends": "companion", "work": {"meets": "esteam"}}}, 'Did you mean "esteem"'),
        ({"personality": {"extends": "companion", "work": {"meets": "energy"}}}, "a need of the body"),
    ],
)
def test_mistakes_in_the_files_are_named(home, keys, message):
    with pytest.raises(InputError, match=message):
        home(**keys)
