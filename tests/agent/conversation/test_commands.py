import pytest

from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.commands import Hear
from thymos.core.errors import InputError
from thymos.hal.messages import VISITOR
from thymos.skills import Said
from thymos.skills.body import Body

FLAT = {
    "bounds": [0, 0, 7, 4],
    "rooms": {"kitchen": [0, 0, 3, 4], "lounge": [3, 0, 7, 4]},
    "furniture": {"counter": {"box": [0.3, 2, 0.6, 1.5], "keeps": "drink"}, "sofa": {"box": [6.5, 2, 0.8, 1.6]}},
    "kinds": {"drink": ["cola", "milk"]},
    "things": [{"name": "cola", "on": "counter"}],
}
IDLE = {
    "needs": dict.fromkeys(["belonging", "esteem", "self_actualisation", "curiosity"]),
    "goals": dict.fromkeys(["find_people", "perform", "ask", "chat"]),
    "policy": "dominant",
}
FETCH = [{"do": "go", "to": "kitchen"}, {"do": "bring", "what": "a cola", "to": "me"}]


@pytest.fixture
def robot(live):
    """A robot with no wishes of its own, at 09:00. `life.tell` gives the replies that some words get."""

    def robot(extends="courier", own=(), **keys):
        personality = {"extends": extends, **IDLE, **dict(own)}
        life = live(**{"personality": personality, "world": FLAT, "start": [3, 2, 0], "date": "2027-03-01", **keys})

        def tell(text, speaker=None):
            before = len(life.seen(Replied))
            life.commands.send(Hear(text, speaker))
            life.run(0.3)
            return " ".join(reply.text for reply in life.seen(Replied)[before:])

        life.tell = tell
        life.finish = lambda: life.run(120, until=lambda: not life.desk.unfinished() and not life.monitor.is_replying)
        return life

    return robot


@pytest.mark.parametrize("speaker", [None, "Jane", VISITOR])
def test_a_command_is_one_task_with_all_its_steps_and_is_said_back(robot, speaker):
    life = robot(own={"visitors_may": ["orders", "things"]})
    words = "Go to the kitchen and bring me a cola, please."
    assert life.tell(words, speaker) == "I will go to the kitchen, then bring a cola to you."
    assert [(task.words, task.steps, task.by) for task in life.tasks()] == [(words, FETCH, speaker or "operator")]


def test_commands_queue_and_plain_orders_replace_each_other(robot):
    life = robot()
    life.tell("bring me the cola")
    assert "bring your glasses to you, as soon as I can" in life.tell("fetch my glasses")
    for order in ("go to the sofa", "check the kitchen", "could you take me to the lounge"):
        life.tell(order)
    assert [task.status for task in life.tasks()] == ["paused", "queued", "cancelled", "cancelled", "running"]
    assert [task.steps[0]["to"] for task in life.tasks()[2:]] == ["sofa", "kitchen", "lounge"]
    assert "my own way" in life.tell("go to the kitchen through the door") and life.tasks()[-1].status == "running"


def test_it_asks_which_piece_of_furniture_is_meant(robot):
    tables = {f"{name} table": {"circle": [x, 0.5, 0.3]} for name, x in (("side", 2), ("low", 5))}
    life = robot(world=FLAT | {"furniture": FLAT["furniture"] | tables})
    assert life.tell("go to the table") == "Which one: the side table or the low table?"
    life.tell("the low table")
    assert life.tasks()[0].steps == [{"do": "go", "to": "low table"}]


def test_a_part_that_it_cannot_do_is_named_and_the_rest_waits_for_a_yes(robot):
    life = robot("companion")
    assert (
        life.tell("bring me a cola") == "I cannot bring a cola to you: I have no gripper or tray to fetch things with."
    )
    for answer, steps in (("no", []), ("yes please", [[{"do": "go", "to": "kitchen"}]])):
        reply = life.tell("go to the kitchen and open the window", "Jane")
        assert "cannot open the window" in reply and reply.endswith("Shall I still go to the kitchen?")
        life.tell("yes", "Frank")
        assert life.tasks() == []
        life.tell(answer, "Jane")
        assert [task.steps for task in life.tasks()] == steps


def test_a_programs_words_are_taken_whole_or_refused_with_the_cause(robot):
    life = robot()
    assert life.submit("go to the kitchen and bring me a cola").steps == FETCH
    for words, cause in (
        ("go to the kitchen and open the window", 'no action "open"'),
        ("go to the kitchen and bake a cake", '"bake a cake" is not something'),
        ("go to narnia, then bring me a cola", "no place called"),
        ("put the cola", "leaves something out"),
        ("bring me the zorble", "send the steps"),
        ("I brought Jane a cola", "not clearly a task"),
    ):
        with pytest.raises(InputError, match=cause):
            life.submit(words)
    assert len(life.tasks()) == 1


def test_it_asks_for_what_is_missing_and_confirms_what_is_unsure(robot):
    life = robot()
    assert life.tell("put the cola", "Jane").endswith("?") and life.tasks() == []
    assert life.tell("on the sofa", "Jane") == "I will put the cola on the sofa."
    assert life.tell("bring me the zorble") == "Do you want me to bring the zorble to you?"
    life.tell("stop")
    life.tell("yes")
    assert len(life.tasks()) == 1
    life.tell("bring me the zorble")
    life.tell("yes")
    assert life.tasks()[1].steps == [{"do": "bring", "what": "the zorble", "to": "me"}]


def test_a_refusal_or_a_remark_moves_nothing_and_a_refusal_takes_a_command_back(robot):
    life = robot()
    for words in ("don't bring me a cola", "Jane brought me a cola", "I can get the cola myself"):
        life.tell(words)
    assert life.tasks() == []
    life.tell("bring me the milk"), life.tell("bring me the cola"), life.tell("do not bring me the cola")
    assert [task.status for task in life.tasks()] == ["running", "cancelled"]


def test_a_command_is_refused_in_a_pause_and_a_visitor_may_not_look_for_people(robot):
    life = robot()
    for words in ("find Jane", "count the people in the kitchen", "go to the lounge and describe the person"):
        assert "people for visitors" in life.tell(words, VISITOR)
    life.tell("pause")
    assert "paused" in life.tell("bring me a cola")
    life.tell("emergency stop")
    assert "emergency stop" in life.tell("bring me a cola") and life.tasks() == []


def test_a_time_schedules_a_command_unless_it_is_part_of_a_message(robot):
    life = robot()
    assert life.tell("bring me a cola at six") == "At 18:00 I will bring a cola to you."
    life.tell("in ten minutes, go to the kitchen and bring me a cola")
    life.tell("tell Jane that dinner is at six")
    life.tell("go to the kitchen and come back in five minutes")
    at_six, soon, message, waiting = life.tasks()
    assert (f"{at_six.due:%H:%M}", f"{soon.due:%H:%M}", soon.steps) == ("18:00", "09:10", FETCH)
    assert message.due is None and "at six" in message.steps[0]["text"]
    assert waiting.due is None and waiting.steps[1] == {"do": "wait", "seconds": 300}


def test_an_own_action_wins_alone_and_as_a_clause(robot, write):
    tree = write("deliver.xml", "<GoTo place='{to}'/>")
    life = robot(
        own={"actions": {"deliver": {"with": {"to": "place"}, "phrases": "take towels to {to}", "tree": tree}}}
    )
    deliver = {"do": "deliver", "to": "lounge"}
    assert life.submit("take towels to the lounge").steps == [deliver]
    assert life.submit("take towels to the lounge, then go to the kitchen").steps == [deliver, FETCH[0]]


def test_a_count_is_told_once_and_a_failure_is_told_with_its_reason(robot):
    life = robot(start=[1.5, 2, 3.14])
    life.tell("how many drinks are on the counter?")
    life.finish()
    life.run(3)
    said = [line.text for line in life.seen(Said)]
    assert life.tasks()[0].answer == 1 and len(said) == 2
    life.tell("wait for one second and then find Jane")
    life.finish()
    assert "could not" in life.seen(Replied)[-2].text and "Jane" in life.seen(Replied)[-1].text


def test_it_says_where_it_saw_a_thing_and_what_it_was_told_and_else_offers_to_look(robot):
    life = robot(start=[1.5, 2, 3.14])
    life.run(3)
    life.tell("remember that the cola is in the cellar")
    reply = life.tell("do you know where the cola is?")
    assert "counter" in reply and "in the cellar" in reply
    assert "counter" not in life.tell("where is the cola?", VISITOR)
    assert life.tell("where is the sofa?") == "The sofa is in the lounge."
    for elsewhere in ("where is Paris?", "where is the Eiffel Tower?"):
        assert "do not know" in life.tell(elsewhere).lower()
    assert "not seen your keys" in life.tell("have you seen my keys?", "Jane")
    assert life.tell("where's Ben?").endswith("Shall I search?") and life.tasks() == []
    life.tell("yes"), life.tell("yes", "Jane")
    assert [task.steps for task in life.tasks()] == [[{"do": "find", "what": what}] for what in ("Ben", "my keys")]
    assert not robot("companion").tell("where are my keys?").endswith("?")


def test_tell_says_the_true_answer_and_fails_without_one(robot, write):
    answers = {
        "what time is it": "09:0",
        "what day is tomorrow": "Tuesday 2 March 2027",
        "the day of the month": "1 March",
        "something about yourself": "Thymos",
        "your team's country": "no team",
        "what is your team's name": "Tinkers",
    }
    lines = {"lines": write("lines.yaml", "format: 1\nlines: {reply_team_name: We are the Tinkers.}")}
    tells = "".join(f'<Tell about="{question}"/>' for question in answers)
    refusals = "".join(
        f'<Inverter><Tell about="{words}"/></Inverter>'
        for words in ("where is my key", "go to the kitchen", "who won the cup")
    )
    life = robot(own=lines, tree=f"<Sequence><Sleep msec='3000'/>{refusals}{tells}</Sequence>")
    life.tell("remember that my key is under the mat")
    assert life.run(90).tree == "SUCCESS" and life.tasks() == []
    said = [line.text for line in life.seen(Said)][1:]
    assert all(part in text for part, text in zip(answers.values(), said, strict=True))


@pytest.mark.parametrize(
    ("question", "answer"),
    [("What day is it today?", "Monday"), ("Who won the cup?", "not know"), ("Where is my key?", "personal")],
)
def test_answer_question_asks_again_after_silence_and_answers_once(robot, question, answer):
    life = robot(tree="<AnswerQuestion seconds='1'/>")
    life.run(20, until=lambda: len(life.seen(Said)) == 2)
    assert life.tell(question, "Jane") == ""
    assert life.run(20).tree == "SUCCESS"
    *askings, said = [line.text for line in life.seen(Said)]
    assert askings == ["What is your question?"] * 2 and answer in said


@pytest.mark.parametrize("tree", ["<Sleep msec='9000'/>", "<Repeat num_cycles='9'><Listen/></Repeat>"])
def test_what_residents_say_on_an_errand_reaches_the_skills_at_once_and_gets_no_reply(robot, tree):
    life = robot(tree=tree)
    life.run(0.3)
    for words in ("No, I am Frank.", "I am Jane.", "I am over here.", "Here we are.", "I do not have that."):
        life.commands.send(Hear(words, "Jane"))
        life.run(0.05)
        assert [heard.text for heard in life.service(Body).heard] == [words]
        life.run(0.3)
    assert life.seen(Replied) == [] and life.tasks() == []


def test_nothing_is_fetched_for_a_visitor_unless_the_personality_allows_it(robot):
    life = robot()
    assert "for visitors" in life.tell("bring me the cola", VISITOR) and life.tasks() == []


def test_what_the_speaker_cannot_find_is_what_is_fetched(robot):
    assert robot().tell("i cant find my glasses can you fetch them") == "I will bring your glasses to you."


def test_a_typed_sentence_is_not_lost_while_the_robot_waits_for_a_yes_or_a_no(robot):
    life = robot()
    life.submit([{"do": "ask", "text": "Are you warm enough?", "expect": "yes_no"}])
    life.run(10, until=lambda: life.seen(Said))
    assert "remember" in life.tell("My sister Ana lives in Madrid")
    life.tell("yes")
    life.finish()
    assert life.tasks()[0].answer == "yes" and not any("Pardon" in said.text for said in life.seen(Said))


def test_notes_answer_by_their_words_with_no_models(robot, write):
    notes = write("notes.md", "Lunch is served at 12:30. Lunch is in the garden room. Supper is at 6 pm.")
    life = robot(own={"talk": {"notes": notes}})
    for speaker in (None, VISITOR):
        assert life.tell("what time is lunch?", speaker) == "Lunch is served at 12:30."
        assert "12:30" not in life.tell("what time is breakfast?", speaker)


def test_a_visitor_who_may_only_chat_is_told_the_way_and_offered_nothing(robot):
    reply = robot(own={"visitors_may": ["chat"]}, start=[5.5, 3.3, 0]).tell("where is the kitchen", VISITOR)
    assert "the kitchen is about" in reply and "visitors" not in reply and "?" not in reply


def test_a_correction_is_not_taken_for_the_answer_to_a_question_that_came_between(robot):
    life = robot()
    life.tell("Ben is in room 4")
    life.submit([{"do": "ask", "text": "Is it nice outside today?"}])
    life.run(10, until=lambda: any("outside" in said.text for said in life.seen(Said)))
    assert "changed" in life.tell("no, room 5")
    life.finish()
    assert "room 5" in life.tell("which room is Ben in?")


def unfinished(life):
    return [task.steps for task in life.tasks() if task.status in ("running", "queued", "scheduled")]


@pytest.mark.parametrize(
    ("change", "what", "to"),
    [
        ("actually make that a cola", "a cola", "me"),
        ("bring me a cola instead of the milk", "a cola", "me"),
        ("Sorry, make that Ben.", "the milk", "Ben"),
        ("take it to Ben instead of me", "the milk", "Ben"),
    ],
)
def test_a_change_replaces_only_the_speakers_own_errand(robot, change, what, to):
    life = robot()
    life.tell("bring me the milk", "Jane")
    life.tell("bring me the milk", "Tom")
    life.tell(change, "Jane")
    assert [(task.by, task.steps) for task in life.tasks() if task.status != "cancelled"] == [
        ("Tom", [{"do": "bring", "what": "the milk", "to": "me"}]),
        ("Jane", [{"do": "bring", "what": what, "to": to}]),
    ]


def test_a_message_is_sent_to_someone_else_and_is_never_fetched(robot):
    life = robot()
    assert life.tell("take that message to Ben", "Jane").endswith("?") and not life.tasks()
    life.tell("Tell Mum I'll have soup.", "Tom")
    life.tell("No, wait, take that message to Ada. She's my mum.", "Tom")
    assert unfinished(life) == [[{"do": "say", "text": "Message from Tom: I'll have soup.", "to": "Ada"}]]


def test_an_account_does_not_repeat_where_it_was_told_to_look(robot):
    life = robot()
    life.tell("bring the cola from the lounge to the sofa")
    assert "I am bringing the cola" in life.tell("how are you getting on with my cola?")
    life.finish()
    assert life.tell("did you bring the cola?").endswith("I brought the cola to the sofa.")


def test_a_reminder_that_is_on_its_way_is_told_of_and_dropped_once_the_deed_is_done(robot):
    life = robot()
    life.tell("set a timer for two seconds for my egg", "Jane")
    assert life.tell("what happened to my egg timer?", "Jane").startswith("You have the timer")
    life.run(3)
    assert "will not come" in life.tell("Thank you, I've done it now.", "Jane") and not unfinished(life)
