"""The robot's mind: one cycle from readings to a command. It knows the body only through the HAL's messages."""

from collections import deque
from collections.abc import Iterable
from dataclasses import replace
from datetime import date, timedelta

from ...behaviours.engine.status import RUNNING, Result
from ...behaviours.loading.registry import load_registry
from ...configs.schemas.places import read_places
from ...configs.schemas.scenario import Scenario
from ...core.calendar import DAY, Calendar, latest
from ...core.clock import Clock
from ...core.events import Event, Events, Fault, Notice
from ...core.grid import Grid
from ...core.stopwatch import Stopwatch
from ...core.worker import Worker
from ...hal.backend import Backend
from ...hal.control.controller_host import Controllers
from ...hal.governor import Governor
from ...hal.messages import CYCLE, Command, Readings, Utterance
from ...perception.beliefs import Beliefs
from ...perception.mapping.mapper import Mapper
from ...skills.body import Body
from ...skills.contact.endings import ArmHit
from ...skills.performing import Listen
from ...skills.runner import Runner, SkillEnded
from ..memory.memory import Memory, Past, Then
from ..memory.store import Store
from ..models.model_client import ModelClient
from ..motivation.drives import BODILY, Sensed
from ..motivation.manners import spoken
from ..motivation.mood import HURT, STARTLED
from ..tasks.duties import DutyEnded
from .character import Character, Lasting
from .health_announcer import HealthAnnouncer

CYCLES_A_TICK = 2
COMPANY = 2.5  # m within which someone in sight is company
MAPPING_REACH = 10.0  # m; farther returns are too sparse to map by
RESTART_AFTER_FAULT = 5.0  # s
FIRST_MORNING = 9 * 3600.0  # s after midnight at which a simulated robot first wakes
KEEP_EVERY = 60.0  # s between writes of the drives to memory


def _waking_time(left_off: float | None, time_of_day: float | None) -> float:
    """A simulated robot goes on from where it left off, or sleeps until the time of day that was asked for."""
    if left_off is None:
        return FIRST_MORNING if time_of_day is None else time_of_day
    return left_off if time_of_day is None else round(latest(time_of_day, left_off)) + DAY


class Agent:
    """`status` is the root's last. `ended` becomes true when a tree that replaces the personality's has finished."""

    def __init__(
        self,
        scenario: Scenario,
        backend: Backend,
        governor: Governor,
        controllers: Controllers,
        events: Events,
        seed: int,
        paced: bool,
        nodes: Iterable[object],
        store: Store | None,
        today: date,
        time_of_day: float | None,
    ) -> None:
        self._governor, self._events, self._ends_with_tree = governor, events, scenario.tree is not None
        robot, site, start, arm = backend.robot, backend.site, backend.start, backend.arm
        self._clock = clock = Clock()  # of skills and trees: it stands still during a pause
        self._worker = Worker(clock, paced)
        if scenario.mapping and site.kind == "mapped":  # bounds still hold, or it would explore an empty floor for ever
            site = replace(site, grid=Grid.empty(0, 0, 1, 1, 1.0), kind="open", keep_out=None)
        named = read_places(store.path.parent) if store else {}
        named = {
            name: one for name, one in named.items() if not (site.obstruction(one.point) or site.place_named(name))
        }
        site = replace(site, places={**site.places, **named})  # its own, since an operator adds to them
        self.beliefs = Beliefs(robot, site, start, self._worker, seed)
        if scenario.mapping and robot.ranger:
            self.beliefs.localiser.mapper = Mapper(start, min(robot.ranger.range, MAPPING_REACH))
        moving_arm = None
        if arm:
            from ...skills.contact.arm import Arm  # it needs MuJoCo, which is slow to import

            folder = store.path.with_name("arm") if store else None
            moving_arm = Arm(arm, robot, site, self.beliefs, clock, self._worker, events, folder)
        self._body = body = Body(
            robot, site, self.beliefs, clock, self._worker, events, moving_arm, backend.graph, controllers
        )
        self.stopwatch = Stopwatch(events)
        self.runner = Runner(body, events, governor.stop, self.stopwatch)
        past = Past.of(store)
        self._woke_at = self._kept_at = _waking_time(past.time, time_of_day)
        self.calendar = calendar = Calendar(self._woke_at)
        self._memory_clock = Clock()  # it runs on in a pause, when people may still be answered
        self.memory = Memory(store, calendar, Worker(self._memory_clock, paced), events)
        self.models = ModelClient(paced) if scenario.models else None
        self._lasting = Lasting(
            body=body,
            runner=self.runner,
            memory=self.memory,
            calendar=calendar,
            first_day=today - timedelta(self._woke_at // DAY),
            steady_clock=self._memory_clock,
            events=events,
            controls=self,
            stop_robot=governor.stop,
            registry=load_registry(scenario.personality.plugins, nodes),
            models=self.models,
            album=store.path.with_name("photos") if store else None,
            seed=seed,
            paced=paced,
            stopwatch=self.stopwatch,
        )
        self._switch = self._lasting.switch
        start_as = replace(past.disposition, drives={**past.disposition.drives, **scenario.drives})
        self._take_on(
            Character(scenario, self._lasting, start_as, Sensed(scenario.battery if robot.battery else 1.0), past.due)
        )
        if past.time is not None and self._woke_at > past.time:
            self.inner_state.sleep(self._woke_at - past.time)
        body.excuse_me = (lambda: self.character.phrasebook.line("excuse_me")) if robot.voice else None
        self.steering: tuple[float, float] | None = None  # the operator's speed and turn, which outrank every skill
        self._steps = 0  # cycles for which a pause is lifted
        self.inbox: deque[Utterance] = deque()  # any thread may append
        self.asides: deque[str] = deque()  # the operator's words that no skill is to take for an answer
        self.status: Result | None = None
        self.ticking = True  # false while a skill is run with no tree
        self.ended = self._paused = self._button_down = False
        self._cycles = self._active_cycles = 0
        self._missed = 0.0  # s that have passed on hardware in cycles which the loop was too late for
        self._vigil = HealthAnnouncer(body, events, lambda key, **blanks: self.character.phrasebook.line(key, **blanks))
        self._restart = clock.timer(0.0)
        events.listen(self._notice)

    @property
    def paused(self) -> bool:
        return (self._paused and not self._steps) or self.latched

    @property
    def asked_to_pause(self) -> bool:
        """Even if a node holds the pause, or a step has lifted it."""
        return self._paused or self._switch.on or self.latched

    @property
    def latched(self) -> bool:
        return self._governor.latched

    def draft(self, scenario: Scenario) -> Character:
        """Another character, as it would be now. Any thread may ask."""
        return Character(
            scenario, self._lasting, self.inner_state.disposition, self.inner_state.sensed, dict(self.duties.due)
        )

    def become(self, character: Character) -> None:
        """The robot is stopped, and so is every skill, before the new tree has its first tick."""
        self._governor.stop()
        if self._switch.on:  # the new tree may have no node to hold it
            self.pause()
        character.succeed(self.character)
        self.runner.close()
        self._take_on(character)
        self.ended, self._restart = False, self._clock.timer(0.0)

    def step(self, cycles: int) -> None:
        self._steps = cycles * self._paused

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
        self.conversation.cancel()
        self._events.emit(Notice('Emergency stop. Nothing moves until the operator types "release".'))

    def release(self) -> None:
        if self._button_down:
            self._events.emit(Notice("The emergency stop is still pressed on the robot."))
        elif self.latched:
            self._governor.release()
            self._events.emit(Notice("The emergency stop is released."))

    def account(self) -> str:
        """What the robot is doing and why, in a sentence."""
        if self.steering and not self.latched:
            return "The operator is driving me."
        if self.status is None and not self.paused:
            return "I have only just woken up."
        if self.paused:
            return f"I am standing still because {'my emergency stop is on' if self.latched else 'I was paused'}."
        if (mode := self.beliefs.health.mode).name == "normal":
            return self._doing()
        excuse = self.character.phrasebook.first(f"mode_{mode.name}", why=mode.why)
        return excuse if mode.name == "stopped" else f"{self._doing()} {excuse}"

    def _doing(self) -> str:
        if request := self.requests.current:
            return f'I was asked: "{request.words}".'
        if duty := self.duties.current:
            return f"I am seeing to my duty, {spoken(duty.duty)}, because {duty.why}."
        if goal := self.goals.current:
            return goal.sentence
        return "I am turning in because these are my quiet hours." if self.duties.quiet else "I am following my tree."

    def keep(self, then: Then | None = None) -> None:
        """Write how the robot is now to its memory."""
        self._kept_at = self.calendar.now
        self.memory.keep(self.inner_state.disposition, self.duties.due, then)

    def cycle(self, readings: Readings) -> None:
        late = readings.time - self.beliefs.time - CYCLE
        self.beliefs.update(readings)
        if readings.emergency_stop is not None:
            pressed, self._button_down = readings.emergency_stop and not self._button_down, readings.emergency_stop
            if pressed:
                self.emergency_stop()
        self._memory_clock.now, self.calendar.now = readings.time, self._woke_at + readings.time
        self.inbox.extend(readings.heard)
        for notice in readings.notices:
            self._events.emit(Notice(notice))
        if self._body.arm:
            self._body.arm.attend()
        self.character.curiosity.attend(readings.photo)
        self.character.spotter.attend(readings.photo)
        self._body.heard = self._hear()
        if self._cycles % CYCLES_A_TICK == 0:
            self._feel()
        self._cycles += 1
        if active := not self._frozen:
            self._missed += late if late > CYCLE / 2 else 0.0
            self._clock.now = self._active_cycles * CYCLE + self._missed
            if self._active_cycles % CYCLES_A_TICK == 0:
                self._tick()
            self._active_cycles += 1
        self._send(self._command())
        self._steps = max(0, self._steps - active)

    def close(self) -> None:
        self.character.close()
        self.runner.close()
        self._worker.close()
        if self.models:
            self.models.close()
        if self._cycles:
            self.keep()
        self.memory.close()

    def _take_on(self, character: Character) -> None:
        self.character, self.inner_state, self.tree, self.mind = (
            character,
            character.inner_state,
            character.tree,
            character.mind,
        )
        self.goals, self.duties, self.requests = character.goals, character.duties, character.requests
        self.conversation = character.conversation

    @property
    def _frozen(self) -> bool:
        """With no link, skills wait as in a pause, so that none runs out of time or takes silence for success."""
        return self.paused or self.beliefs.health.link_lost

    def _command(self) -> Command:
        steering = None if self.latched else self.steering
        if not (steering or self._frozen):
            return self.runner.step()
        if self._body.ros:
            self._body.ros.suspend()
        return self.runner.steer(*steering) if steering else self.runner.hold()

    def _send(self, command: Command) -> None:
        photo = self.character.curiosity.wants_photo or self.character.spotter.wants_photo
        self.beliefs.commanded(self._governor.send(command._replace(photo=True) if photo else command))
        if self._governor.mastered:
            self.beliefs.health.wheels.excuse(self.beliefs.time)

    def _hear(self) -> tuple[Utterance, ...]:
        for _ in range(len(self.inbox)):
            listening = any(isinstance(task.skill, Listen) for task in self.runner.running)
            self.conversation.hear(self.inbox.popleft(), listening)
        if self.asides:
            self.conversation.hear(Utterance(self.asides.popleft()), False, aside=True)
        return self.conversation.attend()

    def _has_company(self) -> bool:
        beliefs = self.beliefs
        return any(beliefs.pose.distance_to(person.point) <= COMPANY for person in beliefs.people)

    def _feel(self) -> None:
        beliefs = self.beliefs
        body = beliefs.battery, beliefs.heat, beliefs.overheated
        self.inner_state.feel(
            CYCLES_A_TICK * CYCLE, Sensed(*body, self._has_company(), beliefs.charging, self.duties.quiet)
        )
        goal = self.goals.current  # only what it does for its own pleasure is done at its own pace
        at_leisure = goal and self.goals.declared[goal.goal].meets not in BODILY and not self.requests.current
        self._body.liveliness = self.inner_state.mood.liveliness if at_leisure else 1.0
        self.memory.attend()
        if self.calendar.now - self._kept_at >= KEEP_EVERY:
            self.keep()
        self._vigil.attend()

    def _notice(self, _: float, event: Event) -> None:
        if isinstance(event, SkillEnded):
            self.requests.note(event)
        elif isinstance(event, Fault):
            self.inner_state.mood.push(STARTLED)
            self.beliefs.health.wheels.excuse(self.beliefs.time)
        elif isinstance(event, ArmHit):
            self.inner_state.mood.push(HURT)
            if self._body.robot.voice:
                self._body.say(self.character.phrasebook.line("arm_hit", link=event.link))
        elif isinstance(event, DutyEnded) and event.ending in ("finished", "missed"):
            self.keep()

    def _tick(self) -> None:
        if self.ticking and not self.ended and self._restart.expired:
            self.status = self.tree.tick()
            self.ended = self._ends_with_tree and self.status is not RUNNING
            if self.tree.broke:  # it would most likely break again on every tick
                self._restart = self._clock.timer(RESTART_AFTER_FAULT)
        if waiting := self.requests.waiting:
            if waiting.intent == "stop":  # no branch may outrank it
                self.requests.waiting = None
                self.pause()
            self.requests.refuse_waiting(self.goals.current.why if self.goals.current else "something else comes first")
