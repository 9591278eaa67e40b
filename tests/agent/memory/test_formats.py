import os
import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from thymos.agent import Life
from thymos.agent.memory import formats
from thymos.agent.memory.store import FILE, Store
from thymos.core import InputError

RELEASED = Path(__file__).parents[2] / "released/format_1/state"
BACKUP = "memory.format-1.sqlite"


@pytest.fixture
def old(tmp_path):
    return shutil.copytree(RELEASED, tmp_path / "state")


def dump(path):
    with closing(sqlite3.connect(path)) as connection:
        return formats.format_of(connection), set(connection.iterdump())


def test_format_1_keeps_every_row_and_gets_the_tables_of_a_new_memory_after_a_private_copy_is_kept(old, tmp_path):
    before = dump(old / FILE)
    Store(old).close(), Store(tmp_path / "new").close()
    assert before[0] == 1 and dump(old / BACKUP) == before and (old / BACKUP).stat().st_mode & 0o077 == 0
    assert dump(old / FILE) == (formats.FORMAT, before[1] | dump(tmp_path / "new" / FILE)[1])


def test_a_later_run_leaves_the_copy_alone(old):
    for words in ("remember that the sky is blue", "remember that grass is green"):
        with Life({"world": {}}, state=old) as life:
            life.reply_to(words)
    assert dump(old / BACKUP) == dump(shutil.copy(RELEASED / FILE, old.parent))


def test_what_is_forgotten_does_not_live_on_in_the_copy(old):
    with Life({"world": {}}, state=old) as life:
        assert b"Ada" in (old / BACKUP).read_bytes()
        life.reply_to("forget Ada")
        assert not [file.name for file in old.iterdir() if b"Ada" in file.read_bytes()]


def test_with_no_copy_there_is_no_migration(old):
    (old / BACKUP).mkdir()
    with pytest.raises(InputError, match="cannot be opened"):
        Store(old)
    assert (old / FILE).read_bytes() == (RELEASED / FILE).read_bytes()
    assert sorted(os.listdir(old)) == [BACKUP, FILE, "places.yaml"]


KILLED_AT = """
import os, pathlib, sqlite3, sys
from thymos.agent.memory.store import Store

folder, fatal = pathlib.Path(sys.argv[1]), sys.argv[2]
connect = sqlite3.connect

def watched(path, **keys):
    connection = connect(path, **keys)
    if path == folder / "memory.sqlite":
        connection.set_trace_callback(lambda statement: statement.startswith(fatal) and os.kill(os.getpid(), 9))
    return connection

sqlite3.connect = watched
Store(folder)
"""


@pytest.mark.parametrize("statement", ["PRAGMA user_version =", "COMMIT"])
def test_a_kill_in_the_middle_of_a_migration_loses_nothing(old, statement):
    _, rows = dump(old / FILE)
    done = subprocess.run([sys.executable, "-c", KILLED_AT, old, statement], timeout=120)
    assert done.returncode == -signal.SIGKILL
    Store(old).close()
    assert dump(old / BACKUP) == (1, rows) and dump(old / FILE)[0] == formats.FORMAT and dump(old / FILE)[1] > rows
