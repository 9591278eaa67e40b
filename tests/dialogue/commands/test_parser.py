"""Commands into steps. The lines and their labels are model-written."""

import json
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thymos.dialogue.understanding.commands.parser import Lexicon, ParsedCommand, parse_command, with_answer

HOME = Lexicon(
    places=["kitchen", "study", "hall", "living_room", "gym"],
    furniture=["table", "desk", "sofa", "fridge", "shelf", "bin", "chest of drawers"],
    things=["cola", "drink", "apple", "cup", "book", "glasses", "keys", "milk", "salt and pepper"],
    people=["Ben", "Ada"],
)
KEYS = {
    "go": ["to"],
    "bring": ["what", "to", "from"],
    "take": ["what", "from"],
    "put": ["what", "to"],
    "follow": ["what", "to", "from", "seconds"],
    "guide": ["what", "to", "from"],
    "tell": ["about", "to"],
    "answer": ["to"],
    "wait": ["seconds"],
    "turn": ["degrees"],
    **{action: ["what", "in", "to"] for action in ("find", "count", "describe")},
    **{action: ["text", "to"] for action in ("say", "ask", "remind")},
    **{action: ["what"] for action in ("switch", "open", "close", "check")},
    **{action: [] for action in ("come", "charge", "perform")},
}


def steps(short):
    """Of "bring a cola | me; go the hall": each action with its values, in the order of `KEYS`."""
    made = []
    for step in filter(None, short.split("; ")):
        action, _, values = step.partition(" ")
        pairs = zip(KEYS[action], map(str.strip, values.split("|")), strict=False)
        made.append({"do": action} | {key: int(v) if key in ("seconds", "degrees") else v for key, v in pairs if v})
    return tuple(made)


def table(text):
    return [tuple(map(str.strip, line.split("=>"))) for line in text.strip().splitlines()]


def lines(text):
    return [line.strip() for line in text.replace("\n", "|").split("|") if line.strip()]


WITH_OR_WITHOUT_A_WORLD = table("""
    fetch us two apples => bring two apples | me
    I'd like something to drink please => bring something to drink | me
    get me my slippers => bring my slippers | me
    Ben wants a cola => bring a cola | Ben
    would you mind going to the hall and fetching the cup => go the hall; bring the cup | me
    uh can you um bring me the the cola => bring the cola | me
    Thymos, pass the salt => bring the salt | me
    take Ben a cola => bring a cola | Ben
    give the person on the sofa a cola => bring a cola | the person on the sofa
    hand Ada the book that's on the shelf => bring the book | Ada | the shelf
    bring me the doohickey from the desk => bring the doohickey | me | the desk
    bring me the report from the desk => bring the report | me | the desk
    bring the book on the desk => bring the book | me | the desk
    bring to the study the book => bring the book | the study
    bring me a cola, an apple and the book => bring a cola | me; bring an apple | me; bring the book | me
    bring Ben a cola and Ada an apple => bring a cola | Ben; bring an apple | Ada
    give a cola to Ben and Ada => bring a cola | Ben; bring a cola | Ada
    carry the cup and the book to the study => bring the cup | the study; bring the book | the study
    get the cup and the book and put them on the sofa => put the cup | the sofa; put the book | the sofa
    pick the cup up and bring it here => take the cup; bring the cup | here
    find a cup and fetch it and give it to Ada => find a cup; take the cup; bring the cup | Ada
    take the cup on the desk => take the cup | the desk
    put the cup on the desk in the bin => put the cup on the desk | the bin
    put the cup on the desk in the study => put the cup | the desk in the study
    put the book under the sofa => put the book | under the sofa
    go to the hall and put the cup down => go the hall; put the cup | the hall
    throw the apple away => put the apple | the bin
    go to the kitchen, get a cola and come back => go the kitchen; take a cola; bring the cola | me
    go to the kitchen to get a cola => go the kitchen; take a cola
    go to the hall take the keys bring them to the desk => go the hall; take the keys; bring the keys | the desk
    first go to the hall, then the study, and finally come back => go the hall; go the study; go here
    before you go to the study, bring me a cola => bring a cola | me; go the study
    before you go to the hall, find a cup and give it to Ben => find a cup; bring the cup | Ben; go the hall
    go to the study after bringing me a cola => bring a cola | me; go the study
    bring me the book but first go to the hall => go the hall; bring the book | me
    find the keys and if you find them bring them to me => find the keys; bring the keys | me
    when you have a moment, bring me a cola if you can => bring a cola | me
    i am thirsty bring me a drink => bring a drink | me
    my glasses are on the desk can you bring them to me => bring my glasses | me | the desk
    I need my glasses, they're on the desk, can you get them => bring my glasses | me | the desk
    don't go to the kitchen, go to the study => go the study
    dont go to the kitchen go to the study => go the study
    go to the kitchen, no, the study => go the study
    bring me a cola and go to the study, no wait, go to the hall => bring a cola | me; go the hall
    show Ada the way to the study => guide Ada | the study
    take Ada from the sofa to the hall => guide Ada | the hall | the sofa
    meet the guest in the hall and bring them to the study => find the guest | the hall; guide the guest | the study
    follow the man with a hat and a red coat to the hall => follow the man with a hat and a red coat | the hall
    follow the woman in the blue dress => follow the woman in the blue dress
    follow the woman in the study => follow the woman | | the study
    come with me for two minutes => follow me | | | 120
    come here => come
    wait for half a minute then turn right by forty five degrees => wait 30; turn -45
    go back to your dock => charge
    search the kitchen for my keys => find my keys | the kitchen
    in the kitchen, find Ben => find Ben | the kitchen
    how many people in the hall are waving? => count people waving | the hall
    tell Ada how many cups are on the shelf => count cups | the shelf | Ada
    go to the hall and count the apples and let me know => go the hall; count apples
    what's on the desk => describe things | the desk
    which book on the shelf is the biggest => describe the biggest book | the shelf
    tell me who is sitting on the sofa => describe the name of the person | the sofa
    could you pop the kettle on => switch the kettle on
    go to the lamp and turn it off => go the lamp; switch the lamp off
    bring me the cup and switch off the lights => bring the cup | me; switch the lights off
    close the tap and open the window => switch the tap off; open the window
    check that the oven is off => check whether the oven is off
    let Ben know that dinner is at six => say Dinner is at six. | Ben
    tell Ben that I am late => say Message for you: I am late. | Ben
    tell Ada she has a visitor and come back => say You have a visitor. | Ada; go here
    tell Ben that Ada wants her book => say Ada wants her book. | Ben
    tell Ben to come down and wash his hands => say Please come down and wash your hands. | Ben
    tell Ben to come down and then go to the study => say Please come down. | Ben; go the study
    tell Ben "go to the hall, then stop" => say Go to the hall, then stop. | Ben
    say good morning to Ben and Ada => say Good morning. | Ben; say Good morning. | Ada
    ask Ada whether she wants tea => ask Do you want tea? | Ada
    ask Ben if he has taken his pills => ask Have you taken your pills? | Ben
    ask Ben if he slept well => ask Can you tell me if you slept well? | Ben
    ask Ben where the keys are => ask Where are the keys? | Ben
    remind Ada to take her pills => remind take your pills | Ada
    tell Ben what time it is => tell what time is it | Ben
    introduce yourself to Ada in the hall and answer her question => tell who are you | Ada in the hall; answer Ada
    put the cups away => put the cups | away
    put it back => put it | back
    take the cup away please I've finished => put the cup | away
    clear away the cup and the book => put the cup | away; put the book | away
    put the cups back where they belong => put the cups | away
    put the cup back where you found it => put the cup | back
    put the cup back on the desk => put the cup | the desk
    bring the cup back => bring the cup | me
    move it from the desk to the sofa and put a pen there => bring it | the sofa | the desk; put a pen | the sofa
    put it on the desk, go to the hall and put a pen there => put it | the desk; go the hall; put a pen | the hall
    fetch Ben => guide Ben | here
    bring Ben to me => guide Ben | here
    bring Ben to me in the study => guide Ben | the study
    take Ada to the hall and Ben to the study => guide Ada | the hall; guide Ben | the study
    find Ben and Ada and tell them to wait => find Ben; find Ada; say Please wait. | Ben; say Please wait. | Ada
    find Ben, find Ada and give them both a cola => find Ben; find Ada; bring a cola | Ben; bring a cola | Ada
    find Ben, then find the guest and follow them => find Ben; find the guest; follow the guest
    find Ben and Ada and give him the cup => find Ben; find Ada; bring the cup | Ben
    bring Ben and Ada a cola each => bring a cola | Ben; bring a cola | Ada
    ask Ben if he is well and let me know => ask Are you well? | Ben; go here
    bring Ben the cup and tell me when you're done => bring the cup | Ben; go here
    bring me the cup if you don't mind => bring the cup | me
    bring me the cup, the blue one => bring the blue cup | me
    bring me the cup you know the one on the desk => bring the cup | me | the desk
    bring bring me the cup from the from the desk => bring the cup | me | the desk
    get me a cola oh and an apple => bring a cola | me; bring an apple | me
    fetch my keys, I think I left them on the desk => bring my keys | me | the desk
    I can't find my keys, have a look in the hall => find my keys | the hall
    take the cup to Ben, he's in the hall => bring the cup | Ben in the hall
    take the cup to Ben and tell Ada he has it => bring the cup | Ben; say Ben has it. | Ada
    tell Ada he has it => say He has it. | Ada
    tell Ada they have come => say They have come. | Ada
    tell Ben and Ada they are late => say You are late. | Ben; say You are late. | Ada
    tell Ada that Ben has her glasses => say Ben has your glasses. | Ada
    tell Ada her son rang and he wants her to call him => say Your son rang and he wants you to call him. | Ada
    tell Ada the nurse will see her today => say The nurse will see you today. | Ada
    tell Ada to give her the book => say Please give her the book. | Ada
    tell Ada to take the cup with her => say Please take the cup with you. | Ada
    tell Ada to find Ben and give him the book => say Please find Ben and give him the book. | Ada
    tell Ada to sit down and bring her a cola => say Please sit down. | Ada; bring a cola | Ada
    tell Ada she needs her pills and has to eat => say You need your pills and have to eat. | Ada
    tell Ben he's got a visitor => say You have got a visitor. | Ben
    tell Ada quietly that lunch is ready thanks => say Lunch is ready. | Ada
    tell Ben now is the time => say Now is the time. | Ben
    tell Ben lunch is ready, he's in the hall => say Lunch is ready. | Ben in the hall
    tell Ben lunch is ready and Ada too => say Lunch is ready. | Ben; say Lunch is ready. | Ada
    tell Ben lunch is ready can you also bring me the cup => say Lunch is ready. | Ben; bring the cup | me
    tell Ben that Ada is coming but not Tom => say Ada is coming but not Tom. | Ben
    tell everyone in the hall that lunch is ready => say Lunch is ready. | the hall
    give Ben the cup and say it's from me => bring the cup | Ben; say Message for you: It's from me.
    ask Ada has she eaten => ask Have you eaten? | Ada
    ask Ada why she hasn't eaten => ask Why have you not eaten? | Ada
    find Ben and ask Ada whether he has eaten => find Ben; ask Has Ben eaten? | Ada
    greet the boy and ask Ben if he wants tea => say Hello. | the boy; ask Do you want tea? | Ben
    take the cup to Ben, but bring me the book first => bring the book | me; bring the cup | Ben
    bring the cup to Ben, no wait, the book => bring the book | Ben
    look for my keys they might be in the hall => find my keys | the hall
    put the cup next to me => bring the cup | me
""")
ONLY_WITH_A_WORLD = table("""
    go to Ben => find Ben
    go to the cola => find the cola
    go to the living room => go the living room
    go to the gym => go the gym
    bring me the salt and pepper => bring the salt and pepper | me
    put the keys in the chest of drawers => put the keys | the chest of drawers
    see if Ben is in the study => find Ben | the study
    check if there is any milk in the fridge => count milk | the fridge
    a cola, please => bring a cola | me
    give Tom the cup and Mary the book => bring the cup | Tom; bring the book | Mary
    take the cup to Tom, sorry, I mean Mary => bring the cup | Mary
    bring me the cup and the book, no, just the cup => bring the cup | me
    bring me the cup and the book, no, the keys please => bring the cup | me; bring the keys | me
    put the cup next to Ada => bring the cup | Ada
    how many cups are there? => count cups
    how many apples do we have => count apples
    take the book to Ben no Ada => bring the book | Ada
    get Ada quick Ben has fallen => guide Ada | here
    take a cola to Ben then the cup to Ada => bring a cola | Ben; bring the cup | Ada
    bring me two apples and one for Ben => bring two apples | me; bring one apple | Ben
""")
WHO = "I can go to only one person at a time. Who do you mean, by name?"
HE = 'Who do you mean by "he"?'
NO_COMMANDS = lines("""
    don't bring me the cola | don't go to the hall and get a cola | you should never go to the study | stop following me
    no need to fetch my glasses | I don't want a cola | can you not go to the hall
    bring me a cola, actually never mind | find me a plumber | I am going to go get the cola
    Ben brought me a cola | I can bring it myself | I'll go to the kitchen and get a cola | I saw Ben take the cup
    I go to the kitchen, get a cola, and come back | Ben said, go to the kitchen | let Ben take the cup
    if I asked you to go to the hall, would you? | imagine you go to the hall and bring me a cola | bring me nothing
    I want to go to the kitchen | did you bring me a cola | how do you say bring me a cola in French | where is the cola
    take care | give me a break | bring it on | give me a hand | take a seat | count me in | come again | go to sleep
    get lost | give Ben a call | follow your heart | throw a party | get the oil changed | take a photo of the table
    find me a flight to Boston | look for apartments in Boston | find the area of a triangle | I need a new phone
    put milk on my shopping list | put my phone on silent | how many ounces are in a cup | what is in a cola
    tell me a joke | put on some music | give me the weather | tell me the time | check the weather | turn up the volume
    remind me in ten minutes to go to the hall and get a cola | set a timer for five minutes | my keys are on the desk
    I want the cup out of here | tell Ben nothing
""")


@pytest.mark.parametrize(("text", "short"), WITH_OR_WITHOUT_A_WORLD)
def test_a_command_gives_its_steps_with_or_without_a_world(text, short):
    assert parse_command(text, HOME) == ParsedCommand(steps(short))
    assert parse_command(text)[:3] == (steps(short), (), None)


@pytest.mark.parametrize(("text", "short"), ONLY_WITH_A_WORLD)
def test_a_worlds_names_settle_what_is_meant(text, short):
    assert parse_command(text, HOME) == ParsedCommand(steps(short))


@pytest.mark.parametrize("text", NO_COMMANDS)
def test_what_is_no_command_gives_nothing(text):
    assert parse_command(text, HOME) == ParsedCommand()


@pytest.mark.parametrize(
    ("text", "short", "left_out"),
    [
        ("go to the kitchen and make a sandwich", "go the kitchen", ["make a sandwich"]),
        ("go to the kitchen and defrost the chicken", "go the kitchen", ["defrost the chicken"]),
        ("make a sandwich and bring it to me", "", ["make a sandwich", "bring it to me"]),
        ("take the cup, wash it and put it on the shelf", "take the cup; put the cup | the shelf", ["wash it"]),
        ("go to the hall through the study", "go the hall", ["through the study"]),
        ("go to the hall but don't wake Ben", "go the hall", ["don't wake Ben"]),
        ("bring me the sofa", "", ["bring me the sofa"]),
        ("go to the hall and get a cola at six", "", ["go to the hall and get a cola at six"]),
        ("tomorrow, bring me the book", "", ["tomorrow, bring me the book"]),
        ("remind Ada to take her pills at six", "", ["remind Ada to take her pills at six"]),
        ("if you see Ben tell him hello", "", ["if you see Ben tell him hello"]),
        ("go to the hall, and fetch the cup if it is clean", "go the hall", ["fetch the cup if it is clean"]),
        ("bring me the cup that isn't red", "bring the cup | me", ["that isn't red"]),
        ("find the man who's not sitting", "find the man", ["who's not sitting"]),
        ("bring me the milk for Ben", "bring the milk | me", ["for Ben"]),
        ("put the cup on the desk for Ben", "put the cup | the desk", ["for Ben"]),
        ("bring me the milk now and the book in an hour", "bring the milk | me", ["the book in an hour"]),
        ("go to the hall now and fetch the book at six", "go the hall", ["fetch the book at six"]),
        ("tell Ada but not Ben that it is late", "say It is late. | Ada", ["but not Ben"]),
        ("tell Ada it is late, but not Ben", "say It is late. | Ada", ["but not Ben"]),
        ("tell Ada privately that it is late", "say It is late. | Ada", ["privately"]),
        ("discreetly tell Ada that it is late", "say It is late. | Ada", ["discreetly"]),
        (
            "ask Ada what she wants to eat and bring it to her",
            "ask What do you want to eat? | Ada",
            ["bring it to her"],
        ),
        ("tell Ben to wait and tell me what he says", "say Please wait. | Ben", ["tell me what he says"]),
        ("go to the hall and lights off", "go the hall", ["lights off"]),
        ("go to the hall. Ben, bring me the cup", "go the hall", ["Ben, bring me the cup"]),
    ],
)
def test_what_gives_no_step_is_named_and_not_done(text, short, left_out):
    assert parse_command(text, HOME)[:2] == (steps(short), tuple(left_out))


@pytest.mark.parametrize(
    "text",
    lines("""bring me the doohickey | follow the teacher | get me a pizza | we need milk | Zed, bring me a cola
        Tom, Mary, come here | pass me the cup Tom | tell Ben lunch is ready bring me the cup
        go to Chicago | bring me a drink but not the cola | turn on the radio | find me a girlfriend
        bring the cup in the study"""),
)
def test_a_command_that_may_mean_something_else_is_not_sure(text):
    parsed = parse_command(text, HOME)
    assert parsed.steps
    assert not parsed.is_sure


@pytest.mark.parametrize(
    "text",
    lines("""Ben, bring me a cola | ben bring me a cola | hey Ada could you go to the hall and get a cola
        pass me the cup, Ada | pass me the cup Ada | go to the hall, Ben | Ben dear, come here | Nurse, fetch my keys
        Mrs Jones, go to the hall | Ben and Ada, go to the hall | Ben! Go to the hall | Ada, tell Ben to come"""),
)
def test_what_is_said_to_someone_else_gives_no_step(text):
    assert parse_command(text, HOME) == ParsedCommand(left_out=(text,), is_sure=False)


@pytest.mark.parametrize(
    ("text", "question", "answer", "short"),
    [
        ("bring me", "Bring what?", "The cola, please.", "bring The cola | me"),
        ("put the cup", "Where shall I put the cup?", "in the fridge", "put the cup | the fridge"),
        ("put the cup", "Where shall I put the cup?", "away", "put the cup | away"),
        ("put the cup", "Where shall I put the cup?", "back where it was", "put the cup | back"),
        ("tell everyone lunch is ready", WHO, "Ben and Ada", "say Lunch is ready. | Ben; say Lunch is ready. | Ada"),
        ("say hello to everybody", WHO, "Ada", "say Hello. | Ada"),
        ("bring everyone a cola", WHO, "Ben", "bring a cola | Ben"),
        ("let everyone know it is late", WHO, "Ben", "say It is late. | Ben"),
        ("find the boy and tell Ben he won a cup", HE, "Tom", "find the boy; say Tom won a cup. | Ben"),
        ("find the boy and ask Ben if he has eaten", HE, "Ben", "find the boy; ask Have you eaten? | Ben"),
        ("find the boy and let Ben know he is late", HE, "Ben", "find the boy; say You are late. | Ben"),
        ("put a cup and come here", "Where shall I put the cup?", "the desk", "put a cup | the desk; go here"),
        ("give the cup", "Who shall I give the cup to?", "Ada", "bring the cup | Ada"),
        ("bring Ben a cola or milk", "Which shall I bring: a cola or milk?", "oh, milk", "bring milk | Ben"),
        ("escort Ada", "Where shall I take Ada?", "to the hall", "guide Ada | the hall"),
        ("tell Ben", "What shall I tell Ben?", "lunch is ready", "say Lunch is ready. | Ben"),
        ("tell Ben to", "What shall I tell Ben?", "come down", "say Please come down. | Ben"),
        ("search the hall", "What shall I look for?", "my keys", "find my keys | the hall"),
    ],
)
def test_a_missing_part_is_asked_for_and_filled_in(text, question, answer, short):
    assert parse_command(text, HOME) == ParsedCommand(question=question)
    assert with_answer(text, answer, HOME) == ParsedCommand(steps(short))


@pytest.mark.parametrize("text", ["bring me", "put the cup"])
@pytest.mark.parametrize("answer", ["", "never mind", "no", "I don't know", "what time is it", "go to the hall"])
def test_an_answer_that_does_not_fit_gives_no_steps(text, answer):
    assert with_answer(text, answer, HOME).steps == ()


def test_the_owner_of_a_thing_that_the_world_names_whole_is_who_him_means():
    parsed = parse_command("get Ben's pills and give them to him", HOME._replace(things=["Ben's pills"]))
    assert parsed.steps == steps("take Ben's pills; bring Ben's pills | Ben")


def test_a_personalitys_own_phrase_goes_first_in_each_clause_but_is_not_read_into_a_refusal():
    own = {"take a towel to the gym": {"do": "deliver", "to": "gym"}, "feed the cat": {"do": "feed"}}.get
    parsed = parse_command("Please take a towel to the gym, then feed the cat and go to the hall.", HOME, own)
    assert parsed == ParsedCommand(({"do": "deliver", "to": "gym"}, {"do": "feed"}, *steps("go the hall")))
    assert parse_command("don't feed the cat", HOME, own) == ParsedCommand()
    assert parse_command("I will go to the hall and feed the cat", HOME, own) == ParsedCommand()


WORDS = sorted({word for text, _ in WITH_OR_WITHOUT_A_WORLD for word in text.split()})
ODD_TEXT = st.text(max_size=40) | st.lists(st.sampled_from([*WORDS, *',.?"']), max_size=12).map(" ".join)


@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(st.sampled_from(["", "bring ", "go ", "tell ", "ask Ben ", "put ", "find "]), ODD_TEXT, ODD_TEXT)
def test_any_words_give_only_well_formed_steps(verb, text, answer):
    for parsed in (parse_command(verb + text), with_answer(verb + text, answer, HOME)):
        assert not (parsed.question and parsed.steps)
        for step in parsed.steps:
            assert set(step) - {"do"} <= set(KEYS[step["do"]])
            assert "" not in step.values()


def calls_to_parse(text):
    calls = []
    sys.setprofile(lambda frame, event, argument: calls.append(None))
    try:
        parse_command(text, HOME)
    finally:
        sys.setprofile(None)
    return len(calls)


@settings(max_examples=20, derandomize=True, deadline=None, database=None)
@given(
    st.sampled_from(["", "bring me ", "tell Ben ", "follow the man "]),
    st.sampled_from(["and ", ", ", "to ", "no ", "please ", "Ben and ", "in the hall ", "get a cup and ", "if "]),
)
def test_the_work_grows_in_step_with_the_length(start, repeated):
    assert calls_to_parse(start + repeated * 120) < 2.6 * calls_to_parse(start + repeated * 60)


def test_each_practice_command_of_robocup_gives_the_same_steps_with_and_without_the_arena(data):
    names = json.loads((data / "commands/gpsr-arena.json").read_text())
    things = [name for kind in names["categories"].values() for name in (kind["one"], *kind["objects"])]
    arena = Lexicon(names["rooms"], list(names["furniture"]), things, names["names"])
    for text in (data / "commands/gpsr-practice.txt").read_text().splitlines():
        ungrounded = parse_command(text).steps
        assert ungrounded, text
        assert parse_command(text, arena) == ParsedCommand(ungrounded), text


def test_no_request_for_something_else_gives_a_step(data):
    rows = [line.split("\t") for line in (data / "requests/requests.tsv").read_text().splitlines()]
    assert [text for intent, text in rows if intent != "go_to" and parse_command(text, HOME).steps] == []
