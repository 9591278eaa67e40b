"""The robot's mind: one cycle from readings to a command. It knows the body only through the HAL's messages."""

from dataclasses import replace

from ...configs.schemas.scenario import Scenario
from ...core.events import Event, Fault, Notice
from ...hal.messages import CYCLE, Command, Readings
from ...skills.contact.endings import ArmHit
from ...skills.performing import Listen
from ...skills.runner import SkillEnded
from ..motivation.drives import BODILY, Sensed
from ..motivation.mood import HURT, STARTLED
from ..tasks.duties import Duties, DutyEnded
from .assembly import LastingParts
from .character import Character
from .health_announcer import HealthAnnouncer

CYCLES_A_TICK = 2
COMPANY = 2.5  # m within which someone in sight is company
KEEP_EVERY = 60.0  # s between writes of the drives to memory
STILL_LATCHED = 'The emergency stop is still on from the last run. Nothing moves until the operator types "release".'


class Agent:
    """Runs the cycle: perceive, converse, feel, tick the tree, step the skills, and send a command.

    `parts` last as long as the agent does. `character` is replaced when the personality is edited.
    """

    def __init__(self, scenario: Scenario, parts: LastingParts) -> None:
        self.parts = parts
        self.character = _wake(scenario, parts)
        self._body = parts.body
        self._beliefs = parts.body.beliefs
        self._health_announcer = HealthAnnouncer(parts.body, parts.events, self._line)
        self._cycles = 0
        self._active_cycles = 0  # those in which it was not frozen
        self._missed = 0.0  # s that have passed on hardware in cycles which the loop was too late for
        if parts.body.robot.voice:
            parts.body.excuse_me = lambda: self._line("excuse_me")
        if parts.past.latched:
            parts.governor.latch()
        parts.events.listen(self._notice)

    @property
    def duties(self) -> Duties:
        return self.character.duties

    def draft(self, scenario: Scenario) -> Character:
        """Another character, as it would be now. Any thread may ask."""
        inner_state = self.character.inner_state
        return Character(scenario, self.parts, inner_state.disposition, inner_state.sensed, dict(self.duties.due))

    def become(self, character: Character) -> None:
        """The robot is stopped, and so is every skill, before the new tree has its first tick."""
        parts = self.parts
        parts.governor.stop()
        if parts.overrides.pause_switch.on:  # the new tree may have no node to hold it
            parts.overrides.pause()
        character.take_over(self.character)
        parts.runner.close()
        parts.ticker.start_afresh()
        self.character = character

    def emergency_stop(self) -> None:
        self.parts.overrides.emergency_stop()
        self.character.conversation.cancel()

    def cycle(self, readings: Readings) -> None:
        late = readings.time - self._beliefs.time - CYCLE
        if self._cycles == 0 and self.parts.past.latched and self.parts.overrides.latched:
            self.parts.events.emit(Notice(STILL_LATCHED))  # only now can anyone be listening
        self._perceive(readings)
        self._body.heard = self.character.conversation.attend(self._is_listening)
        if self._cycles % CYCLES_A_TICK == 0:
            self._feel()
        self._cycles += 1
        active = not self._frozen
        if active:
            self._think(late)
        self._send(self._command())
        self.parts.memory.keep_emergency_stop(self.parts.overrides.latched)
        if active:
            self.parts.overrides.count_active_cycle()

    def close(self) -> None:
        parts = self.parts
        parts.memory.keep_emergency_stop(parts.overrides.latched)
        self.character.close()
        parts.runner.close()
        parts.body.worker.close()
        parts.models.close()
        if self._cycles:
            self._keep()
        parts.memory.close()

    @property
    def _frozen(self) -> bool:
        """With no link, skills wait as in a pause, so that none runs out of time or takes silence for success."""
        return self.parts.overrides.paused or self._beliefs.health.link_lost

    def _perceive(self, readings: Readings) -> None:
        parts = self.parts
        self._beliefs.update(readings)
        if readings.emergency_stop is not None and parts.overrides.read_button(readings.emergency_stop):
            self.emergency_stop()
        parts.steady_clock.now = readings.time
        parts.calendar.now = parts.woke_at + readings.time
        for utterance in readings.heard:
            parts.mailbox.post(utterance)
        for notice in readings.notices:
            parts.events.emit(Notice(notice))
        if self._body.arm:
            self._body.arm.attend()
        self.character.curiosity.attend(readings.photo, may_glance=not parts.mailbox.private)
        self.character.spotter.attend(readings.photo)

    def _is_listening(self) -> bool:
        return any(isinstance(run.skill, Listen) for run in self.parts.runner.running)

    def _feel(self) -> None:
        beliefs = self._beliefs
        character = self.character
        company = any(beliefs.pose.distance_to(person.point) <= COMPANY for person in beliefs.people)
        sensed = Sensed(beliefs.battery, beliefs.heat, beliefs.overheated, company, beliefs.charging, self.duties.quiet)
        character.inner_state.feel(CYCLES_A_TICK * CYCLE, sensed)
        goal = character.goals.current  # only what it does for its own pleasure is done at its own pace
        at_leisure = goal and character.goals.declared[goal.goal].meets not in BODILY and not character.requests.current
        self._body.liveliness = character.inner_state.mood.liveliness if at_leisure else 1.0
        self.parts.memory.attend()
        if self.parts.calendar.now - self.parts.memory.kept_at >= KEEP_EVERY:
            self._keep()
        self._health_announcer.attend()

    def _think(self, late: float) -> None:
        """Move the clock of skills and trees on, and tick the tree if that is due."""
        if late > CYCLE / 2:
            self._missed += late
        self._body.clock.now = self._active_cycles * CYCLE + self._missed
        if self._active_cycles % CYCLES_A_TICK == 0:
            self.parts.ticker.tick(self.character.tree)
            goal = self.character.goals.current
            self.character.requests.end_tick(goal.why if goal else "something else comes first")
        self._active_cycles += 1

    def _command(self) -> Command:
        overrides = self.parts.overrides
        runner = self.parts.runner
        steering = None if overrides.latched else overrides.steering
        if not (steering or self._frozen):
            return runner.step()
        if self._body.ros:
            self._body.ros.suspend()
        return runner.steer(*steering) if steering else runner.hold()

    def _send(self, command: Command) -> None:
        governor = self.parts.governor
        if self.character.curiosity.wants_photo or self.character.spotter.wants_photo:
            command = command._replace(photo=True)
        self._beliefs.commanded(governor.send(command))
        if governor.mastered:
            self._beliefs.health.wheels.excuse(self._beliefs.time)

    def _keep(self) -> None:
        self.parts.memory.keep(self.character.inner_state.disposition, self.duties.due)

    def _line(self, key: str, **blanks: str) -> str:
        return self.character.phrasebook.line(key, **blanks)

    def _notice(self, _: float, event: Event) -> None:
        if isinstance(event, SkillEnded):
            self.character.requests.note(event)
        elif isinstance(event, Fault):
            self.character.inner_state.mood.push(STARTLED)
            self._beliefs.health.wheels.excuse(self._beliefs.time)
        elif isinstance(event, ArmHit):
            self.character.inner_state.mood.push(HURT)
            if self._body.robot.voice:
                self._body.say(self._line("arm_hit", link=event.link))
        elif isinstance(event, DutyEnded) and event.ending in ("finished", "missed"):
            self._keep()


def _wake(scenario: Scenario, parts: LastingParts) -> Character:
    """The first character of a run: as the last run left it, and rested by the time between."""
    past = parts.past
    start = replace(past.disposition, drives={**past.disposition.drives, **scenario.drives})
    sensed = Sensed(scenario.battery if parts.body.robot.battery else 1.0)
    character = Character(scenario, parts, start, sensed, past.due)
    if past.time is not None and parts.woke_at > past.time:
        character.inner_state.sleep(parts.woke_at - past.time)
    return character
