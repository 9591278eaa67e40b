import math

import pytest

FRANK = {"name": "Frank", "at": [2, 4, -1.5], "wears": "red coat", "gesture": "waving", "answers": 1, "obliges": 1}


def near(life, name):
    return life.truth().pose.distance_to(life.simulator.residents()[name]) < 1.8


@pytest.mark.parametrize("to", ["Jane", "the person wearing a blue shirt", "someone in the lounge"])
def test_words_are_said_to_the_one_whom_they_are_for(courier, flat, to):
    flat["people"].append(FRANK)
    life = courier(tree=f'<Say text="Psst." to="{to}"/>')
    assert life.run(200).tree == "SUCCESS" and near(life, "Jane") and life.lines("Psst.")


@pytest.mark.parametrize("to", ["Edith", "the sitting person", "the waving person in the lounge"])
def test_words_for_someone_who_is_not_there_are_not_said(courier, flat, to):
    flat["people"].append(FRANK)
    life = courier(tree=f'<Say text="Psst." to="{to}"/>')
    assert life.run(400).tree == "FAILURE" and not life.lines("Psst.")


def test_an_answer_is_brought_back_to_the_resident_who_wanted_it(courier, flat):
    flat["people"].append(FRANK | {"replies": {"tea": "yes please"}})
    life = courier(start=[4.8, 3, 0])
    life.tell("ask Frank if he wants tea", "Jane")
    assert life.finish().status == "done" and life.lines("The answer was: yes") and near(life, "Jane")


def test_a_world_that_names_no_rooms_is_searched_all_over(courier, flat):
    del flat["rooms"]
    life = courier(start=[1.2, 2.5, 0], robot={"extends": "courier", "person_detector": {"range": 3}})
    assert life.do({"do": "find", "what": "Jane"}).status == "done" and near(life, "Jane")


def test_a_recogniser_that_is_always_wrong_only_costs_time(courier, flat):
    flat["people"].append(FRANK)
    life = courier(robot={"extends": "courier", "recogniser": {"mistakes": 1}})
    assert life.do({"do": "say", "text": "Psst.", "to": "Jane"}).status == "done" and near(life, "Jane")


def test_a_robot_that_cannot_tell_looks_says_so(courier):
    life = courier(robot={"extends": "courier", "person_detector": {"describes": False}})
    assert "cannot tell people by their looks" in life.do({"do": "find", "what": "the waving person"}).reason


def test_it_guides_someone_and_sees_them_there(courier):
    life = courier()
    assert life.do({"do": "guide", "what": "Jane", "to": "cabinet"}).status == "done"
    assert math.dist(life.simulator.residents()["Jane"], (0.5, 2.5)) < 2.5


def test_it_brings_someone_with_a_title_to_where_it_was_asked(courier, flat):
    flat["people"][0]["name"] = "Mrs. Patel"
    life = courier(start=[1.5, 4, 0])
    life.tell("bring Mrs. Patel to me")
    assert life.finish().status == "done" and math.dist(life.simulator.residents()["Mrs. Patel"], (1.5, 4)) < 2.5


def test_it_follows_someone_to_where_they_are_going(courier):
    life = courier()
    assert life.do({"do": "follow", "what": "Jane", "to": "kitchen"}).status == "done"
    assert life.simulator.residents()["Jane"][0] < 4 and near(life, "Jane")


def test_someone_who_will_not_follow_has_not_been_guided(courier, flat):
    flat["people"][0]["obliges"] = 0
    life = courier()
    task = life.do({"do": "guide", "what": "Jane", "to": "cabinet"})
    is_there = math.dist(life.simulator.residents()["Jane"], (0.5, 2.5)) < 2.5
    assert (task.status == "done") == is_there and bool(life.lines("here we are")) == is_there


def test_it_counts_and_describes_people(courier, flat):
    flat["people"] += [FRANK, FRANK | {"name": "Gus", "at": [7, 4, 3], "gesture": None, "posture": "sitting"}]
    life = courier()
    assert life.do({"do": "count", "what": "people", "in": "lounge"}).answer == 2
    assert life.do({"do": "count", "what": "people wearing red coats", "in": "lounge"}).answer == 1
    assert life.do({"do": "describe", "what": "the name of the sitting person", "in": "lounge"}).answer == "Gus"
    assert life.do({"do": "describe", "what": "the gesture of the person", "in": "kitchen"}).answer == "waving"


def test_it_weighs_things_to_say_which_is_heaviest_and_sees_behind_them(courier, flat):
    flat["things"] = [
        {"name": "box", "at": [2.5, 0.7, 0.7], "size": [0.3, 0.06, 0.4], "mass": 0.2},
        {"name": "bolt", "at": [2.5, 0.58, 0.7], "size": [0.03, 0.03, 0.03], "mass": 0.4},
    ]
    life = courier(robot={"extends": "courier", "simple_gripper": {"reach": 1.1}})
    assert life.do({"do": "describe", "what": "the heaviest thing", "in": "table"}).answer == "bolt"
    assert life.do({"do": "describe", "what": "the biggest thing", "in": "table"}).answer == "box"
    assert life.where("box") + life.where("bolt") == ["table", "table"]


def test_a_personalitys_lines_count_even_if_their_file_is_named_as_its_parents(courier, write, tmp_path):
    write("lines.yaml", "format: 1\nlines: {are_you: 'Pardon me. Are you {name}?'}")
    life = courier(personality=write("own.yaml", "format: 1\nextends: courier\nlines: lines.yaml"))
    assert life.do({"do": "find", "what": "Jane"}).status == "done" and life.lines("Pardon me. Are you Jane?")
