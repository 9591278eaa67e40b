"""Measuring goals: each is run many times in simulation, from each kind of situation."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ....configs.maps.ros_map import RosMap
from ....configs.schemas.personality import ENERGY, Personality
from ....configs.schemas.robot import Robot
from ....configs.schemas.scenario import Scenario
from ....configs.schemas.world import Resident, World
from ....core.errors import Problem
from ....core.events import Event
from ....core.seeds import stream
from ....hal.messages import CYCLE
from ....hal.sim.furnishing import furnish
from ....hal.sim.power import load_of
from ....skills import ApproachPerson, Charge, Dock, FindPerson, GoTo, Listen, Undock
from ...conversation.conversation import Heard
from ...motivation.drives import BODILY
from ...motivation.goals import GoalEnded
from ...motivation.inner_state import Ending
from ...runtime.commands import RunTreeAgain, SetEntry
from ...runtime.life import Life

Situation = Literal["docked", "alone", "company", "empty"]  # only in the last is nobody at home

# From each situation, for a goal that needs company. Other goals vary less and get a quarter as many, except that
# idling gets twice as many, since it is cheap and shows how seldom someone drops by.
TRIES = 12
LONGEST = 1800.0  # s after which a goal counts as failed

_PURSUE = '<PursueGoal goal="{goal}" why="it is being measured"/>'


class GoalSample(NamedTuple):
    """One go at a goal. `effort` is the motors' load summed over time [s].

    For charging and resting, the times stop where the recovery begins, and `level` is the drive that it left.
    """

    seconds: float
    moving: float
    effort: float
    finished: bool
    company: bool
    docked: bool
    answered: bool
    praised: bool
    level: float


@dataclass
class Survey:
    """The samples of each goal from each situation, and the robot and residents that they were measured with."""

    robot: Robot
    residents: list[Resident]
    trials: dict[str, dict[Situation, list[GoalSample]]] = field(default_factory=dict)
    warnings: list[Problem] = field(default_factory=list)

    def all_of(self, goal: str) -> list[GoalSample]:
        """With someone at home, if anyone lives there."""
        at_home = [one for situation, some in self.trials[goal].items() if situation != "empty" for one in some]
        return at_home or self.trials[goal]["empty"]


def measure(
    personality: Personality,
    world: World | RosMap,
    seed: int,
    tries: int = TRIES,
    progress: Callable[[float], None] = lambda _: None,
) -> Survey:
    """`progress` is told the share that is done."""
    robot = personality.robot
    goals = personality.goals
    world = furnish(world, robot.base, None, seed) if isinstance(world, RosMap) else world
    world = world.model_copy(update={"terrain": None})  # physics would take an hour
    survey = Survey(robot, world.residents, {goal: {} for goal in goals})
    few = max(1, tries // 4)
    situations: list[Situation] = ["alone"]
    if world.dock and robot.battery:
        situations.append("docked")
    if world.residents and robot.person_detector:
        situations.append("company")
    each = {name: few if goal.meets else 2 * tries for name, goal in goals.items()}
    each |= {name: tries for name, goal in goals.items() if goal.needs_company}
    wanted: list[tuple[Situation, str]] = [
        (situation, name) for situation in situations for name in goals for _ in range(each[name])
    ]
    in_vain: list[tuple[Situation, str]] = [
        ("empty", name) for name in goals for _ in range(few) if goals[name].needs_company
    ]
    total = len(wanted) + len(in_vain)
    awake = personality.model_copy(update={"quiet_hours": None, "policy": "dominant"})
    staying_in = tuple(person.model_copy(update={"goes_out": 0.0}) for person in world.residents)
    for people, left in ((staying_in, wanted), ((), in_vain)):
        keys = {"personality": awake, "world": world.model_copy(update={"people": people}), "battery": 1.0}
        keys |= {
            "tree": _PURSUE,
            "backend": "mujoco" if robot.arm else "flat",
            "blackboard": {"goal": next(iter(goals))},
        }
        with Life(Scenario.read(keys), seed=seed) as life:
            survey.warnings += life.warnings
            surveyor = _Surveyor(life, personality, world, seed)
            while left:
                situation, goal = surveyor.next_of(left)
                left.remove((situation, goal))
                survey.trials[goal].setdefault(situation, []).append(surveyor.attempt(goal))
                progress(1 - (len(wanted) + len(in_vain)) / total)
    for name in goals:
        if not any(trial.finished for trial in survey.all_of(name)):
            message = f"{name} never succeeded in this world, so the policy will learn not to try it. See --world."
            survey.warnings.append(Problem(personality.where("goals", name), message, "warning"))
    return survey


class _Surveyor:
    def __init__(self, life: Life, personality: Personality, world: World, seed: int) -> None:
        self._life = life
        self._personality = personality
        self._world = world
        self._random = stream(seed, "survey")
        self._ending: Ending | None = None
        self._heard: list[str] = []
        life.listen(self._note)

    def next_of(self, left: list[tuple[Situation, str]]) -> tuple[Situation, str]:
        """A trial that can start from where the robot is, or else one for which it has been taken to the start."""
        if self._life.monitor.snapshot().believed_battery < 0.5 and self._life.perform(Dock()):
            self._life.perform(Charge(), "3h")
        if ready := [trial for trial in left if trial[0] in (self._situation(), "empty")]:
            return self._random.choice(ready)
        trial = self._random.choice(left)
        for _ in range(3):
            self._stage(trial[0])
            if self._situation() == trial[0]:
                break
        return trial

    def attempt(self, goal: str) -> GoalSample:
        life = self._life
        need = self._personality.goals[goal].meets
        base = self._personality.robot.base
        self._ending = None
        self._heard = []
        life.commands.apply(SetEntry("goal", goal))
        life.commands.apply(RunTreeAgain())
        began = life.time
        seconds = moving = effort = 0.0

        def watch() -> bool:
            nonlocal seconds, moving, effort
            truth = life.monitor.truth
            if not self._is_recovering(need):
                seconds += CYCLE
            if truth.moving:
                moving += CYCLE
                effort += CYCLE * load_of(truth.speed, truth.turn, base)
            return seconds > LONGEST or life.time - began > 8 * LONGEST

        life.run(float("inf"), until=watch)
        life.tree.halt()
        snapshot = life.monitor.snapshot()
        return GoalSample(
            seconds=max(seconds, 1.0),
            moving=moving,
            effort=effort,
            finished=self._ending == "finished",
            company=snapshot.sensed.company,
            docked=snapshot.sensed.charging,
            answered=bool(self._heard),
            praised="praise" in self._heard,
            level=snapshot.state.drives.get(need or "", 0.0),
        )

    def _is_recovering(self, need: str | None) -> bool:
        if need == ENERGY:
            return self._life.state().charging
        return need in BODILY and self._life.monitor.snapshot().resting

    def _situation(self) -> Situation:
        sensed = self._life.monitor.snapshot().sensed
        if sensed.company:
            return "company"
        return "docked" if sensed.charging else "alone"

    def _stage(self, situation: Situation) -> None:
        life = self._life
        places = list(self._world.site.places)
        if situation == "docked":
            life.perform(Dock())
        elif situation == "company":
            life.perform(FindPerson())
            life.perform(ApproachPerson())
        else:
            life.perform(GoTo(self._random.choice(places), 0.5) if places else Undock())
        life.perform(Listen(1.0 if situation == "company" else 9.0))  # until who was seen on the way is forgotten

    def _note(self, _: float, event: Event) -> None:
        if isinstance(event, GoalEnded):
            self._ending = event.ending
        elif isinstance(event, Heard):
            self._heard.append(event.intent)
