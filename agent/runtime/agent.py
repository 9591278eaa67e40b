"""The robot's mind: one cycle from readings to a command. It knows the body only through the HAL's messages."""

from dataclasses import replace

from ...configs.schemas.scenario import Scenario
from ...core.clock import Timer
from ...core.events import Event, Fault, Notice
from ...hal.messages import CYCLE, Command, Readings
from ...skills import Said
from ...skills.contact.endings import ArmHit
from ..conversation.conversation import Heard
from ..conversation.event_log import log_event
from ..memory.forgot import Forgot
from ..motivation.drives import BODILY, Sensed
from ..motivation.mood import HURT, STARTLED
from ..tasks.desk import DeskParts
from ..tasks.duties import Duties
from ..tasks.emergency_stop_release import announce_release
from ..tasks.queue import SWITCHED_OFF
from .assembly import LastingParts, read_stored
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
        self.character = _wake(scenario, parts, parts.timekeeper.slept)
        self._body = parts.body
        self._beliefs = parts.body.beliefs
        self._health_announcer = HealthAnnouncer(parts.body, parts.events, self._line)
        self._cycles = 0
        self._active_cycles = 0  # those in which it was not frozen
        self._missed = 0.0  # s that have passed on hardware in cycles which the loop was too late for
        self._power_cut: tuple[float, Timer] | None = None  # its length [s], and its end
        self._is_closed = False
        self._is_waking = True
        self._was_latched = parts.stored.past.latched
        self._keeping = parts.steady_clock.timer(0.0)
        self._kept_version = 0
        if parts.body.robot.voice:
            parts.body.excuse_me = lambda: self._line("excuse_me")
            parts.body.mind_out = lambda: self._line("mind_out")
        if parts.stored.past.latched:
            parts.governor.latch()
        parts.events.listen(self._notice)

    @property
    def duties(self) -> Duties:
        return self.character.work.duties

    def desk_parts(self) -> DeskParts:
        """Any thread may ask."""
        stored = self.parts.stored
        character = self.character
        is_on = not (self._power_cut or self._is_closed)
        return DeskParts(
            stored.queue, stored.writer, stored.alerts, character.work.intake, character.conversation.work_in, is_on
        )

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
        self._address_alerts()

    def cut_power(self, seconds: float) -> None:
        """For a simulation. All that is not on the disk is lost, bar where the robot believes that it is."""
        parts = self.parts
        parts.governor.stop()
        if self._power_cut is None:
            parts.stored.writer.cut_off()
            self.character.close(SWITCHED_OFF)
            parts.runner.close()
            parts.body.speech.clear()
        self._power_cut = seconds, parts.steady_clock.timer(seconds)
        parts.events.emit(Notice("The power is cut."))

    def emergency_stop(self) -> None:
        self.parts.overrides.emergency_stop()
        self.character.conversation.cancel()

    def cycle(self, readings: Readings) -> None:
        late = readings.time - self._beliefs.time - CYCLE
        self._beliefs.update(readings)
        self._keep_time(readings)
        if self._power_cut and not self._power_cut[1].expired:
            return self._send(self.parts.runner.hold())
        if self._power_cut:
            self._power_on(self._power_cut[0])
        if self._is_waking:
            self._announce_waking()
        stored = self.parts.stored
        self._perceive(readings)
        self.parts.overrides.attend()
        self.character.work.attend()
        stored.diary.attend(self._body)
        self.character.observer.attend()
        self._body.heard = self.character.conversation.attend()
        self._body.early_answer.offer(self._body.heard)
        self._attend_to_release()
        if self._cycles % CYCLES_A_TICK == 0:
            self._feel()
        self._cycles += 1
        frozen_because = self._frozen_because
        if frozen_because:
            self.character.work.agenda.show_frozen(frozen_because)
            self.character.work.requests.answer(frozen_because)
        else:
            self._think(late)
        self._send(self._command())
        stored.memory.keep_emergency_stop(self.parts.overrides.latched)
        if not frozen_because:
            self.parts.overrides.count_active_cycle()
        stored.writer.flush()
        stored.queue.attend()

    def close(self) -> None:
        parts = self.parts
        stored = parts.stored
        self._is_closed = True
        stored.memory.keep_emergency_stop(parts.overrides.latched)
        if self._power_cut is None:
            self.character.close(SWITCHED_OFF)
        parts.runner.close()
        parts.body.worker.close()
        parts.models.close()
        if self._cycles:
            self._keep()
            stored.world.keep()
            stored.drops.keep()
            stored.diary.keep()
            stored.household.close()
            stored.journal.add("notice", "The robot is switched off.")
        stored.writer.flush()
        stored.alerts.outbox.close()
        stored.writer.close()
        stored.queue.show_all()

    @property
    def _frozen_because(self) -> str:
        """With no link, skills wait as in a pause, so that none runs out of time or takes silence for success."""
        overrides = self.parts.overrides
        if overrides.latched or overrides.is_waiting:
            return "the emergency stop was used"
        if overrides.paused:
            return "the robot is paused"
        return "the link to the body is lost" if self._beliefs.health.link_lost else ""

    def _keep_time(self, readings: Readings) -> None:
        parts = self.parts
        parts.steady_clock.now = readings.time
        if (step := parts.timekeeper.advance(readings.time)) is not None:
            self.character.work.clock_was_set(step)
            self._keep()
            parts.events.emit(Notice(f"The clock has been set. It is now {parts.calendar.local:%H:%M on %Y-%m-%d}."))

    def _announce_waking(self) -> None:
        """In the first cycle, since only now can anyone be listening."""
        parts = self.parts
        self._is_waking = False
        parts.stored.journal.add("notice", "The robot is switched on.")
        self._address_alerts()
        if parts.stored.past.latched and parts.overrides.latched:
            parts.events.emit(Notice(STILL_LATCHED))
        if not parts.calendar.is_trusted:
            parts.events.emit(Notice("The clock seems not to have been set. Work for a time of day waits until it is."))

    def _address_alerts(self) -> None:
        personality = self.character.scenario.personality
        sender = {"robot": personality.name, "simulated": not self.parts.run.is_real}
        self.parts.stored.alerts.outbox.address_to([one.webhook for one in personality.alerts], sender)

    def _power_on(self, slept: float) -> None:
        parts = self.parts
        assert parts.run.store is not None
        parts.run.store.reread()
        stored = read_stored(parts.run, parts.timekeeper, parts.steady_clock, parts.events)
        self.parts = parts = replace(parts, stored=stored)
        before = self.character
        self.character = _wake(
            before.scenario.model_copy(update={"drives": {}, "battery": self._beliefs.battery}), parts, slept
        )
        self.character.take_tallies(before)
        parts.mailbox.clear()
        parts.ticker.start_afresh()
        parts.overrides.resume()
        self._power_cut = None
        self._is_waking = True
        parts.events.emit(Notice("The power is back."))

    def _perceive(self, readings: Readings) -> None:
        parts = self.parts
        if readings.emergency_stop is not None and parts.overrides.read_button(readings.emergency_stop):
            self.emergency_stop()
        for utterance in readings.heard:
            parts.mailbox.post(utterance)
        for notice in readings.notices:
            parts.events.emit(Notice(notice))
        if self._body.arm:
            self._body.arm.attend()
        self.character.curiosity.attend(readings.photo, may_glance=not parts.mailbox.private)
        self.character.spotter.attend(readings.photo)
        self.character.thing_spotter.attend(readings)

    def _attend_to_release(self) -> None:
        overrides = self.parts.overrides
        character = self.character
        if self._was_latched and not overrides.latched:
            announce_release(overrides, character.work.agenda, character.replies, bool(self._body.robot.voice))
        self._was_latched = overrides.latched

    def _feel(self) -> None:
        beliefs = self._beliefs
        character = self.character
        company = any(beliefs.pose.distance_to(person.point) <= COMPANY for person in beliefs.people)
        sensed = Sensed(beliefs.battery, beliefs.heat, beliefs.overheated, company, beliefs.charging, self.duties.quiet)
        character.inner_state.feel(CYCLES_A_TICK * CYCLE, sensed)
        character.foresight.attend()
        goal = character.goals.current  # only what it does for its own pleasure is done at its own pace
        is_asked = character.work.requests.current is not None
        at_leisure = goal and character.goals.declared[goal.goal].meets not in BODILY and not is_asked
        self._body.liveliness = character.inner_state.mood.liveliness if at_leisure else 1.0
        if self._keeping.expired or self._kept_version != self.parts.stored.queue.version:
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
            self.character.work.requests.end_tick(goal.why if goal else "something else comes first")
        self._active_cycles += 1

    def _command(self) -> Command:
        overrides = self.parts.overrides
        runner = self.parts.runner
        steering = None if overrides.latched else overrides.steering
        if not (steering or self._frozen_because):
            return runner.step()
        if self._body.ros:
            self._body.ros.suspend()
        return runner.steer(*steering) if steering else runner.hold()

    def _send(self, command: Command) -> None:
        governor = self.parts.governor
        character = self.character
        if character.curiosity.wants_photo or character.spotter.wants_photo or character.thing_spotter.wants_photo:
            command = command._replace(photo=True)
        self._beliefs.commanded(governor.send(command))
        if governor.mastered:
            self._beliefs.health.wheels.excuse(self._beliefs.time)

    def _keep(self) -> None:
        """With each change of a task too, so that a simulated clock never goes back to before it."""
        self._keeping = self.parts.steady_clock.timer(KEEP_EVERY)
        self._kept_version = self.parts.stored.queue.version
        self.parts.stored.memory.keep(self.character.inner_state.disposition, self.duties.to_remember)

    def _line(self, key: str, **blanks: str) -> str:
        return self.character.phrasebook.line(key, **blanks)

    def _notice(self, _: float, event: Event) -> None:
        if isinstance(event, Said | Heard | Notice):
            self.character.work.note(event)
            log_event(self.parts.stored.journal, event)
        self.parts.stored.diary.note(event)
        self.character.observer.note(event)
        if isinstance(event, Heard) and event.intent != "forget":
            self.parts.stored.diary.note_speaker(event.speaker, self._body)
        if isinstance(event, Forgot):
            self.character.replies.erase(event.covers)
            self.character.curiosity.forget_pictures()
        elif isinstance(event, Fault):
            self.character.inner_state.mood.push(STARTLED)
            self._beliefs.health.wheels.excuse(self._beliefs.time)
        elif isinstance(event, ArmHit):
            self.character.inner_state.mood.push(HURT)
            if self._body.robot.voice:
                self._body.say(self._line("arm_hit", link=event.link))


def _wake(scenario: Scenario, parts: LastingParts, slept: float) -> Character:
    """The first character of a run: as the last run left it, and rested by the time between [s]."""
    past = parts.stored.past
    start = replace(past.disposition, drives={**past.disposition.drives, **scenario.drives})
    sensed = Sensed(scenario.battery if parts.body.robot.battery else 1.0)
    character = Character(scenario, parts, start, sensed, past.due)
    if slept:
        character.inner_state.sleep(slept)
    return character
