from thymos.agent.conversation.replies import Replied
from thymos.hal.messages import VISITOR


def say(life, *lines):
    return [life.reply_to(line).text for line in lines][-1]


def unfinished(life):
    return [task.words for task in life.desk.unfinished()]


def test_it_asks_which_of_two_to_cancel_and_can_put_it_back(worker, deliver):
    life = worker(own=deliver)
    assert "Which" in say(life, "take towels to a", "take towels to b", "cancel the towels")
    assert say(life, "the second one") == 'I have cancelled "take towels to b".'
    assert unfinished(life) == ["take towels to a"]
    assert "cancelled nothing" in say(life, "cancel the soap")
    say(life, "undo that")
    assert unfinished(life) == ["take towels to a", "take towels to b"]


def test_another_persons_task_stays_and_only_the_household_hears_of_it(worker, deliver):
    life = worker(own=deliver)
    say(life, "take towels to a")
    life.hear_from(VISITOR, "cancel the towels")
    life.hear_from("Ada", "cancel the towels")
    life.run(0.5)
    told = [one.to for one in life.seen(Replied) if 'I still have "take towels to a"' in one.text]
    assert told == ["Ada"] and unfinished(life) == ["take towels to a"]


def test_cancelling_everything_spares_the_exception_or_else_cancels_nothing(worker, deliver):
    life = worker(own=deliver)
    say(life, "take towels to a", "remind me at 5 about the insulin", "remind me at 6 to sit")
    assert "cancelled nothing" in say(life, "cancel everything except the aspirin") and len(unfinished(life)) == 3
    say(life, "cancel everything except the insulin reminder")
    assert unfinished(life) == ["remind me at 5 about the insulin"]
