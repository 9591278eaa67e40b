"""The ways in which reminders are asked for and tasks are called off. The expected values are model-labelled."""

from datetime import datetime

import pytest

from thymos.dialogue.understanding.circumstances import Circumstances, OpenStep
from thymos.dialogue.understanding.commands.lexicon import Lexicon
from thymos.dialogue.understanding.meanings import Overheard
from thymos.dialogue.understanding.reminders.calling_off import read_call_off
from thymos.dialogue.understanding.reminders.reader import read_reminder
from thymos.dialogue.understanding.reminders.selections import subject_keys
from thymos.dialogue.understanding.times.answers import time_in_answer
from thymos.dialogue.understanding.times.doubts import TimeDoubt
from thymos.dialogue.understanding.times.schedules import schedules_of

NOW = datetime(2027, 3, 3, 13)  # a Wednesday


def given(**keys):
    return Circumstances(Lexicon((), (), (), ()), (), (), NOW, **keys)


def read(text):
    """Words before ">>" are the speaker's last turn."""
    earlier, _, text = text.rpartition(" >> ")
    history = [{"role": "user", "content": earlier}, {"role": "assistant", "content": "I see."}] if earlier else []
    return read_reminder(text, given(history=history, last_meanings=[Overheard()]))


def due(request):
    """None if the speaker would be asked."""
    try:
        first = schedules_of(request.time, NOW, request.cues)[0]
    except TimeDoubt:
        return None
    return None if request.is_guess else f"{first.due:%d %H:%M}"


def rows(table):
    return [tuple(cell.strip() for cell in row.split("|")) for row in table.strip().splitlines()]


@pytest.mark.parametrize(
    ("text", "when", "subject"),
    rows("""
    wake me after my little doze in 20 minutes | 03 13:20 |
    hard boiled egg timer 20 minutes | 03 13:20 | about the hard boiled egg
    pasta's on, timer for 20 | 03 13:20 |
    tell me when it's been 20 minutes | 03 13:20 |
    set a timer, the soup needs 20 minutes | 03 13:20 |
    the cake needs twenty minutes remind me to take it out | 03 13:20 | to take it out
    the taxi comes in half an hour, remind me ten minutes before | 03 13:20 | that the taxi comes in half an hour
    do not let me doze beyond 4pm | 03 16:00 |
    when it gets to four remind me to ring Jo | 03 16:00 | to ring Jo
    if it's not too much trouble, remind me at 4 to lock up | 03 16:00 | to lock up
    remind me to stretch at 4 pm seven days a week | 03 16:00 | to stretch
    make sure I take my pills at 4 | 03 16:00 | to take your pills
    I've got to leave at four can you give me a shout | 03 16:00 | to leave
    remind me half an hour before the 4:30 bus | 03 16:00 | about the 4:30 bus
    remind me to leave 30 minutes before my 4.30 meeting | 03 16:00 | to leave
    remind me about the dentist at 5 an hour before | 03 16:00 | about the dentist
    remind me at 4 to take the pill 30 minutes before dinner | 03 16:00 | to take the pill 30 minutes before dinner
    my bus leaves at half four >> remind me half an hour before that | 03 16:00 | that your bus leaves at half four
    I have to ring the bank >> remind me at 4 | 03 16:00 | to ring the bank
    I had porridge at 8 >> remind me at 4 | 03 16:00 |
    the vet is on Friday at 3 >> remind me the day before | 04 15:00 | that the vet is on Friday at 3
    I see the nurse tomorrow at half three so remind me at 3 to get ready | 04 15:00 | to get ready
    my exam is on Friday, remind me at 7 to revise | 03 19:00 | to revise
    remind me the night before my operation on Friday not to eat | 04 20:00 | not to eat
    bin day is every Friday, remind me the night before | 04 20:00 | that bin day is every Friday
    my train is at 8am tomorrow, wake me an hour before | 04 07:00 |
    """),
)
def test_a_request_has_the_time_and_subject_of_all_that_was_said(text, when, subject):
    request = read(text)
    assert (due(request), str(request.subject or "")) == (when, subject)


@pytest.mark.parametrize(
    "text",
    [
        "remind me an hour before my appointment",
        "the film is at 8, remind me",
        "my meeting is tomorrow at 8, remind me an hour before",
        "the dentist is at 3 or 4, remind me an hour before",
        "the dentist is on Friday, remind me an hour before",
        "remind me a few minutes before the film at 8",
        "the chicken went in at 12 and needs two hours, set a timer",
        "my train is at 8am tomorrow, wake me",
        "I need to be up at 6",
    ],
)
def test_an_occasion_that_does_not_settle_the_time_is_asked_about(text):
    assert due(read(text)) is None


@pytest.mark.parametrize(
    "text",
    [
        "my wife set an alarm for 7",
        "she said remind me at 4",
        "the carers come and wake me at 7",
        "my friends call me every Sunday",
        "go to the kitchen and remind me at 4 to eat",
        "tell me about the day before yesterday",
        "you were meant to wake me at 7",
        "thank you for waking me at 7",
        "Ben wants an alarm at 7",
    ],
)
def test_a_report_or_a_second_request_is_not_taken_for_one_reminder(text):
    assert read(text) is None


def test_a_second_reminder_in_one_breath_is_on_the_evening_of_the_first():
    request = read("remind me to put the bins out at nine tomorrow night and to lock up at ten")
    assert (due(request), due(request.then), request.then.subject.text) == ("04 21:00", "04 22:00", "lock up")


@pytest.mark.parametrize("answer", ["make it two-ish", "oh, I don't know, say 2", "two should do it", "can we do 2"])
def test_the_hour_is_found_among_the_hedges_of_an_answer(answer):
    assert [clock.minutes for clock in time_in_answer(answer, NOW.date()).clocks] == [120]


def errands():
    tasks = [("bring", "cola", "me"), ("bring", "keys", "a visitor"), ("find", "Ben", ""), ("say", "dinner", "Ada")]
    return [
        OpenStep(
            what, 0, action, frozenset(subject_keys(what)), frozenset(subject_keys(f"{what} {to}")), "", True, False
        )
        for action, what, to in tasks
    ]


@pytest.mark.parametrize(
    ("text", "tasks"),
    rows("""
    I'm not thirsty now, scrap the coke | cola
    don't worry about the cola I got one myself | cola
    do not give the visitor the keys | keys
    I found the keys, never mind | keys
    give up on Ben | Ben
    no need to tell Ada | dinner
    cancel the cola and the keys | cola keys
    cancel everything but the keys | cola Ben dinner
    """),
)
def test_an_errand_is_called_off_by_what_it_is_about(text, tasks):
    meaning = read_call_off(text, given(steps=errands()))
    assert meaning.is_sure and [step.task for step in meaning.steps] == tasks.split()


@pytest.mark.parametrize(
    "text",
    [
        "forget Ben",
        "don't worry about Ben",
        "don't tell Ada my age",
        "don't cancel the cola",
        "don't forget the cola",
        "leave the cola on the table",
        "she said cancel the cola",
        "cancel the cola and bring me a tea",
    ],
)
def test_other_words_about_an_errand_call_nothing_off(text):
    assert read_call_off(text, given(steps=errands())) is None


def test_a_reminder_for_another_keeps_its_verb_and_is_moved_by_whose_it_is():
    assert read("remind Ada at 4 to drink her tea").message == "drink your tea"
    things = frozenset(subject_keys("do your exercises"))
    set_for_ben = given(steps=[OpenStep("1", 0, "remind", things, things | {"ben"}, "", True, False)])
    assert read_reminder("move Ben's exercises to half four", set_for_ben).selection.keys == {"ben", "exercis"}
    assert read_reminder("move Ada's exercises to half four", set_for_ben) is None
