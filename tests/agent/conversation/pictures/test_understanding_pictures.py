"""Describing a picture and answering questions about it, with scripted models."""

import base64
import io
import json

import numpy as np
import PIL.Image
import pytest

from thymos.agent.models.model_client import ModelClient
from thymos.agent.runtime.commands import Hear, ShowPhoto
from thymos.agent.runtime.operator_chat import OperatorChat
from thymos.core.events import Notice
from thymos.dialogue.models import PictureAnswer
from thymos.hal.messages import VISITOR

PHOTO = np.random.default_rng(1).integers(0, 255, (900, 1200, 3), np.uint8)


def test_it_tells_and_asks_about_only_what_the_model_confirms(eyes, looker):
    life = looker()
    assert life.show() == (
        "I can see a cat. It looks to me like a cat in a basket. I can also make out a curtain. What is the cat called?"
    )
    later = [life.show() for _ in range(4)]
    assert any("the basket" in reply for reply in later)
    assert not any("violin" in reply or "lamp" in reply for reply in later)
    assert "a cat, a basket and a curtain" in life.say("what was in the photo?")


def test_questions_go_to_the_detector_first_and_doubt_is_admitted(eyes, looker):
    life = looker()
    assert life.say("can you see a cat?") == "Yes, I can see a cat."
    assert life.say("how many cats are there?") == "I can see a cat."
    assert eyes.asked == []
    for question, answer in [
        ("is there a curtain?", "Yes, I think that I can see a curtain."),
        ("are there any dogs?", "No, I do not see dogs."),
        ("is there a lamp", "I am not sure whether I can see a lamp."),
        ("what colour is the piano?", "I do not see a piano."),
        ("can you see a cat in a basket?", "Yes, I think so."),
        ("what is the cat doing?", "From what I can see: sleeping."),
    ]:
        assert life.say(question) == answer, question
    eyes.answer, eyes.yes = PictureAnswer("Flying.", 0.1), 0.3
    assert life.say("what is it doing?").startswith("I am not sure")
    assert life.say("is it asleep?").startswith("I am not sure")


def test_a_bare_question_is_put_to_the_camera_and_the_model_overrules_a_glimpse(eyes, looker):
    eyes.detections = [eyes.detections[0]._replace(label="dog", score=0.9)]
    assert looker().say("Is there a dog?") == "No, I do not see a dog."


@pytest.mark.parametrize(
    "text", ["what is the cat called?", "is the shop open?", "is it raining?", "is it safe to eat?", "is that all?"]
)
def test_other_questions_after_a_photo_are_not_put_to_the_model(eyes, looker, text):
    life = looker()
    life.show()
    eyes.asked.clear()
    life.say(text)
    assert eyes.asked == []


@pytest.mark.parametrize("text", ["can you see a curtain?", "is there a cat in the photo?", "what has changed?"])
def test_a_visitor_is_told_nothing_of_any_picture(eyes, looker, text):
    life = looker()
    life.show()
    eyes.asked.clear()
    reply = life.say(text, VISITOR)
    assert reply and "see" not in reply and "notice" not in reply and eyes.asked == []


def test_a_photo_is_let_go_of_when_someone_is_forgotten(eyes, looker):
    life = looker()
    life.show()
    life.say("forget me")
    eyes.asked.clear()
    assert "I was shown" in life.say("is there a piano in the photo?") and eyes.asked == []


@pytest.mark.parametrize(("when", "is_used"), [("asked", False), ("always", True), ("never", False)])
def test_glances_load_the_picture_model_only_if_that_is_chosen(eyes, looker, when, is_used):
    life = looker({"picture_model": when})
    life.run(8)
    assert life.monitor.snapshot().last_photo is not None and bool(eyes.asked) == is_used


def test_a_slow_model_holds_up_no_other_reply(eyes, looker):
    eyes.awake.clear()
    life = looker(speed=20)
    life.commands.send(ShowPhoto(PHOTO))
    life.run(600, until=lambda: bool(eyes.asked))
    assert "I can see a cat." in life.told()
    assert "7" in life.say("what is 3 plus 4?")
    assert life.say("is there a cat in the photo?").endswith("Yes, I can see a cat.")
    assert "alert" in life.say("I've fallen and I can't get up")
    assert eyes.asked == ["caption"]
    eyes.awake.set()
    life.run(600, until=lambda: any("basket" in reply for reply in life.replies))
    late = next(reply for reply in life.replies if "basket" in reply)
    assert late.startswith("About the picture: ") and "?" not in late


def test_at_the_terminal_the_next_line_overtakes_a_look_and_stop_ends_it(eyes, looker):
    eyes.awake.clear()
    life = looker(speed=20)
    chat = OperatorChat(life)
    chat.offer("can you see a curtain?")
    chat.offer("what is 3 plus 4?")
    turns = [turn for _ in range(100) if (turn := chat.live())]
    assert len(turns) == 2 and "7" in turns[1].reply.text
    life.say("stop")
    eyes.awake.set()
    life.run(2)
    assert "curtain" not in life.told()


def test_it_gives_up_on_a_model_that_never_answers(eyes, looker, monkeypatch):
    monkeypatch.setattr("thymos.agent.models.picture_lane.PATIENCE", 0.0)
    eyes.awake.clear()
    life = looker(speed=20)
    assert life.show().endswith("I can see a cat. What is the cat called?")
    assert "I cannot tell: my picture model is slow" in life.say("is there a curtain in the photo?")


def test_without_the_models_files_it_says_so_once_and_goes_by_the_detector(eyes, looker, monkeypatch, tmp_path):
    monkeypatch.setenv("HF_HUB_OFFLINE", "1")
    monkeypatch.setenv("HF_HUB_CACHE", str(tmp_path))
    monkeypatch.setattr(eyes, "for_pictures", lambda: ModelClient.for_pictures(eyes))
    life = looker()
    assert life.show() == "I can see a cat. What is the cat called?"
    life.show()
    assert "cannot be downloaded" in life.say("is there a curtain in the photo?")
    assert sum("SmolVLM" in notice.text for notice in life.seen(Notice)) == 1


def own_model(service, **keys):
    return {"model": {"url": f"{service.url}/v1", "name": "any", **keys}}


def test_the_users_server_is_sent_the_picture_and_needs_no_other_model(looker, service):
    def answer(handler):
        prompt = handler.body["messages"][0]["content"][0]["text"]
        questions = prompt.splitlines()[1:]
        lines = [
            f"{one[0]}. **{'No' if 'oboe' in one else 'Unsure' if 'rat' in one else 'Yes'}**." for one in questions
        ]
        text = "\n".join(lines) or ("harp, oboe" if "List" in prompt else "<think>Hm.</think>A harp is by a window.")
        return {"choices": [{"message": {"content": text}, "finish_reason": "stop"}]}

    service.routes["/v1/chat/completions"] = answer
    life = looker(own_model(service, pictures=True), models=False)
    life.commands.send(ShowPhoto(PHOTO))
    life.run(1)
    assert life.told() == "A harp is by a window."
    assert life.say("is there an oboe?") == "No, I do not see an oboe."
    assert life.say("is there a rat?").startswith("I am not sure")
    body = service.asked[-1].body
    kind, _, data = body["messages"][0]["content"][1]["image_url"]["url"].partition(",")
    assert kind == "data:image/jpeg;base64" and "tools" not in body
    assert PIL.Image.open(io.BytesIO(base64.b64decode(data))).size == (768, 576)


def test_no_picture_leaves_the_robot_unless_that_is_chosen(eyes, looker, service):
    life = looker(own_model(service))
    assert "basket" in life.show() and life.say("is there a curtain?").startswith("Yes")
    assert "image_url" not in json.dumps([one.body for one in service.asked])


def test_a_silent_server_holds_up_no_other_reply(eyes, looker, service):
    service.routes["/v1/chat/completions"] = service.hang
    life = looker(own_model(service, pictures=True), speed=20)
    life.commands.send(Hear("can you see a curtain?", None))
    life.run(600, until=lambda: bool(service.asked))
    assert "7" in life.say("what is 3 plus 4?")
