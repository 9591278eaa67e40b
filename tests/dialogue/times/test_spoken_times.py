"""The expected values are model-labelled, or else made first and then put into words. Now is Wednesday 3 March 2027."""

import random
from datetime import datetime, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thymos.agent.tasks.recurrence import Recurrence
from thymos.dialogue.understanding.circumstances import Circumstances
from thymos.dialogue.understanding.commands.lexicon import Lexicon
from thymos.dialogue.understanding.reminders.meanings import CancelReminders, SetReminder
from thymos.dialogue.understanding.reminders.reader import read_reminder
from thymos.dialogue.understanding.times.doubts import TimeDoubt
from thymos.dialogue.understanding.times.numbers import number_at
from thymos.dialogue.understanding.times.orders import timed_order
from thymos.dialogue.understanding.times.schedules import schedules_of
from thymos.dialogue.understanding.times.wording import schedule_in_words

NOW = datetime(2027, 3, 3, 9)


def read(text, now=NOW):
    return read_reminder(text, Circumstances(Lexicon((), (), (), ()), (), (), now))


def schedules(text, now=NOW):
    request = read(text, now)
    assert isinstance(request, SetReminder) and not request.is_guess
    return schedules_of(request.time, now, request.cues)


def rows(table):
    return [tuple(cell.strip() for cell in row.split("|")) for row in table.strip().splitlines()]


@pytest.mark.parametrize(
    ("words", "due"),
    rows("""
    at five and twenty past six | 03-03 18:25
    at 20 to 3 | 03-03 14:40
    at half seven | 03-03 19:30
    at seven oh five pm | 03-03 19:05
    at eighteen hundred hours | 03-03 18:00
    at 07:30 | 03-04 07:30
    at 8am | 03-04 08:00
    at 1 tonight | 03-04 01:00
    at midnight on Friday | 03-06 00:00
    at 5, no sorry, 6 | 03-03 18:00
    half an hour before 5 | 03-03 16:30
    in three quarters of an hour | 03-03 09:45
    in two hours and a half | 03-03 11:30
    in 1½ hours | 03-03 10:30
    at this time tomorrow | 03-04 09:00
    in 20 minutes from now | 03-03 09:20
    in 2h30m | 03-03 11:30
    in a day and a half | 03-04 21:00
    tommorow evning at 7 | 03-04 19:00
    tomorrow at 4 | 03-04 16:00
    tomorrow week | 03-11 09:00
    a week on Tuesday at 2 | 03-16 14:00
    on Wednesday at 3 | 03-10 15:00
    next Monday at ten | 03-08 10:00
    Thursday next week at noon | 03-11 12:00
    on the twenty second | 03-22 09:00
    on the 2nd | 04-02 09:00
    on the evening of the 12th at 8 | 03-12 20:00
    on Monday, March 8th, at 11am | 03-08 11:00
    on 25/12 at 9am | 12-25 09:00
    on the last Friday of next month | 04-30 09:00
    at the end of the month | 03-31 09:00
    on Good Friday | 03-26 09:00
    in 6 months | 09-03 09:00
    """),
)
@pytest.mark.parametrize("frame", ["remind me {} to ring Flo", "{}, remind me to ring Flo", "remind me to ring Flo {}"])
def test_a_time_is_the_same_before_inside_or_after_the_request(frame, words, due):
    text = frame.format(words)
    assert [(f"{one.due:%m-%d %H:%M}", one.repeats) for one in schedules(text)] == [(due, None)]
    assert str(read(text).subject) == "to ring Flo"


@pytest.mark.parametrize(
    ("words", "occurrences"),
    rows("""
    every other day at 10am | 03-03 10:00, 03-05 10:00, 03-07 10:00
    on weekdays at 7:30am | 03-04 07:30, 03-05 07:30, 03-08 07:30
    every day except Thursday at 6pm | 03-03 18:00, 03-05 18:00, 03-06 18:00
    on Mondays and Fridays at 2 | 03-05 14:00, 03-08 14:00, 03-12 14:00
    every other Tuesday evening | 03-09 19:00, 03-23 19:00, 04-06 19:00
    every Friday night at 1 | 03-06 01:00, 03-13 01:00, 03-20 01:00
    on the first Monday of every month at 10 | 04-05 10:00, 05-03 10:00, 06-07 10:00
    on the last day of every month | 03-31 09:00, 04-30 09:00, 05-31 09:00
    every morning at 7 and every evening at 9 | 03-03 21:00, 03-04 07:00, 03-04 21:00
    every hour and a half | 03-03 10:30, 03-03 12:00, 03-03 13:30
    every 4 hours from 9 to 5 | 03-03 13:00, 03-03 17:00, 03-04 09:00
    every hour until 11 | 03-03 10:00, 03-03 11:00
    twice a day at 8 and 8 | 03-03 20:00, 03-04 08:00, 03-04 20:00
    every day at 10 for two days | 03-03 10:00, 03-04 10:00
    every morning at 8 until Friday | 03-04 08:00, 03-05 08:00
    every day at noon starting Monday | 03-08 12:00, 03-09 12:00, 03-10 12:00
    """),
)
def test_a_repeat_comes_round_on_the_days_that_were_said(words, occurrences):
    [(due, text, _)] = schedules(f"remind me {words} to stretch")
    rule = Recurrence(text)
    found = [due]
    while len(found) < (rule.count or 3) and (due := rule.following(due)) <= (rule.until or datetime.max):
        found.append(due)
    assert ", ".join(f"{one:%m-%d %H:%M}" for one in found) == occurrences


@pytest.mark.parametrize(
    ("text", "due", "subject"),
    rows("""
    remind me at 2 about the 5 o'clock train | 03-03 14:00 | about the 5 o'clock train
    remind me at 4 to ring my bank tomorrow | 03-04 16:00 | to ring your bank
    remind me at 6 to bake a cake for tomorrow | 03-03 18:00 | to bake a cake for tomorrow
    remind me at 6 that I am out on Friday | 03-03 18:00 | that you are out on Friday
    remind me to book a table for 7 at 11 | 03-03 11:00 | to book a table for 7
    remind me to walk for 10 minutes at 5 | 03-03 17:00 | to walk for 10 minutes
    remind me to get the Sunday paper tomorrow at 9 | 03-04 09:00 | to get the Sunday paper
    remind me to cancel the timer at 5 | 03-03 17:00 | to cancel the timer
    remind me at 7 to have breakfast | 03-04 07:00 | to have breakfast
    remind me at 5 to buy breakfast things | 03-03 17:00 | to buy breakfast things
    I have the dentist at 3, remind me an hour before | 03-03 14:00 | that you have the dentist at 3
    don't let me forget to feed our cat at 6 | 03-03 18:00 | to feed your cat
    set a timer for the rice for 12 minutes | 03-03 09:12 | about the rice
    wake me at seven | 03-04 07:00 | None
    """),
)
def test_times_that_belong_to_the_subject_stay_in_it(text, due, subject):
    assert (f"{schedules(text)[0].due:%m-%d %H:%M}", str(read(text).subject)) == (due, subject)


@pytest.mark.parametrize(
    ("words", "cause"),
    rows("""
    at 5 or 6 | unclear
    in 5 to 10 minutes | unclear
    at 3pm New York time | unclear
    at 10 the day before the wedding | no_occasion
    on Monday at 9 and Tuesday at 10 | unclear
    on 3/4 | unclear
    twice a week | unclear
    in a few minutes | vague
    after lunch | no_hour
    when the post comes | event
    on 31 April | impossible
    every year on 30 February | impossible
    at 17:75 | impossible
    on Friday the 13th | mismatch
    at 8am today | past
    tomorrow at 8 | which
    next Friday at 2 | which
    """),
)
def test_a_time_that_is_not_wholly_clear_is_asked_about(words, cause):
    with pytest.raises(TimeDoubt) as doubt:
        schedules(f"remind me {words} to ring Flo")
    assert doubt.value.cause == cause


@pytest.mark.parametrize(
    "text",
    [
        "I walk the dog at seven every evening",
        "remind me where the remote is",
        "the roses remind me of her",
        "the alarm went off at 7",
        "turn off the smoke alarm",
        "get me the egg timer",
        "what is the alarm code",
        "set the alarm code to 1234",
        "call me Sam",
        "tell me when Anna is coming",
        "how much is left in the bottle",
    ],
)
def test_words_that_only_sound_like_a_reminder_are_left_alone(text):
    assert read(text) is None


@pytest.mark.parametrize("verb", ["cancel", "stop", "delete", "turn off", "I don't need", "get rid of"])
def test_cancelling_is_never_taken_for_setting(verb):
    assert isinstance(read(f"{verb} the timer for 3 minutes"), CancelReminders)
    assert not isinstance(read(f"don't {verb} the timer for 3 minutes"), CancelReminders | SetReminder)


def test_moments_that_are_put_into_words_are_read_back():
    chance = random.Random(0)
    names = ["twelve", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven"]
    hands = {5: "five", 10: "ten", 15: "a quarter", 20: "twenty", 25: "twenty-five", 30: "half"}
    for _ in range(300):
        now = NOW + timedelta(days=chance.randrange(700), hours=chance.randrange(12))
        due = (now + timedelta(chance.randrange(1, 300))).replace(hour=chance.randrange(5, 23))
        due = due.replace(minute=5 * chance.randrange(1, 12))
        part = "in the morning" if due.hour < 12 else "in the afternoon" if due.hour < 18 else "in the evening"
        is_past = due.minute <= 30
        hand = f"{hands[min(due.minute, 60 - due.minute)]} {'past' if is_past else 'to'}"
        by_hand = f"{hand} {names[(due.hour + (not is_past)) % 12]} {part}"
        clock = chance.choice([by_hand, f"{due:%I.%M%p}".lstrip("0"), f"{due:%H%M} hours"])
        day = chance.choice([f"on {due:%A} {due.day} {due:%B}", f"on {due:%B} {due.day}", f"on {due:%Y-%m-%d}"])
        words = chance.choice([f"{day} at {clock} to go", f"at {clock} to go {day}", f"to go at {clock} {day}"])
        assert schedules(f"remind me {words}", now)[0].due == due, words


PIECES = """at|in|on|every|other|for|until|from|to|past|and|the|a|half|quarter|0|1|5|12|31|99|2400|7:30|1/2|3.5|31st
|second|pm|am|minutes|hours|days|weeks|months|year|tomorrow|tonight|night|monday|fridays|february|next|last|of
|except|twice|times|noon|midnight|before|starting|weekdays|,|timer|alarm|it|\u0663|\u00b2""".replace("\n", "").split(
    "|"
)
OPENINGS = ["remind me", "set a", "cancel my", "move my alarm", "wake me", "go to the hall", "snooze", ""]


@settings(max_examples=400)
@given(st.sampled_from(OPENINGS), st.lists(st.sampled_from(PIECES), max_size=9).map(" ".join) | st.text(max_size=40))
def test_any_words_give_a_time_to_come_or_a_doubt(opening, words):
    timed = timed_order(f"{opening} {words}", NOW)
    assert timed is None or timed[1].question or timed[1].delay > 0
    if isinstance(request := read(f"{opening} {words}"), SetReminder):
        try:
            found = schedules_of(request.time, NOW, request.cues)
        except TimeDoubt:
            return
        for due, rule, _ in found:
            assert due > NOW and schedule_in_words(due, rule, NOW.date())
            assert rule is None or Recurrence(rule).first(due) == due


@pytest.mark.parametrize(
    ("words", "found"),
    [
        ("two thousand three hundred and five eggs", (2305, 6)),
        ("a hundred and twenty-one", (121, 4)),
        ("one point two five", (1.25, 4)),
        ("seven thirty", (7, 1)),
        ("twenty and five", (20, 1)),
        ("eggs", None),
    ],
)
def test_a_number_in_words_ends_where_english_ends_it(words, found):
    assert number_at(words.split(), 0) == found
