import pytest

from thymos.agent import Life
from thymos.agent.runtime.commands import EmergencyStop
from thymos.core import Notice

TRIP = {"world": {"bounds": [-3, -3, 3, 3]}, "start": [0, 0, 0], "tree": "<GoTo x='2' y='0'/>"}


def next_run(state, *lines):
    """Whether it moved, and its notices."""
    with Life(TRIP, state=state) as life:
        notices = []
        life.listen(lambda _, event: isinstance(event, Notice) and notices.append(event.text))
        for line in lines:
            life.hear(line)
        return life.run(5).moving > 0, " ".join(notices)


@pytest.mark.parametrize(
    "latch",
    [lambda life: life.reply_to("emergency stop"), lambda life: life.commands.send(EmergencyStop())],
    ids=["by words", "by the button, after the last cycle"],
)
def test_the_stop_outlives_restarts_until_it_is_released(tmp_path, latch):
    with Life(TRIP, state=tmp_path) as life:
        life.run(1)
        latch(life)
    for lines in ((), ("carry on",)):
        moved, notices = next_run(tmp_path, *lines)
        assert not moved and "still on from the last run" in notices
    assert next_run(tmp_path, "release")[0]
    assert next_run(tmp_path) == (True, "")


def test_the_stop_is_on_the_disk_while_the_run_goes_on(tmp_path, copy_state):
    with Life(TRIP, state=tmp_path / "state") as life:
        life.run(1)
        life.hear("emergency stop")
        life.run(0.3)
        as_after_a_power_cut = copy_state(life, tmp_path / "copy")
    assert not next_run(as_after_a_power_cut)[0]


def test_a_pause_does_not_outlive_a_restart(tmp_path):
    assert not next_run(tmp_path, "pause")[0]
    assert next_run(tmp_path) == (True, "")
