"""Being taught a view, and coming back to the very pose from which it was seen."""

import math
from functools import partial
from typing import TYPE_CHECKING, Literal, NamedTuple

from ...configs.schemas.taught_views import TaughtViews, checked_view_name
from ...core.errors import InputError, ThymosError, suggest
from ...core.geometry import Pose
from ...core.pretrained import Unavailable
from ...core.worker import Pending
from ..body import Body
from ..skill import Cause, Outcome, Routine, Steps
from .fine_moves import drive_straight, shift_to, turn_to
from .photos import Photographer, PosedPhoto, is_same_view

if TYPE_CHECKING:
    from ...perception.vision.registration import Registration
    from ...perception.vision.view_model import ViewModel

Method = Literal["ecc", "swarm"]

WIDEST_BLIND_SPOT = 0.015  # of the distance to the scene, in a view that is worth keeping
RECOGNISED, MATCHED = 0.5, 0.8  # correlations: enough to steer by, and enough to succeed by
SWEEPS = (0.0, 0.5, -0.5)  # fields of view from the first heading, at which it looks for the scene
PROBE = 0.1  # m that it drives, to see how far away the scene is
FARTHEST_SCENE = 8.0  # m
LEASH = 0.75  # m from its start
MOST_MOVES = 8
AIM = 0.5  # of a tolerance: the rest is left for the error of the measurement

NOT_IN_VIEW = Outcome(False, "the camera does not show it", Cause.THING_GONE)


class TeachView(Routine):
    """Keep what the camera sees now under a name, for `AlignToView`."""

    parts = frozenset({"base"})
    needs = frozenset({"camera"})

    def __init__(self, view: str = "taught") -> None:
        self._name = checked_view_name(view)

    def run(self, body: Body) -> Steps:
        try:
            photo = yield from Photographer(body).take()
            is_kept = yield from body.worker.awaited(partial(_keep, body.views, self._name, photo))
        except (Unavailable, InputError) as error:
            return Outcome(False, f'cannot learn the view "{self._name}": {error}')
        if not is_kept:
            return Outcome(False, f'cannot learn the view "{self._name}": it has too little detail', Cause.UNSURE)
        return Outcome(True, f'learned the view "{self._name}"')


class AlignToView(Routine):
    """Move until the camera sees what `TeachView` kept, to within `tolerance` [m] and `yaw_tolerance` [rad]."""

    parts = frozenset({"base"})
    needs = frozenset({"camera"})

    def __init__(
        self, view: str = "taught", tolerance: float = 0.02, yaw_tolerance: float = 0.035, method: Method = "ecc"
    ) -> None:
        if not (0 < tolerance < math.inf and 0 < yaw_tolerance < math.inf):
            raise ThymosError("its tolerances must be finite, and above 0.")
        if method not in ("ecc", "swarm"):
            raise ThymosError(f'its method is "ecc" or "swarm", and not "{method}".')
        self._name = checked_view_name(view)
        self._tolerance = tolerance
        self._yaw_tolerance = yaw_tolerance
        self._method: Method = method

    def run(self, body: Body) -> Steps:
        try:
            photographer = Photographer(body)
            model = yield from body.worker.awaited(partial(_model_of, body.views, self._name))
            servo = _Servo(body, photographer, model, self._method)
            outcome = yield from servo.align(self._tolerance, self._yaw_tolerance)
        except (Unavailable, InputError) as error:
            outcome = Outcome(False, str(error), Cause.UNSURE)
        if outcome:
            return Outcome(True, f'aligned to the view "{self._name}"')
        return Outcome(False, f'cannot align to the view "{self._name}": {outcome.reason}', outcome.cause)


class _Look(NamedTuple):
    """A photo, and how it registers on the taught view."""

    photo: PosedPhoto
    found: "Registration"


class _Servo:
    """One alignment: look at rest, move by dead reckoning, and look again."""

    def __init__(self, body: Body, photographer: Photographer, model: "ViewModel", method: Method) -> None:
        assert body.robot.camera
        self._body = body
        self._camera = body.robot.camera
        self._photographer = photographer
        self._model = model
        self._method: Method = method
        self._start = body.beliefs.reckoned
        self._distance = math.nan  # m from the taught pose to the scene

    def align(self, tolerance: float, yaw_tolerance: float) -> Steps:
        body = self._body
        look = yield from self._find_scene()
        upsets = None
        for moves in range(MOST_MOVES + 1):
            if not isinstance(look, Outcome) and upsets != body.beliefs.localiser.upsets:  # at first, and after a shove
                upsets = body.beliefs.localiser.upsets
                look = yield from self._probe(look)
            if isinstance(look, Outcome):
                return look
            goal = self._goal(look)
            ahead, left, turn = body.beliefs.reckoned.inward(*goal)
            is_in_place = math.hypot(ahead, left) <= AIM * tolerance
            if is_in_place and abs(turn) <= AIM * yaw_tolerance:
                if (doubt := self._doubt(look, tolerance)) is not None:
                    return doubt
                fresh = yield from self._photographer.take()  # the last is as old as its registration was slow
                if is_same_view(look.photo.image, fresh.image) and upsets == body.beliefs.localiser.upsets:
                    return Outcome(True)
            elif self._start.distance_to(goal.point) > LEASH:
                return Outcome(False, f"it was taught over {LEASH} m away. Go nearer first", Cause.OUT_OF_REACH)
            elif moves == MOST_MOVES:
                break
            elif not (moved := (yield from turn_to(body, goal.yaw) if is_in_place else shift_to(body, goal))):
                return Outcome(False, moved.reason, Cause.NO_WAY)
            look = yield from self._look()
        return Outcome(False, f"the pictures do not agree after {MOST_MOVES} moves", Cause.UNSURE)

    def _doubt(self, look: _Look, tolerance: float) -> Outcome | None:
        """Why a picture that puts the robot at the goal is not to be believed."""
        if look.found.match < MATCHED:
            return Outcome(False, f"the scene has changed, and matches by only {look.found.match:.0%}", Cause.UNSURE)
        if (within := self._model.blind_spot * self._distance / (1 - AIM)) > tolerance:
            return Outcome(False, f"it fixes the robot's place only to within about {within:.3f} m", Cause.UNSURE)
        return None

    def _look(self) -> Pending[_Look | Outcome]:
        photo = yield from self._photographer.take()
        found = yield from self._body.worker.awaited(partial(_register, self._model, photo, self._method))
        return _Look(photo, found) if found.match >= RECOGNISED else NOT_IN_VIEW

    def _find_scene(self) -> Pending[_Look | Outcome]:
        for sweep in SWEEPS:
            yield from turn_to(self._body, self._start.yaw + sweep * self._camera.fov)
            if isinstance(look := (yield from self._look()), _Look):
                return look
        yield from turn_to(self._body, self._start.yaw)
        return NOT_IN_VIEW

    def _probe(self, before: _Look) -> Pending[_Look | Outcome]:
        """Drive a little. How much the scene grows gives its distance, and shows that the camera works."""
        body = self._body
        step = math.copysign(PROBE, -before.found.pose.x)
        if not (yield from drive_straight(body, step)):
            driven = before.photo.eye.inward(*body.beliefs.reckoned.outward(*self._camera.offset)).x
            if not (moved := (yield from drive_straight(body, -step - driven))):
                return Outcome(False, moved.reason, Cause.NO_WAY)
        if isinstance(after := (yield from self._look()), Outcome):
            return after
        driven = before.photo.eye.inward(*after.photo.eye).x
        shown = before.found.pose.inward(*after.found.pose).x  # in units of the distance to the scene
        if not (shown and PROBE < driven / shown < FARTHEST_SCENE):
            return Outcome(False, "the picture does not change as it should when the robot moves", Cause.UNSURE)
        self._distance = driven / shown
        return after

    def _goal(self, look: _Look) -> Pose:
        """The pose that the base had when taught, in the frame of dead reckoning."""
        ahead, left, turn = look.found.pose
        taught_eye = Pose(ahead * self._distance, left * self._distance, turn).inward(0.0, 0.0)
        offset = self._camera.offset
        return look.photo.eye.outward(*taught_eye).outward(-offset[0], -offset[1])


# These run in the worker, which also bears the cost of importing OpenCV.


def _keep(views: TaughtViews, name: str, photo: PosedPhoto) -> bool:
    from ...perception.vision.view_model import ViewModel, view_from

    view = view_from(photo.image, photo.lens)
    if ViewModel(view).blind_spot > WIDEST_BLIND_SPOT:
        return False
    views.keep(name, view)
    return True


def _model_of(views: TaughtViews, name: str) -> "ViewModel":
    from ...perception.vision.view_model import ViewModel

    if (view := views.get(name)) is None:
        raise Unavailable(f"it has not been taught. {suggest(name, views.names(), 'views')}".strip())
    if (model := ViewModel(view)).blind_spot > WIDEST_BLIND_SPOT:
        raise Unavailable("it has too little detail")
    return model


def _register(model: "ViewModel", photo: PosedPhoto, method: Method) -> "Registration":
    from ...perception.vision.registration import METHODS
    from ...perception.vision.view_model import view_from

    return METHODS[method](model, view_from(photo.image, photo.lens, model.view))
