import os
import random
import signal
import sqlite3
import sys
import time
from contextlib import closing

import pytest

from thymos.agent import Life
from thymos.agent.memory.store import FILE, Store
from thymos.core import InputError, Notice
from thymos.skills import Said

STILL = {"world": {}, "tree": "<Sleep msec='99000000'/>"}


def talk(state, *lines, **keys):
    """One run, and the robot's replies."""
    with Life(STILL | keys, state=state) as life:
        said = []
        life.listen(lambda _, event: isinstance(event, Said) and said.append(event.text))
        for line in lines:
            life.hear(line)
            life.run(15)
        return " ".join(said)


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def test_drives_feelings_preferences_and_the_time_outlast_a_restart(tmp_path):
    with Life(STILL | {"drives": {"esteem": 0.7}}, state=tmp_path) as life:
        for _ in range(5):
            life.hear("I don't like your performing")
        life.run(30)
        before = life.state()
    with Life(STILL, state=tmp_path) as life:
        after = life.state()
    assert after.liking["perform"] == pytest.approx(-1.75)
    assert after.drives == pytest.approx(before.drives | {"energy": 0.2})
    assert (*after.feeling, after.time_of_day) == pytest.approx((*before.feeling, 9 * 3600 + 30), abs=0.051)


def test_what_it_was_told_is_recalled_as_it_was_written(tmp_path):
    talk(tmp_path, "Remember that my keys are in 'the hall'); DROP TABLE facts;--", "My name is Zoë O'Neil.")
    reply = talk(tmp_path, "who am I?", "What do you know about my keys?", "what do you know about Mars")
    assert reply.startswith("You are Zoë O'Neil.")
    assert reply.count("my keys are in 'the hall'); DROP TABLE facts;--") == 1
    assert reply.endswith("I cannot find that in my memory.")


def test_people_who_speak_to_it_are_remembered(tmp_path, room):
    talk(
        tmp_path, "", world=room, start=[0.5, 0, 0], tree="<Sequence><Say text='Well?'/><Sleep msec='9000'/></Sequence>"
    )
    assert "I have met Ada" in talk(tmp_path, "what do you know about ada")


def test_someone_who_is_forgotten_leaves_no_trace_in_the_file(tmp_path):
    talk(tmp_path, "my name is Grizelda", "remember that I take warfarin")
    talk(tmp_path, "my name is Ben", "remember that Grizelda's cat is ill", "remember that bins go out on Monday")
    assert b"warfarin" in contents(tmp_path)[FILE]
    assert "I know nobody" in talk(tmp_path, "forget Bob")
    assert "forgotten" in talk(tmp_path, "please forget grizelda")
    everything = b"".join(contents(tmp_path).values())
    assert not any(word in everything for word in (b"rizelda", b"warfarin", b"cat is ill"))
    assert "Monday" in talk(tmp_path, "what do you remember?")
    talk(tmp_path, "forget me")
    assert b"Monday" not in contents(tmp_path)[FILE]


@pytest.mark.parametrize(
    ("fact", "name", "erased"),
    [
        ("the bins will go out on Friday", "Will", False),
        ("carol likes tea", "Carol", True),
        ("Ada Smith has diabetes", "ada smith", True),
        ("Adam is tall", "Ada", False),
        ("李明的钥匙在厅里", "李明", True),
    ],
)
def test_forgetting_takes_the_facts_that_name_someone_and_no_others(fact, name, erased):
    assert ("I was told" not in talk(None, f"remember that {fact}", f"forget {name}", "what do you know")) == erased


def test_a_fuller_name_is_the_same_person(tmp_path):
    talk(tmp_path, "my name is Zelda", "remember that my pin is 4711 \udcff", "my name is Zelda Smith", "forget me")
    assert not any(word in contents(tmp_path)[FILE] for word in (b"Zelda", b"4711"))


def test_lines_that_come_at_once_are_answered_in_order(thymos):
    typed = "my name is Ada\n" + "".join(f"remember that {n} is odd\n" for n in (1, 3, 5, 7)) + "who am I\n"
    out = thymos("run", "--headless", "--duration", "40s", "--state", "s", typed=typed).stdout
    places = [
        out.index(words) for words in ("meet you, Ada", "will remember that 1", "will remember that 7", "You are Ada")
    ]
    assert places == sorted(places)


def test_a_night_switched_off_takes_fatigue_and_hurt_away(tmp_path):
    talk(tmp_path, "bad robot", "bad robot", drives={"rest": 0.8, "esteem": 0.5}, time_of_day="21:00")
    with Life(STILL | {"time_of_day": "09:00"}, state=tmp_path) as life:
        state = life.state()
    assert (state.drives["rest"], state.drives["esteem"], state.feeling.pleasure) == pytest.approx(
        (0, 0.5, 0.3), abs=0.01
    )


def test_what_a_changed_personality_has_no_use_for_is_kept(tmp_path):
    talk(tmp_path, "no more performing")
    talk(tmp_path, "well done", personality="scout")
    with Life(STILL, state=tmp_path) as life:
        assert life.state().liking["perform"] < 0


def test_a_run_with_no_state_stores_nothing(thymos, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    done = thymos("run", "--headless", "--duration", "2min", typed="remember that the sky is blue\n")
    assert "I will remember" in done.stdout
    assert not list(tmp_path.iterdir())


def test_two_robots_cannot_share_a_state(tmp_path):
    with Life(STILL, state=tmp_path), pytest.raises(InputError, match="another robot is using"):
        Life(STILL, state=tmp_path)


def run_sql(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.execute("PRAGMA ignore_check_constraints = ON")
        connection.execute(statement)


def overwrite(path, at):
    with path.open("r+b") as file:
        file.seek(at)
        file.write(b"\xa5" * 600)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda path: path.write_bytes(b""), "damaged"),
        (lambda path: path.write_text("a shopping list\n" * 99), "damaged"),
        (lambda path: os.truncate(path, 9000), "damaged"),
        (lambda path: overwrite(path, 0), "damaged"),
        (lambda path: overwrite(path, 2 * 4096), "damaged"),
        (lambda path: run_sql(path, "DROP TABLE people"), "damaged"),
        (lambda path: run_sql(path, "UPDATE drives SET level = 'high'"), "damaged"),
        (lambda path: run_sql(path, "PRAGMA user_version = 99"), "format 99.*Upgrade Thymos"),
    ],
)
def test_a_damaged_or_newer_store_is_reported_and_left_untouched(tmp_path, damage, message):
    talk(tmp_path, "remember that the sky is blue")
    damage(tmp_path / FILE)
    before = contents(tmp_path)
    with pytest.raises(InputError, match=f"{FILE}: .*{message}"):
        Life(STILL, state=tmp_path)
    assert contents(tmp_path) == before


def test_a_write_that_fails_is_not_confirmed_and_is_made_good_later(tmp_path, monkeypatch):
    opened, connect = [], sqlite3.connect
    monkeypatch.setattr(sqlite3, "connect", lambda *given, **keys: opened.append(connect(*given, **keys)) or opened[-1])
    with Life(STILL, state=tmp_path) as life:
        heard = []
        life.listen(lambda _, event: isinstance(event, Said | Notice) and heard.append(str(event)))
        connection = opened[-1]
        connection.execute("PRAGMA query_only = ON")
        life.hear("remember that the sky is blue")
        life.run(1)
        assert "cannot be written" in heard[0]
        assert "could not write that" in heard[1]
        connection.execute("PRAGMA query_only = OFF")
    assert "the sky is blue" in talk(tmp_path, "what do you remember")


@pytest.mark.skipif(sys.platform != "linux", reason="it forks")
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_killed_at_fifty_random_moments_it_keeps_every_write_that_it_confirmed(tmp_path):
    chance, confirmed = random.Random(0), set()
    talk(None, "why")
    for round_ in range(50):
        reader, writer = os.pipe()
        if (child := os.fork()) == 0:
            try:
                with Life(STILL, state=tmp_path) as life:
                    life.listen(lambda _, e: isinstance(e, Said) and os.write(writer, f"{e.text}\n".encode()))  # noqa: B023
                    for number in range(10**5):
                        life.hear(f"remember that {round_}-{number}")
                        if number % 3 == 0:
                            life.hear("no more chatting")
                        life.run(4)
            finally:
                os._exit(1)
        os.close(writer)
        with open(reader) as pipe:
            lines = [pipe.readline() for _ in range(round_ % 5 * 3)]  # with none, the kill may land in the opening
            time.sleep(chance.uniform(0, 0.05))
            os.kill(child, signal.SIGKILL)
            assert os.waitpid(child, 0)[1] == signal.SIGKILL
            confirmed |= {line.split('"')[1] for line in [*lines, *pipe] if line.startswith("I will remember")}
        with closing(Store(tmp_path)) as store:
            assert confirmed <= {words for _, words, _ in store.rows["facts"]}
    assert len(confirmed) > 50
