import shutil

import pytest

from thymos.agent.motivation.drives import Sensed
from thymos.agent.motivation.inner_state import Disposition, InnerState
from thymos.configs.schemas.personality import load_personality
from thymos.core.clock import Clock


@pytest.fixture
def inner_state():
    """An inner life with no body, content unless a level is given. `wait` lets its time pass."""

    def inner_state(sensed=None, keys=None, **levels):
        personality = load_personality({"extends": "companion", **(keys or {})})
        start = Disposition(dict.fromkeys(personality.needs, 0.2) | levels)
        made = InnerState(personality, Clock(), start, sensed or Sensed(0.9))

        def wait(seconds, sensed=None):
            for _ in range(round(seconds)):
                made.clock.now += 1
                made.feel(1.0, sensed or made.sensed)

        made.wait = wait
        return made

    return inner_state


@pytest.fixture
def room():
    """A scenario's world: a small floor with a dock, two places, and Ada, who stands there and always answers."""
    ada = {"name": "Ada", "at": [2, 0, 3.14], "answers": 1, "praises": 0}
    return {"bounds": [-2, -3, 4, 3], "dock": [-1.5, 0, 3.14], "places": {"a": [0, 2], "b": [0, -2]}, "people": [ada]}


@pytest.fixture
def copy_state():
    """Copies a running life's folder between two commits, as a power cut would leave it."""

    def copy_state(life, to):
        parts = life._agent.parts
        with parts.stored.writer._store_lock:
            return shutil.copytree(parts.run.store.path.parent, to)

    return copy_state
