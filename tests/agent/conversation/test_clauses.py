import pytest

from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.commands import Hear
from thymos.hal.messages import VISITOR

pytestmark = pytest.mark.xdist_group("models")

WORLD = {"extends": "home", "places": {"room 4": [7, 4.9], "Zoë's corner": [4, 3], "dock": [6.5, 4.9]}, "people": []}
LAMPS = {
    "lamp_on": {"examples": ["switch on the lamp"], "tree": "stand_by"},
    "open_curtains": {"examples": ["open the curtains"], "tree": "stand_by"},
    "close_curtains": {"examples": ["close the curtains"], "tree": "stand_by"},
}


@pytest.fixture(params=["models off", "models on"])
def robot(request, live):
    if request.param == "models off":
        return lambda: live(world=WORLD)
    return lambda: request.getfixturevalue("talker")({"world": WORLD})


def tell(life, text, speaker=None):
    before = len(life.seen(Replied))
    life.commands.send(Hear(text, speaker))
    life.run(0.3)
    life.run(30, until=lambda: not life.monitor.is_replying)
    return " ".join(reply.text for reply in life.seen(Replied)[before:] if reply.to == speaker)


def steps_of_last(life):
    return [" ".join(map(str, step.values())) for step in life.tasks()[-1].steps]


def test_each_order_is_read_in_its_own_clause(robot):
    life = robot()
    for text, steps in {
        "head to the study, I can't find my pen": ["go study"],
        "don't come here, go to the bedroom": ["go bedroom"],
        "don't be silly, go to the hall": ["go hall"],
        "I'm not going out today so go to the kitchen": ["go kitchen"],
        "go to room four": ["go room 4"],
        "go to zoes corner": ["go Zoë's corner"],
        "go to the dock": ["go dock"],
        "have a nap": ["charge"],
        "make for the study it isn't far": ["go study"],
        "go to the bedroom not the study": ["go bedroom"],
        "go to the hall I shan't be long": ["go hall"],
        "my programme starts in a minute go to the kitchen please": ["go kitchen"],
        "you're needed in the hall": ["go hall"],
        "go to the study. Then the hall.": ["go study", "go hall"],
        "give us a twirl and then take yourself off to the study": ["perform", "go study"],
        "remember that the key is in the jug, and then go to the hall": ["go hall"],
        "stop, and go to the study": ["go study"],
        "stay here for two minutes, then go to the hall": ["wait 120", "go hall"],
    }.items():
        reply = tell(life, text)
        assert steps_of_last(life) == steps and life.tasks()[-1].status == "running", text
        assert not any(odd in reply for odd in ("the room 4", "the Zoë", "not understand")), reply
        tell(life, "cancel everything")


def test_an_order_that_another_clause_quotes_denies_or_takes_back_moves_nothing(robot):
    life = robot()
    for text in (
        "go to the hall. no, don't",
        "go to the hall, actually no",
        "my teacher would shout, go to the hall",
        "I don't want you to, you know, go to the hall",
        "when the bell rings, go to the hall",
        "the sign reads, go to the hall",
        "go to the hall. I've changed my mind",
    ):
        tell(life, text)
        assert not life.tasks(), text


def test_each_part_of_an_utterance_is_answered(robot):
    life = robot()
    reply = tell(life, "go to the study, my pen is in the blue mug. What's six times nine?")
    assert "54" in reply and steps_of_last(life) == ["go study"]
    assert "blue mug" in tell(life, "where is my pen?")


def test_sympathy_comes_only_with_distress(robot):
    life = robot()
    for text in ("the torch is dead", "I dropped a spoon", "I'm not upset", "the shop was shut"):
        assert "sorry" not in tell(life, text).replace("Sorry, I did not", "").lower(), text
    assert "sorry" in tell(life, "my hip is aching, go to the hall").lower().replace("sounds hard", "sorry")
    assert steps_of_last(life) == ["go hall"]


def test_a_question_is_repeated_on_request_and_belongs_to_whoever_was_asked(robot):
    life = robot()
    question = tell(life, "go to the study and bake a cake")
    assert question.endswith("?") and tell(life, "sorry, I didn't catch that") == question
    tell(life, "yes", VISITOR)
    assert not life.tasks()
    tell(life, "yes please")
    assert steps_of_last(life) == ["go study"]


def test_an_answer_may_go_on_and_a_yes_with_a_reservation_is_none(robot):
    life = robot()
    for text in ("go to the study and bake a cake", "yes, but not yet", "go to the study and bake a cake"):
        tell(life, text)
    assert "12" in tell(life, "no thanks. What is three times four?") and not life.tasks()


def test_a_reminder_is_known_by_its_subject_and_after_it_has_rung(robot):
    life = robot()
    tell(life, "remind me in an hour to feed the tortoise")
    assert "tortoise" in tell(life, "what have you got to remind me about?")
    assert "10:00" in tell(life, "when do I feed the tortoise?") and "tortoise" in tell(
        life, "what have I got on today?"
    )
    assert "tortoise" not in tell(life, "when do I feed the cat?") + tell(life, "what have I got on tomorrow?")
    tell(life, "move the tortoise to 9:01 am")
    life.run(70)
    assert "feed the tortoise" in tell(life, "what did you just remind me of?")


def test_a_correction_that_it_cannot_read_is_not_passed_over_as_small_talk(robot):
    life = robot()
    tell(life, "my pen is in the blue mug")
    assert "whole of it again" in tell(life, "nah the other way about mate")


def test_a_question_is_never_taken_for_a_yes(robot):
    life = robot()
    tell(life, "remind me every day at 5 pm to feed the tortoise")
    assert tell(life, "cancel the reminder about the tortoise and the rabbit").endswith("?")
    tell(life, "what reminders do I have this week?")
    tell(life, "cancel everything except the tortoise reminder"), tell(life, "yes")
    assert [task.status for task in life.tasks()] == ["scheduled"]


def test_ordinary_words_raise_no_alert(robot):
    life = robot()
    for text in ("I've just had my water tablet, so you needn't remind me", "Morning. I'm Jo. I have a busy day."):
        assert "have put an alert" not in tell(life, text), text
        tell(life, "no")


def test_a_yes_after_other_talk_accepts_nothing(robot):
    life = robot()
    for text in ("go to the study and bake a cake", "what time is it", "yes"):
        tell(life, text)
    assert not life.tasks()


def test_an_own_request_is_never_run_for_its_opposite_or_another_thing(talker):
    life = talker(intents=LAMPS)
    for text in ("turn the lamp off", "lamp off please", "switch on the cooker", "no"):
        tell(life, text)
    assert not life.tasks()
    assert "alert" not in tell(life, "draw back the curtains") + tell(life, "no")
    tell(life, "cancel everything")
    tell(life, "shut the curtains")
    assert steps_of_last(life) == ["close_curtains"]


def test_the_nearest_topic_is_not_taken_without_a_cue(talker):
    life = talker()
    for text in ("what time is supper", "how many days until my birthday", "what time on Sunday is Joan coming"):
        assert not any(map(str.isdigit, tell(life, text))), text


def test_a_negative_refuses_only_the_request_that_it_governs(talker):
    life = talker({"world": WORLD})
    for text in ("no dancing please", "I told you not to go to the hall", "you don't have to come here"):
        assert "will not" in tell(life, text), text
    for text in ("dont just stand there do a dance", "I don't know where Ben is go to the hall"):
        assert tell(life, text).startswith("Do you want me to"), text
    assert "?" not in tell(life, "I didn't see her go to the hall") and life.tasks() == []


def test_a_robot_with_only_a_camera_goes_and_tells_what_it_sees(talker):
    life = talker({"world": WORLD, "robot": "rover"})
    tell(life, "go to the kitchen and tell me what you see")
    life.run(120, until=lambda: life.tasks()[-1].status in ("done", "failed"))
    life.run(1)
    assert life.tasks()[-1].status == "done"
    assert any("I saw" in reply.text and "cat" in reply.text for reply in life.seen(Replied))


def test_words_that_only_announce_a_question_get_no_reply_of_their_own(robot):
    assert tell(robot(), "Can you help me with something? What is 6 times 7?") == "That is 42."
