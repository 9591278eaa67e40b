"""A life: one agent in one body in one world, from start to stop."""

import math
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import ExitStack, closing
from datetime import datetime
from pathlib import Path
from typing import Any, Self, cast

from ...behaviours.tree import Tree
from ...configs.maps.saving import check_destination, save_map
from ...configs.schemas.scenario import Scenario, load_scenario
from ...core.clock import Clock, parse_duration
from ...core.errors import Problem, ThymosError, raise_errors, refuse
from ...core.events import Event, Events
from ...core.timekeeping import StartTime, Timekeeper
from ...hal.backend import find_backend, open_backend
from ...hal.control.controller_host import ControllerHost, Controllers
from ...hal.control.remote import Remote, RemoteGovernor
from ...hal.governor import Governor
from ...hal.hardware import Anatomy, Hardware
from ...hal.interface import Backend, Setup
from ...hal.messages import CYCLE
from ...hal.sim.simulator import Scene
from ...skills.skill import Outcome, Skill
from ..conversation.replies import Reply
from ..memory.memory import Past
from ..memory.store import Store
from ..recording.trace import Trace
from ..recording.writing import Recorder
from ..scenarios.events import EventPlayer
from ..scenarios.validation import validate
from ..tasks.desk import TaskDesk
from ..tasks.task import Task
from .agent import Agent
from .assembly import RunSettings, assemble
from .believed_truth import BelievedTruth
from .command_runner import CommandRunner
from .commands import Hear, HearAside, SetPrivate
from .ground_truth import GroundTruth
from .pacing import Pacer, watching_for_stalls
from .read_only_monitor import Monitor
from .ros_interface import RosInterface
from .snapshot import State, Summary

LONGEST_BRAKING = 5.0  # s that a simulation goes on after the last stop


def _setup(scenario: Scenario, seed: int, store: Store | None) -> Setup:
    by_wall = scenario.time_of_day == "now"
    start = StartTime(scenario.date, None if scenario.time_of_day == "now" else scenario.time_of_day, by_wall)
    calendar = Timekeeper(scenario.personality.time_zone, start, Past.of(store).end, paced=False).calendar
    return Setup(
        scenario.robot or scenario.personality.robot,
        scenario.world,
        seed,
        scenario.start,
        scenario.battery,
        start_written=scenario.where("start"),
        world_assumed="world" not in scenario.model_fields_set,
        mapping=scenario.mapping,
        time_of_day=calendar.time_of_day,
        weekday=calendar.local.weekday(),
    )


def _govern(backend: Backend, events: Events, stack: ExitStack) -> tuple[Governor, Controllers]:
    if isinstance(backend, Remote):
        return RemoteGovernor(backend, events), backend
    governor = Governor(backend, backend.robot.base, events)
    host = ControllerHost(Anatomy(backend.robot, backend.legs, backend.arm), governor, events, timed=False)
    stack.callback(host.close)
    return governor, host


def _start_time(scenario: Scenario, backend: Backend) -> StartTime:
    """Hardware goes by the computer's clock, unless it is given a time."""
    if scenario.time_of_day == "now":
        return StartTime(by_wall=True)
    is_given = scenario.time_of_day is not None or scenario.date is not None
    by_wall = not is_given and isinstance(backend, Remote) and not backend.simulated_time
    return StartTime(scenario.date, scenario.time_of_day, by_wall)


def _open_store(folder: Path | None, scenario: Scenario, stack: ExitStack) -> Store | None:
    """A scenario that cuts the power needs a memory, and is lent one if it has none."""
    if folder is None and any(event.restart is not None for event in scenario.events):
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="thymos-")))
    return stack.enter_context(closing(Store(folder))) if folder else None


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
        scenario = scenario if isinstance(scenario, Scenario) else load_scenario(scenario or {})
        name = scenario.backend or scenario.simplest_backend
        named_at = scenario.where("backend")
        is_real = issubclass(find_backend(name, named_at), Hardware)
        if is_real and speed not in (None, 1):
            raise refuse(named_at, f'"{name}" is hardware, which keeps its own time. Give it no speed.')
        folder = None if state is None else Path(state)
        self._clock = Clock()
        self._pacer = Pacer(speed, is_real)
        self._trace: Trace | None = None
        self._recorder: Recorder | None = None
        self._cycle_lock = threading.RLock()
        self._wall = 0.0
        self._closed = False
        self._interrupted = False
        events = Events(self._clock)
        with ExitStack() as stack:  # it unwinds in reverse: the robot stops before anything else is touched
            store = _open_store(folder, scenario, stack)
            setup = _setup(scenario, seed, store)
            self._backend = backend = stack.enter_context(closing(open_backend(name, setup, named_at)))
            self._governor, self._controllers = _govern(backend, events, stack)
            run = RunSettings(seed, self._pacer.is_paced, nodes, store, _start_time(scenario, backend), is_real)
            self._parts = parts = assemble(scenario, backend, self._governor, self._controllers, events, run)
            self._agent = agent = Agent(scenario, parts)
            self.warnings: tuple[Problem, ...] = tuple(raise_errors(validate(scenario, backend, agent.character)))
            scene = BelievedTruth(backend, parts.body.beliefs) if isinstance(backend, Remote) else cast(Scene, backend)
            self._truth = GroundTruth(scene, events)
            if trace:
                self._trace = Trace(Path(trace), scenario.personality.needs, bool(backend.arm))
                stack.callback(self._trace.close)
            stack.callback(lambda: self._recorder and self._recorder.close())
            stack.callback(self._close_agent)
            stack.callback(self._come_to_rest)
            stack.callback(self._governor.close)
            # For the rest of Thymos, and not yet for users: commands go in by the first, and the second shows the life.
            self.commands = CommandRunner(agent, backend, self._pacer, folder)
            self.monitor = Monitor(
                agent, backend, self._controllers, self._truth, self._clock, self._pacer, bool(folder)
            )
            self.models = parts.models
            self.desk = TaskDesk(agent.desk_parts, self._cycle_lock)
            self._event_player = EventPlayer(scenario.events, self.commands, self.desk, backend, self._controllers)
            self._ros = RosInterface(self.commands, self.monitor, backend.graph) if backend.graph else None
            if record:
                self._recorder = Recorder(self.monitor, self.commands, Path(record), self._pacer.is_paced, self.desk)
            self._closing = stack.pop_all()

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
        return self.monitor.tree

    def pause(self) -> None:
        """Stop the body, and freeze the tree, its timers and its skills until `resume`."""
        self._parts.overrides.pause()

    def resume(self) -> None:
        self._parts.overrides.resume()

    def state(self) -> State:
        return self.monitor.state()

    def listen(self, listener: Callable[[float, Event], None]) -> None:
        """Have every event from now on passed to a function, with its time."""
        self.monitor.listen(listener)

    def hear(self, text: str) -> None:
        """Say something to the robot, as its operator. Any thread may."""
        self.commands.send(Hear(text))

    def reply_to(self, text: str) -> Reply:
        """Say something as the operator, and live on until the robot has replied. It is never taken as an answer to
        what the robot was asking someone else.
        """
        was_private = self.monitor.is_private
        self.commands.send(HearAside(text))
        self.commands.send(SetPrivate(True))
        try:
            self._live(lambda: not self.monitor.is_replying)
        finally:
            self.commands.send(SetPrivate(was_private))
        return self.commands.conclude_reply()

    def submit(
        self,
        task: str | Sequence[Mapping[str, Any]],
        id: str | None = None,
        priority: int = 0,
        due: datetime | str | None = None,
        *,
        deadline: datetime | str | None = None,
        repeats: str | None = None,
    ) -> Task:
        """Give the robot a task, as words or as steps. It returns once the task is stored. Any thread may call it.

        An `id` that is known gives that task again. Raises `InputError` for a task that cannot be done as it is
        written, and `ThymosError` if the queue is full or the disk cannot be written.
        """
        keys = {"id": id, "priority": priority, "due": due, "deadline": deadline, "repeats": repeats}
        return self.desk.submit({"say" if isinstance(task, str) else "steps": task, **keys})[0]

    def tasks(self) -> list[Task]:
        """Every task, finished or not, oldest first. Any thread may ask."""
        return self.desk.tasks()

    def cancel(self, id: str) -> Task:
        """Cancel a task. One that is over stays as it ended. Raises `ThymosError` for an unknown id."""
        return self.desk.cancel(id)

    def run(self, duration: float | str | None = None, until: Callable[[], object] | None = None) -> Summary:
        """Live on for a time, by default to the scenario's end. It returns sooner when `until` holds, or when a tree
        that the scenario gave has finished.
        """
        if duration is None:
            end = self.monitor.scenario.duration
        else:
            end = self.time + (math.inf if duration == math.inf else parse_duration(duration))
        self._live(lambda: self.time >= end - 1e-9 or self._parts.ticker.ended or (until is not None and until()))
        return self.summary()

    def perform(self, skill: Skill, timeout: float | str = 600.0) -> Outcome:
        """Halt the tree, and run one skill to its end."""
        end = self.time + parse_duration(timeout)
        self.tree.halt()
        run = self._parts.runner.ask(skill)
        try:
            with self._parts.ticker.suspended():
                self._live(lambda: run.outcome is not None or self.time >= end)
        finally:
            run.cancel()
        return Outcome(False, "it ran out of time") if run.outcome is None else run.outcome

    def summary(self) -> Summary:
        return self.monitor.summary(self._wall)

    def save_map(self, path: str | Path) -> None:
        """Save what a life with `mapping: true` has mapped so far, as a ROS map with its pose graph."""
        if (mapping := self._parts.body.beliefs.mapping) is None:
            raise ThymosError("this life is not mapping. Give its scenario `mapping: true`.")
        if not mapping.has_begun:
            raise ThymosError("the robot did not find where it is on the earlier map, so nothing was saved.")
        check_destination(Path(path), self.monitor.scenario.map_files)
        grid, graph, drops = mapping.finished()
        save_map(grid, Path(path), graph, drops)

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
        started = time.monotonic()
        watched = False
        try:
            with watching_for_stalls(self._parts.stopwatch):
                while not (self._interrupted or over()):
                    if self._pacer.is_paced and self._truth.cycles and not watched:  # the first starts sensors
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
        self._pacer.wait()
        now = self._clock.now
        with self._cycle_lock:
            self._event_player.attend(now)
            if self._ros:
                self._ros.attend()
            self.commands.attend(now)
        readings = self._backend.read()
        with self._cycle_lock:
            self._agent.cycle(readings)
        if isinstance(self._controllers, ControllerHost):
            self._controllers.run(readings, now, now + CYCLE - 1e-6)
        if readings.scan:
            self._truth.note_scan(readings.scan)
        if self._recorder:
            self._recorder.attend()
        self._write_trace(now)
        passed = self._backend.advance()
        self._truth.count_cycles(passed)
        self._clock.now = round(self._truth.cycles * CYCLE, 9)
        self._truth.update(passed)
        self.monitor.end_cycle()

    def _close_agent(self) -> None:
        with self._cycle_lock:
            self._agent.close()

    def _write_trace(self, now: float) -> None:
        if self._trace:
            character = self._agent.character
            goal = character.goals.current
            self._trace.record(now, self._truth.latest, goal.goal if goal else "", character.inner_state)

    def _come_to_rest(self) -> None:
        """Let the stop take effect, so that the trace and the count of collisions cover the braking."""
        self._write_trace(self.time)
        if self._pacer.is_real:
            return
        for cycle in range(1, round(LONGEST_BRAKING / CYCLE)):
            self._backend.advance()
            was_moving = self._truth.latest.moving
            self._truth.update(0)
            if not (was_moving or self._truth.latest.moving):
                break
            self._write_trace(self.time + cycle * CYCLE)
