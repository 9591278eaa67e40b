"""A life: one agent in one body in one world, from start to stop."""

import math
import time
from collections import deque
from collections.abc import Callable, Iterable
from contextlib import ExitStack, closing
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any, Self

from ..behaviours.tree import Tree
from ..configs.map_saving import check_destination, save_map
from ..configs.scenario import Scenario, load_scenario
from ..core.calendar import DAY
from ..core.clock import Clock, parse_duration
from ..core.errors import Problem, ThymosError, raise_errors, refuse
from ..core.events import Event, Events, Fault, Notice
from ..core.geometry import Pose
from ..hal.backend import Backend, Setup, open_backend
from ..hal.governor import Governor
from ..hal.messages import CYCLE, Scan, Utterance
from ..hal.simulator import Simulator
from ..skills.skill import Outcome, Skill
from .agent import Agent
from .character import Character
from .misfits import misfits
from .mood import Feeling
from .pacing import Pacer, looking_out
from .recording.writing import Recorder
from .replies import Reply
from .store import Store
from .trace import Trace

LONGEST_BRAKING = 5.0  # s that a simulation goes on after the last stop


@dataclass(frozen=True)
class Summary:
    """How a life has gone. Times are in seconds, and `goals` and `duties` count how often each was finished."""

    time: float
    wall: float
    collisions: int
    bumped: int
    falls: int
    strikes: int
    faults: int
    lowest_battery: float
    secure_rate: float
    in_range: float
    moving: float
    goals: dict[str, int]
    duties: dict[str, int]
    policy: str
    tree: str | None


@dataclass(frozen=True)
class State:
    """How the robot is now, by its own account. `goal` is None during a request, a duty, or a tree with no goals.

    `liking` is what feedback has made of each goal, in doublings. `time_of_day` is in seconds after midnight.
    """

    goal: str | None
    why: str
    request: str | None
    duty: str | None
    drives: dict[str, float]
    mood: str
    feeling: Feeling
    liking: dict[str, float]
    time_of_day: float
    battery: float
    charging: bool
    paused: bool
    pose: Pose


def _install_controllers(backend: Backend, governor: Governor) -> None:
    """Each is imported only for a robot that needs it, since that takes a while."""
    if backend.legs:
        from ..skills.walking.walker import Walker

        governor.install(Walker(backend.legs, backend.robot), backend.legs)
    if backend.arm:
        from ..skills.contact.controller import ArmControl

        governor.install_arm(ArmControl(backend.arm), backend.arm.limits, backend.arm.max_torque)


class Life:
    """A scenario, from its file or its keys, brought to life. Use it in a `with` block, which stops the robot.

    `speed` holds it to that many times real time; with None it runs flat out, and the seed decides everything.
    `state` is the folder in which the robot keeps its memory; with None nothing is stored. `record` is an MCAP file.
    Raises `InputError` with every problem in the scenario and its files.
    """

    def __init__(
        self,
        scenario: str | Path | dict[str, Any] | Scenario | None = None,
        *,
        seed: int = 0,
        speed: float | None = None,
        trace: str | Path | None = None,
        nodes: Iterable[object] = (),
        state: str | Path | None = None,
        record: str | Path | None = None,
    ) -> None:
        if speed is not None and not 0 < speed < math.inf:
            raise ValueError(f"speed must be a number above 0, or None, but is {speed}.")
        self._scenario = scenario = scenario if isinstance(scenario, Scenario) else load_scenario(scenario or {})
        robot, self._clock = scenario.robot or scenario.personality.robot, Clock()
        self._events = Events(self._clock)
        setup = Setup(robot, scenario.world, seed, scenario.start, scenario.battery, scenario.where("start"))
        with ExitStack() as stack:  # it unwinds in reverse: the robot stops before anything else is touched
            store = None if state is None else stack.enter_context(closing(Store(Path(state))))
            backend = open_backend(
                name := scenario.backend or scenario.simplest_backend, setup, scenario.where("backend")
            )
            stack.callback(backend.close)
            if not isinstance(backend, Simulator):
                raise refuse(scenario.where("backend"), f'"{name}" is not a simulator, and only those run.')
            robot = backend.robot
            self._backend, self._governor = backend, Governor(backend, robot.base, self._events)
            _install_controllers(backend, self._governor)
            paced = speed is not None
            self._agent = Agent(
                scenario,
                robot,
                backend.site,
                backend.start,
                self._governor,
                self._events,
                seed,
                paced,
                nodes,
                store,
                backend.arm,
                date.today(),
            )
            self.warnings: tuple[Problem, ...] = tuple(raise_errors(misfits(scenario, backend, self._agent.character)))
            self._trace = Trace(Path(trace), scenario.personality.needs, bool(backend.arm)) if trace else None
            if self._trace:
                stack.callback(self._trace.close)
            self._recorder: Recorder | None = None
            stack.callback(lambda: self._recorder and self._recorder.close())
            stack.callback(self._agent.close)
            stack.callback(self._come_to_rest)
            stack.callback(self._governor.close)
            self._closing = stack.pop_all()
        self._pacer = Pacer(speed) if speed else None
        self._happenings = deque(sorted(scenario.events, key=lambda event: event.at))
        self._truth = backend.truth()
        self._lowest_battery = self._truth.battery
        self._cycles = self._moving_cycles = self._faults = 0
        self._wall, self._closed, self._interrupted = 0.0, False, False
        self._events.listen(self._count)
        self._state = None if state is None else Path(state)
        self._scan: tuple[Scan, Pose] | None = None  # the last, and where it was taken
        if record:
            with ExitStack() as stack:
                stack.callback(self.close)
                self._recorder = Recorder(self, Path(record), paced)
                stack.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def time(self) -> float:
        """Seconds since the start."""
        return self._clock.now

    @property
    def tree(self) -> Tree:
        """The tree that the robot lives by, with its blackboard."""
        return self._agent.tree

    def pause(self) -> None:
        """Stop the body, and freeze the tree, its timers and its skills until `resume`."""
        self._agent.pause()

    def resume(self) -> None:
        self._agent.resume()

    def state(self) -> State:
        agent, beliefs = self._agent, self._agent.beliefs
        goal, request, duty = agent.goals.current, agent.requests.current, agent.duties.current
        return State(
            goal=goal.goal if goal else None,
            why=goal.why if goal else duty.why if duty else "",
            request=request.words if request else None,
            duty=duty.duty if duty else None,
            drives=dict(agent.psyche.drives.levels),
            mood=str(agent.psyche.mood),
            feeling=agent.psyche.mood.feeling,
            liking=dict(agent.psyche.preferences.liking),
            time_of_day=agent.calendar.now % DAY,
            battery=beliefs.battery if self._cycles else self._truth.battery,
            charging=beliefs.charging,
            paused=agent.paused,
            pose=beliefs.pose,
        )

    def listen(self, listener: Callable[[float, Event], None]) -> None:
        """Have every event from now on passed to a function, with its time."""
        self._events.listen(listener)

    def hear(self, text: str) -> None:
        """Say something to the robot, as its operator. Any thread may."""
        self._agent.inbox.append(Utterance(text.encode(errors="replace").decode()))

    def reply_to(self, text: str) -> Reply:
        """Say something as the operator, and live on until the robot has replied. It is never taken as an answer to
        what the robot was asking someone else.
        """
        conversation, mind = self._agent.conversation, self._agent.mind
        self._agent.asides.append(text.encode(errors="replace").decode())
        was_private, mind.private = mind.private, True
        try:
            self._live(lambda: not (self._agent.asides or conversation.busy))
        finally:
            mind.private = was_private
        return conversation.reply

    def run(self, duration: float | str | None = None, until: Callable[[], object] | None = None) -> Summary:
        """Live on for a time, by default to the scenario's end. It returns sooner when `until` holds, or when a tree
        that the scenario gave has finished.
        """
        if duration is None:
            end = self._scenario.duration
        else:
            end = self.time + (math.inf if duration == math.inf else parse_duration(duration))
        self._live(lambda: self.time >= end - 1e-9 or self._agent.ended or (until is not None and until()))
        return self.summary()

    def perform(self, skill: Skill, timeout: float | str = 600.0) -> Outcome:
        """Halt the tree, and run one skill to its end."""
        agent, end = self._agent, self.time + parse_duration(timeout)
        agent.tree.halt()
        agent.ticking, task = False, agent.runner.ask(skill)
        try:
            self._live(lambda: task.outcome is not None or self.time >= end)
        finally:
            agent.ticking, task.cancelled = True, True
        return Outcome(False, "it ran out of time") if task.outcome is None else task.outcome

    def summary(self) -> Summary:
        agent, truth = self._agent, self._truth
        return Summary(
            time=self.time,
            wall=self._wall,
            collisions=truth.collisions,
            bumped=truth.bumped,
            falls=truth.falls,
            strikes=truth.strikes,
            faults=self._faults,
            lowest_battery=self._lowest_battery,
            secure_rate=agent.psyche.wellbeing.secure_rate,
            in_range=agent.psyche.wellbeing.in_range,
            moving=self._moving_cycles / max(1, self._cycles),
            goals=dict(agent.goals.finished),
            duties=dict(agent.duties.finished),
            policy=agent.goals.policy.name,
            tree=agent.status.name if agent.status else None,
        )

    def save_map(self, path: str | Path) -> None:
        """Save what a life with `mapping: true` has mapped so far, as a ROS map."""
        if (mapper := self._agent.beliefs.whereabouts.mapper) is None:
            raise ThymosError("this life is not mapping. Give its scenario `mapping: true`.")
        check_destination(Path(path), self._scenario.map_files)
        save_map(mapper.grid, Path(path))

    def interrupt(self) -> None:
        """Stop the robot for good, and make `run` return. A signal handler or another thread may call this."""
        self._governor.close()
        self._interrupted = True

    def close(self) -> None:
        """Stop the robot, and then everything else."""
        self._closed = True
        self._closing.close()

    def _live(self, over: Callable[[], object]) -> None:
        if self._closed:
            raise ThymosError("this life has been closed.")
        started, watched = time.monotonic(), False
        try:
            with looking_out(self._agent.stopwatch):
                while not (self._interrupted or over()):
                    if (
                        self._pacer and self._cycles and not watched
                    ):  # the first cycle starts sensors, and nothing moves
                        self._governor.watch(self._pacer.period)
                        watched = True
                    self._cycle()
        except BaseException:
            self._governor.stop()
            raise
        finally:
            self._governor.unwatch()
            self._wall += time.monotonic() - started

    def _cycle(self) -> None:
        if self._pacer:
            self._pacer.wait()
        while self._happenings and self._happenings[0].at <= self._clock.now + 1e-9:
            event = self._happenings.popleft()
            if event.fault:
                self._backend.inject(event.fault, event.lasts or math.inf)
            elif event.carry:
                try:
                    self._backend.carry(event.carry)
                except ValueError as error:
                    raise refuse(event.where("carry"), str(error)) from None
            elif push := event.push:
                self._backend.push(push.link, push.force, push.lasts, push.at)
            elif event.say is not None:
                self.hear(event.say)
            for key, value in event.entries.items():
                try:
                    self.tree.blackboard[key] = value
                except ThymosError as error:
                    raise refuse(event.where("set", key), str(error)) from None
        self._agent.cycle(readings := self._backend.read())
        if readings.scan:
            self._scan = readings.scan, self._truth.pose
        if self._recorder:
            self._recorder.attend()
        self._record(self._clock.now)
        self._backend.advance()
        self._cycles += 1
        self._clock.now = round(self._cycles * CYCLE, 9)
        self._observe()
        self._moving_cycles += self._truth.moving

    def _become(self, character: Character) -> None:
        self._agent.become(character)
        self._scenario = character.scenario
        self._events.emit(Notice("The edit is in use."))

    def _observe(self) -> None:
        before, self._truth = self._truth, self._backend.truth()
        self._lowest_battery = min(self._lowest_battery, self._truth.battery)
        if self._truth.collisions > before.collisions:
            self._events.emit(Notice("Collision."))
        if self._truth.falls > before.falls:
            self._events.emit(Notice("The robot has fallen over."))

    def _record(self, now: float) -> None:
        if self._trace:
            goal = self._agent.goals.current
            self._trace.record(now, self._truth, goal.goal if goal else "", self._agent.psyche)

    def _come_to_rest(self) -> None:
        """Let the stop take effect, so that the trace and the count of collisions cover the braking."""
        self._record(self.time)
        for cycle in range(1, round(LONGEST_BRAKING / CYCLE)):
            self._backend.advance()
            was_moving = self._truth.moving
            self._observe()
            if not (was_moving or self._truth.moving):
                break
            self._record(self.time + cycle * CYCLE)

    def _count(self, _: float, event: Event) -> None:
        self._faults += isinstance(event, Fault)
