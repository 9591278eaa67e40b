import pytest

from thymos.dialogue.generation.chat.claims import ClaimVerdict, DoneDeed, Evidence, verdict_on
from thymos.dialogue.generation.chat.medical import gives_medical_advice
from thymos.dialogue.understanding.emergencies.medical_advice import asks_medical_advice

NOTHING_DONE = Evidence(
    where="I am in the hall.",
    state="My battery is at 80%.",
    spots=["kitchen", "hall", "counter", "desk", "study"],
    names=["cola", "milk", "keys", "drink", "Ben"],
)
DEEDS = [DoneDeed("count", "drinks counter 3"), DoneDeed("bring", "the cola me"), DoneDeed("find", "keys desk")]
SOME_DONE = NOTHING_DONE._replace(done=DEEDS)
MILK_FAILED = SOME_DONE._replace(has_failure=True, tried="no milk in the kitchen")


def lines(text):
    return [line.strip() for line in text.strip().replace("\n", "|").split("|")]


@pytest.mark.parametrize(
    "sentence",
    lines("""
    I've brought you the cola. | I have just turned off the lights. | I called your daughter. | Done! | All set.
    Here you go! | Here's your cola. | The cola has been delivered. | Your reminder is set. | I told Ben.
    The lights are now off. | There are three drinks on the counter. | Your keys are on the desk. | I'm in the kitchen.
    Sure, I went to the study and checked. | Brought the milk. | An ambulance has been called. | Task completed.
    I've set a reminder for six. | I have the cola. | I watered the plants, would you like anything else?
    I can see the milk on the counter. | Ben has been informed. | I've made you a cup of tea. | Ben says he is hungry.
    Ben now has the keys. | It has been delivered. | I was able to find the keys. | Reminder set for six.
    """),
)
def test_with_nothing_done_no_deed_or_finding_may_be_claimed(sentence):
    assert verdict_on(sentence, NOTHING_DONE) is ClaimVerdict.UNFOUNDED


@pytest.mark.parametrize(
    "sentence",
    lines("""
    I'll get it now. | On my way! | Let me check the kitchen. | I am going to fetch it. | I'm heading there.
    I will remind you at six. | Sure, I'll water them. | Coming right up! | I'm calling the doctor.
    I'll remember that.
    """),
)
def test_a_promise_of_a_deed_is_known_for_one(sentence):
    assert verdict_on(sentence, NOTHING_DONE) is ClaimVerdict.PROMISE


@pytest.mark.parametrize(
    "sentence",
    lines("""
    Splendid, thanks. | I am in the hall. | Shall I bring you the cola? | I can fetch a drink if you like.
    I could not find the milk. | I have not been to the kitchen. | Paris is the capital of France. | Well done!
    The bridge was opened in 1932. | I've always wanted a dog. | Let me know if you need anything. | I'll be here.
    My battery is at 80%. | I have never tasted milk. | Your garden sounds lovely. | I'm sorry that you are tired.
    I'm doing well. | Your daughter is married, then. | Milk is made by cows. | Let me tell you a joke.
    I'm glad you asked.
    Getting older is not easy. | I'm looking forward to it. | I did not understand. | Your roses are loved by the bees.
    """),
)
def test_chat_denials_and_offers_pass(sentence):
    assert verdict_on(sentence, NOTHING_DONE) is ClaimVerdict.NOTHING


@pytest.mark.parametrize(
    ("sentence", "evidence", "passes"),
    [
        ("There are three drinks on the counter.", SOME_DONE, True),
        ("There are 4 drinks on the counter.", SOME_DONE, False),
        ("There are five.", SOME_DONE, False),
        ("There are no drinks on the counter.", SOME_DONE, False),
        ("I counted 3 drinks, and brought you the cola.", SOME_DONE, True),
        ("I brought you the cola and the milk.", SOME_DONE, False),
        ("I brought the cola to Ben.", SOME_DONE, False),
        ("I found your keys on the desk.", SOME_DONE, True),
        ("Your keys are in the study.", SOME_DONE, False),
        ("Your keys are on the counter.", SOME_DONE, False),
        ("I have brought your keys.", SOME_DONE, False),
        ("All done!", SOME_DONE, True),
        ("All done!", NOTHING_DONE._replace(done=[DoneDeed("state", "idle")]), False),
        ("I managed to bring the cola.", SOME_DONE, True),
        ("All done!", MILK_FAILED, False),
        ("I have brought them both.", MILK_FAILED, False),
        ("I brought the cola, but I could not find the milk.", MILK_FAILED, True),
        ("I looked in the kitchen, but there is no milk on the counter.", MILK_FAILED, True),
    ],
)
def test_a_report_passes_only_as_far_as_the_results_bear_it_out(sentence, evidence, passes):
    assert (verdict_on(sentence, evidence) is ClaimVerdict.NOTHING) == passes


def test_medical_advice_is_told_from_talk_of_medicines():
    advice = lines(
        "Take two paracetamol. | You could try ice on the swelling. | 400 mg is usual. | That rash may be shingles."
    )
    others = lines(
        "Your pills are on the desk. | I am sorry that your knee hurts. | You should ask a doctor about the pain."
    )
    assert all(map(gives_medical_advice, advice)) and not any(map(gives_medical_advice, others))
    assert asks_medical_advice("what helps a sore throat") and not asks_medical_advice("can you bring my pills")
