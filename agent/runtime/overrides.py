"""The pause, the emergency stop and driving by hand: all that holds a robot from outside its tree."""

from ...behaviours.engine.context import PauseSwitch
from ...core.clock import Clock, Timer
from ...core.events import Events, Notice
from ...hal.governor import Governor

VISITOR_HOLDS_FOR = 20.0  # s for which a visitor can keep the robot from other people's work


class Overrides:
    """Whether the robot is paused, stopped or steered.

    `steering` is the operator's speed and turn [m/s, rad/s], which outrank every skill. Through `pause_switch`, a
    running node may take a pause for itself.
    """

    def __init__(self, governor: Governor, clock: Clock, events: Events) -> None:
        self.steering: tuple[float, float] | None = None
        self.pause_switch = PauseSwitch()
        self._governor = governor
        self._clock = clock
        self._events = events
        self._wait = clock.timer(0.0)
        self._paused = False
        self._visitors_pause: Timer | None = None
        self._steps = 0  # cycles for which a pause is lifted
        self._button_down = False

    @property
    def latched(self) -> bool:
        """Whether the emergency stop is on."""
        return self._governor.latched

    @property
    def paused(self) -> bool:
        return (self._paused and not self._steps) or self.latched

    @property
    def asked_to_pause(self) -> bool:
        """Even if a node holds the pause, or a step has lifted it."""
        return self._paused or self.pause_switch.on or self.latched

    @property
    def is_paused_by_visitor(self) -> bool:
        """And by nobody else."""
        return self._visitors_pause is not None and not self.latched

    @property
    def is_waiting(self) -> bool:
        """Whether it stands still for a moment, after an emergency stop has been released."""
        return not self._wait.expired

    def wait(self, seconds: float) -> None:
        self._wait = self._clock.timer(seconds)

    def end_wait(self) -> None:
        self.wait(0.0)

    def pause(self) -> None:
        self._governor.stop()
        self._visitors_pause = None
        if not self._paused:
            self._paused = True
            self._events.emit(Notice('Paused. Say "carry on" to resume.'))

    def pause_for_visitor(self) -> None:
        """It ends by itself, unless someone else pauses the robot meanwhile."""
        is_own = self._visitors_pause is not None or not (self._paused or self.pause_switch.on)
        self.pause()
        if is_own:
            self._visitors_pause = self._clock.timer(VISITOR_HOLDS_FOR)

    def attend(self) -> None:
        if self._visitors_pause and self._visitors_pause.expired:
            self.resume()

    def ask_to_pause(self) -> None:
        """A running PauseResumeController takes the request. Otherwise everything freezes."""
        if self.pause_switch.holders and not self._paused:
            self.pause_switch.turn(on=True)
        else:
            self.pause()

    def resume(self) -> None:
        self.pause_switch.turn(on=False)
        self._visitors_pause = None
        if self._paused:
            self._paused = False
            self._events.emit(Notice("Resumed."))

    def step(self, cycles: int) -> None:
        """Lift a pause for this many cycles."""
        self._steps = cycles if self._paused else 0

    def count_active_cycle(self) -> None:
        if self._steps:
            self._steps -= 1

    def steer(self, steering: tuple[float, float] | None) -> None:
        self.steering = steering

    def emergency_stop(self) -> None:
        self._governor.latch()
        self._events.emit(Notice('Emergency stop. Nothing moves until the operator types "release".'))

    def release(self) -> None:
        if self._button_down:
            self._events.emit(Notice("The emergency stop is still pressed on the robot."))
        elif self.latched:
            self._governor.release()
            self._events.emit(Notice("The emergency stop is released."))

    def read_button(self, down: bool) -> bool:
        """Take the state of the robot's own emergency button. Gives whether it has just been pressed."""
        pressed = down and not self._button_down
        self._button_down = down
        return pressed
