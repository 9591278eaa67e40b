"""A life: one agent in one body in one world, from start to stop."""

import math
import time
from collections.abc import Callable, Iterable
from contextlib import ExitStack, closing
from datetime import date
from pathlib import Path
from typing import Any, Self, cast

from ...behaviours.tree import Tree
from ...configs.maps.saving import check_destination, save_map
from ...configs.schemas.scenario import Scenario, load_scenario
from ...core.calendar import DAY, parse_time_of_day
from ...core.clock import Clock, parse_duration
from ...core.errors import Problem, ThymosError, raise_errors, refuse
from ...core.events import Event, Events, Fault, Notice
from ...core.geometry import Pose
from ...hal.backend import Backend, Setup, find_backend, open_backend
from ...hal.control.controller_host import ControllerHost, Controllers
from ...hal.control.remote import Remote, RemoteGovernor
from ...hal.governor import Governor
from ...hal.hardware import Anatomy, Hardware
from ...hal.messages import CYCLE, Scan
from ...hal.sim.simulator import Scene
from ...skills.skill import Outcome, Skill
from ..conversation.replies import Reply
from ..memory.store import Store
from ..recording.trace import Trace
from ..recording.writing import Recorder
from ..scenarios.events import EventPlayer
from ..scenarios.validation import validate
from .agent import Agent
from .believed_scene import BelievedScene
from .character import Character
from .command_runner import Operator, sound
from .pacing import Pacer, looking_out
from .ros_interface import RosInterface
from .snapshot import State, Summary

LONGEST_BRAKING = 5.0  # s that a simulation goes on after the last stop


def _govern(backend: Backend, events: Events, stack: ExitStack) -> tuple[Governor, Controllers]:
    if isinstance(backend, Remote):
        return RemoteGovernor(backend, events), backend
    governor = Governor(backend, backend.robot.base, events)
    rack = ControllerHost(Anatomy(backend.robot, backend.legs, backend.arm), governor, events, timed=False)
    stack.callback(rack.close)
    return governor, rack


def _time_of_day(scenario: Scenario, backend: Backend) -> float | None:
    if scenario.time_of_day is None and isinstance(backend, Remote) and not backend.simulated_time:
        return parse_time_of_day(time.strftime("%H:%M:%S"))
    return scenario.time_of_day


class Life:
    """A scenario, from its file or its keys, brought to life. Use it in a `with` block, which stops the robot.

    `speed` holds it to that many times real time; with None it runs flat out, and the seed decides everything.
    Hardware keeps its own time.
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
        about = scenario.where("start"), "world" not in scenario.model_fields_set, scenario.mapping
        setup = Setup(robot, scenario.world, seed, scenario.start, scenario.battery, *about)
        name, named_at = scenario.backend or scenario.simplest_backend, scenario.where("backend")
        if (real := issubclass(find_backend(name, named_at), Hardware)) and speed not in (None, 1):
            raise refuse(named_at, f'"{name}" is hardware, which keeps its own time. Give it no speed.')
        with ExitStack() as stack:  # it unwinds in reverse: the robot stops before anything else is touched
            store = None if state is None else stack.enter_context(closing(Store(Path(state))))
            self._backend = backend = stack.enter_context(closing(open_backend(name, setup, named_at)))
            self._governor, self._controllers = _govern(backend, self._events, stack)
            paced, now = real or speed is not None, (date.today(), _time_of_day(scenario, backend))
            self._agent = Agent(
                scenario, backend, self._governor, self._controllers, self._events, seed, paced, nodes, store, *now
            )
            self._scene = (
                BelievedScene(backend, self._agent.beliefs) if isinstance(backend, Remote) else cast(Scene, backend)
            )
            self.warnings: tuple[Problem, ...] = tuple(raise_errors(validate(scenario, backend, self._agent.character)))
            self._trace = Trace(Path(trace), scenario.personality.needs, bool(backend.arm)) if trace else None
            if self._trace:
                stack.callback(self._trace.close)
            self._recorder: Recorder | None = None
            stack.callback(lambda: self._recorder and self._recorder.close())
            stack.callback(self._agent.close)
            stack.callback(self._come_to_rest)
            stack.callback(self._governor.close)
            self._closing = stack.pop_all()
        self._pacer = Pacer(speed) if speed and not real else None
        self._real = real
        self._happenings = EventPlayer(self)
        self._truth = self._scene.truth()
        self._lowest_battery = self._truth.battery
        self._cycles = self._moving_cycles = self._faults = 0
        self._wall, self._closed, self._interrupted = 0.0, False, False
        self._events.listen(self._count)
        self._state = None if state is None else Path(state)
        self._scan: tuple[Scan, Pose] | None = None  # the last, and where it was taken
        self._operator = Operator(self)
        with ExitStack() as stack:
            stack.callback(self.close)
            self._presence = backend.graph and RosInterface(self, backend.graph)
            self._recorder = Recorder(self, Path(record), paced) if record else None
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
            drives=dict(agent.inner_state.drives.levels),
            mood=str(agent.inner_state.mood),
            feeling=agent.inner_state.mood.feeling,
            liking=dict(agent.inner_state.preferences.liking),
            time_of_day=agent.calendar.now % DAY,
            battery=beliefs.battery if self._cycles else self._truth.battery,
            charging=beliefs.charging,
            paused=agent.paused,
            pose=beliefs.pose,
            mode=beliefs.health.mode.name,
        )

    def listen(self, listener: Callable[[float, Event], None]) -> None:
        """Have every event from now on passed to a function, with its time."""
        self._events.listen(listener)

    def hear(self, text: str) -> None:
        """Say something to the robot, as its operator. Any thread may."""
        self._operator.say(text)

    def reply_to(self, text: str) -> Reply:
        """Say something as the operator, and live on until the robot has replied. It is never taken as an answer to
        what the robot was asking someone else.
        """
        conversation, mind = self._agent.conversation, self._agent.mind
        self._agent.asides.append(sound(text))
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
            secure_rate=agent.inner_state.wellbeing.secure_rate,
            in_range=agent.inner_state.wellbeing.in_range,
            moving=self._moving_cycles / max(1, self._cycles),
            goals=dict(agent.goals.finished),
            duties=dict(agent.duties.finished),
            policy=agent.goals.policy.name,
            tree=agent.status.name if agent.status else None,
            overruns=sum(status.overruns for status in self._controllers.statuses()),
        )

    def save_map(self, path: str | Path) -> None:
        """Save what a life with `mapping: true` has mapped so far, as a ROS map."""
        if (mapper := self._agent.beliefs.localiser.mapper) is None:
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
                    if (self._pacer or self._real) and self._cycles and not watched:  # the first starts sensors
                        self._governor.watch(self._pacer.period if self._pacer else CYCLE)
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
        self._happenings.attend(now := self._clock.now)
        if self._presence:
            self._presence.attend()
        self._operator.attend()
        self._agent.cycle(readings := self._backend.read())
        if isinstance(self._controllers, ControllerHost):
            self._controllers.run(readings, now, now + CYCLE - 1e-6)
        if readings.scan:
            self._scan = readings.scan, self._truth.pose
        if self._recorder:
            self._recorder.attend()
        self._record(self._clock.now)
        self._cycles += (passed := self._backend.advance())
        self._clock.now = round(self._cycles * CYCLE, 9)
        self._observe()
        self._moving_cycles += passed * self._truth.moving

    def _become(self, character: Character) -> None:
        self._agent.become(character)
        self._scenario = character.scenario
        self._events.emit(Notice("The edit is in use."))

    def _observe(self) -> None:
        before, self._truth = self._truth, self._scene.truth()
        self._lowest_battery = min(self._lowest_battery, self._truth.battery)
        if self._truth.collisions > before.collisions:
            self._events.emit(Notice("Collision."))
        if self._truth.falls > before.falls:
            self._events.emit(Notice("The robot has fallen over."))

    def _record(self, now: float) -> None:
        if self._trace:
            goal = self._agent.goals.current
            self._trace.record(now, self._truth, goal.goal if goal else "", self._agent.inner_state)

    def _come_to_rest(self) -> None:
        """Let the stop take effect, so that the trace and the count of collisions cover the braking."""
        self._record(self.time)
        for cycle in () if self._real else range(1, round(LONGEST_BRAKING / CYCLE)):
            self._backend.advance()
            was_moving = self._truth.moving
            self._observe()
            if not (was_moving or self._truth.moving):
                break
            self._record(self.time + cycle * CYCLE)

    def _count(self, _: float, event: Event) -> None:
        self._faults += isinstance(event, Fault)
