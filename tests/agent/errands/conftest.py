import pytest

from thymos.agent.runtime.commands import CutPower, Hear
from thymos.configs.schemas.scenario import ThingPosition
from thymos.skills import Body, Said, SkillEnded

IDLE = {
    "extends": "courier",
    "needs": dict.fromkeys(["belonging", "esteem", "self_actualisation", "curiosity"]),
    "goals": dict.fromkeys(["find_people", "perform", "ask", "chat"]),
    "policy": "dominant",
}


@pytest.fixture
def flat():
    """Two rooms with no wall between them. Jane stands in the lounge, and does whatever she is asked."""
    return {
        "bounds": [0, 0, 8, 5],
        "rooms": {"kitchen": [0, 0, 4, 5], "lounge": [4, 0, 8, 5]},
        "furniture": {
            "cabinet": {"box": [0.5, 2.5, 0.5, 1.0], "height": 0.5, "keeps": "drink"},
            "table": {"box": [2.5, 0.5, 1.0, 0.6], "height": 0.7},
            "stand": {"box": [4.5, 4.5, 0.2, 0.2], "height": 0.6},
            "shelf": {"box": [7.6, 1.0, 0.4, 1.0], "height": 0.9, "keeps": "fruit"},
        },
        "kinds": {"drink": ["cola", "milk"], "fruit": ["apple"]},
        "things": [{"name": "cola", "on": "cabinet", "colour": "red", "mass": 0.3}],
        "people": [{"name": "Jane", "at": [6, 3, 3.1], "wears": "blue shirt", "answers": 1, "obliges": 1}],
    }


@pytest.fixture
def courier(live, flat):
    """A courier with no wishes of its own, in `flat`. `own` are its personality's keys."""

    def courier(own=(), **keys):
        life = live(**{"world": flat, "start": [3, 2.5, 0], "personality": IDLE | dict(own), "duration": "1d", **keys})
        life.lines = lambda words="": [said.text for said in life.seen(Said) if words in said.text]
        life.causes = lambda: [one.outcome.cause for one in life.seen(SkillEnded) if one.outcome.cause]
        life.where = lambda name: [one.holder or one.on for one in life.simulator.things() if one.name == name]
        life.move = lambda name, on: life.simulator.move_thing(name, ThingPosition.read({"on": on}))
        life.cut_power = lambda: (life.commands.apply(CutPower(2)), life.run(2.1))

        def finish():
            life.run(900, until=lambda: life.tasks() and not life.desk.unfinished())
            life.run(0.2)
            life.run(30, until=lambda: not life.service(Body).speaking)
            assert life.truth().collisions == 0 and life.summary().faults == 0
            return life.tasks()[-1]

        def do(*steps):
            life.submit(list(steps))
            return finish()

        def tell(words, by=None):
            life.commands.send(Hear(words, by))
            life.run(0.5)

        life.finish, life.do, life.tell = finish, do, tell
        return life

    return courier
