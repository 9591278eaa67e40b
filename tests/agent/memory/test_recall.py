"""Telling, asking and forgetting through a whole robot, with no models."""

import sqlite3
from contextlib import closing

import pytest

from thymos.agent import Life
from thymos.agent.memory.fact_index import MOST_WITH_ALL
from thymos.agent.memory.forgot import Forgot
from thymos.agent.memory.store import FILE, Store
from thymos.dialogue.understanding.facts.stored import told_in

MONDAY = {"world": {}, "tree": "<Sleep msec='99000000'/>", "date": "2027-03-01"}
NOT_TOLD = "I do not know. I cannot find that in my memory."


def last_reply(lines, state=None, **keys):
    """To the last of some lines, which have " / " between them."""
    with Life(MONDAY | keys, state=state) as life:
        return [life.reply_to(line).text for line in lines.split(" / ")][-1]


def stored(folder, *rows):
    with closing(Store(folder)) as store:
        store.write(("INSERT INTO facts VALUES (?, ?, 0)", row) for row in rows)


@pytest.mark.parametrize(
    ("lines", "answer"),
    [
        ("my nephew Colin is visiting on Thursday / what is my nephew called", "Colin is your nephew."),
        (
            "my niece ruth is coming on Thursday / no, she's coming on Friday / when's Ruth due",
            "Ruth is coming on Friday.",
        ),
        ("Ruth is coming on Thursday at 2pm / sorry, Friday / when is Ruth coming", "Ruth is coming on Friday at 2pm."),
        ("Ruth is coming tomorrow / she isn't coming after all / is Ruth coming", "No, Ruth is not coming after all."),
        ("Colin's number is 496 0101 / no it's 0102 / whats colins phone number", "Colin's number is 496 0102."),
        ("my hat is on the peg / it's in the porch now / where did I put my hat", "Your hat is in the porch now."),
        ("I love figs / I like opera / I hate fog / what do I love", "You love figs. You like opera."),
        ("I like figs / I don't like figs any more / do I like figs", "No, you do not like figs any more."),
        ("I live in Ely / I used to live in Bath / where do I live", "You live in Ely."),
        (
            "I'm seeing the optician on Friday / when is my optician's appointment",
            "You are seeing the optician on Friday.",
        ),
        ("the code for the shed is 8812 / what's the shed code", "The code for the shed is 8812."),
        ("my uncle died in 2019 / he was called Sid / who is sid", "Your uncle was called Sid."),
        (
            "Ruth is coming on Friday / what time is she coming",
            "All I remember is that Ruth is coming on Friday.",
        ),
        (
            "remember: top lock first, then bottom / what do you know about the lock",
            'I was told "top lock first, then bottom".',
        ),
        ("I'm Ada / my hat is on the peg / call me Addy / where is my hat", "Your hat is on the peg."),
        ("Ruth likes figs / my niece rang, she's coming on Friday / who is coming", "Your niece is coming on Friday."),
        ("Colin and Ruth live in Ely / where does Ruth live", "Ruth lives in Ely."),
        ("I'm Ada / I like figs / who am I", "You are Ada."),
    ],
)
def test_it_answers_in_its_own_words_with_what_now_holds(lines, answer):
    assert last_reply(lines) == answer


@pytest.mark.parametrize(
    "lines",
    [
        "Colin's number is 496 0101 / what is Ruth's number",
        "my son's number is 496 0101 / what is my number",
        "my NHS number is 496 0101 / what is my number",
        "Ruth's son is coming on Friday / when is Ruth coming",
        "my son and his wife are coming on Friday / when is my wife coming",
        "Ruth lives in Ely / is Ruth coming",
        "my favourite colour is red / what is my favourite film",
        "I like opera / what fruit do I like",
        "I like figs / what do I like to drink",
        "my son's bike squeaks / when does my bike squeak",
        "my kettle is dreadful / forget my kettle / what is my kettle",
        "Colin likes Ruth / who does Ruth like",
        "I'm Ada / my sister is called Ruth / my name is Ben / what is my sister called",
    ],
)
def test_a_fact_about_someone_or_something_else_is_no_answer(lines):
    assert last_reply(lines) == NOT_TOLD


@pytest.mark.parametrize(
    ("lines", "answer"),
    [
        ("The window men come on Monday mornings / which day do they come", "The window men come on Monday mornings."),
        ("Ruth is coming on Friday at 2 / what time on Friday is Ruth coming", "Ruth is coming on Friday at 2."),
        ("Colin turns ten on the ninth of May / when is Colin's birthday", "Colin turns ten on the ninth of May."),
        ("I like figs / I like green tea lol / what do I like to drink", "You like green tea."),
        ("Ruth lives in Ely, make a note of that / where does Ruth live", "Ruth lives in Ely."),
        ("my niece she lives in Ely / where live my niece?", "Your niece lives in Ely."),
        ("we no drink rum / do we drink rum", "No, you do not drink rum."),
        ("hello dear it's Edna here / what's my name", "You are Edna."),
    ],
)
def test_loose_speech_is_kept_and_found(lines, answer):
    assert last_reply(lines) == answer


@pytest.mark.parametrize(
    ("lines", "answer"),
    [
        ("my password is on the fridge / what is my password", "You told me that your password is on the fridge."),
        ("I am not allergic to eggs / what am I allergic to", "You told me that you are not allergic to eggs."),
    ],
)
def test_a_sentence_with_the_subject_and_words_of_the_question_is_told_back(lines, answer):
    assert last_reply(lines) == answer


@pytest.mark.parametrize(
    ("lines", "answer"),
    [
        (
            "Sid is allergic to eggs / I like figs / Sid is allergic to milk, not eggs / what is Sid allergic to",
            "Sid is allergic to milk.",
        ),
        (
            "Sid is allergic to eggs and nuts / Sid is allergic to milk not eggs / what is Sid allergic to",
            "Sid is allergic to nuts and milk.",
        ),
        ("Ruth is vegetarian / nah jk she's vegan / is Ruth vegetarian?", "Ruth is vegan."),
        (
            "my piano exam is on Tuesday / my exam is actually on Friday / when is my piano exam",
            "Your piano exam is on Friday.",
        ),
        (
            "my piano exam is on Tuesday / my exam is on Friday / is my piano exam on Tuesday?",
            "I was told that your piano exam is on Tuesday, and later that your exam is on Friday.",
        ),
    ],
)
def test_what_may_have_been_corrected_is_not_given_as_certain(lines, answer):
    assert last_reply(lines) == answer


def test_someone_who_has_died_is_not_looked_for_nor_spoken_of_as_living():
    told = "my brother Sid died last autumn / "
    for question in ("is Sid back yet?", "where is my brother?"):
        assert last_reply(told + question) == "I am so sorry. I was told that Sid died last autumn."
    assert last_reply(told + "who is Sid") == "Sid was your brother."


@pytest.mark.parametrize(
    "lines",
    [
        "Ruth is my sister / my sister died in 2001 / where is Ruth",
        "my brother Colin died last autumn / my brother Peter lives in Ely / where is my brother",
        "my cat died / I have a new cat called Tom / where is my cat",
    ],
)
def test_a_death_is_not_taken_for_anothers(lines):
    assert "died" not in last_reply(lines)


def test_anothers_fact_is_told_with_their_name():
    told = "I'm Ada / I keep my stamps in the bureau / my name is Ben / "
    assert last_reply(told + "where are Ada's stamps") == "Ada keeps her stamps in the bureau."


def test_a_pronoun_that_refers_to_nobody_is_asked_about():
    assert last_reply("hello / she lives in Ely") == 'Who do you mean by "she"?'
    assert last_reply("hello / she lives in Ely / Ruth / where does Ruth live") == "Ruth lives in Ely."


@pytest.mark.parametrize(
    ("date", "question", "answer"),
    [
        ("2027-03-02", "when is Ruth coming", "Ruth is coming today."),
        ("2027-03-04", "who is coming tomorrow", "Colin is coming tomorrow."),
        ("2027-03-10", "who is coming on Friday", NOT_TOLD),
        (
            "2027-03-10",
            "when is Colin coming",
            "I was told that Colin is coming on Friday 5 March, but that day has passed.",
        ),
        ("2027-03-10", "who is coming tomorrow", "The gardener comes on Thursdays."),
    ],
)
def test_a_day_is_reckoned_from_when_it_was_told(tmp_path, date, question, answer):
    last_reply("Ruth is coming tomorrow / Colin is coming on Friday / the gardener comes on Thursdays", tmp_path)
    assert last_reply(question, tmp_path, date=date) == answer


def test_the_first_formats_words_are_analysed_and_its_corrections_hold(tmp_path):
    stored(
        tmp_path,
        ("", "my niece Ruth lives in Ely"),
        ("", "my keys are in the hall"),
        ("", "I left my keys in the porch"),
        ("", "I asked: Who is the person? The answer: that's my old friend Sid, he lives in Perth"),
        ("", "I asked: Does the cat purr when it is stroked? The answer: like a tractor"),
    )
    assert last_reply("where are my keys", tmp_path) == "You left your keys in the porch."
    assert last_reply("who is Sid", tmp_path) == "Sid is your old friend."
    assert "like a tractor" in last_reply("does the cat purr when it is stroked?", tmp_path)
    assert last_reply("forget where Ruth lives / what do you know about Ruth", tmp_path).endswith("Ruth is your niece.")


def test_among_ten_thousand_facts_it_analyses_only_a_few(tmp_path):
    stored(tmp_path, *(("", f"parcel {number} is in bay {number % 7}") for number in range(10_000)))
    told_in.cache_clear()
    assert last_reply("where is parcel 703", tmp_path) == "Parcel 703 is in bay 3."
    assert told_in.cache_info().misses < 3 * MOST_WITH_ALL


def test_forgetting_someone_reaches_their_reminder_the_log_and_what_was_said_of_them_by_another_word(tmp_path):
    events = []
    with Life(MONDAY, state=tmp_path) as life:
        life.listen(lambda _, event: events.append(event))
        for line in (
            *("my cousin gwendolyn lives in Ely", "she takes warfarin every day", "my cousin's number is 496 0101"),
            *("remind me at 5 pm to ring Gwendolyn", "remind me at 6 pm to lock up", "I like figs"),
        ):
            life.reply_to(line)
        assert life.reply_to("forget GWENDOLYN").text.endswith("4 facts and 1 reminder.")
        life.run(30)
        assert [task.status for task in life.tasks()] == ["cancelled", "scheduled"]
        assert "wendolyn" not in str(life.tasks())
    whole = (tmp_path / FILE).read_bytes()
    assert [word for word in (b"wendolyn", b"WENDOLYN", b"warfarin", b"0101", b"figs") if word in whole] == [b"figs"]
    (forgot,) = [event for event in events if isinstance(event, Forgot)]
    assert forgot.covers("ring Gwendolyn") and "wendolyn" not in f"{forgot} {forgot!r}".lower()


@pytest.mark.parametrize(
    ("lines", "left"),
    [
        (
            "Lily is my niece / the lily by the pond needs watering / forget lily",
            ["the lily by the pond needs watering"],
        ),
        (
            "Lily is my niece / remember that lily bulbs are in the shed / forget Lily / no",
            ["lily bulbs are in the shed"],
        ),
        ("Lily is my niece / remember that lily bulbs are in the shed / forget Lily / yes", []),
        ("Jo Lee likes gin / Jo Fox likes rum / forget Jo Fox", ["Jo Lee likes gin"]),
        ("Ruth lives in Ely / Ruth's number is 0101 / forget Ruth's number", ["Ruth lives in Ely"]),
        ("I like figs / I like opera / forget that I like figs", ["I like opera"]),
        ("I owe Colin a pound / I like figs / forget the Colin thing", ["I like figs"]),
        ("I like figs / supper is not at six, is at seven", ["I like figs", "supper is at seven"]),
        ("I like figs / I like opera / forget what I just said", ["I like figs"]),
        ("I like figs / forget it / don't forget the figs / forget everything", ["I like figs"]),
        (
            "my car keys are on the hook / my shed keys are in the tin / forget my keys / no",
            ["my car keys are on the hook", "my shed keys are in the tin"],
        ),
    ],
)
def test_forgetting_takes_what_was_meant_and_asks_when_in_doubt(tmp_path, lines, left):
    last_reply(lines, tmp_path)
    with closing(sqlite3.connect(tmp_path / FILE)) as connection:
        assert [words for (words,) in connection.execute("SELECT words FROM facts")] == left
