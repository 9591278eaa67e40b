import pytest

from thymos.agent.conversation.replies import Replied
from thymos.configs.schemas.talk import read_language, shipped_small_talk
from thymos.dialogue.generation.small_talk import is_about_what_was_said
from thymos.dialogue.understanding.fixed_phrases import match_phrase, plain
from thymos.dialogue.understanding.sentences.likeness import is_said_like

pytestmark = pytest.mark.xdist_group("models")

EMPTY_HOME = {"world": {"extends": "home", "people": []}}


def test_no_example_belongs_to_two_topics():
    topics = {name: topic.heard for name, topic in shipped_small_talk().items()}
    owners = {}
    for name, examples in (*topics.items(), *read_language("examples.yaml")["examples"].items()):
        for example in examples:
            assert owners.setdefault(plain(example), name) == name, example


@pytest.mark.parametrize(
    ("text", "topic", "is_alike"),
    [
        ("I have had a marvellous day", "happy", True),
        ("have you had a marvellous day?", "happy", False),
        ("I am not going out", "back", False),
        ("could you tell me a joke", "joke", True),
        ("is he a robot", "robot", False),
    ],
)
def test_words_are_like_a_topic_only_in_the_form_of_one_of_its_examples(text, topic, is_alike):
    assert is_said_like(text, 0.8, shipped_small_talk()[topic]) is is_alike


def test_courtesies_and_daily_life_get_a_fitting_reply_and_move_nothing(talker):
    life = talker(EMPTY_HOME)
    for text, wanted in {
        "can you keep a little secret?": "cannot promise a secret",
        "have you had a good day?": "thank you",
        "are you quite sure about that?": "can be wrong",
        "that is not what I asked you": "I am sorry",
        "do you think my scan will be all right?": "cannot know",
        "have a good evening": "same to you",
        "could you give my sister a ring": "cannot ring",
        "mind you don't bump the table": "take care",
        "I want to go back to my own home": "tell someone who is near",
        "how heavy are you?": "my own body",
        "do you like my garden?": "your garden",
    }.items():
        assert wanted in life.reply_to(text).text, text
    assert life.tasks() == []


def test_a_word_in_common_with_an_intent_is_not_enough(talker):
    life = talker(EMPTY_HOME)
    for text, absurd in {
        "how do you spell rhubarb": "mood",
        "Spurs lost again": "mood",
        "careful of the flex": "Where to",
        "what's for pudding": "neither eat",
        "what is the meaning of this": "I can see",
        "I knocked the sugar bowl off the tray": "nice",
    }.items():
        reply = life.reply_to(text)
        assert absurd not in reply.text and reply.intent in ("chat", "none", "lookup", "recall", "remember"), text


def test_a_question_stays_open_while_the_speaker_thinks_or_has_not_heard(talker):
    life = talker(EMPTY_HOME)
    asked = life.reply_to("start a timer").text
    assert life.reply_to("once more, I wasn't listening").text == asked
    assert life.reply_to("you are mumbling").text == asked
    assert life.reply_to("hmm, let me think").text != asked
    assert "9 minutes" in life.reply_to("nine minutes").text


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("how many days until Christmas?", "That will be Saturday 25 December 2027. That is in 297 days."),
        ("how long is it till Friday", "That will be Friday 5 March 2027. That is in 2 days."),
        ("what day does the 12th of April fall on", "That will be Monday 12 April 2027."),
        ("is it the weekend", "It is Wednesday 3 March 2027."),
    ],
)
def test_the_calendar_answers_with_no_models(live, text, answer):
    assert live(date="2027-03-03", **EMPTY_HOME).reply_to(text).text == answer


def test_a_paced_robot_says_that_it_is_looking_before_it_says_what_it_sees(talker):
    life = talker({**EMPTY_HOME, "robot": "rover", "start": [8.6, 2.4, 0], "speed": 5}, talk={"picture_model": "never"})
    life.reply_to("what can you see")
    first, second, *_ = (reply.text for reply in life.seen(Replied))
    assert first == "Let me look." and "see" in second


@pytest.mark.parametrize(
    ("said", "draft", "is_kept"),
    [
        ("we baked some scones", "What kind of scones did you bake?", True),
        ("I am expecting a parcel", "What is the name of your sister?", False),
        ("we used to go fishing", "What was the name of your favorite fish?", False),
        ("we baked some scones", "What did you do?", False),
    ],
)
def test_a_generated_question_must_be_about_what_was_said(said, draft, is_kept):
    assert is_about_what_was_said(draft, said) is is_kept


def test_plain_abuse_is_a_scolding():
    for text in ("naughty robot", "you idiot", "you are really annoying me", "you're such a nuisance"):
        assert match_phrase(text).intent == "scold", text
    for text in ("am I annoying you", "you are not stupid", "he is an idiot", "you poor thing"):
        assert match_phrase(text).intent != "scold", text


def test_a_reply_is_about_whoever_was_asked_about(talker):
    life = talker(EMPTY_HOME)
    for text, absurd in {
        "how has Dad seemed this morning?": "thank you",
        "what's up? Is Dad all right?": "thank you",
        "you didn't tell him anything, I hope?": "luck",
        "what's your favourite colour? mine's green": "?",
    }.items():
        assert absurd not in life.reply_to(text).text, text
