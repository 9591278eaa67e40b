"""The robot's mind: one cycle from readings to a command. It knows the body only through the HAL's messages."""

from collections import deque
from collections.abc import Iterable
from dataclasses import replace

from ..behaviours.builder import Options
from ..behaviours.context import Context, Vocabulary
from ..behaviours.registry import load_registry
from ..behaviours.robot_leaves import PlaceName
from ..behaviours.status import RUNNING, Result
from ..behaviours.tree import Tree
from ..configs.robot import Robot
from ..configs.scenario import Scenario
from ..configs.world import Site
from ..core.clock import Clock
from ..core.events import Events, Notice
from ..core.geometry import Pose, format_point
from ..core.grid import Grid
from ..core.seeds import stream
from ..core.worker import Worker
from ..dialogue.phrasebook import Phrasebook
from ..hal.governor import Governor
from ..hal.messages import CYCLE, Command, Readings, Utterance
from ..perception.beliefs import Beliefs
from ..perception.mapping import Mapper
from ..skills.body import Body
from ..skills.performing import Listen
from ..skills.runner import Runner
from .drives import Drives, Sensed, Wellbeing
from .goals import Goals
from .hearing import Hearing
from .nodes import vocabularies_of
from .policy import DominantMotivation
from .requests import Requests

CYCLES_A_TICK = 2
COMPANY = 2.5  # m within which someone in sight is company
MAPPING_REACH = 10.0  # m; farther returns are too sparse to map by
RESTART_AFTER_FAULT = 5.0  # s


class Agent:
    """`status` is the root's last. `ended` becomes true when a tree that replaces the personality's has finished."""

    def __init__(
        self,
        scenario: Scenario,
        robot: Robot,
        site: Site,
        start: Pose,
        governor: Governor,
        events: Events,
        seed: int,
        paced: bool,
        nodes: Iterable[object],
    ) -> None:
        personality = scenario.personality
        self._governor, self._events, self._ends_with_tree = governor, events, scenario.tree is not None
        self._clock = clock = Clock()  # of skills and trees: it stands still during a pause
        self._worker = Worker(clock, paced)
        if scenario.mapping and site.kind == "mapped":  # bounds still hold, or it would explore an empty floor for ever
            site = replace(site, grid=Grid.empty(0, 0, 1, 1, 1.0), kind="open", keep_out=None)
        self.beliefs = Beliefs(robot, site, start, self._worker, seed)
        if scenario.mapping and robot.ranger:
            self.beliefs.whereabouts.mapper = Mapper(start, min(robot.ranger.range, MAPPING_REACH))
        self._body = body = Body(robot, site, self.beliefs, clock, self._worker, events)
        self.runner = Runner(body, events, governor.stop)
        self.drives = drives = Drives(personality, scenario.drives, Sensed(scenario.battery if robot.battery else 1.0))
        self.wellbeing = Wellbeing({name: need.desired for name, need in personality.needs.items()})
        self.goals = Goals(
            personality, drives, DominantMotivation(personality, drives, clock), events, self._has_company
        )
        phrasebook = Phrasebook(personality.lines, lambda: drives.positive, stream(seed, "lines"))
        body.excuse_me = (lambda: phrasebook.line("excuse_me")) if robot.voice else None
        self.requests = Requests(body, phrasebook, events)
        self._hearing = Hearing(personality.name, body, drives, self.requests, phrasebook, events, self)
        vocabularies = vocabularies_of(personality)
        vocabularies[PlaceName] = Vocabulary("place", site.places, site.place_named, binding=False)
        services = (self.beliefs, body, self.runner, drives, self.goals, self.requests, phrasebook)
        context = Context(clock, events, services, robot, vocabularies, governor.stop)
        registry = load_registry(personality.plugins, nodes)
        self.tree = Tree(
            scenario.tree or personality.tree, registry, context, scenario.blackboard, Options(dialect=scenario.dialect)
        )
        self.stopwatch, self._switch = context.stopwatch, context.pause_switch
        self.runner.stopwatch = self.stopwatch
        self.inbox: deque[Utterance] = deque()  # any thread may append
        self.status: Result | None = None
        self.ticking = True  # false while a skill is run with no tree
        self.ended = self._paused = self._lost = False
        self._cycles = self._active_cycles = 0
        self._blindness: str | None = None
        self._restart = clock.timer(0.0)

    @property
    def paused(self) -> bool:
        return self._paused or self.latched

    @property
    def latched(self) -> bool:
        return self._governor.latched

    def pause(self) -> None:
        self._governor.stop()
        if not self._paused:
            self._paused = True
            self._events.emit(Notice('Paused. Say "carry on" to resume.'))

    def ask_to_pause(self) -> None:
        """A running PauseResumeController takes the request. Otherwise everything freezes."""
        if self._switch.holders and not self._paused:
            self._switch.on = True
        else:
            self.pause()

    def resume(self) -> None:
        self._switch.on = False
        if self._paused:
            self._paused = False
            self._events.emit(Notice("Resumed."))

    def emergency_stop(self) -> None:
        self._governor.latch()
        self._events.emit(Notice('Emergency stop. Nothing moves until the operator types "release".'))

    def release(self) -> None:
        if self.latched:
            self._governor.release()
            self._events.emit(Notice("The emergency stop is released."))

    def cycle(self, readings: Readings) -> None:
        self.beliefs.update(readings)
        self.inbox.extend(readings.heard)
        self._body.heard = self._hear() if self.inbox else ()
        if self._cycles % CYCLES_A_TICK == 0:
            self._feel()
        self._cycles += 1
        if self.paused:
            return self._send(self.runner.hold())
        self._clock.now = self._active_cycles * CYCLE
        if self._active_cycles % CYCLES_A_TICK == 0:
            self._tick()
        self._active_cycles += 1
        self._send(self.runner.hold() if self.paused else self.runner.step())

    def close(self) -> None:
        self.tree.close()
        self.runner.close()
        self._worker.close()

    def _send(self, command: Command) -> None:
        self.beliefs.commanded(self._governor.send(command))

    def _hear(self) -> tuple[Utterance, ...]:
        heard = tuple(self.inbox.popleft() for _ in range(len(self.inbox)))
        for utterance in heard:
            self._hearing.hear(utterance, any(isinstance(task.skill, Listen) for task in self.runner.running))
        return heard

    def _has_company(self) -> bool:
        beliefs = self.beliefs
        return any(beliefs.pose.distance_to(person.point) <= COMPANY for person in beliefs.people)

    def _feel(self) -> None:
        beliefs = self.beliefs
        sensed = Sensed(beliefs.battery, beliefs.heat, beliefs.overheated, self._has_company())
        self.drives.advance(CYCLES_A_TICK * CYCLE, sensed)
        self.wellbeing.count(self.drives)
        if (blindness := beliefs.blindness()) != self._blindness:
            self._blindness = blindness
            self._events.emit(Notice(f"Holding still: {blindness}." if blindness else "The sensors are back."))
        if beliefs.lost != self._lost:
            self._lost, found = beliefs.lost, f"Found again, at {format_point(beliefs.pose.point)}."
            self._events.emit(Notice("Lost: the scans do not fit the map here." if beliefs.lost else found))

    def _tick(self) -> None:
        if self.ticking and not self.ended and self._restart.expired:
            self.status = self.tree.tick()
            self.ended = self._ends_with_tree and self.status is not RUNNING
            if self.tree._broke:  # it would most likely break again on every tick
                self._restart = self._clock.timer(RESTART_AFTER_FAULT)
        if waiting := self.requests.waiting:
            if waiting.intent == "stop":  # no branch may outrank it
                self.requests.waiting = None
                self.pause()
            self.requests.refuse_waiting(self.goals.current.why if self.goals.current else "something else comes first")
