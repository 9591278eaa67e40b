import pytest

from thymos.agent import TaskChanged
from thymos.agent.runtime.commands import CutPower, Hear
from thymos.skills import Said

IDLE = {
    "extends": "companion",
    "needs": dict.fromkeys(["belonging", "esteem", "self_actualisation", "curiosity"]),
    "goals": dict.fromkeys(["find_people", "perform", "ask", "chat"]),
    "policy": "dominant",
    "time_zone": "Europe/London",
}


@pytest.fixture
def worker(live, room, write):
    """A robot with no wishes of its own, on Monday 1 March 2027. `trees` become actions, and `own` are its keys."""

    def worker(trees=(), own=(), **keys):
        actions = {name: {"tree": write(f"{name}.xml", xml), "phrases": name} for name, xml in dict(trees).items()}
        personality = IDLE | {"actions": actions} | dict(own)
        life = live(**{"world": room, "start": [0, 0, 0], "date": "2027-03-01", "personality": personality, **keys})
        life.lines = lambda words="": [said.text for said in life.seen(Said) if words in said.text]
        life.task = life.desk.task
        life.statuses = lambda: [task.status for task in life.tasks()]
        life.history = lambda id: [one.task.status for one in life.seen(TaskChanged) if one.task.id == id]
        life.finish = lambda limit=300: life.run(limit, until=lambda: life.tasks() and not life.desk.unfinished())
        life.until_said = lambda words: life.run(300, until=lambda: life.lines(words))
        life.hear_from = lambda who, text: life.commands.send(Hear(text, who))
        life.cut_power = lambda seconds=2: (life.commands.apply(CutPower(seconds)), life.run(seconds + 0.1))
        life.fill_disk = lambda full=True: fill_disk(life, full)
        return life

    return worker


def fill_disk(life, full):
    """Every write fails in SQLite itself."""
    life.desk.settle()
    life._agent.parts.run.store._connection.execute(f"PRAGMA query_only = {full}")


@pytest.fixture
def deliver(write):
    tree = write("deliver.xml", "<Sequence><GoTo place='{to}'/><Script code='answer := count'/></Sequence>")
    action = {
        "with": {"to": "place", "count": {"type": "int", "default": 1, "min": 1}},
        "phrases": ["take {count} towels to {to}", "take towels to {to}"],
        "tree": tree,
        "who": ["operator", "resident"],
    }
    return {"actions": {"deliver": action}}
