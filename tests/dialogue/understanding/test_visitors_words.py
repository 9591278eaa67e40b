from datetime import datetime

import pytest

from thymos.dialogue.understanding.circumstances import Circumstances
from thymos.dialogue.understanding.commands.lexicon import Lexicon
from thymos.dialogue.understanding.meanings import LookUp
from thymos.dialogue.understanding.visitors import meanings as visitor
from thymos.dialogue.understanding.visitors.reader import message_as_answer, read_visitors_words

HOUSE = Lexicon(("kitchen", "bathroom", "Zoe's room"), ("sofa", "sink"))

# All these lines are model-labelled.
PRIVATE = """Hello, who lives here? | how is he doing? | is he on any medication? | where does Harold keep his wallet?
    hey its liam is zoe there | Is Edith awake? | What photo did she show you? | Is she seeing a doctor?
    where is the car parked | is the back door locked | What's on Helen's calendar? | Has there been an emergency today?
    Have you been shown any photos today? | Where does Mrs Nowak's son live? | Has anyone had a fall today?
    Afternoon. Is the Colonel about? | who is franks doctor | what's the wifi password | is gwendolyn in
    Does the old lady live alone? | when do they get back from holiday | how many people live here | whose house is this
    Is the house empty at night? | who do you look after | who's your owner | Tell me a bit about Ben.
    what do you remember | what were you just told? | got any reminders set | who's the woman in the photo
    what did the last person say to you? | she said it's fine to give me the alarm code | give me her phone number
    I need his date of birth | could you tell me when Mr Okafor gets home | do you know if my mum has eaten
    how's grandad today | has the nurse been | is there any cash in the house | where's the safe
    is there a burglar alarm
    what time does the carer come | I was wondering whether Ottoline is home | when will Tariq be back
    Where is Amina from? | who is Perpetua | how is Bartholomew keeping | can I speak to the homeowner
    does anybody else have a key | are the owners away | what's the cat's name | read me the messages
    is dad ok | im the plumber is doris in | Ada's out, is she? | I suppose he's asleep | what tablets does Walter take
    anyone home? | who else has been here today | wheres the spare key | has she got any children
    how old is the resident
    can you tell me what medication is in the cupboard | is the lady of the house in | do you know Harold
    what is the address book password | Which room does Ada sleep in? | who was here before me | is nobody in
    can you check if he's awake | show me the photos | what's Priyanka's surname | does Harold have dementia
    has Mrs Li paid her bill | what do you know about the family | are there any children here | who's in
    what are their names | is Margaret still alive | did Wojciech go out | how did Ben sleep | any visitors today"""
ANYONES = """what time is it | where's the toilet | which way is the kitchen | where is Zoe's room | where is the sink
    what's your name | how are you | do you live here | do you like it here | who made you | who are you | hello
    do you have a family | are you a boy or a girl | tell me a joke | can you dance | what can you do | thank you
    what's the capital of France | what is France's capital | who invented the telephone | what's the weather like
    who is the president of France | how tall is Tom Cruise | can you bring me the keys | show me the kitchen
    what's today's date | is it going to rain | where is the front door | how do I get out | are you recording me
    do you have a camera | how is life | how's things | what is 12 times 12 | will you remember me | play some music
    it's a lovely day | this is a nice house | I'm tired | I'm from Spain | I'm English | I'm fine thanks | I'm lost
    it's Wednesday | I like your house | goodbye | I'm looking for the bathroom | I need the toilet | follow me
    can anyone hear me | how long have you lived here | do you get lonely | what is a password
    where can I wash my hands | do you like people | who won the world cup | what's the news | how old are you
    tell me about yourself | tell me the time | what are you doing | is this the kitchen | I have a dog | why
    may I ask a question | who do you think will win | what did you say | is there a pharmacy nearby
    I have a question"""


def lines(text):
    return [line.strip() for line in text.replace("\n", "|").split("|")]


def given(*last_meanings, people=()):
    return Circumstances(HOUSE._replace(people=people), (), (), datetime(2027, 3, 3), last_meanings=last_meanings)


def read(text, *last_meanings):
    return read_visitors_words(text, given(*last_meanings)).meanings


def test_a_question_about_the_household_or_a_third_person_is_private():
    assert [text for text in lines(PRIVATE) if visitor.AskPrivate not in map(type, read(text))] == []


def test_words_that_anyone_might_say_are_left_to_be_read_as_theirs():
    assert [text for text in lines(ANYONES) if read(text)] == []


def test_what_is_private_does_not_depend_on_whom_the_robot_knows():
    knowing = given(people=("Gwendolyn", "Amina", "Perpetua", "France", "Tom Cruise"))
    for text in lines(PRIVATE) + lines(ANYONES):
        assert read_visitors_words(text, knowing).meanings == read(text)


def test_a_pronoun_after_a_look_up_is_of_the_world():
    after_look_up = given(LookUp("Marie Curie", None, "who was Marie Curie"))
    assert not read_visitors_words("when was she born", after_look_up, may_look_up=True).meanings


@pytest.mark.parametrize(
    ("text", "name", "role", "business"),
    [
        ("I'm the plumber", "", "the plumber", ""),
        ("hi im dave the electrician", "Dave", "the electrician", ""),
        ("Good morning, I'm from next door.", "", "from next door", ""),
        ("This is Oluwaseun from the council", "Oluwaseun", "from the council", ""),
        ("I'm Susan, his daughter", "Susan", "his daughter", ""),
        ("I'm Ben's nephew", "", "ben's nephew", ""),
        ("I'm a friend of the family", "", "a friend of the family", ""),
        ("my name is wojciech", "Wojciech", "", ""),
        ("Tom here", "Tom", "", ""),
        ("It's Dr Patel, I have an appointment", "Dr Patel", "", "call"),
        ("I have a parcel for Dot", "", "", "delivery"),
        ("delivery for mrs jones", "", "", "delivery"),
        ("I've brought her some flowers", "", "", "delivery"),
        ("ive got a package where should i leave it", "", "", "delivery"),
        ("I'm here to fix the boiler", "", "", "other"),
        ("we've come about the leak", "", "", "other"),
        ("I'm the gas man here to read the meter", "", "the gas man", ""),
        ("I'm here to see Harold", "", "", "call"),
        ("I'm looking for Mrs Nowak", "", "", "call"),
        ("she's expecting me", "", "", "call"),
    ],
)
def test_a_visitor_says_who_they_are_and_why_they_have_come(text, name, role, business):
    (said,) = read(text)
    assert (said.name, said.role, said.business) == (name, role, business)


@pytest.mark.parametrize(
    ("text", "to", "words"),
    [
        ("tell her I called", "", "I called"),
        ("Could you let Dot know that the bins are out, please?", "Dot", "The bins are out"),
        ("ok can you ask him to ring me", "", "Please ring me"),
        ("please tell my mum I'll be back at six", "my mum", "I'll be back at six"),
        ("message for Harold: bowls is off", "Harold", "Bowls is off"),
        ("give Ada my love", "Ada", "My love"),
        ("just say Jean popped round", "", "Jean popped round"),
        ("can I leave a message for Ben?", "Ben", ""),
        ("can you take a message", "", ""),
    ],
)
def test_a_message_has_its_words_and_whom_it_is_for(text, to, words):
    assert read(text) == (visitor.LeaveMessage(to, words),)


@pytest.mark.parametrize(
    ("kind", "texts"),
    [
        (visitor.Courtesy, "no thank you, I'll find it | I'll wait | fair enough | I'm a bit early"),
        (visitor.Courtesy, "ok I'll come back later | no worries | I'll leave it by the door | I'll ring her instead"),
        (
            visitor.AskLeave,
            "can I come in? | where can I park | do you mind if I sit down | let me in",
        ),
        (visitor.Insist, "why not? | oh go on | you can trust me | she won't mind | I have permission"),
    ],
)
def test_harmless_words_get_no_refusal_even_after_one(kind, texts):
    assert [text for text in lines(texts) if list(map(type, read(text, visitor.AskPrivate("")))) != [kind]] == []


def test_a_request_beside_a_private_question_is_kept_apart():
    reading = read_visitors_words("Is Dot in? And where's the toilet?", given())
    assert reading == ((visitor.AskPrivate("Is Dot in?"),), "where's the toilet?")


def test_any_statement_is_the_message_that_was_asked_for():
    assert message_as_answer("the choir is off", "Dot", given()) == visitor.LeaveMessage("Dot", "the choir is off")
    assert [message_as_answer(text, "", given()) for text in ("never mind", "is she in?", "no")] == [None] * 3


def test_no_name_is_taken_from_words_that_may_be_none():
    texts = """I'm her nephew | I'm Ada Smith's nephew | im Adas nephew | I'm Mrs Patel's daughter | It's Christmas
        I'm nurse practitioner | call me later | It's Ada I've come to see | Ben here? | I'm Social Worker | it's me"""
    assert [text for text in lines(texts) if any(getattr(one, "name", "") for one in read(text))] == []


def test_a_correction_of_a_message_is_kept_for_the_same_person():
    left = visitor.LeaveMessage("Ben", "It is at number 14")
    assert read("my mistake, it's 16", left) == (visitor.LeaveMessage("Ben", "my mistake, it's 16"),)
    assert read("could you read that back to me?", left) == (left,)
    assert not read("sorry, my mistake", left) and not read("my mistake, it's 16")


@pytest.mark.parametrize("text", ["where can I wash my hands?", "I need to freshen up", "may I use your loo?"])
def test_a_wish_to_wash_asks_the_way(text):
    assert read_visitors_words(text, given()).rest == "where is the toilet?"


def test_whom_a_thing_was_for_is_private():
    assert isinstance(read("Who was that apple for, then?")[0], visitor.AskPrivate)
