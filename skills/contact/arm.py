"""An arm as its skills use it, at 20 Hz: the steps that they are made of, and what lasts from one to the next."""

import math
from collections.abc import Callable, Generator
from functools import partial
from pathlib import Path
from typing import TypeVar

import numpy as np

from ...configs.maps.site import Site
from ...configs.schemas.arm_moves import MoveShape
from ...configs.schemas.arm_notes import ArmNotes
from ...configs.schemas.robot import Robot
from ...core.arrays import Floats
from ...core.clock import Clock
from ...core.events import Events, Notice
from ...core.worker import Job, Worker
from ...hal.bodies.arm_dynamics import Dynamics
from ...hal.bodies.arm_messages import FIRM, ArmCommand, ArmState, Calibration, Follow, Slacken, Tether, Touch
from ...hal.bodies.arm_model import ArmModel
from ...perception.beliefs import Beliefs
from ...perception.contact.detector import learned_thresholds
from ...perception.contact.hit_link import Blow, LinkNamer
from ...perception.contact.wrist import as_filed, calibrate, tared
from ...perception.workspace.workspace import Workspace
from .base_reflex import BaseReflex
from .controller import DEAD_SENSOR
from .endings import ArmHit, BrokenOff, Refusal
from .fingertip_upkeep import FingertipWatch, kept_fit
from .planning.hit_memory import HitMemory
from .planning.planner import Planner
from .planning.scene import Cuboid, PlanningScene, WorkSurface
from .shaping.mast_allowance import MastAllowance
from .shaping.move import Shaping
from .sight import ArmSight

Moves = Generator[None, None, None]
Plan = TypeVar("Plan")

STANDOFF = 0.06  # m
LINE_SPEED = 0.1  # m/s
PLAN_DELAY = 0.1  # s
STOWED = 0.1  # rad from home
SNUG = 0.03  # the same as a drive begins, so that the retreats from blows do not add up
CALM = 1.0  # s with no alarm before the arm goes on
PATIENCE = 15.0  # s, the longest that it waits for that


class Arm:
    """An arm as its skills use it: the steps that they are made of, and what lasts from one skill to the next.

    Steps raise `BrokenOff` and `Refusal`. Points are in the robot's frame.

    Attributes:
        orders: The command that its controller is being sent.
        user: The skill that has it, if one does.
        shape: What that skill wants its moves to have, if not the robot file's.
        bars_driving: Whether the base has asked to drive, and the arm has still not got itself stowed.
        way_out: Where the tool must go back to, in a straight line, before the arm does anything else.
        way_out_by: A point that it must first pass through, if that line would scrape along what it is pressing.
        held: The box of what it carries, in the tool's frame. It counts only while there is a payload.
        exempt: The box of the thing that it is about to grasp, which the tool's straight lines may touch.
    """

    def __init__(
        self,
        model: ArmModel,
        robot: Robot,
        site: Site,
        beliefs: Beliefs,
        clock: Clock,
        worker: Worker,
        events: Events,
        folder: Path | None,
    ) -> None:
        self.model = model
        self.config = model.config
        self.notes = ArmNotes(folder, model.joints)
        self._site = site
        self._beliefs = beliefs
        self._clock = clock
        self._worker = worker
        self._events = events
        self.planner = Planner(model, robot)
        self.sight = ArmSight(model, robot, beliefs, clock, worker, self._ask_for_picture, self.tell)
        self._mast = MastAllowance(model) if model.config.mast else None
        self.base_reflex = BaseReflex(robot, beliefs, self.tell)
        self._namer = LinkNamer(Dynamics(model))
        calibration = self.notes.get("calibration")
        thresholds = self.notes.get("thresholds")
        self.orders = ArmCommand(0, None, thresholds=thresholds["torques"] if thresholds else None)
        if calibration:
            self.order(calibration=Calibration(calibration["bias"], float(calibration["mass"]), calibration["centre"]))
        self.order(fingertips=kept_fit(self.notes))
        self._fingertips = FingertipWatch(self.tell)
        self.way_out: Floats | None = None
        self.way_out_by: Floats | None = None
        self.surface: WorkSurface | None = None
        self.held: Cuboid | None = None
        self.exempt: Cuboid | None = None
        self.memory = HitMemory(clock)
        self._rest = model.home
        self._speeds_before_alarm = np.zeros(len(model.joints))
        self.user: object | None = None
        self.shape: MoveShape | None = None
        self.impacts = 0
        self.bars_driving = False
        self.limbered = self.waited_in_vain = False
        self._tidying: Moves | None = None
        self._naming: list[tuple[bool, Job[Blow]]] = []
        self._stuck: str | None = None
        self._retry = clock.timer(0.0)

    @property
    def state(self) -> ArmState:
        assert self._beliefs.arm is not None
        return self._mast.sagged(self._beliefs.arm, self.orders.payload) if self._mast else self._beliefs.arm

    @property
    def is_out(self) -> bool:
        """Whether it must be stowed before the base may drive."""
        return self._beliefs.arm is not None and bool(abs(self.state.angles - self._rest).max() > STOWED)

    @property
    def workspace(self) -> Workspace:
        """What the last look showed. It is empty with no camera, and once the base has moved on."""
        return self.sight.workspace

    def order(self, **changes: object) -> None:
        if self._mast and isinstance(motion := changes.get("motion"), Tether):
            changes["motion"] = self._mast.aimed(motion, self.state.angles, self.orders.payload)
        self.orders = self.orders._replace(**changes)

    def start(self, motion: Follow | Tether | Slacken | None) -> None:
        self.order(number=self.orders.number + 1, motion=motion)

    def take(self, user: object) -> None:
        self.user = user
        self._tidying = None
        self.start(None)

    def leave(self, user: object) -> None:
        if self.user is user:
            self.user = None
            self.exempt = None
            self.shape = None
            self.start(None)

    def tell(self, text: str) -> None:
        self._events.emit(Notice(text))

    def attend(self) -> None:
        """Announce an impact, and notice a thing that has been dropped. Call it on every cycle."""
        if (state := self._beliefs.arm) is None:
            return
        self.base_reflex.attend(state)
        if state.impact and state.impact.number > self.impacts:
            self.impacts = state.impact.number
            locate = partial(self._namer.locate, state.impact, self._speeds_before_alarm)
            self._naming.append((state.impact.guarded, self._worker.submit(locate, 0.0)))
        if not state.alarm:
            self._speeds_before_alarm = state.speeds.copy()
        while self._naming and self._naming[0][1].ready():
            guarded, job = self._naming.pop(0)
            link = job.result().link
            self.memory.add(job.result(), self._beliefs.pose)
            if guarded:
                cause = f"The force on the tool is over {self.config.max_force:g} N"
            else:
                cause = f"The arm was hit on {link}"
            self._events.emit(ArmHit(f"{cause}, so it has stopped.", link))
        if self.orders.payload and self.config.tool.gripper and state.opening < 0.003:
            self.order(payload=0.0)
            self.tell("The gripper has lost what it held.")
        if not self.orders.payload:
            self.held = None
        self._fingertips.attend(state)
        self.sight.attend(is_holding=self.orders.payload > 0)

    def command(self, to_drive: bool) -> tuple[ArmCommand, str | None]:
        """This cycle's command, and why the base must wait, if it must. An arm that no skill has tidies itself."""
        if self._beliefs.arm is None:
            return self.orders, None
        sets_off = to_drive and not (self._stuck or self._driving() or self.base_reflex.objection(0.0))
        out = abs(self.state.angles - self._rest).max() > (SNUG if sets_off else STOWED)
        self.bars_driving = bool(out and self.user is None and (to_drive or self.bars_driving))
        wanted = self.way_out is not None or (to_drive and out)
        if wanted and self.user is None and self._tidying is None and self._retry.expired:
            self._tidying = self._tidy(to_drive)
            self._stuck = None
        if self._tidying:
            try:
                next(self._tidying)
            except (StopIteration, BrokenOff, Refusal) as end:
                self._tidying = None
                self._stuck = str(end) if isinstance(end, Refusal) else None
                self._retry = self._clock.timer(2.0 if self._stuck else 0.0)
                self.start(None)
        if not (out or self.user or self._tidying):
            return self.orders, None
        return self.orders, f"the arm cannot be stowed: {self._stuck}" if self._stuck else "the arm is out"

    def step(self) -> Moves:
        """Let a cycle pass, with the motion still going."""
        yield
        while self.state.number != self.orders.number:
            yield
        if self.state.broken_off:
            raise Refusal(self.state.trouble) if self.state.trouble else BrokenOff()

    def wait(self, seconds: float) -> Moves:
        timer = self._clock.timer(seconds)
        impacts = self.impacts
        while not timer.expired:
            yield from self.step()
            if self.impacts != impacts:
                raise BrokenOff

    def do(self, motion: Follow | Tether) -> Moves:
        self.start(motion)
        yield from self.step()
        while not self.state.arrived:
            yield from self.step()

    def ready(self) -> Moves:
        """Wait until the base and the arm stand still and the way is clear, then leave any surface."""
        while self._beliefs.arm is None:
            yield
        patience = self._clock.timer(PATIENCE)
        calm = self._clock.timer(0.0)
        while self.state.alarm or not calm.expired or abs(self.state.speeds).max() > 0.05 or self._driving():
            calm = self._clock.timer(CALM) if self.state.alarm else calm
            if patience.expired:
                break  # the guard allows only a retreat
            yield
        self.waited_in_vain = patience.expired
        yield from self.back_out()

    def look(self, at: Floats | None = None) -> Moves:
        """Bring `workspace` up to date, or refuse. The arm moves out of the way if it hides the point `at`."""
        yield from self.sight.look()
        if at is not None:
            yield from self.sight.uncover(at, self.stow, self._go_to_pose)
        if self.sight.trouble:
            raise Refusal(self.sight.trouble)

    def scene(self) -> PlanningScene:
        """All that it knows now, for the planner."""
        load = self.sight.load
        held = self.held or (load and Cuboid(load.centre, load.frame, load.size / 2))
        return PlanningScene(
            self.state.angles,
            self.orders.payload,
            self.surface,
            self._site,
            self._beliefs.pose,
            obstacles=self.workspace.points,
            held=held if self.orders.payload else None,
            exempt=self.exempt,
            opening=self.state.opening if self.orders.gripping else self.orders.opening or math.inf,
            hits=self.memory.hits,
        )

    def plan(self, how: Callable[[PlanningScene], Plan]) -> Generator[None, None, Plan]:
        while self._naming:  # the last blow is not yet remembered
            yield
        yield from self.sight.refresh()
        self.memory.forget(self.workspace.seen_free, self._beliefs.pose)
        remarks: list[str] = []
        scene = self.scene()._replace(shaping=Shaping(self.shape, report=remarks.append))
        job = self._worker.submit(partial(how, scene), PLAN_DELAY)
        while not job.ready():
            yield
        for remark in dict.fromkeys(remarks):
            self.tell(remark)
        return job.result()

    def go(self, how: Callable[[PlanningScene], list[Floats]]) -> Moves:
        for path in (yield from self.plan(how)):
            yield from self.do(Follow(path))

    def stow(self) -> Moves:
        yield from self.go(self.planner.stow)
        self._rest = self.state.angles if self.orders.payload else self.model.home
        self.surface = None

    def line(self, point: Floats, speed: float = LINE_SPEED) -> Moves:
        speed = min(speed, self.config.max_speed)
        gently = self._mast.line_acceleration(self.state, self.orders.payload, point, speed) if self._mast else None
        yield from self.do(Tether(point, FIRM, speed, acceleration=gently))

    def approach(
        self, point: Floats, axis: Floats, short: float, then: list[Floats], across: Floats | None = None
    ) -> Moves:
        """Go to `short` of a point of work, with the sensor tared. The tool must be able to go on through `then`."""
        self.surface = WorkSurface(point, axis)
        for back in dict.fromkeys([max(STANDOFF, short), short]):
            start = point - back * axis
            try:
                yield from self.go(partial(self.planner.reach, point=start, axes=[axis], then=then, across=across))
                break
            except Refusal:
                if back == short:
                    self.surface = None
                    raise
        yield from self.tare()
        self.way_out = self.state.point
        yield from self.line(point - short * axis)

    def forget_surface_near(self, point: Floats) -> None:
        """A point that is asked for is taken to be free, even where a surface was worked on."""
        if self.surface and (point - self.surface.point) @ self.surface.axis > -0.02:
            self.surface = None

    def back_out(self) -> Moves:
        if self.way_out is not None:
            if touch := self.orders.touch:
                self.order(touch=touch._replace(least=min(0.0, touch.least)))
            try:
                if self.way_out_by is not None:
                    yield from self.line(self.way_out_by)
                    self.way_out_by = None
                yield from self.line(self.way_out)
            except Refusal:  # with no force sensor, or near a singularity, the joints can still go back
                point = self.way_out
                axis = self.state.frame[:, 2]
                self.way_out = self.way_out_by = self.surface = None
                yield from self.go(lambda scene: self.planner.reach(scene, point, [axis, None]))
            self.way_out = None
            self.start(None)
        self.order(touch=None)

    def expect(self, least: float, most: float, across: float) -> None:
        self.order(touch=Touch(least, most, across))

    def read_sensor(self, seconds: float) -> Generator[None, None, Floats]:
        """Its mean, once the arm has settled."""
        yield from self.wait(0.15)
        readings = []
        timer = self._clock.timer(seconds)
        while not timer.expired:
            yield from self.wait(0.01)
            if self.state.wrench is None:
                raise Refusal(DEAD_SENSOR)
            readings.append(self.state.wrench)
        return np.mean(readings, axis=0)

    def tare(self) -> Moves:
        reading = yield from self.read_sensor(0.25)
        tool = self.config.tool
        calibration = self.orders.calibration or as_filed(tool)
        self.order(calibration=tared(reading, self.state.frame, calibration, self.orders.payload, tool))
        yield

    def calibrate(self, frames: Floats, readings: Floats) -> Calibration:
        try:
            found = calibrate(frames, readings)
        except ValueError as error:
            raise Refusal(str(error)) from None
        self.order(calibration=found)
        self.notes.keep("calibration", {"bias": found.bias, "mass": np.array(found.mass), "centre": found.centre})
        return found

    def set_thresholds(self, peaks: Floats) -> Floats:
        self.order(thresholds=(thresholds := learned_thresholds(self.model, peaks)))
        self.notes.keep("thresholds", {"torques": thresholds})
        return thresholds

    def _go_to_pose(self, pose: Floats) -> Moves:
        yield from self.go(lambda scene: self.planner.to_pose(scene, pose))

    def _ask_for_picture(self) -> None:
        self.order(looks=self.orders.looks + 1)

    def _driving(self) -> bool:
        return abs(self._beliefs.speed) > 0.005 or abs(self._beliefs.turn) > 0.02

    def _tidy(self, stow: bool) -> Moves:
        yield from self.ready()
        if stow:
            yield from self.stow()
