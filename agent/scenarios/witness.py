"""What really happened in a scenario, by the simulator's truth: what was said near whom, and where all ended up."""

from typing import Any, NamedTuple

from ...core.events import Event
from ...skills.command_builder import Said
from ...skills.contact.endings import ArmHit
from ..runtime.life import Life
from ..tasks.task import task_as_json

NEAR = 2.5  # m


class SaidLine(NamedTuple):
    """One line of the robot's, with the names of those who were near as it began."""

    time: float
    text: str
    near: list[str]


class Witness:
    """Listens to a life, and keeps its lines as `said`, and the alarms of its arm, with their times, as `arm_hits`."""

    def __init__(self, life: Life) -> None:
        self.said: list[SaidLine] = []
        self.arm_hits: list[tuple[float, ArmHit]] = []
        self._life = life
        self._scene = life.monitor.scene
        life.listen(self._notice)

    def account(self) -> dict[str, Any]:
        """The keys that a row of `thymos test --json` has besides the summary's. Ask before the life is closed."""
        things = [
            {"name": thing.name, "at": _rounded(thing.at), "on": thing.on, "with": thing.holder}
            for thing in self._scene.things()
        ]
        return {
            "tasks": [task_as_json(task) for task in self._life.tasks()],
            "things": things,
            "people": {name: point and _rounded(point) for name, point in self._scene.residents().items()},
            "said": [line._asdict() for line in self.said],
            "arm_hits": len(self.arm_hits),
        }

    def _notice(self, time: float, event: Event) -> None:
        if isinstance(event, Said):
            pose = self._life.monitor.truth.pose
            near = [
                name for name, point in self._scene.residents().items() if point and pose.distance_to(point) <= NEAR
            ]
            self.said.append(SaidLine(round(time, 3), str(event.text), near))
        elif isinstance(event, ArmHit):
            self.arm_hits.append((time, event))


def _rounded(point: tuple[float, ...]) -> list[float]:
    return [round(float(value), 3) for value in point]
