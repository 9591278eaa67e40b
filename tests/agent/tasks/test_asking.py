import pytest

from thymos.dialogue.understanding.answers import plain_yes_or_no, understand_answer

ASK = "<Ask text='Have you taken your pills today, as the doctor said?' expect='yes_no' answer='{answer}' who='{who}'/>"


def world(**replies):
    """Frank is in sight, and Edith is round the corner."""
    frank = {"name": "Frank", "at": [2, 0, 3.14], "replies": {"pills?": "yes"}}
    edith = {"name": "Edith", "at": [-6.5, -6.5], "replies": replies}
    return {"bounds": [-8, -8, 8, 8], "places": {"a": [-5.5, -5.5]}, "people": [frank, edith]}


@pytest.mark.parametrize(("replies", "asks"), [("not yet", 1), (["erm", "what?", "no"], 3), (["", "I forgot"], 2)])
def test_it_asks_again_after_a_mumble_or_silence_and_gives_who_answered(worker, room, replies, asks):
    room["people"][0]["replies"] = {"your pills": replies}
    life = worker(tree=ASK, world=room, start=[1, 0, 0])
    assert life.run().tree == "SUCCESS" and len(life.lines("your pills")) == asks
    assert (life.tree.blackboard["answer"], life.tree.blackboard["who"]) == ("no", "Ada")


@pytest.mark.parametrize("tree", [ASK, "<Sequence><Say text='Did you take your pills today?'/><Listen/></Sequence>"])
def test_an_answer_that_comes_early_is_heard(worker, tree):
    life = worker(tree=tree, world={}, events=[{"at": 1, "say": "yes"}])
    assert life.run().tree == "SUCCESS" and len(life.lines()) == 1


def test_with_no_answer_it_fails_and_makes_none_up(worker):
    life = worker(world={})
    life.submit([{"do": "ask", "text": "Tea?"}])
    life.finish()
    assert [(task.status, task.reason, task.answer) for task in life.tasks()] == [("failed", "nobody answered", None)]


def test_work_that_is_given_during_a_question_is_not_its_answer(worker, deliver):
    life = worker(own=deliver, start=[-1, 2, 0])
    life.submit([{"do": "ask", "text": "What would you like?"}])
    life.run(3)
    life.hear("take towels to a")
    life.run(1)
    life.hear("a biscuit")
    life.finish()
    assert [task.answer for task in life.tasks()] == ["a biscuit", 1]


def test_a_question_for_someone_is_put_to_them_alone(worker):
    life = worker(world=world(**{"pills?": "not yet"}))
    life.submit([{"do": "ask", "text": "Have you had your pills?", "to": "Edith", "expect": "yes_no"}])
    life.finish()
    assert life.tasks()[0].answer == "no" and len(life.lines("pills?")) == 1


@pytest.mark.parametrize("is_in", [True, False])
def test_a_duty_for_someone_is_done_only_when_they_have_been_told(worker, is_in):
    place = world()
    del place["people"][1 + is_in :]
    duty = {"at": "09:00", "within": "3min", "remind": "Time for your pills.", "to": "Edith"}
    life = worker(own={"duties": {"pills": duty}}, world=place)
    life.finish(400)
    assert life.statuses() == ["done" if is_in else "missed"] and len(life.lines("Time for")) == is_in
    assert life.truth().pose.distance_to((-6.5, -6.5)) < 2 if is_in else "Edith was not found" in life.tasks()[0].reason


@pytest.mark.parametrize("seed", range(3))
def test_a_bystander_who_answers_first_is_passed_over(worker, room, seed):
    room["people"] = [
        {"name": "Grace", "at": [2, 0.4, 3.14], "answers": 1, "replies": {"pills?": "yes"}},
        {"name": "Frank", "at": [2, -0.4, 3.14], "answers": 1, "replies": {"pills?": "no"}},
    ]
    life = worker(world=room, seed=seed)
    life.submit([{"do": "ask", "text": "Have you had your pills?", "to": "frank", "expect": "yes_no"}])
    life.finish()
    assert life.tasks()[0].answer == "no" and len(life.lines("pills?")) == 1


@pytest.mark.parametrize(
    ("question", "text", "value"),
    [
        ("Have you taken them?", "Okay, I will take them later", None),
        ("Have you taken them?", "Yes, in a minute", None),
        ("Have you taken them?", "okay", None),
        ("Have you taken them?", "yes, but only one", None),
        ("Have you taken them?", "No need, I have had them", None),
        ("Have you taken them?", "No, I have not", "no"),
        ("Have you taken them?", "No, I'll do it later", "no"),
        ("Would you like tea?", "no thanks, I have had some", "no"),
        ("Would you like tea?", "okay", "yes"),
        ("Will you come?", "Yes, I will", "yes"),
    ],
)
def test_a_promise_is_no_answer_to_a_question_of_fact(question, text, value):
    assert understand_answer(text, "yes_no", question) == value


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("Yes, it was.", "yes"),
        ("yes I have, thank you", "yes"),
        ("No, it wasn't", "no"),
        ("no, I haven't had them", "no"),
        ("no, go away", None),
        ("No, I don't want it", None),
        ("okay", None),
    ],
)
def test_only_a_plain_answer_settles_whether_something_was_done(text, value):
    assert plain_yes_or_no(text) == value


def test_a_residents_reminder_is_brought_to_them(worker):
    life = worker(world=world())
    life.hear_from("Edith", "remind me in 10 seconds to ring Ann")
    life.until_said("reminder: ring Ann")
    assert life.truth().pose.distance_to((-6.5, -6.5)) < 2


def test_a_reminder_for_someone_who_did_not_answer_is_brought_again(worker, room):
    room["people"][0]["replies"] = {"Are you": [""] * 6 + ["yes"]}
    life = worker(world=room)
    life.submit([{"do": "remind", "text": "ring Ann", "to": "Ada"}], due="2027-03-01T09:00", id="x")
    life.finish(600)
    assert life.history("x")[-3:] == ["paused", "running", "done"] and len(life.lines("ring Ann")) == 1


@pytest.mark.parametrize(
    ("text", "expect", "value"),
    [
        ("Yes, thank you", "yes_no", "yes"),
        ("I have", "yes_no", "yes"),
        ("I haven't", "yes_no", "no"),
        ("of course not", "yes_no", "no"),
        ("I don't know", "yes_no", None),
        ("yes, no, wait", "yes_no", None),
        ("lovely weather", "yes_no", None),
        ("twenty-two please", "number", 22),
        ("two or three", "number", None),
        ("coffee, not tea", "tea;coffee", "coffee"),
        ("green tea please", "tea;green tea", "green tea"),
        ("no tea", "tea;coffee", None),
        ("umm", "", None),
        ("a  biscuit", "", "a biscuit"),
    ],
)
def test_an_answer_is_understood_or_else_not_guessed_at(text, expect, value):
    assert understand_answer(text, expect) == value
