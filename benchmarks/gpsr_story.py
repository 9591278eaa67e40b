"""Running a staged command, and writing down what truly happened."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from gpsr_staging import ASKED_AT, TIME_LIMIT

from thymos.agent import Life, Task
from thymos.agent.conversation.conversation import Heard
from thymos.agent.tasks.task import FINAL_STATUSES, TaskChanged
from thymos.behaviours.engine.node import NodeChanged
from thymos.core.events import Event, Fault
from thymos.core.geometry import Point, Pose
from thymos.hal.sim.simulator import ThingTruth
from thymos.skills.command_builder import Said

EVERY = 0.25  # s between moments
TAKEN_ON_IN = 20.0  # s, after which a command that has made no task never will
LAST_WORDS = 10.0  # s that it lives on after the task


class Moment(NamedTuple):
    """Where the robot and those who are present truly were."""

    time: float
    robot: Pose
    speed: float
    people: dict[str, Point]


class Line(NamedTuple):
    """Some words, and how things stood as they began. The robot's have no `speaker`."""

    text: str
    moment: Moment
    speaker: str | None = None


@dataclass
class Story:
    """One run, by the simulator's truth.

    Attributes:
        began: The date and time at the start.
        moments: Up to the end of the task.
        things: As they are at the end, in the world's order.
        lifted: When the robot first held each thing, by its index.
        log: Every event but the tree's, as words.
    """

    robot_name: str
    began: datetime
    moments: list[Moment] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    things: list[ThingTruth] = field(default_factory=list)
    lifted: dict[int, float] = field(default_factory=dict)
    tasks: list[Task] = field(default_factory=list)
    collisions: int = 0
    faults: list[str] = field(default_factory=list)
    log: list[str] = field(default_factory=list)


class _Chronicler:
    """Listens to a life, and fills in its story."""

    def __init__(self, life: Life, story: Story, asker: str) -> None:
        self._life = life
        self._story = story
        self._asker = asker
        self._tasks: dict[str, Task] = {}
        life.listen(self._notice)

    def is_over(self) -> bool:
        if not self._tasks:
            return self._life.time > ASKED_AT + TAKEN_ON_IN
        return all(task.status in FINAL_STATUSES for task in self._tasks.values())

    def look(self) -> None:
        story = self._story
        story.moments.append(self._moment())
        story.things = self._life.monitor.scene.things()
        story.tasks = list(self._tasks.values())
        story.collisions = self._life.monitor.truth.collisions
        for index, thing in enumerate(story.things):
            if thing.holder == "robot":
                story.lifted.setdefault(index, self._life.time)

    def _moment(self) -> Moment:
        monitor = self._life.monitor
        people = {str(name): point for name, point in monitor.scene.residents().items() if point}
        return Moment(self._life.time, monitor.truth.pose, monitor.truth.speed, people)

    def _notice(self, time: float, event: Event) -> None:
        if isinstance(event, NodeChanged):
            return
        story = self._story
        x, y, yaw = self._life.monitor.truth.pose
        story.log.append(f"{time:6.1f} ({x:4.1f}, {y:4.1f}, {yaw:4.1f}) {event}")
        if isinstance(event, Said):
            story.lines.append(Line(str(event.text), self._moment()))
        elif isinstance(event, Heard):
            story.lines.append(Line(event.text, self._moment(), event.speaker or "operator"))
        elif isinstance(event, Fault):
            story.faults.append(str(event))
        elif isinstance(event, TaskChanged) and event.task.by == self._asker:
            self._tasks[event.task.id] = event.task


def live(scenario: dict[str, Any], seed: int) -> Story:
    """Run until the asker's task ends or the time is up."""
    began = datetime.fromisoformat(f"{scenario['date']}T{scenario['time_of_day']}")
    with Life(scenario, seed=seed) as life:
        story = Story(life.monitor.scenario.personality.name, began)
        chronicler = _Chronicler(life, story, scenario["events"][0]["by"])
        chronicler.look()
        while life.time < ASKED_AT + TIME_LIMIT and not chronicler.is_over():
            life.run(EVERY)
            chronicler.look()
        life.run(LAST_WORDS)
    return story
