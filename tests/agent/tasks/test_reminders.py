from datetime import datetime

import pytest

from thymos.core import InputError


def talk(life, *lines):
    return [life.reply_to(line).text for line in lines][-1]


def waiting(life):
    return [(f"{task.due:%a %H:%M}", task.steps[0].get("text")) for task in life.tasks() if task.status == "scheduled"]


def test_it_says_back_when_with_the_day_and_what_in_the_second_person(worker, tmp_path):
    life = worker(state=tmp_path / "state")
    reply = talk(life, "remind me on Thursday at half past two to ring my sister")
    assert reply == "I will remind you at 14:30 on Thursday 4 March to ring your sister."


@pytest.mark.parametrize(
    ("lines", "left"),
    [
        (["remind me to feed the fish", "in a quarter of an hour"], [("Mon 09:15", "feed the fish")]),
        (["remind me at 5", "ring the bank"], [("Mon 17:00", "ring the bank")]),
        (["remind me tomorrow at 8 to sit", "the evening"], [("Tue 20:00", "sit")]),
        (["remind me at 8am today to sit", "tomorrow"], [("Tue 08:00", "sit")]),
        (["remind me when I get in to sit", "at 6"], [("Mon 18:00", "sit")]),
        (["remind me that the bus leaves at 4", "no", "half three"], [("Mon 15:30", "the bus leaves at 4")]),
        (["remind me to sit", "never mind", "at 5"], []),
        (["remind me on st patrick's day to sit", "at 10 am"], []),
        (["remind me on st patrick's day to sit", "at 10 am", "17 March"], [("Wed 10:00", "sit")]),
        (["Dec 12 remind me last posting for Canada"], [("Sun 09:00", "last posting for Canada")]),
        (["put a reminder in for April 6th at 2.15pm, eye clinic"], [("Tue 14:15", "eye clinic")]),
        (["remind me at 3 to bake a cake", "I want the cake reminder on Friday"], [("Fri 15:00", "bake a cake")]),
        (["remind me next month to sit", "the 10th"], [("Sat 09:00", "sit")]),
        (["remind me", "to sit", "at 2", "thanks", "make it an hour later"], [("Mon 15:00", "sit")]),
        (["set a timer", "5", "add two minutes"], [("Mon 09:07", "the time is up")]),
        (["remind me at 7pm to sit", "make it 8 instead"], [("Mon 20:00", "sit")]),
        (["remind me on Friday to sit", "at 2"], [("Fri 14:00", "sit")]),
        (
            ["remind me at 3 about the vet", "wake me at 6", "move the vet one to Friday"],
            [("Fri 15:00", "the vet"), ("Tue 06:00", "it is time to wake up")],
        ),
        (["remind me at 3 to sit", "remind me at 4 to eat", "cancel that", "cancel that"], [("Mon 15:00", "sit")]),
        (
            ["remind me at 3 to sit", "remind me at 4 to eat", "cancel my reminder", "the first one"],
            [("Mon 16:00", "eat")],
        ),
        (["remind me at 3 to ring Al", "cancel the reminder to ring Bo", "no"], [("Mon 15:00", "ring Al")]),
        (
            ["set a 3 minute timer", "set a 4 minute timer", "cancel the timer for 3 minutes"],
            [("Mon 09:04", "the time is up")],
        ),
        (["remind me daily at 8am and 8:30pm to eat", "stop reminding me to eat"], []),
        (["wake me at 7 every day", "cancel tomorrow's alarm", "make it 8"], [("Wed 08:00", "it is time to wake up")]),
        (["remind me an hour before the vet", "tomorrow at 8", "the evening"], [("Tue 19:00", "the vet")]),
        (["remind me at 3 to sit", "cancel that", "no, put it back", "an hour later"], [("Mon 16:00", "sit")]),
        (["remind me at 3 to sit", "remind me at 4 instead", "change it back"], [("Mon 15:00", "sit")]),
        (
            ["remind me daily at 10am about my pills", "I took my tablets, so don't remind me"],
            [("Tue 10:00", "your pills")],
        ),
        (
            ["the vet is on Friday at 3, remind me the night before", "and an hour before too"],
            [("Thu 20:00", "the vet is on Friday at 3"), ("Fri 14:00", "the vet is on Friday at 3")],
        ),
        (["remind me to sit", "what time is it?", "at 4 then"], [("Mon 16:00", "sit")]),
        (["go to b tomorrow at half past six", "in the evening"], [("Tue 18:30", None)]),
        (["remind me to sit after lunch", "I like tea", "tell me a joke", "half past one"], [("Mon 13:30", "sit")]),
        (["remind me tomorrow 7:30 for make the tea", "I like jam", "in the morning"], [("Tue 07:30", "make the tea")]),
        (["remind me to sit", "Jo is coming on Friday", "no, Saturday", "no", "at 4"], [("Mon 16:00", "sit")]),
        (["remind me to sit", "remind me to eat", "at 4", "no, 5"], [("Mon 17:00", "eat")]),
        (["remind me to sit", "I like tea", "cancel the reminder to sit", "I like jam", "at 4"], []),
        (["set an alarm", "remind me at 4 to sit", "I like tea", "at 5"], [("Mon 16:00", "sit")]),
        (
            ["remind me to sit at 10 tomorrow morning and again at 3"],
            [("Tue 10:00", "sit"), ("Tue 15:00", "sit")],
        ),
        (
            ["I have the vet on Friday at 3", "when is the vet?", "remind me an hour before the vet"],
            [("Fri 14:00", "the vet")],
        ),
        (
            [
                "Tomorrow I have vet at 10, you remind me one hour before",
                "Vet rang, is not tomorrow, is Friday. Change it",
            ],
            [("Fri 09:00", "on Friday you have vet at 10")],
        ),
        (["go to b later", "at 4"], [("Mon 16:00", None)]),
    ],
)
def test_a_conversation_leaves_just_what_was_asked_for(worker, lines, left):
    life = worker()
    talk(life, *lines)
    assert waiting(life) == left


@pytest.mark.parametrize("when", ["tomorrow", "at 5 or 6", "on weekdays at 9am", "at 25:00", "in a bit"])
def test_an_order_whose_time_is_in_doubt_is_asked_about_and_not_begun(worker, when):
    life = worker()
    assert "shall I do that?" in talk(life, f"go to b {when}") and life.tasks() == []


def test_asked_about_one_that_waits_for_its_time_it_says_so_and_asks_again(worker):
    life = worker()
    talk(life, "remind me to sit after lunch", "remind me at 4 to eat", "what time is it?")
    assert talk(life, "say that again") == "It is 09:00."
    assert talk(life, "You have my reminder to sit?") == "The reminder to sit is not set yet. At what time?"
    talk(life, "at 2")
    assert sorted(waiting(life)) == [("Mon 14:00", "sit"), ("Mon 16:00", "eat")]
    assert "to sit at 14:00" in talk(life, "what's set for today?")


def test_it_lists_what_is_set_and_tells_the_time_left(worker):
    life = worker()
    assert talk(life, "what reminders do I have?") == "You have no reminders set."
    talk(life, "remind me every Friday at 2 to shop", "set a timer for 90 seconds")
    assert "to shop at 14:00 on Friday 5 March and then every Friday" in talk(life, "list my reminders")
    life.run(30)
    assert talk(life, "how long is left on the timer?").startswith(("1 minute to go", "59 seconds to go"))


def test_stopping_an_alarm_that_has_rung_spares_its_repeats_and_it_can_be_snoozed(worker):
    life = worker()
    talk(life, "wake me every day at 9:01 am")
    life.until_said("time to wake up")
    assert "09:01 tomorrow" in talk(life, "stop the alarm") and life.state().request != "stop"
    talk(life, "snooze for 2 minutes")
    life.run(130)
    assert len(life.lines("time to wake up")) == 2 and waiting(life) == [("Tue 09:01", "it is time to wake up")]


def test_a_later_day_is_left_out_of_a_repeat_and_the_days_before_it_stay(worker):
    life = worker()
    talk(life, "remind me every day at 9:01 am to stretch", "skip the stretch tomorrow, I am away")
    life.until_said("Here is your reminder")
    life.run(5)
    assert waiting(life) == [("Wed 09:01", "stretch")]
    talk(life, "not now")
    assert ("Mon 09:11", "stretch") in waiting(life)


def test_nobody_hears_of_or_cancels_the_reminders_of_another(worker):
    life = worker()
    life.hear_from("Ada", "remind me at 5 to wrap the present")
    life.run(1)
    assert "present" not in talk(life, "what reminders are there?") + talk(life, "cancel all reminders")
    assert waiting(life) == [("Mon 17:00", "wrap the present")]


def test_a_change_outlasts_a_restart_and_one_that_cannot_be_written_is_undone(worker, tmp_path):
    life = worker(state=tmp_path / "state")
    talk(life, "remind me at 5 to sit", "make it 6")
    life.cut_power()
    life.fill_disk()
    assert "left it as it was" in talk(life, "move my reminder to 7")
    life.fill_disk(False)
    assert "18:00 today" in talk(life, "when is my next reminder?")


def test_a_time_that_summer_time_skips_is_asked_about(worker):
    life = worker()
    assert "clocks go forward" in talk(life, "remind me on 28 March at 1:30 am to look")
    talk(life, "3 am")
    assert life.tasks()[0].due == datetime(2027, 3, 28, 3)


def test_a_program_gets_the_same_times_and_a_refusal_in_place_of_a_question(worker):
    life = worker()
    task = life.submit("remind me every other Friday at ten to 5 to leave")
    assert (task.due, task.repeats) == (datetime(2027, 3, 5, 16, 50), "FREQ=WEEKLY;INTERVAL=2;BYDAY=FR")
    with pytest.raises(InputError, match="8 in the morning or 8 in the evening"):
        life.submit("remind me tomorrow at 8 to leave")
