"""An arm's looks through its depth camera, and what it keeps of them."""

from collections.abc import Callable
from functools import partial

import numpy as np

from ...configs.schemas.robot import Robot
from ...core.arrays import Floats
from ...core.clock import Clock
from ...core.geometry import Pose
from ...core.worker import Pending, Worker
from ...hal.bodies.arm_camera import ArmDepth
from ...hal.bodies.arm_messages import ArmState
from ...hal.bodies.arm_model import ArmModel
from ...perception.beliefs import Beliefs
from ...perception.workspace.boxes import OrientedBox
from ...perception.workspace.self_filter import ArmShape, SelfFilter
from ...perception.workspace.survey import KEPT_WITHIN, MEMORY, SAME_STAND, LoadChange, Surveyor, WorkspaceSurvey, shift
from ...perception.workspace.workspace import Workspace
from .endings import Refusal

FRESH = 2.0  # s for which a look serves for planning
RECENT = 30.0  # s for which it serves for a point of work that the arm now hides
MOSTLY_SEEN = 0.15  # the share of the space round that point which may be unknown
IN_PLACE = 0.03  # m by which the base may shift before the last look no longer counts as being in its frame
SETTLING = 2.0  # s, the longest that a look waits for the base and the arm to stand
PATIENCE = 3.0  # s for a picture
PATIENCE_WHEN_DEAD = 0.6  # s, once the camera has failed
ASK_AGAIN = 1.0  # s
PAUSED = 0.5  # s between two steps, from which the robot has been paused
SURVEY_DELAY = 0.05  # s
LEAST_READINGS = 0.1  # the share of a picture's pixels
ASIDE = 0.7  # rad by which the first joint turns, to uncover what the stowed arm hides
GRASPED_WITHIN = 0.02  # m from the tool's point
STANDS_WITHIN = 0.03  # m of a surface, for a thing that is let go
LOAD_PLAY = 0.01  # m that a thing may shift in the fingers, each way
UNKNOWN_LOAD = OrientedBox(np.array([0.0, 0.0, 0.075]), np.eye(3), np.array([0.24, 0.16, 0.29]))  # in the tool's frame
NO_CAMERA = "the arm has no camera"

_NOTHING = Workspace()
_AROUND = 0.015 * (np.indices((5, 5, 1)).reshape(3, -1).T - (2, 2, 0))  # m


class ArmSight:
    """An arm's looks through its depth camera, and what it keeps of them.

    `ask` asks the body for a picture, and `tell` gives the user a notice.

    Attributes:
        trouble: Why the last look failed, if it did.
        load: The box of what the arm holds, in the tool's frame, if it saw that thing before it took it.
    """

    def __init__(
        self,
        model: ArmModel,
        robot: Robot,
        beliefs: Beliefs,
        clock: Clock,
        worker: Worker,
        ask: Callable[[], None],
        tell: Callable[[str], None],
    ) -> None:
        self._camera = camera = model.config.camera
        self._surveyor = Surveyor(camera, SelfFilter(model, robot)) if camera else None
        self._limits = model.limits
        self._beliefs = beliefs
        self._clock = clock
        self._worker = worker
        self._ask = ask
        self._tell = tell
        self.trouble: str | None = None if camera else NO_CAMERA
        self.load: OrientedBox | None = None
        self._taken: OrientedBox | None = None  # as much of that thing as was seen
        self._is_holding = False
        self._survey: WorkspaceSurvey | None = None
        self._changes: tuple[LoadChange, ...] = ()
        self._last_picture: ArmDepth | None = None

    @property
    def workspace(self) -> Workspace:
        """That of the last look. It is empty once the base has moved on, or the look is long past."""
        return self._survey.workspace if self._survey and self._is_within(IN_PLACE, MEMORY) else _NOTHING

    @property
    def is_fresh(self) -> bool:
        return self._is_within(SAME_STAND, FRESH) and not self._changes and self.trouble is None

    def hides(self, point: Floats) -> bool:
        """Whether a point is in the camera's field, and yet much of what is round it has not been seen of late."""
        if not (self._survey and (view := self.workspace.view)):
            return False
        is_unknown = np.isnan(view.depths) | (self._beliefs.time - self._survey.seen_at > RECENT)
        return view.share_in(is_unknown, point + _AROUND) > MOSTLY_SEEN

    def attend(self, is_holding: bool) -> None:
        """Follow what the arm takes and leaves, and forget a place that the base has left. Call it on every cycle."""
        if is_holding != self._is_holding and (state := self._beliefs.arm):
            self._is_holding = is_holding
            (self._note_taken if is_holding else self._note_left)(state)
        if self._survey and not self._is_within(KEPT_WITHIN, MEMORY):
            self._survey = None
            self._changes = ()

    def refresh(self) -> Pending[None]:
        """Look, unless the last look is fresh. With a camera that has failed, the arm goes on without."""
        if not self.is_fresh:
            yield from self.look()

    def look(self) -> Pending[None]:
        """Take a picture, and bring `workspace` up to date. If that fails, `trouble` says why."""
        if self._surveyor is None:
            return
        picture, states, pose = yield from self._take_picture()
        self._note_trouble(self._fault_in(picture))
        self._last_picture = picture or self._last_picture
        if picture is None or self.trouble:
            return
        changes = self._changes
        shapes = [ArmShape(state.angles, state.opening, self._load_to_omit()) for state in states]
        work = partial(self._surveyor.survey, picture, shapes, pose, self._beliefs.time, self._survey, changes)
        job = self._worker.submit(work, SURVEY_DELAY)
        while not job.ready():
            yield
        self._survey = job.result()
        self._changes = self._changes[len(changes) :]

    def uncover(
        self, point: Floats, stow: Callable[[], Pending[None]], go_to: Callable[[Floats], Pending[None]]
    ) -> Pending[None]:
        """If the arm hides a point, it stows, and if need be turns aside. Where it cannot, the point stays hidden."""
        for move in (stow, lambda: go_to(self._aside_from(point))):
            if self.trouble or not self.hides(point):
                return
            try:
                yield from move()
            except Refusal:
                return
            yield from self.look()

    def _aside_from(self, point: Floats) -> Floats:
        state = self._beliefs.arm
        assert state
        pose = state.angles.copy()
        is_on_the_left = np.cross(state.point, point)[2] > 0
        pose[0] = np.clip(pose[0] + (-ASIDE if is_on_the_left else ASIDE), *self._limits[:, 0])
        return pose

    def _take_picture(self) -> Pending[tuple[ArmDepth | None, list[ArmState], Pose]]:
        """With the states that the arm had meanwhile, and the base's pose."""
        beliefs = self._beliefs
        settling = self._clock.timer(SETTLING)
        while beliefs.arm is None or not (self._is_still(beliefs.arm) or settling.expired):
            yield
        patience = self._clock.timer(PATIENCE_WHEN_DEAD if self.trouble else PATIENCE)
        while not patience.expired:
            before = beliefs.arm
            old = beliefs.arm_depth
            stepped = beliefs.time
            again = self._clock.timer(ASK_AGAIN)
            self._ask()
            while not (again.expired or patience.expired):
                yield
                if beliefs.time - stepped > PAUSED:
                    break
                stepped = beliefs.time
                if beliefs.arm_depth is not old:
                    has_moved = abs(beliefs.arm.angles - before.angles).max() > 0.005
                    return beliefs.arm_depth, [before, beliefs.arm] if has_moved else [beliefs.arm], beliefs.reckoned
        return None, [], beliefs.reckoned

    def _is_still(self, state: ArmState) -> bool:
        beliefs = self._beliefs
        return abs(state.speeds).max() < 0.05 and abs(beliefs.speed) < 0.005 and abs(beliefs.turn) < 0.02

    def _fault_in(self, picture: ArmDepth | None) -> str | None:
        assert self._camera
        if picture is None:
            return "the arm's camera gives no picture"
        depths = picture.depths
        if np.mean((depths > 0) & (depths < np.inf)) < LEAST_READINGS:
            return "the arm's camera gives hardly any depths"
        last = self._last_picture
        if self._camera.noise and last and np.array_equal(depths, last.depths, equal_nan=True):
            return "the arm's camera gives the same picture again"
        return None

    def _note_trouble(self, trouble: str | None) -> None:
        if trouble and not self.trouble:
            self._tell(f"{trouble.capitalize()}, so the arm goes by what it is told, and by feel.")
        elif self.trouble and not trouble:
            self._tell("The arm's camera works again.")
        self.trouble = trouble

    def _is_within(self, distance: float, seconds: float) -> bool:
        """Whether the last look was taken so near, and so lately."""
        if self._survey is None:
            return False
        _, pose, time = self._survey.latest
        return self._beliefs.time - time < seconds and shift(pose, self._beliefs.reckoned) <= distance

    def _load_to_omit(self) -> OrientedBox | None:
        if not self._is_holding:
            return None
        return self.load._replace(size=self.load.size + 2 * LOAD_PLAY) if self.load else UNKNOWN_LOAD

    def _note_taken(self, state: ArmState) -> None:
        if thing := self.workspace.thing_at(state.point, GRASPED_WITHIN):
            self._changes += (LoadChange(thing.box, left=False),)
            self._taken = thing.box.inward(state.point, state.frame)
            self.load = None if thing.partly_hidden else self._taken

    def _note_left(self, state: ArmState) -> None:
        """A thing that was handed over, or dropped, is not where it was let go."""
        if self._taken:
            box = self._taken.outward(state.point, state.frame)
            underside: Floats = box.centre - (0.0, 0.0, abs(box.frame[2]) @ box.size / 2)
            if self.workspace.surface_at(underside, STANDS_WITHIN):
                self._changes += (LoadChange(box, left=True),)
        self.load = self._taken = None
