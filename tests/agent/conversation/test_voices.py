"""Voices, and not repeating oneself, through a whole robot with no models."""

import itertools
import shutil

import pytest

from thymos.agent import Life
from thymos.agent.conversation.own_model.briefing import system_message
from thymos.agent.scenarios.file_check import inspect
from thymos.behaviours.loading.builder import Options
from thymos.configs.schemas.lines import load_lines
from thymos.configs.schemas.talk import shipped_small_talk
from thymos.configs.schemas.voice import load_voice, plain_phrases
from thymos.configs.shipped import shipped
from thymos.dialogue.generation.chat.claims import ClaimVerdict, Evidence, verdict_on
from thymos.dialogue.generation.small_talk import sentences_of
from thymos.hal.sim.people.cues import cue_in, name_asked_about
from thymos.skills import Said

ROOM = {"world": {"bounds": [-3, -3, 3, 3]}, "tree": "<Sleep msec='99999999'/>", "date": "2027-03-03"}
PIRATE = {"manner": "It talks like a pirate.", "phrases": {"glad": ["Arr, grand!", "Fair winds!"], "i_see": "Aye."}}
MOODS = {"positive": {"threshold": 2}, "negative": {"threshold": -2}}


def speaking(voice, **keys):
    return {**ROOM, "personality": {"extends": "companion", "voice": voice, **keys}}


def replies(life, *texts):
    return [life.reply_to(text).text for text in texts]


def problems(path):
    [report] = inspect(str(path), Options(), None)
    return report.problems


@pytest.mark.parametrize("mood", MOODS)
def test_no_two_personalities_chat_in_the_same_words(live, mood):
    heard = ("hello", "how are you", "i burnt the toast", "tell me a joke", "my dad kept pigeons", "thank you", "bye")
    chats = [replies(live(**speaking(name, mood=MOODS[mood])), *heard) for name in shipped("personality")]
    for first, second in itertools.combinations(chats, 2):
        assert not set(first) & set(second)


def test_a_few_phrases_colour_many_topics_and_the_plain_ones_follow(live):
    life = live(**speaking(PIRATE))
    *own, then = replies(life, "i'm fine", "i slept like a log", "that's a relief")
    assert own == PIRATE["phrases"]["glad"] and then in plain_phrases()["glad"].positive


def test_a_cheerful_wording_is_not_used_where_a_low_mood_makes_it_untrue(live):
    life = live(**speaking({"small_talk": {"how_are_you": "Never better! {need}"}}, mood=MOODS["negative"]))
    assert "low" in life.reply_to("how are you").text


def test_its_own_lines_go_over_its_voice(live, write):
    life = live(**speaking("scout", lines=write("lines.yaml", "format: 1\nlines: {praised: Pleasure.}")))
    assert replies(life, "well done", "well done") == ["Pleasure.", "Pleasure."]


def test_the_voice_is_put_away_after_bad_news_and_comes_back(live):
    life = live(**speaking(PIRATE))
    conversation = life._agent.character.conversation
    assert "pirate" in system_message(conversation._context, None, "positive")["content"]
    assert "sorry" in life.reply_to("my dog died").text
    assert life.reply_to("that's a relief").text in plain_phrases()["glad"].positive
    assert "pirate" not in system_message(conversation._context, None, "positive")["content"]
    life.run("16min")
    assert life.reply_to("that's a relief").text == "Arr, grand!"


def test_a_remark_about_health_gets_no_flourish(live):
    assert "Aye" not in live(**speaking(PIRATE)).reply_to("i'm not hurt just a bit stiff").text


def test_facts_refusals_and_calls_for_help_are_the_same_in_every_voice_and_each_time(live):
    heard = ("what is the date", "can you ring my daughter", "can you keep a secret")
    plain, scout = live(**speaking(None)), live(**speaking("scout"))
    assert replies(plain, *heard) == replies(scout, *heard) == replies(scout, *heard)
    assert replies(plain, "help!") == replies(scout, "help!")


def test_it_tells_no_joke_twice_in_a_day_even_after_a_restart_and_says_when_it_has_run_out(tmp_path):
    jokes = {*load_voice("butler").small_talk["joke"].positive, *shipped_small_talk()["joke"].positive}

    def ask(times, **when):
        with Life({**speaking("butler"), **when}, state=tmp_path) as life:
            return replies(life, *["tell me a joke"] * times)

    *told, last = ask(4, time_of_day="09:00") + ask(len(jokes) - 3, time_of_day="23:50")
    assert sorted(told) == sorted(jokes) and "all my jokes for today" in last
    assert ask(1, date="2027-03-04", time_of_day="00:05")[0] in jokes


def test_words_that_it_cannot_follow_get_the_long_help_once_and_always_the_way_to_call(live):
    first, *later = replies(live(**speaking("butler")), *["zib zab zob"] * 6)
    assert '"go to"' in first and len(set(later)) == 5
    assert all('say "help"' in reply and '"go to"' not in reply for reply in later)


def test_a_yes_or_no_to_its_own_small_talk_is_taken_as_an_answer(live):
    life = live(**speaking(PIRATE | {"small_talk": {"hello": "Ahoy! Slept well?"}}))
    assert replies(life, "hello", "Yes, I think so.") == ["Ahoy! Slept well?", "Aye."]
    assert "did not understand" in life.reply_to("Yes, I think so.").text


@pytest.mark.parametrize(("time", "count"), [("00:10", 3), ("11:00", 5), ("23:00", 6)])
def test_an_optional_line_is_spread_over_the_day_and_then_left_unsaid(live, write, time, count):
    lines = write("lines.yaml", "format: 1\nlines: {aside: {optional: true, positive: [a, b, c, d, e, f]}}")
    tree = "<Repeat num_cycles='9'><Say line='aside'/></Repeat>"
    life = live(**{**speaking(None, lines=lines), "tree": tree}, time_of_day=time)
    assert life.run(60).tree == "SUCCESS"
    said = [one.text for one in life.seen(Said)]
    assert said == list("abcdef")[:count]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("phrases: {gald: Arr.}", 'Did you mean "glad"?'),
        ("lines: {greting: Ahoy.}", 'Did you mean "greeting"?'),
        ("small_talk: {helo: Ahoy.}", 'Did you mean "hello"?'),
        ("lines: {help_fire: Abandon ship.}", "the same in every voice"),
        ("small_talk: {grief: Chin up.}", "the same in every voice"),
        ("lines: {accept_go_to: Aye.}", "leaves out {place}"),
        ("small_talk: {name: I am nobody.}", "leaves out {name}"),
        ("small_talk: {hello: 'Ahoy{yuo}. {thnaks}'}", "no blank called"),
        ("lines: {question: Tell me things.}", 'must end with "?"'),
        ("phrases: {glad: ''}", "empty"),
        ("extends: buttler", 'Did you mean "butler"?'),
    ],
)
def test_a_slip_in_a_voice_is_named_with_its_line(write, keys, message):
    [problem] = problems(write("pirate.yaml", f"format: 1\nmanner: Gruff.\n{keys}\n"))
    assert message in problem.message and (problem.where.line, problem.level) == (3, "error")


def test_a_misspelt_line_gets_a_warning_unless_a_tree_says_it(write):
    write("lines.yaml", "format: 1\nlines:\n  greetings: Ahoy.\n  plank: Walk.\n  did_goal_rest: rested")
    file = write("personality.yaml", "format: 1\nextends: companion\nlines: lines.yaml")
    [problem] = problems(file)
    assert 'Did you mean "greeting"?' in problem.message and (problem.where.line, problem.level) == (3, "warning")
    write("trees/hail.xml", '<Say line="greetings"/>')
    assert problems(file) == ()


@pytest.mark.parametrize("name", shipped("personality"))
def test_each_shipped_voice_passes_a_users_checks_and_claims_no_deed(name, tmp_path):
    voice = load_voice(shutil.copy(shipped("voice")[name], tmp_path))
    assert voice.manner and voice.phrases.keys() == plain_phrases().keys()
    fiction = ("song", "joke", "story")
    backed_by_a_deed = (
        "greeting",
        "arrived",
        "reply_remark_kept",
        *(line for line in voice.lines if line.startswith("accept_")),
    )
    wordings = [*voice.phrases.items(), *voice.lines.items(), *voice.small_talk.items()]
    texts = [text for key, one in wordings if key not in (*fiction, *backed_by_a_deed) for text in one.texts]
    sentences = [sentence for text in texts for sentence in sentences_of(text)]
    assert [one for one in sentences if verdict_on(one, Evidence()) is ClaimVerdict.UNFOUNDED] == []
    assert [text for text in texts if cue_in(text) or name_asked_about(text, ())] == []


def test_no_voice_can_reach_an_emergency_or_a_sorrow():
    assert not [name for name, line in load_lines(()).items() if line.voiced and name.startswith(("help_", "cannot_"))]
    assert not [name for name, topic in shipped_small_talk().items() if topic.voiced and topic.feeling < 0]
