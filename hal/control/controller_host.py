"""The controllers of one robot: their life-cycles, which of them commands each part, and containing one that breaks."""

import math
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal, Protocol

from ...configs.schemas.robot import ControllerSettings
from ...core.errors import InputError, ThymosError, describe_exception, refuse, suggest
from ...core.events import Events, Fault, Notice
from ..governor import Governor
from ..hardware import Anatomy
from ..messages import Command, Readings, merged
from .controller import Controller, JointController, find_controller
from .timing import Status, Timing

Verb = Literal["start", "stop", "reload"]

JOINTED = ("legs", "arm")  # their own controllers are installed under these names
FASTEST = 1000.0  # Hz
MOST_FILLED_IN = 10  # missing states of the joints, beyond which their controller starts again


class Controllers(Protocol):
    """A robot's controllers as the loop may manage them, in whichever process they run."""

    def ask(self, verb: Verb, name: str) -> Future[str | None]:
        """The answer is why it was not done, if it was not."""
        ...

    def statuses(self) -> list[Status]: ...


@dataclass
class _Slot:
    """One loaded controller, with its state. `due` is the time [s] of its next step, or None for at once."""

    name: str
    config: ControllerSettings
    controller: Controller
    timing: Timing
    state: str = "loaded"
    due: float | None = None


class ControllerHost:
    """The owner of a robot's controllers, which loads, starts, steps and stops them.

    It is `timed` by the wall clock only on hardware. Raises `InputError` if a controller cannot be loaded.
    """

    def __init__(self, anatomy: Anatomy, governor: Governor, events: Events, timed: bool) -> None:
        self._anatomy = anatomy
        self._governor = governor
        self._events = events
        self._timed = timed
        self._slots: dict[str, _Slot] = {}
        self._paced: list[_Slot] = []  # those that run by the clock. The others run by their joints' states.
        self._readings = Readings()
        self._sabotaged = False
        own = {part: ControllerSettings.read({"plugin": part}) for part in JOINTED if getattr(anatomy, part)}
        try:
            for name, config in (own | anatomy.robot.controllers).items():
                if config:
                    controller = self._load(name, config)
                    self._slots[name] = _Slot(name, config, controller, Timing(controller.rate))
            self._start_all()
        except BaseException:
            self.close()
            raise

    @property
    def due(self) -> float:
        """When `run` next has something to do."""
        return min((-math.inf if slot.due is None else slot.due for slot in self._paced), default=math.inf)

    def run(self, readings: Readings, now: float, until: float) -> None:
        """Step each controller that is due by `until`. In a simulation that is the cycle's end."""
        if not self._paced:
            return
        self._readings = merged(self._readings, readings)._replace(bumper=readings.bumper, heard=(), notices=())
        for slot in tuple(self._paced):
            period = 1 / slot.timing.rate
            due = now if slot.due is None else slot.due
            if self._timed and (missed := int((now - due) / period + 1e-6)) > 0:
                slot.timing.overruns += missed
                due += missed * period
            while due <= until + 1e-9 and slot.state == "started":
                self._contained(slot, partial(self._step_paced, slot, max(due, now)))
                due += period
            slot.due = due

    def ask(self, verb: Verb, name: str) -> Future[str | None]:
        (answer := Future[str | None]()).set_result(self._obey(verb, name))
        return answer

    def sabotage(self, sabotaged: bool) -> None:
        """For a scenario: while this holds, every controller raises."""
        self._sabotaged = sabotaged

    def statuses(self) -> list[Status]:
        return [slot.timing.status(name, slot.state) for name, slot in self._slots.items()]

    def bridge_gap(self, missed: int) -> None:
        for slot in self._slots.values():
            if slot.controller.part in JOINTED and slot.state == "started":
                slot.timing.overruns += min(missed, MOST_FILLED_IN)
                if missed > MOST_FILLED_IN:
                    slot.controller.stop()
                    slot.controller.start()

    def close(self) -> None:
        for slot in self._slots.values():
            self._stop(slot)
            self._contained(slot, slot.controller.close)
        self._slots = {}

    def _load(self, name: str, config: ControllerSettings) -> Controller:
        where = config.where("plugin")
        kind = find_controller(config.plugin, where)
        if kind.part not in (None, "base", *JOINTED) or (kind.part and kind.part not in self._anatomy.robot.parts):
            raise refuse(where, f'the controller "{name}" is for the part "{kind.part}", which this robot lacks.')
        if not (isinstance(kind.rate, int | float) and 0 < kind.rate <= FASTEST):
            raise refuse(where, f'the controller "{name}" needs a `rate` above 0 and up to {FASTEST:g} Hz.')
        try:
            controller = kind()
            if isinstance(controller, JointController):
                controller.anatomy = self._anatomy
            controller.load(dict(config.settings))
        except InputError:
            raise
        except (Exception, SystemExit) as error:
            raise refuse(where, f'the controller "{name}" cannot be loaded: {describe_exception(error)}') from None
        return controller

    def _start_all(self) -> None:
        masters: dict[str, _Slot] = {}
        for slot in [slot for slot in self._slots.values() if slot.config.start]:
            if (part := slot.controller.part) and part in masters and masters[part].name not in JOINTED:
                message = f'"{masters[part].name}" already commands the {part}. Give one of them `start: false`.'
                raise refuse(slot.config.where(), message)
            masters[part or f"no part of {slot.name}"] = slot
        for slot in masters.values():
            if cause := self._start(slot):
                raise refuse(slot.config.where("plugin"), cause)
        anatomy = self._anatomy
        if anatomy.legs and "legs" in masters:
            self._governor.install(lambda *given: self._step(masters["legs"], *given), anatomy.legs)
        if (arm := anatomy.arm) and "arm" in masters:
            self._governor.install_arm(lambda *given: self._step(masters["arm"], *given), arm.limits, arm.max_torque)

    def _obey(self, verb: Verb, name: str) -> str | None:
        if (slot := self._slots.get(name)) is None:
            return f'there is no controller called "{name}". {suggest(name, self._slots, "controllers")}'
        if (part := slot.controller.part) in JOINTED:
            return f"a controller of the {part} holds the robot up, so it is not changed while the robot lives"
        if verb == "stop":
            return self._stop(slot)
        if verb == "start":
            return None if slot.state == "started" else self._start(slot)
        try:
            fresh = self._load(name, slot.config)
        except InputError as error:
            return f"{error} The old one is kept."
        if fresh.part != part:
            return f'the controller "{name}" is now for another part, so the old one is kept'
        running = slot.state in ("started", "broken")
        self._stop(slot)
        self._contained(slot, slot.controller.close)
        slot.controller = fresh
        slot.timing.rate = fresh.rate
        slot.state = "loaded"
        return self._start(slot) if running else None

    def _start(self, slot: _Slot) -> str | None:
        part = slot.controller.part
        for other in [other for other in self._paced if part and other.controller.part == part]:
            self._stop(other)
        slot.state = "started"
        slot.due = None
        slot.timing.rest()
        if part not in JOINTED:
            self._paced.append(slot)
        if part == "base":
            self._governor.give_base(True)
        return self._contained(slot, slot.controller.start)

    def _stop(self, slot: _Slot) -> str | None:
        if slot.state != "started":
            return None
        self._withdraw(slot, "stopped")
        return self._contained(slot, slot.controller.stop)

    def _withdraw(self, slot: _Slot, state: str) -> None:
        if slot.state == "started" and slot.controller.part == "base":
            self._governor.give_base(False)
        slot.state = state
        self._paced = [other for other in self._paced if other is not slot]

    def _step(self, slot: _Slot, readings: Any, command: Any) -> Any:
        if self._sabotaged:
            raise ThymosError("a scenario broke it.")
        if not self._timed:
            return slot.controller.step(readings, command)
        slot.timing.begin()
        output = slot.controller.step(readings, command)
        slot.timing.end()
        return output

    def _step_paced(self, slot: _Slot, now: float) -> None:
        output = self._step(slot, self._readings._replace(time=now), self._governor.wanted)
        if slot.controller.part == "base":
            if not (isinstance(output, Command) and math.isfinite(output.speed + output.turn + output.sideways)):
                raise ThymosError(f"a step gives a Command of finite numbers, and this one gave {output!r:.80}.")
            self._governor.steer(float(output.speed), float(output.turn), float(output.sideways))

    def _contained(self, slot: _Slot, call: Callable[[], object]) -> str | None:
        """One that commands the base takes the robot's motion with it. Any other only ends."""
        try:
            call()
        except (Exception, SystemExit) as error:
            commanding = slot.controller.part == "base" and slot.state == "started"
            if commanding:
                self._governor.latch()
            self._withdraw(slot, "broken")
            cause = f'the controller "{slot.name}" broke: {describe_exception(error)}'
            self._events.emit(Fault(f"Emergency stop, since {cause}") if commanding else Notice(f"T{cause[1:]}"))
            return cause
        return None
