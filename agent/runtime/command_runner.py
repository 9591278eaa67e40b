"""Checking commands, and carrying them out between two cycles."""

from collections import deque
from collections.abc import Callable
from functools import partial
from pathlib import Path

from ...configs.maps.marked_place import MarkedPlace
from ...configs.reading.fields import Place
from ...configs.reading.text import storable
from ...configs.schemas.places import add_place
from ...configs.schemas.scenario import Scenario
from ...core.errors import Problem, ThymosError, raise_errors
from ...core.events import Notice
from ...core.geometry import Point, Pose, format_point
from ...dialogue.understanding import meanings
from ...dialogue.understanding.fixed_phrases import plain
from ...dialogue.understanding.request_kinds import GO_TO_KIND, Request
from ...hal.interface import Backend
from ...hal.messages import Utterance
from ..conversation.replies import Reply
from ..scenarios.validation import validate
from . import commands
from .agent import CYCLES_A_TICK, Agent
from .assembly import LastingParts
from .character import Character
from .commands import LifeCommand
from .pacing import Pacer
from .teleop import Teleop

MOST_WAITING, MOST_PLACES = 200, 500

LoopWork = Callable[[], object]


class CommandRunner:
    """The way into a life. A command that cannot be done raises `ThymosError`, with words for the operator."""

    def __init__(self, agent: Agent, backend: Backend, pacer: Pacer, state: Path | None) -> None:
        self._agent = agent
        self._site = agent.parts.body.site
        self._backend = backend
        self._pacer = pacer
        self._state = state
        self._teleop = Teleop(agent)
        self._waiting: deque[LoopWork] = deque()
        self._emergency_stops = 0

    @property
    def _parts(self) -> LastingParts:
        return self._agent.parts

    def send(self, command: LifeCommand) -> None:
        """Check a command now, and have it done before the next cycle. Any thread may call this."""
        if work := self._accept(command):
            if len(self._waiting) >= MOST_WAITING and not isinstance(command, commands.EmergencyStop):
                raise ThymosError("the robot's loop is not keeping up.")
            self._waiting.append(work)

    def apply(self, command: LifeCommand) -> None:
        """Check a command, and do it now. Only for the loop's own thread, between cycles."""
        if work := self._accept(command):
            work()

    def draft(self, scenario: Scenario) -> tuple[Character, list[Problem]]:
        """A character for `UseDraft`, and its warnings. It changes nothing, so any thread may. Raises `InputError`."""
        character = self._agent.draft(scenario)
        return character, list(raise_errors(validate(scenario, self._backend, character)))

    def conclude_reply(self) -> Reply:
        """The reply to a `HearAside`, once the monitor shows that it is whole. Only for the loop's own thread."""
        return self._agent.character.conversation.conclude_reply()

    def attend(self, now: float) -> None:
        """For the loop, before each cycle."""
        for _ in range(len(self._waiting)):
            self._waiting.popleft()()
        self._teleop.attend(now)
        self._parts.body.operator.attend(now)

    def _accept(self, command: LifeCommand) -> LoopWork | None:
        """Check a command, and do what is safe from any thread. Gives the rest, which is for the loop's."""
        agent = self._agent
        parts = self._parts
        match command:
            case commands.Hear(text, speaker):
                return parts.mailbox.post(Utterance(storable(text), speaker))
            case commands.HearAside(text):
                return parts.mailbox.post_aside(storable(text))
            case commands.SetPrivate(private):
                return parts.mailbox.set_private(private)
            case commands.GiveFeedback(praised):
                return parts.mailbox.post(meanings.Feedback(praised))
            case commands.Resume():  # behind any words before it, so that it ends a "stop" that has yet to be heard
                return parts.mailbox.post(meanings.AskToResume())
            case commands.ShowPhoto(image):
                return lambda: agent.character.conversation.show(image)
            case commands.Pause():
                return parts.overrides.pause
            case commands.StepOnce():
                return partial(parts.overrides.step, CYCLES_A_TICK)
            case commands.EmergencyStop():
                parts.governor.latch()
                self._emergency_stops += 1
                return agent.emergency_stop
            case commands.Release():
                return partial(self._release, self._emergency_stops)
            case commands.Drive(ahead, left, driver):
                return self._teleop.drive(ahead, left, driver)
            case commands.OperateTool(order):
                return parts.body.operator.offer(order)
            case commands.GoToPoint(place):
                self._require_free(place.point)
                request = Request(GO_TO_KIND.name, f"go to {format_point(place.point)}", MarkedPlace(place))
                return lambda: agent.character.conversation.order(request)
            case commands.NamePlace(name, point):
                return self._name_place(" ".join(name.split()), point)
            case commands.SetPose(pose):
                if cause := self._backend.site.obstruction(pose.point):
                    raise ThymosError(f"{format_point(pose.point)} is {cause}.")
                return partial(self._set_pose, pose)
            case commands.SetRange(need, low, high):
                if need not in agent.character.inner_state.personality.needs or not 0 <= low < high <= 1:
                    raise ThymosError("a range is for one of the needs, and has 0 <= low < high <= 1.")
                return lambda: agent.character.inner_state.desire(need, (low, high))
            case commands.SetSpeed(speed):
                self._pacer.require_adjustable()
                return partial(self._set_speed, speed)
            case commands.SetEntry(key, value):
                return lambda: agent.character.tree.blackboard.entry(key).write(value)
            case commands.RunTreeAgain():
                return parts.ticker.run_again
            case commands.UseDraft(character):
                return partial(self._use_draft, character)
            case commands.CutPower(seconds):
                return partial(agent.cut_power, seconds)
            case commands.Notify(text):
                return partial(parts.events.emit, Notice(text))
            case _:
                raise TypeError(f"{command!r} is not a command.")

    def _release(self, stops_before: int) -> None:
        if stops_before == self._emergency_stops:
            self._parts.overrides.release()

    def _name_place(self, name: str, point: Point) -> LoopWork:
        self._require_free(point)
        places = self._site.places
        assert isinstance(places, dict)
        if not (plain(name) and name.isprintable()) or len(places) >= MOST_PLACES:
            raise ThymosError("that cannot be a place's name.")
        if any(plain(name) == plain(other) for other in list(places)):
            raise ThymosError(f'there is already a place called "{name}".')
        place = Place(round(point[0], 2), round(point[1], 2))
        if self._state:
            add_place(self._state, name, place)
        return partial(places.update, {name: place})

    def _set_pose(self, pose: Pose) -> None:
        beliefs = self._parts.body.beliefs
        beliefs.localiser.put(pose)
        beliefs.obstacles.forget(bumps_too=True)

    def _set_speed(self, speed: float) -> None:
        self._pacer.set_speed(speed)
        self._parts.governor.watch(self._pacer.period)

    def _use_draft(self, character: Character) -> None:
        self._agent.become(character)
        self._parts.events.emit(Notice("The edit is in use."))

    def _require_free(self, point: Point) -> None:
        if cause := self._site.obstruction(point):
            raise ThymosError(f"{format_point(point)} is {cause}.")
