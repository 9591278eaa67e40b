import pytest

from thymos.agent.runtime.operator_chat import OperatorChat


def taken(turns):
    ended = []
    for _ in range(2000):
        ended += filter(None, [turns.live()])
        if not turns.busy:
            return ended
    raise AssertionError("a line was never answered")


def test_lines_typed_at_once_are_answered_in_turn(live):
    turns = OperatorChat(live())
    for line in ("remember that the key is in the hall", "what do you know about the key", "go to the kitchen"):
        turns.offer(line)
    ended = taken(turns)
    assert [turn.reply.intent for turn in ended] == ["remember", "recall", "go_to"]
    assert "hall" in ended[1].reply.text


def test_stop_drops_the_lines_that_wait(live):
    turns = OperatorChat(life := live())
    for line in ("go to the kitchen", "dance", "stop"):
        turns.offer(line)
    assert [turn.heard for turn in taken(turns)] == ["stop"]
    life.run(3)
    assert not life.truth().moving


def test_an_arrival_is_reported_after_the_reply(live):
    turns = OperatorChat(life := live())
    turns.offer("go to the kitchen")
    assert not taken(turns)[0].reports
    reports = []
    life.run(90, until=lambda: reports.extend(turns.take_reports()) or reports)
    assert life.truth().pose.distance_to(life.monitor.site.places["kitchen"].point) < 1
    assert len(reports) == 1


@pytest.mark.parametrize("is_kept", [False, True])
def test_the_end_of_a_task_is_reported_in_the_turn_that_asked_for_it(live, tmp_path, is_kept):
    chat = OperatorChat(live(state=tmp_path if is_kept else None))
    turn = chat.answer("turn around", lambda _: None)
    assert (turn.reply.text, turn.reports) == ("I will see to it.", ["That is done."])
