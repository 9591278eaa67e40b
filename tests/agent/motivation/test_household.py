import random

import pytest

from thymos.agent.motivation.drives import Sensed
from thymos.agent.motivation.household.model import ANYONE, HouseholdModel
from thymos.core.clock import Clock

HOUR, DAY = 3600, 86400


def at(day, hour):
    return day * DAY + hour * HOUR


@pytest.fixture
def home():
    clock = Clock()
    model = HouseholdModel(lambda: clock.now, ["kitchen", "study"])

    def watch(days, room_of):
        """A search every half hour of the waking day. `room_of(day, hour)` is None while Edith is out."""
        for day in days:
            for hour in (half / 2 for half in range(14, 44)):
                clock.now = at(day, hour)
                if room := room_of(day, hour):
                    model.saw("Edith", room)
                else:
                    model.missed()
        clock.now += HOUR
        model.catch_up()

    model.clock = clock
    model.watch = watch
    return model


def office_hours(day, hour):
    return None if day % 7 < 5 and 9 <= hour < 17 else "kitchen" if hour < 12 else "study"


def test_two_days_teach_the_hours_and_the_rooms(home):
    home.watch(range(2), office_hours)
    assert home.chance_in(at(2, 8), "Edith").chance > 0.85 and home.chance_in(at(2, 12)).chance < 0.15
    assert home.whereabouts(at(2, 8), "Edith")["kitchen"] > 0.8 < home.whereabouts(at(2, 19), "Edith")["study"]
    assert home.chance_in(at(2, 3), "Edith").sureness == 0


def test_a_weekend_is_taken_for_a_weekday_until_it_has_been_seen_to_differ(home):
    home.watch(range(5), office_hours)
    assert home.chance_in(at(5, 12), "Edith").chance < 0.3
    home.watch(range(5, 12), office_hours)
    assert home.chance_in(at(12, 12), "Edith").chance > 0.85 and home.chance_in(at(14, 12), "Edith").chance < 0.15


def test_a_new_routine_displaces_an_old_one_in_three_days(home):
    home.watch(range(21), office_hours)
    home.watch(range(21, 24), lambda day, hour: None if hour >= 17 else "study")
    assert home.chance_in(at(24, 12), "Edith").chance > 0.65 and home.chance_in(at(24, 19), "Edith").chance < 0.35


def test_not_looking_is_no_sign_that_nobody_was_in(home):
    home.watch(range(1), lambda day, hour: "study")
    for half in range(48, 4 * 48):
        home.clock.now = half * HOUR / 2
        home.catch_up()
    assert home.chance_in(at(4, 12), "Edith").chance > 0.9


def test_looking_in_one_room_does_not_make_someone_who_is_always_in_seem_out(home):
    chance = random.Random(0)
    home.watch(range(2), lambda day, hour: chance.choice(home.rooms))
    for half in range(2 * 48, 19 * 48):
        home.clock.now = half * HOUR / 2
        home.looked_in("study")
        if chance.random() < 0.5:
            home.saw("Edith", "study")
    chances = [home.chance_in(at(21, hour), "Edith").chance for hour in range(8, 21)]
    assert sum(chances) / len(chances) > 0.65  # counting each miss in full would give a half


def test_words_count_for_more_than_silence(home):
    home.clock.now = at(0, 9)
    home.went_unanswered("Edith", "chat")
    home.was_turned_away("Tom", "chat")
    assert home.may_approach(at(1, 9), "Edith") and not home.may_approach(at(1, 9), "Tom")


def test_a_stated_dislike_holds_however_long_the_goal_was_liked(home):
    for _ in range(30):
        home.approached("Edith", True, "perform")
    home.disliked("Edith", "perform")
    assert home.may_approach(0, "Edith", "chat") and not home.may_approach(0, "Edith", "perform")


def test_refusals_close_a_time_of_day_until_they_have_faded(inner_state):
    robot = inner_state(Sensed(0.9, company=True), self_actualisation=0.6)
    for minutes in (0, 10, 20, 25):
        robot.clock.now = at(0, 9) + 60 * minutes
        robot.household.approached("Edith", False)

    def is_closed(day, hour):
        robot.clock.now = at(day, hour)
        robot.household.catch_up()
        return robot.closed().get("chat") == "company is seldom welcome at this hour"

    assert is_closed(0, 9.45) and not is_closed(0, 12) and is_closed(1, 9)
    assert robot.household.chance_welcome(at(1, 9.5)).chance < 0.5
    assert not all(is_closed(day, 9) for day in range(2, 45) if day % 7 < 5)


def test_many_welcomes_do_not_reopen_the_half_hour_before_them(home):
    for day in range(4):
        for hour, was_welcome, times in ((15.75, False, 1 if day else 4), (16.25, True, 10)):
            home.clock.now = at(day, hour)
            for _ in range(times):
                home.approached("Edith", was_welcome)
    assert home.objection(at(4, 15.75)) and not home.objection(at(4, 16.25))


def test_one_who_refuses_does_not_close_the_hour_for_another(home):
    home.clock.now = at(0, 9)
    home.saw("Tom")
    home.saw("Edith")
    for _ in range(4):
        home.approached("Tom", False, "chat")
    assert home.whom_to_approach(at(0, 9), "chat") == ["Edith"] and home.objection(at(0, 9), "chat") is None


def test_refusals_by_people_who_were_not_recognised_count(home):
    home.saw("Edith")
    for _ in range(3):
        home.approached(ANYONE, False, "chat")
    assert home.objection(0.0, "chat")


def test_a_goal_that_is_refused_in_good_hours_is_closed_and_the_hours_are_not(home):
    for hour in range(9, 15):
        home.clock.now = at(0, hour)
        for goal in ("chat", "ask", "perform"):
            home.approached("Tom", goal != "perform", goal)
    assert home.objection(at(1, 12), "perform") == "it is seldom welcome" and not home.objection(at(1, 12), "chat")


def test_the_kinder_of_two_is_preferred(home):
    home.saw("Tom")
    home.saw("Edith")
    home.warm_to("Edith", 0.3)
    assert home.whom_to_approach(0.0) == ["Edith", "Tom"]


def test_a_desperate_need_does_not_overrule_a_request_for_distance(inner_state):
    robot = inner_state(belonging=1.0)
    robot.household.profile_of("Edith").unwanted_until = HOUR
    assert robot.closed()["find_people"] == "I was asked to keep my distance"
    robot.clock.now = HOUR
    assert "find_people" not in robot.closed()


def test_work_eases_the_need_that_the_personality_names_and_never_below_its_range(inner_state):
    robot = inner_state(keys={"work": {"meets": "curiosity", "relief": 0.5}}, curiosity=0.5, esteem=0.5)
    robot.task_ended(succeeded=True)
    assert robot.drives.levels["curiosity"] == pytest.approx(0.3) and robot.drives.levels["esteem"] == 0.5
    for _ in range(30):
        robot.task_ended(succeeded=True)
    assert robot.drives.levels["curiosity"] == pytest.approx(0.1)


def test_failed_work_eases_nothing_and_lowers_the_mood(inner_state):
    robot = inner_state(esteem=0.5)
    before = robot.mood.feeling.pleasure
    robot.task_ended(succeeded=False)
    assert robot.drives.levels["esteem"] == 0.5 and robot.mood.feeling.pleasure < before
