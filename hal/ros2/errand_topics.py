"""The messages of errands on ROS 2: things, people's looks, the carrier's state and the gripper's moves.

ROS has a standard type only for things, which is vision_msgs'. All else is JSON in a std_msgs/String.
Each reader raises `ValueError` for a message that cannot be used.
"""

import json
from collections.abc import Sequence
from typing import Annotated, Any, Literal, NamedTuple, TypeVar

import numpy as np
from pydantic import BaseModel, ConfigDict, Field, StringConstraints, ValidationError

from ...configs.schemas.ros import CarrierTopic, ThingsTopic
from ...core.arrays import Floats
from ...core.geometry import Pose
from ..messages import Appearance, CarrierState, GripperCommand, ThingSighting
from .fields import matrix_of, pose_of, stamp_of, xyz
from .scans import Mount

MOST_SEEN = 500  # things or people in one message
FARTHEST = 1000.0  # m

_Words = Annotated[str, StringConstraints(strip_whitespace=True, max_length=80, pattern=r"^[^\x00-\x1f]*$")]
_Metres = Annotated[float, Field(ge=-FARTHEST, le=FARTHEST)]
_Length = Annotated[float, Field(ge=0, le=FARTHEST)]


class _Json(BaseModel):
    """A JSON object. Keys that are not known are ignored."""

    model_config = ConfigDict(allow_inf_nan=False, coerce_numbers_to_str=True)


class _Stamped(_Json):
    """What a header would say. `stamp` is in seconds."""

    frame: _Words = ""
    stamp: Annotated[float, Field(ge=0, lt=2**32)] = 0.0


class _Thing(_Json):
    """A box in the message's frame."""

    label: Annotated[_Words, Field(min_length=1)]
    centre: tuple[_Metres, _Metres, _Metres]
    size: tuple[_Length, _Length, _Length]
    colour: _Words | None = None
    score: float = 1.0


class _Things(_Stamped):
    """One look of a detector of things."""

    things: Annotated[list[_Thing], Field(max_length=MOST_SEEN)]


class _Person(_Json):
    """Someone's x, y and yaw, and their looks."""

    pose: tuple[_Metres, _Metres, float]
    wears: _Words | None = None
    gesture: _Words | None = None
    posture: _Words | None = None
    name: _Words | None = None


class _People(_Stamped):
    """One look of a detector of people."""

    people: Annotated[list[_Person], Field(max_length=MOST_SEEN)]


class _Carrier(_Json):
    """A `CarrierState`."""

    load: float
    finished: Annotated[int, Field(ge=0)] = 0
    trouble: Literal["out_of_reach", "too_heavy", "missed", "occupied"] | None = None


class _Move(_Json):
    """A `GripperCommand`, or the end of one."""

    verb: Literal["grasp", "release", "offer", "receive", "stop"]
    number: Annotated[int, Field(ge=0)] = 0
    point: tuple[_Metres, _Metres, _Metres] = (0.0, 0.0, 0.0)


J = TypeVar("J", bound=_Json)


class DetectedThings(NamedTuple):
    """One message of a detector, in its own `frame`. Each box comes with its rotation. `stamp` is in nanoseconds."""

    frame: str
    stamp: int
    boxes: list[tuple[_Thing, Floats]]

    def sightings(self, mount: Mount, base_then: Pose) -> tuple[ThingSighting, ...]:
        """In the frame that the robot has now. `base_then` is where it stood at the stamp, in that frame."""
        sightings = []
        for thing, rotation in self.boxes:
            x, y, z = (mount.position + mount.matrix @ thing.centre).tolist()
            length, width, height = _upright(mount.matrix @ rotation, thing.size)
            point = (*base_then.outward(x, y).point, z - height / 2)
            sightings.append(ThingSighting(thing.label, point, (length, width, height), thing.colour or None))
        return tuple(sightings)


class DetectedPeople(NamedTuple):
    """One message of a detector of people, in its own `frame`. `stamp` is in nanoseconds."""

    frame: str
    stamp: int
    poses: tuple[Pose, ...]
    appearances: tuple[Appearance, ...]


def things_in(message: Any, settings: ThingsTopic) -> DetectedThings:
    """From JSON, or from a Detection3DArray."""
    if hasattr(message, "detections"):
        frame = message.header.frame_id
        stamp = stamp_of(message)
        boxes = [_box_of(detection) for detection in message.detections[:MOST_SEEN] if detection.results]
    else:
        given = _checked(_Things, message.data)
        frame = given.frame
        stamp = round(given.stamp * 1e9)
        boxes = [(thing, np.eye(3)) for thing in given.things]
    named = [
        (thing.model_copy(update={"label": settings.labels.get(thing.label, thing.label)}), rotation)
        for thing, rotation in boxes
        if thing.score >= settings.least_score
    ]
    return DetectedThings(frame, stamp, named)


def people_in(message: Any) -> DetectedPeople:
    """From JSON, or from a PoseArray, which says nothing of their looks."""
    if hasattr(message, "poses"):
        poses = tuple(map(pose_of, message.poses))
        return DetectedPeople(message.header.frame_id, stamp_of(message), poses, (Appearance(),) * len(poses))
    given = _checked(_People, message.data)
    poses = tuple(Pose(*person.pose) for person in given.people)
    appearances = tuple(
        Appearance(person.wears or None, person.gesture or None, person.posture or None, person.name or None)
        for person in given.people
    )
    return DetectedPeople(given.frame, round(given.stamp * 1e9), poses, appearances)


def carrier_in(message: Any, settings: CarrierTopic) -> CarrierState:
    given = _checked(_Carrier, message.data)
    return CarrierState(given.load if given.load > settings.empty else 0.0, given.finished, given.trouble)


def move_in(message: Any) -> GripperCommand | None:
    given = _checked(_Move, message.data)
    return None if given.verb == "stop" else GripperCommand(given.number, given.verb, given.point)


def things_fields(things: Sequence[ThingSighting], settings: ThingsTopic, stamp: int) -> dict[str, Any]:
    """The fields of the message that a detector at the topic's `mount` would send."""
    inward = Mount.of(settings.mount).inverse()
    boxes = []
    for label, (x, y, z), size, colour in things:
        centre = inward.position + inward.matrix @ (x, y, z + size[2] / 2)
        sides = np.array(size)[_axes_of(inward.matrix.T)]
        boxes.append({"label": label, "centre": centre.tolist(), "size": sides.tolist(), "colour": colour})
    if settings.type == "json":
        return _as_string({"stamp": stamp / 1e9, "things": boxes})
    return {"detections": [_detection_fields(box) for box in boxes]}


def people_fields(people: Sequence[Pose], appearances: Sequence[Appearance] | None, stamp: int) -> dict[str, Any]:
    looks = appearances or [Appearance()] * len(people)
    listed = [{"pose": list(pose), **look._asdict()} for pose, look in zip(people, looks, strict=True)]
    return _as_string({"stamp": stamp / 1e9, "people": listed})


def carrier_fields(state: CarrierState) -> dict[str, Any]:
    return _as_string(state._asdict())


def move_fields(move: GripperCommand | None) -> dict[str, Any]:
    return _as_string(move._asdict() if move else {"verb": "stop"})


def _as_string(keys: dict[str, Any]) -> dict[str, Any]:
    return {"data": json.dumps(keys, default=lambda number: number.item())}


def _checked(kind: type[J], given: str | dict[str, Any]) -> J:
    try:
        return kind.model_validate_json(given) if isinstance(given, str) else kind.model_validate(given)
    except ValidationError as error:
        first = error.errors()[0]
        path = ".".join(map(str, first["loc"]))
        cause = first["msg"][0].lower() + first["msg"][1:]
        raise ValueError(f'in "{path}", {cause}' if path else cause) from None


def _box_of(detection: Any) -> tuple[_Thing, Floats]:
    best = max((result.hypothesis for result in detection.results), key=lambda hypothesis: hypothesis.score)
    box = detection.bbox
    rotation = matrix_of(box.center.orientation)
    if not np.isfinite(rotation).all():
        raise ValueError("it has a number that is not finite")
    keys = {"label": best.class_id, "centre": xyz(box.center.position).tolist(), "size": xyz(box.size).tolist()}
    return _checked(_Thing, {**keys, "score": best.score}), rotation


def _detection_fields(box: dict[str, Any]) -> dict[str, Any]:
    centre, size = (dict(zip("xyz", box[key], strict=True)) for key in ("centre", "size"))
    return {
        "results": [{"hypothesis": {"class_id": box["label"], "score": 1.0}}],
        "bbox": {"center": {"position": centre, "orientation": {"w": 1.0}}, "size": size},
    }


def _axes_of(rotation: Floats) -> list[int]:
    """For each axis of a box, the axis of the base that it lies most nearly along."""
    up = int(abs(rotation[2]).argmax())
    ahead = max((axis for axis in range(3) if axis != up), key=lambda axis: abs(rotation[0, axis]))
    return [{up: 2, ahead: 0}.get(axis, 1) for axis in range(3)]


def _upright(rotation: Floats, size: Sequence[float]) -> list[float]:
    """The sides of a turned box, with the most upright one last."""
    return [side for _, side in sorted(zip(_axes_of(rotation), size, strict=True))]
