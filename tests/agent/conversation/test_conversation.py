import math
import os
import re
import shutil
import threading

import pytest

from thymos.agent import Heard, Life, RequestEnded
from thymos.agent.motivation.mood import Mood
from thymos.configs.shipped import FOLDER
from thymos.core.errors import InputError
from thymos.core.events import Notice
from thymos.skills import Said

pytestmark = pytest.mark.xdist_group("models")

GLUM = {"threshold": -5}
HOME = FOLDER / "worlds/home"


def say(life, *lines):
    return [life.reply_to(line) for line in lines][-1]


def test_a_loosely_worded_request_is_carried_out_and_reported(talker):
    life = talker()
    reply = say(life, "I'm so tired, could you pop over to the kitchn for me")
    assert (reply.intent, reply.request) == ("go_to", "go to the kitchen")
    life.run(90, until=lambda: "Here I am!" in [said.text for said in life.seen(Said)])
    assert math.dist(life.truth().pose.point, (8.6, 2.4)) < 0.3


@pytest.mark.parametrize(
    "text",
    [
        "Don't go to the bedroom",
        "I went to the study",
        "did you go into the hall?",
        "she said, go to the kitchen",
        "when I wave, go to the kitchen",
        "go to the kitchen or the hall",
        "please do not dance",
        "charge my laptop",
        "go to my inbox",
    ],
)
def test_what_is_no_plain_order_moves_nothing(talker, text):
    life = talker()
    reply = say(life, text)
    assert reply.text and reply.request is None and life.state().request is None


def test_when_unsure_it_asks_and_heeds_the_answer(talker):
    life = talker()
    assert say(life, "go to the lounge").text == "Do you want me to go to the living room?"
    assert say(life, "no").request is None and say(life, "yes").request is None
    assert say(life, "go to the lounge", "yes please").request == "go to the living room"
    assert say(life, "go to narnia", "the study").request == "go to the study"
    assert say(life, "don't go to the study").request is None and life.state().request is None


@pytest.mark.parametrize("unknown", ["narnia", "kitchn"])
def test_with_no_models_a_place_answers_the_reply_to_an_unknown_one(live, unknown):
    life = live(personality="companion")
    assert say(life, f"go to {unknown}", "the study").request == "go to the study"


def test_stop_overtakes_and_cancels_a_request_that_is_waiting_for_a_model(talker, models, monkeypatch):
    life, held, embed = talker({"speed": 20}), threading.Event(), models.embed
    monkeypatch.setattr("thymos.agent.conversation.routing.warm_up", lambda *_: None)
    monkeypatch.setattr("thymos.agent.conversation.routing.LOADING", math.inf)
    monkeypatch.setattr(models, "embed", lambda texts: held.wait() and embed(texts))
    life.hear("the kitchen is where I would like you to be")
    life.run(0.2)
    life.hear("no no STOP!")
    life.run(0.2)
    assert life.state().request == "no no STOP!"
    held.set()
    assert say(life, "what is your charge like?").intent == "status"
    assert [heard.intent for heard in life.seen(Heard)] == ["stop", "status"] and life.state().request == "no no STOP!"


def test_a_command_is_taken_whole_while_the_router_is_still_loading(talker, models, monkeypatch):
    life, held, embed = talker({"speed": 20, "robot": "courier"}), threading.Event(), models.embed
    monkeypatch.setattr("thymos.agent.conversation.routing.warm_up", lambda *_: None)
    monkeypatch.setattr(models, "embed", lambda texts: held.wait() and embed(texts))
    life.hear("go to the kitchen and bring me a cola")
    life.run(20, until=life.tasks)
    held.set()
    assert [[step["do"] for step in task.steps] for task in life.tasks()] == [["go", "bring"]]


def test_the_router_and_own_intents_go_before_a_command_that_may_mean_something_else(talker, write):
    tree = write("water.xml", "<AlwaysSuccess/>")
    examples = ["water the plants", "give the plants a drink", "the ferns look thirsty"]
    life = talker({"robot": "courier"}, intents={"water": {"examples": examples, "tree": tree}})
    assert say(life, "give my plants a drink").request == "water"
    assert say(life, "put on some Coltrane").intent == "music"
    assert say(life, "bring me the zorble").text == "Do you want me to bring the zorble to you?"
    assert say(life, "bring me a drink").request == "bring a drink to you"


def test_a_request_and_a_reminder_wait_for_their_time_and_stop_cancels_only_the_request(talker):
    life = talker()
    say(
        life,
        "go to the hall in one minute",
        "remind me in 30 seconds to stir the soup",
        "stop",
        "go to the study in 2 minutes",
    )
    life.run(110)
    assert life.state().request == "stop" and "stir the soup" in life.seen(Said)[-1].text
    life.run(15)
    assert "study" in life.state().request


def test_a_personalitys_own_intent_runs_its_tree_and_a_failure_is_explained(talker, write):
    tree = write(
        "water.xml", "<root BTCPP_format='4'><BehaviorTree ID='W'><GoTo place='{place}'/></BehaviorTree></root>"
    )
    examples = ["water the plants in the kitchen", "water the flowers", "give the plants a drink"]
    life = talker(intents={"water": {"examples": examples, "tree": tree}})
    assert say(life, "I watered the plants in the hall").request is None
    assert say(life, "please water my plants in the hall").request == "water"
    life.run(90, until=lambda: life.seen(RequestEnded))
    life.run(3)
    assert (
        life.seen(RequestEnded) == [RequestEnded("water", "finished")] and life.seen(Said)[-1].text == "That is done."
    )
    say(life, "follow me")
    life.run(400, until=lambda: len(life.seen(RequestEnded)) > 1)
    life.run(15, until=lambda: life.seen(Said)[-2].text == "Sorry, I could not do that.")
    assert life.seen(Said)[-2].text == "Sorry, I could not do that."


def test_an_action_in_other_words_is_asked_about_with_the_values_that_it_guessed(talker, write):
    parameters = {"to": "place", "count": "int"}
    tree = write("deliver.xml", "<GoTo place='{to}'/>")
    life = talker(actions={"deliver": {"with": parameters, "phrases": "take {count} towels to {to}", "tree": tree}})
    asked = say(life, "could you bring a couple of towels to the study").text
    assert asked == "Do you want me to take 2 towels to study?" and life.tasks() == []
    say(life, "yes")
    assert life.tasks()[0].steps == [{"do": "deliver", "to": "study", "count": 2}]
    assert life.submit("could you pop over to the kitchen").steps == [{"do": "go", "to": "kitchen"}]
    with pytest.raises(InputError, match="not clearly a task"):
        life.submit("I went to the kitchen")


def test_it_answers_from_its_own_state_clock_and_map(talker):
    life = talker({"battery": 0.57, "time_of_day": "14:05", "start": [8.6, 2.4, 0]})
    assert "57%" in say(life, "stop", "how much juice is left in your battery").text
    assert "kitchen" in say(life, "which room are you in now?").text and "14:05" in say(life, "got the time?").text
    assert "by way of the hall" in say(life, "which way to the study?").text
    assert "not on my map" in say(life, "how do I get to the airport").text
    assert "do not know" in say(life, "who discovered penicillin?").text


def test_it_keeps_corrects_and_forgets_facts_in_any_wording(talker):
    life = talker()
    say(life, "I'm Priya", "I left my keys in the blue bowl", "my glasses are on the piano")
    assert "Priya" in say(life, "do you know my name?").text and "blue bowl" in say(life, "where are my keys?").text
    assert "drawer" in say(life, "I have put my keys in the drawer", "where's my keys").text
    assert "not remember being told" in say(life, "where is my umbrella?").text
    say(life, "don't forget my glasses", "forget about my keys")
    known = say(life, "what do you remember").text
    assert "keys" not in known and "piano" in known


def test_it_answers_from_notes_only_what_they_hold(talker, write):
    notes = write(
        "notes.md",
        "# Museum\nThe museum opens at 10 am. A ticket costs 12 euros.\n\n- The cloakroom is under the stairs.\n",
    )
    life = talker(talk={"notes": notes}, mood=GLUM)
    assert say(life, "what time does the museum open?").text == "The museum opens at 10 am."
    assert say(life, "how much is a ticket").text == "A ticket costs 12 euros."
    assert say(life, "where can I find the cloakroom?").text == "The cloakroom is under the stairs."
    assert (
        "do not know" in say(life, "who built the Eiffel Tower?").text
        and "09:0" in say(life, "what's the time now").text
    )


def test_services_are_off_until_turned_on_and_then_take_follow_ups(talker, service):
    assert "turned on" in say(talker(), "will it rain today?").text
    days = {"weather_code": [0, 95], "temperature_2m_min": [1, 2], "temperature_2m_max": [8, 9]}
    service.routes = {
        "/search": lambda asked: {"results": [{"name": asked.query["name"].title(), "latitude": 1, "longitude": 2}]},
        "/forecast": {"current": {"temperature_2m": 7, "weather_code": 0}, "daily": days},
        "/api": {
            "query": {
                "pages": [{"index": 1, "title": "Tide", "extract": "Tides rise. And fall."}],
                "search": [{"title": "Moon"}],
            }
        },
        "/rss": 500,
    }
    weather = {"place": "Leeds", "url": f"{service.url}/forecast", "places_url": f"{service.url}/search"}
    life = talker(
        talk={
            "weather": weather,
            "wikipedia": {"contact": "a@b.c", "url": f"{service.url}/api"},
            "news": f"{service.url}/rss",
        }
    )
    assert say(life, "how's the weather in oslo").text.startswith("In Oslo it is 7 degrees")
    assert say(life, "and tomorrow?").text.startswith("Tomorrow in Oslo: thunderstorms")
    assert say(life, "what is a tide").text == "Wikipedia says: Tides rise."
    assert say(life, "what else is related to it?").text == "Related to Tide: Moon."
    assert "error 500" in say(life, "any news?").text


def test_music_is_found_by_its_words_and_stop_silences_it(talker, write, tmp_path, monkeypatch):
    write("bin/mpv", f'#!/bin/sh\necho "$$ $*" > {tmp_path}/playing\nexec sleep 600\n').chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path / 'bin'}:{os.environ['PATH']}")
    tracks = [write(f"music/{name}", "") for name in ("Satie/-Gymnopedie.ogg", "Blue_Danube.mp3")]
    life = talker(talk={"music": tmp_path / "music"})
    assert "nothing called" in say(life, "play some reggae").text
    assert say(life, "play something by Satie").request == "play -Gymnopedie"
    playing = tmp_path / "playing"
    life.run(math.inf, until=lambda: playing.exists() and playing.read_text().endswith("\n"))
    player, *_, track = playing.read_text().split()
    assert track == str(tracks[0]) and os.path.exists(f"/proc/{player}")
    say(life, "stop")
    assert not os.path.exists(f"/proc/{player}")


def test_chit_chat_takes_the_mood_but_never_with_someone_who_is_sad(talker, write):
    topics = write(
        "talk.yaml", "format: 1\nsmall_talk: {rugs: {heard: do you like rugs, positive: Rugs are wonderful.}}"
    )
    assert say(talker(talk={"small_talk": topics}), "are you fond of rugs?").text == "Rugs are wonderful."
    life = talker(talk={"small_talk": topics}, mood=GLUM)
    restyled = say(life, "are you fond of rugs?")
    assert restyled.mood == "negative" and restyled.text.startswith("Rugs are") and "wonderful" not in restyled.text
    assert "sorry" in say(life, "my grandmother passed away on Monday").text
    assert life.service(Mood)._emotion < 0 and say(life, "are you fond of rugs?").text == "Rugs are wonderful."


@pytest.mark.parametrize(
    ("text", "part"),
    [
        ("I didn't pass my exam", "sorry|hard"),
        ("I fell and I cannot get up", "emergency"),
        ("I passed my driving test!", "ongrat"),
    ],
)
def test_news_is_met_in_its_own_spirit(talker, text, part):
    reply = say(talker(), text).text
    assert any(word in reply for word in part.split("|"))


def test_a_remark_that_no_line_fits_gets_a_generated_question_to_the_point_or_none(talker, models):
    life, margins = talker(), []
    for text in ("my nephew is learning to play the trombone", "I bought a kite today", "I walked along the canal"):
        reply = say(life, text).text
        if re.search(r"\b(?:What|Which|Where|When|How|Did) .+\?", reply):
            heard, said, stock = models.embed([text, reply, "I see. Tell me more."])
            margins.append(heard @ said - heard @ stock)
        assert " I " not in f" {reply.removeprefix('I see.')}"
    assert max(margins) > 0.15 and min(margins) > 0


def test_a_transformers_model_is_one_line_away(talker):
    life = talker(talk={"model": "HuggingFaceTB/SmolLM2-135M-Instruct"})
    assert say(life, "are you human?").text not in (
        "",
        "I am a robot, and no kind of person.",
        "A robot, through and through.",
    )
    assert not [notice for notice in life.seen(Notice) if "chat model" in notice.text]


@pytest.mark.parametrize(
    ("text", "part"),
    [
        ("", "not catch"),
        ("la " * 100_000, "more than"),
        ("台所へ行って", "English"),
        ("où est la cuisine", "English"),
        ("\N{CRYING FACE}", "sorry|hard"),
        ("\0{}\udc80", "did not|Sorry"),
    ],
    ids=["empty", "huge", "Japanese", "French", "emoji", "junk"],
)
def test_odd_input_gets_a_sensible_reply(talker, text, part):
    reply = say(talker(), text)
    assert any(word in reply.text for word in part.split("|")) and reply.request is None


def test_it_asks_about_its_view_and_keeps_the_answer_and_never_asks_that_again(talker, tmp_path):
    keys = {"models": True, "start": [8.6, 2.4, 0], "drives": {"curiosity": 0.8}}
    keys["personality"] = {"extends": "companion", "talk": {"picture_model": "never"}}
    with Life(keys, state=tmp_path) as life:
        assert say(life, "stop", "what do you see?").text == "I can see a cat. What is the cat called?"
        say(life, "That's Mog")
        assert life.state().drives["curiosity"] < 0.5
        assert "photos/0001.jpg" in say(life, "take a picture").text and (tmp_path / "photos/0001.jpg").exists()
    with Life(keys, state=tmp_path) as life:
        assert "Mog" in say(life, "stop", "what is the cat called?").text
        assert say(life, "what was in the photo you took?").text.endswith("I saw a cat.")
        again = say(life, "what do you see?").text
        assert again.startswith("I can see a cat. ") and "called" not in again


def test_of_its_own_accord_it_asks_a_resident_about_a_photo_in_a_folder(talker, tmp_path):
    shutil.copy(HOME / "cat.jpg", tmp_path)
    ada = {"name": "Ada", "at": [2, 0, 3.14], "answers": 1, "goes_out": 0, "replies": {"cat called": "That's Mog"}}
    world = {"bounds": [-4, -4, 4, 4], "people": [ada]}
    tree = "<Sequence><Sleep msec='8000'/><PursueGoal goal='ask'/></Sequence>"
    life = talker({"robot": {"extends": "rover", "camera": {"source": tmp_path}}, "world": world, "tree": tree})
    assert life.run(90).goals["ask"] == 1
    assert life.seen(Said)[0].text == "I noticed a cat earlier. What is the cat called?"
    assert say(life, "what do you know about Ada").text == "I was told that the cat is called Mog."


@pytest.mark.parametrize(
    ("file", "leaf", "looks_about"),
    [("quiz.xml", "<AskWhatIsNew/>", True), ("ask.xml", "<AlwaysSuccess/>", False)],
)
def test_it_looks_about_if_a_goals_tree_asks_whatever_its_file_is_called(
    talker, write, tmp_path, file, leaf, looks_about
):
    shutil.copy(HOME / "cat.jpg", tmp_path)
    trees = f'<BehaviorTree ID="A"><SubTree ID="B"/></BehaviorTree><BehaviorTree ID="B">{leaf}</BehaviorTree>'
    tree = write(f"trees/{file}", f'<root BTCPP_format="4" main_tree_to_execute="A">{trees}</root>')
    robot = {"extends": "rover", "camera": {"source": tmp_path}}
    life = talker({"robot": robot, "tree": "<Sleep msec='8000'/>"}, goals={"ask": {"tree": tree}})
    life.run()
    assert (life.monitor.snapshot().last_photo is not None) == looks_about


def test_if_the_models_process_dies_it_says_so_once_and_goes_on_with_its_own_lines(live):
    life = live(models=True)
    models = life.models.client
    models._process = models._start()
    models._process.kill()
    first, second = (life.reply_to("kindly sashay to the hall").text for _ in range(2))
    assert "own lines" in first and "did not understand" in second
    assert say(life, "what time is it").text == "It is 09:00." and say(life, "go to the hall").request


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("talk: {news: 'file:///etc/hosts'}", "http://"),
        ("talk: {model: llama3}", "owner/name"),
        ("talk: {music: nowhere}", "no folder"),
        ("talk: {style: .}", "style.npz"),
        ("intents: {weather: {examples: rain, tree: rest}}", "built-in"),
    ],
)
def test_a_mistake_in_talk_is_refused_at_its_line(write, keys, cause):
    with pytest.raises(InputError, match=f"personality.yaml:3: .*{cause}"):
        Life({"personality": write("personality.yaml", f"format: 1\nextends: companion\n{keys}\n")})
