from datetime import datetime

import pytest

from thymos.dialogue.understanding import meanings
from thymos.dialogue.understanding.circumstances import Circumstances
from thymos.dialogue.understanding.commands.lexicon import Lexicon
from thymos.dialogue.understanding.facts.meanings import AskAboutPicture, AskToForget, TellFacts
from thymos.dialogue.understanding.facts.names import naming_in
from thymos.dialogue.understanding.facts.photos.answers import facts_in_answer, may_answer
from thymos.dialogue.understanding.facts.reader import read_memory_request, read_statement
from thymos.dialogue.understanding.facts.stored import is_about_the_same

GIVEN = Circumstances(Lexicon(places=("kitchen",)), (), (), datetime(2027, 3, 1, 9))


def listed(text):
    return [line.strip() for line in text.replace("\n", "|").split("|") if line.strip()]


@pytest.mark.parametrize(
    "text",
    listed("""ive put the deeds in the safe | colins number is 496 0101 | my carer comes at nine every morning
    I'm allergic to latex | we're having supper with the Lees on Saturday | I have a tortoise called Speedy
    oh and my grandson's birthday is on the 4th of June | I don't drink | there's a fuse in the drawer"""),
)
def test_a_lasting_fact_is_kept_unasked(text):
    assert isinstance(read_statement(text, GIVEN), TellFacts)


@pytest.mark.parametrize(
    "text",
    listed("""what a morning | I'm worn out | my hip aches | I had an egg for tea | you are in the way | I'm in the bath
    my head is in a whirl | I love this | is Ruth coming on Friday | put the cup on the shelf | I'd like a biscuit
    maybe Ruth is coming on Friday | my grandson is a darling | blue whale saucepan | the oven is on | I work hard"""),
)
def test_chat_feelings_questions_and_orders_are_not_kept(text):
    assert read_statement(text, GIVEN) is None


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("Hello, my name is ada byron.", meanings.Introduce("Ada Byron")),
        ("just call me Al", meanings.Introduce("Al", is_renaming=True)),
        ("do you know who I am?", meanings.AskOwnName()),
        ("could you forget all about Ben please", AskToForget("Ben")),
        ("what was in that picture I showed you", AskAboutPicture(("shown",))),
        *[(text, None) for text in listed("""call me a cab | call me when it stops | I'm sleepy | I'm Scottish""")],
        *[
            (text, None)
            for text in listed("""forget it | don't forget Ben | remember to ring Ben | forget the timer""")
        ],
        *[(text, None) for text in listed("""who is Henry Ford | what is good for a cough | where is the kitchen""")],
    ],
)
def test_only_what_is_surely_for_the_memory_is_claimed(text, meaning):
    assert read_memory_request(text, GIVEN) == meaning


@pytest.mark.parametrize(
    ("question", "answer", "facts"),
    [
        ("What is the dog called?", "patch", ["the dog is called Patch"]),
        ("What is the dog called?", "oh that's Patch, he's twelve", ["the dog is called Patch", "Patch is twelve"]),
        ("Who is the person?", "my late wife Iris she died in 2020", ["Iris is my late wife", "Iris died in 2020"]),
        ("Where does the cat sleep?", "she sleeps on my bed", ["the cat sleeps on my bed"]),
        ("Is the vase an antique?", "no", []),
        ("Do you have a favourite room?", "I like the study", ["I like the study"]),
    ],
)
def test_an_answer_about_a_photo_becomes_facts(question, answer, facts):
    assert may_answer(question, answer)
    assert facts_in_answer(question, answer) == facts


@pytest.mark.parametrize("question", ["Who is the person?", "What is the dog called?", "Is the vase an antique?"])
@pytest.mark.parametrize(
    "text",
    listed("""my pension book is in the bureau | good morning | what time is it | remind me at six to eat | no idea
    go to the hall | I'm allergic to latex | thank you | my nephew Colin is coming on Friday | I'm tired"""),
)
def test_words_about_something_else_do_not_answer_it(question, text):
    assert not may_answer(question, text)


@pytest.mark.parametrize(
    ("text", "name", "naming"),
    [
        ("ring joan's doctor", "Joan", "sure"),
        ("joans hat is blue", "JOAN", "sure"),
        ("Joanna is tall", "Joan", None),
        ("pay the gas bill", "Bill", None),
        ("my neighbour bill has a key", "Bill", "sure"),
        ("her birthday is in May", "May", None),
        ("it will rain", "Will", None),
        ("holly berries are poisonous", "Holly", "doubtful"),
    ],
)
def test_a_name_is_told_from_the_everyday_word(text, name, naming):
    assert naming_in(text, name) == naming


def test_a_note_about_another_thing_is_no_answer():
    note = "The gallery opens at 10 am."
    assert is_about_the_same("when does the gallery open?", note)
    assert not is_about_the_same("when does the shop open?", note)


def test_an_answers_them_is_the_thing_that_was_asked_about():
    facts = facts_in_answer("What happened to the glasses?", "Ben took them to the optician")
    assert facts == ["Ben took the glasses to the optician"]
